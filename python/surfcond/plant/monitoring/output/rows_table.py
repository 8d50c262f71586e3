"""A monitored log's rows as a table, and written as they come: CSV, JSON or a workbook."""

import json
import math
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from typing import Any, BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from surfcond._io.text import FORMULA_STARTS
from surfcond._io.writing.text_tables import as_json
from surfcond._io.writing.xlsx import open_workbook
from surfcond.plant.units.systems import shown_unit

from ..ahead import one_ahead
from ..results import Rows, Summary
from .summary_text import summary_cells, summary_document

FORMATS = ("csv", "json", "xlsx")
# The library's unit, and the decimals kept in it.
_QUANTITIES = {
    "steam_flow": ("kg/s", 3),
    "water_flow": ("kg/s", 2),
    "water_inlet": ("°C", 3),
    "water_outlet": ("°C", 3),
    "pressure": ("kPa", 4),
    "expected_pressure": ("kPa", 4),
    "excess_pressure": ("kPa", 4),
    "terminal_difference": ("K", 3),
    "expected_terminal_difference": ("K", 3),
    "cleanliness": ("", 4),
}
_OPTIONAL = {"load": ("MW", 3), "lost_power": ("kW", 1), "lost_energy": ("MWh", 7)}
_OF_A_SECTION = [name for name in _QUANTITIES if name not in ("water_flow", "water_inlet")]
_FORMULA = "^([" + "".join(f"\\x{ord(start):02x}" for start in FORMULA_STARTS) + "])"


def as_table(block: Rows, units: str) -> Any:
    """`time` is a timestamp, and null where the log's cell is no time."""
    columns = {"row": block.first + np.arange(len(block.times))}
    if block.time_cells is not None:
        columns["time"] = pa.array(block.times, mask=np.isnat(block.times))

    def add(name: str, values: Any, prefix: str = "") -> None:
        unit, decimals = (_QUANTITIES | _OPTIONAL)[name]
        shown = shown_unit(units, unit, name)
        if shown.label == "gpm":
            values = values / block.specific_gravity
        decimals -= round(math.log10(shown.scale))
        values = np.round(shown.convert(values), max(decimals, 0)) + 0.0  # no negative zero
        columns[f"{prefix}{name}_{shown.suffix}".rstrip("_")] = pa.array(
            values, mask=np.isnan(values)
        )

    for name in _QUANTITIES:
        add(name, block.values[name])
    texts = pa.array([text or None for text in block.flag_texts], pa.string())
    columns["flag"] = texts.take(block.flag_places)
    columns["evaluated"] = pa.array(block.evaluated)
    for name in _OPTIONAL:
        if name in block.values:
            add(name, block.values[name])
    for number, section in enumerate(block.sections, 1):
        for name in _OF_A_SECTION:
            add(name, section[name], f"section_{number}_")
    return pa.table(columns)


def write_rows(
    stream: BinaryIO, style: str, blocks: Iterable[Rows], summary: Callable[[], Summary], units: str
) -> None:
    """`summary` is called once the blocks have ended. CSV has no place for it."""
    if style == "csv":
        for block in one_ahead(iter(blocks)):
            stream.write(_csv(block, units))
    elif style == "json":
        for block in blocks:
            records = _with_time_texts(block, units, for_spreadsheet=False).to_pylist()
            rows = ",\n".join(json.dumps(record, ensure_ascii=False) for record in records)
            stream.write((('{"rows": [\n' if block.first == 1 else ",\n") + rows).encode())
        document = as_json(summary_document(summary(), units))
        stream.write(f'\n],\n"summary": {document}}}\n'.encode())
    else:
        with open_workbook(stream) as book:
            for block in blocks:
                table = as_table(block, units)
                if block.first == 1:
                    sheet = book.sheet("Rows", table.column_names, widths=(8, 19))
                sheet.append(_cells(block, table))
            book.table("Summary", summary_cells(summary(), units))


def _csv(block: Rows, units: str) -> Any:
    table, text = _with_time_texts(block, units, for_spreadsheet=True), pa.BufferOutputStream()
    if block.first == 1:
        text.write(",".join(table.column_names).encode() + b"\n")
    pyarrow.csv.write_csv(table, text, pyarrow.csv.WriteOptions(include_header=False))
    return text.getvalue()


def _with_time_texts(block: Rows, units: str, for_spreadsheet: bool) -> Any:
    """ISO times; what is not a time stays as it was logged."""
    table = as_table(block, units)
    if block.time_cells is None:
        return table
    texts = pc.cast(table["time"], pa.string())
    if texts.null_count:
        logged = block.time_cells
        if for_spreadsheet:
            logged = pc.replace_substring_regex(logged, _FORMULA, r"'\1")
        texts = pc.coalesce(texts, logged)
    return table.set_column(1, "time", texts)


def _cells(block: Rows, table: Any) -> Iterator[tuple[Any, ...]]:
    columns = [table[name].to_pylist() for name in table.column_names if name != "time"]
    if block.time_cells is not None:
        pairs = zip(block.times.tolist(), block.time_cells.to_pylist(), strict=True)
        columns.insert(1, [time if isinstance(time, datetime) else text for time, text in pairs])
    return zip(*columns, strict=True)
