"""Programs and files from each release keep working. Its folder was written by that release."""

import csv
import dataclasses
import importlib
import json
import pickle
import shutil
from pathlib import Path

import pytest

import surfcond
from compatibility import public_surface
from support import DUTY, PROGRAMS

RELEASES = sorted(Path(__file__).parent.glob("release-*"))
# The first release's samples have no pickled case, form or report of `monitor`.
WITH_PICKLED_CASES = [release for release in RELEASES if (release / "shown.json").exists()]


def stored(release, name):
    return json.loads((release / name).read_text(encoding="utf-8"))


def in_every_release(name, releases=RELEASES):
    return [
        pytest.param(release, key, value, id=f"{release.name} {key}")
        for release in releases
        for key, value in stored(release, name).items()
    ]


def pickled(release):
    return pickle.loads((release / "results.pickle").read_bytes())


@pytest.fixture(params=RELEASES, ids=lambda release: release.name)
def release(request):
    return request.param


@pytest.mark.parametrize(("release", "name", "released"), in_every_release("names.json"))
def test_a_public_name_takes_the_same_calls(release, name, released):
    module, _, member = name.rpartition(".")
    today = public_surface.describe(
        getattr(getattr(surfcond, module) if module else surfcond, member)
    )
    assert set(released.get("members", ())) <= set(today.get("members", ())), name
    old, new = released.get("parameters", []), today.get("parameters", [])
    by_name = {parameter: (kind, default) for parameter, kind, default in new}
    for place, (parameter, kind, default) in enumerate(old):
        new_kind, new_default = by_name.pop(parameter)
        assert new_kind == kind, (name, parameter)
        assert default is None or new_default is not None, (name, parameter)
        assert kind != "POSITIONAL_OR_KEYWORD" or new[place][0] == parameter, (name, parameter)
    assert all(default is not None for _, default in by_name.values()), name


def test_every_flag_and_choice_remains(release):
    today = public_surface.flags()
    for command, flags in stored(release, "flags.json").items():
        for flag, choices in flags.items():
            assert set(choices) <= set(today[command][flag]), (command, flag)


@pytest.mark.parametrize(("release", "line", "released"), in_every_release("outputs.json"))
def test_stored_cases_give_the_same_columns_and_lines(release, line, released, command, tmp_path):
    shutil.copytree(release, tmp_path, dirs_exist_ok=True)
    outcome = command(*line.split())
    assert outcome.status == 0, outcome.err
    header, *rows = csv.reader(outcome.out.splitlines())
    assert header[: len(released["columns"])] == released["columns"]
    assert set(released.get("lines", ())) <= {row[0] for row in rows}


def test_stored_vectors_still_pass(release):
    files = list(release.glob("*-vectors.csv"))
    assert len(files) >= len(PROGRAMS)
    for file in files:
        report = surfcond.check_file(file.name.partition("-")[0], file, rtol=1e-11)
        assert report.passed, report


def test_pickled_results_open_whole(release):
    for name, result in pickled(release).items():
        assert type(result).__name__ == name.split()[0]
        assert repr(result)
        assert repr(pickle.loads(pickle.dumps(result))) == repr(result)
        if dataclasses.is_dataclass(result):
            assert dataclasses.asdict(result)


def test_a_pickled_condenser_can_be_rated(release):
    condenser = pickled(release)["Condenser"]
    # Table 4 of the guidelines has 4.4 kPa.
    assert surfcond.rate(condenser, **DUTY).pressure == pytest.approx(4.4, abs=0.02)
    assert condenser == dataclasses.replace(condenser)


@pytest.mark.parametrize("release", WITH_PICKLED_CASES, ids=lambda release: release.name)
def test_a_pickled_case_gives_what_its_file_gives(release):
    results, log = pickled(release), release / "halves-log.csv"
    form = surfcond.design(results["Case variants"])
    assert str(form) == str(surfcond.design(release / "variants.toml"))
    monitored = surfcond.monitor(results["Case halves"], log)
    assert str(monitored) == str(surfcond.monitor(release / "halves.toml", log))


@pytest.mark.parametrize(
    ("release", "name", "shown"), in_every_release("shown.json", WITH_PICKLED_CASES)
)
def test_a_pickled_result_shows_and_saves_what_it_did(release, name, shown, tmp_path):
    result = pickled(release)[name]
    if "passed" in shown:
        assert result.passed == shown["passed"]
        assert ("PASSED" if shown["passed"] else "FAILED") in str(result)
        return
    assert set(shown["summary"]) <= set(result.summary)
    for extension in ("csv", "json", "xlsx"):
        result.save(tmp_path / f"saved.{extension}")
    lines = (tmp_path / "saved.csv").read_text(encoding="utf-8").splitlines()
    assert result.rows.num_rows == len(lines) - 1
    for line, released in zip(lines, shown["csv"], strict=False):
        assert line.startswith(released)
    if hasattr(result, "plot"):
        result.plot(tmp_path / "plot.svg")
        assert "<svg" in (tmp_path / "plot.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "path",
    [
        "alloys.find_alloy",
        "errors.InputError",
        "magnitudes.USUAL",
        "magnitudes.likely_slips",
        "verification.tally",
        "cli.main",
    ],
)
def test_a_documented_module_path_remains(path):
    module, name = path.split(".")
    assert hasattr(importlib.import_module(f"surfcond.{module}"), name)
