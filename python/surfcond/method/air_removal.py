"""Air in-leakage and the capacity of the ejectors, section 7."""

from .._limits import WATER_TEMPERATURE, checked, outside, refuse
from .._native import kernels
from .._records import Array, ArrayLike, Record, Values, broadcast_result, quantity
from .._sweeps import Errors, supports_errors_nan
from ..errors import warn_once
from ..magnitudes import unusual


class Ejector(Record):
    """What each main air ejector must be able to draw."""

    air_leakage: Values = quantity("design flow of the air that leaks in", "g/s")
    air_capacity: Values = quantity("air flow with the margin, equation 7.6", "g/s")
    suction_pressure: Values = quantity("pressure at the ejector's inlet, equation 7.3", "kPa")
    temperature: Values = quantity("temperature of the mixture, or of the working water", "°C")
    vapour_pressure: Values = quantity("saturation pressure at that temperature", "kPa")
    volume_capacity: Values = quantity("volume flow at the inlet, equation 7.5 or 7.7", "m³/s")


@supports_errors_nan
def air_leakage(*, steam_flow: ArrayLike, workers: int = 1, errors: Errors = "raise") -> Values:
    """Compute the largest flow of air that should leak into a condenser in normal service.

    For a steam flow D it is D/25 + 2 from 14 kg/s upward, equation 7.1 of the guidelines. Below
    that it is D/12.5 + 1.4, equation 7.2, which no printed example checks.

    Parameters
    ----------
    steam_flow : float or array_like
        Nominal steam flow into all shells together, in kg/s.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    float or ndarray
        The flow of air, in g/s.

    Examples
    --------
    >>> air_leakage(steam_flow=175)
    9.0
    """
    return kernels.air_leakage(**checked(steam_flow=steam_flow), workers=workers)


@supports_errors_nan
def steam_jet_ejector(
    *,
    steam_flow: ArrayLike,
    pressure: ArrayLike,
    water_inlet: ArrayLike,
    margin: ArrayLike = 3.0,
    workers: int = 1,
    errors: Errors = "raise",
) -> Ejector:
    """Find the capacity that a steam-jet ejector needs to remove the air from a condenser.

    V = 287e-6·G·(t + 273)/(0.92·p − p_sat), equation 7.5 of the guidelines. G is the `air_leakage`,
    t the temperature of the mixture of air and steam, and p_sat the saturation pressure at t.

    Parameters
    ----------
    steam_flow : float or array_like
        Nominal steam flow into all shells together, in kg/s.
    pressure : float or array_like
        Absolute steam pressure p in the coldest section, in kPa.
    water_inlet : float or array_like
        Temperature of the water that enters that section, in °C.
    margin : float or array_like, default 3
        The air flow that the ejector must be able to take, divided by the design leakage. The
        guidelines give 2 to 3. It affects only ``air_capacity``.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    Ejector
        The ``volume_capacity`` and ``air_capacity``, and the state at the ejector's inlet.

    Examples
    --------
    >>> round(steam_jet_ejector(steam_flow=175, pressure=4.4, water_inlet=15).volume_capacity, 2)
    1.11
    """
    given = checked(
        steam_flow=steam_flow, pressure=pressure, water_inlet=water_inlet, margin=margin
    )
    steam = kernels.saturation_temperature(pressure=given["pressure"], workers=workers)
    mixture = kernels.mixture_temperature(
        steam=steam, water_inlet=given["water_inlet"], workers=workers
    )
    return _ejector(given, "water_inlet", mixture, 1.0, workers)


@supports_errors_nan
def water_jet_ejector(
    *,
    steam_flow: ArrayLike,
    pressure: ArrayLike,
    working_water: ArrayLike,
    margin: ArrayLike = 3.0,
    workers: int = 1,
    errors: Errors = "raise",
) -> Ejector:
    """Find the capacity that a water-jet ejector needs to remove the air from a condenser.

    V = 287e-6·n·G·(t + 273)/(0.92·p − p_sat), equation 7.7 of the guidelines. G is the
    `air_leakage`, n the margin, and p_sat the saturation pressure at the working water's
    temperature t.

    Parameters
    ----------
    steam_flow : float or array_like
        Nominal steam flow into all shells together, in kg/s.
    pressure : float or array_like
        Absolute steam pressure p in the condenser, in kPa.
    working_water : float or array_like
        Temperature of the water that drives the ejector, in °C.
    margin : float or array_like, default 3
        The air flow that the ejector must be able to take, divided by the design leakage. The
        guidelines give 2 to 3.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    Ejector
        The ``volume_capacity`` and ``air_capacity``, and the state at the ejector's inlet.

    Examples
    --------
    >>> round(water_jet_ejector(steam_flow=175, pressure=4.4, working_water=15).volume_capacity, 2)
    0.95
    """
    given = checked(
        {"working_water": WATER_TEMPERATURE},
        steam_flow=steam_flow,
        pressure=pressure,
        working_water=working_water,
        margin=margin,
    )
    return _ejector(given, "working_water", given["working_water"], given["margin"], workers)


def _ejector(
    given: dict[str, Array], water_name: str, temperature: Values, air_factor: Values, workers: int
) -> Ejector:
    """The volume capacity is for `air_factor` times the leakage. Errors blame `water_name`."""
    leakage = kernels.air_leakage(steam_flow=given["steam_flow"], workers=workers)
    suction = kernels.suction_pressure(condenser_pressure=given["pressure"], workers=workers)
    vapour = kernels.saturation_pressure(temperature=temperature, workers=workers)
    refuse(
        vapour >= suction,
        water_name,
        given[water_name],
        lambda at: (
            f"too warm for an ejector: the vapour alone has {at(vapour):.3f} kPa, and the suction "
            f"pressure is {at(suction):.3f} kPa"
        ),
    )
    margin = outside("margin", given["margin"], 2, 3, "", "the guidelines' range")
    warn_once([margin, unusual("pressure", given["pressure"])])
    return broadcast_result(
        Ejector,
        air_leakage=leakage,
        air_capacity=leakage * given["margin"],
        suction_pressure=suction,
        temperature=temperature,
        vapour_pressure=vapour,
        volume_capacity=kernels.suction_volume(
            air_flow=leakage * air_factor,
            pressure=suction,
            temperature=temperature,
            workers=workers,
        ),
    )
