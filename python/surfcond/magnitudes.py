"""What real condensers look like, and the slip that a value unlike them suggests.

The ranges are this project's. They hold water-cooled condensers of 5 to 1200 MW with room to
spare, so a value outside one is far more often a wrong unit than a real design.
"""

import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ._native import kernels
from ._records import ArrayLike, Values
from .errors import beside_limits

ATMOSPHERE = 101.325  # kPa
_ROUNDING = 1e-9
_MMHG, _INHG, _AT = 0.133322, 3.38639, 98.0665  # kPa
_GPM, _POUNDS_AN_HOUR, _SQUARE_FOOT = 0.0630902, 0.45359237 / 3600, 0.09290304


class Slip(NamedTuple):
    """A likely mistake, under which the value meant is scale·value + offset."""

    guess: str
    scale: float
    offset: float = 0.0


class Magnitude(NamedTuple):
    label: str
    unit: str
    low: float
    high: float
    slips: tuple[Slip, ...] = ()


def _slips(name: str, sizes: Mapping[str, float], power: int = 1) -> tuple[Slip, ...]:
    """The slips of giving `name` in one of these units, each with its size in our unit.

    The quantity that is checked is proportional to `name` raised to `power`.
    """
    return tuple(Slip(f"{name} is in {unit}", size**power) for unit, size in sizes.items())


_HEAT = {"kcal/kg": 4.1868, "Btu/lb": 2.326, "MJ/kg": 1000, "J/kg": 0.001}
_STEAM = {"t/h": 1 / 3.6, "kg/h": 1 / 3600, "lb/h": _POUNDS_AN_HOUR}
_WATER = {"m³/h or t/h": 1 / 3.6, "gpm": _GPM, "m³/s": 1000, "kg/h": 1 / 3600}
_POWER = {"MW": 1000, "W": 0.001, "Gcal/h": 1163, "Btu/h": 2.93071e-4, "MMBtu/h": 293.071}
_AREA = {"ft²": _SQUARE_FOOT}
_PRESSURE = (
    *_slips("it", {"mbar": 0.1, "mmHg": _MMHG, "Pa": 0.001, "kgf/cm² or bar": _AT, "MPa": 1000}),
    *_slips("it", {"psi": 6.89476, "inHg": _INHG}),
    Slip("it is in kPa vacuum", -1, ATMOSPHERE),
    Slip("it is in mmHg vacuum", -_MMHG, ATMOSPHERE),
    Slip("it is in inHg vacuum", -_INHG, ATMOSPHERE),
    Slip("it is in kgf/cm² vacuum", -_AT, ATMOSPHERE),
    Slip("it is in % vacuum", -ATMOSPHERE / 100, ATMOSPHERE),
    Slip("it is in kPa gauge", 1, ATMOSPHERE),
    Slip("it is in kgf/cm² gauge", _AT, ATMOSPHERE),
)
_TEMPERATURE = (Slip("it is in °F", 1 / 1.8, -32 / 1.8), Slip("it is in K", 1, -273.15))

# By argument name; "implied" marks a quantity that follows from other arguments.
USUAL: Mapping[str, Magnitude] = {
    "enthalpy_drop": Magnitude("enthalpy drop", "kJ/kg", 1700, 2900, _slips("it", _HEAT)),
    "steam_enthalpy": Magnitude("steam enthalpy", "kJ/kg", 1800, 3100, _slips("it", _HEAT)),
    "pressure": Magnitude("pressure", "kPa", 0.8, 25, _PRESSURE),
    "steam_temperature": Magnitude("steam temperature", "°C", 4, 65, _TEMPERATURE),
    "heat_load": Magnitude("heat load", "kW", 2000, 3e6, _slips("it", _POWER)),
    "water_inlet": Magnitude("water inlet", "°C", -2, 50, _TEMPERATURE),
    "water_speed": Magnitude("water speed", "m/s", 0.5, 4, _slips("it", {"ft/s": 0.3048})),
    "inner_diameter": Magnitude("bore", "mm", 8, 50, _slips("it", {"inches": 25.4, "m": 1000})),
    "wall": Magnitude("wall", "mm", 0.3, 3, _slips("it", {"inches": 25.4, "m": 1000})),
    "tube_length": Magnitude(
        "tube length", "m", 1.5, 28, _slips("it", {"ft": 0.3048, "mm": 0.001})
    ),
    "cleanliness": Magnitude("cleanliness", "", 0.2, 1, _slips("it", {"%": 0.01})),
    "heat_transfer_coefficient": Magnitude(
        "heat-transfer coefficient",
        "W/(m²·K)",
        800,
        8000,
        _slips("it", {"kW/(m²·K)": 1000, "Btu/(h·ft²·°F)": 5.678}),
    ),
    "heating_value": Magnitude("heating value", "kJ/kg", 3000, 60000, _slips("it", _HEAT)),
    "power_per_kpa": Magnitude(
        "power_per_kpa", "kW", 10, 40000, _slips("it", {"MW": 1000, "W": 0.001})
    ),
    "cooling_ratio": Magnitude(
        "cooling ratio",
        "",
        20,
        140,
        _slips("water_flow", _WATER) + _slips("steam_flow", _STEAM, power=-1),
    ),
    "specific_steam_load": Magnitude(
        "specific steam load",
        "g/(m²·s)",
        3,
        30,
        _slips("area", _AREA, power=-1) + _slips("the nominal steam flow", _STEAM),
    ),
    "relative_load": Magnitude(
        "steam flow relative to nominal", "", 0, 1.5, _slips("steam_flow", _STEAM)
    ),
    "implied_water_speed": Magnitude("water speed", "m/s", 0.5, 4, _slips("water_flow", _WATER)),
    "implied_tube_length": Magnitude("implied tube length", "m", 1.5, 33, _slips("area", _AREA)),
    "implied_cleanliness": Magnitude("implied cleanliness", "", 0.2, 1),
    # Results of sizing. They have no slips, since the arguments are checked for those.
    "sized_tube_length": Magnitude("tube length", "m", 1.5, 28),
    "sized_steam_load": Magnitude("specific steam load", "g/(m²·s)", 3, 30),
}
# Where b = 0.52 − 0.0072·d_k of equation 4.4a turns negative, and cold water would raise k.
LOAD_AT_ZERO_B = kernels.B_AT_NO_LOAD / kernels.B_PER_LOAD


def min_and_max(values: ArrayLike) -> tuple[float, float]:
    """The least and the greatest value, ignoring NaN."""
    if isinstance(values, (float, int)):
        return values, values
    array = np.asarray(values)
    if not array.size:
        return np.nan, np.nan
    return float(np.fmin.reduce(array, axis=None)), float(np.fmax.reduce(array, axis=None))


def furthest_outside(values: ArrayLike, low: float, high: float) -> float | None:
    """The furthest value outside a range; rounding error does not count as leaving it."""
    least, greatest = min_and_max(values)
    if least < low - _ROUNDING:
        return least
    return greatest if greatest > high + _ROUNDING else None


def likely_slips(name: str, value: float) -> list[str]:
    """The mistakes that would turn a usual value of the quantity into this unusual one."""
    usual = USUAL.get(name)
    if usual is None or usual.low <= value <= usual.high:
        return []
    # With a lower end of 0, every slip that makes the value smaller would seem to explain it.
    low = usual.low or usual.high / 20
    return [
        slip.guess for slip in usual.slips if low <= slip.scale * value + slip.offset <= usual.high
    ]


def slip_hint(name: str, value: float) -> str:
    """The likely slips in brackets, for the end of a message; empty if there are none."""
    guesses = likely_slips(name, value)
    return f" (perhaps {', or '.join(guesses)})" if guesses else ""


def without_slip_hints(message: str) -> str:
    """A message less what `slip_hint` has added, for when a likelier slip is known."""
    return re.sub(r" \(perhaps (?:[^()]|\([^()]*\))*\)", "", message)


def outside(
    label: str, values: ArrayLike, low: float, high: float, unit: str, scope: str, name: str = ""
) -> str | None:
    """A remark if any value leaves the range. `scope` says whose range it is.

    `name` is an entry of USUAL, whose likely slips the remark then suggests.
    """
    is_inside = isinstance(values, float) and low <= values <= high  # spares a call
    if is_inside or (value := furthest_outside(values, low, high)) is None:
        return None
    # The limits are rounded for the message too, and the value must be seen to pass them.
    number = beside_limits(value, low, high, float(f"{low:g}"), float(f"{high:g}"))
    found, stated = f"{number} {unit}".rstrip(), f"{low:g} to {high:g} {unit}".rstrip()
    remark = f"{label} {found} is outside {scope}, {stated}{slip_hint(name, value)}"
    if name.endswith("steam_load") and value > LOAD_AT_ZERO_B:
        return (
            f"{remark}, and b of equation 4.4a turns negative, so that colder water would "
            "wrongly improve the heat transfer"
        )
    return remark


def unusual(name: str, values: ArrayLike) -> str | None:
    """A remark if any value is unlike those of real condensers."""
    usual, scope = USUAL[name], "the usual range for real condensers"
    if isinstance(values, float) and usual.low <= values <= usual.high:  # spares a call
        return None
    return outside(usual.label, values, usual.low, usual.high, usual.unit, scope, name)


def unusual_among(values: Mapping[str, Values], *names: str) -> list[str | None]:
    """The remarks on those of the named quantities that are present."""
    return [unusual(name, values[name]) for name in names if name in values]


def size_remarks(sizes: Mapping[str, Values]) -> list[str | None]:
    """On the area, tubes, bore and nominal steam flow of an existing condenser."""
    area, bore = sizes["area"], sizes["inner_diameter"]
    # The outer diameter is not known. With the bore in its place, the length is about 10 % high.
    length = kernels.tube_length(area=area, tubes=sizes["tube_count"], outer_diameter=bore)
    load = kernels.specific_load(steam_flow=sizes["nominal_steam_flow"], area=area)
    return [
        unusual("inner_diameter", bore),
        unusual("specific_steam_load", load),
        unusual("implied_tube_length", length),
    ]
