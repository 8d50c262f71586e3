"""The outcome of a check, as data and as text."""

from dataclasses import dataclass
from typing import NamedTuple

from ..decks.layout import IDENTIFIERS


class Deviation(NamedTuple):
    """The worst case for one quantity."""

    quantity: str
    worst: float
    tolerance: float
    failures: int
    case: str


class Failure(NamedTuple):
    """A failing case: its arguments, and found and expected value of each quantity that fails."""

    case: str
    inputs: dict[str, float]
    differences: dict[str, tuple[float, float]]


@dataclass(frozen=True, repr=False)
class CheckReport:
    """The outcome of `crosscheck`, `check_file` or `check_command`.

    ``passed`` is the verdict, and so is the report's truth value. Print the report to read it.

    Attributes
    ----------
    program : str
        The program that was checked, or "rate" or "size".
    cases : int
        Number of cases.
    failed_cases : int
        Number of cases that fail or are missing.
    deviations : tuple of Deviation
        One for each result that was compared: its name (``quantity``), its ``worst`` relative
        difference, the ``case`` that has it, the ``tolerance`` there, and its ``failures``.
    simplest_failure : Failure or None
        The failing ``case`` that is most like the printed example, with its ``inputs``. Its
        ``differences`` has your value and ours for each result that fails.
    regimes : tuple of str
        The ranges of input in which the failures lie, such as "inlet above 45 °C".
    causes : tuple of str
        Changes to our calculation that were tried, and that reproduce your results.
    problems : tuple of str
        Faults other than wrong figures, such as missing rows and exceptions. Each fails the check.
    notes : tuple of str
        Facts that do not affect the verdict, such as the names that were not compared.
    warnings : tuple of str
        Reasons to doubt that the check compared what you meant, such as a misspelt result.
    pairing : tuple of str
        What was paired by order or by value, and not by name; and which sheet was read.

    Examples
    --------
    >>> from surfcond import condi, crosscheck
    >>> report = crosscheck(lambda **case: {"area": condi(**case).area}, "condi", count=20)
    >>> report.passed, report.cases, report.deviations[0].quantity
    (True, 20, 'area')
    """

    program: str
    cases: int
    failed_cases: int
    deviations: tuple[Deviation, ...]
    simplest_failure: Failure | None
    regimes: tuple[str, ...]
    causes: tuple[str, ...]
    problems: tuple[str, ...]
    notes: tuple[str, ...]
    warnings: tuple[str, ...] = ()
    pairing: tuple[str, ...] = ()

    @property
    def passed(self) -> bool:
        return bool(self.deviations) and not self.failed_cases and not self.problems

    def __bool__(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        lines = _opening(self, self.failed_cases, self.cases, "cases agree")
        lines[1:1] = [f"Paired: {words}" for words in self.pairing]
        lines[1:1] = [f"Warning: {warning}" for warning in self.warnings]
        if self.regimes:
            lines.append(f"Failures gather in: {'; also '.join(self.regimes)}")
        if self.deviations:
            width = max(len("quantity"), *(len(item.quantity) for item in self.deviations)) + 2
            lines += ["", f"{'quantity':{width}}worst deviation  tolerance  failures  worst case"]
            lines += [
                f"{item.quantity:{width}}{item.worst:15.2e}{item.tolerance:11.1e}"
                f"{item.failures:10d}  {item.case}"
                for item in self.deviations
            ]
        if failure := self.simplest_failure:
            arguments = ", ".join(f"{name}={value:.12g}" for name, value in failure.inputs.items())
            lines += ["", f"Simplest failing case, {failure.case}:", f"  {arguments}"]
            lines += [
                f"  {name} is {found:.10g}, expected {expected:.10g}"
                for name, (found, expected) in failure.differences.items()
            ]
        return "\n".join([*lines, *(f"Note: {note}" for note in self.notes)])

    __repr__ = __str__


class Difference(NamedTuple):
    """A figure in line `line` of the printout, as it was `found` and as the machine printed it."""

    line: int
    regime: str
    identifier: str
    found: str
    expected: str


class TableEntry(NamedTuple):
    """A field of the deck that explains the differences, all but `unexplained` of them.

    `column` is a field of `SteamTable`, in the row of `temperature` and `pressure`, or an input.
    The deck has `punched` there, and the printout needs a value from `lowest` to `highest`.
    """

    column: str
    temperature: float
    pressure: float
    punched: float
    lowest: float
    highest: float
    decimals: int
    field: str
    unexplained: int

    def __str__(self) -> str:
        entry, unit = {
            "temperatures": (f"the temperature at {self.pressure:g} kPa", " °C"),
            "pressures": (f"the pressure at {self.temperature:g} °C", " kPa"),
            "technical_pressures": (f"the pressure at {self.temperature:g} °C", " kgf/cm²"),
        }.get(self.column, (IDENTIFIERS[self.column], ""))
        ends = dict.fromkeys(f"{value:.{self.decimals}f}" for value in (self.lowest, self.highest))
        return (
            f"{entry} must have been {' to '.join(ends)}{unit}, where the deck has "
            f"{self.punched:.{self.decimals}f} in {self.field}"
        )


@dataclass(frozen=True, repr=False)
class PrintoutReport:
    """The outcome of `check_printout`.

    ``passed`` is the verdict, and so is the report's truth value. Print the report to read it.

    Attributes
    ----------
    program : str
        The program that was checked.
    figures : int
        Number of figures that were compared.
    differences : tuple of Difference
        One for each figure that differs: its ``line`` in the printout, the inputs of that line
        (``regime``), its 1982 ``identifier``, and the text that was ``found`` and ``expected``.
    table_entries : tuple of TableEntry
        Entries of the steam table, each of which alone would explain the differences. The deck has
        the value ``punched``, and the printout needs one from ``lowest`` to ``highest``.
    causes : tuple of str
        Changes to the deck or to the calculation that were tried, and that reproduce the printout.
    problems : tuple of str
        Faults other than wrong figures, such as missing lines of results. Each fails the check.
    notes : tuple of str
        Facts that do not affect the verdict, such as the lines that were not compared.

    Examples
    --------
    >>> from surfcond import check_printout, example, run_deck
    >>> retyped = run_deck("condi", example("condi")).printout.replace("15548.3", "15543.8")
    >>> check_printout("condi", retyped, example("condi")).differences
    (Difference(line=3, regime='', identifier='F', found='15543.8', expected='15548.3'),)
    """

    program: str
    figures: int
    differences: tuple[Difference, ...]
    table_entries: tuple[TableEntry, ...]
    causes: tuple[str, ...]
    problems: tuple[str, ...]
    notes: tuple[str, ...]

    @property
    def passed(self) -> bool:
        return self.figures > 0 and not self.differences and not self.problems

    def __bool__(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        agree = "figures agree with the BESM-6's"
        lines = _opening(self, len(self.differences), self.figures, agree)
        if self.differences:
            rows = [("line", "regime", "identifier", "printout", "BESM-6"), *self.differences]
            width = max(len(regime) for _, regime, *_ in rows)
            lines.append("")
            lines += [
                f"{line:>4}  {regime:{width}}  {identifier:10}  {found:>11}  {expected:>11}"
                for line, regime, identifier, found, expected in rows
            ]
        return "\n".join([*lines, *(f"Note: {note}" for note in self.notes)])

    __repr__ = __str__


def _opening(report: CheckReport | PrintoutReport, failed: int, of: int, agree: str) -> list[str]:
    count = f"{of - failed} of {of} {agree}" if failed or report else "for the problem below"
    return [
        f"{report.program.upper()}: {'PASSED' if report else 'FAILED'}, {count}",
        *(f"Problem: {problem}" for problem in report.problems),
        *(f"Likely cause: {cause}" for cause in report.causes),
    ]
