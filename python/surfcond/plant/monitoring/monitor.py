"""The function `monitor` and its result."""

from dataclasses import dataclass
from functools import cached_property
from os import PathLike, fspath
from typing import Any

import pyarrow as pa

from surfcond._io.files import replacing
from surfcond._io.text import printable
from surfcond._io.writing.canvas import check_plot
from surfcond._io.writing.formats import format_of

from ..case.reader import CaseSource
from ..design.functions import issue
from ..design.result import Printable
from ..units.systems import unit_system
from .output.rows_table import FORMATS, as_table, write_rows
from .output.summary_text import summary_document, summary_text
from .output.trend_plot import plot_trend
from .pipeline import open_log
from .results import Rows, Summary


@dataclass(frozen=True, repr=False, eq=False)
class MonitorResult(Printable):
    """The result of `monitor`: every row of the log with its norm, and a summary.

    Printing the result shows the summary as the command ``surfcond monitor`` does.

    Attributes
    ----------
    rows : pyarrow.Table
        One row for each row of the log: its readings, the expected pressure, the cleanliness,
        and a ``flag`` that says what is wrong with the row. A column's name ends in its unit.
        ``rows.to_pandas()`` and ``polars.from_arrow(rows)`` convert the table.
    summary : dict
        The present cleanliness, its trend, the cleanings, the lost energy and the counts of rows.
    warnings : list of str
        The reasons, if any, to doubt the log or the summary.
    units : str
        The system of units of the rows, the summary and the plot: "si", "technical" or "us".

    Examples
    --------
    >>> import tomllib, surfcond
    >>> log = {"Time": ["2025-04-01 06:00", "2025-04-01 07:00"], "Steam": [630, 15],
    ...        "Water": [31770, 31770], "Inlet": [15, 15], "Outlet": [25.7, 15.3],
    ...        "Pressure": [5.0, 60]}
    >>> result = surfcond.monitor(tomllib.loads(surfcond.example("plant")), log)
    >>> result.rows["flag"].to_pylist()
    [None, 'vacuum broken; off load']
    >>> result.summary["evaluated"], result.summary["left_out"]
    (1, 1)
    """

    _blocks: list[Rows]
    _summary: Summary
    units: str

    @cached_property
    def rows(self) -> Any:
        """A pyarrow.Table with the columns of the CSV; `time` is a timestamp, or null."""
        return pa.concat_tables(as_table(block, self.units) for block in self._blocks)

    @property
    def summary(self) -> dict[str, Any]:
        """The `summary` of the command's JSON, with NaN where that has null."""
        return summary_document(self._summary, self.units)

    @property
    def warnings(self) -> list[str]:
        """The text of each warning."""
        return list(self._summary.warnings)

    def save(self, path: str | PathLike[str]) -> None:
        """Write the rows to a file, as the command's ``-o`` does.

        Parameters
        ----------
        path : str or path-like
            Its extension is the format: .csv, .json or .xlsx. The last two also hold the summary.
        """
        style = str(format_of(fspath(path), FORMATS))
        with replacing(path) as stream:
            write_rows(stream, style, self._blocks, lambda: self._summary, self.units)

    def plot(self, path: str | PathLike[str]) -> None:
        """Plot the pressure and the cleanliness over time, as the command's ``--plot`` does.

        Parameters
        ----------
        path : str or path-like
            Its extension chooses the format: .png, .svg or .pdf.
        """
        check_plot(fspath(path))
        plot_trend(fspath(path), self._summary, self.units)

    def __str__(self) -> str:
        warnings = [f"\nWarning: {printable(text)}\n" for text in self.warnings]
        return "".join([summary_text(self._summary, self.units), *warnings])


def monitor(case: CaseSource, log: Any, *, units: str = "si") -> MonitorResult:
    """Compare each row of a plant's log with the norm, as ``surfcond monitor`` does.

    The norm is the pressure that the case's condenser should have at the row's steam flow, water
    flow and water inlet temperature (section 9.1 of the guidelines). The cleanliness of a row is
    the cleanliness factor with which the calculation gives the measured pressure. A bad row does
    not stop the run: it is flagged, and left out of the summary if it cannot be used.

    Parameters
    ----------
    case : str, path-like, mapping or Case
        The path of a case file, its content as a mapping, or the result of `load_case`. It
        describes the condenser, and its table ``[log.columns]`` names the log's columns.
        ``surfcond.example("plant")`` gives the text of such a file.
    log : str, path-like, table or mapping
        The path of a CSV file or a workbook; a pandas, polars or Arrow table; or a mapping from
        names to columns. A column's unit comes from the case or from the header. Without either,
        it is kg/s, °C, kPa (absolute), kJ/kg or MW.
    units : {"si", "technical", "us"}, default "si"
        The system of units of the result. It does not change how the log is read.

    Returns
    -------
    MonitorResult
        The rows and their summary, which can be printed, saved and plotted.

    Raises
    ------
    InputError
        If the case is wrong, or the log cannot be read without a guess.

    Warns
    -----
    RangeWarning
        Once, with a line for each reason to doubt the log or the summary.

    Examples
    --------
    >>> import tomllib, surfcond
    >>> log = {"Time": ["2025-04-01 06:00"], "Steam": [630], "Water": [31770], "Inlet": [15],
    ...        "Outlet": [25.7], "Pressure": [5.0]}
    >>> result = monitor(tomllib.loads(surfcond.example("plant")), log)
    >>> result.summary["evaluated"], round(result.rows["cleanliness"][0].as_py(), 2)
    (1, 0.63)
    """
    system = unit_system(units)
    with open_log(case, log) as run:
        result = MonitorResult(list(run.rows()), run.summary(), system)
    issue(result.warnings)
    return result
