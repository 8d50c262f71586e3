"""Write assessed rows as they come, as CSV or JSON."""

import json
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any, BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from ..reports.tables import as_json
from ..text import FORMULA_STARTS
from .log import Assessed

# The unit in the column's name, and the decimals kept.
_COLUMNS = {
    "steam_flow": ("_kg_s", 3),
    "water_flow": ("_kg_s", 2),
    "water_inlet": ("_c", 3),
    "water_outlet": ("_c", 3),
    "pressure": ("_kpa", 4),
    "expected_pressure": ("_kpa", 4),
    "excess_pressure": ("_kpa", 4),
    "terminal_difference": ("_k", 3),
    "expected_terminal_difference": ("_k", 3),
    "cleanliness": ("", 4),
}
_FORMULA = "^([" + "".join(f"\\x{ord(start):02x}" for start in FORMULA_STARTS) + "])"


def as_table(block: Assessed, for_spreadsheet: bool) -> Any:
    columns = {"row": block.first_row + np.arange(len(block.times))}
    if block.time_cells is not None:
        columns["time"] = _time_texts(block, for_spreadsheet)
    for name, (unit, decimals) in _COLUMNS.items():
        values = block.values[name].round(decimals) + 0.0  # no negative zero
        columns[name + unit] = pa.array(values, mask=np.isnan(values))
    texts, places = block.flags.texts()
    columns["flag"] = pa.array([text or None for text in texts], pa.string()).take(places)
    return pa.table(columns)


def _time_texts(block: Assessed, for_spreadsheet: bool) -> Any:
    """ISO times; what is not a time stays as it was logged."""
    unread = np.isnat(block.times)
    texts = pc.cast(pa.array(block.times, mask=unread), pa.string())
    if not unread.any():
        return texts
    logged = block.time_cells
    if for_spreadsheet:
        logged = pc.replace_substring_regex(logged, _FORMULA, r"'\1")
    return pc.coalesce(texts, logged)


class CsvRows:
    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream

    def write(self, block: Assessed) -> None:
        table, text = as_table(block, for_spreadsheet=True), pa.BufferOutputStream()
        if block.first_row == 1:
            text.write(",".join(table.column_names).encode() + b"\n")
        pyarrow.csv.write_csv(table, text, pyarrow.csv.WriteOptions(include_header=False))
        self._stream.write(text.getvalue())

    def finish(self, summary: dict[str, Any]) -> None:
        """CSV has no place for the summary."""


class JsonRows:
    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream

    def write(self, block: Assessed) -> None:
        records = as_table(block, for_spreadsheet=False).to_pylist()
        rows = ",\n".join(json.dumps(record, ensure_ascii=False) for record in records)
        self._stream.write((('{"rows": [\n' if block.first_row == 1 else ",\n") + rows).encode())

    def finish(self, summary: dict[str, Any]) -> None:
        self._stream.write(f'\n],\n"summary": {as_json(summary)}}}\n'.encode())


def written(blocks: Iterable[Assessed], rows: CsvRows | JsonRows) -> Iterator[Assessed]:
    """Pass blocks on while a second thread writes them, one behind at most."""
    with ThreadPoolExecutor(1) as writer:
        pending = writer.submit(lambda: None)
        for block in blocks:
            pending.result()
            pending = writer.submit(rows.write, block)
            yield block
        pending.result()
