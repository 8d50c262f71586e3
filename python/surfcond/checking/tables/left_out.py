"""The last test of a port's table: what it printed and we did not compare, whatever the reason."""

import math
import re
from collections.abc import Mapping

from ...decks.printout import NO_RESULT
from ..reference.machine_run import MachineRun
from .headings import shown
from .output_rows import Output
from .rows import Places
from .text_lines import NUMBER, Line

_FIGURE = re.compile(rf"(?i){NUMBER}|-?\b(?:nan|inf\w*|null|none)\b|\*{{3,}}|(?<!\w)[-–—](?!\w)")
_FEWEST_RESULTS = 3  # that make a line a row, whatever its shape


class LeftOut:
    """The `headings` of other columns, the `skipped` lines by shape, and the `extra` rows.
    `lines` are those in which the cases end."""

    def __init__(self, fields: Mapping[str, str]) -> None:
        self.fields, self.extra, self.lines = {**fields, NO_RESULT: ""}, list[str](), list[int]()
        self.headings, self.skipped = dict[str, str](), dict[str, list[str]]()

    def add(self, deck: str, run: MachineRun, output: Output, places: Places) -> None:
        """A line that is not compared is an extra row if it has the shape of a line of results."""
        cases = [row for row, place in zip(output.rows, places, strict=True) if place >= 0]
        self.lines += [row[-1].number if row else 0 for row in cases]
        compared = {id(x): x for row in cases for x in row if self.fields.keys() & x.cells}
        for label, value in (cell for line in compared.values() for cell in line.cells.items()):
            if label not in self.fields and not math.isnan(value):
                self.headings.setdefault(label, output.headings.get(label, label))
        results = {label for label, field in self.fields.items() if field not in run.inputs}
        shapes = {_shape(line) for line in compared.values() if results & line.cells.keys()}
        others = [line for line in output.lines if id(line) not in compared]
        alike = {id(line): line for line in others if _shape(line) in shapes - {"#"}}
        if len(run.results) == 1:  # it takes all lines of results to make a row, and no echo does
            inputs = {float(column[0]) for column in run.inputs.values()}
            again = {_shape(x) for x in alike.values() if set(x.cells.values()) - inputs}
            alike = alike if again == shapes else {}
        for line in others:
            words = f"{shown(line.text.strip())!r} in line {line.number} of {deck}"
            figures = sum(math.isfinite(line.cells.get(label, math.nan)) for label in results)
            if id(line) in alike or figures >= _FEWEST_RESULTS:
                self.extra.append(words)
            else:
                self.skipped.setdefault(_shape(line), []).append(words)


def _shape(line: Line) -> str:
    """`DK= 25  TK=NaN` has the shape "DK=# TK=#". Both `0,25,-nan` and `0,25,` have ",,"."""
    text = re.sub(r" +", " ", _FIGURE.sub("#", line.text)).strip(" ")
    return re.sub(r"[# ]*([,;|\t])[# ]*", r"\1", re.sub(r"([=:]) ", r"\1", text))
