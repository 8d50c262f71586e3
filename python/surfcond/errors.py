"""The one error and the one warning that surfcond raises."""

import inspect
import reprlib
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # the command line's parser imports this module, and must not load NumPy
    import numpy as np
    from numpy.typing import NDArray

# The warnings that `held_warnings` is collecting. Each thread has its own list, whereas
# the filters of `warnings` belong to the whole process.
_held: ContextVar[list[str] | None] = ContextVar("held warnings", default=None)


class InputError(ValueError):
    """The error for an impossible input, or for a file that cannot be read. It is a ValueError.

    The attributes are set only where the value of one argument is at fault.

    Attributes
    ----------
    argument : str or None
        The name of that argument.
    position : int
        The index of the first impossible value in the flattened argument.
    reason : str
        The message without the argument's name and value.
    example : str
        The message without the count of impossible points.
    points : ndarray of bool or None
        True at each point that fails for the same reason.
    values : object
        The argument's values.

    Examples
    --------
    >>> import surfcond
    >>> try:
    ...     surfcond.saturation_pressure([20, -5])
    ... except surfcond.InputError as error:
    ...     print(error.argument, error.position)
    temperature 1
    """

    argument: str | None = None
    position: int = 0
    reason: str = ""
    example: str = ""
    points: "NDArray[np.bool_] | None" = None
    values: object = None


class RangeWarning(UserWarning):
    """The warning for an input that is possible but doubtful. The result is still computed.

    The input may be outside the range for which a method is stated, or unlike any real condenser,
    which often means a wrong unit. One call issues at most one such warning, with all its remarks.
    To hide it, filter this category with Python's ``warnings`` module.
    """


def warn_once(remarks: Iterable[str | None]) -> None:
    """Issue all remarks as one RangeWarning, attributed to the caller of the library."""
    if not (texts := [*filter(None, remarks)]):
        return
    message = "; ".join(dict.fromkeys(texts))
    if (held := _held.get()) is not None:
        if message not in held:
            held.append(message)
        return
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] == "surfcond":
        level, frame = level + 1, frame.f_back
    warnings.warn(message, RangeWarning, stacklevel=level)


@contextmanager
def held_warnings() -> Iterator[list[str]]:
    """Hold back this thread's RangeWarnings in the block; the list gets each one's text once."""
    messages: list[str] = []
    token = _held.set(messages)
    try:
        yield messages
    finally:
        _held.reset(token)


class _ShortRepr(reprlib.Repr):
    def repr_int(self, x: int, level: int) -> str:
        # Python refuses to write an integer of thousands of digits. For such a number, its older
        # versions of reprlib raise an error, and the newer ones show a memory address.
        return "a huge number" if abs(x) > 10**600 else super().repr_int(x, level)


def short_repr(value: object) -> str:
    """A user's value for a message, however large it is."""
    return _ShortRepr().repr(value)


def beside_limits(value: float, *limits: float, digits: int = 4) -> str:
    """A number for a message, with more digits if rounding would hide that it passes a limit.

    >>> beside_limits(2.71828, 2.5), beside_limits(2.5000001, 2.5)
    ('2.718', '2.5000001')
    """
    for count in range(digits, 17):
        shown = float(text := f"{value:.{count}g}")
        if all((shown < x, shown > x) == (value < x, value > x) for x in limits):
            return text
    return repr(float(value))


def suggestion(word: str, choices: Iterable[str]) -> str:
    """The closing part of a message about an unknown name."""
    from difflib import get_close_matches

    choices = list(choices)
    close = get_close_matches(word.lower(), choices, n=1)
    return f"did you mean {close[0]}?" if close else f"choose from {', '.join(choices)}"
