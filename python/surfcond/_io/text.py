"""Open and decode users' files, and keep their text harmless when it is written out."""

import codecs
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
ZIP, XLS, GZIP = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b"  # how such files begin


def detect_encoding(start: bytes) -> str:
    """The encoding of a file from its first bytes: its mark, else UTF-16, UTF-8 or CP1251."""
    if start.startswith((ZIP, XLS, GZIP)):
        raise InputError("this is a workbook or an archive, not text; save it as plain text or CSV")
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if start.count(0) > len(start) // 8:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start)
    except UnicodeDecodeError:
        return "cp1251"
    return "utf-8"


def decode(data: bytes) -> str:
    encoding = detect_encoding(data)
    try:
        return data.decode(encoding)
    except UnicodeError:
        raise InputError(
            f"the file is not text, or is cut short: it is not valid {encoding}"
        ) from None


@contextmanager
def open_input(path: str | Path) -> Iterator[BinaryIO]:
    """A file, or standard input for "-"."""
    if str(path) == "-":
        if sys.stdin is None:
            raise InputError("cannot read standard input: it is closed")
        yield sys.stdin.buffer
        return
    try:
        stream = Path(path).open("rb")  # noqa: SIM115 - errors of the body are not about opening
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read {path}: {getattr(error, 'strerror', error)}") from None
    with stream:
        yield stream


@contextmanager
def open_seekable(path: str | Path) -> Iterator[BinaryIO]:
    """A pipe is copied to a temporary file, since a table is read more than once."""
    with open_input(path) as stream:
        if stream.seekable():
            yield stream
            return
        with tempfile.TemporaryFile() as copy:
            shutil.copyfileobj(stream, copy)
            copy.seek(0)
            yield copy


def read_limited(path: str | Path, limit: int, kind: str) -> bytes:
    with open_input(path) as stream:
        data = stream.read(limit + 1)
    if len(data) > limit:
        raise InputError(f"{path} is larger than the limit of {limit} bytes for a {kind}")
    return data


FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def inert(text: str) -> str:
    """A user's text for a CSV cell, marked so that a spreadsheet does not run it as a formula."""
    return "'" + text if text.lstrip(" ").startswith(FORMULA_STARTS) else text


def printable(text: str) -> str:
    """A user's text on one line, without control characters that a terminal would obey."""
    return "".join(character if character.isprintable() else " " for character in text)
