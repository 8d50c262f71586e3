"""The bytes of a PyArrow array of text, for work that would be slow as a search of every cell."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray


def unpacked(texts: pa.Array) -> tuple[NDArray[np.int32], NDArray[np.uint8]]:
    """Where each cell begins and the last ends, and the bytes of all."""
    _, offsets, data = texts.buffers()
    bounds = np.frombuffer(offsets, np.int32, len(texts) + 1, 4 * texts.offset)
    return bounds - bounds[0], np.frombuffer(data or b"", np.uint8)[bounds[0] : bounds[-1]]


def packed(bounds: NDArray[np.int32], data: bytes | NDArray[np.uint8]) -> pa.Array:
    buffers = [None, pa.py_buffer(bounds), pa.py_buffer(data)]
    return pa.Array.from_buffers(pa.string(), len(bounds) - 1, buffers)


def trimmed(texts: pa.Array) -> pa.Array:
    """Without spaces around each cell. A column of bare numbers has none, and is not copied."""
    data = unpacked(texts)[1].view(np.int8)  # a byte beyond ASCII is negative here
    return pc.utf8_trim_whitespace(texts) if data.min(initial=127) <= ord(" ") else texts


def may_have_letters(texts: pa.Array) -> NDArray[np.bool_]:
    """False for a cell of digits, signs and separators alone."""
    bounds, data = unpacked(texts)
    found = np.zeros(len(texts), bool)
    found[np.searchsorted(bounds, np.flatnonzero(data >= ord("A")), "right") - 1] = True
    return found
