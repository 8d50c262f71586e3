"""Sentences for the sudden rises and falls of the cleanliness."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..results import TREND_DAYS, Course
from ..summary.levels import water_change

_MOST_TOLD = 6  # of the steps that begin a cycle, and of the others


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


def step_lines(course: Course) -> Iterator[str]:
    for step in latest_steps(course):
        water = water_change(course.when, course.points, step.time, step.time)
        flow = f"{'rose' if water.flow > 0 else 'fell'} by {abs(water.flow) * 100:.0f} %"
        levels = f"from {step.before:.3f} to {step.after:.3f}"
        if step.after > step.before:
            text = f"a rise {levels}"
        elif step.cycle:  # the search for steps allows for the load, while the levels do not
            text = f"a rise at equal load, although the readings go {levels}"
        else:
            text = f"a fall {levels}"
        if step.cycle or step.after > step.before:
            text += ", which may be a cleaning, a repair or a change of gauge"
            if water.flow:
                text += f", or an effect of the water flow, which {flow}"
            elif water.cold_snap and not step.cycle:
                text += f", or an effect of the water inlet, which fell by {water.cold_snap:.0f} K"
        elif water.flow:
            text += f", while the water flow {flow}"
        if step.cycle:
            trend = trend_text(course.cycles[step.cycle - 2].cleanliness_per_day)
            yield f"Cycle {step.cycle} from {day_text(step.time)}: {text}."
            yield f"  The average trend of cycle {step.cycle - 1} was {trend}."
        else:
            yield f"A sudden change by {day_text(step.time)}, not in the trend: {text}."


def trend_text(per_day: float) -> str:
    return "unknown" if math.isnan(per_day) else f"{TREND_DAYS * per_day:+.3f} in {TREND_DAYS} days"


def day_text(time: np.datetime64) -> str:
    return str(np.datetime_as_string(time, "D"))
