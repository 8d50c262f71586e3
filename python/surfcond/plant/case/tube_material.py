"""The tube material of a case: its factor in HEI's coefficient, and its properties."""

from typing import Any, NamedTuple

from surfcond import hei
from surfcond.alloys import ALLOYS, find_alloy
from surfcond.errors import InputError, warn_once
from surfcond.hei.materials import table_name

from . import tube_diameters
from .case import Case

ASSUMED = "assumed: stainless"


class Sourced(NamedTuple):
    """A value, and what the form says of its origin."""

    source: str
    value: float


def _stated(case: Case, name: str) -> Any:
    """The value of a key under [hei], or else of the same key under [condenser]."""
    own = case.get(f"hei.{name}")
    return case.get(f"condenser.{name}") if own in (None, "") else own


def tube_conductivity(case: Case) -> Sourced:
    """In W/(m·K): as given, else that of the named alloy."""
    if (given := _stated(case, "conductivity")) is not None:
        return Sourced("given", given)
    if (name := _stated(case, "material")) is None:
        raise InputError("the case needs material or conductivity under [condenser]")
    alloy = find_alloy(name)
    return Sourced(f"alloy {alloy.name}", alloy.conductivity)


def material_factor(case: Case) -> Sourced:
    """HEI's material factor c_m: as given, else from a given conductivity, else from the alloy."""
    if (given := case.get("hei.material_factor")) is not None:
        return Sourced("given", given)
    if (conductivity := _stated(case, "conductivity")) is not None:
        factor = hei.wall_factor(conductivity=conductivity, wall=tube_diameters.wall(case))
        return Sourced("HEI wall law", factor)
    if (name := _stated(case, "material")) is None:
        raise InputError("the case needs material, conductivity or material_factor under [hei]")
    source = "HEI table 7" if table_name(name) else f"HEI wall law, alloy {find_alloy(name).name}"
    return Sourced(source, hei.material_factor(name, tube_diameters.wall(case)))


def tube_property(case: Case, key: str, field: str) -> Sourced:
    """The value of a key, else that field of the named alloy, else stainless steel's."""
    if (given := case.get(key)) is not None:
        return Sourced("given", given)
    if name := _stated(case, "material"):
        try:
            alloy = find_alloy(name)
            return Sourced(f"alloy {alloy.name}", getattr(alloy, field))
        except InputError as error:
            warn_once([f"{error}; without {key}, the {field} is taken as stainless steel's"])
    return Sourced(ASSUMED, getattr(ALLOYS["stainless"], field))
