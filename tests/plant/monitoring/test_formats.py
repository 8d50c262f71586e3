"""Workbooks, gzip and data frames in; workbooks, units and Python results out."""

import gzip
import io
import subprocess
import sys
import tomllib
from datetime import datetime
from pathlib import Path

import openpyxl
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from matplotlib.figure import Figure

import surfcond
from plant.monitoring.plants import NORM, START, at_hours, case
from plant.monitoring.simulator import Plant
from support import DATA, csv_rows
from surfcond.plant.monitoring.monitor import monitor as monitor_log

PLANT, LOG = tomllib.loads(surfcond.example("plant")), surfcond.example("plant-log")


def frame(**options):
    return pd.read_csv(io.StringIO(LOG), skiprows=1, **options)


def typed():
    """The example log's cells as a spreadsheet holds them."""

    def cell(text):
        for kind in (float, datetime.fromisoformat):
            try:
                return kind(text)
            except ValueError:
                continue
        return text or None

    return [[*map(cell, line.split(","))] for line in LOG.splitlines()]


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    path = tmp_path_factory.mktemp("log") / "log.csv"
    path.write_text(LOG)
    with pytest.warns(surfcond.RangeWarning, match="only as a range"):
        return monitor_log(PLANT, path)


def test_the_result_is_the_commands(expected, monitor):
    outcome = monitor(LOG)
    assert str(expected) == repr(expected) == outcome.err.replace("surfcond: warning", "\nWarning")
    assert expected.rows.column_names == outcome.out.partition("\n")[0].split(",")
    assert expected.rows["time"][0].as_py() == START
    expected.save("rows.csv")
    assert Path("rows.csv").read_text() == outcome.out
    expected.plot("trend.svg")
    assert "between -0.078 and" in Path("trend.svg").read_text(encoding="utf-8")


FRAMES = {
    "pandas": frame,
    "text": lambda: frame(dtype=str),
    "index": lambda: frame(index_col="Time", parse_dates=True),
    "zone": lambda: frame(index_col="Time", parse_dates=True).tz_localize("Asia/Tashkent"),
    "nullable": lambda: frame(dtype_backend="numpy_nullable"),
    "categories": lambda: frame(dtype="category"),
    "objects": lambda: pd.DataFrame(typed()[2:], columns=typed()[1], dtype=object),
    "two levels": lambda: pd.concat({"Unit 2": frame()}, axis=1),
    "polars": lambda: pl.read_csv(LOG.encode(), skip_rows=1, try_parse_dates=True),
    "lazy": lambda: pl.scan_csv(LOG.encode(), skip_rows=1),
    "arrow": lambda: pa.concat_tables([pa.table(frame()).slice(0, 9), pa.table(frame()).slice(9)]),
    "lists": lambda: dict(zip(typed()[1], zip(*typed()[2:], strict=True), strict=True)),
}


@pytest.mark.parametrize("kind", FRAMES)
def test_a_frame_gives_what_the_file_gives(kind, expected):
    with pytest.warns(surfcond.RangeWarning, match="only as a range"):
        assert monitor_log(PLANT, FRAMES[kind]()).rows.equals(expected.rows)


@pytest.mark.parametrize(
    "log", [None, 5, {"a": [1], "b": [1, 2]}, {}, pd.Series([1]), b"x"], ids=type
)
def test_what_is_no_table(log):
    with pytest.raises(surfcond.InputError, match="log: must"):
        monitor_log(PLANT, log)


def test_python_gets_one_warning():
    with pytest.warns(surfcond.RangeWarning, match="kPa vacuum") as caught:
        result = monitor_log(PLANT, frame().assign(Pressure=96.5))
    assert len(caught) == 1
    assert "Warning: 240 of 240 rows" in str(result)


def test_a_thread_that_outlives_the_main_one(tmp_path):
    (tmp_path / "log.csv").write_text(at_hours(range(3)))
    (tmp_path / "case.toml").write_text(case())
    script = """import threading, surfcond
def work():
    threading.main_thread().join()
    surfcond.monitor("case.toml", "log.csv").save("rows.csv")
threading.Thread(target=work).start()"""
    run = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, check=True
    )
    assert (run.stderr, len(csv_rows((tmp_path / "rows.csv").read_text()))) == (b"", 3)


def test_a_workbook_and_gzip_give_what_the_file_gives(monitor):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in typed():
        book.active.append(row)
    book.save(data)
    plain, from_book = monitor(LOG), monitor(data.getvalue())
    assert monitor(gzip.compress(LOG.encode())) == plain
    assert from_book == plain._replace(err=plain.err.replace("Rows:", "Sheet: Sheet\nRows:"))


def test_a_workbook_out(monitor):
    log = LOG.replace("2025-04-01 06:00", "=1+1").replace("2025-04-01 12:00", "0001-01-01")
    assert monitor(log, options=["-o", "rows.xlsx"]).status == 0
    book = openpyxl.load_workbook("rows.xlsx")
    header, first, second, third, *_ = book["Rows"].values
    assert list(header) == list(csv_rows(monitor(log).out)[0])
    assert first[:3] == (1, START, 150)
    assert (second[1], book["Rows"]["B3"].data_type) == ("=1+1", "s")
    assert third[1] == "0001-01-01 00:00:00"
    assert ("rows", 240, None) in book["Summary"].values


@pytest.mark.parametrize(
    ("units", "values", "label"),
    [
        (
            "technical",
            {"steam_flow_t_h": 630, "water_inlet_c": 15, "excess_pressure_kgf_cm2": 1 / 98.0665},
            "kgf/cm²",
        ),
        (
            "us",
            {"steam_flow_lb_h": 1388912, "water_inlet_f": 59, "excess_pressure_inhg": 1 / 3.38639},
            "inHg",
        ),
    ],
)
def test_units(units, values, label, judged):
    result = judged(case(), at_hours([0], NORM + 1), "--units", units, "--plot", "trend.svg")
    assert {name: result.rows[0][name] for name in values} == pytest.approx(values, rel=5e-4)
    assert result.summary["excess_pressure"]["mean"] == pytest.approx(
        [*values.values()][2], rel=5e-4
    )
    assert f"Excess pressure, {label}" in result.err
    assert f"Pressure, {label}" in Path("trend.svg").read_text(encoding="utf-8")


def test_a_terminal_difference_in_fahrenheit_has_no_offset(judged):
    result = judged(
        case(water_outlet="out"), "time,steam,in,out,p\n2025-04-01,175,15,25.7,5", "--units", "us"
    )
    kelvins = 32.875 - 25.7  # water boils at 32.875 °C under 5 kPa
    assert result.summary["terminal_difference"]["mean"] == pytest.approx(1.8 * kelvins, abs=0.01)


@pytest.fixture
def drawn(monkeypatch):
    """The panels of the last figure that was saved."""
    panels = []
    monkeypatch.setattr(Figure, "savefig", lambda figure, *_, **__: panels.extend(figure.axes))
    return panels


def test_the_plot_is_in_the_units_asked_for(judged, drawn):
    judged(case(), at_hours([0], NORM + 1), "--units", "us", "--plot", "trend.svg")
    (measured, norm), (_, excess) = drawn[0].lines, drawn[1].lines
    heights = [line.get_ydata()[0] * 3.38639 for line in (measured, norm, excess)]
    assert heights == pytest.approx([NORM + 1, NORM, 1], abs=1e-3)


def test_the_text_the_json_and_the_plot_give_the_same_figures(judged, drawn):
    files = (DATA / f"field/leak-then-cleaning.{kind}" for kind in ("toml", "csv"))
    result = judged(*files, "--plot", "trend.svg")
    first, second = (
        [one[f"{end}_cleanliness"] for end in ("start", "end")] for one in result.summary["cycles"]
    )
    lines = [line.get_ydata()[[0, -1]].tolist() for line in drawn[2].lines if line.get_c() == "k"]
    assert lines == [first, second, [result.summary["latest_cleanliness"]] * 2]
    *fall, before, after = (label.get_text() for label in drawn[2].texts)
    assert (before, after) == (f"{first[1]:.3f}", f"{second[0]:.3f}")
    assert f"a rise from {before} to {after}" in result.err
    assert f"a fall from {fall[0]} to {fall[1]}" in result.err
    (change,) = result.summary["sudden_changes"]
    assert change["cleanliness"] == pytest.approx(float(fall[1]) - float(fall[0]), abs=1e-3)
    assert f"The cleanliness is {second[1]:.3f}" in result.err
    assert f"{second[1]:.3f} at present" in drawn[2].get_legend().texts[-1].get_text()


def test_the_plot_shows_the_inlet_and_its_warning_as_a_sentence(judged, drawn):
    files = (DATA / f"field/spring.{kind}" for kind in ("toml", "csv"))
    result = judged(*files, "--units", "us", "--plot", "trend.svg")
    assert drawn[3].get_ylabel() == "Water inlet, °F"
    assert drawn[3].lines[0].get_ydata() == pytest.approx(result.column("water_inlet_f"), abs=0.01)
    footer = drawn[3].figure.get_supxlabel()
    assert "\nWarning: The water inlet changed" in footer
    assert footer.endswith(".")


def test_no_level_overprints_another(drawn):
    plant = Plant(days=700, fouling=0, leaks=[(day, day + 5, 0.8) for day in (660, 670, 680)])
    plant.monitored().plot("trend.png")
    boxes = [text.get_window_extent() for text in drawn[2].texts if text.get_visible()]
    assert len(drawn[2].texts) > len(boxes) >= 2
    assert [box.count_overlaps(boxes) for box in boxes] == [1] * len(boxes)


def test_a_dated_log_with_nothing_to_draw(judged):
    judged(case(), at_hours(range(3), pressure=99), "--plot", "trend.svg")
    assert "0 of 3 rows are evaluated" in Path("trend.svg").read_text(encoding="utf-8")


def test_the_lines_before_a_header(monitor):
    log = LOG.partition("\n")[2]
    assert monitor("note\n" * 100 + log) == monitor(log)
    assert "limit of 100 lines before a header" in monitor("note\n" * 101 + log).err
