"""Find the range of inputs that separates the failing cases from the passing ones, if one does.

Up to three regimes are named, if they hold every case that shows the fault. Each bound is the
roundest number between the last failing case and the next passing one.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..._limits import LIMITS, POSITIVE
from ..._native import kernels
from ..._records import Array
from ..reference.subjects import Rows, water_rise
from ..reference.vectors import Vectors
from .rounding import Rounding

_PURITY = 0.8  # the least share of a regime's cases that fail, and of the passes that lie outside
_CHANCE = 0.01  # the most that scattered failures would be so separated
_OF_RESULTS = {
    "water_speed": ("water speed", "m/s"),
    "specific_steam_load": ("steam load", "g/(m²·s)"),
    "saturation_temperature": ("steam", "°C"),
    "first.saturation_temperature": ("first section's steam", "°C"),
    "second.saturation_temperature": ("second section's steam", "°C"),
}
_SECOND_INLET = ("second section's inlet", "°C")

Measure = tuple[str, str]  # its name and its unit


class Range(NamedTuple):
    """Some `values` of one measure: the cases `inside`, between so many `bounds`."""

    words: str
    values: Array
    inside: Rows
    bounds: int


def measures(cases: Vectors) -> dict[Measure, Array]:
    """The inputs, and what the programs branch on. Of two that do as well, the first is named."""
    given, inlets = cases.inputs, {"": cases.inputs["water_inlet"]}
    if cases.program == "conb2":
        inlets["second section's "] = cases.results["second.water_inlet"]
    elif cases.program == "pkdt2":  # also where it prints no result
        inlets["second section's "] = given["water_inlet"] + water_rise(given)
    found = {(f"{place}inlet", "°C"): inlet for place, inlet in inlets.items()}
    if "nominal_steam_flow" in given:
        load = found["load", "× the nominal"] = given["steam_flow"] / given["nominal_steam_flow"]
        for place, inlet in inlets.items():
            share = np.maximum(kernels.boundary_share(water_inlet=inlet), 1e-9)
            found["load", f"× the {place}boundary"] = load / share
    for name in (name for name in given if name != "water_inlet"):
        found[name.replace("_", " "), LIMITS.get(name, POSITIVE).unit] = given[name]
    return found | {_OF_RESULTS[n]: v for n, v in cases.results.items() if n in _OF_RESULTS}


def describe_regimes(rounding: Rounding, refused: Rows) -> list[str]:
    """A difference within the tolerance shows the fault too, unless it is of another order. Else a
    regime would only mark where a fault outgrows the tolerance."""
    evidence, wrong = rounding.evidence, refused.copy()
    for name, departs in rounding.departures.items():
        apart, fails = evidence.quantities[name].deviation, evidence.failures[name]
        wrong |= departs & (fails | (apart > np.median(apart[fails]) / 100))
    if not wrong.any():
        return []
    telling = (evidence.quantities[name] for name in rounding.departures or evidence.quantities)
    right = np.all([~wrong, *(item.seen & ~np.isnan(item.expected) for item in telling)], axis=0)
    failed, named = np.any([refused, *evidence.failures.values()], axis=0), []
    judged = np.sum(wrong | right)
    extent = "every" if np.sum(failed & wrong) >= 0.9 * judged else "no"
    unplaced = f"{extent} regime that was tried ({failed.sum()} of {len(failed)} cases fail)"
    for words, inside in _regimes(evidence.cases, wrong, right):
        hits, total = np.sum(inside & failed), np.sum(inside & (wrong | right))
        if hits < total / 2:
            return [unplaced]
        named.append(f"{words} ({hits} of {total} such cases fail)")
    return named or [unplaced]


def _regimes(cases: Vectors, wrong: Rows, right: Rows, most: int = 3) -> list[tuple[str, Rows]]:
    """Regimes that hold every wrong case between them; each is where one or two ranges meet."""
    measured, words, inside = measures(cases).items(), list[str](), np.ones_like(wrong)
    for _ in range(2):
        ranges = [x for pair in measured for x in _around(*pair, wrong, right & inside)]
        if not (best := _clearest(ranges, cases, wrong, right & inside)):
            break
        words, inside = [*words, best.words], inside & best.inside
        strays = np.sum(right & inside)
        if strays <= (1 - _PURITY) * min(wrong.sum() + strays, right.sum()):
            return [(" with ".join(words), inside)]
    runs = [x for pair in measured for x in _longest_run(*pair, wrong, right)]
    if most > 1 and (run := _clearest(runs, cases, wrong, right)) and (wrong & ~run.inside).any():
        rest = _regimes(cases, wrong & ~run.inside, right, most - 1)
        return [(run.words, run.inside), *rest] if rest else []
    return []


def _clearest(ranges: list[Range], cases: Vectors, wrong: Rows, right: Rows) -> Range | None:
    """The range that misplaces fewest cases, unless chance could have done as well."""
    if not ranges:
        return None
    best = min(ranges, key=lambda item: int(np.sum(np.where(item.inside, right, wrong))))
    # Rows that share their condenser and their value count only once.
    condensers = cases.inputs["enthalpy_drop"] + 1e4 * cases.inputs["inner_diameter"]
    groups = (wrong & best.inside, right & best.inside, right & ~best.inside)
    failing, within, without = (len(np.unique((condensers + 1j * best.values)[x])) for x in groups)
    total = failing + within + without
    chance = math.comb(failing + within, failing) / math.comb(total, failing)
    return best if chance * len(ranges) * total ** (best.bounds - 1) < _CHANCE else None


def _around(measure: Measure, values: Array, wrong: Rows, right: Rows) -> Iterator[Range]:
    """Two ranges hold all wrong cases: their span, and all but the longest run of right ones."""
    if not np.isnan(values[wrong]).any():
        # Where PKDT2 prints no result, only the second inlet is bounded by that.
        yield _range(measure, values, wrong, ~wrong if measure == _SECOND_INLET else right)
        for words, _, inside, bounds in _longest_run(measure, values, right, wrong):
            words = words.replace("between", "not between").replace("of exactly", "other than")
            if bounds == 2:
                yield Range(words, values, ~inside, bounds)


def _longest_run(measure: Measure, values: Array, own: Rows, others: Rows) -> Iterator[Range]:
    fences = np.unique(values[others])
    free, gaps = own & ~np.isin(values, fences) & ~np.isnan(values), np.searchsorted(fences, values)
    if free.any():
        yield _range(measure, values, free & (gaps == np.bincount(gaps[free]).argmax()), ~own)


def _range(measure: Measure, values: Array, own: Rows, others: Rows) -> Range:
    """Each bound is the roundest number between the last case inside and the first one beyond."""
    (name, unit), first, last = measure, values[own].min(), values[own].max()
    below, above = values[others & (values < first)], values[others & (values > last)]
    low = roundest(below.max(), first) if below.size else None
    high = roundest(above.min(), last) if above.size else None
    if low is None:
        words = "" if high is None else f"{'below' if high > last else 'up to'} {high:g}"
    elif high is None:
        words = f"{'above' if low < first else 'from'} {low:g}"
    else:
        words = f"of exactly {first:g}" if first == last else f"between {low:g} and {high:g}"
    words, bounds = f"{name} {words} {unit}".strip(), 1 if None in (low, high) else 2
    inside = (values >= first) & (values <= last)
    return Range(words.replace(" 1 ×", "") if bounds == 1 else words, values, inside, bounds)


def roundest(outer: float, inner: float) -> float:
    middle = 0.501 * outer + 0.499 * inner
    steps = (size * 10.0**power for power in range(6, -10, -1) for size in (5, 1))
    rounded = (round(round(middle / step) * step, 12) for step in steps)
    return next((x for x in rounded if min(outer, inner) <= x <= max(outer, inner)), inner)
