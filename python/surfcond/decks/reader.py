"""Read a whole deck, and point at the card, the columns and the field of any fault."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from .. import besm6
from .._io.text import decode
from .._records import Array
from ..errors import InputError, short_repr
from ..magnitudes import without_slip_hints
from ..programs.catalogue import PROGRAMS, ProgramSpec
from ..programs.execution import checked_card, execute
from ..programs.steam_table import SteamTable
from .cards import CardError, Punched, read_card
from .layout import LAYOUTS, TABLE_COLUMNS, Field, fields_named
from .slips import MissingPoint, blanks_remark, missing_point_remark, missing_points, skips_blanks

MAX_DECK_BYTES = 65536
# One line with a letter or a slash in its first 30 columns, where every first card has numbers.
_NAME = re.compile(r"[^\r\n]{0,30}(?:[^\W\d]|[/\\])[^\r\n]*")
# The order of the printout: water flow, then water temperature, then steam flow.
_GRID_SHAPES = {"water_flow": (-1, 1, 1), "water_inlet": (-1, 1)}


@dataclass(frozen=True)
class Deck:
    """The numbers on the cards, by argument, and what looks like a slip among them."""

    program: ProgramSpec
    numbers: dict[str, list[Punched]]
    skipped_lines: int  # blank ones before the first card
    missing_points: list[MissingPoint]
    skipped_blanks: list[tuple[Field, Punched]]

    @property
    def remarks(self) -> list[str]:
        """On fields that may have been read otherwise than they were meant."""
        remarks = [blanks_remark(*first, self.skipped_lines) for first in self.skipped_blanks[:1]]
        if self.missing_points:
            remarks.insert(0, missing_point_remark(self.missing_points, self.skipped_lines))
        return remarks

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
        """Columns of °C, kPa and kgf/cm²; CONDI has no third column, and gets a dummy."""
        names = [name if name in self.numbers else "pressures" for name in TABLE_COLUMNS]
        return np.array([self.column(name, arithmetic) for name in names]).T

    def steam_table(self) -> SteamTable:
        columns = (self.column(name, "double") for name in TABLE_COLUMNS if name in self.numbers)
        return SteamTable(*columns)

    def check(self) -> None:
        """Refuse an impossible value, or a steam table that is out of order."""
        checked_card(self.program.name, **self.arguments("double"))
        self.steam_table()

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
            fault = f"{where} reads {self.numbers[name][place].value:.10g}: {error.reason}"
            raise InputError(self._with_slips(fault)) from None

    def _with_slips(self, fault: str) -> str:
        """A missing point may be the true cause of a fault in another field."""
        if not self.missing_points:
            return "; ".join([fault, *self.remarks])
        slips = "; ".join(self.remarks)
        if self._runs_with_points_added():
            return (
                f"{slips}. As it was read, the deck cannot be run, but it can be run if the point "
                "stands after the last digit"
            )
        return f"{slips}. As it was read, the deck cannot be run: {without_slip_hints(fault)}"

    def _runs_with_points_added(self) -> bool:
        numbers = {name: list(column) for name, column in self.numbers.items()}
        for missing in self.missing_points:
            numbers[missing.field.name][missing.field.element or 0] = missing.as_whole_number
        mended = replace(self, numbers=numbers)
        try:
            mended.check()
            execute(self.program, mended.arguments("double"), mended.table("double"), "double")
        except InputError:
            return False
        return True


def read_deck(program: ProgramSpec, source: str | bytes) -> Deck:
    text = _text_of(source)
    try:
        return _read_as(program, text)
    except InputError as error:
        for other in PROGRAMS.values():
            try:
                _read_as(other, text)
            except InputError:
                continue
            raise InputError(
                f"this is a deck for {other.name.upper()}, not {program.name.upper()}; when it is "
                f"read for {program.name.upper()}, the fault is at {error}"
            ) from None
        raise


def _text_of(source: object) -> str:
    remedy = 'pass the text of the deck, such as pathlib.Path("my.deck").read_bytes()'
    if not isinstance(source, str | bytes):
        raise InputError(f"a deck cannot be given as {type(source).__name__}; {remedy}")
    if len(source) > MAX_DECK_BYTES:
        raise InputError(f"the deck is larger than the limit of {MAX_DECK_BYTES} bytes")
    if isinstance(source, bytes):
        return decode(source)
    if _NAME.fullmatch(source.strip()):
        raise InputError(
            f"{short_repr(source)} looks like the name of a file, not a deck; {remedy}"
        )
    return source.removeprefix("\ufeff")


def _read_as(program: ProgramSpec, text: str) -> Deck:
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ").rstrip("\x1a")
    lines = text.rstrip().split("\n")
    # No first card can be blank, but a later one can: its fields are zeros.
    skipped = next((place for place, line in enumerate(lines) if line.strip()), 0)
    cards = lines[skipped:] if text.strip() else []
    layout = LAYOUTS[program.name]
    deck = Deck(program, {}, skipped, [], [])
    try:
        for line, fields in zip(cards, layout, strict=False):
            if len(cards) > len(layout) and not line.strip():
                raise CardError(fields[0], "the card is blank, and the deck has too many cards")
            numbers = read_card(line, fields)
            deck.missing_points.extend(missing_points(line, fields, numbers))
            for field, number in zip(fields, numbers, strict=True):
                deck.numbers.setdefault(field.name, []).append(number)
                if skips_blanks(line, field):
                    deck.skipped_blanks.append((field, number))
        _check_length(program, cards, layout, ends_in_newline=text != text.rstrip())
    except CardError as error:
        raise InputError(f"{error.field.locate(skipped)}: {error.reason}") from None
    with deck.locating_errors():
        deck.check()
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
