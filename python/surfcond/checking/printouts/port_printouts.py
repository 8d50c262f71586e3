"""A port's outputs, where they are laid out as the machine's printout."""

import math
from collections.abc import Mapping
from itertools import islice

import numpy as np

from ...decks.printout import PRINTED
from ...errors import InputError
from ..evidence import Findings, Tolerances
from ..reference.machine_run import MachineRun
from .paired_figures import Pair, Reading, printed_evidence
from .scanner import plain_lines, words_in


def resembles_printout(text: str, run: MachineRun, named: list[str], has_overflow: bool) -> bool:
    """Every line of results is there, with the machine's figures and words and no others.

    `named` are the fields that the text labels. Asterisks for an overflow excuse other words.
    """
    printed = [name for _, name, _, _ in PRINTED[run.subject.name]]
    labelled = iter(printed[-4:] if len(run.results) == 1 else ["water_flow", "water_inlet"])
    if not all(name in labelled for name in named):  # the iterator also checks their order
        return False
    try:
        reading = Reading(text, run)
    except InputError:  # too large for any layout, as reading it again will report
        return True
    pairs = [pair for pair in reading.pairs if pair.line.kind == "results"]
    if any(line.kind == "results" for line in reading.missing):
        return False
    lines = sorted({pair.figure.line for pair in pairs})
    has_more = any(lines[0] <= figure.line <= lines[-1] for figure in reading.spare)
    own = plain_lines(" ".join(line.text for line in run.lines if line.kind == "results"))[0]
    words = iter(words_in(own))
    has_own_words = all(x in words for line in lines for x in words_in(reading.text[line - 1]))
    is_moved = any(
        pair.cell.column is not None
        and not math.isclose(pair.value, pair.cell.value, rel_tol=0.05)
        and np.isclose(pair.value, run.results[pair.line.row], 0.002).any()
        for pair in pairs[:9]
    )
    return (has_own_words or has_overflow) and not has_more and not is_moved


def read_printouts(
    runs: Mapping[str, MachineRun], outputs: Mapping[str, str], limits: Tolerances
) -> Findings:
    readings, faults = dict[str, Reading](), dict[str, list[str]]()
    absent = {name: np.full(len(run.results), True) for name, run in runs.items()}
    for name, text in outputs.items():
        try:
            readings[name] = reading = Reading(text, runs[name])
        except InputError as error:
            faults[name] = [str(error)]
            continue
        absent[name][:] = False
        absent[name][[line.row for line in reading.missing if line.kind == "results"]] = True
        echoes = (pair for pair in reading.beyond(limits) if pair.cell.column is None)
        wrong = (
            f"line {figure.line} prints {cell.identifier} as {figure.text}, not {cell.text.strip()}"
            for _, cell, figure, _ in (pair for pair in echoes if not _is_own_echo(pair, reading))
        )
        faults[name] = [*reading.problems(), *islice(wrong, 1)]
    evidence = printed_evidence(runs, map(readings.get, runs), limits)
    figures = sum(len(reading.pairs) for reading in readings.values())
    spare = sum(len(reading.spare) for reading in readings.values())
    notes = [f"{spare} other number(s) in the output were not compared"] if spare else []
    return Findings(evidence, np.concatenate(list(absent.values())), figures, faults, notes)


def _is_own_echo(pair: Pair, reading: Reading) -> bool:
    """In a format of the port's own it may have another order; with labels, any content."""
    own = [other for other in reading.pairs if other.line is pair.line]
    if pair.line.kind != "echo" or all(p.figure.decimals == p.cell.decimals for p in own):
        return False
    is_moved = any(np.isclose(pair.value, other.cell.value) for other in own)
    return is_moved or bool(words_in(reading.text[pair.figure.line - 1]))
