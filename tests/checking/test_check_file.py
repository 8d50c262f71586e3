from pathlib import Path

import pytest

import surfcond
from support import PROGRAMS, csv_rows


@pytest.fixture
def rows(command):
    return csv_rows(command("vectors", "pkdt", "--count", 60, "--seed", 5).out)


@pytest.fixture
def check(command):
    def run(rows, *options, columns=None, change=str):
        columns = columns or list(rows[0])
        lines = [columns, *([row[name] for name in columns] for row in rows)]
        text = change("".join(",".join(line) + "\n" for line in lines))
        Path("mine.csv").write_bytes(text if isinstance(text, bytes) else text.encode())
        return command("check", "pkdt", "mine.csv", *options)

    return run


@pytest.mark.parametrize("program", [*PROGRAMS, "rate", "size"])
def test_the_vectors_pass_their_own_check(program, command):
    command("vectors", program, "-o", "vectors.csv")
    outcome = command("check", program, "vectors.csv", "--rtol", 0)
    assert (outcome.status, outcome.out.splitlines()[0][-22:]) == (0, "400 of 400 cases agree")


def test_a_spreadsheets_file_in_any_order(rows, check):
    def continental(text):
        return ("My results\n\n" + text.upper().replace(",", ";").replace(".", ",")).encode(
            "utf-16"
        )

    assert check(rows[::-1], columns=["pressure", "case"], change=continental).status == 0


@pytest.mark.parametrize(
    ("damage", "problem"),
    [
        (lambda rows: rows[:-1], "1 row(s) are missing"),
        (lambda rows: [*rows, rows[3]], "repeat a case"),
        (lambda rows: [rows[0] | {"pressure": ""}, *rows[1:]], "NaN"),
        (lambda rows: [rows[0] | {"pressure": "#DIV/0!"}, *rows[1:]], "NaN"),
        (lambda rows: [rows[0] | {"pressure": "4.5"}, *rows[1:]], "pressure is 4.5, expected 4.4"),
        (lambda rows: [rows[0] | {"area": "1"}, *rows[1:]], "altered inputs"),
        (lambda rows: [{"case": row["case"], "p": "1"} for row in rows], "no comparable field"),
    ],
)
def test_what_fails(rows, check, damage, problem):
    outcome = check(damage(rows))
    assert outcome.status == 1
    assert problem in outcome.out


def test_rows_without_case_names(rows, check):
    unnamed, origin = list(rows[0])[1:], ("--count", 60, "--seed", 5)
    assert "--count and --seed" in check(rows, columns=unnamed).out
    assert check(rows[::-1], *origin, columns=unnamed).status == 0
    assert check(rows, *origin, columns=["pressure"]).status == 0
    assert check(rows[:5], "--own-cases", columns=unnamed).status == 0
    assert check([], *origin, columns=unnamed).status == 1


def test_tolerance_options(rows, check):
    rounded = [row | {"pressure": f"{float(row['pressure']):.4g}"} for row in rows]
    assert check(rounded).status == 1
    assert "Likely cause: rounded output" in check(rounded).out
    assert check(rounded, "--tolerance", "pressure=1e-3").status == 0
    assert check(rounded, "--tolerance", "pressure=fine").status == 2


def test_a_file_for_something_else(command, refused, saved):
    command("vectors", "condi", "-o", "condi.csv")
    assert "cases for condi, not pkdt" in refused("check", "pkdt", "condi.csv")
    assert "names a column" in refused("check", "pkdt", saved("pkdt"))


@pytest.mark.parametrize("typed", ["presure", "my_pressure", "PKPAK"])
def test_a_misspelt_result_is_not_passed_over_in_silence(typed, rows, check):
    wrong = [row | {f'"{typed}"': "9", "remark": "fine"} for row in rows]
    outcome = check(wrong, columns=["case", "water_outlet", f'"{typed}"', "remark"])
    warning = f"{typed!r} was NOT checked, since no result has that name; did you mean pressure?"
    assert outcome.out.splitlines()[1] == f"Warning: {warning}"
    assert outcome.err == f"surfcond: warning: {warning}\n"


def test_every_column_that_is_not_compared_is_listed(rows, check):
    outcome = check([row | {"p_k": "9"} for row in rows], columns=["case", "pressure", "p_k"])
    assert outcome.out.endswith("Note: not compared: p_k\n")


def test_the_headline_never_contradicts_the_verdict(rows, check):
    assert check([*rows, rows[3]]).out.startswith("PKDT: FAILED, for the problem below\n")


@pytest.mark.parametrize("count", [36, 100])
@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("program", ["conb2", "pkdt2", "rate"])
def test_either_version_by_name_by_inputs_and_by_order(program, version, count, tmp_path):
    cases = surfcond.vectors(program, count, version=version)
    name, values = list(cases.results.items())[-1]

    def report_on(columns):
        lines = [columns, *zip(*columns.values(), strict=True)]
        (tmp_path / "old.csv").write_text("".join(",".join(map(str, x)) + "\n" for x in lines))
        return surfcond.check_file(program, tmp_path / "old.csv", count=count)

    for key in ({"case": cases.names}, cases.inputs, {}):
        assert report_on({**key, name: values})
    (cause,) = report_on({name: values * 1000}).causes
    assert "factor of 1000" in cause
