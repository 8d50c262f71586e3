"""Remarks belong to the thread that earns them, and the process's filters to the user."""

import subprocess
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Barrier

import pytest

import surfcond
from support import SIZES
from surfcond import Condenser, Guidelines, RangeWarning, rate
from surfcond.errors import held_warnings

UNIT = Condenser(**SIZES)
DUTY = {"steam_flow": 175, "water_flow": 8825, "enthalpy_drop": 2260}


def test_overlapping_threads_hold_their_own_remarks():
    inlets = [46, 47, 48, 49]
    together = Barrier(len(inlets), timeout=30)

    def hold(inlet):
        with held_warnings() as remarks:
            together.wait()
            rate(UNIT, water_inlet=inlet, **DUTY)
            rate(UNIT, water_inlet=inlet, **DUTY)
            together.wait()
        return remarks

    filters = list(warnings.filters)
    with ThreadPoolExecutor(len(inlets)) as pool:
        held = list(pool.map(hold, inlets))
    for inlet, (remark,) in zip(inlets, held, strict=True):
        assert remark.startswith(f"water inlet {inlet} °C")
    assert warnings.filters == filters


def test_another_thread_still_warns_while_one_holds():
    with held_warnings() as remarks, ThreadPoolExecutor(1) as pool, pytest.warns(RangeWarning):
        pool.submit(rate, UNIT, water_inlet=46, **DUTY).result()
    assert remarks == []


def test_holding_ends_with_its_block_even_after_an_error():
    with held_warnings() as outer:
        with pytest.raises(surfcond.InputError), held_warnings():
            rate(UNIT, water_inlet=-50, **DUTY)
        rate(UNIT, water_inlet=46, **DUTY)
    assert len(outer) == 1


@pytest.mark.parametrize("salinity", [1e-6, 110.5, 119.5, 120])
def test_iapws_says_nothing_of_brine(salinity):
    brine = Condenser(**SIZES, method=Guidelines(salinity=salinity))
    with warnings.catch_warnings(action="error"):
        assert 4 < rate(brine, water_inlet=15, **DUTY).pressure < 6


def test_only_the_command_line_touches_the_filters():
    package = Path(surfcond.__file__).parent
    sources = {path: path.read_text(encoding="utf-8") for path in package.rglob("*.py")}
    words = ("catch_warnings", "simplefilter", "filterwarnings")
    touching = {path.parent.name for path, text in sources.items() if any(w in text for w in words)}
    assert touching <= {"cli"}


def test_workers_in_a_thread_that_outlives_the_main_one():
    code = """
import threading, surfcond
def late():
    threading.main_thread().join()
    print(surfcond.saturation_pressure(temperature=[100] * 10**6, workers=2)[-1].round(1))
threading.Thread(target=late).start()
"""
    # IAPWS-IF97 has 101.418 kPa at 100 °C.
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "101.4"
