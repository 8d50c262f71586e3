"""The cleanliness that a log's points would have under other assumptions."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from surfcond._native import kernels
from surfcond._records import Array, Values
from surfcond.method.condenser import Condenser
from surfcond.method.fouling import infer_unchecked

from ..results import Columns


class WhatIf(NamedTuple):
    whole: Columns  # the points of the whole condenser
    sections: Sequence[tuple[Condenser, Columns]]  # those to be judged, each with its points

    def cleanliness(
        self, steam: Values = 1, water: Values = 1, idle: float = 0, warming: Values = 0
    ) -> Array:
        """The mean over the sections' surface, for each point.

        `steam` and `water` multiply the flows, `idle` is the share of the tubes that is out of
        service, and `warming` is added to the temperatures of both the water and the steam.
        """
        inlet = self.whole["water_inlet"]
        parts = [
            infer_unchecked(
                unit.with_plugged_tubes(idle * unit.tube_count),
                steam_flow=steam * points["steam_flow"],
                water_flow=water * self.whole["water_flow"],
                water_inlet=inlet + warming + (points["water_inlet"] - inlet) * steam / water,
                enthalpy_drop=self.whole["enthalpy_drop"],
                pressure=_warmed(points["pressure"], warming),
            )
            for unit, points in self.sections
        ]
        return np.asarray(np.average(parts, 0, [float(unit.area) for unit, _ in self.sections]))

    def at_inlet(self, inlet: float) -> Array:
        """The cleanliness at one inlet, as if heat transfer did not depend on the temperature."""
        return self.cleanliness(warming=inlet - self.whole["water_inlet"])


def _warmed(pressure: Array, warming: Values) -> Values:
    temperature = kernels.saturation_temperature(pressure=pressure) + warming
    return kernels.saturation_pressure(temperature=temperature) if np.any(warming) else pressure
