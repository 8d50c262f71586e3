"""Judge readings against the norm. A bad reading spoils its own row and no other."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from .._checks import ATMOSPHERE, FACTOR, FREEZING_PRESSURE, LIMITS, Limit
from .._native import Equation
from .._records import Array
from ..method._vector import rate_arrays
from ..method.condenser import HEAT_CAPACITY, Condenser
from .flags import Flags

# What an instrument on a working condenser can show.
PLAUSIBLE = {
    **{name: LIMITS[name] for name in ("steam_flow", "water_flow", "water_inlet", "enthalpy_drop")},
    "water_outlet": LIMITS["water_inlet"],
    "steam_temperature": Limit(low=0, high=100),
    "pressure": Limit(low=FREEZING_PRESSURE, high=ATMOSPHERE),
    "barometric_pressure": LIMITS["barometric_pressure"],
}
_FASTEST_WATER, _HEAVIEST_LOAD = 10.0, 3.0  # m/s, and times the nominal steam flow
_BALANCE_TOLERANCE = 0.2  # of the water's rise
_BOILING = 100.0


def is_impossible(unit: Condenser, name: str, values: Array) -> Any:
    impossible = PLAUSIBLE[name].violated_by(values)
    if name == "water_flow":
        return impossible | (values * unit._unit_speed > _FASTEST_WATER)
    if name == "steam_flow":
        return impossible | (values > _HEAVIEST_LOAD * unit.nominal_steam_flow)
    return impossible


def assess(unit: Condenser, readings: Mapping[str, Array], flags: Flags) -> dict[str, Array]:
    """`readings` has NaN for whatever is missing or impossible; so has the result."""
    inlet, outlet, drop = (readings[n] for n in ("water_inlet", "water_outlet", "enthalpy_drop"))
    flags.add("water_outlet not above water_inlet", outlet <= inlet)
    outlet = np.where(outlet <= inlet, np.nan, outlet)
    steam, water = _flows(unit, readings, outlet - inlet, flags)

    inputs = [steam, water, inlet, drop]
    (norm, norm_steam, norm_difference, balance, _), _ = rate_arrays(
        unit._row, inputs, inlet.shape, 1
    )
    boils = norm_steam > _BOILING
    flags.add("this water cannot hold a vacuum against this steam", boils)
    norm, norm_difference = (np.where(boils, np.nan, values) for values in (norm, norm_difference))
    mismatch = abs(outlet - balance) > _BALANCE_TOLERANCE * (balance - inlet)
    flags.add("water_outlet disagrees with the heat balance by over 20 %", mismatch)

    pressure = readings["pressure"]
    leaving = np.where(np.isnan(outlet), balance, outlet)
    difference = Equation.SATURATION_TEMPERATURE(pressure) - leaving
    (cleanliness,), status = Equation.INFER.solve([*unit._row, *inputs, pressure], 1)
    too_good = ((status != 0) | (cleanliness > FACTOR.high) | (difference <= 0)) & ~boils
    flags.add("pressure impossibly low for this water", too_good)
    unusable = too_good | boils

    speed = water * unit._unit_speed
    flags.add("water speed outside 1 to 2.5 m/s", (speed < 1) | (speed > 2.5))
    flags.add("water_inlet outside 0 to 45 °C", (inlet < 0) | (inlet > 45))
    flags.add("cleanliness above 1", (cleanliness > 1 + 1e-9) & ~unusable)
    return {
        "steam_flow": steam,
        "water_flow": water,
        "water_inlet": inlet,
        "water_outlet": leaving,
        "pressure": pressure,
        "expected_pressure": norm,
        "excess_pressure": np.where(unusable, np.nan, pressure - norm),
        "terminal_difference": np.where(unusable, np.nan, difference),
        "expected_terminal_difference": norm_difference,
        "cleanliness": np.where(unusable, np.nan, cleanliness),
    }


def _flows(
    unit: Condenser, readings: Mapping[str, Array], rise: Array, flags: Flags
) -> list[Array]:
    """Steam and water flow; one that is missing follows from the other by equation 2.2."""
    steam, water = readings["steam_flow"], readings["water_flow"]
    if not np.isnan(steam + water).any():
        return [steam, water]
    ratio = Equation.WATER_RISE(readings["enthalpy_drop"], 1.0, HEAT_CAPACITY) / rise
    flows = []
    for name, logged, derived in (
        ("steam_flow", steam, water / ratio),
        ("water_flow", water, steam * ratio),
    ):
        impossible = np.isnan(logged) & is_impossible(unit, name, derived)
        flags.add(f"{name} from the heat balance impossible", impossible)
        flows.append(np.where(np.isnan(logged) & ~impossible, derived, logged))
    return flows
