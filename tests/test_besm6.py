import math
import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import exact_besm6
from support import DATA, ROOT, csv_rows
from surfcond import InputError, besm6

numbers = st.builds(
    lambda mantissa, power: besm6.operate("add", math.ldexp(mantissa, power), 0),
    st.integers(-(2**40), 2**40),
    st.integers(-60, -15),
)


def rows(name):
    return csv_rows((DATA / name).read_text())


def test_every_measured_operation():
    measured = rows("operations.csv")
    assert len(measured) == 1000
    for row in measured:
        operands = [besm6.from_word(word) for word in (row["a"], row["b"]) if word]
        assert besm6.to_word(besm6.operate(row["operation"], *operands)) == row["result"], row


def test_every_word_that_a_real_machine_left_on_tape():
    found = csv_rows((ROOT / "python/surfcond/verification/printed/period-words.csv").read_text())
    assert len(found) == 196
    for row in found:
        value, divisor = besm6.from_word(row["dividend"]), besm6.from_word(row["divisor"])
        for _ in range(int(row["times"])):
            value = besm6.operate("div", value, divisor)
        assert besm6.to_word(value) == row["machine_word"], row


def test_every_measured_function():
    measured = rows("functions.csv")
    assert len(measured) == 9000
    for row in measured:
        operation = {"ln": "log"}.get(row["function"], row["function"])
        argument = besm6.from_word(row["argument"])
        if row["result"] in ("ERROR", "OVERFLOW"):
            with pytest.raises(InputError):
                besm6.operate(operation, argument)
        else:
            assert besm6.to_word(besm6.operate(operation, argument)) == row["result"], row


def test_every_measured_card_field():
    measured = rows("read.csv")
    assert len(measured) == 300
    for row in measured:
        whole, fraction = row["field"].split(".")
        assert besm6.to_word(besm6.from_digits(int(whole + fraction), len(fraction))) == row["word"]


def test_every_measured_print():
    measured = rows("print.csv")
    assert len(measured) == 200
    for row in measured:
        value = besm6.from_word(row.pop("word"))
        for descriptor, text in row.items():
            assert besm6.format_fixed(value, *map(int, descriptor[1:].split("."))) == text


@pytest.mark.parametrize(
    ("value", "word"),
    [
        (0.30000000000000004, "3751463146314632"),
        (1.2345678901234567, "4051700624412143"),
        (12345678.901234567, "5413614123563267"),
        (1099511627777.0, "6450000000000001"),
        (1.234e-11, "1615442632656752"),
        (5e-7, "2610306757202657"),
        (-0.1, "3663146314631464"),
        (-0.16, "3725605075341220"),
    ],
)
def test_long_decimals_as_the_emulator_reads_them(value, word):
    assert besm6.to_word(besm6.from_decimal(value)) == word


@given(numbers, numbers)
def test_sums_and_products_are_the_exact_ones_rounded_down(a, b):
    x, y = Fraction(a), Fraction(b)
    for operation, exact in (("add", x + y), ("sub", x - y), ("mul", x * y)):
        if abs(exact) > 2**-60:
            result = besm6.operate(operation, a, b)
            assert 0 <= exact - Fraction(result) < abs(exact) * 2**-39
            assert besm6.from_word(besm6.to_word(result)) == result


def machine_number(draw, lowest, highest):
    """Random, or near a power of two, or with few bits set: where roundings and carries turn."""
    fraction = draw.choice(
        [
            draw.getrandbits(39),
            draw.getrandbits(draw.randint(1, 39)),
            2**39 - 1 - draw.getrandbits(draw.randint(0, 38)),
            draw.getrandbits(8) << draw.randint(0, 31),
        ]
    )
    mantissa = draw.choice([2**39 + fraction, 2**39 + fraction, fraction - 2**40])
    return math.ldexp(mantissa, draw.randint(lowest, highest) - 40)


def by_the_rules(operation, *arguments):
    try:
        return float(exact_besm6.OPERATIONS[operation](*map(Fraction, arguments)))
    except exact_besm6.Stop:
        return math.nan


def by_the_kernel(operation, *arguments):
    try:
        return besm6.operate(operation, *arguments)
    except InputError:
        return math.nan


@pytest.mark.parametrize("operation", besm6.OPERATIONS)
def test_operations_follow_their_rules_in_exact_fractions(operation):
    draw = random.Random(operation)
    operands = 1 if operation in ("sqrt", "log", "exp") else 2
    cases = [
        [machine_number(draw, *binades) for _ in range(operands)]
        for binades in [(-64, 63), (-3, 7)] * 1500
    ]
    expected = [by_the_rules(operation, *case) for case in cases]
    np.testing.assert_array_equal([by_the_kernel(operation, *case) for case in cases], expected)


def test_division_at_the_ends_of_the_mantissa_and_of_the_exponent():
    mantissas = [2**39, 2**39 + 1, 3 * 2**38, 2**40 - 1, -(2**40), 1 - 2**40, -(2**39) - 1]
    edges = [0.0] + [math.ldexp(m, n - 40) for m in mantissas for n in (-64, -63, 0, 1, 2, 63)]
    pairs = [(a, b) for a in edges for b in edges]
    expected = [by_the_rules("div", *pair) for pair in pairs]
    np.testing.assert_array_equal([by_the_kernel("div", *pair) for pair in pairs], expected)


@given(st.integers(-(2**20), 2**20), st.integers(-(2**20), 2**20).filter(bool))
def test_an_exact_quotient_comes_out_exact(quotient, divisor):
    assert besm6.operate("div", quotient * divisor, divisor) == quotient


def test_a_card_field_takes_its_sign_before_the_division():
    draw = random.Random(0)
    fields = [(-(2**power), decimals) for power in range(0, 40, 3) for decimals in range(18)]
    fields += [(draw.randint(-(10**n), 10**n), draw.randint(0, 17)) for n in (2, 5, 12) * 300]
    for field in fields:
        assert besm6.from_digits(*field) == exact_besm6.card_field(*field), field


def test_the_authors_claims_for_their_functions():
    assert besm6.operate("log", 1) == 0
    for whole in [*range(1000), *range(1000, 2**20, 997), 2**20]:
        assert besm6.operate("sqrt", whole * whole) == whole


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("mul", 1e18, 100), "overflows"),
        (("div", 1, 0), "divisor is zero"),
        (("div", 0, 0), "divisor is zero"),
        (("div", 1e18, 1e-3), "overflows"),
        (("log", -1), "not positive"),
        (("sqrt", -1), "not positive"),
        (("log", 0), "not positive"),
        (("pow", -2, 2), "not positive"),
        (("exp", 43.669), "overflows"),
        (("add", math.nan, 1), "overflows"),
    ],
)
def test_faults_are_reported(arguments, cause):
    with pytest.raises(InputError, match=cause):
        besm6.operate(*arguments)


def test_underflow_gives_zero():
    assert besm6.operate("mul", 1e-15, 1e-15) == 0
    assert besm6.operate("exp", -45) == 0


def test_a_float_that_is_no_machine_number_has_no_word():
    with pytest.raises(InputError, match="not a BESM-6 number"):
        besm6.to_word(0.1)


@given(st.floats(2.0**-64, 2.0**53) | st.decimals(0, 99999, places=4).map(float))
def test_a_float_enters_as_its_shortest_decimal_form(value):
    whole, _, fraction = format(Decimal(repr(value)), "f").partition(".")
    fraction = fraction.rstrip("0")
    assert besm6.from_decimal(value) == besm6.from_digits(int(whole + fraction), len(fraction))
