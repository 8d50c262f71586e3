"""A copy of the checkout, in which mutants are built and tested. It needs fork()."""

import importlib
import importlib.util
import os
import resource
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Sequence
from pathlib import Path

import pytest
from mutants import Mutant

_COPIED = (
    "fortran",
    "python",
    "tests",
    "docs",
    "tools",
    "meson.build",
    "meson.options",
    "pyproject.toml",
)
_MODULES = [
    name + sysconfig.get_config_var("EXT_SUFFIX")
    for name in ("_kernels", "_programs_double", "_programs_besm6")
]
# Imported once here, instead of by every forked run.
_LIBRARIES = ("numpy", "scipy.optimize", "iapws", "ht", "fluids", "pint", "hypothesis")
_CPU_SECONDS, _BYTES = 300, 8 * 2**30  # a mutant that loops or grows without end is caught


class _FirstFailure:
    """A pytest plugin that leaves the name of the failed test in a file."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.failed:
            self.path.write_text(report.nodeid)


class Workshop:
    def __init__(self, checkout: Path, folder: Path) -> None:
        self.folder = folder
        for name in _COPIED:
            if (checkout / name).is_dir():
                built = shutil.ignore_patterns("*.so", "__pycache__")
                shutil.copytree(checkout / name, folder / name, ignore=built)
            else:
                shutil.copy(checkout / name, folder)
        os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        os.environ["PYTHONPATH"] = str(folder / "python")
        os.environ["OPENBLAS_NUM_THREADS"] = "1"
        for library in _LIBRARIES:
            importlib.import_module(library)
        if not (self._run("meson", "setup", "-Doptimization=0", "build") and self.build()):
            raise SystemExit(f"the unchanged source does not build:\n{self.log()}")

    def log(self) -> str:
        return (self.folder / "log").read_text(errors="replace")

    def _run(self, *command: str) -> bool:
        with (self.folder / "log").open("w") as log:
            return not subprocess.call(command, cwd=self.folder, stdout=log, stderr=log)

    def build(self) -> bool:
        if not self._run("ninja", "-j1", "-C", "build", *(f"fortran/{name}" for name in _MODULES)):
            return False
        for name in _MODULES:
            shutil.copy(
                self.folder / "build" / "fortran" / name, self.folder / "python" / "surfcond"
            )
        return True

    def write(self, mutant: Mutant, source: bytes) -> None:
        path = self.folder / mutant.path
        path.write_bytes(source)
        if path.suffix == ".py":  # Python would trust a cache of the same size and second
            Path(importlib.util.cache_from_source(str(path))).unlink(missing_ok=True)

    def first_failure(self, tests: Sequence[str]) -> str | None:
        """The test that fails first, "" after a crash or a hang, and None if all pass."""
        failure = self.folder / "failure"
        failure.write_text("")
        child = os.fork()
        if child == 0:
            status = 1
            try:
                status = self._test(tests, failure)
            finally:
                sys.stdout.flush()
                os._exit(status)
        return failure.read_text() if os.waitpid(child, 0)[1] else None

    def _test(self, tests: Sequence[str], failure: Path) -> int:
        os.chdir(self.folder)
        log = os.open("log", os.O_WRONLY | os.O_TRUNC)
        os.dup2(log, 1)
        os.dup2(log, 2)
        resource.setrlimit(resource.RLIMIT_CPU, (_CPU_SECONDS, _CPU_SECONDS))
        resource.setrlimit(resource.RLIMIT_AS, (_BYTES, _BYTES))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        sys.path.insert(0, str(self.folder / "python"))
        import surfcond

        if not Path(surfcond.__file__).is_relative_to(self.folder):
            print("an editable install of surfcond hides the copy")
            return 1
        options = ["-xq", "--assert=plain", "--tb=line", "--basetemp=scratch"]
        return pytest.main([*options, *tests], plugins=[_FirstFailure(failure)])
