"""Decide which figures of a printout stand for which line of the machine's.

Lines may be missing, wrong, wrapped or mixed with others, so this is a sequence alignment: each of
the machine's lines takes a run of figures or none, in order, for the best total likeness.
"""

from functools import cache
from itertools import groupby
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..._records import Array
from ...decks.printout import NO_RESULT, Line
from .scanner import Figure

_UNFIT = -np.inf

Places = list[range | None]


def align(lines: list[Line], figures: list[Figure]) -> Places:
    """For each of the machine's lines, the places of its figures."""
    return _in_place(lines, figures) or _searched(lines, figures)


def _in_place(lines: list[Line], figures: list[Figure]) -> Places:
    """The usual case, which needs no search: line for line, and each at the load that it should."""
    found = [list(own) for _, own in groupby(figures, attrgetter("line"))]
    if len(found) != len(lines):
        return []
    places: Places = []
    start = 0
    for line, own in zip(lines, found, strict=True):
        first, is_result = line.cells[0], line.kind == "results"
        if own[0].kind != "plain" or line.kind == "heading":
            fits = len(own) == 1 and own[0].kind == ("marker" if is_result else line.kind)
        else:
            is_off = is_result and first.column is None and abs(own[0].value - first.value) > 0.1
            fits = len(own) == len(line.cells) and not is_off
        if not fits:
            return []
        places.append(range(start, start + len(own)))
        start += len(own)
    return places


def _searched(lines: list[Line], figures: list[Figure]) -> Places:
    runs = _Runs(figures)
    best = np.zeros(len(figures) + 1)  # with the lines so far, and the first so many figures
    choices = []
    for line in lines:
        total, taken = best.copy(), np.zeros(len(best), np.int8)
        for length, score in runs.scores(line):
            offer = best[: len(score)] + score
            is_better = offer > total[length:] + 1e-9
            total[length:][is_better], taken[length:][is_better] = offer[is_better], length
        best = np.maximum.accumulate(total)
        choices.append((taken, np.diff(best, prepend=-1) > 1e-9))

    places: Places = []
    end = len(figures)
    for taken, rises in reversed(choices):
        end = int(np.flatnonzero(rises[: end + 1])[-1])
        start = end - int(taken[end])
        places.append(range(start, end) or None)
        end = start
    return places[::-1]


class _Runs:
    """Every run of consecutive figures, scored as a reading of a line."""

    def __init__(self, figures: list[Figure]) -> None:
        self.values = np.array([figure.value for figure in figures])
        self.decimals = np.array([figure.decimals for figure in figures])
        self.kinds = np.array([figure.kind for figure in figures], str)
        pages = np.cumsum([figure.starts_page for figure in figures])  # each begins a line too
        self.lines = np.array([figure.line for figure in figures]) + pages
        self.is_marker = self.kinds == "marker"
        self.layout = cache(self._layout)

    def scores(self, line: Line) -> list[tuple[int, Array]]:
        """Lengths that the line may take, each with a score for every place to start."""
        options = []
        if len(line.cells) <= len(self.values):
            options.append((len(line.cells), self._as_figures(line)))
        if line.kind == "results" and self.is_marker.any():
            score = 2.0 if line.template == NO_RESULT else 0.25
            options.append((1, np.where(self.is_marker, score, _UNFIT)))
        return options

    def _as_figures(self, line: Line) -> Array:
        length = len(line.cells)
        is_plain, in_one_line, fills_lines = self.layout(length)
        starts = len(is_plain)
        likeness, equal, has_shape = np.zeros(starts), np.zeros(starts), fills_lines & in_one_line
        for place, cell in enumerate(line.cells):
            unit = 10.0**-cell.decimals
            gap = abs(self.values[place : place + starts] - cell.value)
            equal += (gap < 2 * unit) | cell.text.startswith("*")  # overflows show in many ways
            likeness += np.fmax(1 / (1 + np.fmin(gap, 1e30) / (0.05 * abs(cell.value) + unit)), 0)
            has_shape = has_shape & (self.decimals[place : place + starts] == cell.decimals)

        if line.kind == "heading":
            fits = self.kinds == "heading"
        elif line.kind == "echo":
            is_likely = (in_one_line | fills_lines) & (2 * equal > length)
            fits = is_plain & (has_shape | is_likely | (equal == length))
        else:
            is_likely = in_one_line & (likeness >= 1)
            fits = is_plain & (fills_lines | is_likely | (equal == length))
        return np.where(fits, (likeness + equal + fills_lines) / 2, _UNFIT)

    def _layout(self, length: int) -> tuple[Any, Any, Any]:
        is_plain: Any = sliding_window_view(self.kinds == "plain", length).all(axis=1)
        breaks = np.diff(self.lines, prepend=0, append=0) != 0
        in_one_line = self.lines[: len(is_plain)] == self.lines[length - 1 :]
        return is_plain, in_one_line, breaks[:-length] & breaks[length:]
