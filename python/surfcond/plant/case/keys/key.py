"""What a key of a case file holds."""

from collections.abc import Callable
from typing import Any, NamedTuple


class Key(NamedTuple):
    kind: str = "number"  # or "text" or "switch"
    unit: str = ""
    is_list: bool = False  # the key takes a list; for other keys, a list gives variants
    choices: tuple[str, ...] = ()
    read: Callable[[Any], Any] | None = None  # a special reader for the whole value


def numbers(unit: str, names: str, is_list: bool = False) -> dict[str, Key]:
    return dict.fromkeys(names.split(), Key("number", unit, is_list))


def choice(*choices: str) -> Key:
    return Key("text", choices=choices)


TEXT = Key("text")
COEFFICIENT = "W/(m²·K)"
