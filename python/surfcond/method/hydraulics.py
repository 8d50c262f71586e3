"""Resistance on the water side, section 6."""

from typing import Literal

import numpy as np

from .._limits import COUNT, NOT_NEGATIVE, WATER_TEMPERATURE, checked, outside
from .._native import kernels
from .._records import ArrayLike, Values, float_or_array
from .._sweeps import Errors, supports_errors_nan
from ..errors import InputError, warn_once

_LIMITS = {"water_temperature": WATER_TEMPERATURE, "pipe_loss": NOT_NEGATIVE, "shells": COUNT}


@supports_errors_nan
def friction_multiplier(
    *,
    inner_diameter: ArrayLike,
    water_temperature: ArrayLike,
    workers: int = 1,
    errors: Errors = "raise",
) -> Values:
    """Look up the multiplier c0 for the friction in the tubes, in the guidelines' table 1.

    Beyond the table there is a warning. The multiplier then follows Blasius's law, d^-1.25 for a
    bore d, at the nearest temperature of the table.

    Parameters
    ----------
    inner_diameter : float or array_like
        Inner diameter (bore) of the tubes, in mm. The table has 14 to 26.
    water_temperature : float or array_like
        Mean temperature of the cooling water, in °C. The table has 0 to 35.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    float or ndarray
        The multiplier c0, as `hydraulic_resistance` uses it.

    Examples
    --------
    >>> round(friction_multiplier(inner_diameter=26, water_temperature=20.35), 4)
    0.0511
    """
    given = checked(_LIMITS, inner_diameter=inner_diameter, water_temperature=water_temperature)
    bore, temperature = given["inner_diameter"], given["water_temperature"]
    scope = "the range of the guidelines' table 1"
    warn_once(
        [
            outside("bore", bore, 14, 26, "mm", scope, "inner_diameter"),
            outside("mean water temperature", temperature, 0, 35, "°C", scope),
        ]
    )
    return kernels.friction_multiplier(**given, workers=workers)


@supports_errors_nan
def hydraulic_resistance(
    *,
    inner_diameter: ArrayLike,
    tube_length: ArrayLike,
    water_speed: ArrayLike,
    water_temperature: ArrayLike,
    surface_factor: ArrayLike,
    passes: ArrayLike,
    shells: ArrayLike = 1,
    layout: Literal["in-line", "transverse"] = "in-line",
    pipe_loss: ArrayLike = 0.0,
    workers: int = 1,
    errors: Errors = "raise",
) -> Values:
    """Compute the pressure that the cooling water loses in the condenser.

    H = 9.81·z·(c0·l/a_c·w^1.75 + 0.135·w^1.5), equation 6.1 of the guidelines, with c0 from
    `friction_multiplier`. Several shells of one pass each follow equation 6.2, which no printed
    example checks.

    Parameters
    ----------
    inner_diameter : float or array_like
        Inner diameter (bore) of the tubes, in mm.
    tube_length : float or array_like
        Length l of the tubes of one shell, in m.
    water_speed : float or array_like
        Speed w of the water in the tubes, in m/s.
    water_temperature : float or array_like
        Mean temperature of the cooling water, in °C.
    surface_factor : float or array_like
        The factor a_c for fouled tubes, usually 0.75 to 0.9; see `surfcond.surface_factor`.
    passes : float or array_like
        Number z of times that the water flows along one shell, a whole number from 1 to 12.
    shells : float or array_like, default 1
        Number of shells that the water passes one after another.
    layout : {"in-line", "transverse"}, default "in-line"
        Whether shells of one pass stand in a line or side by side. In a line, each has 0.09 in
        place of the 0.135 above.
    pipe_loss : float or array_like, default 0
        Loss in the pipes between the shells, in kPa. It is added to the result.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    float or ndarray
        The loss of pressure, in kPa.

    Examples
    --------
    >>> round(hydraulic_resistance(inner_diameter=26, tube_length=10.5, water_speed=2,
    ...                            water_temperature=20.35, surface_factor=0.8, passes=2), 1)
    51.8
    """
    if layout not in ("in-line", "transverse"):
        raise InputError(f"layout = {layout!r}: must be 'in-line' or 'transverse'")
    given = checked(
        _LIMITS,
        inner_diameter=inner_diameter,
        tube_length=tube_length,
        water_speed=water_speed,
        water_temperature=water_temperature,
        surface_factor=surface_factor,
        passes=passes,
        shells=shells,
        pipe_loss=pipe_loss,
    )
    multiplier = friction_multiplier(
        inner_diameter=given["inner_diameter"],
        water_temperature=given["water_temperature"],
        workers=workers,
    )
    count, legs = given["shells"], given["passes"] * given["shells"]
    straight = np.where((layout == "in-line") & (count > 1) & (given["passes"] == 1), count, 0)
    loss = kernels.resistance(
        friction_length=multiplier * given["tube_length"] * legs,
        surface_factor=given["surface_factor"],
        speed=given["water_speed"],
        boxes=legs - straight,
        inline_boxes=straight,
        workers=workers,
    )
    result: Values = float_or_array(loss + given["pipe_loss"])
    return result
