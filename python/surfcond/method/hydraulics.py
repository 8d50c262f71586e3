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
    """c0 of table 1 for a bore in mm (14 to 26) and a mean water temperature in °C (0 to 35).

    Beyond the table it follows Blasius's law, d^-1.25, and the nearest temperature.

    >>> round(friction_multiplier(inner_diameter=26, water_temperature=20.35), 4)
    0.0511
    """
    given = checked(_LIMITS, inner_diameter=inner_diameter, water_temperature=water_temperature)
    warn_once(
        [
            outside(
                "bore",
                given["inner_diameter"],
                14,
                26,
                "mm",
                "the range of the guidelines' table 1",
                "inner_diameter",
            ),
            outside(
                "mean water temperature",
                given["water_temperature"],
                0,
                35,
                "°C",
                "the range of the guidelines' table 1",
            ),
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
    """The water-side loss in kPa: H = 9.81·z·(c0·l/a_c·w^1.75 + 0.135·w^1.5), equation 6.1.

    Bore in mm, the tube length of one shell in m, speed in m/s, mean water temperature in °C,
    `surface_factor` a_c. Single-pass `shells` in series follow equation 6.2, which no example
    checks: 0.09·w^1.5 each if "in-line", 0.135·w^1.5 each if "transverse". `pipe_loss`, in kPa,
    is added for the pipes that join them.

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
