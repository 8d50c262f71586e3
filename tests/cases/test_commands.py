import json
import sys
from pathlib import Path

import pytest

from support import csv_rows


@pytest.fixture
def form(command, saved):
    def run(name, *edits, use="design"):
        outcome = command(use, saved(name, *edits), "--format", "json")
        return [variant["values"] for variant in json.loads(outcome.out)["variants"]]

    return run


def holds(values, printed, rel):
    assert {name: values[name] for name in printed} == pytest.approx(printed, rel=rel)


def test_the_form_of_section_8(form):
    (values,) = form("one-section")
    printed = {"heat_transfer_coefficient": 2745, "area": 15510, "tube_count": 16620}
    holds(
        values, printed | {"tube_length": 10.6, "suction_pressure": 4.05, "air_leakage": 9}, 0.005
    )


def test_two_sections(form):
    (values,) = form("two-sections")
    holds(values, {"area": 15840, "section_1.pressure": 3.76, "section_2.pressure": 5.04}, 0.002)
    (one_shell,) = form("two-sections", '"in-line"', '"one-shell"')
    saved_in_boxes = 9.81 * (2 * 0.09 - 0.135) * 1.9**1.5
    loss = values["hydraulic_resistance"] - saved_in_boxes
    assert one_shell["hydraulic_resistance"] == pytest.approx(loss)


def test_the_hei_design_and_its_sweep(form):
    (values,) = form("hei")
    printed = {"area": 21438, "hydraulic_resistance": 45.805, "end_frequency": 122.4}
    holds(values, printed | {"vacuum_decay": 137.88, "tube_count": 26800}, 0.00075)
    assert (values["header_bore"], values["branch_bore"], values["holes.1.1"]) == (124, 100, 5)
    sweep = form("hei-variants")
    best = min((v for v in sweep if v["passes"] == 2), key=lambda v: v["hydraulic_resistance"])
    assert (len(sweep), best["area"]) == (60, values["area"])


def test_both_methods_side_by_side(form):
    guidelines, hei = form("both-methods")
    assert (guidelines["hei_temperature"], hei["speed_factor"]) == (None, None)
    assert guidelines["area"] == pytest.approx(hei["area"], rel=0.05)


def test_the_companion_forms(form):
    assert form("bundles", use="bundles")[1]["bundle_2.relative_load"] == pytest.approx(1)
    assert form("optimum", use="optimum")[0]["cubic_rise"] == pytest.approx(9.1, abs=0.05)
    (sized,) = form("vent-cooler", use="vent-cooler")
    given = ("mixture_outlet = 43", f"length = {sized['length']}")
    given += ("water_outlet = 37", f"water_flow = {sized['water_flow']}")
    (rated,) = form("vent-cooler", *given, use="vent-cooler")
    holds(rated, {name: sized[name] for name in ("mixture_outlet", "annual_saving")}, 1e-8)


def test_warnings_name_their_variant(command, saved):
    outcome = command("design", saved("variants", "[1.8, 2.0, 2.4]", "[2.3, 2.0, 2.8]"))
    assert outcome.status == 0
    assert "variant 1: water speed 2.3 m/s is outside what section 5.6 allows brass" in outcome.err
    assert "variant 3: water speed 2.8 m/s is outside the guidelines' range" in outcome.err
    assert "variant 2" not in outcome.err


@pytest.mark.parametrize(
    ("use", "name", "edits", "message"),
    [
        ("design", "one-section", ("pressure = 4.4", "pressure = [4.4, 3]"), "variant 2: pressure"),
        ("design", "one-section", ("passes = 2", ""), "needs passes under [condenser]"),
        ("design", "one-section", ("passes = 2", "passes = 2\nwall = 1"), "give only one"),
        ("design", "optimum", (), "a case for `surfcond optimum`"),
        ("design", "hei", ("passes = 2", "passes = 2\nsections = 2"), "one section only"),
        ("curves", "variants", (), "list of variants"),
        ("curves", "plant", ("plugged_tubes = 200", "plugged_tubes = 1e5"), "plugged_tubes"),
        ("bundles", "one-section", (), "[[bundle]]"),
    ],
)
def test_a_case_that_cannot_be_worked(use, name, edits, message, refused, saved):
    assert message in refused(use, saved(name, *edits))


def test_curves_hold_table_8(command, saved):
    rows = csv_rows(command("curves", saved("two-sections"), "--format", "csv").out)
    keys = ("section", "water_inlet_c", "steam_flow_kg_s")
    (row,) = (row for row in rows if [row[key] for key in keys] == ["2", "15", "300"])
    assert float(row["pressure_kpa"]) == pytest.approx(4.37, rel=0.005)
    assert float(row["terminal_difference_k"]) == pytest.approx(5.34, rel=0.005)


def test_hei_curves_without_a_chart_reading_are_blank_below_the_break(command, saved):
    case = saved("hei", "zero_load_pressures", "# ")
    outcome = command("curves", case, "--format", "json")
    points = [p for p in json.loads(outcome.out)["points"] if p["water_inlet_c"] == 26.3]
    assert [p["pressure_kpa"] is None for p in points] == [True] * 5 + [False] * 3
    assert points[5]["pressure_kpa"] == pytest.approx(7.02, abs=0.005)
    assert "zero_load_pressures" in outcome.err


@pytest.mark.parametrize(
    ("use", "name"),
    [("curves", "two-sections"), ("curves", "both-methods"), ("optimum", "optimum")],
)
def test_plots_keep_a_title_as_text(use, name, command, saved):
    case = saved(name, 'title = "', 'title = "$\\\\x{$ <b> ')
    assert command(use, case, "--plot", "plot.svg").status == 0
    assert "$\\x{$ &lt;b&gt;" in Path("plot.svg").read_text(encoding="utf-8")
    assert command(use, case, "--plot", "plot.PNG").status == 0
    assert Path("plot.PNG").read_bytes().startswith(b"\x89PNG")


def test_a_name_in_a_csv_stays_text(command, saved):
    rows = csv_rows(command("bundles", saved("bundles", '"Main"', '"=1+1"'), "--format", "csv").out)
    assert rows[4]["quantity"].startswith("'=1+1")


def test_a_plot_that_cannot_be_made(refused, saved, monkeypatch):
    assert ".png" in refused("curves", saved("one-section"), "--plot", "plot.gif")
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert "pip install matplotlib" in refused("curves", saved("one-section"), "--plot", "plot.png")
