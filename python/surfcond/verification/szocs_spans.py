"""Szöcs (2012): the air extraction, and the steam on each span."""

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from .. import hei, water
from .._records import Array, Values
from .figure import ASSUMED, DIGIT, LOOSE, Figure, Rule, printed_rows
from .szocs import PRESSURE, ROUNDED, SOURCE, STEAM_FLOW, VOLUME

_STEAM_TEMPERATURE = 39.05
_SPANS = np.array([0.78, *[0.784] * 11, 0.78])
_NAMES = [f"span {letter}" for letter in "KLMNOPQRSTUVW"]
_STATE = ("temperature", "vapour_pressure", "specific_volume", "vapour_per_air")
_RISING = "appendix 2, cut IV, lane E"
# The widths in m at cut I that the text gives.
_LANES = {"A": 0.464, "B": 0.448}
_SCALED = "its width and share are only in a drawing, so the speed is scaled from span K"


def figures() -> Iterator[Figure]:
    steam = hei.steam_distribution(
        steam_flow=STEAM_FLOW / 4, water_rise=9.76, terminal_difference=2.99, spans=_SPANS, passes=2
    )
    yield from _air()
    yield from _holes(steam)
    yield from _lanes(steam)
    yield from _gaps(steam)


def _extraction(air_flow: Values, subcooling: Values) -> hei.AirExtraction:
    """Subcooled from the thesis's rounded steam temperature."""
    subcooling = subcooling + water.condensing_temperature(PRESSURE) - _STEAM_TEMPERATURE
    return hei.air_extraction(air_flow=air_flow, pressure=PRESSURE, subcooling=subcooling)


def _air() -> Iterator[Figure]:
    air = hei.air_leakage(steam_flow=STEAM_FLOW)
    module = _extraction(air / 4, 4.2)
    header = hei.vent_pipe(volume_flow=module.volume_flow, bores=[124])
    branch = hei.vent_pipe(volume_flow=module.volume_flow / 2, bores=[100])
    yield SOURCE.figure("air extraction, air in kg/h", "51.03", 3600 * air)
    yield SOURCE.figure("air extraction, speed in a hole", "57.7", hei.orifice_speed(pressure=7.02))
    yield from SOURCE.fields(
        "air extraction",
        module,
        ROUNDED,
        vapour_pressure="5.582",
        specific_volume="25.406",
        vapour_per_air="2.41486",
        vapour_flow="0.00856",
        volume_flow="0.2175",
    )
    yield from SOURCE.fields("header pipe", header, DIGIT, required_bore="126", speed="18.0")
    yield from SOURCE.fields("branch pipe", branch, DIGIT, required_bore="88.9", speed="13.8")
    for subcooling, *printed in printed_rows("szocs-table-22.txt"):
        mixture = _extraction(air, float(subcooling))
        cells = dict(zip(_STATE, printed, strict=True))
        yield from SOURCE.fields(f"table 22, {subcooling} K", mixture, DIGIT, **cells)


def _holes(steam: Array) -> Iterator[Figure]:
    air = hei.air_leakage(steam_flow=STEAM_FLOW) * steam.ravel() / STEAM_FLOW
    subcooling = hei.span_subcooling(spans=13, passes=2).ravel()
    mixture = _extraction(air, subcooling)
    speed = hei.orifice_speed(pressure=PRESSURE)
    rows = printed_rows("szocs-appendix-4.txt")
    for place, (span, _, condensed, drawn, *printed) in enumerate(rows):
        name = f"{span}{place // 13 + 1}"
        yield SOURCE.figure(f"table 17, span {name}", condensed, steam.flat[place])
        yield SOURCE.figure(f"table 23, span {name}", drawn, 1e6 * air[place])
        computed = {"subcooling": subcooling[place]}
        computed |= {key: getattr(mixture, key)[place] for key in _STATE}
        computed["steam drawn"] = 1000 * mixture.vapour_flow[place]
        yield from SOURCE.row(f"appendix 4, span {name}", computed, printed[:6], DIGIT)
        for hole, exact, drilled in zip((8, 10, 12), printed[6::2], printed[7::2], strict=True):
            count = hei.orifice_count(
                volume_flow=mixture.volume_flow[place], diameter=hole, speed=speed
            )
            item = f"appendix 4, span {name}, holes of {hole} mm"
            yield SOURCE.figure(item, exact, count)
            yield SOURCE.apart(LOOSE).figure(f"{item}, drilled", drilled, np.ceil(count), Rule(0))


def _speeds(steam: Array, width: float, share: float) -> Values:
    return hei.steam_speed(
        steam_flow=steam, specific_volume=VOLUME, span=_SPANS, width=width, share=share
    )


def _column(label: str, printed: Sequence[str], speeds: Array) -> Iterator[Figure]:
    return SOURCE.row(label, dict(zip(_NAMES, speeds, strict=True)), printed, DIGIT)


def _scaled(label: str, printed: Sequence[str], steam: Array) -> Iterator[Figure]:
    speeds = _speeds(steam, width=1, share=1)
    speeds *= float(printed[0]) / speeds[0]
    for span, cell, speed in zip(_NAMES[1:], printed[1:], speeds[1:], strict=True):
        item = f"{label}, {span}"
        if label == _RISING:
            why = "this column rises along the tubes, while the steam and every other column fall"
            yield SOURCE.apart(ASSUMED).unconfirmed(item, cell, speed, why)
        else:
            yield SOURCE.apart(ASSUMED).figure(item, cell, speed, note=_SCALED)


def _lanes(steam: Array) -> Iterator[Figure]:
    rows = list(printed_rows("szocs-appendix-2.txt"))
    for module in ("ABCD", "EFGH"):
        columns = zip(*(cells for lanes, _, *cells in rows if lanes == module), strict=True)
        places = product(("I", "II", "III", "IV"), enumerate(module))
        for (cut, (place, lane)), printed in zip(places, columns, strict=True):
            label, of_pass = f"appendix 2, cut {cut}, lane {lane}", steam[place // 2]
            if cut == "I" and lane in _LANES:
                yield from _column(label, printed, _speeds(of_pass, _LANES[lane], share=0.5))
            else:
                yield from _scaled(label, printed, of_pass)


def _gaps(steam: Array) -> Iterator[Figure]:
    _, *columns = zip(*printed_rows("szocs-appendix-3.txt"), strict=True)
    zones = {"I": (772, 118), "II": (762, 76), "III": (784, 64)}  # tubes and gaps, table 18
    for (zone, turn), printed in zip(product(zones, (0, 1)), columns[:6], strict=True):
        tubes, gaps = zones[zone]
        speeds = _speeds(steam[turn], width=0.007 * gaps, share=tubes / 3098)
        yield from _column(f"appendix 3, zone {zone}, pass {turn + 1}", printed, speeds)
    # The air cooler makes the halves of zone IV unequal, and table 18 gives only their sums.
    for (turn, half), printed in zip(product((0, 1), ("lower", "upper")), columns[6:], strict=True):
        yield from _scaled(f"appendix 3, zone IV, pass {turn + 1}, {half}", printed, steam[turn])
