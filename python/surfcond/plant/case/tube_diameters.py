"""The diameters of the tubes that a case describes."""

from surfcond._limits import checked_scalars, require_wall
from surfcond.errors import InputError, warn_once
from surfcond.magnitudes import unusual

from .case import Case


def diameters(case: Case, table: str = "condenser") -> dict[str, float]:
    outer = case.need(f"{table}.outer_diameter")
    if case.one_of(f"{table}.inner_diameter", f"{table}.wall") == f"{table}.inner_diameter":
        inner = case.get(f"{table}.inner_diameter")
    else:
        checked_scalars(outer_diameter=outer)
        thickness = case.get(f"{table}.wall")
        if not 0 < thickness < outer / 2:
            raise InputError(
                f"{table}.wall = {thickness:g}: must be above 0 and below half the outer diameter "
                f'of {outer:g} mm; write a wire gauge as in "18 BWG"'
            )
        inner = outer - 2 * thickness
    tube = checked_scalars(inner_diameter=inner, outer_diameter=outer)
    require_wall(**tube)
    warn_once([unusual("wall", (outer - inner) / 2)])
    return tube


def bore(case: Case, table: str = "condenser") -> float:
    """The guidelines' rating needs no outer diameter, unless the bore follows from it."""
    if case.one_of(f"{table}.inner_diameter", f"{table}.wall") == f"{table}.wall":
        return diameters(case, table)["inner_diameter"]
    return float(case.get(f"{table}.inner_diameter"))


def wall(case: Case, table: str = "condenser") -> float:
    tube = diameters(case, table)
    return (tube["outer_diameter"] - tube["inner_diameter"]) / 2
