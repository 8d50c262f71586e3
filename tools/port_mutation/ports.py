"""A listing or a Python port under mutation: the default check, and two other witnesses."""

import random
import re
import subprocess
from contextlib import suppress
from functools import cached_property
from itertools import islice
from pathlib import Path

import numpy as np
from changes import Mutant, listing_mutants, python_mutants
from wide_inputs import wide_cases, wide_decks

import surfcond
from surfcond.checking.command_check import DEFAULT_DECKS, judge_port, read_outputs
from surfcond.checking.evidence import checked_tolerances
from surfcond.checking.printouts.port_printouts import read_printouts
from surfcond.checking.process import PortFailure, PortHang
from surfcond.checking.reference.subjects import Rows
from surfcond.checking.reference.trial_decks import card_decks, trial_decks
from surfcond.checking.reference.vectors import Vectors
from surfcond.checking.tables.pairing import LayoutError
from surfcond.checking.verdict import judge
from surfcond.programs.catalogue import PROGRAMS

LISTINGS = Path(__file__).resolve().parents[2] / "legacy_listings"
WIDE = {"condi": 5000, "conb2": 600, "pkdt": 200, "pkdt2": 200, "rate": 10000, "size": 10000}
SAME, WITHIN, HOLE = "the same results", "differences within the tolerance", "A HOLE"
_OTHER_SEED = 1000
_FORTRAN = ["gfortran", "-std=legacy", "-fdefault-real-8", "-ffixed-line-length-none", "-O0", "-w"]
# A limit on processor time, which a busy machine does not stretch, ends an endless walk early.
_WATCHDOG = """#include <stdlib.h>
#include <sys/time.h>
__attribute__((constructor)) static void start(void) {
    struct itimerval limit = {{0, 0}, {getenv("MANY_DECKS") ? 30 : 0, 300000}};
    setitimer(ITIMER_PROF, &limit, 0);
}
"""
_DRIVER = "      READ *,N\n      DO 1 I=1,N\n    1 CALL ONE\n      END\n"
_FIGURE = re.compile(r"\*+|NaN|Infinity|-?\d*\.\d*")

Fresh = tuple[surfcond.CheckReport, Vectors, Rows, Rows]  # its failing and its judged cases


class Listing:
    def __init__(self, name: str, folder: Path) -> None:
        self.name, self.folder = name, folder
        self.source = "".join((LISTINGS / f"{x}.f").read_text("utf-8") for x in (name, "interp"))
        self.mutants = list(listing_mutants(self.source))
        self.tolerances = checked_tolerances(name, 0, 0, None, last_place=1)
        self.trials = list(islice(trial_decks(PROGRAMS[name], 0), DEFAULT_DECKS[name]))
        self.all_trials = [*self.trials, *(x for _, runs in card_decks(self.trials) for x in runs)]
        (folder / "watchdog.c").write_text(_WATCHDOG)
        subprocess.run(["gfortran", "-c", "watchdog.c"], cwd=folder, check=True)
        self.load(self.source)
        self.right = {run.text: self._port(run.text) for run in self.all_trials}

    def load(self, source: str) -> bool:
        (self.folder / "port.f").write_text(source, "utf-8")
        command = [*_FORTRAN, "port.f", "watchdog.o", "-o", "port"]
        return not subprocess.run(command, cwd=self.folder, capture_output=True).returncode

    def _port(self, deck: str, **environment: str) -> str:
        command = [self.folder / "port"]
        ended = subprocess.run(command, input=deck.encode(), capture_output=True, env=environment)
        if ended.returncode:
            raise (PortHang if ended.returncode < 0 else PortFailure)("the port failed")
        return ended.stdout.decode(errors="replace")

    def passes(self) -> bool:
        """The verdict of `report`, but sooner where one deck is enough to fail it."""
        for run in self.all_trials:
            try:
                printout = self._port(run.text)
                if printout != self.right[run.text]:
                    found = read_outputs({"": run}, {"": printout}, self.tolerances)
                    if found.evidence.failures or found.absent.any() or any(found.faults.values()):
                        return False
            except (PortFailure, LayoutError):
                return False
        return self.report().passed

    def report(self) -> surfcond.CheckReport:
        return judge_port(self._port, self.trials, self.tolerances)

    @cached_property
    def _fresh_trials(self) -> dict:
        known = {run.text.partition("\n")[0] for run in self.trials}
        decks = trial_decks(PROGRAMS[self.name], _OTHER_SEED)
        fresh = (run for run in decks if run.text.partition("\n")[0] not in known)
        return dict(enumerate(islice(fresh, 20 if self.name.startswith("pkdt") else 200)))

    def afresh(self) -> Fresh:
        runs, outputs = self._fresh_trials, {}
        for name, run in runs.items():
            with suppress(PortFailure):
                outputs[name] = self._port(run.text)
        evidence = read_printouts(runs, outputs, self.tolerances).evidence
        first = next(iter(evidence.quantities.values()))
        refused = np.repeat([name not in outputs for name in runs], len(runs[0].results))
        failed = np.any([refused, *evidence.failures.values()], axis=0)
        report = judge(evidence, refused, refused, (), ())
        return report, evidence.cases, failed, ~np.isnan(first.expected)

    @cached_property
    def _wide(self) -> tuple[str, list[str]]:
        decks = "".join(islice(wide_decks(self.name, random.Random(1)), WIDE[self.name]))
        return decks, self._on_all(self.source, decks)

    def _on_all(self, source: str, decks: str) -> list[str]:
        routine = re.sub(r"PROGRAM \w+", "SUBROUTINE ONE", source).replace(" STOP", " RETURN")
        self.load(_DRIVER + routine)
        return self._port(f"{WIDE[self.name]}\n{decks}", MANY_DECKS="1").splitlines()

    def on_wide_inputs(self, mutant: Mutant) -> str:
        """Against the unchanged listing's figures, read by a reader of its own."""
        decks, right = self._wide
        try:
            lines = self._on_all(mutant.source, decks)
        except PortFailure:
            return HOLE
        expected, found = (_FIGURE.findall("\n".join(text)) for text in (right, lines))
        if len(expected) != len(found):
            return HOLE
        changed = [(a, b) for a, b in zip(expected, found, strict=True) if a != b and a[0] != "*"]
        for ours, theirs in changed:
            unit = 10.0 ** -len(ours.partition(".")[2])
            if theirs[0] == "*" or not abs(float(theirs) - float(ours)) < 1.5 * unit:
                return HOLE
        return WITHIN if any(float(a) != float(b) for a, b in changed) else SAME


class Functions:
    """`rate` and `size` share their code, so a mutant is tried as the one that it touches first."""

    name = "rate and size"

    def __init__(self) -> None:
        self.source = Path(__file__).with_name("method_port.py").read_text("utf-8")
        self.mutants = list(python_mutants(self.source))
        self.load(self.source)
        self.right = self.port

    def load(self, source: str) -> bool:
        self.port: dict = {}
        exec(source, self.port)
        for self.job in ("rate", "size"):
            self.outcome = surfcond.crosscheck(self.port[self.job], self.job)
            if not self.outcome:
                break
        return True

    def passes(self) -> bool:
        return self.outcome.passed

    def report(self) -> surfcond.CheckReport:
        return self.outcome

    def afresh(self) -> Fresh:
        cases = surfcond.vectors(self.job, seed=_OTHER_SEED)
        failed = np.array([self._gap(self.job, cases.case(row)) > 1e-6 for row in range(400)])
        report = surfcond.crosscheck(self.port[self.job], self.job, seed=_OTHER_SEED)
        return report, cases, failed, np.ones_like(failed)

    def _gap(self, job: str, case: dict[str, float]) -> float:
        right = self.right[job](**case)
        try:
            found = self.port[job](**case)
            gaps = [abs(float(found[name]) / value - 1) for name, value in right.items()]
        except (ArithmeticError, TypeError, ValueError):
            return np.inf
        return np.inf if np.isnan(gaps).any() else max(gaps)

    @cached_property
    def _wide(self) -> list[tuple[str, dict[str, float]]]:
        """Those on which the unchanged port is right: its iteration does not always converge."""
        dice = random.Random(1)
        drawn = [(j, x) for j in ("rate", "size") for x in islice(wide_cases(j, dice), WIDE[j])]
        return [(job, case) for job, case in drawn if job == "rate" or self._converges(case)]

    def _converges(self, case: dict[str, float]) -> bool:
        with surfcond.errors.held_warnings():
            return bool(
                np.isclose(self.right["size"](**case)["area"], surfcond.size(**case).area, 1e-9)
            )

    def on_wide_inputs(self, mutant: Mutant) -> str:
        worst = max(self._gap(job, case) for job, case in self._wide)
        return HOLE if worst > 1e-6 else WITHIN if worst else SAME
