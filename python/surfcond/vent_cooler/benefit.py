"""What a colder mixture is worth at the ejector and in a year."""

from numpy.typing import ArrayLike

from .._checks import HUGE, NOT_NEGATIVE, Limit, checked
from .._native import Equation
from .._records import Values, plain

_LIMITS = {
    **dict.fromkeys(("investment", "pump_power"), NOT_NEGATIVE),
    "temperature": Limit("°C", 0, 100),
    "pressure_gain": Limit("kPa", low=-HUGE),
}


def suction_pressure(
    *, air_flow: ArrayLike, volume_capacity: ArrayLike, temperature: ArrayLike
) -> Values:
    """The pressure in kPa at an ejector that draws a fixed volume: the guidelines' equation 7.5.

    Dry air in kg/s, the capacity in m³/s, the saturated mixture's temperature in °C.

    >>> round(suction_pressure(air_flow=0.0389, volume_capacity=0.972, temperature=47), 1)
    14.3
    """
    air, capacity, mixture = checked(
        _LIMITS, air_flow=air_flow, volume_capacity=volume_capacity, temperature=temperature
    ).values()
    vapour = Equation.SATURATION_PRESSURE(mixture)
    volume_at_one_kpa = Equation.SUCTION_VOLUME(1000 * air, vapour + 1, mixture)
    pressure: Values = plain(vapour + volume_at_one_kpa / capacity)
    return pressure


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
    gain, slope, time, price, capital, charge, pump = checked(_LIMITS, **locals()).values()
    saving: Values = plain(price * (slope * gain - pump) * time - capital * charge)
    return saving
