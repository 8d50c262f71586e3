"""The one figure of Aronson et al. (2022) that does not depend on their unprinted geometry."""

from collections.abc import Iterator

from ..bundles import rate_bundles
from ..method.condenser import Condenser
from .figure import Figure, Rule, Source

SOURCE = Source("Aronson 2022", {})


def figures() -> Iterator[Figure]:
    units = [
        Condenser(
            area=6000 * share,
            tube_count=10000 * share,
            inner_diameter=22,
            passes=2,
            cleanliness=1,
            nominal_steam_flow=300 / 3.6 * share,
        )
        for share in (0.8, 0.2)
    ]
    for tonnes in (55, 300):
        main, built_in = rate_bundles(
            units,
            steam_flow=tonnes / 3.6,
            water_flows=[1.9 / unit.water_speed(1) for unit in units],
            water_inlets=[20, 20],
            enthalpy_drop=2305,
        ).specific_steam_loads
        item = f"figure 5, load of a two-pass built-in bundle over the main ones, {tonnes} t/h"
        yield SOURCE.figure(item, "1.0", built_in / main, Rule(0.5))
