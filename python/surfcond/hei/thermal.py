"""The HEI coefficient and the surface that it calls for: Szöcs, chapter 4."""

import numpy as np

from .. import water
from .._limits import COUNT, adding_remarks_to_errors, checked, without_none
from .._native import kernels
from .._records import Array, ArrayLike, Record, Values, broadcast_result, float_or_array, quantity
from ..errors import InputError, warn_once
from ..magnitudes import unusual_among
from ..method.coefficient_methods import LIMITS, Hei
from ..method.cooling_water import CoolingWater
from ..method.sizing import design_and_remarks

_LIMITS = LIMITS | {"modules": COUNT}
_ONE_SECTION = {"steam_shares": np.ones(1), "area_shares": np.ones(1)}
# The arguments of `size` here that surfcond.size does not have.
_HEI_ONLY = {"steam_enthalpy", "material_factor", "modules", "heat_capacity", "density"}
_FIXED_CAPACITY = kernels.WATER_HEAT_CAPACITY


class HeiDesign(Record):
    """The result of `size`: a condenser sized by the HEI coefficient."""

    saturation_temperature: Values = quantity("steam temperature", "°C", "t_k")
    enthalpy_drop: Values = quantity("enthalpy of the steam minus that of the condensate", "kJ/kg")
    heat_load: Values = quantity("heat load, equation 4.3", "kW", "Q")
    heat_capacity: Values = quantity("heat capacity of the water", "kJ/(kg·K)", "c_pv")
    density: Values = quantity("density of the water", "kg/m³", "ρ")
    water_rise: Values = quantity("heating of the water, equation 4.8", "K")
    water_outlet: Values = quantity("water outlet temperature, equation 4.9", "°C", "t_v2")
    terminal_difference: Values = quantity(
        "steam minus water outlet temperature, equation 4.12", "K"
    )
    mean_temperature_difference: Values = quantity(
        "logarithmic mean difference, equation 4.10", "K", "θ"
    )
    heat_transfer_coefficient: Values = quantity(
        "heat-transfer coefficient, equation 4.13", "W/(m²·K)", "k"
    )
    area: Values = quantity("cooling surface, equation 4.15", "m²", "S")
    tube_count: Values = quantity("number of tubes, equations 4.16 and 4.17", "", "n")
    tube_length: Values = quantity("tube length in contact with steam, equation 4.18", "m", "L_i")
    water_flow: Values = quantity("cooling water flow", "kg/s", default=np.nan)


def temperature_factor(water_inlet: ArrayLike, *, workers: int = 1) -> Values:
    """Compute HEI's factor on the heat transfer for the water temperature, equation 4.14.

    c_t = 0.01051·t − 0.001506·abs(21.5 − t)^1.39 + 0.7765.

    Parameters
    ----------
    water_inlet : float or array_like
        Temperature t of the cooling water at the inlet, in °C.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.

    Returns
    -------
    float or ndarray
        The factor c_t.

    Examples
    --------
    >>> round(temperature_factor(26.3), 4)
    1.0396
    """
    return kernels.hei_temperature_factor(**checked(water_inlet=water_inlet), workers=workers)


def coefficient(
    *,
    outer_diameter: ArrayLike,
    water_speed: ArrayLike,
    water_inlet: ArrayLike,
    material_factor: ArrayLike,
    cleanliness: ArrayLike,
    workers: int = 1,
) -> Values:
    """Compute the heat-transfer coefficient by Szöcs's fit to the HEI standard, equation 4.13.

    k = 2854·(1 − 0.00233·d)·c_m·c_t·c_c·√w, with c_t from `temperature_factor`. The thesis states
    no range; there is a warning outside 1 to 3 m/s and 0 to 45 °C.

    Parameters
    ----------
    outer_diameter : float or array_like
        Outer diameter d of the tubes, in mm.
    water_speed : float or array_like
        Speed w of the water in the tubes, in m/s.
    water_inlet : float or array_like
        Temperature of the cooling water at the inlet, in °C.
    material_factor : float or array_like
        HEI's factor c_m for the material and thickness of the tube wall; see `material_factor`.
    cleanliness : float or array_like
        HEI's cleanliness factor c_c, without the tube material: about 0.85, and at most 1.2.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.

    Returns
    -------
    float or ndarray
        The coefficient k, in W/(m²·K).

    Examples
    --------
    >>> round(coefficient(outer_diameter=25, water_speed=1.8, water_inlet=26.3,
    ...                   material_factor=0.88, cleanliness=0.9))
    2969
    """
    given = checked(
        _LIMITS,
        outer_diameter=outer_diameter,
        water_speed=water_speed,
        water_inlet=water_inlet,
        material_factor=material_factor,
        cleanliness=cleanliness,
    )
    clean = given.pop("cleanliness")
    warn_once(Hei.range_remarks(given["water_speed"], given["water_inlet"], implied=False))
    return float_or_array(clean * kernels.hei_coefficient(**given, workers=workers))


def size(
    *,
    steam_flow: ArrayLike,
    pressure: ArrayLike,
    water_inlet: ArrayLike,
    water_flow: ArrayLike | None = None,
    tube_length: ArrayLike | None = None,
    water_speed: ArrayLike,
    inner_diameter: ArrayLike,
    outer_diameter: ArrayLike,
    material_factor: ArrayLike,
    cleanliness: ArrayLike,
    passes: ArrayLike,
    steam_enthalpy: ArrayLike | None = None,
    enthalpy_drop: ArrayLike | None = None,
    modules: ArrayLike | None = None,
    heat_capacity: ArrayLike | None = None,
    density: ArrayLike | None = None,
    salinity: float = 0.0,
    workers: int = 1,
) -> HeiDesign:
    """Find the cooling surface and the tubes by the HEI coefficient, equations 4.3 to 4.18.

    The surface is the heat load divided by the coefficient and by the mean temperature difference.
    Give one of `water_flow` and `tube_length`, and one of `steam_enthalpy` and `enthalpy_drop`.
    There is a warning if the steam is less than 2.78 K warmer than the leaving water.

    Parameters
    ----------
    steam_flow : float or array_like
        Flow of steam into the condenser, in kg/s.
    pressure : float or array_like
        The required absolute steam pressure, in kPa.
    water_inlet : float or array_like
        Temperature of the cooling water at the inlet, in °C.
    water_flow : float or array_like, optional
        Flow of cooling water, in kg/s.
    tube_length : float or array_like, optional
        Length of the tubes in contact with steam, in m.
    water_speed : float or array_like
        Speed of the water in the tubes, in m/s.
    inner_diameter : float or array_like
        Inner diameter (bore) of the tubes, in mm.
    outer_diameter : float or array_like
        Outer diameter of the tubes, in mm.
    material_factor : float or array_like
        HEI's factor c_m for the material and thickness of the tube wall; see `material_factor`.
    cleanliness : float or array_like
        HEI's cleanliness factor c_c, without the tube material: about 0.85, and at most 1.2.
    passes : float or array_like
        Number of times that the water flows along the condenser, a whole number from 1 to 12.
    steam_enthalpy : float or array_like, optional
        Enthalpy of the exhaust steam, in kJ/kg.
    enthalpy_drop : float or array_like, optional
        Heat that each kg of steam gives up in condensing, in kJ/kg; usually 2200 to 2350.
    modules : float or array_like, optional
        Number of equal tube bundles. If it is given, the tubes are rounded up to a whole number in
        each pass of each bundle.
    heat_capacity : float or array_like, optional
        Heat capacity of the cooling water, in kJ/(kg·K); only with `water_flow`. By default it
        follows IAPWS at the mean water temperature.
    density : float or array_like, optional
        Density of the cooling water, in kg/m³; only with `water_flow`. The default follows IAPWS.
    salinity : float, default 0
        Salt in the cooling water, 0 to 120 g/kg.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.

    Returns
    -------
    HeiDesign
        The ``area``, ``tube_count`` and ``tube_length``, and the heat balance.

    Examples
    --------
    >>> design = size(steam_flow=189.31, steam_enthalpy=2426.4, pressure=7.02, water_inlet=26.3,
    ...               water_flow=10500, water_speed=1.8, inner_diameter=23.6, outer_diameter=25,
    ...               material_factor=0.88, cleanliness=0.9, passes=2, modules=4)
    >>> design.tube_count, round(design.tube_length, 1)
    (26800.0, 10.2)
    """
    water.require_one_heat(steam_enthalpy, enthalpy_drop)
    if (water_flow is None) == (tube_length is None):
        raise InputError("give exactly one of water_flow and tube_length")
    has_own_water = heat_capacity is not None or density is not None
    if has_own_water and water_flow is None:
        raise InputError(
            "heat_capacity and density can be given with water_flow, but not with tube_length"
        )
    given = checked(
        _LIMITS,
        steam_flow=steam_flow,
        pressure=pressure,
        water_inlet=water_inlet,
        water_speed=water_speed,
        inner_diameter=inner_diameter,
        outer_diameter=outer_diameter,
        material_factor=material_factor,
        cleanliness=cleanliness,
        passes=passes,
        tube_sheet_fill=1,
        **without_none(
            water_flow=water_flow,
            tube_length=tube_length,
            steam_enthalpy=steam_enthalpy,
            enthalpy_drop=enthalpy_drop,
            modules=modules,
            heat_capacity=heat_capacity,
            density=density,
        ),
    )
    steam = water.condensing_temperature(given["pressure"])
    remarks = unusual_among(given, "steam_enthalpy")
    with adding_remarks_to_errors(remarks):
        drop = given["enthalpy_drop"] = water.drop_to_condensate(given, steam)
    tube: dict[str, Values] = {name: given[name] for name in ("outer_diameter", "material_factor")}
    method = Hei(**tube, salinity=salinity)
    common = {name: given[name] for name in given.keys() - _HEI_ONLY}
    coolant = method.water
    if has_own_water:
        # The surface depends on the flow only through its product with the heat capacity.
        method = Hei(**tube, salinity=None)
        capacity, _ = _properties(coolant, given, given["water_flow"])
        common["water_flow"] = given["water_flow"] * capacity / _FIXED_CAPACITY
    design, more = design_and_remarks(common, _ONE_SECTION, method, workers)
    warn_once(remarks + more)

    flow = given["water_flow"] if has_own_water else design.water_flow
    capacity, rho = _properties(coolant, given, flow)
    tubes = kernels.tube_count(
        water_flow=flow * 1000 / rho,
        passes=given["passes"],
        speed=given["water_speed"],
        bore=given["inner_diameter"],
    )
    if "modules" in given:
        bundles = given["modules"] * given["passes"]
        tubes = np.ceil(tubes / bundles) * bundles
    inlet, outlet = given["water_inlet"], design.water_outlet
    return broadcast_result(
        HeiDesign,
        saturation_temperature=steam,
        enthalpy_drop=drop,
        heat_load=given["steam_flow"] * drop,
        heat_capacity=capacity,
        density=rho,
        water_rise=outlet - inlet,
        water_outlet=outlet,
        terminal_difference=steam - outlet,
        mean_temperature_difference=kernels.mean_temperature_difference(
            steam=steam, water_inlet=inlet, rise=outlet - inlet
        ),
        heat_transfer_coefficient=design.sections[0].heat_transfer_coefficient,
        area=design.area,
        tube_count=tubes,
        tube_length=kernels.tube_length(
            area=design.area, tubes=tubes, outer_diameter=given["outer_diameter"]
        ),
        water_flow=flow,
    )


def _properties(coolant: CoolingWater, given: dict[str, Array], flow: Values) -> tuple[Values, ...]:
    """The heat capacity and the density: as given, else at the water's mean temperature."""
    rise = kernels.water_rise(
        enthalpy_drop=given["enthalpy_drop"],
        cooling_ratio=flow / given["steam_flow"],
        heat_capacity=_FIXED_CAPACITY,
    )
    mean = given["water_inlet"] + rise / 2
    capacity = given.get("heat_capacity", coolant.heat_capacity(mean))
    return capacity, given.get("density", coolant.density(mean))
