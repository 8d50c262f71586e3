"""Cross-check a CSV file of results."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from .._io.reading.csv_file import CsvFile
from .._io.reading.header import never, normalise
from .._io.reading.numbers import NumberReader
from .._io.text import open_seekable
from ..errors import InputError, warn_once
from .evidence import DEFAULT_TOLERANCE, Evidence, Quantity, checked_tolerances
from .reference.subjects import Columns, Rows, Subject, find_subject
from .reference.vectors import DEFAULT_COUNT, MAX_COUNT, Vectors, parse_name, vectors
from .report import CheckReport
from .uncompared_names import noting_uncompared
from .verdict import judge

Places = NDArray[np.int_]  # for each row of a file its case, or -1
_OLD_VERSION = "these are vectors of version 1, which find fewer faults than new ones"
_SAME_INPUT = 1e-6  # single precision holds the short inputs so well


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
    names, columns, ragged, ignored = _read(spec, path, decimal)
    inputs = {name: columns.pop(name) for name in spec.arguments if name in columns}
    if own_cases:
        cases = _own_cases(spec, inputs)
        rows = np.arange(len(ragged))
    elif names:
        cases, rows = _match_names(spec, names, count, seed)
    else:
        versions = (vectors(spec.name, count, seed, version=version) for version in (2, 1))
        matches = ((one, _match_inputs(one, inputs, len(ragged))) for one in versions)
        cases, rows = max(matches, key=partial(_likeness, inputs | columns))

    known = (rows >= 0) & ~ragged
    for name, values in inputs.items():
        known &= np.isclose(values, cases.inputs[name][rows], rtol=_SAME_INPUT, atol=0)
    absent = ~np.isin(np.arange(len(cases.names)), rows[known])
    problems = []
    if not known.all():
        problems.append(
            f"{np.count_nonzero(~known)} row(s), first data row {np.argmin(known) + 1}, are not "
            "cases of these vectors, or have altered inputs or the wrong number of cells"
        )
    if absent.any():
        hint = "" if names else "; without a case column, give --count and --seed, or --own-cases"
        first = cases.names[int(np.argmax(absent))]
        problems.append(f"{np.count_nonzero(absent)} row(s) are missing, first {first}{hint}")
    if repeats := np.count_nonzero(known) - np.count_nonzero(~absent):
        problems.append(f"{repeats} row(s) repeat a case")
    quantities = {}
    for name, values in columns.items():
        quantities[name] = Quantity(np.full(len(absent), np.nan), cases.results[name], ~absent)
        quantities[name].found[rows[known]] = values[known]
    limits = checked_tolerances(spec.name, rtol, atol, tolerances)
    evidence = Evidence(spec, cases, quantities, limits)
    notes = [_OLD_VERSION] if "-v1-" in cases.names[0] else []
    report = judge(evidence, absent, np.zeros_like(absent), problems, notes)
    report = noting_uncompared(report, cases, ignored)
    warn_once(report.warnings)
    return report


def _read(
    program: Subject, path: str | Path, decimal: str | None
) -> tuple[list[str], Columns, Rows, list[str]]:
    """Case names, numeric columns, ragged rows, and the header cells that mean nothing here."""
    fields = [*program.arguments, *vectors(program.name, 1).results]
    wanted = {normalise(name): name for name in [*fields, "case"]}
    with open_seekable(path) as stream:
        file = CsvFile(stream, wanted.keys(), is_unit=never)
        header = [normalise(cell) for cell in file.header.cells]
        numeric = [name for name in fields if normalise(name) in header]
        chosen = [*numeric, "case"] if "case" in header else numeric
        if not chosen:
            raise InputError(
                f"no line of {path} names a column of `surfcond vectors {program.name}`; "
                "for a printout, give its --deck"
            )
        reader = NumberReader(numeric, file.header.delimiter, decimal, "give --decimal")
        names: list[str] = []
        parts, ragged = [np.empty((len(numeric), 0))], [np.empty(0, bool)]
        for block in file.blocks([file.header.place_of(name) for name in chosen]):
            numbers = reader.read(block.columns[: len(numeric)])
            parts.append(np.reshape([n.values for n in numbers], (len(numeric), len(block.ragged))))
            ragged.append(block.ragged)
            names += block.columns[-1].to_pylist() if "case" in chosen else []
            if sum(map(len, ragged)) > MAX_COUNT:
                raise InputError(f"{path} has more rows than the limit of {MAX_COUNT}")
        ignored = [cell for cell in file.header.cells if cell and normalise(cell) not in wanted]
    return names, dict(zip(numeric, np.hstack(parts), strict=True)), np.hstack(ragged), ignored


def _match_names(
    program: Subject, names: list[str], count: int, seed: int
) -> tuple[Vectors, Places]:
    parsed = [parse_name(name) for name in names]
    origin = next((item[0] for item in parsed if item), (program.name, count, seed, 2))
    if origin[0] != program.name:
        raise InputError(f"these are cases for {origin[0]}, not {program.name}")
    rows = [item[1] if item and item[0] == origin else -1 for item in parsed]
    return vectors(*origin[:3], version=origin[3]), np.array(rows)


def _likeness(columns: Columns, match: tuple[Vectors, Places]) -> tuple[int, int, int]:
    """Rows matched, figures near ours, and steps that go the same way, as even wrong ones do."""
    cases, rows = match
    known, ours, near, alike = rows >= 0, cases.table(), 0, 0
    for name, values in columns.items():
        theirs, own = np.nan_to_num([values[known], ours[name][rows[known]]], posinf=0, neginf=0)
        near += int(np.isclose(theirs, own, rtol=0.001).sum())
        alike += int(np.sum((theirs[1:] > theirs[:-1]) == (own[1:] > own[:-1])))
    return int(known.sum()), near, alike


def _match_inputs(cases: Vectors, inputs: Columns, length: int) -> Places:
    if len(inputs) < len(cases.inputs):
        return np.where(np.arange(length) < len(cases.names), np.arange(length), -1)

    def keys(columns: Columns) -> list[str]:
        table = np.column_stack([columns[name] for name in cases.inputs])
        return [" ".join(f"{value:.6g}" for value in row) for row in table.tolist()]

    places = {key: row for row, key in enumerate(keys(cases.inputs))}
    return np.array([places.get(key, -1) for key in keys(inputs)], dtype=int)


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
