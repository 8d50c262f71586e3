"""The coefficient methods. Each names its k, its low-load rule and its water.

Their equations are in fortran/method, and docs/coefficient-methods.md states them.
"""

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from .._limits import (
    NOT_NEGATIVE,
    WATER_SPEEDS,
    Limit,
    check_fields,
    checked_scalars,
    guidelines_remarks,
)
from .._native import kernels
from .._records import ArrayFields, Values
from ..errors import InputError, beside_limits
from ..magnitudes import furthest_outside
from .cooling_water import CoolingWater, cooling_water
from .hei_chart import HeiChart

LEAST_HEI_DIFFERENCE = 2.78  # K, which is 5 °F
LIMITS = {
    "j": Limit(low=1),
    "outer_diameter": Limit("mm", 1, 100, cause="diameters are in millimetres"),
    "conductivity": Limit("W/(m·K)", high=500),
    "air_cooler_share": NOT_NEGATIVE._replace(high=1),
    "salinity": Limit("g/kg", 0, 120),
}
# What a kernel gets for the arguments of the other methods.
_UNUSED = {
    "j": 2.0,
    "outer_diameter": 0.0,
    "material_factor": 0.0,
    "zero_load_pressure": 0.0,
    "cutoff_pressure": 0.0,
    "conductivity": 0.0,
    "air_cooler_share": 0.0,
}


@dataclass(frozen=True, kw_only=True, eq=False)
class CoefficientMethod(ArrayFields):
    """What the three methods share."""

    name: ClassVar[str]
    _number: ClassVar[int]
    _scope: ClassVar[str]
    speeds: ClassVar[tuple[float, float]] = WATER_SPEEDS  # the method's range, in m/s
    has_cutoff: ClassVar[bool] = False  # whether its low-load rule can act at the nominal load
    rates_as_sized: ClassVar[bool] = False  # whether sizing one section also gives its rating

    salinity: float | None = None

    def __post_init__(self) -> None:
        if self.salinity is not None:
            vars(self).update(checked_scalars(LIMITS, salinity=self.salinity))
        check_fields(self, self.constants, LIMITS)

    @property
    def water(self) -> CoolingWater:
        return cooling_water(self.salinity)

    @property
    def constants(self) -> dict[str, Values]:
        """The method's numeric fields, each of which may be an array."""
        return {
            item.name: getattr(self, item.name) for item in fields(self) if item.name in _UNUSED
        }

    @cached_property
    def _arguments(self) -> dict[str, Any]:
        return _UNUSED | {
            **self.constants,
            "method_name": self._number,
            "heat_capacity": self.water.heat_capacities,
            "specific_volume": self.water.specific_volumes,
        }

    def arguments(self, water_inlet: Values) -> dict[str, Any]:
        """The method, as the kernels in fortran/method take it."""
        return self._arguments

    @classmethod
    def range_remarks(
        cls, water_speed: Values, water_inlet: Values, implied: bool
    ) -> list[str | None]:
        """Remarks on the method's range. An `implied` speed was computed from the water flow."""
        return guidelines_remarks(water_speed, water_inlet, cls._scope, cls.speeds, implied)

    def design_remarks(self, terminal_difference: Values) -> list[str | None]:
        return []


@dataclass(frozen=True, kw_only=True, eq=False)
class Guidelines(CoefficientMethod):
    """The heat transfer of the 1982 guidelines, as the ``method`` of `Condenser` or `size`.

    The coefficient is equation 4.1, stated for 1 to 2.5 m/s and 0 to 45 °C. At low steam flow, air
    limits the vacuum, and equation 9.3 gives the terminal difference.

    Parameters
    ----------
    salinity : float, optional
        Salt in the cooling water, 0 to 120 g/kg. If it is given, the water's heat capacity and
        density follow IAPWS. Otherwise they are the guidelines' 4.19 kJ/(kg·K) and 1000 kg/m³.
    j : float or array_like, default 2
        The constant j of equation 9.3, at least 1. It is larger for a plant into which less air
        leaks at low load. The usual value, 2, gives equation 9.4.

    Examples
    --------
    >>> from surfcond import Condenser, rate
    >>> method = Guidelines(salinity=35)
    >>> unit = Condenser(area=15510, tube_count=16620, inner_diameter=26, passes=2,
    ...                  cleanliness=0.8, nominal_steam_flow=175, method=method)
    >>> point = rate(unit, steam_flow=175, water_flow=8825, water_inlet=15, enthalpy_drop=2260)
    >>> round(point.pressure, 1)
    4.5
    """

    name = "guidelines"
    _number = kernels.GUIDELINES
    _scope = "the guidelines' range"
    rates_as_sized = True

    j: Values = 2.0


@dataclass(frozen=True, kw_only=True, eq=False)
class Hei(CoefficientMethod):
    """The heat transfer of the Heat Exchange Institute, as the ``method`` of `Condenser` or `size`.

    The coefficient is Szöcs's fit to the HEI standard, and not the standard itself. It is used here
    for 1 to 3 m/s and 0 to 45 °C. Below a cut-off pressure the air pumps set the vacuum, and the
    pressure is linear in the heat load.

    With this method, ``cleanliness`` is HEI's cleanliness factor, without the tube material.

    Parameters
    ----------
    salinity : float or None, default 0
        Salt in the cooling water, 0 to 120 g/kg, for its heat capacity and density by IAPWS. None
        takes the guidelines' 4.19 kJ/(kg·K) and 1000 kg/m³.
    outer_diameter : float or array_like
        Outer diameter of the tubes, in mm. `size` must be given the same value.
    material_factor : float or array_like
        HEI's factor c_m for the wall's material and thickness, from `surfcond.hei.material_factor`.
    chart : HeiChart, optional
        Your own readings of HEI's chart for low loads, in place of the built-in curves.

    Examples
    --------
    >>> from surfcond import Condenser, rate
    >>> method = Hei(outer_diameter=28, material_factor=0.95)
    >>> unit = Condenser(area=15510, tube_count=16620, inner_diameter=26, passes=2,
    ...                  cleanliness=0.8, nominal_steam_flow=175, method=method)
    >>> point = rate(unit, steam_flow=175, water_flow=8825, water_inlet=15, enthalpy_drop=2260)
    >>> round(point.pressure, 1)
    4.5
    """

    name = "hei"
    _number = kernels.HEI
    _scope = "the range in which the HEI fit is used here"
    speeds = (1, 3)
    has_cutoff = True

    outer_diameter: Values
    material_factor: Values
    chart: HeiChart | None = None
    salinity: float | None = 0.0

    def __post_init__(self) -> None:
        if not isinstance(self.chart, HeiChart | None):
            raise InputError("chart: must be a surfcond.HeiChart")
        super().__post_init__()

    def arguments(self, water_inlet: Values) -> dict[str, Any]:
        if self.chart is None:
            return self._arguments
        return self._arguments | self.chart.pressures(water_inlet)

    def design_remarks(self, terminal_difference: Values) -> list[str | None]:
        least = furthest_outside(terminal_difference, LEAST_HEI_DIFFERENCE, np.inf)
        if least is None:
            return []
        shown = beside_limits(least, LEAST_HEI_DIFFERENCE, digits=3)
        return [
            f"terminal difference {shown} K is below {LEAST_HEI_DIFFERENCE} K (5 °F), "
            "the least for which HEI predicts a pressure"
        ]


@dataclass(frozen=True, kw_only=True, eq=False)
class MetroVickers(CoefficientMethod):
    """The heat transfer of Metro-Vickers, as the ``method`` of `Condenser` or `size`.

    The coefficient comes from a chart, by the water speed (0.4 to 3.6 m/s) and the mean water
    temperature. No measurement checks it, and it has no rule for low loads.

    With this method, ``cleanliness`` is the factor β, without the tube wall.

    Parameters
    ----------
    salinity : float, optional
        Salt in the cooling water, 0 to 120 g/kg. If it is given, the water's heat capacity and
        density follow IAPWS. Otherwise they are the guidelines' 4.19 kJ/(kg·K) and 1000 kg/m³.
    outer_diameter : float or array_like
        Outer diameter of the tubes, in mm. `size` must be given the same value.
    conductivity : float or array_like
        Thermal conductivity of the tube wall, in W/(m·K); `find_alloy` gives it.
    air_cooler_share : float or array_like, default 0.15
        Fraction of the surface that belongs to the air cooler, 0 to 1.

    Examples
    --------
    >>> from surfcond import Condenser, rate
    >>> method = MetroVickers(outer_diameter=28, conductivity=110)
    >>> unit = Condenser(area=15510, tube_count=16620, inner_diameter=26, passes=2,
    ...                  cleanliness=0.8, nominal_steam_flow=175, method=method)
    >>> point = rate(unit, steam_flow=175, water_flow=8825, water_inlet=15, enthalpy_drop=2260)
    >>> round(point.pressure, 1)
    4.7
    """

    name = "metro-vickers"
    _number = kernels.METRO_VICKERS
    _scope = "the range in which Metro-Vickers is used here"
    speeds = (0.4, 3.6)

    outer_diameter: Values
    conductivity: Values
    air_cooler_share: Values = 0.15


GUIDELINES = Guidelines()


def require_method(method: object) -> None:
    if not isinstance(method, Guidelines | Hei | MetroVickers):
        raise InputError(
            f"method = {method!r}: must be surfcond.Guidelines(), surfcond.Hei(...) or "
            "surfcond.MetroVickers(...)"
        )
