"""The hotwell: Szöcs, chapter 11."""

from .. import water
from .._limits import NOT_NEGATIVE, checked, refuse
from .._records import ArrayLike, Record, Values, broadcast_result, float_or_array, quantity
from ..errors import warn_once
from .tubes import END_ALLOWANCE

_LEAST_STORAGE = 5.0  # minutes
_PLATE = 15.0  # mm
_LIMITS = dict.fromkeys(("end_allowance", "setback", "clearance", "plate"), NOT_NEGATIVE)


class Hotwell(Record):
    """The result of `hotwell`: a rectangular tank."""

    condensate_flow: Values = quantity("flow of condensate, equation 11.1", "m³/s")
    volume: Values = quantity("stored volume, equation 11.2", "m³")
    depth: Values = quantity("depth of that volume, equation 11.6", "m")
    control_range: Values = quantity("range of the level control, equation 11.8", "m")


def hotwell_length(
    *,
    full_length: ArrayLike,
    end_allowance: ArrayLike = END_ALLOWANCE,
    setback: ArrayLike = 382.0,
    plate: ArrayLike = _PLATE,
) -> Values:
    """Compute the inside length of the hotwell under the tubes, equations 11.3 and 11.4.

    Parameters
    ----------
    full_length : float or array_like
        Full length of the tubes, in m.
    end_allowance : float or array_like, default 46
        Length that each end of a tube needs in its tube sheet, in mm.
    setback : float or array_like, default 382
        Distance from each tube sheet to the hotwell's wall, in mm.
    plate : float or array_like, default 15
        Thickness of the hotwell's wall, in mm.

    Returns
    -------
    float or ndarray
        The length, in m.

    Examples
    --------
    >>> round(hotwell_length(full_length=10.456), 2)
    9.57
    """
    tubes, sheet, gap, wall = checked(
        _LIMITS, full_length=full_length, end_allowance=end_allowance, setback=setback, plate=plate
    ).values()
    length = float_or_array(tubes - 2 * (sheet + gap + wall) / 1000)
    refuse(
        length <= 0,
        "full_length",
        tubes,
        "leaves no room for a hotwell; give the hotwell's length instead",
    )
    return length


def hotwell_width(
    *, bundle_width: ArrayLike, clearance: ArrayLike = 150.0, plate: ArrayLike = _PLATE
) -> Values:
    """Compute the inside width of the hotwell under the tube bundles, equation 11.5.

    Parameters
    ----------
    bundle_width : float or array_like
        Width of the bundles above the hotwell, in m.
    clearance : float or array_like, default 150
        How much wider the hotwell is on the outside, for both sides together, in mm.
    plate : float or array_like, default 15
        Thickness of the hotwell's wall, in mm.

    Returns
    -------
    float or ndarray
        The width, in m.

    Examples
    --------
    >>> round(hotwell_width(bundle_width=4.74), 2)
    4.86
    """
    bundles, added, wall = checked(
        _LIMITS, bundle_width=bundle_width, clearance=clearance, plate=plate
    ).values()
    width = float_or_array(bundles + (added - 2 * wall) / 1000)
    refuse(width <= 0, "plate", wall, "leaves no room for a hotwell")
    return width


def hotwell(
    *,
    steam_flow: ArrayLike,
    pressure: ArrayLike,
    length: ArrayLike,
    width: ArrayLike,
    storage_time: ArrayLike = 5.0,
    control_time: ArrayLike = 3.0,
) -> Hotwell:
    """Size the hotwell, the tank that collects the condensate under the tubes.

    Parameters
    ----------
    steam_flow : float or array_like
        Flow of steam whose condensate runs into this hotwell, in kg/s.
    pressure : float or array_like
        Absolute pressure of the steam in the condenser, in kPa.
    length : float or array_like
        Inside length, in m.
    width : float or array_like
        Inside width, in m.
    storage_time : float or array_like, default 5
        Minutes of condensate that the hotwell holds. Below 5 there is a warning.
    control_time : float or array_like, default 3
        Minutes of condensate within the range of the level control; at most `storage_time`.

    Returns
    -------
    Hotwell
        Its ``volume`` and ``depth``, and the range of the level control.

    Examples
    --------
    >>> round(hotwell(steam_flow=94.655, pressure=7.02, length=9.57, width=4.86,
    ...               storage_time=8).depth, 2)
    0.98
    """
    flow, steam, long, wide, storage, control = checked(
        steam_flow=steam_flow,
        pressure=pressure,
        length=length,
        width=width,
        storage_time=storage_time,
        control_time=control_time,
    ).values()
    refuse(control > storage, "control_time", control, "cannot exceed storage_time")
    if (storage < _LEAST_STORAGE).any():
        warn_once(["a hotwell should store at least 5 minutes of condensate"])
    volume_flow = flow * water.saturated_water("v", water.condensing_temperature(steam))
    return broadcast_result(
        Hotwell,
        condensate_flow=volume_flow,
        volume=60 * storage * volume_flow,
        depth=60 * storage * volume_flow / (long * wide),
        control_range=60 * control * volume_flow / (long * wide),
    )
