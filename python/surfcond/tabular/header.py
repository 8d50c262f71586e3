"""Find the encoding, the delimiter and the header line of a CSV file from its first bytes."""

import csv
import unicodedata
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from ..errors import InputError
from ..text import detect_encoding

HEADER_LINES = 100
_SEPARATORS = str.maketrans("_.,", "   ")
_DELIMITERS = ",;\t|"
_CODE_PAGES = ("cp1251", "cp1252", "cp1250", "cp866", "koi8-r")


class Header(NamedTuple):
    encoding: str
    delimiter: str
    last_line: int  # lines to skip, the header's own included
    cells: list[str]


def normalise(name: str) -> str:
    """A column name without its case, and with spaces, points, commas and underscores alike."""
    folded = unicodedata.normalize("NFKC", name).casefold().lstrip("\ufeff#")
    return " ".join(folded.translate(_SEPARATORS).split())


def find_header(start: bytes, is_wanted: Callable[[str], bool], encoding: str | None) -> Header:
    """The first line with the most wanted names; failing any, the one with the most cells."""
    detected = encoding or detect_encoding(start)
    # A code page leaves no mark, so the one that spells the wanted names is taken.
    encodings = _CODE_PAGES if detected == "cp1251" and not encoding else (detected,)

    def merit(header: Header) -> tuple[int, int]:
        wanted = sum(is_wanted(normalise(cell)) for cell in header.cells)
        return wanted, 0 if wanted else len(header.cells)

    candidates = [header for name in encodings for header in _candidates(start, name)]
    if not candidates:
        raise InputError("the file is empty")
    return max(candidates, key=merit)


def _candidates(start: bytes, encoding: str) -> Iterator[Header]:
    try:
        text = start.decode(encoding, errors="replace")
    except (LookupError, UnicodeError):
        raise InputError(f"encoding = {encoding!r}: no such text encoding") from None
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n", HEADER_LINES)[:HEADER_LINES]
    for place, line in enumerate(lines):
        for delimiter in _DELIMITERS * bool(line.strip()):
            # A header cell may go on over a few lines.
            rest = (line + "\n" for line in islice(lines, place, place + 10))
            reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True)
            try:
                cells = [cell.strip() for cell in next(reader)]
            except csv.Error:
                continue
            yield Header(encoding, delimiter, place + reader.line_num, cells)
