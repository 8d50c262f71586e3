import json
from pathlib import Path

import pytest
from iapws import IAPWS97, SeaWater

from support import DATA, csv_rows, holds

FIELD = DATA / "field"
RATED = ("water_flow = 8825", "water_flow = 8825\nwater_inlet = 15", "plugged_tubes = 200", "")


def curves(command, case):
    outcome = command("curves", case, "--format", "csv")
    assert outcome.status == 0, outcome.err
    rows = [row for row in csv_rows(outcome.out) if row["pressure_kpa"]]
    keys = ("section", "water_inlet_c", "steam_flow_kg_s")
    return {tuple(float(row[key]) for key in keys): float(row["pressure_kpa"]) for row in rows}


def written(text):
    Path("case.toml").write_text(text, encoding="utf-8")
    return "case.toml"


def values(command, case):
    outcome = command("design", case, "--format", "json")
    assert (outcome.status, outcome.err) == (0, "")
    return json.loads(outcome.out)["variants"][0]["values"]


@pytest.mark.parametrize(
    "edits",
    [
        ("pressure = 4.4", "steam_temperature = 30.64"),
        ("water_flow = 8825", "water_outlet = 25.7"),
        ("steam_flow = 175", 'heat_load = "395.5 MW"'),
        ("enthalpy_drop = 2260", 'heat_load = "395.5 MW"'),
        ("steam_flow = 175", "steam_flow = 160\nauxiliary_steam_flow = 15"),
        ("enthalpy_drop = 2260", "steam_enthalpy = 2388.5"),
    ],
)
def test_example_1_stated_in_other_ways(edits, form):
    printed = {"area": 15510, "steam_flow": 175, "water_flow": 8825, "pressure": 4.4}
    holds(form("one-section", *edits)[0], printed | {"condensate_enthalpy": 128.5}, 0.003)


def test_the_mean_enthalpy_of_two_turbines(form):
    steam = ("steam_flow = 175", "steam_flow = 160\nauxiliary_steam_flow = 15")
    heat = ("enthalpy_drop = 2260", "steam_enthalpy = 2380\nauxiliary_enthalpy = 2555")
    (found,) = form("one-section", *steam, *heat)
    drop = (160 * 2380 + 15 * 2555) / 175 - IAPWS97(P=0.0044, x=0).h
    expected = {"steam_enthalpy": 2395, "enthalpy_drop": drop, "heat_load": 175 * drop}
    holds(found, expected | {"main_steam_flow": 160, "auxiliary_steam_flow": 15}, 1e-6)


@pytest.mark.parametrize(
    ("kind", "drop"), [("non-reheat", 2225), ("reheat", 2325), ("nuclear", 2225)]
)
def test_the_enthalpy_drops_of_section_5_2(kind, drop, form):
    (found,) = form("one-section", "enthalpy_drop = 2260", f'turbine_type = "{kind}"')
    assert found["enthalpy_drop"] == drop


def test_an_existing_condenser_gets_table_4(form):
    (found,) = form("plant", *RATED)
    printed = {"heat_transfer_coefficient": 2745, "terminal_difference": 4.94, "pressure": 4.4}
    holds(found, printed | {"water_speed": 2}, 0.003)
    part_load = (
        "steam_flow = 175",
        "steam_flow = 100",
        "passes = 2",
        "passes = 2\nnominal_steam_flow = 175",
    )
    holds(form("plant", *RATED, *part_load)[0], {"terminal_difference": 3.02}, 0.003)


def test_a_stated_pressure_stands_beside_the_rated_one(form):
    (found,) = form("plant", *RATED, "steam_flow = 175", "steam_flow = 175\npressure = 4.4")
    holds(found, {"implied_cleanliness": 0.8075, "stated_pressure": 4.4}, 0.003)
    assert found["excess_pressure"] == pytest.approx(4.4 - found["pressure"])


def test_sea_water_is_as_each_method_has_it(form):
    sea = ("passes = 2", 'passes = 2\nwater = "sea"')
    (kept,) = form("one-section", *sea, '"cuni5"', '"cuni30"')
    assert kept["water_properties"] == "4.19 kJ/(kg·K), 1000 kg/m³"
    (salted,) = form("one-section", "passes = 2", "passes = 2\nsalinity = 35")
    state = SeaWater(T=273.15 + 20.35, P=0.3, S=0.035, IF97=True)
    assert salted["water_rise"] == pytest.approx(175 * 2260 / state.cp / 8825, rel=1e-5)
    assert "35 g/kg" in salted["water_properties"]
    (by_hei,) = form("hei", *sea, "water_flow = 10500", 'water_flow = "10.5 m3/s"')
    density = SeaWater(T=299.45, P=0.3, S=0.035, IF97=True).rho
    assert by_hei["water_flow"] == pytest.approx(10.5 * density, rel=1e-6)
    assert "35 g/kg" in by_hei["water_properties"]


@pytest.mark.parametrize("method", ["guidelines", "hei", "metro-vickers"])
@pytest.mark.parametrize("sections", ["", "sections = 2", "[[section]]"])
def test_design_and_curves_agree(method, sections, command):
    shares = [0.6, 0.4] if sections == "[[section]]" else [0.5, 0.5] if sections else [1]
    tables = "".join(f"[[section]]\nsteam_share = {s}\n" for s in shares if sections[:1] == "[")
    cleanliness = "[hei]\ncleanliness = 0.85" if method == "hei" else "surface_factor = 0.85"
    case = written(f"""format = 1
        method = "{method}"
        duty = {{ steam_flow = 60, steam_enthalpy = 2400, pressure = 8, water_inlet = 27 }}
        curves = {{ steam_flows = [60], water_inlets = [27] }}
        {tables}
        [condenser]
        {"" if tables else sections}
        passes = 1
        water_speed = 1.9
        tube_length = 9
        outer_diameter = 25
        wall = 1
        material = "admiralty"
        {cleanliness}
    """)
    assert values(command, case)["tube_length"] == pytest.approx(9)
    points = curves(command, case).values()
    mean = sum(share * pressure for share, pressure in zip(shares, points, strict=True))
    # HEI's curves move the enthalpy drop with the mean pressure, which is the design's here.
    assert mean == pytest.approx(8, rel=1e-8)


def test_sections_that_differ_in_size_and_steam(command):
    """The second is example 2's, whose table 8 has 4.37 kPa at 150 kg/s and 20.1 °C."""
    case = written("""format = 1
        duty = { enthalpy_drop = 2250, water_inlet = 12.455, water_flow = 15800 }
        condenser = { inner_diameter = 26, passes = 1, cleanliness = 0.8075, tube_count = 15670 }
        curves = { steam_flows = [375], water_inlets = [12.455] }
        section = [{ area = 20000, steam_flow = 262.5 }, { area = 15840, steam_flow = 175 }]
    """)
    assert curves(command, case)[2, 12.455, 375] == pytest.approx(4.37, rel=0.005)
    found = values(command, case)
    weighted = 0.6 * found["section_1.pressure"] + 0.4 * found["section_2.pressure"]
    holds(found, {"steam_flow": 437.5, "section_1.area": 20000, "pressure": weighted}, 1e-12)


def test_hei_at_low_load_is_that_of_thermosyspro(command):
    found = curves(command, FIELD / "hei-low-load.toml")
    expected = [1.60, 1.89, 2.06, 2.63, 4.25, 5.13, 5.75, 7.21]
    # ThermoSysPro takes k from the standard's tables, which the fit follows within about 1 %.
    assert list(found.values()) == pytest.approx(expected, rel=0.007)


def test_a_close_approach_warns_and_is_rated_as_sized(command):
    case = FIELD / "hei-close-approach.toml"
    assert "1.25 K is below 2.78 K" in command("design", case).err
    assert curves(command, case)[1, 26.3, 189.31] == pytest.approx(6.4)


def test_a_chart_takes_the_place_of_the_built_in_curves(command, saved):
    case = saved("hei", "steam_flows = [10,", "steam_flows = [1e-6, 10,")
    assert curves(command, case)[1, 24, 1e-6] == pytest.approx(3.4776)


@pytest.mark.parametrize(
    ("edits", "advice"),
    [
        (("= 28 ", "= 18 ", "= 26 ", "= 16 "), "a tube bore of at least 17 mm"),
        (("= 28 ", "= 21 ", "= 26 ", "= 19 "), "at least 22 to 23 mm in larger condensers"),
        (('"cuni5"', '"brass"\npolluted = true'), "allows for brass in polluted water, 0 to 1.5"),
        (("passes = 2", "passes = 2\nair_cooler_share = 0.15"), "10.2.2 advises, 0.08 to 0.1"),
        (("count = 2", "count = 1"), "at least two ejectors"),
    ],
)
def test_the_advice_of_the_guidelines(edits, advice, command, saved):
    assert advice in command("design", saved("one-section", *edits)).err


@pytest.mark.parametrize(
    ("edits", "message"),
    [
        (("pressure = 4.4", "pressure = 4.4\nsteam_temperature = 30"), "give only one"),
        (("water_flow = 8825", "water_outlet = 14"), "must be above water_inlet"),
        (("steam_flow = 175", "heat_load = 4e5\nauxiliary_steam_flow = 5"), "leave out auxiliary"),
        (("[ejectors]", "[[section]]\nsteam_share = 0.5\n[ejectors]"), "add up to 1, not 0.5"),
        (("[ejectors]", "[[section]]\nsteam_flow = 90\n[ejectors]"), "add up to 175, not 90"),
        (
            ("[ejectors]", "sections = 2\n[[section]]\nsteam_share = 1\n[ejectors]"),
            "are 1 [[section]]",
        ),
    ],
)
def test_a_duty_that_contradicts_itself(edits, message, refused, saved):
    assert message in refused("design", saved("one-section", *edits))


def test_plugged_tubes_as_a_share(form, command, saved):
    (found,) = form("plant", *RATED[:2], "plugged_tubes = 200", 'plugged_tubes = "10 %"')
    holds(found, {"tube_count": 0.9 * 16620, "area": 0.9 * 15510}, 1e-12)
    bare = saved("plant", *RATED[:2], "plugged_tubes = 200", "plugged_tubes = 0.1")
    assert "less than one tube" in command("design", bare).err


def test_a_rated_pressure_unlike_a_real_one_is_noticed(command, saved):
    case = saved("plant", "water_flow = 8825", "water_flow = 4500\nwater_inlet = 45")
    assert "is above the 25 kPa of real condensers" in command("design", case).err


def test_curves_state_the_area_as_it_was_given(command, saved):
    case = saved("plant", "area = 15510", 'area = "167000 ft2"', *RATED[2:])
    assert "167000 ft² as given" in command("curves", case, "--units", "us").out
    assert "15515 m² as given" in command("curves", case).out


def test_the_limit_on_the_points_of_curves(refused, saved):
    lists = f"[curves]\nsteam_flows = {[*range(1, 176)]}\nwater_inlets = {[*range(40)]}\n"
    lists += f"water_flows = {[*range(15000, 15015)]}\n"
    text = saved("two-sections").read_text(encoding="utf-8").partition("[curves]")[0]
    assert f"have {175 * 40 * 15 * 2} points" in refused("curves", written(text + lists))


def test_a_stated_outlet_is_reached_in_sea_water(form):
    edits = ("water_flow = 8825", "water_outlet = 25.7", "passes = 2", "passes = 2\nsalinity = 35")
    assert form("one-section", *edits)[0]["water_outlet"] == pytest.approx(25.7, abs=1e-6)
