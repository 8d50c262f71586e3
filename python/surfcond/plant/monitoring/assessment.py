"""Compare readings with the norm. A bad reading affects its own row and no other."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any

import numpy as np

from surfcond._limits import WATER_INLETS
from surfcond._native import kernels
from surfcond._records import Array, Mask, Values
from surfcond.method.condenser import Condenser
from surfcond.method.fouling import infer_unchecked
from surfcond.method.rating import rate_unchecked

from .norm import Norm
from .quality import rules
from .quality.flags import Flags
from .readings import Readings
from .results import Columns

OFF_LOAD, VACUUM_BROKEN = "off load", "vacuum broken"
NO_RISE = "water_outlet not above water_inlet"
NO_VACUUM = "this water cannot hold a vacuum against this steam"
OFF_BALANCE = (
    f"water_outlet disagrees with the heat balance by over {100 * rules.BALANCE_TOLERANCE:g} %"
)
TOO_LOW, TOO_COLD = "pressure impossibly low for this water", "steam colder than water_inlet"
BELOW_OUTLET = "steam colder than water_outlet"
TOO_CLEAN, OUTSIDE_TABLE = "cleanliness above 1", "load outside the turbine table"
OVERLOAD, ODD_DROP = "steam_flow far above the nominal", "enthalpy_drop unlike a turbine's"
AIR = "cleanliness very low: probable air"
_DUTY = ("steam_flow", "water_flow", "water_inlet", "enthalpy_drop")
_BY_STEAM = (
    "pressure",
    "expected_pressure",
    "excess_pressure",
    "terminal_difference",
    "expected_terminal_difference",
)
_GROSS = 1.5  # a heat balance that is out by a greater factor has a broken reading or a wrong unit


def assess(norm: Norm, readings: Readings, flags: Flags) -> tuple[Columns, list[Columns], Mask]:
    """The values of the whole condenser, those of its sections, and the rows that count.

    A value that cannot be computed is NaN.
    """
    inlet, outlet = readings["water_inlet"], readings["water_outlet"]
    flags.lose_reading(NO_RISE, outlet <= inlet)
    outlet = np.where(outlet <= inlet, np.nan, outlet)
    values = {"water_inlet": inlet, "enthalpy_drop": readings.enthalpy_drop()}
    values |= _flows(norm, readings, outlet, values["enthalpy_drop"], flags)
    steam, water = values["steam_flow"], values["water_flow"]
    idle = np.where(np.isnan(steam) & readings.steam_is_near_zero, 0, steam)
    off_load = rules.is_off_load(norm, idle, readings["load"])

    shares = readings.steam_shares()
    sections = list(_in_series(norm, values, shares, water))
    balanced = sections[-1]["water_outlet"]
    leaving = values["water_outlet"] = np.where(np.isnan(outlet), balanced, outlet)
    flags.note(OFF_BALANCE, rules.is_off_balance(inlet, outlet, balanced) & ~off_load)
    for unit, section, passed, pressure in zip(
        norm.sections, sections, accumulate(shares), readings.pressures(), strict=True
    ):
        # The measured rise is shared out among the sections as their steam is.
        section["water_outlet"] = leaving - (1 - passed) * (leaving - inlet)
        _compare(unit, section, pressure, values, flags)
        broken = rules.is_vacuum_broken(pressure, section["expected_pressure"])
        flags.exclude(VACUUM_BROKEN, broken)
        flags.note(AIR, rules.is_air_bound(section["cleanliness"]) & ~broken & ~off_load)

    _flag_ranges(norm, values, flags)
    flags.exclude(OFF_LOAD, off_load)
    is_measured = ~np.isnan(outlet) & ~flags.excluded
    flags.note(BELOW_OUTLET, is_measured & (sections[-1]["terminal_difference"] < 0))
    values |= {name: _mean(sections, name, shares) for name in _BY_STEAM}
    values["cleanliness"] = _mean(sections, "cleanliness", norm.area_shares)
    evaluated = ~np.isnan(values["excess_pressure"]) & ~flags.excluded
    if "load" in readings:
        values["load"] = readings["load"]
    if norm.water_flow and "water_flow" not in norm.constants:
        values["water_flow_share"] = water / norm.water_flow
    if norm.power_per_kpa is not None:
        power = np.where(evaluated, norm.power_per_kpa, np.nan)
        values["lost_power"] = values["excess_pressure"] * power
        if norm.water_flow and "water_flow_share" in values:
            at_case_flow = list(_in_series(norm, values, shares, norm.water_flow))
            excess = values["expected_pressure"] - _mean(at_case_flow, "expected_pressure", shares)
            values["lost_power_to_water"] = excess * power
    return values, sections if len(sections) > 1 else [], evaluated


def _flows(norm: Norm, readings: Readings, outlet: Array, drop: Array, flags: Flags) -> Columns:
    """Steam and water flow. A missing one follows from the load, or by equation 2.2."""
    steam, water, inlet = (readings[name] for name in ("steam_flow", "water_flow", "water_inlet"))
    if norm.turbine:
        load = np.where(np.isnan(steam), readings["load"], np.nan)
        flags.note(OUTSIDE_TABLE, norm.turbine.is_outside(load) & (load > 0))
        from_table = np.where(load > 0, norm.turbine.steam_flow(load), np.nan)
        steam = _filled(norm, "steam_flow", steam, from_table, "the turbine table", flags)
    capacity = norm.water.heat_capacity((inlet + outlet) / 2)
    rise = kernels.water_rise(enthalpy_drop=drop, cooling_ratio=1.0, heat_capacity=capacity)
    ratio = rise / (outlet - inlet)
    balanced = water / ratio
    is_near = (balanced < _GROSS * steam) & (steam < _GROSS * balanced)
    return {
        "steam_flow": _filled(norm, "steam_flow", steam, balanced, "the heat balance", flags),
        "water_flow": _filled(norm, "water_flow", water, steam * ratio, "the heat balance", flags),
        "balance_ratio": np.where(is_near, balanced, np.nan) / steam,
        "derived_steam": np.where(np.isnan(steam), balanced, np.nan),
    }


def _filled(norm: Norm, name: str, flow: Array, derived: Array, origin: str, flags: Flags) -> Array:
    impossible = np.isnan(flow) & rules.is_impossible(norm, name, derived)
    flags.lose_reading(f"{name} from {origin} impossible", impossible)
    return np.where(np.isnan(flow) & ~impossible, derived, flow)


def _in_series(
    norm: Norm, duty: Columns, shares: Sequence[Values], water: Values
) -> Iterator[dict[str, Any]]:
    """The norm of each section, which takes the water that leaves the one before."""
    inlet: Values = duty["water_inlet"]
    for unit, share in zip(norm.sections, shares, strict=True):
        own = {"steam_flow": share * duty["steam_flow"], "water_flow": water, "water_inlet": inlet}
        own["enthalpy_drop"] = duty["enthalpy_drop"]
        point = rate_unchecked(unit, **own)
        no_vacuum = rules.holds_no_vacuum(np.asarray(point.saturation_temperature))
        yield own | {
            "water_outlet": point.water_outlet,
            "no_vacuum": no_vacuum,
            "expected_pressure": np.where(no_vacuum, np.nan, point.pressure),
            "expected_terminal_difference": np.where(no_vacuum, np.nan, point.terminal_difference),
        }
        inlet = point.water_outlet


def _compare(
    unit: Condenser, section: dict[str, Any], pressure: Array, whole: Columns, flags: Flags
) -> None:
    """Add to a section what its measured pressure says."""
    temperature = np.asarray(kernels.saturation_temperature(pressure=pressure))
    difference = temperature - section["water_outlet"]
    excess, no_vacuum = pressure - section["expected_pressure"], section.pop("no_vacuum")
    duty = {name: section[name] for name in _DUTY}
    cleanliness = np.asarray(infer_unchecked(unit, pressure=pressure, **duty))
    too_low = rules.is_too_low(excess, difference, cleanliness) & ~no_vacuum
    cleanliness = np.where(too_low | no_vacuum, np.nan, cleanliness)
    flags.lose_reading(NO_VACUUM, no_vacuum)
    flags.note(TOO_LOW, too_low)
    flags.exclude(TOO_COLD, rules.is_colder_than_the_water(temperature, whole["water_inlet"]))
    flags.note(TOO_CLEAN, rules.is_too_clean(unit.method.name, cleanliness))
    section |= {"pressure": pressure, "excess_pressure": excess}
    section |= {"terminal_difference": difference, "cleanliness": cleanliness}


def _flag_ranges(norm: Norm, values: Columns, flags: Flags) -> None:
    steam, water, inlet, drop = (values[name] for name in _DUTY)
    for unit, per_flow in zip(norm.sections, norm.speeds_per_flow, strict=True):
        (low, high), speed = unit.method.speeds, per_flow * water
        flags.note(f"water speed outside {low:g} to {high:g} m/s", (speed < low) | (speed > high))
    low, high = WATER_INLETS
    flags.note(f"water_inlet outside {low:g} to {high:g} °C", (inlet < low) | (inlet > high))
    flags.note(OVERLOAD, rules.is_unusual("relative_load", steam / norm.nominal_steam_flow))
    flags.note(ODD_DROP, rules.is_unusual("enthalpy_drop", drop))


def _mean(sections: list[Columns], name: str, shares: Sequence[Values]) -> Array:
    return np.asarray(sum(share * one[name] for share, one in zip(shares, sections, strict=True)))
