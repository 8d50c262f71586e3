"""The tubes as they are ordered: Szöcs, section 4.14 and appendix 1."""

import numpy as np

from .._limits import NOT_NEGATIVE, Limit, checked, outside, require_wall
from .._records import ArrayLike, Values, float_or_array
from ..alloys import find_alloy
from ..errors import warn_once

SUPPORT_THICKNESS, END_ALLOWANCE = 15.0, 46.0  # mm
_LIMITS = {
    "supports": Limit(low=0, whole=True),
    "support_thickness": NOT_NEGATIVE,
    "end_allowance": NOT_NEGATIVE,
}


def full_length(
    *,
    tube_length: ArrayLike,
    supports: ArrayLike,
    support_thickness: ArrayLike = SUPPORT_THICKNESS,
    end_allowance: ArrayLike = END_ALLOWANCE,
) -> Values:
    """The active length in m plus support plates and both tube sheets, given in mm: equation 4.19.

    >>> round(full_length(tube_length=10.184, supports=12), 3)
    10.456
    """
    length, count, thickness, end = checked(
        _LIMITS,
        tube_length=tube_length,
        supports=supports,
        support_thickness=support_thickness,
        end_allowance=end_allowance,
    ).values()
    return float_or_array(length + (count * thickness + 2 * end) / 1000)


def tube_mass(
    *,
    tube_count: ArrayLike,
    tube_length: ArrayLike,
    outer_diameter: ArrayLike,
    inner_diameter: ArrayLike,
    tube_density: ArrayLike | None = None,
    material: str = "stainless",
) -> Values:
    """The metal of the tubes in kg; length in m, diameters in mm, density in kg/m³.

    The density defaults to that of the alloy named by `material`.

    >>> round(tube_mass(tube_count=26800, tube_length=10.456, outer_diameter=25,
    ...                 inner_diameter=23.6))
    119797
    """
    tube_density = find_alloy(material).density if tube_density is None else tube_density
    count, length, outer, inner, density = checked(
        tube_count=tube_count,
        tube_length=tube_length,
        outer_diameter=outer_diameter,
        inner_diameter=inner_diameter,
        tube_density=tube_density,
    ).values()
    require_wall(inner, outer)
    warn_once([outside("tube density", density, 2000, 12000, "kg/m³", "the range of tube alloys")])
    return float_or_array(count * length * density * np.pi / 4e6 * (outer**2 - inner**2))
