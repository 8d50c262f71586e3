"""surfcond run, surfcond example."""

from argparse import Namespace
from dataclasses import asdict
from pathlib import Path

from .. import besm6, examples
from .._io.text import read_limited
from .._io.writing.text_tables import as_csv, as_json, as_text, columns_as_csv, columns_as_records
from ..decks.notes import quirk_notes
from ..decks.reader import MAX_DECK_BYTES
from ..decks.running import DeckRun, run_deck
from ..programs.catalogue import find_program
from .output import emit, print_message


def run(options: Namespace) -> None:
    program = find_program(options.program).name
    deck = examples.example(program).encode()
    if options.deck is not None:
        deck = read_limited(options.deck, MAX_DECK_BYTES, "deck")
    result, style = run_deck(program, deck, options.arithmetic), options.format
    text = _comparison(program, deck, style) if options.compare else _results(result, style)
    emit(options, text)
    # CSV and JSON have every number in full, so they need no note on asterisks.
    for note in result.notes if "*" in text else quirk_notes(program, result.inputs):
        print_message("note", note)


def _results(result: DeckRun, style: str) -> str:
    if style == "printout":
        return result.printout
    if style == "csv":
        return columns_as_csv(result.table())
    printed = {"columns": result.columns, "values": result.values.tolist()}
    if result.arithmetic == "besm6":
        printed["words"] = [list(map(besm6.to_word, row)) for row in result.values.tolist()]
    head = {"program": result.program, "arithmetic": result.arithmetic}
    return as_json(head | printed | {"rows": columns_as_records(result.table())})


def _comparison(program: str, deck: bytes, style: str) -> str:
    from ..decks.comparison import Departure, compare_deck

    comparison = compare_deck(program, deck)
    if style == "json":
        return as_json(asdict(comparison))
    if style == "csv":
        rows = [list(vars(departure).values()) for departure in comparison.departures]
        return as_csv([list(Departure.__annotations__), *rows])
    return f"{comparison}\n"


def example(options: Namespace) -> None:
    if options.name is not None:
        emit(options, examples.example(options.name))
        return
    rows = [[Path(file).stem, Path(file).suffix[1:], *rest] for file, *rest in examples.EXAMPLES]
    table = as_text([["Name", "Kind", "For", "What it is"], *rows], left=4)
    emit(options, f"{table}\nSave one with: surfcond example one-section -o one-section.toml\n")
