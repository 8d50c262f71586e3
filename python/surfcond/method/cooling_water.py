"""The heat capacity and density of the cooling water, in the form that the kernels take."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .._native import kernels
from .._records import Array, ArrayLike, float_or_array

SEA_SALINITY = 35.0  # g/kg
_LINE_PRESSURE = 0.3  # MPa; the properties hardly depend on it


class CoolingWater(NamedTuple):
    """Polynomials in the mean temperature over 80 °C, for kJ/(kg·K) and for l/kg."""

    description: str
    heat_capacities: Array
    specific_volumes: Array

    def heat_capacity(self, temperature: ArrayLike) -> float | Array:
        """In kJ/(kg·K) at a mean temperature in °C."""
        return _at(self.heat_capacities, temperature)

    def density(self, temperature: ArrayLike) -> float | Array:
        """In kg/m³ at a mean temperature in °C."""
        return 1000 / _at(self.specific_volumes, temperature)


@lru_cache(maxsize=64)
def cooling_water(salinity: float | None) -> CoolingWater:
    """iapws's water of a salinity in g/kg; for None, the guidelines' 4.19 and 1000."""
    if salinity is not None:
        return _real_water(salinity)
    description = f"{kernels.WATER_HEAT_CAPACITY} kJ/(kg·K), 1000 kg/m³"
    return CoolingWater(description, np.array([kernels.WATER_HEAT_CAPACITY]), np.ones(1))


def _real_water(salinity: float) -> CoolingWater:
    """iapws takes half a millisecond a point, so it is interpolated, to 1e-6."""
    from iapws import IAPWS97, SeaWater

    nodes = (np.polynomial.chebyshev.chebpts1(kernels.MOST_WATER_TERMS) + 1) / 2
    kelvins = (nodes * kernels.WARMEST_WATER + 273.15).tolist()
    with np.errstate(invalid="ignore"):  # iapws also tries the speed of sound, in vain in hot brine
        states = [
            SeaWater(T=t, P=_LINE_PRESSURE, S=salinity / 1000, IF97=True)
            if salinity
            else IAPWS97(T=t, P=_LINE_PRESSURE)
            for t in kelvins
        ]
    capacities, volumes = (
        np.polynomial.Polynomial.fit(nodes, values, len(nodes) - 1).convert().coef.astype(float)
        for values in ([state.cp for state in states], [1000 / state.rho for state in states])
    )
    kind = f"{salinity:g} g/kg of salt" if salinity else "fresh"
    return CoolingWater(f"IAPWS, {kind}", capacities, volumes)


def _at(terms: Array, temperature: ArrayLike) -> float | Array:
    warmth = np.clip(np.divide(temperature, kernels.WARMEST_WATER), 0, 1)
    found: float | Array = float_or_array(np.polyval(terms[::-1], warmth))
    return found
