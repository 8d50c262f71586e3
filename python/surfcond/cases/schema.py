"""The keys of a case file, format 1. Most are named after the library's arguments."""

from typing import NamedTuple

FORMAT = 1


class Key(NamedTuple):
    kind: str = "number"  # or "text", "switch" or "column"
    unit: str = ""
    is_list: bool = False  # a list by nature; otherwise a list gives variants
    choices: tuple[str, ...] = ()


def _numbers(unit: str, names: str, is_list: bool = False) -> dict[str, Key]:
    return dict.fromkeys(names.split(), Key("number", unit, is_list))


def _choice(*choices: str) -> Key:
    return Key("text", choices=choices)


_TEXT = Key("text")
_WATER = "kg/s of water"  # may be given as a volume flow
_COEFFICIENT = "W/(m²·K)"

TABLES: dict[str, dict[str, Key]] = {
    "": {"title": _TEXT, "method": _choice("guidelines", "hei")},
    "variants": {"combine": _choice("in-order", "all"), "together": Key("text", is_list=True)},
    "duty": {
        **_numbers("kg/s", "steam_flow"),
        **_numbers("kJ/kg", "enthalpy_drop steam_enthalpy"),
        **_numbers("kPa", "pressure barometric_pressure"),
        **_numbers("°C", "water_inlet"),
        **_numbers(_WATER, "water_flow"),
        **_numbers("", "cooling_ratio"),
    },
    "condenser": {
        **_numbers("", "passes sections tube_count plugged_tubes tube_sheet_fill"),
        **_numbers("", "cleanliness surface_factor material_factor"),
        **_numbers("mm", "outer_diameter inner_diameter wall"),
        **_numbers("m/s", "water_speed"),
        **_numbers("m", "tube_length"),
        **_numbers("m²", "area"),
        **_numbers("kPa", "pipe_loss"),
        "material": _TEXT,
        "water_quality": _TEXT,
        "water": _choice("fresh", "sea"),
        "layout": _choice("one-shell", "in-line", "transverse"),
    },
    "ejectors": {
        "type": _choice("steam-jet", "water-jet"),
        **_numbers("", "count margin"),
        **_numbers("°C", "working_water"),
    },
    "steam_passages": {
        **_numbers("", "modules gaps dryness tubes_fed tube_count"),
        **_numbers("", "second_pass_fed second_pass_count"),
        **_numbers("mm", "pitch"),
        **_numbers("m", "lane_width"),
        **_numbers("m³/kg", "specific_volume"),
    },
    "curves": {
        **_numbers("kg/s", "steam_flows", is_list=True),
        **_numbers("°C", "water_inlets", is_list=True),
        **_numbers(_WATER, "water_flows", is_list=True),
    },
    "log": {"encoding": _TEXT, "decimal": _choice(".", ","), "day_first": Key("switch")},
    "log.columns": {
        "time": Key("text", is_list=True),
        "steam_flow": Key("column", "kg/s"),
        "water_flow": Key("column", _WATER),
        **dict.fromkeys(("water_inlet", "water_outlet", "steam_temperature"), Key("column", "°C")),
        **dict.fromkeys(("pressure", "barometric_pressure"), Key("column", "kPa")),
        "enthalpy_drop": Key("column", "kJ/kg"),
    },
    "hei": {
        "material": _TEXT,
        **_numbers("", "material_factor cleanliness modules supports"),
        **_numbers("mm", "nozzle_diameter roughness"),
        **_numbers("m", "end_span"),
        **_numbers("kg/m³", "tube_density"),
    },
    "hei.chart": {
        **_numbers("°C", "water_inlets", is_list=True),
        **_numbers("kPa", "zero_load_pressures break_pressures", is_list=True),
    },
    "hei.bundle": {
        **_numbers("", "instability gaps share"),
        **_numbers("mm", "gap"),
        **_numbers("m", "lane_width"),
        **_numbers("GPa", "modulus"),
        **_numbers("Hz", "turbine_frequency"),
    },
    "hei.hotwell": {
        **_numbers("", "count"),
        **_numbers("m", "length width"),
        **_numbers("min", "storage_time control_time"),
    },
    "hei.air": {
        **_numbers("", "inlets"),
        **_numbers("kg/s", "air_flow"),
        **_numbers("K", "subcooling"),
        **_numbers("mm", "hole_diameter"),
        **_numbers("mm", "pipe_bores", is_list=True),
    },
    "bundle": {
        "name": _TEXT,
        **_numbers("", "tube_count passes cleanliness enhancement"),
        **_numbers("m²", "area"),
        **_numbers("mm", "inner_diameter"),
        **_numbers("kg/s", "nominal_steam_flow"),
        **_numbers(_WATER, "water_flow"),
        **_numbers("°C", "water_inlet"),
    },
    "optimum": {
        "currency": _TEXT,
        **_numbers(_COEFFICIENT, "heat_transfer_coefficient"),
        **_numbers("K", "initial_difference"),
        **_numbers("m", "lift conduit_length equivalent_length"),
        **_numbers("m/s", "conduit_speed"),
        **_numbers("h", "hours"),
        **_numbers("kJ/kg", "heating_value"),
        **_numbers("", "pump_efficiency capital_charge friction_correction efficiency overhead"),
        **_numbers("", "energy_price fuel_price surface_price pump_price"),
        **_numbers("", "conduit_price conduit_price_per_bore"),
    },
    "vent_cooler": {
        **_numbers("kg/s", "air_flow"),
        **_numbers("m³/s", "volume_capacity"),
        **_numbers("kPa", "pressure"),
        **_numbers("°C", "mixture_inlet mixture_outlet water_inlet water_outlet"),
        **_numbers(_WATER, "water_flow"),
        **_numbers("mm", "bore wall jacket_bore"),
        **_numbers("m", "length"),
        **_numbers("W/(m·K)", "conductivity"),
        **_numbers(_COEFFICIENT, "heat_transfer_coefficient"),
    },
    "vent_cooler.saving": {
        "currency": _TEXT,
        **_numbers("kW/kPa", "power_per_kpa"),
        **_numbers("kW", "pump_power"),
        **_numbers("h", "hours"),
        **_numbers("", "realised_share energy_price investment capital_charge"),
    },
}
