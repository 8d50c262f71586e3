"""The quality rules: what they must catch, and what they must let pass."""

import re

import pytest

import surfcond
from plant.monitoring.plants import START, at_hours, case, table
from surfcond._io.reading import csv_file

PLANT, LOG = surfcond.example("plant"), surfcond.example("plant-log")
DAY = 24
CAMPAIGN = list(range(0, 60 * DAY, 6))


@pytest.mark.parametrize(
    "hours",
    [
        [0],
        [0, 400 * DAY],
        [0, 10 * DAY, 20 * DAY],
        [0, DAY, 120 * DAY],
        [0, 370 * DAY, 700 * DAY, 2900 * DAY],
        CAMPAIGN[::-1],
        CAMPAIGN + [200 * DAY + hour for hour in CAMPAIGN],
        CAMPAIGN + [400 * DAY + hour for hour in range(8)],
        [*range(0, 900 * DAY, DAY), 960 * DAY],
        [hour + year * 2200 * DAY for year in (0, 1) for hour in range(10 - year)],
    ],
    ids=len,
)
def test_real_dates_are_not_isolated(hours, judged):
    assert judged(case(), at_hours(hours)).summary["flagged"] == 0


@pytest.mark.parametrize(
    ("hours", "wrong"),
    [
        (CAMPAIGN, {5: 27, 100: -10, 101: -10, 240: 1}),
        (CAMPAIGN[::-1], {1: 27}),
        (CAMPAIGN, dict.fromkeys(range(41, 49), -1)),
        (CAMPAIGN, dict.fromkeys(range(237, 241), 27)),
        (CAMPAIGN, {50: 0.25}),
        ([0, 10 * DAY, 20 * DAY], {3: 27}),
        ([0, 1, 2, 3], {2: -25}),
    ],
)
def test_mistyped_dates(hours, wrong, judged):
    """`wrong` gives the years by which a row is out."""
    typed = [hour + 8760 * wrong.get(row, 0) for row, hour in enumerate(hours, 1)]
    result = judged(case(), at_hours(typed))
    assert result.flagged("isolated date") == list(wrong)
    assert result.summary["left_out"] == len(wrong)


@pytest.mark.parametrize(
    "date", ["1900-01-01", "1899-12-30 00:00", "01.01.1970 03:00", "1969-12-31 19:00", "9999-12-31"]
)
def test_placeholders(date, judged):
    result = judged(case(), at_hours([0, 1, 2]).replace(str(START), date))
    assert result.column("flag") == ["placeholder date", None, None]
    assert result.column("evaluated") == [False, True, True]


@pytest.mark.parametrize("label", ["ИТОГО:", "Среднее за сутки", "Макс.", "Daily avg", "Sum"])
def test_totals_in_any_leading_column(label, judged):
    rows = [(1, START, 175, 15, 5), (label, "", 170, 15, 6), ("", label, 170, 15, 6)]
    result = judged(case(), table("no,time,steam,in,p", *rows))
    assert result.column("flag") == [None, "totals row", "totals row"]
    undated = judged(case(time=None), table("no,time,steam,in,p", *rows))
    assert undated.summary["evaluated"] == 1


def test_a_row_of_totals_without_a_known_label_is_left_out_for_its_time(judged):
    result = judged(case(), at_hours([0, 1, 2]) + "Mittelwert,175,15,9\n,175,15,9\n")
    assert result.summary["left_out_by_flag"] == {"time unreadable": 2}


def test_a_word_beside_a_valid_time_is_no_total(judged):
    rows = [("Average", START, 175, 15, 5), ("Минин", START, 175, 15, 5)]
    assert judged(case(), table("kind,time,steam,in,p", *rows)).summary["flagged"] == 0


def test_a_date_without_a_clock_on_the_first_row_of_its_day(judged):
    rows = [(date, 175, 15, 5) for date in ("01.04.2025", "", "", "02.04.2025", "", "")]
    times = judged(case(), table("time,steam,in,p", *rows)).column("time")
    assert [time[8:10] for time in times] == ["01"] * 3 + ["02"] * 3


def test_a_start_up(judged):
    """Steam, pressure and the flag."""
    rows = [
        (0, 99, "steam_flow impossible; vacuum broken; off load"),
        (5, 40, "vacuum broken; off load"),
        (15, 3, "off load"),
        (40, 22, "cleanliness very low: probable air"),
        (175, 60, "vacuum broken"),
        (25, 2.5, None),
        (175, 10, None),
    ]
    log = table("steam,in,p", *((steam, 15, pressure) for steam, pressure, _ in rows))
    result = judged(case(time=None), log)
    assert result.column("flag") == [flag for *_, flag in rows]
    assert result.summary["evaluated"] == 3


def test_a_high_pressure_that_hot_water_explains_is_no_broken_vacuum(judged):
    (row,) = judged(case(time=None), table("steam,in,p", (175, 52, 29))).rows
    assert (row["flag"], row["evaluated"]) == ("water_inlet outside 0 to 45 °C", True)


@pytest.mark.parametrize("minimum", ["0.5", '"50 %"', '"315 t/h"', '"150 MW"', "150"])
def test_the_minimum_load(minimum, judged):
    log = table("steam,mw,in,p", (85, 145, 15, 3), (90, 155, 15, 3))
    result = judged(case(f"[log]\nminimum_load = {minimum}", time=None, load="mw"), log)
    assert result.column("flag") == ["off load", None]


def test_steam_colder_than_the_water_is_left_out_but_shown(judged):
    result = judged(case(time=None), table("steam,in,p", (175, 15, 3), (175, 15, 1)))
    assert result.column("evaluated") == [True, False]
    assert result.column("excess_pressure_kpa") == pytest.approx([-1.405, -3.405], abs=1e-3)


def test_a_few_bad_rows_do_not_move_the_trend(judged):
    lines = LOG.splitlines()
    lines[-6:] = [line.rpartition(",")[0] + ",11" for line in lines[-6:]]
    summary = judged(PLANT, "\n".join(lines)).summary
    assert summary["cleanliness"]["least"] < 0.3
    assert summary["cleanliness_per_30_days"] == pytest.approx(-0.078, abs=0.001)


def test_newest_first_gives_the_same_summary(judged, monkeypatch):
    title, header, *lines = LOG.splitlines()
    plant = PLANT + "[turbine]\npower_per_kpa = 2000\n"
    forward = judged(plant, LOG).summary
    monkeypatch.setattr(csv_file, "_BLOCK", 1000)
    backward = judged(plant, "\n".join([title, header, *lines[::-1]])).summary
    for name in ("cleanliness", "cleanliness_per_30_days", "lost_energy", "hours", "flags"):
        assert backward[name] == pytest.approx(forward[name])


def rescaled(column, scale, offset=0.0):
    """The example log's first sixteen rows with one column in another unit."""

    def change(log):
        header, *rows = (line.split(",") for line in log.splitlines())
        for row in rows:
            place = header.index(column)
            row[place] = f"{float(row[place]) * scale + offset:.5g}"
        return table(",".join(header), *rows)

    return change


SHORT = "\n".join(LOG.splitlines()[1:18])
FAHRENHEIT = [rescaled("Inlet", 1.8, 32), rescaled("Outlet", 1.8, 32)]


@pytest.mark.parametrize(
    ("changes", "unstated", "guess"),
    [
        ([rescaled("Pressure", 10)], [], 'pressure is in "mbar"'),
        ([rescaled("Pressure", 1 / 98.0665)], [], 'pressure is in "kgf/cm²" or "bar"'),
        ([rescaled("Pressure", 1 / 3.386)], [], 'pressure is in "inHg"'),
        ([rescaled("Pressure", -7.5, 760)], [], 'pressure is in "mmHg vacuum"'),
        (FAHRENHEIT, [], 'water_inlet and water_outlet are in "°F"'),
        ([], ["t/h"], 'steam_flow is in "t/h"'),
        ([], ["m3/h"], 'water_flow is in "m³/h"'),
        ([rescaled("Steam", 1 / 3.6)], [], 'steam_flow is in "kg/s"'),
        (
            [*FAHRENHEIT, rescaled("Steam", 2204.6), rescaled("Water", 4.403)],
            ["t/h", "m3/h"],
            'steam_flow is in "lb/h", and water_flow is in "gpm", and water_inlet',
        ),
    ],
)
def test_a_wrong_unit_is_named(changes, unstated, guess, judged):
    plant, log = PLANT, SHORT
    for unit in unstated:
        plant = plant.replace(f', unit = "{unit}"', "")
    for change in changes:
        log = change(log)
    assert f"perhaps {guess}" in judged(plant, log).summary["warnings"][0]


@pytest.mark.parametrize(
    ("plant", "log", "advice"),
    [
        (PLANT, SHORT.replace("Inlet,Outlet", "Outlet,Inlet"), "swapped"),
        (PLANT, SHORT.replace(".", ","), "decimal commas"),
        (PLANT, re.sub("2025-04-", "day ", SHORT), "such as 'day 04 18:00': give its spelling"),
        (PLANT.replace("2260", "540"), SHORT, "kcal/kg"),
        (case(), table("time,steam,in,p", *[(START, 2, 15, 99)] * 3), "off load"),
        (case(), table("time,steam,in,p", *[(START, 175, 15, "")] * 3), "the right column"),
    ],
    ids=lambda value: value[-12:],
)
def test_another_common_cause_is_named(plant, log, advice, judged):
    assert advice in "".join(judged(plant, log).summary["warnings"])


def test_the_measured_point_of_kislitsina_raises_no_alarm(judged):
    result = judged(surfcond.example("kislitsina"), surfcond.example("kislitsina-log"))
    assert (result.summary["flagged"], result.summary["warnings"]) == (0, [])
    assert round(result.rows[0]["cleanliness"], 2) == 0.39


OUTAGE = "\n2025-04-06 00:00,5,31770,15,15.1,90"


@pytest.mark.parametrize("header", ["Pressure", "Pressure [kPa]"])
def test_a_wrong_condenser_is_not_blamed_on_an_outage_or_a_labelled_unit(header, judged):
    plant = PLANT.replace("area = 15510", "area = 11000")
    warning = judged(plant, SHORT.replace("Pressure", header) + OUTAGE).summary["warnings"][0]
    assert "off load" not in warning
    assert "area, tube_count, passes" in warning
    assert header == "Pressure" or "perhaps" not in warning


def test_a_pressure_in_per_cent_is_a_vacuum(judged):
    plant = case(pressure="Вакуум").replace("[duty]", "[duty]\nbarometric_pressure = 100")
    result = judged(plant, table('time,steam,in,"Вакуум, %"', (START, 175, 15, 95)))
    assert (result.column("pressure_kpa"), result.summary["warnings"]) == ([5], [])


def test_many_low_pressures_are_pointed_out(judged):
    log = table("time,steam,in,p", *[(START, 175, 15, pressure) for pressure in (5, 5, 5, 3.6)])
    (warning,) = judged(case(), log).summary["warnings"]
    assert warning.startswith("1 of 4 rows")
    assert "lower the mean" in warning


def test_the_summary_names_its_method(judged):
    result = judged(case(), at_hours([0]))
    assert result.summary["method"] == "guidelines"
    assert "Method: guidelines" in result.err


@pytest.mark.parametrize(
    ("power", "kilowatts"), [("2 MW/kPa", 2000), ("4.5 MW/inHg", 4500 / 3.3864)]
)
def test_the_power_may_be_given_for_any_pressure(power, kilowatts, judged):
    result = judged(case(f'[turbine]\npower_per_kpa = "{power}"'), at_hours([0]))
    assert result.summary["lost_power"]["mean"] == pytest.approx(kilowatts, rel=5e-4)


def test_a_bare_power_in_megawatts_is_noticed(judged):
    (warning,) = judged(case("[turbine]\npower_per_kpa = 1.9"), at_hours([0])).summary["warnings"]
    assert "perhaps it is in MW" in warning
