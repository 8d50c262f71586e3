"""The summary of a monitored log: as a mapping for JSON, as text, and as a sheet."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from surfcond._io.text import printable
from surfcond._io.writing.text_tables import as_text, short
from surfcond.plant.units.systems import shown_unit

from ..results import STATISTICS, TREND_DAYS, Course, Summary
from ..summary.doubts import NEAR_HALF
from .step_text import cycle_trend_text, day_text, present_text, step_lines, trend_text

_RANGE = "cleanliness_per_30_days_range"
_METER_ERROR = 0.025  # of the water flow; a smaller difference from the case's gets no sentence


def summary_document(summary: Summary, units: str) -> dict[str, Any]:
    document = {
        "rows": summary.rows,
        "evaluated": summary.evaluated,
        "flagged": summary.flagged,
        **_figures(summary.whole, units),
        "flags": {flag: count.rows for flag, count in summary.flags.items()},
        "left_out": summary.rows - summary.evaluated,
        "left_out_by_flag": {flag: n.left_out for flag, n in summary.flags.items() if n.left_out},
    }
    if "lost_power" in summary.whole.statistics:
        document |= {"lost_energy": summary.lost_energy, "hours": summary.hours}
        document["lost_energy_to_water"] = summary.lost_energy_to_water
    if summary.sheet:
        document["sheet"] = summary.sheet
    if summary.sections:
        document["sections"] = [_figures(section, units) for section in summary.sections]
    document |= {"title": summary.title, "method": summary.method, "units": units}
    return document | {"warnings": [*summary.warnings]}


def summary_text(summary: Summary, units: str) -> str:
    """The summary as text, without the warnings."""
    lines = [
        printable(summary.title),
        f"Method: {summary.method}",
        *([f"Sheet: {printable(summary.sheet)}"] if summary.sheet else []),
        f"Rows: {summary.rows}, of which {summary.evaluated} evaluated and "
        f"{summary.flagged} flagged",
    ]
    if summary.evaluated:
        lines += _course_lines("", summary.whole, units)
        lines += _loss_lines(summary)
        for number, section in enumerate(summary.sections, 1):
            lines += _course_lines(f"Section {number}", section, units)
    else:
        lines.append("No row could be evaluated.")
    if summary.flags:
        left_out = summary.rows - summary.evaluated
        lead = f"Flags: {left_out} of the rows are left out of the summary, the trend and the plot"
        lines += ["", lead, f"{'rows':>8}{'left out':>10}"]
        lines += [f"{n.rows:8d}{n.left_out:10d}  {flag}" for flag, n in summary.flags.items()]
    return "\n".join(lines) + "\n"


def summary_cells(summary: Summary, units: str) -> list[list[Any]]:
    """The document as a sheet of dotted names, values and units."""
    rows: list[list[Any]] = [["name", "value", "unit"]]
    for name, value in _leaves(summary_document(summary, units), ""):
        parts = name.split(".")
        unit = {"lost_energy": "MWh", "lost_energy_to_water": "MWh", "hours": "h"}.get(name, "")
        if len(parts) > 1 and parts[-2] in STATISTICS:
            unit = shown_unit(units, STATISTICS[parts[-2]][1]).label
        rows.append([name, value, unit])
    return rows


def _figures(course: Course, units: str) -> dict[str, Any]:
    figures: dict[str, Any] = {}
    for name, statistic in course.statistics.items():
        convert = shown_unit(units, STATISTICS[name][1]).convert
        figures[name] = {key: convert(value) for key, value in statistic._asdict().items()}
    return figures | {
        "norm_cleanliness": course.norm_cleanliness,
        "cleanliness_per_30_days": TREND_DAYS * course.cleanliness_per_day,
        _RANGE: [*course.cycles[-1].trend_range] or None if course.cycles else None,
        "latest_cleanliness": float(course.cycles[-1].level[-1]) if course.cycles else math.nan,
        "last_readings": float(course.cycles[-1].last_cleanliness) if course.cycles else math.nan,
        "sudden_changes": [
            {"time": str(time.item()), "cleanliness": size}
            for cycle in course.cycles
            for time, size in cycle.shifts.items()
        ],
        "cycles": [
            {
                "start": str(cycle.when[0].item()),
                "end": str(cycle.when[-1].item()),
                "cleanliness_per_30_days": TREND_DAYS * cycle.cleanliness_per_day,
                "start_cleanliness": float(cycle.level[0]),
                "end_cleanliness": float(cycle.level[-1]),
                _RANGE: [*cycle.trend_range] or None,
            }
            for cycle in course.cycles
        ],
    }


def _course_lines(heading: str, course: Course, units: str) -> list[str]:
    figures, rows = _figures(course, units), [[heading, "mean", "least", "greatest"]]
    for name in course.statistics:
        label, unit = STATISTICS[name]
        label = f"{label}, {shown_unit(units, unit).label}" if unit else label
        rows.append([label, *map(short, figures[name].values())])
    norm = f"The norm's cleanliness is {short(course.norm_cleanliness)}."
    whose = f"{heading}'s" if heading else "The"
    return ["", *_present_lines(whose, course), "", as_text(rows, left=1), norm]


def _present_lines(whose: str, course: Course) -> Iterator[str]:
    if not course.cycles:
        trend = f"the trend is {trend_text(course.cleanliness_per_day)}"
        yield f"{whose} present cleanliness is not known, and over the whole log {trend}."
        return
    last = course.cycles[-1]
    trend = f"the cycle's average trend is {cycle_trend_text(course, last)}"
    if math.isnan(last.cleanliness_per_day) and not last.is_mostly_blank:
        trend = "the cycle is too short or too scattered to tell a trend"
    elif not (last.is_mostly_blank or last.depends_on_inlet):
        trend += f" (±{TREND_DAYS * last.uncertainty:.3f})"
    yield f"{whose} cleanliness is {present_text(last, f'on {day_text(last.when[-1])}')}; {trend}."
    yield from step_lines(course)


def _loss_lines(summary: Summary) -> Iterator[str]:
    if not math.isnan(energy := summary.lost_energy):
        yield f"The lost energy is {short(energy)} MWh in {short(summary.hours)} hours."
    elif "lost_power" in summary.whole.statistics:
        yield "The lost energy needs a time column, with at least two times."
    if not (share := summary.whole.statistics.get("water_flow_share")):
        yield "The water flow is not compared: that needs one under [duty] and one from the log."
        return
    if not abs(share.mean - 1) > _METER_ERROR:
        return
    energy, side = summary.lost_energy_to_water, "below" if share.mean < 1 else "above"
    verb = "saves" if energy < 0 else "costs a further"
    cost = "" if math.isnan(energy) else f", which {verb} {short(abs(energy))} MWh"
    yield f"The water flow is {abs(share.mean - 1) * 100:.0f} % {side} the case's{cost}."
    if NEAR_HALF[0] < share.mean < NEAR_HALF[1]:
        yield "Fewer pumps or a half out of service are possible causes."


def _leaves(content: Any, prefix: str) -> Iterator[tuple[str, Any]]:
    if not isinstance(content, Mapping | list):
        yield prefix.removesuffix("."), content
        return
    for key, value in content.items() if isinstance(content, Mapping) else enumerate(content, 1):
        yield from _leaves(value, f"{prefix}{key}.")
