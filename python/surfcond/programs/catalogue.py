"""The four programs: their names, their arguments and how their results are assembled."""

from collections.abc import Callable
from dataclasses import fields
from typing import Any, NamedTuple

from .._native import Program
from ..errors import InputError, suggestion
from .results import Conb2Result, Conb2Section, CondiResult, Pkdt2Result, PkdtResult


class ProgramSpec(NamedTuple):
    name: str
    kernel: Program
    arguments: tuple[str, ...]  # in the kernel's order
    width: int
    assemble: Callable[[list[Any]], Any]


_CONB2_HEAD, _CONB2_SECTION = len(fields(Conb2Result)) - 2, len(fields(Conb2Section))
_PKDT_WIDTH = len(fields(PkdtResult))
_PKDT_ARGUMENTS = (
    *("passes", "inner_diameter", "material_factor", "area", "enthalpy_drop", "tube_count"),
    *("water_flow", "water_inlet", "steam_flow", "nominal_steam_flow"),
)


def _conb2_result(values: list[Any]) -> Conb2Result:
    first = Conb2Section(*values[_CONB2_HEAD:-_CONB2_SECTION])
    parts = [*values[:_CONB2_HEAD], first, Conb2Section(*values[-_CONB2_SECTION:])]
    return Conb2Result(*parts)


def _pkdt2_result(values: list[Any]) -> Pkdt2Result:
    return Pkdt2Result(PkdtResult(*values[:_PKDT_WIDTH]), PkdtResult(*values[_PKDT_WIDTH:]))


PROGRAMS = {
    "condi": ProgramSpec(
        "condi",
        Program.CONDI,
        (
            *("steam_flow", "water_inlet", "water_speed", "inner_diameter", "outer_diameter"),
            *("enthalpy_drop", "material_factor", "passes", "pressure", "water_flow"),
        ),
        len(fields(CondiResult)),
        lambda values: CondiResult(*values),
    ),
    "conb2": ProgramSpec(
        "conb2",
        Program.CONB2,
        (
            *("steam_flow", "water_inlet", "water_speed", "outer_diameter", "inner_diameter"),
            *("tube_length", "enthalpy_drop", "material_factor", "passes", "pressure"),
        ),
        _CONB2_HEAD + 2 * _CONB2_SECTION,
        _conb2_result,
    ),
    "pkdt": ProgramSpec(
        "pkdt", Program.PKDT, _PKDT_ARGUMENTS, _PKDT_WIDTH, lambda values: PkdtResult(*values)
    ),
    "pkdt2": ProgramSpec("pkdt2", Program.PKDT2, _PKDT_ARGUMENTS, 2 * _PKDT_WIDTH, _pkdt2_result),
}
ALIASES = {"cond1": "condi", "cond2": "conb2"}


def find_program(name: str) -> ProgramSpec:
    key = str(name).strip().lower()
    key = ALIASES.get(key, key)
    if key not in PROGRAMS:
        raise InputError(f"there is no program {name!r}; {suggestion(key, PROGRAMS)}")
    return PROGRAMS[key]
