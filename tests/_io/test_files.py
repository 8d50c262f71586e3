"""No command costs a file."""

import errno
import gzip
import os
import stat
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

import pytest

import surfcond
from surfcond._io.files import replacing

DECK = surfcond.example("condi")
posix_only = pytest.mark.skipif(
    os.name != "posix", reason="it needs the devices, modes or shell of POSIX"
)
windows_only = pytest.mark.skipif(os.name != "nt", reason="it is a way of Windows")


def link(name, target):
    with suppress(OSError):
        Path(name).symlink_to(target)
    if os.name == "nt" and not Path(name).is_symlink():
        pytest.skip("Wine makes no symbolic links, and Windows only with a privilege")


def names_here():
    return sorted(path.name for path in Path().iterdir())


def shell(line, folder):
    line = line.replace("surfcond", f'"{sys.executable}" -m surfcond')
    return subprocess.run(line, shell=True, cwd=folder, capture_output=True, text=True)


@pytest.mark.parametrize(
    "output",
    [
        "-o log >>log",
        pytest.param("-o /dev/stdout >>log", marks=posix_only),
        pytest.param("-o /dev/fd/3 3>>log", marks=posix_only),
        pytest.param("-o link 2>>log", marks=posix_only),
    ],
)
def test_an_open_descriptor_is_appended_to(output, tmp_path):
    (tmp_path / "log").write_text("before\n")
    if "link" in output:
        link(tmp_path / "link", "/dev/stderr")
    assert shell(f"surfcond example condi {output}", tmp_path).returncode == 0
    assert (tmp_path / "log").read_text() == "before\n" + DECK


@pytest.mark.parametrize(
    "files",
    [
        "- -o deck <deck",
        "deck >>deck",
        "deck -o hard",
        pytest.param("/dev/stdin -o deck <deck", marks=posix_only),
        pytest.param("deck -o DECK", marks=windows_only),
        pytest.param("deck -o deck.", marks=windows_only),
    ],
)
def test_an_input_is_known_under_any_name(files, tmp_path):
    (tmp_path / "deck").write_text(DECK)
    (tmp_path / "hard").hardlink_to(tmp_path / "deck")
    outcome = shell(f"surfcond run condi {files}", tmp_path)
    assert (outcome.returncode, "would overwrite" in outcome.stderr) == (2, True)
    assert (tmp_path / "deck").read_text() == DECK


@posix_only
@pytest.mark.parametrize("files", ["- <&-", ">&-"])
def test_a_closed_standard_stream(files, tmp_path):
    assert "it is closed" in shell(f"surfcond run condi {files}", tmp_path).stderr


def test_files_without_numbers_are_told_apart_by_name(command, refused, monkeypatch):
    def unnumbered(file, real=os.stat, **options):
        status = real(file, **options)
        return os.stat_result((status.st_mode, 0, *status[2:]))

    Path("deck").write_text(DECK)
    Path("printout").write_text("before")
    with monkeypatch.context() as patch:
        patch.setattr(os, "stat", unnumbered)
        assert command("run", "condi", "deck", "-o", "printout") == (0, "", "")
        assert "would overwrite" in refused("run", "condi", "deck", "-o", "./deck")
    assert b"F=15548.3M2" in Path("printout").read_bytes()


@pytest.mark.parametrize(
    "name", ["./a.svg", "here/a.svg", pytest.param("A.SVG", marks=windows_only)]
)
def test_two_outputs_cannot_be_one_file(name, refused, saved):
    if "here" in name:
        link("here", ".")
    files = ("--plot", "a.svg", "-o", name)
    assert "would overwrite" in refused("curves", saved("one-section"), *files)


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("new/", "names a folder"),
        ("kept/", "names a folder"),
        ("", "names a folder"),
        ("folder", "names a folder"),
        ("kept", "read-only"),
        ("nowhere/new", "No such file"),
        ("a\0b", "null"),
        pytest.param("n" * 300, "too long", marks=posix_only),
        pytest.param("n" * 300, "cannot write", marks=windows_only),
        pytest.param("new\\", "names a folder", marks=windows_only),
        pytest.param("why?", "cannot write", marks=windows_only),
        pytest.param("nul.csv", "for a device", marks=windows_only),
    ],
    ids=lambda value: repr(value[:12]),
)
def test_a_name_that_cannot_be_written(name, message, refused):
    Path("kept").write_text("before")
    Path("kept").chmod(0o444)
    Path("folder").mkdir()
    assert message in refused("run", "condi", "-o", name)
    assert names_here() == ["folder", "kept"]
    assert Path("kept").read_text() == "before"


def test_a_plot_that_cannot_be_written(refused, saved):
    for plot in ("n" * 300 + "/a.png", "n" * 300 + ".png", "a.png/"):
        assert "cannot write" in refused("curves", saved("one-section"), "--plot", plot)


@posix_only
def test_a_loop_of_links(refused, saved):
    link("loop", "loop")
    assert "symbolic links" in refused("run", "condi", "-o", "loop")
    assert names_here() == ["loop"]
    assert "cannot read loop" in refused("design", "loop")
    assert "cannot write" in refused("curves", saved("one-section"), "--plot", "loop/a.png")


@pytest.mark.parametrize("name", ["deck", "O'Brien's колода №1.txt"])
def test_a_file_is_replaced_byte_for_byte(name, command):
    Path(name).write_text("before" * 999)
    assert command("example", "condi", "-o", name).status == 0
    assert Path(name).read_bytes() == DECK.encode()
    assert names_here() == [name]


def test_a_name_that_ends_in_gz_is_gzipped(command):
    assert command("example", "condi", "-o", "deck.GZ").status == 0
    assert gzip.decompress(Path("deck.GZ").read_bytes()) == DECK.encode()


@pytest.mark.parametrize("name", ["kept", "new"])
def test_an_interrupted_write_leaves_no_trace(name, tmp_path):
    (tmp_path / "kept").write_text("before")
    with suppress(KeyboardInterrupt), replacing(tmp_path / name) as stream:
        stream.write(b"half")
        raise KeyboardInterrupt
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"kept": "before"}


def failing(number):
    def call(*_, **__):
        raise OSError(number, os.strerror(number))

    return call


@pytest.mark.parametrize("before", ["short", "long" * 999], ids=len)
@pytest.mark.parametrize(
    ("owner", "function", "number"),
    [
        pytest.param(Path, "replace", errno.EBUSY, id="a mounted file"),
        pytest.param(Path, "chmod", errno.ENOTSUP, id="a share without modes"),
        pytest.param(os, "fsync", errno.ENOTSUP, id="a share without fsync"),
    ],
)
def test_a_file_system_that_lacks_an_operation(
    owner, function, number, before, command, monkeypatch
):
    Path("deck").write_text(before)
    monkeypatch.setattr(owner, function, failing(number))
    assert command("example", "condi", "-o", "deck") == (0, "", "")
    assert (Path("deck").read_bytes(), names_here()) == (DECK.encode(), ["deck"])


def test_a_file_mounted_into_a_read_only_folder(command, monkeypatch):
    def guarded(path, *arguments, real=os.open):
        is_here = Path(path).parent == Path.cwd()
        return (failing(errno.EROFS) if is_here else real)(path, *arguments)

    Path("deck").write_text("before")
    with monkeypatch.context() as patch:
        patch.setattr(os, "open", guarded)
        assert command("example", "condi", "-o", "deck") == (0, "", "")
    assert Path("deck").read_bytes() == DECK.encode()


def test_a_mounted_file_is_kept_if_the_disk_is_full(refused, monkeypatch):
    def fill(source, stream):
        stream.write(source.read(9))
        failing(errno.ENOSPC)()

    Path("deck").write_text("before")
    monkeypatch.setattr(Path, "replace", failing(errno.EBUSY))
    monkeypatch.setattr("shutil.copyfileobj", fill)
    assert "cannot write deck" in refused("example", "condi", "-o", "deck")
    assert (Path("deck").read_text(), names_here()) == ("before", ["deck"])


@windows_only
def test_a_file_that_a_program_holds_open_is_kept(refused):
    Path("held").write_text("before")
    with Path("held").open() as held:
        assert "cannot write held" in refused("run", "condi", "-o", "held")
        assert held.read() == "before"
    assert names_here() == ["held"]


def test_the_null_device_is_written_to(command):
    assert command("example", "condi", "-o", os.devnull) == (0, "", "")
    assert names_here() == []


def test_a_long_name_and_a_link_are_written(command):
    link("link", "n" * 250)
    for name in ("link", "n" * 250):
        assert command("example", "condi", "-o", name).status == 0
        assert Path("n" * 250).read_text() == DECK
    assert Path("link").is_symlink()


@posix_only
def test_a_private_file_stays_private_while_it_is_written(tmp_path):
    path = tmp_path / "private"
    path.write_text("before")
    path.chmod(0o640)
    with replacing(path) as stream:
        stream.write(b"after")
        (draft,) = set(tmp_path.iterdir()) - {path}
        assert stat.S_IMODE(draft.stat().st_mode) == 0o600
    assert (path.read_text(), stat.S_IMODE(path.stat().st_mode)) == ("after", 0o640)


@posix_only
def test_a_named_pipe_is_written_to(command, tmp_path):
    os.mkfifo("pipe")
    received = []
    reader = threading.Thread(target=lambda: received.append(Path("pipe").read_text()), daemon=True)
    reader.start()
    command("example", "condi", "-o", "pipe")
    reader.join(10)
    assert received == [DECK]
    assert Path("pipe").is_fifo()
