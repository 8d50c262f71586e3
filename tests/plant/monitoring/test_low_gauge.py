"""A pressure gauge that reads low, as real ones do."""

import numpy as np
import pytest

import surfcond
from plant.monitoring.film_plant import FilmPlant

COLDER = "steam colder than water_outlet"
PLANT = FilmPlant(days=30, units="us", inlet=17, steam_load=0.008, cooling_ratio=45)
KPA = 3.38639  # in an inch of mercury


def with_low_gauge(kelvins, plant=PLANT):
    """The log, with the true steam temperature in °C beside the gauge."""
    log = plant.log()
    steam = surfcond.saturation_temperature(KPA * log["pressure"])
    return log | {"pressure": surfcond.saturation_pressure(steam - kelvins) / KPA, "steam": steam}


def test_steam_colder_than_the_outlet_names_the_instruments_and_no_unit():
    log = with_low_gauge(3)
    result = PLANT.monitored(log)
    steam = surfcond.saturation_temperature(KPA * log["pressure"])
    colder = np.sum(steam < (log["water_outlet"] - 32) / 1.8)
    assert result.summary["flags"][COLDER] == colder > 100
    first, second, *_ = result.warnings
    assert "check the pressure gauge and the water's thermometers" in first
    assert "steam_temperature" in first
    assert "lower the mean excess" in second
    assert not any("perhaps" in text or "tube_count" in text for text in result.warnings)


def test_the_thermometer_in_place_of_the_gauge():
    log, case = with_low_gauge(3), PLANT.case()
    del case["log"]["columns"]["pressure"]
    case["log"]["columns"]["steam_temperature"] = "steam"
    assert PLANT.monitored(log, case).warnings == []
    advice = PLANT.monitored(log | {"steam": log["steam"] - 3}, case).warnings[0]
    assert advice.endswith("check the thermometers of the steam and the water")


def test_a_unit_that_makes_the_rows_agree_is_still_named():
    log = PLANT.log()
    warnings = PLANT.monitored(log | {"pressure": log["pressure"] * KPA / 6.89476}).warnings
    assert COLDER in warnings[0]
    assert 'perhaps pressure is in "psi"' in warnings[1]


def test_an_outlet_from_the_heat_balance_proves_nothing():
    case = PLANT.case()
    del case["log"]["columns"]["water_outlet"]
    assert COLDER not in PLANT.monitored(with_low_gauge(4), case).summary["flags"]


@pytest.mark.parametrize("kelvins", [2.3, 3])
def test_a_minority_of_rows_gives_no_figure(kelvins, tmp_path):
    result = PLANT.monitored(with_low_gauge(kelvins * (PLANT.day > 5)))
    summary = result.summary
    figures = ("latest_cleanliness", "last_readings", "cleanliness_per_30_days")
    assert np.isnan([summary[name] for name in figures]).all()
    assert summary["cleanliness_per_30_days_range"] is None
    assert "cleanliness is unknown at present, since most of the last rows" in str(result)
    assert "trend is unknown, since most rows have no cleanliness" in str(result)
    result.plot(tmp_path / "trend.svg")
    assert "unknown, since most rows" in (tmp_path / "trend.svg").read_text(encoding="utf-8")


def test_blank_last_days_cost_the_present_but_not_the_trend():
    result = PLANT.monitored(with_low_gauge(3 * (PLANT.day > 26)))
    assert np.isnan(result.summary["latest_cleanliness"])
    assert result.summary["cleanliness_per_30_days"] == pytest.approx(0, abs=0.03)
    assert "most rows of the last days have no cleanliness" in result.warnings[-1]


def test_rows_without_a_reading_cost_no_figure():
    log = PLANT.log()
    log["pressure"][np.arange(len(PLANT.day)) % 4 > 0] = np.nan
    present = PLANT.monitored().summary["latest_cleanliness"]
    assert PLANT.monitored(log).summary["latest_cleanliness"] == pytest.approx(present, abs=0.02)
