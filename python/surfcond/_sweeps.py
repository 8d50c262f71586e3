"""The options `errors` and `only`, which serve a sweep: one call on many points."""

from collections.abc import Callable, Collection
from functools import wraps
from inspect import signature
from typing import Any, Literal, ParamSpec, Protocol, TypeAlias, TypeVar, cast, overload

import numpy as np

from ._arrays import as_array
from ._records import Mask, Values, leaves
from .errors import InputError, held_warnings, short_repr, suggestion, warn_once

Errors: TypeAlias = Literal["raise", "nan"]
Function = TypeVar("Function", bound=Callable[..., object])
P = ParamSpec("P")
R = TypeVar("R", covariant=True)
# The arguments that have an entry for each unit or turbine, and the unit of their entries.
_LISTS = {"steam_flows": "kg/s", "water_flows": "kg/s", "water_inlets": "°C", "enthalpies": "kJ/kg"}
# These are numbers too, but they hold for all points, so a fault in them is always an error.
_FOR_ALL_POINTS = {"sections", "steam_shares", "area_shares"}


def supports_errors_nan(function: Function) -> Function:
    """Carry out a function's `errors` argument. The function itself always raises InputError."""

    @wraps(function)
    def call(*positional: Any, errors: Errors = "raise", **keywords: Any) -> object:
        if errors == "raise":
            return function(*positional, **keywords)
        if errors == "nan":
            return _with_nan_at_impossible_points(function, positional, keywords)
        raise InputError(f"errors = {short_repr(errors)}: must be 'raise' or 'nan'")

    return cast(Function, call)


def _with_nan_at_impossible_points(
    function: Callable[..., object], positional: tuple[Any, ...], keywords: dict[str, Any]
) -> object:
    """Call the function; if it refuses some points, set them to NaN and call it again.

    The other points, and the warnings about them, are thus just as they would be alone.
    """
    causes: dict[str, Mask] = {}
    while True:
        try:
            with held_warnings() as remarks:
                result = function(*positional, **keywords)
            break
        except InputError as error:
            if error.points is None or error.argument in _FOR_ALL_POINTS or error.example in causes:
                raise
            causes[error.example] = error.points
            keywords, positional = signature(function).bind(*positional, **keywords).arguments, ()
            _set_to_nan(keywords, str(error.argument), error.values, error.points)
            error.__traceback__ = None  # its frames hold the arrays of the failed call
    warn_once([_summary(causes, result) if causes else None, *remarks])
    return result


def _set_to_nan(arguments: dict[str, Any], name: str, values: Values, points: Mask) -> None:
    """Replace the argument at fault by a copy that has NaN at the points."""
    name = name.partition("[")[0]
    if name in _LISTS:
        items = (as_array(name, item, _LISTS[name]) for item in arguments[name])
        arguments[name] = [np.where(points, np.nan, item) for item in items]
        return
    if arguments.get(name) is None and "steam_flow" in arguments:
        # The fault is in a quantity that the function has computed, such as an area. All of
        # those depend on the steam flow.
        name, values = "steam_flow", as_array("steam_flow", arguments["steam_flow"], "kg/s")
    arguments[name] = np.where(points, np.nan, values)


def _summary(causes: dict[str, Mask], result: object) -> str:
    """The warning about the impossible points. Each counts under the first of its causes."""
    shape = np.broadcast_shapes(*(np.shape(values) for _, values in leaves(result)))
    failed, parts = np.zeros(shape, bool), []
    for example, points in causes.items():
        if count := np.count_nonzero(points & ~failed):
            parts.append(f"{count} such as {example}")
        failed |= points
    total = f"NaN at {np.count_nonzero(failed)} of {failed.size} points, which are impossible: "
    return total + "; ".join(parts) if parts else ""


def check_only(only: object, names: Collection[str]) -> None:
    if not isinstance(only, str) or only not in names:
        advice = suggestion(str(only), names)
        raise InputError(f"only = {short_repr(only)}: must name one result; {advice}")


class FunctionWithOnly(Protocol[P, R]):
    @overload
    def __call__(self, *, only: str, **arguments: object) -> Values: ...
    @overload
    def __call__(self, *first: P.args, **keywords: P.kwargs) -> R: ...


def typed_for_only(function: Callable[P, R]) -> FunctionWithOnly[P, R]:
    """Tell a type checker that with `only` the function returns numbers, not its result class."""
    return cast(FunctionWithOnly[P, R], function)
