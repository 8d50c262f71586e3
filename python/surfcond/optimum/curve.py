"""The annual cost against the rise, and its minimum: equations 14 to 18."""

from collections.abc import Callable

import numpy as np

from .._limits import HUGE, NOT_NEGATIVE, Limit, check_fields, checked, refuse
from .._native import kernels
from .._records import ArrayLike, Record, Values, float_or_array, quantity

_LIMITS = dict.fromkeys(("fixed", "e1", "e2"), NOT_NEGATIVE) | {"m2": Limit(low=-HUGE)}


class CostCurve(Record):
    """The annual cost of a cooling system against the heating δt of its water, equation 14.

    R = C6 + E1/√δt + E2/δt + E3/δt·ln(Δt1/(Δt1 − δt)).
    """

    fixed: Values = quantity("cost that does not depend on the heating", "", "C6")
    e1: Values = quantity("coefficient for the conduits and their friction", "", "E1")
    e2: Values = quantity("coefficient for lifting the water", "", "E2")
    e3: Values = quantity("coefficient for the condenser and its resistance", "", "E3")
    initial_difference: Values = quantity("steam minus water inlet temperature", "K", "Δt1")

    def __post_init__(self) -> None:
        check_fields(self, dict(vars(self)), _LIMITS)

    def parts(self, rise: ArrayLike) -> tuple[Values, Values, Values]:
        """Compute the three parts of the annual cost.

        Parameters
        ----------
        rise : float or array_like
            Heating δt of the cooling water, in K.

        Returns
        -------
        tuple of float or ndarray
            The cost of the conduits, of lifting the water, and of the condenser.
        """
        own = {name: getattr(self, name) for name in self.__dataclass_fields__}
        heating = checked(_LIMITS, self._labels, rise=rise, **own)["rise"]
        span = self.initial_difference
        refuse(heating >= span, "rise", heating, "the water cannot become as warm as the steam")
        mean = kernels.mean_temperature_difference(steam=span, water_inlet=0.0, rise=heating)
        conduits = self.fixed + self.e1 / np.sqrt(heating)
        return (
            float_or_array(conduits),
            float_or_array(self.e2 / heating),
            float_or_array(self.e3 / mean),
        )

    def cost(self, rise: ArrayLike) -> Values:
        """Compute the annual cost.

        Parameters
        ----------
        rise : float or array_like
            Heating δt of the cooling water, in K.

        Returns
        -------
        float or ndarray
            The cost, in the currency of the prices.
        """
        conduits, lift, condenser = self.parts(rise)
        return conduits + lift + condenser

    def best_rise(self) -> Values:
        """Find the heating of the water at which the cost is least.

        Returns
        -------
        float or ndarray
            The heating, in K.

        Examples
        --------
        >>> round(CostCurve(0, 209000, 698000, 680000, 12.8).best_rise(), 2)
        9.47
        """
        return _at_each_point(
            _minimum, self.e1 / self.e3, self.e2 / self.e3, self.initial_difference
        )

    def cubic(self) -> tuple[Values, Values, Values]:
        """Compute the coefficients of equation 18, the paper's approximation for the least cost.

        That equation keeps only the first terms of a series, and takes √δt as 3.

        Returns
        -------
        tuple of float or ndarray
            M1, M2 and M3, as `cubic_root` takes them.
        """
        span = self.initial_difference
        lift, conduits = 2 * self.e2 / self.e3, 0.33 * self.e1 / self.e3 * span
        return lift * span**3, span**2 * (lift - conduits), span * (1 + conduits)

    def cubic_rise(self) -> Values:
        """Find the paper's approximation to `best_rise`.

        Returns
        -------
        float or ndarray
            The heating, in K.
        """
        return _at_each_point(_largest_root, *self.cubic())


def cubic_root(m1: ArrayLike, m2: ArrayLike, m3: ArrayLike) -> Values:
    """Solve the paper's equation 18, δt³ = M1 − M2·δt − M3·δt², for the heating of the water.

    Parameters
    ----------
    m1 : float or array_like
        The coefficient M1, in K³; above 0.
    m2 : float or array_like
        The coefficient M2, in K².
    m3 : float or array_like
        The coefficient M3, in K; above 0.

    Returns
    -------
    float or ndarray
        The positive root δt, in K.

    Examples
    --------
    >>> round(cubic_root(4315, 123, 29.4), 2)
    9.11
    """
    return _at_each_point(_largest_root, *checked(_LIMITS, m1=m1, m2=m2, m3=m3).values())


def _at_each_point(function: Callable[..., float], *arguments: Values) -> Values:
    points = np.broadcast(*arguments)
    found = [np.nan if np.isnan(point).any() else function(*point) for point in points]
    return float_or_array(np.reshape(found, points.shape))


def _largest_root(m1: float, m2: float, m3: float) -> float:
    return float(np.roots([1, m3, m2, -m1]).real.max())


def _minimum(conduits: float, lift: float, span: float) -> float:
    from scipy.optimize import minimize_scalar

    cost = CostCurve(0.0, conduits, lift, 1.0, span).cost
    bounds = (1e-6 * span, (1 - 1e-9) * span)
    return float(minimize_scalar(cost, bounds=bounds, options={"xatol": 1e-10}).x)
