"""Find a log's frozen columns in a survey of one row an hour, and then mark all their rows."""

from collections.abc import Iterator, Sequence

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from surfcond._io.reading.numbers import NumberReader, Numbers
from surfcond._records import Array, Mask
from surfcond.magnitudes import ATMOSPHERE

from ..assessment import assess
from ..norm import Norm
from ..quality import rules
from ..quality.flags import Flags
from ..quality.frozen import WATCHED, Spell, frozen_runs, long_runs
from ..readings import SUMMED
from ..results import Columns, Times
from .cells import readings_of
from .column_map import Source
from .column_units import is_in_conflict, unit_in

_MOST_ROWS = 50000  # that are kept; beyond that, one row in two hours, then in four, and so on
_HUGE = 1e30  # a historian's mark for a bad value, which would overflow
Group = tuple[int, ...]  # the sources that are watched as one: a gauge, or the parts of a sum


class FrozenColumns:
    """The rows may come in any order, and the memory does not grow with their number."""

    def __init__(self, norm: Norm, sources: Sequence[Source], reader: NumberReader) -> None:
        self._norm, self._sources, self._reader = norm, sources, reader
        self._interval = 3600  # s
        self._seconds = np.empty(0, np.int64)
        self._logged = np.empty((len(sources), 0))  # the numbers as they stand in the log
        self._spells: dict[Group, list[Spell]] = {}

    def survey(self, columns: Sequence[pa.Array], times: Times, usable: Mask) -> None:
        """`columns` has a block's cells for each source."""
        rows = np.flatnonzero(usable & ~np.isnat(times))
        rows = rows[self._earliest(times[rows].view(np.int64))]
        cells = map(_logged, self._sources, self._reader.read(columns, rows))
        seconds = np.append(self._seconds, times[rows].view(np.int64))
        while len(kept := self._earliest(seconds)) > _MOST_ROWS:
            self._interval *= 2
        self._seconds, self._logged = seconds[kept], np.hstack([self._logged, [*cells]])[:, kept]

    def end_survey(self) -> None:
        when, others = self._seconds.view("datetime64[s]"), None
        is_steam_known = bool(self._norm.turbine) or self._has("steam_flow")
        for group in self._groups():
            source = self._sources[group[0]]
            logged = self._logged[list(group)].sum(axis=0)
            values = source.conversion.apply(logged, ATMOSPHERE)
            known = ~np.isnan(logged)
            if source.conversion.relative == "":  # other rules flag an impossible value
                known &= ~rules.is_impossible(self._norm, source.reading, values)
            if not (runs := long_runs(when[known], logged[known])):
                continue
            others = others or self._assessed()
            own = {name: column[known] for name, column in others.items()}
            times, logged = when[known], logged[known]
            for run in frozen_runs(source.reading, runs, values[known], own, is_steam_known):
                spell = Spell(times[run.start], times[run.stop - 1], logged[run.start])
                self._spells.setdefault(group, []).append(spell)

    def frozen(self, cells: Sequence[Numbers], times: Times) -> dict[int, Mask]:
        """For each source that is ever frozen, the rows of a block in which it is."""
        found: dict[int, Mask] = {}
        margin = np.timedelta64(self._interval, "s")  # the rows between those of the survey
        for group, spells in self._spells.items():
            first, last, value = map(np.array, zip(*spells, strict=True))
            logged = np.sum([_logged(self._sources[at], cells[at]) for at in group], axis=0)
            rows = np.zeros(len(times), bool)
            latest = np.searchsorted(first - margin, times) - 1
            for spell in (latest, latest - 1):  # the margins of two spells may overlap
                own = spell.clip(0)
                rows |= (spell >= 0) & (times < last[own] + margin) & (logged == value[own])
            found |= dict.fromkeys(group, rows)
        return found

    def _earliest(self, seconds: NDArray[np.int64]) -> NDArray[np.intp]:
        """The index of the earliest time in each interval, in the order of time."""
        order = np.argsort(seconds, kind="stable")
        intervals = seconds[order] // self._interval
        return order[np.flatnonzero(np.diff(intervals, prepend=intervals[:1] - 1))]

    def _has(self, reading: str) -> bool:
        return any(source.reading == reading for source in self._sources)

    def _groups(self) -> Iterator[Group]:
        """One part of a sum may rest, as an idle turbine does, so only the sum is watched."""
        for reading in WATCHED:
            own = [at for at, source in enumerate(self._sources) if source.reading == reading]
            if own and reading in SUMMED:
                yield tuple(own)
            else:
                yield from zip(own)

    def _assessed(self) -> Columns:
        """The surveyed rows against the norm, with NaN for a unit that is off load."""
        none = np.zeros(len(self._seconds), bool)
        cells, flags = [Numbers(row, none, {}, none) for row in self._logged], Flags(len(none))
        readings = readings_of(self._norm, self._sources, cells, none, flags)
        values, _, _ = assess(self._norm, readings, flags)
        values["measured_rise"] = readings["water_outlet"] - readings["water_inlet"]
        values["metered_water"] = readings["water_flow"] if self._has("water_flow") else none + 1.0
        is_off = rules.is_off_load(self._norm, values["steam_flow"], readings["load"])
        return {name: np.where(is_off, np.nan, column) for name, column in values.items()}


def _logged(source: Source, numbers: Numbers) -> Array:
    """A column's numbers in its own unit, also from cells such as "3.2 kPa"."""
    values = np.where(abs(numbers.values) < _HUGE, numbers.values, np.nan)
    for text, (rows, written) in numbers.with_unit.items():
        if unit := unit_in(text, source.reading):
            zero, one = (source.conversion.apply(number, ATMOSPHERE) for number in (0.0, 1.0))
            is_other = is_in_conflict(source.conversion, unit)
            values[rows] = (
                (unit.apply(written, ATMOSPHERE) - zero) / (one - zero) if is_other else written
            )
    return values
