"""A user's readings of HEI's low-load chart."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .._labels import same_labels
from .._limits import SATURATION_PRESSURE, WATER_TEMPERATURE, checked, refuse
from .._native import kernels
from .._records import Values
from ..errors import InputError

_LIMITS = {
    "water_inlets": WATER_TEMPERATURE,
    "zero_load_pressures": SATURATION_PRESSURE,
    "break_pressures": SATURATION_PRESSURE,
}


@dataclass(frozen=True, kw_only=True)
class HeiChart:
    """Your own readings of HEI's chart for low loads, for the ``chart`` of `Hei`.

    The built-in curves are used for a list that is left out, and outside the temperatures given.

    Parameters
    ----------
    water_inlets : list of float
        Water inlet temperatures in °C, ascending.
    zero_load_pressures : list of float, optional
        At each temperature, the absolute steam pressure with no load, in kPa.
    break_pressures : list of float, optional
        The cut-off pressure at each temperature, in kPa. Below it the air pumps set the vacuum.

    Examples
    --------
    >>> HeiChart(water_inlets=[20, 30], break_pressures=[3.5, 5.5]).break_pressures
    (3.5, 5.5)
    """

    water_inlets: Sequence[float]
    zero_load_pressures: Sequence[float] | None = None
    break_pressures: Sequence[float] | None = None

    def __post_init__(self) -> None:
        same_labels(vars(self))
        for name, given in vars(self).items():
            if given is None and name != "water_inlets":
                continue
            column = checked(_LIMITS, **{name: given})[name]
            if column.ndim != 1 or not 0 < column.size == len(self.water_inlets):
                raise InputError(f"{name}: a chart needs a list as long as water_inlets")
            refuse(np.isnan(column), name, column, "a chart cannot have a missing value")
            object.__setattr__(self, name, tuple(column.tolist()))
        inlets = np.array(self.water_inlets)
        refuse(
            np.diff(inlets, prepend=-np.inf) <= 0,
            "water_inlets",
            inlets,
            "must ascend, from cold to warm",
        )
        zero_load, cutoff = (
            np.nan if column is None else np.array(column)
            for column in (self.zero_load_pressures, self.break_pressures)
        )
        low_load_pressures(inlets, zero_load, cutoff, ("zero_load_pressures", "break_pressures"))

    def pressures(self, water_inlet: Values) -> dict[str, Values]:
        """The two pressures in kPa at a water inlet in °C; 0 stands for the built-in curve."""
        return {
            "zero_load_pressure": self._read(self.zero_load_pressures, water_inlet),
            "cutoff_pressure": self._read(self.break_pressures, water_inlet),
        }

    def _read(self, pressures: Sequence[float] | None, water_inlet: Values) -> Values:
        if pressures is None:
            return 0.0
        # The saturation temperature is interpolated, because it is nearly straight.
        charted = kernels.saturation_temperature(pressure=pressures)
        steam = np.interp(water_inlet, self.water_inlets, charted, np.nan, np.nan)
        return np.nan_to_num(kernels.saturation_pressure(temperature=steam))


def low_load_pressures(
    water_inlet: Values, zero_load: Values, cutoff: Values, names: tuple[str, str]
) -> tuple[Values, Values]:
    """Checked pressures at no load and at the cut-off; the built-in ones take the place of NaN."""
    is_built_in = np.isnan(zero_load)
    start = np.where(
        is_built_in, kernels.hei_zero_load_pressure(water_inlet=water_inlet), zero_load
    )
    end = np.where(np.isnan(cutoff), kernels.hei_cutoff_pressure(water_inlet=water_inlet), cutoff)
    refuse(
        ~is_built_in
        & ((start >= end) | (start < kernels.saturation_pressure(temperature=water_inlet))),
        names[0],
        zero_load,
        lambda at: (
            "must lie between the saturation pressure of the inlet water and the cut-off, "
            f"{at(end):.3f} kPa"
        ),
    )
    refuse(
        start >= end,
        names[1],
        cutoff,
        lambda at: f"must exceed the pressure at no load, {at(start):.3f} kPa",
    )
    return start, end
