"""A case in the library's units, and its variants."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import product
from math import prod
from typing import Any

from surfcond.errors import InputError, short_repr, suggestion

MAX_VARIANTS = 500


class Variants(tuple[Any, ...]):
    """The values of a key that was given as a list."""


class Share(float):
    """A count that was given in per cent, as a fraction of the whole."""


@dataclass(frozen=True)
class Case:
    """The description of a condenser and its operating conditions, as `load_case` has read it.

    Pass it to `design`, `curves` or `monitor`. Create it with `load_case`, which checks the keys
    and converts the units; the constructor does neither. The methods serve surfcond's own
    calculations, and you will not normally need them.

    Attributes
    ----------
    values : dict
        Each value under its full key, such as ``"duty.steam_flow"`` or ``"bundle.2.area"``, in
        the library's units. A list of variants is stored as a tuple.
    by_volume : frozenset of str
        The keys of the water flows that were given as volumes. `values` holds these flows in
        kg/s, for a density of 1000 kg/m³. Empty by default.
    remarks : tuple of str
        The warnings that arose when the file was read. Empty by default.
    read : set of str
        The keys that a calculation has used so far. A key that no calculation uses gets a
        warning. Empty by default.

    Examples
    --------
    >>> import surfcond
    >>> case = surfcond.load_case({"duty": {"water_flow": "3600 m3/h"}})
    >>> round(case.values["duty.water_flow"]), case.by_volume
    (1000, frozenset({'duty.water_flow'}))
    """

    # The methods get, need, needed and offered add their keys to `read`, and the variants of a
    # case share that set. So call them only where the value really affects the result.

    values: dict[str, Any]
    by_volume: frozenset[str] = frozenset()  # water flows given as volumes, taken at 1000 kg/m³
    remarks: tuple[str, ...] = ()  # the warnings from reading the file
    read: set[str] = field(default_factory=set, compare=False, repr=False)

    def get(self, key: str, default: Any = None) -> Any:
        self.read.add(key)
        value = self.values.get(key, default)
        if isinstance(value, Variants):
            fault = f"{key} is a list of variants, but this command needs a single value"
            if key in ("duty.steam_flow", "duty.water_inlet", "duty.water_flow"):
                fault += f"; `curves` takes a list as {key.removeprefix('duty.')}s under [curves]"
            raise InputError(fault)
        return value

    def need(self, key: str) -> Any:
        if key not in self.values:
            table, _, name = key.rpartition(".")
            repeated, _, number = table.partition(".")
            place = f"[[{repeated}]] number {number}" if number.isdigit() else f"[{table}]"
            raise InputError(f"the case needs {name} under {place}")
        return self.get(key)

    def needed(self, table: str, *names: str) -> dict[str, Any]:
        return {name: self.need(f"{table}.{name}") for name in names}

    def offered(self, table: str, *names: str) -> dict[str, Any]:
        keys = {name: f"{table}.{name}" for name in names}
        return {name: self.get(key) for name, key in keys.items() if key in self.values}

    def has(self, table: str) -> bool:
        return any(key.startswith(f"{table}.") for key in self.values)

    def tables(self, name: str) -> list[str]:
        """The tables headed [[name]], in order: bundle.1, bundle.2 and so on."""
        keys = (key for key in self.values if key.startswith(f"{name}."))
        return list(dict.fromkeys(".".join(key.split(".")[:2]) for key in keys))

    def one_of(self, *keys: str, required: bool = True) -> str | None:
        """Of several keys that exclude each other, the one that the case gives."""
        given = [key for key in keys if key in self.values]
        if len(given) > 1:
            raise InputError(f"the case has both {given[0]} and {given[1]}; give only one")
        if required and not given:
            raise InputError(f"the case needs one of {', '.join(keys)}")
        return given[0] if given else None

    def with_values(self, changes: dict[str, Any]) -> "Case":
        return replace(self, values=self.values | changes)

    def copy(self) -> "Case":
        """The same case, with its own copy of the set `read`."""
        return replace(self, read=set(self.read))

    def methods(self) -> Iterator["Case"]:
        """The case once for each method that it names."""
        method = self.values.get("method", "guidelines")
        for name in dict.fromkeys(method) if isinstance(method, Variants) else (method,):
            yield self.with_values({"method": name})

    def variants(self) -> list["Case"]:
        """A case for each variant: lists are paired in order, unless combine = "all" is set."""
        lists = {k: v for k, v in self.values.items() if isinstance(v, Variants) and k != "method"}
        together = dict.fromkeys(self.get("variants.together", ()))
        for key in together:
            if key not in lists:
                advice = suggestion(key, lists) if lists else "the case has no lists"
                raise InputError(f"variants.together: {short_repr(key)} is not a list; {advice}")
        if self.get("variants.combine") == "all":
            groups = [list(together), *([key] for key in lists if key not in together)]
        else:
            groups = [list(lists)]
        choices = []
        for group in filter(None, groups):
            if len({len(lists[key]) for key in group}) > 1:
                lengths = ", ".join(f"{key} has {len(lists[key])}" for key in group)
                raise InputError(
                    f"lists that vary together must be equally long, but {lengths}; for every "
                    'combination, set combine = "all" under [variants]'
                )
            rows = zip(*(lists[key] for key in group), strict=True)
            choices.append([dict(zip(group, row, strict=True)) for row in rows])
        if (count := prod(map(len, choices))) > MAX_VARIANTS:
            raise InputError(
                f"the case has {short_repr(count)} variants; the limit is {MAX_VARIANTS}"
            )
        return [
            self.with_values({key: value for part in parts for key, value in part.items()})
            for parts in product(*choices)
        ]
