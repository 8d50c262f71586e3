"""An argument as an array of numbers, without losing the unit or the mask that it came with."""

import re
import unicodedata
from numbers import Number
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .errors import InputError, short_repr

PLAIN_NUMBERS = frozenset({float, int, np.float64})  # these skip the cost of arrays
_UNIT_LIBRARIES = ("pint", "astropy", "unyt")
_PURE_NUMBERS = ("", "dimensionless", "%", "percent")
# Any other temperature scale has an offset, which a difference must not take.
_DIFFERENCES = re.compile(r"K|kelvin|delta_\w+|Δ°[CF]")


def as_array(name: str, value: object, unit: str = "") -> NDArray[Any]:
    """The argument as an array of real numbers, without a copy where that is possible.

    A quantity of Pint, astropy or unyt is converted to `unit`, the library's unit of the argument,
    or refused. "" takes pure numbers only. A masked element becomes NaN.
    """
    try:
        is_plain = type(value) is np.ndarray or type(value) in PLAIN_NUMBERS
        array = np.asarray(value if is_plain else _bare(name, value, unit))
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
    items = [_bare(name, item, unit) for item in array.flat]
    if all(isinstance(np.asarray(item).item(), Number) for item in items):
        return np.array(items, dtype=float).reshape(array.shape)
    return array


def _bare(name: str, value: Any, unit: str) -> Any:
    """The numbers in whatever holds them."""
    if isinstance(value, list | tuple):
        if PLAIN_NUMBERS.issuperset(map(type, value)):
            return value
        return [_bare(name, item, unit) for item in value]
    libraries = {kind.__module__.partition(".")[0] for kind in type(value).__mro__}
    if libraries & {"xarray", "pandas"}:
        return _bare(name, _contents(name, value, unit), unit)
    library = next((library for library in _UNIT_LIBRARIES if library in libraries), None)
    own = getattr(value, "unit", None) if library == "astropy" else getattr(value, "units", None)
    if own is not None and library:
        return _converted(name, value, str(own), unit, library)
    if own is not None or hasattr(value, "magnitude"):
        raise _refusal(name, str(own), unit)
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
    # Arithmetic keeps this label, so it may be stale: it is a reason to ask, never to convert.
    label = getattr(labelled, "attrs", {}).get("units")
    if label and unit and _spelling(str(label)) != _spelling(unit):
        raise InputError(
            f"{name} has attrs['units'] = {short_repr(label)}; convert it to {unit}, and set "
            "that label or pass its .values"
        )
    if type(labelled).__name__ == "DataFrame":
        columns = [_bare(name, column, unit) for _, column in labelled.items()]
        return np.transpose([np.asarray(column) for column in columns])
    if hasattr(type(labelled), "dims"):
        return labelled.data
    contents = getattr(labelled, "values", labelled)
    if isinstance(contents, np.ndarray):
        return contents
    return contents.quantity if hasattr(contents, "quantity") else np.asarray(labelled)


def _spelling(unit: str) -> str:
    """The same text for kg/s and kg s-1, or for °C and degC."""
    text = unicodedata.normalize("NFKC", unit).replace("^", "").replace("**", "")
    text = re.sub(r"(?i)^(?:°|deg(?:rees?)?[ _]?)?c(?:elsius)?$", "°C", text.strip())
    return re.sub(r"[ .*·](\w+)[-−]1$", r"/\1", text)


def _converted(name: str, quantity: Any, own: str, unit: str, library: str) -> Any:
    if _is_doubtful(own, unit):
        raise _refusal(name, own, unit)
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
        raise _refusal(name, own, unit) from error


def _is_doubtful(own: str, unit: str) -> bool:
    """Whether the libraries might convert it to something that was not meant."""
    if unit == "K":
        return not _DIFFERENCES.fullmatch(own)
    if unit == "°C":
        return own.startswith(("delta_", "Δ"))
    if unit == "Hz":  # they count a revolution as 2π
        return own not in ("Hz", "hertz")
    return not unit and own not in _PURE_NUMBERS


def _refusal(name: str, own: str, unit: str) -> InputError:
    wanted = {"K": "K, as a difference", "": "the unit that the function documents"}.get(unit, unit)
    return InputError(f"{name} carries the unit {short_repr(own)}; pass plain numbers in {wanted}")
