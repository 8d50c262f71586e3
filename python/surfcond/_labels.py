"""Arrays are paired by position, so the labels that they came with must agree."""

from collections.abc import Collection, Iterator, Mapping, Set
from typing import Any, TypeAlias

from ._arrays import PLAIN_NUMBERS
from .errors import InputError

# An axis has the name of its dimension, its labels, both or neither.
Axis: TypeAlias = tuple[object, Collection[object] | None]
Labels: TypeAlias = dict[str, list[Axis]]


def same_labels(arguments: Mapping[str, object], known: Labels | None = None) -> Labels:
    """Refuse arguments whose labels or dimensions differ, among themselves or from `known` ones.

    All the labels are returned, so that a Condenser, which stores only numbers, can keep them.
    """
    labels = dict(known or {})
    for name, value in arguments.items():
        if type(value) not in PLAIN_NUMBERS:
            labels.update(_labelled(name, value))
    names: dict[int, tuple[str, object]] = {}
    indexes: dict[int, tuple[str, Collection[object]]] = {}
    for name, axes in labels.items():
        for place, (dimension, index) in enumerate(reversed(axes)):  # as NumPy lines them up
            if dimension is not None:
                other, theirs = names.setdefault(place, (name, dimension))
                if theirs != dimension:
                    raise InputError(
                        f"{name} has the dimension {dimension!r} where {other} has {theirs!r}, and "
                        "arrays are paired by position; pass them through xarray.broadcast first"
                    )
            if index is not None:
                other, first = indexes.setdefault(place, (name, index))
                if difference := _first_difference(first, index):
                    raise InputError(
                        f"the labels of {other} and {name} differ ({difference}), and arrays are "
                        "paired by position; align them first, as with .reindex_like, or pass "
                        ".to_numpy() if the order is right"
                    )
    return labels


def named_entries(count: int, what: str, **lists: Any) -> list[dict[str, Any]]:
    """Each list as a dict such as {"steam_flows[0]": ...}; it must have `count` entries."""
    for name, items in lists.items():
        # A loop over a mapping or a table would give its keys or its columns, not its values.
        if isinstance(items, Mapping | Set) or hasattr(type(items), "columns"):
            raise InputError(
                f"{name}: must be a list with a number or an array for each of the {what}, in order"
            )
        is_list = hasattr(items, "__len__") and getattr(items, "ndim", 1) > 0
        if not is_list or len(items) != count:
            raise InputError(f"{name}: must have one entry for each of the {count} {what}")
    same_labels({}, {name: _axes(items)[:1] for name, items in lists.items()})
    return [{f"{name}[{n}]": item for n, item in enumerate(lists[name])} for name in lists]


def _labelled(name: str, value: Any) -> Iterator[tuple[str, list[Axis]]]:
    """The axes of each xarray, pandas or polars object in the value, which may be a list."""
    if isinstance(value, list | tuple):
        if not PLAIN_NUMBERS.issuperset(map(type, value)):
            for place, item in enumerate(value):
                yield from _labelled(f"{name}[{place}]", item)
    elif axes := _axes(value):
        yield name, axes


def _axes(value: Any) -> list[Axis]:
    kind = type(value)  # asking the object itself could find a column that is named dims or iloc
    if hasattr(kind, "dims"):
        return [(name, getattr(value, "indexes", {}).get(name)) for name in value.dims]
    axes: list[Axis] = [(None, value.index)] if hasattr(kind, "iloc") else []
    if hasattr(kind, "columns"):
        columns = value.column_names if hasattr(kind, "column_names") else value.columns
        # The heading of a single column is only a name, like that of a Series.
        axes.append((None, columns if len(columns) > 1 else None))
    return axes


def _first_difference(first: Any, second: Any) -> str | None:
    if hasattr(first, "equals") and first.equals(second):
        return None
    if len(first) != len(second):
        return f"{len(first)} against {len(second)} of them"
    for one, other in zip(first, second, strict=True):
        # A missing label is not equal to itself, and one instant may be written in two zones.
        if (one == other) is not True and repr(one) != repr(other):
            return f"{one!s:.60} against {other!s:.60}"
    return None
