"""What holds for every kernel, because all take one route."""

import signal
import subprocess
import sys
import tracemalloc
from dataclasses import fields, is_dataclass, replace
from itertools import product
from types import SimpleNamespace

import numpy as np
import pytest

import surfcond
from support import DUTY, EXAMPLES, ROOT, UNIT
from surfcond import Hei, InputError, MetroVickers, _kernels
from surfcond._native import chunks, extensions
from surfcond.errors import held_warnings

pytestmark = pytest.mark.filterwarnings("ignore::surfcond.RangeWarning")

BRIEF = {"water_speed": 2, "inner_diameter": 26, "outer_diameter": 28, "passes": 2}
BRIEF |= {"cleanliness": 0.8, "enthalpy_drop": 2260}
HEI = Hei(outer_diameter=28, material_factor=0.9)
VICKERS = MetroVickers(outer_diameter=28, conductivity=100)


def above(inlet, lead):
    return surfcond.saturation_pressure(np.add(inlet, lead))


def program(name, **fixed):
    def call(steam, inlet, **options):
        given = EXAMPLES[name] | {"steam_flow": steam, "water_inlet": inlet} | fixed
        if "pressure" in given:
            given["pressure"] = above(inlet, 16)
        return getattr(surfcond, name)(**given, **options)

    return call


def rating(unit):
    return lambda steam, inlet, **options: surfcond.rate(
        unit, **DUTY | {"steam_flow": steam, "water_inlet": inlet}, **options
    )


def sizing(**fixed):
    return lambda steam, inlet, **options: (
        surfcond.size(
            **BRIEF,
            **fixed,
            steam_flow=steam,
            water_inlet=inlet,
            pressure=above(inlet, 16),
            **options,
        ).area
    )


def bundles(*units):
    return lambda steam, inlet, **options: surfcond.rate_bundles(
        units,
        steam_flow=steam,
        water_flows=[8825, 5000],
        water_inlets=[inlet, 15],
        enthalpy_drop=2260,
        **options,
    )


CALLS = {
    **{name: program(name) for name in EXAMPLES},
    "besm6": program("pkdt", arithmetic="besm6"),
    "rate": rating(UNIT),
    "rate by HEI": rating(replace(UNIT, method=HEI)),
    "rate by Metro-Vickers": rating(replace(UNIT, method=VICKERS)),
    "rate of variants": lambda steam, inlet, **options: surfcond.rate(
        replace(UNIT, area=np.multiply(steam, 90)), **DUTY | {"water_inlet": inlet}, **options
    ),
    "infer": lambda steam, inlet, **options: surfcond.infer_cleanliness(
        UNIT,
        **DUTY | {"steam_flow": steam, "water_inlet": inlet},
        pressure=above(inlet, 24),
        **options,
    ),
    "size": sizing(water_flow=8825),
    "size of sections": sizing(water_flow=8825, sections=3),
    "size by length": sizing(tube_length=10, method=HEI),
    "bundles": bundles(UNIT, UNIT),
    "mixed bundles": bundles(replace(UNIT, method=HEI), replace(UNIT, method=VICKERS)),
    "ejector": lambda steam, inlet, **options: surfcond.steam_jet_ejector(
        steam_flow=steam, pressure=above(inlet, 16), water_inlet=inlet, **options
    ),
}


def table(result):
    """Every number in a result, a row for each field."""
    if is_dataclass(result):
        result = tuple(getattr(result, item.name) for item in fields(result))
    if isinstance(result, tuple):
        return np.concatenate([table(part) for part in result])
    return np.array([result])


def points(count):
    generator = np.random.default_rng(1)
    return generator.uniform(60, 190, count), generator.uniform(0, 44, count)


@pytest.mark.usefixtures("each_build")
@pytest.mark.parametrize("name", CALLS)
def test_a_point_is_the_same_alone_and_at_any_place(name):
    steam, inlet = points(203)
    steam[[0, 70, 202]] = np.nan
    whole = table(CALLS[name](steam, inlet))
    assert np.isnan(whole[:, [0, 70, 202]]).all()
    assert np.isfinite(whole[:, ~np.isnan(steam) & (inlet < 38)]).all()
    np.testing.assert_array_equal(table(CALLS[name](steam[:4:-1], inlet[:4:-1])), whole[:, :4:-1])
    for place in range(0, 203, 7):
        alone = table(CALLS[name](float(steam[place]), float(inlet[place])))
        np.testing.assert_array_equal(alone, whole[:, place])
    one_inlet = table(CALLS[name](steam, float(inlet[9])))
    np.testing.assert_array_equal(one_inlet[:, 9], whole[:, 9])


@pytest.mark.parametrize("name", [name for name in CALLS if name not in ("besm6", "mixed bundles")])
def test_workers_change_no_bit(name):
    given = points(chunks.CHUNK + 17)
    np.testing.assert_array_equal(table(CALLS[name](*given, workers=3)), table(CALLS[name](*given)))


@pytest.mark.usefixtures("each_build")
@pytest.mark.parametrize("name", CALLS)
def test_the_instruction_sets_agree(name, monkeypatch):
    fastest = table(CALLS[name](*points(100)))
    monkeypatch.setitem(extensions.MODULES, "batched", _kernels)
    np.testing.assert_allclose(table(CALLS[name](*points(100))), fastest, rtol=1e-11, atol=1e-11)


@pytest.mark.parametrize("name", CALLS)
def test_no_points_and_no_workers(name):
    assert table(CALLS[name](np.empty((0, 3)), 15)).shape[1:] == (0, 3)
    with pytest.raises(InputError, match="workers = 0"):
        CALLS[name](175, 15, workers=0)


def test_an_impossible_value_is_found_in_any_chunk():
    flow = np.full(3 * chunks.CHUNK + 17, 8825.0)
    flow[-2] = -1
    with pytest.raises(InputError, match=rf"water_flow\[{3 * chunks.CHUNK + 15}\] = -1"):
        surfcond.rate(UNIT, **DUTY | {"water_flow": flow}, workers=3)


@pytest.mark.parametrize("shape", [(3, 70000), (70000, 3), (2, 3, 40000)])
def test_chunks_cover_any_shape_in_order(shape):
    steam = np.linspace(25, 175, shape[-1])
    inlet = np.linspace(0, 45, np.prod(shape[:-1])).reshape(*shape[:-1], 1)
    flat = (array.ravel() for array in np.broadcast_arrays(steam, inlet))
    found = CALLS["rate"](steam, inlet, workers=2).pressure
    np.testing.assert_array_equal(found, CALLS["rate"](*flat).pressure.reshape(shape))


@pytest.mark.parametrize("name", ["rate", "pkdt", "bundles"])
def test_broadcast_arguments_are_not_expanded(name):
    tracemalloc.start()
    result = CALLS[name](np.linspace(60, 175, 1000)[:, None], np.linspace(0, 35, 1000))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1.1 * table(result).nbytes


def test_ctrl_c_is_seen_after_a_short_chunk_of_besm6_points(monkeypatch):
    """Python handles a signal only between calls of the Fortran, so each call must be short."""
    conb2, computed = extensions.MODULES["besm6"].conb2, []

    def interrupted(*arguments):
        conb2(*arguments)
        computed.append(len(arguments[-1]))
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setitem(extensions.MODULES, "besm6", SimpleNamespace(conb2=interrupted))
    card = EXAMPLES["conb2"] | {"pressure": np.linspace(4, 6, 300_000)}
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            surfcond.conb2(**card, arithmetic="besm6")
    finally:
        signal.signal(signal.SIGINT, handler)
    assert 0 < sum(computed) < 2000


def test_the_vector_module_can_be_turned_off(monkeypatch):
    monkeypatch.setenv("SURFCOND_VECTOR", "baseline")
    assert extensions.fastest_module() is _kernels


def test_the_generated_files_match_the_fortran():
    script = ROOT / "fortran" / "bindings" / "generate.py"
    outcome = subprocess.run([sys.executable, "-B", script, "--check"], capture_output=True)
    assert outcome.returncode == 0, outcome.stderr


@pytest.mark.parametrize("method", [UNIT.method, HEI, VICKERS])
def test_one_rating_gets_the_remarks_and_errors_of_an_array(method):
    def outcome(unit, duty):
        with held_warnings() as remarks:
            try:
                return table(surfcond.rate(unit, **duty)).ravel().tobytes(), remarks
            except InputError as error:
                return error.reason

    units = [replace(UNIT, method=method, cleanliness=clean) for clean in (0.8, 1.1)]
    changes = [{"steam_flow": flow} for flow in (-1, 0, 1e-13, 262, 263, 1e5, np.inf, np.nan)]
    changes += [{"water_flow": flow} for flow in (0, 10, 1700, 4400, 4420, 11000, 11100, 2e4, 1e13)]
    changes += [{"water_inlet": inlet} for inlet in (-3, -1, 0, 45, 46, 101, np.nan)]
    changes += [{"enthalpy_drop": drop} for drop in (0, 1699, 1700, 2900, 2901, 5001)]
    changes += [{"steam_flow": 260, "water_flow": 1800, "water_inlet": 45}]
    for unit, change in product(units, changes):
        as_array = {name: [value] for name, value in change.items()}
        assert outcome(unit, DUTY | change) == outcome(unit, DUTY | as_array), change
