"""Properties of water and steam for the companion methods, from iapws (IAPWS-IF97)."""

from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from ._limits import checked, refuse
from ._native import kernels
from ._records import ArrayLike, Values, float_or_array
from .errors import InputError

KELVIN = 273.15
AIR_CONSTANT, STEAM_CONSTANT = 287.1, 461.5  # J/(kg·K)
_LINE_PRESSURE = 0.3  # MPa; the properties of cooling water hardly depend on it
_TRIPLE_POINT, _WARMEST = 0.01, 350.0  # °C


def cooling_water(name: str, temperature: Values) -> Values:
    """A property of liquid water by its iapws name: rho, cp, nu, mu, k or Prandt."""
    return _property(name, temperature, dryness=None)


def saturated_water(name: str, temperature: Values) -> Values:
    return _property(name, temperature, dryness=0)


def saturated_steam(name: str, temperature: Values) -> Values:
    return _property(name, temperature, dryness=1)


def condensate_enthalpy(temperature: Values) -> Values:
    """In kJ/kg. iapws is slow, so whole degrees are interpolated, which is right to 0.001."""
    degrees = np.unique(np.floor(temperature))
    nodes = np.union1d(degrees, degrees + 1)
    nodes = np.union1d(np.clip(nodes[~np.isnan(nodes)], _TRIPLE_POINT, _WARMEST), [_TRIPLE_POINT])
    enthalpy = np.interp(temperature, nodes, saturated_water("h", nodes))
    return float_or_array(np.where(np.isnan(temperature), np.nan, enthalpy))


def latent_heat(temperature: Values) -> Values:
    return saturated_steam("h", temperature) - saturated_water("h", temperature)


def dryness(temperature: Values, enthalpy_drop: Values) -> Values:
    """Of steam that gives up so many kJ/kg in condensing; 1 if it is superheated."""
    return np.minimum(enthalpy_drop / latent_heat(temperature), 1)


def wet_steam_volume(temperature: Values, dryness: Values) -> Values:
    """In m³/kg."""
    liquid = saturated_water("v", temperature)
    return liquid + dryness * (saturated_steam("v", temperature) - liquid)


def require_one_heat(steam_enthalpy: ArrayLike | None, enthalpy_drop: ArrayLike | None) -> None:
    if (steam_enthalpy is None) == (enthalpy_drop is None):
        raise InputError("give exactly one of steam_enthalpy and enthalpy_drop")


def drop_to_condensate(given: Mapping[str, Values], temperature: Values) -> Values:
    """The enthalpy drop in kJ/kg, from checked arguments that have it or `steam_enthalpy`."""
    if "enthalpy_drop" in given:
        return given["enthalpy_drop"]
    enthalpy = given["steam_enthalpy"]
    drop = enthalpy - condensate_enthalpy(temperature)
    reason = "must exceed the enthalpy of the condensate, and be in kJ/kg"
    refuse((drop <= 0) | (drop > 5000), "steam_enthalpy", enthalpy, reason)
    return drop


def vapour_per_air(pressure: Values, temperature: Values, blamed: str, values: Values) -> Values:
    """The kg of steam for each kg of dry air in a saturated mixture, by Dalton's law.

    An error names the argument `blamed`, which has these `values`.
    """
    vapour = kernels.saturation_pressure(temperature=temperature)
    refuse(
        vapour >= pressure,
        blamed,
        values,
        lambda at: (
            f"at {at(temperature):.2f} °C steam alone has {at(vapour):.3f} kPa, which leaves no "
            f"room for air at a total of {at(pressure):.3f} kPa"
        ),
    )
    return AIR_CONSTANT / STEAM_CONSTANT * vapour / (pressure - vapour)


def condensing_temperature(pressure: Values) -> Values:
    """As surfcond.saturation_temperature, within the range of the properties here."""
    pressure = checked(pressure=pressure)["pressure"]
    temperature = kernels.saturation_temperature(pressure=pressure)
    refuse(temperature > _WARMEST, "pressure", pressure, "is far beyond that of any condenser")
    return temperature


def _property(name: str, temperature: Values, dryness: int | None) -> Values:
    # iapws has no liquid below the triple point; brackish water there is much the same.
    clipped = np.clip(np.asarray(temperature, dtype=float), _TRIPLE_POINT, _WARMEST)
    points = clipped.ravel().tolist()
    found = [np.nan if np.isnan(t) else getattr(_state(t, dryness), name) for t in points]
    return float_or_array(np.array(found, dtype=float).reshape(clipped.shape))


@lru_cache(maxsize=4096)
def _state(temperature: float, dryness: int | None) -> object:
    from iapws import IAPWS97

    if dryness is None:
        return IAPWS97(T=temperature + KELVIN, P=_LINE_PRESSURE)
    return IAPWS97(T=temperature + KELVIN, x=dryness)
