"""The norm with which a log is compared: the condenser and the turbine of a case."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from surfcond import water
from surfcond._limits import NOT_NEGATIVE, checked_scalars
from surfcond._native import kernels
from surfcond._records import Array
from surfcond.errors import warn_once
from surfcond.magnitudes import USUAL, unusual_among
from surfcond.method.condenser import Condenser
from surfcond.method.cooling_water import CoolingWater

from ..case import duty
from ..case.case import Case
from ..case.case_condenser import plant_of
from .turbine import Turbine, turbine_of

MINIMUM_SHARE = 0.1  # of the nominal steam flow, and of the turbine table's greatest load
_USUAL_PRESSURE, _USUAL_INLET = 5.0, 20.0  # kPa and °C, for a property where a reading is missing
_COLUMNS = "log.columns"


@dataclass(frozen=True)
class Norm:
    sections: tuple[Condenser, ...]  # in the order of the water
    nominal_steam_flow: float  # kg/s
    steam_shares: list[float]
    water_flow: float | None  # kg/s, the case's
    constants: dict[str, float]  # readings that the case gives in place of a column
    steam_enthalpy: float | None  # kJ/kg, where the enthalpy drop follows each row's pressure
    turbine: Turbine | None
    power_per_kpa: float | None  # kW
    minimum_steam_flow: float  # kg/s
    minimum_load: float  # MW

    @property
    def area_shares(self) -> list[float]:
        total = sum(float(unit.area) for unit in self.sections)
        return [float(unit.area) / total for unit in self.sections]

    @property
    def cleanliness(self) -> float:
        parts = zip(self.area_shares, self.sections, strict=True)
        return sum(share * float(unit.cleanliness) for share, unit in parts)

    @cached_property
    def speeds_per_flow(self) -> list[float]:
        return [float(unit.water_speed(1.0)) for unit in self.sections]

    @property
    def water(self) -> CoolingWater:
        return self.sections[0].method.water

    def specific_gravity(self, water_inlet: Array) -> Array | float:
        """A volume flow is read at 1000 kg/m³, which is 2 % too little for sea water."""
        if not self.sections[0].method.salinity:
            return 1.0
        return self.water.density(np.nan_to_num(water_inlet, nan=_USUAL_INLET)) / 1000

    def enthalpy_drop_at(self, pressure: Array) -> Array:
        """The drop from `steam_enthalpy` to the enthalpy of the condensate."""
        held = np.minimum(np.nan_to_num(pressure, nan=_USUAL_PRESSURE), USUAL["pressure"].high)
        steam = kernels.saturation_temperature(pressure=held)
        drop: Array = water.drop_to_condensate({"steam_enthalpy": self.steam_enthalpy}, steam)
        return drop


def norm_of(case: Case) -> Norm:
    def is_logged(name: str) -> bool:
        return f"{_COLUMNS}.{name}" in case.values

    plant = plant_of(case, is_measured=True)
    warn_once(remark for unit in plant.sections for remark in unit._remarks)
    turbine = turbine_of(case) if is_logged("load") else None
    constants = case.offered("duty", "barometric_pressure")
    steam_enthalpy = None
    if not is_logged("enthalpy_drop"):
        if duty.holds_design_drop(case) or not duty.follows_pressure(case):
            constants |= checked_scalars(enthalpy_drop=duty.enthalpy_drop(case))
        else:
            steam_enthalpy = duty.steam_enthalpy(case)
    can_derive_water = (is_logged("steam_flow") or turbine) and is_logged("water_outlet")
    if plant.water_flow is not None and not is_logged("water_flow") and not can_derive_water:
        constants |= checked_scalars(water_flow=plant.water_flow)
    power = checked_scalars(
        {"power_per_kpa": NOT_NEGATIVE}, **case.offered("turbine", "power_per_kpa")
    )
    warn_once(unusual_among(power, "power_per_kpa"))
    return Norm(
        plant.sections,
        plant.nominal_steam_flow,
        plant.steam_shares,
        plant.water_flow,
        constants,
        steam_enthalpy,
        turbine,
        power.get("power_per_kpa"),
        MINIMUM_SHARE * plant.nominal_steam_flow,
        MINIMUM_SHARE * turbine.loads[-1] if turbine else 0.0,
    )
