"""Seeded reference cases with their results."""

import re
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np

from .._checks import Limit, single
from .._records import Array, leaves
from ..programs.catalogue import ProgramSpec, find_program
from ..programs.execution import attempt, table_columns
from ..programs.steam_table import SteamTable
from .cases import boundary_cases, random_case

DEFAULT_COUNT, MAX_COUNT = 400, 100000
# The format version, seed and count in each name tell `check` which rows to expect.
_CASE_NAME = re.compile(r"(?P<program>[a-z0-9]+)-v1-s(?P<seed>\d+)-(?P<row>\d+)of(?P<count>\d+)")
_LIMITS = {"count": Limit(low=1, high=MAX_COUNT, whole=True), "seed": Limit(low=0, whole=True)}

Columns = dict[str, Array]


@dataclass(frozen=True, repr=False, eq=False)
class Vectors:
    """Reference cases: their `names`, and columns of `inputs` and double-precision `results`."""

    program: str
    names: list[str]
    inputs: Columns
    results: Columns

    def __repr__(self) -> str:
        return f"Vectors({self.program}, {len(self.names)} cases)"

    def case(self, row: int) -> dict[str, Any]:
        """The keyword arguments of one case."""
        values = {name: float(column[row]) for name, column in self.inputs.items()}
        return values | {"passes": int(values["passes"])}


def vectors(program: str, count: int = DEFAULT_COUNT, seed: int = 0) -> Vectors:
    """Cases for a program: its printed example, both sides of each boundary, then random ones.

    The first 60 or fewer cover every branch; `seed` affects only the rest.

    >>> round(float(vectors("condi").results["area"][0]), 1)
    15548.3
    """
    spec = find_program(program)
    count, seed = map(int, single(_LIMITS, count=count, seed=seed).values())
    generator = np.random.Generator(np.random.PCG64(seed))
    cases = list(islice(boundary_cases(spec), count))
    while True:
        cases += [random_case(spec, generator) for _ in range(count - len(cases))]
        inputs = {name: np.array([case[name] for case in cases], float) for name in spec.arguments}
        results, status = evaluate(spec, inputs)
        if not status.any():
            break
        cases = [case for case, failed in zip(cases, status, strict=True) if not failed]
    names = [f"{spec.name}-v1-s{seed}-{row}of{count}" for row in range(1, count + 1)]
    return Vectors(spec.name, names, inputs, results)


def evaluate(
    program: ProgramSpec, inputs: Columns, table: SteamTable | None = None
) -> tuple[Columns, Any]:
    """The results that are not mere echoes of an input, and the status of each case."""
    columns = table_columns(table or SteamTable.default(program.name), "double")
    result, status = attempt(program, inputs, columns)
    echoes = {*program.arguments, "first.water_inlet"}
    return {name: values for name, values in leaves(result) if name not in echoes}, status


def parse_name(name: str) -> tuple[str, int, int, int] | None:
    """Program, seed, count and row (from 0) of a case name."""
    match = _CASE_NAME.fullmatch(name.strip().lower()[:80])
    if not match or not 1 <= int(match["row"]) <= int(match["count"]):
        return None
    return match["program"], int(match["seed"]), int(match["count"]), int(match["row"]) - 1
