"""Numbers from text cells, with either decimal mark and with or without digit groups."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray
from pyarrow.compute import match_substring_regex as matches

from surfcond._records import Array, Mask
from surfcond.errors import InputError

from .arrow_bytes import may_have_letters, packed, unpacked
from .table import UNCALCULATED, unmixed

_NUMBER = r"^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$"
_SPACES = "[ '\u00a0\u202f\u2009\u2019]"
_OTHER = {".": ",", ",": "."}
_POINT_FOR_COMMA = bytes.maketrans(b",.", b"._")  # a point then groups thousands, and must fail
_SAMPLE = 500
_UNIT = r"[\pL°%][^;]*"
_WITH_UNIT = (
    rf"^(?P<number>[+\-−]?[\d.,](?:[\d.,]|{_SPACES}|[eE][+-]?\d)*){_SPACES}*(?P<unit>{_UNIT})$"
)
_END = rf"({_SPACES}*{_UNIT})?$"
_MOST_UNITS = 10  # in one block of a column; any more are remarks rather than units

ByUnit = dict[str, tuple[NDArray[np.intp], Array]]  # the rows and the numbers of each


class Numbers(NamedTuple):
    values: Array  # NaN where the cell holds no finite number
    blank: Mask
    with_unit: ByUnit  # cells such as "3.2 kPa", which are NaN in `values`
    uncalculated: Mask


class NumberReader:
    """Reads the numeric columns of one file, and remembers which decimal mark it has seen.

    Only a cell such as 8,825 is in doubt. It takes the decimal mark of its own column or, if that
    shows none, of the other columns.
    """

    def __init__(self, names: Sequence[str], delimiter: str, decimal: str | None, remedy: str):
        self._names, self._delimiter, self._remedy = names, delimiter, remedy
        self._stated = decimal
        self._seen: list[set[str]] = [set() for _ in names]

    def read(
        self, columns: Sequence[pa.Array], rows: NDArray[np.intp] | None = None
    ) -> list[Numbers]:
        """With `rows`, only those are read, but all cells may show the decimal mark."""
        if not self._stated:
            for seen, (_, texts) in zip(self._seen, map(unmixed, columns), strict=True):
                seen |= _new_marks(texts[:_SAMPLE], seen)
                if not seen:
                    seen |= _new_marks(texts, seen)
        chosen = columns if rows is None else [column.take(rows) for column in columns]
        return [self._read(place, *unmixed(column)) for place, column in enumerate(chosen)]

    def _read(self, place: int, numbers: Array | None, texts: pa.Array) -> Numbers:
        blank = pc.binary_length(texts).to_numpy() == 0
        mark = self._mark(place, texts)
        values = _plain(texts, mark) if numbers is None else numbers.copy()
        blank &= np.isnan(values)
        with_unit, uncalculated = {}, np.zeros(len(texts), bool)
        if (odd := np.flatnonzero(np.isnan(values) & ~blank)).size:
            values[odd] = _spelled_out(texts.take(odd), mark)
            odd = odd[np.isnan(values[odd])]
            with_unit = _by_unit(texts.take(odd), odd, mark)
            uncalculated[odd] = pc.equal(texts.take(odd), UNCALCULATED)
        values[np.isinf(values)] = np.nan
        return Numbers(values, blank, with_unit, uncalculated)

    def _mark(self, place: int, column: pa.Array) -> str:
        if self._stated:
            return self._stated
        marks = self._seen[place] or set().union(*self._seen)
        if len(marks) == 1:
            return next(iter(marks))
        # Without a sign either way, a point between commas is a decimal point.
        doubtful = "[,]" if not marks and self._delimiter == "," else "[.,]"
        cells = column.filter(matches(column, rf"^[+-]?[1-9]\d{{0,2}}{doubtful}\d{{3}}{_END}"))
        if len(cells):
            raise InputError(
                f"{cells[0].as_py()!r} in column {self._names[place]!r} is ambiguous: its mark may "
                f"be a decimal or a thousands separator; {self._remedy}"
            )
        return "."


def _decimal_pattern(mark: str) -> str:
    """Cells in which the mark can only be a decimal one."""
    m, other = f"[{mark}]", f"[{_OTHER[mark]}]"
    return (
        rf"^[+-]?(\d*{m}(\d{{1,2}}|\d{{4,}})|(0?|\d{{4,}}){m}\d{{3}}|\d+{m}\d+[eE][+-]?\d+"
        rf"|\d{{1,3}}(({other}|{_SPACES})\d{{3}})+{m}\d+)([eE][+-]?\d+)?{_END}"
    )


def _new_marks(column: pa.Array, seen: set[str]) -> set[str]:
    """The marks, other than those `seen`, that are surely a decimal mark in some cell."""
    data = unpacked(column)[1].tobytes()
    present = [mark for mark in _OTHER if mark not in seen and mark.encode() in data]
    return {mark for mark in present if pc.any(matches(column, _decimal_pattern(mark))).as_py()}


def _plain(column: pa.Array, mark: str) -> Array:
    bounds, data = unpacked(column)
    if mark == ",":
        column = packed(bounds, data.tobytes().translate(_POINT_FOR_COMMA))
    # One cell that is not a number makes the quick cast fail, so suspect cells are set aside.
    doubtful = may_have_letters(column) | (np.diff(bounds) == 0)
    values = np.full(len(column), np.nan)
    try:
        values[~doubtful] = pc.cast(column.filter(~doubtful), pa.float64())
    except pa.ArrowInvalid:
        doubtful[:] = True
    if doubtful.any():
        cells = column.filter(doubtful)
        values[doubtful] = pc.cast(pc.if_else(matches(cells, _NUMBER), cells, "nan"), pa.float64())
    return values


def _spelled_out(cells: pa.Array, mark: str) -> Array:
    """Digit groups, a typographic minus, Fortran's D exponent, or the file's other decimal mark."""
    cells = pc.replace_substring(cells, "\u2212", "-")
    cells = pc.replace_substring_regex(cells, r"(\d)[dD]([+-]?\d+)$", r"\1e\2")
    separator = f"([{_OTHER[mark]}]|{_SPACES})"
    grouped = matches(cells, rf"^[+-]?[1-9]\d{{0,2}}({separator}\d{{3}})+([{mark}]\d*)?$")
    cells = pc.if_else(grouped, pc.replace_substring_regex(cells, separator, ""), cells)
    values = _plain(cells, mark)
    return np.where(np.isnan(values), _plain(cells, _OTHER[mark]), values)


def _by_unit(cells: pa.Array, rows: NDArray[np.intp], mark: str) -> ByUnit:
    found = pc.extract_regex(cells, _WITH_UNIT)
    rows, found = rows[np.array(pc.is_valid(found), bool)], found.drop_null()
    numbers = _spelled_out(pc.utf8_rtrim_whitespace(found.field("number")), mark)
    units = pc.dictionary_encode(found.field("unit"))
    places = units.indices.to_numpy()
    return {
        units.dictionary[place].as_py(): (rows[places == place], numbers[places == place])
        for place in np.argsort(-np.bincount(places))[:_MOST_UNITS]
    }
