"""The coefficient method of a case, and the cleanliness that goes with it."""

from surfcond import hei
from surfcond._limits import checked_scalars
from surfcond.alloys import find_alloy
from surfcond.errors import InputError, warn_once
from surfcond.method import material_tables
from surfcond.method.coefficient_methods import CoefficientMethod, Guidelines, Hei, MetroVickers
from surfcond.method.cooling_water import SEA_SALINITY
from surfcond.method.hei_chart import HeiChart
from surfcond.method.material_tables import WATER_QUALITIES, by_name

from . import tube_diameters, tube_material
from .case import Case

_CLEANLINESS = "condenser.cleanliness"
_CLEANLINESS_KEYS = (_CLEANLINESS, "condenser.surface_factor", "condenser.water_quality")


def name_of(case: Case) -> str:
    return str(case.get("method", "guidelines"))


def method_of(case: Case, is_measured: bool = False) -> CoefficientMethod:
    """The coefficient method. Set `is_measured` to compare it with a plant's log.

    The guidelines treat all water as fresh. Against measurements, sea water has its real
    properties in every method.
    """
    name, salinity = name_of(case), case.get("condenser.salinity")
    takes_sea = is_measured or name != "guidelines"
    if salinity is None and takes_sea and case.get("condenser.water") == "sea":
        salinity = SEA_SALINITY
    if name == "guidelines":
        return Guidelines(salinity=salinity, **case.offered("condenser", "j"))
    outer = tube_diameters.diameters(case)["outer_diameter"]
    if name == "hei":
        return Hei(
            outer_diameter=outer,
            material_factor=tube_material.material_factor(case).value,
            chart=_chart(case),
            salinity=salinity or 0.0,
        )
    return MetroVickers(
        outer_diameter=outer,
        conductivity=tube_material.tube_conductivity(case).value,
        salinity=salinity,
        **case.offered("condenser", "air_cooler_share"),
    )


def bundle_method(case: Case, table: str) -> CoefficientMethod:
    """The coefficient method of one [[bundle]]."""
    name, water = case.get(f"{table}.method") or name_of(case), case.offered(table, "salinity")
    if name == "guidelines":
        return Guidelines(**water, **case.offered(table, "j"))
    shared = water | {"outer_diameter": tube_diameters.diameters(case, table)["outer_diameter"]}
    alloy, conductivity_key, factor = (
        f"{table}.{k}" for k in ("material", "conductivity", "material_factor")
    )
    if name == "metro-vickers":
        is_named = case.one_of(alloy, conductivity_key) == alloy
        conductivity = (
            find_alloy(case.get(alloy)).conductivity if is_named else case.get(conductivity_key)
        )
        share = case.offered(table, "air_cooler_share")
        return MetroVickers(**shared, **share, conductivity=conductivity)
    key, wall = case.one_of(alloy, conductivity_key, factor), tube_diameters.wall(case, table)
    if key == alloy:
        return Hei(**shared, material_factor=hei.material_factor(case.get(alloy), wall))
    if key == conductivity_key:
        return Hei(**shared, material_factor=hei.wall_factor(conductivity=case.get(key), wall=wall))
    return Hei(**shared, material_factor=case.get(factor))


def _chart(case: Case) -> HeiChart | None:
    readings = case.offered("hei.chart", "zero_load_pressures", "break_pressures")
    if not readings:
        return None
    try:
        return HeiChart(**case.needed("hei.chart", "water_inlets"), **readings)
    except InputError as error:
        raise InputError(f"hei.chart: {error}") from None


def cleanliness(case: Case) -> float:
    """The guidelines' a, which includes the tube material, or HEI's c_c or Metro-Vickers' β."""
    name = name_of(case)
    if name == "hei":
        return float(case.need("hei.cleanliness"))
    if case.one_of(*_CLEANLINESS_KEYS) == _CLEANLINESS:
        if name == "guidelines":
            warn_once(
                f"cleanliness already includes the material, so {key} = {value!r} does not change "
                "the heat-transfer coefficient; to apply it, give surface_factor or water_quality "
                "in place of cleanliness"
                for key, value in case.offered("condenser", "material", "material_factor").items()
            )
        return float(case.get(_CLEANLINESS))
    if name != "guidelines":
        return _stated_surface_factor(case)
    material = _material_factor(case)
    if material is None:
        raise InputError("the case needs material or material_factor under [condenser]")
    return _stated_surface_factor(case) * material


def surface_factor(case: Case) -> float:
    """The surface factor a_c. Beside a cleanliness, tubes with no known a_m count as brass."""
    if name_of(case) == "guidelines" and _CLEANLINESS in case.values:
        return float(case.get(_CLEANLINESS) / (_material_factor(case) or 1))
    return cleanliness(case) if _CLEANLINESS in case.values else _stated_surface_factor(case)


def _stated_surface_factor(case: Case) -> float:
    surface = case.get("condenser.surface_factor")
    if surface is None:
        quality = case.get("condenser.water_quality")
        return by_name(WATER_QUALITIES, "water_quality", quality).surface_factors[0]
    return checked_scalars(surface_factor=surface)["surface_factor"]


def _material_factor(case: Case) -> float | None:
    if (given := case.get("condenser.material_factor")) is not None:
        return checked_scalars(material_factor=given)["material_factor"]
    name = case.get("condenser.material")
    if name is None:
        return None
    try:
        return material_tables.material_factor(name, tube_diameters.wall(case))
    except InputError:
        if _CLEANLINESS in case.values:  # it includes the material, so any alloy will do
            return None
        raise
