"""Warnings where a design departs from the advice of the guidelines."""

from collections.abc import Iterator

from surfcond._limits import FRACTION, checked_scalars, outside
from surfcond.alloys import find_alloy
from surfcond.errors import InputError
from surfcond.method import material_tables
from surfcond.plant.case import tube_diameters
from surfcond.plant.case.case import Case

_SMALLEST_BORE, _SMALLEST_BORE_IF_LARGE = 17, 22  # mm
# Section 5.5 does not say which condensers are the larger ones; this is about 100 MW.
_LARGE_AREA = 5000  # m²
_POLLUTED_SPEED = 1.5  # m/s, the lower end of 1.5 to 1.8
_AIR_COOLER_SHARES = (0.08, 0.1)


def design_advice(case: Case, total_area: float) -> Iterator[str | None]:
    yield from speed_advice(case, case.get("condenser.water_speed"))
    if tube_diameters.bore(case) < _SMALLEST_BORE:
        yield f"the guidelines' section 5.5 advises a tube bore of at least {_SMALLEST_BORE} mm"
    elif tube_diameters.bore(case) < _SMALLEST_BORE_IF_LARGE and total_area > _LARGE_AREA:
        yield (
            f"the guidelines' section 5.5 advises a tube bore of at least {_SMALLEST_BORE_IF_LARGE}"
            f" to 23 mm in larger condensers, taken here as those over {_LARGE_AREA} m²"
        )
    if given := case.offered("condenser", "air_cooler_share"):
        (share,) = checked_scalars({"air_cooler_share": FRACTION}, **given).values()
        scope = "the range that the guidelines' section 10.2.2 advises"
        yield outside("the air cooler's share", share, *_AIR_COOLER_SHARES, "", scope)
    if case.get("ejectors.count", 2) < 2:
        yield "the guidelines' section 7.1 advises at least two ejectors, one of them in reserve"


def speed_advice(case: Case, speed: float) -> Iterator[str | None]:
    material, kind = case.get("condenser.material"), case.get("condenser.water", "fresh")
    if not material:
        return
    try:
        top = material_tables.speed_limit(material, kind)
    except InputError as error:
        yield f"no speed limit was checked: {error}"
        return
    scope = f"the range that the guidelines' section 5.6 allows for {material}"
    is_brass = find_alloy(material).family == "brass"
    if kind == "fresh" and is_brass and case.get("condenser.polluted"):
        top, scope = _POLLUTED_SPEED, f"{scope} in polluted water"
    yield outside("water speed", speed, 0, top, "m/s", scope)
