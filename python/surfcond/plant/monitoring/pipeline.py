"""Read a log in two passes: a survey of its times, and then each block of rows in full."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

import numpy as np
import pyarrow as pa

from surfcond._io.reading.layout import refuse_another_header, refuse_names_in_a_column
from surfcond._io.reading.numbers import NumberReader
from surfcond._io.reading.opening import open_table
from surfcond._io.reading.table import Table
from surfcond._records import Mask
from surfcond.errors import InputError, held_warnings

from ..case.case import Case
from ..case.reader import CaseSource, load_case
from ..design.functions import case_remarks
from .ahead import one_ahead
from .assessment import assess
from .log.cells import readings_of
from .log.clock import Clock
from .log.column_map import ColumnMap
from .log.column_units import is_unit, unit_in
from .log.frozen_columns import FrozenColumns
from .log.minimum_load import with_minimum
from .log.own_clocks import TIMES_DIFFER, OwnClocks
from .log.probable_cause import RAGGED, TOTALS, colder_steam_remark, low_rows_remark, probable_cause
from .log.unit_trials import Sample, sample_of
from .norm import Norm, norm_of
from .quality.flags import Flags
from .quality.total_rows import is_total
from .results import Rows, Summary
from .summary.doubts import Doubts
from .summary.durations import Timeline
from .summary.tally import Tally

_LABEL_COLUMNS = 2  # so many columns from the left may say that a row is a total


class Run:
    """One log against one case. The summary is complete once `rows` has ended."""

    def __init__(self, case: Case, norm: Norm, columns: ColumnMap, table: Table) -> None:
        self.norm, self.table, self._columns = norm, table, columns
        self._title = case.get("title", "Condenser against the norm")
        try:
            self._times = columns.time_places(table.header)
            self._sources = columns.sources(table.header)
        except InputError:
            if table.header.count(columns.wanted) < len(columns.wanted):
                refuse_names_in_a_column(table, columns.wanted)
            raise
        self._readings = [source.place for source in self._sources]
        first = range(min(_LABEL_COLUMNS, len(table.header.cells)))
        self._labels = [place for place in first if place not in self._times] + self._times
        self._numbers = self._number_reader(case)
        self._frozen = FrozenColumns(norm, self._sources, self._number_reader(case))
        self._timeline = Timeline()
        self._clock = Clock(case, table, self._times) if self._times else None
        self._own_clocks = OwnClocks(table, self._clock, self._readings) if self._clock else None
        if self._clock:
            self._survey(self._clock)
        self._tally = Tally(norm, is_dated=bool(self._clock and self._clock.is_dated))
        self._sample: Sample | None = None
        self.warnings: list[str] = []  # about the case and the header; the summary repeats them

    def rows(self) -> Iterator[Rows]:
        for cells, ragged in self._blocks(self._own_clocks.places if self._own_clocks else []):
            yield self._assessed(cells, ragged)
        if not self._tally.rows:
            raise InputError("the log has no rows below its header")

    def summary(self) -> Summary:
        summary = self._tally.summary(self._title, self.table.sheet)
        doubts = Doubts(summary, self.norm)
        logged = {source.reading for source in self._sources}
        stated = "the logged steam flow" if "steam_flow" in logged else "the turbine table"
        time_example = self._clock.example if self._clock else ""
        remarks = [
            *self.warnings,
            *(self._own_clocks.warnings() if self._own_clocks else ()),
            colder_steam_remark(summary, has_gauge="pressure" in logged),
            probable_cause(summary, self.norm, self._sample, time_example),
            low_rows_remark(summary),
            doubts.off_balance(stated),
            *(doubts.too_much_steam(), doubts.too_clean(), doubts.half_out(), doubts.season()),
        ]
        summary.warnings.extend(filter(None, remarks))
        return summary

    def _number_reader(self, case: Case) -> NumberReader:
        return NumberReader(
            [self.table.header.cells[place] or str(place + 1) for place in self._readings],
            self.table.header.delimiter,
            case.get("log.decimal"),
            'set decimal = "." or "," under [log] in the case',
        )

    def _blocks(self, more: list[int]) -> Iterator[tuple[dict[int, pa.Array], Mask]]:
        """The cells of each block by the place of their column, and its ragged rows."""
        places = list(dict.fromkeys([*self._readings, *self._labels, *more]))
        for block in one_ahead(self.table.blocks(places)):
            yield dict(zip(places, block.columns, strict=True)), block.ragged

    def _survey(self, clock: Clock) -> None:
        """A first pass through the log, for the rules that judge a row by the rows around it."""
        for cells, ragged in self._blocks([]):
            times = clock.survey([cells[place] for place in self._times])
            total = is_total([cells[place] for place in self._labels], has_time=~np.isnat(times))
            self._frozen.survey([cells[place] for place in self._readings], times, ~total & ~ragged)
            if self.norm.power_per_kpa is not None:
                self._timeline.add(times[~total])
        clock.end_survey()
        if clock.is_dated:
            self._frozen.end_survey()

    def _assessed(self, cells: dict[int, pa.Array], ragged: Mask) -> Rows:
        first, flags = self._tally.rows + 1, Flags(len(ragged))
        if self._clock:
            time_cells, times = self._clock.read([cells[place] for place in self._times])
        else:
            time_cells, times = None, np.full(len(ragged), np.datetime64("NaT", "s"))
        total = is_total([cells[place] for place in self._labels], has_time=~np.isnat(times))
        flags.exclude(TOTALS, total)
        flags.lose_reading(RAGGED, ragged)
        if self._clock and self._own_clocks:
            self._clock.flag(times, ~total, flags)
            flags.exclude(TIMES_DIFFER, self._own_clocks.differ(cells, times, first))
        numbers = self._numbers.read([cells[place] for place in self._readings])
        only_text = np.all([np.isnat(times), *(np.isnan(one.values) for one in numbers)], axis=0)
        named = {place: cells[place] for place in sorted({*self._readings, *self._times})}
        refuse_another_header(self.table.header, named, only_text, first, is_unit)
        for source, column in zip(self._sources, numbers, strict=True):
            for unit in filter(None, (unit_in(text, source.reading) for text in column.with_unit)):
                self._columns.check_relative(source.reading, unit)
        frozen = self._frozen.frozen(numbers, times)
        readings = readings_of(self.norm, self._sources, numbers, ragged, flags, frozen)
        values, sections, evaluated = assess(self.norm, readings, flags)
        if "lost_power" in values and self._clock:
            hours = self._timeline.hours(times)
            values["hours"] = np.where(evaluated & self._clock.is_dated, hours, np.nan)
            values["lost_energy"] = values["lost_power"] * values["hours"] / 1000
            to_water = values.pop("lost_power_to_water", np.nan)
            values["lost_energy_to_water"] = to_water * values["hours"] / 1000
        gravity = self.norm.specific_gravity(values["water_inlet"])
        rows = Rows(first, time_cells, times, values, sections, gravity, evaluated, *flags.texts())
        self._tally.add(rows, flags.counts(evaluated))
        self._sample = sample_of(
            self._sources, numbers, flags.raised, ~total & ~ragged, self._sample
        )
        return rows


@contextmanager
def open_log(source: CaseSource, log: object) -> Iterator[Run]:
    """`log` is a path, "-" for standard input, or a data frame."""
    case = load_case(source)
    with suppress(RuntimeError):
        pa.scalar("")  # PyArrow tries once to import pandas, which fails if the main thread is over
    with ExitStack() as stack:
        with held_warnings() as remarks:
            norm = with_minimum(case, norm_of(case))
            columns = ColumnMap(case, norm)
            settings = case.offered("log", "encoding", "sheet")
            table = open_table(log, columns.wanted, is_unit, **settings)
            run = Run(case, norm, columns, stack.enter_context(table))
        run.warnings += [*remarks, *case_remarks(case, "monitor")]
        yield run
