"""Read a JSON document as records, in which a label is the path of keys to a number."""

from typing import Any

from ...decks.printout import NO_RESULT
from .headings import label_field
from .text_lines import MARKER, Line, TextReader, number_of

Record = dict[str, float]
_SECTIONS = 2  # no loop has two turns, so a list of two holds the sections
_MOST_CELLS = 100  # a longer list of numbers is a column, and not a row
_KEYS_OF_RUN = {"program", "arithmetic", "columns", "values", "rows"}


class JsonReader:
    """Reads the documents in the output for one deck. `deck` knows its cards and its labels."""

    def __init__(self, deck: TextReader) -> None:
        self.deck, self.header, self.left_out = deck, list[str](), list[str]()

    def lines(self, number: int, document: Any) -> list[Line]:
        """A line for each record, and one without cells for each list that fits no record."""
        self.left_out = []
        if isinstance(document, dict) and document.keys() >= _KEYS_OF_RUN:
            # `surfcond run` repeats its results in "values", which lacks PKDT2's empty rows.
            self.left_out += document.keys() & {"words"}
            again = (dict(zip(document["columns"], x, strict=True)) for x in document["values"])
            document = [x if None in x.values() else x | next(again, {}) for x in document["rows"]]
            document += again
        records = filter(None, self._records(document, ""))
        lines = [Line(number, str(x), self.deck.cells(x, x.values())) for x in records]
        return lines + [Line(number, path, {}) for path in self.left_out]

    def _records(self, value: Any, path: str) -> list[Record]:
        """{"first": {"TK": 30}} is the record {"first.TK": 30}. A list holds records or cells."""
        if isinstance(value, dict) and len(value) > self.deck.cases / 2 > 1:  # keyed by row number
            value = list(value.values())
        if isinstance(value, list):
            is_nested = any(isinstance(item, list | dict) for item in value)
            is_long = self.deck.cases > 1 and len(value) > (_SECTIONS if is_nested else _MOST_CELLS)
            if is_long or len(value) == 1 or (is_nested and not path):
                return [record for item in value for record in self._records(item, path) if record]
            names = (x for x in value if isinstance(x, str) and label_field(self.deck.program, x))
            if all(isinstance(item, str) for item in value) and len(list(names)) > 1:
                self.header = value
                return [{}]
            if not is_nested and self.deck.is_echo([number_of(item) for item in value]):
                return [{}]
            is_named = len(value) == len(self.header) and not is_nested
            keys = self.header if is_named else range(1, len(value) + 1)
            value = dict(zip(keys, value, strict=True))
        if isinstance(value, dict):
            members = {f"{path}.{key}".lstrip("."): item for key, item in value.items()}
            return self._side_by_side({key: self._records(x, key) for key, x in members.items()})
        return [{path: number_of(value)} | ({NO_RESULT: 1} if MARKER.search(str(value)) else {})]

    def _side_by_side(self, members: dict[str, list[Record]]) -> list[Record]:
        """{"GB": 8825, "TK": [7, 9], "DT": [1, 2]} is two records, and both have GB."""
        records = [Record() for _ in range(max(map(len, members.values()), default=1))]
        for path, own in members.items():
            own = own * len(records) if len(own) == 1 else own
            if 2 * len(own) > len(records):
                for record, cells in zip(records, own, strict=False):
                    record |= cells
            elif own:
                self.left_out.append(path)
        return records
