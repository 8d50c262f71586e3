"""The numbers of the BESM-6 computer: its words, its operations, and how it read and printed.

A *word* is the 48 bits in which the machine stored a number, written as 16 octal digits. A Python
float can hold every BESM-6 number exactly, so the functions here take and give floats.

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
    """Find the number that a machine word stands for.

    Parameters
    ----------
    word : str
        The word, as 16 octal digits.

    Returns
    -------
    float
        Its exact value.

    Examples
    --------
    >>> from_word("4050000000000000")
    1.0
    """
    if not re.fullmatch("[0-7]{16}", word):
        raise InputError(f"word = {word!r}: must be 16 octal digits")
    exponent, mantissa = divmod(int(word, 8), 2 << _MANTISSA_BITS)
    if mantissa >> _MANTISSA_BITS:
        mantissa -= 2 << _MANTISSA_BITS
    return math.ldexp(mantissa, exponent - _BIAS)


def to_word(value: float) -> str:
    """Find the machine word that holds a BESM-6 number.

    Parameters
    ----------
    value : float
        A BESM-6 number, such as a result of ``arithmetic="besm6"`` or of `from_decimal`.

    Returns
    -------
    str
        The normalised word, as 16 octal digits.

    Examples
    --------
    >>> to_word(1.0)
    '4050000000000000'
    """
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
    """Read a field of a punched card as the machine did.

    Parameters
    ----------
    digits : int
        The digits in the field, with their sign and without the decimal point.
    decimals : int
        How many of them stand after the point, from 0 to 100. Trailing zeros count, and may
        change the last bit of the result.

    Returns
    -------
    float
        The BESM-6 number that the machine made of the field.

    Examples
    --------
    >>> from_digits(125, 1)
    12.5
    """
    if not (abs(digits) < _LARGEST and 0 <= decimals <= 100):
        raise InputError(f"{digits}e{-decimals} is beyond the range of the BESM-6")
    return _programs_besm6.read_digits(digits, decimals)


def from_decimal(value: float) -> float:
    """Convert a float as the machine would have read it from a card.

    Parameters
    ----------
    value : float
        Any number of a magnitude below 2**63. It is taken as punched with the fewest digits that
        identify it, as Python prints it.

    Returns
    -------
    float
        The BESM-6 number, or NaN for NaN.

    Examples
    --------
    >>> from_decimal(0.1) == from_digits(1, 1)
    True
    """
    if abs(value) >= _LARGEST:
        raise InputError(f"{value!r} is beyond the range of the BESM-6")
    return float(_programs_besm6.read_values([float(value)])[0])


def operate(operation: str, left: float, right: float = 0.0) -> float:
    """Make one operation as the machine did.

    Parameters
    ----------
    operation : {"add", "sub", "mul", "div", "pow", "sqrt", "log", "exp"}
        The operation. The last three take one operand.
    left : float
        The first operand. A float that is not a BESM-6 number is first rounded down to one.
    right : float, default 0.0
        The second operand, rounded in the same way.

    Returns
    -------
    float
        The machine's result. Where the machine would have stopped, `InputError` is raised.

    Examples
    --------
    >>> to_word(operate("div", 1, 3))
    '3752525252525252'
    """
    if operation not in OPERATIONS:
        raise InputError(f"operation = {operation!r}: {suggestion(operation, OPERATIONS)}")
    word, status = _programs_besm6.operate(OPERATIONS.index(operation), float(left), float(right))
    if status:
        raise InputError(f"{operation}({left!r}, {right!r}): {FAULTS[Status(status)]}")
    return word


def format_fixed(value: float, width: int, decimals: int) -> str:
    """Print a number as the machine did under a FORTRAN F format, such as F7.1.

    Parameters
    ----------
    value : float
        A BESM-6 number.
    width : int
        The number of columns in the field: 7 for F7.1.
    decimals : int
        The number of digits after the point: 1 for F7.1. It is at most 12, and less than `width`.

    Returns
    -------
    str
        The field. A number that is too wide for it keeps its last characters behind an asterisk.

    Examples
    --------
    >>> format_fixed(15548.31, 8, 1)
    ' 15548.3'
    """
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
    """Put a number's text into a field of the printout as the machine did.

    Parameters
    ----------
    text : str
        The number, already written out.
    width : int
        The number of columns in the field.

    Returns
    -------
    str
        The text, aligned right. If it is too wide, its last characters behind an asterisk.

    Examples
    --------
    >>> fit("15548.3", 5)
    '*48.3'
    """
    return text.rjust(width) if len(text) <= width else "*" + text[len(text) - width + 1 :]
