"""Means over stretches of a log, few enough to plot however long the log is."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from .._records import Array

NAMES = ("pressure", "expected_pressure", "excess_pressure", "cleanliness")
_MOST_POINTS = 2000
_DAY = 86400


class Trend:
    """Sums in bins of time, or of row number; the bins double whenever there are too many."""

    def __init__(self, is_dated: bool) -> None:
        self.is_dated = is_dated
        self._width = 1
        self._bins = np.empty(0, np.int64)
        self._sums = np.empty((len(NAMES) + 2, 0))  # rows counted, their positions, then NAMES

    @property
    def is_averaged(self) -> bool:
        return bool((self._sums[0] > 1).any())

    def add(self, positions: Any, values: Mapping[str, Array]) -> None:
        """`positions` are seconds or row numbers."""
        bins = np.concatenate([self._bins, positions // self._width])
        new = [np.ones(len(positions)), positions, *(values[name] for name in NAMES)]
        distinct = np.unique(bins)
        while len(distinct) > _MOST_POINTS:
            distinct, bins, self._width = np.unique(distinct // 2), bins // 2, 2 * self._width
        places = np.searchsorted(distinct, bins)
        self._bins = distinct
        self._sums = np.array(
            [np.bincount(places, row, len(distinct)) for row in np.hstack([self._sums, new])], float
        )

    def points(self) -> tuple[Any, dict[str, Array]]:
        positions, *means = self._sums[1:] / self._sums[0]
        when = positions.astype(np.int64).astype("datetime64[s]") if self.is_dated else positions
        return when, dict(zip(NAMES, means, strict=True))

    def cleanliness_per_day(self) -> float:
        """The least-squares slope; NaN for a log without times or shorter than a day."""
        counts = self._sums[0]
        days, cleanliness = self._sums[1] / counts / _DAY, self._sums[-1] / counts
        if not self.is_dated or len(days) < 3 or np.ptp(days) < 1:
            return np.nan
        return float(np.polyfit(days - days[0], cleanliness, 1, w=np.sqrt(counts))[0])
