"""The description of a condenser that every rating starts from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._checks import NOT_NEGATIVE, checked, common_shape, refuse
from .._native import Equation
from .._records import Values, plain
from ..errors import InputError

HEAT_CAPACITY = 4.19  # kJ/(kg·K), the guidelines' value for water


@dataclass(frozen=True, kw_only=True)
class Condenser:
    """One condenser, section or tube bundle. Any field may be an array of variants.

    area: outer surface of the tubes, m²
    tube_count: tubes of all passes together
    inner_diameter: tube bore, mm
    passes: water passes
    cleanliness: a = a_c·a_m of section 4.4
    nominal_steam_flow: design steam flow, kg/s
    enhancement: factor on the heat-transfer coefficient for profiled tubes

    >>> unit = Condenser(area=15510, tube_count=16620, inner_diameter=26, passes=2,
    ...                  cleanliness=0.8075, nominal_steam_flow=175)
    >>> round(unit.water_speed(8825), 2)
    2.0
    """

    area: Values
    tube_count: Values
    inner_diameter: Values
    passes: Values
    cleanliness: Values
    nominal_steam_flow: Values
    enhancement: Values = 1.0

    def __post_init__(self) -> None:
        for name, array in checked(**self._fields).items():
            own = np.array(array)  # a copy, so that the checks stay true
            own.flags.writeable = False
            object.__setattr__(self, name, plain(own))

    @property
    def _fields(self) -> dict[str, Any]:
        return {item.name: getattr(self, item.name) for item in fields(self)}

    @cached_property
    def _row(self) -> tuple[Any, ...]:
        """The fields in the kernels' order."""
        return tuple(self._fields.values())

    @cached_property
    def _unit_speed(self) -> Any:
        """Water speed for each kg/s: a float, unless the tubes come in variants."""
        return Equation.WATER_SPEED(1.0, self.passes, self.inner_diameter, self.tube_count)

    @cached_property
    def _is_single(self) -> bool:
        return all(isinstance(value, float) for value in self._row)

    def water_speed(self, water_flow: ArrayLike) -> Values:
        """The speed in the tubes in m/s at a flow in kg/s, equation 3.13."""
        given = checked(water_flow=water_flow)
        shape_with([self], given)
        speed: Values = plain(self._unit_speed * given["water_flow"])
        return speed

    def with_plugged_tubes(self, count: ArrayLike) -> "Condenser":
        """The same condenser without so many of its tubes and their surface."""
        given = checked({"count": NOT_NEGATIVE}, count=count)
        shape_with([self], given)
        remaining = self.tube_count - given["count"]
        refuse(remaining <= 0, "count", given["count"], "must be less than the number of tubes")
        return replace(self, tube_count=remaining, area=self.area * remaining / self.tube_count)


def shape_with(units: Sequence[Condenser], arrays: Mapping[str, Any]) -> tuple[int, ...]:
    """The shape to which the units' fields and the arrays broadcast."""
    own = {
        f"{name} of unit {place}": np.asarray(value)
        for place, unit in enumerate(units)
        for name, value in unit._fields.items()
    }
    return common_shape({**own, **arrays})


def require_condenser(unit: object) -> None:
    if not isinstance(unit, Condenser):
        raise InputError(f"unit: must be a surfcond.Condenser, not {type(unit).__name__}")


def one_each(units: Any, **lists: Any) -> None:
    """Check a list of condensers and the lists that give a value for each of them."""
    if not isinstance(units, list | tuple) or not units:
        raise InputError("units: must be a list of one or more surfcond.Condenser")
    for unit in units:
        require_condenser(unit)
    for name, values in lists.items():
        sized = hasattr(values, "__len__") and getattr(values, "ndim", 1) > 0
        if not sized or len(values) != len(units):
            raise InputError(f"{name}: must have one entry for each of the {len(units)} units")
