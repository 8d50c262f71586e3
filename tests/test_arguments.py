"""Every argument of a public function is passed on by name, where a reader can see it."""

import ast
import inspect

import pytest

from support import ROOT, public_names

FUNCTIONS = {name: thing for name, thing in public_names().items() if inspect.isfunction(thing)}


def test_no_local_variable_can_become_an_argument():
    sources = (ROOT / "python" / "surfcond").rglob("*.py")
    assert [path.name for path in sources if b"locals()" in path.read_bytes()] == []


@pytest.mark.parametrize("name", FUNCTIONS)
def test_no_argument_is_forgotten(name):
    (definition,) = ast.parse(inspect.getsource(FUNCTIONS[name])).body
    used = {node.id for node in ast.walk(definition) if isinstance(node, ast.Name)}
    if "supports_errors_nan" in used:
        used.add("errors")
    assert set(inspect.signature(FUNCTIONS[name]).parameters) <= used
