"""The cooling surface for a given pressure, section 5."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._checks import checked, refuse, require_wall, single
from .._native import Equation, Status
from .._records import Values, plain, quantity, record
from ..errors import InputError
from .condenser import Condenser
from .rating import Rating, rate_series


@record
class Design:
    """Equal sections in series. Sizes are those of one section unless they say total."""

    area: Values = quantity("cooling surface", "m²", "F")
    tube_count: Values = quantity("number of tubes, not rounded", "", "TP")
    tube_length: Values = quantity("active tube length", "m", "TPL")
    tube_sheet_area: Values = quantity("cross-section of the shell", "m²")
    water_flow: Values = quantity("cooling water flow", "kg/s", "GB")
    specific_steam_load: Values = quantity("steam flow over area", "g/(m²·s)", "DKUD")
    total_area: Values = quantity("cooling surface of all sections", "m²")
    cooling_ratio: Values = quantity("water flow over the steam flow to all sections")
    water_outlet: Values = quantity("from the last section", "°C", "T2B")
    condenser: Condenser = quantity("one section, ready for rate or rate_series")
    sections: tuple[Rating, ...] = quantity("the design point, in the order of the water")


def size(
    *,
    steam_flow: ArrayLike,
    pressure: ArrayLike,
    water_inlet: ArrayLike,
    water_speed: ArrayLike,
    inner_diameter: ArrayLike,
    outer_diameter: ArrayLike,
    enthalpy_drop: ArrayLike,
    cleanliness: ArrayLike,
    passes: ArrayLike,
    water_flow: ArrayLike | None = None,
    cooling_ratio: ArrayLike | None = None,
    tube_length: ArrayLike | None = None,
    sections: int = 1,
    tube_sheet_fill: ArrayLike = 0.25,
) -> Design:
    """The condenser that holds a pressure: equations 5.1 to 5.4 of the guidelines, converged.

    Give one of `water_flow` (kg/s), `cooling_ratio` and `tube_length` (m, of each section).
    `steam_flow` (kg/s) is shared equally by the `sections`, and `pressure` (kPa) is their mean.
    Inlet in °C (0 to 45), speed in m/s (1 to 2.5), diameters in mm, enthalpy drop in kJ/kg.

    >>> design = size(steam_flow=350, pressure=4.4, water_inlet=15, water_speed=1.9,
    ...               inner_diameter=26, outer_diameter=28, enthalpy_drop=2250,
    ...               cleanliness=0.8075, passes=1, tube_length=11.5, sections=2)
    >>> round(design.area), round(design.water_flow)
    (15858, 15814)
    """
    offered = {"water_flow": water_flow, "cooling_ratio": cooling_ratio, "tube_length": tube_length}
    chosen = {name: value for name, value in offered.items() if value is not None}
    if len(chosen) != 1:
        raise InputError(
            "give exactly one of water_flow, cooling_ratio and tube_length, not "
            + (" and ".join(chosen) or "none")
        )
    count = int(single(sections=sections)["sections"])
    given = checked(
        steam_flow=steam_flow,
        pressure=pressure,
        water_inlet=water_inlet,
        water_speed=water_speed,
        inner_diameter=inner_diameter,
        outer_diameter=outer_diameter,
        enthalpy_drop=enthalpy_drop,
        cleanliness=cleanliness,
        passes=passes,
        tube_sheet_fill=tube_sheet_fill,
        **chosen,
    )
    require_wall(given["inner_diameter"], given["outer_diameter"])
    steam = given["steam_flow"]
    flow: Any = given.pop("water_flow", 0.0) + given.pop("cooling_ratio", 0.0) * steam
    length = given.pop("tube_length", 0.0)
    values, status = Equation.SIZE.solve([*given.values(), count, flow, length], 7)
    area, tubes, length, sheet, flow, load, reached = values
    _refuse_unreachable(status, given["pressure"], reached)

    unit = Condenser(
        area=area,
        tube_count=tubes,
        inner_diameter=given["inner_diameter"],
        passes=given["passes"],
        cleanliness=given["cleanliness"],
        nominal_steam_flow=steam / count,
    )
    point = rate_series(
        [unit] * count,
        steam_flows=[steam / count] * count,
        water_flow=flow,
        water_inlet=given["water_inlet"],
        enthalpy_drop=given["enthalpy_drop"],
    )
    totals = (area * count, plain(flow / steam), point.water_outlet)
    return Design(area, tubes, length, sheet, flow, load, *totals, unit, point.sections)


def _refuse_unreachable(status: Any, pressure: Any, reached: Any) -> None:
    refuse(
        status == Status.PRESSURE_TOO_LOW,
        "pressure",
        pressure,
        lambda at: (
            "this pressure is unreachable: the cooling water is too warm or too little, and even "
            + (
                f"an endless surface holds {at(reached):.4g} kPa"
                if at(reached) < np.finfo(float).max
                else "an endless surface cannot condense the steam"
            )
        ),
    )
    refuse(
        status == Status.PRESSURE_TOO_HIGH,
        "pressure",
        pressure,
        lambda at: f"this pressure is unreachable: no steam load gives over {at(reached):.4g} kPa",
    )
