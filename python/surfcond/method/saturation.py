"""The saturation line of water, IAPWS-IF97 region 4."""

from .._limits import Limit, checked
from .._native import kernels
from .._records import ArrayLike, Values
from .._sweeps import Errors, supports_errors_nan


@supports_errors_nan
def saturation_pressure(
    temperature: ArrayLike, *, workers: int = 1, errors: Errors = "raise"
) -> Values:
    """Compute the pressure at which steam condenses at a temperature, by IAPWS-IF97.

    Parameters
    ----------
    temperature : float or array_like
        Temperature in °C, from 0 to 373.946.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    float or ndarray
        The absolute pressure, in kPa.

    Examples
    --------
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
    """Compute the temperature at which steam condenses at a pressure, by IAPWS-IF97.

    Parameters
    ----------
    pressure : float or array_like
        Absolute pressure in kPa, from 0.611212 to 22064.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    float or ndarray
        The temperature, in °C.

    Examples
    --------
    >>> round(saturation_temperature(4.4), 2)
    30.62
    """
    given = checked(pressure=pressure)
    return kernels.saturation_temperature(pressure=given["pressure"], workers=workers)
