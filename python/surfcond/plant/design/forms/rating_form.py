"""The form of a condenser that exists: the pressure that it holds at a duty."""

from collections.abc import Iterator

from surfcond._native import kernels
from surfcond.errors import InputError, warn_once
from surfcond.magnitudes import USUAL
from surfcond.method.condenser import Condenser
from surfcond.method.fouling import infer_cleanliness, infer_unchecked
from surfcond.method.rating import Rating
from surfcond.plant.case import case_condenser, duty
from surfcond.plant.case.case import Case

from .advice import speed_advice
from .duty_lines import heat_lines, origin, steam_lines, water_lines
from .form import Line
from .section_lines import hei_clean_line, method_lines, numbered, section_lines, tube_water_speed
from .wording import given_lines, line

# By Metro-Vickers, clean tubes have a cleanliness above 1. A stated pressure that implies this gets
# no warning up to this factor times HEI's k for clean tubes, which allows for a gauge 0.2 kPa low.
_CLEAN_TOLERANCE = 1.1


def rating_lines(case: Case) -> Iterator[Line]:
    thermal = duty.with_placeholder_drop(case)
    existing, steam = case_condenser.plant_of(thermal), duty.steam_flow(thermal)
    units, method = existing.sections, existing.sections[0].method
    inlet, flow = case.need("duty.water_inlet"), duty.water_flow(thermal, method)
    point, drop = case_condenser.rated(thermal, existing, steam, water_flow=flow, water_inlet=inlet)
    pressure_of_drop = duty.pressure(case) if duty.holds_design_drop(case) else point.mean_pressure

    yield from steam_lines(case)
    yield from heat_lines(case, pressure_of_drop, drop)
    yield from water_lines(case, flow, method)
    inlets = [inlet, *(section.water_outlet for section in point.sections)]
    for number, unit in enumerate(units, start=1):
        speed = tube_water_speed(unit, inlets[number - 1], inlets[number], flow)
        yield from numbered(_condenser_lines(case, number, unit, speed), number, len(units))
    yield from section_lines(units, point.sections, inlet, flow)
    rated = line("pressure", "IAPWS-IF97", point.mean_pressure)
    yield rated._replace(label="Mean condenser pressure") if len(units) > 1 else rated
    if point.mean_pressure > (usual := USUAL["pressure"].high):
        found = f"the rated pressure, {point.mean_pressure:.3g} kPa, is above the {usual:g} kPa"
        warn_once([f"{found} of real condensers; check the units of the water inlet and the flows"])
    for section in point.sections:
        warn_once(method.design_remarks(section.terminal_difference))
    if duty.has_pressure(case):
        stated, source = duty.pressure(case), origin(case, "duty.pressure", "IAPWS-IF97")
        excess = stated - point.mean_pressure
        yield Line("stated_pressure", "Pressure stated in the duty", "", "kPa", source, stated)
        yield Line("excess_pressure", "Stated less rated pressure", "Δp", "kPa", "", excess)
        if len(units) == 1:
            yield from _implied_cleanliness(thermal, units[0], point.sections[0], flow)


def _condenser_lines(case: Case, number: int, unit: Condenser, speed: float) -> Iterator[Line]:
    has_plugs = any(key.endswith(".plugged_tubes") for key in case.values)
    source = origin(case, "condenser.area", origin(case, f"section.{number}.area", "π·d_o·l·N"))
    yield line("area", "less plugged" if has_plugs else source, unit.area)
    yield line("tube_count", "less plugged" if has_plugs else "given", unit.tube_count)
    yield from given_lines({"inner_diameter": unit.inner_diameter, "passes": unit.passes})
    yield line("water_speed", "3.13", speed)
    yield from method_lines(case, unit)
    if unit.method.name == "guidelines":
        nominal = unit.nominal_steam_flow
        source = origin(case, "condenser.nominal_steam_flow", "the duty's")
        yield Line("nominal_steam_flow", "Nominal steam flow", "D_nom", "kg/s", source, nominal)
        load = kernels.specific_load(steam_flow=nominal, area=unit.area)
        yield line("specific_steam_load", "3.6", load)
        warn_once(speed_advice(case, speed))


def _implied_cleanliness(case: Case, unit: Condenser, point: Rating, flow: float) -> Iterator[Line]:
    """The cleanliness at which the condenser would have the pressure that the case states."""
    inlet = case.get("duty.water_inlet")
    stated = {
        "steam_flow": duty.steam_flow(case),
        "water_flow": flow,
        "water_inlet": inlet,
        "enthalpy_drop": duty.enthalpy_drop(case),
        "pressure": duty.pressure(case),
    }
    implied, is_clean = infer_unchecked(unit, **stated), False
    if unit.method.name == "metro-vickers":
        clean = hei_clean_line(unit, inlet, point.water_outlet, flow).value
        clean_beta = unit.cleanliness * clean / point.heat_transfer_coefficient
        is_clean = 1 < implied <= _CLEAN_TOLERANCE * clean_beta
    if not is_clean:
        try:
            implied = infer_cleanliness(unit, **stated)
        except InputError as error:
            warn_once([f"the stated {error}"])
            return
    yield Line("implied_cleanliness", "Cleanliness that gives it", "", "", "", implied)
