"""A calculation form in each output format."""

from dataclasses import dataclass
from typing import Any

from surfcond._io.writing.text_tables import short, simple
from surfcond.plant.units.systems import shown_unit

from ..result import Block, TabledResult
from .form import Form, Line

_COLUMNS_PER_TABLE = 5
_LEGEND = ("name", "quantity", "symbol", "unit", "source")


@dataclass(frozen=True, repr=False)
class FormResult(TabledResult):
    """The result of `design`: a calculation form, which is a table with a line for each quantity.

    Each line has a name, a symbol, a unit, the number of its equation, and one value for each
    variant of the case. Print the result to read it. Use `summary` or `rows` to compute with it,
    and `save` to write it to a file. It shows as a table in a notebook, and can be pickled.

    Attributes
    ----------
    form : Form
        The lines, in the library's units. `summary` and `rows` give them in `units`.
    units : {"si", "technical", "us"}
        The units in which the values are shown; "si" by default.

    Examples
    --------
    >>> import tomllib, surfcond
    >>> form = surfcond.design(tomllib.loads(surfcond.example("one-section")), units="us")
    >>> round(form.summary["tube_length"]), form.warnings  # in ft
    (35, [])
    """

    form: Form
    units: str = "si"

    @property
    def title(self) -> str:
        """The ``title`` of the case, or the name of the calculation if it has none."""
        return self.form.title

    @property
    def warnings(self) -> list[str]:
        """The text of each warning. The calculation also issued them, as one `RangeWarning`."""
        return self.form.remarks()

    @property
    def rows(self) -> Any:
        """The form as a ``pyarrow.Table``, with a row for each line and then for each warning.

        Its columns are ``name``, ``quantity``, ``symbol``, ``unit`` and ``source``, and then one
        column of numbers for each variant. If a line's value is text, such as the name of the
        tube material, that text is appended to its ``quantity``.
        """
        import pyarrow as pa

        lines = list(map(_as_numbers, self._lines() + self._warning_lines()))
        columns = {
            name: pa.array([line[place] for line in lines], pa.string())
            for place, name in enumerate(_LEGEND)
        }
        for place, heading in enumerate(self.form.headings):
            columns[heading] = pa.array([line.value[place] for line in lines], pa.float64())
        return pa.table(columns)

    @property
    def summary(self) -> dict[str, Any]:
        """The value of each line under the line's name, with ``title``, ``units`` and ``warnings``.

        If the form has several variants or methods, each value is a list with one entry for each.
        """
        if len(self.form.headings) == 1:
            return self._titled({line.name: line.value[0] for line in self._lines()})
        return self._titled({line.name: list(line.value) for line in self._lines()})

    def _blocks(self) -> list[Block]:
        blocks, lines = [], self._lines()
        for start in range(0, len(self.form.headings), _COLUMNS_PER_TABLE):
            part = slice(start, start + _COLUMNS_PER_TABLE)
            rows = [["Quantity", "Symbol", "Unit", "Equation", *self.form.headings[part]]]
            rows += [[*_legend(line)[1:], *map(short, line.value[part])] for line in lines]
            blocks.append(Block("", rows, left=4))
        return blocks

    def _table(self) -> list[list[Any]]:
        rows = ([*_legend(line), *line.value] for line in self._lines() + self._warning_lines())
        return [[*_LEGEND, *self.form.headings], *rows]

    def _json(self) -> dict[str, Any]:
        lines = self._lines()
        variants = [
            {
                "name": heading,
                "values": {line.name: line.value[place] for line in lines},
                "warnings": self.form.warnings[place],
            }
            for place, heading in enumerate(self.form.headings)
        ]
        legend = [dict(zip(Line._fields, _legend(line), strict=False)) for line in lines]
        return self._titled({"lines": legend, "variants": variants})

    def _lines(self) -> list[Line]:
        return [_in_units(line, self.units) for line in self.form.lines]

    def _warning_lines(self) -> list[Line]:
        blanks = (None,) * len(self.form.headings)
        return [
            Line(f"warning_{number}", text, "", "", "warning", blanks)
            for number, text in enumerate(self.warnings, start=1)
        ]


def _legend(line: Line) -> tuple[str, ...]:
    return line.name, line.label, line.symbol, line.unit, line.source


def _in_units(line: Line, system: str) -> Line:
    units = [shown_unit(system, line.unit, line.name, density) for density in line.water_density]
    values = [
        unit.rounded(value) if isinstance(value, int | float) else value
        for unit, value in zip(units, simple(line.value), strict=True)
    ]
    return line._replace(unit=units[0].label, value=tuple(values))


def _as_numbers(line: Line) -> Line:
    """Move a value that is text into the line's label, since an Arrow column has one type."""
    if not any(isinstance(value, str) for value in line.value):
        return line
    texts = " / ".join(short(value) or "-" for value in line.value)
    return line._replace(label=f"{line.label}: {texts}", value=(None,) * len(line.value))
