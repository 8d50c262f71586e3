"""Print pip requirements, taken from pyproject.toml. Usage: requirements.py minimums|tested"""

import re
import sys
import tomllib
from pathlib import Path

DECLARED = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))
EXTRAS = DECLARED["project"]["optional-dependencies"]
LIBRARIES = [*DECLARED["project"]["dependencies"], *EXTRAS["plot"], *EXTRAS["excel"]]
HOST_TOOLS = {"meson", "ninja", "fpm", "ruff", "fortitude-lint", "import-linter"}


def minimums() -> set[str]:
    """The least declared version of each library that surfcond uses."""
    return {need.replace(">=", "==") for need in DECLARED["build-system"]["requires"] + LIBRARIES}


def tested() -> set[str]:
    """What the tests import on another system."""
    needs = LIBRARIES + EXTRAS["test"]
    return {need for need in needs if re.split("[<>=]", need)[0] not in HOST_TOOLS}


if __name__ == "__main__":
    print(*sorted({"minimums": minimums, "tested": tested}[sys.argv[1]]()), sep="\n")
