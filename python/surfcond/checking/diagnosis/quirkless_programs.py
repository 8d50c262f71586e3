"""What the programs would give without some of their quirks, by runs on adjusted inputs."""

from collections.abc import Collection

import numpy as np

from ..._native import kernels
from ..._native.kernels import SURFACE_FACTOR, WARMEST_INLET
from ..._records import Array, Values
from ...programs.steam_table import TECHNICAL_ATMOSPHERE
from ..reference.subjects import SUBJECTS, Columns, Subject

_PI_RATIO = np.pi / kernels.SHORT_PI  # the short quarter of π is a quarter of the short π
_FOUR_OVER_PI_RATIO = 4 / np.pi / kernels.SHORT_FOUR_OVER_PI
_FACTORS = {"passes": "pass_factor", "warm": "temperature_factor"}  # that PKDT's quirks change
_FOLLOWING_K = ("transfer_coefficient", "units", "difference", "saturation_temperature", "pressure")

Dropped = Collection[str]


def without(dropped: Dropped, subject: Subject, given: Columns) -> Columns:
    name = subject.program.name
    if "table" in dropped:
        subject = subject._replace(table=_true_table(name, given))
    if name == "pkdt2" and "material" not in dropped:
        fixed = np.full_like(given["material_factor"], kernels.PKDT2_MATERIAL_FACTOR)
        given = given | {"material_factor": fixed}
    if "surface" in dropped:
        given = given | {"material_factor": given["material_factor"] / SURFACE_FACTOR}
    variant = {"condi": _condi, "conb2": _conb2, "pkdt": _pkdt, "pkdt2": _pkdt2}[name]
    return variant(subject._replace(name=name), given, dropped)


def _true_table(program: str, given: Columns) -> Array:
    """So fine that interpolation does not show; CONDI's has a row for each case's pressure."""
    temperatures = np.arange(-10, 370, 0.02)
    if program == "condi":
        wanted = kernels.saturation_temperature(pressure=given["pressure"])
        temperatures = np.unique([0, *np.ravel(wanted)])
    pressures = kernels.saturation_pressure(temperature=temperatures)
    return np.array([temperatures, pressures, pressures / TECHNICAL_ATMOSPHERE]).T


def _condi(program: Subject, given: Columns, dropped: Dropped) -> Columns:
    found, _ = program.evaluate(given)
    if "iteration" in dropped:
        pressure = kernels.saturation_pressure(temperature=found["saturation_temperature"])
        exact = given | {"cleanliness": found["cleanliness"], "pressure": np.asarray(pressure)}
        size = SUBJECTS["size"]
        gain = found["area"] / size.evaluate({n: exact[n] for n in size.arguments})[0]["area"]
        rising = ("heat_transfer_coefficient", "temperature_factor", "specific_steam_load")
        found |= {name: found[name] * gain for name in rising}
        found |= {name: found[name] / gain for name in ("area", "tube_length")}
        for name in ("assumed_steam_load", "cold_water_coefficient", "iterations"):
            del found[name]
    if "pi" in dropped:
        found["tube_count"] = found["tube_count"] * _FOUR_OVER_PI_RATIO
        found["tube_length"] = found["tube_length"] / (_FOUR_OVER_PI_RATIO * _PI_RATIO)
    return found


def _conb2(program: Subject, given: Columns, dropped: Dropped) -> Columns:
    passes = given["passes"] if "flow" in dropped else 1
    given = given | {"tube_length": given["tube_length"] * passes}
    found, _ = program.evaluate(given)
    if "iteration" in dropped:
        beyond, _ = program.evaluate(given | {"pressure": given["pressure"] + 0.003})
        reached = found["mean_pressure"]
        share = (given["pressure"] - reached) / (beyond["mean_pressure"] - reached)
        found = {name: value + share * (beyond[name] - value) for name, value in found.items()}
    scale = passes / (_PI_RATIO if "pi" in dropped else 1)
    tubes = {"tube_count": found["tube_count"] * scale, "tube_area": found["tube_area"] / scale}
    return found | tubes


def _pkdt2(program: Subject, given: Columns, dropped: Dropped) -> Columns:
    dropped = {*dropped, "passes", "warm"}  # PKDT2 never had these two
    first = _pkdt(program, given, dropped)
    second = _pkdt(program, given | {"water_inlet": first["water_outlet"]}, dropped)
    is_blank = (first["water_outlet"] > WARMEST_INLET) & ("limit" not in dropped)
    return {
        f"{prefix}.{name}": np.where(is_blank, np.nan, values)
        for prefix, section in (("first", first), ("second", second))
        for name, values in section.items()
    }


def _pkdt(program: Subject, given: Columns, dropped: Dropped) -> Columns:
    program = SUBJECTS["pkdt"]._replace(table=program.table)
    given = given | {"tube_count": given["tube_count"] * (_PI_RATIO if "pi" in dropped else 1)}
    found, _ = program.evaluate(given)
    terms = _factors(given | found)
    factors = {name: terms[name] for quirk, name in _FACTORS.items() if quirk in dropped}
    gain = np.prod([factor / found[name] for name, factor in factors.items()], axis=0)
    return found | factors | _with_gain(program, given, gain)


def with_load_factor(given: Columns) -> Columns:
    """A rating that lowers k at a low load by equation 4.7, in place of equation 9.4."""
    nominal = given["nominal_steam_flow"]
    load = given["steam_flow"] / nominal
    # Neither the speed nor the specific load enters this factor.
    gain = _factors(given | {"water_speed": load, "specific_steam_load": load}, load)["load_factor"]
    same_heat = {"steam_flow": nominal, "enthalpy_drop": given["enthalpy_drop"] * load}
    return _with_gain(SUBJECTS["rate"], given | same_heat, gain)


def _with_gain(subject: Subject, given: Columns, gain: Array) -> Columns:
    """A greater k acts as a greater surface does, at the same specific load and the same heat."""
    scaled = {name: given[name] * gain for name in ("area", "steam_flow", "nominal_steam_flow")}
    found, _ = subject.evaluate(given | scaled | {"enthalpy_drop": given["enthalpy_drop"] / gain})
    found["heat_transfer_coefficient"] *= gain
    return {name: values for name, values in found.items() if name.endswith(_FOLLOWING_K)}


def _factors(known: Columns, relative_load: Values = 1.0) -> Columns:
    names = ("cleanliness", "water_speed", "inner_diameter", "passes", "water_inlet")
    conditions = {name: known[name] for name in (*names, "specific_steam_load")}
    return kernels.guidelines_factors(**conditions, relative_load=relative_load, workers=1).results
