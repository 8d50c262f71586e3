"""The cycles between cleanings, each with its cleanliness over time and its average trend."""

from collections.abc import Callable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from surfcond._records import Array, Mask

from ..results import DAY, TREND_DAYS, Columns, Cycle, Times
from .levels import flow_change, present_level, running_level
from .steps import LASTING, LEAST_STEP, SUDDEN, Step, cycle_starts, find_steps, roughness, spread

_STRETCH = 2 / LASTING  # days; steps are sought in means of this length, so they last two days
_STRAY, _LEAST_STRAY = 5, 0.02  # standard deviations, and cleanliness
_METHODS_ERROR = 0.08  # of cleanliness; a change of the water flow may cause a rise of up to this
_ERROR_BY_FLOW = 0.4  # or of up to this much for each unit by which the flow's logarithm changes
_VAGUE = 0.002  # a day; if the uncertainty exceeds both this and the slope, the trend is unknown
_BATCHES = 6  # of neighbouring points, whose errors are taken as independent
_LOAD_CHANGE, _LOAD_CHANGES = 0.1, 6  # of the mean steam flow; so many changes show its effect


def cycles_of(when: Times, points: Columns, cleanliness_if: Callable[..., Array]) -> list[Cycle]:
    """The points are in the order of time, and each is a mean of as many rows as "rows" says.

    No method's temperature factor is exact, so each step and each trend is worked out twice: by the
    method, and at the warmest inlet, as if the heat transfer did not depend on the temperature.
    """
    days, rows, inlets = (when - when[0]) / DAY, points["with_cleanliness"], points["water_inlet"]
    known = np.flatnonzero(rows)
    # A point without any cleanliness is passed over, and its rows count against the nearest one.
    nearest = np.rint(np.interp(days, days[known], np.arange(len(known)))).astype(int)
    blanks = np.bincount(nearest, points["rows"] - 2 * rows).astype(float)
    when, days, rows = when[known], days[known], rows[known]
    points = {name: series[known] for name, series in points.items()}
    shown, load = points["cleanliness"], points["steam_flow"] / points["steam_flow"].mean()

    def at_inlet(inlet: float) -> Array:
        moved = cleanliness_if(warming=inlet - inlets)[known]
        return _at_mean_load(days, np.where(np.isnan(moved), shown, moved), load)

    values, warmed = _at_mean_load(days, shown, load), at_inlet(inlets[known].max())
    is_stray, usual = _is_stray(days, values), ~_is_stray(days, warmed)
    _, first, counts = np.unique(days[usual] // _STRETCH, return_index=True, return_counts=True)
    means = np.add.reduceat([warmed[usual], values[usual]], first, axis=1) / counts
    steps = [_at_its_point(step, when, warmed) for step in find_steps(when[usual][first], means)]
    is_one_sided = np.ones(len(when), bool)  # the point lies wholly before or after each step
    for step in steps:
        begun, ended = np.searchsorted(when, [step.begun, step.time])
        is_one_sided[begun:ended] = False
        is_one_sided[[begun - 1, ended]] &= rows[[begun - 1, ended]] == 1  # not a mean across it
    weights = rows * (is_one_sided & ~is_stray)
    starts = [step.time for step in cycle_starts(steps) if not _is_by_water(step, when, points)]
    cycles = []
    for own in np.split(np.arange(len(when)), np.searchsorted(when, np.array(starts, when.dtype))):
        inner = [step for step in steps if when[own[0]] < step.time <= when[own[-1]]]
        if all(-SUDDEN < step.size < 0 for step in inner):
            inner = []  # small falls alone are fouling
        times = np.array([step.time for step in inner], when.dtype)
        places = np.searchsorted(when[own], times)
        parts = np.split(own, places)
        level = np.concatenate(
            [running_level(days[at], shown[at], is_one_sided[at], blanks[at]) for at in parts]
        )
        if own[-1] == len(when) - 1:
            level[-1] = present_level(days, shown, is_stray, level[-1])
        sizes = zip(inner, (level[places] - level[places - 1]).tolist(), strict=True)
        shifts = {one.time: size for one, size in sizes if size * np.sign(one.size) >= LEAST_STEP}
        slope, error = _trend(when[own], values[own], weights[own], times)
        other = _trend(when[own], at_inlet(inlets[known[own]].max())[own], weights[own], times)[0]
        is_blank = bool(blanks[own].sum() > 0)
        slope = np.nan if is_blank or error > max(abs(slope), _VAGUE) else slope
        ends = [] if np.isnan(slope) else sorted([TREND_DAYS * slope, TREND_DAYS * other])
        cycles.append(Cycle(when[own], level, slope, error, shifts, level[-1], ends, is_blank))
    return cycles


def _at_its_point(step: Step, when: Times, values: Array) -> Step:
    """A step is found between two stretches. This is the point near there at which it comes."""
    if step.begun != step.time:
        return step
    near = np.flatnonzero(abs(when - step.time) / DAY <= _STRETCH)
    near = near[near > 0]
    is_after = (values[near] - step.befores[0]) / step.size > 0.5
    # For each place of the step: the points before it that look later, less those that do not.
    misfits = np.cumsum(np.append(0, np.where(is_after, 1, -1)))[:-1]
    time = when[near[misfits.argmin()]]
    return step._replace(begun=time, time=time)


def _is_by_water(step: Step, when: Times, points: Columns) -> bool:
    """A small rise that comes with another pump may be the method's own error."""
    change = flow_change(when, points, step.begun, step.time)
    return change != 0 and step.size < max(_METHODS_ERROR, _ERROR_BY_FLOW * abs(np.log1p(change)))


def _at_mean_load(days: Array, values: Array, load: Array) -> Array:
    """The values corrected to the log's mean load, if the load explains their hourly changes."""
    later = np.minimum(np.searchsorted(days, days + 0.25), len(days) - 1)
    moved = abs(load[later] - load) > _LOAD_CHANGE
    if np.count_nonzero(moved[1:] & ~moved[:-1]) < _LOAD_CHANGES:
        return values
    terms = np.column_stack([load, load**2])
    causes, effects = (terms[later] - terms)[moved], (values[later] - values)[moved]
    factors = np.linalg.lstsq(causes, effects, rcond=0.01)[0]
    explains = spread(effects - causes @ factors) < 0.7 * spread(effects)
    return values - (terms - terms.mean(0)) @ factors if explains else values


def _is_stray(days: Array, values: Array) -> Mask:
    """Far from the median of the stretches around it (Hampel's test); a lasting step is not."""
    window = 2 * LASTING - 1
    stretch = min(_STRETCH, days[-1] / window) or 1
    _, places, counts = np.unique(days // stretch, return_inverse=True, return_counts=True)
    if len(counts) < window:
        return np.zeros(len(days), bool)
    medians = np.lexsort((values, places))[np.cumsum(counts) - (counts + 1) // 2]  # their points
    level = values - days * np.median(np.diff(values[medians]) / np.diff(days[medians]))
    around = np.median(sliding_window_view(level[medians], window), axis=1)
    distance = level - np.pad(around, LASTING - 1, "edge")[places]
    noise = np.maximum(spread(distance), roughness(level) / 2**0.5)
    stray: Mask = abs(distance) > np.maximum(_STRAY * noise, _LEAST_STRAY)
    return stray


def _trend(when: Times, values: Array, weights: Array, jumps: Times) -> tuple[float, float]:
    """The least-squares slope, with a new level at each jump, and its uncertainty at about 95 %."""
    days, kept = (when - when[0]) / DAY, np.flatnonzero(weights)
    if len(kept) < 3:
        return np.nan, np.nan
    piece = np.searchsorted(jumps, when, "right")
    share = (weights + 1e-12) / np.bincount(piece, weights + 1e-12)[piece]  # even if all are 0
    since = days - np.bincount(piece, share * days)[piece]
    level = np.bincount(piece, share * values)[piece].astype(float)
    if np.ptp(since[kept]) < 1:
        return np.nan, np.nan
    leverage = weights @ since**2
    slope = float(weights @ (since * (values - level)) / leverage)
    misfit = weights * (values - level - slope * since)
    batches = np.array_split(kept, min(_BATCHES, len(kept)))
    freedom = len(batches) - 2
    variance = sum(misfit[one].sum() ** 2 / weights[one].sum() for one in batches) / freedom
    uncertainty = (2 + 4 / freedom) * float(variance / leverage) ** 0.5  # near Student's t for 95 %
    return slope, uncertainty
