import io
import json
import subprocess
import sys

import pytest

import surfcond
from support import DECKS, csv_rows, program_of
from surfcond.examples import EXAMPLES


@pytest.mark.parametrize("deck", DECKS, ids=lambda deck: deck.stem)
def test_run_prints_the_machines_bytes(deck, command):
    outcome = command("run", program_of(deck), deck)
    assert outcome.out.encode() == deck.with_suffix(".out").read_bytes()
    assert outcome.status == 0


def test_without_a_deck_run_takes_the_example_under_either_name(command):
    assert "HEAT=2745.4BT/M2K   F=15548.3M2   TP=16618.7   TPL=10.6M" in command("run", "COND1").out
    assert "F=15868.7KBM   GB=15824.3KГ/C   DKUD=11.028" in command("run", "cond2").out


def test_standard_input_and_an_ascii_terminal():
    outcome = subprocess.run(
        [sys.executable, "-m", "surfcond", "run", "conb2", "-"],
        input=surfcond.example("conb2").encode(),
        capture_output=True,
        env={"PYTHONIOENCODING": "ascii"},
        check=True,
    )
    assert "4.399KПA".encode() in outcome.stdout


def test_csv_and_json_hold_every_regime(command, saved):
    rows = csv_rows(command("run", "pkdt2", "--format", "csv", saved("pkdt2")).out)
    document = json.loads(command("run", "pkdt2", "--format", "json").out)
    assert len(rows) == len(document["rows"]) == 280
    assert float(rows[0]["first.pressure"]) == document["values"][0][2]
    assert document["words"][0][0] == "4156007160515125"
    assert (rows[69]["second.pressure"], document["rows"][69]["second.pressure"]) == ("", None)


def test_compare_shows_a_tie_that_prints_differently(command, saved):
    deck = saved("pkdt", "125.0", "131.3", " 25.0 50.0", "25.7550.25")
    report = command("run", "pkdt", deck, "--compare").out
    assert "BESM-6:  25.7 " in report
    assert "double:  25.8 " in report
    departures = json.loads(command("run", "conb2", "--compare", "--format", "json").out)
    assert all(0 < item["relative_difference"] < 2e-7 for item in departures["departures"])


SEASON = (
    "surfcond: warning: the water inlet changed so much that a cycle's trend is known only as a "
    "range; compare the cleanliness at times with the same inlet temperature\n"
)


@pytest.mark.parametrize(("file", "uses", "_"), EXAMPLES)
def test_every_example_runs_without_a_warning_of_bad_input(file, uses, _, command):
    name = file.partition(".")[0]
    assert name in command("example").out
    assert command("example", name, "-o", file).status == 0
    for use in uses.split(", "):
        files = [file]
        if use == "monitor":
            stem = name.removesuffix("-log")
            files = [stem, f"{stem}-log", "-o", "rows.csv"]
            command("example", stem, "-o", stem)
            command("example", f"{stem}-log", "-o", f"{stem}-log")
        outcome = command(*use.split(), *files)
        # The water of two logs warms with the season, so their trend is a range.
        is_seasonal = use == "monitor" and not name.startswith("kislitsina")
        assert (outcome.status, outcome.err) == (0, SEASON if is_seasonal else "")
        assert len(outcome.out) > 100


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["run", "condy"], "did you mean condi?"),
        (["run", "condi", "nowhere"], "cannot read nowhere"),
        (["run", "condi", "."], "cannot read ."),
        (["run", "condi", "--format", "xml"], "invalid choice"),
        (["run", "condi", "-o", "no/such/folder"], "cannot write"),
        (["example", "../cli"], "there is no example"),
        (["vectors", "pkdt", "--count", "0"], "count = 0"),
        ([], "required"),
    ],
)
def test_bad_usage(arguments, message, refused):
    assert message in refused(*arguments)


def test_an_endless_input_is_cut_short(refused, monkeypatch):
    class Endless(io.RawIOBase):
        def readable(self):
            return True

        def readinto(self, buffer):
            return len(buffer)

    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(Endless())))
    assert "larger than the limit" in refused("run", "condi", "-")


def test_a_failure_leaves_the_output_file_alone(refused, tmp_path, monkeypatch):
    (tmp_path / "kept").write_text("before")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"nonsense")))
    refused("run", "condi", "-", "-o", "kept")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("kept", "before")]


def test_an_input_is_never_overwritten(refused, saved):
    deck = saved("condi")
    assert "would overwrite" in refused("run", "condi", deck, "-o", deck)
    assert deck.read_text() == surfcond.example("condi")


def test_the_three_jobs_need_nothing_of_the_plant(tmp_path):
    script = """
import sys
sys.modules["surfcond.plant"] = None
from surfcond.cli import main
for line in ("run condi", "verify --summary", "vectors rate -o v.csv", "check rate v.csv"):
    assert main(line.split()) == 0, line
"""
    outcome = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True)
    assert outcome.returncode == 0, outcome.stderr


def test_parsing_loads_no_numpy():
    script = "import sys, surfcond.cli; surfcond.cli.build_parser(); print(*sys.modules)"
    assert "numpy" not in subprocess.check_output([sys.executable, "-c", script], text=True).split()
