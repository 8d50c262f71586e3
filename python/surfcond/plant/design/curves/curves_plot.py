"""The plot of operating characteristics. Markers and dashes keep it readable without colour."""

from collections.abc import Sequence
from math import ceil
from typing import Any

import numpy as np

from surfcond._io.writing.canvas import canvas
from surfcond._io.writing.text_tables import short
from surfcond.errors import InputError

from .families import Curves, Family
from .shown import LABELS, in_units, label, method_name, section_and_flow, unit_of

MAX_PANELS = 24  # of each quantity
DASHES = ("-", "--", ":", "-.")
# Each shape comes once filled and once hollow, and neighbours differ in both.
_MARKERS = [(shape, place % 2 == 0) for place, shape in enumerate("os^Dvos^Dv<>*<>*")]
_MARKER_GAP = 0.16  # of a panel's diagonal


def check_panels(families: Sequence[Family]) -> None:
    if (count := len(_panels(families))) > MAX_PANELS:
        raise InputError(
            f"a plot is limited to {MAX_PANELS} rows of panels, one for each section at each water "
            f"flow; this one needs {count}"
        )


def plot_curves(path: str, curves: Curves, units: str) -> None:
    """A row of panels for each section and water flow; several methods share their panels."""
    from matplotlib import colormaps

    families = [in_units(family, units) for family in curves.families]
    panels = _panels(families)
    dashes = dict(zip(dict.fromkeys(family.method for family in families), DASHES, strict=False))
    colours = colormaps["plasma"](np.linspace(0, 0.8, len(families[0].water_inlets)))
    styles = line_styles(list(colours))
    notes = [*_condenser_notes(families), *(f"Warning: {text}" for text in curves.warnings)]
    with canvas(path, curves.title, len(panels), 2, (4.4, 3.8), notes) as grid:
        for family in families:
            row, place = grid[panels.index(_panel(family))], section_and_flow(family, units)
            single_point = {"markevery": None} if family.steam_flows.size == 1 else {}
            for axes, name in zip(row, LABELS, strict=True):
                for values, style in zip(family.values[name], styles, strict=True):
                    axes.plot(
                        family.steam_flows, values, ls=dashes[family.method], **style | single_point
                    )
                axes.set(ylabel=label(name, units), title=place[0].upper() + place[1:])
        for axes in grid.flat:
            axes.set_ylim(bottom=0)
            axes.set_xlim(left=0)
            axes.ticklabel_format(style="plain")
            axes.locator_params(axis="x", nbins=5)  # room for seven digits of lb/h
        scope = " to all sections" if families[0].section else ""
        for axes in grid[-1]:
            axes.set_xlabel(f"Steam flow{scope}, {unit_of('steam_flow', units).label}")
        keys = _legend(families[0], units, styles, dashes)
        grid[0, 0].figure.legend(handles=keys, title="Water inlet", loc="outside right center")


def _panel(family: Family) -> tuple[int, float]:
    return family.section, float(f"{family.water_flow:.9g}")


def _panels(families: Sequence[Family]) -> list[tuple[int, float]]:
    return list(dict.fromkeys(map(_panel, families)))


def line_styles(colours: Sequence[Any]) -> list[dict[str, Any]]:
    """A style for each curve. If markers run out, only every n-th curve gets one."""
    step = ceil(len(colours) / len(_MARKERS))
    styles: list[dict[str, Any]] = [{"c": colour, "lw": 0.6} for colour in colours]
    for number, style in enumerate(styles[::step]):
        shape, is_filled = _MARKERS[number]
        style.update(lw=1.3, marker=shape, ms=4.5, mfc=style["c"] if is_filled else "white")
        # Staggered, so that the markers of curves that run together do not hide each other.
        style["markevery"] = (_MARKER_GAP * (number % 4) / 4, _MARKER_GAP)
    return styles


def _condenser_notes(families: Sequence[Family]) -> list[str]:
    """A note on each rated condenser. If there are several, with their methods and sections."""
    by_condenser: dict[str, list[Family]] = {}
    for family in families:
        by_condenser.setdefault(family.condenser, []).append(family)
    notes = []
    for condenser, own in by_condenser.items():
        parts = ["Condenser"]
        if (methods := _distinct(own, "method")) != _distinct(families, "method"):
            parts += map(method_name, methods)
        if (sections := _distinct(own, "section")) != _distinct(families, "section"):
            parts += [f"section {section}" for section in sections]
        notes.append(f"{', '.join(parts)}: {condenser}")
    return notes


def _distinct(families: Sequence[Family], field: str) -> list[Any]:
    return list(dict.fromkeys(getattr(family, field) for family in families))


def _legend(
    family: Family, units: str, styles: list[dict[str, Any]], dashes: dict[str, str]
) -> list[Any]:
    from matplotlib.lines import Line2D

    degrees = unit_of("water_inlet", units).label
    keys = [
        Line2D([], [], label=f"{short(inlet)} {degrees}", **style | {"markevery": None})
        for inlet, style in zip(family.water_inlets, styles, strict=True)
        if "marker" in style
    ]
    methods = [Line2D([], [], c="0.3", ls=ls, label=method_name(m)) for m, ls in dashes.items()]
    return keys[::-1] + methods
