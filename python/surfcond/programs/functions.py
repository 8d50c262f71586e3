"""The four programs as functions. Source: the 1982 guidelines, appendix 2.

Each names its numbers in `checked_card`, and `run_program` passes them to the Fortran under the
same names. Both are in execution.py.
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
    """Find the cooling surface that gives a steam pressure, as the 1982 program CONDI did.

    The condenser has one section. Its surface is F = 1000·D·Δh/(k·δt), equation 5.1 of the
    guidelines, where D is the steam flow, Δh the enthalpy drop, k the heat-transfer coefficient and
    δt the mean temperature difference. Since k depends on the steam flow per m², the program starts
    from 11.5 g/(m²·s) and repeats until that changes by at most 0.01.

    Each number may be an array; the arrays are broadcast together as in NumPy. The names in
    brackets, such as DK, are the identifiers in the 1982 program. Input outside a stated range, or
    unlike any real condenser, gives the result and a `RangeWarning`.

    Parameters
    ----------
    steam_flow : float or array_like
        Flow of steam into the condenser, in kg/s (DK).
    water_inlet : float or array_like
        Inlet temperature of the cooling water, in °C (T1B). The method is stated for 0 to 45.
    water_speed : float or array_like
        Speed of the water in the tubes, in m/s (WB). The method is stated for 1 to 2.5.
    inner_diameter : float or array_like
        Inner diameter (bore) of the tubes, in mm (DB).
    outer_diameter : float or array_like
        Outer diameter of the tubes, in mm (DH).
    enthalpy_drop : float or array_like
        Heat that each kg of steam gives up in condensing, in kJ/kg (DI); usually 2200 to 2350.
    material_factor : float or array_like
        Factor on the heat transfer for the material and thickness of the tube wall (AM): 1 for
        brass, 0.95 for copper with 5 % nickel and 0.85 for stainless steel, all 1 mm thick.
        `surfcond.material_factor` has others. The program multiplies it by 0.85 for fouling.
    passes : float or array_like
        Number of times that the water flows along the condenser, a whole number from 1 to 12 (Z).
    pressure : float or array_like
        Absolute steam pressure that the condenser must reach, in kPa (PK).
    water_flow : float or array_like
        Flow of cooling water, in kg/s (GB).
    steam_table : SteamTable, optional
        The table of saturation temperature against pressure, in which the program interpolates. The
        default is that of the program's example deck, made from IAPWS-IF97.
    arithmetic : {"double", "besm6"}, default "double"
        "double" computes in ordinary double precision. "besm6" imitates the 40-bit arithmetic of
        the BESM-6 computer, and is slower. To get a printout of that machine, use `run_deck`.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.
    only : str, optional
        Return only this field of the result, such as "area". It saves time and memory.

    Returns
    -------
    CondiResult
        The ``area``, ``tube_count`` and ``tube_length``, and every intermediate quantity. Each
        number in it is a float, or an array if an argument is an array.

    Raises
    ------
    InputError
        If an argument is impossible, or this water cannot produce the pressure.

    Examples
    --------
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
    """Size a condenser of two sections for a mean pressure, as the 1982 program CONB2 did.

    The two sections are equal, and the cooling water passes through one after the other, so the
    second has a higher steam pressure (section 5.8 of the guidelines). The program changes the
    steam flow per m² in steps of 0.0001 g/(m²·s), and stops when the mean of the two pressures is
    less than 0.001 kPa below `pressure`.

    Each number may be an array; the arrays are broadcast together as in NumPy. The names in
    brackets, such as DK, are the identifiers in the 1982 program. Input outside a stated range, or
    unlike any real condenser, gives the result and a `RangeWarning`.

    Parameters
    ----------
    steam_flow : float or array_like
        Flow of steam into one of the two sections, in kg/s (DK).
    water_inlet : float or array_like
        Inlet temperature of the cooling water, in °C (T1B). The method is stated for 0 to 45.
    water_speed : float or array_like
        Speed of the water in the tubes, in m/s (WB). The method is stated for 1 to 2.5.
    inner_diameter : float or array_like
        Inner diameter (bore) of the tubes, in mm (DB).
    outer_diameter : float or array_like
        Outer diameter of the tubes, in mm (DH).
    tube_length : float or array_like
        Length of the tubes of one section, in m (AL).
    enthalpy_drop : float or array_like
        Heat that each kg of steam gives up in condensing, in kJ/kg (DI); usually 2200 to 2350.
    material_factor : float or array_like
        Factor on the heat transfer for the material and thickness of the tube wall (AM): 1 for
        brass, 0.95 for copper with 5 % nickel and 0.85 for stainless steel, all 1 mm thick.
        `surfcond.material_factor` has others. The program multiplies it by 0.85 for fouling.
    passes : float or array_like
        Number of times that the water flows along one section, a whole number from 1 to 12 (Z). The
        program computes the water flow as if it were 1.
    pressure : float or array_like
        The required mean of the two absolute steam pressures, in kPa (PK).
    steam_table : SteamTable, optional
        The table of saturation temperature against pressure, in which the program interpolates. The
        default is that of the program's example deck, made from IAPWS-IF97.
    arithmetic : {"double", "besm6"}, default "double"
        "double" computes in ordinary double precision. "besm6" imitates the 40-bit arithmetic of
        the BESM-6 computer, and is slower. To get a printout of that machine, use `run_deck`.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.
    only : str, optional
        Return only this field of the result, such as "area". It saves time and memory.

    Returns
    -------
    Conb2Result
        The ``area`` and ``tube_count`` of one section, the ``water_flow``, and the state of the
        ``first`` and the ``second`` section. Each number in it is a float, or an array if an
        argument is an array.

    Raises
    ------
    InputError
        If an argument is impossible, or this water cannot produce the pressure.

    Examples
    --------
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
    """Find the steam pressure in an existing condenser, as the 1982 program PKDT did.

    The condenser has one section. The steam temperature is the water inlet temperature, plus the
    heating of the water, plus the terminal difference between the steam and the leaving water
    (equations 2.1, 9.1 and 9.4 of the guidelines). The steam table then gives the pressure.

    Each number may be an array; the arrays are broadcast together as in NumPy. The names in
    brackets, such as DK, are the identifiers in the 1982 program. Input outside a stated range, or
    unlike any real condenser, gives the result and a `RangeWarning`.

    Parameters
    ----------
    passes : float or array_like
        Number of times that the water flows along the condenser, a whole number from 1 to 12 (Z).
        It sets the water speed, but the program leaves out the pass factor of equation 4.6.
    inner_diameter : float or array_like
        Inner diameter (bore) of the tubes, in mm (DB).
    material_factor : float or array_like
        Factor on the heat transfer for the material and thickness of the tube wall (AM): 1 for
        brass, 0.95 for copper with 5 % nickel and 0.85 for stainless steel, all 1 mm thick.
        `surfcond.material_factor` has others. The program multiplies it by 0.85 for fouling.
    area : float or array_like
        Cooling surface, measured on the outside of the tubes, in m² (F).
    enthalpy_drop : float or array_like
        Heat that each kg of steam gives up in condensing, in kJ/kg (DI); usually 2200 to 2350.
    tube_count : float or array_like
        Number of tubes, in all passes together (TP).
    water_flow : float or array_like
        Flow of cooling water, in kg/s (GB).
    water_inlet : float or array_like
        Inlet temperature of the cooling water, in °C (T1B). The method is stated for 0 to 45.
    steam_flow : float or array_like
        Flow of steam into the condenser, in kg/s (DK).
    nominal_steam_flow : float or array_like
        Steam flow for which the condenser was designed, in kg/s (DK(7), the last on its card).
    steam_table : SteamTable, optional
        The table of saturation temperature against pressure, in which the program interpolates. The
        default is that of the program's example deck, made from IAPWS-IF97.
    arithmetic : {"double", "besm6"}, default "double"
        "double" computes in ordinary double precision. "besm6" imitates the 40-bit arithmetic of
        the BESM-6 computer, and is slower. To get a printout of that machine, use `run_deck`.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.
    only : str, optional
        Return only this field of the result, such as "pressure". It saves time and memory.

    Returns
    -------
    PkdtResult
        The ``pressure``, ``saturation_temperature`` and ``terminal_difference``, and every
        intermediate quantity. Each number in it is a float, or an array if an argument is an array.

    Raises
    ------
    InputError
        If an argument is impossible.

    Examples
    --------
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
    """Find the steam pressures in a condenser of two sections, as the 1982 program PKDT2 did.

    The two sections are equal, and the cooling water passes through one after the other (section
    9.8 of the guidelines). Where the water enters the second section at more than 45 °C, the
    program printed ``T1B2>45`` instead of results; both sections are then NaN.

    Each number may be an array; the arrays are broadcast together as in NumPy. The names in
    brackets, such as DK, are the identifiers in the 1982 program. Input outside a stated range, or
    unlike any real condenser, gives the result and a `RangeWarning`.

    Parameters
    ----------
    passes : float or array_like
        Number of times that the water flows along one section, a whole number from 1 to 12 (Z).
    inner_diameter : float or array_like
        Inner diameter (bore) of the tubes, in mm (DB).
    material_factor : float or array_like
        Factor for the material of the tubes (AM). It has no effect: the program reads it, and then
        always uses 0.95.
    area : float or array_like
        Cooling surface of one section, measured on the outside of the tubes, in m² (F).
    enthalpy_drop : float or array_like
        Heat that each kg of steam gives up in condensing, in kJ/kg (DI); usually 2200 to 2350.
    tube_count : float or array_like
        Number of tubes in one section (TP).
    water_flow : float or array_like
        Flow of cooling water, in kg/s (GB).
    water_inlet : float or array_like
        Inlet temperature of the cooling water, in °C (T1B). The method is stated for 0 to 45.
    steam_flow : float or array_like
        Flow of steam into one section, in kg/s (DK).
    nominal_steam_flow : float or array_like
        Steam flow for which one section was designed, in kg/s (DK(7), the last on its card).
    steam_table : SteamTable, optional
        The table of saturation temperature against pressure, in which the program interpolates. The
        default is that of the program's example deck, made from IAPWS-IF97.
    arithmetic : {"double", "besm6"}, default "double"
        "double" computes in ordinary double precision. "besm6" imitates the 40-bit arithmetic of
        the BESM-6 computer, and is slower. To get a printout of that machine, use `run_deck`.
    workers : int, default 1
        Number of threads that share a large array. The results do not depend on it.
    errors : {"raise", "nan"}, default "raise"
        Whether an impossible point raises `InputError`, or gives NaN and one `RangeWarning` in all.
    only : str, optional
        Return only this field of the result, such as "first.pressure". It saves time and memory.

    Returns
    -------
    Pkdt2Result
        The ``first`` and the ``second`` section, each with its ``pressure`` and every intermediate
        quantity. Each number in it is a float, or an array if an argument is an array.

    Raises
    ------
    InputError
        If an argument is impossible.

    Examples
    --------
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
