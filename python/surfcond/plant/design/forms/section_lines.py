"""The lines of a form for each section: its coefficient and its temperatures."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from surfcond import hei
from surfcond._native import kernels
from surfcond.errors import held_warnings
from surfcond.method.coefficient_methods import Guidelines, Hei, MetroVickers
from surfcond.method.condenser import Condenser
from surfcond.method.rating import Rating
from surfcond.plant.case import tube_material
from surfcond.plant.case.case import Case

from .duty_lines import origin
from .form import Line
from .wording import headed, line


def numbered(items: Iterable[Line], number: int, count: int) -> Iterable[Line]:
    return headed(items, f"section_{number}", f"Section {number}") if count > 1 else items


def method_lines(case: Case, unit: Condenser) -> Iterator[Line]:
    """The cleanliness, and the method's own constants."""
    source = origin(case, "condenser.cleanliness", "section 4.4")
    match unit.method:
        case Guidelines():
            yield Line("cleanliness", "Cleanliness", "a", "", source, unit.cleanliness)
        case Hei():
            yield from hei_factor_lines(case, unit.cleanliness)
        case MetroVickers(air_cooler_share=share):
            beta, conductivity = unit.cleanliness, tube_material.tube_conductivity(case)
            yield Line("metro_vickers_cleanliness", "Cleanliness", "β", "", source, beta)
            yield Line("conductivity", "Conductivity of the wall", "λ", "W/(m·K)", *conductivity)
            label = "Air cooler's share of the surface"
            source = origin(case, "condenser.air_cooler_share")
            yield Line("air_cooler_share", label, "", "", source, share)


def section_lines(
    units: Sequence[Condenser], points: Sequence[Rating], water_inlet: float, water_flow: float
) -> Iterator[Line]:
    inlets = [water_inlet, *(point.water_outlet for point in points[:-1])]
    for number, (unit, point, inlet) in enumerate(zip(units, points, inlets, strict=True), start=1):
        items = list(_section(unit, point, inlet, water_flow))
        if len(units) > 1:
            items.append(line("pressure", "IAPWS-IF97", point.pressure))
        yield from numbered(items, number, len(units))


def tube_water_speed(unit: Condenser, inlet: float, outlet: float, water_flow: float) -> float:
    density = unit.method.water.density((inlet + outlet) / 2)
    return float(unit.water_speed(water_flow) * 1000 / density)


def hei_clean_line(unit: Condenser, inlet: float, outlet: float, water_flow: float) -> Line:
    """The k that HEI gives the tubes and water of a Metro-Vickers condenser when they are clean."""
    outer, conductivity = (
        unit.method.constants[name] for name in ("outer_diameter", "conductivity")
    )
    with held_warnings() as range_warnings:
        wall = hei.wall_factor(conductivity=conductivity, wall=(outer - unit.inner_diameter) / 2)
        tubes = {"outer_diameter": outer, "material_factor": wall}
        by_hei = replace(unit, method=Hei(**tubes, salinity=unit.method.salinity or 0.0))
        speed = tube_water_speed(by_hei, inlet, outlet, water_flow)
        k = hei.coefficient(**tubes, water_speed=speed, water_inlet=inlet, cleanliness=1)
    label = "k of clean tubes; β = 1 is not HEI's clean"
    source = "HEI 4.13, extended" if range_warnings else "HEI 4.13"
    return Line("hei_clean_coefficient", label, "k_HEI", "W/(m²·K)", source, k)


def _section(unit: Condenser, point: Rating, inlet: float, flow: float) -> Iterator[Line]:
    outlet, k = point.water_outlet, point.heat_transfer_coefficient
    match unit.method:
        case Guidelines():
            yield from _guidelines_factors(unit, inlet, tube_water_speed(unit, inlet, outlet, flow))
            yield line("heat_transfer_coefficient", "4.1", k)
        case Hei():
            yield hei_temperature_line(inlet)
            yield line("heat_transfer_coefficient", "HEI 4.13", k)
        case MetroVickers():
            yield line("heat_transfer_coefficient", "Metro-Vickers", k)
            yield hei_clean_line(unit, inlet, outlet, flow)
    rise, steam = outlet - inlet, point.saturation_temperature
    yield line("water_rise", "3.11", rise)
    yield line("water_outlet", "3.11", outlet)
    yield line("terminal_difference", "2.5", point.terminal_difference)
    yield line("saturation_temperature", "2.1", steam)
    if point.terminal_difference > 1e-9:
        mean = kernels.mean_temperature_difference(steam=steam, water_inlet=inlet, rise=rise)
        yield line("mean_temperature_difference", "2.4", mean)


def hei_factor_lines(case: Case, cleanliness: float) -> Iterator[Line]:
    yield Line("hei_cleanliness", "Cleanliness factor", "c_c", "", "given", cleanliness)
    yield Line("hei_material", "Material factor", "c_m", "", *tube_material.material_factor(case))


def hei_temperature_line(inlet: float) -> Line:
    factor = hei.temperature_factor(inlet)
    return Line("hei_temperature", "Temperature correction", "c_t", "", "HEI 4.14", factor)


def _guidelines_factors(unit: Condenser, inlet: float, speed: float) -> Iterator[Line]:
    load = kernels.specific_load(steam_flow=unit.nominal_steam_flow, area=unit.area)
    terms = kernels.guidelines_factors(
        cleanliness=unit.cleanliness,
        water_speed=speed,
        inner_diameter=unit.inner_diameter,
        passes=unit.passes,
        specific_steam_load=load,
        water_inlet=inlet,
        relative_load=1.0,
    ).results
    exponent = min(terms["speed_exponent"], terms["speed_exponent_limit"])
    yield Line("speed_exponent", "Exponent of the speed factor", "x", "", "4.3", exponent)
    for name, label, symbol, equation in (
        ("speed_factor", "Speed factor", "Φ_w", "4.2"),
        ("temperature_factor", "Temperature factor", "Φ_t", "4.4" if inlet <= 35 else "4.5"),
        ("pass_factor", "Pass factor", "Φ_z", "4.6"),
        ("load_factor", "Load factor", "Φ_d", "4.7"),
    ):
        yield Line(name, label, symbol, "", equation, terms[name])
