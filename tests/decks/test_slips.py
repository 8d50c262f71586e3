"""A field without its decimal point is read as the format says, and is named."""

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from support import DECKS, EXAMPLES, PROGRAMS, program_of
from surfcond import InputError, RangeWarning, example, make_deck, run_deck
from surfcond.decks.layout import LAYOUTS
from surfcond.decks.reader import read_deck
from surfcond.errors import held_warnings
from surfcond.programs.catalogue import PROGRAMS as SPECS


def condi_with(*changes):
    text = example("condi")
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        text = text.replace(old, new, 1)
    return text


def said_about(program, text):
    try:
        with held_warnings() as remarks:
            run_deck(program, text)
    except InputError as error:
        return str(error)
    return "".join(remarks)


@pytest.mark.parametrize("mark", ".,")
def test_the_result_is_the_machines_and_the_field_is_named(mark):
    with pytest.warns(RangeWarning, match="T1B .* read as 1.0, not 10: it has no decimal point"):
        run = run_deck("condi", condi_with("15.0", "  10").replace(".", mark))
    assert run.printout == run_deck("condi", condi_with("15.0", " 1.0")).printout


def test_an_error_names_the_field_that_causes_it():
    said = said_about("condi", condi_with("8825.0", " 12000"))
    assert "field GB (water_flow, F6.1) was read as 1200.0" in said
    assert "but it can be run if the point" in said
    assert "PK" not in said
    assert "t/h" not in said


def test_a_cause_is_not_claimed_where_the_point_would_not_help():
    said = said_about("condi", condi_with("8825.0", "  1200"))
    assert "GB (water_flow, F6.1) was read as 120.0" in said
    assert "field PK (pressure, F4.1) reads 4.4: this pressure is unreachable" in said
    assert "perhaps" not in said
    assert "but it can" not in said


def test_a_warning_suggests_no_unit_beside_a_missing_point():
    said = said_about("condi", condi_with("175.0", "  180", "15.0", "  30"))
    assert "was read as 18.0, not 180" in said
    assert "was read as 3.0, not 30" in said
    assert "cooling ratio" in said
    assert "perhaps" not in said


@pytest.mark.parametrize("program", PROGRAMS)
def test_every_card_and_field(program):
    lines = example(program).splitlines()
    for card in LAYOUTS[program]:
        for field in card if len(card) <= 10 else (card[0], card[-1]):
            if field.is_integer:
                continue
            line = lines[field.card]
            whole = str(round(float(line[field.start : field.end])) or 1).rjust(field.width)
            changed = line[: field.start] + whole + line[field.end :]
            text = "\n".join([*lines[: field.card], changed, *lines[field.card + 1 :], ""])
            assert f"{field.locate()} was read as" in said_about(program, text)


@pytest.mark.parametrize(
    "card",
    [
        " 1750 150  20 260 280 22600  95 20  44 88250",
        " 1750 150  20 260 280 22600  95 20  44 88250  TRIAL NO. 1",
        "175.0   0 2.026.028.02260.00.952.0 4.48825.0",
        "175.015.0 2.026.028.02260.00.952.0 4.4108255",
    ],
    ids=["no point", "a point in the remark", "zero", "no room"],
)
def test_what_stays_silent(card):
    text = example("condi")
    assert said_about("condi", text.replace(text.splitlines()[0], card)) == ""


def test_a_full_field_is_named_only_if_its_number_would_fit_with_a_point():
    assert "was read as 1100.0, not 11000" in said_about("condi", condi_with("175.0", "11000"))
    assert "decimal point" not in said_about("condi", condi_with("175.0", "11005"))


def test_of_the_reference_decks_only_those_with_a_mixed_first_card_are_warned_of():
    warned = {
        deck.stem: [point.field.name for point in points]
        for deck in DECKS
        if (points := read_deck(SPECS[program_of(deck)], deck.read_text()).missing_points)
    }
    mixed = ["condi-03", "condi-08", "conb2-03", "conb2-08"]
    assert warned == {name: ["steam_flow", "water_inlet"] for name in mixed}


@given(st.sampled_from(PROGRAMS), st.integers(-999, 999), st.integers(1, 999999))
def test_what_make_deck_writes_stays_silent(program, tenths, flow):
    values = {"water_inlet": tenths / 10, "steam_flow": flow // 10 / 10, "enthalpy_drop": 2200}
    if program != "conb2":
        values["water_flow"] = flow / 10
    assume(values["steam_flow"])
    text = make_deck(program, **EXAMPLES[program] | values)
    assert read_deck(SPECS[program], text).remarks == []
