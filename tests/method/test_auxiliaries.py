import numpy as np
import pytest

import surfcond
from surfcond import InputError, RangeWarning

TUBES = {
    "inner_diameter": 26,
    "tube_length": 10,
    "water_speed": 2,
    "water_temperature": 20,
    "surface_factor": 0.8,
    "passes": 1,
}


def test_shells_in_series():
    friction, boxes = 2 * 0.0512 * 10 / 0.8 * 2**1.75, 2 * 2**1.5
    in_line = surfcond.hydraulic_resistance(**TUBES, shells=2)
    across = surfcond.hydraulic_resistance(**TUBES, shells=2, layout="transverse", pipe_loss=3)
    assert in_line == pytest.approx(9.81 * (friction + 0.09 * boxes))
    assert across == pytest.approx(9.81 * (friction + 0.135 * boxes) + 3)


def test_table_1_is_interpolated_and_extended():
    found = surfcond.friction_multiplier(inner_diameter=[14, 25, np.nan], water_temperature=2.5)
    np.testing.assert_allclose(found, [0.1144, (0.0646 + 0.0617 + 0.0591 + 0.0564) / 4, np.nan])
    with pytest.warns(RangeWarning, match="bore 28 mm is outside .* table 1"):
        wide = surfcond.friction_multiplier(inner_diameter=28, water_temperature=20)
    assert wide == pytest.approx(0.0512 * (26 / 28) ** 1.25)


def test_air_leakage_on_both_sides_of_14():
    np.testing.assert_allclose(surfcond.air_leakage(steam_flow=[10, 14]), [2.2, 2.56])


def test_an_ejector_cannot_work_with_warm_water():
    with pytest.raises(InputError, match="working_water = 30: too warm"):
        surfcond.water_jet_ejector(steam_flow=175, pressure=4.4, working_water=30)


def test_second_pass_tubes_count_less():
    assert surfcond.lane_steam_flow(steam_flow=44, tubes_fed=3360, tube_count=3840) == 38.5
    tubes = {"tubes_fed": 300, "second_pass_fed": 100, "tube_count": 1000, "second_pass_count": 500}
    assert surfcond.lane_steam_flow(steam_flow=90, **tubes) == pytest.approx(90 * 280 / 900)
    with pytest.raises(InputError, match="tubes_fed"):
        surfcond.lane_steam_flow(steam_flow=90, tubes_fed=2, tube_count=1)


def test_a_fast_lane_warns():
    with pytest.warns(RangeWarning, match="120 m/s"):
        surfcond.lane_speed(steam_flow=40, specific_volume=30, tube_length=10, width=1)


def test_the_load_factor():
    terms = surfcond.coefficient(
        cleanliness=0.8,
        water_speed=2,
        inner_diameter=26,
        passes=2,
        specific_steam_load=11,
        water_inlet=20,
        relative_load=[0.3, 0.6, 1],
    )
    np.testing.assert_allclose(terms.load_factor, [0.75, 1, 1])
    light, _, full = terms.heat_transfer_coefficient
    assert light == pytest.approx(0.75 * full)


def test_tables_by_name():
    assert surfcond.material_factor("Stainless", 0.85) == pytest.approx(0.875)
    assert surfcond.surface_factor("once through") == 0.85
    with pytest.warns(RangeWarning, match="takes the nearest"):
        assert surfcond.material_factor("titanium", 0.5) == 0.85
    with pytest.raises(InputError, match="did you mean titanium"):
        surfcond.material_factor("titan")
    with pytest.raises(InputError, match="fresh water only"):
        surfcond.speed_limit("cuni5", "sea")


def test_the_ejector_serves_the_coldest_section(form):
    # Section 7.3; example 2 prints 3.76 kPa there, and 350 kg/s let in 16 g/s.
    (values,) = form("two-sections")
    assert values["suction_pressure"] == pytest.approx(0.92 * 3.76, abs=0.01)
    volume = 287e-6 * 3 * 16 * 288 / (0.92 * 3.76 - 1.706)
    assert values["volume_capacity"] == pytest.approx(volume, rel=0.005)


def test_a_water_jet_has_the_margin_of_example_5_by_default():
    ejector = surfcond.water_jet_ejector(steam_flow=175, pressure=4.4, working_water=15)
    assert ejector.air_capacity == pytest.approx(3 * (175 / 25 + 2))
