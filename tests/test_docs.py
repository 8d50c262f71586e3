"""The examples in the docstrings and in the manual run, and the manual is complete."""

import doctest
import importlib
import os
import pkgutil
import re
import subprocess
import sys

import pytest

import surfcond
from support import EXAMPLES, ROOT
from surfcond.plant.case.keys import TABLES

MODULES = [module.name for module in pkgutil.walk_packages(surfcond.__path__, "surfcond.")]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# An ignore comment is itself an error unless mypy finds the mistake.
CARD = ", ".join(f"{name}={value}" for name, value in EXAMPLES["pkdt"].items())
TYPED = f"""
import surfcond
p: float = surfcond.pkdt({CARD}).pressure
surfcond.pkdt({CARD}).pressure.round(1)
surfcond.pkdt({CARD}, errors="nan").table()["pressure"].max()
q: float = surfcond.pkdt({CARD}, only="pressure")
surfcond.pkdt({CARD}, only="pressure").round(1)
r: float = surfcond.saturation_pressure(30)
surfcond.pkdt({CARD}).presure  # type: ignore[attr-defined]
surfcond.pkdt({CARD}, wokers=2)  # type: ignore[call-overload]
surfcond.saturation_pressure(30, errors="skip")  # type: ignore[arg-type]
"""


def examples_in(page):
    sessions = re.findall(r"```pycon\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    return doctest.DocTestParser().get_doctest("\n".join(sessions), {}, page.name, None, 0)


def test_docstring_examples():
    results = [doctest.testmod(importlib.import_module(name)) for name in MODULES]
    assert sum(result.attempted for result in results) > 50
    assert not any(result.failed for result in results)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page(page):
    assert doctest.DocTestRunner().run(examples_in(page)).failed == 0
    for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / link).exists(), link


def test_mypy_accepts_the_manual_and_finds_mistakes(tmp_path):
    pytest.importorskip("mypy")
    for page in PAGES:
        sources = (example.source for example in examples_in(page).examples)
        (tmp_path / f"{page.stem.replace('-', '_')}_page.py").write_text("".join(sources), "utf-8")
    (tmp_path / "typed.py").write_text(TYPED, "utf-8")
    options = ["--config-file=", "--warn-unused-ignores", "--follow-imports=silent"]
    options += ["--ignore-missing-imports", f"--cache-dir={ROOT / '.mypy_cache' / 'manual'}"]
    outcome = subprocess.run(
        [sys.executable, "-m", "mypy", *options, "."],
        cwd=tmp_path,
        env=os.environ | {"MYPYPATH": str(ROOT / "python")},
        capture_output=True,
        text=True,
    )
    assert outcome.returncode == 0, outcome.stdout + outcome.stderr


def test_every_public_name_exists():
    """`make docs` fails if one has no place in the reference."""
    for name in surfcond.__all__:
        assert getattr(surfcond, name) is not None


def test_every_case_key_is_in_the_manual():
    manual = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    keys = {key for table in TABLES.values() for key in table}
    assert [key for key in keys if not re.search(rf"`{key}\b", manual)] == []
