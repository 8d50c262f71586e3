"""Punch a deck from Python values."""

from itertools import product

import numpy as np

from .._arrays import as_array
from .._limits import LIMITS, POSITIVE, refuse
from .._records import ArrayLike
from ..errors import InputError, suggestion, warn_once
from ..programs.catalogue import find_program
from ..programs.steam_table import SteamTable
from .cards import with_point, without_point
from .layout import LAYOUTS, TABLE_COLUMNS, Field, fields_named
from .reader import read_deck

_MOST_NAMED = 30  # fields in one message; only a steam table has more


def make_deck(program: str, *, steam_table: SteamTable | None = None, **values: ArrayLike) -> str:
    """Write the deck of input cards for one of the four programs.

    The fields of a card are narrow. A value that its field cannot hold exactly is refused, not
    rounded. The error names all such values, each with the nearest one that fits.

    Parameters
    ----------
    program : {"condi", "conb2", "pkdt", "pkdt2"}
        The program whose deck it is.
    steam_table : SteamTable, optional
        The steam table for the last cards. It must have 45 rows for CONDI, and 96 for the other
        programs. The default is that of the program's example deck.
    **values : float or array_like
        The numbers, with the names and units of the arguments of `condi`, `conb2`, `pkdt` or
        `pkdt2`. For the last two, ``water_flow``, ``water_inlet`` and ``steam_flow`` are lists of
        up to 4, 10 and 7 values; a shorter list is filled up with its last value. These programs
        take the last steam flow as the nominal one, so ``nominal_steam_flow``, if you give it, is
        put at the end of that list.

    Returns
    -------
    str
        The text of the deck, for `run_deck` or for a file.

    Raises
    ------
    InputError
        If an argument is missing or impossible, or does not fit its field.

    Examples
    --------
    >>> deck = make_deck("condi", steam_flow=175, water_inlet=15, water_speed=2, inner_diameter=26,
    ...                  outer_diameter=28, enthalpy_drop=2260, material_factor=0.95, passes=2,
    ...                  pressure=4.4, water_flow=8825)
    >>> deck.splitlines()[0]
    '175.015.0 2.026.028.02260.00.952.0 4.48825.0'
    """
    spec = find_program(program)
    for name in values:
        if name not in spec.arguments:
            raise InputError(
                f"{spec.name} has no argument {name}; {suggestion(name, spec.arguments)}"
            )
    if missing := [n for n in spec.arguments if n not in values and n != "nominal_steam_flow"]:
        raise InputError(f"a {spec.name} deck also needs {', '.join(missing)}")
    columns = {
        name: np.ravel(as_array(name, value, LIMITS.get(name, POSITIVE).unit)).tolist()
        for name, value in values.items()
    }
    nominal = columns.pop("nominal_steam_flow", None)
    if nominal is not None and len(nominal) != 1:
        raise InputError("nominal_steam_flow: must be a single number")
    if nominal and columns["steam_flow"][-1:] != nominal:
        columns["steam_flow"] += nominal

    table = steam_table or SteamTable.default(spec.name)
    if not isinstance(table, SteamTable):
        raise InputError("steam_table: must be a surfcond.SteamTable(temperatures, pressures)")
    rows = len(fields_named(spec.name, "temperatures"))
    if len(table.temperatures) != rows:
        raise InputError(f"steam_table: a {spec.name} deck holds exactly {rows} rows")
    columns |= {name: list(getattr(table, name)) for name in TABLE_COLUMNS}

    for name, column in columns.items():
        room = len(fields_named(spec.name, name))
        if room and not 0 < len(column) <= room:
            allowed = f"1 to {room} values" if room > 1 else "one value"
            raise InputError(f"{name}: a {spec.name} deck holds {allowed}, not {len(column)}")
        column += column[-1:] * (room - len(column))
    cards = LAYOUTS[spec.name]
    number = {field: columns[field.name][field.element or 0] for card in cards for field in card}
    _refuse_misfits(number)
    text = "".join("".join(_punch(field, number[field]) for field in card) + "\n" for card in cards)
    read_deck(spec, text)  # to refuse impossible values
    if nominal is None:
        warn_once([_nominal_remark(columns["steam_flow"])])
    return text


def _punch(field: Field, value: float) -> str:
    """The text of the field, which is empty if the field cannot hold the value exactly."""
    refuse(not np.isfinite(value), field.name, value, "a card holds only finite numbers")
    text = with_point(field, value) or without_point(field, value)
    if text is None and field.name == "technical_pressures" and value != round(value, 4):
        return _punch(field, round(value, 4))  # converted from kPa, it has no end of decimals
    return text.rjust(field.width) if text else ""


def _refuse_misfits(numbers: dict[Field, float]) -> None:
    misfits: dict[tuple[str, float], Field] = {}  # a value that fills up a list is named once
    for field, value in numbers.items():
        if not _punch(field, value):
            misfits.setdefault((field.name, value), field)
    faults = [
        f"{field.locate()} cannot hold {value!r} (the nearest value that fits is "
        f"{_nearest_that_fits(field, value):.10g})"
        for (_, value), field in list(misfits.items())[:_MOST_NAMED]
    ]
    if faults:
        remedy = "change them, or call the program's function, which takes any number"
        raise InputError(f"{len(misfits)} value(s) do not fit: {'; '.join(faults)}; {remedy}")


def _nearest_that_fits(field: Field, value: float) -> float:
    """Try each number of digits and of decimals, since a point or a sign takes a column too."""
    candidates = []
    for digits, decimals in product(range(field.width + 1), repeat=2):
        greatest = (10**digits - 1) / 10**decimals
        candidates.append(round(min(max(value, -greatest), greatest), decimals))
    fitting = (x for x in candidates if _punch(field, x))
    return float(min(fitting, key=lambda x: (abs(x - value), -abs(x))))


def _nominal_remark(steam_flows: list[float]) -> str | None:
    last, greatest = steam_flows[-1], max(steam_flows)
    if last == greatest:
        return None
    return (
        f"the program takes the last steam flow, {last:.10g} kg/s, as the nominal one, although "
        f"{greatest:.10g} kg/s is greater; give nominal_steam_flow, or put the nominal flow last"
    )
