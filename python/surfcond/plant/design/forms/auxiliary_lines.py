"""The lines of the guidelines' form on the water-side loss, the ejectors and the steam speeds."""

from collections.abc import Iterator

from surfcond import water
from surfcond._limits import COUNT, FRACTION, checked_scalars
from surfcond.errors import held_warnings
from surfcond.method.air_removal import steam_jet_ejector, water_jet_ejector
from surfcond.method.hydraulics import friction_multiplier, hydraulic_resistance
from surfcond.method.sizing import Design
from surfcond.method.steam_speeds import bundle_inlet_speed, lane_speed, lane_steam_flow
from surfcond.plant.case import case_method, duty
from surfcond.plant.case.case import Case

from .duty_lines import origin
from .form import Line
from .wording import line


def resistance_lines(case: Case, design: Design) -> Iterator[Line]:
    count, passes = len(design.sections), case.get("condenser.passes")
    layout = case.get("condenser.layout", "in-line") if count > 1 else "one-shell"
    shells = 1 if layout == "one-shell" else count
    tubes = {
        "inner_diameter": design.condenser.inner_diameter,
        "water_temperature": (case.get("duty.water_inlet") + design.water_outlet) / 2,
    }
    surface_factor = case_method.surface_factor(case)
    # Only these two lines depend on table 1, so their sources mention its range, not a warning.
    with held_warnings() as range_warnings:
        multiplier = friction_multiplier(**tubes)
        loss = hydraulic_resistance(
            **tubes,
            **case.offered("condenser", "water_speed", "pipe_loss"),
            tube_length=design.tube_length * count / shells,
            surface_factor=surface_factor,
            passes=passes,
            shells=shells,
            layout="transverse" if layout == "transverse" else "in-line",
        )
    equation = "6.2" if shells > 1 and passes == 1 else "6.1"
    source = "table 1, extended" if range_warnings else "table 1"
    yield Line("friction_multiplier", "Friction multiplier", "c_0", "", source, multiplier)
    yield line(
        "hydraulic_resistance", f"{equation}, outside table 1" if range_warnings else equation, loss
    )


def ejector_lines(case: Case, design: Design) -> Iterator[Line]:
    kind, margin = case.get("ejectors.type", "steam-jet"), case.get("ejectors.margin", 3)
    count = checked_scalars({"count": COUNT}, count=case.get("ejectors.count", 2))["count"]
    steam, inlet = duty.steam_flow(case), case.need("duty.water_inlet")
    # The air leaves through the coldest section.
    suction = {"steam_flow": steam, "pressure": design.sections[0].pressure, "margin": margin}
    if kind == "steam-jet":
        jet = steam_jet_ejector(**suction, water_inlet=inlet)
        name, label = "steam_jet_temperature", "Mixture temperature"
        source, capacity, volume = "7.4", "7.6", "7.5"
    else:
        jet = water_jet_ejector(**suction, working_water=case.get("ejectors.working_water", inlet))
        name, label = "water_jet_temperature", "Working water temperature"
        source, capacity, volume = origin(case, "ejectors.working_water"), "section 7.5", "7.7"
    yield line("air_leakage", "7.1" if steam >= 14 else "7.2", jet.air_leakage)
    yield Line("ejector_type", "Type of ejector", "", "", origin(case, "ejectors.type"), kind)
    yield Line("ejector_count", "Number of ejectors", "", "", origin(case, "ejectors.count"), count)
    yield Line("margin", "Margin on the air flow", "n", "", origin(case, "ejectors.margin"), margin)
    yield Line("air_capacity", "Air capacity of each", "G_n", "g/s", capacity, jet.air_capacity)
    yield Line("suction_pressure", "Suction pressure", "p_s", "kPa", "7.3", jet.suction_pressure)
    yield Line(name, label, "t_s", "°C", source, jet.temperature)
    vapour = jet.vapour_pressure
    yield Line("vapour_pressure", "Saturation pressure there", "p″", "kPa", "IAPWS-IF97", vapour)
    yield Line(
        "volume_capacity", "Volume capacity of each", "V", "m³/s", volume, jet.volume_capacity
    )


def steam_passage_lines(case: Case, design: Design) -> Iterator[Line]:
    """The steam speeds in the first section, whose steam has the lowest density and is fastest."""
    table = "steam_passages"
    modules = case.get(f"{table}.modules", 1)
    modules = checked_scalars({"modules": COUNT}, modules=modules)["modules"]
    duty.require_steam_flow(case)
    flow = design.condensers[0].nominal_steam_flow / modules
    case.one_of(f"{table}.specific_volume", f"{table}.dryness", required=False)
    volume, source = case.get(f"{table}.specific_volume"), "given"
    if volume is None:
        steam = design.sections[0].saturation_temperature
        implied = water.dryness(steam, duty.enthalpy_drop(case))
        dryness = checked_scalars(
            {"dryness": FRACTION}, dryness=case.get(f"{table}.dryness", implied)
        )
        volume, source = water.wet_steam_volume(steam, dryness["dryness"]), "IAPWS-IF97"
    length = design.tube_length * design.condensers[0].area / design.area
    passage = {"specific_volume": volume, "tube_length": length}
    yield line("specific_volume", source, volume)
    speed = bundle_inlet_speed(
        **passage,
        **case.needed(table, "gaps", "pitch"),
        steam_flow=flow,
        outer_diameter=case.get("condenser.outer_diameter"),
    )
    yield Line("bundle_inlet_speed", "Steam speed at the bundle", "w_in", "m/s", "10.1", speed)
    if case.offered(table, "lane_width", "tubes_fed", "tube_count"):
        second_pass = case.offered(table, "second_pass_fed", "second_pass_count")
        tubes = case.needed(table, "tubes_fed", "tube_count") | second_pass
        through = lane_steam_flow(steam_flow=flow, **tubes)
        equation = "10.4" if second_pass else "10.3"
        yield Line("lane_steam_flow", "Steam flow in the lane", "D_x", "kg/s", equation, through)
        width = case.need(f"{table}.lane_width")
        yield line("lane_speed", "10.2", lane_speed(steam_flow=through, width=width, **passage))
