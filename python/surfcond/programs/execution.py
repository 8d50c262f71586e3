"""Check a program's arguments, call its kernel, and explain a failure in physical terms."""

from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from operator import attrgetter
from typing import Any

import numpy as np

from .. import _programs_besm6, besm6
from .._limits import (
    NOT_NEGATIVE,
    AtPoint,
    Limit,
    adding_remarks_to_errors,
    anywhere,
    checked,
    refuse,
    require_wall,
)
from .._native import kernels
from .._native.kernels import Status
from .._native.route import Arithmetic as Arithmetic
from .._native.route import Reader
from .._records import Array, Codes, Values, result_from_kernel
from .._sweeps import check_only
from ..errors import InputError, warn_once
from ..magnitudes import size_remarks
from .catalogue import PROGRAMS, ProgramSpec
from .remarks import WATCHED, input_remarks, result_remarks
from .steam_table import SteamTable

# These are wider than the library's usual limits: the originals check no temperature, and they
# extrapolate their steam table to any pressure.
_LIMITS = {"water_inlet": Limit("°C", -273, 100), "pressure": Limit("kPa")}
_PKDT2_LIMITS = {**_LIMITS, "material_factor": NOT_NEGATIVE}  # read, but never used
# The decimals with which the example decks give the three columns of each default table. They
# matter, because the BESM-6 reads 1.40 and 1.4 as different numbers.
_CARD_DECIMALS = {"condi": (2, 1, 4), "pkdt": (0, 2, 4)}


def check_arithmetic(arithmetic: str) -> None:
    if not isinstance(arithmetic, str) or arithmetic not in ("double", "besm6"):
        raise InputError(f"arithmetic = {arithmetic!r}: must be 'double' or 'besm6'")


def checked_card(name: str, /, **arguments: object) -> dict[str, Array]:
    """The numbers that a program read from its cards, as arrays within that program's limits."""
    card = checked(_PKDT2_LIMITS if name == "pkdt2" else _LIMITS, **arguments)
    if "outer_diameter" in card:
        require_wall(card["inner_diameter"], card["outer_diameter"])
    return card


def run_program(
    name: str,
    card: Mapping[str, Array],
    steam_table: SteamTable | None,
    arithmetic: str,
    workers: int,
    only: str | None,
) -> Any:
    """Check the options of a program's function, run the program, and issue its warning."""
    program = PROGRAMS[name]
    check_arithmetic(arithmetic)
    if only is not None:
        check_only(only, program.kernel.results)
    if steam_table is not None and not isinstance(steam_table, SteamTable):
        raise InputError("steam_table: must be a surfcond.SteamTable(temperatures, pressures)")
    table = table_columns(steam_table or name, arithmetic)
    read = _as_machine_numbers if arithmetic == "besm6" else None
    result, remarks = execute(program, card, table, arithmetic, workers, only, read)
    warn_once(remarks)
    return result if only is None else attrgetter(only)(result)


def execute(
    program: ProgramSpec,
    given: Mapping[str, Array],
    table: Array,
    arithmetic: str,
    workers: int = 1,
    only: str | None = None,
    read: Reader = None,
) -> tuple[Any, list[str | None]]:
    """Call the program's kernel on checked numbers, and return its result and the remarks on it.

    In BESM-6 arithmetic the numbers must be machine numbers already, or `read` must convert them.
    """
    # This comes first, so that its temporary arrays are freed before the result's are made.
    remarks_on_sizes = size_remarks(given) if "area" in given else []
    arguments = _kernel_arguments(given, table, arithmetic, workers)
    selection = ([only], WATCHED) if only else None
    found, status, seen = program.kernel_for(arithmetic).run(arguments, selection, read)
    result: Any = result_from_kernel(program.result, found)
    remarks = input_remarks(seen, result) + remarks_on_sizes
    if anywhere(status):
        with adding_remarks_to_errors(remarks):
            _raise_for_status(
                status, given, partial(run_unchecked, program, table=table, arithmetic=arithmetic)
            )
    return result, remarks + result_remarks(seen, table, result)


def run_unchecked(
    program: ProgramSpec, given: Mapping[str, Values], table: Array, arithmetic: str = "double"
) -> tuple[Any, Codes]:
    """The result and the kernel's status at each point, with no check before or after."""
    arguments = _kernel_arguments(given, table, arithmetic)
    found, status, _ = program.kernel_for(arithmetic).run(arguments)
    return result_from_kernel(program.result, found), status


def _kernel_arguments(
    given: Mapping[str, Values], table: Array, arithmetic: str, workers: int = 1
) -> dict[str, Any]:
    return {
        **given,
        "temperatures": table[:, 0],
        "pressures": table[:, 1],
        "technical_pressures": table[:, 2],
        "arithmetic": arithmetic,
        "workers": workers,
    }


def look_up(table: Array, temperature: Values) -> Values:
    """The pressure in kPa as INTERP finds it."""
    return kernels.look_up(xs=table[:, 0], ys=table[:, 1], x=temperature).results["y"]


def _as_machine_numbers(values: Values) -> Values:
    return _programs_besm6.read_values(np.ravel(values)).reshape(np.shape(values))


@lru_cache(maxsize=16)
def table_columns(table: SteamTable | str, arithmetic: str) -> Array:
    """The columns in °C, kPa and kgf/cm². A program's name stands for its default table."""
    table = SteamTable.default(table) if isinstance(table, str) else table
    columns = np.array([table.temperatures, table.pressures, table.technical_pressures]).T
    if arithmetic == "besm6":
        for program, decimals in _CARD_DECIMALS.items():
            if table == SteamTable.default(program):
                digits = np.rint(columns * np.power(10, decimals)).astype(int)
                return np.asfortranarray(np.vectorize(besm6.from_digits)(digits, decimals))
        columns = _as_machine_numbers(columns)
    return np.asfortranarray(columns)


def _raise_for_status(status: Codes, given: Mapping[str, Array], run: Callable[..., Any]) -> None:
    def too_low(at: AtPoint) -> str:
        result, _ = run({name: at(values) for name, values in given.items()})
        if hasattr(result, "water_outlet"):
            return (
                f"this pressure is unreachable: steam condenses at "
                f"{result.saturation_temperature:.2f} °C there, but the cooling water leaves "
                f"at {result.water_outlet:.2f} °C; raise the pressure or the water flow"
            )
        return (
            f"this pressure is unreachable: with water at {at(given['water_inlet']):g} °C even an "
            f"infinitely large cooling surface would give {result.mean_pressure:.3f} kPa"
        )

    causes: dict[Status, tuple[str, str | Callable[[AtPoint], str]]] = {
        Status.PRESSURE_TOO_LOW: ("pressure", too_low),
        Status.PRESSURE_TOO_HIGH: (
            "pressure",
            "this pressure is unreachable: no steam load up to 1000 g/(m²·s) raises it so high",
        ),
        Status.NOT_CONVERGED: (
            "pressure",
            "the steam is so much hotter than the water that the steam load grows without limit "
            "from one iteration to the next; lower the pressure",
        ),
        Status.STEP_TOO_COARSE: (
            "pressure",
            "one step of the steam load changes the pressure by more than 0.001 kPa here, so the "
            "original program would step up and down for ever; use surfcond.size instead",
        ),
        Status.NO_HEAT_TRANSFER: (
            "water_inlet",
            "at this water temperature equation 4.1 gives no positive heat-transfer coefficient",
        ),
    }
    for code, fault in besm6.FAULTS.items():
        flow = "water_flow" if "water_flow" in given else "water_speed"
        causes[code] = (
            flow,
            f"{fault}: the water flow is far too large or small for this steam flow and area",
        )
    for code, (name, reason) in causes.items():
        if anywhere(status == code):
            refuse(status == code, name, given[name], reason)
