import os
import re
import select
import shlex
import subprocess
import sys
from copy import copy
from functools import cache
from itertools import tee
from pathlib import Path

import pytest

import surfcond
from listings import compiled
from support import DATA, PROGRAMS
from surfcond import check_command, check_printout
from surfcond.checking import command_check
from surfcond.checking.reference.trial_decks import trial_decks

# A deck of PKDT holds 280 regimes, so the first few are enough here.
COUNTS = {"condi": 70, "conb2": 45, "pkdt": 7, "pkdt2": 12}


@cache
def stored_decks(program, seed):
    return tee(trial_decks(program, seed))[0]


@pytest.fixture(autouse=True)
def _decks_made_once(monkeypatch):
    monkeypatch.setattr(command_check, "trial_decks", lambda *key: copy(stored_decks(*key)))


def script(code):
    return [sys.executable, "-S", "-c", code]


def filtered(executable, code):
    """The port's printout as `text`, through some Python."""
    return script(
        f"import re, subprocess\ntext = subprocess.getoutput({str(executable)!r})\n{code}"
    )


@pytest.fixture(scope="module")
def condi(tmp_path_factory):
    return compiled("condi", tmp_path_factory.mktemp("port"))


@pytest.mark.parametrize("program", PROGRAMS)
def test_the_legacy_listings_pass(program, command, tmp_path):
    compiled(program, tmp_path)
    outcome = command("check", program, "--command", f"./{program}", "--count", COUNTS[program])
    assert (outcome.status, outcome.err) == (0, ""), outcome.out


@pytest.mark.parametrize(
    ("program", "old", "new", "regime", "cause"),
    [
        ("condi", "/15.", "/10.", "passes other than 2", None),
        ("condi", "0.002*", "0.003*", "inlet above 35 °C", None),
        ("condi", "1.273", "1.27324", "every regime", "rounds π"),
        ("conb2", "0.85*", "", "every regime", "a_c of 0.85"),
        ("pkdt", "(S+R)/2.", "R", "load below the boundary", None),
        ("pkdt", ".LE.45.", ".LE.99.", "inlet above 45 °C", "falls back to equation 4.4"),
        ("pkdt2", "0.85*0.95", "0.85*AM", "", "uses 0.95"),
        ("pkdt2", ".GT.45.", ".GT.43.", "second section's inlet between 43 and 45 °C", None),
        ("pkdt2", ".GT.45.", ".GE.45.", "no regime", None),
        ("pkdt", "R=DK(K)/DK(7)", "R=AMIN1(1.,DK(K)/DK(7))", "load above the nominal", None),
        ("condi", "DKUDP=11.5", "DKUDP=11.", "no regime", None),
        ("condi", "      TPL=", "      TP=AINT(TP)+1.\n      TPL=", "no regime", None),
        ("condi", "      CWK=", "      DI=2260.\n      CWK=", "no regime", "not depend on DI"),
        ("condi", "XT(J).LT.X", "XT(I).LT.X", "no regime", None),
        ("condi", ".GT.0.01)", ".GT.0.0101)", "no regime", None),
        ("condi", ".GT.0.01)", ".GT.0.0099)", "no regime", None),
        ("pkdt2", ".GT.45.", ".GT.99.", "second section's inlet above 45 °C", "gives no result"),
    ],
)
def test_a_planted_fault_is_caught_and_placed(program, old, new, regime, cause, tmp_path):
    report = check_command(program, compiled(program, tmp_path, old, new), count=COUNTS[program])
    assert not report
    assert report.regimes[0].startswith(regime), report
    assert [cause in found for found in report.causes] == ([True] if cause else []), report


def test_the_failing_deck_can_be_punched_again(tmp_path):
    report = check_command("condi", compiled("condi", tmp_path, "/15.", "/10."), count=3)
    assert report.notes[0].endswith("\n175.015.0 2.026.028.02260.00.951.0 4.48825.0")


def test_single_precision_is_recognised(tmp_path):
    port = compiled("pkdt", tmp_path, double=False)
    assert "single precision" in check_command("pkdt", port, count=3).causes[0]
    assert check_command("pkdt", port, count=3, rtol=1e-5)


@pytest.mark.parametrize("real", ["double", "float"])
def test_a_port_in_c(real, tmp_path):
    source, port = Path(__file__).with_name("port.c"), tmp_path / "port"
    subprocess.run(["gfortran", f"-DREAL={real}", "-O1", source, "-o", port, "-lm"], check=True)
    # Seven digits cannot fill PKDT's six decimals, nor add up CONB2's steps.
    rtol = {"conb2": 1e-4, "pkdt": 1e-5} if real == "float" else {}
    for program in PROGRAMS:
        options = {"count": COUNTS[program] // 5, "rtol": rtol.get(program, 0)}
        report = check_command(program, [port, program], **options)
        assert report.passed, report


def test_a_coarser_walk_is_no_rounding(tmp_path):
    report = check_command("conb2", compiled("conb2", tmp_path, "0.0001", "0.0002"), count=30)
    assert (report.passed, report.causes) == (False, ())


def test_one_unit_in_the_last_place_passes_by_default(condi):
    def raised(units):
        change = f"lambda m: ' F=%.1f' % (float(m[1]) + {units / 10})"
        return filtered(condi, rf"print(re.sub(r' F= *([\d.]+)', {change}, text))")

    assert check_command("condi", raised(1), count=1)
    assert not check_command("condi", raised(1), count=1, last_place=0)
    assert not check_command("condi", raised(2), count=1)


@pytest.mark.parametrize(
    "style",
    [
        "print('Port 2.1'); [print(f'x{n} = {v!r}') for n, v in enumerate(values[10:])]",
        "print(','.join(f'{v:.7E}' for v in values))",
        "import json; print(json.dumps({'input': values[9::-1], 'results': values[10:]}))",
    ],
)
def test_a_format_of_the_ports_own(style, condi):
    reading = r"values = [float(v) for v in re.findall(r'\d*\.\d+', text)]"
    report = check_command("condi", filtered(condi, f"{reading}\n{style}"), count=3)
    assert report.passed, report
    wrong = filtered(condi, f"{reading}\nvalues[15] += 1\n{style}")
    assert list(check_command("condi", wrong, count=3).simplest_failure.differences) == [
        "heat_transfer_coefficient"
    ]


def test_too_few_decimals_are_named(tmp_path):
    (cause,) = check_command(
        "condi", compiled("condi", tmp_path, "TP=,F7.1", "TP=,F7.0"), count=20
    ).causes
    assert cause == "rounded output: these are our results to fewer digits, in tube_count"


def test_no_trailing_zeros(condi):
    port = filtered(condi, r"print(re.sub(r'\d*\.\d+', lambda m: f'{float(m[0]):.9g}', text))")
    assert check_command("condi", port, count=12)


def test_the_figures_that_need_the_last_place_are_counted(tmp_path):
    report = check_command("condi", compiled("condi", tmp_path, "G,DKUDP", "G,DKUD"), count=40)
    assert report.passed
    assert re.fullmatch(r"(\d+) of 760 figures needed the last .*: DKUDP \1", report.notes[0])
    assert "--last-place 0 fails" in report.notes[1]


def test_the_listing_needs_no_allowance(condi):
    assert str(check_command("condi", condi, last_place=0)).startswith("CONDI: PASSED, 150 of 150")


def test_wrapped_results_beside_an_echo_of_asterisks(tmp_path):
    assert check_command("pkdt", compiled("pkdt", tmp_path, "3X,5(F10", "3X,4(F10"), count=12)


def test_a_surplus_line_fails_even_without_numbers(tmp_path):
    port = filtered(compiled("pkdt", tmp_path), "print(text); print('25.0 NaN NaN Inf ******')")
    assert "no such results" in check_command("pkdt", port, count=1).problems[0]


def test_a_wrong_echo_fails_its_cases(tmp_path):
    port = compiled("condi", tmp_path, "PRINT 910,DK,T1B,WB,DB,DH", "PRINT 910,DK,T1B,WB,DH,DB")
    assert str(check_command("condi", port, count=3)).startswith("CONDI: FAILED, 0 of 3")


@pytest.mark.parametrize("program", PROGRAMS)
def test_a_port_that_drops_minus_signs(program, tmp_path):
    port = compiled(program, tmp_path, "      PRINT 910", "      T1B=ABS(T1B)\n      PRINT 910")
    report = check_command(program, port, count=COUNTS[program])
    assert report.causes == ("the minus sign of T1B (water_inlet) is lost",), report


def test_the_deck_with_a_negative_inlet(condi):
    deck = DATA / "field" / "printouts" / "negative-inlet.deck"
    unsigned = deck.read_bytes().replace(b"-", b" ")
    report = check_printout("condi", subprocess.check_output(condi, input=unsigned), deck)
    assert ("F", "8191.8", "8099.6") in [item[2:] for item in report.differences]


@pytest.mark.parametrize("program", ["conb2", "pkdt", "pkdt2"])
def test_a_port_that_assumes_the_tables_temperatures(program, tmp_path):
    report = check_command(program, compiled(program, tmp_path, "(IT(I))", "(I+4)"), count=2)
    assert not report
    assert report.causes[0].startswith("the steam table's temperatures are taken as the ex"), report


@pytest.mark.parametrize(
    ("old", "new", "deck"),
    [
        ("FORMAT(F5.1,4F4.1", "FORMAT(F5.0,4F4.1", "decimal points implied"),
        (
            "      PRINT 910",
            "      IF(T(1).GT.20.9) T(11)=T(11)-0.5\n      PRINT 910",
            "another steam table",
        ),
    ],
)
def test_a_port_that_misreads_its_cards(old, new, deck, tmp_path):
    report = check_command("condi", compiled("condi", tmp_path, old, new), count=3)
    assert deck in report.problems[0]
    assert "has these cards:\n" in report.notes[0]


@pytest.mark.parametrize(
    ("code", "problem"),
    [
        ("pass", "gave no output"),
        ("print('done')", "no line of this program's results"),
        ("import sys; print(sys.stdin.readline())", "no line of this program's results"),
        ("1/0", "ZeroDivisionError"),
        ("import os; os.kill(os.getpid(), 9)", "the command "),
        ("while True: print('1' * 999)", "more than the limit"),
        ("print('1 ' * 30000)", "limit of 20000"),
        ("import sys; sys.stdout.buffer.write(b'\\x98' * 9)", "not text"),
    ],
)
def test_what_never_passes(code, problem):
    report = check_command("condi", script(code), count=2, rtol=1e9)
    assert not report
    assert problem in report.problems[0]


def test_right_figures_do_not_excuse_a_crash(condi):
    report = check_command("condi", filtered(condi, "print(text); raise SystemExit(3)"), count=1)
    assert report.problems[0] == "deck 1: the command failed with exit status 3"


def test_a_crash_is_placed_in_its_regime(tmp_path):
    port = compiled(
        "condi", tmp_path, "      PRINT 910", "      IF(T1B.GT.45.) STOP 1\n      PRINT 910"
    )
    assert check_command("condi", port).regimes[0].startswith("inlet above 45 °C")


@pytest.mark.skipif(os.name != "posix", reason="it needs process groups and a named pipe")
def test_a_hang_ends_the_check_and_all_that_the_port_started(command, tmp_path):
    os.mkfifo("pipe")
    pipe = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
    port = shlex.join(["sh", "-c", "exec 3>pipe; echo started >&3; sleep 60 & wait"])
    outcome = command("check", "condi", "--command", port, "--timeout", 2)
    assert outcome.status == 1
    assert "time limit of 2 s" in outcome.out
    assert "149 deck(s) were not tried" in outcome.out
    # The pipe ends only when no process holds it open.
    assert os.read(pipe, 99) == b"started\n"
    select.select([pipe], [], [], 30)
    assert os.read(pipe, 99) == b""
    os.close(pipe)


@pytest.mark.skipif(os.name != "posix", reason="its quotation and its dot are those of POSIX")
def test_bad_commands(refused, saved):
    assert "cannot run nowhere" in refused("check", "condi", "--command", "nowhere")
    assert "write ./condi" in refused("check", "condi", "--command", saved("condi").name)
    assert "is empty" in refused("check", "condi", "--command", " ")
    assert "No closing quotation" in refused("check", "condi", "--command", "'port")
    assert "timeout" in refused("check", "condi", "--command", "port", "--timeout", 0)
    assert "no program 'rate'" in refused("check", "rate", "--command", "port")
    assert "give one of" in refused("check", "condi", "file", "--command", "port")


@pytest.mark.parametrize(
    ("old", "new", "unseen"),
    [
        ("915,TW", "915,TW", None),
        ("915,TW", "915,FLOAT(I)", "water inlet"),
        ("915,TW", "915,T1B(2)", "water inlet"),
        ("914,G", "914,GB(1)", "water flow"),
    ],
)
def test_a_heading_of_the_ports_own_must_track_the_input_or_is_warned_of(
    old, new, unseen, tmp_path
):
    labels = ("6HGB(J)=", "5HFLOW ", "7HT1B(I)=", "6HINLET ")
    report = check_command("pkdt", compiled("pkdt", tmp_path, *labels, old, new), count=2)
    warning = f"no column shows the {unseen}, so the rows were matched by their order"
    assert (report.passed, report.warnings) == (True, (warning,) if unseen else ()), report
    if unseen and "FLOAT" not in new:  # under our name, the same heading fails
        assert not check_command("pkdt", compiled("pkdt", tmp_path, old, new), count=2)


def test_a_missing_line_fails_only_its_own_case(tmp_path):
    report = check_command("pkdt", compiled("pkdt", tmp_path, "K=1,7", "K=1,6"), count=1)
    assert report.failed_cases == 40


CSV_ROWS = (
    *("PRINT 916,DK(K),ROW", "PRINT 916,G,T1B(I),DK(K),ROW", "2X,9(F7.3,7X)", "10(G0,1H,),G0"),
    *("PRINT 917", "PRINT 917,G,T1B(I),DK(K)", "(7HT1B2>45)", "(3(G0,1H,),7HT1B2>45)"),
    *("PRINT 914,G", "CONTINUE", "PRINT 915,T1B(I)", "CONTINUE"),
)


@pytest.mark.parametrize(
    "edits",
    [
        pytest.param(CSV_ROWS, id="CSV"),
        pytest.param(("PRINT 916,DK(K),ROW", "PRINT 916,ROW"), id="no DK"),
        pytest.param(("I=1,10", "I=10,1,-1", "K=1,7", "K=7,1,-1"), id="loops backward"),
    ],
)
def test_the_listing_in_another_layout(edits, tmp_path):
    report = check_command("pkdt2", compiled("pkdt2", tmp_path, *edits), count=COUNTS["pkdt2"])
    assert report.passed, report


@pytest.mark.filterwarnings("ignore::surfcond.RangeWarning")
def test_a_port_with_a_built_in_table_is_not_said_to_follow_the_true_saturation_line(monkeypatch):
    """The example's table is so close to that line that both causes come near the results."""

    def port(command, seconds, deck):
        result = surfcond.condi(**surfcond.run_deck("condi", deck).inputs)
        return "".join(f"{name} = {value:.4f}\n" for name, value in vars(result).items())

    monkeypatch.setattr(command_check, "printout_of", port)
    assert check_command("condi", script(""), count=8).causes == (
        "the steam table's figures are taken as the example's, whatever the cards say",
    )
