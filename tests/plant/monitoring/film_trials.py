"""What `monitor` concludes of film plants that are drawn at random.

cd tests && python -m plant.monitoring.film_trials 100
"""

import sys
from collections import Counter
from dataclasses import replace

import numpy as np

from plant.monitoring.film_plant import FilmPlant

GAUGES = ("pressure", "water_outlet", "water_inlet", "steam_flow", "load")


def level_errors(seed):
    """Of the present cleanliness and both sides of two cleanings; None for a missed cleaning.

    Each is against the median of the rows of the nearest three days.
    """
    random = np.random.default_rng([seed, 1])
    cleanings = (random.uniform(60, 90), random.uniform(150, 190))
    fouling, season, outage = random.uniform([1e-4, 0, -10], [2.5e-4, 8, 15])
    plant = FilmPlant.drawn(
        seed, cleanings=cleanings, fouling=fouling, season=season, outage=outage
    )
    result = plant.monitored(plant.log(seed))
    rows = np.where(result.rows["evaluated"], result.rows["cleanliness"].to_numpy(), np.nan)

    def around(first):
        return np.nanmedian(rows[(plant.day >= first) & (plant.day < first + 3)])

    cycles = result.summary["cycles"]
    errors = [result.summary["latest_cleanliness"] - around(plant.days - 3)]
    starts = np.array([plant.day_of(cycle["start"]) for cycle in cycles])
    for day in cleanings:
        if abs(starts[(place := np.argmin(abs(starts - day)))] - day) > 1.5:
            errors += [None, None]
            continue
        errors.append(cycles[place - 1]["end_cleanliness"] - around(day - max(outage, 0) - 3))
        errors.append(cycles[place]["start_cleanliness"] - around(day))
    return errors


def season(seed):
    """The true trend of a cold spring or autumn, and the summary. Half of the plants foul.

    The truth is the trend of the same plant with exact gauges, and with its mean inlet throughout.
    """
    random = np.random.default_rng([seed, 2])
    first_day = random.uniform(50, 120) + 182 * (seed % 2)
    days, inlet, swing = random.uniform([20, 11, 6], [90, 18, 9])
    changes = {"first_day": first_day, "days": days, "inlet": inlet, "season": swing}
    plant = FilmPlant.drawn(seed, fouling=1.5e-4 * (seed % 4 > 1), **changes)
    result = plant.monitored(plant.log(seed))
    inlet = result.rows["water_inlet_c"].to_numpy().mean()
    exact = {"noise": 0, "pressure_step": 1e-4, "temperature_step": 1e-3}
    same = replace(plant, inlet=inlet, season=0, weather=0, **exact)
    return same.monitored(same.log(seed)).summary["cleanliness_per_30_days"], result.summary


def years(seed):
    """The cleanings of up to six years with icy winters: all, those found, and false ones."""
    days, period, inlet, fouling = np.random.default_rng([seed, 4]).uniform(
        [365, 40, 9, 1e-4], [2200, 120, 20, 2.5e-4]
    )
    cleanings = np.arange(period, days - 7, period)
    changes = {"days": days, "inlet": inlet, "season": 10, "weather": 1.2, "hours": 1 + seed % 2}
    plant = FilmPlant.drawn(seed, cleanings=tuple(cleanings), fouling=fouling, **changes)
    cycles = plant.monitored(plant.log(seed)).summary["cycles"]
    is_near = abs(plant.day_of([one["start"] for one in cycles[1:]])[:, None] - cleanings) < 3
    return len(cleanings), is_near.any(0).sum(), (~is_near.any(1)).sum()


def steady(seed):
    """The result for clean tubes and no season. Three in four have a log that hardly moves."""
    coarse = {"night_load": 1, "pressure_step": 0.1 * (1 + seed % 5), "temperature_step": 0.5}
    plant = FilmPlant.drawn(seed, days=30 + seed % 7 * 20, **(coarse if seed % 4 == 1 else {}))
    log = plant.log(seed)
    if seed % 4 == 2:
        held = int(max((4 + seed % 9) / plant.hours, 1))
        for name in GAUGES:
            log[name] = np.repeat(log[name][::held], held)[: len(plant.day)]
    elif seed % 4 == 3:
        log["water_flow"][:] = round(log["water_flow"].mean())
    return plant.monitored(log)


def frozen(seed, reading):
    """How many rows are frozen, how many of them are flagged, and how many others are."""
    random = np.random.default_rng([seed, 3])
    logged = ("steam_flow" if reading == "steam_flow" else "load", "water_flow", "water_outlet")
    changes = {"logged": logged[: 3 if seed % 2 else 1] + logged[2:][seed % 2 :], "days": 60}
    plant = FilmPlant.drawn(seed, night_load=0.6, fouling=1e-4, season=6, **changes)
    first, days = random.uniform([5, 3], [35, 20])
    log, rows = plant.log(seed), (plant.day >= first) & (plant.day < first + days)
    log[reading][rows] = log[reading][rows][0]
    table = plant.monitored(log).rows
    flags = [flag or "" for flag in table["flag"].to_pylist()]
    found = np.array([f"{reading} frozen" in flag for flag in flags]) & ~np.array(
        table["evaluated"]
    )
    others = np.array(["frozen" in flag for flag in flags]) & (
        log[reading] != log[reading][rows][0]
    )
    return rows.sum(), found[rows].sum(), others.sum()


def report(seeds):
    errors = [error for seed in seeds for error in level_errors(seed)]
    found = np.abs([error for error in errors if error is not None])
    print(f"cleanings missed: {errors.count(None) // 2} of {2 * len(seeds)}")
    print(f"levels within 0.02: {np.sum(found <= 0.02)} of {len(found)}, worst {found.max():.3f}")
    print("cleanings in years: {}, found {}, false {}".format(*np.sum([*map(years, seeds)], 0)))
    counts = Counter()
    for truth, summary in map(season, seeds):
        least, greatest = summary["cleanliness_per_30_days_range"] or (np.nan, np.nan)
        is_shown, is_wrong = (
            greatest - least > 0.03,
            abs(summary["cleanliness_per_30_days"] - truth) > 0.03,
        )
        counts.update({"wrong": int(is_wrong), "wrong, with a range": int(is_wrong and is_shown)})
        counts.update(
            {"ranges": int(is_shown), "right": int(is_shown and least <= truth <= greatest)}
        )
    print(f"trends in cold seasons: {dict(counts)}")
    summaries = [steady(seed).summary for seed in seeds]
    print(f"steady plants warned: {sum(bool(one['warnings']) for one in summaries)}")
    print(f"steady plants flagged: {Counter(flag for one in summaries for flag in one['flags'])}")
    for reading in GAUGES:
        rows, flagged, others = np.transpose([frozen(seed, reading) for seed in seeds])
        print(f"{reading} frozen: {np.sum(flagged == rows)} found, {others.sum()} false rows")


if __name__ == "__main__":
    report(range(int(sys.argv[1])))
