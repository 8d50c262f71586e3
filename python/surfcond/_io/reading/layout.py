"""Name the layouts in which a table does not have one column for each name from top to bottom."""

from collections.abc import Mapping, Set
from contextlib import closing

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from surfcond._records import Mask
from surfcond.errors import InputError

from .arrow_bytes import may_have_letters
from .header import Header, TextTest, bare_names, spelling
from .table import Table, unmixed

_FIRST_COLUMNS = 10  # in which names are sought
_MOST_TEXTS = 1000  # different texts of a column that are compared with the names


def refuse_names_in_a_column(table: Table, wanted: Set[str]) -> None:
    """For a table whose header lacks a wanted name: say so if the names stand in its rows."""
    for place in range(min(len(table.header.cells), _FIRST_COLUMNS)):
        with closing(table.blocks([place])) as blocks:
            if (block := next(blocks, None)) is None:
                continue
        texts = unmixed(block.columns[0])[1]
        counts = pc.value_counts(texts.filter(may_have_letters(texts)))[:_MOST_TEXTS].to_pylist()
        names = [one for one in counts if Header([[one["values"]]]).count(wanted)]
        if not names or 2 * sum(one["counts"] for one in counts) <= len(texts):
            continue
        found = f"column {place + 1} of {table.header.origin} holds names such as"
        found += f" {names[0]['values'][:40]!r}"
        if any(one["counts"] > 1 for one in names):
            raise InputError(
                f"the log has one tag a row: {found}. Each reading needs its own column, so pivot "
                'the table first, as shown under "One tag a row" in the manual (docs/logs.md)'
            )
        if len(names) > 1:
            raise InputError(
                f"{found}; each reading needs its own column, so a log must not be transposed"
            )


def refuse_another_header(
    header: Header, columns: Mapping[int, pa.Array], rows: Mask, first_row: int, is_unit: TextTest
) -> None:
    """Two exports joined in one file may each have a header. The later one must match the first.

    `columns` has a block's cells by their place, and `rows` marks its rows without numbers.
    """
    if not rows.any():
        return
    parts = [part for column in header.parts for part in column]
    names = {name for part in parts for name in bare_names(part, is_unit)}
    has_units = any(map(is_unit, parts))
    texts = {at: unmixed(one)[1].filter(rows) for at, one in columns.items()}
    is_name, is_other, is_filled = [], [], []
    for place, cells in texts.items():
        words = pc.unique(cells.filter(may_have_letters(cells)))[:_MOST_TEXTS].to_pylist()
        own = {spelling(part) for part in [*header.parts[place], header.cells[place]]}
        known = [w for w in words if names & bare_names(w, is_unit) or (has_units and is_unit(w))]
        is_name.append(_is_among(cells, known))
        is_other.append(
            _is_among(cells, [w for w in words if own - {""} and spelling(w) not in own])
        )
        is_filled.append(_is_among(cells, words))
    is_header = np.sum(is_name, axis=0) >= np.where(np.all(is_filled, axis=0), 1, 2)
    if (differences := np.argwhere(np.transpose(is_other & is_header))).size:
        row, column = differences[0]
        place = list(texts)[column]
        raise InputError(
            f"data row {first_row + np.flatnonzero(rows)[row]} is a second header, with "
            f"{texts[place][row].as_py()[:40]!r} in column {place + 1}, where the first header has "
            f"{header.cells[place][:40]!r}; give both parts the same columns in the same order and "
            "units, or split the log at that row"
        )


def _is_among(cells: pa.Array, texts: list[str]) -> Mask:
    return np.array(pc.is_in(cells, pa.array(texts, pa.string())), bool)
