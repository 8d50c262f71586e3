"""Logs that do not have one column for each reading and one time for each row."""

import re
import shutil
import tomllib
from datetime import timedelta
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import surfcond
from plant.monitoring.plants import START, case, table
from support import DATA, ROOT
from surfcond._io.reading import csv_file

DIFFER = "time columns differ"


def field(name):
    return DATA / "field" / f"{name}.toml", DATA / "field" / f"{name}.csv"


def at(hour):
    return START + timedelta(hours=hour)


def test_tags_with_their_own_times(judged):
    result = judged(*field("own-clocks"))
    (warning,) = result.summary["warnings"]
    assert re.search("'Pressure Time'.* and 'Steam Time'.* first differ in data row 3", warning)
    assert result.summary["evaluated"] == 2
    assert result.summary["cleanliness"]["greatest"] == pytest.approx(0.7, abs=0.01)


LAYOUTS = {
    "time first": ("time,steam,t2,in,t3,p", "{0},175,{0},15,{1},5", "time"),
    "time last": ("steam,time,in,t2,p,t3", "175,{0},15,{0},5,{1}", "time"),
    "equal names": ("T,steam,T,in,T,p", "{0},175,{0},15,{1},5", 1),
    "own dates": (
        "d1,c1,steam,in,d2,c2,p",
        "{0:%d.%m.%Y,%H:%M},175,15,{1:%d.%m.%Y,%H:%M},5",
        '["d1", "c1"]',
    ),
    "one date": ("d,c1,steam,in,c2,p", "{0:%d.%m.%Y,%H:%M},175,15,{1:%H:%M},5", '["d", "c1"]'),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_first_row_in_which_the_times_part(layout, judged, monkeypatch):
    monkeypatch.setattr(csv_file, "_BLOCK", 300)
    header, line, time = LAYOUTS[layout]
    log = table(header, *([line.format(at(hour), at(hour + (hour >= 17)))] for hour in range(20)))
    result = judged(case(time=time), log)
    assert result.flagged(DIFFER) == [18, 19, 20]
    assert "first differ in data row 18" in result.err


@pytest.mark.parametrize(
    "other",
    [
        pytest.param(lambda hour: at(hour + hour % 3 / 60), id="a minute or two late"),
        pytest.param(lambda hour: at(-24 if hour < 40 else 40), id="the last cleaning"),
        pytest.param(lambda hour: 45748 + hour % 5, id="a flow that looks like a day number"),
    ],
)
def test_another_column_of_times_that_does_no_harm(other, judged):
    log = table("time,steam,in,x,p", *((at(hour), 175, 15, other(hour), 5) for hour in range(60)))
    summary = judged(case(), log).summary
    assert (summary["flagged"], summary["warnings"]) == (0, [])


def test_a_constant_offset_is_named_and_its_rows_count(judged):
    late = judged(DATA / "field/late-tag.toml", DATA / "field/late-tag.csv.gz").summary
    assert "'Time Pressure' (column 9) is 24 h ahead of 'Time Steam'" in late["warnings"][0]
    log = table("time,steam,in,x,p", *((at(hour), 175, 15, at(hour - 3), 5) for hour in range(60)))
    summary = judged(case(), log).summary
    assert summary["flagged"] == 0
    assert "is 3 h behind 'time' (column 1). This may be a time zone" in summary["warnings"][0]


def test_local_time_beside_universal_time(judged):
    rows = ((at(hour), at(hour + 1 + (hour > 9)), 175, 15, 5) for hour in range(20))
    assert judged(case(), table("time,local,steam,in,p", *rows)).summary["flagged"] == 0


def test_a_second_header_in_another_order(refused):
    plant, log = field("second-header")
    book = openpyxl.Workbook()
    for line in log.read_text().splitlines():
        book.active.append(line.split(","))
    book.save("log.xlsx")
    words = "data row 25 is a second header, with 'Pressure B' in column 5"
    assert words in refused("monitor", plant, log)
    assert words in refused("monitor", plant, "log.xlsx")
    with pytest.raises(surfcond.InputError, match=words):
        surfcond.monitor(plant, pd.read_csv(log))


@pytest.mark.parametrize(
    ("first", "second", "cell"),
    [
        ("time,steam,in,p", "time,in,steam,p", "in"),
        ("time,steam,in,p", "time,a,b,c,steam,in,p", "a"),
        ("time,steam,in,p (kPa)", "time,steam,in,p (mbar)", "p (mbar)"),
        ("time,steam,in,p\n,kg/s,°C,kPa", "time,steam,in,p\n,t/h,°F,inHg", "t/h"),
        ("time,steam,in,p (kPa)", '\ufeffTime,Steam,In,"p, kPa"', None),
        ("time,steam,in,p\n,kg/s,°C,kPa", "Page 2\ntime,steam,in,p\n,kg/s,°C,kPa", None),
        ("time,steam,in,p", "Shift B,Bad,No Data,Bad", None),
    ],
)
def test_a_second_header_must_match_the_first(first, second, cell, command):
    Path("case.toml").write_text(case())
    rows = [(at(0), 175, 15, 5), [second], (at(1), 175, 15, 5)]
    Path("log.csv").write_text(table(first, *rows), encoding="utf-8")
    outcome = command("monitor", "case.toml", "log.csv")
    assert (f"second header, with {cell!r}" if cell else "of which 2 evaluated") in outcome.err


def test_one_tag_a_row_and_the_manuals_pivot(refused):
    plant, log = field("tag-per-row")
    assert re.search('one tag a row.*"One tag a row" in the manual', refused("monitor", plant, log))
    manual = (ROOT / "docs" / "logs.md").read_text(encoding="utf-8")
    shutil.copy(log, "export.csv")
    exec(re.search(r"# One tag a row\n.*?```python\n(.*?)```", manual, re.DOTALL)[1], {})
    cleanliness = surfcond.monitor(plant, "log.csv").rows["cleanliness"].to_pylist()
    assert cleanliness == pytest.approx([0.7] * 3, abs=0.01)


def test_one_tag_a_row_sorted_by_tag(refused):
    rows = [(at(hour), tag, 5) for tag in ("other", "steam", "in", "p") for hour in range(300)]
    Path("case.toml").write_text(case())
    Path("log.csv").write_text(table("time,tag,value", *rows))
    assert "one tag a row: column 2" in refused("monitor", "case.toml", "log.csv")
    with pytest.raises(surfcond.InputError, match="one tag a row"):
        surfcond.monitor(tomllib.loads(case()), pd.read_csv("log.csv"))
