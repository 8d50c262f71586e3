import json
from typing import NamedTuple

import pytest
from hypothesis import settings

import surfcond
from surfcond._native.extensions import MODULES, fastest_module, usable_builds
from surfcond.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def command(capsysbinary, tmp_path, monkeypatch):
    """Run the command line in an empty directory."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return Outcome(status, *(stream.decode() for stream in capsysbinary.readouterr()))

    return run


@pytest.fixture
def refused(command):
    """Run a command that must fail as bad input, and return its one message."""

    def run(*arguments):
        outcome = command(*arguments)
        assert outcome.status == 2
        assert outcome.err.startswith("surfcond: error: ")
        assert outcome.err.count("\n") == 1
        return outcome.err

    return run


@pytest.fixture
def saved(tmp_path):
    """Save an example, with each old text replaced by the new one that follows it."""

    def save(name, *edits):
        text = surfcond.example(name)
        for old, new in zip(edits[::2], edits[1::2], strict=True):
            assert old in text
            text = text.replace(old, new, 1)
        path = tmp_path / name
        path.write_text(text, encoding="utf-8")
        return path

    return save


@pytest.fixture
def form(command, saved):
    def run(name, *edits, use="design"):
        outcome = command(use, saved(name, *edits), "--format", "json")
        return [variant["values"] for variant in json.loads(outcome.out)["variants"]]

    return run


@pytest.fixture(params=usable_builds())
def each_build(request, monkeypatch):
    """Run the test once for each build of the batched kernels that this processor can run."""
    monkeypatch.setenv("SURFCOND_VECTOR", request.param)
    monkeypatch.setitem(MODULES, "batched", fastest_module())
