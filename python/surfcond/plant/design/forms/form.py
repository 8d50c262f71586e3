"""A calculation form: labelled lines, with a column for each variant of a case."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from surfcond.errors import InputError, held_warnings
from surfcond.plant.case.case import Case
from surfcond.plant.units.systems import WATER_DENSITY

MAX_SECTIONS = 2000  # and bundles, in all columns together
MAX_VALUES = 100000


class Line(NamedTuple):
    name: str  # the key in CSV and JSON
    label: str
    symbol: str
    unit: str
    source: str  # the equation, the table, or "given"
    value: Any
    water_density: Any = WATER_DENSITY  # to show a water flow as a volume


@dataclass(frozen=True)
class Form:
    """The lines of a calculation, with a column for each variant and method.

    Each line's `value` and `water_density` are tuples with an entry for each column. The value is
    None in a column that does not have that line.
    """

    title: str
    headings: list[str]
    lines: list[Line]
    warnings: list[list[str]]  # of each column

    def remarks(self) -> list[str]:
        """All warnings. One that only some columns have is given for each, after its heading."""
        shared = set(self.warnings[0]).intersection(*self.warnings)
        headed = (
            text if text in shared else f"{heading}: {text}"
            for heading, texts in zip(self.headings, self.warnings, strict=True)
            for text in texts
        )
        return list(dict.fromkeys(headed))


def fill_form(case: Case, title: str, calculate: Callable[[Case], Iterable[Line]]) -> Form:
    """Calculate a column for each variant and method. An error names the column that raised it."""
    cases = _columns(case)
    _limit_sections(cases.values())
    columns, remarks = [], []
    names: set[str] = set()
    for heading, one in cases.items():
        prefix = f"{heading}: " if len(cases) > 1 else ""
        with held_warnings() as messages:
            try:
                columns.append({line.name: line for line in calculate(one)})
            except InputError as error:
                raise InputError(f"{prefix}{error}") from None
        names.update(columns[-1])
        if len(names) * len(cases) > MAX_VALUES:
            raise InputError(
                f"{len(cases)} columns of {len(names)} lines exceed a form's limit of "
                f"{MAX_VALUES} values; give fewer variants"
            )
        remarks.append(messages)
    return Form(case.get("title", title), list(cases), _merged(columns), remarks)


def _columns(case: Case) -> dict[str, Case]:
    variants, columns = case.variants(), {}
    for number, variant in enumerate(variants, start=1):
        methods = list(variant.methods())
        for one in methods:
            parts = [f"variant {number}"] if len(variants) > 1 else []
            if len(methods) > 1:
                parts.append(one.values["method"])
            columns[", ".join(parts) or "value"] = one
    return columns


def _limit_sections(columns: Iterable[Case]) -> None:
    first, *others = columns
    tables = max(len(first.tables("section")), len(first.tables("bundle")))
    counts = [max(one.values.get("condenser.sections", 1), tables) for one in (first, *others)]
    if others and sum(counts) > MAX_SECTIONS:
        raise InputError(
            f"the form's {len(counts)} columns have {sum(counts):g} sections or bundles in all; "
            f"the limit is {MAX_SECTIONS}"
        )


def _merged(columns: list[dict[str, Line]]) -> list[Line]:
    lines = []
    for name in _order(columns):
        present = [column[name] for column in columns if name in column]
        source = " / ".join(dict.fromkeys(line.source for line in present))
        values = tuple(column[name].value if name in column else None for column in columns)
        densities = tuple(column.get(name, present[0]).water_density for column in columns)
        lines.append(present[0]._replace(source=source, value=values, water_density=densities))
    return lines


def _order(columns: list[dict[str, Line]]) -> list[str]:
    """The names of all lines. One that only a later column has goes after the line above it."""
    order: list[str] = []
    for column in columns:
        known, neighbour = set(order), ""
        after = defaultdict(list)
        for name in column:
            if name in known:
                neighbour = name
            else:
                after[neighbour].append(name)
        order = after[""] + [name for old in order for name in (old, *after[old])]
    return order
