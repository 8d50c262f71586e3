"""Every equation of the guidelines that the code cites is written out in docs/guidelines.md."""

import ast
import re
import tomllib

import pytest

import surfcond
from support import ROOT
from surfcond.examples import EXAMPLES

NUMBER = r"\d+\.\d+a?"
SEVERAL = rf"{NUMBER}(?:(?:,| and| or| to) {NUMBER})*"
PAGE = (ROOT / "docs" / "guidelines.md").read_text(encoding="utf-8")
PACKAGE = ROOT / "python" / "surfcond"


def numbers(pattern, text):
    return {n for found in re.findall(pattern, text, re.M) for n in re.findall(NUMBER, found)}


def texts_in(path):
    """The messages, docstrings and other strings of a module, each on one line."""
    nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    values = (node.value for node in nodes if isinstance(node, ast.Constant))
    return "\n".join(" ".join(value.split()) for value in values if isinstance(value, str))


def in_the_forms():
    """What the examples' forms print, and the sources of lines that only other cases get."""
    sources = [texts_in(path) for path in (PACKAGE / "plant/design/forms").glob("*.py")]
    for file, uses, _ in EXAMPLES:
        if "design" in uses:
            form = surfcond.design(tomllib.loads(surfcond.example(file)))
            sources += filter(None, form.rows["source"].to_pylist())
    return numbers(rf"(?:^|/ ){SEVERAL}(?=$|[,:]| /)", "\n".join(sources))


def in_the_fortran():
    lines = (
        line.partition("!")[2]
        for path in (ROOT / "fortran").rglob("*.f90")
        for line in path.read_text(encoding="utf-8").splitlines()
        if "Szöcs" not in line  # the thesis has its own numbers
    )
    return numbers(rf"\({SEVERAL}\)|[Ee]quations? {SEVERAL}", "\n".join(lines))


def in_the_python():
    paths = (path for path in PACKAGE.rglob("*.py") if "hei" not in path.parent.name)
    return numbers(rf"[Ee]quations? {SEVERAL}", "\n".join(map(texts_in, paths)))


@pytest.mark.parametrize("find", [in_the_forms, in_the_fortran, in_the_python])
def test_a_cited_equation_is_in_the_manual(find):
    cited = find()
    assert len(cited) > 20
    assert cited - numbers(rf"^\| {SEVERAL}(?: †)? \|", PAGE) == set()


def test_the_unchecked_readings_are_those_with_a_dagger():
    fidelity = (ROOT / "docs" / "fidelity.md").read_text(encoding="utf-8")
    paragraph = fidelity.partition("**Unchecked**")[2].partition("\n\n")[0]
    assert numbers(NUMBER, paragraph) == numbers(rf"{NUMBER} †", PAGE)
