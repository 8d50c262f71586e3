"""Values that carry their unit, converted by Pint to the library's."""

import re
from functools import cache
from typing import Any, NamedTuple

from ..errors import InputError

_VALUE = re.compile(
    r"\s*(?P<number>[+-]?(?:\d{1,3}(?:[ \xa0\u202f_]\d{3})+|\d*)(?:[.,]\d*)?(?:[eE][+-]?\d{1,3})?)"
    r"\s*(?P<unit>.*?)\s*"
)
_LONGEST = 60
# One-digit powers of plain names only: Pint evaluates whatever it is given.
_UNIT = re.compile(r"(?:[^\W\d]+(?:2O)?(?:\^-?\d)?(?![\d^])|[%°/*() ]|1/)+")
_RELATIVE = re.compile(
    r"(?i)(?P<unit>.*?)[ _(]*(?P<kind>gauge|gage|vacuum|vac"
    r"|(?:(?<=[ _(])|(?<=bar)|(?<=psi)|(?<=pa))g"
    r"|(?<=hg)v|absolute|abs|(?:(?<=[ _(])|(?<=bar)|(?<=psi)|(?<=kpa)|(?<=hg))a)\)?"
)
_SPELLINGS = {"ata": "at", "ati": "at gauge", "atg": "at gauge", "atü": "at gauge"}


class Conversion(NamedTuple):
    """library value = scale·value + offset, plus the barometric pressure if `relative`."""

    scale: float = 1.0
    offset: float = 0.0
    relative: str = ""  # "gauge" or "vacuum"

    def apply(self, value: Any, barometer: Any = None) -> Any:
        converted = self.scale * value + self.offset
        if self.relative == "vacuum":
            return barometer - abs(converted)  # vacuum gauges are read with either sign
        return barometer + converted if self.relative else converted


def split_value(text: str) -> tuple[float, str]:
    """The number and the unit of a text such as "573.4 t/h"."""
    match = _VALUE.fullmatch(text.replace("\u2212", "-")) if len(text) <= _LONGEST else None
    if not match or not re.search(r"\d", match["number"]) or re.match(r"[\d.,]", match["unit"]):
        raise InputError('expected a number with its unit, such as "573.4 t/h"')
    number = match["number"]
    if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", number):
        raise InputError(
            "the comma may be a decimal or a thousands separator; write a point or none"
        )
    return float(re.sub(r"[\s_]", "", number).replace(",", ".")), match["unit"]


def conversion(unit: str, target: str) -> Conversion:
    """From a user's unit to one of the library's. "K" means a difference, "°C" a temperature."""
    unit = _SPELLINGS.get(unit.strip().lower(), unit.strip())
    if not unit or unit == target:
        return Conversion()
    relative = ""
    if target == "kPa" and (match := _RELATIVE.fullmatch(unit)):
        unit = match["unit"]
        relative = {"g": "gauge", "v": "vacuum", "a": ""}[match["kind"][0].lower()]
    if target in ("°C", "K"):
        unit = re.sub(r"(?i)^(?:deg\.? ?|°|º)? ?([cf])$", lambda m: f"deg{m[1].upper()}", unit)
    is_water = target == "kg/s of water"
    wanted = _parse("kg/s" if is_water else target)
    given = _parse(unit)
    quantity = _registry().Quantity
    if is_water and given.is_compatible_with("m**3/s"):
        given = given * _parse("t/m3")  # the guidelines' 1000 kg/m³
    if not given.is_compatible_with(wanted):
        raise InputError(
            f"{unit!r} is not a unit for this; it must convert to {target or 'a number'}"
        )
    zero, one = (float(quantity(value, given).to(wanted).magnitude) for value in (0.0, 1.0))
    return Conversion(one - zero, 0.0 if target == "K" else zero, relative)


def _parse(unit: str) -> Any:
    text = unit.translate(str.maketrans("²³·", "23*")).replace("**", "^")
    text = re.sub(r"\b(mm|in|cm|m) (Hg|H2O)\b", r"\1\2", text)
    text = re.sub(r"(?<=[A-Za-z])(\d)(?!O)", r"^\1", text)
    if re.search(r"(?i)\b(tons?|mt)\b", text) or "T/" in text:
        raise InputError(f"the ton in {unit!r} is ambiguous; write t for the tonne, or short_ton")
    if len(text) <= _LONGEST and (not text or _UNIT.fullmatch(text)):
        try:
            return _registry().parse_units(text)
        except Exception:  # Pint's parser raises many kinds
            pass
    raise InputError(f"{unit!r} is not a known unit; case matters, as in kPa, t/h, m3/h, degF")


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(on_redefinition="ignore")
    # Steam tables use the international calorie, 4.1868 J; Pint's default is 4.184 J.
    registry.preprocessors.append(lambda text: re.sub(r"\b([kMG]?)cal\b", r"\1cal_it", text))
    registry.define("gpm = gallon / minute")
    return registry
