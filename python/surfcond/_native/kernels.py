"""The Fortran kernels, unchecked.

Generated from the Fortran declarations by `make bindings`; do not edit.
"""

# fmt: off
from enum import IntEnum

from .route import Equation, Kernel, Program

B_AT_NO_LOAD = 0.52
B_PER_LOAD = 0.0072
WATER_HEAT_CAPACITY = 4.19
SURFACE_FACTOR = 0.85
PKDT2_MATERIAL_FACTOR = 0.95
WARMEST_INLET = 45.0
SHORT_PI = 3.14
SHORT_FOUR_OVER_PI = 1.273
CRITICAL_TEMPERATURE = 373.946
CRITICAL_PRESSURE = 22064.0
WARMEST_WATER = 80.0
MOST_WATER_TERMS = 11
GUIDELINES = 1
HEI = 2
METRO_VICKERS = 3
MOST_TRIALS = 90


class Status(IntEnum):
    NO_RESULT = -1
    SUCCESS = 0
    OVERFLOW = 1
    DIVISION_BY_ZERO = 2
    OUTSIDE_DOMAIN = 3
    PRESSURE_TOO_LOW = 4
    PRESSURE_TOO_HIGH = 5
    NO_HEAT_TRANSFER = 6
    NOT_CONVERGED = 7
    STEP_TOO_COARSE = 8
    INVALID_CARD = 9
    INVALID_TABLE = 10


condi = Program("condi", inputs=["steam_flow", "water_inlet", "water_speed", "inner_diameter",
    "outer_diameter", "enthalpy_drop", "material_factor", "passes", "pressure", "water_flow"],
    results=["cleanliness", "speed_exponent", "speed_exponent_limit", "speed_factor",
    "cold_water_coefficient", "temperature_factor", "pass_factor", "load_factor",
    "heat_transfer_coefficient", "cooling_ratio", "water_rise", "water_outlet",
    "saturation_temperature", "mean_temperature_difference", "area", "tube_count", "tube_length",
    "assumed_steam_load", "specific_steam_load", "iterations"], shared=["temperatures",
    "pressures"])
conb2_walk = Program("conb2_walk", inputs=["steam_flow", "water_inlet", "water_speed",
    "outer_diameter", "inner_diameter", "tube_length", "enthalpy_drop", "material_factor", "passes",
    "pressure"], results=["specific_steam_load", "area", "tube_area", "tube_count", "water_flow",
    "cooling_ratio", "water_rise", "mean_pressure", "steps", "first.cleanliness",
    "first.speed_exponent", "first.speed_exponent_limit", "first.speed_factor",
    "first.cold_water_coefficient", "first.temperature_factor", "first.pass_factor",
    "first.load_factor", "first.heat_transfer_coefficient", "first.water_inlet",
    "first.transfer_units", "first.terminal_difference", "first.saturation_temperature",
    "first.pressure", "second.cleanliness", "second.speed_exponent", "second.speed_exponent_limit",
    "second.speed_factor", "second.cold_water_coefficient", "second.temperature_factor",
    "second.pass_factor", "second.load_factor", "second.heat_transfer_coefficient",
    "second.water_inlet", "second.transfer_units", "second.terminal_difference",
    "second.saturation_temperature", "second.pressure"], shared=["temperatures", "pressures"])
conb2 = Program("conb2", inputs=conb2_walk.inputs, results=conb2_walk.results,
    shared=["temperatures", "pressures"])
pkdt = Program("pkdt", inputs=["passes", "inner_diameter", "material_factor", "area",
    "enthalpy_drop", "tube_count", "water_flow", "water_inlet", "steam_flow", "nominal_steam_flow"],
    results=["cleanliness", "speed_exponent", "speed_exponent_limit", "speed_factor",
    "cold_water_coefficient", "temperature_factor", "pass_factor", "load_factor",
    "heat_transfer_coefficient", "water_inlet", "water_speed", "specific_steam_load",
    "nominal_cooling_ratio", "nominal_water_rise", "transfer_units", "nominal_terminal_difference",
    "relative_load", "load_sum", "boundary_steam_flow", "cooling_ratio", "water_rise",
    "water_outlet", "terminal_difference", "saturation_temperature", "technical_pressure",
    "pressure"], shared=["temperatures", "pressures", "technical_pressures"])
pkdt2 = Program("pkdt2", inputs=pkdt.inputs, results=[section + "." + x for section in ("first",
    "second") for x in pkdt.results], shared=["temperatures", "pressures", "technical_pressures"])
boundary_share = Equation("boundary_share", inputs=["water_inlet"])
water_rise = Equation("water_rise", inputs=["enthalpy_drop", "cooling_ratio", "heat_capacity"])
mean_temperature_difference = Equation("mean_temperature_difference", inputs=["steam",
    "water_inlet", "rise"])
required_area = Equation("required_area", inputs=["steam_flow", "enthalpy_drop", "coefficient",
    "difference"])
transfer_units = Equation("transfer_units", inputs=["coefficient", "area", "water_flow",
    "heat_capacity"])
terminal_difference = Equation("terminal_difference", inputs=["rise", "units"])
tube_length = Equation("tube_length", inputs=["area", "tubes", "outer_diameter"])
tube_count = Equation("tube_count", inputs=["water_flow", "passes", "speed", "bore"])
water_speed = Equation("water_speed", inputs=["water_flow", "passes", "bore", "tubes"])
specific_load = Equation("specific_load", inputs=["steam_flow", "area"])
look_up = Kernel("look_up", inputs=["x"], results=["y"], shared=["xs", "ys"])
fast_condi = Kernel("fast_condi", inputs=condi.inputs, results=condi.results,
    shared=["temperatures", "pressures"])
fast_pkdt = Kernel("fast_pkdt", inputs=pkdt.inputs, results=pkdt.results, shared=["temperatures",
    "pressures", "technical_pressures"])
fast_pkdt2 = Kernel("fast_pkdt2", inputs=pkdt.inputs, results=[section + "." + x for section in
    ("first", "second") for x in pkdt.results], shared=["temperatures", "pressures",
    "technical_pressures"])
saturation_pressure = Equation("saturation_pressure", inputs=["temperature"])
saturation_temperature = Equation("saturation_temperature", inputs=["pressure"])
friction_multiplier = Equation("friction_multiplier", inputs=["inner_diameter",
    "water_temperature"])
resistance = Equation("resistance", inputs=["friction_length", "surface_factor", "speed", "boxes",
    "inline_boxes"])
air_leakage = Equation("air_leakage", inputs=["steam_flow"])
suction_pressure = Equation("suction_pressure", inputs=["condenser_pressure"])
mixture_temperature = Equation("mixture_temperature", inputs=["steam", "water_inlet"])
suction_volume = Equation("suction_volume", inputs=["air_flow", "pressure", "temperature"])
passage_speed = Equation("passage_speed", inputs=["steam_flow", "specific_volume", "length",
    "width"])
lane_share = Equation("lane_share", inputs=["fed", "fed_second_pass", "tubes", "second_pass"])
guidelines_factors = Kernel("guidelines_factors", inputs=["cleanliness", "water_speed",
    "inner_diameter", "passes", "specific_steam_load", "water_inlet", "relative_load"],
    results=["cleanliness", "speed_exponent", "speed_exponent_limit", "speed_factor",
    "cold_water_coefficient", "temperature_factor", "pass_factor", "load_factor",
    "heat_transfer_coefficient"])
hei_coefficient = Equation("hei_coefficient", inputs=["outer_diameter", "water_speed",
    "water_inlet", "material_factor"])
hei_temperature_factor = Equation("hei_temperature_factor", inputs=["water_inlet"])
hei_zero_load_pressure = Equation("hei_zero_load_pressure", inputs=["water_inlet"])
hei_cutoff_pressure = Equation("hei_cutoff_pressure", inputs=["water_inlet"])
hei_low_load_temperature = Equation("hei_low_load_temperature", inputs=["lead", "water_inlet",
    "zero_load_pressure", "cutoff_pressure"])
metro_vickers_coefficient = Equation("metro_vickers_coefficient", inputs=["water_speed",
    "water_temperature", "inner_diameter", "outer_diameter", "conductivity", "air_cooler_share"])
rate = Kernel("rate", inputs=["j", "outer_diameter", "material_factor", "zero_load_pressure",
    "cutoff_pressure", "conductivity", "air_cooler_share", "tube_count", "inner_diameter", "passes",
    "cleanliness", "enhancement", "area", "nominal_steam_flow", "steam_flow", "water_flow",
    "water_inlet", "enthalpy_drop"], results=["pressure", "saturation_temperature",
    "terminal_difference", "water_outlet", "heat_transfer_coefficient"], shared=["method_name",
    "heat_capacity", "specific_volume"], watched=["water_speed", "relative_load",
    "steam_temperature"])
characteristic = Kernel("characteristic", inputs=rate.inputs, results=["threshold", "low_slope",
    "high_slope", "rise_slope", "water_speed"], shared=["method_name", "heat_capacity",
    "specific_volume"])
infer_cleanliness = Kernel("infer_cleanliness", inputs=["j", "outer_diameter", "material_factor",
    "zero_load_pressure", "cutoff_pressure", "conductivity", "air_cooler_share", "tube_count",
    "inner_diameter", "passes", "cleanliness", "enhancement", "area", "nominal_steam_flow",
    "steam_flow", "water_flow", "water_inlet", "enthalpy_drop", "pressure"], results=["implied"],
    shared=["method_name", "heat_capacity", "specific_volume"], watched=["water_speed",
    "relative_load", "implied_cleanliness"])
size_sections = Kernel("size_sections", inputs=["j", "outer_diameter", "material_factor",
    "zero_load_pressure", "cutoff_pressure", "conductivity", "air_cooler_share", "steam_flow",
    "pressure", "water_inlet", "water_speed", "inner_diameter", "tube_diameter", "enthalpy_drop",
    "cleanliness", "passes", "tube_sheet_fill", "water_flow", "cooling_ratio", "tube_length"],
    results=["area", "tube_count", "tube_length", "tube_sheet_area", "water_flow",
    "specific_steam_load", "total_area", "cooling_ratio", "pressure", "saturation_temperature",
    "terminal_difference", "last_inlet", "water_outlet", "heat_transfer_coefficient"],
    shared=["method_name", "heat_capacity", "specific_volume", "steam_shares", "area_shares"])
