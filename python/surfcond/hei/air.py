"""Air extraction and vacuum decay: Szöcs, chapters 12 and 13. Air flows are in kg/s."""

import numpy as np

from .. import water
from .._limits import COUNT, FRACTION, Limit, checked, checked_scalars, refuse
from .._native import kernels
from .._records import Array, ArrayLike, Record, Values, broadcast_result, float_or_array, quantity

SUBCOOLING = 4.2  # K, which is 7.5 °F
# Table 21, for two shells: the edges of the steam flow to each inlet in t/h, and the air in
# kg/h for 2, 3 and 4 inlets.
_STEAM_EDGES = np.array([45.36, 113.4, 226.8, 453.592, 907.185, 1360.777, 1814.37])
_AIR = np.array(
    [
        [30.62, 40.82, 40.82],
        [40.82, 40.82, 51.03],
        [51.03, 51.03, 61.23],
        [61.23, 71.44, 81.65],
        [71.44, 81.65, 81.65],
        [81.65, 102.06, 102.06],
    ]
)
_SPACE_PER_STEAM = 1.6231  # m³ for each t/h, equation 13.3
_LIMITS = {
    "inlets": COUNT,
    "spans": Limit(low=1, high=1000, whole=True),
    "drop_percent": Limit("%", high=100),
    "discharge": FRACTION,
}


class AirExtraction(Record):
    """The result of `air_extraction`: the saturated mixture that leaves the air cooler."""

    temperature: Values = quantity("temperature of the mixture, equation 12.1", "°C", "t_zm")
    vapour_pressure: Values = quantity("partial pressure of its steam", "kPa", "p_p")
    specific_volume: Values = quantity("specific volume of its steam", "m³/kg", "v_p")
    vapour_per_air: Values = quantity("mass of steam for each kg of air, equation 12.19")
    vapour_flow: Values = quantity("flow of steam, equation 12.10", "kg/s")
    volume_flow: Values = quantity("flow of the mixture, equation 12.11", "m³/s")


class VentPipe(Record):
    """The result of `vent_pipe`."""

    required_bore: Values = quantity("bore that would give the target speed, equation 12.14", "mm")
    bore: Values = quantity("the smallest listed bore that keeps within the top speed", "mm")
    speed: Values = quantity("speed in that pipe, equation 12.15", "m/s")


def air_leakage(*, steam_flow: ArrayLike, inlets: ArrayLike = 2) -> Values:
    """Look up the design flow of air into a condenser of two shells, in table 21.

    Parameters
    ----------
    steam_flow : float or array_like
        Total flow of steam, in kg/s. The table covers 12.6 to 504 kg/s for each inlet.
    inlets : float or array_like, default 2
        Number of steam inlets: 2, 3 or 4.

    Returns
    -------
    float or ndarray
        The flow of dry air, in kg/s.

    Examples
    --------
    >>> round(3600 * air_leakage(steam_flow=189.31), 2)
    51.03
    """
    flow, count = checked(
        {"inlets": Limit(low=2, high=4, whole=True)}, steam_flow=steam_flow, inlets=inlets
    ).values()
    each = 3.6 * flow / count
    refuse(
        (each < _STEAM_EDGES[0]) | (each > _STEAM_EDGES[-1]),
        "steam_flow",
        flow,
        "Szöcs's table 21 covers 45.36 to 1814.37 t/h for each inlet; give the air flow instead",
    )
    row = np.searchsorted(_STEAM_EDGES[1:-1], each)
    air = _AIR[row, np.nan_to_num(count, nan=2).astype(int) - 2] / 3600
    return float_or_array(np.where(np.isnan(each), np.nan, air))


def air_extraction(
    *, air_flow: ArrayLike, pressure: ArrayLike, subcooling: ArrayLike = SUBCOOLING
) -> AirExtraction:
    """Compute the steam that the air pumps draw together with the air, equation 12.10.

    Each kg of air carries 0.622·p_steam/(p − p_steam) kg of steam, where p_steam is the saturation
    pressure at the mixture's temperature.

    Parameters
    ----------
    air_flow : float or array_like
        Flow of dry air, in kg/s.
    pressure : float or array_like
        Absolute pressure p in the condenser, in kPa.
    subcooling : float or array_like, default 4.2
        How much colder the mixture is than the condensing steam, in K.

    Returns
    -------
    AirExtraction
        The ``vapour_flow`` and ``volume_flow`` of the mixture, and its state.

    Examples
    --------
    >>> round(air_extraction(air_flow=0.00354375, pressure=7.02).volume_flow, 2)
    0.22
    """
    air, total, cooling = checked(
        air_flow=air_flow, pressure=pressure, subcooling=subcooling
    ).values()
    temperature = water.condensing_temperature(total) - cooling
    refuse(temperature < 0, "subcooling", cooling, "would freeze the mixture")
    ratio = water.vapour_per_air(total, temperature, "subcooling", cooling)
    volume = water.saturated_steam("v", temperature)
    return broadcast_result(
        AirExtraction,
        temperature=temperature,
        vapour_pressure=kernels.saturation_pressure(temperature=temperature),
        specific_volume=volume,
        vapour_per_air=ratio,
        vapour_flow=air * ratio,
        volume_flow=air * ratio * volume,
    )


def span_subcooling(*, spans: int, passes: int, subcooling: float = SUBCOOLING) -> Array:
    """Compute how much the extracted mixture is cooled in each span between support plates.

    Along the path of the water, it falls from 15 % above the mean to 15 % below.

    Parameters
    ----------
    spans : int
        Number of spans, from 1 to 1000.
    passes : int
        Number of times that the water flows along the condenser, a whole number from 1 to 12.
    subcooling : float, default 4.2
        How much colder the mixture is than the condensing steam on average, in K.

    Returns
    -------
    ndarray
        The subcooling in K, with a row for each pass and a column for each span.

    Examples
    --------
    >>> span_subcooling(spans=3, passes=1)
    array([[4.83, 4.2 , 3.57]])
    """
    count, pass_count, mean = checked_scalars(
        _LIMITS, spans=spans, passes=passes, subcooling=subcooling
    ).values()
    return mean * np.linspace(1.15, 0.85, int(count * pass_count)).reshape(int(pass_count), -1)


def vent_pipe(
    *,
    volume_flow: ArrayLike,
    bores: ArrayLike | None = None,
    target_speed: ArrayLike = 17.5,
    top_speed: ArrayLike = 20.0,
) -> VentPipe:
    """Choose the pipe that leads the mixture of air and steam to the air pumps.

    Parameters
    ----------
    volume_flow : float or array_like
        Flow of the mixture, in m³/s.
    bores : array_like, optional
        The bores to choose from, in mm. By default they are those of schedule 40 pipe.
    target_speed : float or array_like, default 17.5
        The desired speed, in m/s. It affects only the result ``required_bore``.
    top_speed : float or array_like, default 20
        The highest speed allowed, in m/s.

    Returns
    -------
    VentPipe
        The smallest ``bore`` that keeps within `top_speed`, and the ``speed`` in it.

    Examples
    --------
    >>> vent_pipe(volume_flow=0.2175, bores=[100, 124, 150]).bore
    124.0
    """
    if bores is None:
        from fluids.piping import schedule_lookup

        bores = schedule_lookup["40"][1]
    offered = np.sort(checked(bores=bores)["bores"], axis=None)
    flow, target, top = checked(
        volume_flow=volume_flow, target_speed=target_speed, top_speed=top_speed
    ).values()
    at_unit_speed = 1000 * np.sqrt(4 * flow / np.pi)
    smallest = at_unit_speed / np.sqrt(top)
    too_small = smallest > offered.max(initial=0)
    refuse(too_small, "volume_flow", flow, "is too much for the largest pipe of the list")
    bore = np.append(offered, np.nan)[np.searchsorted(offered, smallest)]
    return broadcast_result(
        VentPipe,
        required_bore=at_unit_speed / np.sqrt(target),
        bore=bore,
        speed=(at_unit_speed / bore) ** 2,
    )


def orifice_speed(
    *, pressure: ArrayLike, drop_percent: ArrayLike = 3.0, discharge: ArrayLike = 0.59
) -> Values:
    """Compute the speed in a hole through which the air is extracted, equations 12.23 to 12.25.

    It is μ·√(2000·(0.00367·p + 1.569)·Δp).

    Parameters
    ----------
    pressure : float or array_like
        Absolute pressure p in the condenser, in kPa.
    drop_percent : float or array_like, default 3
        Loss of pressure Δp in the hole, in per cent of `pressure`.
    discharge : float or array_like, default 0.59
        Discharge coefficient μ of the hole, at most 1.

    Returns
    -------
    float or ndarray
        The speed, in m/s.

    Examples
    --------
    >>> round(orifice_speed(pressure=7.02), 1)
    57.7
    """
    total, drop, mu = checked(
        _LIMITS, pressure=pressure, drop_percent=drop_percent, discharge=discharge
    ).values()
    return float_or_array(mu * np.sqrt(2000 * (0.00367 * total + 1.569) * drop))


def orifice_count(*, volume_flow: ArrayLike, diameter: ArrayLike, speed: ArrayLike) -> Values:
    """Compute the number of holes through which the air is extracted, equation 12.26.

    Parameters
    ----------
    volume_flow : float or array_like
        Flow of the mixture of air and steam, in m³/s.
    diameter : float or array_like
        Diameter of a hole, in mm.
    speed : float or array_like
        Speed in a hole, in m/s; see `orifice_speed`.

    Returns
    -------
    float or ndarray
        The number of holes, not rounded. Round it up to drill them.

    Examples
    --------
    >>> round(orifice_count(volume_flow=0.01352, diameter=8, speed=57.7), 1)
    4.7
    """
    flow, hole, jet = checked(volume_flow=volume_flow, diameter=diameter, speed=speed).values()
    return float_or_array(4e6 * flow / (np.pi * hole**2 * jet))


def vacuum_decay(
    *, air_flow: ArrayLike, steam_flow: ArrayLike, pressure: ArrayLike, inlets: ArrayLike = 2
) -> Values:
    """Compute how fast the pressure rises when the air pumps are stopped, equation 13.2.

    The air fills the steam space, which equation 13.3 takes as 1.6231 m³ for each t/h of steam
    through one inlet.

    Parameters
    ----------
    air_flow : float or array_like
        Flow of dry air, in kg/s.
    steam_flow : float or array_like
        Total flow of steam, in kg/s.
    pressure : float or array_like
        Absolute pressure of the steam in the condenser, in kPa.
    inlets : float or array_like, default 2
        Number of steam inlets.

    Returns
    -------
    float or ndarray
        The rise of pressure, in Pa per minute.

    Examples
    --------
    >>> round(vacuum_decay(air_flow=0.014175, steam_flow=189.31, pressure=7.02))
    138
    """
    air, flow, total, count = checked(
        _LIMITS, air_flow=air_flow, steam_flow=steam_flow, pressure=pressure, inlets=inlets
    ).values()
    space = _SPACE_PER_STEAM * 3.6 * flow / count
    temperature = kernels.saturation_temperature(pressure=total) + water.KELVIN
    return float_or_array(60 * air * water.AIR_CONSTANT * temperature / space)
