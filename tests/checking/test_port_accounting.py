"""The verdict accounts for all that a port printed, and contradicts nothing that it said."""

import math
import random
import re

import pytest

import surfcond
from checking.in_process import computed, trials
from checking.layouts import MARKER, RIGHT, Rows, labelled, own, table
from listings import compiled
from support import DECKS, PROGRAMS, program_of

OWN = "flow,t_in,steam,t_sat,p_at,p_kpa,ttd"


def headed(header, names="usual", mark=","):
    return lambda rows: f"{header}\n{table(names, None, mark, 'nan')(rows)}"


def renamed(old, new, layout=RIGHT["CSV with empty cells"]):
    return lambda rows: layout(rows).replace(old, new)


def only_problem(report):
    """Where the pairing is in doubt, no figure, row or input is blamed."""
    assert not any([report.passed, report.deviations, report.simplest_failure, report.causes])
    (problem,) = report.problems
    return problem


@pytest.mark.parametrize("header", [OWN, "GB,T1B,DK,TK,PATAC,PKPAC,DT"])
@pytest.mark.parametrize("cells", ["-nan,-nan,-nan,-nan", ",,,", "inf,NaN,****,null"])
def test_an_outer_loop_that_runs_once_too_often(header, cells, check_port):
    extra = "".join(f"0,0,{25 * load},{cells}\n" for load in range(1, 8)) * 10
    report = check_port("pkdt", lambda rows: headed(header)(rows) + extra)
    (problem,) = report.problems
    assert problem.startswith("140 extra row(s) are no case")
    assert problem.endswith(f"'0,0,25,{cells.replace('-nan', 'NaN')}' in line 282 of deck 1")


def test_other_lines_with_numbers_are_reported(check_port):
    report = check_port("pkdt", lambda rows: f"Port 2.1\n{headed(OWN)(rows)}280 cases\n")
    assert report.passed
    assert report.notes[-1].startswith("lines that were skipped: 2 like 'Port 2.1' in line 1")
    assert "'280 cases' in line 283 of deck 1" in report.notes[-1]


def test_the_nominal_steam_flow_in_every_row(check_port):
    names = lambda rows: ["water_flow", "water_inlet", "nominal_steam_flow", *rows.results]  # noqa: E731
    report = check_port("pkdt", headed(OWN, names))
    assert report.passed
    assert str(report).splitlines()[1] == (
        "Warning: no column shows the steam flow, so the rows were matched by their order"
    )
    assert report.notes[-1] == "not compared: steam"


@pytest.mark.parametrize(
    ("program", "layout", "heading", "unit"),
    [
        ("pkdt", renamed("PKPAC", "PKPAC [bar]"), "PKPAC [bar]", "kPa"),
        ("pkdt", renamed("TK", "TK [K]"), "TK [K]", "°C"),
        ("pkdt2", renamed("DT2", "DT2 (°F)"), "DT2 (°F)", "K"),
        ("pkdt", renamed("GB", "Water t/h"), "Water t/h", "kg/s"),
        ("pkdt", headed("G;t;D;T;P, kPa;P, ata;dt", mark=";"), "P, kPa", "kgf/cm²"),
        ("pkdt", headed(f"{OWN}\nkg/s,C,kg/s,C,at,psi,K"), "p_kpa psi", "kPa"),
        ("pkdt", headed(OWN.replace("t_sat", "t_sat_K")), "t_sat_K", "°C"),
        ("pkdt", headed(OWN.replace("t_sat", "t_sat [kPa]")), "t_sat [kPa]", "°C"),
        ("pkdt", headed("DT,PKPAC,PATAC,TK [K]", lambda x: x.results[::-1]), "TK [K]", "°C"),
        ("pkdt", lambda x: table(mark=" ")(x).replace("\n", " F\n").replace(" F", "", 1), "F", "K"),
        ("condi", renamed(" TP=", " ft2 TP=", labelled()), "F ft2", "m²"),
        ("conb2", renamed(" F=", " bar F=", labelled()), "PKCP bar", "kPa"),
    ],
)
def test_another_unit_fails(program, layout, heading, unit, check_port):
    problem = only_problem(check_port(program, layout))
    assert f"{heading}' stands where" in problem
    assert f"another unit; ours is {unit}." in problem


def test_another_unit_fails_in_the_layout_of_the_printout(tmp_path):
    port = compiled("condi", tmp_path, "2HM2,", "4H ft2,")
    assert "'F ft2' stands where area" in only_problem(
        surfcond.check_command("condi", port, count=60)
    )


@pytest.mark.parametrize(
    ("program", "header"),
    [
        ("pkdt", "G,t_in,D,t_k,p_at,p_k,delta_t_m"),
        ("pkdt", "water [l/s],t1 [°C],steam,t2 [deg C],p [kg/cm2],p [kPa],ttd [°C]"),
        (
            "condi",
            "D,t1,p,phi_w,Temperature factor F,dt_K,lm,d per m2,k_W_m2K,Area (F),N,L_m",
        ),
        ("condi", "D,t1,p,B,X,R,lmtd,load,coefficient K,A,N,L"),
    ],
)
def test_a_heading_that_we_do_not_understand_fails_nothing(program, header, check_port):
    report = check_port(program, headed(header))
    assert (report.passed, report.warnings) == (True, ()), report


def test_a_name_without_its_section_holds_too(check_port):
    header = "GB,T1B,DK,pressure,b,c,d,e,f2,g,h"
    assert "is our name for pressure" in only_problem(check_port("pkdt2", headed(header)))


@pytest.mark.parametrize(
    ("program", "identifier", "name"),
    [
        ("condi", "TK", "saturation_temperature"),
        ("condi", "CWK", "cooling_ratio"),
        ("conb2", "TP", "tube_count"),
        ("conb2", "HEAT2", "second.heat_transfer_coefficient"),
        ("conb2", "HEAT", "second.heat_transfer_coefficient"),
        ("pkdt", "WB", "water_speed"),
        ("pkdt", "HEAT", "heat_transfer_coefficient"),
        ("pkdt2", "WB", "first.water_speed"),
        ("pkdt2", "POKN", "first.transfer_units"),
    ],
)
def test_the_listings_identifiers_are_compared(program, identifier, name, verdict_only):
    def fault(rows):
        rows[0][name] *= 1.01

    layout = table(lambda x: [*x.usual, name], lambda x: identifier if x == name else x)
    assert verdict_only(program, layout).passed
    assert list(verdict_only(program, layout, fault).simplest_failure.differences) == [name]


def test_own_headings_pass_at_every_count_and_are_shown(verdict_only):
    for count in range(1, 21):
        verdict, paired, *_ = str(verdict_only("pkdt", headed(OWN), count=count)).splitlines()
        assert verdict == f"PKDT: PASSED, {280 * count} of {280 * count} cases agree"
        assert paired == (
            "Paired: by their order or their values, 'flow' as water_flow, 't_in' as water_inlet, "
            "'steam' as steam_flow, 't_sat' as saturation_temperature, 'p_at' as "
            "technical_pressure, 'p_kpa' as pressure, 'ttd' as terminal_difference"
        )


def test_an_altered_input_is_named_by_the_ports_heading(verdict_only):
    def fault(rows):
        rows[9]["steam_flow"] += 3

    assert "altered inputs: steam (" in verdict_only("pkdt", headed(OWN), fault).problems[0]


@pytest.mark.parametrize("name", RIGHT)
def test_the_pairing_does_not_depend_on_the_count(name, verdict_only):
    for program, counts in {"condi": (1, 7, 20), "conb2": (1, 20), "pkdt2": (1, 3)}.items():
        reports = [verdict_only(program, RIGHT[name], count=count) for count in counts]
        assert all(reports), reports
        assert len({report.pairing for report in reports}) == 1


def added(rows, dice):
    """A row for no case of the deck, as a loop that runs on would print it."""
    row = rows[0] | dict.fromkeys(rows.inputs, 0.0)
    row |= dict.fromkeys(rows.results, dice.choice([math.nan, 0.0, 12.5]))
    rows.insert(dice.randint(0, len(rows)), row)


def dropped(rows, dice):
    rows.pop(dice.randrange(len(rows)))


def repeated(rows, dice):
    rows.insert(dice.randint(0, len(rows)), dice.choice(rows))


def changed(rows, dice):
    row = dice.choice([row for row in rows if not rows.is_blank(row)])
    row[dice.choice(rows.results)] += dice.choice([-0.3, 0.3, 50])


def damaged(layout, damage, dice):
    """The layout, with the damage in the first of two decks, in the second, or in both."""
    decks = dice.choice([[True, True], [True, False], [False, True]])

    def with_damage(rows):
        if decks.pop():
            damage(rows, dice)
        if "pkdt" in rows.program:
            return layout(rows)
        return "\n".join(layout(Rows(rows.program, [row], rows.cards)) for row in rows)

    return with_damage


@pytest.mark.parametrize("name", RIGHT)
def test_no_damage_to_the_rows_passes_in_silence(name, verdict_only):
    dice = random.Random(name)
    for damage in (added, dropped, repeated, changed):
        for program in (dice.choice(PROGRAMS[:2]), dice.choice(PROGRAMS[2:])):
            report = verdict_only(program, damaged(RIGHT[name], damage, dice), count=2)
            if report.passed:  # an added row that has no results may have a shape of its own
                assert damage is added, report
                assert report.notes != verdict_only(program, RIGHT[name], count=2).notes
                assert re.search("skipped|not compared", str(report))


@pytest.mark.parametrize("form", ["csv", "json"])
@pytest.mark.parametrize("deck", DECKS[::3], ids=lambda deck: deck.stem)
def test_our_own_table_passes_with_its_deck(deck, form, command, tmp_path):
    program = program_of(deck)
    command("run", program, deck, "--format", form, "-o", f"ours.{form}")
    outcome = command("check", program, f"ours.{form}", "--deck", deck)
    assert outcome.status == 0, outcome.out
    assert ("'words'" in outcome.out) == (form == "json")


@pytest.mark.parametrize("form", ["csv", "json"])
@pytest.mark.parametrize("figure", ["15548.29", "25.6959"], ids=["area", "water_outlet"])
def test_a_wrong_figure_in_such_a_table_is_found(form, figure, command):
    text = command("run", "condi", "--format", form).out.replace(figure, f"9{figure}", 1)
    (difference,) = surfcond.check_printout("condi", text, surfcond.example("condi")).differences
    assert difference.found.startswith(f"9{figure}")


@pytest.mark.parametrize("mark", ",;\t")
def test_such_a_table_as_a_spreadsheet_saves_it(mark, command):
    header, row = command("run", "conb2", "--format", "csv").out.splitlines()
    empty = "," * header.count(",")
    text = f"My results{empty}\n{empty}\n{header}\n{empty}\n{row}\n{empty}\n".replace(",", mark)
    assert surfcond.check_printout("conb2", text, surfcond.example("conb2"))


def test_a_table_beside_its_deck_is_told_its_rule():
    text = "a,b,c,d\n15824.3,4.399,11.028,15868.7\n"
    (problem,) = surfcond.check_printout("conb2", text, surfcond.example("conb2")).problems
    assert "must be in the printout's order" in problem


def test_a_log_of_the_iteration(check_port):
    def with_log(rows):
        return f"iter 1: DKUD=11.5000 F=15537.00\n{labelled()(rows)}"

    problem = only_problem(check_port("condi", with_log))
    assert "F is printed more than once" in problem
    assert "belongs on standard error" in problem
    assert check_port("condi", renamed(" F=15537.00", "\niter 2: DKUD=11.2634", with_log))
    assert check_port("condi", lambda rows: f"{labelled()(rows)}F={rows[0]['area']:.1f}\n")


@pytest.mark.parametrize("names", [("TK", "PATAC", "PKPAC", "DT"), ("T", "P", "Q", "D")])
def test_headings_that_end_in_the_number_of_their_section(names, check_port):
    header = " | ".join(["GB", "T1B", "DK", *(f"{x} {n}" for n in (1, 2) for x in names)])
    rows = table(head=None, mark=" | ", edge="|", short=lambda cells: [*cells, MARKER, *[""] * 7])
    assert check_port("pkdt2", lambda x: f"|{header}|\n{'|---' * 11}|\n{rows(x)}")


def test_the_printout_without_its_labels(tmp_path):
    report = surfcond.check_command(
        "pkdt", compiled("pkdt", tmp_path, "6HGB(J)=,", "", "7HT1B(I)=,", ""), count=1
    )
    assert (report.passed, report.notes[-1]) == (
        True,
        "44 other number(s) in the output were not compared",
    )


def test_own_labels_with_figures_that_overflow(tmp_path):
    port = compiled("conb2", tmp_path, "'PKCP='", "'P='", "'F='", "'AREA='", "'KПA'", "' kPa'")
    assert any("*" in line.text for run in trials("conb2", 40) for line in run.lines[1:])
    assert surfcond.check_command("conb2", port, count=40)


def test_wrong_figures_under_own_labels_are_not_promised_a_pass(check_port):
    def log10_for_log(rows):
        for name in ("mean_temperature_difference", "specific_steam_load"):
            rows[0][name] *= math.log(10)
        for name in ("area", "tube_length"):
            rows[0][name] /= math.log(10)

    report = check_port("condi", labelled(name=own), log10_for_log, True)
    assert "mean_temperature_difference" in report.simplest_failure.differences
    with_more = table(lambda rows: rows.usual + rows.extras, own)
    problem = only_problem(check_port("condi", with_more, log10_for_log, True))
    assert "Your figures may be wrong too. This layout would be read" in problem


@pytest.mark.parametrize(
    ("program", "header"),
    [
        ("pkdt", "Water  Inlet  Steam  Sat temp  Pressure  Pressure  TTD"),
        ("pkdt2", "GB  T1B  DK  TK  PATAC  PKPAC  DT  TK  PATAC  PKPAC  DT"),
        ("conb2", "# 1:DK 2:T1B 3:PK 4:PKCP 5:F 6:GB 7:DKUD"),
    ],
)
def test_a_name_that_heads_two_columns_or_has_a_number(program, header, check_port):
    report = check_port(program, headed(header, mark="  "))
    assert (report.passed, report.warnings) == (True, ()), report


def test_a_unit_in_brackets_contradicts_another_kind_of_result(check_port):
    header = "a,b,c,d,e,k,Tubes,Surface (m2),L"
    problem = only_problem(check_port("condi", headed(header, "results")))
    assert "'Surface (m2)' stands where tube_count should" in problem


@pytest.mark.parametrize("program", ["pkdt", "pkdt2"])
def test_a_row_of_nothing_but_nan_is_blamed_on_no_case(program, check_port):
    def layout(rows):
        return table(blank="nan")(rows) + ",".join(["nan"] * len(rows.usual))

    report = check_port(program, layout)
    (problem,) = report.problems
    assert (report.failed_cases, problem[:26]) == (0, "2 extra row(s) are no case")


def test_own_words_for_no_result_may_have_a_number(check_port):
    words = "second inlet above 45 °C, skipped"
    layout = renamed("NO RESULT", words, RIGHT["headings and words"])
    assert check_port("pkdt2", layout)
    (problem,) = check_port("pkdt2", lambda rows: f"{layout(rows)}{words}\n").problems
    assert "extra row(s)" in problem


def test_the_listing_with_list_directed_output(tmp_path):
    edits = (x for n in (914, 915, 916) for x in (f"PRINT {n},", "PRINT *,"))
    assert surfcond.check_command("pkdt", compiled("pkdt", tmp_path, *edits), count=1)


def test_a_table_between_blanks_beside_its_deck():
    deck = surfcond.example("pkdt")
    rows = Rows("pkdt", map(dict, computed("pkdt", deck)[0]), [])
    layout = table(lambda rows: [*rows.usual, "water_speed"], mark="  ")
    assert surfcond.check_printout("pkdt", layout(rows), deck)
    rows[99]["water_speed"] *= 1.1
    (difference,) = surfcond.check_printout("pkdt", layout(rows), deck).differences
    assert (difference.line, difference.identifier) == (101, "water_speed")
