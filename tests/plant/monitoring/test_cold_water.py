"""Logs of film plants in which the season and the weather move the methods' cleanliness."""

from pathlib import Path

import numpy as np
import openpyxl
import pytest

from plant.monitoring import film_trials
from plant.monitoring.simulator import Plant
from support import DATA

RANGE = "cleanliness_per_30_days_range"


def field(name):
    return DATA / f"field/{name}.toml", DATA / f"field/{name}.csv.gz"


def test_fouling_that_november_hides_is_a_range_in_every_output(command):
    """The truth is -0.112 in 30 days."""
    outcome = command("monitor", *field("november"), "-o", "rows.xlsx", "--plot", "trend.svg")
    summary = {
        name: value for name, value, _ in openpyxl.load_workbook("rows.xlsx")["Summary"].values
    }
    ends = [summary[f"{RANGE}.{end}"] for end in (1, 2)]
    assert ends == [summary[f"cycles.1.{RANGE}.{end}"] for end in (1, 2)]
    assert ends == pytest.approx([-0.15, 0.01], abs=0.005)
    words = "between {:+.3f} and {:+.3f}".format(*ends)
    assert f"{words} in 30 days, since the water inlet varied by" in outcome.out
    assert words in Path("trend.svg").read_text(encoding="utf-8")
    assert "known only as a range" in summary["warnings.1"]


@pytest.mark.parametrize("name", ["winter", "outage-into-winter"])
def test_cold_water_is_no_cleaning(name, judged):
    summary = judged(*field(name)).summary
    assert (len(summary["cycles"]), summary["sudden_changes"]) == (1, [])
    assert name == "winter" or summary[RANGE][0] < 0 < summary[RANGE][1]


def test_a_cleaning_every_sixty_days_for_three_years(judged):
    cycles = judged(*field("three-years")).summary["cycles"]
    starts = np.array([cycle["start"] for cycle in cycles], "M8[s]")
    assert (starts - starts[0]) / np.timedelta64(1, "D") == pytest.approx(60 * np.arange(19), abs=1)


def test_ten_years_lose_no_cleaning():
    plant = Plant(days=3650, rows_a_day=2, fouling=0.15, cleanings=range(20, 3640, 20))
    assert len(plant.monitored().summary["cycles"]) == len(plant.cleanings) + 1


@pytest.mark.parametrize("seed", range(8))
def test_the_range_reaches_the_trend_at_a_steady_inlet(seed):
    truth, summary = film_trials.season(seed)
    assert summary[RANGE][0] - 0.015 < truth < summary[RANGE][1] + 0.015


def test_each_section_has_its_own_range():
    result = Plant(days=90, fouling=0, inlet=14, season=9, sections=2).monitored()
    for course in (result.summary, *result.summary["sections"]):
        # This plant obeys the method, so that only the other end is wrong.
        assert course[RANGE][0] == pytest.approx(0, abs=0.003)
        assert course[RANGE][1] > 0.03
    assert str(result).count("since the water inlet varied") == 3


def test_the_end_of_a_leak_in_spring_is_no_cleaning():
    plant = Plant(days=130, fouling=0, inlet=14, season=9, leaks=((85, 115, 0.8),))
    summary = plant.monitored().summary
    assert (len(summary["cycles"]), len(summary["sudden_changes"])) == (1, 2)
