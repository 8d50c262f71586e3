"""Write a file whole or not at all, and tell whether two names are the same file."""

import errno
import gzip
import os
import shutil
import stat
import tempfile
from collections.abc import Hashable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, cast

from ..errors import InputError

_MOST_LINKS = 40
_STANDARD_OUTPUTS = (1, 2)
_UNSUPPORTED = (errno.ENOTSUP, errno.EOPNOTSUPP, errno.EINVAL, errno.ENOSYS)  # by a file system
_MOUNTED = (errno.EBUSY, errno.EXDEV)  # the errors of renaming onto a file that is a mount point


def identity(file: str | int) -> Hashable | None:
    """Equal for two paths or descriptors of one regular file, even of one yet to be written.

    None for a pipe or a device, which writing does not overwrite.
    """
    try:
        with suppress(FileNotFoundError):
            status = os.stat(file)  # noqa: PTH116 - it may be a descriptor
            if not stat.S_ISREG(status.st_mode):
                return None
            if status.st_ino:  # some drives on Windows give 0 for every file
                return status.st_dev, status.st_ino
        return os.path.normcase(os.path.realpath(str(file)))
    except (OSError, ValueError):
        return None


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """Write a file that takes the place of `path` only if the block succeeds.

    A pipe, a device or a descriptor that is already open, such as /dev/stdout, is written to.
    A file that cannot be replaced, as when it is mounted into a container, is overwritten once
    the block has succeeded. A name that ends in .gz is gzipped.
    """
    name = os.fspath(path)
    with _through_draft(name) as stream:
        if name.lower().endswith(".gz"):
            with gzip.GzipFile("", "wb", compresslevel=6, fileobj=stream, mtime=0) as packed:
                yield cast(BinaryIO, packed)
        else:
            yield stream


@contextmanager
def _through_draft(name: str) -> Iterator[BinaryIO]:
    with _writing(name):
        existing = _existing(name)
        direct = _direct_stream(name, existing)
    if direct:
        with direct:
            yield direct
        return
    target = Path(os.path.realpath(name))
    with _writing(name):
        _refuse_read_only(name, existing)
        draft, descriptor = _new_draft(target, existing)
    try:
        with os.fdopen(descriptor, "wb") as stream:
            yield stream
            with _writing(name):
                _flush_to_disk(stream)
        with _writing(name):
            if draft.parent != target.parent or not _renamed(draft, target, existing):
                _overwrite(target, draft)
    finally:
        draft.unlink(missing_ok=True)


def _new_draft(target: Path, existing: os.stat_result | None) -> tuple[Path, int]:
    """Beside the target or, if only the file is writable and not its folder, a temporary file."""
    draft = target.with_name(f".surfcond-{os.urandom(8).hex()}.part")
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
    try:
        return draft, os.open(draft, flags, 0o600 if existing else 0o666)
    except OSError as error:
        if not existing or error.errno not in (errno.EROFS, errno.EACCES):
            raise
    descriptor, path = tempfile.mkstemp(".part", "surfcond-")
    return Path(path), descriptor


def _renamed(draft: Path, target: Path, existing: os.stat_result | None) -> bool:
    if existing:
        _copy_owner_and_mode(draft, existing)
    try:
        draft.replace(target)
    except OSError as error:
        if existing and error.errno in _MOUNTED:
            return False
        raise
    return True


def _overwrite(target: Path, draft: Path) -> None:
    """The file first grows to its new length, so that a full disk leaves its content as it was."""
    length = target.stat().st_size
    with draft.open("rb") as source:
        try:
            with target.open("ab") as stream:
                source.seek(length)
                shutil.copyfileobj(source, stream)
        except BaseException:
            os.truncate(target, length)
            raise
        with target.open("r+b") as stream:
            source.seek(0)
            shutil.copyfileobj(source, stream)
            stream.truncate()
            _flush_to_disk(stream)


def _flush_to_disk(stream: BinaryIO) -> None:
    stream.flush()
    try:
        os.fsync(stream.fileno())
    except OSError as error:
        if error.errno not in _UNSUPPORTED:
            raise


@contextmanager
def _writing(name: str) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError) as error:
        raise InputError(f"cannot write {name}: {getattr(error, 'strerror', error)}") from None


def _existing(name: str) -> os.stat_result | None:
    last = os.path.basename(name)  # noqa: PTH119 - Path drops a final slash
    if last in ("", ".", "..") or Path(name).is_dir():
        raise ValueError("that names a folder; give the name of a file")
    try:
        return Path(name).stat()
    except FileNotFoundError:
        return None


def _direct_stream(name: str, existing: os.stat_result | None) -> BinaryIO | None:
    if existing is None:
        return None
    if os.name == "nt" and stat.S_ISCHR(existing.st_mode) and Path(name).suffix:
        raise ValueError("Windows keeps that name for a device")  # as with con.csv and aux.csv
    # Opening /dev/stdout anew would empty the file that the shell appends to.
    if (descriptor := _open_descriptor(name)) is not None:
        return os.fdopen(os.dup(descriptor), "wb")
    return None if stat.S_ISREG(existing.st_mode) else Path(name).open("wb")


def _open_descriptor(name: str) -> int | None:
    """The descriptor of this process that the name stands for, if there is one."""
    path, descriptors = Path(name), os.path.realpath("/dev/fd")
    for _ in range(_MOST_LINKS):
        if path.name.isdecimal() and os.path.realpath(path.parent) == descriptors:
            return int(path.name)
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    file = identity(name)
    return next((one for one in _STANDARD_OUTPUTS if file and identity(one) == file), None)


def _refuse_read_only(name: str, existing: os.stat_result | None) -> None:
    """Replacing needs no right to the file itself, and root has every right."""
    if existing and not (existing.st_mode & 0o222 and os.access(name, os.W_OK)):
        raise ValueError("it is read-only")


def _copy_owner_and_mode(draft: Path, existing: os.stat_result) -> None:
    mode = stat.S_IMODE(existing.st_mode)
    if hasattr(os, "chown"):
        with suppress(OSError):  # only root may give a file away
            os.chown(draft, existing.st_uid, -1)
        try:
            os.chown(draft, -1, existing.st_gid)
        except OSError:
            mode &= ~stat.S_IRWXG  # those rights were another group's
    with suppress(OSError):  # some file systems have no modes
        draft.chmod(mode)
