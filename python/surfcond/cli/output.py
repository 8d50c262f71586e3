"""Where a command's result and its messages go."""

import sys
from argparse import Namespace
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from typing import BinaryIO, TextIO

from .._io.files import identity, replacing
from .._io.text import printable
from ..errors import InputError

_INPUTS = ("deck", "file", "printout", "case", "log")  # the options that name a file to read


@contextmanager
def destination(options: Namespace) -> Iterator[BinaryIO]:
    """Standard output, or a file that is replaced only if the block succeeds."""
    if options.output in (None, "-"):
        if sys.stdout is None:
            raise InputError("cannot write to standard output: it is closed")
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    else:
        with replacing(options.output) as stream:
            yield stream


def emit(options: Namespace, text: str) -> None:
    """Always UTF-8 with bare line feeds, so that a printout is the same bytes everywhere."""
    with destination(options) as stream:
        stream.write(text.encode())


def print_message(kind: str, message: str) -> None:
    if sys.stderr is not None:  # if it is closed, print would write into the result
        print(f"surfcond: {kind}: {printable(message)}", file=sys.stderr)


def refuse_overlap(options: Namespace) -> None:
    """Refuse an output that is the same file as an input or the other output, under any name."""
    inputs = [path for name in _INPUTS if (path := getattr(options, name, None))]
    if inputs.count("-") > 1:
        raise InputError('standard input, "-", can stand for one file only')
    taken = {_stream_identity(sys.stdin) if path == "-" else identity(path) for path in inputs}
    outputs = {}
    if options.plot:
        outputs[f"--plot {options.plot}"] = identity(options.plot)
    if options.output in (None, "-"):
        outputs["standard output"] = _stream_identity(sys.stdout)
    else:
        outputs[f"--output {options.output}"] = identity(options.output)
    for label, file in outputs.items():
        if file is not None and file in taken:
            raise InputError(f"{label} would overwrite another file that this command uses")
        taken.add(file)


def _stream_identity(stream: TextIO | None) -> Hashable | None:
    try:
        return identity(stream.fileno()) if stream else None
    except (OSError, ValueError):  # the stream has no file descriptor
        return None
