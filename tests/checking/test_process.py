"""A port is started as its command was meant, and nothing of it is left running."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace

import pytest

from surfcond.checking.process import PortFailure, PortHang, command_words, printout_of

windows_only = pytest.mark.skipif(os.name != "nt", reason="it is a way of Windows")

# The child keeps a connection to the test for as long as it lives, and the port waits for that.
CHILD = """
import socket, sys
line = socket.create_connection(("127.0.0.1", int(sys.argv[1])))
print(flush=True)
line.recv(1)
"""
PORT = """
import subprocess, sys, time
child = [sys.executable, "-S", "-c", *sys.argv[1:3]]
subprocess.Popen(child, stdout=subprocess.PIPE).stdout.readline()
print("started", flush=True)
"""


def script(code, *arguments):
    return [sys.executable, "-S", "-c", code, *map(str, arguments)]


@pytest.fixture
def parent():
    """Make a port with a child, which must have been ended by the end of the test."""
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(30)
        yield lambda code: script(PORT + code, CHILD, server.getsockname()[1])
        line, _ = server.accept()
    with line, suppress(ConnectionResetError):  # that is how Windows tells of the end
        line.settimeout(30)
        assert line.recv(1) == b""


def test_a_port_that_ends_leaves_no_child(parent):
    assert printout_of(parent(""), 60, "").split() == ["started"]


def test_a_port_that_runs_out_of_time_leaves_no_child(parent, monkeypatch, tmp_path):
    # The clock races once the child runs, so that a slow machine changes nothing.
    mark = tmp_path / "mark"
    clock = SimpleNamespace(monotonic=lambda: time.monotonic() * (1e6 if mark.exists() else 1))
    monkeypatch.setattr("surfcond.checking.process.time", clock)
    with pytest.raises(PortHang, match="time limit of 60 s"):
        printout_of(parent(f"open({str(mark)!r}, 'w'); time.sleep(99)"), 60, "")


@pytest.mark.skipif(not shutil.which("pkill"), reason="without pkill, only the port's group ends")
def test_a_child_in_a_process_group_of_its_own_ends_too(parent):
    """That is where `timeout 20 ./port` puts a port."""
    port = parent("")
    port[-2] = f"import os; os.setpgid(0, 0){CHILD}"
    assert printout_of(port, 60, "").split() == ["started"]


def test_a_port_that_writes_without_end_leaves_no_child(parent):
    with pytest.raises(PortHang, match="more than the limit"):
        printout_of(parent("while True: print('1' * 999)"), 60, "")


# Windows has one way to end a process.
@pytest.mark.parametrize(
    "name",
    ["SIGTERM"] if os.name == "nt" else ["SIGHUP", "SIGQUIT", "SIGINT", "SIGTERM", "SIGKILL"],
)
def test_whatever_ends_the_check_ends_the_port(name, parent, tmp_path):
    mark = tmp_path / "mark"
    port = parent(f"open({str(mark)!r}, 'w'); time.sleep(99)")
    code = f"""
import signal, surfcond
signal.signal(signal.{name}, signal.SIG_DFL) if {name != "SIGKILL"} else None
surfcond.check_command("condi", {port!r}, count=1, timeout=99)
"""
    with subprocess.Popen([sys.executable, "-c", code], cwd=tmp_path) as check:
        while not mark.exists():
            assert check.poll() is None
            time.sleep(0.02)
        check.send_signal(getattr(signal, name))


def test_a_crash_is_told_from_a_failure():
    # 0xC0000005 is Windows' access violation.
    crash = "os._exit(0xC0000005 - 2**32)" if os.name == "nt" else "os.kill(os.getpid(), 9)"
    with pytest.raises(PortFailure, match=r"crashed with (exception 0xC0000005|signal 9)"):
        printout_of(script(f"import os; {crash}"), 60, "")
    with pytest.raises(PortFailure, match="failed with exit status 3"):
        printout_of(script("raise SystemExit(3)"), 60, "")


@windows_only
@pytest.mark.parametrize(
    ("command", "words"),
    [
        (r"C:\Users\O'Brien\port.exe -v", [r"C:\Users\O'Brien\port.exe", "-v"]),
        (r"C:\O'Brien\py.exe C:\O'Brien\a.py", [r"C:\O'Brien\py.exe", r"C:\O'Brien\a.py"]),
        ('"C:\\Ann\'s ports\\port.exe" "a b"', [r"C:\Ann's ports\port.exe", "a b"]),
        (r"'C:\My ports\port.exe' -v", [r"C:\My ports\port.exe", "-v"]),
        (r'\\server\share\port --in="C:\a b\" ""', [r"\\server\share\port", "--in=C:\\a b\\", ""]),
        ("py -c \"print( 'a' )\"", ["py", "-c", "print( 'a' )"]),
    ],
)
def test_the_words_of_a_command_on_windows(command, words):
    assert command_words(command) == words


@pytest.mark.parametrize("folder", ["O'Brien", "Ann's порты (old)"])
def test_the_path_of_a_port_needs_no_quotes(folder, command, tmp_path):
    port = tmp_path / folder / "port.bat"
    port.parent.mkdir()
    start = "@" if os.name == "nt" else "#!/bin/sh\n"
    port.write_text(f'{start}"{sys.executable}" -m surfcond run condi -\n', encoding="utf-8")
    port.chmod(0o755)
    outcome = command("check", "condi", "--command", port, "--count", 1, "--timeout", 300)
    assert outcome.status == 0, outcome


def test_a_dot_is_advised_only_where_it_is_needed(refused):
    Path("port").touch()
    assert ("write ./port" in refused("check", "condi", "--command", "port")) == (os.name != "nt")
