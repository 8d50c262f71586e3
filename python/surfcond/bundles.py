"""Tube bundles that share one steam space, after K. E. Aronson et al. (2022).

DOI 10.56304/S0040363622100010. The paper prints neither its geometry nor the Metro-Vickers
relation that it uses for built-in bundles, so every bundle here has the guidelines' coefficient.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import water
from ._checks import CRITICAL_TEMPERATURE, WATER_TEMPERATURE, Limit, checked, outside, refuse
from ._native import Equation
from ._records import Values, plain, quantity, record
from .errors import warn_once
from .method.condenser import HEAT_CAPACITY, Condenser, one_each, shape_with
from .method.rating import remarks_on

_HALVINGS = 80


@record
class BundleRating:
    """Bundles at one pressure. The tuples have an entry for each bundle."""

    pressure: Values = quantity("steam pressure, absolute", "kPa")
    saturation_temperature: Values = quantity("steam temperature", "°C")
    steam_flows: tuple[Values, ...] = quantity("what each bundle condenses", "kg/s")
    specific_steam_loads: tuple[Values, ...] = quantity("steam flow over area", "g/(m²·s)")
    water_outlets: tuple[Values, ...] = quantity("the inlet, where no steam condenses", "°C")


class _Characteristic(NamedTuple):
    """Steam temperature against steam flow: the lines of equations 9.4 and 9.1."""

    threshold: Any  # °C at no steam; infinite for a bundle that is shut off
    low_slope: Any
    inlet: Any
    high_slope: Any

    def steam_flow(self, base: Any, excess: Any) -> Any:
        """At the steam temperature base + excess, kept apart so that a small excess counts."""
        low = (base - self.threshold + excess) / self.low_slope
        return np.maximum(np.minimum(low, (base - self.inlet + excess) / self.high_slope), 0)


def rate_bundles(
    units: Sequence[Condenser],
    *,
    steam_flow: ArrayLike,
    water_flows: Sequence[ArrayLike],
    water_inlets: Sequence[ArrayLike],
    enthalpy_drop: ArrayLike,
) -> BundleRating:
    """Divide the steam so that `rate` gives every working bundle the same pressure.

    The lists have an entry for each unit; units and range as in `rate`. A water flow of 0 shuts a
    bundle off. A bundle whose pressure at no load exceeds the common one takes no steam. Profiled
    tubes are described by `Condenser.enhancement`.

    >>> half = Condenser(area=7755, tube_count=8310, inner_diameter=26, passes=2,
    ...                  cleanliness=0.8075, nominal_steam_flow=87.5)
    >>> point = rate_bundles([half, half], steam_flow=175, water_flows=[4412.5, 4412.5],
    ...                      water_inlets=[10, 20], enthalpy_drop=2260)
    >>> [round(flow, 1) for flow in point.steam_flows]
    [110.8, 64.2]
    """
    one_each(units, water_flows=water_flows, water_inlets=water_inlets)
    flows = {f"water_flows[{place}]": flow for place, flow in enumerate(water_flows)}
    inlets = {f"water_inlets[{place}]": inlet for place, inlet in enumerate(water_inlets)}
    limits = dict.fromkeys(flows, Limit("kg/s", low=0)) | dict.fromkeys(inlets, WATER_TEMPERATURE)
    given = checked(limits, steam_flow=steam_flow, enthalpy_drop=enthalpy_drop, **flows, **inlets)
    shape_with(units, given)
    total, drop = given["steam_flow"], given["enthalpy_drop"]
    sides = [(u, given[f], given[t]) for u, f, t in zip(units, flows, inlets, strict=True)]
    lines = [_characteristic(unit, flow, inlet, drop) for unit, flow, inlet in sides]

    base = np.min(np.broadcast_arrays(*(line.threshold for line in lines)), axis=0)
    refuse(np.isinf(base), "steam_flow", total, "every bundle is shut off: no water flow at all")
    # No bundle needs more than this to take all the steam alone.
    alone = [line.threshold - base + line.high_slope * total for line in lines]
    high = np.min(np.broadcast_arrays(*alone), axis=0)
    low = np.zeros_like(high)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        short = sum(line.steam_flow(base, middle) for line in lines) < total
        low, high = np.where(short, middle, low), np.where(short, high, middle)
    steam = base + high
    reason = "these bundles cannot condense so much steam at any pressure"
    refuse(steam > CRITICAL_TEMPERATURE, "steam_flow", total, reason)

    shares = [line.steam_flow(base, high) for line in lines]
    taken = [share * (total / sum(shares)) for share in shares]
    loads, outlets, remarks = [], [], []
    for (unit, flow, inlet), part in zip(sides, taken, strict=True):
        running = np.where(flow > 0, flow, np.nan)
        rise = np.where(flow > 0, Equation.WATER_RISE(drop, running, HEAT_CAPACITY), 0) * part
        loads.append(Equation.SPECIFIC_LOAD(part, unit.area))
        outlets.append(plain(inlet + rise))
        remarks += remarks_on(unit, running, np.where(flow > 0, inlet, np.nan), steam)
    warn_once(remarks)
    pressure = Equation.SATURATION_PRESSURE(steam)
    return BundleRating(
        pressure, plain(steam), tuple(map(plain, taken)), tuple(loads), tuple(outlets)
    )


def dryness(pressure: ArrayLike) -> Values:
    """Dryness of exhaust steam: x = 1.025·(p + 13.8)/(p + 16) for p in kPa, the paper's equation 3.

    It reaches 1 at 74.2 kPa, and is held there.

    >>> round(dryness(5), 3)
    0.918
    """
    kpa = checked(pressure=pressure)["pressure"]
    warn_once([outside("pressure", kpa, 0, 74.2, "kPa", "the range of wet exhaust steam")])
    result: Values = plain(np.minimum(1.025 * (kpa + 13.8) / (kpa + 16), 1))
    return result


def wet_enthalpy_drop(pressure: ArrayLike) -> Values:
    """The enthalpy drop in kJ/kg of steam with that dryness: x·(h″ − h′).

    The paper's equation 2 omits to subtract the condensate's enthalpy h′.

    >>> round(wet_enthalpy_drop(5))
    2223
    """
    drop: Values = dryness(pressure) * water.latent_heat(water.condensing_temperature(pressure))
    return drop


def _characteristic(unit: Condenser, flow: Any, inlet: Any, drop: Any) -> _Characteristic:
    running = np.where(flow == 0, 1 / unit._unit_speed, flow)  # any flow keeps the slopes finite

    def temperature(steam_flow: Any) -> Any:
        return Equation.RATE.solve([*unit._row, steam_flow, running, inlet, drop], 5)[0][1]

    nominal = unit.nominal_steam_flow
    threshold, high_slope = temperature(0.0), (temperature(nominal) - inlet) / nominal
    boundary = np.maximum(Equation.BOUNDARY_SHARE(inlet), 1e-9) * nominal
    low_slope = high_slope - (threshold - inlet) / boundary
    return _Characteristic(np.where(flow == 0, np.inf, threshold), low_slope, inlet, high_slope)
