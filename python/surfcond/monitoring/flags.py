"""Why a row is flagged, as one bit for each reason."""

from typing import Any

import numpy as np
from numpy.typing import NDArray


class Flags:
    """The reasons that apply to each row of a block."""

    def __init__(self, rows: int) -> None:
        self._bits = np.zeros(rows, np.uint64)
        self._reasons: list[str] = []
        self.counts: dict[str, int] = {}

    def add(self, reason: str, rows: Any) -> None:
        if count := int(np.count_nonzero(rows)):
            self._bits |= np.asarray(rows, np.uint64) << np.uint64(len(self._reasons))
            self._reasons.append(reason)
            self.counts[reason] = count

    def raised(self) -> Any:
        return self._bits != 0

    def texts(self) -> tuple[list[str], NDArray[np.intp]]:
        """The distinct combinations of reasons, the empty one first, and each row's among them."""
        combinations = np.union1d(self._bits[self.raised()], np.zeros(1, np.uint64))
        texts = [
            "; ".join(reason for bit, reason in enumerate(self._reasons) if bits >> bit & 1)
            for bits in combinations.tolist()
        ]
        return texts, np.searchsorted(combinations, self._bits)
