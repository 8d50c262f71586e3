"""A data sheet as it is printed, sea water, and the remarks that ordinary forms must not draw."""

import tomllib
from math import exp, log, pi, sqrt

import pytest
from iapws import IAPWS97, SeaWater

import surfcond
from support import DATA, holds
from surfcond import InputError, RangeWarning
from surfcond.plant.design.functions import form_of

pytestmark = pytest.mark.filterwarnings("error::surfcond.RangeWarning")

GPM = 3.785411784e-3 / 60  # m³/s
STEAM_LINES = {"steam_flow", "enthalpy_drop", "cooling_ratio", "condensate_enthalpy"}
SIZING = {"tube_count": None, "tube_length": None, "water_speed": 1.8}
BY_CHART = {"method": "metro-vickers", "hei": None}
CHART_TUBES = {"material": "304", "cleanliness": 0.9}


def field(name, **changes):
    """A field case with keys changed in its tables; None removes one."""
    case = tomllib.loads((DATA / "field" / f"{name}.toml").read_text(encoding="utf-8"))
    for table, keys in changes.items():
        if isinstance(keys, dict):
            keys = {k: v for k, v in (case.get(table, {}) | keys).items() if v is not None}
        case[table] = keys
    return {table: keys for table, keys in case.items() if keys is not None}


def design(name, **changes):
    summary = surfcond.design(field(name, **changes)).summary
    return {key: value for key, value in summary.items() if isinstance(value, int | float)}


def sources(case):
    return {row["name"]: row["source"] for row in surfcond.design(case).rows.to_pylist()}


def sea_water(temperature):
    return SeaWater(T=273.15 + temperature, P=0.3, S=0.035, IF97=True)


def test_the_data_sheet_from_the_command(command):
    outcome = command("design", DATA / "field" / "data-sheet.toml")
    assert (outcome.status, outcome.err) == (0, "")
    assert "alloy 304" in outcome.out
    found = design("data-sheet")
    assert found["area"] == pytest.approx(pi * 0.025 * 12 * 20000)
    assert found["pressure"] == pytest.approx(7.00, abs=0.005)
    assert not STEAM_LINES & found.keys()
    assert sources(field("data-sheet"))["area"] == "π·d_o·l·N"


def test_an_american_data_sheet_by_hand():
    tubes = {"outer_diameter": "1 in", "wall": "22 BWG", "tube_length": "36 ft", "passes": 2}
    duty = {"heat_load": "900 MMBtu/h", "water_inlet": "68 degF", "water_flow": "100000 gpm"}
    found = design(
        "data-sheet",
        duty=duty,
        condenser=tubes | {"tube_count": 13000},
        hei={"material": "UNS S44660 (Sea-Cure)"},
    )
    area, flow, heat = pi * 0.0254 * 36 * 0.3048 * 13000, 1e8 * GPM, 900 * 293.071
    water = IAPWS97(T=298.15, P=0.3)
    speed = flow / water.rho / (6500 * pi / 4 * (0.944 * 0.0254) ** 2)
    warmth = 0.01051 * 20 - 0.001506 * 1.5**1.39 + 0.7765
    k = 2854 * (1 - 0.00233 * 25.4) * 0.886 * warmth * 0.85 * sqrt(speed)
    steam = 20 + heat / (flow * water.cp) / (1 - exp(-k * area / (1000 * flow * water.cp)))
    holds(found, {"area": area, "heat_load": heat, "saturation_temperature": steam}, 5e-4)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"duty": {"heat_load": "30 Gcal/h", "water_inlet": 12}, "condenser": {"tube_length": 2.5}},
        {"duty": {"water_flow": None, "water_outlet": 35, "pressure": 7.2}},
        {"duty": {"pressure": 7}, "condenser": SIZING},
        {"duty": {"pressure": 7}, "condenser": SIZING | CHART_TUBES, **BY_CHART},
        {"condenser": CHART_TUBES | {"sections": 2}, **BY_CHART},
        {
            "duty": {"pressure": 7.5},
            "condenser": SIZING,
            "section": [{"steam_share": 0.55}, {"steam_share": 0.45}],
        },
    ],
)
def test_what_a_heat_load_alone_gives_holds_for_any_enthalpy(changes):
    """Each line is the same with a drop of 1900 and of 2600 kJ/kg; the rest is left out."""
    alone = design("data-sheet", **changes)
    low, high = (
        design("data-sheet", **changes | {"duty": changes.get("duty", {}) | {"enthalpy_drop": h}})
        for h in (1900, 2600)
    )
    for other in (low, high):
        assert alone == pytest.approx({name: other[name] for name in alone}, rel=1e-9)
    thermal = ("pressure", "area", "terminal_difference", "heat_transfer_coefficient", "heat_load")
    assert {n for n in low if n.rpartition(".")[2] in thermal} <= alone.keys()


@pytest.mark.parametrize(
    "changes",
    [
        {"method": "guidelines", "condenser": {"cleanliness": 0.8}},
        {"duty": {"water_flow": None, "cooling_ratio": 100}},
        {"section": [{"steam_flow": 70}, {"steam_flow": 74.7}]},
        *(
            {"duty": {"pressure": 7}, "condenser": SIZING, "hei": part}
            for part in (
                {"air": {"inlets": 2}},
                {"hotwell": {"width": 4}},
                {"bundle": {"gap": 7, "gaps": 64, "instability": 3.3}},
            )
        ),
        *(
            {"duty": {"pressure": 7}, "condenser": SIZING | CHART_TUBES, **BY_CHART, **part}
            for part in (
                {"ejectors": {"count": 2}},
                {"steam_passages": {"gaps": 300, "pitch": 32, "specific_volume": 19}},
            )
        ),
    ],
)
def test_what_needs_the_steam_flow_says_so(changes):
    with pytest.raises(InputError, match=r"needs the steam flow.*add steam_flow, enthalpy_drop"):
        design("data-sheet", **changes)


@pytest.mark.parametrize("nominal", [{}, {"nominal_steam_flow": 140}])
def test_curves_need_the_steam_flow(nominal):
    with pytest.raises(InputError, match="needs the steam flow"):
        surfcond.curves(field("data-sheet", condenser=nominal))


def test_the_area_of_each_section_and_of_a_plugged_condenser():
    sections = [{"tube_count": 21000}, {"area": 19000}]
    found = design("data-sheet", duty={"heat_load": "600 MW"}, section=sections)
    holds(found, {"section_1.area": pi * 0.025 * 12 * 21000, "section_2.area": 19000}, 1e-12)
    plugged = design("data-sheet", condenser={"plugged_tubes": 1000})
    assert plugged["area"] == pytest.approx(pi * 0.025 * 12 * 19000)


@pytest.mark.parametrize("share", [0.951, 1.049])
def test_a_printed_area_that_fits_the_tubes_is_taken(share):
    assert design("data-sheet", condenser={"area": 18850 * share})["area"] == 18850 * share


@pytest.mark.parametrize("share", [0.949, 1.051])
def test_a_printed_area_that_does_not_fit_the_tubes_is_noticed(share):
    with pytest.warns(RangeWarning, match="is used, but the tubes' .* give 18850 m²"):
        design("data-sheet", condenser={"area": 18850 * share})


def test_a_sheet_with_its_pressure_and_speed_is_rated():
    with pytest.warns(RangeWarning, match="^condenser.water_speed has no effect"):
        found = design("data-sheet", duty={"pressure": 7}, condenser={"water_speed": 1.8})
    holds(found, {"area": 18850, "implied_cleanliness": 0.85}, 1e-3)


def test_tubes_that_give_no_area():
    with pytest.raises(InputError, match=r"needs area under \[condenser\], or tube_length"):
        design("data-sheet", condenser={"tube_length": None})
    with pytest.raises(InputError, match="tube_length = -12"):
        design("data-sheet", condenser={"tube_length": -12})
    with pytest.warns(RangeWarning, match="tube length 39 m.*perhaps it is in ft"):
        design("data-sheet", condenser={"tube_length": 39})


def test_hei_is_silent_up_to_three_metres_a_second(command):
    assert command("design", DATA / "field" / "hei-speed.toml").err == ""
    assert 2.99 < design("hei-speed", duty={"water_flow": 17230})["water_speed"] < 3
    with pytest.warns(RangeWarning, match="1 to 3 m/s"):
        design("hei-speed", duty={"water_flow": 17300})


def test_clean_tubes_by_metro_vickers(command):
    outcome = command("design", DATA / "field" / "metro-vickers-clean.toml")
    assert (outcome.err, outcome.out.count("β = 1 is not HEI's clean")) == ("", 1)
    found = design("metro-vickers-clean")
    holds(found, {"heat_transfer_coefficient": 3001, "hei_clean_coefficient": 3627}, 2e-4)
    # The k that the stated pressure needs, over that of β = 1.
    steam, rise = IAPWS97(P=0.004902, x=0).T - 293.15, 108.38 * 2300 / (4.19 * 6950)
    needed = 4190 * 6950 / 9000 * log(steam / (steam - rise))
    assert found["implied_cleanliness"] == pytest.approx(needed / 3001, rel=1e-3)


@pytest.mark.parametrize("beta", [1, 0.7])
def test_a_pressure_well_below_that_of_clean_tubes_is_still_noticed(beta):
    """The pressures need 1.005, 1.09 and 1.11 times 3001 and 3627 W/(m²·K)."""

    def at(k):
        steam = 20 + 8.560 / (1 - exp(-k * 9000 / (4190 * 6950)))
        duty = {"pressure": None, "steam_temperature": steam}
        return design("metro-vickers-clean", duty=duty, condenser={"cleanliness": beta})

    assert at(1.005 * 3001)["implied_cleanliness"] > 1 < at(1.09 * 3627)["implied_cleanliness"]
    with pytest.warns(RangeWarning, match="lower than any cleanliness"):
        assert "implied_cleanliness" not in at(1.11 * 3627)


def test_heis_clean_coefficient_says_when_it_is_beyond_its_range():
    slow = field("metro-vickers-clean", duty={"water_flow": 3300, "pressure": None})
    assert sources(slow)["hei_clean_coefficient"] == "HEI 4.13, extended"
    assert sources(field("metro-vickers-clean"))["hei_clean_coefficient"] == "HEI 4.13"


@pytest.mark.parametrize(
    ("tubes", "duty", "marked"),
    [
        ({}, {}, False),
        ({"outer_diameter": 30, "inner_diameter": 28}, {}, True),
        ({}, {"water_inlet": 33, "pressure": 11}, True),
    ],
)
def test_the_end_of_table_1_is_marked_on_its_own_lines(tubes, duty, marked):
    case = tomllib.loads(surfcond.example("one-section"))
    case["condenser"] |= tubes
    case["duty"] |= duty
    found = sources(case)
    expected = ("table 1, extended", "6.1, outside table 1") if marked else ("table 1", "6.1")
    assert (found["friction_multiplier"], found["hydraulic_resistance"]) == expected


@pytest.mark.parametrize("sea", [{"water": "sea"}, {"salinity": 35}])
def test_metro_vickers_in_sea_water(sea):
    found = design("metro-vickers-clean", duty={"pressure": None}, condenser=sea)
    water = sea_water(24.5)
    speed = 6950 / water.rho / (5970 * pi / 4 * 0.028**2)
    holds(found, {"water_rise": 108.38 * 2300 / (6950 * water.cp), "water_speed": speed}, 5e-5)
    by_hei = 3627 * sqrt(IAPWS97(T=297.45, P=0.3).rho / water.rho)
    assert found["hei_clean_coefficient"] == pytest.approx(by_hei, rel=2e-4)


@pytest.mark.parametrize(
    "method",
    [
        {"method": "guidelines"},
        {"method": "metro-vickers", "outer_diameter": 24, "material": "304"},
        {"method": "hei", "outer_diameter": 24, "material": "304"},
        {"method": "hei", "outer_diameter": 24, "conductivity": 15},
        {"method": "hei", "outer_diameter": 24, "material_factor": 0.8},
    ],
)
def test_a_bundle_in_sea_water(method):
    bundle = {"area": 4848, "tube_count": 8080, "inner_diameter": 22, "passes": 2}
    bundle |= {"cleanliness": 0.9, "nominal_steam_flow": 60, "salinity": 35}
    bundle |= {"water_flow": "3 m3/s", "water_inlet": 8}
    case = {"duty": {"steam_flow": 60, "enthalpy_drop": 2300}, "bundle": [bundle | method]}
    found = form_of("bundles", case, "si").summary
    flow, mean = 3 * sea_water(8).rho, sea_water(13.5)
    assert found["bundle_1.water_outlet"] - 8 == pytest.approx(138000 / flow / mean.cp, rel=1e-4)
    speed = flow / mean.rho / (4040 * pi / 4 * 0.022**2)
    assert found["bundle_1.water_speed"] == pytest.approx(speed, rel=1e-4)


def test_a_bundle_that_is_shut_off_has_no_speed():
    case = tomllib.loads(surfcond.example("bundles"))
    case["bundle"][1]["water_flow"], case["duty"]["steam_flow"] = 0, 60
    assert set(form_of("bundles", case, "si").summary["bundle_2.water_speed"]) == {0}


def test_an_hei_design_has_fresh_water_unless_it_is_told():
    found = design("data-sheet", duty={"pressure": 7}, condenser=SIZING)
    rise = 280 * 1163 / (56000 / 3.6 * IAPWS97(T=305.65, P=0.3).cp)
    assert found["water_rise"] == pytest.approx(rise, rel=2e-5)


def test_gallons_of_sea_water_on_a_form_and_in_curves():
    duty = {"water_flow": 15000, "enthalpy_drop": 2200}
    case = field("data-sheet", duty=duty, condenser={"water": "sea"})
    gallons = 15000 / sea_water(30).rho / GPM
    assert surfcond.design(case, units="us").summary["water_flow"] == pytest.approx(gallons, 1e-5)
    case["curves"] = {"steam_flows": [140], "water_inlets": [30]}
    for listed in ({}, {"water_flows": [f"{gallons} gpm"]}):
        case["curves"] |= listed
        (shown,) = surfcond.curves(case, units="us").rows["water_flow_gpm"].to_pylist()
        (by_mass,) = surfcond.curves(case).rows["water_flow_kg_s"].to_pylist()
        assert (shown, by_mass) == pytest.approx((gallons, 15000), rel=1e-5)
