"""Lasting steps in a noisy series of cleanliness, and which of them begin a cycle."""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from surfcond._records import Array

from ..results import DAY, Times

LASTING = 3  # the fewest points on either side of a step
SUDDEN = 0.05  # of cleanliness; smaller falls are fouling rather than a fault
LEAST_STEP = 0.025
_SIGNIFICANT = 5.5  # standard errors
_ABRUPT = 2.5  # times the scatter beside the step, which a mere bend in the series stays under
_WIDTHS = (3, 6, 12, 24, 48)  # points on either side, of the windows that are tried
_NEARBY = 20  # points on either side, from which the local noise is measured
_FASTEST_FOULING = 0.005  # in a day; a slower fall across a gap in the log is no step
_BRIEF_RISE = 14 * DAY  # a rise that is undone so soon begins no cycle
_BRIEF_FAULT = 35 * DAY  # nor does one that only undoes so recent a fall
_STAGES = 5 * DAY  # rises this close together are stages of one


class Step(NamedTuple):
    begun: np.datetime64  # earlier than `time`, if it came in stages
    time: np.datetime64  # of the first point after it
    size: float
    befores: Array  # the levels on either side, worked out both ways
    afters: Array


def spread(deviations: Array) -> float:
    """A standard deviation that a few wild values do not move."""
    return 1.4826 * float(np.median(abs(deviations)))


def roughness(values: Array) -> Array:
    """The spread of the changes between neighbours, or near each point if it is clearly more."""
    changes = np.diff(values) - np.median(np.diff(values))
    windows = sliding_window_view(np.pad(abs(changes), _NEARBY, "reflect"), 2 * _NEARBY)
    return np.maximum(1.2 * np.median(windows, axis=1), spread(changes) + 1e-9)


def find_steps(when: Times, both: Array) -> list[Step]:
    """Steps up or down that stand out in either row of `both`, and hold in both.

    The clearest is taken first, and the search goes on either side of it. Sizes are from row 0.
    """
    if len(when) < 2 * LASTING:
        return []
    tests = [(values, roughness(values), width) for values in both for width in _WIDTHS]
    edges, places = [0, len(when)], np.arange(LASTING, len(when) - LASTING + 1)
    while len(places):
        significance = np.max([_significance(*test, places, edges) for test in tests], 0)
        if significance.max() < _SIGNIFICANT:
            break
        place = int(places[significance.argmax()])
        edges, places = sorted([*edges, place]), places[abs(places - place) >= LASTING]
    steps: list[Step] = []
    fouling = LASTING * np.median(np.diff(both[0]))  # between the levels on either side of a step
    for start, place, end in zip(edges, edges[1:], edges[2:], strict=False):
        befores = np.median(both[:, start:place][:, -LASTING:], axis=1)
        afters, time = np.median(both[:, place:end][:, :LASTING], axis=1), when[place]
        before, after = float(befores[0]), float(afters[0])
        if min(np.sign(after - before) * (afters - befores - fouling)) < LEAST_STEP:
            continue
        if after > before and steps and steps[-1].size > 0 and time - steps[-1].time < _STAGES:
            first = steps.pop()
            steps.append(first._replace(time=time, size=after - first.befores[0], afters=afters))
        elif after > before or before - after > _FASTEST_FOULING * ((time - when[place - 1]) / DAY):
            steps.append(Step(time, time, after - before, befores, afters))
    return steps


def _significance(
    values: Array, rough: Array, width: int, places: NDArray[np.intp], edges: list[int]
) -> Array:
    """The step at each place between two parallel lines, in standard errors.

    The lines end at the `edges`. They go by point and not by time, so an outage makes no step.
    """
    piece = np.searchsorted(edges, places)
    ends = np.clip([places - width, places, places + width], *np.take(edges, [piece - 1, piece]))
    running = np.cumsum([values, values * np.arange(len(values)), values**2], axis=1)
    # Each of these has a row for the window before the place, and one for that after it.
    total, moment, square = np.diff(np.pad(running, ((0, 0), (1, 0)))[:, ends], axis=1)
    count, middle = np.diff(ends, axis=0), (ends[1:] + ends[:-1] - 1) / 2
    leverage, apart = np.sum(count**3 - count, 0) / 12, middle[1] - middle[0]
    slope = np.sum(moment - middle * total, 0) / leverage
    step = total[1] / count[1] - total[0] / count[0] - slope * apart
    misfit = np.sum(square - total**2 / count, 0) - slope**2 * leverage
    scatter = np.sqrt(abs(misfit) / (count.sum(0) - 3)) + 1e-9
    scaled = step / np.sqrt(np.sum(1 / count, 0) + apart**2 / leverage)
    # Noise may be correlated, so it is taken from what this test finds all along the series.
    # Many steps would inflate that estimate, so it is limited to the noise of a random walk.
    noise = rough[places] * min(spread(scaled) / rough.min(), width / 4)
    is_step = abs(step) > np.maximum(LEAST_STEP, _ABRUPT * scatter)
    return np.where(is_step, abs(scaled) / np.maximum(noise, scatter), 0)


def cycle_starts(steps: list[Step]) -> list[Step]:
    """The rises, except those that end a brief fault or are soon undone."""
    starts: list[Step] = []
    fallen, fall = 0.0, None  # since the last start: by how much, and the first such step
    for step in steps:
        if fall and step.time - fall.time > _BRIEF_FAULT:
            fallen, fall = 0.0, None
        is_soon = starts and step.time - starts[-1].time < _BRIEF_RISE
        if is_soon and not fallen and abs(starts[-1].size + step.size) < LEAST_STEP:
            starts.pop()
        elif step.size < 0:
            fallen, fall = (fallen - step.size, fall) if fallen >= SUDDEN else (-step.size, step)
        elif fall and step.size < 2 * fallen and min(step.afters - fall.befores) < LEAST_STEP:
            fallen = fallen - step.size if fallen > 1.5 * step.size else 0  # if much remains
        else:
            starts.append(step)
            fallen = 0
    return starts
