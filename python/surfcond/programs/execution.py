"""Check a program's arguments, call its kernel, and explain a failure in physical terms."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, Literal, TypeAlias

import numpy as np

from .. import _kernels, besm6
from .._checks import (
    NOT_NEGATIVE,
    Limit,
    Picker,
    checked,
    guidelines_remarks,
    outside,
    refuse,
    require_wall,
)
from .._native import Program, Status, broadcast
from .._records import Array
from ..errors import InputError, warn_once
from .catalogue import ProgramSpec
from .steam_table import SteamTable

Arithmetic: TypeAlias = Literal["double", "besm6"]
_KERNELS = {"double": _kernels.run_program_double, "besm6": _kernels.run_program_besm6}

# The originals check no temperature, and their table decides which pressures exist.
_LIMITS = {"water_inlet": Limit("°C", -273, 100), "pressure": Limit("kPa")}
_PKDT2_LIMITS = {**_LIMITS, "material_factor": NOT_NEGATIVE}  # read, but never used


def check_arithmetic(arithmetic: str) -> None:
    if not isinstance(arithmetic, str) or arithmetic not in _KERNELS:
        raise InputError(f"arithmetic = {arithmetic!r}: must be 'double' or 'besm6'")


def check_arguments(program: ProgramSpec, arguments: Mapping[str, object]) -> dict[str, Array]:
    given = checked(_PKDT2_LIMITS if program.name == "pkdt2" else _LIMITS, **arguments)
    if "outer_diameter" in given:
        require_wall(given["inner_diameter"], given["outer_diameter"])
    return given


def call(
    program: ProgramSpec, table: SteamTable | None, arithmetic: str, **arguments: object
) -> Any:
    """Run a program on Python values."""
    check_arithmetic(arithmetic)
    if table is None:
        table = SteamTable.default(program.name)
    if not isinstance(table, SteamTable):
        raise InputError("steam_table: must be a surfcond.SteamTable(temperatures, pressures)")
    given = check_arguments(program, arguments)
    if arithmetic == "besm6":
        given = {name: _punched(values) for name, values in given.items()}
    result, remarks = execute(program, given, table_columns(table, arithmetic), arithmetic)
    warn_once(remarks)
    return result


def execute(
    program: ProgramSpec, given: Mapping[str, Array], table: Array, arithmetic: str
) -> tuple[Any, list[str | None]]:
    """The result and the remarks on it, for checked numbers that the arithmetic holds exactly."""
    result, status = attempt(program, given, table, arithmetic)
    if status.any() if status.ndim else status:
        _explain(status, given, result)
    return result, _remarks(program, given, table, result)


def attempt(
    program: ProgramSpec, given: Mapping[str, Any], table: Array, arithmetic: str = "double"
) -> tuple[Any, Any]:
    """The result and the kernel's status at each point, with no check before or after."""
    kernel = _KERNELS[arithmetic]
    values, status = broadcast(
        lambda rows: kernel(program.kernel, table, rows, program.width),
        [given[name] for name in program.arguments],
        program.width,
    )
    return program.assemble(values), status


def look_up(table: Array, temperature: Any) -> Any:
    """The pressure in kPa as INTERP finds it."""
    arguments = [temperature, *[0.0] * 9]
    found, _ = broadcast(lambda x: _KERNELS["double"](Program.LOOKUP, table, x, 1), arguments, 1)
    return found[0]


def _punched(values: Array) -> Array:
    distinct, places = np.unique(values, return_inverse=True)
    read = np.array([besm6.from_decimal(value) for value in distinct.tolist()])
    return read[places].reshape(values.shape)


@lru_cache(maxsize=16)
def table_columns(table: SteamTable, arithmetic: str) -> Array:
    columns = np.array([table.temperatures, table.pressures, table.technical_pressures]).T
    if arithmetic == "besm6":
        columns = _punched(columns)
        if table == SteamTable.default():
            # On the example decks' cards; 0.0270 and 0.027 are not the same machine number.
            columns[:, 2] = [
                besm6.from_digits(round(p * 1e4), 4) for p in table.technical_pressures
            ]
    return np.asfortranarray(columns)


def _explain(status: Any, given: Mapping[str, Array], result: Any) -> None:
    def too_low(at: Picker) -> str:
        if hasattr(result, "water_outlet"):
            return (
                f"this pressure is unreachable: steam condenses at "
                f"{at(result.saturation_temperature):.2f} °C there, but the cooling water leaves "
                f"at {at(result.water_outlet):.2f} °C; raise the pressure or the water flow"
            )
        return (
            f"this pressure is unreachable: with water at {at(given['water_inlet']):g} °C even an "
            f"endless cooling surface holds {at(result.mean_pressure):.3f} kPa"
        )

    causes: dict[Status, tuple[str, Any]] = {
        Status.PRESSURE_TOO_LOW: ("pressure", too_low),
        Status.PRESSURE_TOO_HIGH: (
            "pressure",
            "this pressure is unreachable: no steam load up to 1000 g/(m²·s) raises it so high",
        ),
        Status.NOT_CONVERGED: (
            "pressure",
            "the steam is so much hotter than the water that the steam load grows without end "
            "from one iteration to the next; lower the pressure",
        ),
        Status.STEP_TOO_COARSE: (
            "pressure",
            "one step of the steam load moves the pressure by more than 0.001 kPa here, so the "
            "original stepped to and fro for ever; surfcond.size has no such limit",
        ),
        Status.NO_HEAT_TRANSFER: (
            "water_inlet",
            "at this water temperature equation 4.1 gives no positive heat-transfer coefficient",
        ),
    }
    for code, fault in besm6.FAULTS.items():
        flow = "water_flow" if "water_flow" in given else "water_speed"
        causes[code] = (flow, f"{fault}: the water flow is out of all scale with steam and area")
    for code, (name, reason) in causes.items():
        if np.any(status == code):
            refuse(status == code, name, given[name], reason)


def _remarks(
    program: ProgramSpec, given: Mapping[str, Array], table: Array, result: Any
) -> list[str | None]:
    sections = [result.first, result.second] if hasattr(result, "first") else [result]
    speed = given["water_speed"] if "water_speed" in given else sections[0].water_speed
    remarks = guidelines_remarks(speed, given["water_inlet"])
    if program.name == "conb2":
        remarks += guidelines_remarks(speed, result.second.water_inlet)
    low, high = table.item(0, 0), table.item(-1, 0)
    for section in sections:
        steam = section.saturation_temperature
        if remark := outside("steam temperature", steam, low, high, "°C", "the steam table"):
            return [*remarks, f"{remark}, which is extrapolated"]
    return remarks
