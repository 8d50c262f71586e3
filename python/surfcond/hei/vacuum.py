"""Vacuum curves and their break point: Szöcs, chapter 6."""

import numpy as np

from .. import water
from .._limits import SATURATION_PRESSURE, Limit, checked, refuse, without_none
from .._native import kernels
from .._records import Array, ArrayLike, Record, Values, float_or_array, quantity
from ..errors import warn_once
from ..magnitudes import unusual_among
from ..method.coefficient_methods import LEAST_HEI_DIFFERENCE
from ..method.hei_chart import low_load_pressures

_WARMEST_STEAM = 200.0  # °C
_CHART = ("zero_load_pressure", "chart_break_pressure")
_LIMITS = {"steam_flow": Limit("kg/s", low=0), **dict.fromkeys(_CHART, SATURATION_PRESSURE)}


class VacuumPoint(Record):
    """The result of `vacuum_curve`. The break point is NaN if it lies above 200 °C."""

    pressure: Values = quantity("steam pressure", "kPa", "p_k")
    saturation_temperature: Values = quantity("steam temperature", "°C", "t_k")
    terminal_difference: Values = quantity("steam temperature minus water outlet temperature", "K")
    water_outlet: Values = quantity("water outlet temperature", "°C", "t_v2")
    transfer_units: Values = quantity("number of transfer units, equation 6.9", "", "X")
    break_temperature: Values = quantity("steam temperature at the break point", "°C")
    break_pressure: Values = quantity("pressure at the break point", "kPa", "p_kz")
    break_heat_load: Values = quantity("heat load at the break point", "kW")
    break_steam_flow: Values = quantity(
        "steam flow at the break point, equation 6.17", "kg/s", "m_pZ"
    )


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
    """Find the steam pressure at a steam flow, by equations 6.10 and 6.23.

    At low load the air pumps set the vacuum. The pressure then follows a straight line from
    `zero_load_pressure` up to `chart_break_pressure`, the cut-off.

    The result also has the thesis's break point: where the terminal difference is 2.78 K, or the
    chart's pressure if that is higher. It does not affect the pressure here, because a line to that
    point would rise with a larger surface. To draw the thesis's curve, pass its ``break_pressure``
    as `chart_break_pressure`.

    Parameters
    ----------
    steam_flow : float or array_like
        Flow of steam into the condenser, in kg/s.
    water_flow : float or array_like
        Flow of cooling water, in kg/s.
    water_inlet : float or array_like
        Temperature of the cooling water at the inlet, in °C.
    area : float or array_like
        Cooling surface, measured on the outside of the tubes, in m².
    heat_transfer_coefficient : float or array_like
        Heat-transfer coefficient in W/(m²·K), from `coefficient`.
    steam_enthalpy : float or array_like, optional
        Enthalpy of the exhaust steam, in kJ/kg. Give either this or `enthalpy_drop`.
    enthalpy_drop : float or array_like, optional
        Heat that each kg of steam gives up in condensing, in kJ/kg; usually 2200 to 2350.
    zero_load_pressure : float or array_like, optional
        Steam pressure with no load in kPa, from HEI's chart. NaN, the default, takes the built-in
        curve.
    chart_break_pressure : float or array_like, optional
        The cut-off in kPa, from HEI's chart. NaN, the default, takes the built-in curve.
    heat_capacity : float or array_like, optional
        Heat capacity of the cooling water, in kJ/(kg·K). By default it is that of fresh water at
        the inlet temperature.

    Returns
    -------
    VacuumPoint
        The ``pressure``, the temperatures and the break point.

    Examples
    --------
    >>> point = vacuum_curve(steam_flow=189.31, water_flow=10500, water_inlet=26.3, area=21438,
    ...                      heat_transfer_coefficient=2969, steam_enthalpy=2426.4)
    >>> round(point.pressure, 2), round(point.break_steam_flow, 1)
    (7.02, 175.7)
    """
    water.require_one_heat(steam_enthalpy, enthalpy_drop)
    given = checked(
        _LIMITS,
        steam_flow=steam_flow,
        water_flow=water_flow,
        water_inlet=water_inlet,
        area=area,
        heat_transfer_coefficient=heat_transfer_coefficient,
        zero_load_pressure=zero_load_pressure,
        chart_break_pressure=chart_break_pressure,
        **without_none(
            steam_enthalpy=steam_enthalpy, enthalpy_drop=enthalpy_drop, heat_capacity=heat_capacity
        ),
    )
    warn_once(unusual_among(given, "enthalpy_drop", "steam_enthalpy", "water_inlet"))
    load, flow, inlet = given["steam_flow"], given["water_flow"], given["water_inlet"]
    capacity = water.cooling_water("cp", inlet) if heat_capacity is None else given["heat_capacity"]
    units = kernels.transfer_units(
        coefficient=given["heat_transfer_coefficient"],
        area=given["area"],
        water_flow=flow,
        heat_capacity=capacity,
    )
    # The terminal difference divided by the rise. It is kept above 0 for a very large surface.
    approach = np.maximum(kernels.terminal_difference(rise=1.0, units=units), 1e-12)
    readings = given["zero_load_pressure"], given["chart_break_pressure"]
    start, cutoff = low_load_pressures(inlet, *readings, _CHART)

    steam = kernels.saturation_temperature(pressure=cutoff)
    for _ in range(8):  # the condensate's enthalpy moves the result by about 2 % an iteration
        drop = water.drop_to_condensate(given, steam)
        rise = load * kernels.water_rise(
            enthalpy_drop=drop, cooling_ratio=flow, heat_capacity=capacity
        )
        lead = rise * (1 + approach)
        on_line = kernels.hei_low_load_temperature(
            lead=lead, water_inlet=inlet, zero_load_pressure=start, cutoff_pressure=cutoff
        )
        steam = np.maximum(inlet + lead, on_line)
        refuse(
            steam > _WARMEST_STEAM, "steam_flow", load, "is far more than the water can condense"
        )
    pressure, outlet = kernels.saturation_pressure(temperature=steam), inlet + rise
    point = (pressure, steam, steam - outlet, outlet, units)
    values = np.broadcast_arrays(*point, *_break_point(given, approach, capacity))
    return VacuumPoint(*(float_or_array(value.copy()) for value in values))


def _break_point(given: dict[str, Array], approach: Values, capacity: Values) -> tuple[Values, ...]:
    """Steam temperature, pressure, heat load and steam flow."""
    inlet, span = given["water_inlet"], 1 + approach
    steam = inlet + LEAST_HEI_DIFFERENCE / approach * span
    charted = kernels.saturation_temperature(pressure=given["chart_break_pressure"])
    steam = np.where(charted > steam, charted, steam)
    steam = np.where(steam > _WARMEST_STEAM, np.nan, steam)
    heat = given["water_flow"] * capacity * (steam - inlet) / span
    pressure = kernels.saturation_pressure(temperature=steam)
    return steam, pressure, heat, heat / water.drop_to_condensate(given, steam)
