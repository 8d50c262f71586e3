"""Run the vectorised rating over large arrays, on one or more threads."""

import os
from collections.abc import Callable, Sequence
from math import prod
from typing import Any

import numpy as np

from .. import _kernels
from .._native import chunked
from .._records import Array

BLOCK = 128  # the kernel takes a scalar as so many copies; see rate_binding.f90
CHUNK = 65536  # large enough to hide the call, small enough that a converted copy costs nothing


def select_kernel() -> Callable[..., Array]:
    """AVX2 where the processor has it, unless SURFCOND_VECTOR=baseline."""
    if _kernels.has_avx2() and os.environ.get("SURFCOND_VECTOR") != "baseline":
        return _kernels.rate_points_avx2
    return _kernels.rate_points_baseline


KERNEL = select_kernel()


def rate_arrays(
    unit: Sequence[float], inputs: Sequence[Any], shape: tuple[int, ...], workers: int
) -> tuple[list[Array], Array]:
    """The five results, and the least and greatest of each input and of the steam temperature."""
    size = prod(shape)
    # One large block costs fewer page faults; the pressure, often kept alone, stays apart.
    results = [np.empty(size), *np.empty((4, size))]
    varying = [place for place, array in enumerate(inputs) if array.size > 1] or [0]

    def run(span: tuple[int, int]) -> list[Array]:
        pieces = [np.full(BLOCK, array.flat[0], dtype=float) for array in inputs]
        start, extremes = span[0], []
        walker = chunked([inputs[place] for place in varying], CHUNK)
        walker.iterrange = span
        for step in walker:
            for place, piece in zip(varying, step if len(varying) > 1 else [step], strict=True):
                pieces[place] = piece
            stop = start + len(pieces[varying[0]])
            extremes.append(KERNEL(unit, *pieces, *(result[start:stop] for result in results)))
            start = stop
        return extremes

    threads = max(1, min(workers, size // CHUNK))
    spans = [(size * part // threads, size * (part + 1) // threads) for part in range(threads)]
    if threads == 1:
        found = run(spans[0])
    else:
        from concurrent.futures import ThreadPoolExecutor

        with ThreadPoolExecutor(threads - 1) as pool:
            others = pool.map(run, spans[1:])
            found = run(spans[0]) + [extremes for part in others for extremes in part]
    stacked = np.array(found)
    extremes = np.column_stack([stacked[:, :, 0].min(axis=0), stacked[:, :, 1].max(axis=0)])
    return [result.reshape(shape) for result in results], extremes
