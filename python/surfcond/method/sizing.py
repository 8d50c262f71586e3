"""The cooling surface for a given pressure, section 5, by any coefficient method."""

from collections.abc import Container, Mapping
from contextlib import suppress
from dataclasses import fields, replace
from functools import partial
from math import prod
from typing import TypeAlias

import numpy as np

from .._labels import same_labels
from .._limits import (
    HUGE,
    LIMITS,
    TINY,
    AtPoint,
    adding_remarks_to_errors,
    anywhere,
    checked,
    checked_scalars,
    refuse,
    require_wall,
    without_none,
)
from .._native import kernels
from .._native.chunks import check_workers, common_shape, in_chunks
from .._records import (
    Array,
    ArrayLike,
    Record,
    Values,
    float_or_array,
    leaves,
    quantity,
    result_from_kernel,
)
from .._sweeps import Errors, check_only, supports_errors_nan, typed_for_only
from ..errors import InputError, warn_once
from ..magnitudes import furthest_outside, min_and_max
from .coefficient_methods import GUIDELINES, CoefficientMethod, require_method
from .condenser import Condenser
from .rating import Rating, mean_pressure, rate_sections
from .sizing_remarks import REMARKED, design_remarks, input_remarks, refuse_unreachable

_WATER_CHOICES = ("water_flow", "cooling_ratio", "tube_length")
# Within these ranges, neither a design's Condenser nor its rating can raise an error.
_SAFE_RANGES = {"total_area": (TINY, HUGE), "tube_count": (TINY, HUGE), "water_outlet": (-2, 99)}
_WATCHED = {*_SAFE_RANGES, *REMARKED.values()}  # the least and greatest are always needed
_STORED = set(kernels.size_sections.results) - {"last_inlet"}
_PIECE = 8192  # points; the whole design of so many takes a few megabytes

Given: TypeAlias = Mapping[str, Values]
Seen: TypeAlias = dict[str, Values]


class Design(Record):
    """The result of `size`.

    The area, the tubes and the tube sheet are those of one section. If the sections differ, they
    are the mean.
    """

    area: Values = quantity("cooling surface", "m²", "F")
    tube_count: Values = quantity("number of tubes, not rounded", "", "TP")
    tube_length: Values = quantity("tube length in contact with steam", "m", "TPL")
    tube_sheet_area: Values = quantity("area of a tube sheet", "m²")
    water_flow: Values = quantity("cooling water flow", "kg/s", "GB")
    specific_steam_load: Values = quantity("steam flow for each m² of surface", "g/(m²·s)", "DKUD")
    total_area: Values = quantity("cooling surface of all sections", "m²")
    cooling_ratio: Values = quantity("water flow divided by the steam flow to all sections")
    water_outlet: Values = quantity("temperature of the water after the last section", "°C", "T2B")
    condenser: Condenser = quantity("one section, or the mean one, for `rate` or `rate_series`")
    sections: tuple[Rating, ...] = quantity("the state of each section, in the order of the water")
    condensers: tuple[Condenser, ...] = quantity("each section, in the same order", default=())


_SIZES = [item.name for item in fields(Design) if item.type is Values]


@typed_for_only
@supports_errors_nan
def size(
    *,
    steam_flow: ArrayLike,
    pressure: ArrayLike,
    water_inlet: ArrayLike,
    water_speed: ArrayLike,
    inner_diameter: ArrayLike,
    outer_diameter: ArrayLike,
    enthalpy_drop: ArrayLike,
    cleanliness: ArrayLike,
    passes: ArrayLike,
    water_flow: ArrayLike | None = None,
    cooling_ratio: ArrayLike | None = None,
    tube_length: ArrayLike | None = None,
    sections: int = 1,
    tube_sheet_fill: ArrayLike = 0.25,
    steam_shares: ArrayLike | None = None,
    area_shares: ArrayLike | None = None,
    method: CoefficientMethod = GUIDELINES,
    workers: int = 1,
    errors: Errors = "raise",
    only: str | None = None,
) -> Design:
    """Find the cooling surface and the tubes that give a required steam pressure.

    This solves equations 5.1 to 5.4 of the guidelines for any number of sections, which the cooling
    water passes one after another. Unlike `condi` and `conb2`, it has none of the 1982 programs'
    quirks, and takes steam from IAPWS-IF97.

    Give exactly one of `water_flow`, `cooling_ratio` and `tube_length`. Each number may be an
    array, except `sections` and the shares. The names in brackets are the 1982 identifiers.

    Parameters
    ----------
    steam_flow : float or array_like
        Flow of steam into all sections together, in kg/s.
    pressure : float or array_like
        The required absolute steam pressure, in kPa (PK). For several sections it is their mean,
        weighted by steam flow.
    water_inlet : float or array_like
        Inlet temperature of the cooling water, in °C (T1B). The methods are stated for 0 to 45.
    water_speed : float or array_like
        Speed of the water in the tubes, in m/s (WB). The guidelines' method is stated for 1 to 2.5.
    inner_diameter : float or array_like
        Inner diameter (bore) of the tubes, in mm (DB).
    outer_diameter : float or array_like
        Outer diameter of the tubes, in mm (DH). `Hei` or `MetroVickers` must have the same one.
    enthalpy_drop : float or array_like
        Heat that each kg of steam gives up in condensing, in kJ/kg (DI); usually 2200 to 2350.
    cleanliness : float or array_like
        Cleanliness factor on the heat transfer: about 0.8 in service, and at most 1.2. For the
        guidelines' method it is ``surface_factor(...) * material_factor(...)`` (A in the programs);
        for `Hei` and `MetroVickers` it leaves the material out.
    passes : float or array_like
        Number of times that the water flows along each section, a whole number from 1 to 12 (Z).
    water_flow : float or array_like, optional
        Flow of cooling water, in kg/s (GB).
    cooling_ratio : float or array_like, optional
        Water flow divided by `steam_flow`; usually 20 to 140.
    tube_length : float or array_like, optional
        Length of the tubes of one section, in m (AL).
    sections : int, default 1
        Number of sections, from 1 to 1000.
    tube_sheet_fill : float or array_like, default 0.25
        Fraction of the tube sheet that the tubes cover. It affects only ``tube_sheet_area``.
    steam_shares : list of float, optional
        The proportions in which the sections share the steam, one number for each. By default they
        share it equally.
    area_shares : list of float, optional
        The proportions in which the sections share the surface. By default they share it equally.
    method : Guidelines, Hei or MetroVickers, default Guidelines()
        How the heat-transfer coefficient is computed.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.
    only : str, optional
        Return only this field of the result, such as "area". It saves time and memory.

    Returns
    -------
    Design
        The ``area``, ``tube_count`` and ``tube_length`` of one section, and a ``condenser`` that
        `rate` takes. Each number in it is a float, or an array if an argument is an array.

    Raises
    ------
    InputError
        If an argument is impossible, or this water cannot produce the pressure.

    Examples
    --------
    >>> design = size(steam_flow=350, pressure=4.4, water_inlet=15, water_speed=1.9,
    ...               inner_diameter=26, outer_diameter=28, enthalpy_drop=2250,
    ...               cleanliness=0.8075, passes=1, tube_length=11.5, sections=2)
    >>> round(design.area), round(design.water_flow)
    (15858, 15814)
    """
    water = without_none(
        water_flow=water_flow, cooling_ratio=cooling_ratio, tube_length=tube_length
    )
    if len(water) != 1:
        raise InputError(
            "give exactly one of water_flow, cooling_ratio and tube_length, not "
            + (" and ".join(water) or "none")
        )
    require_method(method)
    shares = _shares(sections, steam_shares=steam_shares, area_shares=area_shares)
    given = checked(
        LIMITS,
        method._labels,
        steam_flow=steam_flow,
        pressure=pressure,
        water_inlet=water_inlet,
        water_speed=water_speed,
        inner_diameter=inner_diameter,
        outer_diameter=outer_diameter,
        enthalpy_drop=enthalpy_drop,
        cleanliness=cleanliness,
        passes=passes,
        tube_sheet_fill=tube_sheet_fill,
        **water,
    )
    design, remarks = design_and_remarks(given, shares, method, workers, only)
    warn_once(remarks)
    return design


def design_and_remarks(
    given: Given, shares: Given, method: CoefficientMethod, workers: int, only: str | None = None
) -> tuple[Design, list[str | None]]:
    """`size` on checked arguments, with the remarks returned instead of issued."""
    work = _design if only is None else partial(_one_result, only)
    design, seen = work(given, shares, method, workers)
    return design, design_remarks(seen, method, "tube_length" in given)


def _shares(sections: int, **lists: ArrayLike | None) -> dict[str, Array]:
    count = int(checked_scalars(sections=sections)["sections"])
    shares = dict.fromkeys(lists, np.array([1 / count] * count))
    for name, parts in lists.items():
        if parts is None:
            continue
        weights = checked(**{name: parts})[name]
        if weights.shape != (count,) or np.isnan(weights).any():
            raise InputError(f"{name}: must have one number for each of the {count} sections")
        shares[name] = weights / weights.sum()
        same_labels(lists)
    return shares


def _run_kernel(
    given: Given, shares: Given, method: CoefficientMethod, workers: int, stored: Container[str]
) -> tuple[dict[str, Values], Seen]:
    """The kernel's results, and the extremes that the remarks are about."""
    outer = given["outer_diameter"]
    require_wall(given["inner_diameter"], outer)
    if (own := getattr(method, "outer_diameter", None)) is not None:
        refuse(
            abs(own - outer) > 1e-9,
            "outer_diameter",
            outer,
            lambda at: (
                f"the method has outer_diameter = {at(own):.12g} mm, and the two must be equal; "
                "pass the same number or array to both"
            ),
        )
    arguments = {**dict.fromkeys(_WATER_CHOICES, 0.0), **given, "tube_diameter": outer, **shares}
    arguments.update(method.arguments(given["water_inlet"]), workers=workers)
    found, status, inputs = kernels.size_sections.run(arguments, (stored, _WATCHED))
    seen = {**inputs, **{alias: found[name] for alias, name in REMARKED.items()}}
    if len(shares["area_shares"]) == 1:
        del seen["last_inlet"]

    def nearest(at: AtPoint) -> Values:
        point = {name: at(arguments[name]) for name in kernels.size_sections.inputs}
        return kernels.size_sections.run(arguments | point).results["pressure"]

    if anywhere(status):
        with adding_remarks_to_errors(input_remarks(seen, method, "tube_length" in given)):
            refuse_unreachable(status, given["pressure"], nearest)
    return found, seen


def _design(
    given: Given, shares: Given, method: CoefficientMethod, workers: int
) -> tuple[Design, Seen]:
    found, seen = _run_kernel(given, shares, method, workers, _STORED)
    unit, units = _condensers(given, found, shares, method)
    sections: tuple[Rating, ...] = (result_from_kernel(Rating, found),)
    if len(units) > 1 or not method.rates_as_sized:
        flows = {f"steam_flow of section {n}": u.nominal_steam_flow for n, u in enumerate(units, 1)}
        duty = {name: given[name] for name in ("water_inlet", "enthalpy_drop")}
        sections, _ = rate_sections(units, flows, workers, water_flow=found["water_flow"], **duty)
        seen["terminal_differences"] = [section.terminal_difference for section in sections]
        if method.has_cutoff:
            seen["excess_pressure"] = mean_pressure(sections, flows) - given["pressure"]
    found.update(condenser=unit, sections=sections, condensers=units)
    return result_from_kernel(Design, found), seen


def _one_result(
    only: str, given: Given, shares: Given, method: CoefficientMethod, workers: int
) -> tuple[Values, Seen]:
    """The result that `only` names, without storing the others if that is possible.

    Where there may be an error, the whole design is made, so that it is the same error.
    """
    count = len(shares["area_shares"])
    states = [f"sections.{n}.{name}" for n in range(count) for name in kernels.rate.results]
    check_only(only, _SIZES + states)
    if method.rates_as_sized and (count == 1 or only in _SIZES):
        name = only.removeprefix("sections.0.")
        found, seen = _run_kernel(given, shares, method, workers, stored=[name])
        if all(
            furthest_outside(found[size], *limits) is None for size, limits in _SAFE_RANGES.items()
        ):
            return found[name], seen
    elif prod(common_shape({**method.constants, **given})) > _PIECE:
        with suppress(InputError):
            return _in_pieces(only, given, shares, method, workers)
        _run_kernel(given, shares, method, workers, stored=())  # raises most errors cheaply
    design, seen = _design(given, shares, method, workers)
    return float_or_array(np.array(dict(leaves(design))[only])), seen  # a view would keep the rest


def _in_pieces(
    only: str, given: Given, shares: Given, method: CoefficientMethod, workers: int
) -> tuple[Values, Seen]:
    """Rating the sections needs a whole design. To save memory, make it for a piece at a time."""
    check_workers(workers)
    arrays = {**given, **{f"method.{name}": value for name, value in method.constants.items()}}
    result = np.empty(common_shape(arrays))

    def task(pieces: dict[str, Values], place: slice) -> Seen:
        own = replace(method, **{name: pieces.pop(f"method.{name}") for name in method.constants})
        design, seen = _design(pieces, shares, own, workers=1)
        result.ravel()[place] = dict(leaves(design))[only]
        return {
            k: list(map(min_and_max, v)) if isinstance(v, list) else min_and_max(v)
            for k, v in seen.items()
        }

    parts = in_chunks(task, arrays, result.shape, workers, _PIECE)
    return result, {name: np.hstack([part[name] for part in parts]) for name in parts[0]}


def _condensers(
    given: Given, found: Given, shares: Given, method: CoefficientMethod
) -> tuple[Condenser, tuple[Condenser, ...]]:
    """The mean section, and each one."""
    bore = given["inner_diameter"]
    if anywhere(no_wall := bore >= getattr(method, "outer_diameter", np.inf)):
        # Such a point has no design, since it gets here only if its outer_diameter is NaN.
        bore = np.where(no_wall, np.nan, bore)

    def section(area: Values, steam_flow: Values) -> Condenser:
        return Condenser(
            inner_diameter=bore,
            passes=given["passes"],
            cleanliness=given["cleanliness"],
            area=area,
            tube_count=found["tube_count"],
            nominal_steam_flow=steam_flow,
            method=method,
        )

    parts = list(zip(shares["area_shares"].tolist(), shares["steam_shares"].tolist(), strict=True))
    mean = section(found["area"], given["steam_flow"] / len(parts))
    if len(set(parts)) == 1:
        return mean, (mean,) * len(parts)
    return mean, tuple(section(a * found["total_area"], s * given["steam_flow"]) for a, s in parts)
