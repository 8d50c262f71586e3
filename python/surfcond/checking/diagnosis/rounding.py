"""How far rounding can move each figure, and whether it accounts for a port's differences."""

from collections.abc import Iterator

import numpy as np

from ..._records import Array, Values
from ...decks.printout import PRINTED
from ..evidence import HALF, Evidence, differs, written_unit
from ..reference.subjects import Columns, Rows

_SINGLE = 5e-7  # a few roundings in single precision
_DOUBLE = 1e-4  # of what single precision can do: the BESM-6 and double precision stay within it
_WALK_STEP = 0.0001  # g/(m²·s), by which rounding may end CONB2's walk early or late
_FEWEST = 5  # figures from which anything is concluded


class Rounding:
    """For each quantity, `digits` is how far writing can have moved it, and `noise` how far single
    precision can, relatively. `departures` mark the figures that are off by more than both.
    If there are none, `causes` says which kind of rounding explains the failures."""

    def __init__(self, evidence: Evidence, remedy: str = "") -> None:
        self.evidence, self.noise = evidence, _single_precision(evidence)
        self.digits = _lost_digits(evidence)
        self.departures = self._departures()
        self.causes = [] if self.departures else self._rounding(remedy)
        if not self.departures and not self.causes:
            # As small as rounding, but unlike it: a fault, to be measured more finely.
            self.noise = {name: noise * _DOUBLE for name, noise in self.noise.items()}
            self.departures = self._departures()

    def departs(self, name: str, results: Array, slack: Values = 0.0) -> Rows:
        found, _, seen, _ = self.evidence.quantities[name]
        reach = self.digits[name] + (self.noise[name] + slack) * abs(results)
        return seen & differs(found, results, reach) & ~np.isinf(results)

    def _departures(self) -> dict[str, Rows]:
        exact = self.evidence.cases.results
        marks = {name: self.departs(name, exact[name]) for name in self.evidence.failures}
        return {name: rows for name, rows in marks.items() if rows.any()}

    def _rounding(self, remedy: str) -> list[str]:
        """The causes, if every failing quantity is written short or rounded in its arithmetic."""
        evidence, short, worst = self.evidence, [], {}
        for name, fails in evidence.failures.items():
            quantity, exact = evidence.quantities[name], evidence.cases.results[name]
            seen = quantity.seen & np.isfinite(exact) & (exact != 0)
            gap, digits = (quantity.found - exact)[seen], self.digits[name][seen]
            reach = (self.noise[name] * abs(exact))[seen]
            errors = np.sign(gap) * np.maximum(abs(gap) - digits, 0) / reach
            walk = np.sign(evidence.cases.results.get("steps", abs(exact)))[seen]
            if np.any(self.digits[name] > quantity.unit) and np.mean(errors == 0) > 0.9:
                short.append(name)
            elif np.all(abs(errors) < _DOUBLE) or _is_scattered(errors, digits / reach, walk):
                worst[name] = quantity.deviation[fails].max()
            else:
                return []
        if not evidence.failures_with(last_place=1):
            remedy = remedy or "--last-place 1"
        remedy = remedy or f"a relative tolerance of {1.5 * max(worst.values(), default=0):.0e}"
        written = f"rounded output: these are our results to fewer digits, in {', '.join(short)}"
        computed = (
            f"rounding: the differences in {', '.join(worst)} are like those of single precision, "
            f"or of a finer one; if that is intended, {remedy} allows them"
        )
        return [cause for cause, holds in ((written, short), (computed, worst)) if holds]


def further_digits(evidence: Evidence) -> Iterator[str]:
    """Digits that the BESM-6 did not print cannot fail a port, but they may show a fault."""
    noise, digits = _single_precision(evidence), _lost_digits(evidence)
    for identifier, name, _, _ in PRINTED[evidence.subject.name]:
        item = evidence.quantities[name]._replace(expected=evidence.cases.results[name])
        reach = digits[name] + 2 * noise[name] * abs(item.expected)
        rows = item.seen & differs(item.found, item.expected, reach)
        if rows.any() and item.has_further_digits and name not in evidence.failures:
            words = f"the further digits of {identifier} differ by up to"
            yield f"{words} {item.deviation[rows].max():.0e} of it, beyond single precision"


def _is_scattered(errors: Array, hidden_below: Array, walk: Array) -> bool:
    """Rounding touches most figures where it could show, and errs both ways, also along a walk."""
    typical = abs(errors).max() / 100
    visible, shows = hidden_below < 10 * typical, abs(errors) > typical
    bias = max(abs(np.sign(signed[shows]).mean()) for signed in (errors, errors * walk))
    return bool(shows.sum() >= _FEWEST and shows[visible].sum() >= visible.sum() / 3 and bias < 0.8)


def _single_precision(evidence: Evidence) -> Columns:
    """A result's own rounding, and what that of each input does to it."""
    inputs, exact = evidence.cases.inputs, evidence.cases.results
    step = 2 * _WALK_STEP / exact["specific_steam_load"] if "steps" in exact else 0
    noise = {name: np.full(len(exact[name]), 2 * _SINGLE) + step for name in evidence.quantities}
    for argument, values in inputs.items():
        # Toward zero, which keeps an inlet of 45 °C on its own side of that boundary.
        moved, _ = evidence.subject.evaluate(inputs | {argument: values * (1 - _SINGLE)})
        for name in noise:
            with np.errstate(all="ignore"):
                noise[name] += np.nan_to_num(abs(moved[name] / exact[name] - 1), posinf=0)
    return noise


def _lost_digits(evidence: Evidence) -> Columns:
    """A column with few different values is taken to be no coarser than the other columns."""
    columns = {name: np.where(x.seen, x.found, np.nan) for name, x in evidence.quantities.items()}
    units = {name: written_unit(values, share=0.6) for name, values in columns.items()}
    varied = {name for name, values in columns.items() if len(np.unique(values)) > _FEWEST}
    is_printed = any(np.any(x.unit) for x in evidence.quantities.values())
    is_short = len(evidence.cases.names) <= _FEWEST and not is_printed
    limit = max((np.median(units[name]) for name in varied), default=np.inf if is_short else 0)
    digits = {}
    for name, item in evidence.quantities.items():
        usual = np.fmax(item.unit, units[name].clip(max=np.inf if name in varied else limit))
        digits[name] = HALF * (units[name] if item.has_further_digits else usual)
    return digits
