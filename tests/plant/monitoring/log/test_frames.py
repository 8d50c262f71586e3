"""A frame keeps its times and numbers whatever their dtype."""

import subprocess
import sys
import tomllib
from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal

import numpy as np
import pandas as pd
import pint
import polars as pl
import pyarrow as pa
import pyarrow.parquet
import pytest
import xarray as xr

import surfcond
from plant.monitoring.plants import case

PLANT, APART = (tomllib.loads(case(time=name)) for name in ("time", '["date", "clock"]'))
TIMES = [datetime(2025, 4, 1), datetime(2025, 4, 1, 6), datetime(2025, 4, 2, 12)]
DAYS = [datetime(2025, 4, day) for day in (1, 2, 3)]
DUTY = {"steam": [175] * 3, "in": [15] * 3, "p": [5] * 3}
STAMPS = pd.Series(TIMES)
EAST = timezone(timedelta(hours=5))


def read(log, column, plant=PLANT):
    return surfcond.monitor(plant, log).rows[column].to_pylist()


def holders(name, cells):
    """The column in a mapping, and in its own library's table."""
    columns = {"time": TIMES, **DUTY, name: cells}
    tables = {pl.Series: pl.DataFrame, pd.Series: pd.DataFrame, pa.Array: pa.table}
    return [columns, *(table(columns) for kind, table in tables.items() if isinstance(cells, kind))]


SPELLINGS = {
    "a date first": [date(2025, 4, 1), *TIMES[1:]],
    "objects": pd.Series([date(2025, 4, 1), *TIMES[1:]], dtype=object),
    "a day number among them": [TIMES[0], 45748.25, "02.04.2025 12:00"],
    "zones mixed": [TIMES[0], TIMES[1].replace(tzinfo=EAST), pd.Timestamp(TIMES[2], tz="UTC")],
    "NumPy's scalars": [np.datetime64("2025-04-01"), *map(np.datetime64, TIMES[1:])],
    "NumPy's hours": np.array(TIMES, "datetime64[h]"),
    "just short of the second": STAMPS - pd.Timedelta(microseconds=1),
    "the same as text": (STAMPS - pd.Timedelta(microseconds=1)).astype(str),
    "and day first": (STAMPS - pd.Timedelta(microseconds=1)).dt.strftime("%d.%m.%Y %H:%M:%S.%f"),
    "an index": pd.DatetimeIndex(TIMES),
    "a zone": STAMPS.dt.tz_localize("Asia/Tokyo"),
    "categories": STAMPS.astype("category"),
    "categories with a zone": STAMPS.dt.tz_localize("Asia/Tokyo").astype("category"),
    "periods": STAMPS.dt.to_period("h"),
    "periods as categories": STAMPS.dt.to_period("min").astype("category"),
    "periods as objects": list(STAMPS.dt.to_period("h")),
    "Arrow in pandas": STAMPS.astype("timestamp[ms][pyarrow]"),
    "polars": pl.Series(TIMES).dt.replace_time_zone("America/New_York"),
    "polars's objects": pl.Series([date(2025, 4, 1), *TIMES[1:]], dtype=pl.Object),
    "polars's categories": pl.Series(map(str, TIMES), dtype=pl.Categorical),
    "a dictionary": pa.array(TIMES).dictionary_encode(),
    "xarray": xr.DataArray(np.array(TIMES, "datetime64[ns]")),
}


@pytest.mark.parametrize("kind", SPELLINGS)
def test_times(kind):
    for log in holders("time", SPELLINGS[kind]):
        assert read(log, "time") == TIMES


@pytest.mark.parametrize("convert", [pd.DataFrame.reset_index, pd.DataFrame, pa.table])
def test_daily_periods(convert):
    frame = pd.DataFrame(DUTY, index=pd.period_range("2025-04-01", periods=3, name="time"))
    assert read(convert(frame), "time") == DAYS


def test_periods_from_parquet_before_pandas_knows_them(tmp_path):
    frame = pd.DataFrame({"time": pd.period_range("2025-04-01", periods=3), **DUTY})
    pyarrow.parquet.write_table(pa.table(frame), tmp_path / "log")
    program = (
        "import surfcond, sys, pyarrow.parquet as parquet;"
        f"print(surfcond.monitor({PLANT}, parquet.read_table(sys.argv[1])).rows['time'][0])"
    )
    shown = subprocess.check_output([sys.executable, "-c", program, tmp_path / "log"], text=True)
    assert shown.strip() == str(DAYS[0])


def test_times_made_from_day_numbers():
    times = pd.to_datetime(45748 + np.arange(1, 4) / 24, unit="D", origin="1899-12-30")
    assert read(pd.DataFrame({"time": times, **DUTY}), "time") == [
        datetime(2025, 4, 1, hour) for hour in (1, 2, 3)
    ]


@pytest.mark.parametrize(
    ("cell", "dtype"), [([1, 2], pl.Array(pl.Int64, 2)), (1, pl.Int128), ({"a": 1}, None)]
)
def test_an_unused_column_of_polars_may_be_of_any_kind(cell, dtype):
    frame = pl.DataFrame({"other": pl.Series([cell] * 3, dtype=dtype), "time": TIMES, **DUTY})
    assert read(frame, "time") == TIMES


def test_readings_of_128_bits():
    frame = pl.DataFrame({"time": TIMES, **DUTY}, schema_overrides={"steam": pl.Int128})
    assert read(frame, "steam_flow_kg_s") == [175] * 3


def test_an_index_that_is_also_a_column():
    assert (
        read(pd.DataFrame({"time": TIMES, **DUTY}).set_index("time", drop=False), "time") == TIMES
    )


ELAPSED = [moment - TIMES[0] for moment in TIMES]
CLOCKS = {
    "timedelta": pd.Series(ELAPSED),
    "NumPy's hours": np.array([0, 6, 36], "timedelta64[h]"),
    "duration": pl.Series(ELAPSED),
    "as read_excel gives them": [time(0), time(6), datetime(1900, 1, 1, 12)],
    "parsed without a date": pd.Series([datetime(1900, 1, 1) + span for span in ELAPSED]),
    "fractions": [0, 0.25, 1.5],
}


@pytest.mark.parametrize("kind", CLOCKS)
def test_a_clock_beside_a_date(kind):
    for day in (TIMES[0], TIMES[0].date()):
        assert read({"date": [day] * 3, "clock": CLOCKS[kind], **DUTY}, "time", APART) == TIMES


VALUES = [5.125, None, 5.6]
DECIMALS = [Decimal("5.125"), None, Decimal("5.6")]
NUMBERS = {
    **{
        name: pd.Series(VALUES, dtype=float).astype(name)
        for name in ("category", "Float64", "float32", "Sparse[float]", "double[pyarrow]", "object")
    },
    "decimals": pd.Series(DECIMALS),
    "mixed": pd.Series([Decimal("5.125"), pd.NA, "5.6"]),
    "mixed categories": pd.Series([5.125, None, "5.6"], dtype="category"),
    "NumPy's scalars": [np.float64(5.125), np.nan, np.float32(5.6)],
    "masked": np.ma.array([5.125, 9, 5.6], mask=[0, 1, 0]),
    "polars's decimals": pl.Series(DECIMALS),
    "polars's objects": pl.Series([5.125, None, "5.6"], dtype=pl.Object),
    "Arrow's decimals": pa.array(DECIMALS),
    "a dictionary": pa.array(VALUES).dictionary_encode(),
    "runs": pa.compute.run_end_encode(pa.array(VALUES)),
}


@pytest.mark.parametrize("kind", NUMBERS)
def test_numbers(kind):
    for log in holders("p", NUMBERS[kind]):
        rows = surfcond.monitor(PLANT, log).rows
        assert rows["pressure_kpa"].to_pylist() == VALUES
        assert rows["flag"][1].as_py() == "pressure missing"


def test_a_switch_is_no_number():
    assert read({"time": TIMES, **DUTY, "in": [15.0, True, 15.0]}, "water_inlet_c") == [
        15,
        None,
        15,
    ]


def test_a_quantity_is_not_stripped_of_its_unit():
    steam = pint.get_application_registry().Quantity(np.full(3, 175.0), "t/h")
    with pytest.raises(surfcond.InputError, match="'steam' carries a unit"):
        surfcond.monitor(PLANT, {"time": TIMES, **DUTY, "steam": steam})
    assert read({"time": TIMES, **DUTY, "unused": steam}, "time") == TIMES


def test_series_with_labels_in_another_order():
    frame = pd.DataFrame({"time": TIMES, **DUTY, "p": [5, 6, 7]})
    assert read(dict(frame.items()), "pressure_kpa") == [5, 6, 7]
    with pytest.raises(surfcond.InputError, match="labels of column 'time' and column 'p' differ"):
        surfcond.monitor(PLANT, dict(frame.items()) | {"p": frame["p"][::-1]})
