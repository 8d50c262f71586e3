"""Tables as a spreadsheet saves them: rounded, under other headings, or in a workbook."""

import re

import numpy as np
import pytest

import surfcond
from checking.independent import Programs
from support import PROGRAMS


@pytest.fixture
def check(command, tmp_path):
    def run(program, columns, *options):
        rows = zip(*columns.values(), strict=True)
        lines = (";".join(map(str, line)) + "\n" for line in (columns, *rows))
        (tmp_path / "mine.csv").write_text("".join(lines), encoding="utf-8")
        return command("check", program, "mine.csv", *options)

    return run


def ours(program="pkdt"):
    cases = surfcond.vectors(program)
    return {"case": cases.names, **cases.table()}


def independent(*faults):
    cases = surfcond.vectors("pkdt")
    rows = [Programs(*faults).pkdt(**cases.case(row)) for row in range(400)]
    return {"case": cases.names} | {name: [row[name] for row in rows] for name in rows[0]}


def rounded(columns, form=".2f"):
    return columns | {n: [f"{x:{form}}" for x in columns[n]] for n in columns if n != "case"}


@pytest.mark.parametrize("form", [".2f", ".4g"])
@pytest.mark.parametrize("program", [*PROGRAMS, "rate"])
def test_a_rounded_table_is_given_the_options_that_pass(program, form, check):
    table = rounded(ours(program), form)
    outcome = check(program, table)
    assert outcome.status == 1
    assert "rounded output" in outcome.out
    option, value = re.search(r"passes with (\S+) (\S+) \(", outcome.out).groups()
    assert option == ("--atol" if form == ".2f" else "--rtol")
    assert float(value) < (0.006 if form == ".2f" else 0.0006)
    assert check(program, table, option, value).status == 0


@pytest.mark.parametrize(
    "fault", ["pass factor", "no fallback", "no boundary", "kgf", "true saturation", "warm slope"]
)
def test_rounding_hides_neither_the_simplest_failure_nor_its_cause(fault, check, tmp_path):
    def report_on(table):
        check("pkdt", table)
        return surfcond.check_file("pkdt", tmp_path / "mine.csv")

    exact, short = report_on(independent(fault)), report_on(rounded(independent(fault)))
    assert [re.sub(r"\d", "", x) for x in short.causes] == [
        re.sub(r"\d", "", x) for x in exact.causes
    ]
    if "such cases" in exact.regimes[0]:
        assert short.regimes[0].split()[:2] == exact.regimes[0].split()[:2]
    assert short.simplest_failure.differences
    assert all(abs(x - y) > 0.005 for x, y in short.simplest_failure.differences.values())
    assert "passes with" not in str(short)


def test_one_wrong_figure_in_a_rounded_table(check):
    table = rounded(independent())
    table["pressure"][200] = float(table["pressure"][200]) + 0.0234
    outcome = check("pkdt", table)
    assert "Simplest failing case, pkdt-v2-s0-201of400" in outcome.out
    assert "passes with" not in outcome.out
    assert check("pkdt", table, "--atol", 0.0053).status == 1


@pytest.mark.parametrize("has_names", [True, False])
def test_rounded_inputs_are_named_by_their_columns(has_names, check):
    table = ours() | rounded({name: ours()[name] for name in ("inner_diameter", "material_factor")})
    table = {name: table[name] for name in table if has_names or name != "case"}
    outcome = check("pkdt", table)
    assert outcome.status == 1
    assert re.findall("Problem: .*", outcome.out) == [
        "Problem: the inputs in column(s) inner_diameter, material_factor are rounded"
    ]


def test_results_from_rounded_inputs(check):
    table = ours()
    table["inner_diameter"] = table["inner_diameter"].round(1)
    inputs = {name: table[name] for name in surfcond.vectors("pkdt").inputs}
    rows = ({name: inputs[name][row] for name in inputs} for row in range(400))
    pressures = [Programs().pkdt(**row)["pressure"] for row in rows]
    outcome = check("pkdt", {"case": table["case"], **inputs, "pressure": pressures})
    assert "Likely cause: the results were computed from the rounded inputs" in outcome.out


def test_no_tolerance_lets_an_altered_input_pass(check):
    table = ours()
    table["area"][7] += 1
    outcome = check("pkdt", table, "--atol", 9)
    assert "1 row(s) have altered inputs: area (15511 for 15510 in data row 8)" in outcome.out
    assert "missing" not in outcome.out


def test_a_workbook(command, tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    pytest.importorskip("python_calamine")
    book, table = openpyxl.Workbook(), independent()
    for row in [["My results"], list(table), *zip(*table.values(), strict=True)]:
        book.active.append(row)
    book.save(tmp_path / "mine.xlsx")
    assert command("check", "pkdt", "mine.xlsx").out.startswith(
        "PKDT: PASSED, 400 of 400 cases agree\n\n"
    )
    book.active["B9"] = 4.5
    book.save(tmp_path / "mine.xlsx")
    assert "pressure is 4.5" in command("check", "pkdt", "mine.xlsx").out
    book.copy_worksheet(book.active)
    book.save(tmp_path / "mine.xlsx")
    assert "keep only one of them" in command("check", "pkdt", "mine.xlsx").err


@pytest.mark.parametrize("form", [".17g", ".15g", ".10g"])
def test_our_own_results_beside_a_new_column(form, check):
    outcome = check("pkdt", rounded(ours(), form) | {"P": np.ones(400)})
    verdict, warning, *_ = outcome.out.splitlines()
    assert verdict.startswith("PKDT: PASSED")
    assert re.fullmatch("Warning: .*our own results.*, and P was not compared", warning)


def test_our_own_results_are_told_from_independent_ones(check):
    assert "only our own results" in check("pkdt", ours()).out
    assert "Warning" not in check("pkdt", ours() | independent() | {"remark": ["fine"] * 400}).out


@pytest.mark.parametrize(
    ("heading", "field"),
    [
        ("pressure, kPa", "pressure"),
        ("Pressure [кПа]", "pressure"),
        ("TK", "saturation_temperature"),
        ("TK (°C)", "saturation_temperature"),
        ("terminalDifference_K", "terminal_difference"),
    ],
)
def test_another_heading_is_compared_even_beside_our_own(heading, field, check):
    mine = np.array(independent()[field])
    outcome = check("pkdt", ours() | {heading: mine})
    assert (outcome.status, "not compared" in outcome.out) == (0, False)
    mine[9] *= 1.001
    assert check("pkdt", ours() | {heading: mine}).status == 1


def test_another_unit_is_not_compared(check):
    table = independent()
    table["pressure, bar"] = np.array(table.pop("pressure")) / 100
    assert check("pkdt", table).out.splitlines()[1] == (
        "Warning: 'pressure, bar' was NOT checked, since only our unit may follow the name; "
        "did you mean pressure in kPa?"
    )


def test_our_unit_in_the_cells(check):
    table = independent()
    assert check("pkdt", table | {"pressure": [f"{x} kPa" for x in table["pressure"]]}).status == 0
    assert check("pkdt", table | {"pressure": [f"{x} bar" for x in table["pressure"]]}).status == 1


@pytest.mark.parametrize("rows", [slice(1, None), slice(None, None, -1)])
def test_rows_that_cannot_be_paired_are_not_compared(rows, check):
    outcome = check("pkdt", {"pressure": independent()["pressure"][rows]})
    assert outcome.status == 1
    assert "nothing was compared" in outcome.out
    assert "deviation" not in outcome.out


def test_a_row_of_pkdt2_may_end_at_its_marker(command, tmp_path):
    text = re.sub(r"(?m),+$", ",T1B2>45", command("vectors", "pkdt2").out.replace("\r", ""))
    assert "T1B2>45" in text
    (tmp_path / "mine.csv").write_text(text)
    assert command("check", "pkdt2", "mine.csv").status == 0


@pytest.mark.parametrize(
    ("change", "factor", "cause"),
    [
        ({}, 1.02, "pressure is off by a constant factor of 1.02"),
        ({}, 10, "pressure is off by a constant factor of 10: mbar for kPa"),
        (
            {"enthalpy_drop": 2400},
            1,
            "do not depend on DI (enthalpy_drop): they are those for 2400",
        ),
        ({"material_factor": 0.9}, 1, "(material_factor): they are those for 0.9"),
    ],
)
def test_a_value_is_found_in_spite_of_rounding(change, factor, cause, check):
    cases = surfcond.vectors("pkdt")
    found = [Programs().pkdt(**cases.case(row) | change)["pressure"] * factor for row in range(400)]
    assert f"{cause}\n" in check("pkdt", rounded({"case": cases.names, "pressure": found})).out


def test_one_rounded_case_of_ones_own(check):
    """1273 * 6500 * 2 / (1.8 * 23**2) is 17379.75."""
    names = ["DK", "T1B", "WB", "DB", "DH", "DI", "AM", "Z", "PK", "GB", "TP"]
    row = [120, 20, 1.8, 23, 25, 2300, 0.85, 2, 6, 6500, 17379.8]
    table = {name: [value] for name, value in zip(names, row, strict=True)}
    assert "passes with --" in check("condi", table, "--own-cases").out
    assert "passes with --" not in check("condi", table | {"TP": [17379.9]}, "--own-cases").out


def test_a_case_column_with_numbers_of_ones_own(check):
    assert check("pkdt", independent() | {"case": range(400)}).status == 0
