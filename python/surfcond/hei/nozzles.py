"""The cooling water's inlet and outlet nozzles: Szöcs, sections 5.1 and 5.2."""

import numpy as np

from .._limits import COUNT, Limit, checked
from .._records import ArrayLike, Values, float_or_array

NOZZLE_SPEED = 2.0  # m/s
_LIMITS = {"nozzles": COUNT, "diameter": Limit("mm", low=10, cause="diameters are in millimetres")}


def nozzle_diameter(
    *,
    water_flow: ArrayLike,
    nozzles: ArrayLike = 1,
    speed: ArrayLike = NOZZLE_SPEED,
    water_density: ArrayLike = 1000.0,
) -> Values:
    """The bore in mm of so many inlets that share a flow in kg/s: √(4·G/(n·ρ·π·w)), equation 5.3.

    >>> round(nozzle_diameter(water_flow=10500, nozzles=4, water_density=995.38))
    1296
    """
    flow, count, wanted, density = checked(
        _LIMITS, water_flow=water_flow, nozzles=nozzles, speed=speed, water_density=water_density
    ).values()
    return float_or_array(1000 * np.sqrt(4 * flow / (count * density * np.pi * wanted)))


def nozzle_speed(
    *,
    water_flow: ArrayLike,
    diameter: ArrayLike,
    nozzles: ArrayLike = 1,
    water_density: ArrayLike = 1000.0,
) -> Values:
    """The speed in m/s in nozzles of a bore in mm, equation 5.4.

    >>> round(nozzle_speed(water_flow=10500, diameter=1203, nozzles=4, water_density=995.38), 2)
    2.32
    """
    given = checked(
        _LIMITS,
        water_flow=water_flow,
        diameter=diameter,
        nozzles=nozzles,
        water_density=water_density,
    )
    bore = given.pop("diameter")
    return float_or_array((nozzle_diameter(**given, speed=1.0) / bore) ** 2)
