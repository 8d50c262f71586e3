"""Result objects whose fields carry their own documentation."""

from collections.abc import Iterator
from dataclasses import MISSING, Field, dataclass, field, fields, is_dataclass
from functools import cache
from inspect import cleandoc
from typing import (
    TYPE_CHECKING,
    Any,
    ClassVar,
    TypeAlias,
    TypeVar,
    dataclass_transform,
    get_args,
    get_origin,
)

import numpy as np
from numpy.typing import NDArray

from ._labels import Labels

if TYPE_CHECKING:
    from numpy.typing import ArrayLike as ArrayLike

    Values: TypeAlias = Any  # a float or an Array; a union would allow the methods of neither
else:  # so that help() shows these short names, and not NumPy's long definition of ArrayLike
    ArrayLike, Values = TypeVar("ArrayLike"), TypeVar("Values")

Array: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
Codes: TypeAlias = float | NDArray[np.int8]  # a kernel's Status at each point
T = TypeVar("T")


def quantity(meaning: str, unit: str = "", symbol: str = "", *, default: Any = MISSING) -> Any:
    """A field; `symbol` is its identifier in the 1982 programs, or its symbol in the source.

    A field added after a release needs a `default`, which older pickles then show.
    """
    return field(default=default, metadata={"meaning": meaning, "unit": unit, "symbol": symbol})


class ArrayFields:
    """For a dataclass whose fields may be arrays: == compares them whole, and NaN equals NaN."""

    __dataclass_fields__: ClassVar[dict[str, Field[Any]]]
    _labels: ClassVar[Labels] = {}  # an object whose fields came with labels has its own

    def __eq__(self, other: object) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        return all(_equal(getattr(self, f.name), getattr(other, f.name)) for f in fields(self))

    def __hash__(self) -> int:
        values = [getattr(self, item.name) for item in fields(self)]
        return hash(tuple(v for v in values if isinstance(v, int | float) and not np.isnan(v)))

    def __getstate__(self) -> dict[str, object]:
        """Pickle the fields and their labels, but no cached value, whose name may change."""
        kept = [*self.__dataclass_fields__, "_labels"]
        return {name: value for name, value in vars(self).items() if name in kept}


@dataclass_transform(frozen_default=True, eq_default=False, field_specifiers=(quantity,))
class Record(ArrayFields):
    """A dataclass with fixed fields, which its docstring lists and its repr shows with units."""

    def __init_subclass__(cls) -> None:
        if cls.__module__.startswith("surfcond."):  # a user's subclass is left as it is written
            dataclass(frozen=True, repr=False, eq=False)(cls)
            cls.__doc__ = _with_attributes(cls)

    def __repr__(self) -> str:
        lines = [f"{type(self).__name__}("]
        for item in fields(self):
            value, unit = getattr(self, item.name), item.metadata["unit"]
            if isinstance(value, np.ndarray):
                text = np.array2string(value, precision=5, threshold=8, separator=", ")
            else:
                text = f"{value:.6g}" if isinstance(value, float) else repr(value)
            line = f"    {item.name}={text},  # {unit}" if unit else f"    {item.name}={text},"
            lines.append(line.replace("\n", "\n    "))
        return "\n".join([*lines, ")"])

    def table(self) -> dict[str, Array]:
        """All results as flat columns, with a row for each point. The inputs are not included.

        Returns
        -------
        dict of str to ndarray
            The columns, as ``pandas.DataFrame`` takes them. A field of a section has a name such
            as ``first.pressure`` or ``sections.0.pressure``.
        """
        return flat_columns({name: part for name, part in leaves(self) if not is_dataclass(part)})


def flat_columns(columns: dict[str, Values]) -> dict[str, Array]:
    flat = map(np.ravel, np.broadcast_arrays(*columns.values()))
    return dict(zip(columns, flat, strict=True))


def leaves(value: object, name: str = "") -> Iterator[tuple[str, Any]]:
    """Each value in a result under its dotted name: first.pressure, or sections.0.pressure."""
    if isinstance(value, Record):
        for item in fields(value):
            yield from leaves(getattr(value, item.name), f"{name}.{item.name}")
    elif isinstance(value, tuple):
        for place, part in enumerate(value):
            yield from leaves(part, f"{name}.{place}")
    else:
        yield name.removeprefix("."), value


def float_or_array(values: Values) -> Values:
    """A float for a single value, else the array."""
    return float(values) if np.ndim(values) == 0 else values


def result_from_kernel(cls: type[T], values: dict[str, Values], prefix: str = "") -> T:
    """A result from a kernel's values, which have names such as first.pressure.

    The class's __init__ is bypassed, because it is slow for a frozen dataclass.
    """
    result, (flat, sections) = object.__new__(cls), _field_names(cls, prefix)  # type: ignore[arg-type]
    own = values if len(values) == len(flat) else {name: values[key] for name, key in flat}
    for name, section in sections:
        own[name] = result_from_kernel(section, values, f"{prefix}{name}.")
    object.__setattr__(result, "__dict__", own)
    return result


@cache
def _field_names(cls: Any, prefix: str) -> tuple[list[tuple[str, str]], list[tuple[str, Any]]]:
    """The plain fields with their dotted names, and those that are results with their classes."""
    sections = {item.name: item.type for item in fields(cls) if hasattr(item.type, "table")}
    flat = [(item.name, prefix + item.name) for item in fields(cls) if item.name not in sections]
    return flat, list(sections.items())


def broadcast_result(cls: type[T], **values: Any) -> T:
    """A result whose fields share one shape; a value missing in one is missing in all."""
    arrays = np.broadcast_arrays(*values.values())
    missing = np.any([np.isnan(array) for array in arrays], axis=0)
    return cls(
        **{name: float_or_array(np.where(missing, np.nan, value)) for name, value in values.items()}
    )


def _with_attributes(cls: type[Record]) -> str:
    """The class's docstring, followed by its fields in NumPy's style."""
    lines = [cleandoc(cls.__doc__ or ""), ""]
    if any(item.metadata["symbol"] for item in fields(cls)):
        lines += ["In brackets is each quantity's name in the 1982 programs, or in its source.", ""]
    lines += ["Attributes", "----------"]
    for item in fields(cls):
        meaning, unit, symbol = (item.metadata[key] for key in ("meaning", "unit", "symbol"))
        text = meaning[0].upper() + meaning[1:] if meaning[0].isascii() else meaning
        text += f", in {unit}" if unit else ""
        text += f" ({symbol})." if symbol else "."
        lines += [f"{item.name} : {_type_in_words(item.type)}", f"    {text}"]
    return "\n".join(lines)


def _type_in_words(annotation: Any) -> str:
    if annotation is Values:
        return "float or ndarray"
    if get_origin(annotation) is tuple:
        first, *others = get_args(annotation)
        return f"tuple of {_type_in_words(first)}" if others == [...] else "tuple"
    return str(annotation.__name__)


def _equal(first: Any, second: Any) -> bool:
    if isinstance(first, dict):
        return first.keys() == second.keys() and all(_equal(first[k], second[k]) for k in first)
    if isinstance(first, tuple):
        return len(first) == len(second) and all(map(_equal, first, second))
    if isinstance(first, float | np.ndarray) and second is not None:
        return np.array_equal(first, second, equal_nan=True)
    return bool(first == second)
