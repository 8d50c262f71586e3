"""The values of a case's keys: numbers in the library's units, text, and lists of either."""

import math
from dataclasses import dataclass, field
from typing import Any

from surfcond._arrays import as_array
from surfcond._limits import LIMITS
from surfcond._records import Array
from surfcond.errors import InputError, suggestion

from ..units.conversion import WATER, conversion
from ..units.typed_numbers import split_value, wall_of_gauge
from .case import MAX_VARIANTS, Share, Variants
from .keys.key import Key

BAROMETER = "duty.barometric_pressure"
NEEDS_BAROMETER = "is a {} reading, not an absolute pressure; give barometric_pressure under [duty]"
MAX_LIST = 10000


@dataclass
class ValueReader:
    """Reads one case's values, the barometer first, and notes how they were given."""

    barometer: float | None = None
    used_barometer: bool = False
    by_volume: set[str] = field(default_factory=set)

    def read(self, name: str, key: Key, raw: Any) -> Any:
        if key.read:
            return key.read(raw)
        items = _items(name, key, raw)
        if key.kind == "number":
            values: list[Any] = [self._number(name, key.unit, item) for item in items]
        else:
            values = [_word(key, item) for item in items]
        if key.is_list:
            return tuple(values)
        return Variants(values) if len(values) > 1 else values[0]

    def _number(self, name: str, unit: str, raw: Any) -> float:
        if isinstance(raw, str):
            value = self._with_unit(name, unit, raw)
        elif type(raw) in (int, float):
            value = raw
        elif getattr(raw, "ndim", None) == 0:
            value = float(_numbers(raw, unit))
        else:
            value = math.nan
        if not abs(value) < 1e300:
            raise InputError(f"must be a finite number; write {_expected(name, unit)}")
        if _is_absolute_pressure(name, unit) and value <= 0:
            raise InputError(
                "is not a positive absolute pressure; write a gauge or vacuum reading as in "
                '"-0.85 kgf/cm2 gauge" or "28 inHg vacuum", and give barometric_pressure under '
                "[duty]"
            )
        if name == BAROMETER:
            if (limit := LIMITS["barometric_pressure"]).violated_by(value):
                raise InputError(
                    f"must be from {limit.low} to {limit.high} kPa; is its unit missing?"
                )
            self.barometer = value
        return value if isinstance(value, Share) else float(value)

    def _with_unit(self, name: str, target: str, text: str) -> float:
        if (wall := wall_of_gauge(text)) is not None:
            if not name.endswith(".wall"):
                raise InputError("a wire gauge (BWG or SWG) can be given only for a wall")
            return wall
        number, unit = split_value(text, _expected(name, target))
        convert = conversion(unit, target)
        if convert.relative:
            if name == BAROMETER or not _is_absolute_pressure(name, target):
                raise InputError(f"cannot be a {convert.relative} reading")
            if self.barometer is None:
                raise InputError(NEEDS_BAROMETER.format(convert.relative))
            self.used_barometer = True
        if convert.by_volume:
            self.by_volume.add(name)
        if name.endswith(".plugged_tubes") and convert.scale < 1:
            return Share(convert.apply(number))
        # Rounding error would put 95 °F above the 35 °C at which an equation changes.
        return float(f"{convert.apply(number, self.barometer):.15g}")


def _expected(name: str, unit: str) -> str:
    """How to write a value of this key."""
    if unit:
        return f"a number in {unit}, or a number and its unit in quotes"
    limit = LIMITS.get(name.rpartition(".")[2])
    return "a whole number, such as 2" if limit and limit.whole else "a number, in digits"


def _items(name: str, key: Key, raw: Any) -> list[Any]:
    is_many = isinstance(raw, list | tuple | range) or getattr(raw, "ndim", 0) > 0
    if not is_many:
        return [raw]
    if len(raw) == 0:
        raise InputError("the list is empty")
    if len(raw) > 1 and name in ("title", BAROMETER):
        raise InputError("must be a single value")
    limit, what = (MAX_LIST, "values") if key.is_list else (MAX_VARIANTS, "variants")
    if len(raw) > limit:
        raise InputError(f"the list has {len(raw)} {what}; the limit is {limit}")
    if key.kind == "number" and hasattr(raw, "ndim") and not any(isinstance(x, str) for x in raw):
        return list(_numbers(raw, key.unit))  # whole, since an item may lose the array's unit
    return list(raw)


def _numbers(raw: Any, unit: str) -> Array:
    """Convert the values that only a mapping can hold: NumPy's numbers, and quantities."""
    return as_array("the value", raw, "kg/s" if unit == WATER else unit)


def _is_absolute_pressure(name: str, unit: str) -> bool:
    return unit == "kPa" and "pressure" in name


def _word(key: Key, raw: Any) -> str | bool:
    if key.kind == "switch":
        if not isinstance(raw, bool):
            raise InputError("must be true or false")
        return raw
    if not isinstance(raw, str):
        raise InputError("must be text in quotes")
    if not key.choices:
        return str(raw)
    word = raw.strip().lower()
    if word not in key.choices:
        raise InputError(suggestion(word, key.choices))
    return word
