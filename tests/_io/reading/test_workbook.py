import zipfile
from datetime import date, datetime, time, timedelta

import numpy as np
import openpyxl
import pytest

from surfcond import InputError
from surfcond._io.reading import workbook_xml
from surfcond._io.reading.numbers import NumberReader
from surfcond._io.reading.opening import open_table
from surfcond._io.reading.time_cells import TimeCells
from surfcond._io.text import XLS

HEADER = ["Time", "P"]


@pytest.fixture
def book(tmp_path):
    def save(**sheets):
        made = openpyxl.Workbook()
        for name, rows in sheets.items():
            sheet = made.create_sheet(name)
            for row in rows:
                sheet.append(row)
        made.save(tmp_path / "log.xlsx")
        return tmp_path / "log.xlsx"

    return save


def read(path, sheet=None):
    with open_table(path, {"time", "p"}, sheet=sheet) as table:
        (block,) = table.blocks([table.header.place_of(name) for name in HEADER])
    times, cells = block.columns
    (numbers,) = NumberReader("p", "", None, "").read([cells])
    return TimeCells(False).joined([times]).to_pylist(), numbers.values.tolist()


def test_cells_of_every_kind_away_from_the_corner(book):
    rows = [
        [datetime(2025, 4, 1, 5, 59, 59, 999000), 8.825],
        [date(2025, 4, 2), "4,5"],
        [time(6, 30), "8,825"],
        [timedelta(hours=24), True],
        [20250401, None],
    ]
    times, numbers = read(book(log=[[], [], *([None, None, *row] for row in [HEADER, [], *rows])]))
    assert times == ["2025-04-01 06:00:00", "2025-04-02", "06:30:00", "24:00:00", "20250401"]
    np.testing.assert_array_equal(numbers, [8.825, 4.5, 8.825, np.nan, np.nan])


def test_the_sheet_is_found_or_chosen(book):
    notes, april, may = [["Time", "Event"]], [HEADER, ["a", 4]], [HEADER, ["b", 5]]
    assert read(book(notes=notes, April=april)) == (["a"], [4])
    path = book(notes=notes, April=april, May=may)
    assert read(path, "may") == read(path, 4) == (["b"], [5])
    with open_table(path, {"time", "p"}, sheet="may") as table:
        assert (table.sheet, table.other_sheets) == ("May", ["Sheet", "notes", "April"])
    for sheet, message in [
        (None, "'April', 'May' fit the columns equally well"),
        ("Apri", "did you mean April"),
        (5, "has 4 sheet"),
        (1, "is empty"),
    ]:
        with pytest.raises(InputError, match=message):
            read(path, sheet)


def test_an_open_document_spreadsheet(tmp_path):
    space = "urn:oasis:names:tc:opendocument:xmlns"
    text = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    with zipfile.ZipFile(tmp_path / "log.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content xmlns:office="{space}:office:1.0"><office:body>'
            '<office:spreadsheet><table:table table:name="log">'
            f"<table:table-row>{''.join(map(text.format, HEADER))}</table:table-row>"
            '<table:table-row><table:table-cell office:value-type="date" '
            'office:date-value="2025-04-01T06:00:00"/><table:table-cell office:value-type="float" '
            'office:value="4.4"/></table:table-row></table:table></office:spreadsheet>'
            "</office:body></office:document-content>",
        )
    assert read(tmp_path / "log.ods") == (["2025-04-01 06:00:00"], [4.4])


def test_the_limits(book, monkeypatch):
    path = book(log=[HEADER, ["a", 4]])
    far = openpyxl.load_workbook(path)
    far["log"]["XFD1048576"].number_format = "0.0"
    far.save(path)
    assert read(path) == (["a"], [4])
    far["log"]["XFD1048576"] = 1
    far.save(path)
    with pytest.raises(InputError, match="1048576 rows by 16384 columns, over the limit"):
        read(path)
    monkeypatch.setattr(workbook_xml, "MAX_UNPACKED", 1000)
    with pytest.raises(InputError, match=r"unpacks to .* over the limit"):
        read(path)


def test_a_file_that_only_looks_like_a_workbook(book, tmp_path):
    whole, path = book(log=[HEADER]).read_bytes(), tmp_path / "other"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("log.csv", "Time,P\n")
    for data in (path.read_bytes(), whole[:2000], XLS + bytes(600)):
        path.write_bytes(data)
        with pytest.raises(InputError, match="workbook"):
            read(path)
