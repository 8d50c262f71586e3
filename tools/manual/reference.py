"""Fill docs/reference.md with the docstrings of all public names.

A comment such as <!-- reference: programs decks --> on that page stands for the public names that
`surfcond/__init__.pyi` imports from those modules or folders. If a public name belongs to no such
comment, the build fails.
"""

import ast
import inspect
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType

from sphinx.application import Sphinx
from sphinx.pycode import ModuleAnalyzer
from sphinx.util.logging import getLogger

import surfcond

PAGE = "docs/reference"
_COMMENT = re.compile(r"^<!-- reference: (.*) -->$", re.MULTILINE)


def public_names() -> dict[str, list[str]]:
    """The top-level names, by the module or folder that they come from."""
    stub = Path(surfcond.__file__).with_suffix(".pyi").read_text(encoding="utf-8")
    names: dict[str, list[str]] = {}
    for statement in ast.parse(stub).body:
        if isinstance(statement, ast.ImportFrom):
            for imported in statement.names:
                origin = (statement.module or imported.name).partition(".")[0]
                names.setdefault(origin, []).append(imported.name)
    return names


def entries(module: ModuleType, names: list[str]) -> Iterator[str]:
    """An entry in reStructuredText for each name: functions, classes, tables, then modules."""
    yield f".. currentmodule:: {module.__name__}"
    things = {name: getattr(module, name) for name in names}
    for name, thing in sorted(things.items(), key=lambda item: _rank(item[1])):
        if inspect.ismodule(thing):
            yield f".. automodule:: {thing.__name__}"
            yield from entries(thing, _own_names(thing))
        elif inspect.isclass(thing):
            # The members of a named tuple or an exception have only Python's own docstrings.
            is_plain = issubclass(thing, tuple | Exception)
            options = [] if is_plain else [":members:", ":inherited-members:"]
            yield "\n   ".join([f".. autoclass:: {name}", *options])
        elif callable(thing):
            yield f".. autofunction:: {name}"
        else:
            yield _table_entry(name, thing)


def _rank(thing: object) -> tuple[bool, bool, bool]:
    return inspect.ismodule(thing), not callable(thing), inspect.isclass(thing)


def _own_names(module: ModuleType) -> list[str]:
    """The module's `__all__`, or else what it defines and the top level does not offer too."""
    return getattr(module, "__all__", None) or [
        name
        for name, thing in vars(module).items()
        if getattr(thing, "__module__", None) == module.__name__
        and not name.startswith("_")
        and name not in surfcond.__all__
    ]


def _table_entry(name: str, table: dict[str, object]) -> str:
    """A constant has no docstring. It has the `#:` comment above its definition, and its keys."""
    comment: list[str] = []
    for module_name, module in list(sys.modules.items()):
        if module_name.startswith("surfcond.") and vars(module).get(name) is table:
            comment += ModuleAnalyzer.for_module(module_name).find_attr_docs().get(("", name), [])
    keys = ", ".join(f"``{key!r}``" for key in table)
    return "\n   ".join([f".. py:data:: {name}", "", *comment, f"Its keys are {keys}."])


def fill_page(app: Sphinx, page: str, source: list[str]) -> None:
    if page != PAGE:
        return
    unplaced = public_names()

    def section(comment: re.Match[str]) -> str:
        names = [name for origin in comment[1].split() for name in unplaced.pop(origin)]
        return "\n\n".join(["```{eval-rst}", *entries(surfcond, names), "```"])

    source[0] = _COMMENT.sub(section, source[0])
    for origin in unplaced:
        getLogger(__name__).warning(f"no section has <!-- reference: {origin} -->", location=page)


def setup(app: Sphinx) -> None:
    app.connect("source-read", fill_page)
