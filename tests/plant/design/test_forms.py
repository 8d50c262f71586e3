import tomllib

import pytest

from support import csv_rows, holds
from surfcond import RangeWarning, design, example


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


def test_both_methods_side_by_side(form):
    guidelines, hei = form("both-methods")
    assert (guidelines["hei_temperature"], hei["speed_factor"]) == (None, None)
    assert guidelines["area"] == pytest.approx(hei["area"], rel=0.05)


def test_warnings_name_their_variant(command, saved):
    outcome = command("design", saved("variants", "[1.8, 2.0, 2.4]", "[2.3, 2.0, 2.8]"))
    assert outcome.status == 0
    assert "variant 1: water speed 2.3 m/s is outside the range that" in outcome.err
    assert "section 5.6 allows for brass" in outcome.err
    assert "variant 3: water speed 2.8 m/s is outside the guidelines' range" in outcome.err
    assert "variant 2" not in outcome.err


@pytest.mark.parametrize(
    ("use", "name", "edits", "message"),
    [
        ("design", "one-section", ("pressure = 4.4", "pressure = [4.4, 3]"), "variant 2: pressure"),
        ("design", "one-section", ("passes = 2", ""), "needs passes under [condenser]"),
        ("design", "one-section", ("passes = 2", "passes = 2\nwall = 1"), "give only one"),
        ("design", "optimum", (), "a case for `surfcond optimum`"),
        ("curves", "variants", (), "list of variants"),
        ("curves", "one-section", ("inlet = 15", "inlet = [5, 15]"), "water_inlets under [curves]"),
        ("design", "one-section", ('"once-through"', '"river"'), "water_quality = 'river': not"),
        ("design", "one-section", ('"cuni5"', '"90-10 CuNi"'), "give material_factor"),
        ("curves", "plant", ("plugged_tubes = 200", "plugged_tubes = 1e5"), "plugged_tubes"),
        ("bundles", "one-section", (), "[[bundle]]"),
    ],
)
def test_a_case_that_cannot_be_worked(use, name, edits, message, refused, saved):
    assert message in refused(use, saved(name, *edits))


def one_section(**condenser):
    """The example with other keys under [condenser]; None removes one."""
    case = tomllib.loads(example("one-section"))
    case["condenser"] = {k: v for k, v in (case["condenser"] | condenser).items() if v is not None}
    return case


@pytest.mark.parametrize("material", ["90-10 CuNi", "Monel 400"])
def test_beside_a_cleanliness_an_alloy_without_a_factor_counts_as_no_alloy(material):
    keys = {"water_quality": None, "cleanliness": 0.8}
    with pytest.warns(RangeWarning, match="cleanliness already includes the material"):
        named = design(one_section(**keys, material=material)).summary
    unnamed = design(one_section(**keys, material=None)).summary
    assert all(named[key] == unnamed[key] for key in ("area", "hydraulic_resistance"))


def test_a_material_factor_overrides_that_of_the_alloy_whose_speed_limit_stays():
    with pytest.warns(RangeWarning, match="allows for brass"):
        form = design(one_section(material="brass", material_factor=0.9, water_speed=2.4))
    assert form.summary["cleanliness"] == pytest.approx(0.85 * 0.9)


@pytest.mark.parametrize(
    ("ejectors", "given"),
    [
        ({}, set()),
        ({"count": 2, "margin": 3}, {"ejector_count", "margin"}),
        ({"type": "water-jet"}, {"ejector_type"}),
        ({"type": "water-jet", "working_water": 15}, {"ejector_type", "water_jet_temperature"}),
    ],
)
def test_a_default_is_not_called_given(ejectors, given):
    rows = design(one_section() | {"ejectors": ejectors}).rows.to_pylist()
    names = ("ejector_type", "ejector_count", "margin", "water_jet_temperature")
    sources = {row["name"]: row["source"] for row in rows if row["name"] in names}
    assert len(sources) >= 3
    assert sources == {name: "given" if name in given else "default" for name in sources}


def test_curves_hold_table_8(command, saved):
    rows = csv_rows(command("curves", saved("two-sections"), "--format", "csv").out)
    keys = ("section", "water_inlet_c", "steam_flow_kg_s")
    (row,) = (row for row in rows if [row[key] for key in keys] == ["2", "15", "300"])
    assert float(row["pressure_kpa"]) == pytest.approx(4.37, rel=0.005)
    assert float(row["terminal_difference_k"]) == pytest.approx(5.34, rel=0.005)
