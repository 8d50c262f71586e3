"""What the summary concludes, on small plants whose truth is known."""

import pickle
import tomllib
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import pytest

import surfcond
from plant.monitoring.plants import NORM, at_hours, case, table
from plant.monitoring.simulator import METHODS, Plant
from plant.monitoring.trials import QUIET
from support import DATA

AIR = "cleanliness very low: probable air"


@pytest.fixture
def field(judged):
    def run(name, old="", new=""):
        plant = (DATA / "field" / f"{name}.toml").read_text(encoding="utf-8")
        assert old in plant
        return judged(plant.replace(old, new, 1), DATA / "field" / f"{name}.csv")

    return run


def test_a_cleaning_parts_two_cycles(field):
    result = field("cleaning")
    slope = pytest.approx(-0.066, abs=5e-4)
    near = partial(pytest.approx, abs=0.0022 * 2)  # two days' fouling
    assert [[*cycle.values()] for cycle in result.summary["cycles"]] == [
        ["2025-02-15 12:00:00", "2025-04-01 12:00:00", slope, near(0.7), near(0.602), [slope] * 2],
        ["2025-04-02 12:00:00", "2025-05-15 12:00:00", slope, near(0.8), near(0.705), [slope] * 2],
    ]
    assert result.summary["cleanliness_per_30_days"] == slope
    assert result.summary["latest_cleanliness"] == near(0.705)
    assert not result.summary["warnings"]
    lead = result.err.split("\n\n")[1]
    assert "on 2025-05-15; the cycle's average trend is -0.066 in 30 days" in lead
    assert "Cycle 2 from 2025-04-02: a rise from 0.60" in lead


def test_a_heat_balance_above_the_turbine_table(field):
    (warning,) = field("heater-out").summary["warnings"]
    assert "10 % above the turbine table, by which the cleanliness is 0.681" in warning
    assert "by the balance it is 0.800" in warning
    table_lines = 'loads = [80, 140, 200]\nsteam_flows = ["175 t/h", "282 t/h", "400 t/h"]'
    advised = field("heater-out", table_lines).summary
    assert (round(advised["cleanliness"]["mean"], 3), advised["warnings"]) == (0.8, [])


@pytest.mark.parametrize(
    ("factor", "size"), [(0.9, "10 % below"), (0.96, None), (1.04, None), (1.3, "30 % above")]
)
def test_a_heat_balance_against_a_logged_steam_flow(factor, size, judged):
    outlet = 15 + factor * 175 * 2260 / 8825 / 4.19
    log = table("steam,w,in,out,p", *[(175, 8825, 15, outlet, 6)] * 3)
    warnings = judged(case(time=None, water_flow="w", water_outlet="out"), log).summary["warnings"]
    assert f"{size} the logged steam flow" in warnings[-1] if size else not warnings


def test_one_broken_meter_reading_is_no_disagreement(judged):
    log = table("steam,w,in,out,p", *[(175, water, 15, 25.7, 5) for water in [8825] * 9 + [30000]])
    result = judged(case(time=None, water_flow="w", water_outlet="out"), log)
    assert (result.flagged("heat balance"), result.summary["warnings"]) == ([10], [])


def test_a_shortage_of_water_has_its_own_cost(field):
    result = field("short-of-water")
    summary = result.summary
    assert summary["water_flow_share"]["mean"] == pytest.approx(0.7, abs=1e-4)
    assert summary["lost_energy_to_water"] == pytest.approx(56.8, abs=0.06)
    assert summary["lost_energy"] == pytest.approx(0, abs=0.01)
    assert (summary["flagged"], summary["warnings"]) == (0, [])
    assert "30 % below the case's, which costs a further 56.8" in result.err
    assert "half" not in result.err


@pytest.mark.parametrize("name", ["cleaning", "short-of-water-no-table"])
def test_without_both_water_flows_the_cost_is_not_known(name, field):
    result = field(name)
    assert result.summary["lost_energy_to_water"] is None
    assert "The water flow is not compared" in result.err


def test_derived_steam_above_the_nominal(field):
    (warning,) = field("short-of-water-no-table").summary["warnings"]
    assert "135 kg/s of steam for a nominal 111, so the assumed water flow is probably" in warning
    advised = field("short-of-water-no-table", "6950", str(6950 * 400 / 3.6 / 135.475)).summary
    assert f"is 0.823 with it, and {advised['cleanliness']['mean']:.3f} with the nominal" in warning
    assert not advised["warnings"]


@pytest.mark.parametrize(
    ("water", "size"), [("", "57 % of that for"), (6950, "60 % of the case's")]
)
def test_a_half_out_of_service_with_one_outlet_column(water, size, field):
    stated = f"[duty]\nwater_flow = {water}" if water else "[duty]"
    (warning,) = field("half-out", "[duty]", stated).summary["warnings"]
    assert f"the water flow is low, at {size}" in warning
    assert "A half out of service is a possible cause" in warning
    assert "0.473 with all the tubes, and 0.800 with half" in warning


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("sections", [1, 2])
def test_a_half_out_is_told_from_fewer_pumps(method, sections):
    plant = Plant(days=10, fouling=0, noise=0, method=method, sections=sections)
    (warning,) = replace(plant, halves_out=((2, 5, 0.58),)).monitored().warnings
    assert "in 30 % of the rows the water flow is low, at 58 %" in warning
    assert float(warning.split(" and ")[-1].split()[0]) == pytest.approx(0.8, abs=0.04)
    winter = replace(plant, pumps=((0, 10, 0.58),)).monitored()
    assert (winter.summary["flagged"], winter.warnings) == (0, [])
    assert winter.summary["lost_energy_to_water"] > 400
    assert "Fewer pumps or a half out of service" in str(winter)


@pytest.mark.parametrize(
    ("method", "trend"), [("guidelines", -0.107), ("hei", -0.055), ("metro-vickers", 0)]
)
def test_constant_fouling_in_a_spring_by_each_method(method, trend):
    case = tomllib.loads((DATA / "field/season.toml").read_text(encoding="utf-8"))
    if method != "guidelines":
        case["condenser"] |= {"outer_diameter": 30, "material": "MNZh 5-1"}
    if method == "hei":
        case["hei"] = {"cleanliness": case["condenser"].pop("cleanliness")}
    with pytest.warns(surfcond.RangeWarning, match="^the water inlet changed"):
        summary = surfcond.monitor(case | {"method": method}, DATA / "field/season.csv").summary
    assert summary["cleanliness_per_30_days"] == pytest.approx(trend, abs=0.003)
    least, greatest = summary["cleanliness_per_30_days_range"]
    assert least < 0 < greatest


def test_a_daily_swing_of_the_inlet_is_no_season(judged):
    rows = at_hours(range(0, 480, 3), NORM + 1).splitlines()
    rows[1:] = [row.replace(",15,", f",{15 - 12 * (n % 8 < 4)},") for n, row in enumerate(rows[1:])]
    assert not judged(case(), "\n".join(rows)).summary["warnings"]


@pytest.mark.parametrize("name", QUIET)
def test_a_steady_plant_draws_no_warning(name):
    result = QUIET[name].monitored()
    assert (result.warnings, len(result.summary["cycles"])) == ([], 1)


def test_a_released_result_claims_no_cycles():
    path = Path(__file__).parents[2] / "compatibility/release-445b019/results.pickle"
    result = pickle.loads(path.read_bytes())["MonitorResult halves"]
    assert result.summary["cycles"] == []
    assert np.isnan(
        [result.summary[key] for key in ("latest_cleanliness", "lost_energy_to_water")]
    ).all()
    assert "not known, and over the whole log the trend is -0.101 in 30 days" in str(result)


def test_the_worst_hours_of_an_air_leak_count(field):
    result = field("air-leak")
    assert result.flagged(AIR) == list(range(1, 9))
    assert (result.summary["evaluated"], round(result.summary["lost_energy"], 1)) == (24, 213.8)


def test_a_bad_gauge_among_three_is_outvoted(field):
    result = field("bad-gauge")
    assert result.column("pressure_kpa") == [5.6, 5.6]
    assert result.column("flag") == [None, "pressure columns disagree"]


@pytest.mark.parametrize(
    ("gauges", "median"),
    [((5, 9, 5.2, 1), 5.1), ((5, "", 5.2, 9), 5.2), (("", 5, -3, 5.2), 5.1), (("",) * 4, None)],
)
def test_the_median_is_of_the_gauges_that_work(gauges, median, judged):
    plant = case(time=None, pressure='["a", "b", "c", "d"]')
    assert judged(plant, table("steam,in,a,b,c,d", (175, 15, *gauges))).column("pressure_kpa") == [
        median
    ]


def test_one_cold_thermometer_is_no_half_out_of_service(judged):
    plant = case(time=None, water_outlet='["a", "b", "c", "d"]')
    rows = [(175, 15, 5, 25.7, 15.1, 25.7, 25.7), (175, 15, 5, 25.7, 15.1, 25.7, 15.2)]
    result = judged(plant, table("steam,in,p,a,b,c,d", *rows))
    assert result.rows[0]["water_outlet_c"] == 25.7
    assert result.flagged("a half out of service") == [2]


def with_column(log, name, change):
    return log.set_column(log.column_names.index(name), name, [change(log[name].to_numpy())])


METERED = Plant(days=120, fouling=0.02, logged=("steam_flow", "water_flow", "water_outlet"))
LAST_MONTH = np.arange(120 * 24) >= 96 * 24


@pytest.mark.parametrize(("factor", "size"), [(0.87, "13 % below"), (1.18, "18 % above")])
def test_a_water_meter_that_goes_wrong_late_in_the_log(factor, size):
    log = with_column(METERED.log(0), "water_flow", lambda w: np.where(LAST_MONTH, factor * w, w))
    (warning,) = METERED.monitored(log=log).warnings
    assert warning.startswith("for 20 % of the rows, from 2025-04-07 to 2025-04-30, the measured")
    assert f"{size} the logged steam flow" in warning


@pytest.mark.parametrize("seed", range(5))
def test_noisy_daily_readings_are_no_lasting_disagreement(seed):
    plant = replace(METERED, days=365, rows_a_day=1, fouling=0, noise=3)
    assert plant.monitored(seed).warnings == []


def test_a_present_cleanliness_above_that_of_clean_tubes():
    plant = replace(METERED, logged=("water_flow", "water_outlet"), fouling=0, load=0.8)
    log = with_column(plant.log(0), "water_outlet", lambda outlet: outlet + 1.2 * LAST_MONTH)
    assert "is above that of clean tubes" in "".join(plant.monitored(log=log).warnings)


def test_a_leak_on_the_last_day_is_in_the_present():
    plant = Plant(days=90, fouling=0, leaks=((20, 30, 0.75), (89, 90, 0.5)))
    summary = plant.monitored().summary
    assert summary["latest_cleanliness"] == summary["last_readings"] == pytest.approx(0.4, abs=0.02)
    sizes = [change["cleanliness"] for change in summary["sudden_changes"]]
    assert sizes == pytest.approx([-0.2, 0.2], abs=0.01)


@pytest.mark.parametrize(("share", "is_told"), [(1, False), (0.98, False), (0.96, True)])
def test_a_water_flow_within_the_meters_error_gets_no_sentence(share, is_told, judged):
    log = table("steam,w,in,p", (175, 8825 * share, 15, 5))
    assert ("The water flow" in judged(case(time=None, water_flow="w"), log).err) == is_told


def test_a_unit_that_mostly_stands_draws_no_warning():
    assert Plant(days=60, fouling=0, outages=((5, 45),)).monitored().warnings == []
