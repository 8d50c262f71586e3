"""A pytest plugin that skips a test when it starts a build tool that the emulated system lacks."""

import os
import sys
from pathlib import Path

import pytest

_REASONS = dict.fromkeys(["meson", "fpm"], "it starts a build, which only the host can do")
# QEMU starts the host's compilers and what they build; Wine cannot wait for either.
if sys.platform == "win32":
    _REASONS |= dict.fromkeys(["gfortran", "gcc", "cc"], "it needs a compiler that runs on Windows")


def _skip_build_tools(event: str, details: tuple[object, str | list[str]]) -> None:
    if event == "subprocess.Popen":
        command = details[1]  # on Windows, one string
        program = command.partition(" ")[0] if isinstance(command, str) else command[0]
        if reason := _REASONS.get(Path(os.fsdecode(program)).name):
            pytest.skip(reason)


sys.addaudithook(_skip_build_tools)
