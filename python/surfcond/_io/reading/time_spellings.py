"""What one text says of a date and a clock time."""

import re
from datetime import date, datetime
from typing import NamedTuple

DAY = 86400  # s
SPREADSHEET_EPOCH = -25569  # 30 December 1899, in days from 1970
_EPOCH = date(1970, 1, 1).toordinal()
_ENGLISH = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_RUSSIAN = ("янв", "фев", "мар", "апр", "май", "июн", "июл", "авг", "сен", "окт", "ноя", "дек")
_MONTHS = {
    "мая": 5,
    **{name: number for names in (_ENGLISH, _RUSSIAN) for number, name in enumerate(names, 1)},
}
_WORD = r"[^\W\d_]{3,9}"
_WEEKDAY = re.compile(r"(?i)^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|пн|вт|ср|чт|пт|сб|вс)[.,]? ")
_DATES = [
    re.compile(rf"(?i){pattern}(?!\d)(?: ?(?:года|г\.?))?")
    for pattern in (
        r"(?P<first>\d{1,4})(?P<mark>[-./ ]) ?(?P<middle>\d{1,2})[-./ ] ?(?P<last>\d{1,4})",
        rf"(?P<first>\d{{1,4}})[-./ ]*(?P<middle>{_WORD})[-./, ]*(?P<last>\d{{1,4}})",
        rf"(?P<middle>{_WORD})[-./ ]+(?P<first>\d{{1,2}})[-/, ]+(?P<last>\d{{4}})",
        r"(?P<first>(?:19|20)\d\d)(?P<middle>\d\d)(?P<last>\d\d)",
    )
]
_PACKED = re.compile(r"^((?:19|20)\d{6})[T _-]?(\d\d)(\d\d)?(\d\d)?Z?$")
_SPREADSHEET_DAY = re.compile(r"[2-7]\d{4}(?= |$)")
_ZONE = (
    r"(?:Z|UTC|MS[KD]|МСК|мск|[A-Z]{1,4}T|[A-Z][a-z]+/[\w/-]+|(?:[A-Z][a-z]+ )+Time)?"
    r"(?:[+-]\d\d?(?::?\d\d)?)?"
)
_CLOCK = re.compile(
    r"(?P<hour>\d{3,4}(?=:)|\d{1,2})"
    r"(?:[-:.](?P<minute>\d\d)(?:[:.](?P<second>\d\d)(?:[.,](?P<tenths>\d)\d*)?)?)?(?!\d)"
    rf" ?(?:ч\.?|h)?(?:(?P<half>[aApP])\.?[mM]\.?)?(?: ?[(\[]?{_ZONE}[)\]]?){{0,2}}"
)
# Where the date and the clock have a column each, a spreadsheet pads both to a full time.
_PADDING = re.compile(r"(?<![\d:])(?:0?0:00(?::00)?|12:00(?::00)? AM) (?=\d)|1899-12-3[01][ T]?")
_SEPARATORS = " ,_T"
_LONGEST = 80


class Date(NamedTuple):
    """Three numbers as written, and the orders in which such a date may be meant."""

    numbers: tuple[int, int, int]
    orders: tuple[str, ...]  # of "dmy", "mdy" and "ymd", the usual one first
    is_short: bool = False  # the year has two digits
    has_points: bool = False

    def day(self, order: str) -> int | None:
        """Days from 1970, in this order if the date admits it; None if there is no such day."""
        parts = dict(
            zip(order if order in self.orders else self.orders[0], self.numbers, strict=True)
        )
        year = parts["y"]
        if self.is_short:
            year += 2000 if year < 70 else 1900
        try:
            return date(year, parts["m"], parts["d"]).toordinal() - _EPOCH
        except ValueError:
            return None


class Stamp(NamedTuple):
    date: Date | None = None
    clock: int | None = None  # seconds from midnight


def read_stamp(text: str, bare_hours: bool = False) -> Stamp | None:
    """A date, a clock time, both or, for an empty text, neither; None for any other text.

    With `bare_hours`, for a clock in a column of its own, a number up to 24 counts as a clock time
    even without a date, and 25:00 is in the next day.
    """
    if len(text) > _LONGEST:
        return None
    text = _PADDING.sub("", _WEEKDAY.sub("", " ".join(text.split())))
    if packed := _PACKED.match(text):
        text = "{} {}:{}:{}".format(*packed.groups("00"))
    if not text:
        return Stamp()
    written, rest = _leading_date(text)
    if written and not rest:
        return Stamp(written)
    match = _CLOCK.match(rest)
    if not match or (clock := _seconds(match)) is None:
        return None
    if clock > DAY and not (bare_hours and ":" in match[0]):
        return None
    rest = rest[match.end() :].strip(_SEPARATORS)
    if not written:
        if not (match["minute"] or match["half"] or bare_hours):
            return None
        written, rest = _leading_date(rest)
    return None if rest else Stamp(written, clock)


def read_formatted(text: str, time_format: str) -> Stamp | None:
    """By strptime's codes, with month names in English or Russian."""
    if re.search("%[bB]", time_format):
        time_format, text = time_format.replace("%B", "%b"), re.sub(_WORD, _in_english, text)
    try:
        time = datetime.strptime(text.strip(_SEPARATORS), time_format.strip(_SEPARATORS))
    except ValueError:
        return None
    clock = 3600 * time.hour + 60 * time.minute + time.second
    return Stamp(_certain(time), clock if re.search("%[HI]", time_format) else None)


def _in_english(word: re.Match[str]) -> str:
    month = _MONTHS.get(word[0][:3].lower())
    return _ENGLISH[month - 1] if month else word[0]


def _certain(day: date) -> Date:
    return Date((day.year, day.month, day.day), ("ymd",))


def _leading_date(text: str) -> tuple[Date | None, str]:
    """The date with which a text begins, and the rest."""
    for pattern in _DATES:
        if (match := pattern.match(text)) and (written := _date(match)):
            return written, text[match.end() :].lstrip(_SEPARATORS)
    if match := _SPREADSHEET_DAY.match(text):
        day = date.fromordinal(_EPOCH + SPREADSHEET_EPOCH + int(match[0]))
        return _certain(day), text[match.end() :].lstrip()
    return None, text


def _date(match: re.Match[str]) -> Date | None:
    first, middle, last = match.group("first", "middle", "last")
    month = int(middle) if middle.isdecimal() else _MONTHS.get(middle[:3].lower())
    if month is None:
        return None
    numbers = (int(first), month, int(last))
    if len(first) == 4:
        return Date(numbers, ("ymd",))
    if len(last) not in (2, 4):
        return None
    orders = ("dmy", "mdy") if middle.isdecimal() else ("dmy",)
    is_short, has_points = len(last) == 2, match.groupdict().get("mark") == "."
    return Date(numbers, (*orders, "ymd") if is_short else orders, is_short, has_points)


def _seconds(match: re.Match[str]) -> int | None:
    hour, minute, second = (int(match[name] or 0) for name in ("hour", "minute", "second"))
    if match["half"]:
        hour = hour % 12 + (12 if match["half"] in "pP" else 0)
    seconds = 3600 * hour + 60 * minute + second + (int(match["tenths"] or 0) >= 5)
    return seconds if minute < 60 and second <= 60 else None
