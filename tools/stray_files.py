"""List what lies under python/surfcond and is no part of the package, for meson to leave out."""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
PACKAGE = CHECKOUT / "python" / "surfcond"
_SUFFIXES = {".py", ".pyi"}
_DATA = {
    "examples": {".csv", ".deck", ".toml"},
    "printed": {".csv", ".txt"},
    "reference": {".toml"},
}


def tracked() -> set[Path] | None:
    """None where git cannot tell, as in an unpacked sdist."""
    try:
        listing = subprocess.check_output(
            ["git", "ls-files", "-z"], cwd=PACKAGE, stderr=subprocess.DEVNULL, encoding="utf-8"
        )
    except (OSError, subprocess.CalledProcessError):
        return None
    files = {PACKAGE / name for name in listing.split("\0")}
    return files if PACKAGE / "__init__.py" in files else None


def looks_like_ours(file: Path) -> bool:
    if file.suffix in _SUFFIXES:
        return file.stem.isidentifier() and (file.parent / "__init__.py").exists()
    return file.name == "py.typed" or file.suffix in _DATA.get(file.parent.name, ())


def strays(folder: Path, ours: set[Path]) -> Iterator[str]:
    """A folder ends in a slash."""
    for path in sorted(folder.iterdir()):
        name = path.relative_to(PACKAGE).as_posix()
        if path.is_dir() and any(file.is_relative_to(path) for file in ours):
            yield from strays(path, ours)
        elif path not in ours:
            yield name + "/" * path.is_dir()


if __name__ == "__main__":
    files = tracked() or set(filter(looks_like_ours, PACKAGE.rglob("*")))
    sys.stdout.buffer.write("\n".join(strays(PACKAGE, files)).encode())
