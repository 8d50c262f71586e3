"""When most rows are flagged, try other units on a sample, and name those that clear the flags."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from surfcond._io.reading.numbers import Numbers
from surfcond._records import Mask
from surfcond.magnitudes import ATMOSPHERE
from surfcond.plant.case.keys.log import READINGS
from surfcond.plant.units.conversion import Conversion, conversion

from ..assessment import AIR, BELOW_OUTLET, assess
from ..norm import Norm
from ..quality import rules
from ..quality.flags import Flags
from .cells import readings_of
from .column_map import Source

_SAMPLE_ROWS = 200
_PRESSURES = ("kPa", "mbar", "mmHg", "Pa", "kgf/cm²", "bar", "MPa", "psi", "inHg")
_VACUUMS = [f"{unit} vacuum" for unit in (*_PRESSURES, "cmHg", "%", "fraction")]
_GAUGES = [f"{unit} gauge" for unit in _PRESSURES]
_FLOWS = ("kg/s", "kg/h", "lb/h", "klb/h")
# Readings that share a unit: the magnitude that the first must have, and the units to try.
_GROUPS = {
    ("pressure",): ("pressure", (*_PRESSURES, *_VACUUMS, *_GAUGES)),
    ("steam_flow",): ("relative_load", ("t/h", *_FLOWS)),
    ("water_flow",): ("implied_water_speed", ("m³/h", "gpm", "m³/s", "m³/min", "l/min", *_FLOWS)),
    ("water_inlet", "water_outlet", "steam_temperature"): ("water_inlet", ("°C", "°F", "K")),
    ("enthalpy_drop",): ("enthalpy_drop", ("kJ/kg", "kcal/kg", "Btu/lb", "MJ/kg", "J/kg")),
}
_NEAR_THE_NORM = np.log(2)


class Sample(NamedTuple):
    sources: Sequence[Source]
    cells: list[Numbers]
    flagged: int  # rows of the block from which it comes


class _Candidate(NamedTuple):
    unit: str
    conversion: Conversion
    median: float  # of the readings, in the library's unit


class _Trial(NamedTuple):
    distance: float  # of the pressure from the norm, as a logarithm
    is_possible: bool  # most rows have no flag but those of a real plant
    is_colder: bool  # the steam than the water outlet, and not just rarely
    units: dict[tuple[str, ...], _Candidate]


def sample_of(
    sources: Sequence[Source],
    cells: Sequence[Numbers],
    flagged: Mask,
    usable: Mask,
    so_far: Sample | None,
) -> Sample | None:
    """Rows spread over the block with the most flagged ones."""
    count, rows = int(np.count_nonzero(flagged)), np.flatnonzero(usable)
    if not rows.size or (so_far and so_far.flagged >= count):
        return so_far
    rows = rows[:: -(-len(rows) // _SAMPLE_ROWS)]
    kept = [Numbers(one.values[rows], one.blank[rows], {}, one.uncalculated[rows]) for one in cells]
    return Sample(sources, kept, count)


def likely_units(norm: Norm, sample: Sample) -> list[str]:
    """Guesses such as 'pressure is in "mbar" or "mmHg"', which together would mend most rows.

    One set of units must bring the log near the norm. But the plant may be far from it, so every
    unit that gives possible rows is named beside them.
    """
    norm = replace(norm, constants={"barometric_pressure": ATMOSPHERE} | norm.constants)
    logged = [source.reading for source in sample.sources]
    groups = {
        own: [None, *_candidates(norm, sample, logged.index(own[0]), *_GROUPS[names])]
        for names in _GROUPS
        if (own := tuple(name for name in names if name in logged))
    }
    as_logged, *trials = (
        _tried(norm, sample, {names: one for names, one in zip(groups, units, strict=True) if one})
        for units in product(*groups.values())
    )
    trials = [trial for trial in trials if trial.is_possible]
    if as_logged.is_colder:  # a gauge that reads a little low is cured by any larger unit
        trials = [one for one in trials if not one.is_colder and one.distance < as_logged.distance]
    if as_logged.is_possible:  # then a wrong pressure unit may look like air: 20 mmHg as 20 kPa
        trials = [trial for trial in trials if trial.units.keys() == {("pressure",)}]
    trials.sort(key=lambda trial: (len(trial.units), trial.distance))
    near = [trial for trial in trials if trial.distance < _NEAR_THE_NORM]
    if not near or (as_logged.is_possible and as_logged.distance < _NEAR_THE_NORM):
        return []
    changed = near[0].units.keys()
    alike = [trial.units for trial in trials if trial.units.keys() == changed]
    return [_guess(names, [*dict.fromkeys(one[names] for one in alike)]) for names in changed]


def _guess(names: tuple[str, ...], fitting: list[_Candidate]) -> str:
    fitting.sort(key=lambda one: "%" in one.unit)  # a vacuum in kPa reads alike, and is commoner
    units = " or ".join(f'"{one.unit}"' for one in fitting)
    guess = f"{' and '.join(names)} {'is' if len(names) == 1 else 'are'} in {units}"
    if len(fitting) == 1:
        return guess
    values = " or ".join(f"{one.median:.3g}" for one in fitting)
    unit = READINGS[names[0]].removesuffix(" of water")
    return f"{guess} (which give {values} {unit}: only the instrument can tell which is right)"


def _candidates(
    norm: Norm, sample: Sample, place: int, magnitude: str, units: Sequence[str]
) -> Iterator[_Candidate]:
    """The units under which a column's median is like that of a real condenser."""
    source, values = sample.sources[place], sample.cells[place].values
    if np.isnan(values).all():
        return
    with np.errstate(over="ignore"):
        logged = float(np.nanmedian(values))
    factors = {"steam_flow": 1 / norm.nominal_steam_flow, "water_flow": max(norm.speeds_per_flow)}
    for unit in units:
        tried = conversion(unit, READINGS[source.reading])
        median = tried.apply(logged, norm.constants["barometric_pressure"])
        is_usual = not rules.is_unusual(magnitude, median * factors.get(source.reading, 1))
        is_gauge = tried.relative == "vacuum" and logged < 0  # which gives the same
        if (
            is_usual
            and not is_gauge
            and tried != source.conversion
            and _header_allows(source, tried)
        ):
            yield _Candidate(unit, tried, median)


def _header_allows(source: Source, tried: Conversion) -> bool:
    """A header's unit is believed, though it may not say vacuum, and its % may be fractions."""
    own = source.conversion
    if not source.is_labelled or own.of_barometer:
        return not source.is_labelled or tried.of_barometer
    return tried.relative != own.relative and bool(np.isclose(tried.scale, own.scale, rtol=1e-3))


def _tried(norm: Norm, sample: Sample, units: dict[tuple[str, ...], _Candidate]) -> _Trial:
    changed = {name: one.conversion for names, one in units.items() for name in names}
    sources = [s._replace(conversion=changed.get(s.reading, s.conversion)) for s in sample.sources]
    rows = len(sample.cells[0].values)
    flags = Flags(rows)
    readings = readings_of(norm, sources, sample.cells, np.zeros(rows, bool), flags)
    values, _, evaluated = assess(norm, readings, flags)
    ratios = np.where(evaluated, values["pressure"] / values["expected_pressure"], np.inf)
    texts, places = flags.texts()
    # No unit of the log can change the speed of the case's own water.
    allowed = (AIR, "water speed") if "water_flow" in norm.constants else AIR
    passing = [all(flag.startswith(allowed) for flag in text.split("; ")) for text in texts[1:]]
    possible = np.array([True, *passing])[places]  # the first text is that of no flag
    distance = float(np.median(abs(np.log(ratios))))
    is_colder = np.array([BELOW_OUTLET in text for text in texts])[places].mean() > rules.RARE
    return _Trial(distance, bool(possible.mean() > 0.5), bool(is_colder), units)
