"""Cross-check a table of results, in a CSV file or a workbook."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from .._io.reading.header import normalise
from .._io.reading.numbers import NumberReader
from .._io.reading.opening import open_table
from .._io.reading.table import unmixed
from ..errors import InputError, warn_once
from .evidence import DEFAULT_TOLERANCE, Evidence, Quantity, Tolerances, checked_tolerances
from .printouts.paired_figures import some_of
from .reference.subjects import Columns, Rows, Subject, find_subject
from .reference.vectors import DEFAULT_COUNT, MAX_COUNT, Vectors, parse_name, vectors
from .report import CheckReport
from .tables.headings import field_named, is_our_unit, names_of, noting_uncompared, shown
from .tables.rows import Column, PairedRows, Places, is_reordered, match_rows
from .verdict import judge, unpaired

_OLD_VERSION = "these are vectors of version 1, which find fewer faults than new ones"
_NO_NAMES = "without the case column, give the --count and --seed of the cases, or --own-cases"


def check_file(
    program: str,
    path: str | Path,
    *,
    count: int = DEFAULT_COUNT,
    seed: int = 0,
    rtol: float = DEFAULT_TOLERANCE,
    atol: float = 0.0,
    tolerances: Mapping[str, float] | None = None,
    decimal: str | None = None,
    own_cases: bool = False,
) -> CheckReport:
    """Check a table of results against surfcond's results in double precision.

    Write the reference cases with ``surfcond vectors``, and put your results in place of ours.

    Parameters
    ----------
    program : str
        "condi", "conb2", "pkdt" or "pkdt2" for a program with its quirks and its steam table.
        "rate" or "size" for the method of the guidelines, which has no quirks.
    path : str or pathlib.Path
        A CSV file or a workbook with one row for each case, and with some or all of the result
        columns. Rows are matched to the cases by the ``case`` column. If there is none, they are
        matched by their inputs, or else by their order.
    count : int, default 400
        Number of cases, from 1 to 100000. It is needed only if there is no ``case`` column.
    seed : int, default 0
        Seed of the random cases, 0 or more. It is needed only if there is no ``case`` column.
    rtol : float, default 1e-6
        Relative difference that passes, for every column.
    atol : float, default 0
        Absolute difference that also passes, in the unit of each column.
    tolerances : mapping of str to float, optional
        Relative tolerances of single columns, in place of `rtol`, such as ``{"pressure": 0.01}``.
    decimal : {".", ","}, optional
        The decimal mark of the file. By default it is found from the numbers.
    own_cases : bool, default False
        If true, the inputs in each row are the case. The table must then have every input.

    Returns
    -------
    CheckReport
        The verdict. If the table fails, it also says for which inputs, and why if that is found.

    Examples
    --------
    The first case is the printed example, for which CONDI gives 15548.3 m².

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "mine.csv")
    ...     _ = path.write_text("case,area\\ncondi-v2-s0-1of1,15548.3\\n")
    ...     check_file("condi", path).passed
    True
    """
    spec = find_subject(program)
    if decimal not in (None, ".", ","):
        raise InputError(f"decimal = {decimal!r}: must be '.' or ','")
    limits = checked_tolerances(spec.name, rtol, atol, tolerances)
    names, columns, ragged, ignored, sheets = _read(spec, path, decimal)
    inputs = [column for column in columns if column.field in spec.arguments]
    results = [column for column in columns if column.field not in spec.arguments]
    given = {column.field: column.values for column in inputs}
    is_by_order = not names and len(given) < len(spec.arguments)
    if own_cases:
        cases, places = _own_cases(spec, given), np.arange(len(ragged))
    elif names:
        cases, places = _match_names(spec, names, count, seed)
    else:
        versions = (vectors(spec.name, count, seed, version=version) for version in (2, 1))
        keys = [] if is_by_order else inputs
        matches = ((one, match_rows(keys, one.inputs, len(ragged))) for one in versions)
        cases, places = max(matches, key=partial(_likeness, columns))

    if is_by_order and len(places) != count:
        report = _not_by_order(cases, f"there are {len(places)} rows for {count} cases")
        return noting_uncompared(replace(report, pairing=sheets), ignored)

    rows = PairedRows(cases, places, inputs, [f"data row {n + 1}" for n in range(len(places))])
    # A row of PKDT2 may end early where it has no result. Any other must have all its cells.
    is_blank = np.all([np.isnan(column.values) for column in results], axis=0)
    if (broken := np.where(ragged, ~is_blank, np.isnan([*given.values()]).any(axis=0))).any():
        rows.problems.append(
            f"{broken.sum()} row(s) lack an input or have the wrong number of cells, first data "
            f"row {np.argmax(broken) + 1}"
        )
    rounded = _beyond(rows.quantities(inputs, cases.inputs), limits)
    evidence = Evidence(spec, cases, rows.quantities(results, cases.results), limits, rounded)
    notes = [_OLD_VERSION] if "-v1-" in cases.names[0] else []
    if rows.problems and not names:
        notes.append(_NO_NAMES)
    if is_by_order and is_reordered(evidence):
        report = _not_by_order(cases, "these rows have the right figures in another order")
    else:
        report = judge(evidence, rows.absent, np.zeros_like(rows.absent), rows.problems, notes)
    by_order = ["the rows with the cases, by their order"] if is_by_order else []
    report = noting_uncompared(replace(report, pairing=(*sheets, *by_order)), ignored)
    warn_once(report.warnings)
    doubts = _untouched(evidence, ignored) if report else []
    return replace(report, warnings=(*report.warnings, *doubts))


def _not_by_order(cases: Vectors, reason: str) -> CheckReport:
    name, values = list(cases.results.items())[-1]
    problem = (
        "nothing was compared. Without the case column or all the inputs, rows are matched by "
        f"their order to the cases of --count and --seed, but {reason}. This layout would be "
        f"read:\n  case,{name}\n  {cases.names[0]},{values[0]:.12g}"
    )
    return unpaired(cases.program, len(cases.names), [problem])


def _beyond(inputs: dict[str, Quantity], limits: Tolerances) -> dict[str, Quantity]:
    """The inputs whose rounding exceeds the tolerances, and also that of single precision."""
    limits, rounded = limits._replace(rtol=max(limits.rtol, DEFAULT_TOLERANCE)), {}
    for name, (found, expected, _, _) in inputs.items():
        if (rows := abs(found - expected) > limits.allowed(name, expected, 0)).any():
            rounded[name] = Quantity(found, expected, rows)
    return rounded


def _untouched(evidence: Evidence, ignored: list[str]) -> list[str]:
    """A warning if the compared figures seem to be those that `surfcond vectors` wrote."""
    others = f", and {some_of(map(shown, ignored))} was not compared" if ignored else ""
    are_ours = [
        # A spreadsheet keeps 15 or 16 digits.
        all(
            np.isnan(y) or x in (y, float(f"{y:.15g}"), float(f"{y:.16g}"))
            for x, y in zip(found, expected, strict=True)
        )
        for found, expected, _, _ in evidence.quantities.values()
    ]
    if all(are_ours):
        return [f"only our own results were compared, to judge by their last digits{others}"]
    # If the file was saved with fewer digits, hardly any column can be recognised.
    if ignored and 2 * sum(are_ours) < len(are_ours) == len(evidence.cases.results):
        return [f"all our columns are still there, so these may be our own results{others}"]
    return []


def _read(
    program: Subject, path: str | Path, decimal: str | None
) -> tuple[list[str], list[Column], Rows, list[str], tuple[str, ...]]:
    """Case names, known columns, ragged rows, unknown headings, and a sentence on other sheets."""
    known = dict(names_of(program.name))

    def is_unit(text: str) -> bool:
        return any(is_our_unit(text, field) for field in known.values())

    with open_table(path, {"case", *map(normalise, known)}, is_unit) as table:
        headings = table.header.cells
        named = (field_named(program.name, cell) for cell in headings)
        fields = {at: field for at, field in enumerate(named) if field}
        case = [at for at, cell in enumerate(headings) if normalise(cell) == "case"][:1]
        if not fields and not case:
            raise InputError(
                f"no line of {path} names a column of `surfcond vectors {program.name}`; "
                "for a printout, give its --deck"
            )
        titles = [headings[at] for at in fields]
        reader = NumberReader(titles, table.header.delimiter, decimal, "give --decimal")
        names: list[str] = []
        parts, ragged = [np.empty((len(fields), 0))], [np.empty(0, bool)]
        for block in table.blocks([*fields, *case]):
            numbers = reader.read(block.columns[: len(fields)])
            for field, column in zip(fields.values(), numbers, strict=True):
                for unit, (rows, values) in column.with_unit.items():
                    column.values[rows] = values if is_our_unit(unit, field) else np.nan
            parts.append(np.reshape([n.values for n in numbers], (len(fields), len(block.ragged))))
            ragged.append(block.ragged)
            names += unmixed(block.columns[-1])[1].to_pylist() if case else []
            if sum(map(len, ragged)) > MAX_COUNT:
                raise InputError(f"{path} has more rows than the limit of {MAX_COUNT}")
    columns = list(map(Column, titles, fields.values(), np.hstack(parts)))
    ignored = [cell for at, cell in enumerate(headings) if cell and at not in (*fields, *case)]
    names = names if any(map(parse_name, names)) else []
    others = some_of(repr(shown(name)) for name in table.other_sheets)
    words = f"only the sheet {shown(table.sheet)!r} was read, and not {others}"
    return names, columns, np.hstack(ragged), ignored, (words,) if others else ()


def _match_names(
    program: Subject, names: list[str], count: int, seed: int
) -> tuple[Vectors, Places]:
    parsed = [parse_name(name) for name in names]
    origin = next((item[0] for item in parsed if item), (program.name, count, seed, 2))
    if origin[0] != program.name:
        raise InputError(f"these are cases for {origin[0]}, not {program.name}")
    rows = [item[1] if item and item[0] == origin else -1 for item in parsed]
    return vectors(*origin[:3], version=origin[3]), np.array(rows)


def _likeness(columns: list[Column], match: tuple[Vectors, Places]) -> tuple[int, int, int]:
    """Rows matched, figures near ours, and steps that go the same way, as even wrong ones do."""
    cases, rows = match
    known, ours, near, alike = rows >= 0, cases.table(), 0, 0
    for _, name, values in columns:
        theirs, own = np.nan_to_num([values[known], ours[name][rows[known]]], posinf=0, neginf=0)
        near += int(np.isclose([theirs, np.sort(theirs)], [own, np.sort(own)], rtol=0.001).sum())
        alike += int(np.sum((theirs[1:] > theirs[:-1]) == (own[1:] > own[:-1])))
    return int(known.sum()), near, alike


def _own_cases(program: Subject, inputs: Columns) -> Vectors:
    if missing := [name for name in program.arguments if name not in inputs]:
        raise InputError(f"cases of your own need the columns {', '.join(missing)}")
    program.check(inputs)
    results, failed = program.evaluate(inputs)
    unusable = failed | np.isnan(list(inputs.values())).any(axis=0)
    if unusable.any() or not unusable.size:
        where = f"data row {np.argmax(unusable) + 1}" if unusable.size else "an empty file"
        raise InputError(f"{program.name.upper()} has no result for {where}")
    return Vectors(program.name, [f"row {n + 1}" for n in range(failed.size)], inputs, results)
