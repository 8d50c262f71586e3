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
    """Compute the price of a kWh from the price of fuel: C1 of equation 9.

    Parameters
    ----------
    fuel_price : float or array_like
        Price of a tonne of fuel.
    heating_value : float or array_like
        Heating value of the fuel, in kJ/kg.
    efficiency : float or array_like
        Efficiency of the power station, as a fraction.
    overhead : float or array_like, default 0
        Other costs, as a fraction of the cost of the fuel.

    Returns
    -------
    float or ndarray
        The price of a kWh, in the currency of `fuel_price`.

    Examples
    --------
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
    """The result of `costs`: the paper's coefficients.

    Equation 13 combines each with the heating of the water, to give kWh or money a year.
    """

    condenser_pumping: Values = quantity("energy against the condenser's resistance", "", "C2")
    lift_pumping: Values = quantity("energy for the lift", "", "C3")
    conduit_pumping: Values = quantity("energy against the conduits' friction", "", "C4")
    surface: Values = quantity("charge on the cooling surface", "", "C5")
    conduit_laying: Values = quantity("charge on the conduits, whatever their bore", "", "C6")
    conduit_bore: Values = quantity("charge on the conduits that depends on their bore", "", "C7")
    pump_charge: Values = quantity("charge on the pumps for each kWh", "", "C8/C2")
    energy_price: Values = quantity("price of a kWh", "", "C1")
    initial_difference: Values = quantity("steam minus water inlet temperature", "K", "Δt1")

    @property
    def curve(self) -> CostCurve:
        """The annual cost against the heating of the water, as a `CostCurve`."""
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
    """Compute the coefficients of the annual cost of a cooling system, equations 2 to 13.

    The water is used once, and comes through two parallel conduits. All prices are in one currency
    of your choice.

    Parameters
    ----------
    steam_flow : float or array_like
        Flow of steam into the condenser, in kg/s.
    enthalpy_drop : float or array_like
        Heat that each kg of steam gives up in condensing, in kJ/kg; usually 2200 to 2350.
    initial_difference : float or array_like
        Steam temperature minus water inlet temperature, Δt1, in K; see `initial_difference`.
    heat_transfer_coefficient : float or array_like
        Heat-transfer coefficient k, in W/(m²·K).
    water_speed : float or array_like
        Speed of the water in the tubes, in m/s.
    inner_diameter : float or array_like
        Inner diameter (bore) of the tubes, in mm.
    tube_length : float or array_like
        Length of the tubes, in m.
    lift : float or array_like
        Height to which the pumps raise the water, in m.
    conduit_length : float or array_like
        Length of the conduits, in m.
    equivalent_length : float or array_like
        Their length for friction, with bends and fittings added, in m.
    conduit_speed : float or array_like
        Speed of the water in the conduits, in m/s.
    pump_efficiency : float or array_like
        Efficiency of the pumps, as a fraction.
    hours : float or array_like
        Hours a year at full load, at most 8784.
    capital_charge : float or array_like
        Fraction of an investment that is charged each year.
    energy_price : float or array_like
        Price of a kWh; see `energy_price`.
    surface_price : float or array_like
        Price of a m² of cooling surface.
    pump_price : float or array_like
        Price of the pumps for each kW.
    conduit_price : float or array_like
        The part of the price of a metre of the conduits that does not depend on their bore.
    conduit_price_per_bore : float or array_like
        The further price of a metre of the conduits, for each metre of their bore.
    friction_correction : float or array_like, default 1
        The paper's factor β on the friction in the tubes.

    Returns
    -------
    Costs
        The coefficients. Their ``curve`` gives the cost at any heating of the water, and the
        cheapest heating.

    Examples
    --------
    >>> site = costs(steam_flow=53.6, enthalpy_drop=2165, initial_difference=12.8,
    ...              heat_transfer_coefficient=3489, water_speed=2, inner_diameter=19,
    ...              tube_length=6, lift=5, conduit_length=200, equivalent_length=250,
    ...              conduit_speed=2, pump_efficiency=0.7, hours=6000, capital_charge=0.1,
    ...              energy_price=0.03, surface_price=150, pump_price=200, conduit_price=100,
    ...              conduit_price_per_bore=300)
    >>> round(site.curve.best_rise(), 1)
    7.7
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
