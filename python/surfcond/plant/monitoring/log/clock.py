"""The times of a log's rows."""

from collections.abc import Callable, Sequence
from copy import copy

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from surfcond._io.reading.table import Table
from surfcond._io.reading.time_cells import TimeCells
from surfcond._io.reading.time_column import TimeReader
from surfcond._records import Mask
from surfcond.plant.case.case import Case

from ..quality.dates import Calendar, is_placeholder
from ..quality.flags import Flags
from ..results import Times

UNREADABLE, PLACEHOLDER = "time unreadable", "placeholder date"


class Clock:
    """The time column is read twice: first for a survey, as a date is judged by all the others."""

    def __init__(self, case: Case, table: Table, places: Sequence[int]) -> None:
        settings = case.offered("log", "day_first", "time_format")
        self.places, self._is_from_1904 = places, table.is_from_1904
        self._reader = TimeReader(
            settings.get("day_first"), settings.get("time_format"), bare_hours=len(places) > 1
        )
        cells = TimeCells(self._is_from_1904)
        self._reader.settle_order(cells.joined(one.columns) for one in table.blocks(places))
        self._cells, self._calendar = TimeCells(self._is_from_1904), Calendar()
        self.example = ""  # of a cell that is not a time
        self.is_dated = False

    def survey(self, columns: Sequence[pa.Array]) -> Times:
        cells, times = self.read(columns)
        self._calendar.add(times)
        if not self.example and (unread := np.flatnonzero(np.isnat(times))).size:
            self.example = pc.max(cells.take(unread)).as_py()
        return times

    def end_survey(self) -> None:
        self._calendar.close()
        self._reader.rewind()
        self._cells = TimeCells(self._is_from_1904)
        # If most times cannot be read, the fault is in how they are spelt, not in the rows.
        self.is_dated = 2 * self._calendar.dated_rows >= max(self._calendar.rows, 1)

    def read(self, columns: Sequence[pa.Array]) -> tuple[pa.Array, Times]:
        """The cells as one text, and their times."""
        cells = self._cells.joined(columns)
        return cells, self._reader.read(cells)

    def new_reader(self) -> Callable[[Sequence[pa.Array]], Times]:
        """For another column of times that are spelt the same way, block by block."""
        cells, reader = TimeCells(self._is_from_1904), copy(self._reader)
        reader.rewind()
        return lambda columns: reader.read(cells.joined(columns))

    def flag(self, times: Times, rows: Mask, flags: Flags) -> None:
        """`rows` are those that should have a time."""
        flag = flags.exclude if self.is_dated else flags.note
        flag(UNREADABLE, np.isnat(times) & rows)
        flag(PLACEHOLDER, is_placeholder(times))
        flag("isolated date", self._calendar.is_isolated(times))
