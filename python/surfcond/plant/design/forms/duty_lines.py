"""The lines of a form that restate its duty: rows 1 to 12 of the guidelines' section 8."""

from collections.abc import Iterator

from surfcond import water
from surfcond.method.coefficient_methods import CoefficientMethod
from surfcond.plant.case import duty
from surfcond.plant.case.case import Case

from .form import Line
from .wording import line


def origin(case: Case, key: str, equation: str = "default") -> str:
    """The source of a line: "given" if the case has the key, else its equation or "default"."""
    return "given" if key in case.values else equation


def steam_lines(case: Case) -> Iterator[Line]:
    if duty.has_only_heat_load(case):
        return
    source = origin(case, "duty.steam_flow", "3.3" if "duty.heat_load" in case.values else "3.2")
    if "duty.auxiliary_steam_flow" in case.values:
        main, auxiliary = duty.main_steam_flow(case), case.get("duty.auxiliary_steam_flow")
        yield Line("main_steam_flow", "Steam of the main turbine", "D_2", "kg/s", source, main)
        label = "Steam of auxiliary turbines"
        yield Line("auxiliary_steam_flow", label, "ΣD_a", "kg/s", "given", auxiliary)
        source = "3.2"
    yield line("steam_flow", source, duty.steam_flow(case))


def heat_lines(case: Case, pressure: float, drop: float) -> Iterator[Line]:
    """The enthalpies and the heat load. `pressure` is the one at which `drop` was found."""
    if duty.has_only_heat_load(case):
        yield line("heat_load", "given", case.get("duty.heat_load"))
        return
    condensate = water.condensate_enthalpy(water.condensing_temperature(pressure))
    if duty.has_own_auxiliary_enthalpy(case):
        yield line("steam_enthalpy", "3.5", drop + condensate)
    elif duty.follows_pressure(case):
        yield line("steam_enthalpy", "given", duty.steam_enthalpy(case))
    yield line("condensate_enthalpy", "IAPWS-IF97", condensate)
    source = origin(case, "duty.enthalpy_drop", "3.3")
    if "duty.turbine_type" in case.values:
        source = "section 5.2"
    yield line("enthalpy_drop", "3.4" if duty.follows_pressure(case) else source, drop)
    yield line("heat_load", origin(case, "duty.heat_load", "3.3"), duty.steam_flow(case) * drop)


def pressure_line(case: Case) -> Line:
    return line("pressure", origin(case, "duty.pressure", "IAPWS-IF97"), duty.pressure(case))


def water_lines(case: Case, flow: float, method: CoefficientMethod) -> Iterator[Line]:
    sources = dict(zip(duty.WATER_KEYS, ("given", "3.10", "3.3a"), strict=True))
    source = sources.get(str(case.one_of(*sources, required=False)), "3.13")
    density = duty.inlet_density(case, method)
    yield line("water_flow", source, flow)._replace(water_density=density)
    if not duty.has_only_heat_load(case):
        ratio = flow / duty.steam_flow(case)
        yield line("cooling_ratio", origin(case, "duty.cooling_ratio", "3.10"), ratio)
    yield line("water_inlet", "given", case.need("duty.water_inlet"))
    yield Line("water_properties", "Water properties", "c, ρ", "", "", method.water.description)
