"""Run a port on one deck, within limits of time and output, and leave nothing of it running."""

import ctypes
import os
import re
import shlex
import signal
import struct
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import IO, Any

from .._io.text import decode, printable
from ..errors import InputError
from .printouts.scanner import MAX_PRINTOUT_BYTES

Command = str | os.PathLike[str] | Sequence[str | os.PathLike[str]]
_POLL_INTERVAL = 0.02  # s, between looks at the size of the output
_QUOTED_LENGTH = 300  # characters of the port's own message
# On Windows a port begins suspended (4), so that it starts nothing before it is in its job.
_OWN_GROUP: Any = {"creationflags": 4} if os.name == "nt" else {"start_new_session": True}
# Windows' JOBOBJECT_EXTENDED_LIMIT_INFORMATION (class 9), with only that flag set.
_KILL_ON_JOB_CLOSE = struct.pack("16xI", 0x2000).ljust(144 if sys.maxsize > 2**32 else 112, b"\0")
# It reads the port's process number. At the next line, or at the pipe's end, it kills the port's
# group, and then its session, since a tool such as `timeout` moves its child to another group.
_KILL = '{ kill -s KILL -- "-$port"; pkill -KILL -s "$port"; } 2>/dev/null'
_GUARD = ["/bin/sh", "-c", f'read port; read _; [ "$port" ] && {_KILL}']
# On Windows a backslash belongs to a path, and so does an apostrophe that does not enclose a word.
_WORD = re.compile(r"""'([^']+)'(?!\S)|((?:"[^"]*"|\S)+)""")


class PortFailure(Exception):
    """The port made no printout that can be read."""


class PortHang(PortFailure):
    """Another deck would cost the time limit again, so none is tried."""


def command_words(command: Command) -> list[str]:
    """A string that names no file is split as a shell would split it, but no shell is started."""
    try:
        if isinstance(command, os.PathLike):
            words = [os.path.abspath(command)]  # noqa: PTH100 - a Path drops its leading "./"
        elif not isinstance(command, str):
            words = [os.fspath(word) for word in command]
        elif os.path.isfile(command):  # noqa: PTH113 - it never raises
            words = [command]
        elif sys.platform == "win32":
            words = [whole or word.replace('"', "") for whole, word in _WORD.findall(command)]
        else:
            words = shlex.split(command)
    except (TypeError, ValueError) as error:
        raise InputError(f"command: must be a program and its arguments; {error}") from None
    if not words:
        raise InputError("command: is empty")
    return words


def printout_of(words: list[str], timeout: float, deck: str) -> str:
    # Files, unlike pipes, cannot block a port that reads or writes more or less than expected.
    with (
        tempfile.TemporaryFile() as cards,
        tempfile.TemporaryFile() as output,
        tempfile.TemporaryFile() as errors,
    ):
        cards.write(deck.encode())
        cards.seek(0)
        with _ending_with_us() as register:
            process = _start(words, stdin=cards, stdout=output, stderr=errors)
            try:
                register(process)
                status = _wait(process, timeout, [output, errors])
            finally:
                process.kill()
                process.wait()
        if status:
            raise PortFailure(f"the command {_ending(status)}{_message(errors)}")
        output.seek(0)
        try:
            text = decode(output.read(MAX_PRINTOUT_BYTES))
        except InputError:
            raise PortFailure("the command's output is not text") from None
        if not text.strip():
            raise PortFailure(f"the command gave no output{_message(errors)}")
        return text


def _start(words: list[str], **streams: Any) -> subprocess.Popen[bytes]:
    try:
        return subprocess.Popen(words, **streams, **_OWN_GROUP)
    except (OSError, ValueError) as error:
        name, reason = words[0], getattr(error, "strerror", error)
        needs_dot = os.name == "posix" and "/" not in name and os.path.isfile(name)  # noqa: PTH113
        hint = f"; for a file in this folder, write ./{name}" if needs_dot else ""
        raise InputError(f"cannot run {name}: {reason}{hint}") from None


def _wait(process: subprocess.Popen[bytes], timeout: float, outputs: list[IO[bytes]]) -> int:
    deadline = time.monotonic() + timeout
    while True:
        with suppress(subprocess.TimeoutExpired):
            process.wait(_POLL_INTERVAL)
        if any(os.fstat(file.fileno()).st_size > MAX_PRINTOUT_BYTES for file in outputs):
            raise PortHang(f"the command wrote more than the limit of {MAX_PRINTOUT_BYTES} bytes")
        if process.returncode is not None:
            return process.returncode
        if time.monotonic() > deadline:
            raise PortHang(f"the command did not end within the time limit of {timeout:g} s")


@contextmanager
def _ending_with_us() -> Iterator[Callable[[subprocess.Popen[bytes]], object]]:
    """Gives a function that registers a port. The port and all that it started then end with the
    block, and also if this process is killed, since the system closes our handles in any case."""
    if sys.platform == "win32":
        kernel = ctypes.windll.kernel32
        job = kernel.CreateJobObjectW(None, None)
        kernel.SetInformationJobObject(job, 9, _KILL_ON_JOB_CLOSE, len(_KILL_ON_JOB_CLOSE))
        try:
            yield lambda port: (
                kernel.AssignProcessToJobObject(job, port._handle),  # type: ignore[attr-defined]
                ctypes.windll.ntdll.NtResumeProcess(port._handle),  # type: ignore[attr-defined]
            )
        finally:
            kernel.CloseHandle(job)
    else:
        with subprocess.Popen(_GUARD, bufsize=0, stdin=subprocess.PIPE, **_OWN_GROUP) as guard:
            try:
                yield lambda port: guard.stdin and guard.stdin.write(b"%d\n" % port.pid)
            finally:
                guard.communicate(b"\n")


def _ending(status: int) -> str:
    if status >= 0xC0000000:  # the statuses with which Windows ends a program
        return f"crashed with exception 0x{status:X}"
    if status > 0:
        return f"failed with exit status {status}"
    return f"crashed with signal {-status} ({signal.strsignal(-status)})"


def _message(errors: IO[bytes]) -> str:
    """Python ends with its reason and Fortran begins with it, so both ends are kept."""
    errors.seek(0)
    text = " ".join(printable(errors.read(MAX_PRINTOUT_BYTES).decode(errors="replace")).split())
    if len(text) > _QUOTED_LENGTH:
        text = f"{text[: _QUOTED_LENGTH // 2]} ... {text[-_QUOTED_LENGTH // 2 :]}"
    return f": {text}" if text else ""
