"""One value for each reading of a row, from however many columns the log has for it."""

from collections.abc import Sequence

import numpy as np

from surfcond._native import kernels
from surfcond._records import Array

from .norm import Norm
from .quality import rules
from .quality.flags import Flags

SUMMED = ("steam_flow", "water_flow", "load")
HALF_OUT, FROZEN = "a half out of service", "frozen"


class Readings:
    """In the library's units, with NaN for whatever is missing or impossible."""

    def __init__(self, norm: Norm, flags: Flags) -> None:
        self._norm, self._flags = norm, flags
        self._sections: dict[str, list[Array]] = {}
        self.steam_is_near_zero = np.zeros(len(flags.raised), bool)

    def __getitem__(self, name: str) -> Array:
        """For the whole condenser; for the pressure, use `pressures`."""
        if name not in self._sections:
            return np.full(len(self._flags.raised), self._norm.constants.get(name, np.nan))
        first, *others = self._sections[name]
        return sum(others, first)

    def __contains__(self, name: str) -> bool:
        return name in self._sections

    def add(self, name: str, sections: Sequence[Sequence[Array]]) -> None:
        """The columns of a reading, in one group or in one for each section."""
        combine = self._summed if name in SUMMED else self._median
        self._sections[name] = [combine(name, columns) for columns in sections]

    def enthalpy_drop(self) -> Array:
        if self._norm.steam_enthalpy is None:
            return self["enthalpy_drop"]
        return self._norm.enthalpy_drop_at(np.mean(self.pressures(), axis=0))

    def pressures(self) -> list[Array]:
        """The pressure of each section."""
        if "pressure" in self._sections:
            return self._sections["pressure"]
        temperatures = self._sections["steam_temperature"]
        return [np.asarray(kernels.saturation_pressure(temperature=t)) for t in temperatures]

    def steam_shares(self) -> list[Array | float]:
        """Each section's share of the steam: as logged, or else as in the case."""
        logged = self._sections.get("steam_flow", [])
        if len(logged) < 2:
            return [*self._norm.steam_shares]
        total = self["steam_flow"]
        return [
            np.where(np.isnan(total), nominal, flow / total)
            for flow, nominal in zip(logged, self._norm.steam_shares, strict=True)
        ]

    def _summed(self, name: str, columns: Sequence[Array]) -> Array:
        total = sum(columns[1:], columns[0])
        impossible = rules.is_impossible(self._norm, name, total)
        if len(columns) > 1 and name != "load":
            impossible |= rules.runs_backward(columns)
        self._flags.lose_reading(f"{name} impossible", impossible)
        if name == "steam_flow":
            self.steam_is_near_zero |= abs(total) < self._norm.minimum_steam_flow
        if len(columns) > 1 and name == "water_flow":
            idle = rules.has_idle_flow(columns) & ~impossible
            self._flags.exclude(HALF_OUT, idle)
            apart = rules.disagree(name, columns) & ~idle & ~impossible
            self._flags.note(f"{name} columns disagree", apart)
        return np.where(impossible, np.nan, total)

    def _median(self, name: str, columns: Sequence[Array]) -> Array:
        """The median of the columns that have a possible value. Of two, that is their mean."""
        usable = []
        for values in columns:
            impossible = rules.is_impossible(self._norm, name, values)
            self._flags.lose_reading(f"{name} impossible", impossible)
            usable.append(np.where(impossible, np.nan, values))
        if len(usable) == 1:
            return usable[0]
        lower, upper = _middle_pair(usable)
        if name == "water_outlet":
            self._flags.exclude(HALF_OUT, rules.has_idle_outlet(lower, upper, self["water_inlet"]))
        self._flags.note(f"{name} columns disagree", rules.disagree(name, usable))
        return (lower + upper) / 2


def _middle_pair(columns: Sequence[Array]) -> tuple[Array, Array]:
    """The two middle values of each row, without NaN; of an odd number, the middle one twice."""
    if len(columns) == 2:
        return np.fmin(*columns), np.fmax(*columns)
    ordered = np.sort(columns, axis=0)  # NaN comes last
    count, rows = np.sum(~np.isnan(ordered), axis=0), np.arange(len(columns[0]))
    return ordered[(count - 1) // 2, rows], ordered[count // 2, rows]
