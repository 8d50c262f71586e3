"""What holds for the compiled code, also when it is compiled differently."""

import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import surfcond
from support import DECKS, ROOT
from surfcond import _kernels

WORDS_MATCH = """
import numpy, support, surfcond
assert "variant" in surfcond._kernels.__file__
for deck in support.DECKS:
    run = surfcond.run_deck(support.program_of(deck), deck.read_text())
    assert numpy.array_equal(run.values, support.words_of(deck)), deck
    assert run.printout.encode() == deck.with_suffix(".out").read_bytes(), deck
print(len(support.DECKS))
"""


def run_variant(folder, arguments, options=(), edit=None):
    """Build the extension anew, and run Python with that build in place of the installed one."""
    source, build, package = folder / "source", folder / "build", folder / "variant" / "surfcond"
    for name in ("fortran", "python"):
        shutil.copytree(ROOT / name, source / name)
    shutil.copy(ROOT / "meson.build", source)
    if edit:
        path, old, new = source / "fortran" / edit[0], *edit[1:]
        assert old in path.read_text()
        path.write_text(path.read_text().replace(old, new))
    tools = Path(sys.executable).parent
    environment = os.environ | {
        "PATH": f"{tools}{os.pathsep}{os.environ['PATH']}",
        "PYTHONPATH": f"{package.parent}{os.pathsep}{ROOT / 'tests'}",
    }
    for step in (["meson", "setup", *options, build, source], ["ninja", "-C", build]):
        subprocess.run(step, check=True, env=environment, stdout=subprocess.DEVNULL)
    shutil.copytree(Path(surfcond.__file__).parent, package)
    shutil.copy(build / "fortran" / Path(_kernels.__file__).name, package)
    return subprocess.run(
        [sys.executable, *arguments], env=environment, capture_output=True, text=True, check=False
    )


@pytest.mark.parametrize("flags", ["checked", "fused"])
def test_machine_results_do_not_depend_on_compiler_options(flags, tmp_path):
    native = "-march=native " * (platform.machine() == "x86_64")
    options = {
        "checked": ["-Doptimization=0", "-Dfortran_args=-fcheck=bounds"],
        "fused": ["-Doptimization=3", f"-Dfortran_args={native}-ffp-contract=fast"],
    }
    outcome = run_variant(tmp_path, ["-c", WORDS_MATCH], options[flags])
    assert outcome.stdout.strip() == str(len(DECKS)), outcome.stderr


def test_a_changed_constant_fails_verification(tmp_path):
    edit = ("method/heat_transfer.f90", "4070.0_dp", "4071.0_dp")
    outcome = run_variant(tmp_path, ["-m", "surfcond", "verify"], edit=edit)
    assert outcome.returncode == 1
    assert " fail\n" in outcome.stdout


def test_the_extension_needs_no_fortran_runtime():
    binary = Path(_kernels.__file__).read_bytes()
    assert b"libgfortran" not in binary
    assert b"_gfortran_" not in binary


def test_running_a_deck_loads_no_heavy_library():
    script = "import sys, surfcond.cli; surfcond.cli.main(['run', 'condi']); print(*sys.modules)"
    loaded = set(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    assert "numpy" in loaded
    assert not loaded & {"scipy", "iapws", "pint", "pyarrow", "matplotlib", "ht", "fluids", "tqdm"}
