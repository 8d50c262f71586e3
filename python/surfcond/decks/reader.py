"""Read a whole deck, and point at the card, the columns and the field of any fault."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from .. import besm6
from .._io.text import decode
from .._records import Array
from ..errors import InputError
from ..programs.catalogue import PROGRAMS, ProgramSpec
from ..programs.execution import checked_card
from ..programs.steam_table import SteamTable
from .cards import CardError, Punched, read_card, skips_blanks
from .layout import LAYOUTS, TABLE_COLUMNS, Field, fields_named

MAX_DECK_BYTES = 65536
# The order of the printout: water flow, then water temperature, then steam flow.
_GRID_SHAPES = {"water_flow": (-1, 1, 1), "water_inlet": (-1, 1)}


@dataclass(frozen=True)
class Deck:
    program: ProgramSpec
    numbers: dict[str, list[Punched]]
    skipped_lines: int
    remarks: list[str]

    def column(self, name: str, arithmetic: str) -> Array:
        if arithmetic == "besm6":
            return np.array([besm6.from_digits(*number) for number in self.numbers[name]])
        return np.array([number.value for number in self.numbers[name]])

    def arguments(self, arithmetic: str) -> dict[str, Array]:
        """The program's arguments, shaped so that they broadcast to its grid of regimes."""
        given: dict[str, Array] = {}
        for name in self.program.arguments:
            if name == "nominal_steam_flow":
                given[name] = given["steam_flow"][-1]
            else:
                values = self.column(name, arithmetic)
                is_grid = values.size > 1
                given[name] = values.reshape(_GRID_SHAPES.get(name, (-1,)) if is_grid else ())
        return given

    def table(self, arithmetic: str) -> Array:
        """Columns of °C, kPa and kgf/cm²; CONDI has no use for the last."""
        names = [name if name in self.numbers else "pressures" for name in TABLE_COLUMNS]
        return np.array([self.column(name, arithmetic) for name in names]).T

    @contextmanager
    def locating_errors(self) -> Iterator[None]:
        """Restate an error about an argument as one about its field."""
        try:
            yield
        except InputError as error:
            if error.argument is None:
                raise
            name, place = error.argument, error.position
            if name == "nominal_steam_flow":
                name, place = "steam_flow", -1
            where = fields_named(self.program.name, name)[place].locate(self.skipped_lines)
            value = self.numbers[name][place].value
            raise InputError(f"{where} reads {value:.10g}: {error.reason}") from None


def read_deck(program: ProgramSpec, source: str | bytes) -> Deck:
    if not isinstance(source, str | bytes):
        raise InputError(f"a deck must be its text or its bytes, not {type(source).__name__}")
    if len(source) > MAX_DECK_BYTES:
        raise InputError(f"the deck is larger than the limit of {MAX_DECK_BYTES} bytes")
    text = decode(source) if isinstance(source, bytes) else source.removeprefix("\ufeff")
    try:
        return _read_as(program, text)
    except InputError as error:
        for other in PROGRAMS.values():
            try:
                _read_as(other, text)
            except InputError:
                continue
            raise InputError(
                f"this is a deck for {other.name.upper()}, not {program.name.upper()}; read for "
                f"{program.name.upper()}, {error}"
            ) from None
        raise


def _read_as(program: ProgramSpec, text: str) -> Deck:
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ").rstrip("\x1a")
    lines = text.rstrip().split("\n")
    # No first card can be blank, but a later one can: its fields are zeros.
    skipped = next((place for place, line in enumerate(lines) if line.strip()), 0)
    cards = lines[skipped:] if text.strip() else []
    layout = LAYOUTS[program.name]
    deck = Deck(program, {}, skipped, [])
    try:
        for line, fields in zip(cards, layout, strict=False):
            if len(cards) > len(layout) and not line.strip():
                raise CardError(fields[0], "the card is blank, and one too many")
            for field, number in zip(fields, read_card(line, fields), strict=True):
                deck.numbers.setdefault(field.name, []).append(number)
                if skips_blanks(line, field) and not deck.remarks:
                    deck.remarks.append(
                        f"{field.locate(skipped)} reads {number.value:.10g}, its blanks skipped "
                        "as on the BESM-6; check that the columns are not shifted"
                    )
        _check_length(program, cards, layout, ends_in_newline=text != text.rstrip())
    except CardError as error:
        raise InputError(f"{error.field.locate(skipped)}: {error.reason}") from None
    with deck.locating_errors():
        checked_card(program.name, **deck.arguments("double"))
        SteamTable(*(deck.column(name, "double") for name in TABLE_COLUMNS if name in deck.numbers))
    return deck


def _check_length(
    program: ProgramSpec,
    cards: list[str],
    layout: tuple[tuple[Field, ...], ...],
    ends_in_newline: bool,
) -> None:
    count = f"{program.name.upper()} reads {len(layout)} cards, and the deck has {len(cards)}"
    if len(cards) < len(layout):
        raise CardError(layout[len(cards)][0], f"the card is missing: {count}")
    if len(cards) > len(layout):
        raise CardError(layout[-1][-1], f"more cards follow the last field: {count}")
    length, last = len(cards[-1]), layout[-1][-1]
    if length <= last.start or (length < last.end and not ends_in_newline):
        cut = next(field for field in layout[-1] if field.end > length)
        raise CardError(cut, "the deck is truncated: it ends before this field does")
