"""Every published figure beside the computed one."""

import warnings

from ..errors import RangeWarning
from . import aronson, butakov, guidelines_examples, guidelines_tables, kislitsina, machine, szocs
from .figure import Figure

__all__ = ["Figure", "verify"]


def verify() -> list[Figure]:
    """Recompute the legible figures of all five sources; docs/fidelity.md has the tolerances."""
    sources = (guidelines_examples, guidelines_tables, machine, szocs, aronson, butakov, kislitsina)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RangeWarning)  # some sources pass the range themselves
        return [figure for source in sources for figure in source.figures()]
