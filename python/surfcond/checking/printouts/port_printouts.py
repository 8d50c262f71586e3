"""A port's outputs, where they are laid out as the machine's printout."""

import re
from collections.abc import Mapping
from itertools import islice

import numpy as np

from ...errors import InputError
from ..evidence import Findings, Tolerances
from ..reference.machine_run import MachineRun
from .paired_figures import Pair, Reading, printed_evidence
from .scanner import plain_lines, words_in


def resembles_printout(text: str, run: MachineRun) -> bool:
    """It has the machine's lines of results, and all its words with no others between them.
    If it has the echo or the headings too, it may leave words out."""
    ours, theirs = _letters("\n".join(line.text for line in run.lines)), _letters(text)
    remaining = iter(ours)
    if ours not in theirs and not all(letter in remaining for letter in theirs):
        return False
    try:
        reading = Reading(text, run)
    except InputError:  # too large for any layout, as reading it again will report
        return True
    if any(line.kind == "results" for line in reading.missing):
        return False
    lines = [pair.figure.line for pair in reading.pairs if pair.line.kind == "results"]
    between = [figure.line for figure in reading.spare if lines[0] <= figure.line <= lines[-1]]
    are_headings = len(between) == len(set(between) - set(lines))  # each alone on its line
    return are_headings and (ours in theirs or len(reading.pairs) + len(between) > len(lines))


def _letters(text: str) -> str:
    """Without the E of 1.5E-02."""
    return "".join(re.findall(r"(?!(?<=\d)[ED][-+]?\d)[^\W\d_]", " ".join(plain_lines(text))))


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
