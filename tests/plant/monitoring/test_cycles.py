"""Cleanings and the trend between them, on simulated plants. trials.py runs many seeds."""

from dataclasses import replace

import numpy as np
import pytest

from plant.monitoring.plants import at_hours, case
from plant.monitoring.simulator import Plant, day_of
from plant.monitoring.trials import CLEANED, MARGINAL, STEADY, YEAR
from surfcond.plant.monitoring.summary.tally import Bins
from surfcond.plant.monitoring.summary.trend import cycles_of


def cycles_at(days, cleanliness):
    when = np.datetime64("2025-01-01", "s") + (86400 * np.array(days)).astype("timedelta64[s]")
    names = ["rows", "with_cleanliness", "steam_flow", "water_flow", "water_inlet"]
    points = dict.fromkeys(names, np.ones(len(days))) | {"cleanliness": np.array(cleanliness)}
    return cycles_of(when, points, lambda warming: points["cleanliness"] + warming)


@pytest.mark.parametrize("name", CLEANED)
def test_each_cleaning_is_found_and_no_other(name):
    plant = CLEANED[name]
    cycles = plant.monitored().summary["cycles"]
    assert [day_of(cycle["start"]) for cycle in cycles[1:]] == plant.expected_starts()


@pytest.mark.parametrize("name", MARGINAL)
def test_few_points_give_no_false_cleaning(name):
    plant = MARGINAL[name]
    for cycle in plant.monitored().summary["cycles"][1:]:
        assert day_of(cycle["start"]) in plant.expected_starts()


@pytest.mark.parametrize("name", STEADY)
def test_a_log_without_a_cleaning_is_one_cycle(name):
    assert len(STEADY[name].monitored().summary["cycles"]) == 1


@pytest.mark.parametrize(
    "changes",
    [{}, {"shuffled": True}, {"sections": 2}, {"method": "hei"}, {"rows_a_day": 1}],
    ids=str,
)
def test_a_year_of_two_shifting_gives_each_slope(changes):
    summary = replace(YEAR, two_shifting=True, low_load_bias=-0.1, **changes).monitored().summary
    for course in (summary, *summary.get("sections", ())):
        slopes = [cycle["cleanliness_per_30_days"] for cycle in course["cycles"]]
        assert slopes == pytest.approx([-0.066] * 5, rel=0.1)


def test_an_air_leak_that_goes_on_is_in_the_present_but_not_in_the_trend():
    plant = Plant(days=60, leaks=((50, 60, 0.7),))
    result = plant.monitored()
    assert result.summary["latest_cleanliness"] == pytest.approx(0.7 * 0.668, abs=0.01)
    assert result.summary["cleanliness_per_30_days"] == pytest.approx(-0.066, rel=0.05)
    assert "by 2025-02-20, not in the trend: a fall from 0.69" in str(result)


def test_a_cleaning_too_recent_to_tell():
    result = Plant(days=60, cleanings=(59,)).monitored()
    assert len(result.summary["cycles"]) == 1
    assert result.summary["cleanliness_per_30_days"] == pytest.approx(-0.066, rel=0.05)
    assert result.summary["latest_cleanliness"] == pytest.approx(0.8, abs=0.01)


def test_one_bad_last_row_is_not_the_present():
    (cycle,) = cycles_at(range(20), [0.7] * 19 + [0.3])
    assert cycle.level[-1] == pytest.approx(0.7)


@pytest.mark.parametrize(("end", "cycles"), [(40, 1), (100, 2)])
def test_the_end_of_a_leak_has_the_same_possible_causes_as_any_rise(end, cycles):
    result = Plant(days=120, fouling=0, leaks=((30, end, 0.75),)).monitored()
    assert len(result.summary["cycles"]) == cycles
    assert str(result).count("which may be a cleaning, a repair or a change of gauge.") == 1


def test_a_cycle_too_short_for_a_trend():
    result = Plant(days=60, rows_a_day=1, cleanings=(56,)).monitored()
    assert np.isnan(result.summary["cleanliness_per_30_days"])
    assert result.summary["latest_cleanliness"] == pytest.approx(0.8, abs=0.015)
    assert "too short or too scattered to tell a trend" in str(result)


def test_a_log_without_times_has_no_present(judged):
    result = judged(case(time=None), at_hours(range(5)))
    assert (result.summary["cycles"], result.summary["latest_cleanliness"]) == ([], None)
    assert "present cleanliness is not known" in result.err


def test_of_two_tests_the_later_is_the_present():
    (cycle,) = cycles_at([0, 400], [0.8, 0.6])
    assert (cycle.level[-1], np.isnan(cycle.cleanliness_per_day)) == (0.6, True)


def test_fouling_between_two_campaigns_is_trend():
    days = np.append(np.arange(10.0), np.arange(200, 210))
    (cycle,) = cycles_at(days, 0.8 - 0.001 * days + 0.003 * (-1) ** days)
    assert cycle.cleanliness_per_day == pytest.approx(-0.001, rel=0.01)


def test_the_stairs_of_a_coarse_gauge_are_trend():
    days = np.arange(240.0)
    cycles = cycles_at(days, np.round((0.8 - 0.002 * (days % 120)) / 0.04) * 0.04)
    assert [cycle.cleanliness_per_day for cycle in cycles] == pytest.approx([-0.002] * 2, rel=0.05)


def test_one_stray_among_six():
    days = np.arange(0.0, 60, 10)
    (cycle,) = cycles_at(days, 0.8 - 0.003 * days - 0.1 * (days == 50))
    assert cycle.cleanliness_per_day == pytest.approx(-0.003)


def test_every_row_weighs_alike_in_the_trend():
    """Ten days by the minute and eighty by the day, on a curve: least squares over the rows."""
    plant = Plant(days=90, rows_a_day=1440, asymptote=100, noise=0)
    log = plant.log(0).take(np.append(np.arange(14400), np.arange(10, 90) * 1440))
    days = day_of(log["time"].to_numpy())
    slope = plant.monitored(log=log).summary["cleanliness_per_30_days"]
    assert slope == pytest.approx(30 * np.polyfit(days, plant.cleanliness(days), 1)[0], rel=0.005)


def test_the_points_stay_few():
    bins = Bins(0.8)
    for start in range(0, 10**7, 10**6):
        seconds = np.arange(start, start + 10**6, 60)
        bins.add(seconds, {"cleanliness": 0.8 - 1e-3 * seconds / 86400}, seconds >= 0)
    course = bins.course(is_dated=True)
    assert 1000 <= len(course.when) <= 2000
    days = course.when.astype(float) / 86400
    assert course.points["cleanliness"] == pytest.approx(0.8 - 1e-3 * days)
