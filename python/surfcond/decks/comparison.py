"""Where double precision departs from the BESM-6 on one deck."""

from itertools import zip_longest

import numpy as np

from .._records import Array, Record, quantity
from .printout import FORMATTERS, printed_values, result_cells
from .running import DeckRun, run_deck


class Departure(Record):
    """How one printed quantity differs between the two arithmetics."""

    identifier: str = quantity("the quantity's name in the 1982 program")
    relative_difference: float = quantity("the largest relative difference")
    regime: str = quantity("the operating point where it is; empty for CONDI and CONB2")
    besm6: float = quantity("the machine's value there")
    double: float = quantity("the double-precision value there")
    printed_differently: int = quantity("how many of its printed numbers differ")


class Comparison(Record):
    """The two runs of a deck side by side. `str()` is the report."""

    departures: tuple[Departure, ...] = quantity("one for each printed quantity")
    lines: tuple[tuple[int, str, str], ...] = quantity("differing lines: number, BESM-6, double")
    line_count: int = quantity("lines in the printout")

    def __str__(self) -> str:
        report = [
            "Double precision against the BESM-6",
            f"{'':8}{'largest relative':>17}{'BESM-6':>20}{'double':>20}  printed differently",
        ]
        report += [
            f"{item.identifier:8}{item.relative_difference:17.1e}{item.besm6:20.13g}"
            f"{item.double:20.13g}{item.printed_differently:21d}  {item.regime}".rstrip()
            for item in self.departures
        ]
        report.append(f"\n{len(self.lines)} of {self.line_count} printed lines differ.")
        for number, machine, double in self.lines:
            report += [f"line {number}", f"  BESM-6: {machine}", f"  double: {double}"]
        return "\n".join(report)


def compare_deck(program: str, text: str | bytes) -> Comparison:
    """Run a deck in BESM-6 arithmetic and in double precision, and compare the two.

    Parameters
    ----------
    program : {"condi", "conb2", "pkdt", "pkdt2"}
        The program whose deck it is.
    text : str or bytes
        The contents of the deck, with one line for each card. This is not the name of a file: for a
        file, pass ``pathlib.Path(name).read_bytes()``.

    Returns
    -------
    Comparison
        Print it to read the report. Its ``departures`` give the largest difference in each printed
        quantity, and its ``lines`` the printed lines that differ.

    Examples
    --------
    >>> from surfcond import example
    >>> comparison = compare_deck("condi", example("condi"))
    >>> len(comparison.lines), comparison.line_count
    (0, 3)
    """
    machine, double = run_deck(program, text, "besm6"), run_deck(program, text, "double")
    exact, modern = (printed_values(run.program, run.result) for run in (machine, double))
    shared = np.flatnonzero(~np.isnan(exact[:, 0] + modern[:, 0]))
    departures = []
    if shared.size:
        exact, modern = exact[shared], modern[shared]
        changed = (_as_printed(machine, exact) != _as_printed(double, modern)).sum(axis=0)
        relative = abs(modern - exact) / np.maximum(abs(exact), np.finfo(float).tiny)
        for column, (identifier, row) in enumerate(
            zip(machine.columns, relative.argmax(axis=0), strict=True)
        ):
            departures.append(
                Departure(
                    identifier,
                    float(relative[row, column]),
                    _regime(machine, shared[row]),
                    float(exact[row, column]),
                    float(modern[row, column]),
                    int(changed[column]),
                )
            )
    pairs = list(zip_longest(machine.printout.splitlines(), double.printout.splitlines()))
    lines = tuple((number, a, b) for number, (a, b) in enumerate(pairs, start=1) if a != b)
    return Comparison(tuple(departures), lines, len(pairs))


def _as_printed(run: DeckRun, rows: Array) -> np.ndarray[tuple[int, ...], np.dtype[np.str_]]:
    lines = (result_cells(run.program, row, FORMATTERS[run.arithmetic]) for row in rows)
    return np.array([[cell.text for cell in cells] for cells in lines])


def _regime(run: DeckRun, row: int) -> str:
    if not run.inputs["steam_flow"].ndim:
        return ""
    table = run.table()
    labels = {"GB": "water_flow", "T1B": "water_inlet", "DK": "steam_flow"}
    return "at " + " ".join(f"{label}={table[name][row]:g}" for label, name in labels.items())
