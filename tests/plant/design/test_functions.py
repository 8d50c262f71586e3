import copy
import gzip
import pickle
import tomllib
from pathlib import Path

import astropy.units as astro
import numpy as np
import pytest

import surfcond
from support import DATA, csv_rows
from surfcond import InputError, RangeWarning, curves, design, load_case


def mapping(name="one-section", **tables):
    document = tomllib.loads(surfcond.example(name))
    return document | {key: document.get(key, {}) | table for key, table in tables.items()}


@pytest.mark.parametrize(
    ("function", "name"), [(design, "hei"), (design, "both-methods"), (curves, "both-methods")]
)
@pytest.mark.parametrize("units", ["si", "us"])
def test_a_result_is_the_commands(function, name, units, command, saved):
    path = saved(name)
    result = pickle.loads(pickle.dumps(function(load_case(path), units=units)))
    line = (function.__name__, path, "--units", units)
    assert str(result) == repr(result) == command(*line).out
    rows = csv_rows(command(*line, "--format", "csv").out)
    assert result.rows.column_names == list(rows[0])
    for row, texts in zip(result.rows.to_pylist(), rows, strict=True):
        for column, cell in row.items():
            assert not isinstance(cell, float) or cell == float(texts[column])
    result.save("saved.csv.gz")
    assert csv_rows(gzip.decompress(Path("saved.csv.gz").read_bytes()).decode()) == rows


def test_the_summary_and_the_rows_of_a_form():
    form = design(mapping())
    assert form.summary["area"] == pytest.approx(15510, rel=0.005)  # example 1
    assert (form.summary["material"], form.summary["warnings"]) == ("cuni5", [])
    table = design(mapping("variants")).rows.to_pandas().set_index("name")
    assert table.loc["water_speed", "variant 3"] == 2.4
    assert table.loc["material", "quantity"] == "Tube material: brass / cuni5 / stainless"


def test_the_summary_and_the_plot_of_curves(tmp_path):
    result = curves(mapping(curves={"steam_flows": [175], "water_inlets": [15]}))
    assert result.summary["points"] == 1
    assert result.summary["greatest_pressure_kpa"] == pytest.approx(4.4, rel=1e-3)
    result.plot(tmp_path / "plot.pdf")
    assert (tmp_path / "plot.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("function", [design, curves])
def test_a_notebook_gets_escaped_html(function):
    page = function(mapping() | {"title": "<script>&"})._repr_html_()
    assert "&lt;script&gt;&amp;" in page
    assert "<script" not in page
    assert "<table>" in page


def test_one_warning_at_the_callers_line():
    with pytest.warns(RangeWarning) as caught:
        form = design(DATA / "field" / "fast-water.toml")
    assert [warning.filename for warning in caught] == [__file__]
    assert str(caught[0].message).splitlines() == form.warnings


def test_a_mapping_takes_pythons_values_and_is_left_alone():
    duty = {"steam_flow": 630 * astro.t / astro.h, "pressure": np.array([4, 5])}
    document = {"duty": duty, "curves": {"water_inlets": range(5, 11, 5)}, "format": 1}
    before = copy.copy(document)
    values = load_case(document).values
    assert values.pop("duty.steam_flow") == pytest.approx(175)
    assert values == {"duty.pressure": (4, 5), "curves.water_inlets": (5, 10)}
    assert document == before


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (5, "a path or a mapping"),
        (surfcond.example("hei"), "tomllib.loads"),
        ({"format": 2}, "it has 2"),
        ({1: 2}, "a key must be text"),
        ({"duty": {"pressure": None}}, "finite number"),
        ({"duty": {"pressure": 16**5000}}, "a huge number: must be a finite"),
        ({"duty": {"pressure": 4 * astro.m}}, "carries the unit"),
        ({"duty": {"pressure": np.ones((2, 2))}}, "finite number"),
    ],
    ids=lambda _: "",
)
def test_what_is_no_case(source, message):
    with pytest.raises(InputError, match=message):
        load_case(source)


def test_unknown_units():
    with pytest.raises(InputError, match="choose from si, technical, us"):
        design(mapping(), units="imperial")


@pytest.mark.parametrize(
    ("function", "name", "tables", "message"),
    [
        (design, "one-section", {"ejectors": {"working_water": 9}}, "ejectors.working_water has"),
        (design, "one-section", {"duty": {"barometric_pressure": 99}}, "barometric_pressure has"),
        (design, "one-section", {"hei": {"cleanliness": 0.9}}, 'need method = "hei"'),
        (design, "hei", {"ejectors": {"count": 3, "margin": 2}}, "count, ejectors.margin have"),
        (design, "variants", {"condenser": {"plugged_tubes": 9}}, "plugged_tubes has no effect"),
        (
            design,
            "variants",
            {"condenser": {"area": 9000, "tube_count": 9}},
            "count have no effect",
        ),
        (curves, "plant", {"condenser": {"tube_sheet_fill": 0.3}}, "tube_sheet_fill has"),
    ],
)
def test_a_key_without_effect_is_reported(function, name, tables, message):
    with pytest.warns(RangeWarning, match=message):
        result = function(mapping(name, **tables))
    assert message in str(result)


def test_a_key_for_curves_alone_says_so():
    document = mapping(condenser={"plugged_tubes": 9})
    del document["curves"]
    with pytest.warns(RangeWarning, match="only `curves` and `monitor` use it"):
        design(document)
    assert curves(document).warnings == []


def test_a_method_has_no_effect_on_the_optimum(command, saved):
    case = saved("optimum", "format = 1", 'format = 1\nmethod = "hei"')
    assert "method has no effect on `optimum`" in command("optimum", case).err


def test_a_case_may_serve_several_commands():
    reading = {"pressure": "95 kPa vacuum", "barometric_pressure": 99.4}
    log = {"columns": {"water_inlet": "a", "water_outlet": "b", "pressure": "c"}}
    shared = mapping(duty=reading, condenser={"plugged_tubes": 9, "tube_sheet_fill": 0.3}, log=log)
    assert design(shared).warnings == curves(shared).warnings == []


def test_one_call_does_not_mark_keys_for_the_next():
    case = load_case(mapping())
    design(case)
    assert case.read == set()
