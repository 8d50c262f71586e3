"""The condenser that a case describes: sized for its duty, or given by area and tubes."""

from typing import Any, NamedTuple

import numpy as np

from surfcond._limits import checked_scalars
from surfcond._records import Values
from surfcond.errors import InputError, held_warnings, warn_once
from surfcond.magnitudes import unusual
from surfcond.method.coefficient_methods import CoefficientMethod
from surfcond.method.condenser import Condenser
from surfcond.method.rating import SeriesRating, rate_series
from surfcond.method.sizing import Design, size

from . import case_method, duty
from .case import Case, Share
from .tube_diameters import bore, diameters

_SIZES = ("area", "tube_count")
_LENGTH = "condenser.tube_length"
# A given area may differ by this share from that of the tubes without a warning, because a data
# sheet's tube length includes the parts inside the tube sheets and the support plates.
_AREA_TOLERANCE = 0.05
# The enthalpy drop and the pressure depend on each other, but weakly: each iteration leaves about
# 2 % of the error.
_DROP_ITERATIONS = 7


class Plant(NamedTuple):
    """The sections, in the order in which the water passes them, without their plugged tubes."""

    sections: tuple[Condenser, ...]
    water_flow: float | None  # if the case fixes it

    @property
    def nominal_steam_flow(self) -> float:
        return float(sum(section.nominal_steam_flow for section in self.sections))

    @property
    def steam_shares(self) -> list[float]:
        total = self.nominal_steam_flow
        return [float(section.nominal_steam_flow) / total for section in self.sections]


def section_count(case: Case) -> int:
    listed = len(case.tables("section"))
    count = int(checked_scalars(sections=case.get("condenser.sections", listed or 1))["sections"])
    if listed and count != listed:
        raise InputError(
            f"condenser.sections is {count}, but there are {listed} [[section]] tables"
        )
    return count


def is_existing(case: Case) -> bool:
    tables = ["condenser", *case.tables("section")]
    return any(f"{table}.{name}" in case.values for table in tables for name in _SIZES)


def asks_for_size(case: Case) -> bool:
    """Whether `design` sizes a condenser, rather than rates one.

    A data sheet has a pressure and a water speed, as a case for sizing does. But it also fixes the
    tubes and the water flow, so nothing is left to size.
    """
    is_complete = _LENGTH in case.values and not case.values.keys().isdisjoint(duty.WATER_KEYS)
    has_targets = duty.has_pressure(case) and "condenser.water_speed" in case.values
    return not is_existing(case) or (has_targets and not is_complete)


def sizing_arguments(case: Case, method: CoefficientMethod) -> dict[str, Any]:
    """The arguments that `size` and `hei.size` have in common."""
    has_length = case.one_of(*duty.WATER_KEYS, _LENGTH) == _LENGTH
    return {
        **case.needed("duty", "water_inlet"),
        **case.needed("condenser", "water_speed", "passes"),
        **case.offered("condenser", "tube_length"),
        **diameters(case),
        "water_flow": None if has_length else duty.water_flow(case, method),
        "steam_flow": duty.steam_flow(case),
        "pressure": duty.pressure(case),
        "enthalpy_drop": duty.enthalpy_drop(case),
        "cleanliness": case_method.cleanliness(case),
    }


def sized(case: Case, method: CoefficientMethod) -> Design:
    design: Design = size(
        **sizing_arguments(case, method),
        **case.offered("condenser", "tube_sheet_fill"),
        sections=section_count(case),
        steam_shares=_steam_shares(case),
        area_shares=_shares(case, "area_share"),
        method=method,
    )
    return design


def plant_of(case: Case, is_measured: bool = False) -> Plant:
    """The existing condenser, or a newly sized one. `is_measured` is passed to `method_of`."""
    method, count = case_method.method_of(case, is_measured), section_count(case)
    tables = case.tables("section") or ["condenser"] * count
    if is_existing(case):
        nominal = case.get("condenser.nominal_steam_flow") or duty.steam_flow(case)
        parts = zip(tables, _steam_shares(case) or [1 / count] * count, strict=True)
        units = [_section(case, table, share * nominal, method) for table, share in parts]
        has_flow = case.one_of(*duty.WATER_KEYS, required=False)
        flow = duty.water_flow(case, method) if has_flow else None
    else:
        design = sized(case, method)
        units, flow = list(design.condensers), float(design.water_flow)
    sections = (
        _without_plugged_tubes(case, table, unit) for table, unit in zip(tables, units, strict=True)
    )
    return Plant(tuple(sections), flow)


def rated(
    case: Case, plant: Plant, steam_flow: Values, **water: Values
) -> tuple[SeriesRating, Values]:
    """Rate the plant at any steam flows, water flows and inlets; also give the enthalpy drop."""
    flows = [share * steam_flow for share in plant.steam_shares]

    def rating(drop: Values) -> SeriesRating:
        return rate_series(plant.sections, steam_flows=flows, enthalpy_drop=drop, **water)

    if duty.holds_design_drop(case) or not duty.follows_pressure(case):
        drop = duty.enthalpy_drop(case)
    else:
        drop = duty.enthalpy_drop(case, at_pressure=5.0)
        with held_warnings():
            for _ in range(_DROP_ITERATIONS):
                drop = duty.enthalpy_drop(case, at_pressure=rating(drop).mean_pressure)
    return rating(drop), drop


def _key(case: Case, table: str, name: str) -> str:
    """A section's own key, or else the one under [condenser]."""
    return f"{table}.{name}" if f"{table}.{name}" in case.values else f"condenser.{name}"


def _section(case: Case, table: str, nominal: float, method: CoefficientMethod) -> Condenser:
    own = {} if table == "condenser" else case.offered(table, "inner_diameter", "cleanliness")
    return Condenser(
        area=_area(case, table),
        **{name: case.need(_key(case, table, name)) for name in ("tube_count", "passes")},
        inner_diameter=own["inner_diameter"] if "inner_diameter" in own else bore(case),
        cleanliness=own["cleanliness"] if "cleanliness" in own else case_method.cleanliness(case),
        nominal_steam_flow=nominal,
        method=method,
    )


def _area(case: Case, table: str) -> float:
    """As given, or else the outer surface of the tubes."""
    key = _key(case, table, "area")
    if key in case.values and not case.values.keys() >= {_LENGTH, "condenser.outer_diameter"}:
        return float(case.get(key))
    if _LENGTH not in case.values:
        raise InputError("the case needs area under [condenser], or tube_length to compute it")
    tubes, length, outer = checked_scalars(
        tube_count=case.need(_key(case, table, "tube_count")),
        **case.needed("condenser", "tube_length", "outer_diameter"),
    ).values()
    surface = np.pi * outer / 1000 * length * tubes
    area, remarks = case.get(key, surface), [unusual("tube_length", length)]
    if abs(area / surface - 1) > _AREA_TOLERANCE:
        found = f"the tubes' count, length and diameter give {surface:.0f} m²"
        remarks.append(f"{key} = {area:.0f} m² is used, but {found}")
    warn_once(remarks)
    return float(area)


def _without_plugged_tubes(case: Case, table: str, unit: Condenser) -> Condenser:
    key = _key(case, table, "plugged_tubes")
    if (count := case.get(key)) is None:
        return unit
    if isinstance(count, Share):
        count *= unit.tube_count
    elif 0 < count < 1:
        warn_once([f'{key} = {count:g} is less than one tube; for a share, write it as "5 %"'])
    try:
        return unit.with_plugged_tubes(count)
    except InputError as error:
        raise InputError(f"{key}: {error.reason}") from None


def _steam_shares(case: Case) -> list[float] | None:
    tables = case.tables("section")
    for table in tables:
        case.one_of(f"{table}.steam_flow", f"{table}.steam_share", required=False)
    if not any(f"{table}.steam_flow" in case.values for table in tables):
        return _shares(case, "steam_share")
    return _parts(case, "steam_flow", duty.steam_flow(case))


def _shares(case: Case, name: str) -> list[float] | None:
    is_given = any(f"{table}.{name}" in case.values for table in case.tables("section"))
    return _parts(case, name, 1.0) if is_given else None


def _parts(case: Case, name: str, whole: float) -> list[float]:
    parts = [duty.number(case, f"{table}.{name}") for table in case.tables("section")]
    # The tolerance lets 0.33, 0.33 and 0.33 stand for thirds.
    if not np.isclose(sum(parts), whole, rtol=0.011):
        raise InputError(f"the sections' {name} must add up to {whole:g}, not {sum(parts):g}")
    return [part / sum(parts) for part in parts]
