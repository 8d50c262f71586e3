"""The material factor of the HEI coefficient: by the wall's resistance, or from Szöcs's table."""

from collections.abc import Mapping

import numpy as np

from .._limits import Limit, checked, checked_scalars, outside
from .._records import ArrayLike, Values, float_or_array
from ..alloys import find_alloy, spelling
from ..errors import warn_once
from ..magnitudes import unusual
from ..method.coefficient_methods import LIMITS
from ..method.material_tables import at_wall

#: Szöcs's table 7: the material factor c_m by wall thickness in mm.
MATERIALS: Mapping[str, Mapping[float, float]] = {
    "brass": {1.0: 1.01, 1.5: 0.97},
    "aluminium-brass": {1.0: 0.99, 1.5: 0.95},
    "cuni10": {1.0: 0.93, 1.5: 0.87},
    "cuni30": {1.0: 0.85, 1.5: 0.78},
    "stainless": {0.5: 0.93, 0.7: 0.88, 1.0: 0.81, 1.5: 0.69},
    "titanium": {0.5: 0.95, 0.7: 0.92, 1.0: 0.88, 1.5: 0.77},
}
_TABLE_NAMES = {spelling(name): name for name in MATERIALS} | {"STAINLESSSTEEL": "stainless"}
_REFERENCE_TUBE = 22.225  # mm, which is 7/8 in
_LIMITS = LIMITS | {"wall": Limit("mm", 0.1, 10, cause="walls are in millimetres")}


def wall_factor(*, conductivity: ArrayLike, wall: ArrayLike) -> Values:
    """Compute HEI's factor on the heat transfer from the conductivity and thickness of a wall.

    c_m = 1/(0.95165 + 4223.2·R), where R = d/(2λ)·ln(d/(d − 2s)) and d is 22.225 mm for any tube.
    The two constants are this project's fit to the table in the HEI standard.

    Parameters
    ----------
    conductivity : float or array_like
        Thermal conductivity λ of the wall, in W/(m·K). The table has 11.8 to 260.
    wall : float or array_like
        Thickness s of the wall, in mm. The table has 0.51 to 2.77.

    Returns
    -------
    float or ndarray
        The material factor c_m.

    Examples
    --------
    >>> round(wall_factor(conductivity=29.4, wall=1.245), 3)
    0.876
    """
    metal, thickness = checked(_LIMITS, conductivity=conductivity, wall=wall).values()
    remark = outside("conductivity", metal, 10, 400, "W/(m·K)", "the range of tube alloys")
    warn_once([unusual("wall", thickness), remark and f"{remark}: is it in Btu/(h·ft·°F)?"])
    resistance = -_REFERENCE_TUBE / 2000 / metal * np.log1p(-2 * thickness / _REFERENCE_TUBE)
    return float_or_array(1 / (0.95165 + 4223.2 * resistance))


def table_name(material: str) -> str | None:
    """The name in MATERIALS that this is a spelling of."""
    return _TABLE_NAMES.get(spelling(material))


def material_factor(material: str, wall: float) -> float:
    """Find HEI's factor on the heat transfer for a tube alloy and a wall thickness.

    It comes from `wall_factor`. The six names in `MATERIALS` take Szöcs's table 7 instead, with a
    warning where that differs from the standard by more than 2 %.

    Parameters
    ----------
    material : str
        Any name that `surfcond.find_alloy` knows.
    wall : float
        Thickness of the tube wall, 0.1 to 10 mm.

    Returns
    -------
    float
        The material factor c_m.

    Examples
    --------
    >>> round(material_factor("C71500", wall=1.245), 3), material_factor("stainless", wall=0.7)
    (0.876, 0.88)
    """
    alloy, wall = find_alloy(material), checked_scalars(_LIMITS, wall=wall)["wall"]
    standard: float = wall_factor(conductivity=alloy.conductivity, wall=wall)
    name = table_name(material)
    if name is None:
        return standard
    factor, remark = at_wall(MATERIALS[name], name, wall)
    grade = "304" if name == "stainless" else alloy.name
    difference = (
        f"{name} takes c_m = {factor:.3f} from Szöcs's table 7, but the HEI standard has "
        f'{standard:.3f} for this wall: name the alloy, as in material = "{grade}", to use that'
    )
    warn_once([remark, difference if abs(factor / standard - 1) > 0.02 else None])
    return factor
