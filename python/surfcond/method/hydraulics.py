"""Resistance on the water side, section 6."""

from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from .._checks import COUNT, NOT_NEGATIVE, WATER_TEMPERATURE, checked, outside
from .._native import Equation
from .._records import Values, plain
from ..errors import InputError, warn_once

# Table 1: c0 by bore in mm (rows) and mean water temperature in °C (columns).
_BORES = np.arange(14.0, 27.0, 2.0)
_TEMPERATURES = np.arange(0.0, 36.0, 5.0)
_TABLE = np.array(
    [
        [0.1170, 0.1118, 0.1084, 0.1052, 0.1013, 0.0986, 0.0960, 0.0937],
        [0.1081, 0.1032, 0.1002, 0.0972, 0.0937, 0.0905, 0.0888, 0.0867],
        [0.0933, 0.0891, 0.0865, 0.0838, 0.0808, 0.0786, 0.0766, 0.0747],
        [0.0812, 0.0776, 0.0753, 0.0730, 0.0704, 0.0685, 0.0667, 0.0651],
        [0.0720, 0.0687, 0.0667, 0.0647, 0.0624, 0.0607, 0.0592, 0.0577],
        [0.0646, 0.0617, 0.0599, 0.0581, 0.0560, 0.0545, 0.0531, 0.0518],
        [0.0591, 0.0564, 0.0548, 0.0531, 0.0512, 0.0498, 0.0485, 0.0474],
    ]
)
_BLASIUS_EXPONENT = 1.25
_LIMITS = {"water_temperature": WATER_TEMPERATURE, "pipe_loss": NOT_NEGATIVE, "shells": COUNT}


def friction_multiplier(*, inner_diameter: ArrayLike, water_temperature: ArrayLike) -> Values:
    """c0 of table 1 for a bore in mm (14 to 26) and a mean water temperature in °C (0 to 35).

    Beyond the table it follows Blasius's law, d^-1.25, and the nearest temperature.

    >>> round(friction_multiplier(inner_diameter=26, water_temperature=20.35), 4)
    0.0511
    """
    given = checked(_LIMITS, inner_diameter=inner_diameter, water_temperature=water_temperature)
    bore, temperature = given.values()
    multiplier: Any = 0.0
    for row, weights in zip(_TABLE, np.eye(len(_BORES)), strict=True):
        at_temperature = np.interp(temperature, _TEMPERATURES, row)
        multiplier = multiplier + np.interp(bore, _BORES, weights) * at_temperature
    multiplier = multiplier * (np.clip(bore, _BORES[0], _BORES[-1]) / bore) ** _BLASIUS_EXPONENT
    warn_once(
        [
            outside("bore", bore, _BORES[0], _BORES[-1], "mm", "table 1"),
            outside("mean water temperature", temperature, 0, _TEMPERATURES[-1], "°C", "table 1"),
        ]
    )
    result: Values = plain(multiplier)
    return result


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
    bore, length, speed, temperature, surface, turns, count, pipes = checked(
        _LIMITS,
        inner_diameter=inner_diameter,
        tube_length=tube_length,
        water_speed=water_speed,
        water_temperature=water_temperature,
        surface_factor=surface_factor,
        passes=passes,
        shells=shells,
        pipe_loss=pipe_loss,
    ).values()
    multiplier = friction_multiplier(inner_diameter=bore, water_temperature=temperature)
    legs = turns * count
    straight = np.where((layout == "in-line") & (count > 1) & (turns == 1), count, 0)
    loss = Equation.RESISTANCE(
        multiplier * length * legs, surface, speed, legs - straight, straight
    )
    result: Values = plain(loss + pipes)
    return result
