"""The double pipe and the heat transfer through it."""

from dataclasses import dataclass

import numpy as np

from .. import water
from .._limits import Limit, checked_scalars, refuse
from .._records import Array

AIR_HEAT_CAPACITY = 1.006  # kJ/(kg·K)
# Fully developed laminar flow at one wall temperature: in a tube, and in a narrow gap with its
# other wall insulated.
LAMINAR_TUBE, LAMINAR_ANNULUS = 3.66, 4.86
_LAST_LAMINAR, _FIRST_TURBULENT = 2300.0, 1e4  # Reynolds numbers
_LIMITS = dict.fromkeys(
    ("bore", "jacket_bore"), Limit("mm", low=5, cause="bores are in millimetres")
)


@dataclass(frozen=True, kw_only=True)
class DoublePipe:
    """A pipe inside a jacket. The mixture flows in the pipe, and the water around it.

    Parameters
    ----------
    bore : float
        Inner diameter of the inner pipe, in mm.
    wall : float
        Thickness of its wall, in mm.
    jacket_bore : float
        Inner diameter of the jacket, in mm.
    conductivity : float, default 50
        Thermal conductivity of the inner pipe's wall, in W/(m·K).

    Examples
    --------
    >>> DoublePipe(bore=300, wall=5, jacket_bore=330)
    DoublePipe(bore=300.0, wall=5.0, jacket_bore=330.0, conductivity=50.0)
    """

    bore: float
    wall: float
    jacket_bore: float
    conductivity: float = 50.0

    def __post_init__(self) -> None:
        vars(self).update(checked_scalars(_LIMITS, **vars(self)))
        no_gap = self.jacket_bore <= self.bore + 2 * self.wall
        refuse(
            no_gap, "jacket_bore", self.jacket_bore, "must exceed the inner pipe's outside diameter"
        )


def nusselt(reynolds: float, prandtl: float, laminar: float) -> float:
    """`laminar` to Re = 2300, Gnielinski's correlation from 10⁴, and linear in Re between them.

    >>> round(nusselt(1e4, 5, LAMINAR_ANNULUS), 1)
    69.9
    """
    from ht import turbulent_Gnielinski

    developed = max(reynolds, _FIRST_TURBULENT)
    friction = (0.79 * np.log(developed) - 1.64) ** -2  # Petukhov's, for a smooth tube
    turbulent = turbulent_Gnielinski(developed, prandtl, friction)
    return float(np.interp(reynolds, (_LAST_LAMINAR, _FIRST_TURBULENT), (laminar, turbulent)))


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
    The condensate film is Nusselt's, on half the perimeter and at the water's temperature.
    Properties are those at the middle of the cooler.
    """
    from fluids.atmosphere import ATMOSPHERE_1976
    from ht import Nusselt_laminar

    warm, cold = float(mixture.mean()), float(coolant.mean())
    bore, jacket = pipe.bore / 1000, pipe.jacket_bore / 1000
    outside = bore + pipe.wall / 500

    reynolds = 4 * water_flow / (np.pi * (jacket + outside) * water.cooling_water("mu", cold))
    prandtl = water.cooling_water("Prandt", cold)
    water_film = nusselt(reynolds, prandtl, LAMINAR_ANNULUS) * water.cooling_water("k", cold)
    water_film /= jacket - outside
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

    def blend(of_air: float, name: str) -> Array:
        of_steam: float = water.saturated_steam(name, warm)
        return (air_flow * of_air + steam * of_steam) / gas

    capacity = blend(AIR_HEAT_CAPACITY, "cp")
    viscosity = blend(ATMOSPHERE_1976.viscosity(warm + water.KELVIN), "mu")
    conductivity = blend(ATMOSPHERE_1976.thermal_conductivity(warm + water.KELVIN), "k")
    reynolds = 4 * gas / (np.pi * bore * viscosity)
    prandtl = 1000 * capacity * viscosity / conductivity
    gas_film = np.vectorize(nusselt)(reynolds, prandtl, LAMINAR_TUBE) * conductivity / bore
    sensible_share = gas * capacity * np.diff(mixture) / np.diff(heat)
    coefficients: Array = 1 / (fixed_resistance + sensible_share / gas_film)
    return coefficients
