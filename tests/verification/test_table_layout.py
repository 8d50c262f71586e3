import re

import pytest

from support import csv_rows
from surfcond.verification import guidelines_tables


def pairs_of(text):
    """Each printed row's label and cells, with the computed figures under them."""
    rows = re.findall(r"^(.*)printed +(.*)\n +computed +(.*)$", text, re.MULTILINE)
    return [(" ".join(label.split()), top.split(), low.split()) for label, top, low in rows]


# Rows, columns, illegible cells and misprinted ones, counted in the scan and in docs/fidelity.md.
@pytest.mark.parametrize(
    ("table", "rows", "columns", "illegible", "misprinted"),
    [
        (2, 10, 10, 3, 0),
        (3, 21, 7, 27, 1),
        (4, 32, 7, 1, 3),
        (5, 11, 9, 1, 2),
        (6, 19, 7, 1, 3),
        (7, 38, 7, 0, 8),
        (8, 21, 7, 4, 4),
    ],
)
def test_a_table_has_its_printed_shape(command, table, rows, columns, illegible, misprinted):
    outcome = command("verify", "--table", str(table))
    assert (outcome.status, outcome.err) == (0, "")
    pairs = pairs_of(outcome.out)
    assert len(pairs) == rows
    assert {len(printed) for label, printed, _ in pairs if label != "b"} == {columns}
    cells = [
        cell
        for _, printed, computed in pairs
        for cell in zip([text for text in printed if text != "-"], computed, strict=True)
    ]
    assert sum(text == "?" for text, _ in cells) == illegible
    assert sum(text.endswith("*") for text, _ in cells) == misprinted
    for text, computed in cells:
        if text[-1].isdigit():
            assert float(computed) == pytest.approx(float(text), rel=0.02), text
    listed = csv_rows(command("verify", "--table", str(table), "--format", "csv").out)
    assert len(listed) == len(cells) - illegible


def test_a_misprint_stands_in_its_row_and_column(command):
    text = command("verify", "--table", "4").out
    pairs = pairs_of(text)
    at_35 = [label for label, *_ in pairs].index("35 δt, K")
    label, printed, computed = pairs[at_35 + 2]
    assert (label, printed[-1], round(float(computed[-1]), 1)) == ("p_k, kPa", "12.6*", 12.0)
    assert re.search(r"Steam D, kg/s +25 +50 +75 +100 +125 +150 +175\n", text)
    assert "p_k = 12.6 at t = 35 °C and D = 175 kg/s:\n    should read 12.0" in text


def test_the_notes_are_wrapped_and_allow_for_errors_of_the_scan(command):
    notes = command("verify", "--table", "7").out.partition("\n*  ")[2]
    assert "may be the scan's rather than the printer's" in notes
    assert "t_k = 16.3 at t = 0 °C and D = 150 kg/s:\n    the scan has 6.31" in notes
    assert "saturation_temperature" not in notes
    assert max(map(len, notes.splitlines())) <= 80


def test_a_cell_that_fails_is_marked_and_fails_the_run(command, monkeypatch):
    monkeypatch.delitem(guidelines_tables.ERRATA, "table 4, pressure, 35 °C, 175 kg/s")
    outcome = command("verify", "--table", "4")
    assert outcome.status == 1
    assert "12.6!" in outcome.out


def test_only_tables_2_to_8_can_be_asked_for(refused):
    assert "invalid choice" in refused("verify", "--table", "1")
    assert "not allowed with" in refused("verify", "--table", "2", "--source", "szocs")
