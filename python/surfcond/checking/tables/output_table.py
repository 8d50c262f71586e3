"""Compare a port's outputs as one table, in which a label means the same in every deck."""

from collections.abc import Container, Mapping

import numpy as np

from ..._records import Array
from ...decks.printout import NO_RESULT, PRINTED
from ..evidence import COUNTERS, Evidence, Findings, Quantity, Tolerances, written_unit
from ..printouts.paired_figures import printed_evidence, some_of
from ..reference.machine_run import MachineRun
from .headings import shown
from .left_out import LeftOut
from .output_rows import read_rows
from .pairing import LOOPS, LayoutError, find_cases, lacking_loops, named_fields, pair_columns
from .rows import Column, PairedRows, Places, is_reordered

_EXTRA_UNIT = 1e-4  # relative, for the results that the machine did not print


class OutputTable:
    """The rows of all decks that are cases. `texts` lacks the decks on which the port failed."""

    def __init__(
        self, runs: Mapping[str, MachineRun], texts: Mapping[str, str], earlier: Mapping[str, str]
    ) -> None:
        """`earlier` are the fields of the labels, if other decks of this port have shown them."""
        self.runs, self.outputs = runs, read_rows(runs, texts)
        deck, output = next(iter(self.outputs.items()))
        self.first, named = runs[deck], named_fields(runs[deck].subject.name, self.outputs.values())
        paired = earlier or pair_columns(deck, self.first, output)
        # Each port counts its steps in its own way.
        self.fields = {x: f for x, f in {**paired, **named}.items() if f not in COUNTERS}
        self.places = {x: find_cases(x, runs[x], self.outputs[x], self.fields) for x in texts}
        self.heading = {label: output.headings.get(label, label) for label in self.fields}
        self.guessed = [label for label in self.fields if label not in named]

    def findings(self, limits: Tolerances) -> Findings:
        ours = printed_evidence(self.runs, [], limits)
        lacking = lacking_loops(self.first, self.fields.values())
        rows = self._paired_rows(ours)
        evidence = Evidence(ours.subject, ours.cases, self._quantities(ours, rows), limits)
        if lacking and is_reordered(evidence):
            raise LayoutError(
                f"the rows have the right figures in another order. Without {', '.join(lacking)} "
                f"they must follow the program's loops, from the outermost: {', '.join(LOOPS)}"
            )
        left = LeftOut(self.fields)
        for name, output in self.outputs.items():
            left.add(name, self.runs[name], output, self.places[name])
        extra = [f"{len(left.extra)} extra row(s) are no case, first {x}" for x in left.extra[:1]]
        skipped = some_of(f"{len(lines)} like {lines[0]}" for lines in left.skipped.values())
        unseen = " or the ".join(name.replace("_", " ") for name in lacking)
        by_order = [f"no column shows the {unseen}, so the rows were matched by their order"]
        is_doubtful = left.headings or left.skipped  # one of them may have been meant to show it
        guesses = ", ".join(f"{shown(self.heading[x])!r} as {self.fields[x]}" for x in self.guessed)
        pairing = [f"by their order or their values, {guesses}"] if guesses else []
        return Findings(
            evidence,
            rows.absent,
            figures=sum(int(item.seen.sum()) for item in evidence.quantities.values()),
            faults={name: output.echo_faults[:1] for name, output in self.outputs.items()},
            notes=[f"lines that were skipped: {skipped}"] if skipped else [],
            problems=[*extra, *rows.problems],
            ignored=list(left.headings.values()),
            fields=self.fields,
            lines=np.nan_to_num(rows.by_case(np.array(left.lines))).astype(int).tolist(),
            warnings=by_order if lacking and is_doubtful else [],
            pairing=pairing + (by_order if lacking and not is_doubtful else []),
        )

    def _values(self, label: str) -> Array:
        """Of the rows that are cases, deck after deck."""
        columns = (
            self.outputs[name].columns.get(label, np.full(len(places), np.nan))[places >= 0]
            for name, places in self.places.items()
        )
        return np.concatenate(list(columns))

    def _columns(self, wanted: Container[str]) -> list[Column]:
        labels = (label for label, field in self.fields.items() if field in wanted)
        return [Column(self.heading[x], self.fields[x], self._values(x)) for x in labels]

    def _paired_rows(self, ours: Evidence) -> PairedRows:
        size, places, names = len(self.first.results), list[Places](), list[str]()
        for deck, name in enumerate(self.runs):
            if (own := self.places.get(name)) is not None:
                places.append(own[own >= 0] + deck * size)
                names += [f"row {row + 1} of {name}" for row in np.flatnonzero(own >= 0)]
        due = np.repeat([name in self.outputs for name in self.runs], size)
        inputs = self._columns(ours.cases.inputs)
        rows = PairedRows(ours.cases, np.concatenate(places), inputs, names, due)
        if 2 * np.sum(rows.absent & due) > due.sum():
            raise LayoutError(
                "no row was recognised for most cases. With the columns that were taken for "
                f"inputs, {'; '.join(rows.problems)}"
            )
        return rows

    def _quantities(self, ours: Evidence, rows: PairedRows) -> dict[str, Quantity]:
        printed, runs = ours.quantities, self.runs.values()
        expected = {name: item.expected for name, item in printed.items()}
        for name in (name for name in ours.cases.results if name not in printed):
            expected[name] = np.concatenate([run.every_result[name] for run in runs])
        quantities = rows.quantities(self._columns(expected), expected)
        is_marked = rows.by_case(self._values(NO_RESULT)) == 1
        widths = {x: width - places - 1 for _, x, width, places in PRINTED[ours.subject.name]}
        for name, (found, wanted, seen, _) in quantities.items():
            # The marker denies a result. Zeros may stand beside it, but no other figures.
            found[is_marked & ((found == 0) | ~np.isnan(wanted))] = np.nan
            if name in printed:  # asterisks are right where the machine's field overflowed too
                seen = seen & ~(np.isposinf(found) & (wanted >= 10 ** widths[name]))
                quantities[name] = Quantity(found, wanted, seen, printed[name].unit)
            else:
                unit = np.fmax(written_unit(found), _EXTRA_UNIT * abs(wanted))
                quantities[name] = Quantity(found, wanted, seen, unit)
        return quantities


def sample_table(run: MachineRun) -> str:
    """Advice on a layout that would be read, with its header and one row."""
    row = {name: run.inputs[name][0] for name in LOOPS if len(run.results) > 1}
    row |= {name: run.every_result[name][0] for _, name, _, _ in PRINTED[run.subject.name]}
    advice = "Your figures may be wrong too. This layout would be read, with a row for each case"
    if run.subject.name == "pkdt2":
        advice += ", and with empty cells for the results where PKDT2 prints T1B2>45"
    return f"{advice}:\n  {','.join(row)}\n  {','.join(f'{value:.9g}' for value in row.values())}"
