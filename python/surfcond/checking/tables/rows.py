"""Find the case of each row in a table, and the rows that are missing, repeated or altered."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..._records import Array
from ...decks.printout import PRINTED
from ..evidence import DEFAULT_TOLERANCE, HALF, Evidence, Quantity, differs, written_unit
from ..reference.subjects import Columns, Rows
from ..reference.vectors import Vectors
from .headings import shown

Places = NDArray[np.int_]  # for each row its case, or -1
_PKDT2_PRINTS = [name for _, name, _, _ in PRINTED["pkdt2"]]


class Column(NamedTuple):
    heading: str
    field: str
    values: Array


def input_slack(values: Array) -> Array:
    """How far rounding, in writing or to single precision, may have moved each input."""
    return np.fmax(HALF * written_unit(values), DEFAULT_TOLERANCE * abs(values))


def match_rows(inputs: Sequence[Column], cases: Columns, length: int) -> Places:
    """Each row takes the first case that is still free and has its inputs. NaN fits any input."""
    count = len(next(iter(cases.values())))
    places = np.where(np.arange(length) < count, np.arange(length), -1)
    if not inputs:
        return places
    theirs = np.transpose([column.values for column in inputs])
    slack = np.transpose([input_slack(column.values) for column in inputs])
    ours = np.transpose([cases[column.field] for column in inputs])
    if length == count and not np.any(abs(theirs - ours) > slack):
        return places
    # Only the cases that fit in the most varied input are searched, which keeps large tables quick.
    key = int(np.argmax([len(np.unique(values)) for values in ours.T]))
    order, is_free = np.argsort(ours[:, key], kind="stable"), np.ones(count, bool)
    with np.errstate(invalid="ignore"):
        ends = np.searchsorted(ours[order, key], [(theirs + x * slack)[:, key] for x in (-1, 1)])
    unmatched = []
    for row in np.argsort(np.isnan(theirs).any(axis=1), kind="stable"):
        near = order if np.isnan(theirs[row, key]) else order[slice(*ends[:, row])]
        fitting = np.sort(near[~np.any(abs(ours[near] - theirs[row]) > slack[row], axis=1)])
        if is_free[fitting].any() or (fitting.size and not np.isnan(theirs[row]).any()):
            places[row] = fitting[np.argmax(is_free[fitting])]
            is_free[places[row]] = False
        else:
            unmatched.append(row)
    for row in unmatched:  # it may be the case in its position, with an altered input
        if not is_free[places[row]] or np.mean(abs(theirs[row] - ours[places[row]]) > 0) == 1:
            places[row] = -1
    return places


class PairedRows:
    """`absent` marks the cases without a usable row. `names` are those of the rows."""

    def __init__(
        self,
        cases: Vectors,
        places: Places,
        inputs: Sequence[Column],
        names: Sequence[str],
        is_due: Rows | bool = True,
    ) -> None:
        self.places, self.count, self.problems = places, len(cases.names), list[str]()
        self.usable, altered = places >= 0, {}
        for heading, field, values in inputs:
            wrong = self.usable & (abs(values - cases.inputs[field][places]) > input_slack(values))
            if rows := np.flatnonzero(wrong | (self.usable & np.isinf(values))).tolist():
                found, given = values[rows[0]], cases.inputs[field][places[rows[0]]]
                text = f"{found:.10g}" if np.isfinite(found) else "no number"
                altered[f"{shown(heading)} ({text} for {given:.10g} in {names[rows[0]]})"] = rows
        if stray := np.flatnonzero(~self.usable).tolist():
            self.problems.append(f"{len(stray)} row(s) match no case, first {names[stray[0]]}")
        if rows := sorted(set().union(*altered.values())):
            columns = ", ".join(list(altered)[:12])
            self.problems.append(f"{len(rows)} row(s) have altered inputs: {columns}")
        times = np.bincount(places[self.usable], minlength=self.count)
        for marks, words in (((times == 0) & is_due, "are missing"), (times - 1, "repeat a case")):
            if count := marks.clip(0).sum():
                first = cases.names[int(np.argmax(marks > 0))]
                self.problems.append(f"{count} row(s) {words}, first {first}")
        self.usable[rows] = False
        self.absent: Rows = ~np.isin(np.arange(self.count), places[self.usable])

    def by_case(self, values: Array) -> Array:
        found = np.full(self.count, np.nan)
        found[self.places[self.usable]] = values[self.usable]
        return found

    def quantities(self, columns: Sequence[Column], expected: Columns) -> dict[str, Quantity]:
        """Where two columns name one field, each case is judged by the worse of the two.
        Where PKDT2 prints no result, the values that lead up to one are not judged."""
        quantities: dict[str, Quantity] = {}
        for _, field, values in columns:
            is_due = field in _PKDT2_PRINTS or ~np.isnan(expected[field])
            new = Quantity(self.by_case(values), expected[field], ~self.absent & is_due)
            old = quantities.get(field, new)
            worse = np.where(new.deviation > old.deviation, new.found, old.found)
            quantities[field] = new._replace(found=worse)
        return {field: quantities[field] for field in expected if field in quantities}


def is_reordered(evidence: Evidence) -> bool:
    """Whether many rows are far off, although each column holds just the right figures."""
    for name, (found, expected, seen, unit) in evidence.quantities.items():
        theirs, ours = np.sort(found[seen]), np.sort(expected[seen])
        allowed = evidence.tolerances.allowed(name, ours, np.max(unit))
        if differs(theirs, ours, np.fmax(allowed, HALF * written_unit(theirs))).any():
            return False
    failing = (evidence.quantities[name] for name in evidence.failures)
    far = (
        x.seen & differs(x.found, x.expected, 2 * written_unit(x.found) + 0.01 * abs(x.expected))
        for x in failing
    )
    return any(rows.mean() > 0.1 for rows in far)
