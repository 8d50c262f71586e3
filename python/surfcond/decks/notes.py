"""What a faithful printout does not say: its overflowed numbers, and the inputs that it ignores."""

from collections.abc import Iterable, Iterator, Mapping

import numpy as np

from .._records import Array
from .printout import FORMATTERS, Line

_MOST_LISTED = 10  # values of one quantity; a card has no more
_WIDE_ENOUGH = 99  # columns
_ASTERISK = "an asterisk marks a number that is too wide for its field, but was used in full"
_QUIRK = "{}; this is a quirk of the 1982 program, which the function surfcond.{} does not have"


def overflow_notes(lines: Iterable[Line], arithmetic: str) -> Iterator[str]:
    """One note on all numbers behind an asterisk, as a wider field would show them, or none."""
    numbers: dict[str, dict[float, str]] = {}
    for cell in (cell for line in lines for cell in line.cells if "*" in cell.text):
        name = cell.identifier.partition("(")[0]  # GB(1) is printed again as GB, above its results
        text = FORMATTERS[arithmetic](cell.value, _WIDE_ENOUGH, cell.decimals).lstrip()
        numbers.setdefault(name, {}).setdefault(float(text), text)
    if numbers:
        yield f"{_ASTERISK}: " + "; ".join(
            f"{name} is {' or '.join(texts.values())}"
            if len(texts) <= _MOST_LISTED
            else f"{name} is from {texts[min(texts)]} to {texts[max(texts)]}"
            for name, texts in numbers.items()
        )


def quirk_notes(program: str, inputs: Mapping[str, Array]) -> Iterator[str]:
    """The quirks by which the program ignores one of these inputs, if that changes a result."""
    z, am = float(inputs["passes"]), float(inputs["material_factor"])
    if program == "conb2" and z != 1:
        yield _QUIRK.format(f"Z is {z:g}, but CONB2 computes the water flow for one pass", "size")
    # Equation 4.6 gives 1 for two passes, and for any number of them at 45 °C.
    if program == "pkdt" and z != 2 and np.any(inputs["water_inlet"] != 45):
        yield _QUIRK.format(f"Z is {z:g}, but PKDT takes the pass factor for two passes", "rate")
    if program == "pkdt2" and am != 0.95:
        yield _QUIRK.format(f"AM is {am:g}, but PKDT2 takes 0.95 as the material factor", "rate")
