"""The units in which results are shown: "si", the library's, or "technical" or "us"."""

import re
from typing import Any, NamedTuple

from surfcond.errors import InputError, suggestion

SYSTEMS = ("si", "technical", "us")
WATER_DENSITY = 1000.0  # kg/m³, as the guidelines take it

# The sizes of other units, in kg, m, m³, kJ and kPa.
_POUND, _FOOT, _GALLON = 0.45359237, 0.3048, 0.003785411784
_KCAL, _BTU = 4.1868, 2.326 * _POUND
_METRE_OF_WATER, _MM_HG = 9.80665, 0.133322387415
_PSI = _POUND * _METRE_OF_WATER / 0.0254**2 / 1000
_HOUR = 3600


class Unit(NamedTuple):
    """shown value = scale·library value + offset"""

    label: str
    scale: float = 1.0
    offset: float = 0.0

    @property
    def suffix(self) -> str:
        """The unit as the end of a column's name, such as kg_s, c or kgf_cm2."""
        plain = self.label.lower().translate(str.maketrans("²³", "23", "°)"))
        return re.sub(r"[/(· ]+", "_", plain)

    def convert(self, values: Any) -> Any:
        """Convert a number or an array from the library's unit to this one."""
        return values if self[1:] == (1, 0) else self.scale * values + self.offset

    def rounded(self, value: float) -> float:
        """Convert one number and drop the rounding error, so a case's 140000 gpm shows as that."""
        return value if self[1:] == (1, 0) else float(f"{self.convert(value):.14g}")


# The technical and the US unit for each library unit, or for each kind of quantity in _KINDS.
_SHOWN = {
    "kg/s": (Unit("t/h", 3.6), Unit("lb/h", _HOUR / _POUND)),
    "water": (Unit("t/h", 3.6), Unit("gpm", 60 / _GALLON / WATER_DENSITY)),
    "air": (Unit("kg/h", _HOUR), Unit("lb/h", _HOUR / _POUND)),
    "g/s": (Unit("kg/h", 3.6), Unit("lb/h", 3.6 / _POUND)),
    "°C": (Unit("°C"), Unit("°F", 1.8, 32)),
    "K": (Unit("K"), Unit("°F", 1.8)),
    "kPa": (Unit("kgf/cm²", 0.1 / _METRE_OF_WATER), Unit("inHg", 1 / (25.4 * _MM_HG))),
    "head": (Unit("m H2O", 1 / _METRE_OF_WATER), Unit("ft H2O", 1 / (_FOOT * _METRE_OF_WATER))),
    "Pa/min": (Unit("mmHg/min", 1e-3 / _MM_HG), Unit("inHg/min", 1e-3 / (25.4 * _MM_HG))),
    "kJ/kg": (Unit("kcal/kg", 1 / _KCAL), Unit("Btu/lb", _POUND / _BTU)),
    "heat": (Unit("Gcal/h", 1e-6 * _HOUR / _KCAL), Unit("MMBtu/h", 1e-6 * _HOUR / _BTU)),
    "kJ/(kg·K)": (Unit("kcal/(kg·K)", 1 / _KCAL), Unit("Btu/(lb·°F)", 1 / _KCAL)),
    "W/(m²·K)": (
        Unit("kcal/(m²·h·K)", 3.6 / _KCAL),
        Unit("Btu/(h·ft²·°F)", 3.6 * _FOOT**2 / (1.8 * _BTU)),
    ),
    "W/(m·K)": (
        Unit("kcal/(m·h·K)", 3.6 / _KCAL),
        Unit("Btu/(h·ft·°F)", 3.6 * _FOOT / (1.8 * _BTU)),
    ),
    "g/(m²·s)": (Unit("kg/(m²·h)", 3.6), Unit("lb/(h·ft²)", 3.6 * _FOOT**2 / _POUND)),
    "GPa": (Unit("kgf/mm²", 1000 / _METRE_OF_WATER), Unit("ksi", 1000 / _PSI)),
    "mm": (Unit("mm"), Unit("in", 1 / 25.4)),
    "m": (Unit("m"), Unit("ft", 1 / _FOOT)),
    "m/s": (Unit("m/s"), Unit("ft/s", 1 / _FOOT)),
    "m²": (Unit("m²"), Unit("ft²", _FOOT**-2)),
    "m³": (Unit("m³"), Unit("ft³", _FOOT**-3)),
    "m³/s": (Unit("m³/h", _HOUR), Unit("ft³/min", 60 * _FOOT**-3)),
    "m³/kg": (Unit("m³/kg"), Unit("ft³/lb", _POUND * _FOOT**-3)),
    "kg/m³": (Unit("kg/m³"), Unit("lb/ft³", _FOOT**3 / _POUND)),
    "t": (Unit("t"), Unit("lb", 1000 / _POUND)),
}
# Kinds of quantity with their own shown units: the kind, the library unit, and how names end.
_KINDS = (
    ("water", "kg/s", ("water_flow",)),
    ("air", "kg/s", ("air_flow", "vapour_in", "condensed")),
    ("head", "kPa", ("resistance", "_loss", "head")),
    ("heat", "kW", ("heat_load", "duty")),
)


def unit_system(name: str) -> str:
    system = str(name).lower()
    if system not in SYSTEMS:
        raise InputError(f"there is no system of units {name!r}; {suggestion(system, SYSTEMS)}")
    return system


def shown_unit(
    system: str, unit: str, name: str = "", water_density: float = WATER_DENSITY
) -> Unit:
    """How a system shows the quantity `name`, which the library gives in `unit`.

    A unit that the system shares with the library, such as Hz or MW, stays.

    >>> us = shown_unit("us", "°C")
    >>> us.label, us.suffix, us.convert(15)
    ('°F', 'f', 59.0)
    """
    kind = next((k for k, of, ends in _KINDS if of == unit and name.endswith(ends)), unit)
    if system == "si" or kind not in _SHOWN:
        return Unit(unit)
    shown = _SHOWN[kind][SYSTEMS.index(system) - 1]
    if shown.label == "gpm":
        return shown._replace(scale=shown.scale * WATER_DENSITY / water_density)
    return shown
