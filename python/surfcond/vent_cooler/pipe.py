"""The double pipe and the heat transfer through it."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import water
from .._checks import refuse, single
from .._records import Array

AIR_HEAT_CAPACITY = 1.006  # kJ/(kg·K)


@dataclass(frozen=True, kw_only=True)
class DoublePipe:
    """The inner pipe's bore and wall and the jacket's bore in mm; conductivity in W/(m·K)."""

    bore: float
    wall: float
    jacket_bore: float
    conductivity: float = 50.0

    def __post_init__(self) -> None:
        for name, value in single(**vars(self)).items():
            object.__setattr__(self, name, value)
        no_gap = self.jacket_bore <= self.bore + 2 * self.wall
        refuse(no_gap, "jacket_bore", self.jacket_bore, "must exceed the inner pipe's outside")


def local_coefficients(
    pipe: DoublePipe,
    air_flow: float,
    water_flow: float,
    mixture: Array,
    coolant: Array,
    vapour: Array,
    heat: Array,
) -> Array:
    """The coefficient on the inner surface in W/(m²·K) between successive points of the curve.

    Silver, Bell and Ghaly: the gas film counts in proportion to the sensible share of the heat.
    Properties are those at the middle of the cooler.
    """
    from fluids.atmosphere import ATMOSPHERE_1976
    from ht import Nu_conv_internal, Nusselt_laminar

    def nusselt(reynolds: float, prandtl: float) -> float:
        # Laminar flow has one Nusselt number, and ht fails on the very slowest.
        return float(Nu_conv_internal(max(reynolds, 100.0), prandtl))

    warm, cold = float(mixture.mean()), float(coolant.mean())
    bore, jacket = pipe.bore / 1000, pipe.jacket_bore / 1000
    outside = bore + pipe.wall / 500

    reynolds = 4 * water_flow / (np.pi * (jacket + outside) * water.cooling_water("mu", cold))
    prandtl = water.cooling_water("Prandt", cold)
    water_film = nusselt(reynolds, prandtl) * water.cooling_water("k", cold) / (jacket - outside)
    condensate_film = Nusselt_laminar(
        Tsat=warm,
        Tw=cold,
        rhog=water.saturated_steam("rho", warm),
        rhol=water.saturated_water("rho", warm),
        kl=water.saturated_water("k", warm),
        mul=water.saturated_water("mu", warm),
        Hvap=1000 * water.latent_heat(warm),
        L=np.pi * bore / 2,
    )
    wall = bore * np.log(outside / bore) / (2 * pipe.conductivity)
    fixed_resistance = 1 / condensate_film + wall + bore / outside / water_film

    steam = (vapour[1:] + vapour[:-1]) / 2
    gas = air_flow + steam

    def blend(of_air: float, name: str) -> Any:
        return (air_flow * of_air + steam * water.saturated_steam(name, warm)) / gas

    capacity = blend(AIR_HEAT_CAPACITY, "cp")
    viscosity = blend(ATMOSPHERE_1976.viscosity(warm + water.KELVIN), "mu")
    conductivity = blend(ATMOSPHERE_1976.thermal_conductivity(warm + water.KELVIN), "k")
    groups = (4 * gas / (np.pi * bore * viscosity), 1000 * capacity * viscosity / conductivity)
    gas_film = np.array(list(map(nusselt, *groups))) * conductivity / bore
    sensible_share = gas * capacity * np.diff(mixture) / np.diff(heat)
    coefficients: Array = 1 / (fixed_resistance + sensible_share / gas_film)
    return coefficients
