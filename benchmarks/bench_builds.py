"""The installed surfcond against another build: arrays, single points and the command.

python bench_builds.py FOLDER    FOLDER holds another surfcond, from `pip install --target`
"""

import json
import os
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from timeit import timeit

import numpy as np
from contests import contests
from timing import best_times, report

import surfcond

PROGRAMS = ("condi", "conb2", "pkdt", "pkdt2")


def calls(count: int | None) -> dict[str, Callable[..., object]]:
    """On so many points, or for None on plain numbers."""
    draw = np.random.default_rng(0).uniform
    varied = {"steam_flow": draw(120, 190, count), "water_inlet": draw(10, 20, count)}
    card = surfcond.vectors("conb2", 1).case(0) | varied | {"pressure": draw(4, 7, count)}
    others = {name: contest.ours for name, contest in contests(count).items()}
    return others | {"conb2": partial(surfcond.conb2, **card)}


def seconds() -> dict[str, float]:
    runs = {f"{name}, array": run for name, run in calls(200_000).items()}
    for name, run in calls(None).items():
        runs[f"{name}, one point"] = partial(timeit, run, number=50)
    machine = calls(5000)
    for name in PROGRAMS:
        runs[f"{name}, BESM-6 array"] = partial(machine[name], arithmetic="besm6")
        command = [sys.executable, "-m", "surfcond", "run", name]
        runs[f"surfcond run {name}"] = partial(subprocess.run, command, capture_output=True)
    return best_times(runs, rounds=4)


def in_turns(*folders: str) -> list[dict[str, float]]:
    """The best times of the surfcond in each folder; "" is the installed one."""

    def measure(folder: str) -> dict[str, float]:
        command, settings = [sys.executable, __file__, "--json"], {"PYTHONPATH": folder}
        return json.loads(subprocess.check_output(command, env=os.environ | settings))

    rounds = [[measure(folder) for folder in folders] for _ in range(3)]
    return [
        {name: min(one[name] for one in own) for name in own[0]}
        for own in zip(*rounds, strict=True)
    ]


if __name__ == "__main__":
    if sys.argv[1:] == ["--json"]:
        json.dump(seconds(), sys.stdout)
    elif sys.argv[1:]:
        ours, theirs = in_turns(os.environ.get("PYTHONPATH", ""), sys.argv[1])
        print("Our time over that of the other build")
        for name, time in ours.items():
            report(name, time / theirs[name], f"{1e3 * time:.2f} ms")
    else:
        print(__doc__)
