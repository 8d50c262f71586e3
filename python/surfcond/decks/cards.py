"""Read the fields of one card as FORTRAN did, and notice what FORTRAN would have misread."""

import re
from typing import NamedTuple

from ..errors import InputError
from .layout import Field

SEQUENCE_COLUMN = 72
_NUMBER = re.compile(r"([+-]?)([0-9]*)(?:\.([0-9]*))?")
_REMARK = re.compile(r" +[^\W\d_].*")
_LARGEST_SHIFT = 3


class Punched(NamedTuple):
    """A number as it stands on the card: digits × 10^-decimals."""

    digits: int
    decimals: int

    @property
    def value(self) -> float:
        return self.digits / int(10**self.decimals)


class CardError(InputError):
    """A fault in one field; the reader of the whole deck adds where the field is."""

    def __init__(self, field: Field, reason: str) -> None:
        super().__init__(field, reason)
        self.field, self.reason = field, reason


def read_card(line: str, fields: tuple[Field, ...]) -> list[Punched]:
    end = fields[-1].end
    # Columns 73-80 hold sequence numbers, except where a field reaches into them.
    data = line[: max(end, SEQUENCE_COLUMN)].rstrip()
    if "\t" in data[:end]:
        field = next(field for field in fields if field.end > data.index("\t"))
        raise CardError(field, "a tab; fields are found by column, so use spaces")
    if "," in data[:end] and "." in data[:end]:
        field = next(field for field in fields if field.end > data.index(","))
        raise CardError(
            field,
            "a comma on a card with decimal points; fields have no separators, and a decimal "
            "comma must be used throughout the card",
        )
    data = data.replace(",", ".")
    _refuse_shift(data, fields)
    numbers = [_read_field(data[field.start : field.end], field) for field in fields]
    surplus = data[end:]
    if surplus and not _REMARK.fullmatch(surplus):
        raise CardError(
            fields[-1],
            f"{surplus.strip()[:12]!r} follows the last field; are the columns shifted?",
        )
    return numbers


def skips_blanks(line: str, field: Field) -> bool:
    """Whether the field's value depends on blanks being skipped; other compilers read zeros."""
    text = line[field.start : field.end].ljust(field.width).lstrip(" +-")
    has_point = "." in text or "," in text
    return " " in (text.rstrip() if has_point else text)


def _read_field(text: str, field: Field) -> Punched:
    match = _NUMBER.fullmatch(text.replace(" ", ""))
    if not match or (field.is_integer and match[3] is not None):
        if any(character.isalpha() for character in text):
            raise CardError(field, f"{text!r} has a letter in a number")
        kind = "a whole number" if field.is_integer else "a number"
        raise CardError(field, f"{text!r} is not {kind}; are the columns shifted?")
    sign, whole, fraction = match.groups()
    digits = int(sign + (whole + (fraction or "") or "0"))
    return Punched(digits, field.decimals if fraction is None else len(fraction))


def _refuse_shift(data: str, fields: tuple[Field, ...]) -> None:
    """Refuse a card whose last fields stand a column or more off, so that digits change fields.

    The sign is a card that is too short or too long by just as much as its points are displaced.
    """
    shift = len(data) - fields[-1].end
    if not 0 < abs(shift) <= _LARGEST_SHIFT or fields[-1].is_integer:
        return
    displaced: list[Field] = []
    for field in reversed(fields):
        start, end = max(field.start + shift, 0), field.end + shift
        own = data[field.start : field.end]
        if "." not in data[start:end] or data[end - field.decimals - 1 : end][:1] != ".":
            break
        if own.strip().rstrip("0") != data[start:end].strip().rstrip("0"):
            displaced.append(field)
    if len(displaced) >= 2:
        side = "right" if shift > 0 else "left"
        raise CardError(
            displaced[-1],
            f"from about here the card is shifted {abs(shift)} column(s) to the {side}",
        )
