"""Which of a log's columns hold each reading."""

from typing import NamedTuple

from surfcond._io.reading.header import LINES_BEFORE, Header, normalise
from surfcond.errors import InputError, warn_once
from surfcond.plant.case.case import Case
from surfcond.plant.case.keys.log import READINGS
from surfcond.plant.case.keys.log_columns import Column, Columns, flattened
from surfcond.plant.case.values import NEEDS_BAROMETER
from surfcond.plant.units.conversion import Conversion

from ..norm import Norm
from .column_units import column_conversion, unit_in

_TABLE = "log.columns"
_BALANCE = {"steam_flow", "water_flow", "water_outlet"}  # any two give the third
_BY_SECTION = ("pressure", "steam_temperature")


class Source(NamedTuple):
    """A column of the log at hand."""

    reading: str
    section: int  # from 0; also 0 for a reading of the whole condenser
    place: int
    conversion: Conversion
    is_labelled: bool  # the header names its unit


class ColumnMap:
    """[log.columns], checked against the rest of the case."""

    def __init__(self, case: Case, norm: Norm) -> None:
        case.need(f"{_TABLE}.water_inlet")
        case.one_of(*(f"{_TABLE}.{name}" for name in _BY_SECTION))
        self.time: tuple[str | int, ...] = case.get(f"{_TABLE}.time", ())
        self._readings = {
            name: _by_section(name, columns, len(norm.sections))
            for name, columns in case.offered(_TABLE, *READINGS).items()
        }
        self._known = {*self._readings, *norm.constants, *(["steam_flow"] if norm.turbine else [])}
        if len(self._known & _BALANCE) < 2:
            raise InputError(
                f"[{_TABLE}] needs two of steam_flow, water_flow and water_outlet; a load column "
                "with loads and steam_flows under [turbine] counts as steam_flow"
            )
        named = [*self.time, *(one.name for name in self._readings for one in self._columns(name))]
        self.wanted = {normalise(name) for name in named if isinstance(name, str)}

    def check_relative(self, name: str, conversion: Conversion) -> None:
        if conversion.relative and (name != "pressure" or "barometric_pressure" not in self._known):
            raise InputError(f"{_TABLE}.{name} {NEEDS_BAROMETER.format(conversion.relative)}")

    def time_places(self, header: Header) -> list[int]:
        return [self._place(header, "time", name) for name in self.time]

    def sources(self, header: Header) -> list[Source]:
        """In the order in which they are to be read."""
        found: dict[tuple[str, int, int], Source] = {}
        absent = self._absent_from_balance(header)
        for name, sections in self._readings.items():
            for section, columns in enumerate([] if name == absent else sections):
                for column in columns:
                    place = self._place(header, name, column.name)
                    if (key := (name, section, place)) in found:
                        raise InputError(f"{_TABLE}.{name} has the column {column.name!r} twice")
                    found[key] = Source(*key, *column_conversion(name, column, header, place))
                    self.check_relative(name, found[key].conversion)
        if absent:
            first = self._columns(absent)[0].name
            warn_once([f"the log has no column {first!r}; {absent} follows from the heat balance"])
        return list(found.values())

    def _columns(self, name: str) -> list[Column]:
        return [column for section in self._readings[name] for column in section]

    def _place(self, header: Header, reading: str, name: str | int) -> int:
        try:
            # A time's name may be followed by anything, as in "Time (UTC)".
            return header.place_of(
                name, lambda end: reading == "time" or bool(unit_in(end, reading))
            )
        except InputError as error:
            if 2 * header.count(self.wanted) < len(self.wanted):
                raise InputError(
                    f"found no header with the names under [{_TABLE}] (there is a limit of "
                    f"{LINES_BEFORE} lines before a header): {error}"
                ) from None
            raise InputError(f"{_TABLE}.{reading}: {error}") from None

    def _absent_from_balance(self, header: Header) -> str | None:
        """One term of the heat balance that the log lacks altogether, if all three are mapped."""
        if self._readings.keys() >= _BALANCE:
            for name in sorted(_BALANCE):
                if not any(
                    isinstance(column.name, int) or header.places_of(column.name, lambda _: True)
                    for column in self._columns(name)
                ):
                    return name
        return None


def _by_section(name: str, columns: Columns, count: int) -> list[list[Column]]:
    """The columns in one group, or in one for each section."""
    is_nested = not all(isinstance(item, Column) for item in columns)
    if count > 1 and (name in _BY_SECTION or (is_nested and name == "steam_flow")):
        if len(columns) != count:
            raise InputError(
                f"{_TABLE}.{name} needs one entry for each of the {count} sections, in the order "
                f'of the water, but has {len(columns)}; an inner list, as in [["1A", "1B"], "2"], '
                "gives one section several columns"
            )
        return [flattened((item,)) for item in columns]
    if is_nested and len(columns) > 1:
        whose = "the case has one section" if count == 1 else "it is read for the whole condenser"
        raise InputError(f"{_TABLE}.{name}: an inner list stands for a section, but {whose}")
    return [flattened(columns)]
