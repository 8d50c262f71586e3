"""surfcond verify."""

from argparse import Namespace

import surfcond

from ..verification import guidelines_tables
from ..verification.report import render_figures, render_summary
from ..verification.table_layout import render_table
from .output import emit


def verify(options: Namespace) -> bool:
    if options.table:
        rows = [row for row in guidelines_tables.rows() if row[0].table == options.table]
        figures = [figure for row in rows for cell in row if (figure := cell.figure)]
    else:
        figures = surfcond.verify(options.source)
    if options.summary:
        emit(options, render_summary(figures, options.format))
    elif options.table and options.format == "text":
        emit(options, render_table(rows))
    else:
        emit(options, render_figures(figures, options.format))
    return any(figure.status == "fail" for figure in figures)
