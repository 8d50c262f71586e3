"""A port's figures beside the reference's, and the one rule by which they differ."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .._limits import NOT_NEGATIVE, Limit, checked_scalars
from .._records import Array, Values
from ..errors import InputError, suggestion
from .reference.subjects import Rows, Subject
from .reference.vectors import Vectors, vectors

DEFAULT_TOLERANCE = 1e-6
COUNTERS = ("steps", "iterations")
HALF = 0.5001  # of a printed unit: rounding, and a tie either way


class Tolerances(NamedTuple):
    """`special` has the relative tolerances of single results."""

    rtol: float
    atol: float
    special: Mapping[str, float]
    last_place: int

    def allowed(self, name: str, expected: Values, unit: Values) -> Array:
        """`unit` is that of the last printed place, or 0."""
        relative = self.special.get(name, self.rtol) * np.where(expected == 0, 1, abs(expected))
        return np.asarray(np.fmax(relative, np.fmax(self.atol, (self.last_place + HALF) * unit)))


def checked_tolerances(
    program: str, rtol: float, atol: float, special: Mapping[str, float] | None, last_place: int = 0
) -> Tolerances:
    limits = dict.fromkeys(("rtol", "atol", "tolerance"), NOT_NEGATIVE)
    limits["last_place"] = Limit(low=0, whole=True)
    given = checked_scalars(limits, rtol=rtol, atol=atol, last_place=last_place)
    rtol, atol, places = given.values()
    relative: dict[str, float] = {}
    for name, value in (special or {}).items():
        fields = vectors(program, 1).results
        # A bare name covers that quantity in both sections.
        matches = [one for one in fields if name in (one, one.partition(".")[2])]
        if not matches:
            raise InputError(f"there is no result {name!r}; {suggestion(name, fields)}")
        relative |= dict.fromkeys(matches, checked_scalars(limits, tolerance=value)["tolerance"])
    return Tolerances(rtol, atol, relative, int(places))


def differs(found: Array, expected: Array, allowed: Values) -> Rows:
    """NaN agrees with NaN, and with nothing else."""
    with np.errstate(all="ignore"):
        agrees: Rows = abs(found - expected) <= allowed
    return ~(agrees | (np.isnan(found) & np.isnan(expected)))


def written_unit(values: Array, share: float = 1) -> Array:
    """The unit of the last digit to which a column is written, in decimals or in significant
    digits; else 0. The decimals need to hold only for this `share` of its different values."""
    usable = np.isfinite(values) & (abs(values) > 1e-30) & (abs(values) < 1e30)
    numbers, places = np.unique(values[usable], return_inverse=True)
    coarsest = np.zeros(len(numbers))
    for scale, needed in ((1.0, share), (10 ** np.floor(np.log10(abs(numbers))), 1)):
        for unit in (scale / 10**digits for digits in range(9)):
            fits = abs(numbers - np.round(numbers / unit) * unit) <= 1e-13 * abs(numbers)
            if fits.sum() >= needed * len(numbers):
                coarsest = np.maximum(coarsest, fits * unit)
    units = np.full(len(values), min(coarsest[coarsest > 0], default=0.0))
    units[usable] = coarsest[places]
    return units


class Quantity(NamedTuple):
    """One result in every case. If it is printed to a `unit`, so is what is `expected`."""

    found: Array
    expected: Array
    seen: Rows
    unit: Values = 0.0

    @property
    def deviation(self) -> Array:
        """Relative, or absolute from zero. Infinite where only one side is a number."""
        with np.errstate(all="ignore"):
            size = np.where(self.expected == 0, 1, abs(self.expected))
            gap = abs(self.found - self.expected) / size
        gap = np.where(np.isnan(gap), np.inf, gap)
        return np.where(self.seen & differs(self.found, self.expected, 0), gap, 0)

    @property
    def has_further_digits(self) -> bool:
        """Whether the port's figures go on beyond `unit`, by more than single precision's noise."""
        with np.errstate(all="ignore"):
            rest = self.found - np.round(self.found / self.unit) * self.unit
        return bool(np.any(self.seen & (abs(rest) > 2e-7 * abs(self.found))))


@dataclass(frozen=True)
class Evidence:
    """All that is known of a function, a table, an executable or a printout.

    `rounded_inputs` are the columns of a table that show our inputs with fewer digits.
    """

    subject: Subject
    cases: Vectors
    quantities: dict[str, Quantity]
    tolerances: Tolerances
    rounded_inputs: Mapping[str, Quantity] = field(default_factory=dict)

    @cached_property
    def failures(self) -> dict[str, Rows]:
        """For each quantity that fails, the cases in which it does."""
        marks = {
            name: seen & differs(found, expected, self.tolerances.allowed(name, expected, unit))
            for name, (found, expected, seen, unit) in self.quantities.items()
        }
        return {name: rows for name, rows in marks.items() if rows.any()}

    def failures_with(self, last_place: int) -> dict[str, Rows]:
        return replace(self, tolerances=self.tolerances._replace(last_place=last_place)).failures


class Findings(NamedTuple):
    """What was read from an executable's outputs. `absent` cases have no row, and `faults` are
    those of single decks. The `ignored` labels were not compared."""

    evidence: Evidence
    absent: Rows
    figures: int
    faults: Mapping[str, list[str]]
    notes: Sequence[str]
    problems: Sequence[str] = ()
    ignored: Sequence[str] = ()
    fields: Mapping[str, str] = {}  # by label, if the outputs are a table
    warnings: Sequence[str] = ()
    pairing: Sequence[str] = ()
    lines: Sequence[int] = ()  # of a table, the last one of each case
