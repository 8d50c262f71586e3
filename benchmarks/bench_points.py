"""One point at a time, as an optimiser calls, against the NumPy rivals."""

from functools import partial
from timeit import timeit

from contests import contests
from timing import best_times

CALLS = 50
NAMES = ("rate", "condi", "pkdt", "pkdt2", "size, one section", "size, two sections")


def microseconds() -> dict[str, float]:
    single = contests(None)
    runs = {name: single[name].ours for name in NAMES}
    runs |= {f"NumPy {name}": single[name].rival for name in NAMES}
    timed = {name: partial(timeit, run, number=CALLS) for name, run in runs.items()}
    return {name: 1e6 * time / CALLS for name, time in best_times(timed, rounds=40).items()}


if __name__ == "__main__":
    times = microseconds()
    print(f"{'One point':20}{'µs':>9}{'NumPy':>9}{'as fast as':>12}")
    for name in NAMES:
        time, rival = times[name], times[f"NumPy {name}"]
        print(f"{name:20}{time:9.1f}{rival:9.1f}{rival / time:12.2f}")
