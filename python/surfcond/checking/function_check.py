"""Cross-check a Python callable."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from ..errors import InputError, held_warnings
from .evidence import DEFAULT_TOLERANCE, Evidence, Quantity, checked_tolerances
from .reference.subjects import SUBJECTS, Columns
from .reference.vectors import DEFAULT_COUNT, vectors
from .report import CheckReport
from .uncompared_names import noting_uncompared
from .verdict import judge

_ABSENT = object()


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
    found: Columns = {}
    errors: dict[int, Exception] = {}
    keys: dict[str, None] = {}
    for row in range(len(cases.names)):
        try:
            with held_warnings():  # the cases pass the range on purpose
                result = function(**cases.case(row))
            keys |= dict.fromkeys(_keys(result))
            for name in cases.results:
                if (value := _field(result, name)) is not _ABSENT:
                    column = found.setdefault(name, np.full(len(cases.names), np.nan))
                    column[row] = np.nan if value is None else float(value)
        except Exception as error:
            errors[row] = error
    raised = np.isin(np.arange(len(cases.names)), list(errors))
    problems = [
        f"{len(errors)} case(s) raised an exception, first {cases.names[row]}: {error!r:.300}"
        for row, error in list(errors.items())[:1]
    ]
    quantities = {
        n: Quantity(found[n], cases.results[n], ~raised) for n in cases.results if n in found
    }
    evidence = Evidence(SUBJECTS[cases.program], cases, quantities, limits)
    compared = {*found, *(name.replace(".", "_") for name in found)}
    ignored = [key for key in keys if key not in compared]
    return noting_uncompared(judge(evidence, raised, raised, problems, ()), cases, ignored)


def _keys(result: Any, prefix: str = "") -> Iterator[str]:
    """The dotted names that a mapping or an object of results has, or one of a section's."""
    if hasattr(result, "keys"):
        names = list(map(str, result.keys()))
    else:
        public = (name for name in dir(result) if not name.startswith("_"))
        names = [name for name in public if not callable(getattr(type(result), name, None))]
    for name in names:
        if name in ("first", "second") and not prefix:
            yield from _keys(_field(result, name), f"{name}.")
        else:
            yield prefix + name


def _field(result: Any, name: str) -> Any:
    def member(holder: Any, key: str) -> Any:
        if isinstance(holder, Mapping):
            return holder.get(key, _ABSENT)
        return getattr(holder, key, _ABSENT)

    value = member(result, name)
    section, _, field = name.partition(".")
    if value is _ABSENT and field:
        value = member(result, f"{section}_{field}")
        if value is _ABSENT:
            value = member(member(result, section), field)
    return value
