"""errors="nan": an impossible point is NaN, and no other point knows of it."""

import inspect
import re

import numpy as np
import pandas as pd
import pint
import pytest

import surfcond
from support import DUTY, EXAMPLES, UNIT
from surfcond import Hei, InputError, MetroVickers, RangeWarning
from surfcond._records import leaves
from surfcond.errors import held_warnings

BRIEF = {name: value for name, value in EXAMPLES["condi"].items() if name != "material_factor"}
BRIEF |= {"cleanliness": 0.8}
WATER = {"water_flow": 8825, "water_inlet": 15, "enthalpy_drop": 2260}
TUBES = {"inner_diameter": 26, "water_speed": 2, "passes": 2}
STEAM = {"steam_flow": 40, "specific_volume": 29.6, "tube_length": 11.5}
# An ordinary call of each function.
CALLS = {
    **EXAMPLES,
    "size": BRIEF,
    "rate": {"unit": UNIT, **DUTY},
    "infer_cleanliness": {"unit": UNIT, **DUTY, "pressure": 5},
    "rate_series": {"units": [UNIT, UNIT], "steam_flows": [90, 90], **WATER},
    "rate_bundles": {
        "units": [UNIT, UNIT],
        "steam_flow": 300,
        "water_flows": [8825, 8825],
        "water_inlets": [15, 16],
        "enthalpy_drop": 2260,
    },
    "coefficient": TUBES | {"cleanliness": 0.8, "specific_steam_load": 11, "water_inlet": 15},
    "saturation_pressure": {"temperature": 30},
    "saturation_temperature": {"pressure": 4.4},
    "friction_multiplier": {"inner_diameter": 26, "water_temperature": 20},
    "hydraulic_resistance": TUBES
    | {"tube_length": 10, "water_temperature": 20, "surface_factor": 0.8, "pipe_loss": 1},
    "air_leakage": {"steam_flow": 175},
    "steam_jet_ejector": {"steam_flow": 175, "pressure": 4.4, "water_inlet": 15, "margin": 3},
    "water_jet_ejector": {"steam_flow": 175, "pressure": 4.4, "working_water": 15},
    "bundle_inlet_speed": STEAM | {"gaps": 400, "pitch": 35, "outer_diameter": 28},
    "lane_steam_flow": {"steam_flow": 44, "tubes_fed": 3360, "tube_count": 3840},
    "lane_speed": STEAM | {"width": 2},
    "mix_steam": {"steam_flows": [160, 15], "enthalpies": [2380, 2555]},
}


def columns(result):
    return np.array([*result.table().values()] if hasattr(result, "table") else [result])


def with_bad_points(arguments, changes):
    """Five points, of which 1 and 3 take the changed values."""

    def mixed(good, bad):
        if isinstance(good, list):
            return [mixed(one, other) for one, other in zip(good, bad, strict=True)]
        return np.array([good, bad, good, bad, good], dtype=float)

    return arguments | {name: mixed(arguments[name], bad) for name, bad in changes.items()}


def check(name, changes, cause, **options):
    function, ordinary = getattr(surfcond, name), CALLS[name] | options
    arguments = with_bad_points(ordinary, changes)
    with pytest.raises(InputError, match=r"\[2 of 5 fail in this way\]"):
        function(**arguments)
    with pytest.warns(RangeWarning, match=f"^NaN at 2 of 5 points.* 2 such as .*{cause}") as caught:
        found = columns(function(**arguments, errors="nan"))
    assert [warning.filename for warning in caught] == [__file__]
    assert np.isnan(found[:, 1::2]).all()
    assert (found[:, ::2] == columns(function(**ordinary)).reshape(-1, 1)).all()


def test_every_array_function_of_the_programs_and_the_method_is_tried():
    functions = {name: getattr(surfcond, name) for name in surfcond.__all__}
    options = {
        n: inspect.signature(f).parameters for n, f in functions.items() if inspect.isfunction(f)
    }
    assert {name for name, own in options.items() if {"workers", "errors"} & set(own)} == set(CALLS)


@pytest.mark.parametrize("bad", [-300, np.inf])
@pytest.mark.parametrize("name", CALLS)
def test_any_impossible_argument(name, bad):
    for argument, good in CALLS[name].items():
        if argument not in ("unit", "units"):
            check(name, {argument: [good[0], bad] if isinstance(good, list) else bad}, argument)


@pytest.mark.parametrize(
    ("name", "changes", "cause", "options"),
    [
        ("condi", {"pressure": 2.5}, "unreachable", {}),
        ("condi", {"pressure": 2.5}, "unreachable", {"arithmetic": "besm6"}),
        ("condi", {"pressure": 2.5}, "unreachable", {"only": "area"}),
        ("condi", {"outer_diameter": 25}, "exceed the inner", {}),
        ("condi", {"passes": 1.5}, "whole number", {}),
        ("conb2", {"pressure": 1.5}, "infinitely large", {}),
        ("conb2", {"pressure": 1.5}, "infinitely large", {"only": "area", "arithmetic": "besm6"}),
        ("pkdt", {"water_inlet": -40}, "no positive heat-transfer", {}),
        ("size", {"pressure": 2.5}, "unreachable", {}),
        ("size", {"pressure": 2}, "unreachable", {"sections": 2, "area_shares": [1, 1.1]}),
        ("size", {"pressure": 2}, "unreachable", {"sections": 2, "only": "sections.1.pressure"}),
        ("size", {"steam_flow": 1e12, "water_flow": 1e12}, "", {}),
        ("size", {"outer_diameter": 29}, "", {"method": Hei(outer_diameter=28, material_factor=1)}),
        ("rate", {"water_flow": 10}, "cannot condense", {}),
        ("infer_cleanliness", {"pressure": 3}, "lower than any cleanliness", {}),
        ("rate_series", {"steam_flows": [90, 1500]}, "boil", {}),
        ("rate_series", {"steam_flows": [90, 9000]}, "cannot condense", {}),
        ("rate_bundles", {"water_flows": [0, 0]}, "shut off", {}),
        ("rate_bundles", {"steam_flow": 1e5}, "cannot condense", {}),
        ("steam_jet_ejector", {"water_inlet": 35}, "too warm", {}),
        ("water_jet_ejector", {"working_water": 35}, "too warm", {}),
        ("bundle_inlet_speed", {"pitch": 20}, "exceed the outer", {}),
        ("lane_steam_flow", {"tubes_fed": 4000}, "exceeds the tubes", {}),
        ("mix_steam", {"steam_flows": [0, 0]}, "no steam", {}),
    ],
)
def test_an_impossible_combination(name, changes, cause, options):
    check(name, changes, cause, **options)


@pytest.mark.parametrize("options", [{}, {"sections": 2}, {"only": "area"}])
@pytest.mark.parametrize(
    "method",
    [Hei(outer_diameter=28, material_factor=1), MetroVickers(outer_diameter=28, conductivity=100)],
)
def test_a_bore_as_wide_as_the_methods_tube(method, options):
    check("size", {"inner_diameter": 30}, "exceed the inner", method=method, **options)


def test_an_outer_diameter_that_is_not_the_methods():
    diameters = [27, 28, 29]
    brief = BRIEF | {"outer_diameter": diameters}
    with pytest.raises(InputError, match=r"= 27: the method has outer_diameter = 28 .* to both"):
        surfcond.size(**brief, method=Hei(outer_diameter=28, material_factor=1))
    design = surfcond.size(**brief, method=Hei(outer_diameter=diameters, material_factor=1))
    assert np.isfinite(design.area).all()


def test_one_warning_counts_each_point_once_on_a_grid():
    grid = {"pressure": [[2.5], [4.4], [5.0]], "water_speed": [-1, 2, 2, 2.6]}
    with held_warnings() as remarks:
        area = surfcond.size(**BRIEF | grid, errors="nan").area
    assert np.isnan(area).tolist() == [[1, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 0]]
    (remark,) = remarks
    assert remark.startswith("NaN at 6 of 12 points")
    assert re.findall(r"(\d+) such as (\w+)", remark) == [("3", "water_speed"), ("3", "pressure")]
    assert remark.endswith("water speed 2.6 m/s is outside the guidelines' range, 1 to 2.5 m/s")


def test_an_impossible_value_earns_no_remark_on_its_range():
    with held_warnings() as remarks:
        surfcond.rate(UNIT, **DUTY | {"water_flow": [8825, -1, 10]}, errors="nan")
    assert "water speed -" not in remarks[0]
    assert "steam temperature" not in remarks[0]


def test_missing_points_are_not_counted_and_a_clean_sweep_is_silent():
    found = surfcond.rate(UNIT, **DUTY | {"steam_flow": [175, np.nan]}, errors="nan")
    assert found == surfcond.rate(UNIT, **DUTY | {"steam_flow": [175, np.nan]})


def test_a_single_point_is_a_float():
    with pytest.warns(RangeWarning, match="1 of 1"):
        design = surfcond.size(**BRIEF | {"pressure": 2.5}, errors="nan")
    with pytest.warns(RangeWarning, match="1 of 1"):
        boiling = surfcond.saturation_pressure(-5, errors="nan")
    assert [type(value) for value in (design.area, boiling)] == [float, float]
    assert np.isnan([design.area, boiling]).all()


def test_units_masks_and_the_callers_arrays_are_kept():
    tonnes = np.ma.array([630.0, -1, 630], mask=[0, 0, 1])
    flows = [pint.UnitRegistry().Quantity(tonnes, "t/h"), 90]
    with pytest.warns(RangeWarning, match="1 of 3"):
        found = surfcond.rate_series([UNIT, UNIT], steam_flows=flows, **WATER, errors="nan")
    plain = surfcond.rate_series([UNIT, UNIT], steam_flows=[175, 90], **WATER).mean_pressure
    assert found.mean_pressure == pytest.approx([plain, np.nan, np.nan], nan_ok=True)
    assert tonnes.data.tolist() == [630, -1, 630]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"errors": "ignore"}, "must be 'raise' or 'nan'"),
        ({"pressure": "4.4"}, "must be a number"),
        ({"pressure": [-1, 4], "water_inlet": [1, 2, 3]}, "do not broadcast"),
        ({"sections": 0}, "sections = 0"),
        ({"sections": 2, "area_shares": [1, -1]}, r"area_shares\[1\] = -1"),
        ({"workers": 0}, "workers = 0"),
        ({"pressure": pd.Series([-1, 4]), "water_inlet": pd.Series([9, 9], [1, 0])}, "labels"),
    ],
)
def test_what_is_wrong_with_the_whole_call_is_still_refused(changes, message):
    with pytest.raises(InputError, match=message):
        surfcond.size(**BRIEF | {"errors": "nan"} | changes)


def test_the_fields_of_a_result_agree_in_shape():
    with held_warnings():
        found = surfcond.rate_series([UNIT] * 2, steam_flows=[90, [90, -1]], **WATER, errors="nan")
    assert {np.shape(values) for _, values in leaves(found)} == {(2,)}
