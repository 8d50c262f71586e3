"""The pressure in a given condenser, section 9."""

from collections.abc import Sequence
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .. import _kernels
from .._checks import (
    ATMOSPHERE,
    CRITICAL_TEMPERATURE,
    LIMITS,
    PLAIN_NUMBERS,
    as_array,
    checked,
    guidelines_remarks,
    outside,
    refuse,
)
from .._native import Equation
from .._records import Values, plain, quantity, record
from ..errors import InputError, warn_once
from ._vector import rate_arrays
from .condenser import Condenser, one_each, require_condenser, shape_with

_NAMES = ("steam_flow", "water_flow", "water_inlet", "enthalpy_drop")
_LIMITS = [LIMITS[name] for name in _NAMES]
_BOILING_POINT = float(Equation.SATURATION_TEMPERATURE(ATMOSPHERE))


@record
class Rating:
    """An operating point of a condenser."""

    pressure: Values = quantity("steam pressure, absolute", "kPa", "PKPAC")
    saturation_temperature: Values = quantity("steam temperature", "°C", "TK")
    terminal_difference: Values = quantity("steam less water outlet temperature", "K", "DT")
    water_outlet: Values = quantity("water outlet temperature", "°C", "T2B")
    heat_transfer_coefficient: Values = quantity("k at the nominal load", "W/(m²·K)", "HEAT")


@record
class SeriesRating:
    """An operating point of sections that the cooling water passes one after another."""

    sections: tuple[Rating, ...] = quantity("in the order of the water")
    mean_pressure: Values = quantity("weighted by steam flow", "kPa", "PKCP")
    water_outlet: Values = quantity("from the last section", "°C")


def rate(
    unit: Condenser,
    *,
    steam_flow: ArrayLike,
    water_flow: ArrayLike,
    water_inlet: ArrayLike,
    enthalpy_drop: ArrayLike,
    workers: int = 1,
) -> Rating:
    """The pressure in a condenser: t_k = t + Δt + δt, sections 4 and 9 of the guidelines.

    Flows in kg/s, inlet in °C, enthalpy drop of the steam in kJ/kg. Stated for 1 to 2.5 m/s in
    the tubes and 0 to 45 °C. `workers` threads share large arrays.

    >>> unit = Condenser(area=15510, tube_count=16620, inner_diameter=26, passes=2,
    ...                  cleanliness=0.8075, nominal_steam_flow=175)
    >>> point = rate(unit, steam_flow=175, water_flow=8825, water_inlet=15, enthalpy_drop=2260)
    >>> round(point.pressure, 2), round(point.terminal_difference, 2)
    (4.41, 4.94)
    """
    require_condenser(unit)
    if (type(workers) is not int and not isinstance(workers, Integral)) or workers < 1:
        raise InputError(f"workers = {workers!r}: must be a whole number, at least 1")
    point, remarks = rate_quietly(
        unit, (steam_flow, water_flow, water_inlet, enthalpy_drop), workers
    )
    if any(remarks):
        warn_once(remarks)
    return point


def rate_series(
    units: Sequence[Condenser],
    *,
    steam_flows: Sequence[ArrayLike],
    water_flow: ArrayLike,
    water_inlet: ArrayLike,
    enthalpy_drop: ArrayLike,
) -> SeriesRating:
    """Rate sections in series: each takes the water that leaves the one before, section 9.7.

    `steam_flows` has an entry for each unit. Units and range as in `rate`.

    >>> unit = Condenser(area=15840, tube_count=15670, inner_diameter=26, passes=1,
    ...                  cleanliness=0.8075, nominal_steam_flow=175)
    >>> point = rate_series([unit, unit], steam_flows=[175, 175], water_flow=15800,
    ...                     water_inlet=15, enthalpy_drop=2250)
    >>> [round(section.pressure, 2) for section in point.sections]
    [3.76, 5.04]
    """
    one_each(units, steam_flows=steam_flows)
    named = {f"steam_flows[{place}]": flow for place, flow in enumerate(steam_flows)}
    flows = checked(dict.fromkeys(named, LIMITS["steam_flow"]), **named)
    sections, remarks = [], []
    inlet: Any = water_inlet
    for unit, (name, flow) in zip(units, flows.items(), strict=True):
        section, more = rate_quietly(unit, (flow, water_flow, inlet, enthalpy_drop))
        inlet = section.water_outlet
        refuse(inlet > 100, name, flow, "this much steam would boil the cooling water")
        sections.append(section)
        remarks += more
    warn_once(remarks)
    weighted = sum(s.pressure * flow for s, flow in zip(sections, flows.values(), strict=True))
    return SeriesRating(tuple(sections), plain(weighted / sum(flows.values())), inlet)


def rate_quietly(
    unit: Condenser, inputs: Sequence[Any], workers: int = 1
) -> tuple[Rating, list[str | None]]:
    """`rate` on the inputs in its order, with the remarks returned instead of issued."""
    values: list[Any]
    if unit._is_single and all(
        type(value) in PLAIN_NUMBERS and limit.low <= value <= limit.high
        for value, limit in zip(inputs, _LIMITS, strict=False)
    ):
        values = _kernels.run_method(Equation.RATE, (*unit._row, *inputs), 5)[0].ravel().tolist()
        if values[1] <= CRITICAL_TEMPERATURE:
            return Rating(*values), remarks_on(unit, inputs[1], float(inputs[2]), values[1])

    arrays = {name: as_array(name, value) for name, value in zip(_NAMES, inputs, strict=True)}
    shape = shape_with([unit], arrays)
    if unit._is_single and shape and 0 not in shape:
        values, extremes = rate_arrays(unit._row, list(arrays.values()), shape, workers)
        extremes[extremes[:, 0] > extremes[:, 1]] = np.nan  # nothing but missing values
        ranges = zip(_LIMITS, extremes, strict=False)
        if any(limit.violated_by(ends).any() for limit, ends in ranges):
            checked(**arrays)
        _, flow, inlet, _, steam = extremes
    else:
        given = checked(**arrays)
        values, _ = Equation.RATE.solve([*unit._row, *given.values()], 5)
        flow, inlet, steam = given["water_flow"], given["water_inlet"], values[1]
    if np.any(steam > CRITICAL_TEMPERATURE):
        refuse(
            values[1] > CRITICAL_TEMPERATURE,
            "steam_flow",
            arrays["steam_flow"],
            "this water flow and surface cannot condense so much steam at any pressure",
        )
    return Rating(*values), remarks_on(unit, flow, inlet, steam)


def remarks_on(unit: Condenser, water_flow: Any, water_inlet: Any, steam: Any) -> list[str | None]:
    remarks = guidelines_remarks(unit._unit_speed * water_flow, water_inlet)
    remarks.append(outside("cleanliness", unit.cleanliness, 0, 1, "", "the range of real tubes"))
    remarks.append(outside("steam temperature", steam, 0, _BOILING_POINT, "°C", "that of a vacuum"))
    return remarks
