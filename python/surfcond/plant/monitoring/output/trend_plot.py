"""The plot of a monitored log."""

import itertools
from textwrap import fill
from typing import Any

import numpy as np

from surfcond._io.writing.canvas import canvas
from surfcond._io.writing.text_tables import short
from surfcond.plant.units.systems import shown_unit

from ..results import DAY, Course, Summary
from .step_text import cycle_trend_text, has_levels, latest_steps, present_text, trend_text

_MARKERS = "o^sDv"
_COLOURS = ("C3", "C2", "C4", "C1", "C5")
_LEGEND: dict[str, Any] = {"loc": "upper left", "bbox_to_anchor": (1, 1), "fontsize": "small"}
_OTHER_PANELS = {"water_inlet": ("Water inlet", "°C"), "lost_power": ("Lost power", "kW")}


def plot_trend(path: str, summary: Summary, units: str) -> None:
    from matplotlib import rcParams

    whole, kpa = summary.whole, shown_unit(units, "kPa")
    when, points = whole.when, whole.points
    size = 2.5 if len(when) > 60 else 5
    # The panels below the cleanliness, as far as the log (or an older pickle) has their values.
    others = {name: label for name, label in _OTHER_PANELS.items() if name in points}
    panels = 3 + len(others)
    with canvas(path, summary.title, panels, 1, (9, 1.9), _notes(summary)) as grid:
        rcParams["date.converter"] = "concise"  # the canvas restores it
        pressure, excess, cleanliness = grid[:3, 0]
        pressure.plot(when, kpa.convert(points["pressure"]), "oC3", ms=size, label="Measured")
        pressure.plot(
            when, kpa.convert(points["expected_pressure"]), "+C0", ms=1.5 * size, label="Norm"
        )
        pressure.set_ylabel(f"Pressure, {kpa.label}")
        excess.axhline(0, c="C0", ls="--")
        excess.set_ylabel(f"Excess, {kpa.label}")
        courses = summary.sections or [whole]
        styles = zip(courses, itertools.cycle(_MARKERS), itertools.cycle(_COLOURS))
        for number, (course, marker, colour) in enumerate(styles, 1):
            label = f"Section {number}" if summary.sections else None
            dots = {"ls": "", "marker": marker, "ms": size, "c": colour, "label": label}
            excess.plot(course.when, kpa.convert(course.points["excess_pressure"]), **dots)
            cleanliness.plot(course.when, course.points["cleanliness"], **dots)
            cleanliness.axhline(
                course.norm_cleanliness, c="C0", ls="--", label="Norm" if number == 1 else None
            )
            _draw_cycles(cleanliness, course, f"{label}: " if label else "")
        cleanliness.set_ylabel("Cleanliness")
        for axes in (pressure, cleanliness):
            axes.legend(markerscale=5 / size, **_LEGEND)
        for axes, (name, (label, unit)) in zip(grid[3:, 0], others.items(), strict=True):
            shown = shown_unit(units, unit)
            axes.plot(when, shown.convert(points[name]), "oC3", ms=size)
            axes.set_ylabel(f"{label}, {shown.label}")
            if name == "lost_power":
                axes.axhline(0, c="C0", ls="--")
        _label_time(grid[-1, 0], when)
        _thin_out(cleanliness)


def _draw_cycles(axes: Any, course: Course, whose: str) -> None:
    """The line through the readings, with the figures that the summary gives."""
    trend = trend_text(course.cleanliness_per_day)
    if "trend" in course.points:  # pickled by a release that fitted one line
        axes.plot(course.when, course.points["trend"], c="k", lw=1.2, label=f"Trend: {trend}")
    for cycle in course.cycles:
        axes.plot(cycle.when, cycle.level, c="k", lw=1.2)
    for cycle in course.cycles[1:]:
        axes.axvline(cycle.when[0], c="0.4", ls=":")
    if not course.cycles:
        return
    last = course.cycles[-1]
    lines = [whose + present_text(last, "at present"), "Cycle's average trend:"]
    label = "\n".join(fill(line, 30) for line in [*lines, cycle_trend_text(course, last)])
    axes.plot(last.when[-1], last.level[-1], "ok-", ms=2.5, lw=1.2, label=label)
    box = {"boxstyle": "square,pad=0.1", "fc": "white", "ec": "none", "alpha": 0.8}
    style = {"textcoords": "offset points", "fontsize": "x-small", "va": "center", "bbox": box}
    for step in filter(has_levels, latest_steps(course)):
        up = 9 if step.after > step.before else -9
        axes.annotate(f"{step.before:.3f}", (step.last, step.before), (0, -up), ha="right", **style)
        axes.annotate(f"{step.after:.3f}", (step.time, step.after), (0, up), ha="left", **style)
    axes.margins(y=0.15)


def _thin_out(axes: Any) -> None:
    """Hide each label that would overprint a later one. The summary has all their figures."""
    axes.figure.draw_without_rendering()
    boxes: list[Any] = []
    for label in sorted(axes.texts, key=lambda one: one.xy[0], reverse=True):
        label.set_visible(not label.get_window_extent().padded(2).count_overlaps(boxes))
        boxes.append(label.get_window_extent())


def _notes(summary: Summary) -> list[str]:
    facts = [f"{summary.evaluated} of {summary.rows} rows are evaluated and drawn."]
    if summary.whole.is_averaged:
        facts.append("Each point is a mean of neighbouring rows.")
    if not np.isnan(summary.lost_energy):
        facts.append(f"The lost energy is {short(summary.lost_energy)} MWh.")
    return [" ".join(facts), *map(_as_sentence, summary.warnings)]


def _as_sentence(warning: str) -> str:
    """A name from the case, such as water_flow, keeps its small letter."""
    is_word = warning.partition(" ")[0].isalpha()
    return f"Warning: {warning[0].upper() if is_word else warning[0]}{warning[1:].rstrip('.')}."


def _label_time(axes: Any, when: Any) -> None:
    is_dated = when.dtype.kind == "M"
    axes.set_xlabel("Time" if is_dated else "Row")
    if not len(when):
        axes.set_xticks([], labels=[])
    elif is_dated and len(when) == 1:
        axes.set_xlim(when[0] - DAY, when[0] + DAY)
