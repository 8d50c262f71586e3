"""Time stamps from text cells: ISO, day first or month first."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from ..errors import InputError

Times = NDArray[np.datetime64]
_STAMP = (
    r"(?i)^(?P<a>\d{1,4})(?P<mark>[-./ ])(?P<b>\d{1,2}|[a-z]{3,9})[-./ ](?P<c>\d{1,4})"
    r"(?:(?:T|,? +)(?P<hour>\d{1,2})[:.](?P<minute>\d\d)(?:[:.](?P<second>\d\d)(?:[.,]\d+)?)?"
    r" *(?P<half>[ap]m)? *(?:Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$"
)
_DOUBTFUL = r"^\d{1,2}[-/ ]\d{1,2}[-/ ]\d{2,4}\b"
_MONTH_NAME_FIRST = r"(?i)^([a-z]{3,9})\.? (\d{1,2}),? (\d{4})"
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_SPREADSHEET_DAY = r"^[2-7]\d{4}([.,]\d+)?$"
_SPREADSHEET_EPOCH = np.datetime64("1899-12-30", "s")
_NO_TIME = np.datetime64("NaT", "s")
_DOTTED_TO_ISO = [6, 7, 8, 9, 2, 3, 4, 5, 0, 1, *range(10, 19)]


class TimeReader:
    """Reads one file's time column. The clock time counts as written; a zone is ignored.

    Dates with dots are day first. A date such as 01/02/2024 needs `settle_order`.
    """

    def __init__(self, day_first: bool | None) -> None:
        self._day_first = day_first

    def settle_order(self, blocks: Iterable[Any]) -> None:
        """If the first block has doubtful dates, search the column for a day past the 12th."""
        if self._day_first is not None:
            return
        example, late = None, r"(1[3-9]|2\d|3[01])"
        for cells in blocks:
            if example is None:
                doubtful = cells.filter(pc.match_substring_regex(cells, _DOUBTFUL))
                if not len(doubtful):
                    return
                example = doubtful[0].as_py()
            first, second = (
                pc.any(pc.match_substring_regex(cells, pattern)).as_py()
                for pattern in (rf"^{late}[-/ ]\d\d?[-/ ]", rf"^\d\d?[-/ ]{late}[-/ ]")
            )
            if first != second:
                self._day_first = bool(first)
                return
            if first:
                break
        if example is not None:
            raise InputError(
                f"the date {example!r} is ambiguous: the day may be first or second; set "
                "day_first = true or false under [log] in the case"
            )

    def read(self, cells: Any) -> Times:
        """NaT where a cell is not a time."""
        with suppress(pa.ArrowInvalid):
            return np.array(pc.cast(self._reordered(cells), pa.timestamp("s")))
        times = self._spelled_out(cells)
        unread = np.flatnonzero(np.isnat(times))
        rest = pc.replace_substring_regex(cells.take(unread), _MONTH_NAME_FIRST, r"\2 \1 \3")
        is_serial = pc.match_substring_regex(rest, _SPREADSHEET_DAY)
        days = pc.cast(pc.if_else(is_serial, pc.replace_substring(rest, ",", "."), "0"), "float64")
        serial = _SPREADSHEET_EPOCH + np.rint(np.array(days) * 86400).astype("timedelta64[s]")
        times[unread] = np.where(np.array(is_serial), serial, self._spelled_out(rest))
        return times

    def _reordered(self, cells: Any) -> Any:
        """The commonest other form, 31.12.2024 23:59:00, rearranged to ISO without a search."""
        lengths = pc.min_max(pc.binary_length(cells)).as_py()
        width = lengths["max"]
        if lengths["min"] != width or width not in (10, 16, 19) or self._day_first is False:
            return cells
        packed = pc.cast(cells, pa.binary(width))
        rows = np.frombuffer(packed.buffers()[1], np.uint8, len(cells) * width).reshape(-1, width)
        if not np.isin(rows[:, [2, 5]], list(b"./-" if self._day_first else b".")).all():
            return cells
        iso = np.ascontiguousarray(rows[:, _DOTTED_TO_ISO[:width]])
        iso[:, [4, 7]] = ord("-")
        fixed = pa.Array.from_buffers(pa.binary(width), len(cells), [None, pa.py_buffer(iso)])
        return pc.cast(fixed, pa.binary()).view(pa.string())

    def _spelled_out(self, cells: Any) -> Times:
        found = pc.extract_regex(cells, _STAMP)

        def text(name: str) -> Any:
            return pc.fill_null(pc.struct_field(found, name), "")

        def number(name: str) -> Any:
            digits = pc.if_else(pc.ascii_is_decimal(text(name)), text(name), "0")
            return np.array(pc.cast(digits, pa.int64()))

        abbreviation = pc.ascii_lower(pc.utf8_slice_codeunits(text("b"), 0, 3))
        named = np.array(pc.fill_null(pc.index_in(abbreviation, pa.array(_MONTHS)), -1)) + 1
        a, b, c = number("a"), number("b") + named, number("c")
        year_first = np.array(pc.binary_length(text("a"))) == 4
        unsettled = ~year_first & (named == 0) & ~np.array(pc.equal(text("mark"), "."))
        month_first = ~year_first & (named == 0) & (self._day_first is False)
        year = np.where(year_first, a, c)
        year = np.where(year < 100, year + np.where(year < 70, 2000, 1900), year)
        month, day = np.where(month_first, a, b), np.select([year_first, month_first], [c, b], a)

        hour, minute, second = number("hour"), number("minute"), number("second")
        half = pc.ascii_lower(text("half"))
        afternoon = 12 * np.array(pc.equal(half, "pm"))
        hour = np.where(np.array(pc.equal(half, "")), hour, hour % 12 + afternoon)
        clock = 3600 * hour + 60 * minute + second
        start = (12 * (year - 1970) + month - 1).astype("datetime64[M]")
        date = start + (day - 1).astype("timedelta64[D]")
        valid = (date.astype("datetime64[M]") == start) & (month >= 1) & (month <= 12)
        valid &= (minute < 60) & (second < 61) & (clock <= 86400) & (year >= 1900)
        valid &= ~unsettled | (self._day_first is not None)
        return np.where(valid, date + clock.astype("timedelta64[s]"), _NO_TIME)
