"""The names under which a column, a label or a key is compared, and what is said of the others."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields, replace
from difflib import get_close_matches
from functools import cache, lru_cache

from ..._io.text import printable
from ..._limits import LIMITS
from ...decks.layout import IDENTIFIERS
from ...decks.printout import PRINTED
from ...programs.results import Conb2Result, Conb2Section, CondiResult, PkdtResult
from ..reference.subjects import SUBJECTS
from ..reference.vectors import vectors
from ..report import CheckReport

_UNITS: dict[str, str] = {name: limit.unit for name, limit in LIMITS.items()} | {
    item.name: item.metadata["unit"]
    for result in (CondiResult, Conb2Result, PkdtResult)
    for item in fields(result)
}
_SPELLINGS = {
    "°C": "degC celsius С",
    "K": "C degC degK kelvin celsius К С",
    "kPa": "kPaa kPa_abs кПа",
    "kgf/cm²": "at ata kg/cm2 кгс/см2 ата",
    "kg/s": "kg_per_s кг/с",
    "m²": "м2",
    "W/(m²·K)": "W/m2C Вт/м2К",
}
# The units that we recognise in a heading, with a line for each kind of quantity.
_KINDS = (
    "°C K degC degK kelvin F degF fahrenheit К",
    "kPa kgf/cm² Pa hPa MPa bar bara mbar at ata atm psi psia mmHg inHg кПа МПа бар ата кгс/см2",
    "kg/s t/h kg/h lb/h lb/s m3/h m3/s gpm т/ч",
    "m² ft2 sqft",
    "m mm cm ft in",
    "m/s ft/s",
    "W/(m²·K) kW/m2K kW/m2C kcal/m2hK kcal/m2hC Btu/hft2F",
    "g/(m²·s) kg/m2s kg/m2h",
)
_RECORDS: dict[str, list[type]] = {"condi": [CondiResult], "conb2": [Conb2Section, Conb2Result]}
_SUBSCRIPTED = {"water_flow": "GB(J)", "water_inlet": "T1B(I)", "steam_flow": "DK(K)"}
_AMBIGUOUS = re.compile(r"[ABRSX]\d?|T1B2")  # a port's A may be its area, and T1B2 its T1B(2)
_SECTIONS = {"first": 1, "second": 2}
_WORD = re.compile(r"[^\W_]+")
_LIKENESS = 0.8
_MOST_NAMES, _LONGEST_NAME = 200, 80


def field_named(program: str, heading: str) -> str | None:
    """Case and punctuation do not matter. One of our units may follow the name."""
    return _fields(program).get(_letters(heading))


@lru_cache(maxsize=4096)
def label_field(program: str, label: str) -> str | None:
    """As `field_named`, also for `TK #2` and for a path in JSON such as results.first.pressure."""
    parts = label.partition(" #")[0].split(".")[-4:]
    ends = (field_named(program, " ".join(parts[at:])) for at in range(len(parts)))
    return next(filter(None, ends), None)


def is_our_unit(text: str, field: str) -> bool:
    return _letters(text) in map(_letters, _units_of(field))


def split_unit(heading: str, field: str) -> tuple[str, str]:
    """`t_sat [K]` is "t sat" and "K". A short unit could as well be a symbol or a subscript, as in
    `t_k` or `area (F)`. So it counts only if it suits the field, and K and F only as capitals."""
    words = _WORD.findall(unicodedata.normalize("NFKC", heading).replace("°", " deg"))
    for at in reversed(range(len(words))):
        name, unit = " ".join(words[:at]), "".join(words[at:])
        is_plain = len(unit) > (1 if heading.endswith((f"({unit})", f"[{unit}]")) else 2)
        for kind in map(str.split, _KINDS):
            suits = name and unit_of(field) in kind and unit not in ("k", "f", "к")
            if unit.casefold() in map(_letters, kind) and (suits or is_plain):
                return name, unit
    return heading, ""


@cache
def identifiers(program: str) -> dict[str, str]:
    """The field of each 1982 identifier. A section's have its number, as in HEAT1 and HEAT2, and
    those that are the same in both sections, such as WB, also stand without one."""
    subject, example = SUBJECTS[program], vectors(program, 1).table()
    records = _RECORDS.get(subject.program.name, [PkdtResult])
    symbols = {x.name: x.metadata["symbol"].split(", ") for one in records for x in fields(one)}
    found = {IDENTIFIERS[name]: name for name in subject.arguments if name in IDENTIFIERS}
    for field in (name for name in example if name not in subject.arguments):
        section, _, bare = field.rpartition(".")
        own = symbols.get(bare, [""])  # two if the sections differ, as in PKPAC and PKPAS
        names = [own[0], own[0].replace("DTW1", "DTW")]  # the scan's, and that of our listing
        if number := _SECTIONS.get(section):
            is_shared = example.get(f"first.{bare}") == example[f"second.{bare}"]
            names = own[number - 1 : number] if len(own) > 1 or is_shared else []
            names += [f"{own[0]}{number}"] if own[0][-1].isalpha() else []
        found = {name: field for name in names if name.isalnum()} | found
    return found


def names_of(program: str) -> Iterator[tuple[str, str]]:
    """Each name with its field: the field's own, its 1982 identifiers, or those of a section."""
    known = [item for item in identifiers(program).items() if not _AMBIGUOUS.fullmatch(item[0])]
    for field in vectors(program, 1).table():
        section, _, bare = field.rpartition(".")
        names = [field, _SUBSCRIPTED.get(field), *(name for name, x in known if x == field)]
        if number := _SECTIONS.get(section):
            stems = (name[:-1] for name, x in known if x == field and name[-1] == str(number))
            for word in (bare, *stems):
                names += [f"{word} {section}", f"{word} {number}", f"{number} {word}"]
                names += [f"{section} {word}", f"section {number} {word}"]
        yield from ((name, field) for name in names if name)


@cache
def _fields(program: str) -> dict[str, str]:
    names = list(names_of(program))
    return {_letters(name + unit): field for name, field in names for unit in _units_of(field)}


def unit_of(field: str) -> str:
    return _UNITS.get(field.rpartition(".")[2], "")


def _units_of(field: str) -> list[str]:
    return ["", unit_of(field), *_SPELLINGS.get(unit_of(field), "").split()]


def _words(text: str) -> str:
    return " ".join(_WORD.findall(unicodedata.normalize("NFKC", text).casefold()))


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
    return replace(report, notes=(*report.notes, note), warnings=(*report.warnings, *warnings))


def _misspellings(program: str, ignored: Iterable[str], compared: set[str]) -> Iterator[str]:
    """A warning for each name that resembles the name of a result, or contains it."""
    known, inputs = dict[str, str](), SUBJECTS[program].arguments
    printed = [field for _, field, _, _ in PRINTED[SUBJECTS[program].program.name]]
    for name, field in names_of(program):  # without its section, a name stands for the first
        if name.islower() or field in (*printed, *inputs):  # "heat load" is no slip for HEAT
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
            if words.startswith(f"{meant[0]} ") and (unit := unit_of(field)):
                reason = f"only our unit may follow the name; did you mean {field} in {unit}?"
            yield f"{name!r} was NOT checked, since {reason}"
