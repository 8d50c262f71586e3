"""The names under which a column, a label or a key is compared, and what is said of the others."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields, replace
from difflib import get_close_matches
from functools import cache

from ..._io.text import printable
from ..._limits import LIMITS
from ...decks.layout import IDENTIFIERS
from ...decks.printout import PRINTED
from ...programs.results import Conb2Result, CondiResult, PkdtResult
from ..reference.subjects import SUBJECTS
from ..reference.vectors import vectors
from ..report import CheckReport

_UNITS = {name: limit.unit for name, limit in LIMITS.items()} | {
    item.name: item.metadata["unit"]
    for result in (CondiResult, Conb2Result, PkdtResult)
    for item in fields(result)
}
_SPELLINGS = {
    "°C": "degC celsius С",
    "K": "C degC К С",
    "kPa": "kPaa kPa_abs кПа",
    "kgf/cm²": "at ata кгс/см2",
    "kg/s": "kg_per_s кг/с",
    "m²": "м2",
    "W/(m²·K)": "W/m2C Вт/м2К",
}
_SUBSCRIPTED = {"water_flow": "GB(J)", "water_inlet": "T1B(I)", "steam_flow": "DK(K)"}
_IN_ONE_SECTION = {field: name for name, field, _, _ in PRINTED["pkdt"]}
_LIKENESS = 0.8
_MOST_NAMES, _LONGEST_NAME = 200, 80


def field_named(program: str, heading: str) -> str | None:
    """Case and punctuation do not matter. One of our units may follow the name."""
    return _fields(program).get(_letters(heading))


def is_our_unit(text: str, field: str) -> bool:
    return _letters(text) in map(_letters, _units_of(field))


def names_of(program: str) -> Iterator[tuple[str, str]]:
    """Each name with its field: the field's own, its 1982 identifier, or that of a section."""
    identifiers = {field: name for name, field, _, _ in PRINTED[SUBJECTS[program].program.name]}
    identifiers |= {field: IDENTIFIERS.get(field, "") for field in SUBJECTS[program].arguments}
    for field in vectors(program, 1).table():
        section, _, bare = field.rpartition(".")
        names = [field, identifiers.get(field), _SUBSCRIPTED.get(field)]
        if number := {"first": 1, "second": 2}.get(section):
            for word in filter(None, (bare, _IN_ONE_SECTION.get(bare))):
                names += [f"{word} {section}", f"{word} {number}", f"{number} {word}"]
                names += [f"{section} {word}", f"section {number} {word}"]
        yield from ((name, field) for name in names if name)


@cache
def _fields(program: str) -> dict[str, str]:
    names = list(names_of(program))
    return {_letters(name + unit): field for name, field in names for unit in _units_of(field)}


def _units_of(field: str) -> list[str]:
    unit = _UNITS.get(field.rpartition(".")[2], "")
    return ["", unit, *_SPELLINGS.get(unit, "").split()]


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).casefold()))


def _letters(text: str) -> str:
    return _words(text).replace(" ", "")


def shown(heading: str) -> str:
    return printable(heading[:_LONGEST_NAME])


def noting_uncompared(report: CheckReport, ignored: Sequence[str]) -> CheckReport:
    if not ignored:
        return report
    names = list(map(shown, ignored[:_MOST_NAMES]))
    compared = {item.quantity for item in report.deviations}
    warnings = _misspellings(report.program, names, compared)
    note = f"not compared: {', '.join(names)}"
    return replace(report, notes=(*report.notes, note), warnings=tuple(warnings))


def _misspellings(program: str, ignored: Iterable[str], compared: set[str]) -> Iterator[str]:
    """A warning for each name that resembles the name of a result, or contains it."""
    known, inputs = dict[str, str](), SUBJECTS[program].arguments
    for name, field in names_of(program):  # without its section, a name stands for the first
        known = {_words(name): field, _words(name.rpartition(".")[2]): field} | known
    for name in (x for x in ignored if not field_named(program, x.rpartition(".")[2])):
        words = _words(name)
        held = sorted((other for other in known if f" {other} " in f" {words} "), key=len)
        similar = get_close_matches(words, known, 1, _LIKENESS)
        meant = similar or held[-1:]
        if meant and (field := known[meant[0]]) not in inputs:
            reason = "no result has that name"
            if similar or field not in compared:  # "mean pressure" beside "pressure" is no slip
                reason += f"; did you mean {field}?"
            if words.startswith(f"{meant[0]} ") and (unit := _units_of(field)[1]):
                reason = f"only our unit may follow the name; did you mean {field} in {unit}?"
            yield f"{name!r} was NOT checked, since {reason}"
