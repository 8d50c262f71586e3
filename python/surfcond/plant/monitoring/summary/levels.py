"""What the readings show near a time: the cleanliness of a few days, and changes of the water."""

import numpy as np

from surfcond._records import Array, Mask

from ..results import DAY, Columns, Times

_WINDOW = 3.0  # days
_LASTING_STRAYS = 0.5  # days; so long at the log's end, strays are a change that has just come
_OTHER_PUMPS = 0.1  # the least change of the water flow that is named


def running_level(days: Array, values: Array, usable: Mask, blanks: Array) -> Array:
    """At each point, the usual value of the nearest few days. There must be no step among them.

    `blanks` are the rows without a cleanliness, less those with one. A minority gives no level.
    """
    kept = np.flatnonzero(usable | ~usable.any())
    own_days, own = days[kept], values[kept]
    # At either end the window keeps its width, and looks one way only.
    starts = np.clip(own_days - _WINDOW / 2, own_days[0], max(own_days[-1] - _WINDOW, own_days[0]))
    windows = map(slice, *np.searchsorted(own_days, [starts - 1e-6, starts + _WINDOW + 1e-6]))
    levels = [np.nan if blanks[kept[at]].sum() > 0 else _middle_mean(own[at]) for at in windows]
    return np.interp(days, own_days, levels)


def present_level(days: Array, values: Array, is_stray: Mask, level: float) -> float:
    """`level`, unless the last readings have left it too recently for a step to be found."""
    if np.isnan(level) or not is_stray[-1] or days[-1] - days[-2] > _WINDOW:
        return level
    last = days >= min(days[-1] - _LASTING_STRAYS, days[-2])
    return _middle_mean(values[last & is_stray]) if is_stray[last].mean() > 0.5 else level


def flow_change(when: Times, points: Columns, begun: np.datetime64, ended: np.datetime64) -> float:
    """Of the water across a step, as a share of the earlier flow; 0 if it is small."""
    before, after = np.flatnonzero(when < begun), np.flatnonzero(when >= ended)
    before = before[(when[before[-1]] - when[before]) / DAY <= _WINDOW]
    after = after[(when[after] - when[after[0]]) / DAY <= _WINDOW]
    flow = points["water_flow"]
    share = _middle_mean(flow[after]) / _middle_mean(flow[before]) - 1
    return share if abs(share) > _OTHER_PUMPS else 0


def _middle_mean(values: Array) -> float:
    """The mean of the middle third: as robust as a median, but it does not jump between loads."""
    third = len(values) // 3
    return float(np.sort(values)[third : len(values) - third].mean())
