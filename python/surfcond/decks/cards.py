"""The fields of one card: read them as FORTRAN did, and write a number so that it fits one."""

import re
from decimal import Decimal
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
        raise CardError(field, "the card has a tab; fields are found by column, so use spaces")
    if "," in data[:end] and "." in data[:end]:
        field = next(field for field in fields if field.end > data.index(","))
        raise CardError(
            field,
            "the card has both a comma and decimal points; do not separate the fields, and use "
            "either decimal points or decimal commas on one card",
        )
    data = data.replace(",", ".")
    _refuse_shift(data, fields)
    numbers = [_read_field(data[field.start : field.end], field) for field in fields]
    surplus = data[end:]
    if surplus and not _REMARK.fullmatch(surplus):
        raise CardError(
            fields[-1], f"{surplus.strip()[:12]!r} follows the last field; are the columns shifted?"
        )
    return numbers


def with_point(field: Field, value: float) -> str | None:
    """The value with a decimal point, if the field has room to hold it so, and exactly."""
    if field.is_integer:
        return None
    exact = _as_decimal(value)
    shortest = format(exact, "f")
    shortest += "" if "." in shortest else "."
    candidates = [shortest, re.sub(r"^(-?)0\.", r"\1.", shortest)]
    if exact.scaleb(field.decimals) == int(exact.scaleb(field.decimals)):
        candidates.insert(0, f"{exact:.{field.decimals}f}")  # as the format would print it
    return next((text for text in candidates if len(text) <= field.width), None)


def without_point(field: Field, value: float) -> str | None:
    """The digits in which the format would place the point, if they hold the value exactly."""
    scaled = _as_decimal(value).scaleb(field.decimals)
    digits = str(int(scaled))
    return digits if scaled == int(scaled) and len(digits) <= field.width else None


def _as_decimal(value: float) -> Decimal:
    return Decimal(f"{value:.15g}")  # drops the noise of a sum such as 0.1 + 0.2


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

    Such a card is too short or too long by just as many columns as its points are displaced.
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
