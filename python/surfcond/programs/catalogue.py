"""The four programs: their names, their kernels and their results."""

from collections.abc import Sequence
from typing import NamedTuple

from .._native import kernels
from .._native.route import Kernel, Program
from ..errors import InputError, suggestion
from .results import Conb2Result, CondiResult, Pkdt2Result, PkdtResult


class ProgramSpec(NamedTuple):
    kernel: Program  # the port, from fortran/programs
    double_kernel: Kernel  # for double precision: from fortran/fast, if it has this program
    result: type

    @property
    def name(self) -> str:
        return self.kernel.name

    @property
    def arguments(self) -> Sequence[str]:
        return self.kernel.inputs

    def kernel_for(self, arithmetic: str) -> Kernel:
        return self.double_kernel if arithmetic == "double" else self.kernel


PROGRAMS = {
    "condi": ProgramSpec(kernels.condi, kernels.fast_condi, CondiResult),
    "conb2": ProgramSpec(kernels.conb2, kernels.conb2, Conb2Result),
    "pkdt": ProgramSpec(kernels.pkdt, kernels.fast_pkdt, PkdtResult),
    "pkdt2": ProgramSpec(kernels.pkdt2, kernels.fast_pkdt2, Pkdt2Result),
}
ALIASES = {"cond1": "condi", "cond2": "conb2"}


def find_program(name: str) -> ProgramSpec:
    key = str(name).strip().lower()
    key = ALIASES.get(key, key)
    if key not in PROGRAMS:
        raise InputError(f"there is no program {name!r}; {suggestion(key, PROGRAMS)}")
    return PROGRAMS[key]
