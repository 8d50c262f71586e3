"""Halves, sections, the turbine and the lost energy."""

import random
from datetime import timedelta
from pathlib import Path

import pytest
from iapws import IAPWS97, SeaWater

import surfcond
from plant.monitoring.plants import CONDENSER, NORM, START, at_hours, case, table
from surfcond._io.reading import csv_file
from surfcond.plant.monitoring.summary import durations

HALVES = {
    "time": None,
    "water_flow": '{ name = ["wa", "wb"], unit = "kg/s" }',
    "water_inlet": '["ia", "ib"]',
    "water_outlet": '["oa", "ob"]',
}
# Example 7 of the guidelines.
TWO_SECTIONS = """format = 1
[duty]
steam_flow = 350
enthalpy_drop = 2250
water_flow = 15800
[condenser]
sections = 2
area = 15840
tube_count = 15670
inner_diameter = 26
passes = 1
cleanliness = 0.8075
"""
TURBINE = "[turbine]\nloads = [300, 150, 200]\nsteam_flows = [175, 95, 115]\n"
POWER = "[turbine]\npower_per_kpa = 2000\n"


@pytest.mark.parametrize(
    ("cells", "flag", "counts"),
    [
        ((4400, 4425, 14, 16, 25.2, 26.2), None, True),
        ((4400, 4425, 13.5, 16.5, 25.7, 25.7), "water_inlet columns disagree", True),
        ((3000, 5825, 15, 15, 25.7, 25.7), "water_flow columns disagree", True),
        ((4400, 4425, 15, -9999, 25.7, 25.7), "water_inlet impossible", True),
        ((4400, 4425, "", 15, 25.7, 25.7), "water_inlet missing", True),
        ((4400, "", 15, 15, 25.7, 25.7), "water_flow missing", True),
        ((12000, -3175, 15, 15, 25.7, 25.7), "water_flow impossible", True),
        ((8830, -5, 15, 15, 25.7, 25.7), "a half out of service", False),
        ((4400, 4425, 15, 15, 36, 15.4), "a half out of service", False),
    ],
)
def test_halves(cells, flag, counts, judged):
    (row,) = judged(case(**HALVES), table("steam,p,wa,wb,ia,ib,oa,ob", (175, 5, *cells))).rows
    assert (row["flag"] and row["flag"].split(";")[0], row["evaluated"]) == (flag, counts)
    assert row["water_inlet_c"] == 15
    assert row["water_flow_kg_s"] == pytest.approx(8825, rel=1e-3)


def test_each_column_has_its_own_unit(judged):
    columns = {
        "steam_flow": '[{ name = "main", unit = "t/h" }, "auxiliary"]',
        "pressure": '["p (mbar)", { name = 5, unit = "Pa" }]',
    }
    log = table("main,auxiliary,in,p (mbar),", (594, 10, 15, 49, 5100))
    (row,) = judged(case(time=None, **columns), log).rows
    assert (row["steam_flow_kg_s"], row["pressure_kpa"], row["flag"]) == (175, 5, None)


def test_units_in_a_row_of_their_own_and_in_cells(judged):
    log = "steam;in;p\nт/ч;°С;мбар\n630;15;50\n175 kg/s;59 °F;5,0 кПа\n630 (est);15;50 м\n"
    first, second, third = judged(case(time=None), log).rows
    assert (first["steam_flow_kg_s"], first["pressure_kpa"]) == (175, 5)
    assert second == first | {"row": 2}
    assert third["flag"] == "steam_flow not a number; pressure not a number"


@pytest.mark.parametrize("name", ["steam_t_h", "Steam flow t/h", "Steam [t/h] A", "D (т/ч)"])
def test_a_unit_in_a_name(name, judged):
    result = judged(case(time=None, steam_flow=name, water_inlet="T_K"), f"{name},T_K,p\n630,15,5")
    assert (result.rows[0]["steam_flow_kg_s"], result.rows[0]["water_inlet_c"]) == (175, 15)
    assert not result.summary["warnings"]


def test_a_header_unit_that_cannot_be_used_is_named(judged):
    result = judged(case(time=None, steam_flow="D (Mlb/hr)"), "D (Mlb/hr),in,p\n139,15,5")
    assert "has 'Mlb/hr', which is no known unit of steam_flow" in result.err


def test_a_volume_of_sea_water(judged):
    sea = case(condenser=CONDENSER + 'water = "sea"', time=None, water_flow="w, m3/s")
    (row,) = judged(sea, 'steam,"w, m3/s",in,p\n175,8.5,15,5\n').rows
    density = SeaWater(T=288.15, P=0.101325, S=0.035).rho
    assert row["water_flow_kg_s"] == pytest.approx(8.5 * density, rel=2e-4)
    (row,) = judged(sea, 'steam,"w, m3/s",in,p\n175,8.5,15,5\n', "--units", "us").rows
    assert row["water_flow_gpm"] == pytest.approx(8.5 * 60 / 0.003785411784, abs=0.1)


def test_a_mass_of_sea_water_is_shown_by_its_own_volume(judged):
    sea = case(condenser=CONDENSER + 'water = "sea"', time=None, water_flow="w")
    (row,) = judged(sea, "steam,w,in,p\n175,8825,15,5\n", "--units", "us").rows
    volume = 8825 / SeaWater(T=288.15, P=0.101325, S=0.035).rho
    assert row["water_flow_gpm"] == pytest.approx(volume * 60 / 0.003785411784, rel=2e-4)


def test_the_steam_enthalpy_takes_each_rows_condensate(judged):
    stated = CONDENSER.replace("enthalpy_drop = 2260", "steam_enthalpy = 2400")
    plant = case(condenser=stated, time=None, steam_flow=None, water_outlet="out")
    (row,) = judged(plant, "in,out,p\n15,25,7\n").rows
    drop = 2400 - IAPWS97(P=0.007, x=0).h
    assert row["steam_flow_kg_s"] == pytest.approx(8825 * 4.19 * 10 / drop, abs=2e-3)


def test_two_sections(judged):
    plant = case(condenser=TWO_SECTIONS, time=None, pressure='[["1a", "1b"], "2"]')
    result = judged(plant, "steam,in,1a,1b,2\n350,15,3.66,3.86,6\n", "--plot", "trend.svg")
    (row,), (clean, fouled) = result.rows, result.summary["sections"]
    # The guidelines' table for example 7 has 3.76 and 5.04 kPa.
    norms = [row[f"section_{number}_expected_pressure_kpa"] for number in (1, 2)]
    assert norms == pytest.approx([3.76, 5.04], abs=0.006)
    assert row["section_1_water_outlet_c"] == pytest.approx(
        15 + 175 * 2250 / 15800 / 4.19, abs=1e-3
    )
    assert row["pressure_kpa"] == 4.88
    assert clean["cleanliness"]["mean"] == pytest.approx(0.8075, abs=0.003)
    assert fouled["excess_pressure"]["mean"] == pytest.approx(0.96, abs=0.006)
    assert "Section 2" in result.err
    assert "Section 2" in Path("trend.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("steam", "split"), [('["a", "b"]', [175, 175]), ('[["a"], ["b"]]', [200, 150])]
)
def test_steam_is_summed_unless_inner_lists_give_it_by_section(steam, split, judged):
    plant = case(condenser=TWO_SECTIONS, time=None, steam_flow=steam, pressure='["1", "2"]')
    (row,) = judged(plant, "a,b,in,1,2\n200,150,15,4,5\n").rows
    assert [row[f"section_{number}_steam_flow_kg_s"] for number in (1, 2)] == split
    assert row["pressure_kpa"] == pytest.approx((4 * split[0] + 5 * split[1]) / 350, abs=1e-4)


@pytest.mark.parametrize("method", ["guidelines", "hei", "metro-vickers"])
def test_unequal_sections_by_any_method_give_their_cleanliness_back(method, judged):
    tubes = {"inner_diameter": 26, "passes": 1, "tube_count": 15670}
    methods = {
        "guidelines": (surfcond.Guidelines(), "cleanliness = 0.8"),
        "hei": (
            surfcond.Hei(outer_diameter=28, material_factor=0.9),
            "outer_diameter = 28\n[hei]\ncleanliness = 0.8\nmaterial_factor = 0.9",
        ),
        "metro-vickers": (
            surfcond.MetroVickers(
                outer_diameter=28, conductivity=surfcond.find_alloy("304").conductivity
            ),
            'outer_diameter = 28\ncleanliness = 0.8\nmaterial = "304"',
        ),
    }
    model, keys = methods[method]
    units = [
        surfcond.Condenser(
            **tubes, area=area, cleanliness=a, nominal_steam_flow=steam, method=model
        )
        for area, a, steam in [(16000, 0.7, 200), (12000, 0.6, 150)]
    ]
    duty = {"water_flow": 15800, "water_inlet": 20, "enthalpy_drop": 2250}
    point = surfcond.rate_series(units, steam_flows=[180, 135], **duty)
    condenser = TWO_SECTIONS.replace("area = 15840\n", "").replace("cleanliness = 0.8075", keys)
    condenser = condenser.replace("format = 1", f'format = 1\nmethod = "{method}"')
    for area, steam in [(16000, 200), (12000, 150)]:
        condenser += f"[[section]]\narea = {area}\nsteam_flow = {steam}\n"
    log = table("steam,in,1,2", (315, 20, *(section.pressure for section in point.sections)))
    (row,) = judged(case(condenser=condenser, time=None, pressure='["1", "2"]'), log).rows
    assert (row["section_1_cleanliness"], row["section_2_cleanliness"]) == (0.7, 0.6)
    assert row["cleanliness"] == round((16 * 0.7 + 12 * 0.6) / 28, 4)


def test_the_sections_cleanliness_is_weighted_by_surface_and_not_by_steam(judged):
    plant = case(
        condenser=TWO_SECTIONS, time=None, steam_flow='[["a"], ["b"]]', pressure='["1", "2"]'
    )
    (row,) = judged(plant, "a,b,in,1,2\n210,140,15,4.6,7\n").rows
    first, second = row["section_1_cleanliness"], row["section_2_cleanliness"]
    assert first - second > 0.2
    assert row["cleanliness"] == pytest.approx((first + second) / 2, abs=1e-4)


def test_the_turbine_table(judged):
    plant = case(TURBINE, time=None, steam_flow=None, load="mw")
    loads = {250: 145, 175: 105, 303: 176.8, 100: 75, 20: 43, -3: None}
    result = judged(plant, table("mw,in,p", *((load, 15, 4.5) for load in loads)))
    assert result.column("steam_flow_kg_s") == list(loads.values())
    assert result.flagged("outside the turbine table") == [4, 5]
    assert result.flagged("off load") == [5, 6]


def test_a_logged_steam_flow_goes_before_the_table(judged):
    result = judged(case(TURBINE, time=None, load="mw"), "steam,mw,in,p\n170,300,15,5\n,300,15,5")
    assert result.column("steam_flow_kg_s") == [170, 175]


@pytest.mark.parametrize("block", [200, csv_file._BLOCK])
@pytest.mark.parametrize(
    ("hours", "covered"),
    [
        (range(24), 24),
        (range(23, -1, -1), 24),
        ([*range(12), *range(3000, 3012)], 24),
        ([0, 1, 2, 4, 5], 6),  # one reading is lost, or the clocks go forward
        ([0, 1, 1, 2, 3], 4),
        ([n / 4 for n in (*range(12), *range(8, 16))], 4),  # the clocks go back
        ([*range(30), *range(20, 48)], 48),  # two exports that overlap
        ([*range(48)] * 2, 48),
        (sorted(range(24 * 9), key=lambda hour: hour % 24), 24 * 9),
        ([*range(20), *range(24, 24 * 11, 24)], 0.5 + 240 + 12),
        (random.Random(1).sample(range(48), 48), 48),
        ([0, 1, 2, 3, 300, 5, 6, 7, 8, 9], 10 + 1),
    ],
)
def test_the_lost_energy(hours, covered, block, judged, monkeypatch):
    """1 kPa above the norm, at 2000 kW for each."""
    monkeypatch.setattr(csv_file, "_BLOCK", block)
    result = judged(case(POWER), at_hours(hours, NORM + 1))
    assert result.summary["lost_power"]["mean"] == pytest.approx(2000, abs=1)
    assert result.summary["hours"] == pytest.approx(covered)
    assert result.summary["lost_energy"] == pytest.approx(2 * covered, rel=5e-4)
    assert sum(result.column("lost_energy_mwh")) == pytest.approx(2 * covered, rel=5e-4)


@pytest.mark.parametrize("hours", [range(100), [*range(50), *range(900, 950)] * 2], ids=len)
def test_times_beyond_the_limit_share_slots(hours, judged, monkeypatch):
    monkeypatch.setattr(durations, "MOST_TIMES", 16)
    monkeypatch.setattr(csv_file, "_BLOCK", 1024)
    result = judged(case(POWER), at_hours(hours, NORM + 1))
    assert result.column("lost_energy_mwh") == pytest.approx([200 / len(hours)] * len(hours), 1e-3)


def test_a_dated_total_takes_no_share_of_an_hour(judged):
    rows = [("", START + timedelta(hours=hour), 175, 15, NORM + 1) for hour in range(3)]
    log = table("what,time,steam,in,p", *rows, ("Total", START, 525, 45, 16))
    assert judged(case(POWER), log).summary["hours"] == 3


def test_an_outage_loses_no_energy(judged):
    log = at_hours(range(4), NORM + 1).replace("01:00:00,175,15,5.405", "01:00:00,2,15,99")
    result = judged(case(POWER), log)
    assert result.column("lost_power_kw")[1] is None
    assert "The lost energy is 6 MWh in 3 hours" in result.err.replace("5.999", "6")


def test_energy_needs_times(judged):
    result = judged(case(POWER, time=None), at_hours(range(3)))
    assert result.summary["lost_energy"] is None
    assert "needs a time column" in result.err


@pytest.mark.parametrize(
    ("plant", "message"),
    [
        (case(condenser=TWO_SECTIONS), "one entry for each of the 2 sections"),
        (case(condenser=TWO_SECTIONS, pressure="[1, 2, 3, 4]"), "but has 4"),
        (case(pressure='[["p"], ["in"]]'), "the case has one section"),
        (case(pressure='["p", 4]'), "twice"),
        (case(pressure="[]"), "column's name or number"),
        (case(pressure="[[[1]]]"), "column's name or number"),
        (case(pressure=0), "counted from 1"),
        (case(pressure='{ name = "p", units = "kPa" }'), "did you mean unit"),
        (
            case(pressure='{ name = "p", unit = "t/h" }'),
            "log.columns.pressure: 't/h' is not",
        ),
        (case(steam_flow=None, load="steam"), r"under [turbine] counts as steam_flow"),
        (case("[turbine]\nloads = [1]\nsteam_flows = [1]", load=2), "at least two"),
        (case(TURBINE.replace("115", "15"), load=2), "must not fall"),
        (case("[log]\nminimum_load = 60"), "with a load column"),
        (case('[log]\nminimum_load = "150 %"'), "minimum_load"),
    ],
    ids=lambda value: value[-20:],
)
def test_a_case_that_is_refused(plant, message, refused):
    Path("case.toml").write_text(plant)
    Path("log.csv").write_text(at_hours([0]))
    assert message in refused("monitor", "case.toml", "log.csv")


def test_the_example_in_two_halves(judged):
    """Its log was made with a cleanliness that falls by 0.12 in 30 days."""
    summary = judged(surfcond.example("halves"), surfcond.example("halves-log")).summary
    left_out = summary["left_out_by_flag"]
    assert [left_out[flag] for flag in ("off load", "a half out of service", "totals row")] == [
        3,
        2,
        1,
    ]
    assert summary["hours"] == 6 * 115
    assert ["only as a range" in text for text in summary["warnings"]] == [True]
    assert summary["cleanliness_per_30_days"] == pytest.approx(-0.12, abs=0.01)
