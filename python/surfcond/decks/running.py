"""Run a program from its deck."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .._records import Array, ArrayFields, flat_columns, leaves
from ..errors import warn_once
from ..examples import EXAMPLES, example
from ..magnitudes import without_slip_hints
from ..programs.catalogue import find_program
from ..programs.execution import Arithmetic, check_arithmetic, execute, run_unchecked
from ..programs.steam_table import SteamTable
from .printout import PRINTED, printed_lines, printed_values
from .reader import read_deck


@dataclass(frozen=True, repr=False, eq=False)
class DeckRun(ArrayFields):
    """A finished run.

    printout: the lines that the program printed, carriage-control column included
    values: the printed results unrounded, a row for each printed result line
    columns: the 1982 identifiers of the columns of `values`
    inputs: the program's arguments as punched
    result: every quantity, as from the program's function; for PKDT and PKDT2 the arrays are
        indexed by water flow, water temperature and steam flow
    """

    program: str
    arithmetic: str
    printout: str
    values: Array
    columns: tuple[str, ...]
    inputs: dict[str, Array]
    result: Any

    def __repr__(self) -> str:
        return f"DeckRun({self.program}, {self.arithmetic}, {len(self.values)} result line(s))"

    def __getstate__(self) -> dict[str, object]:
        return dict(vars(self))  # with steam_table, which is not a field

    @cached_property
    def steam_table(self) -> SteamTable | None:
        """The steam table on the deck's cards, which `make_deck` and the programs take."""
        # run_deck stores the table, so only a run from an earlier release's pickle comes here.
        table = _example_table_that_fits(self)
        if table is None:
            warn_once(
                [
                    "the steam table of this run is not known, because an earlier release saved "
                    "the run without it; run the deck again"
                ]
            )
        return table

    def table(self) -> dict[str, Array]:
        """Inputs and all results as flat columns, with a row for each regime."""
        results = {name: value for name, value in leaves(self.result) if name not in self.inputs}
        return flat_columns(self.inputs | results)


def run_deck(program: str, text: str | bytes, arithmetic: Arithmetic = "besm6") -> DeckRun:
    """Run CONDI, CONB2, PKDT or PKDT2 on the text of a deck; docs/decks.md has the formats.

    >>> from surfcond import example
    >>> print(run_deck("condi", example("condi")).printout.splitlines()[-1])
    HEAT=2745.4BT/M2K   F=15548.3M2   TP=16618.7   TPL=10.6M
    """
    spec = find_program(program)
    check_arithmetic(arithmetic)
    deck = read_deck(spec, text)
    given = deck.arguments(arithmetic)
    with deck.locating_errors():
        result, remarks = execute(spec, given, deck.table(arithmetic), arithmetic)
    if deck.missing_points:  # a likelier slip than a wrong unit
        remarks = [without_slip_hints(remark) for remark in remarks if remark]
    warn_once([*deck.remarks, *remarks])
    rows = printed_values(spec.name, result)
    lines = printed_lines(spec.name, given, rows, arithmetic)
    run = DeckRun(
        program=spec.name,
        arithmetic=arithmetic,
        printout="".join(f"{line.text}\n" for line in lines),
        values=rows[~np.isnan(rows[:, 0])],
        columns=tuple(column[0] for column in PRINTED[spec.name]),
        inputs=deck.arguments("double"),
        result=result,
    )
    vars(run)["steam_table"] = deck.steam_table()
    return run


def _example_table_that_fits(run: DeckRun) -> SteamTable | None:
    """The steam table of an example deck, if it gives the results of the run."""
    program = find_program(run.program)
    stored = printed_values(run.program, run.result)
    for file, command, _ in EXAMPLES:
        if command == f"run {run.program}":
            deck = read_deck(program, example(file))
            result, _ = run_unchecked(program, run.inputs, deck.table("double"))
            # The two arithmetics differ by less, and a changed entry of a table by more.
            if np.allclose(printed_values(run.program, result), stored, 1e-6, 0, equal_nan=True):
                return deck.steam_table()
    return None
