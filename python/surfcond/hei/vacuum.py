"""Vacuum curves and their break point: Szöcs, chapter 6."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .. import water
from .._checks import SATURATION_PRESSURE, Limit, checked, refuse
from .._native import Equation
from .._records import Values, plain, quantity, record

BREAK_DIFFERENCE = 2.78  # K, which is 5 °F
_WARMEST_STEAM = 200.0  # °C
_LIMITS = {
    "steam_flow": Limit("kg/s", low=0),
    "zero_load_pressure": SATURATION_PRESSURE,
    "chart_break_pressure": SATURATION_PRESSURE,
}


@record
class VacuumPoint:
    """A point of a vacuum curve, and the curve's break point."""

    pressure: Values = quantity("steam pressure", "kPa", "p_k")
    saturation_temperature: Values = quantity("steam temperature", "°C", "t_k")
    terminal_difference: Values = quantity("steam less water outlet temperature", "K")
    water_outlet: Values = quantity("water outlet temperature", "°C", "t_v2")
    transfer_units: Values = quantity("equation 6.9", "", "X")
    break_temperature: Values = quantity("steam temperature at the break point", "°C")
    break_pressure: Values = quantity("pressure at the break point", "kPa", "p_kz")
    break_heat_load: Values = quantity("heat load at the break point", "kW")
    break_steam_flow: Values = quantity("equation 6.17", "kg/s", "m_pZ")


def vacuum_curve(
    *,
    steam_flow: ArrayLike,
    water_flow: ArrayLike,
    water_inlet: ArrayLike,
    area: ArrayLike,
    heat_transfer_coefficient: ArrayLike,
    steam_enthalpy: ArrayLike | None = None,
    enthalpy_drop: ArrayLike | None = None,
    zero_load_pressure: ArrayLike = np.nan,
    chart_break_pressure: ArrayLike = np.nan,
    heat_capacity: ArrayLike | None = None,
) -> VacuumPoint:
    """The pressure at a steam flow: equations 6.10 and 6.23 above the break, a line below it.

    The break is where the terminal difference is 2.78 K, or at `chart_break_pressure` if that is
    higher. The line starts from `zero_load_pressure`; without it, points below the break are NaN.
    Both are read off HEI's charts, in kPa. Other units as in `size`; k comes from `coefficient`.

    >>> point = vacuum_curve(steam_flow=189.31, water_flow=10500, water_inlet=26.3, area=21438,
    ...                      heat_transfer_coefficient=2969, steam_enthalpy=2426.4)
    >>> round(point.pressure, 2), round(point.break_steam_flow, 1)
    (7.02, 175.7)
    """
    given: dict[str, Any] = checked(
        _LIMITS,
        steam_flow=steam_flow,
        water_flow=water_flow,
        water_inlet=water_inlet,
        area=area,
        heat_transfer_coefficient=heat_transfer_coefficient,
        zero_load_pressure=zero_load_pressure,
        chart_break_pressure=chart_break_pressure,
        **water.steam_heat(steam_enthalpy, enthalpy_drop),
        **({} if heat_capacity is None else {"heat_capacity": heat_capacity}),
    )
    load, flow, inlet = given["steam_flow"], given["water_flow"], given["water_inlet"]
    capacity = water.cooling_water("cp", inlet) if heat_capacity is None else given["heat_capacity"]
    units = Equation.TRANSFER_UNITS(
        given["heat_transfer_coefficient"], given["area"], flow, capacity
    )
    # Terminal difference over rise; a surface too large for its water has none to speak of.
    approach = np.maximum(Equation.TERMINAL_DIFFERENCE(1.0, units), 1e-12)
    span = 1 + approach

    def rise_at(steam: Any) -> Any:
        return load * Equation.WATER_RISE(water.drop_to_condensate(given, steam), flow, capacity)

    break_steam = inlet + BREAK_DIFFERENCE / approach * span
    refuse(
        break_steam > _WARMEST_STEAM,
        "water_flow",
        flow,
        "so little water for this surface leaves within 2.78 K of the steam at any load",
    )
    chart = Equation.SATURATION_TEMPERATURE(given["chart_break_pressure"])
    break_steam = np.where(chart > break_steam, chart, break_steam)
    break_pressure = Equation.SATURATION_PRESSURE(break_steam)
    break_heat = flow * capacity * (break_steam - inlet) / span
    break_flow = break_heat / water.drop_to_condensate(given, break_steam)

    steam = break_steam
    for _ in range(6):  # the condensate's enthalpy moves the result by about 2 % a round
        steam = inlet + rise_at(steam) * span
        refuse(steam > _WARMEST_STEAM, "steam_flow", load, "is far more than the water condenses")
    start = given["zero_load_pressure"]
    refuse(
        (start > break_pressure) | (start < Equation.SATURATION_PRESSURE(inlet)),
        "zero_load_pressure",
        start,
        "must lie between the saturation pressure of the inlet water and the break pressure",
    )
    on_line = start + (break_pressure - start) * np.minimum(load / break_flow, 1)
    steam = np.where(load < break_flow, Equation.SATURATION_TEMPERATURE(on_line), steam)
    outlet = inlet + rise_at(steam)
    point = (Equation.SATURATION_PRESSURE(steam), steam, steam - outlet, outlet, units)
    values = np.broadcast_arrays(*point, break_steam, break_pressure, break_heat, break_flow)
    return VacuumPoint(*(plain(value.copy()) for value in values))
