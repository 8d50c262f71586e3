"""Conclusions on plants that obey none of our methods. film_trials.py draws many more."""

import re

import numpy as np
import pytest

from plant.monitoring import film_trials
from plant.monitoring.film_plant import FilmPlant


@pytest.mark.parametrize("seed", range(4))
def test_each_level_is_that_of_the_rows_around_it(seed):
    assert film_trials.level_errors(seed) == pytest.approx([0] * 5, abs=0.02)


def test_ten_days_of_spring_are_warned():
    plant = FilmPlant(days=10, first_day=100, inlet=10, season=12, weather=0, night_load=1)
    (warning,) = plant.monitored().warnings
    assert warning.startswith("the water inlet changed")


def test_fouling_that_the_inlet_cannot_explain_is_not_warned():
    plant = FilmPlant(days=60, first_day=110, inlet=26, season=3, fouling=2e-4)
    result = plant.monitored()
    assert result.summary["cleanliness_per_30_days"] < -0.05
    assert result.warnings == []


@pytest.mark.parametrize("seed", range(8))
def test_a_steady_plant_has_no_warning_and_no_flag(seed):
    summary = film_trials.steady(seed).summary
    assert (summary["warnings"], summary["flags"]) == ([], {})


def test_each_step_of_a_pump_names_the_water_flow():
    result = FilmPlant(days=120, pump_off=(40, 80), night_load=1, inlet=28).monitored()
    assert len(result.summary["cycles"]) == 1
    changes = re.findall(r"a (rise|fall) from.* the water flow.* (rose|fell) by", str(result))
    assert changes == [("rise", "fell"), ("fall", "rose")]


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("reading", film_trials.GAUGES)
def test_a_frozen_reading_is_left_out(reading, seed):
    rows, flagged, others = film_trials.frozen(seed, reading)
    assert (flagged, others) == (rows, 0)


def frozen_days(plant, log, case=None):
    """The days of the rows that have a frozen reading, and whether those rows still count."""
    rows = [
        row for row in plant.monitored(log, case).rows.to_pylist() if "frozen" in str(row["flag"])
    ]
    return sorted(plant.day_of(row["time"]) for row in rows), {row["evaluated"] for row in rows}


def with_frozen(plant, reading, first, end, value=None):
    log, rows = plant.log(), (plant.day >= first) & (plant.day < end)
    log[reading][rows] = log[reading][rows][0] if value is None else value
    return log, pytest.approx(plant.day[rows].tolist())


@pytest.mark.parametrize("hours", [1, 1 / 60])
def test_one_day_is_enough_in_any_order_of_rows(hours):
    plant = FilmPlant(days=6, hours=hours)
    log, days = with_frozen(plant, "pressure", 2.3, 3.3, 5.005)
    order = np.random.default_rng(0).permutation(len(plant.day))
    assert frozen_days(plant, {name: log[name][order] for name in log}) == (days, {False})


def test_a_fine_gauge_freezes_at_base_load():
    plant = FilmPlant(days=20, night_load=1)
    log, days = with_frozen(plant, "pressure", 8, 11, 5.005)
    assert frozen_days(plant, log) == (days, {False})


def test_a_gauge_that_never_moved():
    plant = FilmPlant(days=10)
    log, days = with_frozen(plant, "pressure", 0, 10)
    assert frozen_days(plant, log) == (days, {False})
    assert "check its instrument" in plant.monitored(log).warnings[0]


def test_a_second_gauge_keeps_the_rows():
    plant = FilmPlant(days=10)
    (log, days), case = with_frozen(plant, "pressure", 2, 5, 5.005), plant.case()
    case["log"]["columns"]["pressure"] = ["pressure", "spare"]
    assert frozen_days(plant, log | {"spare": plant.log()["pressure"]}, case) == (days, {True})


@pytest.mark.parametrize("hours", [6, 12, 20, 24])
def test_a_value_that_a_historian_holds_is_not_frozen(hours):
    plant = FilmPlant(days=120, pressure_step=0.1)
    log = plant.log()
    log["pressure"] = np.repeat(log["pressure"][::hours], hours)
    assert frozen_days(plant, log) == ([], set())


def test_a_load_at_its_set_point_and_a_typed_water_flow_are_not_frozen():
    plant = FilmPlant(days=30, night_load=1, leak=(10, 20))
    log, _ = with_frozen(plant, "load", 5, 25, 384)
    log["water_flow"][:400] = 11000
    assert frozen_days(plant, log) == ([], set())


def test_water_under_ice_is_not_frozen():
    plant = FilmPlant(days=200, first_day=290, inlet=6, season=9, weather=0.3)
    log = plant.log()
    log["water_inlet"] = np.maximum(log["water_inlet"], 0.1)
    assert frozen_days(plant, log) == ([], set())
