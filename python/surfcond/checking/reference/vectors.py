"""Seeded reference cases with their results."""

import re
from dataclasses import dataclass
from itertools import compress, islice

import numpy as np

from ..._limits import Limit, checked_scalars
from .case_inputs import Case, reference_cases
from .subjects import Columns, find_subject

DEFAULT_COUNT, MAX_COUNT = 400, 100000
# The format version, seed and count in each name tell `check` which rows to expect.
_CASE_NAME = re.compile(r"([a-z0-9]+)-v([12])-s(\d+)-(\d+)of(\d+)")
LIMITS = {
    "count": Limit(low=1, high=MAX_COUNT, whole=True),
    "seed": Limit(low=0, whole=True),
    "version": Limit(low=1, high=2, whole=True),
}


@dataclass(frozen=True, repr=False, eq=False)
class Vectors:
    """Reference cases: their `names`, and columns of `inputs` and double-precision `results`."""

    program: str
    names: list[str]
    inputs: Columns
    results: Columns

    def __repr__(self) -> str:
        return f"Vectors({self.program}, {len(self.names)} cases)"

    def table(self) -> Columns:
        """Inputs and results as flat columns, with a row for each case."""
        return self.inputs | self.results

    def case(self, row: int) -> dict[str, float]:
        """The keyword arguments of one case."""
        values = {name: float(column[row]) for name, column in self.inputs.items()}
        return values | {"passes": int(values["passes"])}


def vectors(
    program: str, count: int = DEFAULT_COUNT, seed: int = 0, *, version: int = 2
) -> Vectors:
    """Make reference cases (test vectors), with surfcond's results in double precision.

    The first case is the printed example. The next ones, at most 45, reach every branch of the
    program. The rest are random condensers.

    Parameters
    ----------
    program : str
        "condi", "conb2", "pkdt" or "pkdt2" for a program with its quirks and its steam table.
        "rate" or "size" for the method of the guidelines, which has no quirks.
    count : int, default 400
        Number of cases, from 1 to 100000.
    seed : int, default 0
        Seed of the random cases, 0 or more.
    version : {1, 2}, default 2
        A version has the same inputs in every release. Version 1 finds fewer faults.

    Returns
    -------
    Vectors
        Its ``names`` is a list of the cases' names. Its ``inputs`` and ``results`` are dictionaries
        of arrays, and ``table()`` gives both together. ``case(row)`` gives one case as keywords.

    Examples
    --------
    >>> round(float(vectors("condi").results["area"][0]), 1)
    15548.3
    """
    subject = find_subject(program)
    given = checked_scalars(LIMITS, count=count, seed=seed, version=version)
    count, seed, version = map(int, given.values())
    supply, cases = reference_cases(subject, seed, version), list[Case]()
    while more := list(islice(supply, count - len(cases))):
        inputs = _columns(more)
        usable = ~subject.evaluate(inputs)[1] if version == 1 else subject.is_steady(inputs)
        cases += compress(more, usable)
    names = [f"{subject.name}-v{version}-s{seed}-{row}of{count}" for row in range(1, count + 1)]
    inputs = _columns(cases)
    return Vectors(subject.name, names, inputs, subject.evaluate(inputs)[0])


def _columns(cases: list[Case]) -> Columns:
    return {name: np.array([case[name] for case in cases]) for name in cases[0]}


def parse_name(name: str) -> tuple[tuple[str, int, int, int], int] | None:
    """The program, count, seed and version in a case name, and its row from 0."""
    if not (match := _CASE_NAME.fullmatch(name.strip().lower()[:80])):
        return None
    version, seed, row, count = map(int, match.groups()[1:])
    return ((match[1], count, seed, version), row - 1) if 1 <= row <= count else None
