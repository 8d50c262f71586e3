"""The steam that a turbine sends to its condenser at an electrical load."""

from typing import NamedTuple

import numpy as np

from surfcond._limits import LIMITS, NOT_NEGATIVE, checked
from surfcond._records import Array, Mask
from surfcond.errors import InputError

from ..case.case import Case

_MARGIN = 0.05  # of the greatest load


class Turbine(NamedTuple):
    loads: Array  # MW, ascending
    steam_flows: Array  # kg/s

    def steam_flow(self, load: Array) -> Array:
        """Linear interpolation in the table, and linear extrapolation beyond its ends."""
        piece = np.clip(np.searchsorted(self.loads, load) - 1, 0, len(self.loads) - 2)
        slopes = np.diff(self.steam_flows) / np.diff(self.loads)
        flow: Array = self.steam_flows[piece] + slopes[piece] * (load - self.loads[piece])
        return flow

    def is_outside(self, load: Array) -> Mask:
        margin = _MARGIN * self.loads[-1]
        outside: Mask = (load < self.loads[0] - margin) | (load > self.loads[-1] + margin)
        return outside


def turbine_of(case: Case) -> Turbine | None:
    if not case.offered("turbine", "loads", "steam_flows"):
        return None
    loads, flows = case.needed("turbine", "loads", "steam_flows").values()
    if len(loads) != len(flows) or len(loads) < 2:
        raise InputError(
            f"[turbine] has {len(loads)} loads and {len(flows)} steam_flows; it needs the same "
            "number of each, and at least two"
        )
    limits = {"loads": NOT_NEGATIVE, "steam_flows": LIMITS["steam_flow"]._replace(low=0)}
    table = checked(limits, loads=loads, steam_flows=flows)
    order = np.argsort(table["loads"])
    turbine = Turbine(table["loads"][order], table["steam_flows"][order])
    if np.any(np.diff(turbine.loads) < 1e-6) or np.any(np.diff(turbine.steam_flows) < 0):
        raise InputError(
            "[turbine]: the loads must differ, and the steam must not fall as they rise"
        )
    return turbine
