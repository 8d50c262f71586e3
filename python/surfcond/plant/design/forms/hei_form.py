"""The calculation form for method = "hei". Equation numbers are those of Szöcs (2012)."""

from collections.abc import Iterator

import numpy as np

from surfcond import hei, water
from surfcond._limits import COUNT, Limit, checked_scalars
from surfcond._records import Array
from surfcond.errors import InputError, warn_once
from surfcond.hei.bundle import RESONANCE_BAND, TURBINE_FREQUENCY
from surfcond.hei.nozzles import NOZZLE_SPEED
from surfcond.hei.tubes import SUPPORT_THICKNESS
from surfcond.method.coefficient_methods import CoefficientMethod
from surfcond.plant.case import case_condenser, duty, tube_diameters
from surfcond.plant.case.case import Case
from surfcond.plant.case.tube_material import ASSUMED, tube_property

from .duty_lines import origin
from .form import Line
from .hei_thermal import thermal_lines
from .wording import line

_USUAL_SPAN = 0.8  # m
_OTHER_GRID_HZ = 60  # the turbine's frequency is assumed to be 50 Hz, but may be this


def hei_lines(case: Case, method: CoefficientMethod) -> Iterator[Line]:
    design = hei.size(
        **case_condenser.sizing_arguments(duty.with_placeholder_drop(case), method),
        **case.offered("hei", "modules"),
        material_factor=method.constants["material_factor"],
        salinity=method.salinity or 0.0,
    )
    default = max(np.ceil(design.tube_length / _USUAL_SPAN) - 1, 0)
    limits = {"supports": Limit(low=0, high=200, whole=True)}
    supports = int(checked_scalars(limits, supports=case.get("hei.supports", default))["supports"])
    spans = _spans(case, design.tube_length, supports)
    yield from thermal_lines(case, design, method)
    length = hei.full_length(tube_length=design.tube_length, supports=supports)
    source = origin(case, "hei.supports", f"spans to {_USUAL_SPAN} m")
    yield Line("supports", "Support plates", "", "", source, supports)
    yield Line("full_length", "Full tube length", "L", "m", "HEI 4.19", length)
    density = tube_property(case, "hei.tube_density", "density")
    tubes = {"tube_count": design.tube_count, **tube_diameters.diameters(case)}
    mass = hei.tube_mass(**tubes, tube_length=length, tube_density=density.value)
    yield Line("tube_density", "Density of the tubes", "ρ", "kg/m³", *density)
    yield Line("tube_mass", "Mass of the tubes", "", "t", "HEI appendix 1", mass / 1000)
    yield from _water_side(case, design, length)
    if case.has("hei.bundle"):
        yield from _bundle(case, design, spans)
    if case.has("hei.hotwell"):
        yield from _hotwell(case, length)
    if case.has("hei.air"):
        yield from _air(case, _steam_of_a_module(case, design, spans))


def _steam_of_a_module(case: Case, design: hei.HeiDesign, spans: Array) -> Array:
    return hei.steam_distribution(
        steam_flow=duty.steam_flow(case) / case.get("hei.modules", 1),
        water_rise=design.water_rise,
        terminal_difference=design.terminal_difference,
        spans=spans,
        passes=case.get("condenser.passes"),
    )


def _spans(case: Case, length: float, supports: int) -> Array:
    end = case.get("hei.end_span") if supports >= 2 else None
    if end is None:
        return np.full(supports + 1, length / (supports + 1))
    if not 0 < end < length / 2:
        raise InputError(
            f"hei.end_span must lie between 0 and half the tube length, {length:.3f} m"
        )
    return np.array([end, *[(length - 2 * end) / (supports - 1)] * (supports - 1), end])


def _water_side(case: Case, design: hei.HeiDesign, length: float) -> Iterator[Line]:
    inlets = {
        "water_flow": design.water_flow,
        "nozzles": case.get("hei.modules", 1),
        "water_density": design.density,
    }
    speed = case.get("hei.nozzle_speed", NOZZLE_SPEED)
    needed = hei.nozzle_diameter(**inlets, speed=speed)
    yield Line("nozzle_bore", "Nozzle bore for the chosen speed", "d", "mm", "HEI 5.3", needed)
    source = origin(case, "hei.nozzle_speed", "HEI 5.1")
    if (bore := case.get("hei.nozzle_diameter")) is not None:
        source, speed = "HEI 5.4", hei.nozzle_speed(**inlets, diameter=bore)
    yield Line("nozzle_speed", "Speed in the nozzles", "", "m/s", source, speed)
    loss = hei.pressure_loss(
        **case.needed("condenser", "water_speed", "passes"),
        **case.offered("hei", "roughness"),
        nozzle_speed=speed,
        inner_diameter=tube_diameters.bore(case),
        tube_length=length,
        water_temperature=design.water_outlet - design.water_rise / 2,
    )
    yield Line("reynolds", "Reynolds number", "Re", "", "HEI 5.8", loss.reynolds)
    yield Line("friction_factor", "Friction factor", "λ", "", "HEI 5.7", loss.friction_factor)
    yield line("hydraulic_resistance", "HEI 5.5", loss.loss)


def _by_span(name: str, label: str, unit: str, source: str, values: Array) -> Iterator[Line]:
    for (water_pass, span), value in np.ndenumerate(values):
        place = f"pass {water_pass + 1}, span {span + 1}"
        yield Line(
            f"{name}.{water_pass + 1}.{span + 1}", f"{label}, {place}", "", unit, source, value
        )


def _bundle(case: Case, design: hei.HeiDesign, spans: Array) -> Iterator[Line]:
    """The steam speeds on the first span, which condenses the most steam, and the vibration."""
    steam = _steam_of_a_module(case, design, spans)
    table, temperature = "hei.bundle", design.saturation_temperature
    volume = water.wet_steam_volume(temperature, water.dryness(temperature, design.enthalpy_drop))
    first = {"steam_flow": steam[0, 0], "specific_volume": volume, "span": spans[0]}
    yield from _by_span("span_steam", "Steam of a module", "kg/s", "HEI 8.21", steam)
    yield line("specific_volume", "HEI 4.2", volume)
    if (lane := case.get(f"{table}.lane_width")) is not None:
        yield line("lane_speed", "HEI 9.3", hei.steam_speed(**first, width=lane, share=0.5))
    gaps, gap = checked_scalars(**case.needed(table, "gaps", "gap")).values()
    speed = hei.steam_speed(**first, width=gaps * gap / 1000, **case.offered(table, "share"))
    yield Line("gap_speed", "Steam speed between the tubes", "w_sk", "m/s", "HEI 9.6", speed)
    yield from _vibration(case, design, spans, volume, speed)


def _vibration(
    case: Case, design: hei.HeiDesign, spans: Array, volume: float, speed: float
) -> Iterator[Line]:
    table = "hei.bundle"
    density = tube_property(case, "hei.tube_density", "density")
    modulus = tube_property(case, f"{table}.modulus", "modulus")
    if ASSUMED in (density.source, modulus.source):
        remedy = "give material, or tube_density and modulus"
        warn_once([f"the tubes are checked for vibration as stainless steel; {remedy}"])
    yield Line("modulus", "Modulus of the tubes", "E", "GPa", *modulus)
    turbine = case.get(f"{table}.turbine_frequency")
    source, taken = ("assumed", TURBINE_FREQUENCY) if turbine is None else ("given", turbine)
    yield Line("turbine_frequency", "Speed of the turbine", "f", "Hz", source, taken)
    for name, ends, length in _kinds_of_span(spans):
        tube = hei.vibration(
            **(case.needed(table, "instability") | tube_diameters.diameters(case)),
            **case.offered(table, "turbine_frequency", "bent"),
            specific_volume=volume,
            steam_speed=speed,
            modulus=modulus.value,
            tube_density=density.value,
            span=length,
            ends=ends,
            water_density=design.density,
        )
        if turbine is None and abs(tube.natural_frequency - _OTHER_GRID_HZ) <= RESONANCE_BAND:
            found = f"the tubes would resonate with a turbine at {_OTHER_GRID_HZ} Hz"
            warn_once([f"{found}; give turbine_frequency"])
        label = f"Natural frequency, {name} spans"
        yield Line(f"{name}_frequency", label, "f_n", "Hz", "HEI 10.2", tube.natural_frequency)
        label = f"Critical speed, {name} spans"
        yield Line(f"{name}_critical_speed", label, "w_kr", "m/s", "HEI 10.1", tube.critical_speed)


def _kinds_of_span(spans: Array) -> Iterator[tuple[str, str, float]]:
    """A name, how the ends are held, and the length in m up to the centres of the supports."""
    plate = SUPPORT_THICKNESS / 1000
    if len(spans) == 1:
        yield "end", "clamped", spans[0]
    else:
        yield "end", "clamped-supported", spans[0] + plate / 2
    if len(spans) > 2:
        yield "inner", "supported", spans[1] + plate


def _hotwell(case: Case, full_length: float) -> Iterator[Line]:
    table = "hei.hotwell"
    count = checked_scalars({"count": COUNT}, count=case.get(f"{table}.count", 1))["count"]
    source, length = "given", case.get(f"{table}.length")
    if length is None:
        source, length = "HEI 11.4", hei.hotwell_length(full_length=full_length)
    yield Line("hotwell_length", "Inside length of the hotwell", "l_D", "m", source, length)
    if case.one_of(f"{table}.width", f"{table}.bundle_width") == f"{table}.width":
        source, width = "given", case.get(f"{table}.width")
    else:
        source, width = "HEI 11.5", hei.hotwell_width(**case.needed(table, "bundle_width"))
    yield Line("hotwell_width", "Inside width of the hotwell", "l_S", "m", source, width)
    well = hei.hotwell(
        length=length,
        width=width,
        **case.offered(table, "storage_time", "control_time"),
        steam_flow=duty.steam_flow(case) / count,
        pressure=duty.pressure(case),
    )
    yield Line("hotwell_volume", "Volume of each hotwell", "V_K", "m³", "HEI 11.2", well.volume)
    yield Line("hotwell_depth", "Depth of the hotwell", "l_H", "m", "HEI 11.6", well.depth)
    yield Line("control_range", "Level control range", "l_R", "m", "HEI 11.8", well.control_range)


def _air(case: Case, steam: Array) -> Iterator[Line]:
    table, (passes, spans) = "hei.air", steam.shape
    flow, pressure = duty.steam_flow(case), duty.pressure(case)
    inlets, source = case.get(f"{table}.inlets", 2), origin(case, f"{table}.inlets", "assumed")
    yield Line("steam_inlets", "Steam inlets", "", "", source, inlets)
    air, source = case.get(f"{table}.air_flow"), "given"
    if air is None:
        air, source = hei.air_leakage(steam_flow=flow, inlets=inlets), "HEI table 21"
    cooling = case.offered(table, "subcooling")
    share = air / case.get("hei.modules", 1)
    mixture = hei.air_extraction(air_flow=share, pressure=pressure, **cooling)
    yield line("air_leakage", source, 1000 * air)
    ratio, drawn = mixture.vapour_per_air, mixture.volume_flow
    yield Line("vapour_per_air", "Steam drawn with the air", "", "kg/kg", "HEI 12.19", ratio)
    yield Line("vent_volume", "Mixture from each module", "V_zm", "m³/s", "HEI 12.11", drawn)
    for name, volume in (("header", drawn), ("branch", drawn / passes)):
        pipe = hei.vent_pipe(volume_flow=volume, bores=case.get(f"{table}.pipe_bores"))
        yield Line(f"{name}_bore", f"Bore of the {name} pipe", "d", "mm", "HEI 12.14", pipe.bore)
        label = f"Speed in the {name} pipe"
        yield Line(f"{name}_speed", label, "w", "m/s", "HEI 12.15", pipe.speed)
    local = hei.air_extraction(
        air_flow=share * steam / steam.sum(),
        pressure=pressure,
        subcooling=hei.span_subcooling(spans=spans, passes=passes, **cooling),
    )
    hole = case.get(f"{table}.hole_diameter", 8)
    speed = hei.orifice_speed(pressure=pressure)
    holes = hei.orifice_count(volume_flow=local.volume_flow, diameter=hole, speed=speed)
    source = origin(case, f"{table}.hole_diameter", "assumed")
    yield Line("hole_diameter", "Diameter of the extraction holes", "", "mm", source, hole)
    yield from _by_span("holes", "Holes", "", "HEI 12.26", np.ceil(holes))
    decay = hei.vacuum_decay(air_flow=air, steam_flow=flow, pressure=pressure, inlets=inlets)
    yield Line("vacuum_decay", "Vacuum decay, pumps off", "dp/dτ", "Pa/min", "HEI 13.2", decay)
