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
    """p = p_sat(t) + 0.287·G·(t + 273)/V in kPa, at an ejector that draws a fixed volume V.

    Dry air G in kg/s, V in m³/s. For a steam jet give the mixture's `temperature` in °C: the
    guidelines' equation 7.5. A water jet condenses the steam in its `working_water`, whose
    temperature counts instead: equation 7.7. A result above `condenser_pressure` is refused.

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
    """S·ΔN·τ − ΔK·(E + H) a year, section 3.3, with ΔN = power_per_kpa·pressure_gain − pump_power.

    The gain in kPa, powers in kW, the price of a kWh in any currency. `capital_charge` is the
    required return plus depreciation, as a fraction a year.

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
