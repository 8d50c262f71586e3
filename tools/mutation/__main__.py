"""Mutation testing of the physics and its tables; docs/development.md describes it."""

import argparse
import os
import random
import sys
import tempfile
from collections import Counter
from pathlib import Path

from mutants import Mutant, mutants
from workshop import Workshop

CHECKOUT = Path(__file__).resolve().parents[2]
SOURCES = (
    *(f"fortran/{folder}/*.f90" for folder in ("equations", "method", "programs", "fast")),
    *(f"python/surfcond/{name}/*.py" for name in ("method", "hei", "vent_cooler", "optimum")),
    *(f"python/surfcond/{name}.py" for name in ("alloys", "bundles", "water")),
    *(f"python/surfcond/plant/case/{name}.py" for name in ("case_condenser", "duty", "tube_*")),
    *(f"python/surfcond/plant/design/forms/{name}.py" for name in ("*_form", "*_lines", "hei_t*")),
    "python/surfcond/plant/design/curves/families.py",
)
# Two searches, the checks of a Fortran caller's input, and tables that a test compares with iapws.
NOT_PHYSICS = {"rising_root.f90", "conb2_search.f90", "surfcond.f90", "steam_tables.f90"}
NOT_PHYSICS |= {"arithmetic.f90", "status_codes.f90", "c_interface.f90"}  # these hold no formula
# Those whose expected values come from sources and laws. The doctests are left out.
TESTS = (
    "tests/plant/design/test_*form*.py",
    *(f"tests/{name}/test_*.py" for name in ("method", "hei", "vent_cooler", "optimum")),
    *(f"tests/test_{name}.py" for name in ("alloys", "bundles", "magnitudes", "only")),
    "tests/test_printed_examples.py",
    "tests/plant/case/test_duties_and_sections.py",
    "tests/verification/test_*.py",
    "tests/decks/test_running.py",
    "tests/programs/test_*.py",
)
WANTED = 0.9


def matching(patterns: tuple[str, ...]) -> list[Path]:
    found = (path for pattern in patterns for path in sorted(CHECKOUT.glob(pattern)))
    return [path.relative_to(CHECKOUT) for path in found]


def judge(workshop: Workshop, mutant: Mutant, tests: list[str]) -> str:
    """caught, survived or invalid. The file that catches it moves to the front of `tests`."""
    original = (workshop.folder / mutant.path).read_bytes()
    workshop.write(mutant, mutant.applied_to(original))
    if mutant.path.suffix != ".py" and not workshop.build():
        verdict = "invalid"
    elif (failure := workshop.first_failure(tests)) is None:
        verdict = "survived"
    else:
        verdict = "caught"
        tests.sort(key=lambda name: not failure.startswith(name))
    workshop.write(mutant, original)
    print(f"{verdict:8} {mutant.describe(original)}", flush=True)
    return verdict


def report(verdicts: dict[Mutant, str]) -> float:
    caught, valid = Counter[str](), Counter[str]()
    for mutant, verdict in verdicts.items():
        language = "Python" if mutant.path.suffix == ".py" else "Fortran"
        for group in (f"{language} {mutant.kind}s", "all"):
            valid[group] += verdict != "invalid"
            caught[group] += verdict == "caught"
    for group in sorted(+valid):
        print(f"{group}: {caught[group]} of {valid[group]}, {caught[group] / valid[group]:.1%}")
    return caught["all"] / valid["all"] if valid["all"] else 0.0


def main() -> int:
    parser = argparse.ArgumentParser(prog="python tools/mutation", description=__doc__)
    parser.add_argument("sources", nargs="*", help="patterns within the checkout; by default, all")
    parser.add_argument("--sample", type=int, default=200, help="mutants to draw; 0 for all")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    sources = matching(tuple(options.sources) or SOURCES)
    paths = [path for path in sources if path.name not in NOT_PHYSICS]
    every = [mutant for path in paths for mutant in mutants(CHECKOUT, path)]
    if not every or options.sample < 0:
        parser.error("there is nothing to mutate")
    drawn = random.Random(options.seed).sample(every, min(options.sample or len(every), len(every)))
    # Python first: a Fortran mutant stays built until the next one replaces it.
    drawn.sort(key=lambda mutant: (mutant.path.suffix != ".py", mutant))
    print(f"{len(drawn)} of {len(every)} mutants, seed {options.seed}", flush=True)

    os.nice(19)
    tests = [path.as_posix() for path in matching(TESTS)]
    with tempfile.TemporaryDirectory(prefix="surfcond-mutation-") as folder:
        workshop = Workshop(CHECKOUT, Path(folder).resolve())
        if workshop.first_failure(tests) is not None:
            raise SystemExit(f"the tests fail on the unchanged source:\n{workshop.log()}")
        score = report({mutant: judge(workshop, mutant, tests) for mutant in drawn})
    return 0 if score >= WANTED else 1


if __name__ == "__main__":
    sys.exit(main())
