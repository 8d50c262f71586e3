"""Read lines of text: labelled values such as `TK=30.6`, or cells between delimiters."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import dropwhile, repeat, takewhile
from typing import NamedTuple

from ...decks.printout import NO_RESULT, PRINTED
from ..evidence import HALF
from ..reference.machine_run import MachineRun
from .headings import label_field

NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|(?<!\.)\.\d+)(?:[eEdD][-+]?\d+)?"
MARKER = re.compile(r"T1B2 ?(?:= ?[\d.]+ ?)?(?:>|\.GT\.) ?45(?:\.0*)?(?!\d)", re.IGNORECASE)
_WHOLE_CELL = re.compile(rf"{NUMBER}|[-+]?inf(?:inity)?")
# A unit after a number belongs to that number, and not to the next label.
_UNIT = (
    r"[^\s\d=:,;|]*[/°][^\s=:,;|]*(?: \w\))?|[khM]?Pa|m?bar|at[am]?|psia?|(?:mm|in)Hg|deg ?[CF]"
    r"|[CK]|F(?! *[-\d.])|(?:[mM]|ft|sq ?ft)(?:\^?[2²])?|mm"
)
# The digits in TK1, m^2, m**2, s-1 and GB(1) are no numbers, but TK=NaN and F=**** have a value.
_VALUE = re.compile(
    rf"(?<![\w^])(?<!\w[-.(\[])(?<!\w\*\*)({NUMBER}|(?<=[=:]) *(?:NaN\b|\*{{3,}}))"
    rf"(?:[ ,;|\t]*\[?({_UNIT})(?!\w| *[=:]))?"
)
_STARS = re.compile(r"\*{3,}")  # a number that is too wide for its field
_EMPTY = re.compile(r"(?:\W*(?:nan|null|none|n/?a)\b)+\W*|[,;]+", re.IGNORECASE)
_SECTION = re.compile(r"\W*(section ?[12]|first|second)(?: section)?\s*:\s*(?=\S)", re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"(?<![\w.,+-])([-+]?\d+),(\d+(?:[eE][-+]?\d+)?)(?![\d.,])")
_THOUSANDS = re.compile(r"(?<![\w.,+-])([-+]?\d{1,3}),(\d{3}\.\d+)(?!\d|,\S)")
# In the order of preference. The last keeps a unit in brackets with its name.
_DELIMITERS = (r"\t", ";", r"[|│&]", ",", ":", r"\s\s+", r"\s+(?![\s(\[])")
_LONGEST_LINE = 4000  # characters, of a header or of a row with quoted cells
_HEADER_LINES = 5  # of words above a row, among which its header is sought
_LEGEND_WORDS = 9  # a line of so many words explains the marker, and is no row


class Line(NamedTuple):
    """`TK=30.6 DT=4.9` has the cells {"TK": 30.6, "DT": 4.9}, and `30.6,4.9` has "column 1" and
    "column 2". Where PKDT2 has no result, one cell has the label NO_RESULT."""

    number: int
    text: str
    cells: dict[str, float]


class TextReader:
    """Reads the output for one deck. `full_row` is the latest line that had every result, and
    `own_marker` is the line that this port prints in place of T1B2>45. `faults` are the echo's."""

    def __init__(self, run: MachineRun, full_row: dict[str, float], own_marker: str) -> None:
        self.program, self.cases = run.subject.name, len(run.results)
        self.cards = [[cell.value for cell in x.cells] for x in run.lines if x.kind == "echo"]
        self.full_row, self.own_marker = full_row, own_marker
        self.faults, self.times = list[str](), Counter[str]()
        self.header, self.words_above, self.headings = list[str](), list[str](), dict[str, str]()

    def line(self, number: int, text: str) -> Line | None:
        """None for an echo, and for a line of words."""
        plain, markers = MARKER.subn("none", text)
        plain = _THOUSANDS.sub(r"\1\2", _DECIMAL_COMMA.sub(r"\1.\2", plain))
        section = _SECTION.match(plain)
        *parts, _ = _VALUE.split(plain[section.end() :] if section else plain)
        labels, figures, units = list(map(_label, parts[::3])), parts[1::3], parts[2::3]
        numbers = list(map(number_of, figures))
        is_blank = _EMPTY.fullmatch(plain) or (markers and len(plain.split()) < _LEGEND_WORDS)
        is_spacer = self.cases == 1 and not plain.strip(",;")  # as spreadsheets save an empty row
        if text.strip() == self.own_marker or (is_blank and not figures and not is_spacer):
            cells, markers = self.cells(self.full_row, repeat(math.nan)), self.cases > 1
        elif not figures or _is_numbered_header(plain, figures):
            self.words_above = [*self.words_above, plain[:_LONGEST_LINE]][-_HEADER_LINES:]
            return None
        elif section or 2 * sum(map(bool, labels)) > len(labels):
            prefix, pairs = f"{section[1]}." if section else "", zip(labels, units, strict=True)
            cells = self.cells((f"{prefix}{x} {y or ''}".strip() for x, y in pairs), numbers)
        else:
            texts = max(_splits(plain), key=_count_numbers, default=figures)
            texts = texts if 2 * _count_numbers(texts) >= len(figures) else figures
            self.header = self._known_header(len(texts)) or self.header
            if len(texts) > len(self.header) and self.is_echo(numbers, len(_STARS.findall(plain))):
                return None
            cells = self._by_position(texts)
            self._keep_headings(cells, iter(units))
        if len(figures) >= len(PRINTED[self.program]):
            self.full_row = cells
        self.words_above = []
        return Line(number, text if markers else plain, cells | ({NO_RESULT: 1} if markers else {}))

    def cells(self, labels: Iterable[str], values: Iterable[float]) -> dict[str, float]:
        """TK, DT, TK become TK, DT, "TK #2". For a single case, the lines above count too."""
        times, cells = self.times if self.cases == 1 else Counter[str](), {}
        for label, value in zip(labels, values, strict=False):
            times[label] += 1
            cells[label if times[label] == 1 else f"{label} #{times[label]}"] = value
        return cells

    def is_echo(self, numbers: Sequence[float], overflows: int = 0) -> bool:
        """Whether they repeat a card, in any order. A number that is not on it is a fault."""
        for number, card in enumerate(self.cards, 1):
            if len(card) == len(numbers) + overflows:
                wrong = [x for x in numbers if not any(_is_rounded(x, y) for y in card)]
                if 2 * len(wrong) < len(numbers):
                    self.faults += [f"the echo of card {number} has a wrong {x:g}" for x in wrong]
                    return True
        return False

    def _by_position(self, texts: list[str]) -> dict[str, float]:
        """Under the header `DK,TK`, the line `25,7.1,0.01` has DK, TK and "column 3".
        A name that heads two columns names neither."""
        header = self.header if self.cases > 1 or len(texts) >= len(self.header) else []
        names = [name.strip(" \"'*") if header.count(name) == 1 else "" for name in header]
        labels = [name or f"column {at}" for at, name in enumerate(names + [""] * len(texts), 1)]
        self.header = self.header if self.cases > 1 else []  # one case has one row
        values = list(map(number_of, texts))
        if self.program == "pkdt2":
            # Words in place of its results move the cells, as in `T1B2>45,8825,40,175`, or add
            # numbers, as in `175 inlet above 45`. Then the first numbers are the first inputs.
            filled = [label for label, value in self.full_row.items() if not math.isnan(value)]
            lacking, results = len(filled) - _count_numbers(texts), len(PRINTED["pkdt2"])
            is_in_place = len(texts) == len(self.full_row) and lacking >= results
            if 2 * lacking > results and not is_in_place:
                labels = filled
                values = list(takewhile(math.isfinite, dropwhile(math.isnan, values)))
        return self.cells(labels, values)

    def _known_header(self, width: int) -> list[str]:
        """The split of a line above that has most of our names, if possible as wide as the row."""

        def known(cells: list[str]) -> int:
            return sum(bool(label_field(self.program, cell)) for cell in cells)

        usable = []
        for splits in (list(_splits(line.lstrip("# "))) for line in self.words_above):
            fitting = [x for x in splits if len(x) == width] or splits
            usable += [x for x in fitting if len(x) >= width and known(x) > (len(x) > width)]
        return max(usable, key=lambda x: (len(x) == width, known(x)), default=[])

    def _keep_headings(self, cells: dict[str, float], units: Iterator[str | None]) -> None:
        """The port's own words for its columns: `t,p` above `30.6 K,4.4` gives "t K" and "p"."""
        worded = (line.lstrip("# ") for line in self.words_above if re.search(r"[^\W_]", line))
        splits = (next((x for x in _splits(line) if len(x) == len(cells)), []) for line in worded)
        above = [*filter(None, splits)][-2:]
        for at, (label, value) in enumerate(cells.items()):
            words = [line[at].strip(" \"'*") for line in above] or [label]
            place = label if above and words[0] and above[0].count(above[0][at]) > 1 else ""
            unit = None if math.isnan(value) else next(units, None)
            self.headings.setdefault(label, " ".join(filter(None, [place, *words, unit])))


def _is_numbered_header(line: str, figures: list[str]) -> bool:
    """`TK 1 | DT 1 | TK 2 | DT 2` and `# 1:DK 2:TK 3:PATAC 4:DT` have digits, but no values."""
    counts = line.startswith("#") and figures == [str(n + 1) for n in range(len(figures))]
    has_sections = set(figures) == {"1", "2"} and not re.search("[=:]", line)
    return len(figures) >= 4 and (counts or has_sections)


def _is_rounded(found: float, given: float) -> bool:
    decimals = len(f"{found:.6g}".partition(".")[2])
    return abs(found - given) <= HALF * 0.1**decimals + 5e-6 * abs(given)


def number_of(cell: object) -> float:
    """NaN unless the whole cell is a number, such as `1.5D+02`. Asterisks are infinity."""
    text = _STARS.sub("inf", str(cell).strip(" \t\"'()[],;\\").lower())
    return float(text.replace("d", "e")) if _WHOLE_CELL.fullmatch(text) else math.nan


def _splits(line: str) -> Iterator[list[str]]:
    """The cells of the line, for each delimiter that it has."""
    for delimiter in _DELIMITERS:
        text = line.strip() if delimiter.startswith(r"\s") else line
        has_quotes = '"' in line and len(line) < _LONGEST_LINE
        outside_quotes = r'(?=[^"]*(?:"[^"]*"[^"]*)*$)' if has_quotes else ""
        if len(cells := re.split(delimiter + outside_quotes, text)) > 1:
            yield cells


def _count_numbers(cells: Iterable[str]) -> int:
    return sum(not math.isnan(number_of(cell)) for cell in cells)


def _label(text: str) -> str:
    """The words just before a number: of `mode: fast TK = ` only TK."""
    text = re.split(r"[=:]\s*\S+\s+(?=\S)|[=:{]", re.sub(r"[\s=:.,;|\"'*]+$", "", text[-200:]))[-1]
    return "" if _EMPTY.fullmatch(text) or not re.search(r"\w", text) else re.sub(r"^\W+", "", text)
