"""The settings of `make docs`, tried on a manual of three pages."""

import subprocess
import sys

import pytest

from support import ROOT

pytest.importorskip("myst_parser")

README = """# Front

## Manual

| Job | Page |
|---|---|
| Read | [Listed](docs/listed.md#a-heading) |
"""


def build(folder, links):
    (folder / "docs").mkdir()
    (folder / "README.md").write_text(README)
    (folder / "docs" / "listed.md").write_text(f"# Listed\n\n## A heading\n\n{links}\n")
    (folder / "docs" / "unlisted.md").write_text("# Unlisted\n")
    (folder / "program.f").write_text("C     <b>text</b>\n      X=1\n      END\n")
    options = ["--quiet", "--fail-on-warning", "--conf-dir", ROOT / "tools" / "manual"]
    command = [sys.executable, "-m", "sphinx", *options, folder, folder / "build"]
    return subprocess.run(command, capture_output=True, text=True)


def test_the_site_has_a_menu_and_numbered_source_files(tmp_path):
    outcome = build(tmp_path, "[lines](../program.f#L2-L3)")
    assert outcome.returncode == 0, outcome.stderr
    front, listed, program = (
        (tmp_path / "build" / f"{name}.html").read_text(encoding="utf-8")
        for name in ("index", "docs/listed", "program.f")
    )
    assert front.index(">Read<") < front.index(">Other pages<") < front.index(">Unlisted<")
    assert 'href="../program.f.html#L-2"' in listed
    assert 'id="L-2"' in program
    assert "&lt;b&gt;text" in program


def test_every_kind_of_broken_link_fails_the_build(tmp_path):
    links = "[a](no-page.md) [b](unlisted.md#no-heading) [c](#not-here) [d](../no-file.f90)"
    outcome = build(tmp_path, f"{links} [e](../program.f#L2-L4) ![f](no-picture.png)")
    assert outcome.returncode == 1
    for name in ("no-page", "no-heading", "not-here", "no-file.f90", "L2-L4", "no-picture.png"):
        assert name in outcome.stderr
