"""What a colder mixture is worth at the ejector and in a year."""

import math

from .._limits import (
    HUGE,
    NOT_NEGATIVE,
    SATURATION_PRESSURE,
    Limit,
    checked,
    outside,
    refuse,
    without_none,
)
from .._native import kernels
from .._records import ArrayLike, Values, float_or_array
from ..errors import InputError, warn_once
from ..magnitudes import unusual

_LIMITS = {
    **dict.fromkeys(("investment", "pump_power"), NOT_NEGATIVE),
    **dict.fromkeys(("temperature", "working_water"), Limit("°C", 0, 100)),
    "condenser_pressure": SATURATION_PRESSURE,
    "pressure_gain": Limit("kPa", low=-HUGE),
}


def suction_pressure(
    *,
    air_flow: ArrayLike,
    volume_capacity: ArrayLike,
    temperature: ArrayLike | None = None,
    working_water: ArrayLike | None = None,
    condenser_pressure: ArrayLike | None = None,
) -> Values:
    """Compute the pressure at the inlet of an ejector that draws a fixed volume flow.

    p = p_sat + 0.287·G·(t + 273)/V, from the guidelines' equations 7.5 and 7.7, where p_sat is the
    saturation pressure at t. Give `temperature` for a steam jet, or `working_water` for a water
    jet.

    Parameters
    ----------
    air_flow : float or array_like
        Flow G of dry air, in kg/s.
    volume_capacity : float or array_like
        Volume flow V that the ejector draws, in m³/s.
    temperature : float or array_like, optional
        For a steam jet: the temperature t of the mixture of air and steam, in °C.
    working_water : float or array_like, optional
        For a water jet: the temperature t of the water that drives it, in °C. That water condenses
        the steam, so the mixture's temperature does not matter.
    condenser_pressure : float or array_like, optional
        Absolute pressure in the condenser, in kPa. If it is given, a result above it is refused,
        since no air would then reach the ejector.

    Returns
    -------
    float or ndarray
        The absolute pressure, in kPa.

    Examples
    --------
    >>> round(suction_pressure(air_flow=0.0389, volume_capacity=0.972, working_water=30), 2)
    7.73
    """
    if (temperature is None) == (working_water is None):
        raise InputError("give temperature for a steam jet or working_water for a water jet")
    given = checked(
        _LIMITS,
        air_flow=air_flow,
        volume_capacity=volume_capacity,
        **without_none(
            temperature=temperature,
            working_water=working_water,
            condenser_pressure=condenser_pressure,
        ),
    )
    capacity, condenser = given["volume_capacity"], given.get("condenser_pressure", math.inf)
    warmth = given["temperature" if working_water is None else "working_water"]
    pressure = float_or_array(drawn_pressure(given["air_flow"], capacity, warmth))
    refuse(
        pressure > condenser,
        "volume_capacity",
        capacity,
        lambda at: (
            f"this ejector would draw at {at(pressure):.2f} kPa, above the condenser's "
            f"{at(condenser):.2f}, so no air would reach it; check its kind and capacity, the "
            "air flow and the temperature"
        ),
    )
    warn_once([capacity_remark(capacity)])
    return pressure


def drawn_pressure(air_flow: Values, volume_capacity: Values, temperature: Values) -> Values:
    """`suction_pressure` of checked arguments."""
    vapour = kernels.saturation_pressure(temperature=temperature)
    volume_at_one_kpa = kernels.suction_volume(
        air_flow=1000 * air_flow, pressure=vapour + 1, temperature=temperature
    )
    return vapour + volume_at_one_kpa / volume_capacity


def capacity_remark(volume_capacity: Values) -> str | None:
    large = outside(
        "ejector capacity", volume_capacity, 0, 30, "m³/s", "the range of real ejectors"
    )
    return large and f"{large}: is it in m³/h?"


def annual_saving(
    *,
    pressure_gain: ArrayLike,
    power_per_kpa: ArrayLike,
    hours: ArrayLike,
    energy_price: ArrayLike,
    investment: ArrayLike,
    capital_charge: ArrayLike,
    pump_power: ArrayLike = 0.0,
) -> Values:
    """Compute the money that a lower condenser pressure saves in a year, section 3.3.

    It is the value of the extra power less that of the pump, minus the annual charge on the
    investment.

    Parameters
    ----------
    pressure_gain : float or array_like
        Fall of the condenser's pressure, in kPa.
    power_per_kpa : float or array_like
        Power that the turbine gains for each kPa, in kW.
    hours : float or array_like
        Hours of operation a year, at most 8784.
    energy_price : float or array_like
        Price of a kWh.
    investment : float or array_like
        Cost of the cooler.
    capital_charge : float or array_like
        Required return plus depreciation, as a fraction of the investment each year.
    pump_power : float or array_like, default 0
        Power of the cooler's water pump, in kW.

    Returns
    -------
    float or ndarray
        The saving, in the currency of the prices.

    Examples
    --------
    >>> annual_saving(pressure_gain=0.5, power_per_kpa=2760, hours=5000, energy_price=0.04,
    ...               investment=100000, capital_charge=0.25)
    251000.0
    """
    gain, slope, time, price, capital, charge, pump = checked(
        _LIMITS,
        pressure_gain=pressure_gain,
        power_per_kpa=power_per_kpa,
        hours=hours,
        energy_price=energy_price,
        investment=investment,
        capital_charge=capital_charge,
        pump_power=pump_power,
    ).values()
    warn_once([unusual("power_per_kpa", slope)])
    return float_or_array(price * (slope * gain - pump) * time - capital * charge)
