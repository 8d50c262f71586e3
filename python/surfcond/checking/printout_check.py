"""Check an archived or retyped printout."""

import os
import re
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from .._io.text import decode, detect_encoding, read_limited
from ..decks.cards import Punched
from ..decks.layout import LAYOUTS, TABLE_COLUMNS
from ..decks.reader import MAX_DECK_BYTES
from ..errors import InputError
from ..programs.catalogue import find_program
from .command_check import judge_decks
from .diagnosis.card_field import ChangedDeck
from .diagnosis.causes import tested_causes
from .diagnosis.rounding import Rounding
from .evidence import Tolerances, checked_tolerances
from .printouts.paired_figures import Pair, Reading, printed_evidence, some_of
from .printouts.port_printouts import resembles_printout
from .printouts.scanner import MAX_PRINTOUT_BYTES
from .reference.machine_run import MachineRun, printed_value
from .report import Difference, PrintoutReport, TableEntry

_CODE_PAGES = ("cp1251", "cp866", "koi8-r")


def check_printout(
    program: str, printout: str | bytes | Path, deck: str | bytes | Path, *, last_place: int = 0
) -> PrintoutReport:
    """Check a printout, figure by figure, against what the BESM-6 prints from the same deck.

    The printout may be retyped or scanned: spacing, labels and look-alike letters do not matter.
    A table in CSV or JSON, such as ``surfcond run --format`` writes, is also taken.

    Parameters
    ----------
    program : str
        "condi", "conb2", "pkdt" or "pkdt2".
    printout : str, bytes or pathlib.Path
        The text of the printout, or its file. A string of only one line is taken as a file's name.
    deck : str, bytes or pathlib.Path
        The deck from which it was printed, given in the same way.
    last_place : int, default 0
        By how many units a figure may differ in its last decimal place. Give 1 for a printout from
        another computer.

    Returns
    -------
    PrintoutReport
        The verdict and each figure that differs. If one changed field of the deck would explain
        the differences, the report names that field.

    Examples
    --------
    This printout was made with 2.10 kPa at 19 °C in the steam table, where the deck has 2.20.

    >>> from surfcond import example, run_deck
    >>> old = run_deck("pkdt", example("pkdt-19c")).printout
    >>> (entry,) = check_printout("pkdt", old, example("pkdt")).table_entries
    >>> entry.temperature, entry.punched, entry.lowest, entry.highest
    (19.0, 2.2, 2.1, 2.1)
    """
    spec = find_program(program)
    limits = checked_tolerances(spec.name, 0, 0, None, last_place)
    run = MachineRun(spec, _texts(deck, MAX_DECK_BYTES, "deck")[0])
    texts = _texts(printout, MAX_PRINTOUT_BYTES, "printout")
    if _is_table(texts[0]):
        return _table_report(texts[0], run, limits)
    readings = [Reading(text, run) for text in texts]
    # The wrong code page hides figures, and so could hide a wrong one.
    reading = max(readings, key=lambda one: (len(one.pairs), -len(one.beyond(limits))))
    is_headed = len(run.results) == 1 or any(p.line.kind == "heading" for p in reading.pairs)
    if not is_headed and not resembles_printout(texts[0], run):  # a table between blanks
        return _table_report(texts[0], run, limits)
    wrong, evidence = reading.beyond(limits), printed_evidence({"": run}, [reading], limits)
    fits, causes = list[TableEntry](), list[str]()
    if evidence.failures:
        fits, causes = _other_cards(ChangedDeck(run.deck, evidence), reading, wrong)
        units = max(abs(p.value - printed_value(p.cell)) * 10**p.cell.decimals for p in wrong)
        causes = causes or tested_causes(Rounding(evidence, f"--last-place {units:.0f}"))
    return PrintoutReport(
        program=spec.name,
        figures=len(reading.pairs),
        differences=tuple(
            Difference(figure.line, line.regime, cell.identifier, figure.text, cell.text.strip())
            for line, cell, figure, _ in wrong
        ),
        table_entries=tuple(fit for fit in fits if fit.column in TABLE_COLUMNS),
        causes=tuple(causes),
        problems=tuple(reading.problems()),
        notes=(*run.deck.remarks, *_notes(reading)),
    )


def _is_table(text: str) -> bool:
    """JSON, or near the top a header such as `DK,TK,DT,WB` above a line with as many delimiters."""
    heads = (x for x in pairwise(text.splitlines()[:8]) if not re.search(r"\d[.,]\d|=", x[0]))
    counts = ((head.count(mark), row.count(mark)) for head, row in heads for mark in ",;|\t")
    return bool(re.match(r'\ufeff?\s*[\[{]\s*["\[{]', text)) or any(3 <= x == y for x, y in counts)


def _table_report(text: str, run: MachineRun, limits: Tolerances) -> PrintoutReport:
    """A table is judged as that of an executable."""
    report, found = judge_decks(lambda _: text, [run], limits, None)
    if not found:
        return PrintoutReport(report.program, 0, (), (), (), report.problems, ())
    names, quantities, lines = found.evidence.cases.names, found.evidence.quantities, found.lines
    wrong = tuple(
        Difference(lines[row], names[row], name, *(f"{x[row]:.9g}" for x in quantities[name][:2]))
        for name, rows in found.evidence.failures.items()
        for row in rows.nonzero()[0].tolist()
    )
    causes, notes = report.causes, (*report.warnings, *report.pairing, *report.notes)
    return PrintoutReport(report.program, found.figures, wrong, (), causes, report.problems, notes)


def _other_cards(
    trial: ChangedDeck, reading: Reading, wrong: list[Pair]
) -> tuple[list[TableEntry], list[str]]:
    """The deck that the echo shows, or else one field that the echo does not confirm."""
    fields = (field for card in LAYOUTS[trial.deck.program.name] for field in card)
    cells = (cell for line in reading.run.lines if line.kind == "echo" for cell in line.cells)
    inputs = {cell.identifier: field for cell, field in zip(cells, fields, strict=False)}
    echo = {p.cell.identifier: p.value for p in reading.pairs if p.line.kind == "echo"}
    other = [p.cell.identifier for p in wrong if p.line.kind == "echo" and abs(p.value) < 1e9]
    changes = {inputs[name]: Punched(round(echo[name] * 1e4), 4) for name in other}
    if changes and not trial.differences(changes).any():
        return [], [f"another deck: the results follow from the echo's own {some_of(other)}"]

    fits = trial.best_fits([inputs[name] for name in inputs if name in other or name not in echo])
    causes = list[str]()
    for fit in fits:
        kind = "entry of the steam table" if fit.column in TABLE_COLUMNS else "input"
        cause = f"one {kind}: {fit}"
        if len(wrong) == 1:
            cause += "; but a typing error in that one figure is just as likely"
        elif fit.unexplained:
            cause += f"; {fit.unexplained} of the figures would still differ"
        causes.append(f"or {cause}" if causes else cause)
    return fits, causes


def _notes(reading: Reading) -> Iterator[str]:
    restored = [p.figure for p in reading.pairs if abs(p.value) > abs(p.figure.value)]
    if any(figure.text[0] != "*" and not figure.starts_page for figure in restored):
        yield "the first column is lost, so a digit that stood in it is not checked"
    if hidden := [pair for pair in reading.pairs if pair.figure.text.startswith("*")]:
        yield f"{len(hidden)} figure(s) have asterisks, and the digits under them are not checked"
    if absent := [line.regime for line in reading.missing if line.kind != "results"]:
        yield f"{len(absent)} line(s) that only repeat the input were not found: {some_of(absent)}"
    if ignored := dict.fromkeys(figure.line for figure in reading.spare):
        yield f"other numbers were not compared in line(s) {some_of(ignored)}"


def _texts(source: object, limit: int, kind: str) -> list[str]:
    """One text for each Cyrillic code page, if the bytes are in one: nothing tells which."""
    is_name = isinstance(source, str) and source != "" and not {"\n", "\r"} & set(source)
    if is_name or isinstance(source, os.PathLike):
        source = read_limited(os.fspath(source), limit, kind)  # type: ignore[call-overload]
    if not isinstance(source, str | bytes):
        raise InputError(f"{kind}: must be its text, bytes or path, not {type(source).__name__}")
    if len(source) > limit:
        raise InputError(f"the {kind} is larger than the limit of {limit} bytes")
    if isinstance(source, str):
        return [source]
    if detect_encoding(source) != _CODE_PAGES[0]:
        return [decode(source)]
    return [source.decode(page, errors="replace") for page in _CODE_PAGES]
