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
    """Compute the speed of the steam between the outermost tubes of a bundle.

    It is the volume flow divided by the open area, equation 10.1 of the guidelines. They advise up
    to 50 m/s, and allow 60 to 70 where space is short. Above 50 there is a warning.

    Parameters
    ----------
    steam_flow : float or array_like
        Flow of steam into the bundle, in kg/s.
    specific_volume : float or array_like
        Specific volume of the steam, in m³/kg.
    tube_length : float or array_like
        Length of the tubes, in m.
    gaps : float or array_like
        Number of gaps between the outermost tubes, around the whole bundle.
    pitch : float or array_like
        Distance between the centres of neighbouring tubes, in mm.
    outer_diameter : float or array_like
        Outer diameter of the tubes, in mm.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    float or ndarray
        The speed, in m/s.

    Examples
    --------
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
    """Compute the flow of steam through a lane, which is a passage that leads to some of the tubes.

    The lane carries the same share of the steam as it feeds of the tubes, equations 10.3 and 10.4
    of the guidelines. A tube of the second water pass counts as 0.8 of a tube, also in the total;
    no printed example checks that. Do not count the tubes of the air cooler.

    Parameters
    ----------
    steam_flow : float or array_like
        Flow of steam into the whole bundle, in kg/s.
    tubes_fed : float or array_like
        Number of tubes that the lane feeds, in both water passes.
    tube_count : float or array_like
        Number of tubes in the bundle, in both water passes.
    second_pass_fed : float or array_like, default 0
        How many of `tubes_fed` belong to the second pass.
    second_pass_count : float or array_like, default 0
        How many of `tube_count` belong to the second pass.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    float or ndarray
        The flow through the lane, in kg/s.

    Examples
    --------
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
    """Compute the speed of the steam in a lane, which is a passage that leads to some of the tubes.

    It is the volume flow divided by the lane's cross-section, equation 10.2 of the guidelines. They
    allow up to 100 m/s; above that there is a warning.

    Parameters
    ----------
    steam_flow : float or array_like
        Flow of steam through the lane, in kg/s; see `lane_steam_flow`.
    specific_volume : float or array_like
        Specific volume of the steam, in m³/kg.
    tube_length : float or array_like
        Length of the tubes, in m.
    width : float or array_like
        Width of the lane, in m.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    float or ndarray
        The speed, in m/s.

    Examples
    --------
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
