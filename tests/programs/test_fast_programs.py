"""The batched programs and CONB2's search give what the plain port gives."""

import zlib

import numpy as np
import pytest

import surfcond
from support import EXAMPLES
from surfcond._native import kernels
from surfcond._native.kernels import Status
from surfcond.programs.catalogue import PROGRAMS
from surfcond.programs.execution import table_columns

POINTS = 3000
SIZES_AND_FLOWS = [
    *("steam_flow", "nominal_steam_flow", "water_flow", "water_speed"),
    *("pressure", "area", "tube_count", "tube_length"),
]


def ordinary(program, draw):
    card = {
        name: value * draw.uniform(0.8, 1.2, POINTS) for name, value in EXAMPLES[program].items()
    }
    card |= {"passes": draw.integers(1, 5, POINTS), "water_inlet": draw.uniform(0, 45, POINTS)}
    if "pressure" in card:
        card["pressure"] = surfcond.saturation_pressure(card["water_inlet"] + 25)
    return card


def boundary(program, draw):
    """Inlets on and beside each change of formula, loads on the boundary, rows of the table."""
    card = ordinary(program, draw)
    edges = draw.choice([0, 80 / 3, 35, 45], POINTS)  # at 80/3 °C the exponent reaches its limit
    card["water_inlet"] = edges + draw.choice([-1e-9, 0, 0, 1e-9], POINTS)
    if "pressure" in card:
        card["pressure"] = draw.choice(surfcond.SteamTable.default(program).pressures[-9:], POINTS)
    else:
        share = np.where(draw.random(POINTS) < 0.5, 0.8 - 0.01 * card["water_inlet"], 1)
        card["steam_flow"] = share * card["nominal_steam_flow"]
    return card


def impossible(program, draw):
    card = ordinary(program, draw)
    for name in (name for name in SIZES_AND_FLOWS if name in card):
        decades = draw.choice([0, 0, 0, 1, 3], POINTS) * draw.uniform(-1, 1, POINTS)
        card[name] = card[name] * 10**decades
    card["water_inlet"] = np.where(
        draw.random(POINTS) < 0.01, np.nan, draw.uniform(-60, 99, POINTS)
    )
    return card


def run(kernel, program, card, arithmetic="double"):
    columns = table_columns(program, arithmetic).T
    table = dict(zip(["temperatures", "pressures", "technical_pressures"], columns, strict=True))
    return kernel(**card, **table, arithmetic=arithmetic)


@pytest.mark.usefixtures("each_build")
@pytest.mark.parametrize("inputs", [ordinary, boundary, impossible])
@pytest.mark.parametrize("program", ["condi", "pkdt", "pkdt2"])
def test_a_batched_program_gives_every_field_and_status_of_the_port(program, inputs):
    card = inputs(program, np.random.default_rng(zlib.crc32(program.encode())))
    port = run(PROGRAMS[program].kernel, program, card)
    fast = run(PROGRAMS[program].double_kernel, program, card)
    np.testing.assert_array_equal(fast.status, port.status)
    assert list(fast.results) == list(port.results)

    # A runaway load and an overflow leave no figures that could be compared.
    compared = ~np.isin(port.status, [Status.NOT_CONVERGED, Status.OVERFLOW])
    for name, values in port.results.items():
        np.testing.assert_allclose(
            fast.results[name][compared], values[compared], rtol=1e-11, atol=1e-11, err_msg=name
        )
    assert np.count_nonzero(port.status == Status.SUCCESS) > POINTS / 10
    if inputs is impossible:
        failures = {Status.NO_HEAT_TRANSFER}
        failures |= {Status.PRESSURE_TOO_LOW, Status.NOT_CONVERGED} if program == "condi" else set()
        assert failures <= set(port.status)


def test_both_give_a_result_when_the_second_inlet_is_exactly_45_degrees():
    # 2095/(4.19 · 100) is a rise of 5 K.
    card = EXAMPLES["pkdt2"] | {"enthalpy_drop": 2095, "steam_flow": 158}
    for kernel in (kernels.pkdt2, kernels.fast_pkdt2):
        found = run(kernel, "pkdt2", card | {"water_inlet": [40, 40.000001]}).results
        np.testing.assert_array_equal(found["second.water_inlet"], [45, np.nan])


def assert_search_equals_walk(card, arithmetic):
    found = run(kernels.conb2, "conb2", card, arithmetic)
    walked = run(kernels.conb2_walk, "conb2", card, arithmetic)
    np.testing.assert_array_equal(found.status, walked.status)
    for name, values in walked.results.items():
        np.testing.assert_array_equal(found.results[name], values, err_msg=name)
    return walked


@pytest.mark.parametrize(("arithmetic", "count"), [("double", 200), ("besm6", 12)])
def test_the_search_stops_where_the_walk_does(arithmetic, count):
    given = surfcond.vectors("conb2", 200, seed=3, version=1).inputs
    card = {name: values[:: 200 // count] for name, values in given.items()}
    steps = assert_search_equals_walk(card, arithmetic).results["steps"]
    assert steps.min() < -25000  # past a load of 8, where the rounding changes
    assert steps.max() > 0


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"pressure": 1.5}, Status.PRESSURE_TOO_LOW),
        ({"pressure": 1e6}, Status.PRESSURE_TOO_HIGH),
        ({"tube_length": 50, "water_speed": 0.2, "pressure": 90.03}, Status.STEP_TOO_COARSE),
        ({"water_inlet": -30}, Status.NO_HEAT_TRANSFER),
    ],
)
def test_the_search_fails_where_the_walk_does(changes, status):
    assert assert_search_equals_walk(EXAMPLES["conb2"] | changes, "double").status == status
