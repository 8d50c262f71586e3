"""What a report shows and advises, so that a porter can find the fault."""

import math
import re

import numpy as np
import pytest

import surfcond
from checking.independent import Programs
from checking.layouts import table
from listings import LISTINGS
from support import PROGRAMS
from surfcond import crosscheck
from surfcond.checking.diagnosis.intermediates import ORDER
from surfcond.checking.tables.headings import identifiers


def written(form):
    return lambda rows: re.sub(r"\d+\.\d+", lambda x: format(float(x[0]), form), table()(rows))


def true_pi(rows):
    rows[0]["tube_length"] *= 3.14 / math.pi


def test_advice_loosens_only_the_results_that_need_it(check_port):
    def whole_metres(rows):
        rows[0]["tube_length"] = float(round(rows[0]["tube_length"]))

    report = str(check_port("condi", written("g"), count=150))
    size = re.search(r"passes with --tolerance tube_count=(\S+) \(", report)[1]
    options = {"count": 150, "tolerances": {"tube_count": float(size)}}
    assert float(size) < 6e-6  # half a unit in the sixth digit
    assert check_port("condi", written("g"), **options)
    assert not check_port("condi", written("g"), whole_metres, True, **options)


def test_further_digits_that_differ_are_warned_of(check_port):
    report = check_port("condi", written(".6f"), true_pi, True, count=60)
    # 1 - 3.14/π is 5.07e-4.
    warning = "the further digits of TPL differ by up to 5e-04 of it, beyond single precision"
    assert (report.passed, report.warnings) == (True, (warning,))
    report = check_port("condi", written(".6f"), true_pi, True, count=60, last_place=0)
    assert not report.passed
    assert not re.search("rounding|single precision|passes with", str(report)), report


@pytest.mark.parametrize("program", PROGRAMS)
@pytest.mark.parametrize("form", [".3f", ".6f", ".9g"])
def test_further_digits_that_agree_are_not(program, form, check_port):
    def single(rows):
        for row in rows:
            row |= {name: float(np.float32(row[name])) for name in rows.results}

    for count in (1, None):
        assert check_port(program, written(form), single, True, count).warnings == ()


def test_our_intermediate_values_for_the_simplest_failure():
    def port(**case):  # 4.187 for 4.19, in the heating of the water
        return Programs().pkdt(**case | {"enthalpy_drop": case["enthalpy_drop"] * 4.19 / 4.187})

    values, agreeing = crosscheck(port).notes
    shown = {name: float(value) for name, value in re.findall(r"(\w+)=(\S+)", values)}
    assert list(shown)[:4] == ["A", "B", "WB", "DTWNOM"]
    assert shown["WB"] == pytest.approx(8825 * 1000 * 2 / (0.785 * 26**2 * 16620))
    assert shown["DTWNOM"] == pytest.approx(2260 * 175 / (4.19 * 8825))
    assert agreeing == "these results agree wherever they were compared: heat_transfer_coefficient"


def test_a_look_up_that_is_one_row_off():
    def port(**case):
        found = Programs().pkdt(**case)
        return found | {"pressure": Programs().pressure(found["saturation_temperature"] + 1)}

    assert (
        crosscheck(port)
        .notes[-1]
        .endswith(
            "saturation_temperature. Only what is looked up in the steam table differs: pressure"
        )
    )


@pytest.mark.parametrize("program", PROGRAMS)
def test_the_values_are_in_the_order_of_the_listing(program):
    listing = (LISTINGS / f"{program}.f").read_text(encoding="utf-8")
    computed = re.findall(r"(?m)^[ \d]{6}(?:IF\(.*?\) |CALL INTERP.*,)?(\w+)(?:=|\)$)", listing)
    assert set(ORDER[program].split()) <= identifiers(program).keys()
    shown = [name.removesuffix("1") for name in ORDER[program].split()]
    both = {name for name in shown if name in computed} - {"DKUDP"}  # it is also the first guess
    assert len(both) >= 15
    assert [x for x in shown if x in both] == [x for x in dict.fromkeys(computed) if x in both]


def test_failures_that_are_uneven_are_not_called_alike():
    """Every case differs a little, but mostly those with cold or hot water fail."""
    dice = np.random.default_rng(1)

    def port(**case):
        share = 0.01 if 12.6 < case["water_inlet"] < 35 else 0.17
        factor = 1.002 if dice.random() < share else 1.0005
        return {"pressure": Programs().pkdt(**case)["pressure"] * factor}

    report = crosscheck(port, rtol=1e-3)
    assert report.regimes == (
        f"no regime that was tried ({report.failed_cases} of 400 cases fail)",
    )


def test_a_workbook_names_the_sheets_that_were_not_read(tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    book, cases = openpyxl.Workbook(), surfcond.vectors("pkdt", 5)
    for name, columns in (("Ours", cases.table()), ("Mine", {"pressure": [1.0] * 5})):
        sheet = book.create_sheet(name)
        for row in [["case", *columns], *zip(cases.names, *columns.values(), strict=True)]:
            sheet.append(row)
    del book["Sheet"]
    book.save(tmp_path / "both.xlsx")
    opening = str(surfcond.check_file("pkdt", tmp_path / "both.xlsx")).partition("\n\n")[0]
    assert opening.endswith("only the sheet 'Ours' was read, and not 'Mine'")


def test_a_function_may_use_the_listings_identifiers():
    def port(factor):
        def section(**case):
            found = Programs().section(case, case["water_inlet"], 0.95, case["passes"], False)
            return {"HEAT1": factor * found["heat_transfer_coefficient"]}

        return section

    assert crosscheck(port(1), "pkdt2", count=60)
    assert not crosscheck(port(1.001), "pkdt2", count=60)
