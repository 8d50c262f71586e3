import numpy as np
import pytest
from iapws import IAPWS97

import surfcond
from surfcond import InputError, vent_cooler

PIPE = vent_cooler.DoublePipe(bore=299, wall=13, jacket_bore=350)
DUTY = {"air_flow": 0.0389, "pressure": 14.3, "mixture_inlet": 47, "water_inlet": 30}
TARGET = {"mixture_outlet": 43, "water_outlet": 37}


def test_the_balances():
    cooler = vent_cooler.size(PIPE, **DUTY, **TARGET)
    warm, cold, liquid = (IAPWS97(T=t + 273.15, x=x) for t, x in ((47, 1), (43, 1), (43, 0)))
    for flow, steam in ((cooler.vapour_in, warm), (cooler.vapour_out, cold)):
        assert flow == pytest.approx(0.0389 * 0.622 * steam.P / (0.0143 - steam.P), rel=2e-4)
    released = cooler.vapour_in * warm.h - cooler.vapour_out * cold.h - cooler.condensed * liquid.h
    assert cooler.duty == pytest.approx(released + 0.0389 * 1.006 * 4)
    assert cooler.duty == pytest.approx(cooler.water_flow * 4.19 * 7)
    assert cooler.area == pytest.approx(np.pi * 0.299 * cooler.length)


def test_a_fixed_coefficient_gives_nearly_the_logarithmic_mean():
    cooler = vent_cooler.size(PIPE, **DUTY, **TARGET, heat_transfer_coefficient=60)
    assert cooler.area == pytest.approx(1000 * cooler.duty / 60 / (3 / np.log(1.3)), rel=0.04)


@pytest.mark.parametrize("outlet", [33, 40, 46.9])
def test_rating_undoes_sizing(outlet):
    sized = vent_cooler.size(PIPE, **DUTY, **TARGET | {"mixture_outlet": outlet})
    rated = vent_cooler.rate(PIPE, **DUTY, length=sized.length, water_flow=sized.water_flow)
    assert vars(rated) == pytest.approx(vars(sized), rel=1e-6)


@pytest.mark.parametrize("water_flow", [0.001, 3])
def test_a_longer_cooler_cools_more_within_the_second_law(water_flow):
    coolers = [
        vent_cooler.rate(PIPE, **DUTY, length=x, water_flow=water_flow) for x in (0.01, 1, 1e4)
    ]
    assert (
        47 > coolers[0].mixture_outlet > coolers[1].mixture_outlet > coolers[2].mixture_outlet > 30
    )
    assert coolers[2].water_outlet <= 47


def test_the_suction_pressure_inverts_the_ejector_of_the_guidelines():
    ejector = surfcond.steam_jet_ejector(steam_flow=175, pressure=4.4, water_inlet=15)
    found = vent_cooler.suction_pressure(
        air_flow=0.009, volume_capacity=ejector.volume_capacity, temperature=ejector.temperature
    )
    assert found == pytest.approx(ejector.suction_pressure)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"pressure": 9.81}, "no room for air"),
        ({"mixture_outlet": 29}, "mixture_outlet = 29: must lie between"),
        ({"water_outlet": 48}, "water_outlet = 48: must lie between"),
        ({"air_flow": [1, 2]}, "single number"),
    ],
)
def test_impossible_input(changes, message):
    with pytest.raises(InputError, match=message):
        vent_cooler.size(PIPE, **DUTY | TARGET | changes)
