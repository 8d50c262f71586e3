"""Why a row is flagged, and whether that keeps it out of the summary."""

import numpy as np
from numpy.typing import NDArray

from surfcond._records import Mask

from ..results import FlagCount


class Flags:
    """The reasons that apply to each row of a block."""

    def __init__(self, rows: int) -> None:
        self.excluded = np.zeros(rows, bool)
        self.raised = np.zeros(rows, bool)
        self._rows: dict[str, Mask] = {}
        self._notes: set[str] = set()

    def note(self, reason: str, rows: Mask) -> None:
        """Flag the rows, which still count in the summary."""
        self._notes.add(reason)
        self.lose_reading(reason, rows)

    def lose_reading(self, reason: str, rows: Mask) -> None:
        """Flag rows that lack a reading. They count if the other readings are enough."""
        if rows.any():
            self._rows[reason] = self._rows.get(reason, False) | rows
            self.raised |= rows

    def exclude(self, reason: str, rows: Mask) -> None:
        """Flag the rows, and leave them out of the summary."""
        self.excluded |= rows
        self.lose_reading(reason, rows)

    def counts(self, evaluated: Mask) -> dict[str, FlagCount]:
        return {
            reason: FlagCount(
                int(np.count_nonzero(rows)),
                0 if reason in self._notes else int(np.count_nonzero(rows & ~evaluated)),
                int(np.count_nonzero(rows & evaluated)),
            )
            for reason, rows in self._rows.items()
        }

    def texts(self) -> tuple[list[str], NDArray[np.intp]]:
        """The distinct combinations of reasons, the empty one first, and each row's index."""
        flagged = np.flatnonzero(self.raised)
        bits = np.zeros(len(flagged), np.uint64)
        for bit, rows in enumerate(self._rows.values()):
            bits |= rows[flagged].astype(np.uint64) << np.uint64(bit)
        combinations, among = np.unique(bits, return_inverse=True)
        places = np.zeros(len(self.raised), np.intp)
        places[flagged] = among + 1
        texts = [
            "; ".join(reason for bit, reason in enumerate(self._rows) if combination >> bit & 1)
            for combination in combinations.tolist()
        ]
        return ["", *texts], places
