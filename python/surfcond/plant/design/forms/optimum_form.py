"""The form for the cheapest water temperature rise. Equation numbers are Butakov's."""

from collections.abc import Iterator

from surfcond import optimum
from surfcond.optimum.condenser import SUBCOOLING
from surfcond.plant.case import duty, tube_diameters
from surfcond.plant.case.case import Case

from .duty_lines import pressure_line, steam_lines
from .form import Line
from .wording import line

_TABLE = "optimum"


def _condenser(case: Case) -> dict[str, float]:
    """The arguments that the costs and the layout share."""
    difference = case.get(f"{_TABLE}.initial_difference")
    if difference is None:
        difference = optimum.initial_difference(
            pressure=duty.pressure(case),
            water_inlet=case.need("duty.water_inlet"),
            **case.offered(_TABLE, "subcooling"),
        )
    return {
        **case.needed("condenser", "water_speed", "tube_length"),
        **case.needed(_TABLE, "heat_transfer_coefficient"),
        **case.offered(_TABLE, "friction_correction"),
        "steam_flow": duty.steam_flow(case),
        "enthalpy_drop": duty.enthalpy_drop(case),
        "initial_difference": difference,
        "inner_diameter": tube_diameters.bore(case),
    }


def site_costs(case: Case) -> optimum.Costs:
    price = case.get(f"{_TABLE}.energy_price")
    if case.one_of(f"{_TABLE}.energy_price", f"{_TABLE}.fuel_price") == f"{_TABLE}.fuel_price":
        fuel = case.needed(_TABLE, "fuel_price", "heating_value", "efficiency")
        price = optimum.energy_price(**fuel, **case.offered(_TABLE, "overhead"))
    length = case.need(f"{_TABLE}.conduit_length")
    return optimum.costs(
        **_condenser(case),
        **case.needed(_TABLE, "lift", "conduit_speed", "hours", "pump_efficiency"),
        **case.needed(_TABLE, "capital_charge", "surface_price", "pump_price"),
        **case.needed(_TABLE, "conduit_price", "conduit_price_per_bore"),
        conduit_length=length,
        equivalent_length=case.get(f"{_TABLE}.equivalent_length", length),
        energy_price=price,
    )


def currency(case: Case, table: str = _TABLE) -> str:
    return str(case.get(f"{table}.currency", "money"))


def optimum_lines(case: Case) -> Iterator[Line]:
    costs = site_costs(case)
    curve, annual = costs.curve, f"{currency(case)}/year"
    best, cubic, span = curve.best_rise(), curve.cubic_rise(), curve.initial_difference
    steam = duty.steam_flow(case)
    yield from steam_lines(case)
    origin = "given"
    if not case.offered(_TABLE, "initial_difference"):
        yield pressure_line(case)
        yield line("water_inlet", "given", case.get("duty.water_inlet"))
        origin = f"t_s = t_k − {case.get(f'{_TABLE}.subcooling', SUBCOOLING):g}"
    yield Line("initial_difference", "Steam less water inlet", "Δt1", "K", origin, span)
    origin, unit = "given" if case.offered(_TABLE, "energy_price") else "9", f"{currency(case)}/kWh"
    yield Line("energy_price", "Price of energy", "C1", unit, origin, costs.energy_price)
    for number, value in enumerate((curve.e1, curve.e2, curve.e3), start=1):
        yield Line(f"e{number}", "Cost coefficient", f"E{number}", "", "13", value)
    for number, value in enumerate(curve.cubic(), start=1):
        yield Line(f"m{number}", "Coefficient of the cubic", f"M{number}", "", "17", value)
    yield Line("cubic_rise", "Rise from the cubic", "δt", "K", "18", cubic)
    yield Line("cubic_cost", "Annual cost there", "R", annual, "14", curve.cost(cubic))
    yield Line("best_rise", "Cheapest rise", "δt", "K", "minimum of 14", best)
    yield Line("best_cost", "Annual cost there", "R", annual, "14", curve.cost(best))
    for name, value in zip(("conduits", "lift", "condenser"), curve.parts(best), strict=True):
        yield Line(f"{name}_cost", f"Of that, the {name}", "", annual, "14", value)
    cheapest = optimum.layout(rise=best, **_condenser(case))
    yield line("cooling_ratio", "1", cheapest.water_flow / steam)
    yield line("water_flow", "1", cheapest.water_flow)
    yield line("area", "10", cheapest.area)
    terminal = line("terminal_difference", "Δt1 − δt", cheapest.terminal_difference)
    yield terminal._replace(symbol="t_s − t_2")
    yield line("passes", "4, not rounded", cheapest.passes)
    yield Line("head", "Head lost in the condenser", "H_k", "m", "2", cheapest.head)
