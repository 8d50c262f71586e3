"""Air in-leakage and the capacity of the ejectors, section 7."""

from .._limits import WATER_TEMPERATURE, checked, outside, refuse
from .._native import kernels
from .._records import Array, ArrayLike, Record, Values, broadcast_result, quantity
from .._sweeps import Errors, supports_errors_nan
from ..errors import warn_once
from ..magnitudes import unusual


class Ejector(Record):
    """What each main ejector must be able to draw."""

    air_leakage: Values = quantity("design air in-leakage", "g/s")
    air_capacity: Values = quantity("air flow with the margin, equation 7.6", "g/s")
    suction_pressure: Values = quantity("equation 7.3", "kPa")
    temperature: Values = quantity("of the mixture, or of the working water", "°C")
    vapour_pressure: Values = quantity("saturation pressure at that temperature", "kPa")
    volume_capacity: Values = quantity("equation 7.5 or 7.7", "m³/s")


@supports_errors_nan
def air_leakage(*, steam_flow: ArrayLike, workers: int = 1, errors: Errors = "raise") -> Values:
    """The largest normal air in-leakage in g/s for a nominal steam flow D in kg/s.

    D/25 + 2 from 14 kg/s, equation 7.1; D/12.5 + 1.4 below, equation 7.2 (unchecked).

    >>> air_leakage(steam_flow=175)
    9.0
    """
    return kernels.air_leakage(**checked(steam_flow=steam_flow), workers=workers)


@supports_errors_nan
def steam_jet_ejector(
    *,
    steam_flow: ArrayLike,
    pressure: ArrayLike,
    water_inlet: ArrayLike,
    margin: ArrayLike = 3.0,
    workers: int = 1,
    errors: Errors = "raise",
) -> Ejector:
    """V = 287e-6·G_air·(t + 273)/(0.92·p − p_sat(t)) at the mixture temperature, equation 7.5.

    Nominal steam flow to all shells in kg/s; pressure (kPa) and water inlet (°C) of the coldest
    section. The `margin`, 2 to 3, sets the air flow that the ejector must take without overload.

    >>> round(steam_jet_ejector(steam_flow=175, pressure=4.4, water_inlet=15).volume_capacity, 2)
    1.11
    """
    given = checked(
        steam_flow=steam_flow, pressure=pressure, water_inlet=water_inlet, margin=margin
    )
    steam = kernels.saturation_temperature(pressure=given["pressure"], workers=workers)
    mixture = kernels.mixture_temperature(
        steam=steam, water_inlet=given["water_inlet"], workers=workers
    )
    return _ejector(given, "water_inlet", mixture, 1.0, workers)


@supports_errors_nan
def water_jet_ejector(
    *,
    steam_flow: ArrayLike,
    pressure: ArrayLike,
    working_water: ArrayLike,
    margin: ArrayLike = 3.0,
    workers: int = 1,
    errors: Errors = "raise",
) -> Ejector:
    """V = 287e-6·n·G_air·(t + 273)/(0.92·p − p_sat(t)) at the working water's t, equation 7.7.

    Nominal steam flow to all shells in kg/s, pressure in kPa, working water in °C, `margin` n
    from 2 to 3.

    >>> round(water_jet_ejector(steam_flow=175, pressure=4.4, working_water=15).volume_capacity, 2)
    0.95
    """
    given = checked(
        {"working_water": WATER_TEMPERATURE},
        steam_flow=steam_flow,
        pressure=pressure,
        working_water=working_water,
        margin=margin,
    )
    return _ejector(given, "working_water", given["working_water"], given["margin"], workers)


def _ejector(
    given: dict[str, Array], water_name: str, temperature: Values, air_factor: Values, workers: int
) -> Ejector:
    """The volume capacity is for `air_factor` times the leakage. Errors blame `water_name`."""
    leakage = kernels.air_leakage(steam_flow=given["steam_flow"], workers=workers)
    suction = kernels.suction_pressure(condenser_pressure=given["pressure"], workers=workers)
    vapour = kernels.saturation_pressure(temperature=temperature, workers=workers)
    refuse(
        vapour >= suction,
        water_name,
        given[water_name],
        lambda at: (
            f"too warm for an ejector: the vapour alone has {at(vapour):.3f} kPa, and the suction "
            f"pressure is {at(suction):.3f} kPa"
        ),
    )
    margin = outside("margin", given["margin"], 2, 3, "", "the guidelines' range")
    warn_once([margin, unusual("pressure", given["pressure"])])
    return broadcast_result(
        Ejector,
        air_leakage=leakage,
        air_capacity=leakage * given["margin"],
        suction_pressure=suction,
        temperature=temperature,
        vapour_pressure=vapour,
        volume_capacity=kernels.suction_volume(
            air_flow=leakage * air_factor,
            pressure=suction,
            temperature=temperature,
            workers=workers,
        ),
    )
