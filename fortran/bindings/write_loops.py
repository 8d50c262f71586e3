"""Write the Fortran loop that takes a kernel through arrays. batches.f90 has what it calls."""

from collections.abc import Iterator

from fortran_source import Source
from signatures import Argument, Kernel, Role


def loops(kernels: list[Kernel], source: Source) -> str:
    """The module with two routines for each kernel: NAME_array and NAME_point."""
    routines = (line for kernel in kernels for line in _Loop(kernel, source).lines())
    head = ["module kernel_loops", "use, intrinsic :: iso_c_binding", "use batches"]
    # The arithmetic defines how a double is assigned to the port's number, and back.
    head += ["use surfcond_arithmetic", "implicit none", "contains"]
    return "\n".join([*head, *routines, "end module kernel_loops", ""])


class _Loop:
    def __init__(self, kernel: Kernel, source: Source) -> None:
        self.kernel, self.source = kernel, source
        self.options, self.tables = kernel.names(Role.OPTION), kernel.names(Role.TABLE)
        self.inputs, self.results = kernel.names(Role.INPUT), kernel.names(Role.RESULT)
        self.watches = kernel.names(Role.WATCH)

    def lines(self) -> Iterator[str]:
        yield from self._declarations()
        yield from self._body()
        yield from self._single_point()
        if self.kernel.is_equation:
            yield from self._equation_on_a_batch()

    def _declarations(self) -> Iterator[str]:
        kernel, arrays = self.kernel, self.tables + self.inputs
        lengths = [f"n{place}" for place in range(1, len(arrays) + 1)]
        outputs = ["output_modes", *self.results, "status", "seen"]
        dummies = [*self.options, *arrays, *outputs, *lengths, "points"]
        yield f"subroutine {kernel.name}_array({_listed(dummies)}) bind(c)"
        yield f"use {kernel.module}, only: kernel => {kernel.name}"
        derived = kernel.having(Role.CARD) + kernel.having(Role.SET_UP) + kernel.having(Role.RECORD)
        for item in derived:
            names = _listed([item.type, *item.set_ups])
            yield f"use {self.source.types[item.type].module}, only: {names}"
        yield f"integer(c_int), intent(in) :: {_listed([*self.options, *lengths, 'points'])}"
        for name, length in zip(arrays, lengths, strict=True):
            yield f"real(c_double), intent(in), target :: {name}({length})"
        yield f"integer(c_int), intent(in) :: output_modes({len(self.results)})"
        for name in self.results:
            yield f"real(c_double), intent(inout), target :: {name}(points)"
        yield "integer(c_int8_t), intent(inout) :: status(points)"
        yield f"real(c_double), intent(out) :: seen(2, {self.kernel.quantities})"
        yield f"type(input_stream), target :: inputs({len(self.inputs)})"
        yield f"type(result_stream), target :: results({len(self.results)})"
        yield f"type(extremes) :: watches({len(self.watches)})"
        yield from (f"type({item.type}) :: {item.name}" for item in derived)
        yield "type(batch_cursor) :: cursor"
        yield "integer :: point"

    def _body(self) -> Iterator[str]:
        for place, name in enumerate(self.inputs, start=1):
            yield f"call open_input(inputs({place}), {name}, points)"
        for place, name in enumerate(self.results, start=1):
            yield f"call open_result(results({place}), {name}, output_modes({place}))"
        yield "call start(cursor, points, watches)"
        yield "do while (next_batch(cursor, inputs, results))"
        yield from self._call_on_each_point() if self.kernel.has_card else self._call_on_a_batch()
        yield "call finish_batch(cursor, inputs, results, status)"
        yield "end do"
        yield "call report(inputs, watches, results, seen)"
        yield f"end subroutine {self.kernel.name}_array"

    def _call_on_each_point(self) -> Iterator[str]:
        """For a routine of the port, which takes one point."""
        yield "do point = 1, cursor%last - cursor%first + 1"
        for place, field in enumerate(self.kernel.having(Role.INPUT), start=1):
            yield f"{field.path} = inputs({place})%values(point)"
        yield f"call kernel({self._keywords(self.kernel.arguments)})"
        for place, field in enumerate(self.kernel.having(Role.RESULT), start=1):
            yield f"results({place})%values(point) = {field.path}"
        yield "end do"

    def _call_on_a_batch(self) -> Iterator[str]:
        kernel = self.kernel
        for item in kernel.having(Role.SET_UP):
            for set_up, members in item.set_ups.items():
                own = [member.name for member in members if member.role is Role.INPUT]
                changes = [f"inputs({self.inputs.index(name) + 1})%is_new" for name in own]
                yield f"if ({' .or. '.join(['cursor%first == 1', *changes])}) &"
                yield f"call {set_up}({item.name}, {self._keywords(members)})"
        routine = f"{kernel.name}_batch" if kernel.is_equation else "kernel"
        yield f"call {routine}({self._keywords(kernel.arguments)})"
        for place, result in enumerate(kernel.having(Role.RESULT), start=1):
            stream = f"results({place})"
            if result.path:
                yield f"call copy({result.path}, {stream})"
            # Between the copies: in one burst at the end, the fetches would wait on each other.
            yield f"if ({stream}%output_mode == stored) &"
            yield f"call prefetch({stream}%values, batch, batch)"

    def _keywords(self, arguments: list[Argument]) -> str:
        return _listed([f"{argument.name}={self._actual(argument)}" for argument in arguments])

    def _actual(self, argument: Argument) -> str:
        if argument.role is Role.INPUT:
            return f"inputs({self.inputs.index(argument.name) + 1})%values"
        if argument.role is Role.RESULT:
            return f"results({self.results.index(argument.name) + 1})%values"
        if argument.role is Role.WATCH:
            return f"watches({self.watches.index(argument.name) + 1})"
        if argument.role is Role.STATUS:
            return "cursor%status(point)" if self.kernel.has_card else "cursor%status"
        return argument.name

    def _single_point(self) -> Iterator[str]:
        """The same loop for one point, without the cost of an array for each argument."""
        name, inputs, results = self.kernel.name, len(self.inputs), len(self.results)
        lengths = [f"n{place}" for place in range(1, len(self.tables) + 1)]
        shared = self.options + self.tables
        yield f"subroutine {name}_point({_listed([*shared, 'given', 'found', *lengths])}) bind(c)"
        yield from (f"integer(c_int), intent(in) :: {item}" for item in self.options + lengths)
        for table, length in zip(self.tables, lengths, strict=True):
            yield f"real(c_double), intent(in) :: {table}({length})"
        yield f"real(c_double), intent(in) :: given({inputs})"
        yield f"real(c_double), intent(out) :: found({results + len(self.watches) + 1})"
        yield f"real(c_double) :: seen(2, {self.kernel.quantities})"
        yield f"integer(c_int), parameter :: output_modes({results}) = stored"
        yield "integer(c_int8_t) :: status(1)"
        actuals = [*shared, *(f"given({place + 1})" for place in range(inputs)), "output_modes"]
        actuals += [*(f"found({place + 1})" for place in range(results)), "status", "seen"]
        yield f"call {name}_array({_listed([*actuals, *lengths, *['1'] * (inputs + 1)])})"
        watched = f"seen(1, {inputs + 1}:{inputs + len(self.watches)})"
        yield f"found({results + 1}:) = [{watched}, real(status, c_double)]"
        yield f"end subroutine {name}_point"

    def _equation_on_a_batch(self) -> Iterator[str]:
        """Dummy arguments cannot overlap, which lets the compiler vectorise."""
        name = self.kernel.name
        yield f"subroutine {name}_batch({_listed([*self.inputs, 'found'])})"
        yield f"use {self.kernel.module}, only: kernel => {name}"
        yield f"real(c_double), intent(in), dimension(batch) :: {_listed(self.inputs)}"
        yield "real(c_double), intent(out) :: found(batch)"
        yield f"found = kernel({_listed([f'{item}={item}' for item in self.inputs])})"
        yield f"end subroutine {name}_batch"


def _listed(items: list[str]) -> str:
    return ", &\n    ".join(items)
