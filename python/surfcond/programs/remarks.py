"""What a program's caller should know about its input and result. The originals said nothing.

`seen` has the least and greatest value of each input. Its keys tell the programs apart: CONDI and
CONB2 are given a speed and a pressure, CONDI also a water flow, and CONB2 a tube length.
"""

from collections.abc import Mapping
from typing import Any

from .._limits import guidelines_remarks, outside
from .._records import Array, Values
from ..magnitudes import unusual, unusual_among

_COMPARED_WITH_USUAL = ("enthalpy_drop", "pressure", "inner_diameter", "tube_length")
# The remarks need the least and greatest value of these results, even if `only` leaves them out.
WATCHED = {"cooling_ratio", "water_speed", "relative_load", "specific_steam_load", "tube_length"}
WATCHED |= {"first.water_speed", "first.relative_load", "second.water_inlet"}
WATCHED |= {f"{section}saturation_temperature" for section in ("", "first.", "second.")}


def input_remarks(seen: Mapping[str, Values], result: Any) -> list[str | None]:
    """Remarks that are true even if the program has failed, so an error can include them."""
    remarks = unusual_among(seen, *_COMPARED_WITH_USUAL)
    if "water_speed" in seen:
        remarks += guidelines_remarks(seen["water_speed"], seen["water_inlet"])
        if "water_flow" in seen:
            remarks.append(unusual("cooling_ratio", result.cooling_ratio))
        return remarks
    first = _sections(result)[0]
    remarks += guidelines_remarks(first.water_speed, seen["water_inlet"], implied=True)
    return [*remarks, unusual("relative_load", first.relative_load)]


def result_remarks(seen: Mapping[str, Values], table: Array, result: Any) -> list[str | None]:
    remarks = []
    if "pressure" in seen:
        remarks.append(unusual("sized_steam_load", result.specific_steam_load))
        if "tube_length" in seen:
            remarks += guidelines_remarks(seen["water_speed"], result.second.water_inlet)
        else:
            remarks.append(unusual("sized_tube_length", result.tube_length))
    low, high = table.item(0, 0), table.item(-1, 0)
    for section in _sections(result):
        steam = section.saturation_temperature
        if remark := outside(
            "steam temperature", steam, low, high, "°C", "the range of the steam table"
        ):
            return [*remarks, f"{remark}, so the table is extrapolated"]
    return remarks


def _sections(result: Any) -> list[Any]:
    return [result.first, result.second] if hasattr(result, "first") else [result]
