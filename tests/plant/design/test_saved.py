"""What a saved result holds, in each format and system of units."""

import gzip
import io
import json
import sys
from datetime import UTC, datetime
from pathlib import Path

import openpyxl
import pytest

from support import DATA, csv_rows
from surfcond import InputError
from surfcond._io.writing import xlsx
from surfcond.plant.units import systems
from surfcond.plant.units.conversion import conversion

FAST_WATER = DATA / "field" / "fast-water.toml"


def cells(path):
    book = openpyxl.load_workbook(path)
    return {sheet.title: list(sheet.iter_rows(values_only=True)) for sheet in book}


def text_of(path):
    return str(cells(path)) if path.endswith("xlsx") else Path(path).read_text(encoding="utf-8")


@pytest.mark.parametrize("extension", ["txt", "csv", "json", "xlsx"])
def test_a_saved_result_carries_its_warnings(extension, command):
    path = f"saved.{extension}"
    assert command("design", FAST_WATER, "-o", path).err.count("warning") == 2
    assert "3 m/s is outside the guidelines' range" in text_of(path)
    assert (
        "3 m/s is outside the range that the guidelines' section 5.6 allows for cuni5"
        in text_of(path)
    )
    assert command("curves", FAST_WATER, "-o", path).status == 0
    assert "3 m/s is outside the guidelines' range" in text_of(path)


def test_a_plot_carries_its_warnings(command):
    command("curves", FAST_WATER, "--plot", "plot.svg")
    assert "Warning: water speed 3 m/s" in text_of("plot.svg")


def test_a_saved_warning_names_its_variant(command, saved):
    case = saved("variants", "[1.8, 2.0, 2.4]", "[1.8, 2.0, 2.8]")
    rows = csv_rows(command("design", case, "--format", "csv").out)
    warnings = [row["quantity"] for row in rows if row["source"] == "warning"]
    assert warnings
    assert all(text.startswith("variant 3: ") for text in warnings)


def test_3000_rpm_is_50_hz_and_resonates(command, tmp_path):
    in_rpm = DATA / "field" / "hei-rpm.toml"
    in_hz = tmp_path / "hz.toml"
    in_hz.write_bytes(in_rpm.read_bytes().replace(b'"3000 rpm"', b"50"))
    outcome = command("design", in_rpm)
    assert outcome == command("design", in_hz)
    assert "natural frequency" in outcome.err


def test_the_extension_chooses_the_format(command, refused, saved):
    case = saved("one-section")
    for name, start in (("a.CSV", "name,"), ("a.json", "{"), ("a.txt", "One-"), ("a", "One-")):
        command("design", case, "-o", name)
        assert text_of(name).startswith(start)
    command("design", case, "-o", "b.csv", "--format", "json")
    assert text_of("b.csv").startswith("{")
    command("design", case, "-o", "a.csv.gz")
    assert gzip.decompress(Path("a.csv.gz").read_bytes()) == Path("a.CSV").read_bytes()
    assert "no .xls format; end the name in" in refused("design", case, "-o", "a.xls")
    assert "no .xlsx format" in refused("vectors", "condi", "-o", "a.xlsx")


@pytest.mark.parametrize("arguments", [("design", "variants"), ("curves", "two-sections")])
def test_a_workbook_has_the_cells_of_the_csv(arguments, command, saved):
    use, case = arguments[0], saved(arguments[1])
    command(use, case, "-o", "a.xlsx")
    header, *rows = cells("a.xlsx")["Results"]
    for row, texts in zip(rows, csv_rows(command(use, case, "--format", "csv").out), strict=True):
        for name, cell in zip(header, row, strict=True):
            if isinstance(cell, float | int):
                assert cell == pytest.approx(float(texts[name]), rel=1e-15)
            else:
                assert (cell or "") == texts[name]


def test_text_in_a_workbook_stays_text():
    row = ["=1+1", "{=A1}", "007", "mailto:a", 1.5, None, float("nan"), datetime(2025, 4, 1, 6)]
    stream = io.BytesIO()
    with xlsx.open_workbook(stream) as book:
        odd = [datetime(1, 1, 1), datetime(2025, 4, 1, tzinfo=UTC), "<r><t>a</r>"]
        book.sheet("Rows", ["=2"]).append([row, odd])
    header, first, second = openpyxl.load_workbook(stream)["Rows"].iter_rows()
    assert [cell.value for cell in first] == [*row[:6], None, row[7]]
    assert {cell.data_type for cell in (header[0], *first[:4], *second[:3])} == {"s"}
    assert not first[3].hyperlink
    assert second[0].value == "0001-01-01 00:00:00"


def test_a_workbook_needs_no_seeking(tmp_path):
    with (tmp_path / "a.xlsx").open("ab") as stream, xlsx.open_workbook(stream) as book:
        book.table("Rows", [["a"], [1]])
    assert cells(tmp_path / "a.xlsx") == {"Rows": [("a",), (1,)]}


def test_a_sheet_is_bounded_and_then_nothing_is_written(monkeypatch):
    monkeypatch.setattr(xlsx, "MAX_ROWS", 3)
    stream = io.BytesIO()
    with (
        pytest.raises(InputError, match="limited to 3 rows"),
        xlsx.open_workbook(stream) as book,
    ):
        book.sheet("Rows", ["a"]).append([[1], [2], [3]])
    assert stream.getvalue() == b""


def test_a_workbook_without_its_library(refused, saved, monkeypatch):
    monkeypatch.setitem(sys.modules, "xlsxwriter", None)
    assert "pip install xlsxwriter" in refused("design", saved("one-section"), "-o", "a.xlsx")
    assert not Path("a.xlsx").exists()


_TARGETS = {"water": "kg/s of water", "air": "kg/s", "head": "kPa", "heat": "kW"}


@pytest.mark.parametrize("kind", systems._SHOWN)
def test_a_shown_value_reads_back_through_pint(kind):
    for unit in systems._SHOWN[kind]:
        back = conversion(unit.label, _TARGETS.get(kind, kind))
        assert back.apply(unit.convert(7.0)) == pytest.approx(7, rel=1e-9), unit


@pytest.mark.parametrize(
    ("units", "expected"),
    [
        ("technical", {"steam_flow": (630, "t/h"), "pressure": (0.044868, "kgf/cm²")}),
        ("technical", {"heat_load": (340.07, "Gcal/h"), "water_flow": (31770, "t/h")}),
        ("us", {"steam_flow": (1388912, "lb/h"), "pressure": (1.29932, "inHg")}),
        ("us", {"water_inlet": (59, "°F"), "water_rise": (19.253, "°F")}),
        ("us", {"water_flow": (139879, "gpm"), "outer_diameter": (1.10236, "in")}),
    ],
)
def test_a_form_in_other_units(units, expected, command, saved):
    outcome = command("design", saved("one-section"), "--units", units, "--format", "csv")
    rows = {row["name"]: row for row in csv_rows(outcome.out)}
    for name, (value, unit) in expected.items():
        assert float(rows[name]["value"]) == pytest.approx(value, rel=5e-5)
        assert rows[name]["unit"] == unit


@pytest.mark.parametrize(
    "arguments",
    [
        *(("design", name) for name in ("two-sections", "hei")),
        *((name, name) for name in ("bundles", "optimum", "vent-cooler")),
    ],
)
def test_no_metric_unit_is_left_in_a_us_form(arguments, command, saved):
    outcome = command(arguments[0], saved(arguments[1]), "--units", "us", "--format", "json")
    units = {line["unit"] for line in json.loads(outcome.out)["lines"]}
    us = {pair[1].label for pair in systems._SHOWN.values()}
    prices = {unit for unit in units if unit.endswith(("/year", "/kWh"))}
    assert units - us - prices <= {"", "Hz", "kg/kg", "g/kg", "%", "kW", "MW"}


def test_curves_in_other_units(command, saved):
    case = saved("one-section")
    rows = csv_rows(command("curves", case, "--units", "us", "--format", "csv").out)
    point = [row for row in rows if row["water_inlet_f"] == "59"][-1]
    assert float(point["steam_flow_lb_h"]) == pytest.approx(1388912, rel=1e-6)
    assert float(point["pressure_inhg"]) == pytest.approx(1.2993, rel=1e-3)  # the design's 4.4 kPa
    rise = float(point["water_outlet_f"]) - 59
    assert rise == pytest.approx(1.8 * 175 * 2260 / 8825 / 4.19)
    text = command("curves", case, "--units", "technical", "--plot", "plot.svg").out
    assert "Pressure, kgf/cm²: water flow 31770 t/h" in text
    assert "0.04487" in text
    assert "Steam flow, t/h" in text_of("plot.svg")
