"""Size and rate the cooler along the cooling curve of the saturated mixture."""

import numpy as np

from .. import water
from .._limits import Limit, checked_scalars, outside, refuse, without_none
from .._native import kernels
from .._records import Array, Record, quantity
from ..errors import InputError, warn_once
from .benefit import capacity_remark, drawn_pressure
from .pipe import AIR_HEAT_CAPACITY, DoublePipe, local_coefficients

_INTERVALS = 24
_LIMITS = dict.fromkeys(
    ("mixture_inlet", "mixture_outlet", "water_inlet", "water_outlet"), Limit("°C", 0.01, 100)
)


class VentCooler(Record):
    """The result of `size` or `rate`: a cooler, and what it does."""

    mixture_outlet: float = quantity("temperature of the mixture that leaves", "°C")
    vapour_in: float = quantity("steam that enters with the air", "kg/s")
    vapour_out: float = quantity("steam that leaves with the air", "kg/s")
    condensed: float = quantity("steam condensed", "kg/s")
    duty: float = quantity("latent and sensible heat removed", "kW")
    water_flow: float = quantity("cooling water flow", "kg/s")
    water_outlet: float = quantity("temperature of the water that leaves", "°C")
    mixture_speed: float = quantity("speed of the mixture at the inlet", "m/s")
    heat_transfer_coefficient: float = quantity("mean coefficient over the surface", "W/(m²·K)")
    area: float = quantity("inner surface of the inner pipe", "m²")
    length: float = quantity("length of the pipe", "m")
    pressure: float = quantity("absolute pressure of the mixture", "kPa", default=np.nan)


def size(
    pipe: DoublePipe,
    *,
    air_flow: float,
    pressure: float | None = None,
    volume_capacity: float | None = None,
    mixture_inlet: float,
    mixture_outlet: float,
    water_inlet: float,
    water_outlet: float,
    heat_transfer_coefficient: float | None = None,
) -> VentCooler:
    """Find the length and the water flow that cool the mixture to a given temperature.

    Parameters
    ----------
    pipe : DoublePipe
        The dimensions of the cooler.
    air_flow : float
        Flow of dry air, in kg/s.
    pressure : float, optional
        Absolute pressure of the mixture, in kPa. Give either this or `volume_capacity`.
    volume_capacity : float, optional
        Volume flow that a steam-jet ejector behind the cooler draws, in m³/s. The pressure in the
        cooler is then that ejector's suction pressure.
    mixture_inlet : float
        Temperature of the mixture of air and steam that enters, in °C.
    mixture_outlet : float
        The required temperature of the mixture that leaves, in °C.
    water_inlet : float
        Temperature of the cooling water at the inlet, in °C.
    water_outlet : float
        The required temperature of the water that leaves, in °C.
    heat_transfer_coefficient : float, optional
        A fixed coefficient, in W/(m²·K). By default it is computed along the pipe, by the method of
        Silver, Bell and Ghaly.

    Returns
    -------
    VentCooler
        The ``length``, ``water_flow`` and ``duty``, and the steam that is ``condensed``.

    Examples
    --------
    >>> cooler = size(DoublePipe(bore=300, wall=5, jacket_bore=330), air_flow=0.0389, pressure=14.3,
    ...               mixture_inlet=47, mixture_outlet=43, water_inlet=30, water_outlet=37)
    >>> round(cooler.duty)
    80
    """
    given = checked_scalars(
        _LIMITS,
        air_flow=air_flow,
        mixture_inlet=mixture_inlet,
        mixture_outlet=mixture_outlet,
        water_inlet=water_inlet,
        water_outlet=water_outlet,
        **without_none(
            pressure=pressure,
            volume_capacity=volume_capacity,
            heat_transfer_coefficient=heat_transfer_coefficient,
        ),
    )
    _check_pipe_and_pressure(pipe, given)
    inlet, outlet = given["mixture_inlet"], given["mixture_outlet"]
    cold, warm = given["water_inlet"], given.pop("water_outlet")
    between = "must lie between water_inlet and mixture_inlet"
    refuse(not cold < outlet < inlet, "mixture_outlet", outlet, between)
    refuse(not cold < warm < inlet, "water_outlet", warm, between)
    refuse(
        not _holds_air(given, outlet),
        "mixture_outlet",
        outlet,
        f"the steam jet would then draw at {_pressure(given, outlet):.2f} kPa, less than the steam "
        "alone has at mixture_inlet, so no cooler can reach it; let the mixture leave warmer",
    )
    _, _, heat = _cooling_curve(given, outlet)
    flow = float(heat[-1]) / (kernels.WATER_HEAT_CAPACITY * (warm - cold))
    cooler = _cooler(pipe, given, outlet, flow)
    reason = "the water would somewhere be as warm as the mixture; let it leave colder"
    refuse(np.isinf(cooler.length), "water_outlet", warm, reason)
    return _with_remarks(cooler, given)


def rate(
    pipe: DoublePipe,
    *,
    length: float,
    air_flow: float,
    pressure: float | None = None,
    volume_capacity: float | None = None,
    mixture_inlet: float,
    water_inlet: float,
    water_flow: float,
    heat_transfer_coefficient: float | None = None,
) -> VentCooler:
    """Find what a cooler of a given length does. This is the inverse of `size`.

    Parameters
    ----------
    pipe : DoublePipe
        The dimensions of the cooler.
    length : float
        Length of the pipe, in m.
    air_flow : float
        Flow of dry air, in kg/s.
    pressure : float, optional
        Absolute pressure of the mixture, in kPa. Give either this or `volume_capacity`.
    volume_capacity : float, optional
        Volume flow that a steam-jet ejector behind the cooler draws, in m³/s. The pressure in the
        cooler is then that ejector's suction pressure.
    mixture_inlet : float
        Temperature of the mixture of air and steam that enters, in °C.
    water_inlet : float
        Temperature of the cooling water at the inlet, in °C.
    water_flow : float
        Flow of cooling water, in kg/s.
    heat_transfer_coefficient : float, optional
        A fixed coefficient, in W/(m²·K). By default it is computed along the pipe, by the method of
        Silver, Bell and Ghaly.

    Returns
    -------
    VentCooler
        The ``mixture_outlet`` and ``duty``, and the steam that is ``condensed``.

    Examples
    --------
    >>> cooler = rate(DoublePipe(bore=300, wall=5, jacket_bore=330), length=10, air_flow=0.0389,
    ...               pressure=14.3, mixture_inlet=47, water_inlet=30, water_flow=2.7)
    >>> round(cooler.mixture_outlet, 1)
    44.3
    """
    given = checked_scalars(
        _LIMITS,
        length=length,
        air_flow=air_flow,
        mixture_inlet=mixture_inlet,
        water_inlet=water_inlet,
        water_flow=water_flow,
        **without_none(
            pressure=pressure,
            volume_capacity=volume_capacity,
            heat_transfer_coefficient=heat_transfer_coefficient,
        ),
    )
    _check_pipe_and_pressure(pipe, given)
    from scipy.optimize import brentq

    inlet, cold = given["mixture_inlet"], given["water_inlet"]
    refuse(cold >= inlet, "water_inlet", cold, "must be colder than the mixture")

    def surplus(outlet: float) -> float:
        if not _holds_air(given, outlet):
            return -0.5
        needed = _cooler(pipe, given, outlet, given["water_flow"]).length if outlet < inlet else 0
        return 0.5 - needed / (needed + given["length"]) if np.isfinite(needed) else -0.5

    # Where the two temperatures almost meet, a rounding error can make the length infinite. So
    # take an outlet slightly on the warm side of the root.
    outlet = min(brentq(surplus, cold, inlet, xtol=1e-11) + 2e-11, inlet - 1e-9)
    cooler = _cooler(pipe, given, outlet, given["water_flow"], given["length"])
    return _with_remarks(cooler, given)


def _check_pipe_and_pressure(pipe: object, given: dict[str, float]) -> None:
    if not isinstance(pipe, DoublePipe):
        raise InputError("pipe: must be a surfcond.vent_cooler.DoublePipe")
    if ("pressure" in given) == ("volume_capacity" in given):
        raise InputError("give exactly one of pressure and a steam jet's volume_capacity")
    pressure = _pressure(given, given["mixture_inlet"])
    water.vapour_per_air(pressure, given["mixture_inlet"], "pressure", pressure)


def _with_remarks(cooler: VentCooler, given: dict[str, float]) -> VentCooler:
    scope = "the range in which the neglected pressure loss is small"
    air = outside("air flow", given["air_flow"], 0, 0.5, "kg/s", "the range of real condensers")
    warn_once(
        [
            air and f"{air}: is it in kg/h or g/s?",
            capacity_remark(given.get("volume_capacity", 0)),
            outside("mixture speed", cooler.mixture_speed, 0, 50, "m/s", scope),
        ]
    )
    return cooler


def _pressure(given: dict[str, float], outlet: float) -> float:
    """The pressure in the cooler. With a steam jet, a colder outlet gives a lower pressure."""
    if "pressure" in given:
        return given["pressure"]
    return float(drawn_pressure(given["air_flow"], given["volume_capacity"], outlet))


def _holds_air(given: dict[str, float], outlet: float) -> bool:
    """Whether the pressure is above that of the steam alone at the inlet, leaving room for air."""
    steam = kernels.saturation_pressure(temperature=given["mixture_inlet"])
    return _pressure(given, outlet) > float(steam)


def _cooling_curve(given: dict[str, float], outlet: float) -> tuple[Array, Array, Array]:
    """Temperatures from the outlet up, the steam at each, and the kW given up below it."""
    mixture = np.linspace(outlet, given["mixture_inlet"], _INTERVALS + 1)
    air, pressure = given["air_flow"], _pressure(given, outlet)
    vapour = air * water.vapour_per_air(pressure, mixture, "pressure", pressure)
    above_condensate = water.saturated_steam("h", mixture) - water.saturated_water("h", outlet)
    enthalpy = air * AIR_HEAT_CAPACITY * mixture + vapour * above_condensate
    return mixture, vapour, enthalpy - enthalpy[0]


def _cooler(
    pipe: DoublePipe,
    given: dict[str, float],
    outlet: float,
    flow: float,
    length: float | None = None,
) -> VentCooler:
    """Integrate along the cooling curve; the length is infinite if the temperatures cross."""
    mixture, vapour, heat = _cooling_curve(given, outlet)
    coolant = given["water_inlet"] + heat / (kernels.WATER_HEAT_CAPACITY * flow)
    lead = mixture - coolant
    area, conductance = np.inf, np.nan
    perimeter = np.pi * pipe.bore / 1000
    if lead.min() > 0:
        change = np.diff(lead)
        change[abs(change) < 1e-6 * lead[1:]] = np.nan  # the mean of equal differences is 0/0
        mean = kernels.mean_temperature_difference(steam=lead[1:], water_inlet=0.0, rise=change)
        steps = 1000 * np.diff(heat) / np.where(np.isnan(change), lead[1:], mean)
        local = given.get("heat_transfer_coefficient") or local_coefficients(
            pipe, given["air_flow"], flow, mixture, coolant, vapour, heat
        )
        area, conductance = float(np.sum(steps / local)), float(steps.sum())
    area = area if length is None else length * perimeter
    volume = vapour[-1] * water.saturated_steam("v", mixture[-1])
    return VentCooler(
        mixture_outlet=outlet,
        vapour_in=float(vapour[-1]),
        vapour_out=float(vapour[0]),
        condensed=float(vapour[-1] - vapour[0]),
        duty=float(heat[-1]),
        water_flow=flow,
        water_outlet=float(coolant[-1]),
        mixture_speed=float(4 * np.pi * volume / perimeter**2),
        heat_transfer_coefficient=conductance / area,
        area=area,
        length=area / perimeter,
        pressure=_pressure(given, outlet),
    )
