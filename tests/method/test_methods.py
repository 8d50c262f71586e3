"""The three coefficient methods, each through rating, sizing, inferring and bundles."""

import csv
import math
import pickle
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from iapws import IAPWS97, SeaWater

import surfcond
from support import DATA, DUTY, UNIT
from surfcond import (
    Guidelines,
    Hei,
    HeiChart,
    InputError,
    MetroVickers,
    RangeWarning,
    hei,
    rate,
    water,
)
from surfcond._native import kernels
from surfcond.method.cooling_water import cooling_water

HEI = Hei(outer_diameter=28, material_factor=0.9)
METHODS = {
    "guidelines": Guidelines(),
    "guidelines at sea": Guidelines(salinity=35, j=3),
    "hei": HEI,
    "hei at sea": replace(HEI, salinity=35),
    "metro-vickers": MetroVickers(outer_diameter=28, conductivity=110),
}
each_method = pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
BRIEF = {"water_speed": 2, "inner_diameter": 26, "outer_diameter": 28, "cleanliness": 0.8}
BRIEF |= {"passes": 1, "enthalpy_drop": 2260, "steam_flow": 350, "water_inlet": 20}


def saturation(temperature):
    return 1000 * IAPWS97(T=temperature + 273.15, x=0).P


@pytest.mark.filterwarnings("ignore:Incoming out of bound")
@pytest.mark.parametrize("temperature", [0.5, 13, 32.8, 61, 79])
def test_the_water_is_that_of_iapws(temperature):
    kelvin = temperature + 273.15
    for salinity, state in (
        (0, IAPWS97(T=kelvin, P=0.3)),
        (35, SeaWater(T=kelvin, P=0.3, S=0.035, IF97=True)),
    ):
        cooling = cooling_water(salinity)
        found = cooling.heat_capacity(temperature), cooling.density(temperature)
        assert found == pytest.approx((state.cp, state.rho), rel=1e-6)


def test_hei_by_hand_in_sea_water():
    water = SeaWater(T=273.15 + 20 + 175 * 2260 / 4.19 / 8825 / 2, P=0.3, S=0.035, IF97=True)
    speed = 8825 / water.rho / (8310 * math.pi / 4 * 0.026**2)
    warmth = 0.01051 * 20 - 0.001506 * 1.5**1.39 + 0.7765
    k = 2854 * (1 - 0.00233 * 28) * 0.9 * warmth * 0.8075 * math.sqrt(speed) * 1.1
    rise = 175 * 2260 / water.cp / 8825
    steam = 20 + rise / (1 - math.exp(-k * 15510 / (1000 * water.cp * 8825)))
    unit = replace(UNIT, method=METHODS["hei at sea"], enhancement=1.1)
    point = rate(unit, **DUTY | {"water_inlet": 20})
    found = point.heat_transfer_coefficient, point.water_outlet, point.pressure
    assert found == pytest.approx((k, 20 + rise, saturation(steam)), rel=1e-6)


def test_the_built_in_curves_are_near_the_thesis_readings_of_the_chart():
    inlets = [22, 24, 26.3, 28, 30]
    zero_load = kernels.hei_zero_load_pressure(water_inlet=inlets)
    assert zero_load == pytest.approx([3.0895, 3.4776, 3.8955, 4.3283, 4.8567], rel=0.017)
    cutoff = kernels.hei_cutoff_pressure(water_inlet=inlets)
    assert cutoff == pytest.approx([3.7940, 4.1642, 4.5463, 4.9104, 5.4388], rel=0.017)


def test_the_built_in_curves_by_hand():
    # At 10 °C: 0.5008 + 2.039549 + 2.277566 + 10.27824, and 0.5752433 + 1.735162 + ... mbar.
    assert kernels.hei_zero_load_pressure(water_inlet=10) == pytest.approx(1.5096155)
    assert kernels.hei_cutoff_pressure(water_inlet=10) == pytest.approx(2.42072692)
    assert kernels.hei_zero_load_pressure(water_inlet=80) == pytest.approx(saturation(80))


def test_below_the_cutoff_the_pressure_is_straight_in_the_load():
    chart = HeiChart(water_inlets=[10, 20], zero_load_pressures=[1.6, 2.8], break_pressures=[3, 4])
    fixed_water = replace(HEI, chart=chart, salinity=None)
    duty = DUTY | {"water_inlet": 10, "steam_flow": [1e-9, 20, 40, 175]}
    point = rate(replace(UNIT, method=fixed_water), **duty)
    at_cutoff = 175 * (IAPWS97(P=0.003, x=0).T - 283.15) / (point.saturation_temperature[3] - 10)
    assert point.pressure[:3] == pytest.approx(1.6 + 1.4 * np.array([0, 20, 40]) / at_cutoff)
    beyond = DUTY | {"water_inlet": 25, "steam_flow": 20}
    built_in = replace(fixed_water, chart=None)
    assert rate(replace(UNIT, method=fixed_water), **beyond) == rate(
        replace(UNIT, method=built_in), **beyond
    )


@pytest.mark.parametrize(
    ("chart", "message"),
    [
        ({"zero_load_pressures": [1, 2.8]}, r"zero_load_pressures\[0\] = 1: must lie between"),
        ({"zero_load_pressures": [1.6, 3.9]}, r"zero_load_pressures\[1\] = 3.9: must lie between"),
        ({"break_pressures": [1.4, 4]}, "must exceed the pressure at no load"),
        ({"break_pressures": [3]}, "as long as water_inlets"),
        ({"water_inlets": [20, 10]}, "must ascend"),
    ],
)
def test_an_impossible_chart(chart, message):
    with pytest.raises(InputError, match=message):
        HeiChart(**{"water_inlets": [10, 20]} | chart)


@pytest.mark.filterwarnings("ignore:[^;]* is outside the usual range for real")
@each_method
def test_more_surface_never_raises_the_pressure(method):
    unit = replace(UNIT, method=method, area=np.geomspace(6000, 2e5, 80)[:, None, None])
    duty = {"steam_flow": np.linspace(5, 200, 14)[:, None], "water_inlet": [0, 10, 26.3, 40]}
    assert (np.diff(rate(unit, **DUTY | duty).pressure, axis=0) < 1e-12).all()


def test_more_surface_never_raises_a_vacuum_curve():
    point = hei.vacuum_curve(
        steam_flow=[10, 100, 189],
        water_flow=10500,
        water_inlet=26.3,
        area=np.geomspace(1e4, 2e5, 50)[:, None],
        heat_transfer_coefficient=2969,
        steam_enthalpy=2426.4,
    )
    assert (np.diff(point.pressure, axis=0) < 0).all()


def test_every_cell_of_the_metro_vickers_chart():
    (_, *temperatures), *rows = csv.reader((DATA / "metro-vickers.csv").read_text().splitlines())
    table = np.array(rows, dtype=float)
    found = kernels.metro_vickers_coefficient(
        water_speed=table[:, :1],
        water_temperature=np.array(temperatures, dtype=float),
        inner_diameter=22,
        outer_diameter=24,
        conductivity=1.163 * 90,
        air_cooler_share=0.1,
    )
    wall = 2 * 0.001 * 24 / (46 * 90)
    in_kilocalories = 1 / (1 / (0.85 * 0.974 * 0.9775 * table[:, 1:]) - 0.087e-4 + wall)
    np.testing.assert_allclose(found, 1.163 * in_kilocalories, rtol=1e-12)


def test_the_test_point_of_the_metro_vickers_draft():
    """The draft takes the nearest cell, 3.0 m/s and 50 °C, and λ = 16.2 as if in kcal/(m·h·K)."""
    tubes = {"inner_diameter": 22.4, "outer_diameter": 24, "conductivity": 16.2 * 1.163}
    k = kernels.metro_vickers_coefficient(
        **tubes, water_speed=3, water_temperature=50, air_cooler_share=0.15
    )
    area = math.pi * 0.024 * 13.91 * 20904
    steam = 45 + 200 * 543.1 / 45000 / (1 - math.exp(-k / 1.163 * area / 45e6))
    assert saturation(steam) / 98.0665 == pytest.approx(0.11498, abs=2e-5)


def test_metro_vickers_takes_the_mean_water_temperature():
    # 2.1 m/s lies on a row; the mean of 15 + 10.696/2 °C is 0.4457 of the way from 15 to 27.
    flow = 2.1 * 8310 * math.pi / 4 * 0.676
    duty = DUTY | {"water_flow": flow, "steam_flow": 175 * flow / 8825}
    chart = 0.85 * 0.974 * (1 - 0.225 * 0.15) * (3230 + 0.44567 * 210)
    k = 0.8075 / ((1 / chart - 0.087e-4) / 1.163 + 0.002 * 28 / (54 * 110))
    point = rate(replace(UNIT, method=METHODS["metro-vickers"]), **duty)
    assert point.heat_transfer_coefficient == pytest.approx(k, rel=1e-6)
    rise = point.water_outlet - 15
    assert point.terminal_difference == pytest.approx(rise / math.expm1(k * 15510 / 4190 / flow))


@pytest.mark.parametrize("j", [1, 2, 3])
def test_equation_9_3(j):
    unit = replace(UNIT, method=Guidelines(j=j))
    low, above, nominal = rate(unit, **DUTY | {"steam_flow": [35, 140, 175]}).terminal_difference
    assert (low, above) == pytest.approx((nominal * (0.65 + 0.2 * (j - 1)) / j, nominal * 0.8))


@pytest.mark.filterwarnings("ignore:[^;]* is outside the usual range for real")
@each_method
@given(steam=st.floats(20, 220), inlet=st.floats(0, 40), cleanliness=st.floats(0.3, 1))
def test_inferring_undoes_rating(method, steam, inlet, cleanliness):
    duty = DUTY | {"steam_flow": steam, "water_inlet": inlet}
    pressure = rate(replace(UNIT, method=method, cleanliness=cleanliness), **duty).pressure
    found = surfcond.infer_cleanliness(replace(UNIT, method=method), **duty, pressure=pressure)
    assert found == pytest.approx(cleanliness, rel=1e-9)


@each_method
@pytest.mark.parametrize("water", [{"water_flow": 16000}, {"tube_length": 9}])
@pytest.mark.parametrize(
    ("steam", "area"), [([1], [1]), ([1, 1], [1, 1]), ([3, 2], [1, 1]), ([4, 3, 3], [2, 3, 3])]
)
def test_rating_undoes_sizing(method, water, steam, area):
    brief = BRIEF | water | {"sections": len(steam), "steam_shares": steam, "area_shares": area}
    design = surfcond.size(**brief, pressure=6.5, method=method)
    flows = 350 * np.array(steam) / sum(steam)
    point = surfcond.rate_series(
        design.condensers,
        steam_flows=flows,
        water_flow=design.water_flow,
        water_inlet=20,
        enthalpy_drop=2260,
    )
    assert point.mean_pressure == pytest.approx(6.5, rel=1e-11)
    areas = np.array([unit.area for unit in design.condensers])
    assert areas == pytest.approx(design.total_area * np.array(area) / sum(area))
    assert [getattr(design, name) for name in water] == pytest.approx(list(water.values()))
    density = method.water.density(20 + 350 * 2260 / 4.19 / design.water_flow / 2)
    speed = design.water_flow / density / (design.tube_count * math.pi / 4 * 0.026**2)
    assert speed == pytest.approx(2, rel=1e-9)


@each_method
@pytest.mark.parametrize("steam", [3, 40, 300])
def test_bundles_of_any_method_hold_one_pressure(method, steam):
    units, flows, inlets = [UNIT, replace(UNIT, method=method)], [8825, 6000], [15, 12]
    point = surfcond.rate_bundles(
        units, steam_flow=steam, water_flows=flows, water_inlets=inlets, enthalpy_drop=2260
    )
    assert sum(point.steam_flows) == pytest.approx(steam)
    for unit, taken, flow, inlet in zip(units, point.steam_flows, flows, inlets, strict=True):
        duty = {"steam_flow": max(taken, 1e-9), "water_flow": flow, "water_inlet": inlet}
        own = rate(unit, **DUTY | duty).pressure
        assert own == pytest.approx(point.pressure, rel=1e-11) if taken else own >= point.pressure


def test_hei_size_is_the_sizing_of_any_method():
    brief = BRIEF | {"pressure": 6.5}
    general = surfcond.size(**brief, tube_length=14, method=METHODS["hei at sea"])
    own = hei.size(**brief, tube_length=14, material_factor=0.9, salinity=35)
    assert (own.area, own.water_flow, own.tube_length) == pytest.approx(
        (general.area, general.water_flow, 14), rel=1e-9
    )
    stated = hei.size(**brief, water_flow=16000, material_factor=0.9, heat_capacity=4, density=1025)
    assert stated.water_rise == pytest.approx(350 * 2260 / 4 / 16000)
    assert stated.tube_count == pytest.approx(16000 / 1025 / 2 / (math.pi / 4 * 0.026**2))
    k, mean = stated.heat_transfer_coefficient, stated.mean_temperature_difference
    assert stated.area == pytest.approx(350 * 2260e3 / (k * mean))


def test_a_design_that_hei_does_not_stand_behind():
    brief = BRIEF | {"water_flow": 30000, "method": HEI}
    with pytest.warns(RangeWarning, match=r"terminal difference 2\.\d+ K is below 2.78 K"):
        surfcond.size(**brief, pressure=4)
    with pytest.warns(RangeWarning, match="below the cut-off.*kPa more than the pressure asked"):
        surfcond.size(**brief | {"water_inlet": 2}, pressure=1.8)


@each_method
def test_a_method_pickles_without_its_caches(method):
    unit = replace(UNIT, method=method)
    point = rate(unit, **DUTY)
    assert b"_arguments" not in pickle.dumps(unit)
    assert rate(pickle.loads(pickle.dumps(unit)), **DUTY) == point


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(UNIT, method="hei"), r"must be surfcond.Guidelines\(\)"),
        (lambda: Guidelines(j=0.5), "j = 0.5"),
        (lambda: Guidelines(salinity=35000), "at most 120 g/kg"),
        (lambda: replace(UNIT, method=replace(HEI, outer_diameter=25)), "exceed the inner"),
        (
            lambda: surfcond.size(
                **BRIEF, pressure=6, water_flow=16000, method=replace(HEI, outer_diameter=27)
            ),
            "the method has outer_diameter = 27",
        ),
        (
            lambda: surfcond.size(**BRIEF, pressure=6, water_flow=16000, steam_shares=[1, 2]),
            "one number for each of the 1 sections",
        ),
    ],
)
def test_impossible_input(call, message):
    with pytest.raises(InputError, match=message):
        call()


@pytest.mark.parametrize(("inside", "beyond"), [(0.41, 0.39), (3.59, 3.61)])
def test_metro_vickers_warns_beyond_the_speeds_of_its_chart(inside, beyond):
    unit, flow_per_speed = replace(UNIT, method=METHODS["metro-vickers"]), 8310 * math.pi * 0.169
    rate(unit, **DUTY | {"water_flow": inside * flow_per_speed})
    with pytest.warns(RangeWarning, match=r"0\.4 to 3\.6 m/s"):
        rate(unit, **DUTY | {"water_flow": beyond * flow_per_speed})


def test_wet_steam_by_the_lever_rule():
    state = IAPWS97(T=303.15, x=0.5)
    assert water.wet_steam_volume(30, 0.5) == pytest.approx(state.v, rel=1e-7)
    assert water.dryness(30, np.array([state.h - IAPWS97(T=303.15, x=0).h, 2600])) == pytest.approx(
        [0.5, 1]
    )
    liquid = IAPWS97(T=303.65, x=0).h
    assert water.condensate_enthalpy(np.array([30.5])) == pytest.approx([liquid], rel=1e-5)


def test_the_defaults_of_the_methods():
    assert (Hei(outer_diameter=28, material_factor=1).salinity, Guidelines().salinity) == (0, None)
    assert cooling_water(0).density(95) == cooling_water(0).density(80)


def test_the_guidelines_end_at_2_5_metres_a_second():
    with pytest.warns(RangeWarning, match=r"2\.55 m/s is outside"):
        rate(UNIT, **DUTY | {"water_flow": 2.55 * 8310 * math.pi * 0.169})


def test_the_metro_vickers_chart_between_its_speeds_and_beyond_them():
    speeds = [0.3, 0.4, 0.5, 0.6, 3.6, 4]
    k = kernels.metro_vickers_coefficient(
        water_speed=speeds,
        water_temperature=5,
        inner_diameter=22,
        outer_diameter=22,
        conductivity=100,
        air_cooler_share=0,
    )
    charted = 1 / (0.85 * 0.974 * (1.163 / k + 0.087e-4))
    assert charted[:4] == pytest.approx([800, 800, 1030, 1260])
    assert k[-1] == k[-2]
