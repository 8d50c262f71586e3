"""The saturation line of water, IAPWS-IF97 region 4."""

from .._limits import Limit, checked
from .._native import kernels
from .._records import ArrayLike, Values
from .._sweeps import Errors, supports_errors_nan


@supports_errors_nan
def saturation_pressure(
    temperature: ArrayLike, *, workers: int = 1, errors: Errors = "raise"
) -> Values:
    """The pressure in kPa at which water boils at a temperature in °C, 0 to 373.946.

    >>> round(saturation_pressure(30), 4)
    4.2467
    """
    limits = {"temperature": Limit("°C", 0, kernels.CRITICAL_TEMPERATURE)}
    given = checked(limits, temperature=temperature)
    return kernels.saturation_pressure(temperature=given["temperature"], workers=workers)


@supports_errors_nan
def saturation_temperature(
    pressure: ArrayLike, *, workers: int = 1, errors: Errors = "raise"
) -> Values:
    """The temperature in °C at which water boils at a pressure in kPa, 0.611 to 22064.

    >>> round(saturation_temperature(4.4), 2)
    30.62
    """
    given = checked(pressure=pressure)
    return kernels.saturation_temperature(pressure=given["pressure"], workers=workers)
