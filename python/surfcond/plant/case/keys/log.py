"""The keys that describe a plant's log and its turbine."""

from surfcond.plant.units.conversion import WATER

from .key import TEXT, Key, choice, numbers
from .log_columns import read_columns, read_load, read_name, read_time_columns

# Converted in this order: a gauge pressure needs the barometer, and a volume flow needs the inlet.
READINGS = {
    "barometric_pressure": "kPa",
    "steam_flow": "kg/s",
    "water_inlet": "°C",
    "water_flow": WATER,
    "enthalpy_drop": "kJ/kg",
    "water_outlet": "°C",
    "steam_temperature": "°C",
    "pressure": "kPa",
    "load": "MW",
}
TABLES: dict[str, dict[str, Key]] = {
    "log": {
        "encoding": TEXT,
        "decimal": choice(".", ","),
        "day_first": Key("switch"),
        "time_format": TEXT,
        "minimum_load": Key(read=read_load),
        "sheet": Key(read=read_name),
    },
    "log.columns": {
        "time": Key(read=read_time_columns),
        **{name: Key(unit=unit, read=read_columns) for name, unit in READINGS.items()},
    },
    "turbine": {
        **numbers("MW", "loads", is_list=True),
        **numbers("kg/s", "steam_flows", is_list=True),
        **numbers("kW/kPa", "power_per_kpa"),
    },
}
