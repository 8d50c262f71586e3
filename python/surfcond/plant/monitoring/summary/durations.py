"""The hours that each row represents: half way to the times next to it, but not across a gap."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from surfcond._records import Array

from ..results import Times

MOST_TIMES = 200000  # that are kept; beyond that, neighbouring times share a slot and its hours
_GAP = 4  # a time step that is so many times as long as those around it is a gap
_AROUND = 3  # steps on either side
_HOUR = 3600


class _Slots(NamedTuple):
    """The first and last second of each slot of time, and its number of rows."""

    first: NDArray[np.int64]
    last: NDArray[np.int64]
    rows: NDArray[np.int64]


class Timeline:
    """A survey of a log's times in bounded memory, to which their order makes no difference."""

    def __init__(self) -> None:
        self._parts: list[_Slots] = []
        self._width = 1  # of a slot, in seconds

    def add(self, times: Times) -> None:
        seconds = times[~np.isnat(times)].view(np.int64)
        self._parts.append(_Slots(seconds, seconds, np.ones_like(seconds)))
        if sum(len(part.rows) for part in self._parts) > 2 * MOST_TIMES:
            self._parts = [self._merged()]

    def hours(self, times: Times) -> Array:
        """For times that were added; NaN for NaT, and if the log has only one."""
        starts, shares = self._shares
        if len(starts) < 2:
            return np.full(len(times), np.nan)
        places = np.searchsorted(starts, times.view(np.int64), "right") - 1
        return np.where(np.isnat(times), np.nan, shares[places])

    @cached_property
    def _shares(self) -> tuple[NDArray[np.int64], Array]:
        first, last, rows = self._merged()
        if len(first) < 2:
            return first, np.empty(0)
        steps = np.pad(_without_gaps(first[1:] - last[:-1]), 1, "edge")
        return first, (last - first + (steps[:-1] + steps[1:]) / 2) / rows / _HOUR

    def _merged(self) -> _Slots:
        first, last, rows = map(np.concatenate, zip(*self._parts, strict=True))
        order = np.argsort(first, kind="stable")
        first, last, rows = first[order], last[order], rows[order]
        while True:
            keys = first // self._width
            starts = np.flatnonzero(np.diff(keys, prepend=keys[:1] - 1))
            if len(starts) <= MOST_TIMES:
                ends = np.maximum.reduceat(last, starts)
                return _Slots(first[starts], ends, np.add.reduceat(rows, starts))
            self._width *= 2


def _without_gaps(steps: NDArray[np.int64]) -> NDArray[np.int64]:
    """The time steps, with each gap replaced by a step like those around it."""
    usual = np.quantile(steps, 0.5, method="lower")
    long = np.flatnonzero(steps > _GAP * usual)
    padded = np.pad(steps, _AROUND, constant_values=usual)
    offsets = np.delete(np.arange(2 * _AROUND + 1), _AROUND)
    # The third longest of six: where the pace has changed, half of them show it.
    local = np.sort(padded[long[:, np.newaxis] + offsets])[:, _AROUND]
    steps[long] = np.where(steps[long] <= _GAP * local, steps[long], local)
    return steps
