"""Judge a port's own layout as a table: by names where we know them, and else by order."""

from collections import Counter
from collections.abc import Container, Mapping
from itertools import compress

import numpy as np

from ...decks.printout import NO_RESULT, PRINTED
from ..evidence import Evidence, Findings, Quantity, Tolerances, written_unit
from ..printouts.paired_figures import printed_evidence
from ..reference.machine_run import MachineRun
from ..reference.subjects import Rows
from .headings import shown
from .output_rows import OutputReader, Row
from .rows import Column, PairedRows, input_slack, is_reordered, match_rows

_LOOPS = ("water_flow", "water_inlet", "steam_flow")  # of PKDT and PKDT2, from the outermost
_COUNTERS = ("steps", "iterations")  # not compared, since each port counts in its own way
_MOST_COLUMNS, _FEWEST_RESULTS = 200, 3
_NEAR = 0.2  # the mean relative distance within which a column without a name may be a result
_EXTRA_UNIT = 1e-4  # relative, for the results that the machine did not print


class LayoutError(Exception):
    """The output breaks a rule of layout, so nothing in it is compared."""


class OutputTable:
    """The outputs of all decks as one table, so that a column means the same in each of them.

    `fields` has the input or the result that each label stands for, as far as that is known.
    """

    def __init__(
        self,
        reader: OutputReader,
        runs: Mapping[str, MachineRun],
        outputs: Mapping[str, str],
        limits: Tolerances,
    ) -> None:
        self.reader, self.runs, self.size = reader, runs, reader.count
        self.ours = printed_evidence(runs, [], limits)
        self.has_output = np.repeat([name in outputs for name in runs], self.size)
        rows, decks, self.faults = list[Row](), list[int](), dict[str, list[str]]()
        for deck, (name, run) in enumerate(runs.items()):
            if name in outputs:
                rows += reader.rows(run, outputs[name])[: 4 * self.size]
                decks += [deck] * (len(rows) - len(decks))
                self.faults[name] = reader.faults[:1]
        labels = Counter(label for row in rows for label in row if label != NO_RESULT)
        kept = dict(labels.most_common(_MOST_COLUMNS))
        self.columns = {x: np.array([r.get(x, np.nan) for r in rows]) for x in labels if x in kept}
        self.decks, self.is_marked = np.array(decks), np.array([NO_RESULT in row for row in rows])
        self.fields = {label: field for label in self.columns if (field := reader.field(label))}

    def findings(self, known: Mapping[str, str]) -> Findings:
        """`known` are the fields that earlier decks of this port have shown."""
        self.fields |= {label: known[label] for label in known if label in self.columns}
        self._find_inputs()
        lacking = [name for name in _LOOPS if name not in self.fields.values() and self.size > 1]
        rows = self._paired_rows(", ".join(lacking))
        self._find_results(rows)
        evidence = Evidence(
            self.ours.subject, self.ours.cases, self._quantities(rows), self.ours.tolerances
        )
        if lacking and is_reordered(evidence):
            raise LayoutError(
                f"the rows have the right figures in another order. Without {', '.join(lacking)} "
                f"they must follow the program's loops, from the outermost: {', '.join(_LOOPS)}"
            )
        unnamed = [
            f"{shown(x)!r} as {self.fields[x]}" for x in self.fields if not self.reader.field(x)
        ]
        note = f"taken by their order or their values, not by name: {', '.join(unnamed)}"
        notes = [note] if unnamed else []
        others = (x for x in self.columns if self.fields.get(x) in (None, *_COUNTERS))
        ignored = [label for label in others if not np.isnan(self.columns[label]).all()]
        figures = sum(int(item.seen.sum()) for item in evidence.quantities.values())
        return Findings(
            evidence, rows.absent, figures, self.faults, notes, rows.problems, ignored, self.fields
        )

    def _named(self, names: Container[str]) -> list[Column]:
        fields = self.fields.items()
        return [Column(x, field, self.columns[x]) for x, field in fields if field in names]

    def _unnamed(self, rows: Rows) -> list[str]:
        """The other labels that have a number in most of these rows."""
        others = (label for label in self.columns if label not in self.fields)
        return [x for x in others if 2 * np.isfinite(self.columns[x][rows]).sum() > rows.sum()]

    def _find_inputs(self) -> None:
        """A column is an input if most of its values are that input's in their own decks."""
        inputs, candidates = self.ours.cases.inputs, []
        choices = {name: inputs[name] for name in sorted(inputs, key=_LOOPS.__contains__)}
        # CONB2's mean pressure is so near an input that the results must be tried too.
        choices |= {name: x.expected for name, x in self.ours.quantities.items() if self.size == 1}
        for label in self._unnamed(~self.is_marked):
            rows = np.flatnonzero(np.isfinite(self.columns[label]))
            rows = rows[:: len(rows) // 300 | 1]  # a sample is enough
            values, slack = self.columns[label][rows], input_slack(self.columns[label])[rows]
            shares = {}
            for name, column in choices.items():
                given = column.reshape(-1, self.size)[self.decks[rows]].T
                hits = np.any(abs(given - values) <= slack, axis=0)
                _, distinct = np.unique(values + 1j * given.sum(axis=0), return_index=True)
                shares[name] = hits.mean() if hits.mean() > 0.9 else hits[distinct].mean()
            name = max(shares, key=shares.__getitem__)
            if shares[name] > 0.5 and name in inputs:
                candidates.append((len(set(values)) * (self.size > 1), shares[name], label, name))
        for *_, label, name in sorted(candidates, reverse=True):
            if name not in self.fields.values():
                self.fields[label] = name

    def _paired_rows(self, lacking: str) -> PairedRows:
        loops = _LOOPS if self.size > 1 else ()
        given = [[x.values for x in self._named([name])] for name in loops]
        is_known = self.is_marked | np.all([np.isfinite(x).any(axis=0) for x in given if x], axis=0)
        results = [x.heading for x in self._named(self.ours.quantities)] + self._unnamed(
            is_known & ~self.is_marked
        )
        # A line without the inputs of a row is a title or a summary, unless it has results.
        kept = is_known | (sum(np.isfinite(self.columns[x]) for x in results) >= _FEWEST_RESULTS)
        for column in self._named(loops):
            column.values[~is_known & np.isnan(column.values)] = np.inf  # NaN would fit any case
        has_figures = np.any([np.isfinite(self.columns[x]) for x in results], axis=0)
        is_empty = (~has_figures & ~self.is_marked)[kept]
        self._keep(kept)
        places, names = list[int](), list[str]()
        for deck, (name, run) in enumerate(self.runs.items()):
            own = np.flatnonzero(self.decks == deck)
            if lacking and name in self.faults and len(own) != self.size:
                raise LayoutError(
                    f"{name} has {self.size} cases, but {len(own)} row(s) were found in its "
                    f"output. Without {lacking}, rows can be matched only by their order"
                )
            keys = [column._replace(values=column.values[own]) for column in self._named(loops)]
            matches = match_rows(keys, run.inputs, len(own))
            places += np.where(matches < 0, -1, matches + deck * self.size).tolist()
            names += [f"row {row + 1} of {name}" for row in range(len(own))]
        # So is a line that has neither results nor the inputs of a case, such as "280 cases".
        kept = (np.array(places) >= 0) | ~is_empty
        self._keep(kept)
        names = list(compress(names, kept))
        cases, due = self.ours.cases, self.has_output
        rows = PairedRows(cases, np.array(places, int)[kept], self._named(cases.inputs), names, due)
        if 2 * np.sum(rows.absent & due) > due.sum():
            raise LayoutError(
                "no row was recognised for most cases. With the columns that were taken for "
                f"inputs, {'; '.join(rows.problems)}"
            )
        return rows

    def _keep(self, rows: Rows) -> None:
        self.columns = {label: values[rows] for label, values in self.columns.items()}
        self.decks, self.is_marked = self.decks[rows], self.is_marked[rows]

    def _find_results(self, paired: PairedRows) -> None:
        """Those of the printed results that have no known name must be in the printout's order."""
        printed, exact = self.ours.quantities, self.ours.cases.table()
        wanted = [name for name in printed if name not in self.fields.values()]
        has_result = ~np.isnan(next(iter(printed.values())).expected)
        rows = paired.usable & has_result[paired.places]
        labels, nearest = self._unnamed(rows), dict[str, tuple[float, str]]()
        choices = [*((name, printed[name].expected) for name in wanted), *exact.items()]
        for label in labels:
            with np.errstate(all="ignore"):
                ratios = (self.columns[label][rows] / x[paired.places[rows]] for _, x in choices)
                gaps = [float(np.fmin(abs(ratio - 1), 1).mean()) for ratio in ratios]
            name, _ = choices[int(np.argmin(gaps))]
            if name in wanted and min(gaps) < nearest.get(name, (_NEAR,))[0]:
                nearest[name] = (min(gaps), label)
        chosen = {nearest[name][1]: name for name in wanted if name in nearest}
        in_order = dict(zip(labels, wanted, strict=False))
        if len(labels) == len(wanted) and chosen.items() <= in_order.items():
            chosen = in_order
        elif not chosen and len(wanted) == len(printed):
            raise LayoutError("no line of this program's results was found")
        elif missing := ", ".join(name for name in wanted if name not in nearest):
            raise LayoutError(
                "the row of a case must hold every printed result, but these were not recognised "
                f"in the rows: {missing}"
            )
        elif list(chosen) != [label for label in labels if label in chosen]:
            seen = ", ".join(f"{shown(x)!r} is like {chosen[x]}" for x in labels if x in chosen)
            raise LayoutError(
                f"results without our names must be in the printout's order, but {seen}"
            )
        self.fields |= chosen

    def _quantities(self, rows: PairedRows) -> dict[str, Quantity]:
        printed, exact = self.ours.quantities, self.ours.cases.results
        expected = {name: item.expected for name, item in printed.items()}
        expected |= {x: exact[x] for x in exact if x not in printed and x not in _COUNTERS}
        quantities = rows.quantities(self._named(expected), expected)
        is_marked = rows.by_case(self.is_marked.astype(float)) == 1
        for name, (found, ours, seen, _) in quantities.items():
            # The marker denies a result. Zeros may stand beside it, but no other figures.
            found[is_marked & ((found == 0) | ~np.isnan(ours))] = np.nan
            if name in printed:
                quantities[name] = Quantity(found, ours, seen, printed[name].unit)
            else:
                unit = np.fmax(written_unit(found), _EXTRA_UNIT * abs(ours))
                quantities[name] = Quantity(found, ours, seen & ~np.isnan(ours), unit)
        return quantities


def sample_table(run: MachineRun) -> str:
    """Advice on a layout that would pass, with its header and one row."""
    row = {name: run.inputs[name][0] for name in _LOOPS if len(run.results) > 1}
    row |= {
        name: run.results[0, at] for at, (_, name, _, _) in enumerate(PRINTED[run.subject.name])
    }
    advice = "This layout would pass, with a row for each case"
    if run.subject.name == "pkdt2":
        advice += ", and with empty cells for the results where PKDT2 prints T1B2>45"
    return f"{advice}:\n  {','.join(row)}\n  {','.join(f'{value:.9g}' for value in row.values())}"
