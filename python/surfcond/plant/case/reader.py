"""Read a case: check its keys, and convert its units."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from difflib import get_close_matches
from os import PathLike
from typing import Any, TypeAlias

from surfcond._io.text import decode, detect_encoding, read_limited
from surfcond._labels import same_labels
from surfcond.errors import InputError, short_repr, suggestion, warn_once

from .case import Case
from .keys import FORMAT, REPEATED, TABLES
from .keys.key import Key
from .safe_toml import MAX_WORD, parse_document
from .values import BAROMETER, ValueReader

MAX_CASE_BYTES = 262144
MAX_REPEATS = 1000

CaseSource: TypeAlias = Case | str | PathLike[str] | Mapping[str, Any]


def load_case(source: CaseSource) -> Case:
    """Read a case, which is the description of a condenser and its operating conditions.

    The keys are checked, and all values are converted to the library's units. The command
    ``surfcond example`` lists case files with comments, and the manual's page "Case files"
    explains the keys.

    Parameters
    ----------
    source : str, path, mapping or Case
        The path of a TOML file, or a mapping with the same tables and keys as such a file. A
        mapping does not need the key ``format``. Its values may also be NumPy arrays, or
        quantities of Pint, astropy or unyt. A `Case` is copied.

    Returns
    -------
    Case
        The case, for `design`, `curves` or `monitor`.

    Raises
    ------
    InputError
        If the file is not valid TOML, a key is unknown, or a value or unit does not suit its key.

    Examples
    --------
    >>> import surfcond
    >>> surfcond.load_case({"duty": {"steam_flow": "630 t/h"}}).values
    {'duty.steam_flow': 175.0}
    """
    if isinstance(source, Case):
        return source.copy()
    if isinstance(source, Mapping):
        return case_of(source)
    if isinstance(source, str) and "\n" in source:
        raise InputError("this is a case's text, not a path; pass tomllib.loads(text)")
    if isinstance(source, str | PathLike):
        return read_case(source)
    raise InputError(f"a case is a path or a mapping, not {short_repr(source)}")


def read_case(path: str | PathLike[str]) -> Case:
    name = str(path)
    data = read_limited(name, MAX_CASE_BYTES, "case file")
    document = parse_document(decode(data), name)
    _check_format(document.get("format"), name)
    case = case_of(document)
    if detect_encoding(data) == "cp1251":
        remark = (
            f"{name} is not UTF-8 and was read as CP1251 (Windows Cyrillic); if its text looks "
            "wrong, save it as UTF-8"
        )
        warn_once([remark])
        return replace(case, remarks=(remark,))
    return case


def case_of(document: Mapping[str, Any]) -> Case:
    """The case in a mapping of a case file's shape; `format` may be left out."""
    content = dict(document)
    _check_format(content.pop("format", FORMAT), "the case")
    reader, values = ValueReader(), {}
    # The barometer comes first, because gauge readings depend on it.
    entries = sorted(_entries(content, "", ""), key=lambda entry: entry[0] != BAROMETER)
    same_labels({name: raw for name, key, raw in entries if not (key.is_list or key.read)})
    for name, key, raw in entries:
        try:
            values[name] = reader.read(name, key, raw)
        except InputError as error:
            raise InputError(f"{name} = {short_repr(raw)}: {error}") from None
    read = {BAROMETER} if reader.used_barometer else set()
    return Case(values, by_volume=frozenset(reader.by_volume), read=read)


def _check_format(version: object, name: str) -> None:
    if type(version) is not int or version != FORMAT:
        found = "it has no such line" if version is None else f"it has {short_repr(version)}"
        raise InputError(
            f"{name} must begin with the line `format = {FORMAT}`, without quotes; {found}"
        )


def _entries(content: Mapping[str, Any], table: str, prefix: str) -> Iterator[tuple[str, Key, Any]]:
    for name, raw in content.items():
        if not isinstance(name, str):
            raise InputError(f"unknown key {prefix}{short_repr(name)}; a key must be text")
        inner = f"{table}.{name}" if table else name
        if name in TABLES[table]:
            yield prefix + name, TABLES[table][name], raw
        elif inner in REPEATED:
            for number, item in enumerate(_repeats(inner, raw), start=1):
                yield from _entries(item, inner, f"{inner}.{number}.")
        elif name and inner in TABLES and isinstance(raw, Mapping):
            yield from _entries(raw, inner, f"{inner}.")
        else:
            name = name[:MAX_WORD]
            raise InputError(f"unknown key {prefix}{name}; {_advice(table, name)}")


def _repeats(table: str, raw: Any) -> list[Mapping[str, Any]]:
    if not isinstance(raw, list | tuple) or not all(isinstance(item, Mapping) for item in raw):
        raise InputError(f"each {table} must be a table of its own, headed {_heading(table)}")
    if len(raw) > MAX_REPEATS:
        raise InputError(f"the case has {len(raw)} {table}s; the limit is {MAX_REPEATS}")
    for number, item in enumerate(raw, start=1):
        if not item:  # a Case stores only keys, so an empty table would vanish
            raise InputError(f"{_heading(table)} number {number} is empty; give it a key")
    return list(raw)


def _heading(table: str) -> str:
    return f"[[{table}]]" if table in REPEATED else f"[{table}]"


def _advice(table: str, name: str) -> str:
    inner = {t.rpartition(".")[2]: t for t in TABLES if t and t.rpartition(".")[0] == table}
    if name in inner:
        return f"it must be a table, headed {_heading(inner[name])}"
    if name in TABLES[""] or name == "format":
        return "it belongs at the top of the file, before any table"
    if home := next((other for other, keys in TABLES.items() if name in keys), None):
        return f"it belongs under {_heading(home)}"
    keys, words = [*TABLES[table], *inner], set(name.lower().split("_"))
    related = [key for key in keys if words.intersection(key.split("_"))]
    if not related or get_close_matches(name.lower(), keys, cutoff=0.85):  # a letter or two differ
        return suggestion(name, keys)
    # The name is no typing error, so the key that looks most like it may mean something else.
    return f"did you mean {' or '.join(get_close_matches(name.lower(), related, 5, cutoff=0))}?"
