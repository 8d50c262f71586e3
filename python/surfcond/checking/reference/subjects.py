"""What can be cross-checked: the four programs, and the method's `rate` and `size`."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..._limits import checked, require_wall
from ..._native import kernels
from ..._records import Array, Values, leaves
from ...errors import InputError, suggestion
from ...method.coefficient_methods import GUIDELINES
from ...programs.catalogue import ALIASES, PROGRAMS, ProgramSpec
from ...programs.execution import checked_card, run_unchecked, table_columns
from ...programs.steam_table import SteamTable

Columns = dict[str, Array]
Rows = NDArray[np.bool_]
_HEAT_STEP, _MOST_GAIN = 1e-5, 50
_SIZED = (
    *("area", "tube_count", "tube_length", "specific_steam_load", "cooling_ratio", "water_outlet"),
    *("saturation_temperature", "terminal_difference", "heat_transfer_coefficient"),
)


class Subject(NamedTuple):
    """`program` is the subject itself, or the program that does the same job with quirks."""

    name: str
    program: ProgramSpec
    table: Array  # the program's steam table

    @property
    def is_method(self) -> bool:
        return self.name != self.program.name

    @property
    def arguments(self) -> Sequence[str]:
        renamed = {"material_factor": "cleanliness"} if self.is_method else {}
        return [renamed.get(name, name) for name in self.program.arguments]

    def check(self, inputs: Columns) -> None:
        if not self.is_method:
            checked_card(self.program.name, **inputs)
            return
        checked(**inputs)
        if "outer_diameter" in inputs:
            require_wall(inputs["inner_diameter"], inputs["outer_diameter"])

    def evaluate(self, inputs: Mapping[str, Values]) -> tuple[Columns, Rows]:
        """The results that are not mere echoes of an input; where a program has none, infinity."""
        if self.is_method:
            return _rate(inputs) if self.name == "rate" else _size(inputs)
        result, status = run_unchecked(self.program, inputs, self.table)
        echoes, failed = {*self.arguments, "first.water_inlet"}, np.not_equal(status, 0)
        results = {n: np.where(failed, np.inf, v) for n, v in leaves(result) if n not in echoes}
        return results, failed

    def is_steady(self, inputs: Columns) -> Rows:
        """Where no result jumps or cancels, so that a right port passes in single precision too."""
        found, failed = self.evaluate(inputs)
        found.pop("steps", None)
        steady = ~failed
        for factor in (1 - _HEAT_STEP, 1 + _HEAT_STEP):
            moved, _ = self.evaluate(inputs | {"enthalpy_drop": inputs["enthalpy_drop"] * factor})
            pair = [moved[name] for name in found], list(found.values())
            steady &= np.isclose(*pair, rtol=_HEAT_STEP * _MOST_GAIN, equal_nan=True).all(axis=0)
        # A sum of round figures is exact in any precision.
        return steady | np.equal(found.get("second.water_inlet", 0), kernels.WARMEST_INLET)


_PROGRAM_OF = {name: name for name in PROGRAMS} | {"rate": "pkdt", "size": "condi"}
SUBJECTS = {
    name: Subject(name, PROGRAMS[program], table_columns(SteamTable.default(program), "double"))
    for name, program in _PROGRAM_OF.items()
}


def find_subject(name: str) -> Subject:
    key = str(name).strip().lower()
    key = ALIASES.get(key, key)
    if key not in SUBJECTS:
        raise InputError(f"there is no program {name!r}; {suggestion(key, SUBJECTS)}")
    return SUBJECTS[key]


def water_rise(inputs: Mapping[str, Values]) -> Array:
    rise = kernels.water_rise(
        enthalpy_drop=inputs["enthalpy_drop"],
        cooling_ratio=inputs["water_flow"] / inputs["steam_flow"],
        heat_capacity=kernels.WATER_HEAT_CAPACITY,
    )
    return np.asarray(rise)


def _rate(inputs: Mapping[str, Values]) -> tuple[Columns, Rows]:
    method = GUIDELINES.arguments(inputs["water_inlet"])
    found, status, _ = kernels.rate(**{**inputs, **method, "enhancement": 1.0})
    # Beyond the critical point the kernel has no pressure to give.
    return found, (status != 0) | np.isnan(found["pressure"])


def _size(inputs: Mapping[str, Values]) -> tuple[Columns, Rows]:
    one_section = {"steam_shares": np.ones(1), "area_shares": np.ones(1)}
    unused = {"cooling_ratio": 0.0, "tube_length": 0.0, "tube_sheet_fill": 1.0}
    arguments = {**inputs, **one_section, **unused} | GUIDELINES.arguments(inputs["water_inlet"])
    found, status, _ = kernels.size_sections(**arguments, tube_diameter=inputs["outer_diameter"])
    return {name: found[name] for name in _SIZED}, np.not_equal(status, 0)
