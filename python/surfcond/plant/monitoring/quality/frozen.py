"""The quality rule for a frozen instrument: it shows one value for a day, when it should move.

The functions here take one row for each hour of the log, in the order of time.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from surfcond._native import kernels
from surfcond._records import Array

from ..results import DAY, Columns, Times

# A water flow, an enthalpy drop or a barometric pressure may be a constant that was typed in.
WATCHED = ("pressure", "steam_temperature", "water_outlet", "water_inlet", "steam_flow", "load")
_SHORTEST = np.timedelta64(23, "h")  # from the first to the last of a day's hourly rows
_FEWEST_ROWS = 7  # fewer may be equal by chance, or copied by hand
_HOLDS = 3  # times as long as the column usually holds a value, since two holds may be equal
_GAUGE_STEPS = 3  # by so many of its smallest steps a reading should have moved
_LEAST_KELVINS, _LEAST_SHARE = 1.0, 0.08  # a clear movement of a temperature, or of another reading
_UNKNOWN_STEP = 0.1  # of the value; assumed for a column that never changes
_NEARBY = 24  # the fewest rows on either side that show how a reading usually moves
_CHANCE = 1e-8  # a run that is less likely than this is no accident
_JUMP = 2.0  # K; water does not change so much from one row to the next


class Spell(NamedTuple):
    """From its first to its last time, a column has one value."""

    first: np.datetime64
    last: np.datetime64
    value: float  # in the log's own unit


def long_runs(when: Times, logged: Array) -> list[slice]:
    """Runs of equal values that last a day, and longer than a historian's usual hold."""
    starts = np.flatnonzero(np.diff(logged, prepend=np.nan) != 0)
    ends = np.append(starts[1:], len(logged))[: len(starts)]
    lengths, spans = ends - starts, when[ends - 1] - when[starts]
    is_long = (spans >= _SHORTEST) & (lengths >= _FEWEST_ROWS)
    if (holds := lengths[spans <= DAY]).size:
        is_long &= lengths > _HOLDS * np.median(holds)
    return list(map(slice, starts[is_long], ends[is_long]))


def frozen_runs(
    reading: str, runs: list[slice], values: Array, others: Columns, is_steam_known: bool
) -> Iterator[slice]:
    """Those runs in which the reading should have moved by more than its gauge can hide.

    `values` are in the library's unit. `others` are the assessed rows, with NaN off load.
    `is_steam_known` is False if the steam flow comes from the heat balance.
    """
    changes = abs(np.diff(values))
    step = changes[changes > 0].min() if changes.any() else _UNKNOWN_STEP * abs(values[0])
    for run in runs:
        value, during = abs(values[run.start]), {name: one[run] for name, one in others.items()}
        is_unusual = _is_unlike_its_neighbours(values, run, step)
        if reading == "water_inlet":  # it does not follow the load
            is_frozen = is_unusual and not _is_floor(values, run)
        elif (
            swing := _swing(_expected(reading, value, during, is_steam_known))
        ) <= _GAUGE_STEPS * step:
            is_frozen = False
        elif reading in ("steam_flow", "load"):  # it may rest at a set point
            is_frozen = is_unusual and swing > _LEAST_SHARE * value
        else:
            has_load = is_steam_known or reading != "water_outlet"
            has_load_moved = has_load and _swing(_relative(during["steam_flow"])) > _LEAST_SHARE
            least = _LEAST_SHARE * value if reading == "pressure" else _LEAST_KELVINS
            is_frozen = is_unusual or (has_load_moved and swing > least)
        if is_frozen:
            yield run


def _expected(reading: str, value: float, others: Columns, is_steam_known: bool) -> Array:
    """How a reading should move, judged by the other readings. Only its changes matter."""
    inlet, water = others["water_inlet"], others["metered_water"]
    if reading == "pressure":
        return others["expected_pressure"]
    if reading == "steam_temperature":
        return _saturated(others["expected_pressure"])
    if reading in ("steam_flow", "load"):
        return value * _relative(others["measured_rise"] * water)
    if is_steam_known:
        return inlet + _median(value - inlet) * _relative(others["steam_flow"] / water)
    return _saturated(others["pressure"])


def _is_unlike_its_neighbours(values: Array, run: slice, step: float) -> bool:
    """Before and after the run, the reading changes too often and too far for it to be chance."""
    length = run.stop - run.start
    reach = max(length, _NEARBY)
    sides = [values[max(run.start - reach, 0) : run.start], values[run.stop : run.stop + reach]]
    if not (sides := [side for side in sides if len(side) >= _NEARBY / 2]):
        return False
    repeats = max((np.sum(np.diff(side) == 0) + 1) / (len(side) + 1) for side in sides)
    has_moved = all(np.ptp(side) > (_GAUGE_STEPS - 0.5) * step for side in sides)
    return has_moved and bool(repeats ** (length - 1) < _CHANCE)


def _is_floor(inlets: Array, run: slice) -> bool:
    """Water under ice, or kept warm by a tower's bypass, sinks to its least value and stays."""
    around = inlets[max(run.start - 1, 0) : run.stop + 1]
    return bool(inlets[run.start] == inlets.min() and np.ptp(around) < _JUMP)


def _swing(values: Array) -> float:
    """The range of the middle 80 % of the values, which neither noise nor a bad row widens much."""
    known = values[~np.isnan(values)]
    return float(np.ptp(np.quantile(known, [0.1, 0.9]))) if len(known) > _FEWEST_ROWS / 2 else 0.0


def _median(values: Array) -> float:
    return np.nan if np.isnan(values).all() else float(np.nanmedian(values))


def _relative(values: Array) -> Array:
    return values / (_median(values) or np.nan)


def _saturated(pressure: Array) -> Array:
    return np.asarray(kernels.saturation_temperature(pressure=pressure))
