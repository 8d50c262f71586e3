"""A column of times, however they are spelt.

A long column has few distinct dates and few distinct clock times. So each cell is cut in two,
and only the distinct pieces are read, by time_spellings.py.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from functools import lru_cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from surfcond._records import Array, Mask
from surfcond.errors import InputError

from .arrow_bytes import packed, unpacked
from .date_order import date_order
from .time_spellings import DAY, SPREADSHEET_EPOCH, Date, Stamp, read_formatted, read_stamp

Times = NDArray[np.datetime64]
_NUMBER = r"^\d+([.,]\d+)?([eE]\+?\d\d?)?$"
_UNIX_SECONDS = (3e8, 1.97e9)  # 1979 to 2032; beyond, they look like 1970010100, a date and hour
_USUAL_CLOCK = re.compile(r"%[HI]:%M(:%S([.,]%f)?)?( ?%p)?( ?%[zZ]|Z)?$")
_ENOUGH_DATES = 50  # to tell their order
_CACHED_PIECES = 1 << 17  # enough for every second of a day, and the dates
# Chosen so that the two pieces of a cell join by their minimum (dates) and maximum (clocks).
_NO_DATE, _BAD_DATE, _BAD_CLOCK = np.inf, np.nan, np.inf


class TimeReader:
    """Reads one file's time column. The clock time counts as written; a zone is ignored.

    A date such as 01/02/2024 needs `day_first`, `time_format` or `settle_order`. With
    `bare_hours`, a cell that holds only a number up to 24 is an hour.
    """

    def __init__(
        self, day_first: bool | None, time_format: str | None = None, bare_hours: bool = False
    ) -> None:
        self._order = {True: "dmy", False: "mdy", None: None}[day_first]
        self._format, self._bare_hours = time_format, bare_hours
        self._hour_digits = 5 if bare_hours else 2  # five digits are cut off too, and then refused
        if time_format:
            _check_format(time_format)
            # The usual clock is read the usual way, which knows 24:00 and a midnight left out.
            date_format = _USUAL_CLOCK.sub("", time_format)
            if re.search("%[HIM]|:", date_format):
                self._hour_digits = 0
            else:
                self._format = date_format
        self._meaning = lru_cache(_CACHED_PIECES)(self._read_piece)
        self.rewind()

    def rewind(self) -> None:
        """Forget the rows above, before the column is read from its top again."""
        self._last_day, self._last_clock = _BAD_DATE, 0.0

    def settle_order(self, blocks: Iterable[pa.Array]) -> None:
        """If the first block has dates of a doubtful order, read on until they show it."""
        if self._order or self._format:
            return
        examples: dict[Date, str] = {}
        for cells in blocks:
            for piece in _pieces(cells.filter(np.isnan(_plain_seconds(cells))))[0]:
                stamp = read_stamp(piece)
                if stamp and stamp.date and len(stamp.date.orders) > 1:
                    examples.setdefault(stamp.date, piece)
            if not examples:
                return
            if len(examples) >= _ENOUGH_DATES:
                with suppress(InputError):
                    self._order = date_order(examples)
                    return
        if examples:
            self._order = date_order(examples)

    def read(self, cells: pa.Array) -> Times:
        """NaT where a cell is not a time. A clock time alone takes the date of the row above."""
        seconds = np.full(len(cells), np.nan) if self._format else _plain_seconds(cells)
        days = np.floor(seconds / DAY)
        clocks = seconds - DAY * days
        if (spelt := np.flatnonzero(np.isnan(seconds))).size:
            days[spelt], clocks[spelt] = self._spelt_out(cells.take(spelt))
        seconds = DAY * self._carried_down(days, clocks) + np.nan_to_num(clocks)
        times: Times = np.nan_to_num(seconds).astype(np.int64).view("datetime64[s]")
        times[np.isnan(seconds)] = np.datetime64("NaT", "s")
        return times

    def _spelt_out(self, cells: pa.Array) -> tuple[Array, Array]:
        pieces, places = _pieces(cells, self._hour_digits)
        days, clocks = np.array([self._meaning(piece) for piece in pieces]).T
        first, second = places.T
        clock = np.fmax(clocks[first], clocks[second])
        return np.minimum(days[first], days[second]), np.where(clock == _BAD_CLOCK, np.nan, clock)

    def _read_piece(self, piece: str) -> tuple[float, float]:
        """The day from 1970, and the clock in seconds or NaN."""
        stamp = self._stamp(piece)
        if stamp is None:
            # A word, as in a row of subtotals, is no date; a garbled date spoils the rows below.
            return _BAD_DATE if re.search(r"\d", piece) else _NO_DATE, _BAD_CLOCK
        clock = np.nan if stamp.clock is None else stamp.clock
        if stamp.date is None:
            return _NO_DATE, clock
        is_open = "mdy" in stamp.date.orders and not stamp.date.has_points and not self._order
        day = None if is_open else stamp.date.day(self._order or "dmy")
        return _BAD_DATE if day is None else day, clock

    def _stamp(self, piece: str) -> Stamp | None:
        if self._format and (stamp := read_formatted(piece, self._format)):
            return stamp
        stamp = read_stamp(piece, self._bare_hours)
        if self._format and stamp and stamp.date and len(stamp.date.orders) > 1:
            return None
        return stamp

    def _carried_down(self, days: Array, clocks: Array) -> Array:
        """Each row's day. A clock that falls back by over 12 hours has passed midnight."""
        undated = days == _NO_DATE
        result = np.where(undated, np.nan, days)
        rows = np.flatnonzero(~undated | ~np.isnan(clocks))
        if not rows.size:
            return result
        day = np.append(self._last_day, days[rows])
        clock = np.append(self._last_clock, np.nan_to_num(clocks[rows]))
        if undated.any():
            source = np.maximum.accumulate(np.where(day == _NO_DATE, 0, np.arange(len(day))))
            midnights = np.cumsum(np.diff(clock, prepend=clock[0]) < -DAY / 2)
            day = day[source] + midnights - midnights[source]
            result[rows] = day[1:]
        self._last_day, self._last_clock = day[-1], clock[-1]
        return result


def is_day_number(numbers: Array) -> Mask:
    return (numbers >= 2e4) & (numbers < 8e4)  # a spreadsheet's, from 1954 to 2119


def _check_format(time_format: str) -> None:
    sample = datetime.fromisoformat("2025-04-13T18:05:00+00:00")
    try:
        # Code by code, since on Windows strftime takes only the letters of the system's language.
        spelt = re.sub("%.", lambda code: sample.strftime(code[0]), time_format)
        day = datetime.strptime(spelt, time_format).date()
    except (ValueError, re.error):
        day = None
    if day != sample.date():
        raise InputError(
            f"time_format = {time_format[:60]!r}: must give the year, the month and the day in "
            'strptime\'s codes, as in "%y/%m/%d %H:%M"'
        )


def _pieces(cells: pa.Array, hour_digits: int = 2) -> tuple[list[str], NDArray[np.int32]]:
    """The distinct texts before and from the hour of a cell, and each cell's two among them.

    Without `hour_digits`, the cells are left whole.
    """
    if not len(cells):
        return [], np.empty((0, 2), np.int32)
    ends, text = unpacked(cells)
    colon = pc.find_substring(cells, ":").to_numpy()
    in_hour = (colon > 0) & (hour_digits > 0)
    cut = np.where(in_hour, ends[:-1] + colon, ends[1:])
    for _ in range(hour_digits):
        if in_hour.any():
            before = text[cut - 1]
            in_hour &= (cut > ends[:-1]) & (before >= ord("0")) & (before <= ord("9"))
            cut -= in_hour
    bounds = np.empty(2 * len(cells) + 1, np.int32)
    bounds[::2], bounds[1::2] = ends, cut
    encoded = pc.dictionary_encode(packed(bounds, text))
    return encoded.dictionary.to_pylist(), encoded.indices.to_numpy().reshape(-1, 2)


def _plain_seconds(cells: pa.Array) -> Array:
    """Seconds from 1970 for a block of ISO times, a spreadsheet's day number or a Unix time."""
    with suppress(pa.ArrowInvalid):
        pc.cast(cells[:1], pa.timestamp("us"))  # a cast that fails in every cell is slow
        microseconds = np.array(pc.cast(cells, pa.timestamp("us"))).view(np.int64)
        return ((microseconds + 500000) // 10**6).astype(float)
    seconds = np.full(len(cells), np.nan)
    rows = np.flatnonzero(pc.find_substring(cells, ":").to_numpy() < 0)
    rows = rows[np.array(pc.match_substring_regex(cells.take(rows), _NUMBER), bool)]
    number = np.array(pc.cast(pc.replace_substring(cells.take(rows), ",", "."), pa.float64()))
    is_day = is_day_number(number)
    seconds[rows[is_day]] = np.rint((number[is_day] + SPREADSHEET_EPOCH) * DAY)
    for ticks in (1, 1e3, 1e6, 1e9):
        fits = (number >= ticks * _UNIX_SECONDS[0]) & (number < ticks * _UNIX_SECONDS[1])
        seconds[rows[fits]] = np.floor(number[fits] / ticks + 0.5)
    return seconds
