"""Convert from a unit, as a user writes it, to the library's unit."""

import re
import unicodedata
from functools import lru_cache
from typing import Any, NamedTuple

from surfcond.errors import InputError

from .algebra import measures
from .spellings import in_words, meanings, refuse_ambiguous
from .systems import WATER_DENSITY
from .typed_numbers import MAX_TEXT

WATER = "kg/s of water"  # the unit of a water flow, which a user may also give as a volume flow

# A single letter marks a pressure as gauge or absolute only in these places: psig, bar a, kPa(g).
_BEFORE_LETTER_MARK = r"(?:(?<=[ _(])|(?<=bar)|(?<=psi)|(?<=pa)|(?<=m2)|(?<=ksc))"
# The words that mark each kind of pressure reading; "" is an absolute pressure.
_KINDS = {
    "gauge": rf"gauge|gage|изб\w*|(?<=\()и|{_BEFORE_LETTER_MARK}g",
    "vacuum": r"vacuum|vac|вак\w*|разр\w*|(?:(?<=hg)|(?<=hg[ (]))v",
    "": rf"absolute|abs|абс\w*|(?<=\()а|{_BEFORE_LETTER_MARK}a|(?<=hg)a",
}
_ATMOSPHERES = {"ata": "", "ата": "", **dict.fromkeys(("ati", "atg", "atü", "ати"), "gauge")}
# For each temperature scale: its degrees in one kelvin, and its reading at 0 °C.
_SCALES = {"degC": (1, 0), "degF": (1.8, 32), "kelvin": (1, 273.15), "degR": (1.8, 491.67)}


class Conversion(NamedTuple):
    """library value = scale·value + offset, counted from the barometric pressure if `relative`."""

    scale: float = 1.0
    offset: float = 0.0
    relative: str = ""  # "gauge" or "vacuum"
    by_volume: bool = False  # a volume flow of water, taken at 1000 kg/m³
    of_barometer: bool = False  # a vacuum as a share of the barometric pressure

    def apply(self, value: Any, barometer: Any = None) -> Any:
        converted = self.scale * value + self.offset
        if self.of_barometer:
            converted = converted * barometer
        if self.relative == "vacuum":
            return barometer - abs(converted)  # vacuum gauges are read with either sign
        return barometer + converted if self.relative else converted


@lru_cache(maxsize=1024)
def conversion(unit: str, target: str) -> Conversion:
    """From a user's unit to one of the library's. "K" means a difference, "°C" a temperature."""
    if len(unit) > MAX_TEXT:
        raise InputError(f"the unit is longer than the limit of {MAX_TEXT} characters")
    if unit.strip() in ("", target):
        return Conversion()
    unit = _plain(unit)
    refuse_ambiguous(unit)
    if target == "°C":
        return _temperature(unit)
    if target == "kPa":
        return _pressure(unit)
    if target == "kW/kPa" and (power := _ratio(unit, "kW")):
        return Conversion(power)  # "1.9 MW" will do, since the key is power_per_kpa
    if target == WATER:
        if volume := _ratio(unit, "m3/s"):
            return Conversion(volume * WATER_DENSITY, by_volume=True)
        return Conversion(_required_ratio(unit, "kg/s", "kg/s or m³/s"))
    return Conversion(_required_ratio(unit, _plain(target), target or "a number"))


def _plain(unit: str) -> str:
    """Replace special characters: ² by 2, ℃ by °C, and any white space by one plain space."""
    text = unicodedata.normalize("NFKC", re.sub("[º˚]", "°", unit))
    return " ".join(text.translate(str.maketrans("−–∕⁄∆", "--//Δ")).split())


def _ratio(unit: str, target: str) -> float | None:
    wanted = next(measures(target))
    fitting = (given for given in measures(unit) if given.dimension == wanted.dimension)
    return next((given.size / wanted.size for given in fitting), None)


def _required_ratio(unit: str, target: str, wording: str) -> float:
    ratio = _ratio(unit, target)
    if ratio is None:
        raise InputError(f"{unit!r} is not a unit of this quantity; it must convert to {wording}")
    return ratio


def _temperature(unit: str) -> Conversion:
    for meaning in meanings(in_words(unit).rstrip(".")):
        if meaning in _SCALES:
            degrees, freezing = _SCALES[meaning]
            return Conversion(1 / degrees, -freezing * (1 / degrees))
    _required_ratio(unit, "K", "°C")
    raise InputError(f"{unit!r} is a temperature difference or names no scale; write °C, °F or K")


def _pressure(unit: str) -> Conversion:
    unit, relative = _without_kind(unit)
    if relative == "vacuum" and meanings(unit) in (meanings("%"), meanings("fraction")):
        return Conversion(_required_ratio(unit, "", "%"), relative=relative, of_barometer=True)
    return Conversion(_required_ratio(unit, "kPa", 'kPa, or be "% vacuum"'), relative=relative)


def _without_kind(unit: str) -> tuple[str, str]:
    """The unit of a pressure, and whether it is marked as a gauge or a vacuum reading."""
    if (relative := _ATMOSPHERES.get(unit.lower().rstrip("."))) is not None:
        return "at", relative
    for relative, marks in _KINDS.items():
        if match := re.fullmatch(rf"(?i)(.+?)[ _(,]*(?:of )?(?:{marks})\.?\)?", unit):
            return match[1], relative
    return unit, ""
