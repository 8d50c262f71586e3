"""The compiled extension modules, and the choice among the builds for this processor."""

import os
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from .. import _kernels, _programs_besm6, _programs_double

# The builds of the batched kernels, in the order of the levels that processor.c reports.
BUILDS = {"baseline": "_kernels", "avx2": "_kernels_avx2", "avx512": "_kernels_avx512"}


def usable_builds() -> dict[str, str]:
    """The modules that are installed and that this processor can run, the fastest last."""
    supported = list(BUILDS.items())[: _kernels.vector_level() + 1]
    return {name: f"surfcond.{file}" for name, file in supported if find_spec(f"surfcond.{file}")}


def fastest_module() -> ModuleType:
    """The last of those, unless SURFCOND_VECTOR names another of them."""
    usable = usable_builds()
    fastest = list(usable.values())[-1]
    return import_module(usable.get(os.environ.get("SURFCOND_VECTOR", ""), fastest))


# The batched kernels, and the port in each arithmetic.
MODULES: dict[str, ModuleType] = {
    "batched": fastest_module(),
    "double": _programs_double,
    "besm6": _programs_besm6,
}
