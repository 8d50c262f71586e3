"""Tube materials, water quality and speed limits: sections 4.4 and 5.6 of the guidelines."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple, TypeVar

import numpy as np

from .._limits import checked_scalars
from ..alloys import find_alloy
from ..errors import InputError, beside_limits, suggestion, warn_once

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


#: The guidelines' families of tube materials. Each has its Soviet ``grade``, its material
#: ``factors`` by wall thickness in mm, and its ``top_speeds`` in m/s by kind of water.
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
#: The guidelines' kinds of cooling water. Each has a ``description``, and the range of its
#: ``surface_factors``.
WATER_QUALITIES: Mapping[str, WaterQuality] = MappingProxyType(
    {
        "once-through": WaterQuality("once-through supply, low in minerals", (0.85, 0.90)),
        "reservoir": WaterQuality("recirculated through a cooling reservoir", (0.80, 0.85)),
        "hard": WaterQuality("recirculated, hard and chemically treated", (0.75, 0.80)),
        "cleaned": WaterQuality("any water, with continuous tube cleaning", (0.85, 0.90)),
    }
)


def by_name(table: Mapping[str, T], argument: str, name: str) -> T:
    key = "-".join(str(name).lower().replace("_", " ").split())
    if key not in table:
        raise InputError(f"{argument} = {name!r}: not in the table; {suggestion(key, table)}")
    return table[key]


def at_wall(factors: Mapping[float, float], material: str, wall: float) -> tuple[float, str | None]:
    """Interpolate a row of factors by wall thickness, with a remark if the wall is beyond it."""
    walls = list(factors)
    factor = float(np.interp(wall, walls, list(factors.values())))
    if walls[0] - 1e-9 <= wall <= walls[-1] + 1e-9:
        return factor, None
    listed = ", ".join(f"{thickness:g}" for thickness in walls)
    shown = beside_limits(wall, *walls, digits=6)
    return factor, (
        f"{material} is listed with walls of {listed} mm; a wall of {shown} mm takes the nearest "
        "of these"
    )


def _row(material: str, section: str, remedy: str) -> Material:
    family = find_alloy(material).family
    if family is None:
        raise InputError(
            f"material = {material!r}: the guidelines' section {section} lists only "
            f"{', '.join(MATERIALS)}; {remedy}"
        )
    return MATERIALS[family]


def material_factor(material: str, wall: float = 1.0) -> float:
    """Look up the guidelines' factor on the heat transfer for a tube material, section 4.4.

    Parameters
    ----------
    material : str
        A key of `MATERIALS`, such as "brass" or "stainless", or any name that `find_alloy` knows
        for an alloy of those families.
    wall : float, default 1
        Thickness of the tube wall, in mm. The factor is interpolated between the listed walls.
        Beyond them the nearest is taken, with a warning.

    Returns
    -------
    float
        The material factor a_m (AM in the programs). It is 1 for a brass wall of 1 mm.

    Examples
    --------
    >>> material_factor("MNZh 5-1"), material_factor("304", wall=0.7)
    (0.95, 0.9)
    """
    row = _row(material, "4.4", 'give material_factor, or use method = "hei", which has this alloy')
    factor, remark = at_wall(row.factors, material, checked_scalars(wall=wall)["wall"])
    warn_once([remark])
    return factor


def surface_factor(quality: str) -> float:
    """Look up the guidelines' factor on the heat transfer for fouled tubes, section 4.4.

    Parameters
    ----------
    quality : {"once-through", "reservoir", "hard", "cleaned"}
        The cooling water: used once and low in minerals; recirculated through a reservoir;
        recirculated and hard; or any water, with continuous cleaning of the tubes.

    Returns
    -------
    float
        The surface factor a_c. The guidelines give a range; this is its lower, safe end.

    Examples
    --------
    >>> surface_factor("once-through")
    0.85
    """
    return by_name(WATER_QUALITIES, "quality", quality).surface_factors[0]


def speed_limit(material: str, water: str = "fresh") -> float:
    """Look up the highest water speed that the guidelines allow for a material, section 5.6.

    Parameters
    ----------
    material : str
        A key of `MATERIALS`, such as "brass" or "stainless", or any name that `find_alloy` knows
        for an alloy of those families.
    water : {"fresh", "sea"}, default "fresh"
        The kind of cooling water. Most materials are listed for only one.

    Returns
    -------
    float
        The speed in m/s. The guidelines give a range; this is its lower, safe end.

    Examples
    --------
    >>> speed_limit("brass", water="sea")
    1.8
    """
    speeds = _row(material, "5.6", "take the limit from the tubes' maker").top_speeds
    if water not in speeds:
        raise InputError(
            f"water = {water!r}: the guidelines' section 5.6 lists {material} for "
            f"{' and '.join(speeds)} water only"
        )
    return speeds[water][0]
