"""Every small wrong change that can be made to a Python or Fortran source."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

SWAPS = {
    **{"+": "-", "-": "+", "*": "/", "/": "*", "**": "*"},
    **{"<": ">", "<=": ">", ">": "<", ">=": "<"},
    **{"min": "max", "max": "min", "minimum": "maximum", "maximum": "minimum"},
}
# Their arguments are limits on input and wording, not physics.
GUARDS = {"Limit", "outside", "refuse", "warn_once", "InputError", "lru_cache"}
# Nor are limits on size, the patience of a solver, or the number of threads.
_SETTING = re.compile(r"_?(?:MAX_\w+|\w*ROUNDS|\w*LIMITS|PLOTTED_\w+|UNUSED)|most_\w+|workers")
_ALLOWANCE = re.compile(r"1(?:\.0)?e-(?:[6-9]|1\d)")  # for rounding error
# This only finds, sooner or later, a root that the equations fix.
_SEARCH = b"guidelines_cleanliness"
_SUBROUTINE = re.compile(rb"\s*(end|pure) subroutine (\w+)")
_OPERATOR = re.compile(rb"\*\*|[<>]=?|[-+*/]")
_FORTRAN_TOKEN = re.compile(
    rb"(?P<number>(?<![\w.])\d+\.?\d*(?:e[-+]?\d+)?)"
    rb"|(?P<operator>\*\*|/=|=>|[<>]=?|[-+*/]|\b(?:min|max)(?=\())"
)
_DECLARATION = re.compile(rb"\s*(?:use|implicit|public|private|real|integer|logical|type)\b")


class Mutant(NamedTuple):
    path: Path
    start: int  # in bytes
    old: str
    new: str

    @property
    def kind(self) -> str:
        return "operator" if self.old in SWAPS else "number"

    def applied_to(self, source: bytes) -> bytes:
        return source[: self.start] + self.new.encode() + source[self.start + len(self.old) :]

    def describe(self, source: bytes) -> str:
        before = source[: self.start].split(b"\n")
        line = source.split(b"\n")[len(before) - 1].decode().strip()
        return f"{self.path}:{len(before)}:{len(before[-1]) + 1} {self.old} -> {self.new} | {line}"


def mutants(root: Path, path: Path) -> list[Mutant]:
    source = (root / path).read_bytes()
    sites = _python_sites(source) if path.suffix == ".py" else _fortran_sites(source)
    kept = (site for site in sorted(sites) if not _ALLOWANCE.fullmatch(site[1]))
    return [Mutant(path, start, old, _changed(old)) for start, old in kept]


def _changed(old: str) -> str:
    """Another operator, or a number 10 % larger; a whole number below 10 grows by one."""
    if old in SWAPS:
        return SWAPS[old]
    if old.isdigit():
        return str(max(int(old) + 1, round(1.1 * int(old))))
    return f"{1.1 * float(old) or 0.1:.12e}"


def _python_sites(source: bytes) -> Iterator[tuple[int, str]]:
    line_starts = [0, *(found.end() for found in re.finditer(rb"\n", source))]

    def start(node: ast.expr) -> int:
        return line_starts[node.lineno - 1] + node.col_offset

    def end(node: ast.expr) -> int:
        return line_starts[(node.end_lineno or 0) - 1] + (node.end_col_offset or 0)

    for node in _physics(ast.parse(source)):
        match node:
            case ast.Constant(value=value) if type(value) in (int, float):
                yield start(node), source[start(node) : end(node)].decode()
            case (
                ast.BinOp(left=left, right=right)
                | ast.AugAssign(target=left, value=right)
                | ast.Compare(left=left, comparators=[right, *_])
            ):
                between = source[end(left) : start(right)]
                if b"//" not in between and (found := _OPERATOR.search(between)):
                    yield end(left) + found.start(), found.group().decode()
            case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name)) if name in SWAPS:
                yield end(node.func) - len(name), name


def _physics(node: ast.AST) -> Iterator[ast.AST]:
    match node:
        case ast.JoinedStr():
            return
        case ast.Call(func=ast.Name(id=name)) if name in GUARDS:
            return
        case ast.Assign(targets=[ast.Name(id=name)]) if _SETTING.fullmatch(name):
            return
    yield node
    settings = []
    if isinstance(node, ast.arguments):
        defaults = zip(node.kwonlyargs, node.kw_defaults, strict=True)
        settings = [default for argument, default in defaults if _SETTING.fullmatch(argument.arg)]
    for child in ast.iter_child_nodes(node):
        if child not in settings:
            yield from _physics(child)


def _fortran_sites(source: bytes) -> Iterator[tuple[int, str]]:
    offset, continued, declaring, searching = 0, False, False, False
    for line in source.splitlines(keepends=True):
        code, first = line.partition(b"!")[0], 0
        if (edge := _SUBROUTINE.match(code)) and edge[2] == _SEARCH:
            searching = edge[1] == b"pure"
        if not continued:
            declaring = bool(_DECLARATION.match(code))
            if declaring and b"parameter" in code and b" = " in code:
                first = code.index(b" = ")
                declaring = bool(_SETTING.fullmatch(code[:first].split()[-1].decode()))
        if not (declaring or searching):
            for found in _FORTRAN_TOKEN.finditer(code, first):
                token = found.group().decode()
                if found["number"] or token in SWAPS:
                    yield offset + found.start(), token
        offset += len(line)
        continued = code.rstrip().endswith(b"&") if code.strip() else continued
