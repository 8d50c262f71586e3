import json
import math

import pytest

import surfcond
from surfcond.verification import butakov, guidelines_examples, guidelines_tables, kislitsina
from surfcond.verification.figure import Erratum, Source


@pytest.fixture(scope="module")
def figures():
    return surfcond.verify()


def test_nothing_fails(figures):
    assert [figure for figure in figures if figure.status == "fail"] == []
    assert len({(figure.source, figure.item) for figure in figures}) == len(figures) > 2500


def test_a_status_follows_from_the_numbers(figures):
    for figure in figures:
        within = abs(figure.computed / figure.printed - 1) <= figure.tolerance * (1 + 1e-6)
        assert within == (figure.status == "ok"), figure
        assert bool(figure.note) == (figure.status == "misprint"), figure


def test_every_erratum_is_needed(figures):
    misprints = {figure.item for figure in figures if figure.status == "misprint"}
    for module in (guidelines_examples, guidelines_tables, butakov, kislitsina):
        assert module.ERRATA.keys() <= misprints


def test_one_table_entry_explains_nine_pressures(figures):
    status = {figure.item: figure.status for figure in figures}
    explained = [figure.item for figure in figures if "at 19 °C" in figure.note]
    assert len(explained) == 9
    assert {status[f"{item}, with 2.10 kPa at 19 °C"] for item in explained} == {"ok"}


def test_an_erratum_does_not_excuse_a_wrong_result():
    source = Source("test", {"item": Erratum("12.0", "why")})
    found = [source.figure("item", "12.6", value).status for value in (12.0, 11.0, math.nan)]
    assert found == ["misprint", "fail", "fail"]


def test_the_json_report(command):
    outcome = command("verify", "--format", "json")
    report = json.loads(outcome.out)
    assert outcome.status == 0
    assert list(report[0]) == ["source", "item", "printed", "computed", "tolerance", "status"]
    authors = {row["source"].split()[0] for row in report}
    assert authors == {"Guidelines", "BESM-6", "Szöcs", "Aronson", "Butakov", "Kislitsina"}
