import itertools
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import PROGRAMS
from surfcond import InputError, RangeWarning, example, run_deck


def each_line(change):
    return lambda text: "".join(change(n, line) + "\n" for n, line in enumerate(text.splitlines()))


HARMLESS = {
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "bom": lambda text: text.encode("utf-8-sig"),
    "bom in text": lambda text: "\ufeff" + text,
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-be"),
    "no last newline": str.rstrip,
    "blank lines around": lambda text: f"\n\n{text}\n \n\x1a",
    "decimal commas": lambda text: text.replace(".", ","),
    "padded": each_line(lambda _, line: line.ljust(80)),
    "sequence numbers": each_line(lambda n, line: f"{line:72}DECK{10 * n:04d}"),
    "a remark": lambda text: text.replace("\n", "  TRIAL 1\n", 1),
}


@pytest.mark.parametrize("program", PROGRAMS)
@pytest.mark.parametrize("form", HARMLESS)
def test_harmless_forms(program, form):
    text = example(program)
    assert run_deck(program, HARMLESS[form](text)).printout == run_deck(program, text).printout


def test_implied_points_and_blank_fields():
    text = example("pkdt")
    terse = text.replace(" 0.0 5.010.015.0", "      50 100 150", 1)
    with pytest.warns(RangeWarning, match="no decimal point"):
        assert run_deck("pkdt", terse).printout == run_deck("pkdt", text).printout
    blank_card = text.replace(text.splitlines()[2], "")
    assert not run_deck("pkdt", blank_card).inputs["water_inlet"].any()


def test_skipped_blanks_are_pointed_out():
    with pytest.warns(RangeWarning, match=r"columns 6-9, field T1B.* reads 1.5, its blanks"):
        run = run_deck("condi", example("condi").replace("15.0", "15  ", 1))
    assert run.inputs["water_inlet"] == 1.5


def test_left_justified_fields_are_not_taken_for_a_shift():
    text = example("pkdt")
    card = "".join(f"{inlet}.0 " for inlet in range(10))
    run = run_deck("pkdt", text.replace(text.splitlines()[2], card))
    assert run.inputs["water_inlet"].ravel().tolist() == list(range(10))


@pytest.mark.parametrize(
    ("program", "old", "new", "message"),
    [
        ("condi", "2260.0", "226O.0", r"card 1, columns 22-27, field DI .*letter"),
        ("condi", "2260.0", "2.26E3", r"card 1, columns 22-27, field DI .*letter"),
        ("condi", "2260.0", "٢٢٦٠.0", r"card 1, columns 22-27, field DI .*not a number"),
        ("condi", " 2.0", "\t2.0", r"card 1, columns 10-13, field WB .*tab"),
        ("condi", "175.015.0", "175.0,15.0,", "card 1, .*comma"),
        ("condi", "8825.0", "   0.0", r"columns 39-44, field GB .*no water flow"),
        ("condi", " 4.4", " 3.0", r"columns 35-38, field PK .*unreachable"),
        ("condi", "2.42.62.8", "2.42.82.6", r"card 2, columns 7-9, field PKPA\(3\) .*out of order"),
        ("conb2", "4.40\n", "1.40\n", r"card 1, columns 38-41, field PK .*unreachable"),
        ("conb2", "4041", "4.41", r"card 3, columns 1-2, field T\(36\) .*whole number"),
        ("pkdt", "7500.0", "      ", r"card 2, columns 7-12, field GB\(2\) .*no water flow"),
        ("pkdt", "175.0\n", "\n", r"card 4, columns 31-35, field DK\(7\)"),
        ("pkdt", "40.045.0", "-40.45.0", r"card 3, columns 33-36, field T1B\(9\) .*no positive"),
        ("pkdt", "175.0\n", "175.0\n\n", "card 5, .*blank, and the deck has too many"),
        ("pkdt", "101.42\n", "101.42\n1\n", "more cards follow"),
        ("pkdt", "101.42\n", "101.", "card 23, columns 56-61, .*truncated"),
    ],
)
def test_a_fault_is_located(program, old, new, message):
    with pytest.raises(InputError, match=message):
        run_deck(program, example(program).replace(old, new, 1))


@pytest.mark.parametrize("program", PROGRAMS)
@pytest.mark.parametrize("shift", [-2, -1, 1, 2])
def test_no_shifted_card_is_misread(program, shift):
    lines, unshifted = example(program).splitlines(), run_deck(program, example(program)).printout
    for place, line in enumerate(lines):
        shifted = [*lines[:place], " " * shift + line[max(-shift, 0) :], *lines[place + 1 :], ""]
        try:
            outcome = run_deck(program, "\n".join(shifted)).printout
        except InputError as error:
            outcome = str(error)
        # Where every field begins with a blank, a shift to the left changes no value.
        assert outcome == unshifted or outcome.startswith(f"card {place + 1}, columns ")


@pytest.mark.parametrize("program", ["condi", "pkdt"])
def test_no_truncated_deck_is_run(program):
    text = example(program).rstrip()
    for length in [*range(0, len(text), 23), *range(len(text) - 12, len(text))]:
        with pytest.raises(InputError, match=r"card \d+, columns"):
            run_deck(program, text[:length])


@pytest.mark.parametrize(("program", "other"), list(itertools.permutations(PROGRAMS, 2)))
def test_a_deck_for_another_program(program, other):
    with pytest.raises(InputError, match=rf"a deck for {other.upper()}, .*card \d+, columns"):
        run_deck(program, example(other))


@pytest.mark.filterwarnings("ignore::surfcond.RangeWarning")
@given(st.sampled_from(PROGRAMS), st.integers(0, 140), st.text("0123456789 .-,\n", max_size=4))
def test_a_damaged_deck_runs_or_is_refused(program, place, damage):
    text = example(program)
    try:
        outcome = run_deck(program, text[:place] + damage + text[place + len(damage) :]).printout
    except InputError as error:
        outcome = str(error)
    assert "nan" not in outcome.split()


@pytest.mark.parametrize("name", ["my.deck", "pkdt-19c", "C:\\1982\\6.txt", "1982/6", Path("a")])
def test_the_name_of_a_file_is_not_a_deck(name):
    with pytest.raises(InputError, match="pass the text of the deck"):
        run_deck("pkdt", name)
