"""The form for a cooler on the air off-take. Equation numbers are the guidelines'."""

from collections.abc import Iterator

from surfcond import vent_cooler
from surfcond._limits import FRACTION, checked_scalars, outside
from surfcond._native import kernels
from surfcond.errors import InputError, warn_once
from surfcond.plant.case import duty
from surfcond.plant.case.case import Case

from .form import Line
from .optimum_form import currency
from .wording import line

_TABLE, _SAVING = "vent_cooler", "vent_cooler.saving"
_BALANCE, _TRANSFER = "heat balance", "Silver-Bell-Ghaly"
_LEAST_SHARE, _USUAL_SHARE, _MOST_SHARE = 0.4, 0.5, 0.6  # section 2.9, for steam jets


def vent_cooler_lines(case: Case) -> Iterator[Line]:
    water_jet = _ejector(case) == "water-jet"
    equation, inlet = "7.7" if water_jet else "7.5", case.need(f"{_TABLE}.mixture_inlet")
    medium = case.needed(_TABLE, "working_water") if water_jet else {"temperature": inlet}
    jet, condenser = case.needed(_TABLE, "air_flow", "volume_capacity"), _condenser_pressure(case)
    before = vent_cooler.suction_pressure(**jet, **medium, condenser_pressure=condenser)
    if condenser is None:
        remark = (
            f"the ejector's suction pressure is {before:.2f} kPa, so these results hold only if "
            "the condenser's pressure is higher; give condenser_pressure to have this checked"
        )
        warn_once([remark])
    if water_jet:
        origin, pressure = _water_jet_pressure(case, before, condenser)
        cooler = _cooler(case, pressure=pressure)
    else:
        if case.offered(_TABLE, "pressure"):
            reason = "the cooler works at the steam jet's suction pressure"
            warn_once([f"{_TABLE}.pressure is not used: {reason}"])
        origin, cooler = equation, _cooler(case, volume_capacity=jet["volume_capacity"])
    after = before if water_jet else cooler.pressure

    stated = case.offered(_TABLE, "ejector") or case.offered("ejectors", "type")
    yield Line("ejector", "Ejector", "", "", "given" if stated else "assumed", _ejector(case))
    if condenser is not None:
        yield Line("condenser_pressure", "Condenser pressure", "p_k", "kPa", "given", condenser)
    if water_jet:
        working = case.get(f"{_TABLE}.working_water")
        yield Line("working_water", "Working water temperature", "t_p", "°C", "given", working)
    yield Line("air_flow", "Dry air", "G_a", "kg/s", "given", case.get(f"{_TABLE}.air_flow"))
    yield Line("pressure", "Pressure in the cooler", "p", "kPa", origin, cooler.pressure)
    yield Line("mixture_inlet", "Mixture inlet temperature", "t′", "°C", "given", inlet)
    yield from _cooler_lines(case, cooler)
    yield Line(
        "suction_before", "Suction pressure without the cooler", "p_s", "kPa", equation, before
    )
    yield Line("suction_after", "Suction pressure with it", "p_s", "kPa", equation, after)
    reason = "7.7: the working water decides" if water_jet else equation
    yield Line("suction_gain", "Gain at the ejector", "Δp_s", "kPa", reason, before - after)
    if case.has(_SAVING):
        yield from _saving(case, before - after)
    yield Line("validation", "Measured validation", "", "", "", "none")


def _ejector(case: Case) -> str:
    implied = "water-jet" if case.offered(_TABLE, "working_water") else "steam-jet"
    return str(case.get(f"{_TABLE}.ejector") or case.get("ejectors.type", implied))


def _condenser_pressure(case: Case) -> float | None:
    own: float | None = case.get(f"{_TABLE}.condenser_pressure")
    return duty.pressure(case) if own is None and duty.has_pressure(case) else own


def _water_jet_pressure(case: Case, suction: float, condenser: float | None) -> tuple[str, float]:
    """The origin and value of the cooler's pressure, between the condenser's and the ejector's."""
    given = case.get(f"{_TABLE}.pressure")
    if given is not None:
        if given < suction or (condenser is not None and given > condenser):
            raise InputError(
                f"{_TABLE}.pressure = {given:g}: must lie between the ejector's suction, "
                f"{suction:.2f} kPa, and the condenser's pressure"
            )
        return "given", given
    if condenser is None:
        raise InputError(f"a water jet needs condenser_pressure or pressure under [{_TABLE}]")
    off_take = float(kernels.suction_pressure(condenser_pressure=condenser))
    return ("7.3", off_take) if off_take > suction else ("7.7", suction)


def _cooler(case: Case, **pressure_or_capacity: float) -> vent_cooler.VentCooler:
    pipe = vent_cooler.DoublePipe(
        **case.needed(_TABLE, "bore", "wall", "jacket_bore"), **case.offered(_TABLE, "conductivity")
    )
    given = {
        **case.needed(_TABLE, "air_flow", "mixture_inlet", "water_inlet"),
        **case.offered(_TABLE, "heat_transfer_coefficient"),
        **pressure_or_capacity,
    }
    case.one_of(f"{_TABLE}.water_outlet", f"{_TABLE}.water_flow")
    if case.one_of(f"{_TABLE}.mixture_outlet", f"{_TABLE}.length") == f"{_TABLE}.length":
        return vent_cooler.rate(pipe, **given, **case.needed(_TABLE, "length", "water_flow"))
    return vent_cooler.size(pipe, **given, **case.needed(_TABLE, "mixture_outlet", "water_outlet"))


def _cooler_lines(case: Case, cooler: vent_cooler.VentCooler) -> Iterator[Line]:
    for row in (
        Line("mixture_outlet", "Mixture outlet temperature", "t″", "°C", _TRANSFER, None),
        Line("vapour_in", "Steam that enters", "", "kg/s", "Dalton's law", None),
        Line("condensed", "Steam condensed", "", "kg/s", "Dalton's law", None),
        Line("duty", "Duty", "Q", "kW", _BALANCE, None),
        line("water_flow", _BALANCE, None),
        line("water_outlet", _BALANCE, None),
        Line("mixture_speed", "Mixture speed", "", "m/s", "continuity", None),
        line("heat_transfer_coefficient", _TRANSFER, None),
        line("area", _TRANSFER, None),
        Line("length", "Length of the pipe", "l", "m", _TRANSFER, None),
    ):
        source = "given" if f"{_TABLE}.{row.name}" in case.values else row.source
        yield row._replace(source=source, value=getattr(cooler, row.name))


def _saving(case: Case, suction_gain: float) -> Iterator[Line]:
    origin, gain = "7.7", 0.0
    if _ejector(case) == "steam-jet":
        share = case.get(f"{_SAVING}.realised_share", _USUAL_SHARE)
        checked_scalars({"realised_share": FRACTION}, realised_share=share)
        scope = "the range that the guidelines' section 2.9 gives for steam jets"
        warn_once([outside("realised_share", share, _LEAST_SHARE, _MOST_SHARE, "", scope)])
        source = "given" if case.offered(_SAVING, "realised_share") else "section 2.9"
        yield Line("realised_share", "Share that reaches the condenser", "", "", source, share)
        origin, gain = "realised share", share * suction_gain
    saving = vent_cooler.annual_saving(
        **case.needed(_SAVING, "power_per_kpa", "hours", "energy_price"),
        **case.needed(_SAVING, "investment", "capital_charge"),
        **case.offered(_SAVING, "pump_power"),
        pressure_gain=gain,
    )
    annual = f"{currency(case, _SAVING)}/year"
    yield Line("pressure_gain", "Gain in the condenser", "Δp", "kPa", origin, gain)
    yield Line("annual_saving", "Annual saving", "ΔЭ", annual, "Kislitsina 3.3", saving)
