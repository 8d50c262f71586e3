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
    """Compute the bore of the cooling water's inlet or outlet nozzles, equation 5.3.

    Parameters
    ----------
    water_flow : float or array_like
        Flow of cooling water, in kg/s.
    nozzles : float or array_like, default 1
        Number of nozzles that share the flow.
    speed : float or array_like, default 2
        The desired speed of the water in a nozzle, in m/s.
    water_density : float or array_like, default 1000
        Density of the cooling water, in kg/m³.

    Returns
    -------
    float or ndarray
        The bore, in mm.

    Examples
    --------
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
    """Compute the speed of the cooling water in its inlet or outlet nozzles, equation 5.4.

    Parameters
    ----------
    water_flow : float or array_like
        Flow of cooling water, in kg/s.
    diameter : float or array_like
        Bore of a nozzle, in mm.
    nozzles : float or array_like, default 1
        Number of nozzles that share the flow.
    water_density : float or array_like, default 1000
        Density of the cooling water, in kg/m³.

    Returns
    -------
    float or ndarray
        The speed, in m/s.

    Examples
    --------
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
