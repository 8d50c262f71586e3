"""A right port passes in its own layout, or is told the rule. A wrong one never passes."""

import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import surfcond
from checking.in_process import trials
from checking.independent import Programs
from checking.layouts import MARKER, RIGHT, by_load, own, table
from support import PROGRAMS
from surfcond.checking import command_check
from surfcond.checking.evidence import checked_tolerances
from surfcond.programs.catalogue import find_program


def some_row(rows, is_blank=False):
    fitting = [row for row in rows if rows.is_blank(row) == is_blank]
    return fitting[len(fitting) // 3]


def wrong_figure(rows):
    some_row(rows)[rows.results[2]] *= 1.01


def wrong_input(rows):
    some_row(rows)["water_inlet"] += 1


def missing_row(rows):
    rows.remove(some_row(rows, is_blank=rows.program == "pkdt2"))


def result_for_none(rows):
    some_row(rows, is_blank=True).update({name: some_row(rows)[name] for name in rows.results})


def none_for_result(rows):
    some_row(rows).update(dict.fromkeys(rows.results, math.nan))


@pytest.mark.parametrize(
    ("name", "program"),
    [(name, x) for at, name in enumerate(RIGHT) for x in ("pkdt2", PROGRAMS[at % 3])],
)
def test_a_layout_passes_only_with_the_right_rows(name, program, verdict_only):
    layout, check = RIGHT[name], verdict_only
    report = check(program, layout)
    assert (report.passed, report.warnings) == (True, ()), report
    report = check(program, layout, wrong_figure)
    assert (report.failed_cases, report.problems) == (1, ()), report
    faults = [missing_row] if "pkdt" in program else []
    faults += [result_for_none, none_for_result] if program == "pkdt2" else []
    faults += [wrong_input] if program == "pkdt" and "results" not in name else []
    for fault in faults:
        assert not check(program, layout, fault), fault


def test_a_wrong_pkdt2_in_rows_gets_its_cause_and_no_problem_of_layout(check_port):
    def uses_material_factor(rows):
        for row in rows:
            case = {name: row[name] for name in find_program("pkdt2").arguments}
            for section, found in (Programs("own material").pkdt2(**case) or {}).items():
                row |= {f"{section}.{name}": value for name, value in found.items()}
                row[f"{section}.technical_pressure"] = technical(found["saturation_temperature"])

    def technical(steam):
        steps = surfcond.SteamTable.default()
        return Programs().look_up(steps.temperatures, steps.technical_pressures, steam)

    report = check_port(
        "pkdt2", RIGHT["CSV without a header"], uses_material_factor, True, count=12
    )
    assert (report.passed, report.problems) == (False, ())
    (cause,) = report.causes
    assert "PKDT2 ignores material_factor" in cause


@pytest.mark.parametrize(
    ("program", "layout", "rule"),
    [
        ("pkdt", table("results", order=by_load), "must follow the program's loops"),
        ("pkdt2", table("results", None, blank="nan", order=by_load), "the program's loops"),
        ("pkdt", table(lambda rows: rows.usual[::-1], own), "must be in the printout's order"),
        ("conb2", table(lambda rows: rows.results[::-1], None), "must be in the printout's order"),
        ("condi", table(lambda rows: rows.usual[:-1]), "in the rows: tube_length"),
        ("pkdt", lambda rows: table("results")(rows) + "1,2,3,4\n", "281 row(s) were found"),
    ],
)
def test_a_layout_that_cannot_be_paired_is_told_its_rule_once(program, layout, rule, check_port):
    report = check_port(program, layout)
    (problem,) = report.problems
    assert rule in problem
    assert not any([report.passed, report.deviations, report.simplest_failure, report.causes])
    header = problem.splitlines()[-2].strip().split(",")
    assert check_port(program, table(lambda _: header))


@pytest.mark.parametrize("program", PROGRAMS)
def test_our_names_bind_whatever_the_figures_and_their_order(program, check_port):
    def exchanged(rows):
        *_, one, other = names = list(rows.usual)
        header = ",".join([*names[:-2], other, one])
        return f"{header}\n{table(head=None)(rows)}"

    report = check_port(program, exchanged)
    assert len(report.simplest_failure.differences) == 2


def test_a_further_result_is_compared_under_our_name(check_port):
    def fault(rows):
        some_row(rows)["water_outlet"] *= 1.001

    report = check_port("pkdt", RIGHT["extra columns"], fault)
    assert list(report.simplest_failure.differences) == ["water_outlet"]


def test_the_wanted_pressure_does_not_stand_in_for_a_wrong_mean_pressure(check_port):
    def fault(rows):
        rows[0]["mean_pressure"] += 0.01

    assert not check_port("conb2", table(head=None), fault, everywhere=True)


def test_the_marker_does_not_excuse_figures_beside_it(check_port):
    def marked(value):
        return table(short=lambda cells: [*cells, *[value] * 8, MARKER])

    assert check_port("pkdt2", marked("0"))
    assert (
        "a result where the reference has none" in check_port("pkdt2", marked("46.1")).problems[0]
    )


@pytest.mark.parametrize("is_surplus", [True, False])
@pytest.mark.parametrize("name", ["CSV without a header", "JSON lines", "own headings"])
def test_results_whose_input_is_no_number_fail(name, is_surplus, check_port):
    def fault(rows):
        rows[7 if is_surplus else 6 : 7] = [rows[6] | {"steam_flow": math.nan}]

    assert not check_port("pkdt", RIGHT[name], fault, everywhere=True)


def test_a_wrong_echo_above_a_table_fails(check_port):
    def fault(rows):
        rows.cards = [[*rows.cards[0][:-1], 16000], *rows.cards[1:]]

    report = check_port("pkdt", RIGHT["headings, load kept"], fault)
    assert report.problems == ("deck 2: the echo of card 1 has a wrong 16000",)


def test_a_port_that_prints_fewer_digits_is_given_the_options_that_pass(check_port):
    def rounded(rows):
        return re.sub(r"\d+\.\d+", lambda x: f"{float(x[0]):.3f}", table()(rows))

    atol = float(re.search(r"passes with --atol (\S+) \(", str(check_port("pkdt", rounded)))[1])
    assert atol < 0.0006
    assert check_port("pkdt", rounded, atol=atol)


PIECES = [
    *'[]{}",;|:= \t\n.-*',
    "1",
    "8825",
    "1e999",
    "nan",
    "null",
    MARKER,
    "TK",
    "GB",
    "area",
    "F",
]


@given(st.sampled_from(["condi", "pkdt2"]), st.lists(st.sampled_from(PIECES), max_size=80))
def test_any_output_gets_a_verdict(program, pieces):
    limits = checked_tolerances(program, 0, 0, None, last_place=1)
    assert not command_check.judge_port(lambda _: "".join(pieces), trials(program)[:1], limits)


def test_a_footer_that_begins_with_a_number_is_no_row(check_port):
    def with_footer(rows):
        return RIGHT["headings, load kept"](rows) + "280 cases computed\n"

    assert check_port("pkdt", with_footer)
    assert not check_port("pkdt", with_footer, missing_row)
    assert not check_port("pkdt", with_footer, wrong_input)
