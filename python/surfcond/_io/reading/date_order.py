"""Tell from a column's dates whether the day, the month or the year comes first."""

from collections.abc import Collection, Mapping
from itertools import pairwise
from statistics import median_low

from surfcond.errors import InputError

from .time_spellings import Date

_OUTVOTES = 5  # so many dates for one order outweigh a mistyped one for the other


def date_order(examples: Mapping[Date, str]) -> str:
    """The order of dates that admit several; each comes with a text that spells it."""
    example = next(iter(examples.values())).strip()
    order = _day_or_month(
        [date for date in examples if "mdy" in date.orders and not date.has_points]
    )
    short = [date for date in examples if date.is_short]
    year_remedy = 'time_format = "%y/%m/%d", written as in the log,'
    if _is_closer_year_first(short, order or "dmy"):
        raise InputError(
            f"the date {example!r} is ambiguous: the year may be first or last; set "
            f"{year_remedy} or day_first = true or false under [log] in the case"
        )
    if order is None:
        raise InputError(
            f"the date {example!r} is ambiguous: the day may be first or second; set "
            "day_first = true or false under [log] in the case"
        )
    return order


def _day_or_month(dates: Collection[Date]) -> str | None:
    if not dates:
        return "dmy"
    possible = [(date.day("dmy") is not None, date.day("mdy") is not None) for date in dates]
    day_first, month_first = possible.count((True, False)), possible.count((False, True))
    if day_first > 0 and day_first >= _OUTVOTES * month_first:
        return "dmy"
    if month_first > 0 and month_first >= _OUTVOTES * day_first:
        return "mdy"
    return None


def _is_closer_year_first(dates: Collection[Date], order: str) -> bool:
    """25/04/13 and 25/04/14 are a day apart if the year is first, and else a year."""
    usual, year_first = (
        sorted({day for date in dates if (day := date.day(one)) is not None})
        for one in (order, "ymd")
    )
    if len(year_first) < max(2, 0.9 * len(usual)):
        return False
    return len(usual) < 2 or 2 * _usual_gap(year_first) < _usual_gap(usual)


def _usual_gap(days: list[int]) -> int:
    return median_low(later - earlier for earlier, later in pairwise(days))
