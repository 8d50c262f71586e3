"""Read a port's outputs as rows of labelled numbers, with a row for each case."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...decks.printout import NO_RESULT
from ..reference.machine_run import MachineRun
from ..reference.subjects import Columns
from .json_lines import JsonReader
from .text_lines import Line, TextReader

_INVISIBLE = re.compile("\ufeff|\x1b\\[[0-9;]*m")  # a byte-order mark, or a terminal's colour
# Limits that keep a runaway output quick. What they cut off is reported as not compared.
_MOST_COLUMNS, _MOST_ROWS_PER_CASE, _MOST_LINES_IN_ROW = 200, 4, 100


class Output(NamedTuple):
    """What a port printed for one deck. `lines` are all that have numbers, except the echo."""

    lines: list[Line]
    rows: list[list[Line]]
    columns: Columns  # by label, with a value for each row
    headings: dict[str, str]  # the port's own words for a label such as "column 3"
    echo_faults: list[str]


def read_rows(runs: Mapping[str, MachineRun], texts: Mapping[str, str]) -> dict[str, Output]:
    """The first text is read beforehand, since it shows how the port prints PKDT2's empty rows."""
    run, text = runs[next(iter(texts))], next(iter(texts.values()))
    _read(text, first := TextReader(run, {}, ""))

    def lacking(marker: str) -> int:
        return abs(first.cases - len(_read(text, TextReader(run, first.full_row, marker)).rows))

    # The port's own words for T1B2>45 stand about as often as that would, and make up the rows.
    blanks = sum(line.template == NO_RESULT for line in run.lines)
    times = Counter(map(str.strip, text.splitlines()))
    likely = [line for line in reversed(times) if abs(times[line] - blanks) < blanks / 10]
    marker = min(["", *likely[:3]], key=lacking) if likely else ""
    return {x: _read(texts[x], TextReader(runs[x], first.full_row, marker)) for x in texts}


def _read(text: str, reader: TextReader) -> Output:
    lines, cases = list(_lines(text, reader, JsonReader(reader))), reader.cases
    rows = [lines] if cases == 1 else list(islice(_rows(lines), _MOST_ROWS_PER_CASE * cases))
    cells = [{label: x for line in row for label, x in line.cells.items()} for row in rows]
    labels = Counter(label for row in cells for label in row)
    kept = dict(labels.most_common(_MOST_COLUMNS))
    columns = {x: np.array([row.get(x, np.nan) for row in cells]) for x in labels if x in kept}
    return Output(lines, rows, columns, reader.headings, reader.faults)


def _lines(text: str, as_text: TextReader, as_json: JsonReader) -> Iterator[Line]:
    """JSON wherever a line begins with it, and else each line of text."""
    text = re.sub(r"(?i)-?\bnan\b", "NaN", _INVISIBLE.sub("", "\n".join(text.splitlines())))
    decoder, start, end_of_json = json.JSONDecoder(parse_int=float), 0, 0
    for number, whole in enumerate(text.split("\n"), 1):
        if start >= end_of_json and whole.lstrip().startswith(("[", "{")):
            # The other errors come from a document that only resembles that of `surfcond run`.
            with suppress(ValueError, RecursionError, TypeError, AttributeError):
                document, end = decoder.raw_decode(text, start + len(whole) - len(whole.lstrip()))
                yield from as_json.lines(number, document)
                end_of_json = end
        rest = whole[max(end_of_json - start, 0) :].lstrip("," if end_of_json > start else "")
        if rest.strip() and (line := as_text.line(number, rest)):
            yield line
        start += len(whole) + 1


def _rows(lines: Sequence[Line]) -> Iterator[list[Line]]:
    """A row goes on until a label comes again. The lines above that label belong to the next row
    too, so `GB=8825`, `DK=25 TK=7`, `DK=50 TK=9` are two rows that both have GB."""
    row = list[Line]()
    for line in (line for line in lines if line.cells):
        labels = line.cells.keys() - {NO_RESULT}
        again = next((at for at, above in enumerate(row) if labels & above.cells.keys()), None)
        if again is not None:
            yield row
        row = [*row[:again][-_MOST_LINES_IN_ROW:], line]
    yield row
