"""Small logs as plants keep them, through the command."""

import math
import re
from pathlib import Path

import numpy as np
import pytest
from iapws import IAPWS97, SeaWater

import surfcond
from support import DATA

FIELD = DATA / "field"
THREE_DAYS = ["2025-04-01 00:00:00", "2025-04-11 06:00:00", "2025-04-21 12:00:00"]


@pytest.fixture
def field(judged):
    def run(name, *edits, options=()):
        own = FIELD / f"{name}.toml"
        case = (own if own.exists() else FIELD / "plant.toml").read_text(encoding="utf-8")
        for old, new in zip(edits[::2], edits[1::2], strict=True):
            assert old in case
            case = case.replace(old, new, 1)
        return judged(case, FIELD / f"{name}.csv", *options)

    return run


def test_an_outage_is_left_out(field):
    result = field("outage")
    assert result.flagged("off load") == list(range(241, 249))
    assert result.summary["left_out_by_flag"]["off load"] == 8
    assert round(result.summary["cleanliness_per_30_days"], 3) == -0.078
    assert round(result.summary["excess_pressure"]["mean"], 2) == 0.17


@pytest.mark.parametrize(
    ("name", "flag", "row"),
    [("mistyped-year", "isolated date", 240), ("placeholder-date", "placeholder date", 3)],
)
def test_a_wrong_date_is_left_out(name, flag, row, field):
    result = field(name, options=["--plot", "trend.svg"])
    assert result.flagged(flag) == [row]
    assert not result.rows[row - 1]["evaluated"]
    assert round(result.summary["cleanliness_per_30_days"], 3) == -0.078
    assert ">Apr<" in Path("trend.svg").read_text(encoding="utf-8")


def test_totals_are_no_readings(field):
    result = field("totals")
    assert result.flagged("totals row") == [4, 5, 6]
    assert round(result.summary["cleanliness"]["greatest"], 4) == 0.8222
    assert not result.summary["warnings"]


def test_a_year_that_may_come_first(field, refused):
    message = refused("monitor", FIELD / "plant.toml", FIELD / "year-first.csv")
    assert "ambiguous" in message
    assert "time_format" in message
    result = field("year-first", "[log]", '[log]\ntime_format = "%y/%m/%d %H:%M"')
    assert result.column("time") == [f"2025-04-{day} 00:00:00" for day in (13, 14, 15)]


@pytest.mark.parametrize(
    ("name", "flag", "unit"),
    [
        ("vacuum-positive", "vacuum broken", "kPa vacuum"),
        ("vacuum-negative", "pressure impossible", "kPa gauge"),
    ],
)
def test_a_vacuum_reading_is_recognised(name, flag, unit, field):
    result = field(name)
    assert result.flagged(flag) == [1, 2, 3]
    assert result.summary["evaluated"] == 0
    assert f'perhaps pressure is in "{unit}"' in result.err
    mended = field(name, '"kPa" }', f'"{unit}" }}', "[duty]", "[duty]\nbarometric_pressure = 99.3")
    assert mended.column("pressure_kpa") == [3.2, 4.0, 3.5]


def test_the_unit_in_the_header(field):
    result = field("unit-in-header")
    expected = [mmhg * 101.325 / 760 for mmhg in (23.9, 29.9, 26.1)]
    assert result.column("pressure_kpa") == pytest.approx(expected, abs=1e-4)
    assert not result.summary["warnings"]
    stated = field("unit-in-header", '"Pressure, mmHg"', '{ name = "Pressure", unit = "mbar" }')
    assert stated.column("pressure_kpa") == [2.39, 2.99, 2.61]
    assert "has 'mmHg', but pressure is read in the case's 'mbar'" in stated.err


def test_a_low_pressure_stays_in_the_mean(field):
    result = field("low-pressure")
    for row in result.rows[:3]:
        assert (row["terminal_difference_k"], round(row["excess_pressure_kpa"], 3)) == (
            1.453,
            -0.805,
        )
        assert row["cleanliness"] is None
    assert result.summary["excess_pressure"]["mean"] == pytest.approx(3.95 - 4.405, abs=1e-3)
    assert result.summary["cleanliness"]["mean"] == pytest.approx(0.624, abs=1e-3)
    assert "perhaps" not in result.err


@pytest.mark.parametrize(
    ("name", "times"),
    [
        ("russian-months", ["2025-04-01 00:00:00", "2025-04-11 00:00:00", "2025-04-21 12:00:00"]),
        ("time-zones", ["2025-11-02 01:30:00", "2025-11-02 01:30:00", "2025-11-13 02:30:00"]),
        ("date-once", ["2025-04-01 00:00:00", "2025-04-01 06:00:00", "2025-04-01 12:00:00"]),
    ],
)
def test_times(name, times, field):
    result = field(name)
    assert result.column("time") == times
    assert result.summary["flagged"] == 0


@pytest.mark.parametrize(
    ("name", "edits"),
    [
        ("two-line-header", []),
        ("two-line-header", ['"Inlet"', '"Water temp Inlet"', '"Outlet"', '"Water temp, Outlet"']),
        ("two-line-header", ['"Inlet"', "4", '"Outlet"', "5"]),
        ("repeated-name", ['"Pressure"', "6"]),
    ],
)
def test_headers(name, edits, field):
    result = field(name, *edits)
    assert result.column("time") == THREE_DAYS
    assert result.column("water_outlet_c") == [20.2, 23.5, 22.3]
    assert result.column("pressure_kpa") == [3.19, 3.99, 3.48]
    assert result.summary["flagged"] == 0


def test_a_repeated_name_is_refused_with_its_numbers(refused):
    message = refused("monitor", FIELD / "plant.toml", FIELD / "repeated-name.csv")
    assert "numbers 6 ('Pressure') and 7" in message


@pytest.mark.parametrize("name", ["halves", "load"])
def test_halves_and_megawatts(name, field):
    (row,), summary, _ = field(name)
    assert (row["steam_flow_kg_s"], row["water_flow_kg_s"], row["water_inlet_c"]) == (175, 8825, 15)
    assert round(row["expected_pressure_kpa"], 3) == 4.405
    assert (row["flag"], summary["warnings"]) == (None, [])


def levels(result):
    return [[one["start_cleanliness"], one["end_cleanliness"]] for one in result.summary["cycles"]]


def test_the_present_of_fouling_that_levels_off(field):
    result = field("levelled")
    assert round(result.summary["latest_cleanliness"], 2) == 0.54
    assert result.summary["last_readings"] == result.summary["latest_cleanliness"]
    assert "The water flow" not in result.err


def test_the_gain_of_a_yearly_cleaning(field):
    first, second, third = levels(field("yearly-outage"))
    assert np.round([first[1], *second, third[0]], 2).tolist() == [0.64, 0.77, 0.59, 0.79]


def test_a_spring_without_fouling(field):
    result = field("spring")
    assert re.search(r"between -0.139 and \+0.0\d\d in 30 days, since the water inlet", result.err)


def test_a_frozen_gauge(field):
    result = field("frozen-gauge")
    april = [row["row"] for row in result.rows if "2025-04-01" < row["time"] < "2025-04-22"]
    assert result.flagged("pressure frozen") == april
    assert [row["row"] for row in result.rows if not row["evaluated"]] == april


def test_a_cleaning_long_after_a_leak(field):
    result = field("leak-then-cleaning")
    first, second = levels(result)
    assert [first[1], second[0]] == pytest.approx([0.48, 0.62], abs=0.01)
    assert re.search("2025-03-02.*: a fall", result.err)
    assert re.search("2025-05-31: a rise .* may be a cleaning, a repair or a change of", result.err)


def test_a_step_that_comes_with_a_pump(field):
    result = field("pump-restart")
    (line,) = (line for line in result.err.splitlines() if "sudden change" in line)
    assert re.search(r"2025-05-21.* the water flow rose by (4[6-9]|5[0-4]) %", line)
    assert len(result.summary["cycles"]) == 1


def test_sea_water(field):
    (row,) = field("sea").rows
    capacity = SeaWater(T=273.15 + 32.8, P=0.101325, S=0.035).cp
    assert row["steam_flow_kg_s"] == pytest.approx(8800 * capacity * 5.625 / 2200, abs=0.05)
    assert (round(row["steam_flow_kg_s"], 1), round(row["cleanliness"], 2)) == (90.1, 0.83)


def test_hei(field):
    """By hand from HEI's k, to which the cleanliness is proportional."""
    (row,) = field("hei-monitor").rows
    water, bore = IAPWS97(T=273.15 + 29.8, P=0.3), 0.0254 - 2 * 0.049 * 0.0254
    k = surfcond.hei.coefficient(
        outer_diameter=25.4,
        water_speed=5500 / water.rho / (6500 * math.pi / 4 * bore**2),
        water_inlet=25,
        cleanliness=0.85,
        material_factor=0.816,  # Szöcs's table 7
    )
    rise, units = 100 * 2200 / (5500 * water.cp), k * 8000 / (5500 * 1000 * water.cp)
    norm = 1000 * IAPWS97(T=298.15 + rise / (1 - math.exp(-units)), x=0).P
    measured_units = -math.log(1 - rise / (IAPWS97(P=0.0072, x=0).T - 298.15))
    assert row["expected_pressure_kpa"] == pytest.approx(norm, rel=3e-4)
    assert row["cleanliness"] == pytest.approx(0.85 * measured_units / units, rel=5e-4)
