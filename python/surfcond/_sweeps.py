"""The options `errors` and `only` of the array functions."""

from collections.abc import Callable, Collection, Mapping
from typing import Any, Literal, ParamSpec, Protocol, TypeAlias, TypeVar, cast, overload

import numpy as np

from ._arrays import as_array
from ._limits import OPTIONS
from ._records import Mask, Values, leaves
from .errors import InputError, held_warnings, short_repr, suggestion, warn_once

Errors: TypeAlias = Literal["raise", "nan"]
P = ParamSpec("P")
R = TypeVar("R", covariant=True)
# The arguments that have an entry for each unit or turbine, and the unit of their entries.
_LISTS = {"steam_flows": "kg/s", "water_flows": "kg/s", "water_inlets": "°C", "enthalpies": "kJ/kg"}


class Selecting(Protocol[P, R]):
    @overload
    def __call__(self, *, only: str, **arguments: object) -> Values: ...
    @overload
    def __call__(self, *first: P.args, **keywords: P.kwargs) -> R: ...


def selecting(function: Callable[P, R]) -> Selecting[P, R]:
    """Tell a type checker that with `only` the function gives values, and not its whole result."""
    return cast(Selecting[P, R], function)


def check_only(only: object, names: Collection[str]) -> None:
    if not isinstance(only, str) or only not in names:
        advice = suggestion(str(only), names)
        raise InputError(f"only = {short_repr(only)}: must name one result; {advice}")


def with_gaps(function: Callable[..., R], scope: Mapping[str, Any]) -> R:
    """errors="nan": make the points of each refusal missing in its argument, and call again.

    So the other points, and the remarks on them, are just as they would be without these.
    """
    if scope["errors"] != "nan":
        raise InputError(f"errors = {short_repr(scope['errors'])}: must be 'raise' or 'nan'")
    arguments, causes = {**scope, "errors": "raise"}, dict[str, Mask]()
    while True:
        try:
            with held_warnings() as remarks:
                result = function(**arguments)
            break
        except InputError as error:
            if error.points is None or error.argument in OPTIONS or error.example in causes:
                raise
            causes[error.example] = error.points
            _leave_gaps(arguments, str(error.argument), error.values, error.points)
            error.__traceback__ = None  # its frames hold the arrays of the failed call
    warn_once([_summary(causes, result) if causes else None, *remarks])
    return result


def _leave_gaps(arguments: dict[str, Any], name: str, values: Values, points: Mask) -> None:
    name = name.partition("[")[0]
    if name in _LISTS:
        items = (as_array(name, item, _LISTS[name]) for item in arguments[name])
        arguments[name] = [np.where(points, np.nan, item) for item in items]
        return
    if name not in arguments:  # a size or a section's flow that the function has worked out
        name, values = "steam_flow", as_array("steam_flow", arguments["steam_flow"], "kg/s")
    arguments[name] = np.where(points, np.nan, values)


def _summary(causes: dict[str, Mask], result: object) -> str:
    """A point counts under the first of its causes."""
    shape = np.broadcast_shapes(*(np.shape(values) for _, values in leaves(result)))
    failed, parts = np.zeros(shape, bool), []
    for example, points in causes.items():
        if count := np.count_nonzero(points & ~failed):
            parts.append(f"{count} like {example}")
        failed |= points
    total = f"NaN at {np.count_nonzero(failed)} of {failed.size} points, which are impossible: "
    return total + "; ".join(parts) if parts else ""
