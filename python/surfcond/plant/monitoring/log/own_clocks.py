"""Logs in which each reading has its own time column, so that a row may mix different times."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from surfcond._io.reading.table import Table
from surfcond._records import Array, Mask

from ..results import Times
from .clock import Clock

TIMES_DIFFER = "time columns differ"
_TRIAL_ROWS = 50  # at the top of the log, which show whether a column holds times
_FARTHEST = 31 * 86400  # s between two time columns; other numbers may look like day numbers
_IN_STEP = 0.9  # the share of rows in which a time column must move the same way as the main one
_LEAST_TOLERANCE = 5.0  # s


@dataclass
class _TimeColumn:
    places: list[int]  # two, for a date and a clock time
    read: Callable[[Sequence[pa.Array]], Times]
    offset: float  # s after the main time column, in the first row
    first_difference: int = 0  # the number of that row; 0 while there is none


class OwnClocks:
    """Compares the time columns of the readings with the one that the case names."""

    def __init__(self, table: Table, clock: Clock, readings: Sequence[int]) -> None:
        """`readings` are the places of the readings' columns."""
        self._names, self._main = table.header.cells, clock.places
        self._columns: list[_TimeColumn] = []
        self._tolerance = _LEAST_TOLERANCE
        if len(self._names) > len({*readings, *self._main}):
            self._columns = self._of_readings(self._time_columns(table, clock, readings), readings)
        self.places = [place for column in self._columns for place in column.places]

    def differ(self, cells: dict[int, pa.Array], times: Times, first_row: int) -> Mask:
        """The rows of a block that mix times. A constant offset may be a time zone."""
        differ = np.zeros(len(times), bool)
        for column in self._columns:
            own = column.read([cells[place] for place in column.places])
            rows = abs(_seconds(own - times) - column.offset) > self._tolerance
            if rows.any() and not column.first_difference:
                column.first_difference = first_row + int(rows.argmax())
            differ |= rows
        return differ

    def warnings(self) -> Iterator[str]:
        main = self._named(self._main)
        for column in self._columns:
            if abs(column.offset) > self._tolerance:
                side = "ahead of" if column.offset > 0 else "behind"
                yield (
                    f"the time column {self._named(column.places)} is "
                    f"{abs(column.offset) / 3600:.3g} h {side} {main}. This may be a time zone; "
                    "but if rows are missing, every row mixes readings of different times"
                )
        if differing := [one for one in self._columns if one.first_difference]:
            column = min(differing, key=lambda one: one.first_difference)
            yield (
                f"the time columns {main} and {self._named(column.places)} first differ in data "
                f"row {column.first_difference}. A row in which they differ mixes readings of "
                "different times, and is left out: export all readings at the same times"
            )

    def _named(self, places: Sequence[int]) -> str:
        return f"{self._names[places[-1]][:40]!r} (column {places[-1] + 1})"

    def _time_columns(
        self, table: Table, clock: Clock, readings: Sequence[int]
    ) -> list[_TimeColumn]:
        """The columns that the case does not name, and whose first rows hold advancing times."""
        cells = table.first_rows(_TRIAL_ROWS)
        if not cells or not len(cells[0]):
            return []

        def first_times(places: Sequence[int]) -> Times:
            return clock.new_reader()([cells[place] for place in places])

        main = first_times(self._main)
        rows = np.flatnonzero(~np.isnat(main))
        steps = _seconds(np.diff(main[rows]))
        if not steps.any():
            return []
        self._tolerance = max(float(np.median(abs(steps))) / 2, _LEAST_TOLERANCE)
        found = []
        for last in sorted(set(range(len(self._names))) - {*readings, *self._main}):
            # Beside a clock time stands its own date, or else the main date serves it too.
            adjacent = [*range(max(last + 1 - len(self._main), 0), last + 1)]
            for places in (adjacent, [*self._main[:-1], last])[: len(self._main)]:
                offset = _offset(first_times(places), main)
                if abs(offset) < _FARTHEST:
                    found.append(_TimeColumn(places, clock.new_reader(), offset))
                    break
        return found

    def _of_readings(self, others: list[_TimeColumn], readings: Sequence[int]) -> list[_TimeColumn]:
        """A reading belongs to the time column before it; or after it, if the log begins so."""
        places = np.sort([self._main[-1], *(one.places[-1] for one in others)])
        is_time_first = places[0] < min(readings)
        owners = set(places.take(np.searchsorted(places, readings) - is_time_first, mode="clip"))
        return [one for one in others if one.places[-1] in owners] if len(owners) > 1 else []


def _offset(own: Times, main: Times) -> float:
    """In the first row, in seconds; NaN unless `own` advances as `main` does."""
    rows = ~np.isnat(own) & ~np.isnat(main)
    own_way, main_way = (np.sign(_seconds(np.diff(times[rows]))) for times in (own, main))
    if not main_way.any() or np.mean(own_way == main_way) < _IN_STEP:
        return np.nan
    return float(_seconds(own - main)[rows][0])


def _seconds(spans: NDArray[Any]) -> Array:
    return np.asarray(spans / np.timedelta64(1, "s"), float)
