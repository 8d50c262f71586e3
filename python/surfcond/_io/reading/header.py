"""The header of a table: which rows it takes, and the names by which each column is known."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence, Set
from itertools import combinations
from typing import NamedTuple

from surfcond.errors import InputError, suggestion

LINES_BEFORE = 100  # the most lines above a header
DEEPEST = 5  # the most rows of one header
_SEPARATORS = str.maketrans("_.,", "   ")
_PUNCTUATION = str.maketrans("（）［］【】〔〕{}，：／", "()[][][][],:/")
# A number or a date; but a single digit may name a half, and 10MAG01 is an instrument's tag.
_VALUE = re.compile(r"(?![1-9]$)[-+−]?(?:[.,]\d|\d+(?:$|[-.,:/ ]|[eE][-+]?\d+(?:$| )))")
_CUT = re.compile(r"[\s,_/:]+|(?<=[^\s,_/:])(?=[(\[])")
_IN_BRACKETS = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_LONGEST_TAIL = 8  # words
_LONGEST_NAME = 200

TextTest = Callable[[str], bool]


class Row(NamedTuple):
    cells: Sequence[str]
    end: int  # the line that follows it


def never(text: str) -> bool:
    return False


def normalise(name: str) -> str:
    """A column name without its case, and with spaces, points, commas and underscores alike."""
    folded = unicodedata.normalize("NFKC", name).translate(_PUNCTUATION).casefold()
    return " ".join(folded.lstrip("\ufeff#").translate(_SEPARATORS).split())


def spelling(cell: str) -> str:
    """A header cell without its punctuation, so that "P, kPa" equals "p (kPa)"."""
    return re.sub(r"[\s()\[\]\"]", "", normalise(cell))


def bare_names(cell: str, is_unit: TextTest) -> set[str]:
    """A header cell as a normalised name, with and without the unit at its end."""
    names = (name for name, rest in _endings(cell) if is_unit(_unbracketed(rest)))
    return {*map(normalise, [cell, *names])} - {""}


class Header:
    """A column's name is any one of its header cells, or several joined from the top down."""

    def __init__(self, rows: Sequence[Sequence[str]], end: int = 0) -> None:
        self.origin = "the file"
        self.remarks: list[str] = []  # why a name may be missing
        self.end = end  # lines to skip, the header's own included
        self.delimiter = ""  # of a CSV file
        self.parts = _parts(rows)
        self.cells = [" ".join(parts) for parts in self.parts]

    def count(self, wanted: Set[str]) -> int:
        """How many of the wanted names it has, with or without a unit behind them."""
        return len({name for parts in self.parts for name, _ in _names(parts) if name in wanted})

    def places_of(self, name: str, is_unit: TextTest) -> list[int]:
        """The columns of this name or, if there are none, those with the name and then a unit."""
        key, exact, followed = normalise(name), set(), set()
        for place, parts in enumerate(self.parts):
            for own, rest in _names(parts):
                if own == key and not rest:
                    exact.add(place)
                elif own == key and is_unit(_unbracketed(rest)):
                    followed.add(place)
        return sorted(exact or followed)

    def place_of(self, name: str | int, is_unit: TextTest = never) -> int:
        """A column's index from 0, given its name or its number from 1."""
        if isinstance(name, int):
            if not 1 <= name <= len(self.cells):
                raise InputError(f"there is no column {name}: the table has {len(self.cells)}")
            return name - 1
        places = self.places_of(name, is_unit)
        if len(places) > 1:
            found = " and ".join(f"{at + 1} ({self.cells[at][:40]!r})" for at in places[:5])
            raise InputError(
                f"the header has more than one column {name!r}: numbers {found}; give the "
                "column's number instead of its name"
            )
        if not places:
            shown = [cell[:40] for cell in self.cells if cell and cell.isprintable()]
            choices = [suggestion(name, shown[:300])] if shown else []
            missing = f"{self.origin} has no column {name!r}"
            raise InputError("; ".join([missing, *choices, *self.remarks]))
        return places[0]

    def possible_units(self, place: int) -> Iterator[tuple[str, str]]:
        """What may be a column's unit, and what sets it apart: "brackets", "comma", "row" or ""."""
        for depth, part in reversed(list(enumerate(self.parts[place]))):
            if depth:
                yield _unbracketed(part), "row"
            for name, unit in _endings(part):
                is_apart = part[len(name) :].lstrip()[0] in ",(["
                yield _unbracketed(unit), "comma" if is_apart else ""
            for unit in _IN_BRACKETS.findall(part):
                yield unit.strip(), "brackets"


def find_header(
    rows: Sequence[Row], wanted: Set[str], is_unit: TextTest, delimiter: str = ""
) -> Header:
    """The first rows with the most wanted names or, without any, those above the first values.

    `rows` has the row that begins on each line.
    """
    header = _by_names(rows, wanted, is_unit) or _above_the_values(rows)
    header.delimiter = delimiter
    return header


def _by_names(rows: Sequence[Row], wanted: Set[str], is_unit: TextTest) -> Header | None:
    def header_of(span: Sequence[Row]) -> Header:
        return Header([row.cells for row in span], span[-1].end)

    starts = [row for row in rows[: LINES_BEFORE + DEEPEST] if _may_name(row.cells, wanted)]
    spans = [span for row in starts for span in _spans(rows, row)]
    scores = [(header_of(span).count(wanted), -len(span)) for span in spans]
    if not spans or not max(scores)[0]:
        return None
    span = spans[scores.index(max(scores))]
    if span[0] not in rows[: LINES_BEFORE + 1]:
        return _above_the_values(rows[:LINES_BEFORE])
    below = _rows_of_text(rows, span[-1].end)[: DEEPEST - len(span)]
    belonging = [
        depth
        for depth, row in enumerate(below, 1)
        if _continues(header_of(span), row.cells, is_unit)
    ]
    return header_of([*span, *below[: max(belonging, default=0)]])


def _may_name(cells: Sequence[str], wanted: Set[str]) -> bool:
    """A row of mostly values is worth a closer look only if a wanted name is among them."""
    if not _has_values(cells, at_least=(len(cells) + 1) // 2):
        return any(cells)
    return any(normalise(cell[:_LONGEST_NAME]) in wanted for cell in cells)


def _spans(rows: Sequence[Row], first: Row) -> Iterator[list[Row]]:
    below = [] if _has_values(first.cells) else _rows_of_text(rows, first.end)
    for depth in range(min(len(below) + 1, DEEPEST)):
        yield [first, *below[:depth]]


def _rows_of_text(rows: Sequence[Row], line: int) -> list[Row]:
    """From a line down to the first row with values, empty rows aside."""
    found: list[Row] = []
    while line < len(rows) and len(found) < DEEPEST and not _has_values(rows[line].cells):
        if any(rows[line].cells):
            found.append(rows[line])
        line = rows[line].end
    return found


def _above_the_values(rows: Sequence[Row]) -> Header:
    """Where no name helps: the rows, if any, that are as wide as the first values below them."""
    rows = rows[: LINES_BEFORE + DEEPEST + 1]
    valued = (at for at, row in enumerate(rows) if _has_values(row.cells, at_least=2))
    first = next(valued, min(1, len(rows) - 1))
    width = len(rows[first].cells)
    above = [row.cells for row in rows[:first] if len(row.cells) >= width and any(row.cells[1:])]
    return Header(above[-DEEPEST:] or [[""] * width], first)


def _has_values(cells: Sequence[str], at_least: int = 1) -> bool:
    return sum(map(bool, map(_VALUE.match, cells))) >= at_least and not _is_numbering(cells)


def _is_numbering(cells: Sequence[str]) -> bool:
    """Printed forms number their columns under the header."""
    filled = [cell for cell in cells if cell]
    return len(filled) > 2 and all(cell == str(number) for number, cell in enumerate(filled, 1))


def _continues(header: Header, cells: Sequence[str], is_unit: TextTest) -> bool:
    """Whether a row without values is more of the header, rather than a row of bad readings."""
    names = [cell for cell in header.cells if cell]
    return (
        _is_numbering(cells)
        or len(set(names)) < len(names)
        or any(cell and not above for cell, above in zip(cells, header.cells, strict=False))
        or any(is_unit(_unbracketed(cell)) for cell in cells if cell)
    )


def _parts(rows: Sequence[Sequence[str]]) -> list[list[str]]:
    """Each column's cells from the top down. A merged cell stands in its first column only."""
    width = max(map(len, rows))
    rows = [row for row in rows if not _is_numbering(row)] or rows
    columns = []
    left = [""] * len(rows)
    for place in range(width):
        own = [row[place] if place < len(row) else "" for row in rows]
        top = next((depth for depth, cell in enumerate(own) if cell), 0)
        left = left[:top] + own[top:]
        columns.append([cell.translate(_PUNCTUATION) for cell in left if cell])
    return columns


def _names(parts: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Each name of a column, normalised, with the rest that may be its unit."""
    for count in range(1, len(parts) + 1):
        for text in map(" ".join, combinations(parts, count)):
            yield from ((normalise(name), rest) for name, rest in [(text, ""), *_endings(text)])


def _endings(text: str) -> Iterator[tuple[str, str]]:
    """The ways to cut a text into a name and what may be its unit, the longest unit first."""
    if len(text) <= _LONGEST_NAME:
        for cut in list(_CUT.finditer(text))[-_LONGEST_TAIL:]:
            yield text[: cut.start()], text[cut.end() :]


def _unbracketed(text: str) -> str:
    """Without the brackets at its start, so that [kPa] [g] is kPa (g)."""
    rounded = text.replace("[", "(").replace("]", ")")
    return re.sub(r"^\(((?:[^()]|\([^()]*\))*)\)", r"\1", rounded).strip()
