"""What every result of arrays can do: make a table, be compared, and show short help."""

import inspect
import pickle
from dataclasses import FrozenInstanceError, dataclass, replace

import numpy as np
import pandas as pd
import polars as pl
import pytest

import surfcond
from support import DUTY, EXAMPLES, UNIT
from surfcond import Guidelines, Hei

WATER = {"water_flow": 8825, "enthalpy_drop": 2260}
BRIEF = WATER | {"water_speed": 2, "inner_diameter": 26, "outer_diameter": 28, "passes": 2}
BRIEF |= {"steam_flow": 175, "cleanliness": 0.8, "pressure": 5}
RESULTS = {
    "pkdt2": lambda inlet: surfcond.pkdt2(**EXAMPLES["pkdt2"] | {"water_inlet": inlet}),
    "conb2": lambda inlet: surfcond.conb2(**EXAMPLES["conb2"] | {"water_inlet": inlet}),
    "rate": lambda inlet: surfcond.rate(UNIT, **DUTY | {"water_inlet": inlet}),
    "size": lambda inlet: surfcond.size(**BRIEF, water_inlet=inlet, sections=2),
    "series": lambda inlet: surfcond.rate_series(
        [UNIT, UNIT], steam_flows=[90, np.multiply(inlet, 6)], water_inlet=15, **WATER
    ),
    "bundles": lambda inlet: surfcond.rate_bundles(
        [UNIT] * 2,
        steam_flow=175,
        water_flows=[8825, 0],
        water_inlets=[inlet, 9],
        enthalpy_drop=2260,
    ),
    "ejector": lambda inlet: surfcond.steam_jet_ejector(
        steam_flow=175, pressure=4.4, water_inlet=inlet
    ),
    "hei": lambda inlet: surfcond.hei.size(**BRIEF, water_inlet=inlet, material_factor=0.9),
}
GRID = np.array([[12, 13, np.nan], [14, 15, 16]])


@pytest.mark.parametrize("name", RESULTS)
def test_a_table_has_a_row_for_each_point(name):
    table = RESULTS[name](GRID).table()
    frame = pd.DataFrame(table)
    assert frame.shape == pl.DataFrame(table).shape == (6, len(table))
    assert (
        frame.iloc[[3]].to_numpy().tolist()
        == pd.DataFrame(RESULTS[name](14).table()).to_numpy().tolist()
    )


def test_columns_are_named_by_their_path():
    pair, design = RESULTS["pkdt2"](GRID), RESULTS["size"](GRID)
    assert pair.table()["second.pressure"][4] == pair.second.pressure[1, 1]
    assert design.table()["sections.1.pressure"][4] == design.sections[1].pressure[1, 1]
    assert not [name for name in design.table() if name.startswith("condenser")]


@pytest.mark.parametrize("name", RESULTS)
def test_results_compare_as_wholes(name):
    result = RESULTS[name](GRID)
    assert (result == RESULTS[name](GRID)) is True
    assert result == pickle.loads(pickle.dumps(result))
    for other in (GRID - 1, GRID[0], 15):
        assert result != RESULTS[name](other)
    assert result not in (None, 1, UNIT)
    assert len({RESULTS[name](inlet) for inlet in (14, 14, 15, np.nan, np.nan)}) == 3


def test_condensers_and_methods_compare_as_wholes():
    def unit(factors):
        return replace(
            UNIT, area=[15e3, 16e3], method=Hei(outer_diameter=28, material_factor=factors)
        )

    assert unit([0.9, 1]) == unit([0.9, 1])
    assert unit([0.9, 1]) not in (unit([0.9, 0.9]), unit(1), UNIT)
    assert Guidelines() != Guidelines(salinity=0) != Guidelines()


def test_a_field_cannot_be_rebound_and_its_array_is_the_callers_own():
    inlet = np.array([10.0, 20.0])
    result = surfcond.pkdt(**EXAMPLES["pkdt"] | {"water_inlet": inlet})
    with pytest.raises(FrozenInstanceError):
        result.pressure = 0
    result.water_inlet[:] = 0
    assert inlet.tolist() == [10, 20]


def test_a_result_can_be_extended():
    @dataclass(frozen=True)
    class Priced(surfcond.Rating):
        price: float = 0

    assert Priced(1, 2, 3, 4, 5, price=6).table()["price"].tolist() == [6]


def test_help_shows_short_signatures():
    modules = (surfcond, surfcond.hei, surfcond.optimum, surfcond.vent_cooler, surfcond.bundles)
    for module in modules:
        for name in getattr(module, "__all__", None) or dir(module):
            if inspect.isfunction(function := getattr(module, name)) and name[0] != "_":
                # Spelt out, NumPy's ArrayLike takes hundreds of characters in any version.
                types = map(inspect.formatannotation, inspect.get_annotations(function).values())
                assert max(map(len, types)) < 200, name
    assert len(str(inspect.signature(surfcond.pkdt))) < 600


def test_a_field_keeps_at_most_32_mb_alive_and_only_keeps_nothing_else():
    """As docs/api.md says."""
    arguments = EXAMPLES["condi"] | {"pressure": np.full(250_000, 4.4)}
    area = surfcond.condi(**arguments).area
    assert area.nbytes < area.base.nbytes <= 32e6
    assert surfcond.condi(**arguments, only="area").base.nbytes == area.nbytes
