"""The cleanliness that a measured pressure implies."""

from typing import Any

from .._limits import FACTOR, adding_remarks_to_errors, anywhere, refuse
from .._native import kernels
from .._records import ArrayLike, Values
from .._sweeps import Errors, supports_errors_nan
from ..errors import warn_once
from ..magnitudes import furthest_outside, unusual_among
from .condenser import Condenser, require_condenser
from .rating import run_on_duty


@supports_errors_nan
def infer_cleanliness(
    unit: Condenser,
    *,
    steam_flow: ArrayLike,
    water_flow: ArrayLike,
    water_inlet: ArrayLike,
    enthalpy_drop: ArrayLike,
    pressure: ArrayLike,
    workers: int = 1,
    errors: Errors = "raise",
) -> Values:
    """Find the cleanliness factor at which `rate` gives a measured steam pressure.

    Air that leaks in raises the pressure too, and so counts as fouling. With cold or slow water,
    the guidelines' equation 4.1 can give the same pressure at two cleanliness factors; the lower
    one is returned.

    Parameters
    ----------
    unit : Condenser
        The condenser. Its own cleanliness is not used.
    steam_flow : float or array_like
        Flow of steam into the condenser, in kg/s (DK).
    water_flow : float or array_like
        Flow of cooling water, in kg/s (GB).
    water_inlet : float or array_like
        Inlet temperature of the cooling water, in °C (T1B). The methods are stated for 0 to 45.
    enthalpy_drop : float or array_like
        Heat that each kg of steam gives up in condensing, in kJ/kg (DI); usually 2200 to 2350.
    pressure : float or array_like
        The measured absolute steam pressure, in kPa.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    float or ndarray
        The cleanliness factor, as `Condenser` takes it.

    Raises
    ------
    InputError
        If an argument is impossible, or the pressure would need a cleanliness above 1.2.

    Examples
    --------
    >>> unit = Condenser(area=15510, tube_count=16620, inner_diameter=26, passes=2,
    ...                  cleanliness=0.8075, nominal_steam_flow=175)
    >>> round(infer_cleanliness(unit, steam_flow=175, water_flow=8825, water_inlet=15,
    ...                         enthalpy_drop=2260, pressure=5.0), 3)
    0.624
    """
    require_condenser(unit)
    duty = {
        "steam_flow": steam_flow,
        "water_flow": water_flow,
        "water_inlet": water_inlet,
        "enthalpy_drop": enthalpy_drop,
        "pressure": pressure,
    }
    (found, status, seen), remarks = run_on_duty(kernels.infer_cleanliness, unit, duty, workers)
    cleanliness: Values = found["implied"]
    remarks += unusual_among(seen, "pressure")
    if (
        anywhere(status)
        or furthest_outside(seen["implied_cleanliness"], 0, FACTOR.high) is not None
    ):
        with adding_remarks_to_errors(remarks):
            refuse(
                (status != 0) | (cleanliness > FACTOR.high + 1e-9),
                "pressure",
                duty["pressure"],
                f"this pressure is lower than any cleanliness up to {FACTOR.high:g} can give with "
                "this water and steam; check the readings, and that the pressure is absolute",
            )
    warn_once(remarks + unusual_among(seen, "implied_cleanliness"))
    return cleanliness


def infer_unchecked(unit: Condenser, **duty: Any) -> Values:
    """`infer_cleanliness` with no check; NaN where no cleanliness at all gives the pressure."""
    arguments = unit._arguments(duty["water_inlet"])
    return kernels.infer_cleanliness(**arguments, **duty).results["implied"]
