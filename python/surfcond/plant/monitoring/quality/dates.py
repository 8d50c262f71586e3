"""The quality rules for dates. They need the whole log, so its times are surveyed first."""

from statistics import median_low
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from surfcond._records import Mask

from ..results import Times

_FIRST_DAY, _END_DAY = (int(np.datetime64(year, "D").astype(int)) for year in ("1950", "2200"))
_LEAST_GAP, _GAP_FACTOR = 14, 10  # days, and times the usual gap, between two periods
_WRONG_YEAR, _WRONG_DECADE = 300, 5 * 365  # days
_FEW_ROWS, _FEW_DAYS, _SMALL_SHARE = 2, 2, 0.1


class Period(NamedTuple):
    """Days with no long gap between them."""

    days: NDArray[np.intp]
    rows: int
    first_row: int
    last_row: int


def is_placeholder(times: Times) -> Mask:
    """Such as the years 1, 1899, 1900 and 9999, or the start of 1970, which stand for no date."""
    days = _days(times)
    outside: Mask = (days < _FIRST_DAY) | (days >= _END_DAY) | (days == 0) | (days == -1)
    return outside & ~np.isnat(times)


class Calendar:
    """How many rows each day has, and where they stand in the log."""

    def __init__(self) -> None:
        self.rows = self.dated_rows = 0
        self._counts = np.zeros(_END_DAY - _FIRST_DAY, np.int64)
        self._first = np.full(len(self._counts), np.iinfo(np.int64).max)
        self._last = np.zeros(len(self._counts), np.int64)
        self._isolated = np.zeros(len(self._counts), bool)

    def add(self, times: Times) -> None:
        rows = np.flatnonzero(~np.isnat(times) & ~is_placeholder(times))
        days = _days(times[rows]) - _FIRST_DAY
        np.add.at(self._counts, days, 1)
        np.minimum.at(self._first, days, self.rows + rows)
        np.maximum.at(self._last, days, self.rows + rows)
        self.rows += len(times)
        self.dated_rows += len(rows)

    def close(self) -> None:
        """Find the isolated days, once all are added. A second campaign of tests is not one."""
        periods = self._periods()
        if len(periods) < 2:
            return
        main = max(periods, key=lambda period: period.rows)
        small = _SMALL_SHARE * self.dated_rows
        # Where lone readings are the rule, as in a list of tests, none of them is suspect.
        lone_are_rare = sum(period.rows for period in periods if period.rows <= _FEW_ROWS) <= small
        for place, period in enumerate(periods):
            gap = min(
                _gap(period, other)
                for other in periods[max(place - 1, 0) : place + 2]
                if other is not period
            )
            self._isolated[period.days] = period is not main and (
                (lone_are_rare and _is_lone(period, main))
                or (period.rows <= small and _interrupts(period, main))
                or _is_years_away(period, main, gap)
            )

    def is_isolated(self, times: Times) -> Mask:
        days = np.clip(_days(times), _FIRST_DAY, _END_DAY - 1) - _FIRST_DAY
        return self._isolated[days] & ~np.isnat(times) & ~is_placeholder(times)

    def _periods(self) -> list[Period]:
        days = np.flatnonzero(self._counts)
        if len(days) < 2:
            return []
        gaps = np.diff(days)
        # With only two days, their own gap says nothing of what is usual.
        usual = median_low(gaps.tolist()) if len(gaps) > 1 else 1
        breaks = np.flatnonzero(gaps > max(_LEAST_GAP, _GAP_FACTOR * usual)) + 1
        return [
            Period(
                part,
                int(self._counts[part].sum()),
                int(self._first[part].min()),
                int(self._last[part].max()),
            )
            for part in np.split(days, breaks)
        ]


def _is_lone(period: Period, main: Period) -> bool:
    """A row or two, about a year from the main period, or further from it than its length."""
    length = int(main.days[-1] - main.days[0])
    return period.rows <= _FEW_ROWS and _gap(period, main) > min(length, _WRONG_YEAR)


def _interrupts(period: Period, main: Period) -> bool:
    """Its rows stand among those of the main period, where their dates do not belong."""
    return any(main.first_row < row < main.last_row for row in (period.first_row, period.last_row))


def _is_years_away(period: Period, main: Period, gap: int) -> bool:
    """A day or two, years from any other."""
    return len(period.days) <= _FEW_DAYS and 2 * period.rows <= main.rows and gap > _WRONG_DECADE


def _gap(one: Period, other: Period) -> int:
    return int(max(one.days[0] - other.days[-1], other.days[0] - one.days[-1]))


def _days(times: Times) -> NDArray[np.int64]:
    return times.view(np.int64) // 86400
