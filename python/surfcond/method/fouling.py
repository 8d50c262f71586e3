"""The cleanliness that a measured pressure implies."""

from numpy.typing import ArrayLike

from .._checks import FACTOR, checked, guidelines_remarks, outside, refuse
from .._native import Equation
from .._records import Values
from ..errors import warn_once
from .condenser import Condenser, require_condenser, shape_with


def infer_cleanliness(
    unit: Condenser,
    *,
    steam_flow: ArrayLike,
    water_flow: ArrayLike,
    water_inlet: ArrayLike,
    enthalpy_drop: ArrayLike,
    pressure: ArrayLike,
) -> Values:
    """The cleanliness a = a_c·a_m at which `rate` gives the measured `pressure` in kPa.

    Other units and the range are those of `rate`. The unit's own cleanliness plays no part. Air
    in-leakage counts as fouling. Equation 4.1 peaks in a when the water is cold or slow; the
    answer is on the rising side.

    >>> unit = Condenser(area=15510, tube_count=16620, inner_diameter=26, passes=2,
    ...                  cleanliness=0.8075, nominal_steam_flow=175)
    >>> round(infer_cleanliness(unit, steam_flow=175, water_flow=8825, water_inlet=15,
    ...                         enthalpy_drop=2260, pressure=5.0), 3)
    0.624
    """
    require_condenser(unit)
    given = checked(
        steam_flow=steam_flow,
        water_flow=water_flow,
        water_inlet=water_inlet,
        enthalpy_drop=enthalpy_drop,
        pressure=pressure,
    )
    shape_with([unit], given)
    (found,), status = Equation.INFER.solve([*unit._row, *given.values()], 1)
    refuse(
        (status != 0) | (found > FACTOR.high + 1e-9),
        "pressure",
        given["pressure"],
        f"is lower than any cleanliness up to {FACTOR.high:g} can give with this water and steam; "
        "check the readings, and that the pressure is absolute",
    )
    remarks = guidelines_remarks(unit._unit_speed * given["water_flow"], given["water_inlet"])
    warn_once([*remarks, outside("cleanliness", found, 0, 1, "", "the range of real tubes")])
    cleanliness: Values = found
    return cleanliness
