"""What the programs compute."""

from .._records import Record, Values, quantity
from ..method.coefficient import Coefficient


class CondiResult(Coefficient):
    """The result of `condi`: a condenser of one section."""

    cooling_ratio: Values = quantity("water flow divided by steam flow", "", "CWK")
    water_rise: Values = quantity("heating of the water", "K", "DTW")
    water_outlet: Values = quantity("water outlet temperature", "°C", "T2B")
    saturation_temperature: Values = quantity("steam temperature, from the table", "°C", "TK")
    mean_temperature_difference: Values = quantity(
        "logarithmic mean difference between steam and water", "K", "DTLOG"
    )
    area: Values = quantity("cooling surface", "m²", "F")
    tube_count: Values = quantity("number of tubes, not rounded", "", "TP")
    tube_length: Values = quantity("tube length in contact with steam", "m", "TPL")
    assumed_steam_load: Values = quantity(
        "steam flow per m² that the last iteration assumed", "g/(m²·s)", "DKUD"
    )
    specific_steam_load: Values = quantity("steam flow for each m² of surface", "g/(m²·s)", "DKUDP")
    iterations: Values = quantity("number of iterations")


class Conb2Section(Coefficient):
    """One of the two sections in the result of `conb2`.

    In the program, most identifiers end in the number of the section, such as TK1 and TK2.
    """

    water_inlet: Values = quantity("water inlet temperature", "°C", "T1B, T1B2")
    transfer_units: Values = quantity("number of transfer units, n of equation 2.5", "", "POKN")
    terminal_difference: Values = quantity(
        "steam temperature minus water outlet temperature", "K", "DT"
    )
    saturation_temperature: Values = quantity("steam temperature", "°C", "TK")
    pressure: Values = quantity("steam pressure, from the table", "kPa", "PKPAC, PKPAS")


class Conb2Result(Record):
    """The result of `conb2`: a condenser of two equal sections."""

    specific_steam_load: Values = quantity("steam flow for each m² of surface", "g/(m²·s)", "DKUD")
    area: Values = quantity("cooling surface of one section", "m²", "F")
    tube_area: Values = quantity("surface of one tube", "m²", "FTP")
    tube_count: Values = quantity("number of tubes in one section, not rounded", "", "TP")
    water_flow: Values = quantity("cooling water flow", "kg/s", "GB")
    cooling_ratio: Values = quantity("water flow divided by one section's steam flow", "", "CWK")
    water_rise: Values = quantity("heating of the water in each section", "K", "DTW1")
    mean_pressure: Values = quantity("mean of the two steam pressures", "kPa", "PKCP")
    steps: Values = quantity(
        "number of steps of 0.0001 from a steam load of 10.5; negative if down"
    )
    first: Conb2Section = quantity("the section that the water passes first")
    second: Conb2Section = quantity("the section that the water passes second")


class PkdtResult(Coefficient):
    """The result of `pkdt`, or one section in the result of `pkdt2`.

    The heat-transfer coefficient and its factors are those at the nominal steam flow.
    """

    water_inlet: Values = quantity("water inlet temperature", "°C", "T1B, T1B2")
    water_speed: Values = quantity("speed of the water in the tubes", "m/s", "WB")
    specific_steam_load: Values = quantity(
        "nominal steam flow for each m²", "g/(m²·s)", "1000·DKNOM"
    )
    nominal_cooling_ratio: Values = quantity("water flow divided by nominal steam flow", "", "CWKN")
    nominal_water_rise: Values = quantity("heating of the water at nominal load", "K", "DTWNOM")
    transfer_units: Values = quantity("number of transfer units, n of equation 2.5", "", "POKN")
    nominal_terminal_difference: Values = quantity(
        "terminal difference at nominal load", "K", "DTNOM"
    )
    relative_load: Values = quantity("steam flow divided by nominal steam flow", "", "R")
    load_sum: Values = quantity("the sum s + R in equation 9.4", "", "S1, S2")
    boundary_steam_flow: Values = quantity(
        "steam flow up to which the low-load equation 9.4 holds", "kg/s", "DKGR"
    )
    cooling_ratio: Values = quantity("water flow divided by steam flow", "", "CWKR")
    water_rise: Values = quantity("heating of the water", "K", "DTW")
    water_outlet: Values = quantity("water outlet temperature", "°C", "T1B2")
    terminal_difference: Values = quantity(
        "steam temperature minus water outlet temperature", "K", "DT"
    )
    saturation_temperature: Values = quantity("steam temperature", "°C", "TK")
    technical_pressure: Values = quantity("steam pressure", "kgf/cm²", "PATAC, PATAS")
    pressure: Values = quantity("steam pressure, from the table", "kPa", "PKPAC, PKPAS")


class Pkdt2Result(Record):
    """The result of `pkdt2`. Both sections are NaN where the program printed T1B2>45."""

    first: PkdtResult = quantity("the section that the water passes first")
    second: PkdtResult = quantity("the section that the water passes second")
