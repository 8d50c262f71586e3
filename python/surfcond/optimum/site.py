"""The cost coefficients of a site and its prices: equations 2 to 13."""

import numpy as np

from .._limits import FRACTION, NOT_NEGATIVE, checked
from .._records import ArrayLike, Record, Values, broadcast_result, float_or_array, quantity
from ..errors import warn_once
from ..magnitudes import unusual
from .condenser import GRAVITY, at_unit_rise
from .curve import CostCurve

_AUXILIARY_WATER = 1.08  # oil and generator coolers take 8 % more
_CONDUIT_FRICTION = 0.03
_CONDUITS = 2
_LIMITS = {
    **dict.fromkeys(("lift", "conduit_length", "equivalent_length", "overhead"), NOT_NEGATIVE),
    **dict.fromkeys(("conduit_price", "conduit_price_per_bore", "pump_price"), NOT_NEGATIVE),
    **dict.fromkeys(("efficiency", "pump_efficiency"), FRACTION),
}


def energy_price(
    *,
    fuel_price: ArrayLike,
    heating_value: ArrayLike,
    efficiency: ArrayLike,
    overhead: ArrayLike = 0.0,
) -> Values:
    """The price of a kWh from that of a tonne of fuel: C1 of equation 9.

    Heating value in kJ/kg; the station's `efficiency` and the `overhead` on fuel as fractions.

    >>> round(energy_price(fuel_price=30, heating_value=20934, efficiency=0.23, overhead=0.2), 4)
    0.0269
    """
    price, heat, station, extra = checked(
        _LIMITS,
        fuel_price=fuel_price,
        heating_value=heating_value,
        efficiency=efficiency,
        overhead=overhead,
    ).values()
    warn_once([unusual("heating_value", heat)])
    return float_or_array(3.6 * price * (1 + extra) / (station * heat))


class Costs(Record):
    """The paper's coefficients. Divided as in equation 13, they give kWh or money a year."""

    condenser_pumping: Values = quantity("energy against the condenser's resistance", "", "C2")
    lift_pumping: Values = quantity("energy for the lift", "", "C3")
    conduit_pumping: Values = quantity("energy against the conduits' friction", "", "C4")
    surface: Values = quantity("charge on the cooling surface", "", "C5")
    conduit_laying: Values = quantity("charge on the conduits, whatever their bore", "", "C6")
    conduit_bore: Values = quantity("charge on the conduits' bore", "", "C7")
    pump_charge: Values = quantity("charge on the pumps for each kWh", "", "C8/C2")
    energy_price: Values = quantity("of a kWh", "", "C1")
    initial_difference: Values = quantity("steam less water inlet temperature", "K", "Δt1")

    @property
    def curve(self) -> CostCurve:
        price = self.energy_price + self.pump_charge
        return CostCurve(
            self.conduit_laying,
            self.conduit_bore + price * self.conduit_pumping,
            price * self.lift_pumping,
            self.surface + price * self.condenser_pumping,
            self.initial_difference,
        )


def costs(
    *,
    steam_flow: ArrayLike,
    enthalpy_drop: ArrayLike,
    initial_difference: ArrayLike,
    heat_transfer_coefficient: ArrayLike,
    water_speed: ArrayLike,
    inner_diameter: ArrayLike,
    tube_length: ArrayLike,
    lift: ArrayLike,
    conduit_length: ArrayLike,
    equivalent_length: ArrayLike,
    conduit_speed: ArrayLike,
    pump_efficiency: ArrayLike,
    hours: ArrayLike,
    capital_charge: ArrayLike,
    energy_price: ArrayLike,
    surface_price: ArrayLike,
    pump_price: ArrayLike,
    conduit_price: ArrayLike,
    conduit_price_per_bore: ArrayLike,
    friction_correction: ArrayLike = 1.0,
) -> Costs:
    """The annual costs of a once-through cooling system, equations 2 to 13; see `Costs.curve`.

    Library units, and: `lift` and the twin conduit's actual and equivalent length in m; `hours` a
    year at full load; `capital_charge` as a fraction a year; prices for a kWh, a m² of surface
    and a kW of pumps; the conduits cost `conduit_price` + `conduit_price_per_bore`·d a metre,
    with d in m. `friction_correction` is the paper's β.
    """
    given = checked(
        _LIMITS,
        steam_flow=steam_flow,
        enthalpy_drop=enthalpy_drop,
        initial_difference=initial_difference,
        heat_transfer_coefficient=heat_transfer_coefficient,
        water_speed=water_speed,
        inner_diameter=inner_diameter,
        tube_length=tube_length,
        lift=lift,
        conduit_length=conduit_length,
        equivalent_length=equivalent_length,
        conduit_speed=conduit_speed,
        pump_efficiency=pump_efficiency,
        hours=hours,
        capital_charge=capital_charge,
        energy_price=energy_price,
        surface_price=surface_price,
        pump_price=pump_price,
        conduit_price=conduit_price,
        conduit_price_per_bore=conduit_price_per_bore,
        friction_correction=friction_correction,
    )
    hours_a_year, charge = given["hours"], given["capital_charge"]
    conduit, conduit_charge = given["conduit_speed"], charge * given["conduit_length"]
    # Everything below is for a rise of 1 K, and for one transfer unit.
    flow, area, _, condenser_head = at_unit_rise(given)
    pumped = _AUXILIARY_WATER * flow
    conduit_bore = np.sqrt(4 * pumped / (1000 * _CONDUITS * np.pi * conduit))
    conduit_head = (
        _CONDUIT_FRICTION * given["equivalent_length"] / conduit_bore * conduit**2 / (2 * GRAVITY)
    )
    kwh = GRAVITY * hours_a_year / (1000 * given["pump_efficiency"])  # for each kg/s and m
    return broadcast_result(
        Costs,
        condenser_pumping=kwh * flow * condenser_head,
        lift_pumping=kwh * pumped * given["lift"],
        conduit_pumping=kwh * pumped * conduit_head,
        surface=charge * given["surface_price"] * area,
        conduit_laying=conduit_charge * given["conduit_price"],
        conduit_bore=conduit_charge * given["conduit_price_per_bore"] * conduit_bore,
        pump_charge=charge * given["pump_price"] / hours_a_year,
        energy_price=given["energy_price"],
        initial_difference=given["initial_difference"],
    )
