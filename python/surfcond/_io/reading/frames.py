"""A pandas, polars or Arrow table, or a mapping of columns. Neither library is imported."""

from collections.abc import Generator, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from surfcond._labels import same_labels
from surfcond.errors import InputError

from .header import Header
from .table import BLOCK_ROWS, Block, Table, column_of, mixed


class Frame(Table):
    def __init__(self, frame: object) -> None:
        labels, self._columns = _labelled_columns(frame)
        lengths = {len(column) for column in self._columns}
        if len(lengths) != 1:
            raise InputError("log: must have columns, all of one length")
        self._length = lengths.pop()
        levels = [label if isinstance(label, tuple) else (label,) for label in labels]
        depth = max(map(len, levels))
        self.header = Header([[_level(label, level) for label in levels] for level in range(depth)])
        self.header.origin = "the table"

    def blocks(self, places: Sequence[int]) -> Generator[Block, None, None]:
        for start in range(0, self._length, BLOCK_ROWS):
            rows = slice(start, min(start + BLOCK_ROWS, self._length))
            self.share_read = rows.stop / self._length
            columns = [self._cells(place, rows) for place in places]
            yield Block(columns, np.zeros(rows.stop - start, bool))

    def first_rows(self, count: int) -> list[pa.Array]:
        rows = slice(0, min(count, self._length))
        columns = [pa.repeat("", rows.stop)] * len(self._columns)
        for place in range(len(columns)):
            with suppress(InputError):  # a column that cannot be read may well be unused
                columns[place] = self._cells(place, rows)
        return columns

    def _cells(self, place: int, rows: slice) -> pa.Array:
        column = self._columns[place]
        part = getattr(column, "iloc", column)[rows]
        dtype = getattr(part, "dtype", "object")
        units = [getattr(one, name, None) for one in (part, dtype) for name in ("unit", "units")]
        if not all(isinstance(unit, str | None) for unit in units):  # a time's "ns" is a text
            raise InputError(
                f"column {self.header.cells[place]!r} carries a unit; pass plain numbers, and "
                "give the unit under [log.columns]"
            )
        part = np.asarray(part) if hasattr(type(part), "dims") else part  # xarray
        with suppress(pa.ArrowException, TypeError, OverflowError):
            if isinstance(part, pa.Array | pa.ChunkedArray):
                return _from_arrow(part)
            if str(dtype).lower() not in ("object", "category"):  # PyArrow 17 drops their zone
                return _from_arrow(part.to_arrow() if hasattr(part, "to_arrow") else pa.array(part))
            # Arrow would force objects of several kinds or zones into one, as times into dates.
            objects = list(part)
            if len({(type(cell), getattr(cell, "tzinfo", None)) for cell in objects}) == 1:
                return _from_arrow(pa.array(objects, from_pandas=True))
        return column_of([_plain(cell) for cell in part])


def _labelled_columns(frame: Any) -> tuple[list[object], list[Any]]:
    if hasattr(frame, "collect_schema"):  # polars
        frame = frame.lazy().collect().to_dict()
    if isinstance(frame, Mapping) and all(map(_is_column, frame.values())):
        same_labels({f"column {label!r}": column for label, column in frame.items()})
        return list(frame), list(frame.values())
    if hasattr(frame, "iloc") and hasattr(frame, "columns"):
        labels, columns = list(frame.columns), [column for _, column in frame.items()]
        # The index comes last, so that the columns keep their numbers.
        for level, name in enumerate(frame.index.names):
            if name not in labels:
                labels.append("index" if name is None else name)
                columns.append(frame.index.get_level_values(level).to_series())
        return labels, columns
    try:
        table = pa.table(frame)
    except (pa.ArrowException, TypeError, ValueError):
        raise InputError(
            f"log: must be a path, or a pandas, polars or Arrow table, not {type(frame).__name__}"
        ) from None
    if any(b"pandas.period" in (field.metadata or {}).values() for field in table.schema):
        return _labelled_columns(table.to_pandas())  # without pandas, they are bare numbers
    return table.column_names, table.columns


def _is_column(values: Any) -> bool:
    """By its own shape if it has one, since NumPy cannot convert every dtype of polars."""
    return len(values.shape if hasattr(values, "shape") else np.shape(values)) == 1


def _level(label: tuple[object, ...], level: int) -> str:
    text = str(label[level]).strip() if level < len(label) else ""
    return "" if text.startswith("Unnamed: ") else text  # what pandas calls a blank cell


def _from_arrow(cells: pa.Array | pa.ChunkedArray) -> pa.Array:
    if isinstance(cells, pa.ChunkedArray):
        cells = cells.combine_chunks()
    if pa.types.is_dictionary(cells.type):
        cells = cells.dictionary_decode()
    if getattr(cells.type, "extension_name", "") == "pandas.period":
        cells = pa.array(cells.to_pandas().dt.start_time)
    kind = cells.type
    if pa.types.is_duration(kind):
        return column_of([_plain(cell) for cell in cells])
    if pa.types.is_integer(kind) or pa.types.is_floating(kind) or pa.types.is_decimal(kind):
        # Converted through text, a 5.6 in single precision stays exactly 5.6.
        exact = cells if kind in (pa.float64(), pa.int64()) else pc.cast(cells, pa.string())
        return mixed(np.array(pc.cast(exact, pa.float64(), safe=False)), pa.repeat("", len(cells)))
    if pa.types.is_timestamp(kind):
        # Times that were made from a spreadsheet's day numbers fall just short of the second.
        rounded = pc.round_temporal(pc.local_timestamp(cells), unit="second")
        cells = pc.cast(rounded, pa.timestamp("s"), safe=False)
    return pc.utf8_trim_whitespace(pc.fill_null(pc.cast(cells, pa.string()), ""))


def _plain(cell: object) -> object:
    """As one of Python's own numbers, times or texts."""
    if type(cell) in (float, int, str):
        return cell
    if isinstance(cell, pa.Scalar):
        cell = cell.as_py()
    elif isinstance(cell, np.datetime64 | np.timedelta64):
        cell = cell.astype(f"{cell.dtype.kind}8[us]").item()
    elif isinstance(cell, np.integer | np.floating | Decimal):
        cell = float(str(cell))
    elif hasattr(cell, "start_time"):  # a period
        cell = cell.start_time
    return "" if cell is None or type(cell).__name__ in ("NAType", "NaTType") else cell
