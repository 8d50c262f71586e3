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
from .notes import overflow_notes, quirk_notes
from .printout import PRINTED, printed_lines, printed_values
from .reader import read_deck


@dataclass(frozen=True, repr=False, eq=False)
class DeckRun(ArrayFields):
    """The result of `run_deck`.

    Attributes
    ----------
    program : str
        The name of the program.
    arithmetic : str
        "besm6" or "double".
    printout : str
        The text that the program printed. It includes the first character of each line, which the
        printer did not show.
    values : ndarray
        The printed results without rounding. There is one row for CONDI and CONB2, and for PKDT and
        PKDT2 one for each line of results.
    columns : tuple of str
        The 1982 identifiers of the columns of `values`.
    inputs : dict of str to ndarray
        The numbers on the cards, except the steam table, under the names of the arguments of the
        program's function.
    result : CondiResult, Conb2Result, PkdtResult or Pkdt2Result
        Every quantity, as the program's function returns it. For PKDT and PKDT2, each array has
        three axes: water flow, water inlet temperature and steam flow.

    Examples
    --------
    >>> run = run_deck("conb2", example("conb2"))
    >>> run.columns, run.values.round(1).tolist()
    (('PKCP', 'F', 'GB', 'DKUD'), [[4.4, 15868.7, 15824.3, 11.0]])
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
        """The steam table on the deck's cards, which `make_deck` and the programs take.

        Releases before 0.4.0 pickled a run without its table. Such a run gives the table of an
        example deck if that reproduces its results, and otherwise None with a warning.
        """
        # run_deck stores the table, so only such an old run comes here.
        table = _example_table_that_fits(self)
        if table is None:
            warn_once(
                [
                    "the steam table of this run is not known, because an earlier release saved "
                    "the run without it; run the deck again"
                ]
            )
        return table

    @property
    def notes(self) -> tuple[str, ...]:
        """Sentences on what could mislead in the printout; most decks have none.

        One gives the full values of the numbers that are printed behind an asterisk. Another names
        the quirk by which the program ignores an input of this deck.
        """
        rows = printed_values(self.program, self.result)
        lines = printed_lines(self.program, self.inputs, rows, self.arithmetic)
        return (*overflow_notes(lines, self.arithmetic), *quirk_notes(self.program, self.inputs))

    def table(self) -> dict[str, Array]:
        """The inputs and all results as flat columns, with a row for each operating point.

        Returns
        -------
        dict of str to ndarray
            The columns, as ``pandas.DataFrame`` takes them.
        """
        results = {name: value for name, value in leaves(self.result) if name not in self.inputs}
        return flat_columns(self.inputs | results)


def run_deck(program: str, text: str | bytes, arithmetic: Arithmetic = "besm6") -> DeckRun:
    """Run one of the four programs on a deck, and get the printout of the BESM-6.

    A deck is the input of a program as it stood on punched cards. `make_deck` writes one from
    numbers, and `example` gives those of the guidelines. The manual's page "Decks" lists the
    columns of each card.

    Parameters
    ----------
    program : {"condi", "conb2", "pkdt", "pkdt2"}
        The program whose deck it is.
    text : str or bytes
        The contents of the deck, with one line for each card. This is not the name of a file: for a
        file, pass ``pathlib.Path(name).read_bytes()``.
    arithmetic : {"besm6", "double"}, default "besm6"
        "besm6" imitates the arithmetic of the BESM-6 computer to the last bit. "double" computes in
        ordinary double precision.

    Returns
    -------
    DeckRun
        The ``printout``, ``notes`` on it, the unrounded ``values``, and the inputs as read.

    Raises
    ------
    InputError
        If the deck cannot be read or has no result. The message names the card and the field.

    Examples
    --------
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
