"""What holds for the compiled code, also when it is compiled differently."""

import importlib.metadata
import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from outside_projects import UNSAFE
from support import DECKS, ROOT
from surfcond import _kernels, _programs_besm6, _programs_double
from surfcond._native.extensions import MODULES

WORDS_MATCH = """
import numpy, support, surfcond
assert "variant" in surfcond._kernels.__file__
for deck in support.DECKS:
    run = surfcond.run_deck(support.program_of(deck), deck.read_text())
    assert numpy.array_equal(run.values, support.words_of(deck)), deck
    assert run.printout.encode() == deck.with_suffix(".out").read_bytes(), deck
try:
    surfcond.condi(**support.EXAMPLES["condi"] | {"pressure": 3})
except surfcond.InputError as error:
    assert "unreachable" in str(error)
    assert numpy.isnan(surfcond.pkdt(**support.EXAMPLES["pkdt"] | {"area": [numpy.nan]}).pressure)
    assert (numpy.float64(1e-300) / 1e10).tobytes() != bytes(8)  # nothing flushes it to zero
    print(len(support.DECKS))
"""


def copy_of_the_source(folder):
    built = shutil.ignore_patterns("__pycache__", "*.so", "*.pyd")
    for name in ("fortran", "python", "tools"):
        shutil.copytree(ROOT / name, folder / name, ignore=built)
    for name in ("meson.build", "meson.options"):
        shutil.copy(ROOT / name, folder)
    return folder


def run_variant(folder, arguments, options=(), edit=None):
    """Build the extension anew, and run Python with that build in place of the installed one."""
    source, build = copy_of_the_source(folder / "variant"), folder / "build"
    if edit:
        path, old, new = source / "fortran" / edit[0], *edit[1:]
        assert old in path.read_text(encoding="utf-8")
        path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))
    tools = Path(sys.executable).parent
    environment = os.environ | {"PATH": f"{tools}{os.pathsep}{os.environ['PATH']}"}
    needed = (_kernels, _programs_double, _programs_besm6)
    modules = [f"fortran/{Path(module.__file__).name}" for module in needed]
    for step in (["meson", "setup", *options, build, source], ["ninja", "-C", build, *modules]):
        subprocess.run(step, check=True, env=environment, stdout=subprocess.DEVNULL)
    for module in modules:
        shutil.copy(build / module, source / "python" / "surfcond")
    # -S keeps out the import hook of an editable install.
    paths = [str(source / "python"), str(ROOT / "tests"), *sys.path]
    environment["PYTHONPATH"] = os.pathsep.join(paths)
    return subprocess.run(
        [sys.executable, "-S", *arguments], env=environment, capture_output=True, text=True
    )


@pytest.mark.parametrize("flags", ["checked", "unsafe"])
def test_machine_results_do_not_depend_on_compiler_options(flags, tmp_path):
    native = "-march=native " * (platform.machine() == "x86_64")
    options = {
        "checked": ["-Doptimization=0", "-Dfortran_args=-fcheck=bounds"],
        "unsafe": [
            f"-Dfortran_args={native}-ffp-contract=fast {UNSAFE}",
            *(f"-D{kind}_args={UNSAFE}" for kind in ("c", "c_link", "fortran_link")),
        ],
    }
    outcome = run_variant(tmp_path, ["-c", WORDS_MATCH], options[flags])
    assert outcome.stdout.strip() == str(len(DECKS)), outcome.stderr


def test_a_changed_constant_fails_verification(tmp_path):
    edit = ("equations/heat_transfer.f90", "4070*", "4071*")
    outcome = run_variant(tmp_path, ["-m", "surfcond", "verify"], ["-Doptimization=0"], edit)
    assert outcome.returncode == 1
    assert " fail " in outcome.stdout

    # The same build shows which modules an edit of the port compiles again.
    (tmp_path / "variant/fortran/programs/condi.f90").touch()
    ninja = shutil.which("ninja", path=Path(sys.executable).parent) or "ninja"
    for module in (_kernels, _programs_double, _programs_besm6):
        command = [ninja, "-C", tmp_path / "build", f"fortran/{Path(module.__file__).name}"]
        assert (b"Compiling" in subprocess.check_output(command)) == (module is not _kernels)


def test_a_result_that_only_the_port_has_is_named_with_the_remedy(tmp_path):
    port = copy_of_the_source(tmp_path) / "fortran/programs/condi.f90"
    port.write_bytes(port.read_bytes().replace(b":: water_rise", b":: water_rise, heat_load"))
    script = tmp_path / "fortran/bindings/generate.py"
    outcome = subprocess.run([sys.executable, script], capture_output=True, text=True)
    assert outcome.returncode == 1
    assert "fast_condi in fortran/fast must both have heat_load" in outcome.stderr
    assert "## Changing a program" in (ROOT / "docs/development.md").read_text(encoding="utf-8")


def test_the_python_package_has_none_of_the_librarys_files():
    names = [file.name for file in importlib.metadata.files("surfcond")]
    assert not [n for n in names if n.endswith((".h", ".mod", ".pc")) or "libsurfcond" in n]


@pytest.mark.parametrize("under_git", [False, True])
def test_stray_files_stay_out_of_the_wheel(under_git, tmp_path):
    package = copy_of_the_source(tmp_path) / "python" / "surfcond"
    strays = ["__pycache__/", "examples/notes.txt", "old/", "rate.py.orig", "water copy.py"]
    if under_git:
        if not shutil.which("git"):
            pytest.skip("it needs git")
        for step in ("init", "add ."):
            subprocess.run(["git", *step.split()], cwd=tmp_path, check=True, capture_output=True)
        strays += ["examples/my-plant.csv", "scratch.py"]
    for name in strays:
        path = package / (f"{name}a.py" if name.endswith("/") else name)
        path.parent.mkdir(exist_ok=True)
        path.touch()
    script = tmp_path / "tools" / "stray_files.py"
    found = subprocess.check_output([sys.executable, script], text=True).splitlines()
    assert sorted(found) == sorted(strays)


@pytest.mark.parametrize("module", [_kernels, *MODULES.values()])
def test_the_extension_needs_no_fortran_runtime(module):
    binary = Path(module.__file__).read_bytes()
    assert b"libgfortran" not in binary
    assert b"_gfortran_" not in binary


def test_running_a_deck_loads_no_heavy_library():
    script = "import sys, surfcond.cli; surfcond.cli.main(['run', 'condi']); print(*sys.modules)"
    loaded = set(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    assert "numpy" in loaded
    assert not loaded & {"scipy", "iapws", "pint", "pyarrow", "matplotlib", "ht", "fluids", "tqdm"}
