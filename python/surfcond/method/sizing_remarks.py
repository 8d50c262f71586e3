"""What the caller of `size` should know. `seen` has the extremes of each quantity, by name."""

from collections.abc import Callable, Mapping

import numpy as np

from .._limits import AtPoint, refuse
from .._native.kernels import Status
from .._records import Codes, Values
from ..magnitudes import furthest_outside, unusual, unusual_among
from .coefficient_methods import CoefficientMethod

# The kernel's results that get remarks, under their names in `seen`.
REMARKED = {
    "cooling_ratio": "cooling_ratio",
    "sized_steam_load": "specific_steam_load",
    "sized_tube_length": "tube_length",
    "last_inlet": "last_inlet",
}
_NO_PRESSURE = np.finfo(float).max  # the kernel's pressure for steam beyond the critical point


def input_remarks(
    seen: Mapping[str, Values], method: CoefficientMethod, has_length: bool
) -> list[str | None]:
    """Remarks that are true even if there is no design, so an error can include them."""
    remarks = method.range_remarks(seen["water_speed"], seen["water_inlet"], implied=False)
    remarks += unusual_among(seen, "enthalpy_drop", "pressure", "inner_diameter", "cleanliness")
    return remarks + unusual_among(seen, "tube_length" if has_length else "cooling_ratio")


def design_remarks(
    seen: Mapping[str, Values], method: CoefficientMethod, has_length: bool
) -> list[str | None]:
    remarks = input_remarks(seen, method, has_length) + unusual_among(seen, "sized_steam_load")
    if not has_length:
        remarks.append(unusual("sized_tube_length", seen["sized_tube_length"]))
    if "last_inlet" in seen:
        remarks += method.range_remarks(np.nan, seen["last_inlet"], implied=False)
    for difference in seen.get("terminal_differences", ()):
        remarks += method.design_remarks(difference)
    if excess := furthest_outside(seen.get("excess_pressure", 0.0), -np.inf, 1e-4):
        remarks.append(
            "the design pressure is below the cut-off, where the air pumps and not the surface "
            f"set the vacuum, so a rating of this condenser gives {excess:.3g} kPa more than the "
            "pressure asked for"
        )
    return remarks


def refuse_unreachable(
    status: Codes, pressure: Values, nearest: Callable[[AtPoint], float]
) -> None:
    """`nearest` gives the pressure that comes closest at a point."""

    def too_low(at: AtPoint) -> str:
        least = nearest(at)
        does = (
            f"would give {least:.4g} kPa" if least < _NO_PRESSURE else "cannot condense the steam"
        )
        return (
            "this pressure is unreachable: the cooling water is too warm or its flow too small, "
            f"and even an infinitely large surface {does}"
        )

    def too_high(at: AtPoint) -> str:
        return f"this pressure is unreachable: no steam load gives more than {nearest(at):.4g} kPa"

    refuse(status == Status.PRESSURE_TOO_LOW, "pressure", pressure, too_low)
    refuse(status == Status.PRESSURE_TOO_HIGH, "pressure", pressure, too_high)
