"""The plot of `optimum`: annual cost against the water's rise, for each variant of a case."""

import numpy as np

from surfcond._io.text import printable
from surfcond._io.writing.canvas import canvas
from surfcond.errors import held_warnings
from surfcond.plant.case.case import Case
from surfcond.plant.units.systems import shown_unit

from .curves.curves_plot import DASHES, line_styles
from .forms.form_result import FormResult
from .forms.optimum_form import currency, site_costs

_SHARES = np.linspace(0.02, 0.9995, 400)  # of the initial temperature difference
_PARTS = ("Conduits", "Lift", "Condenser")


def plot_costs(path: str, case: Case, form: FormResult) -> None:
    unit, variants = shown_unit(form.units, "K"), case.variants()
    styles = line_styles([f"C{number % 10}" for number in range(len(variants))])
    notes = [f"Warning: {text}" for text in form.warnings]
    with held_warnings(), canvas(path, form.title, 1, 1, (7, 4.4), notes) as grid:
        axes, best, cubic = grid[0, 0], [], []
        for number, (variant, style) in enumerate(zip(variants, styles, strict=True), start=1):
            curve = site_costs(variant).curve
            rises = _SHARES * curve.initial_difference
            best.append((unit.convert(curve.best_rise()), curve.cost(curve.best_rise())))
            cubic.append((unit.convert(curve.cubic_rise()), curve.cost(curve.cubic_rise())))
            name = f"Variant {number}" if len(variants) > 1 else "Total"
            label = f"{name}: least at {best[-1][0]:.2f} {unit.label}" if "marker" in style else ""
            axes.plot(unit.convert(rises), curve.cost(rises), label=label, **style)
            if len(variants) == 1:
                for part, cost, dash in zip(_PARTS, curve.parts(rises), DASHES[1:], strict=True):
                    axes.plot(unit.convert(rises), cost, dash, c="0.3", lw=1, label=part)
        axes.plot(*zip(*best, strict=True), "*", c="black", ms=9, label="The least cost")
        axes.plot(*zip(*cubic, strict=True), "x", c="black", ms=9, label="The paper's cubic")
        axes.set_xlabel(f"Rise of the water temperature, {unit.label}")
        axes.set_ylabel(f"Annual cost, {printable(currency(variants[0]))[:20]}")
        axes.set(xlim=(0, None), ylim=(0, 2 * max(cost for _, cost in best)))
        axes.figure.legend(loc="outside right center")
