"""What is named is true of the port, and nothing is named on less."""

import math
import random
import re

import numpy as np
import pytest

from checking.independent import Method, Programs
from surfcond import crosscheck


def rate(change=dict, finish=dict):
    """The right `rate`, with its case changed before, and its results after."""
    return crosscheck(lambda **case: finish(Method().rate(**case | change(case))), "rate")


def scaled(factor):
    return lambda found: found | {"pressure": found["pressure"] * factor(found)}


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda c: {"enthalpy_drop": 2400}, "do not depend on DI (enthalpy_drop)"),
        (lambda c: {"cleanliness": 0.85}, "do not depend on cleanliness: they are those for 0.85"),
        (lambda c: {"water_inlet": abs(c["water_inlet"])}, "the minus sign of T1B"),
        (lambda c: {"inner_diameter": int(c["inner_diameter"])}, "the fraction of DB"),
        (lambda c: {"nominal_steam_flow": c["steam_flow"]}, "steam_flow is used for nominal"),
    ],
)
def test_a_misused_input(change, cause):
    (found,) = rate(change).causes
    assert cause in found


def test_a_cause_says_which_results_it_holds_for():
    def port(**case):
        tubes = Method().size(**case | {"passes": 2})["tube_count"]
        return {"area": Method().size(**case)["area"], "tube_count": tubes}

    (cause,) = crosscheck(port, "size").causes
    assert cause.startswith("in tube_count only, the results do not depend on Z")


def test_a_cause_that_leaves_a_difference_is_not_named():
    assert not crosscheck(Programs("no fallback", "warm slope").pkdt).causes
    (cause,) = rate(lambda c: {"enthalpy_drop": 2260, "area": c["area"] * 1.01}).causes
    assert cause.startswith("in water_outlet only")


def test_a_unit_is_found_in_rounded_figures():
    report = rate(finish=lambda found: {"pressure": float(f"{found['pressure'] / 100:.4g}")})
    assert report.causes[0].endswith("bar for kPa")


def test_rounding_is_named_with_a_tolerance_that_passes():
    def port(**case):
        return Programs().pkdt(**{name: float(np.float32(x)) for name, x in case.items()})

    report = crosscheck(port, rtol=1e-9)
    (cause,) = report.causes
    assert cause.startswith("rounding")
    assert not report.regimes
    assert crosscheck(port, rtol=float(re.search(r"\de-\d+", cause)[0]))


@pytest.mark.parametrize(
    "factor",
    [
        pytest.param(lambda found: 1 + random.uniform(0.3e-6, 1.5e-6), id="biased"),
        pytest.param(lambda found: 1 + random.uniform(-1e-4, 1e-4), id="too large"),
        pytest.param(
            lambda found: 1 + random.choice([-1.2e-6, 1.2e-6]) * (found["water_outlet"] < 10),
            id="not scattered",
        ),
    ],
)
def test_what_is_unlike_rounding_is_not_called_so(factor):
    random.seed(1)
    report = rate(finish=scaled(factor))
    assert not report
    assert not report.causes


def test_a_count_that_is_rounded_up_is_no_rounding():
    def port(**case):
        return {"tube_count": math.ceil(Programs().condi(**case)["tube_count"])}

    report = crosscheck(port, "condi")
    assert (report.passed, report.causes) == (False, ())


@pytest.mark.parametrize(
    ("where", "regimes"),
    [
        (lambda c: c["water_inlet"] == 45, ["inlet of exactly 45 °C"]),
        (lambda c: c["inner_diameter"] > 27, ["inner diameter above 27 mm"]),
        (
            lambda c: c["water_inlet"] > 35 and c["passes"] > 2,
            ["inlet above 35 °C with passes above 2"],
        ),
        (
            lambda c: c["water_inlet"] < 0 or c["passes"] == 1,
            ["passes below 2", "inlet below 0 °C"],
        ),
    ],
)
def test_a_regime_has_the_bounds_of_its_failures(where, regimes):
    report = rate(lambda case: {"area": case["area"] * (1.1 if where(case) else 1)})
    assert [regime.rpartition(" (")[0] for regime in report.regimes] == regimes


@pytest.mark.parametrize("share", [0.005, 0.02, 0.3, 0.8])
def test_failures_at_random_have_no_regime(share):
    random.seed(2)
    report = rate(finish=scaled(lambda found: 1.1 if random.random() < share else 1))
    regime = f"no regime that was tried ({report.failed_cases} of 400 cases fail)"
    assert (report.regimes, report.causes) == ((regime,), ())


def test_no_regime_marks_only_where_a_fault_outgrows_the_tolerance():
    def port(**case):
        return {"pressure": Method().rate(**case)["pressure"] * 1.001}

    report = crosscheck(port, "rate", atol=0.01)
    assert 0 < report.failed_cases < 300
    # Every case differs, but only the higher pressures fail. So "every regime" would be false too.
    assert report.regimes == (
        f"no regime that was tried ({report.failed_cases} of 400 cases fail)",
    )


def test_a_constant_is_not_taken_for_another_result():
    assert not crosscheck(lambda **case: {"speed_factor": 1}, "condi", count=60).causes


def test_a_cause_does_not_speak_for_refused_cases():
    def port(**case):
        return Method("no pass factor").rate(**case) if case["passes"] > 1 else 1 / 0

    (cause,) = crosscheck(port, "rate", count=100).causes
    assert cause.startswith("only for the cases that have a result")
