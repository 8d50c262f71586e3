"""Steam-turbine surface condensers: four BESM-6 programs of 1982, their method, and companions.

Units: kg/s, °C, K, kPa absolute, m/s, mm for diameters, m, m², kJ/kg, W/(m²·K), g/(m²·s).
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from . import besm6
from .decks.running import DeckRun, run_deck
from .errors import InputError, RangeWarning
from .examples import example
from .method.coefficient import Coefficient, coefficient
from .method.condenser import Condenser
from .method.fouling import infer_cleanliness
from .method.rating import Rating, SeriesRating, rate, rate_series
from .method.saturation import saturation_pressure, saturation_temperature
from .method.sizing import Design, size
from .programs.functions import conb2, condi, pkdt, pkdt2
from .programs.results import Conb2Result, Conb2Section, CondiResult, Pkdt2Result, PkdtResult
from .programs.steam_table import SteamTable

if TYPE_CHECKING:
    from . import bundles, hei, optimum, vent_cooler
    from .bundles import BundleRating, rate_bundles
    from .checking.file_check import check_file
    from .checking.function_check import crosscheck
    from .checking.report import CheckReport
    from .checking.vectors import vectors
    from .decks.comparison import compare_deck
    from .decks.writer import make_deck
    from .method.air_removal import Ejector, air_leakage, steam_jet_ejector, water_jet_ejector
    from .method.hydraulics import friction_multiplier, hydraulic_resistance
    from .method.steam_speeds import bundle_inlet_speed, lane_speed, lane_steam_flow
    from .method.tables import (
        MATERIALS,
        WATER_QUALITIES,
        material_factor,
        speed_limit,
        surface_factor,
    )
    from .verification import verify

# Loaded on first use, so that `import surfcond` costs little more than NumPy.
_LAZY_MODULES = ("bundles", "hei", "optimum", "vent_cooler")
_LAZY_NAMES = {
    "bundles": ("BundleRating", "rate_bundles"),
    "checking.file_check": ("check_file",),
    "checking.function_check": ("crosscheck",),
    "checking.report": ("CheckReport",),
    "checking.vectors": ("vectors",),
    "decks.comparison": ("compare_deck",),
    "decks.writer": ("make_deck",),
    "method.air_removal": ("Ejector", "air_leakage", "steam_jet_ejector", "water_jet_ejector"),
    "method.hydraulics": ("friction_multiplier", "hydraulic_resistance"),
    "method.steam_speeds": ("bundle_inlet_speed", "lane_speed", "lane_steam_flow"),
    "method.tables": (
        *("MATERIALS", "WATER_QUALITIES"),
        *("material_factor", "speed_limit", "surface_factor"),
    ),
    "verification": ("verify",),
}

__all__ = [
    "MATERIALS",
    "WATER_QUALITIES",
    "BundleRating",
    "CheckReport",
    "Coefficient",
    "Conb2Result",
    "Conb2Section",
    "Condenser",
    "CondiResult",
    "DeckRun",
    "Design",
    "Ejector",
    "InputError",
    "Pkdt2Result",
    "PkdtResult",
    "RangeWarning",
    "Rating",
    "SeriesRating",
    "SteamTable",
    "air_leakage",
    "besm6",
    "bundle_inlet_speed",
    "bundles",
    "check_file",
    "coefficient",
    "compare_deck",
    "conb2",
    "condi",
    "crosscheck",
    "example",
    "friction_multiplier",
    "hei",
    "hydraulic_resistance",
    "infer_cleanliness",
    "lane_speed",
    "lane_steam_flow",
    "make_deck",
    "material_factor",
    "optimum",
    "pkdt",
    "pkdt2",
    "rate",
    "rate_bundles",
    "rate_series",
    "run_deck",
    "saturation_pressure",
    "saturation_temperature",
    "size",
    "speed_limit",
    "steam_jet_ejector",
    "surface_factor",
    "vectors",
    "vent_cooler",
    "verify",
    "water_jet_ejector",
]


def __getattr__(name: str) -> Any:
    if name in _LAZY_MODULES:
        return import_module(f".{name}", __name__)
    if name == "__version__":
        from importlib.metadata import version

        return version("surfcond")
    for module, names in _LAZY_NAMES.items():
        if name in names:
            globals()[name] = getattr(import_module(f".{module}", __name__), name)
            return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
