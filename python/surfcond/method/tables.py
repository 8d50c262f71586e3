"""Tube materials, water quality and speed limits: sections 4.4 and 5.6 of the guidelines."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple, TypeVar

import numpy as np

from .._checks import single
from ..errors import InputError, suggestion, warn_once

T = TypeVar("T")


class Material(NamedTuple):
    """A tube material.

    factors: a_m by wall thickness in mm
    top_speeds: by kind of water, the range given for the highest speed in m/s
    """

    grade: str
    factors: Mapping[float, float]
    top_speeds: Mapping[str, tuple[float, float]]


class WaterQuality(NamedTuple):
    """A kind of water supply, and the range given for a_c."""

    description: str
    surface_factors: tuple[float, float]


MATERIALS: Mapping[str, Material] = MappingProxyType(
    {
        "brass": Material(
            "LOMsh 70-1-0.04 (fresh water), LAMsh 77-2-0.04 (sea water)",
            {1.0: 1.0, 1.5: 0.99},
            {"fresh": (2.0, 2.2), "sea": (1.8, 2.0)},
        ),
        "cuni5": Material("MNZh 5-1", {1.0: 0.95, 1.5: 0.92}, {"fresh": (2.5, 2.7)}),
        "cuni30": Material("MNZhMts 30-1-1", {1.0: 0.92, 1.5: 0.90}, {"sea": (2.5, 3.0)}),
        "stainless": Material("Kh18N9T", {0.7: 0.90, 1.0: 0.85, 1.5: 0.83}, {"fresh": (4.0, 5.0)}),
        "titanium": Material("titanium", {0.7: 0.85}, {"sea": (5.0, 5.0)}),
    }
)
WATER_QUALITIES: Mapping[str, WaterQuality] = MappingProxyType(
    {
        "once-through": WaterQuality("once-through supply, low in minerals", (0.85, 0.90)),
        "reservoir": WaterQuality("recirculated through a cooling reservoir", (0.80, 0.85)),
        "hard": WaterQuality("recirculated, hard and chemically treated", (0.75, 0.80)),
        "cleaned": WaterQuality("any water, with continuous tube cleaning", (0.85, 0.90)),
    }
)
_ALIASES = {
    "mnzh5-1": "cuni5",
    "мнж5-1": "cuni5",
    "mnzh-5-1": "cuni5",
    "мнж-5-1": "cuni5",
    "mnzhmts-30-1-1": "cuni30",
    "stainless-steel": "stainless",
}


def by_name(table: Mapping[str, T], argument: str, name: str) -> T:
    key = "-".join(str(name).lower().replace("_", " ").split())
    key = _ALIASES.get(key, key)
    if key not in table:
        raise InputError(f"{argument} = {name!r}: not in the table; {suggestion(key, table)}")
    return table[key]


def wall_factor(factors: Mapping[float, float], material: str, wall: float) -> float:
    """Interpolate in one row of a table of factors by wall thickness."""
    wall = single(wall=wall)["wall"]
    walls = list(factors)
    if not walls[0] - 1e-9 <= wall <= walls[-1] + 1e-9:
        listed = ", ".join(f"{thickness:g}" for thickness in walls)
        warn_once([f"{material} is listed with walls of {listed} mm; {wall:g} takes the nearest"])
    return float(np.interp(wall, walls, list(factors.values())))


def material_factor(material: str, wall: float = 1.0) -> float:
    """a_m of section 4.4 for a name in MATERIALS and a wall in mm, interpolated between walls.

    >>> material_factor("MNZh 5-1"), material_factor("stainless", wall=0.7)
    (0.95, 0.9)
    """
    return wall_factor(by_name(MATERIALS, "material", material).factors, material, wall)


def surface_factor(quality: str) -> float:
    """a_c of section 4.4 for a name in WATER_QUALITIES: the lower, safe end of its range.

    >>> surface_factor("once-through")
    0.85
    """
    return by_name(WATER_QUALITIES, "quality", quality).surface_factors[0]


def speed_limit(material: str, water: str = "fresh") -> float:
    """The highest water speed in m/s, section 5.6: the lower, safe end of its range.

    >>> speed_limit("brass", water="sea")
    1.8
    """
    speeds = by_name(MATERIALS, "material", material).top_speeds
    if water not in speeds:
        raise InputError(
            f"water = {water!r}: section 5.6 lists {material} for {' and '.join(speeds)} water only"
        )
    return speeds[water][0]
