"""One of the guidelines' tables as it is printed, with the computed figure under each cell."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import chain

from .._io.writing.text_tables import as_text
from .figure import printed_rows
from .guidelines_tables import BLANK, Cell

_MARKS = {"ok": " ", "misprint": "*", "fail": "!"}
_LEGEND = """\
*  Wrong as we read it. The error may be the scan's rather than the printer's.
?  Illegible in the scan.
-  Blank in the original.
!  Failed: our figure differs from the printed one, and we know of no reason.
"""
_AT_ANY_INLET = ("relative_load", "cooling_ratio", "water_rise")  # these rows head a table


def render_table(rows: Sequence[Sequence[Cell]]) -> str:
    """The table, the meaning of its marks, and a note on each marked cell."""
    headings = {key: " ".join(words) for key, *words in printed_rows("guidelines-headings.txt")}
    first = rows[0]
    runs_by_inlet = first[0].water_inlet != first[1].water_inlet
    if runs_by_inlet:
        lines = [["", "Inlet t, °C", "", *(f"{cell.water_inlet} " for cell in first)]]
    else:
        lines = [["t, °C", "Steam D, kg/s", "", *(f"{cell.steam_flow} " for cell in first)]]
    group = None
    for row in rows:
        inlet, quantity, label = row[0].water_inlet, row[0].quantity, ""
        if not runs_by_inlet and quantity not in _AT_ANY_INLET and inlet != group:
            group, label = inlet, str(inlet)
        # b does not depend on the inlet, and is printed once.
        pairs = [_pair(cell) for cell in row] + [("", "")] * (len(first) - len(row))
        printed, computed = zip(*pairs, strict=True)
        lines += [[label, headings[quantity], "printed", *printed], ["", "", "computed", *computed]]
    title = f"Table {first[0].table}. {headings[first[0].table]}\n"
    notes = "".join(f"{note}\n" for note in _notes(rows, headings))
    return "\n".join([title, as_text(lines, left=3), _LEGEND, *([notes] if notes else [])])


def _notes(rows: Sequence[Sequence[Cell]], headings: dict[str, str]) -> Iterator[str]:
    """What the marked cells should read. Cells with the same explanation share a note."""
    places: dict[str, list[str]] = {}
    for cell in chain.from_iterable(rows):
        if (figure := cell.figure) and figure.note:
            label = headings[cell.quantity].partition(", ")[0]
            inlet = "" if cell.quantity in _AT_ANY_INLET else f"t = {cell.water_inlet} °C and "
            place = f"{label} = {cell.printed} at {inlet}D = {cell.steam_flow} kg/s"
            places.setdefault(figure.note, []).append(place)
    for note, its_places in places.items():
        yield "\n".join(its_places) + ":"
        yield textwrap.fill(f"{note}.", 80, initial_indent="    ", subsequent_indent="    ")


def _pair(cell: Cell) -> tuple[str, str]:
    """The computed figure has one more decimal, and above that stands the printed one's mark."""
    if not (figure := cell.figure):
        return f"{cell.printed} ", "" if cell.printed == BLANK else f"{cell.computed:#.4g}"
    whole, point, decimals = cell.printed.partition(".")
    printed = f"{whole}{point or ' '}{decimals}{_MARKS[figure.status]}"
    return printed, f"{cell.computed:.{len(decimals) + 1}f}"
