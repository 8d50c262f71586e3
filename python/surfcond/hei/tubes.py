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
    """Compute the length of a tube with the parts inside plates and tube sheets, equation 4.19.

    Parameters
    ----------
    tube_length : float or array_like
        Length in contact with steam, in m.
    supports : float or array_like
        Number of support plates along the tube.
    support_thickness : float or array_like, default 15
        Thickness of each support plate, in mm.
    end_allowance : float or array_like, default 46
        Length that each end of a tube needs in its tube sheet, in mm.

    Returns
    -------
    float or ndarray
        The full length, in m.

    Examples
    --------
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
    """Compute the mass of the metal of the tubes.

    Parameters
    ----------
    tube_count : float or array_like
        Number of tubes, in all passes together.
    tube_length : float or array_like
        Full length of a tube, in m.
    outer_diameter : float or array_like
        Outer diameter of the tubes, in mm.
    inner_diameter : float or array_like
        Inner diameter (bore) of the tubes, in mm.
    tube_density : float or array_like, optional
        Density of the metal, in kg/m³. By default it is that of `material`.
    material : str, default "stainless"
        Any name that `surfcond.find_alloy` knows.

    Returns
    -------
    float or ndarray
        The mass, in kg.

    Examples
    --------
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
