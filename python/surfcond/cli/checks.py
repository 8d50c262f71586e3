"""surfcond verify, surfcond vectors, surfcond check."""

from argparse import Namespace
from collections import Counter
from dataclasses import asdict

import surfcond

from ..errors import InputError
from ..reports.tables import as_csv, as_json, as_text, columns_as_csv
from .output import emit


def verify(options: Namespace) -> bool:
    figures = surfcond.verify()
    records = [asdict(figure) for figure in figures]
    if options.format == "json":
        emit(options, as_json([{k: v for k, v in row.items() if v != ""} for row in records]))
    elif options.format == "csv":
        emit(options, as_csv([list(records[0]), *(list(row.values()) for row in records)]))
    else:
        rows = [["Source", "Item", "Printed", "Computed", "Tolerance", "Status"]]
        rows += [
            [
                f.source,
                f.item,
                f"{f.printed:.8g}",
                f"{f.computed:.8g}",
                f"{f.tolerance:.2%}",
                f.status,
            ]
            for f in figures
        ]
        notes = [f"{f.source}, {f.item}: {f.printed:g}, {f.note}" for f in figures if f.note]
        count = Counter(figure.status for figure in figures)
        totals = f"{count['ok']} ok, {count['misprint']} misprints, {count['fail']} failed"
        lines = [
            as_text(rows, left=2),
            "Misprints:",
            *notes,
            "",
            f"{len(figures)} figures: {totals}",
        ]
        emit(options, "\n".join(lines) + "\n")
    return any(figure.status == "fail" for figure in figures)


def vectors(options: Namespace) -> None:
    cases = surfcond.vectors(options.program, options.count, options.seed)
    emit(options, columns_as_csv({"case": cases.names, **cases.inputs, **cases.results}))


def check(options: Namespace) -> bool:
    rtol, tolerances = options.rtol, {}
    for setting in options.tolerance:
        name, _, value = setting.rpartition("=")
        try:
            number = float(value)
        except ValueError:
            raise InputError(f"--tolerance {setting}: write it as pressure=1e-4") from None
        if name:
            tolerances[name] = number
        else:
            rtol = number
    report = surfcond.check_file(
        options.program,
        options.file,
        count=options.count,
        seed=options.seed,
        rtol=rtol,
        atol=options.atol,
        tolerances=tolerances,
        decimal=options.decimal,
        own_cases=options.own_cases,
    )
    emit(options, f"{report}\n")
    return not report.passed
