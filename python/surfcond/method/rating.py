"""The pressure in a given condenser, section 9, by its coefficient method."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from .._arrays import PLAIN_NUMBERS
from .._labels import named_entries, same_labels
from .._limits import (
    HUGE,
    LIMITS,
    TINY,
    adding_remarks_to_errors,
    check_limit,
    checked,
    convert_to_arrays,
    outside,
    refuse,
)
from .._native import kernels
from .._native.chunks import check_workers
from .._native.extensions import MODULES
from .._native.route import Kernel, Outcome
from .._records import ArrayLike, Record, Values, float_or_array, quantity, result_from_kernel
from .._sweeps import Errors, supports_errors_nan
from ..errors import warn_once
from ..magnitudes import ATMOSPHERE, USUAL, furthest_outside, unusual
from .condenser import Condenser, labels_of, require_condenser

_BOILING_POINT = float(kernels.saturation_temperature(pressure=ATMOSPHERE))
_DUTY = ("steam_flow", "water_flow", "water_inlet", "enthalpy_drop")
_INLET, _DROP, _LOAD = LIMITS["water_inlet"], USUAL["enthalpy_drop"], USUAL["relative_load"]


class Rating(Record):
    """The result of `rate`: the state of a condenser at one operating point."""

    pressure: Values = quantity("absolute steam pressure", "kPa", "PKPAC")
    saturation_temperature: Values = quantity("steam temperature", "°C", "TK")
    terminal_difference: Values = quantity(
        "steam temperature minus water outlet temperature", "K", "DT"
    )
    water_outlet: Values = quantity("water outlet temperature", "°C", "T2B")
    heat_transfer_coefficient: Values = quantity(
        "heat-transfer coefficient k at the nominal steam flow", "W/(m²·K)", "HEAT"
    )


class SeriesRating(Record):
    """The result of `rate_series`."""

    sections: tuple[Rating, ...] = quantity(
        "each section, in the order in which the water passes them"
    )
    mean_pressure: Values = quantity("mean steam pressure, weighted by steam flow", "kPa", "PKCP")
    water_outlet: Values = quantity("temperature of the water after the last section", "°C")


@supports_errors_nan
def rate(
    unit: Condenser,
    *,
    steam_flow: ArrayLike,
    water_flow: ArrayLike,
    water_inlet: ArrayLike,
    enthalpy_drop: ArrayLike,
    workers: int = 1,
    errors: Errors = "raise",
) -> Rating:
    """Find the steam pressure in an existing condenser.

    The steam temperature is the water inlet temperature, plus the heating of the water, plus the
    terminal difference between the steam and the leaving water (section 9 of the guidelines). The
    condenser's method gives the heat transfer. Unlike `pkdt`, this has none of the 1982 program's
    quirks, and takes steam from IAPWS-IF97.

    Each number may be an array. The names in brackets are the identifiers in the 1982 programs.

    Parameters
    ----------
    unit : Condenser
        The condenser.
    steam_flow : float or array_like
        Flow of steam into the condenser, in kg/s (DK).
    water_flow : float or array_like
        Flow of cooling water, in kg/s (GB).
    water_inlet : float or array_like
        Inlet temperature of the cooling water, in °C (T1B). The methods are stated for 0 to 45.
    enthalpy_drop : float or array_like
        Heat that each kg of steam gives up in condensing, in kJ/kg (DI); usually 2200 to 2350.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    Rating
        The ``pressure``, the temperatures and the heat-transfer coefficient. Each number in it is a
        float, or an array if an argument is an array.

    Examples
    --------
    >>> unit = Condenser(area=15510, tube_count=16620, inner_diameter=26, passes=2,
    ...                  cleanliness=0.8075, nominal_steam_flow=175)
    >>> point = rate(unit, steam_flow=175, water_flow=8825, water_inlet=15, enthalpy_drop=2260)
    >>> round(point.pressure, 2), round(point.terminal_difference, 2)
    (4.41, 4.94)
    """
    require_condenser(unit)
    duty = (steam_flow, water_flow, water_inlet, enthalpy_drop)
    check_workers(workers)
    if point := _quick_single_point(unit, duty):
        return point
    point, remarks = _rating_and_remarks(unit, dict(zip(_DUTY, duty, strict=True)), workers)
    warn_once(remarks)
    return point


def _quick_single_point(unit: Condenser, duty: tuple[Values, ...]) -> Rating | None:
    """Rate one point without arrays, for optimisers that call `rate` very often.

    None if the point may need an error or a warning; `rate` then takes the general way.
    """
    if not (unit._scalar_arguments and PLAIN_NUMBERS.issuperset(map(type, duty))):
        return None
    steam_flow, water_flow, water_inlet, enthalpy_drop = duty
    if not (TINY <= steam_flow <= HUGE and TINY <= water_flow <= HUGE):
        return None
    if not (_INLET.low <= water_inlet <= _INLET.high and _DROP.low <= enthalpy_drop <= _DROP.high):
        return None
    shared, fields = unit._scalar_arguments
    found = MODULES["batched"].rate_point(*shared, fields + duty)
    pressure, steam, difference, outlet, k, speed, load, _, _ = found.tolist()
    if load > _LOAD.high or not 0 <= steam <= _BOILING_POINT:
        return None
    remarks = unit.method.range_remarks(speed, water_inlet, True)
    return None if any(remarks) else Rating(pressure, steam, difference, outlet, k)


@supports_errors_nan
def rate_series(
    units: Sequence[Condenser],
    *,
    steam_flows: Sequence[ArrayLike],
    water_flow: ArrayLike,
    water_inlet: ArrayLike,
    enthalpy_drop: ArrayLike,
    workers: int = 1,
    errors: Errors = "raise",
) -> SeriesRating:
    """Find the steam pressures in sections that the cooling water passes one after another.

    Each section is rated as by `rate`, with the water that leaves the section before it (section
    9.7 of the guidelines).

    Parameters
    ----------
    units : list of Condenser
        The sections, in the order in which the water passes them. They may differ.
    steam_flows : list of float or array_like
        Flow of steam into each section, in kg/s (DK).
    water_flow : float or array_like
        Flow of cooling water, in kg/s (GB).
    water_inlet : float or array_like
        Inlet temperature of the first section, in °C (T1B). The methods are stated for 0 to 45.
    enthalpy_drop : float or array_like
        Heat that each kg of steam gives up in condensing, in kJ/kg (DI); usually 2200 to 2350.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    SeriesRating
        The `Rating` of each section, the mean pressure and the water outlet temperature.

    Examples
    --------
    >>> unit = Condenser(area=15840, tube_count=15670, inner_diameter=26, passes=1,
    ...                  cleanliness=0.8075, nominal_steam_flow=175)
    >>> point = rate_series([unit, unit], steam_flows=[175, 175], water_flow=15800,
    ...                     water_inlet=15, enthalpy_drop=2250)
    >>> [round(section.pressure, 2) for section in point.sections]
    [3.76, 5.04]
    """
    labels = labels_of(units)
    (named,) = named_entries(len(units), "units", steam_flows=steam_flows)
    duty = {"water_flow": water_flow, "water_inlet": water_inlet, "enthalpy_drop": enthalpy_drop}
    same_labels(named | duty, labels)
    flows = checked(dict.fromkeys(named, LIMITS["steam_flow"]), **named)
    sections, remarks = rate_sections(units, flows, workers, **duty)
    warn_once(remarks)
    return SeriesRating(sections, mean_pressure(sections, flows), sections[-1].water_outlet)


def rate_sections(
    units: Sequence[Condenser], flows: Mapping[str, Values], workers: int, **duty: ArrayLike
) -> tuple[tuple[Rating, ...], list[str | None]]:
    """Rate sections in series. `flows` are checked already, and keyed by their names in errors."""
    sections, remarks = [], []
    for unit, (name, flow) in zip(units, flows.items(), strict=True):
        section, more = _rating_and_remarks(unit, {"steam_flow": flow, **duty}, workers, name)
        sections.append(section)
        remarks += more
        duty["water_inlet"] = outlet = section.water_outlet
        with adding_remarks_to_errors(remarks):
            refuse(outlet > 100, name, flow, "this much steam would boil the cooling water")
    return tuple(sections), remarks


def mean_pressure(sections: Sequence[Rating], flows: Mapping[str, Values]) -> Values:
    weighted = sum(s.pressure * flow for s, flow in zip(sections, flows.values(), strict=True))
    return float_or_array(weighted / sum(flows.values()))


def _rating_and_remarks(
    unit: Condenser, duty: dict[str, Values], workers: int, flow_name: str = "steam_flow"
) -> tuple[Rating, list[str | None]]:
    """`rate`, with the remarks returned instead of issued."""
    (found, _, seen), remarks = run_on_duty(kernels.rate, unit, duty, workers)
    steam = seen["steam_temperature"]
    if furthest_outside(steam, 0, _BOILING_POINT) is not None:
        with adding_remarks_to_errors(remarks):
            refuse(
                np.greater(found["saturation_temperature"], kernels.CRITICAL_TEMPERATURE),
                flow_name,
                duty["steam_flow"],
                "this water flow and surface cannot condense so much steam at any pressure",
            )
        remarks.append(steam_remark(steam))
    return result_from_kernel(Rating, found), remarks


def rate_unchecked(unit: Condenser, **duty: Any) -> Rating:
    """`rate` with no check: it is for the caller to judge the input and the result."""
    return Rating(**kernels.rate(**unit._arguments(duty["water_inlet"]), **duty).results)


def run_on_duty(
    kernel: Kernel, unit: Condenser, duty: dict[str, Any], workers: int
) -> tuple[Outcome, list[str | None]]:
    """Call a kernel for a condenser and its duty, that is, its flows, inlet and enthalpy drop.

    The limits are checked afterward, on the least and greatest values that the kernel saw. That
    saves one pass over each array.
    """
    unchecked = convert_to_arrays(duty, unit._labels)
    arguments = unit._arguments(duty["water_inlet"])
    arguments.update(duty, workers=workers)
    outcome = kernel.run(arguments)
    seen = outcome.seen
    for name in unchecked:
        check_limit(name, duty[name], LIMITS[name], seen[name])
    remarks = unit.method.range_remarks(seen["water_speed"], seen["water_inlet"], implied=True)
    remarks.append(unusual("enthalpy_drop", seen["enthalpy_drop"]))
    remarks.append(unusual("relative_load", seen["relative_load"]))
    return outcome, remarks + unit._remarks


def steam_remark(temperature: Values) -> str | None:
    return outside(
        "steam temperature",
        temperature,
        0,
        _BOILING_POINT,
        "°C",
        "the range of steam below atmospheric pressure",
    )
