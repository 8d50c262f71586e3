"""The number formats of an .xlsx file that change what a cell means: per cent, thousands, units."""

import operator
import re
from itertools import groupby
from typing import NamedTuple
from xml.etree import ElementTree

from .header import TextTest

_BUILT_IN = {"9": "0%", "10": "0.00%"}
# Quoted text, a bracket, an escape, padding (_x and *x), a run of digits, or one character.
_TOKEN = re.compile(r'"[^"]*"|\[.*?\]|[\\_*].|[0#?](?:,*[0#?])*|(?i:General)|.')
_CONDITION = re.compile(r"\[(<=|>=|<>|[<>=]) ?(-?\d*\.?\d+(?:[eE][+-]?\d+)?)\]")
_COMPARISONS = {"<": operator.lt, "<=": operator.le, "=": operator.eq}
_COMPARISONS |= {">": operator.gt, ">=": operator.ge, "<>": operator.ne}
_MULTIPLIER = re.compile(
    r"(?i)(?:[kmк]|mm|mn|mio|mln|tsd|thou\w*|million\w*|тыс\w*|млн)(?:\.? +|\.?$)"
)


class Section(NamedTuple):
    """One of the parts that semicolons divide a format into."""

    factor: float  # the number that is meant, divided by the number that is stored
    unit: str
    condition: tuple[str, float] | None  # as in [>=1000]

    def applies_to(self, value: float) -> bool:
        return not self.condition or _COMPARISONS[self.condition[0]](value, self.condition[1])


def read_formats(styles: str, is_unit: TextTest) -> dict[str, list[Section]]:
    """By the number of the cell style, for the styles that scale a number or give it a unit."""
    root, formats = ElementTree.fromstring(styles), {}
    codes = _BUILT_IN | {
        own.get("numFmtId", ""): own.get("formatCode", "") for own in root.iterfind("{*}numFmts/*")
    }
    for number, style in enumerate(root.iterfind("{*}cellXfs/*")):
        code = codes.get(style.get("numFmtId", ""), "")
        tokens = _TOKEN.findall(code)
        has_conditions = any(map(_CONDITION.match, tokens))
        parts = [[*part] for is_end, part in groupby(tokens, ";".__eq__) if not is_end]
        # Without conditions, the later sections only say how to show negative numbers and zero.
        used = parts[: 3 if has_conditions else 1]
        sections = [_section(part, has_conditions, is_unit) for part in used]
        if any(section.factor != 1 or section.unit for section in sections):
            formats[str(number)] = sections
    return formats


def section_for(value: float, sections: list[Section]) -> Section:
    return next((one for one in sections if one.applies_to(value)), Section(1, "", None))


def _section(tokens: list[str], has_conditions: bool, is_unit: TextTest) -> Section:
    match = next(filter(None, map(_CONDITION.match, tokens)), None)
    condition = (match[1], float(match[2])) if match else None
    digits = [at for at, one in enumerate(tokens) if one[0] in "0#?" or one.lower() == "general"]
    if not digits:  # a date, or text alone
        return Section(1, "", condition)
    thousands = tokens[digits[0] :].count(",")  # those that group digits are inside their token
    before, unit = _shown(tokens[: digits[0]]), _shown(tokens[digits[-1] + 1 :])
    unit = unit or (before if is_unit(before) else "")
    if thousands and (multiplier := _MULTIPLIER.match(unit)):
        thousands, unit = 0, unit[multiplier.end() :]  # 1,389k means the stored 1389000
    elif has_conditions and not is_unit(unit):
        thousands = 0  # a scale for some of a column's cells cannot be the column's unit
    factor = (100 if "%" in tokens else 1) * 0.001**thousands
    return Section(factor, unit if factor != 1 or is_unit(unit) else "", condition)


def _shown(tokens: list[str]) -> str:
    """The text beside the number, without colours, padding, and brackets around all of it."""
    texts = (token.strip('"').removeprefix("\\") for token in tokens if token[0] not in "[_*,")
    text = "".join(texts).lstrip(".").strip()
    return text[1:-1] if text[:1] + text[-1:] in ("()", "[]") else text
