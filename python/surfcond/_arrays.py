"""An argument as an array of numbers, without losing the unit or the mask that it came with."""

import re
import unicodedata
from numbers import Number
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .errors import InputError, short_repr

PLAIN_NUMBERS = frozenset({float, int, np.float64})  # quick to handle, without making an array
_UNIT_LIBRARIES = ("pint", "astropy", "unyt")
_PURE_NUMBERS = ("", "dimensionless", "%", "percent")
# The units of a temperature difference. Converting °C or °F to K would wrongly add an offset.
_DIFFERENCES = re.compile(r"K|kelvin|delta_\w+|Δ°[CF]")


def as_array(name: str, value: object, unit: str = "") -> NDArray[Any]:
    """The argument as an array of real numbers, without a copy where that is possible.

    A quantity of Pint, astropy or unyt is converted to `unit`, the library's unit of the argument,
    or refused. "" takes pure numbers only. A masked element becomes NaN.
    """
    try:
        is_plain = type(value) is np.ndarray or type(value) in PLAIN_NUMBERS
        array = np.asarray(value if is_plain else _unwrapped(name, value, unit))
        if array.dtype.kind == "O":
            array = _from_objects(name, array, unit)
        if array.dtype.kind in "fiu":
            return array
    except InputError:
        raise
    except (ValueError, TypeError, OverflowError, RecursionError, AttributeError):
        pass
    raise InputError(f"{name} = {short_repr(value)}: must be a number or an array of numbers")


def _from_objects(name: str, array: NDArray[Any], unit: str) -> NDArray[Any]:
    items = [_unwrapped(name, item, unit) for item in array.flat]
    if all(isinstance(np.asarray(item).item(), Number) for item in items):
        return np.array(items, dtype=float).reshape(array.shape)
    return array


def _unwrapped(name: str, value: Any, unit: str) -> Any:
    """The numbers inside a list, a quantity with a unit, or an object of xarray or pandas."""
    if isinstance(value, list | tuple):
        if PLAIN_NUMBERS.issuperset(map(type, value)):
            return value
        return [_unwrapped(name, item, unit) for item in value]
    libraries = {kind.__module__.partition(".")[0] for kind in type(value).__mro__}
    if libraries & {"xarray", "pandas"}:
        return _unwrapped(name, _contents(name, value, unit), unit)
    library = next((library for library in _UNIT_LIBRARIES if library in libraries), None)
    own_unit = (
        getattr(value, "unit", None) if library == "astropy" else getattr(value, "units", None)
    )
    if own_unit is not None and library:
        return _converted(name, value, str(own_unit), unit, library)
    if own_unit is not None or hasattr(value, "magnitude"):
        raise _unit_error(name, str(own_unit), unit)
    return _unmasked(value)


def _unmasked(value: Any) -> Any:
    """NaN where the value is masked. np.asarray would give the number under the mask."""
    if hasattr(value, "__dask_graph__"):  # its own __array__ drops the mask
        value = value.compute()
    if hasattr(value, "__array__"):  # a netCDF4 variable, for one, gives a masked array
        value = np.asanyarray(value)
    if not hasattr(value, "filled"):
        return value
    numbers = getattr(value, "unmasked", value)  # astropy's own masked arrays
    return np.where(value.mask, np.nan, np.asarray(numbers, dtype=float))


def _contents(name: str, labelled: Any, unit: str) -> Any:
    """What an object of xarray or pandas wraps."""
    # Arithmetic on the object keeps this label, so it may be out of date. It is safe to refuse
    # because of it, but not to convert by it.
    label = getattr(labelled, "attrs", {}).get("units")
    if label and unit and _normalised_unit(str(label)) != _normalised_unit(unit):
        raise InputError(
            f"{name} has attrs['units'] = {short_repr(label)}; convert the numbers to {unit}, "
            "and then either correct that attribute or pass the object's .values"
        )
    if type(labelled).__name__ == "DataFrame":
        columns = [_unwrapped(name, column, unit) for _, column in labelled.items()]
        return np.transpose([np.asarray(column) for column in columns])
    if hasattr(type(labelled), "dims"):
        return labelled.data
    contents = getattr(labelled, "values", labelled)
    if isinstance(contents, np.ndarray):
        return contents
    return contents.quantity if hasattr(contents, "quantity") else np.asarray(labelled)


def _normalised_unit(unit: str) -> str:
    """The same text for kg/s and kg s-1, or for °C and degC."""
    text = unicodedata.normalize("NFKC", unit).replace("^", "").replace("**", "")
    text = re.sub(r"(?i)^(?:°|deg(?:rees?)?[ _]?)?c(?:elsius)?$", "°C", text.strip())
    return re.sub(r"[ .*·](\w+)[-−]1$", r"/\1", text)


def _converted(name: str, quantity: Any, own_unit: str, unit: str, library: str) -> Any:
    if _is_ambiguous(own_unit, unit):
        raise _unit_error(name, own_unit, unit)
    target = unit.replace("²", "**2").replace("³", "**3").replace("·", "*")
    target = re.sub(r"\bh\b", "hr", target)
    try:
        if library == "pint":
            return _unmasked(quantity.m_as(target.replace("°C", "degC")))
        if library == "unyt":
            return quantity.to_value(target.replace("°C", "degC") or "dimensionless")
        from astropy.units import temperature  # type: ignore[import-untyped]

        if hasattr(quantity, "quantity"):  # a table's column, whose quantity drops the mask
            quantity = _unmasked(quantity.data) * quantity.unit
        return _unmasked(quantity.to_value(target.replace("°C", "deg_C"), temperature()))
    except Exception as error:  # each library has errors of its own, with no common base
        raise _unit_error(name, own_unit, unit) from error


def _is_ambiguous(own_unit: str, unit: str) -> bool:
    """Whether the libraries might convert it to something that was not meant."""
    if unit == "K":
        return not _DIFFERENCES.fullmatch(own_unit)
    if unit == "°C":
        return own_unit.startswith(("delta_", "Δ"))
    if unit == "Hz":  # they count a revolution as 2π
        return own_unit not in ("Hz", "hertz")
    return not unit and own_unit not in _PURE_NUMBERS


def _unit_error(name: str, own_unit: str, unit: str) -> InputError:
    wanted = {"K": "K, as a difference", "": "the unit that the function documents"}.get(unit, unit)
    return InputError(
        f"{name} carries the unit {short_repr(own_unit)}; pass plain numbers in {wanted}"
    )
