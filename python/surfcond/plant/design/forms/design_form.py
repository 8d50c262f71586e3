"""The form of `design`: section 8 of the guidelines, for any coefficient method."""

from collections.abc import Iterator

from surfcond.errors import warn_once
from surfcond.method.coefficient_methods import CoefficientMethod
from surfcond.method.sizing import Design
from surfcond.plant.case import case_condenser, case_method, duty, tube_diameters
from surfcond.plant.case.case import Case

from .advice import design_advice
from .auxiliary_lines import ejector_lines, resistance_lines, steam_passage_lines
from .duty_lines import heat_lines, origin, pressure_line, steam_lines, water_lines
from .form import Line
from .hei_form import hei_lines
from .rating_form import rating_lines
from .section_lines import method_lines, numbered, section_lines
from .wording import given_lines, line


def design_lines(case: Case) -> Iterator[Line]:
    """A rating form, HEI's own design of one section, or the guidelines' sizing form."""
    if not case_condenser.asks_for_size(case):
        return rating_lines(case)
    method = case_method.method_of(case)
    if method.name == "hei" and case_condenser.section_count(case) == 1:
        return hei_lines(case, method)
    return _sizing_lines(case, method)


def _sizing_lines(case: Case, method: CoefficientMethod) -> Iterator[Line]:
    thermal = duty.with_placeholder_drop(case)
    design = case_condenser.sized(thermal, method)
    flow, has_steam = design.water_flow, not duty.has_only_heat_load(case)
    yield from steam_lines(case)
    yield pressure_line(case)
    yield from heat_lines(case, duty.pressure(case), duty.enthalpy_drop(thermal))
    yield from water_lines(case, flow, method)
    yield from given_lines(case.offered("condenser", "water_speed", "material"))
    yield from given_lines(tube_diameters.diameters(case) | case.needed("condenser", "passes"))
    if len(design.sections) > 1:
        yield Line("sections", "Sections in series", "i", "", "given", len(design.sections))
    yield from method_lines(case, design.condenser)
    if has_steam:
        yield line("specific_steam_load", "3.6", design.specific_steam_load)
    yield from section_lines(design.condensers, design.sections, case.get("duty.water_inlet"), flow)
    yield from _size_lines(case, design)
    if method.name != "hei":  # HEI has its own equations for these, in hei_form.py
        yield from resistance_lines(case, design)
        if has_steam or case.has("ejectors"):
            yield from ejector_lines(case, design)
    if case.has("steam_passages"):
        yield from steam_passage_lines(case, design)
    if method.name == "guidelines":
        warn_once(design_advice(case, design.total_area))


def _size_lines(case: Case, design: Design) -> Iterator[Line]:
    count, has_length = len(design.sections), "condenser.tube_length" in case.values
    are_equal = all(unit is design.condenser for unit in design.condensers)
    each = "" if count == 1 else " of each section" if are_equal else ", mean of the sections"
    for item in (
        line("area", "5.1", design.area),
        line("tube_count", "3.1" if has_length else "5.2", round(design.tube_count)),
        line("tube_length", "given" if has_length else "5.3", design.tube_length),
    ):
        yield item._replace(label=item.label + each)
    for number, unit in enumerate(() if are_equal else design.condensers, start=1):
        own = [
            line("area", "5.1", unit.area),
            line("tube_length", "5.3", design.tube_length * unit.area / design.area),
        ]
        if not duty.has_only_heat_load(case):
            source = origin(case, f"section.{number}.steam_flow", "its share")
            own.insert(0, line("steam_flow", source, unit.nominal_steam_flow))
        yield from numbered(own, number, count)
    if count > 1:
        yield Line("total_area", "Cooling surface in all", "ΣF", "m²", "5.1", design.total_area)
    yield Line("tube_sheet_area", "Tube-sheet area", "F_s", "m²", "5.4", design.tube_sheet_area)
