"""Ways in which ports lay out their results. Each turns a list of rows into a text."""

import json
import math
from itertools import groupby

from surfcond.decks.layout import IDENTIFIERS
from surfcond.decks.printout import PRINTED

LOOPS = ["water_flow", "water_inlet", "steam_flow"]
MARKER = "T1B2>45"


class Rows(list):
    """Dictionaries with every input and result of one deck, and the names of the `results`."""

    def __init__(self, program, rows, cards):
        super().__init__(rows)
        self.program, self.cards = program, cards
        self.results = [name for _, name, _, _ in PRINTED[program]]
        self.inputs = LOOPS if "pkdt" in program else ["steam_flow", "water_inlet", "pressure"]
        self.usual = self.inputs + self.results
        self.extras = {"pkdt2": ["first.water_rise", "second.heat_transfer_coefficient"]}.get(
            program, ["cooling_ratio", "water_outlet" if program != "conb2" else "first.pressure"]
        )

    def identifier(self, name):
        printed = {field: identifier for identifier, field, _, _ in PRINTED[self.program]}
        return printed.get(name) or IDENTIFIERS[name]

    def is_blank(self, row):
        return math.isnan(row[self.results[0]])


def own(name):
    return f"my{sum(map(ord, name)) * len(name)}x"


def figure(value, blank=""):
    return blank if math.isnan(value) else f"{value:.11g}"


def table(names="usual", head=str, mark=",", blank="", short=None, order=None, edge=""):
    """`short` makes the cells of a row without results from its inputs."""

    def layout(rows):
        columns = getattr(rows, names) if isinstance(names, str) else names(rows)
        heading = rows.identifier if head == "1982" else head
        lines = [list(map(heading, columns))] if head else []
        for row in sorted(rows, key=order) if order and len(rows) > 1 else rows:
            cells = [figure(row[name], blank) for name in columns]
            if short and rows.is_blank(row):
                cells = short([cell for cell in cells if cell != blank])
            lines.append(cells)
        return "".join(f"{edge}{mark.join(line)}{edge}\n" for line in lines)

    return layout


def records(rows, name=str, names=None):
    return [
        {name(key): row[key] for key in names or rows.usual if not math.isnan(row[key])}
        | ({"error": "second inlet above 45 C"} if rows.is_blank(row) else {})
        for row in rows
    ]


def json_lines(rows, **options):
    return "".join(json.dumps(row, **options) + "\n" for row in records(rows))


def nested_json(rows):
    def point(row):
        results = {}
        for name in rows.results:
            section, _, bare = name.rpartition(".")
            (results.setdefault(section, {}) if section else results)[bare] = row[name]
        return None if rows.is_blank(row) else results

    if len(rows) == 1 and "pkdt" not in rows.program:
        return json.dumps({"input": {n: rows[0][n] for n in rows.inputs}, "output": point(rows[0])})
    blocks = [
        {"water_flow": flow, "water_inlet": inlet}
        | {"points": [{"steam_flow": row["steam_flow"], "result": point(row)} for row in block]}
        for (flow, inlet), block in groupby(rows, lambda row: (row[LOOPS[0]], row[LOOPS[1]]))
    ]
    document = {"program": rows.program, "version": 3, "blocks": blocks, "cards": rows.cards}
    return json.dumps(document, indent=1, sort_keys=True)


def labelled(between=" ", pair="{}={}", name="1982", blank=MARKER):
    def layout(rows):
        label, text = rows.identifier if name == "1982" else name, ""
        for row in rows:
            names = rows.inputs if rows.is_blank(row) else rows.usual
            items = [pair.format(label(key), figure(row[key])) for key in names]
            text += between.join(items + [blank] * rows.is_blank(row)) + "\n"
        return text

    return layout


def blocks(heading, line, blank, header=""):
    def layout(rows):
        text = "".join("  ".join(map(figure, card)) + "\n" for card in rows.cards)
        for key, block in groupby(rows, lambda row: (row[LOOPS[0]], row[LOOPS[1]])):
            text += heading.format(*key) + "\n" if len(rows) > 1 else ""
            text += header and "  ".join(map(rows.identifier, line(rows))) + "\n-------\n"
            for row in block:
                cells = "  ".join(figure(row[name]) for name in line(rows))
                text += f"{blank.format(row['steam_flow']) if rows.is_blank(row) else cells}\n"
        return text

    return layout


def by_load(row):
    return -row["steam_flow"], row["water_inlet"]


def with_load(rows):
    return ["steam_flow", *rows.results]


def with_unit(name):
    units = {"pressure": "kPa", "water_inlet": "°C", "area": "m²", "water_flow": "kg/s"}
    unit = units.get(name.rpartition(".")[2])
    return f"{name.replace('_', ' ').title()} [{unit}]" if unit else name


def numbered(layout):
    return lambda rows: "".join(
        f"{number or 'n'},{line}\n" for number, line in enumerate(layout(rows).splitlines())
    )


def camel(name):
    return name[0] + name.title().replace("_", "").replace(".", "")[1:]


def by_section(rows):
    def lines(row):
        yield " ".join(f"{name}={row[name]}" for name in rows.inputs)
        if rows.is_blank(row):
            yield "T1B2 = 46.2 > 45"
        for section in (
            () if rows.is_blank(row) else dict.fromkeys(n.rpartition(".")[0] for n in rows.results)
        ):
            names = (name for name in rows.results if name.startswith(section))
            pairs = ", ".join(f"{name.rpartition('.')[2]} = {row[name]}" for name in names)
            yield f"{section}: {pairs}" if section else pairs

    return "".join(f"{line}\n" for row in rows for line in lines(row))


RIGHT = {
    "CSV with the marker": table(short=lambda cells: [*cells, MARKER]),
    "CSV with empty cells": table(head="1982"),
    "CSV with nan": table(blank="nan"),
    "CSV without a header": table(head=None, short=lambda cells: [*cells, MARKER]),
    "the marker first": table(head=None, short=lambda cells: [MARKER, *cells]),
    "the marker last": table(head=own, short=lambda cells: [*cells, *[""] * 7, MARKER]),
    "words": table(short=lambda cells: [*cells, '"no result, inlet above 45"']),
    "our names backward": table(lambda rows: rows.usual[::-1]),
    "no DK": table(lambda rows: rows.inputs[:2] + rows.results, "1982"),
    "results only": table("results"),
    "bare results": table("results", None, " ", "nan"),
    "other loops": table(order=by_load),
    "other loops, no header": table(head=None, mark="\t", blank="-", order=by_load),
    "own names": table(head=own, mark=";", blank="n/a"),
    "extra columns": numbered(table(lambda rows: rows.extras + rows.usual)),
    "unnamed extra columns": numbered(
        table(lambda rows: [*rows.inputs, rows.extras[0], *rows.results, rows.extras[1]], own)
    ),
    "decimal commas": lambda rows: table(head="1982", mark=";")(rows).replace(".", ","),
    "markdown with units": lambda rows: table(head=with_unit, mark=" | ", blank="—", edge="|")(
        rows
    ).replace("\n", "\n|---|---|\n", 1),
    "blanks, with a title": lambda rows: (
        "My port 2.1\n"
        + table(head="1982", mark="   ", short=lambda x: [*x, "inlet above 45 C"])(rows)
        + "Time: 0.01 s\n"
    ),
    "JSON lines": json_lines,
    "sorted JSON lines": lambda rows: json_lines(rows, sort_keys=True),
    "JSON array": lambda rows: json.dumps(records(rows, camel), indent=2),
    "JSON with own keys": lambda rows: json.dumps({"rows": records(rows, own)}, indent=2),
    "JSON columns": lambda rows: json.dumps({n: [row[n] for row in rows] for n in rows.usual}),
    "JSON arrays": lambda rows: json.dumps(
        {"columns": rows.usual[::-1], "data": [[row[n] for n in rows.usual[::-1]] for row in rows]}
    ),
    "nested JSON": nested_json,
    "Python's dictionaries": lambda rows: "".join(f"{row}\n" for row in records(rows)),
    "labelled line": labelled(),
    "labelled lines": labelled("\n", "{}: {}", str, "no result"),
    "own labels": labelled(", ", "{} = {}", own, "skipped"),
    "names and values": labelled("\n", "{},{}", str),
    "a line for each section": by_section,
    "own headings": blocks("Flow {:g} kg/s, inlet {:g} C", with_load, MARKER),
    "headings and words": blocks("GB = {}\nT1B = {}", with_load, "NO RESULT", header=True),
    "headings, no DK": blocks("GB(J)={}\nT1B(I)={}", lambda rows: rows.results, MARKER),
    "headings, load kept": blocks("GB={} T1B={}", with_load, "{} too warm", header=True),
}
