"""From the numbers in a log's cells to readings in the library's units."""

from collections.abc import Mapping, Sequence
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from surfcond._io.reading.numbers import Numbers
from surfcond._io.reading.table import UNCALCULATED
from surfcond._records import Array, Mask
from surfcond.plant.units.conversion import Conversion

from ..norm import Norm
from ..quality.flags import Flags
from ..readings import FROZEN, Readings
from .column_map import Source
from .column_units import is_in_conflict, unit_in


def readings_of(
    norm: Norm,
    sources: Sequence[Source],
    cells: Sequence[Numbers],
    ragged: Mask,
    flags: Flags,
    frozen: Mapping[int, Mask] | None = None,
) -> Readings:
    """`cells` has an entry for each source, and `frozen` the rows of those that are frozen."""
    readings = Readings(norm, flags)
    for name, indices in groupby(range(len(sources)), lambda index: sources[index].reading):
        sections: dict[int, list[Array]] = {}
        is_frozen = np.zeros(len(ragged), bool)
        for index in indices:
            source, numbers = sources[index], cells[index]
            values, is_number = _converted(norm, source, numbers, readings)
            flags.lose_reading(f"{name} missing", numbers.blank & ~ragged)
            flags.lose_reading(f"{name} {UNCALCULATED}", numbers.uncalculated)
            is_text = ~(is_number | numbers.blank | numbers.uncalculated)
            flags.lose_reading(f"{name} not a number", is_text & ~ragged)
            values[ragged] = np.nan
            if frozen and index in frozen:
                values[frozen[index]] = np.nan
                is_frozen |= frozen[index]
            sections.setdefault(source.section, []).append(values)
        readings.add(name, list(sections.values()))
        if is_frozen.any():  # the row still counts if another gauge gives the same reading
            flags.lose_reading(f"{name} {FROZEN}", is_frozen)
            flags.exclude(f"{name} {FROZEN}", is_frozen & np.isnan(readings[name]))
    return readings


def _converted(
    norm: Norm, source: Source, numbers: Numbers, readings: Readings
) -> tuple[Array, Mask]:
    """A unit in a cell overrides that of its column."""
    barometer = readings["barometric_pressure"]

    def apply(conversion: Conversion, raw: Array, rows: slice | NDArray[np.intp]) -> Array:
        with np.errstate(over="ignore"):
            values: Array = conversion.apply(raw, barometer[rows])
        if conversion.by_volume:
            return values * norm.specific_gravity(readings["water_inlet"][rows])
        return values

    values = apply(source.conversion, numbers.values, slice(None))
    is_number = ~np.isnan(numbers.values)
    for unit, (rows, raw) in numbers.with_unit.items():
        if own := unit_in(unit, source.reading):
            is_other = is_in_conflict(source.conversion, own)
            values[rows] = apply(own if is_other else source.conversion, raw, rows)
            is_number[rows] = ~np.isnan(raw)
    return values, is_number
