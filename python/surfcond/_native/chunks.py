"""Go through arrays that broadcast together, a chunk at a time and on any number of threads."""

from collections import deque
from collections.abc import Callable, Iterator, Mapping
from math import prod
from numbers import Integral
from threading import main_thread
from typing import TypeVar

import numpy as np

from .._records import Array, Values
from ..errors import InputError

CHUNK = 65536  # large enough to hide the call, small enough that a converted copy costs nothing
_LARGEST_REUSED = 32_000_000  # bytes; glibc maps anything larger afresh at each call

T = TypeVar("T")
Shape = tuple[int, ...]


def common_shape(arrays: Mapping[str, Values]) -> Shape:
    shapes = {name: array.shape for name, array in arrays.items() if getattr(array, "ndim", 0)}
    distinct = set(shapes.values())
    try:
        return distinct.pop() if len(distinct) == 1 else np.broadcast_shapes(*distinct)
    except ValueError:
        listing = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise InputError(f"the array shapes do not broadcast together: {listing}") from None


def check_workers(workers: object) -> None:
    if not ((type(workers) is int or isinstance(workers, Integral)) and int(workers) >= 1):
        raise InputError(f"workers = {workers!r}: must be a whole number, at least 1")


def in_chunks(
    task: Callable[[dict[str, Values], slice], T],
    arrays: Mapping[str, Values],
    shape: Shape,
    workers: int,
    chunk: int = CHUNK,
) -> list[T]:
    """Call `task` with flat float pieces of the arrays, and their place in a flat result.

    An array with one value becomes a number. The answers come in no particular order.
    """
    whole = {name: a for name, a in arrays.items() if isinstance(a, np.ndarray)}
    single = {**arrays, **{name: np.float64(a.flat[0]) for name, a in whole.items() if a.size == 1}}
    varying = {name: a for name, a in whole.items() if a.size != 1}
    varying |= {name: np.broadcast_to(a, shape) for name, a in varying.items() if a.shape != shape}

    def run(part: tuple[tuple[int | slice, ...], slice]) -> T:
        index, place = part
        pieces = {
            name: np.ascontiguousarray(a[index], float).ravel() for name, a in varying.items()
        }
        return task(single | pieces, place)

    parts = list(_parts(shape, chunk))
    threads = min(workers, len(parts))
    if threads < 2 or not main_thread().is_alive():  # after that, Python's pools refuse work
        return [run(part) for part in parts]
    # Neighbours in the queue lie far apart, so that two threads do not wait on one new page.
    stride = -(-len(parts) // threads)
    queue = deque(part for at in range(stride) for part in parts[at::stride])

    def drain() -> list[T]:
        answers: list[T] = []
        try:
            while True:
                try:
                    part = queue.popleft()
                except IndexError:
                    return answers
                answers.append(run(part))
        finally:
            queue.clear()  # after an error or an interrupt, the others stop too

    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(threads - 1) as pool:
        others = [pool.submit(drain) for _ in range(threads - 1)]
        return drain() + [answer for other in others for answer in other.result()]


def empty_results(count: int, size: int) -> list[Array]:
    """Flat arrays. They share a few large allocations, which cost fewer page faults."""
    together = max(1, _LARGEST_REUSED // max(8 * size, 1))
    blocks = (np.empty((min(together, count - at), size)) for at in range(0, count, together))
    return [row for block in blocks for row in block]


def _parts(shape: Shape, chunk: int) -> Iterator[tuple[tuple[int | slice, ...], slice]]:
    """Runs of whole rows along the first axis whose rows fit into a chunk."""
    if not shape:
        yield (), slice(0, 1)
    if not shape or 0 in shape:
        return
    axis = next(axis for axis in range(len(shape)) if prod(shape[axis + 1 :]) <= chunk)
    row, start = prod(shape[axis + 1 :]), 0
    for outer in np.ndindex(shape[:axis]):
        for first in range(0, shape[axis], chunk // row):
            rows = min(chunk // row, shape[axis] - first)
            yield (*outer, slice(first, first + rows)), slice(start, start + rows * row)
            start += rows * row
