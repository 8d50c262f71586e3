"""Steam speeds at the bundle and in its lanes, section 10.2.10."""

from numpy.typing import ArrayLike

from .._checks import NOT_NEGATIVE, checked, outside, refuse
from .._native import Equation
from .._records import Values, plain
from ..errors import warn_once

_SCOPE = "the range of section 10.2.4"


def bundle_inlet_speed(
    *,
    steam_flow: ArrayLike,
    specific_volume: ArrayLike,
    tube_length: ArrayLike,
    gaps: ArrayLike,
    pitch: ArrayLike,
    outer_diameter: ArrayLike,
) -> Values:
    """The speed in m/s between the outermost tubes: w = D·v/(l·gaps·(pitch − d)), equation 10.1.

    Flow in kg/s, volume in m³/kg, length in m, pitch and diameter in mm. Up to 50 m/s is advised,
    and 60 to 70 allowed where space is short.

    >>> round(bundle_inlet_speed(steam_flow=44, specific_volume=29.6, tube_length=11.5, gaps=400,
    ...                          pitch=35, outer_diameter=28), 1)
    40.4
    """
    flow, volume, length, count, spacing, diameter = checked(
        steam_flow=steam_flow,
        specific_volume=specific_volume,
        tube_length=tube_length,
        gaps=gaps,
        pitch=pitch,
        outer_diameter=outer_diameter,
    ).values()
    refuse(spacing <= diameter, "pitch", spacing, "must exceed the outer diameter, in mm")
    speed: Values = Equation.PASSAGE_SPEED(
        flow, volume, length, count * (spacing - diameter) / 1000
    )
    warn_once([outside("steam speed at the bundle", speed, 0, 50, "m/s", _SCOPE)])
    return speed


def lane_steam_flow(
    *,
    steam_flow: ArrayLike,
    tubes_fed: ArrayLike,
    tube_count: ArrayLike,
    second_pass_fed: ArrayLike = 0,
    second_pass_count: ArrayLike = 0,
) -> Values:
    """The steam in kg/s through a lane that feeds some of a bundle's tubes, equations 10.3, 10.4.

    `tubes_fed` and `tube_count` take in both water passes and leave out the air cooler. Those of
    them in the second pass count 0.8 each, in the total too (unchecked).

    >>> lane_steam_flow(steam_flow=44, tubes_fed=3360, tube_count=3840)
    38.5
    """
    flow, fed, tubes, second_fed, second = checked(
        {"second_pass_fed": NOT_NEGATIVE, "second_pass_count": NOT_NEGATIVE},
        steam_flow=steam_flow,
        tubes_fed=tubes_fed,
        tube_count=tube_count,
        second_pass_fed=second_pass_fed,
        second_pass_count=second_pass_count,
    ).values()
    refuse(second > tubes, "second_pass_count", second, "cannot exceed tube_count")
    refuse(
        (second_fed > second) | (second_fed > fed),
        "second_pass_fed",
        second_fed,
        "cannot exceed tubes_fed or second_pass_count",
    )
    refuse(fed - second_fed > tubes - second, "tubes_fed", fed, "exceeds the tubes in the bundle")
    share = Equation.LANE_SHARE(fed - second_fed, second_fed, tubes - second, second)
    through: Values = plain(flow * share)
    return through


def lane_speed(
    *, steam_flow: ArrayLike, specific_volume: ArrayLike, tube_length: ArrayLike, width: ArrayLike
) -> Values:
    """The speed in m/s in a lane: w = D_x·v/(l·width), equation 10.2. Up to 100 m/s is allowed.

    `steam_flow` is that through the lane, in kg/s; volume in m³/kg, length and width in m.

    >>> round(lane_speed(steam_flow=38.5, specific_volume=29.6, tube_length=11.5, width=1), 1)
    99.1
    """
    given = checked(
        steam_flow=steam_flow, specific_volume=specific_volume, tube_length=tube_length, width=width
    )
    speed: Values = Equation.PASSAGE_SPEED(*given.values())
    warn_once([outside("steam speed in the lane", speed, 0, 100, "m/s", _SCOPE)])
    return speed
