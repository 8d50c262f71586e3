import pickle
import re

import pytest

from support import EXAMPLES, PROGRAMS
from surfcond import InputError, RangeWarning, SteamTable, example, make_deck, run_deck


@pytest.mark.parametrize("program", PROGRAMS)
def test_the_example_decks_come_from_their_values(program):
    inputs = run_deck(program, example(program)).inputs
    assert make_deck(program, **inputs) == example(program)


def test_a_field_is_used_to_its_last_column():
    changes = {"water_flow": 14831, "steam_flow": 1750, "material_factor": 0.875, "pressure": 4.45}
    card = make_deck("condi", **EXAMPLES["condi"] | changes).splitlines()[0]
    assert card == "1750.15.0 2.026.028.02260.0.8752.04.4514831."


def test_short_lists_are_filled_up_and_the_nominal_flow_goes_last():
    deck = make_deck("pkdt", **EXAMPLES["pkdt"] | {"steam_flow": [50, 100]})
    assert run_deck("pkdt", deck).inputs["steam_flow"].tolist() == [50, 100, *[175] * 5]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"water_inlet": 15.25}, "columns 1-4, field T1B.*cannot hold 15.25"),
        ({"water_flow": [1, 2, 3, 4, 5]}, "holds 1 to 4 values, not 5"),
        ({"water_flo": 1}, "did you mean water_flow"),
        ({"area": float("nan")}, "finite"),
        ({"area": 0}, "field F .*above 0"),
        ({"steam_table": SteamTable([1, 2], [1, 2])}, "exactly 96 rows"),
    ],
)
def test_what_does_not_fit_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        make_deck("pkdt", **EXAMPLES["pkdt"] | changes)


def test_all_misfits_are_named_at_once_and_their_nearest_values_fit():
    misfits = {"inner_diameter": 20.8034, "area": 15548.3127, "tube_count": 1e30}
    misfits |= {"water_flow": 99999.96, "water_inlet": [-1.25e-3, 15.26], "steam_flow": 22 / 3.6}
    given = EXAMPLES["pkdt"] | misfits | {"nominal_steam_flow": 22 / 3.6}
    with pytest.raises(InputError, match=r"^7 value\(s\) do not fit") as caught:
        make_deck("pkdt", **given)
    nearest = re.findall(r"\((\w+), F[^;]*fits is (\S+)\)", str(caught.value))
    assert [(name, float(value)) for name, value in nearest] == [
        ("inner_diameter", 20.803),
        ("area", 15548.3),
        ("tube_count", 999999.9),  # as 9999999, where F7.1 places the point
        ("water_flow", 99999.9),
        ("water_inlet", 0),
        ("water_inlet", 15.3),
        ("steam_flow", 6.111),
    ]
    assert make_deck("pkdt", **EXAMPLES["pkdt"] | {name: float(x) for name, x in nearest})


@pytest.mark.parametrize("name", [*PROGRAMS, "pkdt-19c", "pkdt2-19c"])
def test_a_run_gives_its_deck_again(name):
    program = name.partition("-")[0]
    run = pickle.loads(pickle.dumps(run_deck(program, example(name))))
    assert make_deck(program, **run.inputs, steam_table=run.steam_table) == example(name)


def test_a_table_keeps_entries_that_no_result_uses_and_their_decimals():
    text = example("pkdt").replace("0.0089", ".00891", 1)
    run = pickle.loads(pickle.dumps(run_deck("pkdt", text)))
    assert make_deck("pkdt", **run.inputs, steam_table=run.steam_table) == text


def as_pickled_by_earlier_releases(run):
    del vars(run)["steam_table"]
    return pickle.loads(pickle.dumps(run))


@pytest.mark.parametrize("name", [*PROGRAMS, "pkdt-19c", "pkdt2-19c"])
def test_an_earlier_run_finds_the_table_that_gives_its_results(name):
    program = name.partition("-")[0]
    run = as_pickled_by_earlier_releases(run_deck(program, example(name)))
    assert make_deck(program, **run.inputs, steam_table=run.steam_table) == example(name)


def test_an_earlier_run_with_its_own_table_says_that_it_is_lost():
    run = run_deck("pkdt", example("pkdt").replace(" 7.38", " 7.39"))
    with pytest.warns(RangeWarning, match="not known.*run the deck again"):
        assert as_pickled_by_earlier_releases(run).steam_table is None


@pytest.mark.parametrize("program", ["pkdt", "pkdt2"])
def test_a_last_steam_flow_that_is_not_the_greatest(program):
    values = EXAMPLES[program] | {"steam_flow": [175, 150, 125], "nominal_steam_flow": 125}
    stated = make_deck(program, **values)
    del values["nominal_steam_flow"]
    with pytest.warns(RangeWarning, match="last steam flow, 125 kg/s.* 175 kg/s is greater"):
        assert make_deck(program, **values) == stated
    make_deck(program, **values | {"steam_flow": [150, 125, 175]})
