"""A workbook's cells mean what they show."""

import zipfile
from datetime import timedelta
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from plant.monitoring.plants import CONDENSER, START, case, table
from support import DATA
from surfcond._io.reading import workbook, workbook_xml

FIELD = DATA / "field"
APART = case(time='["date", "clock"]')
UNDATED = case(
    condenser=CONDENSER.replace("[duty]", "[duty]\nbarometric_pressure = 100"), time=None
)
DUTY = [175, 15, 5]
APRIL_1 = {1900: 45748, 1904: 44286}  # 2025, in the days of each system


def by_openpyxl(path, sheets, system):
    book = openpyxl.Workbook()
    if system == 1904:
        book.epoch = CALENDAR_MAC_1904
    for name, cells in sheets.items():
        sheet = book.create_sheet(name)
        for row, column, value, code in cells:
            sheet.cell(row + 1, column + 1, value).number_format = code
    book.save(path)


def by_xlsxwriter(path, sheets, system):
    with xlsxwriter.Workbook(path, {"date_1904": system == 1904}) as book:
        for name, cells in sheets.items():
            sheet = book.add_worksheet(name)
            for row, column, value, code in cells:
                sheet.write(row, column, value, book.add_format({"num_format": code}))


@pytest.fixture(params=[by_openpyxl, by_xlsxwriter])
def book(request, tmp_path):
    """A cell is a value, or a value and its number format."""

    def save(header, *rows, system=1900, **others):
        sheets = {
            name: [
                (row, column, *(cell if isinstance(cell, tuple) else (cell, "General")))
                for row, cells in enumerate(content)
                for column, cell in enumerate(cells)
            ]
            for name, content in (others | {"log": [header.split(";"), *rows]}).items()
        }
        request.param(tmp_path / "log.xlsx", sheets, system)
        return tmp_path / "log.xlsx"

    return save


def field(name):
    return FIELD / f"{name}.toml", FIELD / f"{name}.xlsx"


def at(hours):
    return [str(START + timedelta(hours=hour)) for hour in hours]


def test_a_night_shift(judged):
    summary = judged(*field("night-shift")).summary
    assert (round(summary["lost_energy"], 2), summary["hours"], summary["flagged"]) == (
        27.68,
        24,
        0,
    )


@pytest.mark.parametrize("system", APRIL_1)
@pytest.mark.parametrize("code", ["h:mm", "[h]:mm", "General"])
@pytest.mark.parametrize("is_repeated", [False, True])
def test_clock_cells_at_and_past_midnight(is_repeated, code, system, book, judged):
    clocks = [0.25, 0.5, 0.9999999999999996, 1.25]
    rows = [
        [APRIL_1[system] + day if is_repeated or clock == 0.25 else None, (clock, code), *DUTY]
        for day in (0, 2)
        for clock in clocks
    ]
    result = judged(APART, book("date;clock;steam;in;p", *rows, system=system))
    assert result.column("time") == at([6, 12, 24, 30, 54, 60, 72, 78])


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("first_day", [0, 45748])
def test_a_clock_that_runs_on_beside_true_dates(first_day, order, book, judged, monkeypatch):
    monkeypatch.setattr(workbook, "BLOCK_ROWS", 2)
    hours = range(8, 120, 8)[::order]
    rows = [
        [(45748 + hour // 24, "dd.mm.yyyy"), (first_day + hour / 24, "h:mm"), *DUTY]
        for hour in hours
    ]
    assert judged(APART, book("date;clock;steam;in;p", *rows)).column("time") == at(hours)


def test_elapsed_hours_of_three_digits(book, judged):
    rows = [[45748, (hour / 24, "[h]:mm"), *DUTY] for hour in (24, 99, 100, 101)]
    assert judged(APART, book("date;clock;steam;in;p", *rows)).column("time") == at(
        [24, 99, 100, 101]
    )


@pytest.mark.parametrize(
    ("clocks", "hours"),
    [
        ("0.25 0.5 1 1.125", [6, 12, 24, 27]),
        ("0 1", [0, 1]),
        ("0.30 6.30", [0.5, 6.5]),
        ("23:00 24:00 25:30", [23, 24, 25.5]),
    ],
)
def test_the_same_clocks_in_a_csv_file(clocks, hours, judged):
    log = table("date,clock,steam,in,p", *((45748, clock, *DUTY) for clock in clocks.split()))
    assert judged(APART, log).column("time") == at(hours)


@pytest.mark.parametrize("stray", ["9999", "0001-01-01 00:00:00"])
def test_a_placeholder_among_the_clocks_spoils_no_other(stray, judged):
    log = table("date,clock,steam,in,p", *((45748, clock, *DUTY) for clock in (0.25, stray, 0.5)))
    result = judged(APART, log)
    assert (result.column("time")[::2], result.rows[1]["evaluated"]) == (at([6, 12]), False)


@pytest.mark.parametrize("code", ["General", "0.00", "yyyy-mm-dd hh:mm"])
def test_the_1904_system(code, book, judged):
    log = book("time;steam;in;p", [(44286.25, code), *DUTY], system=1904)
    assert judged(case(), log).column("time") == at([6])


def test_an_xls_of_1904_with_a_hidden_sheet(judged):
    result = judged(APART, FIELD / "from-1904.xls")
    assert (result.column("time"), result.column("pressure_kpa")) == (at([16, 24, 26]), [5] * 3)


def test_per_cent(judged):
    result = judged(*field("per-cent"))
    assert result.column("pressure_kpa") == pytest.approx([100.5 * (1 - 0.944)] * 3)
    assert not result.summary["warnings"]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("p", (0.95, "0%")),
        ("p", (0.95, "0.00%")),
        ("p, %", (0.95, r"[Blue]0.0\ %;[Red]\-0.0\ %")),
        ("p, %", 95),
        ("p", (95, '0.0"%"')),
        ("p", (95, r"0.0\%")),
        ("p", (50, '0.0" mbar"')),
        ("p", (50, r"General\ \m\b\a\r_)")),
        ("p, kPa", (5000, "#,##0.0,")),
        ("p", (5, '#,##0.0" (est)"')),
        ("p, Pa", (5000, '0.0,"K"')),
        ("p, Pa", (5000, r"0.000,,\M")),
        ("p, Pa", (5000, '0.0," тыс."')),
        ("p", (5000, '0.0," kPa"')),
        ("p", (5000, '0.0,"k Pa"')),
        ("p", (5, '[>=1000000]0.0,,"M";[>=1000]0.0,"K";0')),
        ("p, Pa", (5000, "[>=1000]#,##0,;0")),
        ("p", (5000, '[<1000]0" Pa";0.0," kPa"')),
        ("p", (50, '[>=1000]0.0," bar";0" mbar"')),
        ("p", (5, r'_-* #,##0.00\ _₽_-;\-* #,##0.00\ _₽_-;_-* "-"??\ _₽_-;_-@_-')),
    ],
)
def test_a_number_format(header, cell, book, judged):
    result = judged(UNDATED, book(f"steam;in;{header}", [175, "15,000", cell], [175, "15,0", cell]))
    assert (result.column("pressure_kpa"), result.column("water_inlet_c")) == ([5, 5], [15, 15])
    assert not result.summary["warnings"]


@pytest.mark.parametrize(
    ("steam", "inlet"),
    [
        ((630, r'#\ ##0.0" t/h"'), (59, r'\+0.0" °F"')),
        ((630, '0.0" [t/h]"'), (59, '[Red]"t; "0.0_ "°F"*-;-0.0')),
        ((630, '"D = "0.0" t/h"'), (59, '"°F "0.0')),
        ((630, '0.0" (t/h)"'), (59, r"0.0E+00\ \(\°\F\)")),
        ((175000, r"#\ ##0,"), (15, '"100 %, "0.0')),
    ],
)
def test_a_format_is_read_by_its_tokens(steam, inlet, book, judged):
    (row,) = judged(UNDATED, book("steam;in;p", [steam, inlet, (0.95, r"\+0.0%")])).rows
    assert (row["steam_flow_kg_s"], row["water_inlet_c"], row["pressure_kpa"]) == (175, 15, 5)


@pytest.mark.parametrize("name", ["thousands", "conditional"])
def test_a_format_that_only_abbreviates(name, judged):
    assert judged(*field(name)).column("steam_flow_kg_s") == [175] * 3


def test_whole_timestamps_that_show_only_their_clock(judged):
    result = judged(FIELD / "clock-only.toml", FIELD / "clock-only.ods")
    assert result.column("time") == at([1, 2, 3])


def test_an_xls_formula_that_gives_no_text(judged):
    """Saved by LibreOffice. The inlets are 15, =IF(…, "", 15), =B4-175 and 0."""
    result = judged(FIELD / "clock-only.toml", FIELD / "empty-formula.xls")
    assert result.column("water_inlet_c")[:4] == [15, None, 0, 0]


def test_per_cent_of_what_has_none(book, judged):
    (row,) = judged(UNDATED, book("steam;in;p", [(0.85, "0%"), 15, 5])).rows
    assert row["flag"] == "steam_flow not a number"


def test_cells_of_any_size_and_prefix(book, judged, monkeypatch):
    """The .NET libraries write <x:c>."""
    path = book("steam;in;p", *[[175, 15, (0.95, "0%")], [175, "=15", (0.96, "0%")]] * 5)
    with zipfile.ZipFile(path) as plain, zipfile.ZipFile("other.xlsx", "w") as prefixed:
        for name in plain.namelist():
            xml = plain.read(name)
            if "/worksheets/" in name:
                xml = xml.replace(b"<", b"<x:").replace(b"<x:/", b"</x:").replace(b"<x:?", b"<?")
            prefixed.writestr(name, xml.replace(b"<x:worksheet xmlns", b"<x:worksheet xmlns:x"))
    monkeypatch.setattr(workbook_xml, "_CHUNK", 37)
    result = judged(UNDATED, Path("other.xlsx"))
    assert result.column("pressure_kpa") == [5, 4] * 5
    assert result.flagged("never calculated") == [2, 4, 6, 8, 10]


def test_an_open_document(judged):
    text = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    number = '<table:table-cell office:value-type="{}" office:value="{}"/>'
    clock = '<table:table-cell office:value-type="time" office:time-value="PT{}H00M00S">'
    clock += "<text:p>{}:00</text:p></table:table-cell>"
    duty = "".join(map(number.format, ["float", "float", "percentage"], [175, 15, 0.95]))
    rows = ["".join(map(text.format, ["date", "clock", "steam", "in", "p"]))]
    for day, hour, shown in [(0, 20, 20), (0, 24, 0), (0, 26, 2), (5, 24, 24)]:
        rows.append(number.format("float", 44286 + day) + clock.format(hour, shown) + duty)
    with zipfile.ZipFile("log.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            '<office:document-content><table:null-date table:date-value="1904-01-01"/>'
            '<table:table table:name="log">'
            f"{''.join(map('<table:table-row>{}</table:table-row>'.format, rows))}"
            "</table:table></office:document-content>",
        )
    result = judged(UNDATED + 'time = ["date", "clock"]', Path("log.ods"))
    assert (result.column("time"), result.column("pressure_kpa")) == (
        at([20, 24, 26, 144]),
        [5] * 4,
    )


def test_a_hidden_sheet_is_read_only_by_name(refused, judged):
    plant, log = field("hidden-sheet")
    message = refused("monitor", plant, log)
    assert "sheet 'June' has no column 'Inlet'" in message
    assert "'Template'" in message
    plant = plant.read_text(encoding="utf-8") + "[log]\nsheet = {}"
    assert judged(plant.format('"Template"'), log).column("pressure_kpa") == [7]
    visible = judged(plant.replace('"Inlet"', '"Cold water"').removesuffix("sheet = {}"), log)
    assert (visible.column("pressure_kpa"), visible.summary["sheet"]) == ([5.6], "June")
    Path("case.toml").write_text(plant.format(2))
    assert "'Template' is hidden" in refused("monitor", "case.toml", log)


def test_a_formula_that_was_never_calculated(judged):
    result = judged(*field("formulas"))
    assert (result.column("water_inlet_c"), result.summary["evaluated"]) == ([None], 0)
    assert "formulas that were never calculated" in result.err


@pytest.mark.parametrize("column", range(4))
def test_one_such_formula_spoils_its_row_alone(column, book, judged):
    rows = [[45748 + hour / 24, *DUTY] for hour in range(3)]
    rows[1][column] = "=A2+1/24"
    result = judged(case(), book("time;steam;in;p", *rows))
    assert result.column("evaluated") == [True, False, True]
    (warning,) = result.summary["warnings"]
    assert "never calculated" in warning


def test_formulas_that_do_not_matter(book, judged):
    rows = [["=ROW()", *DUTY, "=B2*2"], ["Average", "=B2", "=C2", "=D2"], [None] * 4 + ["=B4*2"]]
    result = judged(UNDATED, book("no;steam;in;p;twice", *rows))
    assert (result.column("evaluated"), result.summary["warnings"]) == ([True, False], [])


@pytest.mark.parametrize(("value", "is_marked"), [(15, True), (0, False)])
def test_a_calculated_formula_gives_its_value(value, is_marked, judged):
    with xlsxwriter.Workbook("log.xlsx") as book:
        book.calc_on_load = is_marked
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["steam", "in", "p"])
        sheet.write_row(1, 0, DUTY)
        sheet.write_formula(1, 1, "=IF(A2<0,1,2)", None, value)
    assert judged(UNDATED, Path("log.xlsx")).column("water_inlet_c") == [value]


def test_a_time_too_large_to_show(book, judged):
    huge = (1e12, "[h]:mm")
    log = book("steam;in;p", DUTY, [175, 15, huge], DUTY, notes=[["a", huge]])
    assert judged(UNDATED, log).column("evaluated") == [True, False, True]
