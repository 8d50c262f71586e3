"""The docstring of each public function and class is in NumPy's style, and fits its signature."""

import dataclasses
import inspect
import re

import pytest

from support import public_names
from surfcond.decks.layout import IDENTIFIERS

PUBLIC = public_names()
FUNCTIONS = [name for name, thing in PUBLIC.items() if inspect.isfunction(thing)]
CLASSES = [name for name, thing in PUBLIC.items() if inspect.isclass(thing)]


def sections(thing):
    _, *parts = re.split(r"^(\w[\w ]*)\n-{3,}\n", inspect.cleandoc(thing.__doc__), flags=re.M)
    return dict(zip(parts[::2], parts[1::2], strict=True))


def entries(section):
    """The type of each name. An entry is a line `name : type` and an indented description."""
    found = re.findall(r"^(\S.*)\n?((?: +.*\n?)*)", section, flags=re.M)
    assert all(" : " in head and description.strip() for head, description in found), section
    return dict(head.lstrip("*").split(" : ", 1) for head, _ in found)


def check_parameters(thing):
    documented = entries(sections(thing).get("Parameters", ""))
    parameters = inspect.signature(thing).parameters
    assert list(documented) == list(parameters)
    for name, parameter in parameters.items():
        default, said = parameter.default, documented[name]
        if default is parameter.empty:
            assert parameter.kind is parameter.VAR_KEYWORD or not re.search(
                "default|optional", said
            )
        elif isinstance(default, str):
            assert said.endswith(f'default "{default}"'), name
        elif isinstance(default, bool):
            assert said.endswith(f"default {default}"), name
        elif isinstance(default, int | float) and default == default:  # NaN means "not given"
            assert float(said.rpartition("default ")[2]) == default, name
        else:
            assert re.search("default|optional", said), name


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function(name):
    check_parameters(PUBLIC[name])
    found = sections(PUBLIC[name])
    assert re.match(r"\S.*\n +\S", found["Returns"])
    assert ">>>" in found["Examples"]


@pytest.mark.parametrize("name", CLASSES)
def test_a_class(name):
    """A class that users make has Parameters; one that they are given has Attributes."""
    cls = PUBLIC[name]
    found = sections(cls)
    if "Parameters" in found:
        check_parameters(cls)
    elif not issubclass(cls, Warning):
        fields = {*getattr(cls, "__dataclass_fields__", ()), *getattr(cls, "_fields", ())}
        documented = entries(found["Attributes"])
        assert [name for name in documented if name not in fields and not hasattr(cls, name)] == []


@pytest.mark.parametrize("name", CLASSES)
def test_no_field_of_a_class_is_left_out(name):
    cls = PUBLIC[name]
    found = sections(cls)
    documented = entries(found.get("Parameters", "")) | entries(found.get("Attributes", ""))
    fields = [f.name for f in dataclasses.fields(cls)] if dataclasses.is_dataclass(cls) else []
    fields += getattr(cls, "_fields", ())
    assert [name for name in fields if name[0] != "_" and name not in documented] == []


@pytest.mark.parametrize("program", ["condi", "conb2", "pkdt", "pkdt2"])
def test_each_number_of_a_program_has_its_1982_identifier(program):
    text = sections(PUBLIC[program])["Parameters"]
    for name, description in re.findall(r"^(\w+) : .*\n((?: +.*\n)+)", text, flags=re.M):
        if name in IDENTIFIERS:
            assert f"({IDENTIFIERS[name]})" in description, name
