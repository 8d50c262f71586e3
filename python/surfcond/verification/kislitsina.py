"""The figures of Kislitsina (2016): those that hold, and the errata of chapter 3."""

from collections.abc import Iterator

from .. import vent_cooler, water
from .._native import Equation
from ..method.saturation import saturation_pressure, saturation_temperature
from .figure import DIGIT, HAND, Erratum, Figure, Rule, Source

_LATENT = (
    "no latent heat is counted: 16.7 kg/h condense and give 40060 kJ/h, the gases 990 kJ/h; "
    "the text has 0.414 kW and the table 0.24"
)
_WATER = "41050 kJ/h/(4.19·7 K) = 1400 kg/h; the text has 51 and the table 600"
_TABLES = "so IAPWS-IF97 has it"
ERRATA = {
    "section 3.1, suction pressure in kPa": Erratum(
        "26.05",
        "steam alone has 10.63 kPa at 47 °C; with 140 kg/h of air to 60 of steam the total is"
        " 10.63·(1 + 0.622·140/60), not 0.1 kgf/cm²",
    ),
    "section 3.1, duty in kW": Erratum("11.4", _LATENT),
    "section 3.1, duty in kW in the table": Erratum("11.4", _LATENT),
    "section 3.1, water flow in kg/h": Erratum("1400", _WATER),
    "section 3.1, water flow in kg/h in the table": Erratum("1400", _WATER),
    "section 3.1, mean difference in the table": Erratum(
        "11.4", "(13 − 10)/ln(13/10) = 11.4; the text has 11.5 and uses 12"
    ),
    "section 3.1, area for its own duty": Erratum(
        "0.575", "1490 kJ/h was taken as 1490 W; it is 414 W, and 414/(60·12) = 0.575"
    ),
    "section 3.1, area in the table": Erratum(
        "0.0157", "the same table gives 240 W/(1389·11) = 0.0157; the text has k = 60"
    ),
    "section 3.1, latent heat at 45 °C": Erratum("2394", _TABLES),
    "section 3.1, steam pressure at 45 °C": Erratum("9.59", _TABLES),
    "section 3.1, steam density at 45 °C": Erratum("0.0656", _TABLES),
    "section 3.1, saturation pressure at 33.5 °C": Erratum("5.18", _TABLES),
}
SOURCE = Source("Kislitsina 2016", ERRATA)
# The thesis's steam table is older than IAPWS-IF97, from which such tables differ by 0.03 K.
_OLD_TABLE = Rule(0.5, absolute=0.03)


def figures() -> Iterator[Figure]:
    figure = SOURCE.figure
    # Equation 6.1 of the guidelines, with 10 for 9.81, c0 = 0.064, 9 m and clean tubes.
    loss = Equation.RESISTANCE(2 * 0.064 * 9, 1.0, 1.8, 2, 0) * 10 / 9.81
    yield figure("section 2.3, water-side loss", "38.73", loss, HAND)
    yield figure("section 2.3, steam at 3.7 kPa", "27.61", saturation_temperature(3.7), _OLD_TABLE)
    steam = saturation_temperature(5)
    yield figure("section 2.4, steam at 5 kPa", "32.90", steam, _OLD_TABLE)
    yield figure("section 2.4, its volume", "28.20", water.saturated_steam("v", steam), HAND)

    # 140 kg/h of air with 60 kg/h of steam, saturated at 47 °C, fix the total pressure.
    vapour = float(saturation_pressure(47))
    pressure = vapour * (1 + water.AIR_CONSTANT / water.STEAM_CONSTANT * 140 / 60)
    cooler = vent_cooler.size(
        vent_cooler.DoublePipe(bore=320, wall=20, jacket_bore=400),
        air_flow=140 / 3600,
        pressure=pressure,
        mixture_inlet=47,
        mixture_outlet=43,
        water_inlet=30,
        water_outlet=37,
        heat_transfer_coefficient=60,
    )
    mean = Equation.MEAN_DIFFERENCE(13.0, 0.0, 3.0)
    sensible = 200 * 1.9005 * 4 * 0.98 / 3600
    for item, printed, value, rule in (
        ("air over steam", "2.33", 140 / 3600 / cooler.vapour_in, DIGIT),
        ("suction pressure in kPa", "9.81", pressure, HAND),
        ("duty in kW", "0.414", cooler.duty, HAND),
        ("duty in kW in the table", "0.24", cooler.duty, HAND),
        ("water flow in kg/h", "51", 3600 * cooler.water_flow, HAND),
        ("water flow in kg/h in the table", "600", 3600 * cooler.water_flow, HAND),
        ("mean difference", "11.5", mean, DIGIT),
        ("mean difference in the table", "11.0", mean, DIGIT),
        ("area for its own duty", "2.07", Equation.REQUIRED_AREA(1.0, sensible, 60, 12), HAND),
        ("area in the table", "0.22", Equation.REQUIRED_AREA(1.0, 0.24, 1389, 11), HAND),
        ("latent heat at 45 °C", "2086", water.latent_heat(45), HAND),
        ("steam pressure at 45 °C", "9.85", saturation_pressure(45), HAND),
        ("steam density at 45 °C", "0.69", water.saturated_steam("rho", 45), HAND),
        ("saturation pressure at 33.5 °C", "5.805", saturation_pressure(33.5), HAND),
        ("water density at 33.5 °C", "993.95", water.cooling_water("rho", 33.5), HAND),
        ("water heat capacity at 33.5 °C", "4.179", water.cooling_water("cp", 33.5), HAND),
    ):
        yield figure(f"section 3.1, {item}", printed, value, rule)
