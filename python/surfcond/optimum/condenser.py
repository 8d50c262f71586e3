"""The condenser that a given rise calls for: equations 2 to 4."""

import numpy as np

from .._limits import NOT_NEGATIVE, checked, refuse
from .._native import kernels
from .._records import Array, ArrayLike, Record, Values, broadcast_result, float_or_array, quantity
from ..errors import beside_limits, warn_once
from ..magnitudes import unusual_among
from ..method.coefficient_methods import LEAST_HEI_DIFFERENCE
from ..method.saturation import saturation_temperature

GRAVITY = 9.81
KILOCALORIE = 4.1868  # kJ; the paper's water takes one for each kg and K
SUBCOOLING = 1.0  # K, the paper's t_k − t_s
_TUBE_FRICTION, _TUBE_ENDS = 0.031, 1.4


class Layout(Record):
    """The result of `layout`. The surface is measured on the inside of the tubes."""

    water_flow: Values = quantity("cooling water flow, equation 1", "kg/s", "W")
    area: Values = quantity("cooling surface, equation 10", "m²", "F")
    passes: Values = quantity("number of water passes, not rounded", "", "z")
    head: Values = quantity("head lost in the condenser, equation 2", "m", "H_k")
    terminal_difference: Values = quantity("steam temperature minus water outlet temperature", "K")


def initial_difference(
    *, pressure: ArrayLike, water_inlet: ArrayLike, subcooling: ArrayLike = SUBCOOLING
) -> Values:
    """Compute Δt1, the steam temperature at the tubes minus the water inlet temperature.

    Parameters
    ----------
    pressure : float or array_like
        Absolute pressure of the steam in the condenser, in kPa.
    water_inlet : float or array_like
        Temperature of the cooling water at the inlet, in °C.
    subcooling : float or array_like, default 1
        How much colder the steam at the tubes is than saturation, in K. The paper takes 1.

    Returns
    -------
    float or ndarray
        The difference, in K.

    Examples
    --------
    >>> round(initial_difference(pressure=2.942, water_inlet=10), 1)
    12.8
    """
    given = checked(
        {"subcooling": NOT_NEGATIVE},
        pressure=pressure,
        water_inlet=water_inlet,
        subcooling=subcooling,
    )
    back_pressure, inlet, cooling = given.values()
    steam = saturation_temperature(back_pressure) - cooling
    refuse(
        steam <= inlet,
        "pressure",
        back_pressure,
        lambda at: f"this pressure is unreachable: the water is warmer than {at(steam):.2f} °C",
    )
    warn_once(unusual_among(given, "pressure", "water_inlet"))
    return float_or_array(steam - inlet)


def layout(
    *,
    rise: ArrayLike,
    steam_flow: ArrayLike,
    enthalpy_drop: ArrayLike,
    initial_difference: ArrayLike,
    heat_transfer_coefficient: ArrayLike,
    water_speed: ArrayLike,
    inner_diameter: ArrayLike,
    tube_length: ArrayLike,
    friction_correction: ArrayLike = 1.0,
) -> Layout:
    """Size the paper's condenser for a given heating of the water, equations 1 to 4 and 10.

    The loss of head is z·(0.031·β·L/d + 1.4)·w²/2g for z passes. The paper rejects a design whose
    leaving water is almost as warm as the steam, but names no limit. There is a warning below HEI's
    limit of 2.78 K.

    Parameters
    ----------
    rise : float or array_like
        Heating δt of the cooling water, in K.
    steam_flow : float or array_like
        Flow of steam into the condenser, in kg/s.
    enthalpy_drop : float or array_like
        Heat that each kg of steam gives up in condensing, in kJ/kg; usually 2200 to 2350.
    initial_difference : float or array_like
        Steam temperature minus water inlet temperature, Δt1, in K; see `initial_difference`.
    heat_transfer_coefficient : float or array_like
        Heat-transfer coefficient k, in W/(m²·K).
    water_speed : float or array_like
        Speed w of the water in the tubes, in m/s.
    inner_diameter : float or array_like
        Inner diameter d of the tubes, in mm.
    tube_length : float or array_like
        Length L of the tubes, in m.
    friction_correction : float or array_like, default 1
        The paper's factor β on the friction in the tubes.

    Returns
    -------
    Layout
        The water flow, surface, passes, loss of head and terminal difference.

    Examples
    --------
    >>> round(layout(rise=9.1, steam_flow=53.6, enthalpy_drop=2165, initial_difference=12.8,
    ...              heat_transfer_coefficient=3489, water_speed=2, inner_diameter=19,
    ...              tube_length=6).passes, 2)
    2.36
    """
    given = checked(
        rise=rise,
        steam_flow=steam_flow,
        enthalpy_drop=enthalpy_drop,
        initial_difference=initial_difference,
        heat_transfer_coefficient=heat_transfer_coefficient,
        water_speed=water_speed,
        inner_diameter=inner_diameter,
        tube_length=tube_length,
        friction_correction=friction_correction,
    )
    heating, span = given["rise"], given["initial_difference"]
    refuse(heating >= span, "rise", heating, "the water cannot become as warm as the steam")
    terminal = span - heating
    remarks = unusual_among(given, "enthalpy_drop", "water_speed", "inner_diameter", "tube_length")
    remarks += unusual_among(given, "heat_transfer_coefficient")
    if np.any(terminal < LEAST_HEI_DIFFERENCE):
        least = beside_limits(np.nanmin(terminal), LEAST_HEI_DIFFERENCE, digits=3)
        remarks.append(
            f"a terminal difference of {least} K is less than real condensers "
            f"reach, about {LEAST_HEI_DIFFERENCE} K: choose a higher pressure"
        )
    warn_once(remarks)
    units = heating / kernels.mean_temperature_difference(steam=span, water_inlet=0.0, rise=heating)
    flow, area, passes, head = at_unit_rise(given)
    return broadcast_result(
        Layout,
        water_flow=flow / heating,
        area=area * units / heating,
        passes=passes * units,
        head=head * units,
        terminal_difference=terminal,
    )


def at_unit_rise(given: dict[str, Array]) -> tuple[Values, Values, Values, Values]:
    """The water flow, surface, passes and head for a rise of 1 K and one transfer unit."""
    speed, bore, length = given["water_speed"], given["inner_diameter"], given["tube_length"]
    heat = given["steam_flow"] * given["enthalpy_drop"]
    flow, area = heat / KILOCALORIE, 1000 * heat / given["heat_transfer_coefficient"]
    tubes_in_a_pass = kernels.tube_count(water_flow=flow, passes=1.0, speed=speed, bore=bore)
    passes = kernels.tube_length(area=area, tubes=tubes_in_a_pass, outer_diameter=bore) / length
    friction = _TUBE_FRICTION * given["friction_correction"] * 1000 * length / bore
    return flow, area, passes, passes * (friction + _TUBE_ENDS) * speed**2 / (2 * GRAVITY)
