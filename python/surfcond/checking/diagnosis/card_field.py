"""Find the one field of a deck, an input or a steam-table entry, that would explain a printout."""

from bisect import bisect
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from ... import besm6
from ..._records import Array
from ...decks.cards import Punched
from ...decks.layout import TABLE_COLUMNS, Field, fields_named
from ...decks.printout import printed_values
from ...decks.reader import Deck
from ...programs.execution import run_unchecked
from ..evidence import HALF, Evidence
from ..reference.subjects import Rows
from ..report import TableEntry
from .causes import common_root

_ROWS_TRIED = 4  # CONB2's two sections lie between so many
_WIDEST_RANGE = 1000  # in the field's last place
_LINES_PER_TYPO = 5  # so many differing lines allow for one figure that has another cause


class ChangedDeck:
    """Runs of the deck with some fields changed, against the figures of the printout."""

    def __init__(self, deck: Deck, evidence: Evidence) -> None:
        self.deck, self.evidence, self.table = deck, evidence, deck.table("besm6")
        quantities = evidence.quantities.values()
        found = [np.where(q.seen, q.found.clip(-1e30, 1e30), np.nan) for q in quantities]
        self.found = np.transpose(found)
        self.units = np.array([quantity.unit for quantity in quantities])
        self.differing = self.differences({})

    def differences(self, changes: Mapping[Field, Punched]) -> Rows:
        return abs(self._gaps(changes)) > self.evidence.tolerances.last_place + HALF

    def best_fits(self, inputs: list[Field]) -> list[TableEntry]:
        """Of these inputs and the table, the fields that explain most, if that is nearly all."""
        fits = [fit for field in [*inputs, *self._suspect_entries()] for fit in self._fit(field)]
        typos = int(self.differing.any(axis=1).sum()) // _LINES_PER_TYPO
        fewest = min([typos, *(fit.unexplained for fit in fits)])
        return [fit for fit in fits if fit.unexplained == fewest]

    def _suspect_entries(self) -> Iterator[Field]:
        """Of the rows between which the differing lines' steam temperatures most often lie."""
        results, lines = self.evidence.cases.results, self.differing.any(axis=1)
        steam = [v[lines] for name, v in results.items() if name.endswith("saturation_temperature")]
        upper = np.searchsorted(self.table[:, 0], np.ravel(steam)).clip(1, len(self.table) - 1)
        votes = np.bincount(np.concatenate([upper - 1, upper]))
        for row in sorted(np.argsort(-votes, kind="stable")[:_ROWS_TRIED]):
            for name in TABLE_COLUMNS:
                if votes[row] and name in self.deck.numbers:
                    yield fields_named(self.deck.program.name, name)[row]

    def _fit(self, field: Field) -> Iterator[TableEntry]:
        """The values that a card could hold there and that leave the fewest differences."""
        punched = self.deck.numbers[field.name][field.element or 0]
        decimals = 0 if field.name == "passes" else max(field.decimals, punched.decimals)

        def gaps(value: float) -> Array:
            if not abs(value) < 10**field.width:
                return np.full(1, np.nan)
            return self._gaps({field: Punched(round(value * 1e6), 6)})[self.differing]

        def left(digits: int) -> int:
            return int(self.differences({field: Punched(digits, decimals)}).sum())

        with np.errstate(invalid="ignore"):
            estimate = common_root(gaps, punched.value, max(abs(punched.value) / 1000, 1e-4))
        if not abs(estimate) < 10**field.width:
            return
        nearest = round(estimate * 10**decimals)
        fewest, best = min((left(digits), digits) for digits in (nearest - 1, nearest, nearest + 1))
        if fewest < np.count_nonzero(self.differing):
            steps = range(1, _WIDEST_RANGE)
            low = best - bisect(steps, False, key=lambda step: left(best - step) > fewest)
            high = best + bisect(steps, False, key=lambda step: left(best + step) > fewest)
            row = (self.deck.numbers[name][field.element or 0].value for name in TABLE_COLUMNS[:2])
            span = (low / 10**decimals, high / 10**decimals, decimals)
            where = field.locate(self.deck.skipped_lines)
            yield TableEntry(field.name, next(row), next(row), punched.value, *span, where, fewest)

    def _gaps(self, changes: Mapping[Field, Punched]) -> Array:
        """In printed units: infinite where the run has no result, NaN where the text has none."""
        program, table = self.deck.program, self.table.copy(order="F")
        numbers = {name: list(column) for name, column in self.deck.numbers.items()}
        for field, number in changes.items():
            numbers[field.name][field.element or 0] = number
            if field.name in TABLE_COLUMNS:
                table[field.element, TABLE_COLUMNS.index(field.name)] = besm6.from_digits(*number)
        given = replace(self.deck, numbers=numbers).arguments("besm6")
        result, status = run_unchecked(program, given, table, "besm6")
        is_ordered = np.all(np.diff(table[:, 1 if program.name == "condi" else 0]) > 0)
        values = printed_values(program.name, result)
        values[np.isnan(values) | np.any(status) | ~is_ordered] = np.inf
        return np.asarray((values - self.found) / self.units)
