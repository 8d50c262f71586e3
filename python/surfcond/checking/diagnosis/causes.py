"""Try each known kind of difference on the reference, and name those that reproduce the port.

A quantity must then agree in every case, within its written digits and single precision.
"""

from collections.abc import Callable, Iterator
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from ..._records import Array
from ...decks.layout import IDENTIFIERS
from ...programs.steam_table import TECHNICAL_ATMOSPHERE
from ..evidence import Evidence
from ..reference.subjects import SUBJECTS, Columns, Rows
from .quirks import other_quirks
from .regimes import roundest
from .rounding import Rounding

_UNITS = {
    "pressure": {
        "kgf/cm² for kPa": 1 / TECHNICAL_ATMOSPHERE,
        "kPa for kgf/cm²": TECHNICAL_ATMOSPHERE,
        "bar for kPa": 0.01,
        "mbar for kPa": 10,
        "Pa for kPa": 1000,
        "MPa for kPa": 0.001,
        "mmHg for kPa": 7.50062,
        "inHg for kPa": 0.2953,
        "psi for kPa": 0.145038,
    },
    "transfer_coefficient": {"kW for W": 0.001, "kcal/(m²·h·K) for W/(m²·K)": 1 / 1.163},
    "flow": {"t/h for kg/s": 3.6, "kg/h for kg/s": 3600},
    "steam_load": {"kg for g": 0.001, "kg/(m²·h) for g/(m²·s)": 3.6},
}
_CONFUSED = (("inner_diameter", "outer_diameter"), ("steam_flow", "nominal_steam_flow"))
_TABLE_PARTS = {"temperatures": (1, 0, 0), "pressures": (0, 1, 1), "figures": (1, 1, 1)}
_FEWEST = 3  # figures that a cause must explain: one or two could be chance
_RESIDUE = 0.02  # of the difference


class Hypothesis(NamedTuple):
    """`results` are the reference's with the cause applied. A `loose` one may leave a residue,
    since a port has its own π, its own saturation line and its own end to an iteration."""

    words: list[str]
    results: Columns
    loose: bool = False


def tested_causes(rounding: Rounding) -> list[str]:
    """A cause must reproduce a quantity in every case. The one that explains most comes first.

    If two explain as much, one that is exact goes before one that leaves a residue.
    """
    unexplained = dict(rounding.departures)
    if sum(map(np.count_nonzero, unexplained.values())) < _FEWEST:
        return rounding.causes
    fits, causes = [], list[str]()
    with np.errstate(all="ignore"):
        for hypothesis in sorted(_hypotheses(rounding), key=attrgetter("loose")):
            shared = rounding.evidence.quantities.keys() & hypothesis.results.keys()
            held = {name for name in shared if _reproduces(rounding, hypothesis, name)}
            fits.append((hypothesis.words, held, held == shared))
    while True:
        words, held, is_whole = max(fits, key=lambda x: (len(unexplained.keys() & x[1]), len(x[1])))
        explained = {name: unexplained.pop(name) for name in [*unexplained] if name in held}
        if sum(map(np.count_nonzero, explained.values())) < _FEWEST:
            return causes
        causes += words if is_whole else [f"in {', '.join(explained)} only, {x}" for x in words]


def _reproduces(rounding: Rounding, hypothesis: Hypothesis, name: str) -> bool:
    results, slack = hypothesis.results[name], np.zeros(1)
    if hypothesis.loose:
        change = np.nan_to_num(abs(rounding.evidence.cases.results[name] / results - 1)).clip(0, 1)
        slack = _RESIDUE * np.maximum(change, np.median(change))
    is_tested = np.isinf(results).mean() < 0.05  # a changed program may refuse a few cases
    return bool(is_tested and not rounding.departs(name, results, slack).any())


def _hypotheses(rounding: Rounding) -> Iterator[Hypothesis]:
    evidence, departures = rounding.evidence, rounding.departures
    subject, inputs = evidence.subject, evidence.cases.inputs
    for words, results in other_quirks(subject, inputs):
        yield Hypothesis(words, results, loose=True)
    for text, changed in _other_inputs(evidence, departures):
        yield Hypothesis([text], subject.evaluate(inputs | changed)[0])
    usual = SUBJECTS[subject.name].table
    for columns, ignored in _TABLE_PARTS.items():
        if not np.array_equal(table := np.where(ignored, usual, subject.table), subject.table):
            text = f"the steam table's {columns} are taken as the example's, whatever the cards say"
            yield Hypothesis([text], subject._replace(table=table).evaluate(inputs)[0])
    for name in departures:
        yield from _other_outputs(evidence, name, rounding.digits[name])


def _other_inputs(evidence: Evidence, departures: dict[str, Rows]) -> Iterator[tuple[str, Columns]]:
    inputs = evidence.cases.inputs
    if rounded := {
        n: np.where(x.seen, x.found, x.expected) for n, x in evidence.rounded_inputs.items()
    }:
        yield "the results were computed from the rounded inputs", rounded
    for one, other in _CONFUSED:
        if other in inputs:
            yield f"{other} is used for {one}", {one: inputs[other]}
            yield f"{one} is used for {other}", {other: inputs[one]}
            yield f"{one} and {other} are exchanged", {one: inputs[other], other: inputs[one]}
    for name, values in inputs.items():
        label = f"{IDENTIFIERS[name]} ({name})" if name in IDENTIFIERS else name
        if np.any(values < 0):
            yield f"the minus sign of {label} is lost", {name: abs(values)}
        yield f"the fraction of {label} is lost", {name: np.trunc(values)}
        if len(np.unique(values)) >= _FEWEST:
            for fixed in dict.fromkeys([values[0], _fixed_value(evidence, departures, name)]):
                if abs(fixed - values.mean()) < 2 * np.ptp(values):
                    text = f"the results do not depend on {label}: they are those for {fixed:g}"
                    yield text, {name: np.full_like(values, fixed)}


def _fixed_value(evidence: Evidence, departures: dict[str, Rows], argument: str) -> float:
    """The one value of an input that comes closest to the failing figures."""
    rows = np.flatnonzero(np.any(list(departures.values()), axis=0))
    rows = rows[:: len(rows) // 64 + 1]
    inputs = {name: values[rows] for name, values in evidence.cases.inputs.items()}
    found = {name: evidence.quantities[name].found[rows] for name in departures}

    def gaps(value: float) -> Array:
        results, _ = evidence.subject.evaluate({**inputs, argument: value})
        return np.ravel([results[name] / values - 1 for name, values in found.items()])

    start = float(np.median(inputs[argument]))
    return float(f"{common_root(gaps, start, 0.001 * abs(start) + 0.001):.4g}")


def common_root(gaps: Callable[[float], Array], value: float, step: float) -> float:
    """Newton's method; a weighted median of the gaps' own moves withstands a few stray ones."""
    for _ in range(8):
        here = gaps(value)
        change = gaps(value + step) - here
        telling = np.isfinite(change) & (change != 0)
        if not telling.any():
            return np.nan
        moves, weights = -here[telling] / change[telling], abs(change[telling])
        move = float(np.quantile(moves, 0.5, weights=weights, method="inverted_cdf"))
        value += move * step
        if abs(move) < 0.1:
            break
    return value


def _other_outputs(evidence: Evidence, name: str, digits: Array) -> Iterator[Hypothesis]:
    (found, _, seen, _), results = evidence.quantities[name], evidence.cases.results
    exact = results[name]
    usable = seen & np.isfinite(found / exact) & (found != 0)
    if len(np.unique(exact[usable])) < _FEWEST:
        return
    largest = usable & (abs(exact) >= np.median(abs(exact[usable])))  # these lose least in print
    factor = float(np.median((found / exact)[largest]))
    ratios, slack = (found / exact)[usable], abs(digits / exact)[usable]
    if (low := np.max(ratios - slack)) < (high := np.min(ratios + slack)):
        factor = roundest(low, high)  # of those that the written digits allow
    units = next((table for ending, table in _UNITS.items() if name.endswith(ending)), {})
    # The table's two pressure columns are rounded apart, hence the slack.
    unit = next((f": {unit}" for unit, size in units.items() if abs(factor / size - 1) < 0.004), "")
    for other, values in results.items():
        if len(np.unique(values)) >= _FEWEST:
            yield Hypothesis([f"{name} has the value of {other}{unit}"], {name: values})
    text = f"{name} is off by a constant factor of {factor:.6g}{unit}"
    yield Hypothesis([text], {name: exact * factor}, loose=bool(unit))
    for zero in (273.15, 273):
        yield Hypothesis([f"{name} is off by {zero}: kelvins for °C"], {name: exact + zero})
