"""The form for bundles that share one steam space."""

from collections.abc import Iterator

from surfcond.bundles import BundleRating, rate_bundles, wet_enthalpy_drop
from surfcond.errors import InputError, held_warnings
from surfcond.method.condenser import Condenser
from surfcond.plant.case import case_method, duty, tube_diameters
from surfcond.plant.case.case import Case

from .form import Line
from .section_lines import tube_water_speed
from .wording import headed, line

_SOURCE = "equal pressures"


def bundles_lines(case: Case) -> Iterator[Line]:
    tables = case.tables("bundle")
    if not tables:
        raise InputError("the case needs a [[bundle]] table for each bundle")
    units = [_bundle(case, table) for table in tables]
    flows = [
        duty.mass_flow(case, f"{table}.water_flow", case.need(f"{table}.water_flow"), unit.method)
        for table, unit in zip(tables, units, strict=True)
    ]
    inlets = [case.need(f"{table}.water_inlet") for table in tables]

    def rated(drop: float) -> BundleRating:
        return rate_bundles(
            units,
            steam_flow=case.need("duty.steam_flow"),
            water_flows=flows,
            water_inlets=inlets,
            enthalpy_drop=drop,
        )

    drop, origin = case.get("duty.enthalpy_drop"), "given"
    if drop is None:
        if "duty.steam_enthalpy" in case.values:
            raise InputError(
                "`bundles` cannot use steam_enthalpy; give enthalpy_drop, or leave both out to "
                "have the drop estimated from the pressure"
            )
        drop, origin = 2250.0, "Aronson 2, 3"
        with held_warnings():
            for _ in range(8):  # the drop hardly moves with the pressure
                drop = wet_enthalpy_drop(rated(drop).pressure)
    point = rated(drop)
    yield line("steam_flow", "given", case.get("duty.steam_flow"))
    yield line("enthalpy_drop", origin, drop)
    yield line("pressure", _SOURCE, point.pressure)
    yield line("saturation_temperature", _SOURCE, point.saturation_temperature)
    first = point.specific_steam_loads[0]
    for place, (unit, flow, inlet) in enumerate(zip(units, flows, inlets, strict=True)):
        outlet, load = point.water_outlets[place], point.specific_steam_loads[place]
        source = "given" if case.offered(tables[place], "method") else "the case's"
        items = [
            Line("method", "Coefficient method", "", "", source, unit.method.name),
            line("passes", "given", unit.passes),
            line("water_speed", "3.13", tube_water_speed(unit, inlet, outlet, flow) if flow else 0),
            line("water_inlet", "given", inlet),
            line("water_outlet", "3.11", outlet),
            line("steam_flow", _SOURCE, point.steam_flows[place]),
            line("specific_steam_load", "3.6", load),
        ]
        if place and first:
            label = "Load over that of the first"
            items.append(Line("relative_load", label, "d_rel", "", "3.6", load / first))
        name = case.get(f"{tables[place]}.name", f"Bundle {place + 1}")
        yield from headed(items, f"bundle_{place + 1}", name)


def _bundle(case: Case, table: str) -> Condenser:
    try:
        return Condenser(
            **case.needed(table, "area", "tube_count", "passes", "cleanliness"),
            **case.needed(table, "nominal_steam_flow"),
            **case.offered(table, "enhancement"),
            inner_diameter=tube_diameters.bore(case, table),
            method=case_method.bundle_method(case, table),
        )
    except InputError as error:
        if error.argument is None:
            raise
        raise InputError(f"{table}: {error}") from None
