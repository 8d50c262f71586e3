"""Cross-check an executable, by the printouts that it makes from trial decks."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice

import numpy as np

from .._limits import Limit, checked_scalars
from ..decks.layout import LAYOUTS, TABLE_COLUMNS
from ..decks.printout import PRINTED
from ..programs.catalogue import find_program
from .diagnosis.rounding import further_digits
from .evidence import Findings, Tolerances, checked_tolerances
from .printouts.paired_figures import some_of
from .printouts.port_printouts import read_printouts, resembles_printout
from .process import Command, PortFailure, PortHang, command_words, printout_of
from .reference.machine_run import MachineRun
from .reference.subjects import SUBJECTS
from .reference.trial_decks import card_decks, trial_decks
from .reference.vectors import LIMITS
from .report import CheckReport
from .tables.headings import noting_uncompared
from .tables.output_table import OutputTable, sample_table
from .tables.pairing import LayoutError
from .verdict import judge, unpaired

# A deck of PKDT or PKDT2 holds 280 cases, and one of the others a single case.
DEFAULT_DECKS = {"condi": 150, "conb2": 150, "pkdt": 60, "pkdt2": 60}
_LIMITS = {**LIMITS, "count": Limit(low=1, high=1000, whole=True), "timeout": Limit("s")}

Port = Callable[[str], str]  # from a deck to its printout


def check_command(
    program: str,
    command: Command,
    *,
    count: int | None = None,
    seed: int = 0,
    last_place: int = 1,
    timeout: float = 10.0,
    rtol: float = 0.0,
    atol: float = 0.0,
    tolerances: Mapping[str, float] | None = None,
) -> CheckReport:
    """Check an executable program against the printouts of the BESM-6.

    The program is run once for each trial deck. It reads the deck on standard input, and prints
    its results on standard output: as the BESM-6 did, or as a table of its own.

    Parameters
    ----------
    program : str
        "condi", "conb2", "pkdt" or "pkdt2".
    command : str, pathlib.Path or sequence of str
        A command line, the path of a file, or a list of words. No shell is started.
    count : int, optional
        Number of decks, from 1 to 1000. The default is 150 for CONDI and CONB2, whose decks have
        one case each. It is 60 for PKDT and PKDT2, whose decks have 280 cases each.
    seed : int, default 0
        Seed of the random decks, 0 or more.
    last_place : int, default 1
        By how many units a figure may differ in the last decimal place that the BESM-6 printed.
    timeout : float, default 10
        Time limit for each deck, in seconds. If it is exceeded, no further deck is tried.
    rtol : float, default 0
        Relative difference that also passes, for every result.
    atol : float, default 0
        Absolute difference that also passes, in the unit of each result.
    tolerances : mapping of str to float, optional
        Relative tolerances of single results, in place of `rtol`, such as ``{"pressure": 0.01}``.

    Returns
    -------
    CheckReport
        The verdict. If the program fails, its notes have the cards of the simplest failing deck.

    Examples
    --------
    >>> import sys
    >>> port = [sys.executable, "-m", "surfcond", "run", "condi", "-"]  # put yours here
    >>> check_command("condi", port, count=1, timeout=300).passed
    True
    """
    spec = find_program(program)
    count = DEFAULT_DECKS[spec.name] if count is None else count
    given = checked_scalars(_LIMITS, count=count, seed=seed, timeout=timeout)
    decks, start, seconds = given.values()
    limits = checked_tolerances(spec.name, rtol, atol, tolerances, last_place)
    port = partial(printout_of, command_words(command), seconds)
    return judge_port(port, list(islice(trial_decks(spec, int(start)), int(decks))), limits)


def judge_port(port: Port, trials: Sequence[MachineRun], tolerances: Tolerances) -> CheckReport:
    report, findings = judge_decks(port, trials, tolerances, None)
    # Tried last, so that a fault here is known to come with the other cards.
    for kind, runs in card_decks(trials) if report else ():
        if runs and not (other := judge_decks(port, runs, tolerances, findings)[0]):
            problem = f"the command passes {len(trials)} decks, but fails some of them with {kind}"
            problems = (problem, *other.problems)
            return replace(other, problems=problems, regimes=(), pairing=report.pairing)
    return report


def read_outputs(
    runs: Mapping[str, MachineRun],
    outputs: Mapping[str, str],
    limits: Tolerances,
    earlier: Findings | None = None,
) -> Findings:
    """All are read as printouts, or as one table. The first decides, or the `earlier` decks did."""
    for name, text in islice(outputs.items(), 1):
        known = earlier.fields if earlier else {}
        if known or not (earlier or resembles_printout(text, runs[name])):
            return OutputTable(runs, outputs, known).findings(limits)
    return read_printouts(runs, outputs, limits)


def judge_decks(
    port: Port, runs: Sequence[MachineRun], limits: Tolerances, earlier: Findings | None
) -> tuple[CheckReport, Findings | None]:
    label = "further deck" if earlier else "deck"
    named = {f"{label} {number}": run for number, run in enumerate(runs, start=1)}
    outputs, crashes, untried, size = {}, {}, list(named), len(runs[0].results)
    while untried:
        name = untried.pop(0)
        try:
            outputs[name] = port(named[name].text)
        except PortFailure as failure:
            crashes[name] = [str(failure)]
            if isinstance(failure, PortHang):
                break
    try:
        found = read_outputs(named, outputs, limits, earlier)
    except LayoutError as error:
        advice = "" if earlier else f". {sample_table(runs[0])}"  # else its layout has passed
        problems = [*_deck_problems(crashes, untried), f"nothing was compared: {error}{advice}"]
        return unpaired(runs[0].subject.name, size * len(runs), problems), None
    faults = {name: x for name in named if (x := crashes.get(name) or found.faults.get(name))}
    refused = found.absent & np.repeat([name not in untried for name in named], size)
    # A fault that lies in no row of results counts against the whole deck.
    at_fault = [name in faults or name in untried for name in named]
    invalid = np.repeat(at_fault & ~refused.reshape(-1, size).any(axis=1), size)
    problems = [*_deck_problems(faults, untried), *found.problems]
    notes = [*_last_place_notes(found), *found.notes]
    report = judge(found.evidence, invalid, refused, problems, notes)
    shown = list(faults)[:1]
    if simplest := report.simplest_failure:
        shown = [list(named)[found.evidence.cases.names.index(simplest.case) // size]]
    notes = [*(f"{name} {_cards(named[name], not earlier)}" for name in shown), *report.notes]
    warnings = (*found.warnings, *further_digits(found.evidence))
    report = replace(report, notes=tuple(notes), warnings=warnings, pairing=tuple(found.pairing))
    return noting_uncompared(report, found.ignored), found


def _deck_problems(faults: Mapping[str, list[str]], untried: list[str]) -> list[str]:
    problems = [f"{name}: {fault}" for name in islice(faults, 1) for fault in faults[name]]
    if len(faults) > 1:
        *_, last = faults
        more = f"{len(faults) - 1} more deck(s) have faults"
        problems.append(f"{more}, last {last}: {faults[last][0]}")
    return problems + ([f"the remaining {len(untried)} deck(s) were not tried"] if untried else [])


def _last_place_notes(found: Findings) -> list[str]:
    """On the figures that pass only because `last_place` allows for them."""
    evidence = found.evidence
    if not evidence.tolerances.last_place or not found.figures:
        return []
    strict = evidence.failures_with(last_place=0)
    near = Counter[str]()
    for identifier, name, _, _ in PRINTED[evidence.subject.name]:
        needing = strict.get(name, np.False_) & ~evidence.failures.get(name, np.False_)
        near[identifier] = int(needing.sum())
    which = some_of(f"{name} {count}" for name, count in (+near).most_common())
    note = f"{near.total()} of {found.figures} figures needed the last digit's tolerance"
    notes = [f"{note}: {which}" if which else note]
    if max(near.values()) > len(evidence.cases.names) / 7:
        notes.append(
            "a right port seldom needs that tolerance so often; --last-place 0 fails those figures"
        )
    return notes


def _cards(run: MachineRun, is_brief: bool) -> str:
    usual = SUBJECTS[run.subject.name].table
    if not is_brief or not np.array_equal(run.subject.table[:, :2], usual[:, :2]):
        return f"has these cards:\n{run.text.rstrip()}"
    count = sum(card[0].name not in TABLE_COLUMNS for card in LAYOUTS[run.subject.name])
    cards = "\n".join(run.text.splitlines()[:count])
    return f"has the example's steam table, after these cards:\n{cards}"
