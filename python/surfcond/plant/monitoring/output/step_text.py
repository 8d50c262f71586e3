"""Sentences for the trends of the cleanliness, and for its sudden rises and falls."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..results import TREND_DAYS, Course, Cycle
from ..summary.levels import flow_change
from ..summary.steps import LEAST_STEP

_MOST_TOLD = 6  # of the steps that begin a cycle, and of the others
_BLANK = "unknown at present, since most of the last rows have none"


class ToldStep(NamedTuple):
    time: np.datetime64  # of the first point after the step
    last: np.datetime64  # of the last point before it
    before: float
    after: float
    cycle: int  # the number of the cycle that it begins; 0 if it begins none


def latest_steps(course: Course) -> list[ToldStep]:
    """In the order of time."""
    starts, others = [], []
    for number, cycle in enumerate(course.cycles, 1):
        if number > 1:
            old = course.cycles[number - 2]
            starts.append(
                ToldStep(cycle.when[0], old.when[-1], old.level[-1], cycle.level[0], number)
            )
        for time in cycle.shifts:
            at = np.searchsorted(cycle.when, time)
            others.append(
                ToldStep(time, cycle.when[at - 1], cycle.level[at - 1], cycle.level[at], 0)
            )
    return sorted(starts[-_MOST_TOLD:] + others[-_MOST_TOLD:])


def has_levels(step: ToldStep) -> bool:
    """Those of a cleaning may be unknown; or another load, or fast fouling, may hide it in them."""
    return not step.cycle or step.after - step.before >= LEAST_STEP


def step_lines(course: Course) -> Iterator[str]:
    for step in latest_steps(course):
        change = flow_change(course.when, course.points, step.time, step.time)
        flow = f"{'rose' if change > 0 else 'fell'} by {abs(change) * 100:.0f} %"
        levels = f" from {step.before:.3f} to {step.after:.3f}" if has_levels(step) else ""
        if step.cycle or step.after > step.before:
            text = f"a rise{levels}, which may be a cleaning, a repair or a change of gauge"
            text += f", or an effect of the water flow, which {flow}" if change else ""
        else:
            text = f"a fall{levels}" + (f", while the water flow {flow}" if change else "")
        if step.cycle:
            trend = cycle_trend_text(course, course.cycles[step.cycle - 2])
            yield f"Cycle {step.cycle} from {day_text(step.time)}: {text}."
            yield f"  The average trend of cycle {step.cycle - 1} was {trend}."
        else:
            yield f"A sudden change by {day_text(step.time)}, not in the trend: {text}."


def cycle_trend_text(course: Course, cycle: Cycle) -> str:
    if not cycle.depends_on_inlet:
        reason = ", since most rows have no cleanliness" if cycle.is_mostly_blank else ""
        return trend_text(cycle.cleanliness_per_day) + reason
    swing = np.ptp(course.points["water_inlet"][np.isin(course.when, cycle.when)])
    ends = " and ".join(f"{end:+.3f}" for end in cycle.trend_range)
    return f"between {ends} in {TREND_DAYS} days, since the water inlet varied by {swing:.1f} K"


def present_text(cycle: Cycle, when: str) -> str:
    return _BLANK if math.isnan(cycle.level[-1]) else f"{cycle.level[-1]:.3f} {when}"


def trend_text(per_day: float) -> str:
    return "unknown" if math.isnan(per_day) else f"{TREND_DAYS * per_day:+.3f} in {TREND_DAYS} days"


def day_text(time: np.datetime64) -> str:
    return str(np.datetime_as_string(time, "D"))
