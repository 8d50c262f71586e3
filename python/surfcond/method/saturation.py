"""The saturation line of water, IAPWS-IF97 region 4."""

from numpy.typing import ArrayLike

from .._checks import CRITICAL_TEMPERATURE, Limit, checked
from .._native import Equation
from .._records import Values


def saturation_pressure(temperature: ArrayLike) -> Values:
    """The pressure in kPa at which water boils at a temperature in °C, 0 to 373.946.

    >>> round(saturation_pressure(30), 4)
    4.2467
    """
    limits = {"temperature": Limit("°C", 0, CRITICAL_TEMPERATURE)}
    given = checked(limits, temperature=temperature)
    pressure: Values = Equation.SATURATION_PRESSURE(given["temperature"])
    return pressure


def saturation_temperature(pressure: ArrayLike) -> Values:
    """The temperature in °C at which water boils at a pressure in kPa, 0.611 to 22064.

    >>> round(saturation_temperature(4.4), 2)
    30.62
    """
    temperature: Values = Equation.SATURATION_TEMPERATURE(checked(pressure=pressure)["pressure"])
    return temperature
