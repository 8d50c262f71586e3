"""A printout set beside the machine's, figure by figure."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ...decks.printout import PRINTED, Cell, Line
from ..evidence import Evidence, Quantity, Tolerances, differs
from ..reference.machine_run import MachineRun, in_full, printed_value
from ..reference.vectors import Vectors
from .alignment import align
from .scanner import (
    NEW_PAGE,
    Figure,
    lost_first_column,
    number_in,
    plain_lines,
    read_figures,
    words_in,
)

_MOST_NAMED = 8


class Pair(NamedTuple):
    """value: what the figure stands for, with any characters put back that it could not show"""

    line: Line
    cell: Cell
    figure: Figure
    value: float


class Reading:
    """The figures of a text in `pairs` with the machine's, the machine's lines that are `missing`,
    and the `spare` figures that stand for none of the machine's."""

    def __init__(self, text: str, run: MachineRun) -> None:
        self.run, self.text = run, plain_lines(text)
        self.pairs, self.missing = list[Pair](), list[Line]()
        # Column 1 was carriage control. The printer took these digits as commands, without a trace.
        self.lost_digits = "456" if any(NEW_PAGE in line for line in self.text) else ""
        if lost_first_column(self.text):
            self.lost_digits = "*- 0123456789"
        shapes = dict.fromkeys(tuple(cell.decimals for cell in line.cells) for line in run.lines)
        figures, used = read_figures(self.text, shapes), set[int]()
        for line, places in zip(run.lines, align(run.lines, figures), strict=True):
            if places is None:
                self.missing.append(line)
            else:
                used.update(places)
                self.pairs += self._paired(line, figures[places.start : places.stop])
        self.spare = [figure for place, figure in enumerate(figures) if place not in used]

    def _paired(self, line: Line, figures: list[Figure]) -> list[Pair]:
        if figures[0].kind == "marker":
            return [Pair(line, c, figures[0], math.nan) for c in line.cells if c.column is not None]
        margin = line.cells[0] if line.template.startswith("{}") else None
        return [
            Pair(line, cell, figure, self._meant(figure, cell, cell is margin))
            for cell, figure in zip(line.cells, figures, strict=True)
        ]

    def _meant(self, figure: Figure, cell: Cell, at_margin: bool) -> float:
        """An asterisk or the printer hides a figure's head; other compilers hide all of it."""
        shown = figure.text.lstrip("*")
        is_starred, lacks_head = shown != figure.text, len(shown) == len(cell.text) - 1
        if is_starred and not cell.text.startswith("*"):
            return math.nan
        if is_starred and not shown:
            return printed_value(cell)
        if lacks_head and at_margin and figure.starts_page and cell.text[0] != " ":
            return number_in(f"1{shown}")  # the command for a new page
        if lacks_head and (is_starred or (at_margin and cell.text[0] in self.lost_digits)):
            return number_in(in_full(cell)[: -len(shown)] + shown)
        return figure.value

    def beyond(self, tolerances: Tolerances) -> list[Pair]:
        """The pairs that differ, in the order of the printout."""
        columns, wrong = defaultdict(list), []
        for place, (_, cell, _, value) in enumerate(self.pairs):
            if value != (expected := printed_value(cell)):
                columns[cell.column].append((place, value, expected, 10.0**-cell.decimals))
        for column, rows in columns.items():
            places, found, printed, units = np.transpose(rows)
            name = "" if column is None else PRINTED[self.run.subject.name][column][1]
            allowed = tolerances.allowed(name, printed, units)
            wrong += places[differs(found, printed, allowed)].tolist()
        return [self.pairs[int(place)] for place in sorted(wrong)]

    def problems(self) -> Iterator[str]:
        missing = [line for line in self.missing if line.kind == "results"]
        if not any(pair.line.kind == "results" for pair in self.pairs):
            yield "no line of this program's results was found"
        elif missing:
            names = (line.regime or repr(" ".join(line.text.split())) for line in missing)
            yield f"{len(missing)} result line(s) are missing or lack a figure: {some_of(names)}"
        if self.spare and (surplus := self._surplus_lines()):
            yield f"the machine printed no such results as those in line(s) {some_of(surplus)}"

    def _surplus_lines(self) -> list[int]:
        """A job's banner and its source listing have numbers too, but among other words."""
        counts = Counter(figure.line for figure in [*self.spare, *(p.figure for p in self.pairs)])
        forms = {line: (count, words_in(self.text[line - 1])) for line, count in counts.items()}
        of_results = {forms[pair.figure.line] for pair in self.pairs if pair.line.kind == "results"}
        # Titles, dates and page numbers are mostly whole numbers.
        points = Counter(figure.line for figure in self.spare if not figure.text.isdigit())
        alike = {line for line in points if points[line] >= 3 and forms[line] in of_results}
        markers = {f.line for f in self.spare if f.kind == "marker" and not forms[f.line][1]}
        return sorted(markers | (alike - {pair.figure.line for pair in self.pairs}))


def printed_evidence(
    runs: Mapping[str, MachineRun], readings: Iterable[Reading | None], tolerances: Tolerances
) -> Evidence:
    """A case for each line of results, from decks with one steam table."""
    first = next(iter(runs.values()))
    subject, shape = first.subject, (len(runs), *first.results.shape)
    found, seen = np.full(shape, np.nan), np.zeros(shape, bool)
    for deck, reading in enumerate(readings):
        for line, cell, figure, value in reading.pairs if reading else ():
            if cell.column is not None and (figure.text.strip("*") or math.isnan(value)):
                found[deck, line.row, cell.column], seen[deck, line.row, cell.column] = value, True
    expected = np.reshape([run.printed for run in runs.values()], shape)
    quantities = {}
    for at, (_, name, _, decimals) in enumerate(PRINTED[subject.name]):
        column = (found[..., at].ravel(), expected[..., at].ravel(), seen[..., at].ravel())
        quantities[name] = Quantity(*column, unit=10.0**-decimals)
    inputs = {x: np.concatenate([run.inputs[x] for run in runs.values()]) for x in first.inputs}
    names = [
        f"{name} {regime}".strip()
        for name, run in runs.items()
        for regime in {x.row: x.regime for x in run.lines if x.kind == "results"}.values()
    ]
    cases = Vectors(subject.name, names, inputs, subject.evaluate(inputs)[0])
    return Evidence(subject, cases, quantities, tolerances)


def some_of(items: Iterable[object]) -> str:
    names = [str(item) for item in items]
    rest = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" and {rest} more" if rest > 0 else "")
