"""The lines that the programs printed. Letters that Latin and Cyrillic share are Latin."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from .. import besm6
from .._records import Array, leaves
from .layout import LAYOUTS, TABLE_COLUMNS

# The printed results in the order of `DeckRun.values`: identifier, field, width, decimals.
_SECTION = ("saturation_temperature", "technical_pressure", "pressure", "terminal_difference")
PRINTED: dict[str, list[tuple[str, str, int, int]]] = {
    "condi": [
        ("FW", "speed_factor", 5, 3),
        ("FT", "temperature_factor", 5, 3),
        ("DTW", "water_rise", 5, 2),
        ("DTLOG", "mean_temperature_difference", 5, 2),
        ("DKUDP", "specific_steam_load", 5, 2),
        ("HEAT", "heat_transfer_coefficient", 6, 1),
        ("F", "area", 7, 1),
        ("TP", "tube_count", 7, 1),
        ("TPL", "tube_length", 4, 1),
    ],
    "conb2": [
        ("PKCP", "mean_pressure", 5, 3),
        ("F", "area", 7, 1),
        ("GB", "water_flow", 7, 1),
        ("DKUD", "specific_steam_load", 6, 3),
    ],
    "pkdt": [
        (identifier, name, 10, 6)
        for identifier, name in zip(("TK", "PATAC", "PKPAC", "DT"), _SECTION, strict=True)
    ],
    "pkdt2": [
        (identifier, f"{section}.{name}", 7, 3)
        for section, identifiers in (
            ("first", ("TK1", "PATAC", "PKPAC", "DT1")),
            ("second", ("TK2", "PATAS", "PKPAS", "DT2")),
        )
        for identifier, name in zip(identifiers, _SECTION, strict=True)
    ],
}
_TEMPLATES = {
    "condi": "{}   {}   {}   {}   {}\nHEAT={}BT/M2K   F={}M2   TP={}   TPL={}M",
    "conb2": "PKCP={}KПA   F={}KBM   GB={}KГ/C   DKUD={}Г/KBMC",
    "pkdt": " " * 3 + (" " * 13).join(["{}"] * 5),
    "pkdt2": " " * 2 + (" " * 7).join(["{}"] * 9),
}
_FLOW_ECHO_INDENT = {"pkdt": 3, "pkdt2": 5}

Formatter = Callable[[float, int, int], str]
FORMATTERS: dict[str, Formatter] = {
    "besm6": besm6.format_fixed,
    "double": lambda value, width, decimals: besm6.fit(f"{value:.{decimals}f}", width),
}


def printed_values(program: str, result: Any) -> Array:
    """A row for each regime, NaN where PKDT2 printed none."""
    values = dict(leaves(result))
    return np.column_stack([np.ravel(values[name]) for _, name, _, _ in PRINTED[program]])


def result_fields(program: str, row: Iterable[float], fixed: Formatter) -> list[str]:
    columns = zip(row, PRINTED[program], strict=True)
    return [fixed(value, width, decimals) for value, (_, _, width, decimals) in columns]


def printout(program: str, given: Mapping[str, Array], rows: Array, arithmetic: str) -> str:
    fixed = FORMATTERS[arithmetic]
    lines = list(_echo(program, given, fixed))
    if program in _FLOW_ECHO_INDENT:
        lines += _characteristic(program, given, iter(rows.tolist()), fixed)
    else:
        lines.append(_TEMPLATES[program].format(*result_fields(program, rows[0], fixed)))
    return "\n".join(lines) + "\n"


def _echo(program: str, given: Mapping[str, Array], fixed: Formatter) -> Iterator[str]:
    """Each card before the steam table was printed back in the formats it was read with."""
    for number, card in enumerate(LAYOUTS[program]):
        if card[0].name in TABLE_COLUMNS:
            return
        indent = " " * _FLOW_ECHO_INDENT[program] if number == 1 else ""
        yield indent + "   ".join(
            fixed(float(given[field.name].flat[field.element or 0]), field.width, field.decimals)
            for field in card
        )


def _characteristic(
    program: str, given: Mapping[str, Array], rows: Iterator[list[float]], fixed: Formatter
) -> Iterator[str]:
    _, _, width, decimals = PRINTED[program][0]
    loads = [fixed(flow, width, decimals) for flow in given["steam_flow"].tolist()]
    for water_flow in given["water_flow"].ravel().tolist():
        yield f"GB(J)={fixed(water_flow, 7, 1)}"
        for inlet in given["water_inlet"].ravel().tolist():
            yield f"T1B(I)={fixed(inlet, 4, 1)}"
            for load, row in zip(loads, rows, strict=False):
                if np.isnan(row[0]):
                    yield "T1B2>45"
                else:
                    yield _TEMPLATES[program].format(load, *result_fields(program, row, fixed))
