"""The speed and memory of `surfcond monitor`, against PyArrow's reading and writing alone."""

import os
import subprocess
import sys
import tempfile
from contextlib import redirect_stdout
from pathlib import Path

import pyarrow.csv
from timing import best_times, report

import surfcond
from surfcond.cli import main

# VmHWM, unlike ru_maxrss, is not inherited from the process that starts it.
_PEAK = (
    "import sys; from surfcond.cli import main; main(sys.argv[1:]);"
    "print(next(line.split()[1] for line in open('/proc/self/status') if 'VmHWM' in line))"
)


def write_log(path: Path, rows: int, continental: bool = False) -> None:
    """The example log over and over, with its 2 % of bad readings."""
    _, header, *lines = surfcond.example("plant-log").splitlines(keepends=True)
    if continental:
        header = header.replace(",", ";")
        lines = [
            f"{line[8:10]}.{line[5:7]}.{line[:4]}" + line[10:].replace(",", ";").replace(".", ",")
            for line in lines
        ]
    with path.open("w", encoding="utf-8") as log:
        log.write(header)
        log.writelines("".join(lines[: rows - start]) for start in range(0, rows, len(lines)))


def speed(folder: Path, arguments: list[str], continental: bool) -> None:
    log, output = folder / "log.csv", folder / "rows.csv"
    write_log(log, 10**6, continental)

    def ours() -> None:
        with Path(os.devnull).open("w") as summary, redirect_stdout(summary):
            main([*arguments, "-o", str(output)])

    ours()
    result = pyarrow.csv.read_csv(output)
    parsing = pyarrow.csv.ParseOptions(delimiter=";" if continental else ",")
    converting = pyarrow.csv.ConvertOptions(decimal_point="," if continental else ".")

    def floor() -> None:
        pyarrow.csv.read_csv(log, parse_options=parsing, convert_options=converting)
        pyarrow.csv.write_csv(result, folder / "floor.csv")

    times = best_times({"floor": floor, "ours": ours}, 3)
    label = "monitor, 10⁶ rows" + " with ; and decimal commas" * continental
    detail = f"{times['ours']:.2f} s against {times['floor']:.2f} s"
    report(label, times["ours"] / times["floor"], "≤ 3", detail)


def memory(folder: Path, arguments: list[str]) -> None:
    peaks = []
    for rows in (10**6, 10**7):
        write_log(folder / "log.csv", rows)
        command = [sys.executable, "-c", _PEAK, *arguments, "-o", "/dev/null"]
        peaks.append(int(subprocess.check_output(command).split()[-1]) / 1024)
    detail = f"{peaks[1]:.0f} MB against {peaks[0]:.0f} MB"
    report("monitor, peak memory at 10⁷ rows against 10⁶", peaks[1] / peaks[0], "≈ 1", detail)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        (scratch / "plant.toml").write_text(surfcond.example("plant"), encoding="utf-8")
        command_line = ["monitor", str(scratch / "plant.toml"), str(scratch / "log.csv")]
        speed(scratch, command_line, continental=False)
        speed(scratch, command_line, continental=True)
        memory(scratch, command_line)
