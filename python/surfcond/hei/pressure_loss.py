"""The loss on the water side: Szöcs, chapter 5."""

import numpy as np

from .. import water
from .._limits import NOT_NEGATIVE, WATER_TEMPERATURE, checked, outside
from .._records import ArrayLike, Record, Values, broadcast_result, quantity
from ..errors import warn_once
from .nozzles import NOZZLE_SPEED

_NOZZLES, _TUBE_ENDS, _RETURN_BOX = 1.5, 1.5, 2.5  # loss coefficients
_ALLOWANCE = 1.05
_GRAVITY = 9.80665
_LIMITS = {"water_temperature": WATER_TEMPERATURE, "roughness": NOT_NEGATIVE}


class PressureLoss(Record):
    """The result of `pressure_loss`."""

    reynolds: Values = quantity("Reynolds number in the tubes, equation 5.8", "", "Re")
    friction_factor: Values = quantity("Altshul's friction factor, equation 5.7", "", "λ")
    theoretical_loss: Values = quantity("loss of pressure, equation 5.6", "kPa")
    loss: Values = quantity("the same with 5 % added, equation 5.5", "kPa", "Δp")
    head: Values = quantity("that loss as a column of water, equation 5.9", "m", "h_z")


def pressure_loss(
    *,
    water_speed: ArrayLike,
    inner_diameter: ArrayLike,
    tube_length: ArrayLike,
    passes: ArrayLike,
    water_temperature: ArrayLike,
    nozzle_speed: ArrayLike = NOZZLE_SPEED,
    roughness: ArrayLike = 0.005,
) -> PressureLoss:
    """Compute the pressure that the cooling water loses in the condenser, equations 5.5 and 5.6.

    Δp = 1.05·{[z·(λ·L/d + 1.5) + 2.5·(z − 1)]·ρw²/2 + 1.5·ρv²/2}, with the friction factor λ of
    Altshul and the water's density ρ. It holds for turbulent flow.

    Parameters
    ----------
    water_speed : float or array_like
        Speed w of the water in the tubes, in m/s.
    inner_diameter : float or array_like
        Inner diameter d of the tubes, in mm.
    tube_length : float or array_like
        Full length L of a tube, in m.
    passes : float or array_like
        Number z of times that the water flows along the condenser, from 1 to 12.
    water_temperature : float or array_like
        Mean temperature of the cooling water, in °C.
    nozzle_speed : float or array_like, default 2
        Speed v of the water in the inlet and outlet nozzles, in m/s.
    roughness : float or array_like, default 0.005
        Roughness of the inside of the tubes, in mm.

    Returns
    -------
    PressureLoss
        The ``loss`` in kPa, and the quantities that lead to it.

    Examples
    --------
    >>> round(pressure_loss(water_speed=1.8, inner_diameter=23.6, tube_length=10.456, passes=2,
    ...                     water_temperature=31.18, nozzle_speed=2.32).loss, 1)
    45.8
    """
    speed, bore, length, pass_count, temperature, nozzle, rough = checked(
        _LIMITS,
        water_speed=water_speed,
        inner_diameter=inner_diameter,
        tube_length=tube_length,
        passes=passes,
        water_temperature=water_temperature,
        nozzle_speed=nozzle_speed,
        roughness=roughness,
    ).values()
    from fluids.friction import Alshul_1952

    reynolds = speed * bore / 1000 / water.cooling_water("nu", temperature)
    friction = np.vectorize(Alshul_1952, otypes=[float])(reynolds, rough / bore)
    tubes = (
        pass_count * (friction * length * 1000 / bore + _TUBE_ENDS) + (pass_count - 1) * _RETURN_BOX
    )
    density = water.cooling_water("rho", temperature)
    loss = density / 2000 * (tubes * speed**2 + _NOZZLES * nozzle**2)
    warn_once(
        [
            outside("Reynolds number", reynolds, 4000, 1e8, "", "the range of turbulent flow"),
            outside("nozzle speed", nozzle, 0, 5, "m/s", "the range of real water boxes"),
        ]
    )
    return broadcast_result(
        PressureLoss,
        reynolds=reynolds,
        friction_factor=friction,
        theoretical_loss=loss,
        loss=_ALLOWANCE * loss,
        head=_ALLOWANCE * loss / _GRAVITY,
    )
