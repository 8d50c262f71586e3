import math
from types import SimpleNamespace

import numpy as np
import pytest

import surfcond
from checking.independent import Method, Programs
from support import PROGRAMS
from surfcond import InputError, crosscheck


def report_on(program, *faults, **options):
    maker = Programs if program in PROGRAMS else Method
    return crosscheck(getattr(maker(*faults), program), program, **options)


@pytest.mark.parametrize("name", ["rate", "size"])
def test_the_guidelines_text_passes_as_the_method(name):
    report = report_on(name, rtol=1e-9)
    assert report.passed, report


def test_the_public_functions_give_the_methods_vectors():
    def rate(*, steam_flow, water_flow, water_inlet, enthalpy_drop, **unit):
        duty = {"steam_flow": steam_flow, "water_flow": water_flow, "water_inlet": water_inlet}
        return surfcond.rate(surfcond.Condenser(**unit), **duty, enthalpy_drop=enthalpy_drop)

    assert crosscheck(rate, "rate", rtol=0, count=80)
    assert crosscheck(surfcond.size, "SIZE", rtol=0, count=80)


@pytest.mark.parametrize("program", PROGRAMS)
def test_a_correct_implementation_passes(program):
    report = report_on(program, rtol=1e-9)
    assert report.passed, report
    assert crosscheck(getattr(surfcond, program), program, rtol=0, count=80)


@pytest.mark.parametrize(
    ("program", "fault", "regime", "cause"),
    [
        ("pkdt", "dropped square", "inlet not between 35 and 45 °C", None),
        ("condi", "dropped square", "inlet below 35 °C", None),
        ("pkdt2", "dropped square", "inlet below 35 °C", None),
        ("pkdt", "no cap", "inlet above 26.67 °C", None),
        ("pkdt", "no boundary", "load below the boundary", None),
        ("pkdt", "warm slope", "inlet between 35 and 45 °C", None),
        ("pkdt", "clamped table", "steam not between 5 and 100 °C", None),
        ("condi", "pass divisor", "passes other than 2", None),
        ("pkdt", "kgf", "every regime", "kgf/cm² for kPa"),
        ("pkdt", "kelvin", "every regime", "kelvins"),
        ("pkdt", "pass factor", "passes other than 2", "PKDT sets the pass factor to 1"),
        ("pkdt", "no fallback", "inlet above 45 °C", "falls back to equation 4.4"),
        ("pkdt", "true saturation", "every regime", "table look-up"),
        ("pkdt", "exact pi", "every regime", "rounds π"),
        ("pkdt", "no surface factor", "every regime", "a_c of 0.85"),
        ("pkdt2", "own material", "material factor other than 0.95", "uses 0.95"),
        ("pkdt2", "no limit", "second section's inlet above 45 °C", "gives no result"),
        ("condi", "converged", "no regime", "stops its iteration early"),
        ("condi", "true saturation", "every regime", "table look-up"),
        ("condi", "exact pi", "every regime", "rounds π"),
        ("conb2", "flow by passes", "passes above 1", "ignores the number of passes"),
        ("conb2", "true saturation", "every regime", "table look-up"),
        ("rate", "no pass factor", "passes other than 2", "set the pass factor to 1"),
        ("rate", "load factor", "load below the boundary", "lower k by equation 4.7"),
        ("rate", "short pi", "every regime", "round π"),
        ("rate", "table", "every regime", "table look-up"),
        ("rate", "surface factor", "every regime", "already includes"),
        ("rate", "no cap", "inlet above 26.67 °C", None),
        ("rate", "cap from 27", "inlet between 26.67 and 27 °C", None),
        ("rate", "fallback", "inlet above 45 °C", "fall back to equation 4.4"),
        ("condi", "start from 11", "no regime", None),
        ("pkdt", "no overload", "load above the nominal", None),
        ("pkdt2", "limit of 43", "second section's inlet between 43 and 45 °C", None),
        ("size", "early stop", "no regime", "stop the iteration early"),
        ("size", "surface factor", "every regime", "already includes"),
        ("size", "pass divisor", "passes other than 2", None),
    ],
)
def test_a_planted_fault_is_caught_and_placed(program, fault, regime, cause):
    report = report_on(program, fault)
    assert not report.passed
    assert report.regimes[0].startswith(regime), report
    assert [cause in found for found in report.causes] == [True] * bool(cause), report


def test_several_quirks_at_once():
    report = report_on("pkdt", "pass factor", "no fallback", "true saturation")
    assert len(report.causes) == 3, report


def test_the_simplest_failure_is_one_step_from_the_example():
    failure = report_on("pkdt", "no boundary").simplest_failure
    example = surfcond.vectors("pkdt").case(0)
    assert [name for name, value in failure.inputs.items() if value != example[name]] == [
        "steam_flow"
    ]


def test_tolerances():
    assert report_on("pkdt", "true saturation", tolerances={"pressure": 0.5}).passed
    assert report_on("pkdt2", "true saturation", tolerances={"pressure": 0.5}, count=20).passed
    assert not report_on("pkdt", "true saturation", tolerances={"water_outlet": 0.05}).passed
    assert report_on("pkdt", "exact pi", rtol=0, atol=2).passed
    with pytest.raises(InputError, match="did you mean pressure"):
        report_on("pkdt", tolerances={"presure": 1})
    with pytest.raises(InputError, match="rtol"):
        report_on("pkdt", rtol=math.nan)


def test_rounded_results_are_recognised():
    report = crosscheck(
        lambda **c: SimpleNamespace(pressure=float(f"{surfcond.pkdt(**c).pressure:.5g}"))
    )
    assert "rounded output" in report.causes[0]


@pytest.mark.parametrize(
    ("function", "problem"),
    [
        (lambda **_: {}, "no comparable field"),
        (lambda **case: case, "no comparable field"),
        (lambda **_: {"load_factor": 1}, "no comparable field"),
        (lambda **_: {"pressure": math.nan}, "NaN"),
        (lambda **_: {"pressure": "high"}, "raised an exception"),
        (lambda **c: Programs().pkdt(**c) if c["passes"] != 3 else {}, "NaN"),
        (
            lambda **c: Programs().pkdt(**c) if c["water_inlet"] <= 45 else 1 / 0,
            "ZeroDivisionError",
        ),
    ],
)
def test_what_never_passes(function, problem):
    report = crosscheck(function, rtol=1e9)
    assert not report
    assert problem in str(report)


def test_every_name_that_is_not_compared_is_listed():
    def port(**case):
        return {"terminal_difference": Programs().pkdt(**case)["terminal_difference"], "p_k": 9}

    for result in (port, lambda **case: SimpleNamespace(**port(**case))):
        report = crosscheck(result, count=5)
        assert (report.passed, report.notes) == (True, ("not compared: p_k",))
    nested = crosscheck(surfcond.pkdt2, "pkdt2", count=5)
    assert nested.notes == ("not compared: first.water_inlet",)


def test_a_misspelt_key_is_named():
    def port(**case):
        found = Programs().pkdt2(**case) or {"first": {}}
        return {"first": found["first"] | {"presure": 1}, "colour": 2, **case}

    (warning,) = crosscheck(port, "pkdt2", count=5).warnings
    assert "'first.presure' was NOT checked" in warning
    assert warning.endswith("did you mean first.pressure?")


@pytest.mark.parametrize("shape", [(1,), (1, 1)])
def test_arrays_of_one_element(shape):
    def port(**case):
        return {name: np.full(shape, value) for name, value in Programs().pkdt(**case).items()}

    report = crosscheck(port, count=20)
    assert (report.passed, report.warnings, report.notes) == (True, (), ())


def test_a_result_that_is_no_number_is_not_called_misspelt():
    report = crosscheck(lambda **_: {"water_outlet": [1, 2]}, count=5)
    assert (report.passed, report.warnings, report.deviations) == (False, (), ())
    assert "water_outlet must be one number" in report.problems[0]


def test_a_function_may_use_the_identifiers_and_the_marker():
    def port(**case):
        found = Programs().pkdt2(**case)
        return {"PKPAS": found["second"]["pressure"] if found else "T1B2>45"}

    assert crosscheck(port, "pkdt2", count=60)


def test_an_object_that_makes_its_attributes_on_demand():
    class Result:
        def __init__(self, **case):
            self._found = Programs().pkdt(**case)

        def __getattr__(self, name):
            if name not in self._found:
                raise AttributeError(name)
            return self._found[name]

    assert crosscheck(Result, count=5)


def test_a_function_for_another_program_is_told_which_arguments_it_got():
    report = surfcond.crosscheck(surfcond.condi, count=5)
    assert not report.passed
    assert "the arguments of pkdt: passes, " in report.notes[0]
    assert "program=" in report.notes[0]
