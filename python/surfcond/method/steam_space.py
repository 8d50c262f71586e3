"""Divide steam between bundles so that all have one temperature, for any coefficient methods."""

from typing import Any, NamedTuple

import numpy as np

from .._native import kernels
from .._records import Array, Mask, Values

# Where a characteristic is curved, each iteration divides the error by six or more.
_ITERATIONS = 18
_LEAST_LOAD = 1e-4  # of the nominal one; at less, the slope of a line would be rounding error


class Shares(NamedTuple):
    """The lists have an entry for each bundle; a speed is NaN where it is shut off."""

    temperature: Array
    steam_flows: list[Array]
    water_outlets: list[Array]
    water_speeds: list[Array]


class _Lines(NamedTuple):
    """Steam flow against steam temperature: the lower of two lines, and not below zero.

    Temperatures count from a base, so that a small excess over it keeps its digits.
    """

    threshold: Array
    low_gain: Array
    inlet: Array
    high_gain: Array


def share_steam(bundles: list[dict[str, Any]], total: Array) -> Shares:
    """Each bundle is given as the arguments of the `characteristic` kernel, less its steam."""
    is_open = [bundle["water_flow"] != 0 for bundle in bundles]
    # Any flow keeps the slopes finite in a bundle that is shut off.
    bundles = [
        bundle | {"water_flow": np.where(has_water, bundle["water_flow"], bundle["tube_count"])}
        for bundle, has_water in zip(bundles, is_open, strict=True)
    ]
    flows = [bundle["nominal_steam_flow"] for bundle in bundles]
    for _ in range(1 if all(map(_is_straight, bundles)) else _ITERATIONS):
        found = [
            kernels.characteristic(
                **bundle, steam_flow=np.maximum(flow, _LEAST_LOAD * bundle["nominal_steam_flow"])
            ).results
            for bundle, flow in zip(bundles, flows, strict=True)
        ]
        base: Values = np.inf
        for one, has_water in zip(found, is_open, strict=True):
            base = np.minimum(base, np.where(has_water, one["threshold"], np.inf))
        lines = [
            _Lines(
                one["threshold"] - base,
                1 / one["low_slope"],
                bundle["water_inlet"] - base,
                1 / one["high_slope"],
            )
            for one, bundle in zip(found, bundles, strict=True)
        ]
        excess, flows = _balance(lines, is_open, total)
    taken = sum(flows)
    flows = [flow / taken * total for flow in flows]  # so that rounding loses no steam
    parts = list(zip(bundles, found, flows, is_open, strict=True))
    return Shares(
        base + excess,
        flows,
        [bundle["water_inlet"] + one["rise_slope"] * flow for bundle, one, flow, _ in parts],
        [np.where(has_water, one["water_speed"], np.nan) for _, one, _, has_water in parts],
    )


def _is_straight(bundle: dict[str, Any]) -> bool:
    return bundle["method_name"] == kernels.GUIDELINES and len(bundle["heat_capacity"]) == 1


def _balance(
    lines: list[_Lines], takes_steam: list[Mask], total: Array
) -> tuple[Array, list[Array]]:
    """A bundle that would give steam back is left out, which can only lower the temperature."""
    while True:
        excess, flows = _balance_without_floor(lines, takes_steam, total)
        gives_back = [flow < 0 for flow in flows]
        if not any(map(np.any, gives_back)):
            return excess, [flow + 0.0 for flow in flows]  # no negative zero
        takes_steam = [
            active & ~negative for active, negative in zip(takes_steam, gives_back, strict=True)
        ]


def _balance_without_floor(
    lines: list[_Lines], takes_steam: list[Mask], total: Array
) -> tuple[Array, list[Array]]:
    """Balance the steam, allowing negative flows.

    All bundles start on their low-load line. Each step moves one or more to their high-load line.
    """
    is_high = [np.array(False)] * len(lines)
    while True:
        origins = [np.where(up, a.inlet, a.threshold) for a, up in zip(lines, is_high, strict=True)]
        gains = [
            np.where(up, line.high_gain, line.low_gain) * active
            for line, up, active in zip(lines, is_high, takes_steam, strict=True)
        ]
        offset = sum(gain * origin for gain, origin in zip(gains, origins, strict=True))
        excess = (total + offset) / sum(gains)
        flows = [gain * (excess - origin) for gain, origin in zip(gains, origins, strict=True)]
        moves = [
            active & ~up & ((excess - line.inlet) * line.high_gain < flow)
            for line, up, active, flow in zip(lines, is_high, takes_steam, flows, strict=True)
        ]
        if not any(map(np.any, moves)):
            return excess, flows
        is_high = [up | move for up, move in zip(is_high, moves, strict=True)]
