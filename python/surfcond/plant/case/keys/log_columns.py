"""Readers for those values under [log] and [log.columns] that are not plain numbers or text."""

from collections.abc import Mapping
from numbers import Integral
from typing import Any, NamedTuple

from surfcond.errors import InputError, suggestion
from surfcond.plant.units.typed_numbers import split_value

MAX_COLUMNS = 100  # for one reading
_SHAPE = 'must be a column\'s name or number, { name = "...", unit = "..." }, or a list of these'


class Column(NamedTuple):
    name: str | int  # or its number, from 1
    unit: str = ""


# Each item is a column, or an inner list of them.
Columns = tuple[Column | tuple[Column, ...], ...]


def read_columns(raw: object) -> Columns:
    items = _entry(raw, "", depth=2)
    columns: Columns = (items,) if isinstance(items, Column) else items
    if len(flattened(columns)) > MAX_COLUMNS:
        raise InputError(f"has more columns than the limit of {MAX_COLUMNS}")
    return columns


def flattened(columns: Columns) -> list[Column]:
    return [one for item in columns for one in ([item] if isinstance(item, Column) else item)]


def read_time_columns(raw: object) -> tuple[str | int, ...]:
    columns = flattened(read_columns(raw))
    if any(column.unit for column in columns):
        raise InputError("a time has no unit; give its format as time_format under [log]")
    return tuple(column.name for column in columns)


def read_name(raw: object) -> str | int:
    """The name or the number of a column or a sheet."""
    if isinstance(raw, str) and raw.strip():
        return str(raw)
    if isinstance(raw, Integral) and not isinstance(raw, bool) and 1 <= int(raw) < 10**6:
        return int(raw)
    raise InputError("must be a name in quotes, or a number counted from 1")


def read_load(raw: object) -> tuple[float, str]:
    """The number and the unit, if any, of minimum_load."""
    number, unit = split_value(raw) if isinstance(raw, str) else (raw, "")
    if isinstance(number, bool) or not isinstance(number, int | float) or not 0 <= number < 1e12:
        raise InputError('must be a load such as 0.2, "20 %", "60 MW" or "120 t/h"')
    return float(number), unit


def _entry(raw: object, unit: str, depth: int) -> Any:
    """A column, or a list of columns. Lists may be nested up to `depth` levels."""
    if isinstance(raw, Mapping):
        for key in raw.keys() - {"name", "unit"}:
            raise InputError(f"unknown key {key}; {suggestion(str(key), ['name', 'unit'])}")
        unit, raw = raw.get("unit", unit), raw.get("name")
    if raw is None or not isinstance(unit, str):
        raise InputError(_SHAPE)
    if not isinstance(raw, list | tuple):
        return Column(read_name(raw), unit)
    if not raw or not depth:
        raise InputError(_SHAPE)
    return tuple(_entry(item, unit, depth - 1) for item in raw)
