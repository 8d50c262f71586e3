"""The Fortran that takes a kernel through arrays, batch by batch; batches.f90 does the work."""

from collections.abc import Iterator

from fortran_source import Source
from signatures import Argument, Kernel, Role


def loops(kernels: list[Kernel], source: Source, converts: bool) -> str:
    """`converts` is for a build in which a number is not a real64."""
    routines = (line for kernel in kernels for line in _Loop(kernel, source, converts).lines())
    head = ["module kernel_loops", "use, intrinsic :: iso_c_binding", "use batches"]
    head += ["use surfcond_arithmetic", "implicit none", "contains"]
    return "\n".join([*head, *routines, "end module kernel_loops", ""])


class _Loop:
    def __init__(self, kernel: Kernel, source: Source, converts: bool) -> None:
        self.kernel, self.source, self.converts = kernel, source, converts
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
        outputs = ["fates", *self.results, "status", "seen"]
        dummies = [*self.options, *arrays, *outputs, *lengths, "points"]
        yield f"subroutine {kernel.name}_array({_listed(dummies)}) bind(c)"
        yield f"use {kernel.module}, only: kernel => {kernel.name}"
        holders = kernel.having(Role.SET_UP) + kernel.having(Role.RECORD)
        for holder in holders:
            names = _listed([holder.type, *holder.set_ups])
            yield f"use {self.source.types[holder.type].module}, only: {names}"
        yield f"integer(c_int), intent(in) :: {_listed([*self.options, *lengths, 'points'])}"
        for name, length in zip(arrays, lengths, strict=True):
            yield f"real(c_double), intent(in), target :: {name}({length})"
        yield f"integer(c_int), intent(in) :: fates({len(self.results)})"
        for name in self.results:
            yield f"real(c_double), intent(inout), target :: {name}(points)"
        yield "integer(c_int8_t), intent(inout) :: status(points)"
        yield f"real(c_double), intent(out) :: seen(2, {self.kernel.quantities})"
        yield f"type(input_stream), target :: inputs({len(self.inputs)})"
        yield f"type(result_stream), target :: results({len(self.results)})"
        yield f"type(extremes) :: watches({len(self.watches)})"
        yield from (f"type({holder.type}) :: {holder.name}" for holder in holders)
        yield from (f"type(besm6) :: word{place}(batch)" for place in self._converted())
        yield "type(walk) :: step"

    def _converted(self) -> list[int]:
        """The places of the inputs that the kernel takes as the machine's numbers."""
        numbers = [item.name for item in self.kernel.having(Role.INPUT) if item.type == "number"]
        return [self.inputs.index(name) + 1 for name in numbers if self.converts]

    def _body(self) -> Iterator[str]:
        kernel = self.kernel
        for place, name in enumerate(self.inputs, start=1):
            yield f"call open_input(inputs({place}), {name}, points)"
        for place, name in enumerate(self.results, start=1):
            yield f"call open_result(results({place}), {name}, fates({place}))"
        yield "call start(step, points, watches)"
        yield "do while (next_batch(step, inputs, results))"
        for place in self._converted():
            yield f"if (inputs({place})%is_new) word{place} = constant(inputs({place})%values)"
        for holder in kernel.having(Role.SET_UP):
            for set_up, members in holder.set_ups.items():
                own = [member.name for member in members if member.role is Role.INPUT]
                news = [f"inputs({self.inputs.index(name) + 1})%is_new" for name in own]
                yield f"if ({' .or. '.join(['step%first == 1', *news])}) &"
                yield f"call {set_up}({holder.name}, {self._keywords(members)})"
        routine = f"{kernel.name}_batch" if kernel.is_equation else "kernel"
        yield f"call {routine}({self._keywords(kernel.arguments)})"
        for place, result in enumerate(kernel.having(Role.RESULT), start=1):
            stream = f"results({place})"
            yield from self._stored(result, stream)
            # Between the copies: in one burst at the end, they would wait on each other.
            yield f"if ({stream}%fate == stored) call prefetch({stream}%values, batch, batch)"
        yield "call finish_batch(step, inputs, results, status)"
        yield "end do"
        yield "call report(inputs, watches, results, seen)"
        yield f"end subroutine {kernel.name}_array"

    def _stored(self, result: Argument, stream: str) -> Iterator[str]:
        if not result.path:
            return
        if self.converts and result.type == "number":
            yield f"where (step%status == 0) step%status = fault({result.path})"
            yield f"{stream}%values(1:batch) = to_double({result.path})"
        else:
            yield f"call copy({result.path}, {stream})"

    def _keywords(self, arguments: list[Argument]) -> str:
        return _listed([f"{argument.name}={self._actual(argument)}" for argument in arguments])

    def _actual(self, argument: Argument) -> str:
        if argument.role is Role.INPUT:
            place = self.inputs.index(argument.name) + 1
            return f"word{place}" if place in self._converted() else f"inputs({place})%values"
        if argument.role is Role.RESULT:
            return f"results({self.results.index(argument.name) + 1})%values"
        if argument.role is Role.WATCH:
            return f"watches({self.watches.index(argument.name) + 1})"
        return "step%status" if argument.role is Role.STATUS else argument.name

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
        yield f"integer(c_int), parameter :: fates({results}) = stored"
        yield "integer(c_int8_t) :: status(1)"
        actuals = [*shared, *(f"given({place + 1})" for place in range(inputs)), "fates"]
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
