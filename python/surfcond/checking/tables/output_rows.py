"""Split a port's output into rows of labelled numbers: CSV, other columns, JSON or labelled values.

Every line becomes a row of labels and numbers. A row goes on over further lines until a label comes
again. The lines above that label are headings, and belong to the rows that follow too.
"""

import json
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import dropwhile, takewhile
from typing import Any

from ...decks.printout import NO_RESULT, PRINTED
from ..evidence import HALF
from ..reference.machine_run import MachineRun
from .headings import field_named

Row = dict[str, float]  # a label that a row has twice gets " #2"; NO_RESULT is the marker's label

_NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|(?<!\.)\.\d+)(?:[eEdD][-+]?\d+)?"
# A unit after a number belongs to that number, and not to the next label.
_UNIT = r"[^\s\d=:,;|]*[/°][^\s=:,;|]*(?: \w\))?|[kM]?Pa|m?bar|ata?|deg ?C|[CK]|[mM]\^?[2²]|mm?|M"
# The digits in TK1, m^2, m**2, s-1 and GB(1) are no numbers.
_VALUE = re.compile(
    rf"(?<![\w^])(?<!\w[-.(\[])(?<!\w\*\*)({_NUMBER})(?:[ ,;|\t]*\[?({_UNIT})(?!\w| *[=:]))?"
)
_WHOLE_CELL = re.compile(rf"{_NUMBER}|[-+]?inf(?:inity)?")
_MARKER = re.compile(r"T1B2 ?(?:= ?[\d.]+ ?)?(?:>|\.GT\.) ?45(?:\.0*)?(?!\d)", re.IGNORECASE)
_EMPTY = re.compile(r"(?:\W*(?:nan|null|none|n/?a)\b)+\W*|[,;]+", re.IGNORECASE)
_SECTION = re.compile(r"\W*(section ?[12]|first|second)(?: section)?\s*:\s*(?=\S)", re.IGNORECASE)
_INVISIBLE = re.compile("\ufeff|\x1b\\[[0-9;]*m")  # a byte-order mark, or a terminal's colour
_DECIMAL_COMMA = re.compile(r"(?<![\w.,+-])([-+]?\d+),(\d+(?:[eE][-+]?\d+)?)(?![\d.,])")
_THOUSANDS = re.compile(r"(?<![\w.,+-])([-+]?\d{1,3}),(\d{3}\.\d+)(?!\d|,\S)")
# In the order of preference. The last keeps a unit in brackets with its name.
_DELIMITERS = (r"\t", ";", r"[|│&]", ",", ":", r"\s\s+", r"\s+(?![\s(\[])")
_LONGEST_LINE = 4000  # characters, of a header or of a row with quoted cells


class OutputReader:
    """Reads the outputs of one port. `faults` has what is wrong in the latest one's echo."""

    def __init__(self, first: MachineRun, text: str) -> None:
        self.program, self.count = first.subject.name, len(first.results)
        self.field = cache(self._field)
        self.full_row = Row()  # the latest line that had every result
        self.own_marker = ""
        rows = self.rows(first, text)
        fields = (self.field(label) for row in rows for label in row)
        self.first_fields = list(dict.fromkeys(filter(None, fields)))
        # A port may have its own words for PKDT2's marker: a line that stands as often as that.
        blanks = sum(line.template == NO_RESULT for line in first.lines)
        if self.count - len(rows) > blanks / 2:
            lines = Counter(map(str.strip, text.splitlines()))
            self.own_marker = next((x for x in reversed(lines) if lines[x] == blanks), "")

    def _field(self, label: str) -> str | None:
        """Of a path in JSON, such as results.first.pressure, the longest end that we know."""
        parts = label.partition(" #")[0].split(".")[-4:]
        ends = (field_named(self.program, " ".join(parts[at:])) for at in range(len(parts)))
        return next(filter(None, ends), None)

    def rows(self, run: MachineRun, text: str) -> list[Row]:
        self.cards = [[cell.value for cell in x.cells] for x in run.lines if x.kind == "echo"]
        self.header, self.faults = list[str](), list[str]()
        lines = filter(None, self._lines(text))
        if self.count == 1:
            return [_numbered(item for line in lines for item in line.items())]
        rows, stack = list[Row](), list[Row]()
        for line in lines:
            labels = line.keys() - {NO_RESULT}
            again = [depth for depth, above in enumerate(stack) if labels & above.keys()]
            if again:
                rows.append({label: x for above in stack for label, x in above.items()})
            stack = [*stack[: min(again, default=None)][-100:], line]
        return [*rows, {label: x for above in stack for label, x in above.items()}]

    def _lines(self, text: str) -> Iterator[Row]:
        """JSON wherever a line begins with it, and else each line of text."""
        text = re.sub(r"-?\bnan\b", "NaN", _INVISIBLE.sub("", "\n".join(text.splitlines())))
        decoder, end, above = json.JSONDecoder(parse_int=float), 0, list[str]()
        for match in re.finditer(r"\S.*", text):
            if match.start() >= end and match[0][0] in "[{":
                with suppress(ValueError, RecursionError):
                    document, stop = decoder.raw_decode(text, match.start())
                    yield from self._json_rows(document, "")
                    end = stop
            if match.start() >= end:
                line = text[text.rfind("\n", 0, match.start()) + 1 : match.end()]
                if row := self._text_row(line, above):
                    above = []
                    yield row
                elif row is not None:
                    above.append(line[:_LONGEST_LINE])

    def _json_rows(self, value: Any, path: str) -> list[Row]:
        """A long list holds rows, and a short one cells. A label is the path of keys to a value."""
        if isinstance(value, dict) and len(value) > self.count / 2 > 1:  # keyed by row number
            value = list(value.values())
        if isinstance(value, list):
            is_nested = any(isinstance(item, list | dict) for item in value)
            # No loop has two turns, so a list of two holds the sections.
            if len(value) == 1 or (self.count > 1 and len(value) > (2 if is_nested else 100)):
                return [row for item in value for row in self._json_rows(item, path) if row]
            if all(isinstance(item, str) for item in value) and self._known(value) > 1:
                self.header = value
                return [{}]
            if not is_nested and self._is_echo([_number(item) for item in value]):
                return [{}]
            is_named = len(value) == len(self.header) and not is_nested
            value = dict(zip(self.header if is_named else range(1, 999), value, strict=False))
        if not isinstance(value, dict):
            return [{path: _number(value)} | ({NO_RESULT: 1} if _MARKER.search(str(value)) else {})]
        parts = [self._json_rows(item, f"{path}.{key}".lstrip(".")) for key, item in value.items()]
        # Lists side by side are columns, and a single value belongs to every row.
        most = max(map(len, parts), default=1)
        columns = [part * most if len(part) == 1 else part for part in parts]
        return [
            {
                key: x
                for rows in columns
                if len(rows) > max(at, most / 2)
                for key, x in rows[at].items()
            }
            for at in range(most)
        ]

    def _text_row(self, line: str, above: list[str]) -> Row | None:
        """None for an echo; empty for a line of words. `above` are such lines just before it."""
        line, markers = _MARKER.subn("NaN", line)
        line = _THOUSANDS.sub(r"\1\2", _DECIMAL_COMMA.sub(r"\1.\2", line))
        section = _SECTION.match(line)
        *parts, _ = _VALUE.split(line[section.end() :] if section else line)
        is_blank = _EMPTY.fullmatch(line) or (markers and len(line.split()) < 9)  # else a legend
        if line.strip() == self.own_marker or (is_blank and not parts):
            return dict.fromkeys(self.full_row, math.nan) | {NO_RESULT: 1}
        if not parts:
            return {}
        labels, numbers = list(map(_label, parts[::3])), list(map(_number, parts[1::3]))
        if section or 2 * sum(map(bool, labels)) > len(labels):
            labels = [f"{section[1]}.{label}" for label in labels] if section else labels
            units = (f" {unit}" if unit else "" for unit in parts[2::3])
            row = _numbered(zip(map(str.__add__, labels, units), numbers, strict=True))
        else:
            cells = max(_splits(line), key=_count_numbers, default=parts[1::3])
            cells = cells if 2 * _count_numbers(cells) >= len(numbers) else parts[1::3]
            self.header = self._best_header(above, len(cells)) or self.header
            if len(cells) > len(self.header) and self._is_echo(numbers, line.count(" **")):
                return None
            row = self._by_position(cells)
        if len(numbers) >= len(PRINTED[self.program]):
            self.full_row = row
        return row | ({NO_RESULT: 1} if markers else {})

    def _by_position(self, cells: list[str]) -> Row:
        header = self.header if self.count > 1 or len(cells) >= len(self.header) else []
        labels = [name.strip(" \"'*") for name in header] + [""] * len(cells)
        labels = [name or f"column {at}" for at, name in enumerate(labels, 1)]
        values, filled = list(map(_number, cells)), _filled(self.full_row)
        lacking = len(filled) - _count_numbers(cells)
        if self.count > 1 and lacking > 4 and (len(cells) != len(self.full_row) or lacking < 8):
            # PKDT2 has words for its eight results, and only the first numbers are inputs.
            labels, values = filled, list(takewhile(math.isfinite, dropwhile(math.isnan, values)))
        return _numbered(zip(labels, values, strict=False))

    def _best_header(self, lines: list[str], width: int) -> list[str]:
        """Of the ways to split these lines, one as wide as the row, with the most known names."""
        splits = (cells for line in lines[-5:] for cells in _splits(line.lstrip("# ")))
        usable = [x for x in splits if len(x) >= width and self._known(x) > (len(x) > width)]
        return max(usable, key=lambda x: (len(x) == width, self._known(x)), default=[])

    def _known(self, names: Iterable[str]) -> int:
        return sum(bool(self.field(name)) for name in names)

    def _is_echo(self, numbers: Sequence[float], overflows: int = 0) -> bool:
        """Whether they repeat a card, in any order. A number that is not on it is a fault."""
        for number, card in enumerate(self.cards, 1):
            if len(card) == len(numbers) + overflows:
                others = [x for x in numbers if not any(_is_rounded(x, y) for y in card)]
                if 2 * len(others) < len(numbers):
                    self.faults += [f"the echo of card {number} has a wrong {x:g}" for x in others]
                    return True
        return False


def _is_rounded(found: float, given: float) -> bool:
    decimals = len(f"{found:.6g}".partition(".")[2])
    return abs(found - given) <= HALF * 0.1**decimals + 5e-6 * abs(given)


def _splits(line: str) -> Iterator[list[str]]:
    for delimiter in _DELIMITERS:
        text = line.strip() if delimiter.startswith(r"\s") else line
        outside_quotes = r'(?=[^"]*(?:"[^"]*"[^"]*)*$)' * (
            '"' in line and len(line) < _LONGEST_LINE
        )
        if len(cells := re.split(delimiter + outside_quotes, text)) > 1:
            yield cells


def _filled(row: Row) -> list[str]:
    return [label for label, value in row.items() if not math.isnan(value)]


def _count_numbers(cells: Iterable[str]) -> int:
    return sum(not math.isnan(_number(cell)) for cell in cells)


def _number(cell: object) -> float:
    text = str(cell).strip(" \t\"'()[],;\\").lower()
    return float(text.replace("d", "e")) if _WHOLE_CELL.fullmatch(text) else math.nan


def _label(text: str) -> str:
    """The words just before a number, without those that belong to an earlier label."""
    text = re.split(r"[=:]\s*\S+\s+(?=\S)|[=:{]", re.sub(r"[\s=:.,;|\"'*]+$", "", text[-200:]))[-1]
    return "" if _EMPTY.fullmatch(text) or not re.search(r"\w", text) else re.sub(r"^\W+", "", text)


def _numbered(items: Iterable[tuple[str, float]]) -> Row:
    row, times = Row(), Counter[str]()
    for label, value in items:
        times[label] += 1
        row[label if times[label] == 1 else f"{label} #{times[label]}"] = value
    return row
