import astropy.table
import astropy.units as astro
import numpy as np
import pandas as pd
import pint
import pytest
import unyt
import xarray as xr
from astropy.utils.masked import Masked

from surfcond import InputError
from surfcond._arrays import as_array

Q = pint.UnitRegistry().Quantity
TONNES = [630.0, 360.0]
FLOWS = {
    "pint": Q(TONNES, "t/h"),
    "astropy": TONNES * astro.t / astro.h,
    "unyt": unyt.unyt_array(TONNES, "Mg/hr"),
}
WRAPPERS = {
    "bare": lambda flows: flows,
    "list": list,
    "xarray": xr.DataArray,
    "objects": lambda flows: pd.Series(list(flows), dtype=object),
    "frame": lambda flows: pd.DataFrame({"a": pd.Series(list(flows), dtype=object)}),
}


@pytest.mark.parametrize("wrapper", WRAPPERS)
@pytest.mark.parametrize("library", FLOWS)
def test_a_quantity_is_converted(library, wrapper):
    flows = WRAPPERS[wrapper](FLOWS[library])
    assert as_array("flow", flows, "kg/s").ravel() == pytest.approx([175, 100])
    for unit in ("kPa", ""):
        with pytest.raises(InputError, match="flow carries the unit"):
            as_array("flow", flows, unit)


@pytest.mark.parametrize(
    ("value", "unit", "expected"),
    [
        (Q(59, "degF"), "°C", 15),
        (288.15 * astro.K, "°C", 15),
        (unyt.unyt_quantity(59, "degF"), "°C", 15),
        (Q(9, "delta_degF"), "K", 5),
        (unyt.unyt_quantity(9, "delta_degF"), "K", 5),
        (Q(85, "percent"), "", 0.85),
        (85 * astro.percent, "", 0.85),
        (unyt.unyt_quantity(85, "percent"), "", 0.85),
        (unyt.unyt_quantity(120, "min"), "h", 2),
        (3 * astro.kW / astro.m**2 / astro.K, "W/(m²·K)", 3000),
        (pd.Series(FLOWS["astropy"]), "kg/s", [175, 100]),
        (pd.Series([1, None], dtype="Int64", index=["unit", "units"]), "kg/s", [1, np.nan]),
        (xr.DataArray([175], attrs={"units": "kg s-1"}), "kg/s", [175]),
        (xr.DataArray([15], attrs={"units": "degC"}), "°C", [15]),
    ],
)
def test_other_units(value, unit, expected):
    assert as_array("x", value, unit) == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize(
    ("value", "unit"),
    [
        (Q(15, "delta_degC"), "°C"),
        (Q(5, "degC"), "K"),
        (5 * astro.deg_C, "K"),
        (Q(3000, "rpm"), "Hz"),
        (Q(35, "g/kg"), ""),
        (Q(36000, "m**3/h"), "kg/s"),
        (xr.DataArray(TONNES, attrs={"units": "t/h"}), "kg/s"),
    ],
)
def test_a_doubtful_conversion_is_refused(value, unit):
    with pytest.raises(InputError, match=r"carries the unit|attrs\['units'\]"):
        as_array("x", value, unit)


MASKED = np.ma.array([175, 999], mask=[False, True])


class LikeNetCdfVariable:
    def __array__(self, dtype=None, copy=None):
        return MASKED


class LikeDaskArray:
    __dask_graph__ = dict

    def compute(self):
        return MASKED

    def __array__(self, dtype=None, copy=None):
        return np.asarray(MASKED)


@pytest.mark.parametrize(
    "value",
    [
        MASKED,
        [MASKED],
        ([MASKED],),
        [175, np.ma.masked],
        LikeNetCdfVariable(),
        [LikeNetCdfVariable()],
        LikeDaskArray(),
        Q(MASKED * 3.6, "t/h"),
        Masked(FLOWS["astropy"], mask=MASKED.mask),
        astropy.table.MaskedColumn(TONNES, mask=MASKED.mask, unit="t/h"),
        astropy.table.MaskedColumn(MASKED),
    ],
    ids=lambda value: type(value).__name__,
)
def test_a_mask_becomes_nan(value):
    assert as_array("x", value, "kg/s").ravel() == pytest.approx([175, np.nan], nan_ok=True)


def test_a_plain_array_is_not_copied():
    array = np.arange(3.0)
    assert as_array("x", array, "kg/s") is array


def test_what_is_no_number():
    endless = []
    endless.append(endless)
    odd = (10**5000, endless, {"a": 1}, xr.Dataset())
    for value in ("1", None, [1, None], [[1], [1, 2]], 1j, True, *odd):
        with pytest.raises(InputError, match="must be a number or an array"):
            as_array("x", value, "kg/s")
