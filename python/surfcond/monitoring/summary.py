"""Counts and statistics of a whole log, gathered in constant memory."""

from collections import Counter
from typing import Any

import numpy as np

from ..reports.tables import as_text, short
from ..text import printable
from .log import Assessed
from .trend import NAMES, Trend

_LABELS = {
    "excess_pressure": "Excess pressure, kPa",
    "terminal_difference": "Terminal difference, K",
    "cleanliness": "Cleanliness",
}


class Summary:
    def __init__(self, norm: float, is_dated: bool) -> None:
        self.norm = norm
        self.trend = Trend(is_dated)
        self.rows = self.evaluated = self.flagged = 0
        self.reasons: Counter[str] = Counter()
        self._sums = dict.fromkeys(_LABELS, 0.0)
        self._least = dict.fromkeys(_LABELS, np.nan)
        self._greatest = dict.fromkeys(_LABELS, np.nan)

    def add(self, block: Assessed) -> None:
        usable = ~np.isnan(block.values["cleanliness"])
        self.rows += len(usable)
        self.evaluated += int(usable.sum())
        self.flagged += int(block.flags.raised().sum())
        self.reasons.update(block.flags.counts)
        for name in _LABELS:
            values = block.values[name][usable]
            self._sums[name] += float(values.sum())
            self._least[name] = np.fmin.reduce(values, initial=self._least[name])
            self._greatest[name] = np.fmax.reduce(values, initial=self._greatest[name])
        positions = block.first_row + np.arange(len(usable))
        if self.trend.is_dated:
            usable, positions = usable & ~np.isnat(block.times), block.times.astype(np.int64)
        self.trend.add(positions[usable], {name: block.values[name][usable] for name in NAMES})

    def document(self) -> dict[str, Any]:
        statistics = {
            name: {
                "mean": self._sums[name] / self.evaluated if self.evaluated else np.nan,
                "least": self._least[name],
                "greatest": self._greatest[name],
            }
            for name in _LABELS
        }
        return {
            "rows": self.rows,
            "evaluated": self.evaluated,
            "flagged": self.flagged,
            **statistics,
            "norm_cleanliness": self.norm,
            "cleanliness_per_30_days": 30 * self.trend.cleanliness_per_day(),
            "flags": dict(sorted(self.reasons.items(), key=lambda item: (-item[1], item[0]))),
        }

    def text(self, title: str) -> str:
        facts = self.document()
        lines = [
            printable(title),
            f"Rows: {self.rows}, of which {self.evaluated} evaluated and {self.flagged} flagged",
        ]
        if self.evaluated:
            rows = [[label, *map(short, facts[name].values())] for name, label in _LABELS.items()]
            lines += ["", as_text([["", "mean", "least", "greatest"], *rows], left=1)]
            slope = facts["cleanliness_per_30_days"]
            drift = "" if np.isnan(slope) else f"; the trend is {slope:+.3f} in 30 days"
            lines.append(f"The norm's cleanliness is {short(self.norm)}{drift}.")
        else:
            lines.append("No row could be evaluated: check the units in [log.columns].")
        if self.reasons:
            lines += ["", "Flags:", *(f"{n:8d}  {reason}" for reason, n in facts["flags"].items())]
        return "\n".join(lines) + "\n"
