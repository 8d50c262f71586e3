"""The four programs as functions. Source: the 1982 guidelines, appendix 2.

Units: kg/s, °C, m/s, mm for diameters, m, m², kJ/kg, kPa absolute. All four take the cleanliness
as 0.85 × `material_factor`, and are stated for 1 to 2.5 m/s and 0 to 45 °C. `workers` threads
share large arrays.
"""

from .._records import ArrayLike
from .._sweeps import Errors, supports_errors_nan, typed_for_only
from .execution import Arithmetic, checked_card, run_program
from .results import Conb2Result, CondiResult, Pkdt2Result, PkdtResult
from .steam_table import SteamTable


@typed_for_only
@supports_errors_nan
def condi(
    *,
    steam_flow: ArrayLike,
    water_inlet: ArrayLike,
    water_speed: ArrayLike,
    inner_diameter: ArrayLike,
    outer_diameter: ArrayLike,
    enthalpy_drop: ArrayLike,
    material_factor: ArrayLike,
    passes: ArrayLike,
    pressure: ArrayLike,
    water_flow: ArrayLike,
    steam_table: SteamTable | None = None,
    arithmetic: Arithmetic = "double",
    workers: int = 1,
    errors: Errors = "raise",
    only: str | None = None,
) -> CondiResult:
    """Size a one-section condenser as CONDI did: F = 1000·D·Δh/(k·δt_mean), equation 5.1.

    Flows in kg/s, inlet in °C (0 to 45), speed in m/s (1 to 2.5), diameters in mm, enthalpy drop
    in kJ/kg, pressure in kPa. The specific steam load is iterated from 11.5 to within 0.01.
    `errors="nan"` gives NaN at impossible points; `only="area"` gives just that result.

    >>> design = condi(steam_flow=175, water_inlet=15, water_speed=2, inner_diameter=26,
    ...                outer_diameter=28, enthalpy_drop=2260, material_factor=0.95, passes=2,
    ...                pressure=4.4, water_flow=8825)
    >>> round(design.area, 1)
    15548.3
    """
    card = checked_card(
        "condi",
        steam_flow=steam_flow,
        water_inlet=water_inlet,
        water_speed=water_speed,
        inner_diameter=inner_diameter,
        outer_diameter=outer_diameter,
        enthalpy_drop=enthalpy_drop,
        material_factor=material_factor,
        passes=passes,
        pressure=pressure,
        water_flow=water_flow,
    )
    result: CondiResult = run_program("condi", card, steam_table, arithmetic, workers, only)
    return result


@typed_for_only
@supports_errors_nan
def conb2(
    *,
    steam_flow: ArrayLike,
    water_inlet: ArrayLike,
    water_speed: ArrayLike,
    inner_diameter: ArrayLike,
    outer_diameter: ArrayLike,
    tube_length: ArrayLike,
    enthalpy_drop: ArrayLike,
    material_factor: ArrayLike,
    passes: ArrayLike,
    pressure: ArrayLike,
    steam_table: SteamTable | None = None,
    arithmetic: Arithmetic = "double",
    workers: int = 1,
    errors: Errors = "raise",
    only: str | None = None,
) -> Conb2Result:
    """Size two sections in series for a mean pressure as CONB2 did, section 5.8.

    Units and range as in `condi`; tube length in m. Steam flow and area are those of one section.
    The result is the first step of the steam load that comes within 0.001 kPa below `pressure`.
    `errors="nan"` gives NaN at impossible points; `only="area"` gives just that result.

    >>> design = conb2(steam_flow=175, water_inlet=15, water_speed=1.9, inner_diameter=26,
    ...                outer_diameter=28, tube_length=11.5, enthalpy_drop=2250,
    ...                material_factor=0.95, passes=1, pressure=4.4)
    >>> round(design.area, 1), round(design.specific_steam_load, 3)
    (15868.7, 11.028)
    """
    card = checked_card(
        "conb2",
        steam_flow=steam_flow,
        water_inlet=water_inlet,
        water_speed=water_speed,
        inner_diameter=inner_diameter,
        outer_diameter=outer_diameter,
        tube_length=tube_length,
        enthalpy_drop=enthalpy_drop,
        material_factor=material_factor,
        passes=passes,
        pressure=pressure,
    )
    result: Conb2Result = run_program("conb2", card, steam_table, arithmetic, workers, only)
    return result


@typed_for_only
@supports_errors_nan
def pkdt(
    *,
    passes: ArrayLike,
    inner_diameter: ArrayLike,
    material_factor: ArrayLike,
    area: ArrayLike,
    enthalpy_drop: ArrayLike,
    tube_count: ArrayLike,
    water_flow: ArrayLike,
    water_inlet: ArrayLike,
    steam_flow: ArrayLike,
    nominal_steam_flow: ArrayLike,
    steam_table: SteamTable | None = None,
    arithmetic: Arithmetic = "double",
    workers: int = 1,
    errors: Errors = "raise",
    only: str | None = None,
) -> PkdtResult:
    """An operating point as PKDT computed it: t_k = t + Δt + δt, equations 2.1, 9.1 and 9.4.

    Units and range as in `condi`; area in m². `passes` sets the water speed, but the pass factor
    is 1 whatever it is.
    `errors="nan"` gives NaN at impossible points; `only="pressure"` gives just that result.

    >>> point = pkdt(passes=2, inner_diameter=26, material_factor=0.95, area=15510,
    ...              enthalpy_drop=2260, tube_count=16620, water_flow=8825, water_inlet=[10, 20],
    ...              steam_flow=175, nominal_steam_flow=175)
    >>> point.pressure.round(2)
    array([3.49, 5.64])
    """
    card = checked_card(
        "pkdt",
        passes=passes,
        inner_diameter=inner_diameter,
        material_factor=material_factor,
        area=area,
        enthalpy_drop=enthalpy_drop,
        tube_count=tube_count,
        water_flow=water_flow,
        water_inlet=water_inlet,
        steam_flow=steam_flow,
        nominal_steam_flow=nominal_steam_flow,
    )
    result: PkdtResult = run_program("pkdt", card, steam_table, arithmetic, workers, only)
    return result


@typed_for_only
@supports_errors_nan
def pkdt2(
    *,
    passes: ArrayLike,
    inner_diameter: ArrayLike,
    material_factor: ArrayLike,
    area: ArrayLike,
    enthalpy_drop: ArrayLike,
    tube_count: ArrayLike,
    water_flow: ArrayLike,
    water_inlet: ArrayLike,
    steam_flow: ArrayLike,
    nominal_steam_flow: ArrayLike,
    steam_table: SteamTable | None = None,
    arithmetic: Arithmetic = "double",
    workers: int = 1,
    errors: Errors = "raise",
    only: str | None = None,
) -> Pkdt2Result:
    """An operating point of two equal sections in series as PKDT2 computed it, section 9.8.

    As `pkdt`, with area, tubes and steam flows those of one section. `material_factor` is ignored
    in favour of 0.95. Both sections are NaN where the second one's inlet exceeds 45 °C.
    `errors="nan"` gives NaN at impossible points; `only="first.pressure"` gives just that result.

    >>> point = pkdt2(passes=1, inner_diameter=26, material_factor=0.95, area=15840,
    ...               enthalpy_drop=2250, tube_count=15670, water_flow=15800, water_inlet=15,
    ...               steam_flow=175, nominal_steam_flow=175)
    >>> round(point.first.pressure, 2), round(point.second.pressure, 2)
    (3.76, 5.05)
    """
    card = checked_card(
        "pkdt2",
        passes=passes,
        inner_diameter=inner_diameter,
        material_factor=material_factor,
        area=area,
        enthalpy_drop=enthalpy_drop,
        tube_count=tube_count,
        water_flow=water_flow,
        water_inlet=water_inlet,
        steam_flow=steam_flow,
        nominal_steam_flow=nominal_steam_flow,
    )
    result: Pkdt2Result = run_program("pkdt2", card, steam_table, arithmetic, workers, only)
    return result
