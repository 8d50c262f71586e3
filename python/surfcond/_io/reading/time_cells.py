"""One text for the time of each row, from one column or from several for the date and the clock."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta
from statistics import median

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .table import text_of, unmixed
from .time_column import is_day_number
from .time_spellings import DAY

_DAYS_TO_1904 = 1462
_NUMBER = re.compile(r"\d{1,9}(?:[.,]\d+)?(?:[eE]-\d+)?")
# A clock cell with a date behind it. From 1.0 on, a spreadsheet's has one in its first year.
_DATED_CLOCK = re.compile(r"190[04]-\d\d-\d\d.*|\d{4}-\d\d-\d\d (?!00:00:00)\d\d:\d\d:\d\d")
_ODS_CLOCK = re.compile(r"PT(\d{1,7})H(\d\d)M(\d\d(?:\.\d+)?)S")  # as it comes from 24 hours on


class TimeCells:
    """For one pass down a table. Its first block shows how the columns are kept."""

    def __init__(self, is_from_1904: bool) -> None:
        self._shift = _DAYS_TO_1904 if is_from_1904 else 0
        self._is_first, self._above, self._date = True, "", ""
        self._has_fractions = self._counts_days = self._fills_down = False
        self._first_days: dict[str, int] = {}

    def joined(self, columns: Sequence[pa.Array]) -> pa.Array:
        *dates, cells = [_as_text(column, self._shift) for column in columns]
        if dates:
            date = pc.binary_join_element_wise(*dates, " ") if len(dates) > 1 else dates[0]
            if self._is_first:
                self._detect_kind(pc.unique(cells).to_pylist())
            if self._counts_days:
                cells = self._from_midnight(date.to_pylist(), cells.to_pylist())
            cells = pc.utf8_trim_whitespace(pc.binary_join_element_wise(date, cells, " "))
        if self._is_first:
            # If most cells are empty, the date is written only in the first row of each day.
            self._is_first, self._fills_down = (
                False,
                2 * pc.equal(cells, "").true_count >= len(cells),
            )
        if self._fills_down:
            written = pc.if_else(pc.equal(cells, ""), pa.scalar(None, pa.string()), cells)
            cells = pc.fill_null(pc.fill_null_forward(written), self._above)
            self._above = cells[-1].as_py()
        return cells

    def _detect_kind(self, clocks: list[str]) -> None:
        """Numbers are hours, unless they are fractions, and mostly below 2."""
        numbers = [float(text.replace(",", ".")) for text in clocks if _NUMBER.fullmatch(text)]
        self._has_fractions = any(number % 1 for number in numbers) and median(numbers) < 2
        is_long = any(_DATED_CLOCK.fullmatch(text) or _ODS_CLOCK.fullmatch(text) for text in clocks)
        self._counts_days = self._has_fractions or is_long

    def _from_midnight(self, dates: list[str], clocks: list[str]) -> pa.Array:
        """Whole days in a clock cell count from the least beside the same date: 1.25 is 30:00."""
        rows = []
        for date, clock in zip(dates, clocks, strict=True):
            self._date, time = date.strip() or self._date, self._since_day_0(clock)
            if time is not None or ":" in clock:
                days = 0 if time is None else time.days
                self._first_days[self._date] = min(days, self._first_days.get(self._date, days))
            rows.append((self._date, clock, time))
        return pa.array(
            clock if time is None else text_of(time - timedelta(self._first_days[date]))
            for date, clock, time in rows
        )

    def _since_day_0(self, clock: str) -> timedelta | None:
        """The time from a spreadsheet's day 0, or None for a cell that holds only a clock."""
        if self._has_fractions and _NUMBER.fullmatch(clock):
            return timedelta(seconds=round(DAY * float(clock.replace(",", "."))))
        if match := _ODS_CLOCK.fullmatch(clock):
            return timedelta(hours=int(match[1]), minutes=int(match[2]), seconds=float(match[3]))
        if clock[4:5] == "-":
            with suppress(ValueError):
                time = datetime.fromisoformat(clock).replace(tzinfo=None)
                day_0 = datetime(1904, 1, 1) if time.year == 1904 else datetime(1899, 12, 31)
                return time - day_0 if time >= day_0 else None
        return None


def _as_text(column: pa.Array, shift: int) -> pa.Array:
    numbers, texts = unmixed(column)
    if numbers is None:
        return texts
    numbers = np.where(is_day_number(numbers), numbers + shift, numbers)
    whole = (abs(numbers) < 2**62) & (np.floor(numbers) == numbers)
    return pc.coalesce(
        pc.cast(pa.array(np.where(whole, numbers, 0).astype(np.int64), mask=~whole), pa.string()),
        pc.cast(pa.array(numbers, mask=np.isnan(numbers)), pa.string()),
        texts,
    )
