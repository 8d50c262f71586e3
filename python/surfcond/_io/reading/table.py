"""The interface that CSV files, sheets and frames share, and the cells that they give."""

from collections.abc import Generator, Sequence
from contextlib import closing
from datetime import datetime, time, timedelta
from typing import NamedTuple

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from surfcond._records import Array

from .header import Header

BLOCK_ROWS = 50000
UNCALCULATED = "formula never calculated"  # the text of a workbook's cell that has one
_HALF_SECOND = timedelta(seconds=0.5)


class Block(NamedTuple):
    columns: list[pa.Array]  # for each chosen column: of text, or `mixed`
    ragged: NDArray[np.bool_]  # rows whose cells do not line up with the header


class Table:
    """A table whose header has been found."""

    header: Header
    sheet = ""  # its name, in a workbook
    other_sheets: Sequence[str] = ()  # the names of the workbook's other sheets, hidden ones too
    is_from_1904 = False  # a workbook's day numbers, which are otherwise counted from 1900
    share_read = 0.0  # of the table, from 0 to 1, by the latest call of `blocks`

    def blocks(self, places: Sequence[int]) -> Generator[Block, None, None]:
        """The rows below the header, without empty ones. Each call starts from the top again."""
        raise NotImplementedError

    def first_rows(self, count: int) -> list[pa.Array]:
        """The cells of every column, for a look at what the columns hold. Empty without rows."""
        with closing(self.blocks(range(len(self.header.cells)))) as blocks:
            block = next(blocks, None)
        return [column[:count] for column in block.columns] if block else []


def mixed(numbers: Array, texts: pa.Array) -> pa.Array:
    """Cells that a source holds as numbers, with NaN elsewhere, beside the other cells' text."""
    return pa.StructArray.from_arrays([pa.array(numbers), texts], ["number", "text"])


def unmixed(column: pa.Array) -> tuple[Array | None, pa.Array]:
    if not pa.types.is_struct(column.type):
        return None, column
    return column.field("number").to_numpy(), column.field("text")


def column_of(cells: Sequence[object]) -> pa.Array:
    """A `mixed` column from Python values."""
    numbers = [cell if type(cell) in (float, int) else np.nan for cell in cells]
    texts = ["" if type(cell) in (float, int) else text_of(cell) for cell in cells]
    return mixed(np.array(numbers, float), pa.array(texts, pa.string()))


def text_of(cell: object) -> str:
    """Times are rounded to the second, since a spreadsheet keeps them as fractions of a day."""
    if isinstance(cell, datetime):
        clock = datetime.combine(cell.date(), cell.time())
        return (min(clock, datetime.max - _HALF_SECOND) + _HALF_SECOND).isoformat(" ", "seconds")
    if isinstance(cell, time):
        cell = timedelta(0, cell.second, cell.microsecond, 0, cell.minute, cell.hour)
    if isinstance(cell, timedelta):
        minutes, seconds = divmod(round(cell.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()
