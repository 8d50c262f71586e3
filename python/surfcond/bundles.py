"""Tube bundles that share one steam space, after K. E. Aronson et al. (2022).

DOI 10.56304/S0040363622100010. Each bundle has the coefficient method of its `Condenser`.
"""

from collections.abc import Sequence
from functools import reduce
from math import prod
from typing import Any

import numpy as np

from . import water
from ._labels import named_entries
from ._limits import WATER_TEMPERATURE, Limit, adding_remarks_to_errors, checked, outside, refuse
from ._native import kernels
from ._native.chunks import check_workers, empty_results, in_chunks
from ._records import Array, ArrayLike, Record, Values, float_or_array, quantity
from ._sweeps import Errors, supports_errors_nan
from .errors import beside_limits, warn_once
from .magnitudes import furthest_outside, min_and_max, unusual
from .method.condenser import Condenser, labels_of, shape_with
from .method.rating import steam_remark
from .method.steam_space import share_steam

WIDEST_INLET_SPREAD = 20.0  # K between the bundles' water, the maker's limit in the paper


class BundleRating(Record):
    """The result of `rate_bundles`. Each tuple has an entry for each bundle."""

    pressure: Values = quantity("absolute steam pressure", "kPa")
    saturation_temperature: Values = quantity("steam temperature", "°C")
    steam_flows: tuple[Values, ...] = quantity("steam that each bundle condenses", "kg/s")
    specific_steam_loads: tuple[Values, ...] = quantity(
        "steam flow for each m² of the bundle", "g/(m²·s)"
    )
    water_outlets: tuple[Values, ...] = quantity(
        "water outlet temperature, equal to the inlet if no steam condenses", "°C"
    )


@supports_errors_nan
def rate_bundles(
    units: Sequence[Condenser],
    *,
    steam_flow: ArrayLike,
    water_flows: Sequence[ArrayLike],
    water_inlets: Sequence[ArrayLike],
    enthalpy_drop: ArrayLike,
    workers: int = 1,
    errors: Errors = "raise",
) -> BundleRating:
    """Find the steam pressure in a condenser whose tube bundles have different cooling water.

    The bundles share one steam space, so the steam divides in such a way that `rate` gives each of
    them the same pressure. A bundle whose water is too warm for that pressure takes no steam. There
    is a warning if the water inlets differ by more than 20 K.

    Parameters
    ----------
    units : list of Condenser
        The bundles. Each has its own method, and its own ``enhancement`` for profiled tubes.
    steam_flow : float or array_like
        Flow of steam into all bundles together, in kg/s.
    water_flows : list of float or array_like
        Flow of cooling water through each bundle, in kg/s. A flow of 0 shuts the bundle off.
    water_inlets : list of float or array_like
        Temperature of the water that enters each bundle, in °C. The methods are stated for 0 to 45.
    enthalpy_drop : float or array_like
        Heat that each kg of steam gives up in condensing, in kJ/kg (DI); usually 2200 to 2350.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    BundleRating
        The common ``pressure``, and each bundle's steam flow and water outlet temperature.

    Examples
    --------
    >>> half = Condenser(area=7755, tube_count=8310, inner_diameter=26, passes=2,
    ...                  cleanliness=0.8075, nominal_steam_flow=87.5)
    >>> point = rate_bundles([half, half], steam_flow=175, water_flows=[4412.5, 4412.5],
    ...                      water_inlets=[10, 20], enthalpy_drop=2260)
    >>> [round(flow, 1) for flow in point.steam_flows]
    [110.8, 64.2]
    """
    labels = labels_of(units)
    flows, inlets = named_entries(
        len(units), "units", water_flows=water_flows, water_inlets=water_inlets
    )
    limits = dict.fromkeys(flows, Limit("kg/s", low=0)) | dict.fromkeys(inlets, WATER_TEMPERATURE)
    given = checked(
        limits, labels, steam_flow=steam_flow, enthalpy_drop=enthalpy_drop, **flows, **inlets
    )
    check_workers(workers)
    shape = shape_with(units, given)
    total, drop = given["steam_flow"], given["enthalpy_drop"]
    waters = [(given[flow], given[inlet]) for flow, inlet in zip(flows, inlets, strict=True)]
    is_shut = reduce(np.logical_and, (flow == 0 for flow, _ in waters))
    refuse(is_shut, "water_flows", waters[0][0], "every bundle is shut off: no water flow at all")

    bundles = [
        unit._arguments(inlet) | {"water_flow": flow, "water_inlet": inlet, "enthalpy_drop": drop}
        for unit, (flow, inlet) in zip(units, waters, strict=True)
    ]
    point, speeds = _rate_in_chunks(bundles, total, shape, workers)
    remarks = [unusual("enthalpy_drop", drop), *_water_remarks(units, waters, speeds)]
    nominal = sum(unit.nominal_steam_flow for unit in units)
    remarks.append(unusual("relative_load", total / nominal))
    steam = point.saturation_temperature
    with adding_remarks_to_errors(remarks):
        reason = "these bundles cannot condense so much steam at any pressure"
        refuse(np.greater(steam, kernels.CRITICAL_TEMPERATURE), "steam_flow", total, reason)
    warn_once([*remarks, steam_remark(steam)])
    return point


def _rate_in_chunks(
    bundles: list[dict[str, Any]], total: Array, shape: tuple[int, ...], workers: int
) -> tuple[BundleRating, Array]:
    """The rating, and the least and greatest water speed of each working bundle."""
    count = len(bundles)
    names = [name for name in kernels.characteristic.inputs if name != "steam_flow"]
    arrays = {f"{at}.{name}": bundles[at][name] for at in range(count) for name in names}
    rows = empty_results(2 + 3 * count, prod(shape))

    def task(pieces: dict[str, Values], place: slice) -> list[tuple[float, float]]:
        own = [bundles[at] | {n: pieces[f"{at}.{n}"] for n in names} for at in range(count)]
        found = share_steam(own, pieces["total"])
        loads = [
            kernels.specific_load(steam_flow=flow, area=bundle["area"])
            for flow, bundle in zip(found.steam_flows, own, strict=True)
        ]
        pressure = kernels.saturation_pressure(temperature=found.temperature)
        values = [pressure, found.temperature, *found.steam_flows, *loads, *found.water_outlets]
        for row, value in zip(rows, values, strict=True):
            row[place] = value
        return [min_and_max(speed) for speed in found.water_speeds]

    # Small chunks keep NumPy's temporaries small, but make threads queue for the interpreter.
    chunk = 8192 if workers == 1 else 32768
    speeds = in_chunks(task, arrays | {"total": total}, shape, workers, chunk)
    pressure, steam, *rest = (float_or_array(row.reshape(shape)) for row in rows)
    lists = (tuple(rest[at : at + count]) for at in range(0, 3 * count, count))
    return BundleRating(pressure, steam, *lists), np.reshape(speeds, (-1, count, 2)).swapaxes(0, 1)


def _water_remarks(
    units: Sequence[Condenser], waters: list[tuple[Array, Array]], speeds: Array
) -> list[str | None]:
    working = [
        inlet if np.all(flow) else np.where(flow > 0, inlet, np.nan) for flow, inlet in waters
    ]
    remarks: list[str | None] = []
    for unit, speed, inlet in zip(units, speeds, working, strict=True):
        remarks += [*unit.method.range_remarks(speed, inlet, implied=True), *unit._remarks]
    if spread := furthest_outside(
        reduce(np.fmax, working) - reduce(np.fmin, working), 0, WIDEST_INLET_SPREAD
    ):
        shown = beside_limits(spread, WIDEST_INLET_SPREAD, digits=3)
        remarks.append(
            f"the bundles' water inlets differ by {shown} K; Aronson et al. give "
            f"{WIDEST_INLET_SPREAD:g} K as the limit between main and built-in bundles"
        )
    return remarks


def dryness(pressure: ArrayLike) -> Values:
    """Estimate the dryness of a turbine's exhaust steam, by equation 3 of Aronson et al.

    x = 1.025·(p + 13.8)/(p + 16). It reaches 1 at 74.2 kPa; above that it stays 1, with a warning.

    Parameters
    ----------
    pressure : float or array_like
        Absolute steam pressure p, in kPa.

    Returns
    -------
    float or ndarray
        The fraction of the exhaust that is vapour, by mass.

    Examples
    --------
    >>> round(dryness(5), 3)
    0.918
    """
    kpa = checked(pressure=pressure)["pressure"]
    warn_once([outside("pressure", kpa, 0, 74.2, "kPa", "the range of wet exhaust steam")])
    return float_or_array(np.minimum(1.025 * (kpa + 13.8) / (kpa + 16), 1))


def wet_enthalpy_drop(pressure: ArrayLike) -> Values:
    """Estimate the heat that exhaust steam gives up: its `dryness` times the latent heat.

    Equation 2 of Aronson et al. does not subtract the enthalpy of the condensate; this does.

    Parameters
    ----------
    pressure : float or array_like
        Absolute pressure of the steam in the condenser, in kPa.

    Returns
    -------
    float or ndarray
        The enthalpy drop, in kJ/kg.

    Examples
    --------
    >>> round(wet_enthalpy_drop(5))
    2223
    """
    return dryness(pressure) * water.latent_heat(water.condensing_temperature(pressure))
