"""What the BESM-6 makes of one deck."""

import math
from functools import cached_property

import numpy as np

from ... import besm6
from ..._records import leaves
from ...decks.printout import PRINTED, Cell, Line, printed_lines, printed_values
from ...decks.reader import read_deck
from ...programs.catalogue import ProgramSpec
from ...programs.execution import execute
from .subjects import Subject

_ANY_WIDTH = 40


class MachineRun:
    """`inputs` have a value for each line of results; `subject` has the deck's steam table."""

    def __init__(self, program: ProgramSpec, text: str) -> None:
        self.text = text
        self.deck = deck = read_deck(program, text)
        with deck.locating_errors():
            result, _ = execute(program, deck.arguments("besm6"), deck.table("besm6"), "besm6")
        self.results = printed_values(program.name, result)
        self.every_result = {name: np.ravel(values) for name, values in leaves(result)}
        self.subject = Subject(program.name, program, deck.table("double"))
        given = deck.arguments("double")
        grids = map(np.ravel, np.broadcast_arrays(*given.values()))
        self.inputs = dict(zip(given, grids, strict=True))

    @cached_property
    def lines(self) -> list[Line]:
        given = self.deck.arguments("besm6")
        return list(printed_lines(self.subject.name, given, self.results, "besm6"))

    @cached_property
    def printed(self) -> list[float]:
        """The results as the machine rounded them, row after row."""
        cells = (cell for line in self.lines for cell in line.cells)
        return [printed_value(cell) for cell in cells if cell.column is not None]

    @property
    def is_comparable(self) -> bool:
        """False where double precision prints other figures, so that a right port could fail."""
        double, fields = self.subject.evaluate(self.inputs)[0], PRINTED[self.subject.name]
        gaps = abs(np.transpose([double[name] for _, name, _, _ in fields]) - self.results)
        halves = [0.5 / 10**decimals for *_, decimals in fields]
        return not np.any(gaps > halves) and bool(self.subject.is_steady(self.inputs).all())


def in_full(cell: Cell) -> str:
    """As the machine rounded it, whether or not it fitted its field."""
    if cell.text.startswith("*"):
        return besm6.format_fixed(cell.value, _ANY_WIDTH, cell.decimals)
    return cell.text


def printed_value(cell: Cell) -> float:
    return math.nan if math.isnan(cell.value) else float(in_full(cell))
