"""What monitoring gives, in the library's units."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from surfcond._records import Array, Mask

Times = NDArray[np.datetime64]
Columns = dict[str, Array]
DAY = np.timedelta64(1, "D")
TREND_DAYS = 30  # a trend is given as the change in so many days
_WIDE = 0.03  # in those days; a wider range is shown in place of the method's trend
# What the summary gives the mean and the extremes of, with a label and the library's unit.
STATISTICS = {
    "excess_pressure": ("Excess pressure", "kPa"),
    "terminal_difference": ("Terminal difference", "K"),
    "cleanliness": ("Cleanliness", ""),
    "lost_power": ("Lost power", "kW"),
    "water_flow_share": ("Water / the case's", ""),
}


class Rows(NamedTuple):
    """A block of a log's rows."""

    first: int  # from 1, counting data rows
    time_cells: Any  # as logged, in a PyArrow array; None without a time column
    times: Times
    values: Columns  # of the whole condenser
    sections: list[Columns]  # none for a single one
    specific_gravity: Array | float  # of the water, to show its flow as a volume
    evaluated: Mask  # in the summary, the trend and the plot
    flag_texts: list[str]
    flag_places: NDArray[np.intp]  # for each row, the index of its text


class Statistic(NamedTuple):
    mean: float
    least: float
    greatest: float


class FlagCount(NamedTuple):
    rows: int
    left_out: int  # of these, for this reason alone or among others
    evaluated: int


class Cycle(NamedTuple):
    """The time from one cleaning to the next. Pickles hold these fields in this order."""

    when: Times
    level: Array  # the cleanliness at those times, from the nearest few days; NaN if mostly blank
    cleanliness_per_day: float  # the average trend; NaN where the log cannot tell
    uncertainty: float  # of that
    shifts: dict[np.datetime64, float]  # sudden changes that begin no cycle; not in the trend
    last_cleanliness: float  # level[-1], except in pickles whose level is a straight line
    trend_range: Sequence[float] = ()  # in TREND_DAYS: by the method and at one inlet, in order
    is_mostly_blank: bool = False  # most rows have no cleanliness, so there is no trend

    @property
    def depends_on_inlet(self) -> bool:
        return bool(self.trend_range and np.ptp(self.trend_range) > _WIDE)


class Course(NamedTuple):
    """The history of a condenser, or of one section, over the whole log."""

    statistics: dict[str, Statistic]
    norm_cleanliness: float
    cleanliness_per_day: float  # of the last cycle
    when: Any  # times or row numbers, few enough to plot
    points: Columns  # the means at those; "rows" has the number of rows in each mean
    is_averaged: bool  # some point is a mean of several rows
    cycles: Sequence[Cycle] = ()  # none without times; release 445b019 has points["trend"] instead


@dataclass(frozen=True)
class Summary:
    title: str
    method: str
    rows: int
    evaluated: int
    flagged: int
    flags: dict[str, FlagCount]  # the commonest first
    whole: Course
    sections: list[Course]
    lost_energy: float  # MWh; NaN without times or power_per_kpa
    hours: float  # that the lost energy covers
    warnings: list[str]
    lost_energy_to_water: float = np.nan  # MWh; also NaN unless both flows are known
    sheet: str = ""  # of a workbook
