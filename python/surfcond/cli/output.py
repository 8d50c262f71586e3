"""Where a command's result goes."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError
from ..text import replacing


@contextmanager
def destination(options: Namespace) -> Iterator[BinaryIO]:
    """Standard output, or a file that is replaced only if the block succeeds."""
    _refuse_overlap(options)
    if options.output in (None, "-"):
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    else:
        with replacing(options.output) as stream:
            yield stream


def emit(options: Namespace, text: str) -> None:
    """Always UTF-8 with bare line feeds, so that a printout is the same bytes everywhere."""
    with destination(options) as stream:
        stream.write(text.encode())


def _refuse_overlap(options: Namespace) -> None:
    seen: set[Path] = set()
    for name in ("deck", "file", "case", "log", "plot", "output"):
        if (path := getattr(options, name, None)) not in (None, "-"):
            if name in ("plot", "output") and Path(path).resolve() in seen:
                raise InputError(f"--{name} {path} would overwrite another file of this command")
            seen.add(Path(path).resolve())
