"""Steam speeds at the bundle and in its lanes, section 10.2.10."""

from .._limits import NOT_NEGATIVE, checked, outside, refuse
from .._native import kernels
from .._records import Array, ArrayLike, Values, float_or_array
from .._sweeps import Errors, supports_errors_nan
from ..errors import warn_once

_SCOPE = "the range of the guidelines' section 10.2.4"
_LANE_LIMITS = {"second_pass_fed": NOT_NEGATIVE, "second_pass_count": NOT_NEGATIVE}


@supports_errors_nan
def bundle_inlet_speed(
    *,
    steam_flow: ArrayLike,
    specific_volume: ArrayLike,
    tube_length: ArrayLike,
    gaps: ArrayLike,
    pitch: ArrayLike,
    outer_diameter: ArrayLike,
    workers: int = 1,
    errors: Errors = "raise",
) -> Values:
    """The speed in m/s between the outermost tubes: w = D·v/(l·gaps·(pitch − d)), equation 10.1.

    Flow in kg/s, volume in m³/kg, length in m, pitch and diameter in mm. Up to 50 m/s is advised,
    and 60 to 70 allowed where space is short.

    >>> round(bundle_inlet_speed(steam_flow=44, specific_volume=29.6, tube_length=11.5, gaps=400,
    ...                          pitch=35, outer_diameter=28), 1)
    40.4
    """
    given = checked(
        steam_flow=steam_flow,
        specific_volume=specific_volume,
        tube_length=tube_length,
        gaps=gaps,
        pitch=pitch,
        outer_diameter=outer_diameter,
    )
    gap = given["pitch"] - given["outer_diameter"]
    refuse(gap <= 0, "pitch", given["pitch"], "must exceed the outer diameter, in mm")
    speed = _speed(given, given["gaps"] * gap / 1000, workers)
    warn_once([outside("steam speed at the bundle", speed, 0, 50, "m/s", _SCOPE)])
    return speed


@supports_errors_nan
def lane_steam_flow(
    *,
    steam_flow: ArrayLike,
    tubes_fed: ArrayLike,
    tube_count: ArrayLike,
    second_pass_fed: ArrayLike = 0,
    second_pass_count: ArrayLike = 0,
    workers: int = 1,
    errors: Errors = "raise",
) -> Values:
    """The steam in kg/s through a lane that feeds some of a bundle's tubes, equations 10.3, 10.4.

    `tubes_fed` and `tube_count` take in both water passes and leave out the air cooler. Those of
    them in the second pass count 0.8 each, in the total too (unchecked).

    >>> lane_steam_flow(steam_flow=44, tubes_fed=3360, tube_count=3840)
    38.5
    """
    given = checked(
        _LANE_LIMITS,
        steam_flow=steam_flow,
        tubes_fed=tubes_fed,
        tube_count=tube_count,
        second_pass_fed=second_pass_fed,
        second_pass_count=second_pass_count,
    )
    fed, tubes = given["tubes_fed"], given["tube_count"]
    second_fed, second = given["second_pass_fed"], given["second_pass_count"]
    refuse(second > tubes, "second_pass_count", second, "cannot exceed tube_count")
    refuse(
        (second_fed > second) | (second_fed > fed),
        "second_pass_fed",
        second_fed,
        "cannot exceed tubes_fed or second_pass_count",
    )
    refuse(fed - second_fed > tubes - second, "tubes_fed", fed, "exceeds the tubes in the bundle")
    share = kernels.lane_share(
        fed=fed - second_fed,
        fed_second_pass=second_fed,
        tubes=tubes - second,
        second_pass=second,
        workers=workers,
    )
    return float_or_array(given["steam_flow"] * share)


@supports_errors_nan
def lane_speed(
    *,
    steam_flow: ArrayLike,
    specific_volume: ArrayLike,
    tube_length: ArrayLike,
    width: ArrayLike,
    workers: int = 1,
    errors: Errors = "raise",
) -> Values:
    """The speed in m/s in a lane: w = D_x·v/(l·width), equation 10.2. Up to 100 m/s is allowed.

    `steam_flow` is that through the lane, in kg/s; volume in m³/kg, length and width in m.

    >>> round(lane_speed(steam_flow=38.5, specific_volume=29.6, tube_length=11.5, width=1), 1)
    99.1
    """
    given = checked(
        steam_flow=steam_flow, specific_volume=specific_volume, tube_length=tube_length, width=width
    )
    speed = _speed(given, given["width"], workers)
    warn_once([outside("steam speed in the lane", speed, 0, 100, "m/s", _SCOPE)])
    return speed


def _speed(given: dict[str, Array], width: Array, workers: int) -> Values:
    return kernels.passage_speed(
        steam_flow=given["steam_flow"],
        specific_volume=given["specific_volume"],
        length=given["tube_length"],
        width=width,
        workers=workers,
    )
