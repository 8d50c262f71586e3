"""The number in a text such as "573,4 т/ч", "1,389,000 lb/hr", "7/8 in" or "18 BWG"."""

import re
import unicodedata

from surfcond.errors import InputError

MAX_TEXT = 60  # characters of a value with its unit
_INCH = 25.4  # mm

_VALUE = re.compile(
    r"(?P<number>[+-]?(?:[0-9]{1,3}(?:[ _'’][0-9]{3})+(?![0-9]))?[0-9.,]*(?<![.,]{2}))"
    r"(?P<exponent>[eE][+-]?[0-9]{1,3})? ?(?P<unit>.*)"
)
_FRACTION = re.compile(r"(?:(?P<whole>[0-9]+)[ -]+)?(?P<top>[0-9]+)/(?P<bottom>[0-9]+)-? ?(.*)")
_INCHES = re.compile(r"(?i)(?:in(?:ch(?:es)?)?(?:\b|hg)|[\"″”]|''|дюйм).*")
# With these American units of flow, surface and heat, a comma always separates thousands.
_AMERICAN = re.compile(
    r"(?i)(?:(?:k|u\.?s\.? ?)?g(?:pm|al)|k?pph|k?lb[ms]? ?/ ?h|ft\^?[2²]|sq\.? ?ft"
    r"|(?:k|mm ?)?btu(?: ?/ ?)?h).*"
)
_GAUGE = re.compile(r"(?i)(?:no\.?|#)? ?([0-9]{1,2})[ -]?([bs]wg)|([bs]wg)[ -]?#?([0-9]{1,2})")


def split_value(text: str, expected: str = "a number with its unit") -> tuple[float, str]:
    """The number and the unit of a text. `expected` is for the error if it has no number."""
    text = _tidy(text)
    if len(text) > MAX_TEXT:
        raise InputError(f"is longer than the limit of {MAX_TEXT} characters for a value")
    if fraction := _FRACTION.fullmatch(text):
        return _inches(fraction), fraction[4]
    match = _VALUE.fullmatch(text)
    if not match or not re.search("[0-9]", match["number"]) or _continues_number(match["unit"]):
        raise InputError(f"expected {expected}")
    number = _with_point(re.sub("[ _'’]", "", match["number"]), match["unit"])
    return float(number + (match["exponent"] or "")), match["unit"]


def wall_of_gauge(text: str) -> float | None:
    """The thickness in mm of "18 BWG" or "18 SWG"; None for any other text."""
    match = _GAUGE.fullmatch(re.sub(r"(?i)(?<=[bswg])\.", "", _tidy(text)))
    if not match:
        return None
    from fluids.piping import t_from_gauge

    number, system = int(match[1] or match[4]), (match[2] or match[3]).upper()
    if not 1 <= number <= 36:
        raise InputError(f"a {system} number must be from 1 to 36")
    inches = t_from_gauge(number, SI=False, schedule={"BWG": "BWG", "SWG": "BSWG"}[system])
    return round(float(inches) * _INCH, 6)


def _tidy(text: str) -> str:
    """Replace special characters: any white space by one space, − by -, and ⅞ by 7/8."""
    text = re.sub("[¼-¾⅐-⅞]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
    text = text.translate(str.maketrans("−–⁄", "--/", "\u200b\ufeff"))
    return " ".join(text.split())


def _continues_number(unit: str) -> bool:
    """Whether the rest is more of a number, as in 10³ or 1 25, rather than a unit such as 1/min."""
    return (unit[:1].isnumeric() or unit.startswith((".", ","))) and not unit.startswith("1/")


def _inches(fraction: re.Match[str]) -> float:
    top, bottom = int(fraction["top"]), int(fraction["bottom"])
    # 28/26 mm is a tube's two diameters, and 11/8 in is 1 1/8 that has lost its space.
    if not _INCHES.fullmatch(fraction[4]) or bottom not in (2, 4, 8, 16, 32, 64) or top >= bottom:
        raise InputError('a fraction is read in inches only, as in "7/8 in" or "1 1/8 in"')
    return int(fraction["whole"] or 0) + top / bottom


def _with_point(number: str, unit: str) -> str:
    """Without thousands separators, and with a decimal point."""
    if re.fullmatch(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}", number):
        if _AMERICAN.fullmatch(unit):
            return number.replace(",", "")
        if not re.search("(?i)[а-я]", unit):  # Russian has no comma between thousands
            raise InputError(
                "the comma may be a decimal or a thousands separator; write a decimal point, "
                "or leave the comma out"
            )
    if re.fullmatch(r"[+-]?[0-9]*[.,]?[0-9]*", number):
        return number.replace(",", ".")
    for group, mark in (",.", ".,"):
        if re.fullmatch(
            rf"[+-]?[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+(?:[{mark}][0-9]*)?", number
        ):
            return number.replace(group, "").replace(mark, ".")
    raise InputError("the separators in the number are unclear; write one decimal point at most")
