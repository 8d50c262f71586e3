"""The heat-transfer coefficient, section 4."""

from .._limits import checked, guidelines_remarks
from .._native import kernels
from .._records import ArrayLike, Record, Values, quantity
from .._sweeps import Errors, supports_errors_nan
from ..errors import warn_once
from ..magnitudes import unusual_among


class Coefficient(Record):
    """The heat-transfer coefficient of equation 4.1 and its factors."""

    cleanliness: Values = quantity("a = a_c·a_m", "", "A")
    speed_exponent: Values = quantity("x of equation 4.3, before its limit", "", "X")
    speed_exponent_limit: Values = quantity("0.6·a", "", "XA")
    speed_factor: Values = quantity("Φw, equation 4.2", "", "FW")
    cold_water_coefficient: Values = quantity("b, equation 4.4a", "", "B")
    temperature_factor: Values = quantity("Φt, equations 4.4 and 4.5", "", "FT")
    pass_factor: Values = quantity("Φz, equation 4.6", "", "FZ")
    load_factor: Values = quantity("Φd, equation 4.7", "", "FD")
    heat_transfer_coefficient: Values = quantity("k", "W/(m²·K)", "HEAT")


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
    """k = 4070·a·Φw·Φt·Φz·Φd, equations 4.1 to 4.8 of the guidelines.

    Speed in m/s (1 to 2.5), bore in mm, nominal specific load in g/(m²·s), inlet in °C (0 to 45).
    Φd falls below 1 at a low `relative_load`; its form is illegible in the scan and unchecked.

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
