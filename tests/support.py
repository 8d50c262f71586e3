"""Reference data and the printed examples' inputs."""

import csv
from pathlib import Path

import numpy as np
import pytest

import surfcond
from surfcond import Condenser, besm6

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"
DECKS = sorted((DATA / "runs").glob("*.deck"))
PROGRAMS = ("condi", "conb2", "pkdt", "pkdt2")

_TUBES = {"inner_diameter": 26, "material_factor": 0.95, "steam_flow": 175, "water_inlet": 15}
_ONE = _TUBES | {"passes": 2, "enthalpy_drop": 2260, "water_flow": 8825}
_TWO = _TUBES | {"passes": 1, "enthalpy_drop": 2250}
_SIZING = {"outer_diameter": 28, "pressure": 4.4}
EXAMPLES = {
    "condi": _ONE | _SIZING | {"water_speed": 2},
    "conb2": _TWO | _SIZING | {"water_speed": 1.9, "tube_length": 11.5},
    "pkdt": _ONE | {"area": 15510, "tube_count": 16620, "nominal_steam_flow": 175},
    "pkdt2": _TWO
    | {"area": 15840, "tube_count": 15670, "nominal_steam_flow": 175, "water_flow": 15800},
}
UNIT = Condenser(
    area=15510,
    tube_count=16620,
    inner_diameter=26,
    passes=2,
    cleanliness=0.8075,
    nominal_steam_flow=175,
)
SIZES = {
    "area": 15510,
    "tube_count": 16620,
    "inner_diameter": 26,
    "passes": 2,
    "cleanliness": 0.8,
    "nominal_steam_flow": 175,
}
DUTY = {"steam_flow": 175, "water_flow": 8825, "water_inlet": 15, "enthalpy_drop": 2260}


def public_names():
    """The public functions and classes, with those of the companion modules."""
    found = {name: getattr(surfcond, name) for name in surfcond.__all__}
    for prefix in ("hei", "optimum", "vent_cooler", "bundles"):
        module = getattr(surfcond, prefix)
        names = getattr(module, "__all__", ["dryness", "wet_enthalpy_drop"])
        found |= {f"{prefix}.{name}": getattr(module, name) for name in names}
    return {name: thing for name, thing in found.items() if callable(thing)}


def program_of(deck):
    return deck.name.partition("-")[0]


def words_of(deck):
    _, *rows = deck.with_suffix(".words").read_text().splitlines()
    return np.array([[besm6.from_word(word) for word in row.split()] for row in rows])


def csv_rows(text):
    return list(csv.DictReader(text.splitlines(keepends=True)))


def holds(values, printed, rel):
    assert {name: values[name] for name in printed} == pytest.approx(printed, rel=rel)
