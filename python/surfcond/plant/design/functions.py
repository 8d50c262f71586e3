"""`design` and `curves`, and the forms of the other commands."""

from dataclasses import replace

from surfcond.errors import InputError, held_warnings, warn_once

from ..case.case import Case
from ..case.reader import CaseSource, load_case
from ..units.systems import unit_system
from .calculation_table import COMMANDS, FORMS
from .curves.curves_result import CurvesResult
from .curves.families import Curves, families
from .forms.form_result import FormResult
from .unread_keys import unread_remarks


def design(case: CaseSource, *, units: str = "si") -> FormResult:
    """Size a new condenser or rate an existing one, as the command ``surfcond design`` does.

    To size is to find the surface and the tubes that give a required steam pressure. To rate is
    to find the steam pressure that given tubes produce. The keys in the case decide which is done.

    Parameters
    ----------
    case : str, path, mapping or Case
        The path of a case file, its content as a mapping, or the result of `load_case`.
    units : {"si", "technical", "us"}, default "si"
        The units of the results. For example, a pressure is in kPa, kgf/cm² or inHg, and a
        steam flow in kg/s, t/h or lb/h. This does not change how the case is read.

    Returns
    -------
    FormResult
        The calculation form, with one line for each quantity, from the inputs to the results.

    Raises
    ------
    InputError
        If the case lacks a key that the calculation needs, or describes something impossible.

    Examples
    --------
    >>> import tomllib, surfcond
    >>> form = surfcond.design(tomllib.loads(surfcond.example("one-section")))
    >>> round(form.summary["tube_length"], 1), form.rows.column_names
    (10.6, ['name', 'quantity', 'symbol', 'unit', 'source', 'value'])
    """
    return form_of("design", case, units)


def curves(case: CaseSource, *, units: str = "si") -> CurvesResult:
    """Compute a condenser's operating characteristics, as the command ``surfcond curves`` does.

    These are the steam pressure and the terminal difference (steam temperature minus water
    outlet temperature) at several steam flows, water inlet temperatures and water flows. The
    table ``[curves]`` of the case can choose those values. If the case does not describe an
    existing condenser, one is first sized as in `design`.

    Parameters
    ----------
    case : str, path, mapping or Case
        The path of a case file, its content as a mapping, or the result of `load_case`.
    units : {"si", "technical", "us"}, default "si"
        The units of the results. For example, a pressure is in kPa, kgf/cm² or inHg, and a
        steam flow in kg/s, t/h or lb/h. This does not change how the case is read.

    Returns
    -------
    CurvesResult
        The computed points, which can be printed, saved or plotted.

    Raises
    ------
    InputError
        If the case lacks a key that the calculation needs, has a list of variants, or describes
        something impossible.

    Examples
    --------
    >>> import tomllib, surfcond
    >>> points = surfcond.curves(tomllib.loads(surfcond.example("one-section"))).rows
    >>> points.num_rows, round(points["pressure_kpa"][27].as_py(), 2)
    (56, 4.4)
    """
    system, case = unit_system(units), load_case(case)
    _require_condenser(case)
    with held_warnings() as remarks:
        found = families(case)
    remarks += case_remarks(case, "curves")
    issue(remarks)
    title = case.get("title", "Operating characteristics")
    return CurvesResult(Curves(title, found, remarks), system, case)


def form_of(command: str, source: CaseSource, units: str) -> FormResult:
    system, case = unit_system(units), load_case(source)
    if command == "design":
        _require_condenser(case)
    form = FORMS[command](case)
    common = case_remarks(case, command)
    result = FormResult(replace(form, warnings=[own + common for own in form.warnings]), system)
    issue(result.warnings)
    return result


def case_remarks(case: Case, command: str) -> list[str]:
    """The warnings about the case itself, once `command` has calculated it."""
    return [*case.remarks, *unread_remarks(case, command)]


def issue(remarks: list[str]) -> None:
    """Issue one RangeWarning, with a line for each remark."""
    warn_once(["\n".join(remarks)])


def _require_condenser(case: Case) -> None:
    if "condenser.passes" not in case.values and not case.has("section"):
        for command in ("bundles", "optimum", "vent-cooler"):
            if any(map(case.has, COMMANDS[command].tables)):
                raise InputError(f"this is a case for `surfcond {command}`")
