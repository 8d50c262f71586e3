"""Decide which column of a port's output is which input or result.

Our names hold wherever they stand. The other columns are paired on the first deck alone, so that
the pairing is the same for any number of decks.
"""

from collections.abc import Iterable, Mapping
from itertools import product

import numpy as np

from ..._records import Array
from ...decks.printout import NO_RESULT, PRINTED
from ..reference.machine_run import MachineRun
from .headings import field_named, is_our_unit, label_field, shown, split_unit, unit_of
from .output_rows import Output
from .rows import Column, Places, input_slack, match_rows

Gaps = dict[str, dict[str, float]]  # how far each unnamed column is from each result
LOOPS = ("water_flow", "water_inlet", "steam_flow")  # of PKDT and PKDT2, from the outermost
_NEAR = 0.2  # the mean relative distance within which a column is like a result


class LayoutError(Exception):
    """The pairing is in doubt, so nothing in the output is compared."""


def pair_columns(deck: str, run: MachineRun, output: Output) -> dict[str, str]:
    """The field of each label: {"TK": "saturation_temperature", "column 3": "steam_flow"}."""
    program, fields = run.subject.name, named_fields(run.subject.name, [output])
    unnamed = {x: output.columns[x] for x in output.columns if not label_field(program, x)}
    unnamed.pop(NO_RESULT, None)
    # First the loops, since they tell which case each row is.
    for name in lacking_loops(run, fields.values()):
        shares = {x: _share_of_loop(values, run.inputs[name]) for x, values in unnamed.items()}
        if max(shares.values(), default=0) > 0.5:
            fields[max(shares, key=shares.__getitem__)] = name
    places = find_cases(deck, run, output, fields)
    # Then the results, among the other columns that have a number in most rows with results.
    rows = (places >= 0) & ~np.isnan(run.results[places, 0])
    ours = {name: values[places[rows]] for name, values in (run.every_result | run.inputs).items()}
    theirs = {x: values[rows] for x, values in unnamed.items() if x not in fields}
    theirs = {x: theirs[x] for x in theirs if 2 * np.isfinite(theirs[x]).sum() > rows.sum()}
    wanted = [name for _, name, _, _ in PRINTED[program] if name not in fields.values()]
    if len(theirs) > len(wanted):  # CONB2's input PK would otherwise pass for its PKCP
        inputs = [ours[name] for name in run.inputs]
        theirs = {x: v for x, v in theirs.items() if not any(np.allclose(v, y) for y in inputs)}
    gaps = {x: {name: _distance(theirs[x], ours[name]) for name in wanted} for x in theirs}
    fields |= _results(program, gaps, wanted, output) if wanted else {}
    # The listings have one HEAT for both sections, so it is that of the nearer one.
    for label in theirs.keys() - fields.keys():
        both = [field_named(program, f"{label.partition(' #')[0]} {n}") for n in (1, 2)]
        if label.isupper() and all(both):
            fields[label] = min(filter(None, both), key=lambda x: _distance(theirs[label], ours[x]))
    for label, field in fields.items():
        _confirm(program, output.headings.get(label, label), field)
    return {label: fields[label] for label in output.columns if label in fields}


def _confirm(program: str, heading: str, field: str) -> None:
    """What the port says outranks what its values suggest: `TK [K]` is never taken for °C."""
    opening, name = f"{shown(heading)!r} stands where {field} should", heading.partition(" #")[0]
    if not is_our_unit(split_unit(name, field)[1], field):
        raise LayoutError(f"{opening}, but has another unit; ours is {unit_of(field) or 'none'}")
    named = field_named(program, name) or field_named(program, f"first {name}") or field
    if (meant := named.rpartition(".")[2]) != field.rpartition(".")[2]:
        raise LayoutError(f"{opening}, but is our name for {meant}")


def named_fields(program: str, outputs: Iterable[Output]) -> dict[str, str]:
    """The labels that are our names. Of `F=15537.0` and a later `F=15548.3`, neither can be told
    to be the result. An input or an intermediate value that changes so is only left out."""
    fields, changing = dict[str, str](), set[str]()
    units = {name: 10.0**-decimals for _, name, _, decimals in PRINTED[program]}
    for columns in (output.columns for output in outputs):
        for label in columns:
            if field := label_field(program, label):
                fields[first := label.partition(" #")[0]] = field
                values = columns[label], columns.get(first, np.nan)
                if not np.allclose(*values, atol=units.get(field, 0), equal_nan=True):
                    changing.add(field)
    if names := [identifier for identifier, name, _, _ in PRINTED[program] if name in changing]:
        raise LayoutError(
            f"{', '.join(names)} is printed more than once for one case, with different values. "
            "Each result needs a name of its own, and a log belongs on standard error"
        )
    return {label: field for label, field in fields.items() if field not in changing}


def lacking_loops(run: MachineRun, fields: Iterable[str]) -> list[str]:
    return [name for name in LOOPS if name not in fields and len(run.results) > 1]


def find_cases(deck: str, run: MachineRun, output: Output, fields: Mapping[str, str]) -> Places:
    """The case of each row, by its water flow, inlet and steam flow, or else by its order.
    A row that lacks one of these, such as a title, is no case unless it has PKDT2's marker."""
    nothing, cases = np.full(len(output.rows), np.nan), len(run.results)
    keys = [
        Column(label, field, output.columns.get(label, nothing))
        for label, field in fields.items()
        if field in LOOPS and cases > 1
    ]
    is_row = np.full(len(nothing), True)
    for name in {key.field for key in keys}:
        is_row &= np.any([np.isfinite(key.values) for key in keys if key.field == name], axis=0)
    is_row |= output.columns.get(NO_RESULT, nothing) == 1
    if (lacking := lacking_loops(run, fields.values())) and is_row.sum() != cases:
        raise LayoutError(
            f"{deck} has {cases} cases, but {is_row.sum()} row(s) were found in its output. "
            f"Without {', '.join(lacking)}, rows can be matched only by their order"
        )
    places = np.full(len(is_row), -1)
    keys = [key._replace(values=key.values[is_row]) for key in keys]
    places[is_row] = match_rows(keys, run.inputs, is_row.sum())
    return places


def _share_of_loop(values: Array, loop: Array) -> float:
    """The lesser of two shares: the column's values in the loop, and the loop's in the column."""
    values = values[np.isfinite(values)]
    hits = abs(values - np.unique(loop)[:, None]) <= input_slack(values)
    return min(hits.any(axis=0).mean(), hits.any(axis=1).mean()) if values.size else 0


def _results(program: str, gaps: Gaps, wanted: list[str], output: Output) -> dict[str, str]:
    """Results without our names must stand in the printout's order. So four such columns are
    PKDT's TK, PATAC, PKPAC and DT, unless one of them is like a result out of its place."""
    nearest = {label: min(gap, key=gap.__getitem__) for label, gap in gaps.items()}
    like = {label: name for label, name in nearest.items() if gaps[label][name] < _NEAR}
    chosen = _in_order(gaps, wanted)
    unlike = set(wanted) - {name for label, name in chosen.items() if like.get(label) == name}
    near = [label for label, name in chosen.items() if gaps[label][name] < _NEAR]
    if len(wanted) in (len(gaps), len(near)) and not unlike & set(like.values()):
        return chosen
    for heading, name in product((output.headings.get(x, x) for x in gaps), unlike):
        if field_named(program, split_unit(heading, name)[0]) == name:
            _confirm(program, heading, name)  # another unit says best why nothing fits
    if not like and len(wanted) == len(PRINTED[program]):
        raise LayoutError("no line of this program's results was found")
    if missing := ", ".join(name for name in wanted if name not in like.values()):
        raise LayoutError(
            "the row of a case must hold every printed result, but these were not recognised in "
            f"the rows: {missing}"
        )
    seen = ", ".join(f"{shown(output.headings.get(x, x))!r} is like {like[x]}" for x in like)
    raise LayoutError(f"results without our names must be in the printout's order, but {seen}")


def _in_order(gaps: Gaps, wanted: list[str]) -> dict[str, str]:
    """A label for each result, from left to right, with the least sum of the distances."""
    # best[n] is that sum and its labels for the first n results, among the labels seen so far.
    best = [(0.0, list[str]()), *[(np.inf, list[str]())] * len(wanted)]
    for label, gap in gaps.items():
        for count, name in reversed(list(enumerate(wanted))):
            total, labels = best[count]
            if total + gap[name] < best[count + 1][0]:
                best[count + 1] = (total + gap[name], [*labels, label])
    return dict(zip(best[-1][1], wanted, strict=False))


def _distance(values: Array, ours: Array) -> float:
    with np.errstate(all="ignore"):
        return float(np.fmin(abs(values / ours - 1), 1).mean())
