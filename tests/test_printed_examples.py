"""The four programs against the worked examples that the 1982 guidelines print.

Every expected figure here is the guidelines' own, model-transcribed from the scan. The authors
worked these examples by hand, so they differ a little from what any program gives. Each test says
how much it allows, and why. `surfcond verify` does the same for all the other printed figures.
"""

from decimal import Decimal

import pytest

import surfcond

pytestmark = pytest.mark.parametrize("arithmetic", ["double", "besm6"])


def last_place(printed):
    """0.01 for "3.76", and 1 for "15510"."""
    return 10.0 ** Decimal(printed).as_tuple().exponent


def one_step(printed):
    """A figure that follows from the input in one step. The authors both round and cut off."""
    return pytest.approx(float(printed), abs=last_place(printed))


def by_hand(printed):
    """The end of a hand calculation that carries three figures, each good to 0.5 % at worst."""
    return pytest.approx(float(printed), abs=last_place(printed) / 2 + 0.005 * float(printed))


def temperature(printed):
    """A sum of rounded terms, or a reading from a steam table of that time: good to 0.1 K."""
    return pytest.approx(float(printed), abs=0.1)


def pressure(printed):
    """0.1 K is 0.7 % of a pressure, and the programs' steam table is rounded to 0.01 kPa."""
    allowed = last_place(printed) / 2 + 0.007 * float(printed) + 0.005
    return pytest.approx(float(printed), abs=allowed)


EXAMPLE_1 = {
    "steam_flow": 175,  # kg/s
    "water_inlet": 15,  # °C
    "water_speed": 2,  # m/s
    "inner_diameter": 26,  # mm
    "outer_diameter": 28,  # mm
    "enthalpy_drop": 2260,  # kJ/kg
    "material_factor": 0.95,
    "passes": 2,
    "pressure": 4.4,  # kPa
    "water_flow": 8825,  # kg/s
}


def test_condi_sizes_the_condenser_of_example_1(arithmetic):
    found = surfcond.condi(**EXAMPLE_1, arithmetic=arithmetic)

    assert found.cooling_ratio == one_step("50.4")
    assert found.water_rise == one_step("10.7")
    assert found.water_outlet == one_step("25.7")
    assert found.saturation_temperature == temperature("30.64")
    assert found.temperature_factor == one_step("0.842")
    assert found.heat_transfer_coefficient == by_hand("2745")
    assert found.mean_temperature_difference == by_hand("9.29")
    assert found.area == by_hand("15510")  # CONDI gives 15548.3; the next test shows why
    assert found.tube_count == by_hand("16620")
    assert found.tube_length == one_step("10.6")
    assert found.specific_steam_load == one_step("11.3")


def test_the_area_of_example_1_differs_because_of_its_steam_temperature(arithmetic):
    """The example takes 30.64 °C for steam at 4.4 kPa. Today's tables, and so ours, have 30.62."""
    their_table = surfcond.SteamTable(temperatures=[30.64, 31.4], pressures=[4.4, 4.6])
    found = surfcond.condi(**EXAMPLE_1, steam_table=their_table, arithmetic=arithmetic)

    assert found.area == one_step("15510")


def test_conb2_sizes_the_two_sections_of_example_2(arithmetic):
    found = surfcond.conb2(
        steam_flow=175,  # kg/s to each section
        water_inlet=15,  # °C
        water_speed=1.9,  # m/s
        inner_diameter=26,  # mm
        outer_diameter=28,  # mm
        tube_length=11.5,  # m
        enthalpy_drop=2250,  # kJ/kg
        material_factor=0.95,
        passes=1,
        pressure=4.4,  # kPa, the mean of the two sections
        arithmetic=arithmetic,
    )

    # The example stops at a load of 11.05, where the mean pressure is 4.4 kPa to two figures.
    # CONB2 goes on until it is within 0.001 kPa, and so gives 11.028 and 15868.7 m².
    assert found.specific_steam_load == by_hand("11.05")
    assert found.area == by_hand("15840")
    assert found.tube_area == one_step("1.011")
    assert found.tube_count == by_hand("15670")
    assert found.water_flow == by_hand("15800")
    assert found.water_rise == by_hand("5.95")
    assert found.first.heat_transfer_coefficient == by_hand("2580")
    assert found.first.terminal_difference == by_hand("6.97")
    assert found.first.pressure == pressure("3.76")
    assert found.second.water_inlet == temperature("20.95")
    assert found.second.transfer_units == by_hand("0.677")
    assert found.second.pressure == pressure("5.04")


STEAM_FLOWS = [25, 50, 75, 100, 125, 150, 175]  # kg/s: the columns of the printed tables


def row(rule, printed):
    return [rule(figure) for figure in printed.split()]


# Three rows of table 4, from cold to warm water, that have no misprint.
@pytest.mark.parametrize(
    ("water_inlet", "terminal_differences", "steam_temperatures", "pressures"),
    [
        (
            0,
            "4.87  5.60  6.34  7.08  7.82  8.85  10.3",
            "6.40  8.66  10.9  13.2  15.5  18.0  21.0",
            "0.958 1.12  1.30  1.52  1.75  2.06  2.49",
        ),
        (
            10,
            "2.49  2.91  3.33  3.76  4.22  5.07  5.92",
            "14.0  16.0  17.9  19.9  21.9  24.2  26.6",
            "1.60  1.82  2.05  2.31  2.62  3.06  3.48",
        ),
        (
            25,
            "1.37  1.65  1.94  2.26  2.83  3.39  3.96",
            "27.9  29.7  31.5  33.4  35.5  37.6  39.7",
            "3.76  4.17  4.63  5.14  5.77  6.47  7.24",
        ),
    ],
)
def test_pkdt_gives_table_4_of_example_6(
    water_inlet, terminal_differences, steam_temperatures, pressures, arithmetic
):
    found = surfcond.pkdt(
        passes=2,
        inner_diameter=26,  # mm
        material_factor=0.95,
        area=15510,  # m²
        enthalpy_drop=2260,  # kJ/kg
        tube_count=16620,
        water_flow=8825,  # kg/s
        water_inlet=water_inlet,  # °C
        steam_flow=STEAM_FLOWS,
        nominal_steam_flow=175,  # kg/s
        arithmetic=arithmetic,
    )

    assert found.terminal_difference.tolist() == row(by_hand, terminal_differences)
    assert found.saturation_temperature.tolist() == row(temperature, steam_temperatures)
    assert found.pressure.tolist() == row(pressure, pressures)


def test_pkdt2_gives_tables_7_and_8_of_example_7(arithmetic):
    found = surfcond.pkdt2(
        passes=1,
        inner_diameter=26,  # mm
        material_factor=0.95,
        area=15840,  # m² in each section
        enthalpy_drop=2250,  # kJ/kg
        tube_count=15670,
        water_flow=15800,  # kg/s as in example 2; the tables' headings repeat the tube count here
        water_inlet=25,  # °C
        steam_flow=STEAM_FLOWS,
        nominal_steam_flow=175,  # kg/s to each section
        arithmetic=arithmetic,
    )

    first, second = found.first, found.second
    assert first.terminal_difference.tolist() == row(by_hand, "2.00 2.41 2.83 3.30 4.13 4.96 5.78")
    assert first.pressure.tolist() == row(pressure, "3.74 4.02 4.33 4.67 5.14 5.64 6.18")
    assert second.terminal_difference.tolist() == row(by_hand, "1.96 2.32 2.68 3.18 3.95 4.71 5.46")
    assert second.pressure.tolist() == row(pressure, "3.92 4.42 4.97 5.62 6.43 7.33 8.36")
