"""Which columns of which card hold what, for each program."""

from collections.abc import Iterable
from typing import NamedTuple

IDENTIFIERS = {
    "steam_flow": "DK",
    "water_inlet": "T1B",
    "water_speed": "WB",
    "inner_diameter": "DB",
    "outer_diameter": "DH",
    "tube_length": "AL",
    "enthalpy_drop": "DI",
    "material_factor": "AM",
    "passes": "Z",
    "pressure": "PK",
    "water_flow": "GB",
    "area": "F",
    "tube_count": "TP",
    "temperatures": "T",
    "pressures": "PKPA",
    "technical_pressures": "PATA",
}
TABLE_COLUMNS = ("temperatures", "pressures", "technical_pressures")


class Field(NamedTuple):
    name: str
    element: int | None  # its place in an array, from 0
    card: int  # from 0
    start: int  # column, from 0
    width: int
    decimals: int  # implied, where no point is punched
    is_integer: bool

    @property
    def end(self) -> int:
        return self.start + self.width

    @property
    def descriptor(self) -> str:
        return f"I{self.width}" if self.is_integer else f"F{self.width}.{self.decimals}"

    def locate(self, skipped_lines: int = 0) -> str:
        subscript = "" if self.element is None else f"({self.element + 1})"
        return (
            f"card {self.card + skipped_lines + 1}, columns {self.start + 1}-{self.end}, field "
            f"{IDENTIFIERS[self.name]}{subscript} ({self.name}, {self.descriptor})"
        )


def _cards(descriptions: Iterable[str]) -> tuple[tuple[Field, ...], ...]:
    """Each description lists a card's fields as name:format, with repeat counts as in FORTRAN."""
    cards: list[tuple[Field, ...]] = []
    filled: dict[str, int] = {}
    for description in descriptions:
        card: list[Field] = []
        for item in description.split():
            name, _, descriptor = item.partition(":")
            is_integer = "I" in descriptor
            repeat, _, size = descriptor.partition("I" if is_integer else "F")
            width, _, decimals = size.partition(".")
            for _ in range(int(repeat or 1)):
                element = filled.get(name, 0) if repeat else None
                filled[name] = filled.get(name, 0) + 1
                start = card[-1].end if card else 0
                shape = (int(width), int(decimals or 0), is_integer)
                card.append(Field(name, element, len(cards), start, *shape))
        cards.append(tuple(card))
    return tuple(cards)


_TABLE = (
    "temperatures:5I1 temperatures:30I2",
    "temperatures:35I2",
    "temperatures:25I2 temperatures:1I3",
    *["technical_pressures:11F6.4"] * 8,
    "technical_pressures:8F6.4",
    *["pressures:14F5.2"] * 6,
    "pressures:11F5.2 pressures:1F6.2",
)
_CONDENSER = (
    "passes:F6.4 inner_diameter:F6.3 material_factor:F6.4 area:F7.1 enthalpy_drop:F6.1"
    " tube_count:F7.1"
)
_REGIMES = ("water_inlet:10F4.1", "steam_flow:7F5.1")

LAYOUTS = {
    "condi": _cards(
        [
            "steam_flow:F5.1 water_inlet:F4.1 water_speed:F4.1 inner_diameter:F4.1"
            " outer_diameter:F4.1 enthalpy_drop:F6.1 material_factor:F4.2 passes:F3.1"
            " pressure:F4.1 water_flow:F6.1",
            *("pressures:20F3.1", "pressures:18F3.1", "pressures:7F4.1"),
            *["temperatures:15F5.2"] * 3,
        ]
    ),
    "conb2": _cards(
        [
            "steam_flow:F5.1 water_inlet:F4.1 water_speed:F3.1 outer_diameter:F4.1"
            " inner_diameter:F4.1 tube_length:F4.1 enthalpy_drop:F6.1 material_factor:F4.2"
            " passes:F3.1 pressure:F4.2",
            *_TABLE,
        ]
    ),
    "pkdt": _cards([_CONDENSER, "water_flow:4F6.1", *_REGIMES, *_TABLE]),
    "pkdt2": _cards([_CONDENSER, "water_flow:4F7.1", *_REGIMES, *_TABLE]),
}


def fields_named(program: str, name: str) -> list[Field]:
    return [field for card in LAYOUTS[program] for field in card if field.name == name]
