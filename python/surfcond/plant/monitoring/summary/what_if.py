"""The cleanliness that a log's points would have under other assumptions."""

from collections.abc import Sequence

import numpy as np

from surfcond._native import kernels
from surfcond._records import Array, Values
from surfcond.method.condenser import Condenser
from surfcond.method.fouling import infer_unchecked

from ..results import Course

Sections = Sequence[tuple[Condenser, Course]]


def cleanliness_if(
    sections: Sections, steam: Values = 1, water: Values = 1, idle: float = 0, warming: Values = 0
) -> Array:
    """`steam` and `water` multiply the flows, `idle` is the share of the tubes that is out of
    service, and `warming` is added to the temperatures of both the water and the steam.
    """
    inlet, parts = sections[0][1].points["water_inlet"], []
    for unit, course in sections:
        points = course.points
        # Not from the mean pressure, which overstates it when the load varies within a point.
        temperature = points["water_outlet"] + points["terminal_difference"] + warming
        duty = {
            "steam_flow": steam * points["steam_flow"],
            "water_flow": water * points["water_flow"],
            "water_inlet": inlet + warming + (points["water_inlet"] - inlet) * steam / water,
            "enthalpy_drop": points["enthalpy_drop"],
            "pressure": kernels.saturation_pressure(temperature=temperature),
        }
        parts.append(infer_unchecked(unit.with_plugged_tubes(idle * unit.tube_count), **duty))
    return np.asarray(np.average(parts, 0, [float(unit.area) for unit, _ in sections]))
