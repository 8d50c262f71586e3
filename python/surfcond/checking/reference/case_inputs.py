"""The inputs of the reference cases: the printed example, the least changes to it, random ones.

Stored files are checked against cases made anew from their names, so a version never changes.
"""

import tomllib
from collections.abc import Iterator
from itertools import chain, cycle, islice, repeat
from pathlib import Path

import numpy as np

from ..._native import kernels
from .subjects import SUBJECTS, Subject, water_rise

Case = dict[str, float]
_FIRST_CASES = tomllib.loads(Path(__file__).with_name("first_cases.toml").read_text("utf-8"))
# Inlets close to each boundary: 0 °C, the cap on x at 26⅔ °C, 35 and 45 °C.
_CLOSE_INLETS = (
    *(-1.5, 26.8, 35, 45, -0.1, 26.66, 34.99, 44.99, 0, 26.68, 35.01, 45.01, -2, 26.9),
    *(34.9, 44.9, -0.5, 27.1, 35.1, 45.1, 0.1, 26.75, 35.5, 45.5, 26.5, 34.5, 44.5),
)
_FINEST = {"area": 1, "tube_count": 1, "water_flow": 1, "inner_diameter": 3, "material_factor": 4}
_WARMEST = {"condi": 60, "conb2": 85, "pkdt": 77, "pkdt2": 42}  # °C, of the random inlets


def reference_cases(subject: Subject, seed: int, version: int) -> Iterator[Case]:
    """Without end. The method takes a program's cases; in version 1, only those up to 45 °C."""
    program, first = subject.program.name, _FIRST_CASES[subject.program.name]
    plain = (_random_case(program, draw) for draw in repeat(_RandomDraws(seed)))
    aimed, sweep = aimed_cases(program, seed), [] if subject.is_method else first["table_sweep"]
    newer = chain(first["since_version_2"], islice(aimed, 200), sweep, aimed)
    for change in chain([{}], first["changes"], plain if version == 1 else newer):
        case = first["example"] | change
        case["cleanliness"] = round(kernels.SURFACE_FACTOR * case["material_factor"], 4)
        if version > 1 or not subject.is_method or case["water_inlet"] <= kernels.WARMEST_INLET:
            yield {name: float(case[name]) for name in subject.arguments}


def _pressure_above(inlet: float, lead: float) -> float:
    return round(float(kernels.saturation_pressure(temperature=inlet + lead)), 2)


class _RandomDraws:
    """Uniform numbers from the raw bit stream, which NumPy keeps the same in every version."""

    def __init__(self, seed: int) -> None:
        self.bits = np.random.PCG64(seed)

    def __call__(self, low: float, high: float, decimals: int = 1) -> float:
        return round(low + (high - low) * (int(self.bits.random_raw()) / 2.0**64), decimals)


def _random_case(program: str, draw: _RandomDraws, beyond: float = 0) -> Case:
    """A plausible condenser; `beyond` widens the speeds, passes and material factors."""
    bore, steam, inlet = draw(16, 30), draw(30, 400), draw(0, 50)
    speed, passes = draw(1 - beyond / 2, 2.5 + beyond), draw(0.51, 4.49 + 4 * beyond, 0)
    drop, flow = draw(2150, 2380), round(steam * draw(40, 110))
    tubes = kernels.tube_count(water_flow=flow, passes=passes, speed=speed, bore=bore)
    case = {
        "steam_flow": steam,
        "water_inlet": inlet,
        "water_speed": speed,
        "inner_diameter": bore,
        "outer_diameter": round(bore + draw(1.4, 3), 1),
        "enthalpy_drop": drop,
        "material_factor": draw(0.83 - beyond / 4, 1 + beyond / 5, 2),
        "passes": passes,
        "water_flow": flow,
        "tube_length": draw(7, 14),
        "pressure": _pressure_above(inlet, draw(15, 22)),
        "area": round(1000 * steam / draw(7, 15)),
        "tube_count": round(float(tubes)),
        "nominal_steam_flow": steam,
    }
    if program.startswith("pkdt"):
        case["steam_flow"] = round(steam * draw(0.1, 1.1, 2), 1)
    return case


def aimed_cases(program: str, seed: int) -> Iterator[Case]:
    """Random condensers, every other one with its inlet, or its second one, close to a boundary."""
    draw = _RandomDraws(seed)
    for number, close in enumerate(cycle(np.repeat(_CLOSE_INLETS, 2).tolist())):
        case = _random_case(program, draw, beyond=1 if number % 5 == 4 else 0)
        for name, decimals in _FINEST.items():  # a digit in every column, up to the six of %g
            case[name] = float(f"{min(case[name], 999990) - draw(0, 9, 0) / 10**decimals:.6g}")
        warmest = _WARMEST[program] if number % 4 == 1 else 42
        inlet = draw(-2, warmest) if number % 2 else close
        is_second = program in ("conb2", "pkdt2") and number % 4 == 2 and close > 20
        aim = _aim_rating if program.startswith("pkdt") else _aim_sizing
        yield case | aim(program, case, inlet, is_second, draw)


def _aim_sizing(program: str, case: Case, inlet: float, second: bool, draw: _RandomDraws) -> Case:
    lead = draw(15, 32)
    if program == "conb2":
        # A port walks in steps of 0.0001, so the load is kept near its start. Lead and rise grow
        # about as the load does.
        load = draw(8.5, 12.5, 2)
        trial = case | {"water_inlet": inlet, "pressure": _pressure_above(inlet, lead)}
        found = SUBJECTS["conb2"].evaluate(trial)[0]
        scale = load / float(found["specific_steam_load"])
        lead *= scale
        inlet = max(round(inlet - float(found["water_rise"]) * scale, 1), -2) if second else inlet
    return {"water_inlet": inlet, "pressure": _pressure_above(inlet, lead)}


def _aim_rating(program: str, case: Case, inlet: float, second: bool, draw: _RandomDraws) -> Case:
    """A load at random, or close to the boundary or the nominal one."""
    boundary = max(float(kernels.boundary_share(water_inlet=inlet)), 0.1)
    shares = (draw(0.05, 1.3, 3), draw(0.05, 1.3, 3), boundary, 1)
    share = shares[int(draw(-0.49, 3.49, 0))] + draw(-0.01, 0.01, 3)
    aimed = {"steam_flow": round(case["nominal_steam_flow"] * share, 1)}
    rise = float(water_rise(case | aimed)) if second else 0
    return aimed | {"water_inlet": round(inlet - rise, 2)}
