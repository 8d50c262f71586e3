"""Broadcasting over the Fortran kernels, which work on flat rows of points."""

from collections.abc import Callable, Sequence
from enum import IntEnum, auto
from math import prod
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _kernels
from ._checks import PLAIN_NUMBERS
from ._records import Array

CHUNK = 2048  # points per call: the packed rows stay in the cache


class Status(IntEnum):
    """As in fortran/status_codes.f90."""

    SUCCESS = 0
    OVERFLOW = auto()
    DIVISION_BY_ZERO = auto()
    OUTSIDE_DOMAIN = auto()
    PRESSURE_TOO_LOW = auto()
    PRESSURE_TOO_HIGH = auto()
    NO_HEAT_TRANSFER = auto()
    NOT_CONVERGED = auto()
    STEP_TOO_COARSE = auto()


class Program(IntEnum):
    """As in fortran/bindings/program_binding.f90."""

    CONDI = auto()
    CONB2 = auto()
    CONB2_EVERY_STEP = auto()
    PKDT = auto()
    PKDT2 = auto()
    LOOKUP = auto()


class Equation(IntEnum):
    """As in fortran/bindings/method_binding.f90. Call a member to evaluate it, unchecked."""

    COEFFICIENT = auto()
    RATE = auto()
    SIZE = auto()
    INFER = auto()
    SATURATION_PRESSURE = auto()
    SATURATION_TEMPERATURE = auto()
    WATER_RISE = auto()
    MEAN_DIFFERENCE = auto()
    REQUIRED_AREA = auto()
    TRANSFER_UNITS = auto()
    TERMINAL_DIFFERENCE = auto()
    BOUNDARY_SHARE = auto()
    SPECIFIC_LOAD = auto()
    WATER_SPEED = auto()
    TUBE_COUNT = auto()
    TUBE_LENGTH = auto()
    RESISTANCE = auto()
    AIR_LEAKAGE = auto()
    SUCTION_PRESSURE = auto()
    MIXTURE_TEMPERATURE = auto()
    SUCTION_VOLUME = auto()
    PASSAGE_SPEED = auto()
    LANE_SHARE = auto()

    def __call__(self, *arguments: Any) -> Any:
        return self.solve(arguments, 1)[0][0]

    def solve(self, arguments: Sequence[Any], width: int) -> tuple[list[Any], Any]:
        """The kernel's `width` results and its status."""
        return broadcast(lambda rows: _kernels.run_method(self, rows, width), arguments, width)


def chunked(operands: Sequence[Any], size: int) -> Any:
    """Walk arrays in step, in contiguous float pieces; set `iterrange` to walk a part."""
    iterator: Any = np.nditer  # NumPy's stubs lack the "contig" flag
    return iterator(
        operands,
        flags=["external_loop", "buffered", "ranged", "zerosize_ok"],
        op_flags=[["readonly", "contig", "aligned"]] * len(operands),
        op_dtypes=[np.float64] * len(operands),
        casting="same_kind",
        order="C",
        buffersize=size,
    )


def broadcast(
    kernel: Callable[[Any], tuple[Array, NDArray[np.int32]]], arguments: Sequence[Any], width: int
) -> tuple[list[Any], Any]:
    """The results, as floats for a single point, and the status of each point."""
    if PLAIN_NUMBERS.issuperset(map(type, arguments)) or not any(map(np.ndim, arguments)):
        found, codes = kernel(np.array(arguments, dtype=float))
        return found.ravel().tolist(), codes[0]

    shape = np.broadcast_shapes(*map(np.shape, arguments))
    results = np.empty((width, prod(shape)))
    status = np.empty(prod(shape), dtype=np.int8)
    rows = np.empty((len(arguments), CHUNK), order="F")
    varying = [row for row, value in enumerate(arguments) if np.ndim(value)]
    for row, value in enumerate(arguments):
        if row not in varying:
            rows[row] = value
    start = 0
    for pieces in chunked([arguments[row] for row in varying], CHUNK):
        block = np.atleast_2d(np.asarray(pieces))
        count = block.shape[1]
        rows[varying, :count] = block
        results[:, start : start + count], status[start : start + count] = kernel(rows[:, :count])
        start += count
    return [result.reshape(shape) for result in results], status.reshape(shape)
