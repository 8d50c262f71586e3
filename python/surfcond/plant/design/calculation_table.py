"""What each command calculates from a case, and which tables of a case only it uses."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from ..case.case import Case
from ..case.case_condenser import plant_of
from .curves.families import families
from .forms.bundles_form import bundles_lines
from .forms.design_form import design_lines
from .forms.form import Form, fill_form
from .forms.optimum_form import optimum_lines
from .forms.vent_cooler_form import vent_cooler_lines


class Command(NamedTuple):
    calculate: Callable[[Case], object]
    tables: tuple[str, ...]


def _read_monitor_keys(case: Case) -> None:
    """Mark as read the keys that `monitor` takes from the tables that it shares with `design`."""
    plant_of(case, is_measured=True)
    case.get("duty.barometric_pressure")


FORMS: dict[str, Callable[[Case], Form]] = {
    name: partial(fill_form, title=title, calculate=lines)
    for name, title, lines in (
        ("design", "Thermal design of a surface condenser", design_lines),
        ("bundles", "Bundles in one steam space", bundles_lines),
        ("optimum", "The cheapest rise of the water temperature", optimum_lines),
        ("vent-cooler", "Vent cooler", vent_cooler_lines),
    )
}
COMMANDS = {
    "design": Command(
        FORMS["design"], ("ejectors", "steam_passages", "hei.bundle", "hei.hotwell", "hei.air")
    ),
    "curves": Command(families, ("curves", "hei.chart")),
    "bundles": Command(FORMS["bundles"], ("bundle",)),
    "optimum": Command(FORMS["optimum"], ("optimum",)),
    "vent-cooler": Command(FORMS["vent-cooler"], ("vent_cooler",)),
    "monitor": Command(_read_monitor_keys, ("log", "turbine")),
}
