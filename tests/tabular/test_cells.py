import numpy as np
import pyarrow as pa
import pytest

from surfcond import InputError
from surfcond.tabular.numbers import NumberReader
from surfcond.tabular.times import TimeReader


def numbers(*columns, delimiter=";", decimal=None):
    reader = NumberReader("abc"[: len(columns)], delimiter, decimal, "say which")
    return [column.values for column in reader.read([pa.array(cells) for cells in columns])]


def times(cells, day_first=None):
    reader = TimeReader(day_first)
    reader.settle_order([pa.array(cells)])
    return [str(time) for time in reader.read(pa.array(cells))]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1.5", "+2", "-3e2", ".5", "1D3", "−4"], [1.5, 2, -300, 0.5, 1000, -4]),
        (["1,5", "8,825", "1.234,5", "1 234,5", "8.825"], [1.5, 8.825, 1234.5, 1234.5, 8825]),
        (["1.5", "8,825", "1,234.5", "1'234.5"], [1.5, 8825, 1234.5, 1234.5]),
        (["", "Bad", "inf", "1.5 kPa", "1.2.3", "1e999", "0x10"], [np.nan] * 7),
    ],
)
def test_numbers(cells, expected):
    np.testing.assert_array_equal(numbers(cells)[0], expected)


def test_a_doubtful_mark_follows_the_other_columns_or_is_refused():
    assert numbers(["8,825"], ["15,2"])[0] == [8.825]
    assert numbers(["8,825"], ["15.2"])[0] == [8825]
    assert numbers(["8.825"], delimiter=",")[0] == [8.825]
    assert numbers(["8,825"], decimal=".")[0] == [8825]
    with pytest.raises(InputError, match=r"'8,825' in column 'a' is ambiguous.*say which"):
        numbers(["8,825"], ["15"])


@pytest.mark.parametrize(
    "cell",
    [
        "2025-04-13 18:05",
        "2025-04-13T18:05:00.250+03:00",
        "2025/4/13 18:05",
        "13.04.2025 18:05",
        "13.4.25 18:05:00",
        "13/04/2025 18:05",
        "4/13/2025 6:05 PM",
        "13-Apr-2025 18:05",
        "April 13, 2025 6:05 pm",
        "45760.7534722222",
    ],
)
def test_times(cell):
    assert times([cell]) == ["2025-04-13T18:05:00"]


def test_what_is_no_time():
    assert times(["31.02.2025", "2025-13-01", "01.01.2025 25:00", "noon", ""]) == ["NaT"] * 5
    assert times(["31.02.2025", "01.03.2025"]) == ["NaT", "2025-03-01T00:00:00"]


def test_day_or_month_first():
    assert times(["01/02/2025", "13/02/2025"])[0].startswith("2025-02-01")
    assert times(["01/02/2025", "02/13/2025"])[0].startswith("2025-01-02")
    assert times(["01/02/2025"], day_first=True)[0].startswith("2025-02-01")
    with pytest.raises(InputError, match=r"ambiguous.*day_first"):
        times(["01/02/2025"])
