"""Check arguments: an impossible value raises InputError, and an unusual one gets a remark.

A remark is one part of a warning, or None if there is nothing to say. A function collects its
remarks, and issues them as one RangeWarning with `warn_once`.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from math import isnan
from typing import Any, NamedTuple, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._arrays import PLAIN_NUMBERS, as_array
from ._labels import Labels, same_labels
from ._native.chunks import common_shape
from ._native.kernels import CRITICAL_PRESSURE
from ._records import Array, ArrayFields, ArrayLike, Mask, Values
from .errors import InputError, beside_limits, short_repr
from .magnitudes import min_and_max, slip_hint
from .magnitudes import outside as outside

# Wide enough for any plant, narrow enough that no product of arguments overflows.
TINY, HUGE = 1e-12, 1e12
WATER_SPEEDS, WATER_INLETS = (1, 2.5), (0, 45)  # m/s and °C, the range of section 4.2
FREEZING_PRESSURE = 0.611212  # kPa
T = TypeVar("T")


class Limit(NamedTuple):
    """The possible values of an argument, from `low` to `high`. `cause` explains `low`."""

    unit: str = ""
    low: float = TINY
    high: float = HUGE
    whole: bool = False
    cause: str = ""

    def violated_by(self, values: Values) -> Values:
        outside = (values < self.low) | (values > self.high)
        return outside | (np.floor(values) < values) if self.whole else outside

    def describe(self, value: float) -> str:
        text = "must be a whole number " if self.whole else "must be "
        text += "above 0" if self.low == TINY and not value > 0 else f"at least {self.low:g}"
        if self.high < HUGE or value > HUGE:
            text += f" and at most {self.high:g}"
        text = f"{text} {self.unit}".rstrip()
        return f"{text} ({self.cause})" if self.cause and value < self.low else text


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
    cause="it must be an absolute pressure at which steam condenses",
)
FACTOR = Limit(high=1.2)

# By argument name. Any other argument must be positive, unless its function says otherwise.
LIMITS: Limits = {
    "steam_flow": Limit("kg/s", cause="there is no steam flow to condense"),
    "nominal_steam_flow": Limit("kg/s", cause="every steam flow is taken relative to this one"),
    "water_flow": Limit("kg/s", cause="with no water flow nothing carries the heat away"),
    "water_speed": Limit("m/s", cause="with no water flow nothing carries the heat away"),
    "water_inlet": WATER_TEMPERATURE,
    "enthalpy_drop": Limit("kJ/kg", high=5000),
    "steam_enthalpy": Limit("kJ/kg", high=5000),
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


def checked(
    limits: Limits = LIMITS, labels: Labels | None = None, /, **arguments: Any
) -> dict[str, Array]:
    """The arguments as float arrays that broadcast together, each within its limit.

    A public function begins by passing its numeric arguments here, each under its own name.
    `limits` has those that differ from LIMITS. `labels` are those of a Condenser or a method,
    with which the labels of the arguments must agree.
    """
    arrays: dict[str, Any] = {}
    unchecked = {}
    for name, value in arguments.items():
        limit = limits.get(name) or LIMITS.get(name, POSITIVE)
        is_within = type(value) in PLAIN_NUMBERS and limit.low <= value <= limit.high
        if is_within and not (limit.whole and value % 1):  # a single number needs no array
            arrays[name] = np.float64(value)
        else:
            unchecked[name] = limit
            arrays[name] = as_array(name, value, limit.unit).astype(float, copy=False)
    if unchecked:
        same_labels({name: arguments[name] for name in unchecked}, labels)
        common_shape(arrays)
        for name, limit in unchecked.items():
            check_limit(name, arrays[name], limit)
    return arrays


def without_none(**arguments: T | None) -> dict[str, T]:
    """Those optional arguments that the caller has given."""
    return {name: value for name, value in arguments.items() if value is not None}


def check_fields(
    owner: ArrayFields,
    fields: Mapping[str, object],
    limits: Limits = LIMITS,
    labels: Labels | None = None,
) -> None:
    """Check an object's fields, and store each as a float or as a read-only array.

    The array is a copy, so that the caller cannot make it impossible later.
    """
    stored = vars(owner)
    for name, values in checked(limits, labels, **fields).items():
        if not values.ndim:
            stored[name] = float(values)
        else:
            stored[name] = np.array(values)
            stored[name].flags.writeable = False
            labels = same_labels({f"{type(owner).__name__}.{name}": fields[name]}, labels)
    if labels:
        stored["_labels"] = labels


def convert_to_arrays(arguments: dict[str, Any], known: Labels) -> dict[str, Any]:
    """Replace by an array each argument that is not a single number within its limits.

    The replaced arguments are returned. The caller must still check their limits.
    """
    converted = {}
    for name, value in arguments.items():
        limit = LIMITS[name]
        if type(value) not in PLAIN_NUMBERS or not limit.low <= value <= limit.high:
            arguments[name], converted[name] = as_array(name, value, limit.unit), value
    if converted:
        same_labels(converted, known)
    return converted


def checked_scalars(limits: Limits = LIMITS, /, **arguments: object) -> dict[str, float]:
    """As `checked`, for functions that take one value of each argument."""
    arrays = checked(limits, **arguments)
    for name, array in arrays.items():
        if array.ndim or isnan(array):
            raise InputError(f"{name} = {short_repr(arguments[name])}: must be a single number")
    return {name: float(array) for name, array in arrays.items()}


def check_limit(name: str, values: NDArray[Any], limit: Limit, seen: Values | None = None) -> None:
    """Refuse values beyond the limit. `seen` is their least and greatest, if that is known."""
    least, greatest = min_and_max(values if seen is None else seen)
    if least < limit.low or greatest > limit.high or limit.whole:
        refuse(
            limit.violated_by(values),
            name,
            values,
            lambda at: limit.describe(at(values)) + slip_hint(name, at(values)),
        )


@contextmanager
def adding_remarks_to_errors(remarks: Iterable[str | None]) -> Iterator[None]:
    """Add the remarks to an InputError from the block, since unusual input often causes it."""
    try:
        yield
    except InputError as error:
        addition = "".join(f"; {remark}" for remark in dict.fromkeys(remarks) if remark)
        error.args, error.reason = (f"{error}{addition}",), error.reason + addition
        raise


AtPoint: TypeAlias = Callable[[ArrayLike], float]
Reason: TypeAlias = str | Callable[[AtPoint], str]


def refuse(bad: ArrayLike, name: str, values: ArrayLike, reason: Reason) -> None:
    """Raise InputError about the argument `name`, at the first point where `bad` is true.

    `reason` may be a function. It then gets `at`, which picks that point from any array.
    """
    if anywhere(bad):
        raise _error_at_first_point(np.broadcast_arrays(bad, values)[0], name, values, reason)


def anywhere(values: Values) -> bool:
    """np.any, without its two microseconds for a single value."""
    return bool(values.any() if isinstance(values, np.ndarray) else values)


def _error_at_first_point(bad: Mask, name: str, values: Values, reason: Reason) -> InputError:
    index = [int(i) for i in np.unravel_index(np.argmax(bad), bad.shape)]

    def at(array: ArrayLike) -> float:
        return float(np.broadcast_to(array, bad.shape)[tuple(index)])

    argument_shape = np.shape(values)
    # The argument may have fewer axes than the result, or axes of length 1.
    trailing = index[len(index) - len(argument_shape) :]
    own_index = [
        0 if length == 1 else i for i, length in zip(trailing, argument_shape, strict=True)
    ]
    subject = f"{name}{own_index or ''} = {_unrounded(at(values))}"
    if argument_shape != bad.shape:
        subject += f" at index {index}"
    text = reason if isinstance(reason, str) else reason(at)
    error = InputError(message := f"{subject}: {text}")
    error.argument, error.reason, error.example = name, text, message
    if bad.size > 1:
        error.args = (f"{message} [{np.count_nonzero(bad)} of {bad.size} fail in this way]",)
        error.add_note(
            'Where a function takes errors="nan", that option gives NaN at such points instead.'
        )
    error.position = int(np.ravel_multi_index(own_index, argument_shape)) if own_index else 0
    error.points, error.values = bad, values
    return error


def _unrounded(value: float) -> str:
    """Ten digits, or more where ten would look like a round number, which a limit may be."""
    return beside_limits(value, float(f"{value:.6g}"), digits=10)


def require_wall(inner_diameter: Values, outer_diameter: Values) -> None:
    refuse(
        outer_diameter <= inner_diameter,
        "outer_diameter",
        outer_diameter,
        lambda at: f"must exceed the inner diameter, {_unrounded(at(inner_diameter))} mm",
    )


def guidelines_remarks(
    water_speed: Values,
    water_inlet: Values,
    scope: str = "the guidelines' range",
    speeds: tuple[float, float] = WATER_SPEEDS,
    implied: bool = False,
) -> list[str | None]:
    """On the range of section 4.2. An `implied` speed was computed from the water flow."""
    name = "implied_water_speed" if implied else "water_speed"
    (slowest, fastest), (coldest, warmest) = speeds, WATER_INLETS
    return [
        outside("water speed", water_speed, slowest, fastest, "m/s", scope, name),
        outside("water inlet", water_inlet, coldest, warmest, "°C", scope, "water_inlet"),
    ]
