"""The quality rules for readings. Each gives the rows that break it, and NaN breaks none."""

from collections.abc import Sequence

import numpy as np

from surfcond._limits import FACTOR, LIMITS, Limit
from surfcond._records import Array, Mask
from surfcond.magnitudes import ATMOSPHERE, USUAL

from ..norm import Norm

# What an instrument can show at all.
_POSSIBLE = {
    **{name: LIMITS[name] for name in ("steam_flow", "water_flow", "water_inlet", "enthalpy_drop")},
    "water_outlet": LIMITS["water_inlet"],
    "steam_temperature": Limit(low=0, high=100),
    "pressure": LIMITS["pressure"]._replace(high=ATMOSPHERE),
    "barometric_pressure": LIMITS["barometric_pressure"],
    "load": Limit(low=-100, high=2500),  # MW; a unit at rest draws power
}
_FASTEST_WATER, _HEAVIEST_LOAD = 10.0, 3.0  # m/s, and times the nominal steam flow
_BOILING = 100.0  # °C
BALANCE_TOLERANCE = 0.2  # of the water's rise
RARE = 0.01  # of the rows; so few may contradict themselves while the load changes
_BROKEN_VACUUM = 2.0  # times the norm
_IDLE_FLOW, _IDLE_RISE = 0.05, 0.25  # of the busiest half's
_LEAST_RISE = 2.0  # K; below it, the thermometers' errors could make a half look idle
# By how much the columns of one reading may differ: in its unit, and as a share of the greatest.
_AGREEMENT = {
    "water_flow": (0.0, 0.3),
    "water_inlet": (2.0, 0.0),
    "water_outlet": (3.0, 0.0),
    "steam_temperature": (2.0, 0.0),
    "pressure": (0.2, 0.1),
    "barometric_pressure": (1.0, 0.0),
}


def is_impossible(norm: Norm, name: str, values: Array) -> Mask:
    impossible: Mask = _POSSIBLE[name].violated_by(values)
    if name == "water_flow":
        return impossible | (values > _FASTEST_WATER / max(norm.speeds_per_flow))
    if name == "steam_flow":
        return impossible | (values > _HEAVIEST_LOAD * norm.nominal_steam_flow)
    return impossible


def is_unusual(name: str, values: Array) -> Mask:
    return (values < USUAL[name].low) | (values > USUAL[name].high)


def runs_backward(flows: Sequence[Array]) -> Mask:
    """One of several flows is further below zero than an idle meter reads."""
    backward: Mask = np.fmin.reduce(flows) < -_IDLE_FLOW * np.fmax.reduce(flows)
    return backward


def disagree(name: str, columns: Sequence[Array]) -> Mask:
    absolute, share = _AGREEMENT.get(name, (np.inf, 0.0))
    least, greatest = np.fmin.reduce(columns), np.fmax.reduce(columns)
    apart: Mask = greatest - least > absolute + share * abs(greatest)
    return apart


def has_idle_flow(water_flows: Sequence[Array]) -> Mask:
    """Almost no water passes one of the halves."""
    greatest = np.fmax.reduce(water_flows)
    idle: Mask = (greatest > 0) & (abs(np.fmin.reduce(water_flows)) < _IDLE_FLOW * greatest)
    return idle


def has_idle_outlet(colder: Array, warmer: Array, inlet: Array) -> Mask:
    """The water of one half leaves hardly warmer than it came."""
    return (warmer - inlet > _LEAST_RISE) & (colder - inlet < _IDLE_RISE * (warmer - inlet))


def is_off_load(norm: Norm, steam_flow: Array, load: Array) -> Mask:
    return (steam_flow < norm.minimum_steam_flow) | (load <= 0) | (load < norm.minimum_load)


def is_vacuum_broken(pressure: Array, expected: Array) -> Mask:
    """Far above the norm, and above the pressure of any working condenser."""
    return (pressure > USUAL["pressure"].high) & ~(pressure <= _BROKEN_VACUUM * expected)


def is_air_bound(cleanliness: Array) -> Mask:
    """Lower than fouling alone can make it."""
    return cleanliness < USUAL["implied_cleanliness"].low


def is_too_clean(method: str, cleanliness: Array) -> Mask:
    """By Metro-Vickers, clean tubes have about 1.2."""
    return (cleanliness > 1 + 1e-9) & (method != "metro-vickers")


def holds_no_vacuum(expected_steam_temperature: Array) -> Mask:
    return expected_steam_temperature > _BOILING


def is_off_balance(inlet: Array, outlet: Array, balanced_outlet: Array) -> Mask:
    return abs(outlet - balanced_outlet) > BALANCE_TOLERANCE * (balanced_outlet - inlet)


def is_too_low(excess_pressure: Array, terminal_difference: Array, cleanliness: Array) -> Mask:
    """No cleanliness explains the pressure."""
    unexplained = (excess_pressure < 0) & ~(cleanliness <= FACTOR.high)
    return unexplained | (terminal_difference <= 0)


def is_colder_than_the_water(steam_temperature: Array, water_inlet: Array) -> Mask:
    """The error of a working gauge is never so large."""
    return steam_temperature <= water_inlet
