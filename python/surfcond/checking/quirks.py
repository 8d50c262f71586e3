"""What the programs would give without some of their quirks, by way of the method's kernels."""

from collections.abc import Callable, Iterator
from dataclasses import fields
from functools import cache
from itertools import combinations
from typing import Any

import numpy as np

from .._native import Equation
from ..method.coefficient import Coefficient
from ..programs.catalogue import PROGRAMS
from ..programs.execution import look_up, table_columns
from ..programs.steam_table import TECHNICAL_ATMOSPHERE, SteamTable
from .vectors import Columns, Vectors, evaluate

QUIRKS = {
    "table": "the table look-up: the program interpolates linearly in its rounded steam table, "
    "and these results follow the true saturation line",
    "pi": "a known quirk: the program rounds π (3.14, 0.785, 1.273), and these results do not",
    "surface": "a known quirk: the program multiplies material_factor by a fixed a_c of 0.85, and "
    "these results do not",
    "iteration": "a known quirk: the program stops its iteration early, and these results are "
    "converged",
    "flow": "a known quirk: CONB2's water flow ignores the number of passes, and these results do "
    "not",
    "passes": "a known quirk: PKDT sets the pass factor to 1, and these results apply equation 4.6",
    "warm": "a known quirk: above 45 °C PKDT falls back to equation 4.4, and these results extend "
    "equation 4.5",
    "material": "a known quirk: PKDT2 ignores material_factor and uses 0.95, and these results use "
    "the one given",
    "limit": "a known quirk: PKDT2 gives no result (NaN) where the second section's inlet exceeds "
    "45 °C, and these results go on",
}
_APPLICABLE = {
    "condi": ("table", "iteration", "pi", "surface"),
    "conb2": ("table", "iteration", "flow", "pi", "surface"),
    "pkdt": ("table", "passes", "warm", "pi", "surface"),
    "pkdt2": ("table", "material", "limit", "pi", "surface"),
}
_SURFACE, _PKDT2_MATERIAL = 0.85, 0.95
_PI_RATIO, _FOUR_OVER_PI_RATIO = np.pi / 3.14, 4 / np.pi / 1.273  # 0.785 is 3.14 / 4

Dropped = tuple[str, ...]


def alternatives(cases: Vectors) -> Iterator[tuple[Dropped, Columns]]:
    """Results for each choice of quirks to drop, the smallest choices first."""
    variant: Callable[[Vectors, Dropped], Columns] = {"condi": _condi, "conb2": _conb2}.get(
        cases.program, _pkdt
    )
    quirks = _APPLICABLE[cases.program]
    for count in range(1, len(quirks) + 1):
        for dropped in combinations(quirks, count):
            yield dropped, variant(cases, dropped)


@cache
def _true_table() -> SteamTable:
    temperatures = np.arange(0, 130, 0.02)
    return SteamTable(temperatures, Equation.SATURATION_PRESSURE(temperatures))


def _rerun(cases: Vectors, dropped: Dropped, **changes: Any) -> Columns:
    inputs = cases.inputs | changes
    if "surface" in dropped:
        inputs["material_factor"] = inputs["material_factor"] / _SURFACE
    table = _true_table() if "table" in dropped else None
    return evaluate(PROGRAMS[cases.program], inputs, table)[0]


def _condi(cases: Vectors, dropped: Dropped) -> Columns:
    found, given = _rerun(cases, dropped), cases.inputs
    if "iteration" in dropped:
        # The load is linear in the one assumed, so one more step shows where the loop would end.
        assumed, load = found["assumed_steam_load"], found["specific_steam_load"]
        names = ("water_speed", "inner_diameter", "passes")
        conditions = [found["cleanliness"], *(given[name] for name in names)]
        coefficient = found["heat_transfer_coefficient"]
        after = Equation.COEFFICIENT.solve([*conditions, assumed + 1, given["water_inlet"], 1], 9)
        slope = load * (after[0][-1] / coefficient - 1)
        gain = (load - slope * assumed) / (1 - slope) / load
        rising = ("heat_transfer_coefficient", "temperature_factor", "specific_steam_load")
        found |= {name: found[name] * gain for name in rising}
        found |= {name: found[name] / gain for name in ("area", "tube_length")}
        for name in ("assumed_steam_load", "cold_water_coefficient", "iterations"):
            del found[name]
    if "pi" in dropped:
        found["tube_count"] = found["tube_count"] * _FOUR_OVER_PI_RATIO
        found["tube_length"] = found["tube_length"] / (_FOUR_OVER_PI_RATIO * _PI_RATIO)
    return found


def _conb2(cases: Vectors, dropped: Dropped) -> Columns:
    given = cases.inputs
    passes = given["passes"] if "flow" in dropped else 1
    changes = {"tube_length": given["tube_length"] * passes}
    found = _rerun(cases, dropped, **changes)
    if "iteration" in dropped:
        beyond = _rerun(cases, dropped, **changes, pressure=given["pressure"] + 0.003)
        reached = found["mean_pressure"]
        share = (given["pressure"] - reached) / (beyond["mean_pressure"] - reached)
        found = {name: value + share * (beyond[name] - value) for name, value in found.items()}
    scale = passes / (_PI_RATIO if "pi" in dropped else 1)
    return found | {
        "tube_count": found["tube_count"] * scale,
        "tube_area": found["tube_area"] / scale,
    }


def _pkdt(cases: Vectors, dropped: Dropped) -> Columns:
    given, is_pair = cases.inputs, cases.program == "pkdt2"
    material = (
        _PKDT2_MATERIAL if is_pair and "material" not in dropped else given["material_factor"]
    )
    cleanliness = material * (1 if "surface" in dropped else _SURFACE)
    tubes = given["tube_count"] / (1 if "pi" in dropped else _PI_RATIO)
    bore, passes, nominal = given["inner_diameter"], given["passes"], given["nominal_steam_flow"]
    speed = Equation.WATER_SPEED(given["water_flow"], passes, bore, tubes)
    load = Equation.SPECIFIC_LOAD(nominal, given["area"])
    table = table_columns(SteamTable.default(cases.program), "double")

    found: Columns = {}
    inlet = given["water_inlet"]
    for prefix in ("first.", "second.") if is_pair else ("",):
        terms = _factors(cleanliness, speed, bore, passes, load, inlet)
        kept: Any = 1.0  # the quirks that stay, as a factor on the method's coefficient
        if not is_pair and "passes" not in dropped:
            kept = 1 / terms["pass_factor"]
            terms["pass_factor"] = np.ones_like(kept)
        if not is_pair and "warm" not in dropped:
            # Equation 4.4 is even about 35 °C.
            mirrored = _factors(cleanliness, speed, bore, passes, load, 70 - inlet)
            fallback = np.where(
                inlet > 45, mirrored["temperature_factor"], terms["temperature_factor"]
            )
            kept = kept * fallback / terms["temperature_factor"]
            terms["temperature_factor"] = fallback
        unit = [given["area"], tubes, bore, passes, cleanliness, nominal, kept]
        duty = [given["steam_flow"], given["water_flow"], inlet, given["enthalpy_drop"]]
        (pressure, steam, difference, inlet, coefficient), _ = Equation.RATE.solve(unit + duty, 5)
        section = terms | {
            "pressure": pressure if "table" in dropped else look_up(table, steam),
            "saturation_temperature": steam,
            "terminal_difference": difference,
            "water_outlet": inlet,
            "heat_transfer_coefficient": coefficient,
        }
        if "table" in dropped:
            section["technical_pressure"] = pressure / TECHNICAL_ATMOSPHERE
        found |= {prefix + name: values for name, values in section.items()}
    if is_pair and "limit" not in dropped:
        too_warm = found["first.water_outlet"] > 45
        found = {name: np.where(too_warm, np.nan, values) for name, values in found.items()}
    return found


def _factors(*conditions: Any) -> Columns:
    values, _ = Equation.COEFFICIENT.solve([*conditions, 1.0], 9)
    return dict(zip((item.name for item in fields(Coefficient)), values, strict=True))
