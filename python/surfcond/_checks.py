"""Argument checks: what is impossible raises, what is only unusual earns a remark."""

import reprlib
from collections.abc import Callable, Mapping
from numbers import Number
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._records import Array
from .errors import InputError

# Wide enough for any plant, narrow enough that no product of arguments overflows.
TINY, HUGE = 1e-12, 1e12
CRITICAL_TEMPERATURE, CRITICAL_PRESSURE = 373.946, 22064.0
FREEZING_PRESSURE = 0.611212
ATMOSPHERE = 101.325
PLAIN_NUMBERS = frozenset({float, int, np.float64})  # these skip the costly array checks


class Limit(NamedTuple):
    """The possible values of an argument, ends included."""

    unit: str = ""
    low: float = TINY
    high: float = HUGE
    whole: bool = False
    cause: str = ""

    def violated_by(self, values: Any) -> Any:
        outside = (values < self.low) | (values > self.high)
        return outside | (np.floor(values) < values) if self.whole else outside

    def describe(self, value: float) -> str:
        kind = "a whole number " * self.whole
        lower = "above 0" if self.low == TINY and not value > 0 else f"at least {self.low:g}"
        upper = f" and at most {self.high:g}" * bool(self.high < HUGE or value > HUGE)
        cause = f" ({self.cause})" * bool(self.cause and value < self.low)
        return f"must be {kind}{lower}{upper} {self.unit}".rstrip() + cause


Limits: TypeAlias = Mapping[str, Limit]
POSITIVE = Limit()
NOT_NEGATIVE = Limit(low=0)
FRACTION = Limit(high=1)
COUNT = Limit(low=1, whole=True)
WATER_TEMPERATURE = Limit("°C", -2, 100, cause="colder water is ice")
SATURATION_PRESSURE = Limit(
    "kPa",
    FREEZING_PRESSURE,
    CRITICAL_PRESSURE,
    cause="an absolute pressure at which steam condenses",
)
FACTOR = Limit(high=1.2)

# By argument name. Any other argument must be positive, unless its function says otherwise.
LIMITS: Limits = {
    "steam_flow": Limit("kg/s", cause="there is no steam flow to condense"),
    "nominal_steam_flow": Limit("kg/s", cause="the characteristic is scaled by this steam flow"),
    "water_flow": Limit("kg/s", cause="with no water flow nothing carries the heat away"),
    "water_speed": Limit("m/s", cause="with no water flow nothing carries the heat away"),
    "water_inlet": WATER_TEMPERATURE,
    "enthalpy_drop": Limit("kJ/kg", high=5000),
    "pressure": SATURATION_PRESSURE,
    "area": Limit("m²"),
    "inner_diameter": Limit("mm", low=1, high=1000, cause="diameters are in millimetres"),
    "outer_diameter": Limit("mm", low=1, high=1000, cause="diameters are in millimetres"),
    "tube_length": Limit("m"),
    "passes": Limit(low=1, high=12, whole=True),
    "sections": Limit(low=1, high=1000, whole=True),
    "cleanliness": FACTOR,
    "material_factor": FACTOR,
    "surface_factor": FACTOR,
    "enhancement": Limit(high=10),
    "tube_sheet_fill": FRACTION,
    "barometric_pressure": Limit("kPa", 50, 110),
    "hours": Limit("h", high=8784),
    "capital_charge": FRACTION,
    "energy_price": NOT_NEGATIVE,
}


def as_array(name: str, value: object) -> NDArray[Any]:
    """The argument as an array of real numbers, without a copy where that is possible."""
    if hasattr(value, "magnitude"):
        raise InputError(f"{name} carries a unit; pass a plain number in the library's units")
    if type(value) is not np.ndarray and hasattr(value, "filled"):
        value = np.ma.filled(np.ma.asarray(value, dtype=float), np.nan)
    try:
        array = np.asarray(value)
        if array.dtype == object and all(isinstance(item, Number) for item in array.flat):
            array = array.astype(float)
        if array.dtype.kind in "fiu":
            return array
    except (ValueError, TypeError, OverflowError):
        pass
    raise InputError(f"{name} = {reprlib.repr(value)}: must be a number or an array of numbers")


def checked(limits: Limits | None = None, /, **arguments: Any) -> dict[str, Array]:
    """The arguments as float arrays that broadcast together, each within its limit."""
    arrays: dict[str, Any] = {}
    all_plain = True
    for name, value in arguments.items():
        limit = (limits and limits.get(name)) or LIMITS.get(name, POSITIVE)
        _, low, high, whole, _ = limit
        if type(value) in PLAIN_NUMBERS and low <= value <= high and not (whole and value % 1):
            arrays[name] = np.float64(value)
        else:
            all_plain = False
            arrays[name] = as_array(name, value).astype(float, copy=False)
            enforce(name, arrays[name], limit)
    if not all_plain:
        common_shape(arrays)
    return arrays


def single(limits: Limits | None = None, /, **arguments: object) -> dict[str, float]:
    """As `checked`, for functions that take one value of each argument."""
    arrays = checked(limits, **arguments)
    for name, array in arrays.items():
        if array.ndim or np.isnan(array):
            raise InputError(f"{name} = {reprlib.repr(arguments[name])}: must be a single number")
    return {name: float(array) for name, array in arrays.items()}


def enforce(name: str, values: Array, limit: Limit) -> None:
    refuse(limit.violated_by(values), name, values, lambda at: limit.describe(at(values)))


def common_shape(arrays: Mapping[str, NDArray[Any]]) -> tuple[int, ...]:
    shapes = {name: array.shape for name, array in arrays.items() if array.ndim}
    try:
        return np.broadcast_shapes(*shapes.values()) if shapes else ()
    except ValueError:
        listing = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise InputError(f"the array shapes do not broadcast together: {listing}") from None


Picker: TypeAlias = Callable[[Any], float]


def refuse(bad: Any, name: str, values: Any, reason: str | Callable[[Picker], str]) -> None:
    """Raise for the first element where `bad` holds.

    A callable reason gets a function that picks that element from any array.
    """
    if bad is np.False_ or not np.any(bad):
        return
    shape = np.broadcast_shapes(np.shape(bad), np.shape(values))
    index = np.unravel_index(np.argmax(np.broadcast_to(bad, shape)), shape)

    def at(array: Any) -> float:
        return float(np.broadcast_to(array, shape)[index])

    own_shape = np.shape(values)
    trailing = index[len(index) - len(own_shape) :]
    own = [0 if length == 1 else int(i) for i, length in zip(trailing, own_shape, strict=True)]
    place = f"{own}" * bool(own)
    point = f" at index {[int(i) for i in index]}" * (own_shape != shape)
    text = reason if isinstance(reason, str) else reason(at)
    error = InputError(f"{name}{place} = {at(values):.10g}{point}: {text}")
    error.argument, error.reason = name, text
    error.position = int(np.ravel_multi_index(own, own_shape)) if own else 0
    raise error


def require_wall(inner_diameter: Any, outer_diameter: Any) -> None:
    refuse(
        outer_diameter <= inner_diameter,
        "outer_diameter",
        outer_diameter,
        lambda at: f"must exceed the inner diameter, {at(inner_diameter):g} mm",
    )


def outside(label: str, values: Any, low: float, high: float, unit: str, scope: str) -> str | None:
    """A remark if any value leaves the range; rounding error does not count as leaving it."""
    if isinstance(values, float):
        least = greatest = float(values)
    else:
        array = np.asarray(values, dtype=float)
        least = np.fmin.reduce(array, axis=None, initial=np.inf)
        greatest = np.fmax.reduce(array, axis=None, initial=-np.inf)
    if not (least < low - 1e-9 or greatest > high + 1e-9):
        return None
    worst = f"{least if least < low - 1e-9 else greatest:.4g} {unit}".rstrip()
    return f"{label} {worst} is outside {scope}, {low:g} to {high:g} {unit}".rstrip()


def guidelines_remarks(
    water_speed: Any, water_inlet: Any, scope: str = "the guidelines' range"
) -> list[str | None]:
    """The range of section 4.2."""
    return [
        outside("water speed", water_speed, 1, 2.5, "m/s", scope),
        outside("water inlet", water_inlet, 0, 45, "°C", scope),
    ]
