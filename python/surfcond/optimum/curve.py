"""The annual cost against the rise, and its minimum: equations 14 to 18."""

from collections.abc import Callable

import numpy as np

from .._limits import HUGE, NOT_NEGATIVE, Limit, check_fields, checked, refuse
from .._native import kernels
from .._records import ArrayLike, Record, Values, float_or_array, quantity

_LIMITS = dict.fromkeys(("fixed", "e1", "e2"), NOT_NEGATIVE) | {"m2": Limit(low=-HUGE)}


class CostCurve(Record):
    """R = C6 + E1/√δt + E2/δt + E3/δt·ln(Δt1/(Δt1 − δt)) a year at a rise δt, equation 14."""

    fixed: Values = quantity("what the rise does not affect", "", "C6")
    e1: Values = quantity("the conduits and their friction", "", "E1")
    e2: Values = quantity("the lift", "", "E2")
    e3: Values = quantity("the condenser and its resistance", "", "E3")
    initial_difference: Values = quantity("steam less water inlet temperature", "K", "Δt1")

    def __post_init__(self) -> None:
        check_fields(self, dict(vars(self)), _LIMITS)

    def parts(self, rise: ArrayLike) -> tuple[Values, Values, Values]:
        """The annual cost of the conduits, the lift and the condenser at a rise in K."""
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
        """The annual cost at a rise in K."""
        conduits, lift, condenser = self.parts(rise)
        return conduits + lift + condenser

    def best_rise(self) -> Values:
        """The true minimum of equation 14, in K.

        >>> round(CostCurve(0, 209000, 698000, 680000, 12.8).best_rise(), 2)
        9.47
        """
        return _at_each_point(
            _minimum, self.e1 / self.e3, self.e2 / self.e3, self.initial_difference
        )

    def cubic(self) -> tuple[Values, Values, Values]:
        """M1, M2 and M3 of equation 18, which cuts off a series and takes √δt as 3."""
        span = self.initial_difference
        lift, conduits = 2 * self.e2 / self.e3, 0.33 * self.e1 / self.e3 * span
        return lift * span**3, span**2 * (lift - conduits), span * (1 + conduits)

    def cubic_rise(self) -> Values:
        """The paper's approximation to the best rise, in K."""
        return _at_each_point(_largest_root, *self.cubic())


def cubic_root(m1: ArrayLike, m2: ArrayLike, m3: ArrayLike) -> Values:
    """The positive root in K of δt³ = M1 − M2·δt − M3·δt², equation 18.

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
