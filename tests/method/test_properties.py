from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import DUTY, UNIT
from surfcond import (
    InputError,
    RangeWarning,
    infer_cleanliness,
    rate,
    rate_series,
    saturation_pressure,
    size,
)

# The laws must hold also where the strategies leave what real condensers look like.
unlike_real_ones = pytest.mark.filterwarnings("ignore:[^;]* is outside the usual range for real")
units = st.builds(
    replace,
    st.just(UNIT),
    area=st.floats(9000, 25000),
    cleanliness=st.floats(0.3, 1),
    enhancement=st.floats(1, 1.3),
)
duties = st.fixed_dictionaries(
    {
        "steam_flow": st.floats(10, 200),
        "water_flow": st.floats(5000, 10000),
        "water_inlet": st.floats(0, 40),
        "enthalpy_drop": st.floats(2100, 2400),
    }
)
BRIEF = DUTY | {
    "pressure": 4.4,
    "water_speed": 2,
    "inner_diameter": 26,
    "outer_diameter": 28,
    "cleanliness": 0.8075,
    "passes": 2,
}


@unlike_real_ones
@given(
    steam=st.floats(5, 900),
    inlet=st.floats(0, 25),
    lead=st.floats(15, 20),
    speed=st.floats(1, 2.5),
    cleanliness=st.floats(0.4, 1),
    passes=st.integers(1, 4),
    sections=st.integers(1, 6),
    known=st.sampled_from(["water_flow", "cooling_ratio", "tube_length"]),
)
def test_sizing_then_rating_gives_the_design_pressure(
    steam, inlet, lead, speed, cleanliness, passes, sections, known
):
    pressure = saturation_pressure(inlet + lead)
    choice = {"water_flow": 50 * steam, "cooling_ratio": 50, "tube_length": 12 / sections / passes}
    brief = BRIEF | {"water_flow": None, known: choice[known], "sections": sections}
    brief |= {"steam_flow": steam, "water_inlet": inlet, "water_speed": speed, "pressure": pressure}
    design = size(**brief | {"cleanliness": cleanliness, "passes": passes})
    point = rate_series(
        [design.condenser] * sections,
        steam_flows=[steam / sections] * sections,
        water_flow=design.water_flow,
        water_inlet=inlet,
        enthalpy_drop=2260,
    )
    assert point.mean_pressure == pytest.approx(pressure, rel=1e-11)
    assert getattr(design, known) == pytest.approx(choice[known], rel=1e-12)
    assert design.condenser.water_speed(design.water_flow) == pytest.approx(speed, rel=1e-12)
    assert design.area == pytest.approx(np.pi * 0.028 * design.tube_length * design.tube_count)
    assert design.tube_sheet_area == pytest.approx(np.pi * 0.028**2 * design.tube_count)


@unlike_real_ones
@given(units, duties)
def test_rating_then_inferring_gives_the_cleanliness(unit, duty):
    pressure = rate(unit, **duty).pressure
    found = infer_cleanliness(replace(unit, cleanliness=0.5), **duty, pressure=pressure)
    assert found == pytest.approx(unit.cleanliness, rel=1e-8)


@given(units, duties)
def test_the_water_takes_the_steams_heat(unit, duty):
    point = rate(unit, **duty)
    taken = 4.19 * duty["water_flow"] * (point.water_outlet - duty["water_inlet"])
    assert taken == pytest.approx(duty["steam_flow"] * duty["enthalpy_drop"], rel=1e-11)
    assert point.terminal_difference > 0


@given(units, duties, st.floats(1.001, 1.1))
def test_the_pressure_moves_the_right_way(unit, duty, factor):
    def pressure(condenser=unit, **changes):
        return rate(condenser, **duty | changes).pressure

    assert pressure(steam_flow=duty["steam_flow"] * factor) > pressure()
    # At low load, equation 9.4 lets more water raise the pressure (docs/guidelines.md).
    loaded = {"steam_flow": max(duty["steam_flow"], 0.8 * unit.nominal_steam_flow)}
    assert pressure(**loaded, water_flow=duty["water_flow"] * factor) < pressure(**loaded)
    assert pressure(replace(unit, area=unit.area * factor)) < pressure()
    assert pressure(replace(unit, cleanliness=unit.cleanliness / factor)) > pressure()


def test_size_broadcasts():
    design = size(**BRIEF | {"pressure": [4.4, np.nan, 6]})
    assert design.area[0] == size(**BRIEF).area == pytest.approx(15550, abs=1)
    assert np.isnan([design.area[1], design.sections[0].pressure[1]]).all()
    assert design.area[2] < design.area[0]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"pressure": 3}, "unreachable.*3.30"),
        ({"pressure": 20000}, "no steam load gives more than"),
        ({"water_flow": 1}, "cannot condense"),
        ({"water_flow": None}, "exactly one of .* not none"),
        ({"tube_length": 10}, "not water_flow and tube_length"),
        ({"sections": 0}, "sections = 0"),
    ],
)
def test_what_cannot_be_sized(changes, message):
    with pytest.raises(InputError, match=message):
        size(**BRIEF | changes)


def test_a_pressure_that_is_too_good():
    with pytest.warns(RangeWarning, match="cleanliness 1.0"):
        assert infer_cleanliness(UNIT, **DUTY, pressure=4.05) > 1
    with pytest.raises(InputError, match=r"pressure\[1\] = 3.4: this pressure is lower than any"):
        infer_cleanliness(UNIT, **DUTY, pressure=[4.4, 3.4])
