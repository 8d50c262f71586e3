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
    """What the three methods share.

    salinity: in g/kg, to take the water's heat capacity and density from iapws; None for the
        guidelines' 4.19 kJ/(kg·K) and 1000 kg/m³
    """

    name: ClassVar[str]
    _number: ClassVar[int]
    _scope: ClassVar[str]
    speeds: ClassVar[tuple[float, float]] = WATER_SPEEDS  # the method's range, in m/s
    has_cutoff: ClassVar[bool] = False  # whether its low-load rule can act at the nominal load
    rates_as_sized: ClassVar[bool] = False  # whether sizing one section also gives its rating

    salinity: float | None = None

    def __post_init__(self) -> None:
        if self.salinity is not None:
            object.__setattr__(
                self, "salinity", checked_scalars(LIMITS, salinity=self.salinity)["salinity"]
            )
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
    """The 1982 guidelines: equation 4.1, and equation 9.3 below the boundary load.

    j: of equation 9.3; it grows as the vacuum system stays tighter at low load. 2 gives 9.4
    """

    name = "guidelines"
    _number = kernels.GUIDELINES
    _scope = "the guidelines' range"
    rates_as_sized = True

    j: Values = 2.0


@dataclass(frozen=True, kw_only=True, eq=False)
class Hei(CoefficientMethod):
    """HEI: Szöcs's fit of k, and a straight line of pressure below the cut-off.

    The condenser's cleanliness is c_c, without the material. Fresh water is the default.

    outer_diameter: mm
    material_factor: c_m, from `hei.material_factor`
    chart: readings that take the place of the built-in low-load curves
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
    """Metro-Vickers: k from a chart by speed and mean water temperature; no low-load rule.

    No measurement checks it. The condenser's cleanliness is β, without the wall.

    outer_diameter: mm
    conductivity: of the wall, W/(m·K)
    air_cooler_share: of the surface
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
