"""From the evidence to the report: what fails, where, why, and in which simplest case."""

from collections.abc import Sequence

import numpy as np

from .diagnosis.causes import tested_causes
from .diagnosis.intermediates import agreeing_results, our_values
from .diagnosis.regimes import describe_regimes
from .diagnosis.rounding import Rounding
from .evidence import COUNTERS, Evidence
from .reference.subjects import Rows
from .reference.vectors import vectors
from .report import CheckReport, Deviation, Failure

# The same in every case, or set by one input alone: agreeing on them shows next to nothing.
_TRIVIAL = ("load_factor", "cleanliness", "speed_exponent_limit")
_GAPS = ("NaN or no number where the reference has one", "a result where the reference has none")


def judge(
    evidence: Evidence, invalid: Rows, refused: Rows, problems: Sequence[str], notes: Sequence[str]
) -> CheckReport:
    """`invalid` cases fail whatever their figures, as a missing row does. So do those that the port
    `refused`, by an exception or a crash, and these also show where it fails."""
    cases, quantities, failures = evidence.cases, evidence.quantities, evidence.failures
    problems, notes = list(problems), list(notes)
    if all(name.rpartition(".")[2] in _TRIVIAL for name in quantities):
        problems.append(f"no comparable field; give some of {', '.join(cases.results)}")
    elif not problems and all(np.isnan(x.expected[x.seen]).all() for x in quantities.values()):
        problems.append("no case has a number to compare")
    for side, words in enumerate(_GAPS):
        gaps = [~np.isfinite(quantities[name][side]) & rows for name, rows in failures.items()]
        if count := np.count_nonzero(np.any(gaps, axis=0)):
            problems.append(f"{count} case(s) have {words}")

    failed = np.any([refused, *failures.values()], axis=0)
    rounding = Rounding(evidence) if failed.any() else None
    causes = tested_causes(rounding) if rounding else []
    if refused.any():
        causes = [f"only for the cases that have a result, {cause}" for cause in causes]
    # Lost digits must not hide a real fault, so the simplest failure is sought beyond them.
    faults = (rounding and rounding.departures) or failures
    faulty = np.any([refused, *(rows & failures[name] for name, rows in faults.items())], axis=0)
    if not faulty.any():
        faults, faulty = failures, failed
    if rounded := np.sum(failed & ~faulty):
        notes += [f"{rounded} of the failing cases differ by no more than rounding could explain"]
    is_only_rounding = rounding.causes if rounding else evidence.rounded_inputs
    if is_only_rounding and not problems and not evidence.tolerances.special.keys() & failures:
        # Written digits have a bound, but other decks may lose more in single precision.
        options = _options(evidence, 1.5 if "single precision" in "".join(causes) else 1.06)
        notes += [f"only digits are lost, and the check passes with {options}"] if options else []
    if evidence.rounded_inputs:
        problems.append(f"the inputs in column(s) {', '.join(evidence.rounded_inputs)} are rounded")
    simplest = _simplest(evidence, faulty, faults) if failed.any() else None
    if simplest:
        notes += [*our_values(cases, simplest.case), *agreeing_results(evidence)]
    return CheckReport(
        program=cases.program,
        cases=len(cases.names),
        failed_cases=int(np.count_nonzero(failed | invalid)),
        deviations=tuple(_deviation(evidence, n) for n, x in quantities.items() if x.seen.any()),
        simplest_failure=simplest,
        regimes=tuple(describe_regimes(rounding, refused)) if rounding else (),
        causes=tuple(causes),
        problems=tuple(problems),
        notes=tuple(notes),
    )


def _options(evidence: Evidence, margin: float) -> str:
    """A tolerance for each failing result. If all that vary fail, the pair of --atol and --rtol
    that lets every figure pass and allows least besides; only that can cover rounded inputs."""
    own = {n: evidence.quantities[n]._replace(seen=rows) for n, rows in evidence.failures.items()}
    varying = {n for n, x in evidence.quantities.items() if len(np.unique(x.expected)) > 1}
    if {name.rpartition(".")[2] for name in varying - own.keys()} - {*_TRIVIAL, *COUNTERS}:
        sizes = {name: float(f"{margin * x.deviation.max():.2g}") for name, x in own.items()}
        flags = " ".join(f"--tolerance {name}={size:g}" for name, size in sizes.items())
        return "" if evidence.rounded_inputs else f"{flags} (in Python, tolerances={sizes})"
    failing = [*own.values(), *evidence.rounded_inputs.values()]
    gaps = np.array([(abs(x.found - x.expected)[x.seen].max(), x.deviation.max()) for x in failing])
    usual = np.array([np.median(abs(x.expected[x.seen])) for x in failing])
    pairs = ((atol, gaps[gaps[:, 0] > atol, 1].max(initial=0)) for atol in (0, *gaps[:, 0]))
    best = min(pairs, key=lambda pair: np.log(np.fmax(pair[0], pair[1] * usual) + 1e-30).sum())
    options = {n: f"{margin * x:.2g}" for n, x in zip(("atol", "rtol"), best, strict=True) if x}
    flags = " ".join(f"--{name} {value}" for name, value in options.items())
    return f"{flags} (in Python, {', '.join(map('='.join, options.items()))})"


def _deviation(evidence: Evidence, name: str) -> Deviation:
    quantity, fails = evidence.quantities[name], evidence.failures.get(name, np.False_)
    apart = quantity.deviation
    worst = int(np.argmax(np.where(fails if fails.any() else quantity.seen, apart, -1)))
    size = float(np.nan_to_num(abs(quantity.expected[worst]))) or 1.0
    unit = np.broadcast_to(quantity.unit, apart.shape)[worst]
    tolerance = float(evidence.tolerances.allowed(name, size, unit) / size)
    case = evidence.cases.names[worst]
    return Deviation(name, float(apart[worst]), tolerance, int(fails.sum()), case)


def _simplest(evidence: Evidence, failed: Rows, faults: dict[str, Rows]) -> Failure:
    """The failing case that differs from the printed example in the fewest inputs."""
    cases, example = evidence.cases, vectors(evidence.cases.program, 1).case(0)
    changes = sum(cases.inputs[name] != value for name, value in example.items())
    row = int(np.argmin(np.where(failed, changes, np.inf)))
    differences = {
        name: (float(item.found[row]), float(item.expected[row]))
        for name, item in evidence.quantities.items()
        if name in faults and faults[name][row] and evidence.failures[name][row]
    }
    return Failure(cases.names[row], cases.case(row), differences)


def unpaired(program: str, cases: int, problems: Sequence[str]) -> CheckReport:
    """The report where no figure could be compared."""
    return CheckReport(program, cases, 0, (), None, (), (), tuple(problems), ())
