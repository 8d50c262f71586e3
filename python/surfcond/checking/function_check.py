"""Cross-check a Python callable."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from ..errors import InputError, held_warnings
from .evidence import DEFAULT_TOLERANCE, Evidence, checked_tolerances
from .reference.subjects import SUBJECTS, Columns
from .reference.vectors import DEFAULT_COUNT, vectors
from .report import CheckReport
from .tables.headings import field_named, noting_uncompared
from .tables.rows import Column, PairedRows
from .verdict import judge


def crosscheck(
    function: Callable[..., Any],
    program: str = "pkdt",
    *,
    count: int = DEFAULT_COUNT,
    seed: int = 0,
    rtol: float = DEFAULT_TOLERANCE,
    atol: float = 0.0,
    tolerances: Mapping[str, float] | None = None,
) -> CheckReport:
    """Check a Python function against surfcond's results in double precision.

    The function is called once for each of the reference cases that `vectors` gives.

    Parameters
    ----------
    function : callable
        Your implementation. It takes the keyword arguments of the program as single numbers, in
        surfcond's units. It returns a mapping or an object with some or all of the result fields.
        A field of a section may be nested, or be named ``first.pressure`` or ``first_pressure``.
        For "rate" the keywords are those of a `Condenser` and of `rate` together. For "size" they
        describe one section with a given water flow.
    program : str, default "pkdt"
        "condi", "conb2", "pkdt" or "pkdt2" for a program with its quirks and its steam table.
        "rate" or "size" for the method of the guidelines, which has no quirks.
    count : int, default 400
        Number of cases, from 1 to 100000.
    seed : int, default 0
        Seed of the random cases, 0 or more.
    rtol : float, default 1e-6
        Relative difference that passes, for every field.
    atol : float, default 0
        Absolute difference that also passes, in the unit of each field.
    tolerances : mapping of str to float, optional
        Relative tolerances of single fields, in place of `rtol`, such as ``{"pressure": 0.01}``.

    Returns
    -------
    CheckReport
        The verdict. If the function fails, it also says for which inputs, and why if that is found.

    Examples
    --------
    >>> from surfcond import pkdt
    >>> report = crosscheck(lambda **case: {"pressure": pkdt(**case).pressure / 100})
    >>> report.passed, report.causes
    (False, ('pressure is off by a constant factor of 0.01: bar for kPa',))
    """
    if not callable(function):
        raise InputError(f"function: must be callable, not {type(function).__name__}")
    cases = vectors(program, count, seed)
    limits = checked_tolerances(program, rtol, atol, tolerances)
    fields = {part for name in cases.results for part in (*name.split("."), name.replace(".", "_"))}
    found: Columns = {}
    errors: dict[int, Exception] = {}
    keys: dict[str, str | None] = {}
    for row in range(len(cases.names)):
        try:
            with held_warnings():  # the cases pass the range on purpose
                result = function(**cases.case(row))
            for key, holder, member in _members(result, fields):
                if key not in keys:
                    keys[key] = field_named(cases.program, key)
                if keys[key] in cases.results:
                    column = found.setdefault(key, np.full(len(cases.names), np.nan))
                    column[row] = _number(key, _get(holder, member), cases.program == "pkdt2")
        except Exception as error:
            errors[row] = error
    raised = np.isin(np.arange(len(cases.names)), list(errors))
    problems = [
        f"{len(errors)} case(s) raised an exception, first {cases.names[row]}: {error!r:.300}"
        for row, error in list(errors.items())[:1]
    ]
    rows = PairedRows(cases, np.where(raised, -1, np.arange(len(raised))), (), cases.names)
    columns = [Column(key, str(keys[key]), values) for key, values in found.items()]
    quantities = rows.quantities(columns, cases.results)
    evidence = Evidence(SUBJECTS[cases.program], cases, quantities, limits)
    ignored = [key for key, name in keys.items() if name not in cases.results]
    call = f"the function got the arguments of {cases.program}: {', '.join(cases.inputs)}"
    notes = [f"{call}. The option program= chooses another program"] if raised.all() else []
    return noting_uncompared(judge(evidence, raised, raised, problems, notes), ignored)


def _members(result: Any, fields: set[str], prefix: str = "") -> Iterator[tuple[str, Any, Any]]:
    """The dotted name, the holder and the key of each member, also within the two sections."""
    if hasattr(result, "keys"):
        keys = list(result.keys())
    else:
        unlisted = [name for name in fields - set(dir(result)) if hasattr(result, name)]
        public = (name for name in dir(result) + unlisted if not name.startswith("_"))
        keys = [name for name in public if not callable(getattr(type(result), name, None))]
    for key in keys:
        if key in ("first", "second") and not prefix:
            yield from _members(_get(result, key), fields, f"{key}.")
        else:
            yield f"{prefix}{key}", result, key


def _get(holder: Any, key: Any) -> Any:
    return holder[key] if hasattr(holder, "keys") else getattr(holder, key)


def _number(key: str, value: Any, may_be_words: bool) -> float:
    """An array of one element is a number too. PKDT2's "no result" may be given in words."""
    if value is None or (may_be_words and isinstance(value, str) and not value[:1].isdigit()):
        return np.nan
    if np.size(value) != 1:
        raise TypeError(f"the result {key} must be one number, not {np.size(value)}")
    return float(np.ma.filled(np.ma.asarray(value, float), np.nan).item())
