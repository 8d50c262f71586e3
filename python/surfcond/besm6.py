"""The BESM-6 number: machine words, single operations, card input and F output.

Every BESM-6 number is exactly a Python float, so floats stand for them here.

>>> to_word(from_decimal(14.8))
'4216631463146315'
>>> format_fixed(131.25, 5, 1), format_fixed(15548.25, 5, 1)
('131.2', '*48.2')
"""

import math
import re

from . import _programs_besm6
from ._native.kernels import Status
from .errors import InputError, suggestion

OPERATIONS = ("add", "sub", "mul", "div", "pow", "sqrt", "log", "exp")
FAULTS = {
    Status.OVERFLOW: "a result overflows",
    Status.DIVISION_BY_ZERO: "a divisor is zero",
    Status.OUTSIDE_DOMAIN: "a root or logarithm is taken of a number that is not positive",
}
_MANTISSA_BITS, _BIAS = 40, 104
_LARGEST = 2.0**63


def from_word(word: str) -> float:
    """The value of a word given as 16 octal digits."""
    if not re.fullmatch("[0-7]{16}", word):
        raise InputError(f"word = {word!r}: must be 16 octal digits")
    exponent, mantissa = divmod(int(word, 8), 2 << _MANTISSA_BITS)
    if mantissa >> _MANTISSA_BITS:
        mantissa -= 2 << _MANTISSA_BITS
    return math.ldexp(mantissa, exponent - _BIAS)


def to_word(value: float) -> str:
    """The normalised word that holds a BESM-6 number, as 16 octal digits."""
    if value == 0:
        return "0" * 16
    fraction, exponent = math.frexp(value)
    if fraction == -0.5:
        fraction, exponent = -1.0, exponent - 1
    mantissa, exponent = math.ldexp(fraction, _MANTISSA_BITS), exponent + _BIAS - _MANTISSA_BITS
    if not (mantissa.is_integer() and 0 <= exponent < 128):
        raise InputError(f"value = {value!r}: is not a BESM-6 number; see from_decimal")
    return f"{(exponent << _MANTISSA_BITS + 1) + int(mantissa) % (2 << _MANTISSA_BITS):016o}"


def from_digits(digits: int, decimals: int) -> float:
    """What the machine read from a card field holding `digits` with so many decimals."""
    if not (abs(digits) < _LARGEST and 0 <= decimals <= 100):
        raise InputError(f"{digits}e{-decimals} is beyond the range of the BESM-6")
    return _programs_besm6.read_digits(digits, decimals)


def from_decimal(value: float) -> float:
    """What the machine read from the shortest decimal form of a float. NaN stays NaN."""
    if abs(value) >= _LARGEST:
        raise InputError(f"{value!r} is beyond the range of the BESM-6")
    return float(_programs_besm6.read_values([float(value)])[0])


def operate(operation: str, left: float, right: float = 0.0) -> float:
    """One of OPERATIONS on BESM-6 numbers; other floats are first rounded down to one."""
    if operation not in OPERATIONS:
        raise InputError(f"operation = {operation!r}: {suggestion(operation, OPERATIONS)}")
    word, status = _programs_besm6.operate(OPERATIONS.index(operation), float(left), float(right))
    if status:
        raise InputError(f"{operation}({left!r}, {right!r}): {FAULTS[Status(status)]}")
    return word


def format_fixed(value: float, width: int, decimals: int) -> str:
    """A BESM-6 number as the format Fwidth.decimals printed it."""
    if not (abs(value) <= _LARGEST and 0 <= decimals < width and decimals <= 12):
        raise InputError(f"the BESM-6 cannot print {value!r} as F{width}.{decimals}")
    significand, decade = _programs_besm6.round_to_print(value, decimals)
    numerator, denominator = significand.as_integer_ratio()
    places = decade + decimals
    digits = numerator * 10**places // denominator if places >= 0 else 0
    whole, fraction = divmod(digits, 10**decimals)
    tail = f"{fraction:0{decimals}d}" if decimals else ""
    return fit(f"{'-' if value < 0 else ''}{whole}.{tail}", width)


def fit(text: str, width: int) -> str:
    """A number too wide for its field keeps its last characters behind an asterisk."""
    return text.rjust(width) if len(text) <= width else "*" + text[len(text) - width + 1 :]
