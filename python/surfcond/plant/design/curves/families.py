"""Operating characteristics of the condenser in a case: the guidelines' figures 4 to 7."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from surfcond._limits import LIMITS, checked
from surfcond._records import Array
from surfcond.errors import InputError
from surfcond.method.condenser import Condenser
from surfcond.plant.case import case_condenser, case_method, duty
from surfcond.plant.case.case import Case
from surfcond.plant.units.systems import WATER_DENSITY

MAX_POINTS = 200000
_DEFAULT_INLETS = (5, 10, 15, 20, 25, 30, 35)
_DEFAULT_LOADS = 7
_PLOTTED_LOADS = 120
_LIMITS = {f"{name}s": LIMITS[name] for name in ("steam_flow", "water_inlet", "water_flow")}
# What a family of curves holds, with the units.
CURVE_UNITS = {
    "pressure": "kPa",
    "terminal_difference": "K",
    "saturation_temperature": "°C",
    "water_outlet": "°C",
}


class Family(NamedTuple):
    """The curves of one section at one water flow: arrays by water inlet and steam flow."""

    method: str
    water_flow: float
    section: int  # counted from 1; 0 if the condenser has only one section
    water_inlets: Array
    steam_flows: Array  # to all sections
    values: dict[str, Array]  # by the names of CURVE_UNITS
    condenser: str = ""  # what is rated, in words
    water_density: float = WATER_DENSITY  # to show the water flow as a volume


@dataclass(frozen=True)
class Curves:
    title: str
    families: list[Family]
    warnings: list[str]


def families(case: Case, smooth: bool = False) -> list[Family]:
    """All curves of a case. With `smooth`, at enough steam flows for a plot to show their bends."""
    return [family for one in case.methods() for family in _families(one, smooth)]


def _families(case: Case, smooth: bool) -> Iterator[Family]:
    condenser = case_condenser.plant_of(case)
    units, method = condenser.sections, condenser.sections[0].method
    steps = np.arange(1, _DEFAULT_LOADS + 1) / _DEFAULT_LOADS
    loads = _listed(case, "steam_flows", np.round(condenser.nominal_steam_flow * steps, 9))
    inlets = _listed(case, "water_inlets", np.array(_DEFAULT_INLETS))
    key = "curves.water_flows"
    flows = [duty.mass_flow(case, key, flow, method) for flow in case.get(key, ())]
    flows = flows or [condenser.water_flow or duty.water_flow(case, method)]
    curves = inlets.size * len(flows) * len(units)
    if curves * loads.size > MAX_POINTS:
        raise InputError(
            f"the curves have {curves * loads.size} points; the limit is {MAX_POINTS} per method"
        )
    if smooth:
        loads = np.unique(
            np.linspace(loads[0], loads[-1], min(_PLOTTED_LOADS, MAX_POINTS // curves))
        )

    is_given = case_condenser.is_existing(case)
    for flow in flows:
        point, _ = case_condenser.rated(
            case, condenser, loads, water_flow=flow, water_inlet=inlets[:, None]
        )
        for number, (unit, section) in enumerate(zip(units, point.sections, strict=True), start=1):
            yield Family(
                method=case_method.name_of(case),
                water_flow=flow,
                section=number if len(units) > 1 else 0,
                water_inlets=inlets,
                steam_flows=loads,
                values={name: getattr(section, name) for name in CURVE_UNITS},
                condenser=_described(unit, is_given),
                water_density=duty.inlet_density(case, method),
            )


def _listed(case: Case, name: str, default: Array) -> Array:
    return np.unique(checked(_LIMITS, **{name: case.get(f"curves.{name}", default)})[name])


def _described(unit: Condenser, is_given: bool) -> str:
    area = f"{unit.area:.6f} m² {'as given' if is_given else 'as sized'}"
    return f"{area}, {unit.tube_count:.0f} tubes, cleanliness {unit.cleanliness:.4g}"
