"""Every published figure beside the computed one.

Start with figure.py, which judges one figure. Each source has a module or two that yield its
figures, from the transcriptions in printed/; report.py writes them out.
"""

import unicodedata
from collections.abc import Iterable

from ..errors import InputError, held_warnings, suggestion
from . import (
    aronson,
    butakov,
    guidelines_examples,
    guidelines_tables,
    kislitsina,
    machine,
    szocs,
    szocs_spans,
)
from .counts import Tally, tally
from .figure import Figure

__all__ = ["Figure", "Tally", "tally", "verify"]

SOURCES = {
    "guidelines": (guidelines_examples, guidelines_tables),
    "besm6": (machine,),
    "szocs": (szocs, szocs_spans),
    "aronson": (aronson,),
    "butakov": (butakov,),
    "kislitsina": (kislitsina,),
}


def verify(source: str | Iterable[str] | None = None) -> list[Figure]:
    """Compute the figures that our sources print, and compare each with the printed one.

    This is the command ``surfcond verify``. The manual's page on fidelity gives the tolerances.

    Parameters
    ----------
    source : str or iterable of str, optional
        Which sources to check: "guidelines" (the 1982 book), "besm6" (results of the BESM-6
        computer), "szocs", "aronson", "butakov" or "kislitsina". The default is all of them.

    Returns
    -------
    list of Figure
        One entry for each comparison. It has the ``source`` and the ``item`` in it, the ``printed``
        and the ``computed`` value, the relative ``tolerance``, and a ``status``, which is "ok",
        "misprint", "unexplained" or "fail". ``surfcond.verification.tally`` counts them.

    Examples
    --------
    >>> area = next(one for one in verify("guidelines") if one.item == "example 1, area")
    >>> area.printed, round(area.computed, 1), area.status
    (15510.0, 15548.3, 'ok')
    """
    names = SOURCES if source is None else [source] if isinstance(source, str) else source
    modules = [module for key in dict.fromkeys(map(_key, names)) for module in SOURCES[key]]
    with held_warnings():  # some sources pass the range themselves
        return [figure for module in modules for figure in module.figures()]


def _key(name: str) -> str:
    """Also from the name that a report shows, such as "Szöcs 2012"."""
    first_word = unicodedata.normalize("NFKD", str(name)).lower().strip().partition(" ")[0]
    key = "".join(filter(str.isalnum, first_word))
    if key not in SOURCES:
        raise InputError(f"source = {name!r}: there is no such source; {suggestion(key, SOURCES)}")
    return key
