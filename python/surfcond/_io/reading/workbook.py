"""A sheet of an .xlsx, .xls or .ods workbook, read by python-calamine."""

from collections.abc import Generator, Iterator, Sequence, Set
from contextlib import contextmanager
from itertools import islice
from typing import TYPE_CHECKING, BinaryIO

import numpy as np

from surfcond.errors import InputError, suggestion

from ..text import ZIP
from .header import DEEPEST, LINES_BEFORE, Row, TextTest, find_header
from .table import BLOCK_ROWS, UNCALCULATED, Block, Table, column_of, text_of
from .workbook_xml import as_shown

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

_XLS_FROM_1904 = bytes.fromhex("22000200 0100 0e000200")  # the record Date1904, and the next's head


class Sheet(Table):
    def __init__(self, cells: "CalamineSheet", wanted: Set[str], is_unit: TextTest) -> None:
        self.sheet, self._cells = cells.name, cells
        self._height, self._width = (last + 1 for last in cells.end or (0, 0))
        top = enumerate(islice(self._rows(), LINES_BEFORE + 2 * DEEPEST), 1)
        rows = [Row([*map(text_of, row)], line) for line, row in top]
        self.header = find_header(rows, wanted, is_unit)
        self.header.origin = f"sheet {self.sheet!r}"

    def blocks(self, places: Sequence[int]) -> Generator[Block, None, None]:
        rows, read = islice(self._rows(), self.header.end, None), self.header.end
        while chunk := list(islice(rows, max(1, 10 * BLOCK_ROWS // self._width))):
            read += len(chunk)
            self.share_read = read / self._height
            if filled := [row for row in chunk if _is_filled(row, places)]:
                columns = [column_of([row[place] for row in filled]) for place in places]
                yield Block(columns, np.zeros(len(filled), bool))

    def _rows(self) -> Iterator[Sequence[object]]:
        # The rows begin with the sheet's first, but their cells with the first filled column.
        rows, margin = self._cells.iter_rows(), [""] * (self._width - self._cells.width)
        for _ in range(self._height):
            try:
                with _reading():
                    row = margin + next(rows)
            except InputError:  # a time too large to show fails its whole row
                row = ["#####"] * self._width
            yield row


def open_sheet(
    stream: BinaryIO, wanted: Set[str], is_unit: TextTest, choice: str | int | None
) -> Sheet:
    """The chosen sheet, or else the visible one whose header has the most wanted names."""
    try:
        from python_calamine import CalamineWorkbook, SheetVisibleEnum
    except ModuleNotFoundError:
        raise InputError(
            "a workbook needs python-calamine: run `pip install python-calamine`, or install "
            "surfcond with its extra, `pip install '.[excel]'`; or save the sheet as CSV"
        ) from None
    start = stream.read(1 << 16)
    stream.seek(0)
    is_from_1904 = _XLS_FROM_1904 in start
    if start.startswith(ZIP):  # an .xls is not packed, and has at most 65536 rows of 256
        stream, is_from_1904 = as_shown(stream, is_unit)
    with _reading():
        book = CalamineWorkbook.from_filelike(stream)
    hidden = [one.name for one in book.sheets_metadata if one.visible != SheetVisibleEnum.Visible]
    best: list[Sheet] = []
    most = 0
    for name in _chosen(book.sheet_names, hidden, choice):
        with _reading():
            cells = book.get_sheet_by_name(name)
        if cells.start is not None:
            sheet = Sheet(cells, wanted, is_unit)
            if (count := sheet.header.count(wanted)) > most:
                best, most = [], count
            if count == most:
                best.append(sheet)
    if not best:
        which = "every visible sheet of the workbook" if choice is None else f"sheet {choice!r}"
        raise InputError(f"{which} is empty")
    if len(best) > 1:
        listed = ", ".join(repr(one.sheet) for one in best[:12])
        raise InputError(
            f"the sheets {listed} fit the columns equally well; keep only one of them, or for a "
            "log name one as sheet under [log]"
        )
    if hidden and choice is None:
        best[0].header.remarks.append(
            f"the sheet {hidden[0]!r} is hidden; to read it, name it as sheet under [log]"
        )
    best[0].is_from_1904 = is_from_1904
    best[0].other_sheets = [name for name in book.sheet_names if name != best[0].sheet]
    return best[0]


def _is_filled(row: Sequence[object], places: Sequence[int]) -> bool:
    """A form may have formulas ready in rows that are yet to be filled in."""
    has_values = row.count("") + row.count(UNCALCULATED) < len(row)
    return has_values or any(row[place] for place in places)


def _chosen(names: list[str], hidden: list[str], choice: str | int | None) -> list[str]:
    if choice is None:
        return [name for name in names if name not in hidden]
    if isinstance(choice, int):
        if choice > len(names):
            raise InputError(f"log.sheet = {choice}: the workbook has {len(names)} sheet(s)")
        if (name := names[choice - 1]) in hidden:
            raise InputError(f"log.sheet = {choice}: {name!r} is hidden; to read it, give its name")
        return [name]
    for name in names:
        if name.strip().casefold() == choice.strip().casefold():
            return [name]
    raise InputError(f"log.sheet: there is no sheet {choice!r}; {suggestion(choice, names)}")


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in the reader's Rust is not an Exception
        raise InputError(
            f"the file cannot be opened as an .xlsx, .xls or .ods workbook: {error}"
        ) from None
