"""The size and dimension of a compound unit, such as kcal/(m²·h·K).

This module splits the user's text into words and powers. Pint only supplies each word's value.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import product
from math import prod
from typing import Any, NamedTuple

from surfcond.errors import InputError

from .spellings import in_words, meanings

MAX_WORDS = 6

_TOKEN = re.compile(
    r"(?P<word>[^\W\d]+|[%‰])(?:(?: ?(?:\^|\*\*) ?)?(?P<power>[+-]?[1-4]))?(?![\d^])"
    r"|(?P<sign>[/()])|1(?= ?/)|[ .·⋅∙•×-]|\*(?!\*)"
)


class Measure(NamedTuple):
    size: float  # in Pint's root units
    dimension: Any


def measures(unit: str) -> Iterator[Measure]:
    """Each possible meaning of a unit, the likeliest first. °C and °F count as differences."""
    factors = _factors(unit)
    choices = [_measures_of(word) for word, _ in factors]
    if not all(choices):
        raise _unknown(unit)
    powers = [power for _, power in factors]
    for chosen in product(*choices):
        pairs = list(zip(chosen, powers, strict=True))
        yield Measure(
            prod(one.size**power for one, power in pairs),
            prod((one.dimension**power for one, power in pairs), start=_measure("1").dimension),
        )


def _factors(unit: str) -> list[tuple[str, int]]:
    """Words with their powers. All that follows a slash divides, as in Btu/hr-ft2-F."""
    text, place, factors = in_words(unit), 0, []
    outer, sign = [1], 1  # the sign of powers at each open bracket, and at this place
    while place < len(text):
        token = _TOKEN.match(text, place)
        if not token or (token["sign"] == ")" and len(outer) == 1):
            raise _unknown(unit)
        place = token.end()
        if token["word"]:
            factors.append((token["word"], sign * int(token["power"] or 1)))
        elif token["sign"] == "/":
            sign = -outer[-1]
        elif token["sign"] == "(":
            outer.append(sign)
        elif token["sign"] == ")":
            sign = outer.pop()
    if len(factors) > MAX_WORDS:
        raise InputError(f"{unit!r} is not a known unit; the limit is {MAX_WORDS} words")
    if len(outer) > 1 or (text and not factors) or text.endswith("/"):
        raise _unknown(unit)
    return factors


def _unknown(unit: str) -> InputError:
    return InputError(f"{unit!r} is not a known unit; write one unit alone, such as ft or t/h")


@lru_cache(maxsize=1024)
def _measures_of(word: str) -> tuple[Measure, ...]:
    return tuple(map(_measure, meanings(word) or _in_pint(word)))


def _in_pint(word: str) -> tuple[str, ...]:
    """Pint's name for a word that is not in our table. Angles, constants and dB are left out."""
    registry = _registry()
    from pint import PintError

    try:
        name = registry.get_name(word)
    except PintError:
        return ()
    if name.endswith("calorie") and not re.search("_th|thermochemical|degree", word):
        # Steam tables use the international calorie, 4.1868 J; Pint's own is 4.184 J.
        name = re.sub("(?:international_)?calorie", "international_calorie", name)
    is_angular = "radian" in str(registry.get_root_units(name)[1])
    if is_angular or name.startswith("decibel") or not _measure(name).dimension:
        return ()
    return (name,)


@cache
def _measure(expression: str) -> Measure:
    registry = _registry()
    quantity = registry.Quantity(registry.parse_expression(expression))
    size, _ = registry.get_root_units(quantity.units)
    return Measure(float(quantity.magnitude * size), quantity.dimensionality)


@cache
def _registry() -> Any:
    try:
        import pint

        return pint.UnitRegistry()
    except Exception as error:  # whatever a missing or mismatched installation raises
        raise InputError(
            f"units need Pint, which does not load ({type(error).__name__}: {error}); run "
            "`pip install --upgrade pint`, or give bare numbers"
        ) from error
