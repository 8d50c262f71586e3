"""Read the kernels' declarations from the Fortran source.

A kernel is a procedure with the line `!f2py kernel`. docs/development.md says which kinds of
argument it may have.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

_PROCEDURE = re.compile(
    r"(?:pure|elemental) (subroutine|function) (\w+)\((.*?)\)(?: result\((\w+)\))?"
)
_TYPE = re.compile(r"type(?:, extends\((\w+)\))? :: (\w+)")
_DECLARATION = re.compile(r"(integer|logical|real\(dp\)|type\((\w+)\))((?:, [^:]+)?) :: (.+)")
_CONSTANT = re.compile(r"(\w+) = (-?[\d.]+)(?:_dp)?(?:,|$)")


class Variable(NamedTuple):
    name: str
    type: str  # real, number, integer, logical, or the name of a derived type
    attributes: str  # such as intent(in) or optional, and (:) for a table


@dataclass
class Scope:
    """A procedure or a derived type."""

    name: str
    module: str
    arguments: list[str] = field(default_factory=list)
    result: str | None = None  # of a function
    parent: str | None = None  # of an extended type
    is_kernel: bool = False
    variables: dict[str, Variable] = field(default_factory=dict)


@dataclass
class Source:
    procedures: dict[str, Scope] = field(default_factory=dict)
    types: dict[str, Scope] = field(default_factory=dict)
    constants: dict[str, dict[str, str]] = field(default_factory=dict)  # public ones, by module


def read_build(build: Path) -> Source:
    """The declarations in the files that a build includes, and the status codes."""
    source = Source()
    _read_module(build.parent.parent / "programs" / "status_codes.f90", source)
    for path in included_files(build):
        _read_module(path, source)
    return source


def included_files(build: Path) -> list[Path]:
    names = re.findall(r'#include "\.\./(.+)"', build.read_text(encoding="utf-8"))
    return [build.parent.parent / name for name in names]


def _statements(path: Path) -> Iterator[str]:
    text = re.sub(r"!(?!f2py).*", "", path.read_text(encoding="utf-8"))
    for line in re.sub(r"&\s*\n", "", text).splitlines():
        yield " ".join(line.split()).replace("( ", "(")


def _read_module(path: Path, source: Source) -> None:
    module, scopes = "", list[Scope]()
    for line in _statements(path):
        if match := re.fullmatch(r"module (\w+)", line):
            module = match[1]
        elif match := _PROCEDURE.fullmatch(line):
            scopes.append(Scope(match[2], module, match[3].split(", "), result=match[4]))
            source.procedures[match[2]] = scopes[-1]
        elif match := _TYPE.fullmatch(line):
            scopes.append(Scope(match[2], module, parent=match[1]))
            source.types[match[2]] = scopes[-1]
        elif scopes and re.fullmatch(rf"end \w+ {scopes[-1].name}", line):
            scopes.pop()
        elif line == "!f2py kernel":
            scopes[-1].is_kernel = True
        elif match := _DECLARATION.fullmatch(line):
            if scopes:
                scopes[-1].variables |= {item.name: item for item in _variables(match)}
            elif "parameter, public" in match[3]:
                source.constants.setdefault(module, {}).update(_CONSTANT.findall(match[4]))


def _variables(declaration: re.Match[str]) -> Iterator[Variable]:
    kind = declaration[2] or declaration[1].removesuffix("(dp)")
    for name, shape in re.findall(r"(\w+)(\(.*?\))?(?:, |$)", declaration[4]):
        yield Variable(name, kind, declaration[3] + shape)
