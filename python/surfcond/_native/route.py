"""The one way into a Fortran kernel."""

from collections.abc import Callable, Container, Mapping, Sequence
from functools import partial
from math import prod
from operator import itemgetter
from types import ModuleType
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from .._arrays import PLAIN_NUMBERS
from .._records import Array, Codes, Values
from .chunks import CHUNK, check_workers, common_shape, empty_results, in_chunks
from .extensions import MODULES

Arithmetic: TypeAlias = Literal["double", "besm6"]
# The results to store as arrays, and those to give as just their two extremes. The rest are NaN.
Selection: TypeAlias = tuple[Container[str], Container[str]]
Reader: TypeAlias = Callable[[Values], Values] | None
_DROPPED, _STORED, _WATCHED = range(3)  # the output modes of a result in batches.f90
_NOWHERE = np.empty(1)  # stands in for the array of a result that is not stored
# Python sees Ctrl-C only between chunks, and a point in BESM-6 arithmetic can take 0.1 ms or more.
_BESM6_CHUNK = 1024


class Outcome(NamedTuple):
    """What a kernel gives: floats for a single point, else arrays.

    seen: the least and greatest of each input and of each quantity that the kernel watches,
        NaN aside; for a single point, the value itself
    """

    results: dict[str, Values]
    status: Codes
    seen: Mapping[str, Values]


class Kernel:
    """A Fortran routine that works on batches of points, in double precision.

    inputs, results: the names of what has a value at each point
    shared: the arguments that serve all points, which are options and tables
    watched: quantities that are not stored, but whose extremes are wanted for warnings
    """

    def __init__(
        self,
        name: str,
        inputs: Sequence[str],
        results: Sequence[str],
        shared: Sequence[str] = (),
        watched: Sequence[str] = (),
    ) -> None:
        self.name, self.inputs, self.results = name, inputs, results
        self.shared, self.watched = shared, watched
        self.point = f"{name}_point"  # gives one point's results, watched values and status
        # A name twice makes the getter give a tuple even for one input.
        self._values_of = itemgetter(*[*shared, *inputs, inputs[0]])

    def _module(self, arguments: Mapping[str, Any]) -> ModuleType:
        return MODULES["batched"]

    def __call__(self, **arguments: Any) -> Outcome:
        return self.run(arguments)

    def run(
        self, arguments: dict[str, Any], selection: Selection | None = None, read: Reader = None
    ) -> Outcome:
        """`arguments` may also have `workers`. Each input passes through `read` on its way in."""
        check_workers(workers := arguments.get("workers", 1))
        module = self._module(arguments)
        ordered = self._values_of(arguments)
        shared, values = ordered[: len(self.shared)], ordered[len(self.shared) : -1]
        if not PLAIN_NUMBERS.issuperset(map(type, values)):
            converted = (v if type(v) in PLAIN_NUMBERS else np.asarray(v) for v in values)
            arrays = dict(zip(self.inputs, converted, strict=True))
            if shape := common_shape(arrays):
                routine = partial(getattr(module, self.name), *shared)
                chunk = _BESM6_CHUNK if module is MODULES["besm6"] else CHUNK
                return self._on_arrays(routine, arrays, shape, workers, chunk, selection, read)
        found = getattr(module, self.point)(*shared, read(values) if read else values).tolist()
        if self.watched:
            arguments.update(zip(self.watched, found[len(self.results) :], strict=False))
        return Outcome(dict(zip(self.results, found, strict=False)), found[-1], arguments)

    def _on_arrays(
        self,
        routine: Callable[..., Array],
        arrays: dict[str, Values],
        shape: tuple[int, ...],
        workers: int,
        chunk: int,
        selection: Selection | None,
        read: Reader,
    ) -> Outcome:
        stored, watched = selection or (self.results, ())
        output_modes = [
            _STORED if name in stored else _WATCHED if name in watched else _DROPPED
            for name in self.results
        ]
        kept = [name for name in self.results if name in stored]
        rows = dict(zip(kept, empty_results(len(kept), prod(shape)), strict=True))
        status = np.empty(prod(shape), np.int8)

        def task(pieces: dict[str, Values], place: slice) -> Array:
            inputs = (read(pieces[name]) if read else pieces[name] for name in self.inputs)
            outputs = (rows[name][place] if name in rows else _NOWHERE for name in self.results)
            return routine(*inputs, output_modes, *outputs, status[place])

        # Each chunk reports the least and the greatest of every input, watch and result.
        names = [*self.inputs, *self.watched]
        reports = in_chunks(task, arrays, shape, workers, chunk)
        parts = np.reshape(reports, (-1, 2, len(names) + len(self.results)))
        least = np.fmin.reduce(parts[:, 0], initial=np.nan)
        ends = np.column_stack([least, np.fmax.reduce(parts[:, 1], initial=np.nan)])
        results = dict(zip(self.results, ends[len(names) :], strict=True))
        results |= {name: row.reshape(shape) for name, row in rows.items()}
        return Outcome(results, status.reshape(shape), dict(zip(names, ends, strict=False)))


class Program(Kernel):
    """A routine of the port, which takes one point at a time. `arithmetic` chooses its build."""

    def _module(self, arguments: Mapping[str, Any]) -> ModuleType:
        return MODULES[arguments["arithmetic"]]


class Equation:
    """A kernel that is one elemental function, called with the keywords of the Fortran."""

    def __init__(self, name: str, inputs: Sequence[str]) -> None:
        self._kernel, self._values_of = Kernel(name, inputs, ["found"]), itemgetter(*inputs)

    def __call__(self, *, workers: int = 1, **inputs: Values) -> Values:
        check_workers(workers)
        if PLAIN_NUMBERS.issuperset(map(type, inputs.values())):
            return getattr(MODULES["batched"], self._kernel.point)(self._values_of(inputs)).item(0)
        return self._kernel(**inputs, workers=workers).results["found"]
