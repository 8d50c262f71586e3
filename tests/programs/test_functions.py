import dataclasses
import pickle

import numpy as np
import pytest
from iapws import IAPWS97

import surfcond
from support import EXAMPLES, PROGRAMS
from surfcond import InputError, RangeWarning, SteamTable
from surfcond._records import leaves


def run(program, **changes):
    return getattr(surfcond, program)(**EXAMPLES[program] | changes)


@pytest.mark.parametrize("arithmetic", ["double", "besm6"])
@pytest.mark.parametrize("program", PROGRAMS)
def test_arrays_broadcast_and_nan_is_missing(program, arithmetic):
    inlets, drops = np.array([[12], [np.nan], [15]]), [2200, 2300]
    grid = dict(
        leaves(run(program, water_inlet=inlets, enthalpy_drop=drops, arithmetic=arithmetic))
    )
    for name, value in leaves(run(program, enthalpy_drop=2300, arithmetic=arithmetic)):
        assert type(value) is float
        assert grid[name][2, 1] == value
        assert np.isnan(grid[name]).tolist() == [[False, False], [True, True], [False, False]]


@pytest.mark.parametrize("program", PROGRAMS)
def test_results_are_frozen_and_pickle(program):
    result = run(program)
    assert pickle.loads(pickle.dumps(result)) == result
    assert "W/(m²·K)" in repr(result)
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.area = 1


@pytest.mark.parametrize("program", PROGRAMS)
def test_floats_enter_the_machine_as_the_example_cards_do(program):
    deck = surfcond.run_deck(program, surfcond.example(program))
    called = getattr(surfcond, program)(**deck.inputs, arithmetic="besm6")
    for (_, found), (_, expected) in zip(leaves(called), leaves(deck.result), strict=True):
        np.testing.assert_array_equal(found, expected)


def test_the_default_tables_are_those_of_iapws():
    table = SteamTable.default("pkdt")
    exact = np.array([1000 * IAPWS97(T=t + 273.15, x=0).P for t in table.temperatures])
    assert table.pressures == tuple(exact.round(2))
    assert table.technical_pressures == tuple((exact / 98.0665).round(4))
    table = SteamTable.default("condi")
    exact = np.array([IAPWS97(P=p / 1000, x=0).T - 273.15 for p in table.pressures])
    assert table.temperatures == tuple(exact.round(2))


def test_an_own_table_is_interpolated_and_extended():
    with pytest.warns(RangeWarning, match="extrapolated") as caught:
        point = run("pkdt", water_inlet=[0, 15, 40], steam_table=SteamTable([25, 35], [3, 5]))
    assert len(caught) == 1
    assert caught[0].filename == __file__
    assert point.pressure == pytest.approx(3 + (point.saturation_temperature - 25) / 5)


def test_the_quirks():
    assert run("pkdt", passes=1, tube_count=8310).pressure == run("pkdt").pressure
    assert run("pkdt2", material_factor=0.83) == run("pkdt2")
    two_passes = run("conb2", passes=2)
    assert two_passes.water_flow / two_passes.tube_count == pytest.approx(1.9 * 0.785 * 0.676)
    with pytest.warns(RangeWarning, match="water inlet 50"):
        assert run("pkdt", water_inlet=50).temperature_factor < 1
    with pytest.warns(RangeWarning, match="water inlet 50"):
        assert run("condi", water_inlet=50, pressure=25).temperature_factor == pytest.approx(1.03)
    warm = run("pkdt2", water_inlet=[39, 39.1])
    assert np.isnan([warm.first.pressure, warm.second.pressure]).tolist() == [[False, True]] * 2


@pytest.mark.parametrize("arithmetic", ["double", "besm6"])
@pytest.mark.parametrize(
    ("program", "changes", "message"),
    [
        ("condi", {"pressure": 3}, "unreachable.*24.08 °C.*25.70 °C"),
        ("condi", {"pressure": [4.4, 1]}, r"pressure\[1\] = 1: .*unreachable"),
        ("condi", {"water_flow": [8825, 2000]}, r"pressure = 4.4 at index \[1\]"),
        ("condi", {"water_flow": 0}, "water_flow = 0: must be above 0 kg/s"),
        ("condi", {"water_inlet": 0, "pressure": 200}, "grows without limit"),
        ("condi", {"outer_diameter": 26}, "must exceed the inner diameter"),
        ("conb2", {"pressure": 1.5}, "unreachable.*cooling surface would give 1.71"),
        ("conb2", {"pressure": 1e6}, "no steam load"),
        ("conb2", {"water_speed": 0}, "no water flow"),
        ("conb2", {"tube_length": 50, "water_speed": 0.2, "pressure": 90.03}, "for ever"),
        ("pkdt", {"water_inlet": -30}, "no positive heat-transfer coefficient"),
        ("pkdt", {"passes": 1.5}, "whole number"),
        ("pkdt2", {"steam_flow": np.inf}, "steam_flow = inf"),
        ("pkdt2", {"area": "big"}, "must be a number"),
        ("pkdt2", {"area": [1, 2], "steam_flow": [1, 2, 3]}, "do not broadcast"),
    ],
)
def test_impossible_input(program, changes, message, arithmetic):
    with pytest.raises(InputError, match=message):
        run(program, arithmetic=arithmetic, **changes)


def test_the_machine_overflows_where_double_precision_does_not():
    vast = {"steam_flow": 1e10, "water_flow": 1e12, "passes": 8}
    with pytest.raises(InputError, match="overflows"):
        run("condi", **vast, arithmetic="besm6")
    with pytest.warns(RangeWarning, match="tube length"):
        assert run("condi", **vast).area > 1e10


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        (([10, 30, 20], [1, 2, 3]), r"temperatures\[2\] = 20: .*out of order"),
        (([10], [1]), "two or more rows"),
        (([10, 20], [1, np.nan]), "gap"),
    ],
)
def test_a_bad_table(columns, message):
    with pytest.raises(InputError, match=message):
        SteamTable(*columns)


def test_the_shortest_walks_of_conb2():
    """The original adds 0.0001 to its first load of 10.5 at each step."""
    result = run("conb2", pressure=np.linspace(4.2195, 4.2215, 400))
    assert {-2, -1, 0, 1, 2} <= set(result.steps)
    assert result.specific_steam_load == pytest.approx(10.5 + 1e-4 * result.steps, abs=1e-9)
