"""The worked examples of the guidelines."""

import csv
from collections.abc import Iterator

from ..decks.running import run_deck
from ..examples import example
from ..method.air_removal import steam_jet_ejector, water_jet_ejector
from ..method.hydraulics import friction_multiplier, hydraulic_resistance
from ..method.steam_speeds import bundle_inlet_speed, lane_speed, lane_steam_flow
from ..programs.results import PkdtResult
from . import guidelines_functions as by_functions
from .figure import DERIVED, DIGIT, HAND, REPEAT, Erratum, Figure, Rule, Source, printed_lines
from .guidelines_functions import Quantities
from .guidelines_tables import PRESSURE, TEMPERATURE

ERRATA = {
    "example 2, first section, temperature_factor": Erratum(
        "0.842", "1 − 0.440·√0.808·20²/1000 = 0.842, as table 5 has it"
    ),
    "example 2, second section, terminal_difference": Erratum(
        "6.14", "5.95/(e^0.677 − 1) = 6.15, and table 8 has 6.14"
    ),
    "example 2, second section, saturation_temperature": Erratum(
        "33.0", "20.95 + 5.95 + 6.14 = 33.0; the scan confuses 3 and 5"
    ),
    "headings of tables 5 to 8, water_flow": Erratum(
        "15800", "15670 is the tube count; table 7 has 15800/25 = 632"
    ),
}
SOURCE = Source("Guidelines 1982", ERRATA)
_RULES = {"digit": DIGIT, "hand": HAND, "temperature": TEMPERATURE, "pressure": PRESSURE}


def figures() -> Iterator[Figure]:
    one, two = (run_deck(name, example(name), "double").result for name in ("condi", "conb2"))
    # CONDI forms no terminal difference, but the form in section 8 has one.
    section = vars(one) | {"terminal_difference": one.saturation_temperature - one.water_outlet}
    yield from _sizings(SOURCE, section, vars(two) | vars(two.first), vars(two.second))
    again = SOURCE.apart(REPEAT, ", by size and coefficient")
    yield from _sizings(again, by_functions.example_1(), *by_functions.example_2())
    yield from _inferred()
    yield from _characteristics()
    yield from _auxiliaries()


def _judged(source: Source, places: dict[str, Quantities]) -> Iterator[Figure]:
    """The figures that are printed in these places."""
    for row in csv.DictReader(printed_lines("guidelines-examples.csv")):
        if row["place"] in places:
            item = "{place}, {quantity}".format_map(row)
            computed = places[row["place"]][row["quantity"]]
            yield source.figure(item, row["printed"], computed, _RULES[row["rule"]], row["note"])


def _sizings(
    source: Source, single: Quantities, first: Quantities, second: Quantities
) -> Iterator[Figure]:
    """Example 1's section, and example 2's two; the first has what they share."""
    places = dict.fromkeys(("example 1", "section 8"), single)
    places |= dict.fromkeys(("example 2", "headings of tables 5 to 8"), first)
    places |= {"example 2, first section": first, "example 2, second section": second}
    return _judged(source, places)


def _inferred() -> Iterator[Figure]:
    """Back from example 1's steam temperature to its cleanliness."""
    # In this condenser the 0.1 K allowed on a temperature is 1.3 % of the cleanliness.
    found, rule = by_functions.example_1_cleanliness(30.64), Rule(0.5, 0.013)
    again = SOURCE.apart(REPEAT, ", by infer_cleanliness")
    yield again.figure("example 1, cleanliness", "0.808", found, rule)


def _characteristics() -> Iterator[Figure]:
    def at(section: PkdtResult, inlet: int, steam_flow: int) -> Quantities:
        """The example decks' inlets go in steps of 5 °C, and their steam flows of 25 kg/s."""
        return {
            name: grid[0, inlet // 5, steam_flow // 25 - 1] for name, grid in vars(section).items()
        }

    one, two = (run_deck(name, example(name), "double").result for name in ("pkdt", "pkdt2"))
    places = {
        "example 6, 0 °C": at(one, 0, 175),
        "example 6, 10 °C, 150 kg/s": at(one, 10, 150),
        "example 7, second section, 150 kg/s": at(two.second, 15, 150),
    }
    return _judged(SOURCE, places)


def _auxiliaries() -> Iterator[Figure]:
    figure = SOURCE.figure
    tubes: Quantities = {"inner_diameter": 26, "water_temperature": 20.35}
    multiplier = friction_multiplier(**tubes)
    loss = hydraulic_resistance(
        **tubes, tube_length=10.5, water_speed=2, surface_factor=0.8, passes=2
    )
    yield figure("example 3, c0", "0.051", multiplier)
    yield figure("section 8, c0", "0.0511", multiplier)
    yield figure("example 3, resistance", "52", loss, Rule(0.5))
    yield figure("example 3, resistance in metres of water", "5.3", loss / 9.81, Rule(0.5))

    steam = steam_jet_ejector(steam_flow=175, pressure=4.4, water_inlet=15)
    yield from SOURCE.fields("example 4", steam, DIGIT, air_leakage="9", suction_pressure="4.05")
    yield from SOURCE.fields("example 4", steam, TEMPERATURE, temperature="26.0")
    yield from SOURCE.fields("example 4", steam, PRESSURE, vapour_pressure="3.36")
    # The volume goes as 1/(4.05 − 3.36), so the 0.1 K allowed on 26.0 °C, 0.02 kPa, is 2.9 %.
    yield from SOURCE.fields("example 4", steam, Rule(0.5, 0.029), volume_capacity="1.12")
    water = water_jet_ejector(steam_flow=175, pressure=4.4, working_water=15, margin=3)
    yield from SOURCE.fields(
        "example 5", water, DIGIT, air_capacity="27", vapour_pressure="1.7", volume_capacity="0.95"
    )

    inlet = bundle_inlet_speed(
        steam_flow=44, specific_volume=29.6, tube_length=11.5, gaps=400, pitch=35, outer_diameter=28
    )
    through = lane_steam_flow(steam_flow=44, tubes_fed=3360, tube_count=3840)
    lane = lane_speed(steam_flow=through, specific_volume=29.6, tube_length=11.5, width=1)
    yield figure("example 10.2.11, speed at the bundle", "40.4", inlet)
    yield figure("example 10.2.11, steam through the lane", "38.6", through)
    note = "the printed result is illegible; this is 38.6·29.6/11.5, from its printed operands"
    yield SOURCE.apart(DERIVED).figure(
        "example 10.2.11, speed in the lane", "99.4", lane, HAND, note
    )
