"""The speed of BESM-6 arithmetic, of CONB2's search and of the command's start."""

import subprocess
import sys
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from contests import contests
from timing import best_times, report

import surfcond
from surfcond._native import kernels
from surfcond.programs.catalogue import PROGRAMS
from surfcond.programs.execution import run_unchecked, table_columns


def decks() -> None:
    runs = {name: partial(surfcond.run_deck, name, surfcond.example(name)) for name in PROGRAMS}
    for name, seconds in best_times(runs, rounds=10).items():
        report(f"{name} deck in BESM-6 arithmetic, ms", 1e3 * seconds)


def machine_arrays() -> None:
    for name, contest in list(contests(20_000).items())[:3]:
        runs = {kind: partial(contest.ours, arithmetic=kind) for kind in ("besm6", "double")}
        machine, double = best_times(runs, rounds=5).values()
        detail = f"{50 * machine:.2f} µs a point"
        report(f"{name} on arrays, time of BESM-6 against double", machine / double, detail)


def search() -> None:
    """The public function, with its checks, against the bare kernel walking every step."""
    walk = partial(run_unchecked, PROGRAMS["conb2"]._replace(double_kernel=kernels.conb2_walk))
    table = table_columns(surfcond.SteamTable.default("conb2"), "double")
    example = surfcond.vectors("conb2", 1).case(0)
    cases: dict[str, Any] = {
        "conb2 on the example": example,
        "conb2 on 100 copies of the example": example | {"pressure": np.full(100, 4.4)},
        "conb2 on 100 pressures, 3 to 6 kPa": example | {"pressure": np.linspace(3, 6, 100)},
    }
    for label, case in cases.items():
        found, walked = partial(surfcond.conb2, **case), partial(walk, case, table)
        np.testing.assert_array_equal(found().area, walked()[0].area)
        repeats = 1 if np.ndim(case["pressure"]) else 100
        times = best_times(
            {
                "search": lambda run=found, count=repeats: [run() for _ in range(count)],
                "walk": lambda run=walked, count=repeats: [run() for _ in range(count)],
            },
            rounds=5,
        )
        detail = "{:.3f} ms against {:.2f} ms".format(*(1e3 * t / repeats for t in times.values()))
        report(f"{label}, against the walk", times["walk"] / times["search"], detail)


def start() -> None:
    commands = {
        "numpy": [sys.executable, "-c", "import numpy"],
        "run": [str(Path(sys.executable).with_name("surfcond")), "run", "condi"],
    }
    call = partial(subprocess.run, check=True, stdout=subprocess.DEVNULL)
    times = best_times({name: partial(call, line) for name, line in commands.items()}, rounds=15)
    detail = f"{1e3 * times['run']:.0f} ms against {1e3 * times['numpy']:.0f} ms"
    report("surfcond run condi against importing NumPy", times["run"] / times["numpy"], detail)


if __name__ == "__main__":
    decks()
    machine_arrays()
    search()
    start()
