import re

import numpy as np
import pytest

from support import DECKS, EXAMPLES, PROGRAMS, program_of, words_of
from surfcond import Condenser, example, make_deck, rate, run_deck

pytestmark = pytest.mark.filterwarnings("ignore::surfcond.RangeWarning")
LARGE_UNIT = "1100.20.0 2.121.022.02210.00.852.0 5.555000."
HIGH_PRESSURE = "480.033.02.122.021.014.02210.00.851.010.5"


def with_first_card(program, card):
    return "\n".join([card, *example(program).split("\n")[1:]])


def run_with(program, arithmetic="besm6", **changes):
    return run_deck(program, make_deck(program, **EXAMPLES[program] | changes), arithmetic)


@pytest.mark.parametrize("arithmetic", ["besm6", "double"])
def test_one_note_has_every_overflowed_number(arithmetic):
    run = run_deck("condi", with_first_card("condi", LARGE_UNIT), arithmetic)
    assert "F=*7282.3M2   TP=*1204.0" in run.printout
    (note,) = run.notes
    assert note.endswith(": DK is 1100.0; GB is 55000.0; F is 107282.3; TP is 151204.0")
    run = run_deck("conb2", with_first_card("conb2", HIGH_PRESSURE), arithmetic)
    assert "PKCP=*.500" in run.printout
    assert ": PK is 10.50; PKCP is 10.500" in run.notes[0]


def test_an_input_is_named_once_however_often_it_is_printed():
    large = {"area": 155100, "tube_count": 99000, "nominal_steam_flow": 1750, "steam_flow": 1000}
    run = run_with("pkdt", **large, water_flow=[9000, 88250], water_inlet=[-10, 15])
    assert run.notes[0].endswith(
        ": F is 155100.0; GB is 88250.0; T1B is -10.0; DK is 1000.0 or 1750.0"
    )


def test_many_overflowed_results_are_given_as_a_range():
    run = run_with("pkdt", "double", water_flow=[100, 110], water_inlet=range(10))
    pressures = run.result.pressure
    assert f"PKPAC is from {pressures.min():.6f} to {pressures.max():.6f}" in run.notes[0]


@pytest.mark.parametrize("deck", DECKS, ids=lambda deck: deck.stem)
def test_the_note_completes_each_of_the_machines_asterisks_and_no_other(deck):
    run = run_deck(program_of(deck), deck.read_text())
    note = "".join(note for note in run.notes if "asterisk" in note)
    tails = set(re.findall(r"\*([\d.]+)", deck.with_suffix(".out").read_text(encoding="utf-8")))
    numbers = re.findall(r"\d+\.\d+", note)
    assert all(any(number.endswith(tail) for number in numbers) for tail in tails)
    assert all(number.endswith(tuple(tails)) for number in numbers)
    known = np.concatenate([*map(np.ravel, run.inputs.values()), words_of(deck).ravel()])
    assert all(abs(known - float(number)).min() <= 0.05 for number in numbers)


@pytest.mark.parametrize("passes", [1, 2, 3])
def test_conb2_has_a_note_if_its_water_flow_breaks_equation_3_13(passes):
    run = run_with("conb2", passes=passes)
    speed = 1000 * run.result.water_flow * passes / (np.pi / 4 * 26**2 * run.result.tube_count)
    assert len(run.notes) == (speed != pytest.approx(1.9, rel=1e-3)) == (passes > 1)
    assert all(f"Z is {passes}" in note and "surfcond.size" in note for note in run.notes)


@pytest.mark.parametrize("inlets", [[15], [45], [45, 40]])
@pytest.mark.parametrize("passes", [1, 2, 4])
def test_pkdt_has_a_note_if_its_coefficient_is_not_that_of_rate(passes, inlets):
    run = run_with("pkdt", passes=passes, water_inlet=inlets)
    tubes = ("area", "tube_count", "inner_diameter", "passes", "nominal_steam_flow")
    duty = {name: value for name, value in run.inputs.items() if name not in tubes}
    cleanliness = 0.85 * duty.pop("material_factor")
    unit = Condenser(**{name: run.inputs[name] for name in tubes}, cleanliness=cleanliness)
    ratio = rate(unit, **duty).heat_transfer_coefficient / run.result.heat_transfer_coefficient
    assert len(run.notes) == (not np.allclose(ratio, 1, rtol=1e-3))
    assert all(f"Z is {passes}" in note and "surfcond.rate" in note for note in run.notes)


@pytest.mark.parametrize("arithmetic", ["besm6", "double"])
@pytest.mark.parametrize("factor", [0.85, 0.95, 0.9501])
def test_pkdt2_has_a_note_if_its_cleanliness_is_not_the_cards(factor, arithmetic):
    run = run_with("pkdt2", arithmetic, material_factor=factor, passes=2)
    assert len(run.notes) == (not np.allclose(run.result.first.cleanliness, 0.85 * factor))
    assert all(f"AM is {factor}" in note and "surfcond.rate" in note for note in run.notes)


@pytest.mark.parametrize("name", [*PROGRAMS, "pkdt-19c", "pkdt2-19c"])
def test_the_examples_have_no_note(name):
    assert run_deck(name.partition("-")[0], example(name)).notes == ()


@pytest.mark.parametrize("style", ["printout", "csv", "json"])
@pytest.mark.parametrize("options", [[], ["--arithmetic", "double"], ["--compare"]])
def test_run_names_the_quirk_always_and_explains_the_asterisks_that_it_shows(
    style, options, command, tmp_path
):
    deck = tmp_path / "deck"
    deck.write_text(with_first_card("conb2", HIGH_PRESSURE.replace("0.851.0", "0.852.0")))
    outcome = command("run", "conb2", deck, "--format", style, *options)
    assert outcome.status == 0
    assert "surfcond: note: Z is 2, but CONB2" in outcome.err
    assert ("surfcond: note: an asterisk" in outcome.err) == ("*" in outcome.out)
    assert "note" not in outcome.out


def test_a_note_stays_out_of_the_printout_if_standard_error_is_closed(command, saved, monkeypatch):
    deck = saved("pkdt2", "0.9500", "0.8500")
    monkeypatch.setattr("sys.stderr", None)
    assert command("run", "pkdt2", deck).out == run_deck("pkdt2", deck.read_text()).printout
