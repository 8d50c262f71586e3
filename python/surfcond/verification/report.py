"""The report of `surfcond verify`."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict

from .._io.writing.text_tables import as_csv, as_json, as_text
from .counts import Tally, tally
from .figure import BASES, REPEAT, Figure


def render_figures(figures: Sequence[Figure], format: str) -> str:
    if format != "text":
        return _as_data([asdict(figure) for figure in figures], format)
    return "\n".join([_table(figures), *_notes(figures), _counts(figures)])


def render_summary(figures: Sequence[Figure], format: str) -> str:
    """The counts by source, and in text any figure that failed."""
    if format != "text":
        return _as_data([_record(*source) for source in _by_source(figures).items()], format)
    failed = [figure for figure in figures if figure.status == "fail"]
    return f"{_table(failed)}\n{_counts(figures)}" if failed else _counts(figures)


def _as_data(records: list[dict[str, object]], format: str) -> str:
    if format == "json":
        return as_json([{key: v for key, v in row.items() if v != ""} for row in records])
    return as_csv([list(records[0]), *(list(row.values()) for row in records)])


def _by_source(figures: Sequence[Figure]) -> dict[str, Tally]:
    sources = dict.fromkeys(figure.source for figure in figures)
    each = {name: tally([f for f in figures if f.source == name]) for name in sources}
    return each | {"All": tally(figures)}


def _record(source: str, counts: Tally) -> dict[str, object]:
    fields = counts._asdict()
    apart = fields.pop("apart")
    return {"source": source} | fields | {key.replace("-", "_"): n for key, n in apart.items()}


def _table(figures: Sequence[Figure]) -> str:
    rows = [["Source", "Item", "Printed", "Computed", "Tolerance", "Status", "Basis"]]
    for f in figures:
        numbers = (f"{f.printed:.8g}", f"{f.computed:.8g}", f"{f.tolerance:.2%}")
        rows.append([f.source, f.item, *numbers, f.status, f.basis])
    return as_text(rows, left=2)


def _notes(figures: Sequence[Figure]) -> Iterator[str]:
    """Figures with the same note share an entry."""
    for status, heading in (
        ("misprint", "Misprints"),
        ("unexplained", "Unexplained"),
        ("ok", "Notes"),
    ):
        groups: dict[tuple[str, str], list[Figure]] = {}
        for figure in figures:
            if figure.status == status and figure.note and figure.basis != REPEAT:
                groups.setdefault((figure.source, figure.note), []).append(figure)
        lines = [f"{heading}:"]
        for (source, note), (first, *others) in groups.items():
            more = f" and {len(others)} more" if others else ""
            lines.append(f"{source}, {first.item} ({first.printed:g}){more}: {note}")
        if groups:
            yield "\n".join(lines) + "\n"


def _counts(figures: Sequence[Figure]) -> str:
    sources = _by_source(figures)
    rows = [["Source", "Agree", "Misprints", "in figures", "Unexplained", "Failed", "Apart"]]
    for name, (*counts, apart) in sources.items():
        rows.append([name, *map(str, counts), str(sum(apart.values()))])
    total = sources["All"]
    apart_lines = [f"{count:6} {BASES[basis]}\n" for basis, count in total.apart.items() if count]
    headline = (
        f"{total.agree} printed figures agree; {total.misprints} misprints, "
        f"{total.unexplained} unexplained, {total.failed} failed\n"
    )
    counted_apart = "".join(["Counted apart:\n", *apart_lines, "\n"]) if apart_lines else ""
    return f"{as_text(rows, left=1)}\n{counted_apart}{headline}"
