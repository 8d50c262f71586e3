"""Counts, sums and means of a whole log, gathered in constant memory."""

from collections.abc import Mapping
from functools import partial
from operator import add

import numpy as np
from numpy.typing import NDArray

from surfcond._records import Array, Mask

from ..norm import Norm
from ..results import STATISTICS, Course, FlagCount, Rows, Statistic, Summary
from .trend import cycles_of
from .what_if import Sections, cleanliness_if

_MOST_POINTS, _MOST_DAYS = 2000, 20000  # bins wider than a day would blur the cleanings
_DAY, _TICKS = 86400, 2**17  # in seconds, and in the narrowest bins, which divide it evenly
# What the totals, the plot, the cycles and the doubts need beside the statistics.
_BINNED = {*STATISTICS, "lost_energy", "lost_energy_to_water", "hours"}
_BINNED |= {"position", "pressure", "expected_pressure", "balance_ratio", "derived_steam"}
_BINNED |= {"steam_flow", "water_flow", "water_inlet", "water_outlet", "enthalpy_drop"}


class Tally:
    def __init__(self, norm: Norm, is_dated: bool) -> None:
        self._units, self._is_dated = norm.sections, is_dated
        several = norm.sections if len(norm.sections) > 1 else ()
        self._bins = [Bins(norm.cleanliness), *(Bins(float(one.cleanliness)) for one in several)]
        self.rows = self._evaluated = self._flagged = 0
        self._flags: dict[str, FlagCount] = {}

    def add(self, block: Rows, flags: Mapping[str, FlagCount]) -> None:
        self.rows += len(block.times)
        self._evaluated += int(np.count_nonzero(block.evaluated))
        self._flagged += int(np.count_nonzero(block.flag_places))
        for reason, count in flags.items():
            so_far = self._flags.get(reason, FlagCount(0, 0, 0))
            self._flags[reason] = FlagCount(*map(add, so_far, count))
        numbers = block.first + np.arange(len(block.times))
        positions = block.times.view(np.int64) if self._is_dated else numbers
        for bins, values in zip(self._bins, [block.values, *block.sections], strict=True):
            bins.add(positions, values, block.evaluated)

    def summary(self, title: str, sheet: str) -> Summary:
        courses = [bins.course(self._is_dated) for bins in self._bins]
        parts = [*zip(self._units, courses[1:] or courses, strict=True)]
        whole, *sections = map(_with_cycles, courses, [parts, *([part] for part in parts)])
        total = self._bins[0].total
        return Summary(
            title,
            self._units[0].method.name,
            self.rows,
            self._evaluated,
            self._flagged,
            dict(sorted(self._flags.items(), key=lambda item: (-item[1].rows, item[0]))),
            whole,
            sections,
            total("lost_energy"),
            float(np.nan_to_num(total("hours"))),
            [],
            total("lost_energy_to_water"),
            sheet,
        )


def _with_cycles(course: Course, sections: Sections) -> Course:
    if course.when.dtype.kind != "M" or not course.points["with_cleanliness"].any():
        return course
    cycles = cycles_of(course.when, course.points, partial(cleanliness_if, sections))
    return course._replace(cleanliness_per_day=cycles[-1].cleanliness_per_day, cycles=cycles)


class Bins:
    """Sums in bins of time, or of row number; the bins double whenever there are too many."""

    def __init__(self, norm_cleanliness: float) -> None:
        self._norm, self._width = norm_cleanliness, 1
        self._bins = np.empty(0, np.int64)
        self._sums: dict[str, Array] = {}  # for each bin, how many values it has, and their sum
        self._ends: dict[str, Array] = {}  # the least and the greatest

    def add(self, positions: NDArray[np.int64], values: Mapping[str, Array], rows: Mask) -> None:
        """`positions` are seconds or row numbers. NaN among the values is passed over."""
        own = positions[rows] * _TICKS // (_DAY * self._width)
        runs = np.flatnonzero(np.diff(own, prepend=own[:1] - 1))  # summed first, for speed
        bins = np.concatenate([self._bins, own[runs]])
        while len(np.unique(bins)) > (_MOST_POINTS if self._width < _TICKS else _MOST_DAYS):
            bins, self._width = bins // 2, 2 * self._width
        self._bins, places = np.unique(bins, return_inverse=True)
        for name, column in {"position": positions, **values}.items():
            if name not in _BINNED:
                continue
            new = column[rows]
            known = ~np.isnan(new)
            sums = [
                np.add.reduceat(row, runs, dtype=float) for row in (known, np.where(known, new, 0))
            ]
            both = np.hstack([self._sums.get(name, np.empty((2, 0))), sums])
            self._sums[name] = np.array([np.bincount(places, row) for row in both], float)
            if name in STATISTICS:
                seen = np.append(self._ends.get(name, np.nan), new)
                self._ends[name] = np.array([np.fmin.reduce(seen), np.fmax.reduce(seen)])

    def total(self, name: str) -> float:
        count, total = self._sums.get(name, np.zeros((2, 0))).sum(axis=1)
        return float(total) if count else np.nan

    def course(self, is_dated: bool) -> Course:
        with np.errstate(invalid="ignore"):
            points = {name: total / count for name, (count, total) in self._sums.items()}
            means = {name: total.sum() / count.sum() for name, (count, total) in self._sums.items()}
        statistics = {
            name: Statistic(float(means[name]), *self._ends[name].tolist())
            for name in STATISTICS
            if name in self._ends
        }
        position, points["rows"] = points.pop("position"), self._sums["position"][0]
        when = position.astype(np.int64).astype("datetime64[s]") if is_dated else position
        points["with_cleanliness"] = self._sums["cleanliness"][0]  # so many of the rows
        is_averaged = bool((points["rows"] > 1).any())
        return Course(statistics, self._norm, np.nan, when, points, is_averaged)
