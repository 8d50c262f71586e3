"""The tubes, nozzles and hotwell on the HEI form."""

import json
from math import pi

import pytest

from support import DATA, holds


@pytest.fixture
def field(command, tmp_path):
    """The values and warnings of a field case, with one text replaced."""

    def run(name, old="", new=""):
        text = (DATA / "field" / f"{name}.toml").read_text(encoding="utf-8")
        assert old in text
        (tmp_path / "case.toml").write_text(text.replace(old, new), encoding="utf-8")
        outcome = command("design", "case.toml", "--format", "json")
        assert outcome.status == 0, outcome.err
        return json.loads(outcome.out)["variants"][0]["values"], outcome.err

    return run


def test_titanium_shows_its_resonance(field):
    values, warned = field("hei-titanium")
    holds(values, {"inner_frequency": 48.4, "modulus": 107, "tube_density": 4510}, 1e-3)
    assert "48.4 Hz, is within 3 Hz" in warned
    metal = values["tube_count"] * values["full_length"] * pi * 0.0243 * 0.0007
    assert values["tube_mass"] == pytest.approx(4.51 * metal)


def test_given_properties_override_the_alloy(field):
    values, _ = field(
        "hei-titanium", "[hei.bundle]", "tube_density=8000\n[hei.bundle]\nmodulus=210"
    )
    assert values["inner_frequency"] == pytest.approx(60.0, abs=0.05)


@pytest.mark.parametrize("tubes", ["material_factor = 0.92", 'material_factor=0.92\nmaterial="x"'])
def test_vibration_without_an_alloy_says_what_it_assumes(field, tubes):
    values, warned = field("hei-titanium", 'material = "titanium"', tubes)
    assert values["inner_frequency"] == pytest.approx(60.0, abs=0.05)
    assert "checked for vibration as stainless steel" in warned


def test_cuni30_by_the_thesis_and_by_the_standard(field):
    values, warned = field("hei-cuni30")
    holds(values, {"hei_material": 0.816, "area": 9747}, 5e-4)
    assert "standard has 0.876" in warned
    for tubes in ('material = "C71500"', 'conductivity = "17 Btu/(h*ft*degF)"'):
        values, warned = field("hei-cuni30", 'material = "cuni30"', tubes)
        holds(values, {"hei_material": 0.876, "area": 9076}, 5e-4)
        assert not warned


def test_the_nozzles_and_the_hotwell_of_the_thesis(form):
    (values,) = form("hei")
    printed = {"nozzle_bore": 1296, "nozzle_speed": 2.32, "control_range": 0.492}
    holds(values, printed | {"hotwell_length": 9.57, "hotwell_width": 4.86}, 1e-3)


def test_nozzles_sized_for_a_speed(form):
    (slow,), (fast,) = (
        form("hei", "nozzle_diameter = 1203", f"nozzle_speed = {w}") for w in (2, 3)
    )
    assert fast["nozzle_bore"] == pytest.approx(1296 * (2 / 3) ** 0.5, rel=1e-3)
    extra = 1.05 * 1.5 * 995.38 * (3**2 - 2**2) / 2000
    assert fast["hydraulic_resistance"] - slow["hydraulic_resistance"] == pytest.approx(extra, 1e-4)


def test_bent_tubes(form):
    (values,) = form("hei", "gap = 7", "bent = true\ngap = 7")
    holds(values, {"end_frequency": 0.866 * 122.4, "inner_critical_speed": 0.866 * 177.5}, 3e-3)


def test_one_span_is_clamped_at_both_ends(form):
    (values,) = form("hei", "supports = 12", "supports = 0")
    # The thesis's end span has 122.4 Hz at 0.7875 m, with 2.45 in place of 3.56.
    expected = 122.4 * 3.56 / 2.45 * (0.7875 / values["tube_length"]) ** 2
    assert values["end_frequency"] == pytest.approx(expected, rel=1e-3)
    assert "inner_frequency" not in values


def test_the_other_lines_of_the_thesis(form):
    (values,) = form("hei")
    printed = {
        "full_length": 10.456,
        "reynolds": 54368,
        "span_steam.1.1": 3.340,
        "span_steam.1.7": 2.402,
        "span_steam.2.13": 0.828,
        "specific_volume": 19.234,
        "lane_speed": 91.9,
        "gap_speed": 46.5,
        "end_critical_speed": 285,
        "inner_frequency": 76.2,
        "hotwell_volume": 45.78,
        "air_leakage": 51.03 / 3.6,
        "vapour_per_air": 2.415,
        "vent_volume": 0.2175,
        "header_speed": 18.0,
    }
    holds(values, printed, 0.002)
    assert values["branch_speed"] == pytest.approx(13.8, abs=0.1)
    drilled = [values[f"holes.1.{span}"] for span in range(1, 14)]
    assert drilled == [5, 5, 5, 5, 4, 4, 4, 4, 4, 4, 3, 3, 3]


def test_what_the_form_assumes(form):
    unsaid = ("modules = 4", "supports = 12", "end_span = 0.78", "nozzle_diameter = 1203")
    unsaid += ("count = 2", "storage_time = 8", "control_time = 4", "inlets = 2")
    unsaid += ("hole_diameter = 8", "pipe_bores = [82, 100, 124, 150]", "share = 0.253")
    edits = [text for line in unsaid for text in (line, "")]
    (values,) = form("hei", *edits, "[hei.air]", "[hei.air]\nsubcooling = 4.2")
    steam = sum(value for name, value in values.items() if name.startswith("span_steam"))
    assert steam == pytest.approx(189.31)
    first = values["span_steam.1.1"] * 19.234 / (values["tube_length"] / 13)
    # One module, spans of at most 0.8 m, one hotwell for 5 and 3 minutes, two steam inlets.
    by_hand = {
        "supports": 12,
        "nozzle_bore": 2 * 1296,
        "nozzle_speed": 2,
        "gap_speed": first / (64 * 0.007),
        "hotwell_volume": 300 * 2 * 0.09537,
        "control_range": 180 * 2 * 0.09537 / (values["hotwell_length"] * 4.86),
        "vent_volume": 4 * 0.2175,
        "vacuum_decay": 137.88,
        "hole_diameter": 8,
    }
    holds(values, by_hand, 0.002)


@pytest.mark.parametrize("supports", [1, 2])
def test_few_supports(form, supports):
    (values,) = form("hei", "supports = 12", f"supports = {supports}")
    length = values["tube_length"]
    end = length / 2 if supports == 1 else 0.78
    assert values["end_frequency"] == pytest.approx(122.4 * (0.7875 / (end + 0.0075)) ** 2, 1e-3)
    inner = 76.2 * (0.799 / (length - 2 * 0.78 + 0.015)) ** 2
    assert values.get("inner_frequency") == (pytest.approx(inner, 1e-3) if supports == 2 else None)


@pytest.mark.parametrize("end", [0, 5.1])
def test_an_end_span_must_fit(refused, saved, end):
    assert "half the tube" in refused(
        "design", saved("hei", "end_span = 0.78", f"end_span = {end}")
    )


def test_an_assumed_turbine_speed_is_shown_and_60_hz_is_not_forgotten(field):
    """With steel's modulus and density, these tubes have 60.0 Hz."""
    steel = ("[hei.bundle]", "tube_density = 8000\n[hei.bundle]\nmodulus = 200")
    values, warned = field("hei-titanium", *steel)
    assert values["turbine_frequency"] == 50
    assert "would resonate with a turbine at 60 Hz" in warned
    assert "60 Hz" not in field("hei-titanium")[1]
