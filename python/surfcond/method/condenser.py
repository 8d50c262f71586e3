"""The description of a condenser that every rating starts from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from .._arrays import PLAIN_NUMBERS
from .._labels import Labels, same_labels
from .._limits import LIMITS, NOT_NEGATIVE, Limit, check_fields, checked, refuse, require_wall
from .._native import kernels
from .._native.chunks import common_shape
from .._records import Array, ArrayFields, ArrayLike, Values
from ..errors import InputError
from ..magnitudes import size_remarks, unusual
from .coefficient_methods import GUIDELINES, CoefficientMethod, require_method


@dataclass(frozen=True, kw_only=True, eq=False)
class Condenser(ArrayFields):
    """The description of an existing condenser, or of one of its sections or tube bundles.

    `rate`, `rate_series`, `rate_bundles` and `infer_cleanliness` take it. Each number may be an
    array, to describe many variants at once. The names in brackets are the 1982 identifiers.

    Parameters
    ----------
    area : float or array_like
        Cooling surface, measured on the outside of the tubes, in m² (F).
    tube_count : float or array_like
        Number of tubes, in all passes together (TP).
    inner_diameter : float or array_like
        Inner diameter (bore) of the tubes, in mm (DB).
    passes : float or array_like
        Number of times that the water flows along the condenser, a whole number from 1 to 12 (Z).
    cleanliness : float or array_like
        Cleanliness factor on the heat transfer: about 0.8 in service, and at most 1.2. For the
        guidelines' method it is ``surface_factor(...) * material_factor(...)`` (A in the programs);
        for `Hei` and `MetroVickers` it leaves the material out.
    nominal_steam_flow : float or array_like
        Steam flow for which the condenser was designed, in kg/s.
    enhancement : float or array_like, default 1
        Factor on the heat-transfer coefficient for profiled tubes, up to 10. Smooth tubes have 1.
    method : Guidelines, Hei or MetroVickers, default Guidelines()
        How the heat-transfer coefficient is computed. `Hei` and `MetroVickers` also need the outer
        diameter of the tubes.

    Examples
    --------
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
    method: CoefficientMethod = GUIDELINES

    def __post_init__(self) -> None:
        require_method(self.method)
        check_fields(
            self, {name: getattr(self, name) for name in _SIZES}, labels=self.method._labels
        )
        if self.method is not GUIDELINES:
            shape_with([self], {})
            require_wall(self.inner_diameter, getattr(self.method, "outer_diameter", np.inf))

    @cached_property
    def _sizes(self) -> dict[str, Values]:
        return {name: getattr(self, name) for name in _SIZES}

    def _arguments(self, water_inlet: Values) -> dict[str, Any]:
        """The condenser and its method, as the kernels in fortran/method take them."""
        return self.method.arguments(water_inlet) | self._sizes

    @cached_property
    def _remarks(self) -> list[str]:
        """Remarks on sizes that are unlike those of a real condenser, at any operating point."""
        remarks = [*size_remarks(self._sizes), unusual("cleanliness", self.cleanliness)]
        return list(filter(None, remarks))

    @cached_property
    def _scalar_arguments(self) -> tuple[tuple[object, ...], tuple[float, ...]] | None:
        """The shared arguments and sizes for the kernel `rate`, prepared for single points.

        None if one of them is an array or depends on the water inlet, or if there is a remark.
        """
        arguments = self._arguments(np.empty(0))  # whatever depends on the inlet becomes an array
        sizes = tuple(arguments[name] for name in kernels.rate.inputs if name in arguments)
        if self._remarks or not PLAIN_NUMBERS.issuperset(map(type, sizes)):
            return None
        return tuple(arguments[name] for name in kernels.rate.shared), sizes

    def water_speed(self, water_flow: ArrayLike) -> Values:
        """Compute the speed of the water in the tubes, by equation 3.13.

        Parameters
        ----------
        water_flow : float or array_like
            Flow of cooling water in kg/s, at a density of 1000 kg/m³.

        Returns
        -------
        float or ndarray
            The speed, in m/s.
        """
        flow, _ = self._checked_with_fields("water_flow", water_flow, LIMITS["water_flow"])
        return kernels.water_speed(
            water_flow=flow, passes=self.passes, bore=self.inner_diameter, tubes=self.tube_count
        )

    def with_plugged_tubes(self, count: ArrayLike) -> "Condenser":
        """Describe the same condenser after some of its tubes have been plugged.

        Parameters
        ----------
        count : float or array_like
            Number of plugged tubes.

        Returns
        -------
        Condenser
            A new condenser, without those tubes and their surface.
        """
        plugged, labels = self._checked_with_fields("count", count, NOT_NEGATIVE)
        remaining = self.tube_count - plugged
        refuse(remaining <= 0, "count", plugged, "must be less than the number of tubes")
        unit = replace(self, tube_count=remaining, area=self.area * remaining / self.tube_count)
        vars(unit)["_labels"] = labels
        return unit

    def _checked_with_fields(
        self, name: str, value: ArrayLike, limit: Limit
    ) -> tuple[Array, Labels]:
        """Check an argument against its limit and the fields' shapes and labels."""
        given = checked({name: limit}, **{name: value})
        shape_with([self], given)
        return given[name], same_labels({name: value}, self._labels)


_SIZES = [item.name for item in fields(Condenser) if item.name != "method"]


def shape_with(units: Sequence[Condenser], arrays: Mapping[str, Any]) -> tuple[int, ...]:
    """The shape to which the units' fields and the arrays broadcast."""
    own = {
        f"{name} of unit {place}": value
        for place, unit in enumerate(units)
        for name, value in (unit._sizes | unit.method.constants).items()
    }
    return common_shape({**own, **arrays})


def require_condenser(unit: object) -> None:
    if not isinstance(unit, Condenser):
        raise InputError(f"unit: must be a surfcond.Condenser, not {type(unit).__name__}")


def labels_of(units: object) -> Labels:
    """Check a list of condensers, and give the labels that their fields came with."""
    if not isinstance(units, list | tuple) or not units:
        raise InputError("units: must be a list of one or more surfcond.Condenser")
    labels: Labels = {}
    for place, unit in enumerate(units):
        require_condenser(unit)
        labels |= {f"{name} of unit {place}": axes for name, axes in unit._labels.items()}
    return labels
