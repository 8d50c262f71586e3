from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import DUTY, UNIT
from surfcond import InputError, RangeWarning, bundles, rate, rate_bundles


def part(share, **changes):
    sizes = {
        name: share * getattr(UNIT, name) for name in ("area", "tube_count", "nominal_steam_flow")
    }
    return replace(UNIT, **sizes | changes)


def shared(units, steam=175, flows=(7060, 1765), inlets=(15, 15)):
    return rate_bundles(
        units, steam_flow=steam, water_flows=flows, water_inlets=inlets, enthalpy_drop=2260
    )


PAIR = [part(0.8), part(0.2)]


@given(st.floats(0.01, 220), st.integers(1, 5))
def test_identical_bundles_equal_one_large_one(steam, count):
    point = shared([part(1 / count)] * count, steam, [8825 / count] * count, [15] * count)
    assert point.pressure == pytest.approx(
        rate(UNIT, **DUTY | {"steam_flow": steam}).pressure, rel=1e-12
    )


@pytest.mark.filterwarnings(
    "ignore:the bundles' water inlets differ", "ignore:steam flow relative to nominal"
)
@given(st.floats(1, 200), st.floats(0, 45), st.floats(0, 45), st.floats(1000, 2200))
def test_steam_is_conserved_at_one_pressure(steam, main, built_in, flow):
    flows, inlets = (7060, flow), (main, built_in)
    point = shared(PAIR, steam * 0.4, flows, inlets)
    assert sum(point.steam_flows) == pytest.approx(steam * 0.4, rel=1e-12)
    for unit, taken, water, inlet in zip(PAIR, point.steam_flows, flows, inlets, strict=True):
        duty = {"steam_flow": max(taken, 1e-9), "water_flow": water, "water_inlet": inlet}
        own = rate(unit, **DUTY | duty).pressure
        assert own == pytest.approx(point.pressure, rel=1e-8) if taken else own >= point.pressure


def test_a_bundle_that_is_shut_off_or_too_warm_takes_nothing():
    alone = rate(PAIR[0], **DUTY | {"water_flow": 7060}).pressure
    with pytest.warns(RangeWarning, match="differ by 29 K; Aronson et al. give 20 K"):
        too_warm = shared(PAIR, inlets=(15, 44))
    for point in (shared(PAIR, flows=(7060, 0), inlets=(15, 44)), too_warm):
        assert point.steam_flows == (175, 0)
        assert point.pressure == pytest.approx(alone)
    with pytest.raises(InputError, match="every bundle is shut off"):
        shared(PAIR, flows=(0, 0))


def test_the_trends_of_the_paper():
    def relative(unit=PAIR[1], **changes):
        main, built_in = shared([PAIR[0], unit], **changes).specific_steam_loads
        return built_in / main

    by_passes = [relative(part(0.2, passes=z), flows=(7060, 3530 / z)) for z in (1, 2, 4, 8)]
    assert by_passes == sorted(by_passes, reverse=True)
    assert by_passes[1] == pytest.approx(1)
    assert relative(inlets=(15, 1.5), steam=40) > relative(inlets=(15, 1.5)) > 1
    assert relative(part(0.2, enhancement=1.2)) > 1


def test_arrays_and_missing_values():
    point = shared(PAIR, steam=[100, np.nan, 175], flows=(7060, [[1765], [0]]))
    assert np.isnan(point.steam_flows[1]).tolist() == [[False, True, False]] * 2
    assert point.pressure[0, 2] == pytest.approx(shared(PAIR).pressure)


def test_the_dryness_relation():
    """The paper's equation 3 by hand, and IAPWS-IF97's 2423.0 kJ/kg of latent heat at 5 kPa."""
    assert bundles.dryness([5, 74]) == pytest.approx([19.27 / 21, 89.995 / 90])
    assert bundles.wet_enthalpy_drop(5) == pytest.approx(19.27 / 21 * 2423.0, abs=0.1)


def test_inlets_may_differ_a_little():
    assert shared(PAIR, inlets=(15, 15.5)).pressure > shared(PAIR).pressure


def test_only_a_working_bundle_is_warned_of():
    with pytest.warns(RangeWarning, match="differ by 25 K") as caught:
        shared(PAIR, 100, flows=(7060, [0, 1765]), inlets=(15, [60, 40]))
    assert "60" not in str(caught[0].message)


def test_steam_is_no_drier_than_dry():
    with pytest.warns(RangeWarning):
        assert bundles.dryness(100) == 1


def test_each_bundles_water_takes_the_heat_of_its_steam():
    point = shared(PAIR, inlets=(15, 20))
    rises = np.array(point.steam_flows) * 2260 / 4.19 / (7060, 1765)
    assert point.water_outlets == pytest.approx(np.add(rises, (15, 20)))
