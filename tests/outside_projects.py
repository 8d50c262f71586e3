"""Build against the library as another project would, from the snippets of the manual."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from support import ROOT

MANUAL = (ROOT / "docs" / "fortran.md").read_text(encoding="utf-8")
UNSAFE = "-Ofast -ffast-math -ffinite-math-only -funsafe-math-optimizations"


def snippet(language, containing=""):
    blocks = re.findall(rf"```{language}\n(.*?)```", MANUAL, re.DOTALL)
    return next(block for block in blocks if containing in block)


def run(command, folder, input=None, **variables):
    """What a command prints. Meson, Ninja and fpm are installed beside this Python."""
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    outcome = subprocess.run(
        shlex.split(command),
        cwd=folder,
        env=os.environ | {"PATH": path} | variables,
        input=input,
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert outcome.returncode == 0, outcome.stdout + outcome.stderr
    return outcome.stdout


def checkout(folder):
    """It has no Python package, and the library must need none."""
    shutil.copytree(ROOT / "fortran", folder / "fortran")
    for name in ("meson.build", "meson.options", "fpm.toml"):
        shutil.copy(ROOT / name, folder)
    return folder


def install(home, options="", **variables):
    """Install as the manual says. The result runs a shell command that can use the library."""
    source = checkout(home / "surfcond")
    setup, installing = snippet("sh", "meson setup").replace("~", str(home)).splitlines()
    run(f"{setup} {options}", source, **variables)
    run(installing, source)
    shutil.rmtree(source)
    export = snippet("console", "export").splitlines()[0].removeprefix("$ ")

    def shell(command, folder, input=None):
        return run(
            shlex.join(["bash", "-c", f"{export}; {command}"]), folder, input, HOME=str(home)
        )

    return shell
