"""When most rows fail for one reason, its probable cause."""

from math import nan

from surfcond._io.reading.table import UNCALCULATED
from surfcond.magnitudes import slip_hint

from .. import assessment
from ..norm import Norm
from ..quality.rules import RARE
from ..readings import FROZEN, HALF_OUT
from ..results import Summary
from .clock import PLACEHOLDER, UNREADABLE
from .own_clocks import TIMES_DIFFER
from .unit_trials import Sample, likely_units

TOTALS, RAGGED = "totals row", "wrong number of cells"
_TUBES = "area, tube_count, passes and the bore under [condenser]"
_UNITS = "check the column and its unit under [log.columns]"
_RECALCULATE = (
    "the workbook has formulas that were never calculated; save it from Excel, or from "
    "LibreOffice after Ctrl+Shift+F9"
)
_GAUGE = (
    "check the pressure gauge and the water's thermometers; if the steam's temperature is logged, "
    "give it as steam_temperature in place of pressure under [log.columns]"
)
# What else may look like a wrong unit.
_OTHER_CAUSES = {
    **dict.fromkeys((assessment.TOO_LOW, assessment.TOO_CLEAN), f"check {_TUBES}"),
    assessment.AIR: "the condenser does hold air",
}
_NOTABLE_SHARE = 0.1
# The advice for a flag that has these words. An earlier flag often causes a later one.
_CAUSES = {
    RAGGED: "the rows may have another delimiter than the header, or decimal commas in a file "
    "that commas also delimit",
    TOTALS: "one of the first two columns has a word such as Total or Average",
    UNREADABLE: 'give its spelling under [log], as in time_format = "%y/%m/%d %H:%M"; a clock '
    'time alone needs its date, as in time = ["Date", "Time"]',
    PLACEHOLDER: 'the column may hold only the time of day; if so, set time = ["Date", "Time"]',
    FROZEN: "that column keeps one value while the other readings move; check its instrument",
    assessment.NO_RISE: "water_inlet and water_outlet may be swapped",
    "not a number": "check that [log.columns] names the right column",
    "from the heat balance impossible": "check the units of the flow and of the enthalpy drop",
    "from the turbine table impossible": "check the units of the load, and of [turbine]",
    "impossible": _UNITS,
    HALF_OUT: "if one of the listed columns does not belong to a half, remove it from the list",
    "columns disagree": "check that all these columns measure the same thing, in the same unit",
    assessment.OUTSIDE_TABLE: "check the unit of the load, or extend the table under [turbine]",
    assessment.OFF_LOAD: "check the steam flow's unit, or lower minimum_load under [log]",
    assessment.ODD_DROP: "check the unit of the enthalpy drop",
    assessment.OVERLOAD: "check the units of steam_flow, in the log and under [duty]",
    assessment.NO_VACUUM: "check the unit of the water flow",
    assessment.VACUUM_BROKEN: "check the pressure's unit, and whether it is a vacuum reading",
    assessment.TOO_COLD: "check the pressure's unit, and the barometer if it is a gauge reading",
    assessment.OFF_BALANCE: "check the units of both flows, and the enthalpy drop",
    assessment.TOO_LOW: f"check the pressure's unit and its gauge, the flows, and {_TUBES}",
    assessment.TOO_CLEAN: f"check the pressure gauge, the flows, and {_TUBES}",
    "water speed outside": f"check the unit of the water flow, and {_TUBES}",
    "water_inlet outside": _UNITS,
}


def probable_cause(
    summary: Summary, norm: Norm, sample: Sample | None, time_example: str
) -> str | None:
    """A warning if most rows are flagged. `time_example` is a cell that could not be read."""
    totals = summary.flags[TOTALS].rows if TOTALS in summary.flags else 0
    for flag, count in summary.flags.items():
        if count.rows > totals and UNCALCULATED in (time_example if flag == UNREADABLE else flag):
            return f"{_how_many(summary, flag)}: {_RECALCULATE}"
    if 2 * summary.flagged <= summary.rows:
        return None
    common = [flag for flag, count in summary.flags.items() if 2 * count.rows > summary.rows]
    told = (TIMES_DIFFER, colder_steam_remark(summary) and assessment.TOO_LOW)  # by other warnings
    common = [flag for flag in common if flag not in told]
    if sample and (guesses := likely_units(norm, sample)):
        flag = max(summary.flags, key=lambda one: one not in (UNREADABLE, PLACEHOLDER))
        other = f"; or else {_OTHER_CAUSES[flag]}" if flag in _OTHER_CAUSES.keys() - told else ""
        return (
            f"{_how_many(summary, flag)}: perhaps {', and '.join(guesses)}; state a column's unit "
            f'under [log.columns], as in {{ name = "...", unit = "..." }}{other}'
        )
    if assessment.OFF_LOAD in common and summary.evaluated > _NOTABLE_SHARE * summary.rows:
        return None  # the unit is simply off load most of the time
    details = {
        UNREADABLE: f", such as {time_example[:40]!r}",
        assessment.ODD_DROP: slip_hint("enthalpy_drop", norm.constants.get("enthalpy_drop", nan)),
    }
    for words, cause in _CAUSES.items():
        for flag in common:
            if words in flag:
                return f"{_how_many(summary, flag)}{details.get(flag, '')}: {cause}"
    for flag in common:
        if 2 * summary.flags[flag].left_out > summary.rows:
            return f"{_how_many(summary, flag)}: check that [log.columns] names the right column"
    return None


def colder_steam_remark(summary: Summary, has_gauge: bool = True) -> str | None:
    colder = summary.flags.get(assessment.BELOW_OUTLET)
    if colder is None or colder.rows <= RARE * summary.evaluated:
        return None
    advice = _GAUGE if has_gauge else "check the thermometers of the steam and the water"
    return f"{_how_many(summary, assessment.BELOW_OUTLET)}, which no tubes can explain: {advice}"


def low_rows_remark(summary: Summary) -> str | None:
    """These rows count, so many of them can hide a real loss."""
    low = summary.flags.get(assessment.TOO_LOW)
    if low is None or low.evaluated <= _NOTABLE_SHARE * summary.evaluated:
        return None
    return (
        f"{_how_many(summary, assessment.TOO_LOW)}, and lower the mean excess and any lost energy: "
        "check the pressure gauge; if they are at low load, raise minimum_load under [log]"
    )


def _how_many(summary: Summary, flag: str) -> str:
    return f'{summary.flags[flag].rows} of {summary.rows} rows are flagged "{flag}"'
