"""The steam that reaches a condenser: sections 3.9, 3.10 and 5.2 of the guidelines."""

from collections.abc import Mapping, Sequence
from operator import length_hint
from types import MappingProxyType

from .._labels import named_entries
from .._limits import LIMITS, NOT_NEGATIVE, checked, refuse
from .._records import ArrayLike, Record, Values, broadcast_result, quantity
from .._sweeps import Errors, supports_errors_nan
from ..errors import warn_once
from ..magnitudes import unusual
from .material_tables import by_name

#: The range of the enthalpy drop in kJ/kg by kind of turbine, which the guidelines' section 5.2
#: gives for a first calculation.
ENTHALPY_DROPS: Mapping[str, tuple[float, float]] = MappingProxyType(
    {"non-reheat": (2200, 2250), "reheat": (2300, 2350), "nuclear": (2200, 2250)}
)


class MixedSteam(Record):
    """The result of `mix_steam`: the exhaust of several turbines together."""

    steam_flow: Values = quantity("total steam flow", "kg/s", "D_k")
    steam_enthalpy: Values = quantity("mean enthalpy, weighted by flow", "kJ/kg", "h_2")


def typical_enthalpy_drop(turbine: str) -> float:
    """Look up an enthalpy drop for a first calculation, from the guidelines' section 5.2.

    Parameters
    ----------
    turbine : {"non-reheat", "reheat", "nuclear"}
        A fossil turbine for 9 to 16 MPa; a fossil turbine for 23.5 MPa; or a turbine for saturated
        steam of 5 to 7 MPa, with reheat.

    Returns
    -------
    float
        The heat that each kg of steam gives up in condensing, in kJ/kg. It is the middle of the
        range in `ENTHALPY_DROPS`.

    Examples
    --------
    >>> typical_enthalpy_drop("reheat")
    2325.0
    """
    return sum(by_name(ENTHALPY_DROPS, "turbine", turbine)) / 2


@supports_errors_nan
def mix_steam(
    *, steam_flows: Sequence[ArrayLike], enthalpies: Sequence[ArrayLike], errors: Errors = "raise"
) -> MixedSteam:
    """Add up the exhaust steam of the main and the auxiliary turbines, equations 3.2 and 3.5.

    Parameters
    ----------
    steam_flows : list of float or array_like
        The exhaust flow of each turbine, in kg/s.
    enthalpies : list of float or array_like
        The enthalpy of each turbine's exhaust, in kJ/kg.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    MixedSteam
        The total flow, and the mean enthalpy weighted by flow.

    Examples
    --------
    >>> mixed = mix_steam(steam_flows=[160, 15], enthalpies=[2380, 2555])
    >>> mixed.steam_flow, mixed.steam_enthalpy
    (175.0, 2395.0)
    """
    count = length_hint(steam_flows) or 1
    flows, heats = named_entries(count, "turbines", steam_flows=steam_flows, enthalpies=enthalpies)
    limits = dict.fromkeys(flows, NOT_NEGATIVE._replace(unit="kg/s"))
    given = checked(limits | dict.fromkeys(heats, LIMITS["steam_enthalpy"]), **flows, **heats)
    total = sum(given[name] for name in flows)
    refuse(total == 0, "steam_flows", total, "there is no steam flow to condense")
    warn_once(unusual("steam_enthalpy", given[name]) for name in heats)
    heat = sum(given[flow] * given[name] for flow, name in zip(flows, heats, strict=True))
    return broadcast_result(MixedSteam, steam_flow=total, steam_enthalpy=heat / total)
