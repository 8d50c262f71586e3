"""Warnings for a log whose own readings put its summary in doubt."""

from functools import partial

import numpy as np

from surfcond._records import Array, Mask

from ..norm import Norm
from ..quality.rules import is_too_clean
from ..results import DAY, Summary
from .steps import SUDDEN
from .what_if import cleanliness_if

NEAR_HALF = (0.4, 0.65)  # of the water; the pumps drive more than half of it through one half
_USUAL_SPEED = 2.0  # m/s, for a case without a water flow
_DISAGREEMENT, _NOTABLE_SHARE = 0.05, 0.05
_FEWEST_POINTS = 8  # of a stretch whose heat balance is judged
_SIGNIFICANT = 5  # standard errors
_CHECK = "check the pressure gauge, the water's thermometers and the flows"


class Doubts:
    """Each public method gives a warning or None. They work on the summary's points."""

    def __init__(self, summary: Summary, norm: Norm) -> None:
        self._norm, self._whole, self._points = norm, summary.whole, summary.whole.points
        self._parts = summary.sections or [summary.whole]
        self._cleanliness = partial(cleanliness_if, [*zip(norm.sections, self._parts, strict=True)])

    def off_balance(self, stated: str) -> str | None:
        """`stated` names where the steam flow comes from."""
        ratio, when = self._points["balance_ratio"], self._whole.when
        among, period = ~np.isnan(ratio), ""
        if not abs(self._mean(ratio) - 1) > _DISAGREEMENT:
            if not (among := self._off_for_days(ratio - 1)).any():
                return None
            first, last = np.datetime_as_string(when[among][[0, -1]], "D")
            period = f"for {self._mean(among) * 100:.0f} % of the rows, from {first} to {last}, "
        excess = self._mean(ratio, among) - 1
        own, other = self._both_cleanlinesses(among, self._cleanliness(steam=ratio))
        return (
            f"{period}the measured heat balance is {abs(excess) * 100:.0f} % "
            f"{'above' if excess > 0 else 'below'} {stated}, by which the cleanliness is {own}; by "
            f"the balance it is {other}. Check the water's flow meter and thermometers: if they "
            f"are right, leave {stated} out of the case, so that the balance is used"
        )

    def too_much_steam(self) -> str | None:
        nominal = self._norm.nominal_steam_flow
        load = self._points["derived_steam"] / nominal
        over = load > 1 + _DISAGREEMENT
        mean, share = self._mean(load, over), self._mean(over)
        # A unit at varying load has too much steam in fewer rows, so it needs a larger excess.
        if not (share > 0.5 or (share > 0.2 and mean > 1 + 3 * _DISAGREEMENT)):
            return None
        at_nominal = self._cleanliness(steam=1 / load, water=1 / load)
        own, other = self._both_cleanlinesses(over, at_nominal)
        origin = "assumed" if "water_flow" in self._norm.constants else "logged"
        return (
            f"in {share * 100:.0f} % of the rows the heat balance gives {mean * nominal:.0f} kg/s "
            f"of steam for a nominal {nominal:.0f}, so the {origin} water flow is probably too "
            f"high: their cleanliness is {own} with it, and {other} with the nominal steam and "
            f"{(1 - 1 / mean) * 100:.0f} % less water. To be sure, log the steam flow, or the load "
            "with a turbine table"
        )

    def half_out(self) -> str | None:
        """Fewer pumps give the same flow, so half the tubes must explain the pressure too."""
        full = self._norm.water_flow or _USUAL_SPEED / max(self._norm.speeds_per_flow)
        water, halved = self._points["water_flow"] / full, self._cleanliness(idle=0.5)
        is_near_half = (water > NEAR_HALF[0]) & (water < NEAR_HALF[1])
        low = is_near_half & (halved < 1.1 * self._whole.norm_cleanliness)
        if not (share := self._mean(low)) > _NOTABLE_SHARE:
            return None
        own, other = self._both_cleanlinesses(low, halved)
        whose = "the case's" if self._norm.water_flow else f"that for a usual {_USUAL_SPEED:g} m/s"
        return (
            f"in {share * 100:.0f} % of the rows the water flow is low, at "
            f"{self._mean(water, low) * 100:.0f} % of {whose}. A half out of service is a possible "
            f"cause: their cleanliness is {own} with all the tubes, and {other} with half of them"
        )

    def season(self) -> str | None:
        if not any(one.depends_on_inlet for at in (self._whole, *self._parts) for one in at.cycles):
            return None
        return (
            "the water inlet changed so much that a cycle's trend is known only as a range; "
            "compare the cleanliness at times with the same inlet temperature"
        )

    def too_clean(self) -> str | None:
        now = self._whole.cycles[-1].level[-1] if self._whole.cycles else 0
        if np.isnan(now) or (self._whole.when.size and not self._points["with_cleanliness"].any()):
            return f"most rows of the last days have no cleanliness, so it is not given: {_CHECK}"
        if not is_too_clean(self._norm.sections[0].method.name, np.asarray(now - SUDDEN)):
            return None
        return (
            f"the present cleanliness, {now:.3f}, is above that of clean tubes, so the log may "
            f"hide a loss: {_CHECK}"
        )

    def _off_for_days(self, excess: Array) -> Mask:
        """The stretches whose excess is beyond their noise, and has the sign of the latest one."""
        sides, known = np.zeros(len(excess)), np.flatnonzero(~np.isnan(excess))
        if self._whole.cycles and len(known) > _FEWEST_POINTS:
            # Up to 30 runs of points, each of about two days or more.
            days = np.ptp(self._whole.when[known]) / DAY
            runs = int(np.clip(days / 2, 1, min(30, len(known) // _FEWEST_POINTS)))
            for part in np.array_split(known, runs):
                own = excess[part]
                if abs(own.mean()) > max(_DISAGREEMENT, _SIGNIFICANT * own.std() / len(own) ** 0.5):
                    sides[part] = np.sign(own.mean())
        off: Mask = np.isin(sides, sides[sides != 0][-1:])
        return off

    def _both_cleanlinesses(self, among: Mask, other: Array) -> list[str]:
        """The mean cleanliness of some points, as it stands and under another assumption."""
        own = self._points["cleanliness"]
        # As a difference, since the cleanliness at a mean duty is not quite the mean one.
        means = [self._mean(one, among) for one in (own, own + other - self._cleanliness())]
        return ["unknown" if np.isnan(mean) else f"{mean:.3f}" for mean in means]

    def _mean(self, values: Array | Mask, among: Mask | bool = True) -> float:
        """The mean over the points `among`, weighted by their rows, without NaN."""
        known, rows = among & ~np.isnan(values), self._points["rows"]
        return float(np.average(values[known], weights=rows[known])) if known.any() else np.nan
