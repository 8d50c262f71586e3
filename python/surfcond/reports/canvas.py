"""Figures that go to a file, with matplotlib as an optional extra."""

import textwrap
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..text import printable, replacing

_FORMATS = ("png", "svg", "pdf")
_STYLE = {
    "axes.grid": True,
    "grid.color": "0.88",
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": "medium",
    "axes.formatter.useoffset": False,
    "legend.frameon": False,
    "text.parse_math": False,  # a user's title stays text
    "text.usetex": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "surfcond",
}


def check_plot(path: str) -> None:
    """Refuse early what would only fail after the calculation."""
    if Path(path).suffix.lower().lstrip(".") not in _FORMATS:
        raise InputError(f"--plot {path}: the name must end in .png, .svg or .pdf")
    if not Path(path).absolute().parent.is_dir():
        raise InputError(f"cannot write {path}: no such directory")
    try:
        import matplotlib  # noqa: F401
    except ImportError:
        raise InputError(
            "plots need matplotlib: run `pip install matplotlib`, or install surfcond with its "
            "extra, `pip install '.[plot]'`"
        ) from None


@contextmanager
def canvas(
    path: str, title: str, rows: int, columns: int, size: tuple[float, float]
) -> Iterator[Any]:
    """A grid of axes, saved when the block ends; `size` is that of one panel in inches."""
    import matplotlib
    from matplotlib.figure import Figure

    style: Any = _STYLE
    with matplotlib.rc_context(style), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(
            (size[0] * columns + 1, size[1] * rows + 0.4), dpi=150, layout="constrained"
        )
        figure.suptitle(textwrap.fill(printable(title), 80, max_lines=2))
        yield figure.subplots(rows, columns, squeeze=False, sharex=True)
        with replacing(path) as stream:
            figure.savefig(stream, format=Path(path).suffix.lower().lstrip("."))
