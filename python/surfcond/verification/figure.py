"""One printed figure, and the rule by which it is judged."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple


@dataclass(frozen=True)
class Figure:
    """`tolerance` is relative to `printed`; `status` is ok, misprint (with a `note`) or fail."""

    source: str
    item: str
    printed: float
    computed: float
    tolerance: float
    status: str
    note: str = ""


class Rule(NamedTuple):
    """The allowed difference: units of the last printed place, plus a share, plus an amount."""

    places: float
    relative: float = 0.0
    absolute: float = 0.0

    def allowance(self, printed: str) -> float:
        last_place = 10.0 ** int(Decimal(printed).as_tuple().exponent)
        return self.places * last_place + self.relative * abs(float(printed)) + self.absolute

    def accepts(self, printed: str, computed: float) -> bool:
        return abs(computed - float(printed)) <= self.allowance(printed) * (1 + 1e-9)


# Straight from the given data. The sources both round and cut off.
DIGIT = Rule(1)
# The end of a hand calculation that carries three figures, each good to 0.5 % at worst.
HAND = Rule(0.5, 0.005)


class Erratum(NamedTuple):
    """A figure that is wrong as printed. The computed value must still match `should_read`."""

    should_read: str
    why: str


class Source(NamedTuple):
    name: str
    errata: Mapping[str, Erratum]

    def figure(self, item: str, printed: str, computed: Any, rule: Rule = DIGIT) -> Figure:
        value, erratum = float(computed), self.errata.get(item)
        status, note = "ok" if rule.accepts(printed, value) else "fail", ""
        if erratum and status == "fail":
            note = f"should read {erratum.should_read}: {erratum.why}"
            status = "misprint" if rule.accepts(erratum.should_read, value) else "fail"
        tolerance = rule.allowance(printed) / abs(float(printed))
        return Figure(self.name, item, float(printed), value, tolerance, status, note)

    def row(
        self, label: str, computed: Mapping[str, Any], printed: Iterable[str], rule: Rule
    ) -> Iterator[Figure]:
        for (name, value), text in zip(computed.items(), printed, strict=True):
            yield self.figure(f"{label}, {name}", text, value, rule)

    def fields(self, label: str, result: Any, rule: Rule, **printed: str) -> Iterator[Figure]:
        computed = {name: getattr(result, name) for name in printed}
        return self.row(label, computed, printed.values(), rule)


def printed_rows(name: str) -> Iterator[list[str]]:
    """The rows of a file in printed/, as words."""
    text = (Path(__file__).with_name("printed") / name).read_text(encoding="utf-8")
    return (line.split() for line in text.splitlines() if line and not line.startswith("#"))


def is_legible(cell: str) -> bool:
    return cell not in ("?", "-")
