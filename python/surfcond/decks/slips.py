"""Notice fields that FORTRAN reads without complaint, but perhaps not as their author meant."""

from collections.abc import Sequence
from typing import NamedTuple

from .cards import Punched, with_point
from .layout import Field

_MOST_NAMED = 10  # fields in one message


class MissingPoint(NamedTuple):
    """A field with no decimal point, on a card whose other fields have one."""

    field: Field
    number: Punched

    @property
    def as_whole_number(self) -> Punched:
        """What its author probably meant."""
        return Punched(self.number.digits, 0)


def missing_points(
    line: str, fields: Sequence[Field], numbers: Sequence[Punched]
) -> list[MissingPoint]:
    """The fields of one card whose decimal point seems to be forgotten.

    A zero needs no point, and a number that fills its field may have no room for one.
    """
    if not _has_point(line[: fields[-1].end]):
        return []
    return [
        MissingPoint(field, number)
        for field, number in zip(fields, numbers, strict=True)
        if not _has_point(line[field.start : field.end])
        and number.digits
        and with_point(field, number.value)
    ]


def missing_point_remark(missing: Sequence[MissingPoint], skipped_lines: int) -> str:
    readings = [
        f"{field.locate(skipped_lines)} was read as {number.value:.{field.decimals}f}, "
        f"not {number.digits}"
        for field, number in missing[:_MOST_NAMED]
    ]
    if len(missing) == 1:
        return (
            f"{readings[0]}: it has no decimal point, although other fields on its card have one, "
            "so the format placed the point; type the point where you mean it"
        )
    if len(missing) > _MOST_NAMED:
        readings.append(f"likewise {len(missing) - _MOST_NAMED} more")
    return (
        f"{'; '.join(readings)}: these fields have no decimal point, although others on the same "
        "card have one, so the format placed the points; type each point where you mean it"
    )


def skips_blanks(line: str, field: Field) -> bool:
    """Whether the field's value depends on blanks being skipped; other compilers read zeros."""
    text = line[field.start : field.end].ljust(field.width).lstrip(" +-")
    return " " in (text.rstrip() if _has_point(text) else text)


def blanks_remark(field: Field, number: Punched, skipped_lines: int) -> str:
    return (
        f"{field.locate(skipped_lines)} reads {number.value:.10g}, its blanks being skipped as on "
        "the BESM-6, whereas some other compilers read them as zeros; check that the columns are "
        "not shifted"
    )


def _has_point(text: str) -> bool:
    return "." in text or "," in text
