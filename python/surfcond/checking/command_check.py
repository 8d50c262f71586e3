"""Cross-check an executable, by the printouts that it makes from trial decks."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import NamedTuple

import numpy as np

from .._limits import Limit, checked_scalars
from ..decks.layout import LAYOUTS, TABLE_COLUMNS
from ..errors import InputError
from ..programs.catalogue import find_program
from .evidence import Tolerances, checked_tolerances
from .printouts.paired_figures import Pair, Reading, printed_evidence, some_of
from .printouts.scanner import words_in
from .process import Command, PortFailure, PortHang, command_words, printout_of
from .reference.machine_run import MachineRun
from .reference.trial_decks import card_decks, trial_decks
from .reference.vectors import LIMITS
from .report import CheckReport
from .verdict import judge

# A deck of PKDT or PKDT2 holds 280 cases, and one of the others a single case.
DEFAULT_DECKS = {"condi": 150, "conb2": 150, "pkdt": 60, "pkdt2": 60}
_LIMITS = {**LIMITS, "count": Limit(low=1, high=1000, whole=True), "timeout": Limit("s")}

Port = Callable[[str], str]  # from a deck to its printout


class Attempt(NamedTuple):
    """What a port made of one deck. `faults` are all but wrong results."""

    reading: Reading | None
    faults: list[str]
    wrong: Sequence[Pair] = ()
    hangs: bool = False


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
    decks, start, seconds = checked_scalars(
        _LIMITS, count=count, seed=seed, timeout=timeout
    ).values()
    limits = checked_tolerances(spec.name, rtol, atol, tolerances, last_place)
    port = partial(printout_of, command_words(command), seconds)
    return judge_port(port, list(islice(trial_decks(spec, int(start)), int(decks))), limits)


def judge_port(port: Port, trials: Sequence[MachineRun], tolerances: Tolerances) -> CheckReport:
    report = _report(port, trials, "deck", tolerances)
    # Tried last, so that a fault here is known to come with the other cards.
    for kind, runs in card_decks(trials) if report else ():
        if runs and not (other := _report(port, runs, "further deck", tolerances)):
            problem = f"the command passes {len(trials)} decks, but fails some of them with {kind}"
            return replace(other, problems=(problem, *other.problems), regimes=())
    return report


def attempt(port: Port, run: MachineRun, tolerances: Tolerances) -> Attempt:
    try:
        printout = port(run.text)
    except PortFailure as failure:
        return Attempt(None, [str(failure)], hangs=isinstance(failure, PortHang))
    try:
        reading = Reading(printout, run)
    except InputError as error:
        return Attempt(None, [str(error)])
    wrong = reading.beyond(tolerances)
    echoes = (pair for pair in wrong if pair.cell.column is None)
    faults = (
        f"line {figure.line} prints {cell.identifier} as {figure.text}, not {cell.text.strip()}"
        for _, cell, figure, _ in (pair for pair in echoes if not _is_own_echo(pair, reading))
    )
    return Attempt(reading, [*reading.problems(), *islice(faults, 1)], wrong)


def _is_own_echo(pair: Pair, reading: Reading) -> bool:
    """In a format of the port's own it may have another order; with labels, any content."""
    own = [other for other in reading.pairs if other.line is pair.line]
    if pair.line.kind != "echo" or all(p.figure.decimals == p.cell.decimals for p in own):
        return False
    is_moved = any(np.isclose(pair.value, other.cell.value) for other in own)
    return is_moved or bool(words_in(reading.text[pair.figure.line - 1]))


def _report(port: Port, runs: Sequence[MachineRun], label: str, limits: Tolerances) -> CheckReport:
    named = {f"{label} {number}": run for number, run in enumerate(runs, start=1)}
    attempts: dict[str, Attempt] = {}
    for name, run in named.items():
        attempts[name] = attempt(port, run, limits)
        if attempts[name].hangs:
            break
    faulty = [name for name, tried in attempts.items() if tried.faults]
    problems = [f"{name}: {fault}" for name in faulty[:1] for fault in attempts[name].faults]
    if len(faulty) > 1:
        last = attempts[faulty[-1]].faults[0]
        problems.append(f"{len(faulty) - 1} more deck(s) have faults, last {faulty[-1]}: {last}")
    if untried := len(named) - len(attempts):
        problems.append(f"the remaining {untried} deck(s) were not tried")

    readings = [tried.reading for tried in attempts.values()]
    refused = np.zeros((len(runs), len(runs[0].results)), bool)
    for rows, reading in zip(refused, readings, strict=False):
        rows[[x.row for x in reading.missing if x.kind == "results"] if reading else ...] = True
    # A fault that lies in no line of results counts against the whole deck.
    at_fault = np.array([name in faulty or name not in attempts for name in named])
    spoilt = np.repeat(at_fault & ~refused.any(axis=1), refused.shape[1])
    evidence = printed_evidence(named, readings, limits)
    notes = _notes(list(attempts.values()), limits)
    report = judge(evidence, spoilt, refused.ravel(), problems, notes)
    if failure := report.simplest_failure:
        faulty = [list(named)[evidence.cases.names.index(failure.case) // refused.shape[1]]]
    shown = [f"{name} {_cards(named[name], label == 'deck')}" for name in faulty[:1]]
    return replace(report, notes=(*shown, *report.notes))


def _notes(attempts: list[Attempt], limits: Tolerances) -> list[str]:
    """On the figures that pass only by the last place's allowance, and those not compared."""
    readings, strict = [x.reading for x in attempts if x.reading], limits._replace(last_place=0)
    near = Counter(pair.cell.identifier for reading in readings for pair in reading.beyond(strict))
    near.subtract(pair.cell.identifier for tried in attempts for pair in tried.wrong)
    total = sum(len(reading.pairs) for reading in readings)
    which = some_of(f"{name} {count}" for name, count in (+near).most_common())
    note = f"{near.total()} of {total} figures needed the last place's allowance"
    notes = [f"{note}: {which}" if which else note] if limits.last_place else []
    if max(near.values(), default=0) > sum(len(x.run.results) for x in readings) / 7:
        notes.append(
            "double precision seldom needs it so often; --last-place 0 fails those figures"
        )
    if spare := sum(len(reading.spare) for reading in readings):
        notes.append(f"{spare} other number(s) in the output were not compared")
    return notes


def _cards(run: MachineRun, has_usual_table: bool) -> str:
    if not has_usual_table:
        return f"has these cards:\n{run.text.rstrip()}"
    count = sum(card[0].name not in TABLE_COLUMNS for card in LAYOUTS[run.subject.name])
    cards = "\n".join(run.text.splitlines()[:count])
    return f"has the example's steam table, after these cards:\n{cards}"
