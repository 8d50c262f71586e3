"""Find the encoding, the delimiter and the header of a CSV file from its first bytes."""

import csv
import re
from collections.abc import Set
from itertools import islice

from surfcond.errors import InputError

from ..text import detect_encoding
from .header import DEEPEST, LINES_BEFORE, Header, Row, TextTest, find_header, normalise

_DELIMITERS = "\t;|,"  # the comma last, since it may be the decimal mark between the others
_CYRILLIC, _EAST_ASIAN = ("cp1251", "cp866", "koi8-r"), ("gb18030", "cp950", "cp932", "cp949")
_CODE_PAGES = (*_CYRILLIC, "cp1252", "cp1250", "cp1253", "cp1254", "cp1257", "cp850", *_EAST_ASIAN)
_MOST_WORDS = 50  # so many words that are not ASCII are tried as units
_CELL_LINES = 10  # the most lines of one quoted header cell
_LINES = LINES_BEFORE + DEEPEST * _CELL_LINES


def find_dialect(
    start: bytes, wanted: Set[str], is_unit: TextTest, encoding: str | None
) -> tuple[str, Header]:
    """The encoding, and the header by the delimiter that gives the most wanted names."""
    name = encoding or detect_encoding(start)
    if is_guess := name == "cp1251" and not encoding:
        name = _code_page(start, wanted, is_unit)
    lines = _lines(start, name)
    if not any(map(str.strip, lines)):
        raise InputError("the file is empty")
    candidates = []
    for delimiter in [mark for mark in _DELIMITERS if mark in "".join(lines)] or [","]:
        rows = [_row(lines, place, delimiter) for place in range(len(lines))]
        header = find_header(rows, wanted, is_unit, delimiter)
        divided = [len(row.cells) > 1 for row in rows if any(row.cells)]
        candidates.append(((header.count(wanted), 2 * sum(divided) > len(divided)), header))
    _, header = max(candidates, key=lambda candidate: candidate[0])
    if is_guess:
        header.remarks.append(
            f"the file was read as {name}; if that is wrong, set encoding under [log]"
        )
    return name, header


def _code_page(start: bytes, wanted: Set[str], is_unit: TextTest) -> str:
    """A code page leaves no mark, so take the one that spells the wanted names, and then units."""
    words = dict.fromkeys(re.split(rb'[\s,;"()]+', b" ".join(start.splitlines()[:_LINES])))
    foreign = b" ".join(word for word in words if not word.isascii())

    def score(name: str) -> tuple[int, int]:
        text = foreign.decode(name, errors="replace")
        spelt = normalise(text)
        names = sum(word in spelt for word in re.findall(r"[^\0-\x7f]+", " ".join(wanted)))
        return names, sum(is_unit(word.strip("[]")) for word in text.split()[:_MOST_WORDS])

    return max(_CODE_PAGES, key=score)


def _lines(start: bytes, encoding: str) -> list[str]:
    try:
        text = start.decode(encoding, errors="replace")
    except (LookupError, ValueError):
        raise InputError(f"encoding = {encoding!r}: no such text encoding") from None
    return text.replace("\r\n", "\n").replace("\r", "\n").split("\n", _LINES)[:_LINES]


def _row(lines: list[str], place: int, delimiter: str) -> Row:
    rest = (line + "\n" for line in islice(lines, place, place + _CELL_LINES))
    reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True)
    try:
        return Row([cell.strip() for cell in next(reader)], place + reader.line_num)
    except csv.Error:
        return Row([], place + 1)
