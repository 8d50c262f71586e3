"""Arrays are paired by position, so labels that differ are refused."""

import copy
import pickle

import numpy as np
import pandas as pd
import polars as pl
import pytest
import xarray as xr

import surfcond
from support import SIZES
from surfcond import Condenser, Hei, InputError

UNIT = Condenser(**SIZES)
WATER = {"water_flow": 8825, "enthalpy_drop": 2260}
BRIEF = WATER | {"water_speed": 2, "inner_diameter": 26, "outer_diameter": 28, "passes": 2}
BRIEF |= {"steam_flow": 175, "water_inlet": 15, "cleanliness": 0.8}
TIMES = pd.date_range("2024-01-01", periods=2, freq="h", tz="UTC")


def rate(steam, inlet, unit=UNIT):
    return surfcond.rate(unit, steam_flow=steam, water_inlet=inlet, **WATER).pressure


def series(values, index="ab"):
    return pd.Series(values, index=list(index))


def frame(values, index="ab", columns="xy"):
    return pd.DataFrame([values, values], index=list(index), columns=list(columns))


def along(dimension, values, labels=None):
    return xr.DataArray(values, dims=dimension, coords=labels and {dimension: list(labels)})


STEAM, INLET = [100.0, 175.0], [5.0, 25.0]
GRID = xr.DataArray([STEAM, STEAM], dims=("y", "x"))


@pytest.mark.parametrize(
    ("steam", "inlet"),
    [
        (series(STEAM), series(INLET)),
        (series(STEAM), INLET),
        (series(STEAM, [1, 2]), series(INLET, [1.0, 2.0])),
        (series(STEAM, [1, np.nan]), series(INLET, [1, np.nan])),
        (pd.Series(STEAM, TIMES), pd.Series(INLET, TIMES.tz_convert("Asia/Tokyo"))),
        (series(STEAM, ["dims", "columns"]), series(INLET, ["dims", "columns"])),
        (frame(STEAM), frame(INLET)),
        (frame(STEAM), series(INLET, "xy")),
        (series(STEAM).to_frame("steam"), series(INLET).to_frame("inlet")),
        (along("x", STEAM, "ab"), series(INLET)),
        (along("x", STEAM, "ab"), along("x", INLET)),
        (GRID, along("x", INLET)),
        (GRID, xr.DataArray(15.0)),
        (pl.Series("steam", STEAM), pl.Series("inlet", INLET)),
        ([series(STEAM), series(STEAM)], series(INLET)),
    ],
)
def test_labels_that_agree_change_nothing(steam, inlet):
    found = rate(steam, inlet)
    assert type(found) is np.ndarray
    assert np.array_equal(found, rate(np.array(steam), np.array(inlet)))


@pytest.mark.parametrize(
    ("steam", "inlet"),
    [
        (series(STEAM), series(INLET, "ba")),
        (series(STEAM), series(INLET, "ac")),
        (series(STEAM), series([15], "a")),
        (series(STEAM), series([5, 15, 25], "abc")),
        (pd.Series(STEAM, TIMES), pd.Series(INLET, TIMES.tz_localize(None))),
        (series(STEAM, [1, pd.NA]), series(INLET, [1, 2])),
        (frame(STEAM), frame(INLET, index="ba")),
        (frame(STEAM), frame(INLET, columns="yx")),
        (frame(STEAM), series(INLET)),
        (along("x", STEAM, "ab"), along("x", INLET, "ba")),
        (along("x", STEAM, "ab"), series(INLET, "ba")),
        (pl.DataFrame({"a": STEAM, "b": STEAM}), pl.DataFrame({"b": INLET, "a": INLET})),
        ([series(STEAM), series(STEAM, "ba")], 15),
    ],
)
def test_labels_that_differ_are_refused(steam, inlet):
    with pytest.raises(InputError, match=r"the labels of steam_flow.* differ .*reindex"):
        rate(steam, inlet)


@pytest.mark.parametrize(
    ("steam", "inlet"),
    [(along("x", STEAM), along("y", INLET)), (GRID, GRID.T / 10), (GRID, along("y", INLET))],
)
def test_dimensions_that_differ_are_refused(steam, inlet):
    with pytest.raises(InputError, match=r"water_inlet has the dimension .* xarray\.broadcast"):
        rate(steam, inlet)


def test_the_remedy_for_dimensions_gives_the_grid():
    found = rate(*xr.broadcast(along("x", STEAM), along("y", INLET)))
    assert found.tolist() == [[rate(steam, inlet) for inlet in INLET] for steam in STEAM]


def hei(factor):
    return Hei(outer_diameter=28, material_factor=factor)


def unit(**fields):
    return Condenser(**SIZES | fields)


# Each takes two pairs of numbers near 1, and scales them to its own arguments.
PAIRINGS = {
    "fields": lambda a, b: unit(area=15000 * a, cleanliness=b),
    "field and method": lambda a, b: unit(area=15000 * a, method=hei(b)),
    "method's fields": lambda a, b: Hei(outer_diameter=28 * a, material_factor=b),
    "field and duty": lambda a, b: rate(175 * a, 15, unit(cleanliness=b)),
    "method and duty": lambda a, b: rate(175 * a, 15, unit(method=hei(b))),
    "pickled": lambda a, b: rate(175 * a, 15, pickle.loads(pickle.dumps(unit(cleanliness=b)))),
    "copied": lambda a, b: rate(175 * a, 15, copy.deepcopy(unit(cleanliness=b))),
    "speed": lambda a, b: unit(cleanliness=a).water_speed(8825 * b),
    "plugging": lambda a, b: unit(cleanliness=a).with_plugged_tubes(100 * b),
    "plugged": lambda a, b: rate(175 * a, 15, UNIT.with_plugged_tubes(100 * b)),
    "inferring": lambda a, b: surfcond.infer_cleanliness(
        unit(area=15000 * a), steam_flow=175, water_inlet=15, pressure=6 * b, **WATER
    ),
    "size and method": lambda a, b: surfcond.size(**BRIEF, pressure=5 * a, method=hei(b)),
    "shares": lambda a, b: surfcond.size(
        **BRIEF, pressure=5, sections=2, steam_shares=a, area_shares=b
    ),
    "sections' flows": lambda a, b: surfcond.rate_series(
        [UNIT, UNIT], steam_flows=[90 * a, 90 * b], water_inlet=15, **WATER
    ),
    "flow and duty": lambda a, b: surfcond.rate_series(
        [UNIT, UNIT], steam_flows=[90, 90 * a], water_inlet=15 * b, **WATER
    ),
    "sections": lambda a, b: surfcond.rate_series(
        [unit(cleanliness=a), unit(cleanliness=b)], steam_flows=[90, 90], water_inlet=15, **WATER
    ),
    "bundles' lists": lambda a, b: surfcond.rate_bundles(
        [UNIT, UNIT], steam_flow=175, water_flows=8825 * a, water_inlets=15 * b, enthalpy_drop=2260
    ),
    "bundle and duty": lambda a, b: surfcond.rate_bundles(
        [unit(cleanliness=a)],
        steam_flow=175,
        water_flows=[8825],
        water_inlets=[15 * b],
        enthalpy_drop=2260,
    ),
    "turbines": lambda a, b: surfcond.mix_steam(steam_flows=90 * a, enthalpies=2500 * b),
    "steam table": lambda a, b: surfcond.SteamTable(30 * a, [4, 5], 0.05 * b),
    "chart": lambda a, b: surfcond.HeiChart(water_inlets=10 * a, break_pressures=5 * b),
    "companion": lambda a, b: surfcond.hei.coefficient(
        outer_diameter=25, water_speed=2, water_inlet=15, material_factor=a, cleanliness=b
    ),
}


@pytest.mark.parametrize("pairing", PAIRINGS)
def test_every_pairing_is_checked(pairing):
    values = [0.85, 0.9]
    PAIRINGS[pairing](series(values), series(values))
    with pytest.raises(InputError, match="the labels of"):
        PAIRINGS[pairing](series(values), series(values, "ba"))


@pytest.mark.parametrize("flows", [{90: 1, 100: 2}, frame([1, 2], columns=[90, 100]), {90, 100}])
def test_keys_are_not_taken_for_a_list(flows):
    with pytest.raises(InputError, match="steam_flows: must be a list with a number or an array"):
        surfcond.rate_series([UNIT, UNIT], steam_flows=flows, water_inlet=15, **WATER)
