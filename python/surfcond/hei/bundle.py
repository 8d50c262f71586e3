"""Condensation along the tubes, steam speeds and tube vibration: Szöcs, chapters 8 to 10."""

from collections.abc import Iterator

import numpy as np

from .._limits import FRACTION, HUGE, Limit, checked, checked_scalars, outside, refuse
from .._native import kernels
from .._records import Array, ArrayLike, Record, Values, broadcast_result, quantity
from ..alloys import find_alloy
from ..errors import InputError, warn_once
from ..method.material_tables import by_name
from .tubes import tube_mass

END_CONSTANTS = {"clamped": 3.56, "clamped-supported": 2.45, "supported": 1.57}
_BENT = 0.866  # K of equation 10.2
TURBINE_FREQUENCY = 50.0  # Hz, unless given
RESONANCE_BAND = 3.0  # Hz
_LIMITS = {"steam_speed": Limit("m/s", low=0), "axial_force": Limit("N", low=-HUGE)}


class Vibration(Record):
    """The result of `vibration`, for one span of a tube full of water."""

    mass: Values = quantity("mass of the tube and its water, equation 10.3", "kg/m", "M")
    second_moment: Values = quantity("second moment of area, equation 10.4", "m⁴", "I")
    natural_frequency: Values = quantity("natural frequency, equation 10.2", "Hz", "f_n")
    critical_speed: Values = quantity(
        "critical steam speed between the tubes, equation 10.1", "m/s"
    )


def steam_distribution(
    *,
    steam_flow: float,
    water_rise: float,
    terminal_difference: float,
    spans: ArrayLike,
    passes: int,
) -> Array:
    """Compute how much steam condenses on each span of the tubes, equation 8.21.

    A span is the part of the tubes between two support plates.

    Parameters
    ----------
    steam_flow : float
        Flow of steam into the bundle, in kg/s.
    water_rise : float
        Heating of the cooling water, in K.
    terminal_difference : float
        Steam temperature minus water outlet temperature, in K.
    spans : array_like
        Lengths of the spans in m, in the order in which the water meets them in each pass.
    passes : int
        Number of times that the water flows along the condenser, a whole number from 1 to 12.

    Returns
    -------
    ndarray
        The steam flows in kg/s, with a row for each water pass and a column for each span.

    Examples
    --------
    >>> steam_distribution(steam_flow=10, water_rise=9, terminal_difference=3, spans=[1, 1],
    ...                    passes=1).round(2)
    array([[6.67, 3.33]])
    """
    flow, rise, terminal, pass_count = checked_scalars(
        steam_flow=steam_flow,
        water_rise=water_rise,
        terminal_difference=terminal_difference,
        passes=passes,
    ).values()
    lengths = checked(spans=spans)["spans"]
    if lengths.ndim != 1 or not lengths.size:
        raise InputError("spans: must be a list of one or more lengths")
    path = np.cumsum(np.tile(lengths, int(pass_count)))
    condensed = 1 - (terminal / (rise + terminal)) ** (path / path[-1])
    shares: Array = np.diff(condensed, prepend=0) / condensed[-1]
    return flow * shares.reshape(int(pass_count), -1)


def steam_speed(
    *,
    steam_flow: ArrayLike,
    specific_volume: ArrayLike,
    span: ArrayLike,
    width: ArrayLike,
    share: ArrayLike = 1.0,
) -> Values:
    """Compute the speed of the steam in a lane or between the tubes, equations 9.3 and 9.6.

    Parameters
    ----------
    steam_flow : float or array_like
        Steam that condenses on one span, in kg/s; see `steam_distribution`.
    specific_volume : float or array_like
        Specific volume of the steam, in m³/kg.
    span : float or array_like
        Length of that span between its support plates, in m.
    width : float or array_like
        Open width of the lane, or of all the gaps together, in m.
    share : float or array_like, default 1
        Fraction of the span's steam that flows through this width.

    Returns
    -------
    float or ndarray
        The speed, in m/s.

    Examples
    --------
    >>> round(steam_speed(steam_flow=3.34, specific_volume=19.234, span=0.78, width=0.464,
    ...                   share=0.5), 1)
    88.8
    """
    flow, volume, length, opening, part = checked(
        {"share": FRACTION},
        steam_flow=steam_flow,
        specific_volume=specific_volume,
        span=span,
        width=width,
        share=share,
    ).values()
    return kernels.passage_speed(
        steam_flow=flow * part, specific_volume=volume, length=length, width=opening
    )


def vibration(
    *,
    outer_diameter: ArrayLike,
    inner_diameter: ArrayLike,
    span: ArrayLike,
    ends: str,
    specific_volume: ArrayLike,
    instability: ArrayLike,
    steam_speed: ArrayLike = 0.0,
    modulus: ArrayLike | None = None,
    tube_density: ArrayLike | None = None,
    water_density: ArrayLike = 1000.0,
    decrement: ArrayLike = 0.03,
    axial_force: ArrayLike = 0.0,
    turbine_frequency: ArrayLike = TURBINE_FREQUENCY,
    material: str = "stainless",
    bent: bool = False,
) -> Vibration:
    """Compute the natural frequency of a tube, and the steam speed at which it vibrates.

    The frequency is f = K·c/l²·√((EI + Pl²/π²)/M), and the critical speed f·β·√(M·δ·v), by chapter
    10. M is the mass of a metre of tube full of water, and I its second moment of area. There is a
    warning if `steam_speed` reaches the critical speed, or f is within 3 Hz of the turbine's
    frequency.

    Parameters
    ----------
    outer_diameter : float or array_like
        Outer diameter of the tubes, in mm.
    inner_diameter : float or array_like
        Inner diameter (bore) of the tubes, in mm.
    span : float or array_like
        Distance l between the centres of two supports, in m.
    ends : {"clamped", "clamped-supported", "supported"}
        How the two ends of the span are held, which sets c. A tube sheet clamps, and a support
        plate supports.
    specific_volume : float or array_like
        Specific volume v of the steam, in m³/kg.
    instability : float or array_like
        The constant β, which the thesis reads from a chart by tube pitch and flow angle.
    steam_speed : float or array_like, default 0
        Speed of the steam between the tubes, in m/s. It is used only for the warning.
    modulus : float or array_like, optional
        Young's modulus E of the tube, in GPa. By default it is that of `material`.
    tube_density : float or array_like, optional
        Density of the metal, in kg/m³. By default it is that of `material`.
    water_density : float or array_like, default 1000
        Density of the cooling water, in kg/m³.
    decrement : float or array_like, default 0.03
        Logarithmic decrement δ of the tube's damping.
    axial_force : float or array_like, default 0
        Force P along the tube, in N. Tension is positive.
    turbine_frequency : float or array_like, default 50
        Speed of the turbine in revolutions per second, Hz.
    material : str, default "stainless"
        Any name that `surfcond.find_alloy` knows.
    bent : bool, default False
        Whether the tube is bent. K is then 0.866 instead of 1.

    Returns
    -------
    Vibration
        The ``natural_frequency`` and the ``critical_speed``.

    Examples
    --------
    >>> round(vibration(outer_diameter=25, inner_diameter=23.6, span=0.7875, water_density=995.4,
    ...                 ends="clamped-supported", specific_volume=19.23, instability=3.3
    ...                 ).natural_frequency, 1)
    122.4
    """
    alloy = find_alloy(material)
    modulus = alloy.modulus if modulus is None else modulus
    tube_density = alloy.density if tube_density is None else tube_density
    given = checked(
        _LIMITS,
        outer_diameter=outer_diameter,
        inner_diameter=inner_diameter,
        span=span,
        specific_volume=specific_volume,
        instability=instability,
        steam_speed=steam_speed,
        modulus=modulus,
        tube_density=tube_density,
        water_density=water_density,
        decrement=decrement,
        axial_force=axial_force,
        turbine_frequency=turbine_frequency,
    )
    constant = by_name(END_CONSTANTS, "ends", ends) * (_BENT if bent else 1)
    metal = tube_mass(
        tube_count=1,
        tube_length=1,
        outer_diameter=outer_diameter,
        inner_diameter=inner_diameter,
        tube_density=tube_density,
    )
    outer, inner = given["outer_diameter"] / 1000, given["inner_diameter"] / 1000
    length = given["span"]
    mass = metal + np.pi / 4 * inner**2 * given["water_density"]
    moment = np.pi / 64 * (outer**4 - inner**4)
    stiffness = given["modulus"] * 1e9 * moment + given["axial_force"] * (length / np.pi) ** 2
    refuse(stiffness <= 0, "axial_force", given["axial_force"], "this compression buckles the tube")
    frequency = constant / length**2 * np.sqrt(stiffness / mass)
    damping = np.sqrt(mass * given["decrement"] * given["specific_volume"])
    critical = frequency * given["instability"] * damping
    warn_once(_remarks(given, frequency, critical))
    return broadcast_result(
        Vibration,
        mass=mass,
        second_moment=moment,
        natural_frequency=frequency,
        critical_speed=critical,
    )


def _remarks(given: dict[str, Array], frequency: Array, critical: Array) -> Iterator[str | None]:
    yield outside("modulus", given["modulus"], 50, 250, "GPa", "the range of tube alloys")
    turbine = given["turbine_frequency"]
    if remark := outside(
        "turbine frequency", turbine, 15, 250, "Hz", "the range of steam turbines"
    ):
        yield f"{remark}: is it in rpm or rad/s?"
    near = abs(frequency - turbine) <= RESONANCE_BAND
    if np.any(near):
        resonant = np.broadcast_to(frequency, np.shape(near))[near].flat[0]
        yield (
            f"resonance: the tubes' natural frequency, {resonant:.1f} Hz, is within "
            f"{RESONANCE_BAND:g} Hz of the turbine's"
        )
    if np.any(given["steam_speed"] >= critical):
        yield "the steam between the tubes reaches the critical speed, at which they vibrate"
