"""The steam and water conditions of a case (its duty), from whichever keys state them."""

from surfcond import water
from surfcond._limits import (
    LIMITS,
    WATER_TEMPERATURE,
    Limit,
    adding_remarks_to_errors,
    checked_scalars,
)
from surfcond._native import kernels
from surfcond._records import Values
from surfcond.errors import InputError, warn_once
from surfcond.magnitudes import unusual
from surfcond.method.coefficient_methods import CoefficientMethod
from surfcond.method.steam_supply import mix_steam, typical_enthalpy_drop

from ..units.systems import WATER_DENSITY
from .case import Case
from .case_method import name_of

PRESSURE_KEYS = ("duty.pressure", "duty.steam_temperature")
WATER_KEYS = ("duty.water_flow", "duty.cooling_ratio", "duty.water_outlet")
_HEAT_KEYS = ("duty.enthalpy_drop", "duty.steam_enthalpy", "duty.turbine_type")
_AUXILIARY = "duty.auxiliary_steam_flow"
_PLACEHOLDER_DROP = (
    2250.0  # kJ/kg; a usual one, so that the checks on a load's magnitude still work
)
_LIMITS = {
    "steam_temperature": Limit("°C", 0.01, 200),
    "heat_load": Limit("kW"),
    "auxiliary_steam_flow": Limit("kg/s", low=0),
    "auxiliary_enthalpy": LIMITS["steam_enthalpy"],
    "water_outlet": WATER_TEMPERATURE,
}


def number(case: Case, key: str) -> float:
    """A key's value, checked against the limits of the library's argument of the same name."""
    name = key.rpartition(".")[2]
    return checked_scalars(_LIMITS, **{name: case.need(key)})[name]


def has_pressure(case: Case) -> bool:
    return case.one_of(*PRESSURE_KEYS, required=False) is not None


def pressure(case: Case) -> float:
    if case.one_of(*PRESSURE_KEYS, required=False) == "duty.steam_temperature":
        steam = number(case, "duty.steam_temperature")
        warn_once([unusual("steam_temperature", steam)])
        return float(kernels.saturation_pressure(temperature=steam))
    return number(case, "duty.pressure")


def main_steam_flow(case: Case) -> float:
    """The steam flow from the main turbine to all sections together."""
    flows = [f"{table}.steam_flow" for table in case.tables("section")]
    keys = ("duty.steam_flow", "duty.heat_load")
    stated = (
        "duty.steam_flow" if _heat_load_gives_drop(case) else case.one_of(*keys, required=False)
    )
    if stated == "duty.heat_load":
        return _heat_load(case) / float(enthalpy_drop(case))
    if stated is None and flows and flows[0] in case.values:
        return sum(number(case, key) for key in flows)
    return number(case, "duty.steam_flow")


def _heat_load(case: Case) -> float:
    if _AUXILIARY in case.values:
        raise InputError("heat_load already includes all the steam; leave out auxiliary_steam_flow")
    heat = number(case, "duty.heat_load")
    warn_once([unusual("heat_load", heat)])
    return heat


def _heat_load_gives_drop(case: Case) -> bool:
    """Whether the case gives the heat load and the steam flow but no enthalpy."""
    has_both = case.values.keys() >= {"duty.steam_flow", "duty.heat_load"}
    return has_both and case.values.keys().isdisjoint(_HEAT_KEYS)


def has_only_heat_load(case: Case) -> bool:
    """Whether the case gives a heat load, and nothing from which the steam flow follows."""
    others = ("duty.steam_flow", *_HEAT_KEYS)
    return "duty.heat_load" in case.values and case.values.keys().isdisjoint(others)


def require_steam_flow(case: Case) -> None:
    if has_only_heat_load(case):
        raise InputError(
            "this calculation needs the steam flow: add steam_flow, enthalpy_drop, steam_enthalpy "
            "or turbine_type under [duty]; heat_load alone is enough only for the heat transfer "
            "in `design`, by HEI or Metro-Vickers and without a cooling_ratio"
        )


def with_placeholder_drop(case: Case) -> Case:
    """The case with an arbitrary enthalpy drop, if it gives only a heat load and that is enough.

    HEI and Metro-Vickers use the steam flow and the drop only as their product, the heat load. A
    form must not show this drop or the steam flow that follows from it.
    """
    by_steam = {"duty.cooling_ratio", *(f"{table}.steam_flow" for table in case.tables("section"))}
    if (
        not has_only_heat_load(case)
        or name_of(case) == "guidelines"
        or by_steam & case.values.keys()
    ):
        return case
    return case.with_values({"duty.enthalpy_drop": _PLACEHOLDER_DROP})


def steam_flow(case: Case) -> float:
    """The steam flow from all turbines to all sections, equation 3.2."""
    return main_steam_flow(case) + (number(case, _AUXILIARY) if _AUXILIARY in case.values else 0.0)


def heat_key(case: Case) -> str:
    """Which key states the heat of the steam."""
    require_steam_flow(case)
    return "duty.heat_load" if _heat_load_gives_drop(case) else str(case.one_of(*_HEAT_KEYS))


def has_own_auxiliary_enthalpy(case: Case) -> bool:
    return _AUXILIARY in case.values and "duty.auxiliary_enthalpy" in case.values


def steam_enthalpy(case: Case) -> float:
    """The mean enthalpy of the steam from all turbines, equation 3.5."""
    if heat_key(case) == "duty.steam_enthalpy":
        main = number(case, "duty.steam_enthalpy")
        warn_once([unusual("steam_enthalpy", main)])
    else:
        steam = water.condensing_temperature(pressure(case))
        main = _stated_drop(case) + water.condensate_enthalpy(steam)
    if not has_own_auxiliary_enthalpy(case):
        return main
    mixed = mix_steam(
        steam_flows=[number(case, "duty.steam_flow"), number(case, _AUXILIARY)],
        enthalpies=[main, number(case, "duty.auxiliary_enthalpy")],
    )
    return float(mixed.steam_enthalpy)


def follows_pressure(case: Case) -> bool:
    """Whether the enthalpy drop depends on the pressure, through the condensate's enthalpy."""
    return heat_key(case) == "duty.steam_enthalpy" or has_own_auxiliary_enthalpy(case)


def holds_design_drop(case: Case) -> bool:
    """The guidelines keep the drop of the stated pressure at every load, section 9.5."""
    return name_of(case) == "guidelines" and has_pressure(case)


def enthalpy_drop(case: Case, at_pressure: Values | None = None) -> Values:
    """Equation 3.4, at the case's own pressure unless others are given."""
    if not follows_pressure(case):
        return _stated_drop(case)
    enthalpy = steam_enthalpy(case)
    steam = water.condensing_temperature(pressure(case) if at_pressure is None else at_pressure)
    with adding_remarks_to_errors([unusual("steam_enthalpy", enthalpy)]):
        return water.drop_to_condensate({"steam_enthalpy": enthalpy}, steam)


def _stated_drop(case: Case) -> float:
    if heat_key(case) == "duty.heat_load":
        return _heat_load(case) / number(case, "duty.steam_flow")
    if heat_key(case) == "duty.turbine_type":
        return typical_enthalpy_drop(case.get("duty.turbine_type"))
    return number(case, "duty.enthalpy_drop")


def water_flow(case: Case, method: CoefficientMethod) -> float:
    key = case.one_of(*WATER_KEYS)
    if key == "duty.water_flow":
        return mass_flow(case, key, number(case, key), method)
    if key == "duty.cooling_ratio":
        return number(case, key) * steam_flow(case)
    inlet, outlet = number(case, "duty.water_inlet"), number(case, "duty.water_outlet")
    if outlet <= inlet:
        raise InputError(f"water_outlet = {outlet:g}: must be above water_inlet, {inlet:g} °C")
    heat, rise = steam_flow(case) * enthalpy_drop(case), outlet - inlet
    # The kernels look the heat capacity up at the mean water temperature that a heat capacity of
    # 4.19 kJ/(kg·K) would give. Do the same, so that a rating returns the stated outlet.
    capacity = method.water.heat_capacity(inlet + rise / 2)
    mean = inlet + rise / 2 * capacity / kernels.WATER_HEAT_CAPACITY
    return float(heat / (method.water.heat_capacity(mean) * rise))


def mass_flow(case: Case, key: str, flow: float, method: CoefficientMethod) -> float:
    """Correct a flow that was given by volume. It was read at 1000 kg/m³, whatever the water."""
    if key not in case.by_volume:
        return flow
    return flow * inlet_density(case, method, key.rpartition(".")[0]) / WATER_DENSITY


def inlet_density(case: Case, method: CoefficientMethod, table: str = "duty") -> float:
    """The water's density in kg/m³ at the water_inlet of `table`, or else at that of [duty]."""
    if not method.salinity:
        return WATER_DENSITY
    inlet = case.values.get(f"{table}.water_inlet", case.values.get("duty.water_inlet", 20.0))
    return float(method.water.density(inlet))
