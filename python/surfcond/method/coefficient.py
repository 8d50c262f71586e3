"""The heat-transfer coefficient, section 4."""

from .._limits import checked, guidelines_remarks
from .._native import kernels
from .._records import ArrayLike, Record, Values, quantity
from .._sweeps import Errors, supports_errors_nan
from ..errors import warn_once
from ..magnitudes import unusual_among


class Coefficient(Record):
    """The result of `coefficient`: the guidelines' equation 4.1, factor by factor."""

    cleanliness: Values = quantity(
        "cleanliness factor a: surface factor times material factor", "", "A"
    )
    speed_exponent: Values = quantity("exponent x of equation 4.3, before it is limited", "", "X")
    speed_exponent_limit: Values = quantity("upper limit of that exponent, 0.6·a", "", "XA")
    speed_factor: Values = quantity("factor Φw for the water speed, equation 4.2", "", "FW")
    cold_water_coefficient: Values = quantity(
        "coefficient b for cold water, equation 4.4a", "", "B"
    )
    temperature_factor: Values = quantity(
        "factor Φt for the water inlet, equations 4.4 and 4.5", "", "FT"
    )
    pass_factor: Values = quantity("factor Φz for the number of passes, equation 4.6", "", "FZ")
    load_factor: Values = quantity("factor Φd for a low steam flow, equation 4.7", "", "FD")
    heat_transfer_coefficient: Values = quantity("heat-transfer coefficient k", "W/(m²·K)", "HEAT")


@supports_errors_nan
def coefficient(
    *,
    cleanliness: ArrayLike,
    water_speed: ArrayLike,
    inner_diameter: ArrayLike,
    passes: ArrayLike,
    specific_steam_load: ArrayLike,
    water_inlet: ArrayLike,
    relative_load: ArrayLike = 1.0,
    workers: int = 1,
    errors: Errors = "raise",
) -> Coefficient:
    """Compute the guidelines' heat-transfer coefficient, with each of its factors.

    k = 4070·a·Φw·Φt·Φz·Φd in W/(m²·K), by equations 4.1 to 4.8. Here a is the cleanliness, and the
    four factors are for water speed, water temperature, passes and steam load.

    Parameters
    ----------
    cleanliness : float or array_like
        Cleanliness factor, ``surface_factor(...) * material_factor(...)``: about 0.8 in service,
        and at most 1.2 (A).
    water_speed : float or array_like
        Speed of the water in the tubes, in m/s (WB). The guidelines' method is stated for 1 to 2.5.
    inner_diameter : float or array_like
        Inner diameter (bore) of the tubes, in mm (DB).
    passes : float or array_like
        Number of times that the water flows along the condenser, a whole number from 1 to 12 (Z).
    specific_steam_load : float or array_like
        Nominal steam flow for each m² of cooling surface, in g/(m²·s) (DKUD); usually 3 to 30.
    water_inlet : float or array_like
        Inlet temperature of the cooling water, in °C (T1B). The methods are stated for 0 to 45.
    relative_load : float or array_like, default 1
        Steam flow divided by the nominal one. At a low value Φd falls below 1. That equation is
        illegible in our scan of the guidelines, and no printed example checks our reading.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.

    Returns
    -------
    Coefficient
        The ``heat_transfer_coefficient`` and its factors.

    Examples
    --------
    >>> terms = coefficient(cleanliness=0.8075, water_speed=2, inner_diameter=26, passes=2,
    ...                     specific_steam_load=11.28, water_inlet=15)
    >>> round(terms.heat_transfer_coefficient)
    2746
    """
    given = checked(
        cleanliness=cleanliness,
        water_speed=water_speed,
        inner_diameter=inner_diameter,
        passes=passes,
        specific_steam_load=specific_steam_load,
        water_inlet=water_inlet,
        relative_load=relative_load,
    )
    terms = kernels.guidelines_factors(**given, workers=workers)
    remarks = guidelines_remarks(given["water_speed"], given["water_inlet"])
    names = ("cleanliness", "inner_diameter", "specific_steam_load", "relative_load")
    warn_once(remarks + unusual_among(terms.seen, *names))
    return Coefficient(**terms.results)
