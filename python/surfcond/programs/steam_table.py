"""The saturation table that the programs read from cards and interpolate in."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from .. import _programs_double
from .._labels import same_labels
from .._limits import NOT_NEGATIVE, Limit, checked, refuse
from .._records import ArrayLike
from ..errors import InputError
from .catalogue import find_program

TECHNICAL_ATMOSPHERE = 98.0665  # kPa in one kgf/cm²
MAX_ROWS = 350000
_LIMITS = {
    "temperatures": Limit("°C", -273, 374),
    "pressures": Limit("kPa"),
    "technical_pressures": NOT_NEGATIVE,
}


@dataclass(frozen=True, init=False, repr=False)
class SteamTable:
    """A table of the saturation temperature of steam against its pressure.

    The four programs read such a table from their cards, and interpolate linearly between its rows.
    ``SteamTable.default(program)`` gives the table that they use if you pass none.

    Parameters
    ----------
    temperatures : array_like
        Saturation temperatures in °C, ascending (T). There must be two or more.
    pressures : array_like
        The absolute pressure at each temperature, in kPa, ascending (PKPA).
    technical_pressures : array_like, optional
        The same pressures in kgf/cm² (PATA), which PKDT and PKDT2 print too. By default they are
        converted from `pressures`.

    Examples
    --------
    >>> SteamTable([20, 30, 40], [2.34, 4.25, 7.38])
    SteamTable(3 rows, 20 to 40 °C, 2.34 to 7.38 kPa)
    """

    temperatures: tuple[float, ...]
    pressures: tuple[float, ...]
    technical_pressures: tuple[float, ...]

    def __init__(
        self,
        temperatures: ArrayLike,
        pressures: ArrayLike,
        technical_pressures: ArrayLike | None = None,
    ) -> None:
        same_labels(
            {
                "temperatures": temperatures,
                "pressures": pressures,
                "technical_pressures": technical_pressures,
            }
        )
        columns = checked(_LIMITS, temperatures=temperatures, pressures=pressures)
        if columns["temperatures"].size > MAX_ROWS:
            raise InputError(f"temperatures: a steam table may have up to {MAX_ROWS} rows")
        if technical_pressures is None:
            technical_pressures = columns["pressures"] / TECHNICAL_ATMOSPHERE
        columns |= checked(_LIMITS, technical_pressures=technical_pressures)
        for name, column in columns.items():
            if column.ndim != 1 or not 2 <= column.size == columns["temperatures"].size:
                raise InputError(f"{name}: a steam table needs equal columns of two or more rows")
            refuse(np.isnan(column), name, column, "a steam table cannot have a gap")
            # Rounding to a card field may repeat a kgf/cm² entry, which is never searched.
            rises = np.diff(column, prepend=-np.inf)
            refuse(
                rises < 0 if name == "technical_pressures" else rises <= 0,
                name,
                column,
                "the steam table is out of order: each entry must exceed the one before it",
            )
            object.__setattr__(self, name, tuple(column.tolist()))

    def __hash__(self) -> int:
        # Every call looks its table up; the ends tell tables apart at a fraction of the cost.
        return hash((self.temperatures[0], self.pressures[0], self.pressures[-1]))

    def __repr__(self) -> str:
        t, p = self.temperatures, self.pressures
        return f"SteamTable({len(t)} rows, {t[0]:g} to {t[-1]:g} °C, {p[0]:g} to {p[-1]:g} kPa)"

    @staticmethod
    def default(program: str = "pkdt") -> "SteamTable":
        """The table of a program's example deck: IAPWS-IF97 from iapws, rounded to the fields."""
        return _stored_table("condi" if find_program(program).name == "condi" else "pkdt")


@cache
def _stored_table(name: str) -> SteamTable:
    """From fortran/programs/steam_tables.f90; computing it with iapws would slow every start."""
    if name == "condi":
        return SteamTable(*_programs_double.condi_table())
    return SteamTable(*_programs_double.pkdt_table())
