"""Tables 2 to 8 of the guidelines against PKDT and PKDT2, and against the method's functions."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from .._records import Array
from ..decks.running import run_deck
from ..errors import held_warnings
from ..examples import example
from ..programs.functions import pkdt
from ..programs.results import PkdtResult
from . import guidelines_functions as by_functions
from .figure import DIGIT, HAND, REPEAT, SECOND_ENTRY, Erratum, Figure, Rule, Source, printed_rows

ILLEGIBLE, BLANK = "?", "-"
# The sum of two three-figure terms, rounded or cut off to 0.1 K.
TEMPERATURE = Rule(0, absolute=0.1)
# Read from a table at such a temperature, at up to 7 % a kelvin; the deck's table has 0.01 kPa.
PRESSURE = Rule(0.5, 0.007, 0.005)
_RULES = {
    **dict.fromkeys(("heat_transfer_coefficient", "transfer_units", "exponential"), HAND),
    **dict.fromkeys(("terminal_difference", "water_rise"), HAND),
    **dict.fromkeys(("saturation_temperature", "water_outlet", "water_inlet"), TEMPERATURE),
    "pressure": PRESSURE,
}
_ENTRY = "the steam table's entry at 19 °C"
_NINETEEN = "it would follow from a steam table with 2.10 kPa for 2.20 at 19 °C"
_WARM_ROW = (
    "table 5 has 5.22 K at 175 kg/s, and this row has 5.23·125/175 = 3.74 K at 125 kg/s",
    "tables 6 and 7, terminal difference at 40 °C and nominal load",
)
ERRATA = {
    "table 3, terminal_difference, 15 °C, 100 kg/s": Erratum(
        "3.02", "4.94·(0.65 + 0.571)/2 = 3.02, as table 4 has it"
    ),
    "table 4, saturation_temperature, 5 °C, 50 kg/s": Erratum("11.9", "5 + 3.06 + 3.89 = 11.95"),
    "table 4, pressure, 35 °C, 175 kg/s": Erratum(
        "12.0", "steam at the 49.4 °C printed above it has 12.0 kPa"
    ),
    "table 5, exponential, 15 °C, 175 kg/s": Erratum("1.86", "e^0.618 = 1.86"),
    "table 5, boundary_steam_flow, 30 °C, 175 kg/s": Erratum("87.5", "0.5·175 = 87.5"),
    "table 6, terminal_difference, 5 °C, 75 kg/s": Erratum(
        "5.84", "9.91·(0.75 + 0.429)/2 = 5.84, as table 7 has it"
    ),
    "table 6, terminal_difference, 40 °C, 150 kg/s": Erratum("4.47", *_WARM_ROW),
    "table 6, terminal_difference, 40 °C, 175 kg/s": Erratum("5.22", *_WARM_ROW),
    "table 7, terminal_difference, 40 °C, 150 kg/s": Erratum("4.47", *_WARM_ROW),
    "table 7, terminal_difference, 40 °C, 175 kg/s": Erratum("5.22", *_WARM_ROW),
    "table 7, cooling_ratio, 0 °C, 150 kg/s": Erratum("105.3", "15800/150 = 105.3"),
    "table 7, saturation_temperature, 10 °C, 25 kg/s": Erratum("14.3", "10 + 0.85 + 3.41 = 14.26"),
}
SOURCE = Source("Guidelines 1982", ERRATA)
# Cells whose transcription needs a word of explanation.
_READINGS = {
    "table 7, saturation_temperature, 0 °C, 150 kg/s": (
        "the scan has 6.31, which is 16.3 with its first digit displaced"
    )
}


class Cell(NamedTuple):
    """A place in a printed table, with the program's value there."""

    table: str
    quantity: str
    water_inlet: int
    steam_flow: int
    printed: str  # or ILLEGIBLE, or BLANK
    computed: float
    with_wrong_entry: float

    def judge(self, source: Source, computed: float) -> Figure:
        item = f"table {self.table}, {self.quantity}, {self.water_inlet} °C, {self.steam_flow} kg/s"
        rule = _RULES.get(self.quantity, DIGIT)
        figure = source.figure(item, self.printed, computed, rule, _READINGS.get(item, ""))
        # The wrong entry explains a cell only if the true one gives what was computed.
        if (
            figure.status == "fail"
            and rule.accepts(self.printed, self.with_wrong_entry)
            and not rule.accepts(self.printed, self.computed)
            and rule.accepts(f"{self.computed:.2f}", computed)
        ):
            return replace(figure, status="misprint", note=_NINETEEN, error=_ENTRY)
        return figure

    @property
    def figure(self) -> Figure | None:
        return None if self.printed in (ILLEGIBLE, BLANK) else self.judge(SOURCE, self.computed)


def figures() -> Iterator[Figure]:
    functions = by_functions.tables()
    second_entry = SOURCE.apart(SECOND_ENTRY, ", with 2.10 kPa at 19 °C")
    for cell in chain.from_iterable(rows()):
        if not (figure := cell.figure):
            continue
        yield figure
        if cell.quantity in functions[cell.table]:
            function, grid = functions[cell.table][cell.quantity]
            value = grid[cell.water_inlet // 5, cell.steam_flow // 25 - 1]
            yield cell.judge(SOURCE.apart(REPEAT, f", by {function}"), value)
        if cell.with_wrong_entry != cell.computed:
            yield cell.judge(second_entry, cell.with_wrong_entry)


def rows() -> Iterator[list[Cell]]:
    """Those of all the tables, in their printed order."""
    with held_warnings():  # the example decks go beyond the method's range
        runs = _sections(""), _sections("-19c")
    for table, name, inlet, *texts in printed_rows("guidelines.txt"):
        cells = []
        for place, text in enumerate(texts):
            row, column = (place, 6) if inlet == "*" else (int(inlet) // 5, place)
            values = (float(run[table][name][row, column]) for run in runs)
            cells.append(Cell(table, name, 5 * row, 25 * (column + 1), text, *values))
        yield cells


def _sections(suffix: str) -> dict[str, dict[str, Array]]:
    """By table and quantity, the values by inlet and steam flow at the example's water flow."""
    one = _grids(run_deck("pkdt", example("pkdt" + suffix), "double").result)
    pair = run_deck("pkdt2", example("pkdt2" + suffix), "double")
    first, second = _grids(pair.result.first), _grids(pair.result.second)
    _fill_warm_corner(first, pair.inputs)
    return dict.fromkeys("234", one) | dict.fromkeys("567", first) | {"8": second}


def _grids(section: PkdtResult, place: int | slice = 0) -> dict[str, Array]:
    grids = {name: values[place] for name, values in vars(section).items()}
    return grids | {
        "exponential": np.exp(grids["transfer_units"]),
        "boundary_share": grids["load_sum"] - grids["relative_load"],
    }


def _fill_warm_corner(first: dict[str, Array], given: dict[str, Array]) -> None:
    """At 40 °C and 150 kg/s or more the tables go on where PKDT2 prints T1B2>45.

    PKDT gives that section too, if area and steam flows carry the pass factor that it lacks.
    """
    factor = first["pass_factor"][8, 0]
    scaled = {name: given[name] * factor for name in ("area", "steam_flow", "nominal_steam_flow")}
    regime = {"water_flow": given["water_flow"].flat[0], "water_inlet": 40.0}
    arguments: dict[str, Any] = given | scaled | regime
    point = pkdt(**arguments | {"enthalpy_drop": given["enthalpy_drop"] / factor})
    row = _grids(point, slice(None))
    row["pass_factor"] = row["pass_factor"] * factor
    row["heat_transfer_coefficient"] = row["heat_transfer_coefficient"] * factor
    row["boundary_steam_flow"] = row["boundary_steam_flow"] / factor
    for name, grid in first.items():
        grid[8, 5:] = row[name][5:]
