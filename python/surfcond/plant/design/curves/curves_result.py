"""Operating characteristics in each output format."""

from dataclasses import dataclass, replace
from os import PathLike, fspath
from typing import Any

import numpy as np

from surfcond._io.writing.canvas import check_plot
from surfcond._io.writing.text_tables import columns_as_records, short, simple
from surfcond.errors import held_warnings
from surfcond.plant.case.case import Case

from ..result import Block, TabledResult
from .curves_plot import check_panels, plot_curves
from .families import Curves, Family, families
from .shown import LABELS, in_units, label, method_name, section_and_flow, unit_of


@dataclass(frozen=True, repr=False, eq=False)
class CurvesResult(TabledResult):
    """The result of `curves`: steam pressure and terminal difference at many operating points.

    Print the result to read its tables. Use `rows` to compute with it, `save` to write it to a
    file, and `plot` to draw it. It shows as tables in a notebook, and can be pickled.

    Attributes
    ----------
    curves : Curves
        The points, in the library's units. `rows` gives them in `units`.
    units : {"si", "technical", "us"}
        The units in which the values are shown.
    case : Case
        The case from which the points were computed.

    Examples
    --------
    >>> import tomllib, surfcond
    >>> result = surfcond.curves(tomllib.loads(surfcond.example("one-section")))
    >>> result.summary["points"], result.rows.column_names[3:6]
    (56, ['water_inlet_c', 'steam_flow_kg_s', 'pressure_kpa'])
    """

    curves: Curves
    units: str
    case: Case

    @property
    def title(self) -> str:
        """The ``title`` of the case, or "Operating characteristics" if it has none."""
        return self.curves.title

    @property
    def warnings(self) -> list[str]:
        """The text of each warning. The calculation also issued them, as one `RangeWarning`."""
        return list(self.curves.warnings)

    @property
    def rows(self) -> Any:
        """The points as a ``pyarrow.Table``, with the same columns as the CSV file.

        There is one row for each method, section, water flow, water inlet temperature and steam
        flow. The name of a column ends with its unit, as in ``pressure_kpa``.
        """
        import pyarrow as pa

        columns = self._columns().items()
        return pa.table({name: pa.array(values, from_pandas=True) for name, values in columns})

    @property
    def summary(self) -> dict[str, Any]:
        """An overview, with ``title``, ``units`` and ``warnings``.

        ``condensers`` describes each condenser that was rated, and ``points`` is the number of
        rows. ``least_pressure_kpa`` and ``greatest_pressure_kpa`` give the range of the pressure;
        in other units their names end differently.
        """
        shown, suffix = self._families(), unit_of("pressure", self.units).suffix
        pressures = np.concatenate([family.values["pressure"].ravel() for family in shown])
        figures = {
            "condensers": list(dict.fromkeys(family.condenser for family in shown)),
            "points": pressures.size,
            f"least_pressure_{suffix}": simple(np.fmin.reduce(pressures)),
            f"greatest_pressure_{suffix}": simple(np.fmax.reduce(pressures)),
        }
        return self._titled(figures)

    def plot(self, path: str | PathLike[str]) -> None:
        """Draw the curves. This needs Matplotlib, which the extra ``plot`` installs.

        Parameters
        ----------
        path : str or path
            The file to write. Its name must end in .png, .svg or .pdf.
        """
        check_plot(fspath(path))
        check_panels(self.curves.families)
        with held_warnings():  # `curves` has issued the same warnings already
            smooth = families(self.case.copy(), smooth=True)
        plot_curves(fspath(path), replace(self.curves, families=smooth), self.units)

    def _blocks(self) -> list[Block]:
        inlet, steam = (unit_of(name, self.units).label for name in ("water_inlet", "steam_flow"))
        blocks, rated = [], ""
        for family in self._families():
            subject = f"{section_and_flow(family, self.units)}, {method_name(family.method)}"
            for name in LABELS:
                caption = f"{label(name, self.units)}: {subject}"
                if family.condenser != rated:
                    rated = family.condenser
                    caption = f"Condenser: {rated}\n\n{caption}"
                places = 5 if unit_of(name, self.units).scale < 0.1 else 3  # kgf/cm² needs 5
                rows = [[f"inlet {inlet} \\ steam {steam}", *map(short, family.steam_flows)]]
                rows += [
                    [short(row), *("-" if np.isnan(v) else f"{v:.{places}f}" for v in values)]
                    for row, values in zip(family.water_inlets, family.values[name], strict=True)
                ]
                blocks.append(Block(caption, rows, left=0))
        return blocks

    def _table(self) -> list[Any]:
        columns = self._columns()
        return [list(columns), *zip(*columns.values(), strict=True)]

    def _json(self) -> dict[str, Any]:
        return self._titled({"points": columns_as_records(self._columns())})

    def _families(self) -> list[Family]:
        return [in_units(family, self.units) for family in self.curves.families]

    def _columns(self) -> dict[str, list[Any]]:
        columns: dict[str, list[Any]] = {}
        for family in self._families():
            inlets, loads = np.meshgrid(family.water_inlets, family.steam_flows, indexing="ij")
            inputs = {"water_flow": family.water_flow, "water_inlet": inlets, "steam_flow": loads}
            part: dict[str, Any] = {"method": family.method, "section": family.section or 1}
            for name, values in (inputs | family.values).items():
                part[f"{name}_{unit_of(name, self.units).suffix}"] = values
            part |= {"condenser": family.condenser, "warnings": "; ".join(self.warnings)}
            for name, values in part.items():
                cells = np.broadcast_to(np.asarray(values, dtype=object), loads.shape)
                columns.setdefault(name, []).extend(cells.flat)
        return columns
