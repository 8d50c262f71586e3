"""Prepare an .xlsx or .ods file for python-calamine, which ignores formats and formulas.

The file is copied with each cell that would be misread turned into text, such as 94.4 %.
"""

import io
import re
import zlib
from collections.abc import Iterator
from datetime import datetime, timedelta
from html import escape
from typing import IO, BinaryIO
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from surfcond.errors import InputError

from .header import TextTest
from .number_formats import Section, read_formats, section_for
from .table import UNCALCULATED, text_of

MAX_UNPACKED = 500 * 10**6  # bytes
MAX_CELLS = 30 * 10**6  # from A1 to the farthest filled row and column
_CHUNK = 1 << 22
_FILLED_CELL = re.compile(r"""[<:]c\s[^<>]*?\br=["']([A-Z]{1,9})(\d{1,18})[^<>]*(?<!/)>""")
_NUMERIC_CELL = r"""[<:]c(?=\s|>)(?![^<>]*\st=["'][^n])"""
_FORMULA = r"\s*<(?:\w+:)?f\b[^<>]*(?:/>|>[^<]*</(?:\w+:)?f>)\s*"
_VALUE = r"\s*<(?:\w+:)?v>(?P<value>{})</(?:\w+:)?v>"
_NUMBER = r"-?\d*\.?\d+(?:[eE][+-]?\d+)?"
_ODS_PER_CENT = re.compile(
    rf'(table-cell(?=[^<>]*value-type="percentage")[^<>]*office:)value="({_NUMBER})"'
)
_ODS_TIME = re.compile(  # LibreOffice may write a rounding error as 0-1 minutes and 59.99 seconds
    r'time-value="PT(?P<hours>\d{1,7})H0?(?P<minutes>-?\d\d?)M(?P<seconds>\d\d?(?:\.\d+)?)S'
    r'(?P<rest>"[^<>]*>(?:\s*<text:p>(?P<shown_hours>\d{1,7}):)?)'
)
_ODS_DATES = (timedelta(2e4), timedelta(8e4))  # a time that long is a date, from 1954 to 2119
_ALMOST_ONE = re.compile(r"v>0\.9{8}\d*<")  # a sum of hours; it would be read as 00:00
_AWAITS_CALCULATION = re.compile(r"""fullCalcOnLoad=["'](1|true)|calcOnSave=["'](0|false)""")
_FROM_1904 = re.compile(r"""date1904=["'](1|true)|null-date table:date-value="1904""")


def as_shown(stream: BinaryIO, is_unit: TextTest) -> tuple[BinaryIO, bool]:
    """The copy, and whether its days are counted from 1904."""
    copy, is_from_1904 = io.BytesIO(), False
    try:
        with ZipFile(stream) as book, ZipFile(copy, "w", ZIP_DEFLATED, compresslevel=1) as shown:
            _check_size(book)
            formats = read_formats(_part(book, "xl/styles.xml"), is_unit)
            zeros_are_suspect = bool(_AWAITS_CALCULATION.search(_part(book, "xl/workbook.xml")))
            for name in dict.fromkeys(book.namelist()):
                with book.open(name) as part, shown.open(name, "w") as new_part:
                    for xml in _whole_rows(part):
                        is_from_1904 |= bool(_FROM_1904.search(xml))
                        xml = _ods_cells(_xlsx_cells(xml, formats, zeros_are_suspect), is_from_1904)
                        new_part.write(xml.encode(errors="surrogateescape"))
    except (BadZipFile, zlib.error, EOFError, RuntimeError, UnicodeError, SyntaxError) as error:
        raise InputError(f"the workbook is damaged or locked: {error}") from None
    copy.seek(0)
    return copy, is_from_1904


def _check_size(book: ZipFile) -> None:
    if (size := sum(item.file_size for item in book.infolist())) > MAX_UNPACKED:
        raise InputError(
            f"the workbook unpacks to {size // 10**6} MB, over the limit of "
            f"{MAX_UNPACKED // 10**6} MB; save the sheet as CSV, which has no limit"
        )
    if "xl/workbook.bin" in book.namelist():
        raise InputError("a binary workbook (.xlsb) cannot be read; save it as .xlsx")


def _part(book: ZipFile, name: str) -> str:
    return book.read(name).decode("utf-8-sig", "replace") if name in book.namelist() else "<none/>"


def _whole_rows(part: IO[bytes]) -> Iterator[str]:
    """A sheet is held as one rectangle, which a single far cell can make enormous."""
    height = width = 0
    rest = b""
    while (chunk := part.read(_CHUNK)) or rest:
        rows, end, rest = (rest + chunk).rpartition(b"row>") if chunk else (rest, b"", b"")
        xml = (rows + end).decode(errors="surrogateescape")
        if cells := _FILLED_CELL.findall(xml):
            letters, numbers = map(set, zip(*cells, strict=True))
            height, width = (
                max(height, *map(int, numbers)),
                max(width, *map(_column_number, letters)),
            )
        yield xml
    if height * width > MAX_CELLS:
        raise InputError(
            f"a sheet of the workbook spans {height} rows by {width} columns, over the limit of "
            f"{MAX_CELLS} cells; clear its far cells, or save the log's sheet as CSV"
        )


def _column_number(letters: str) -> int:
    return sum(26**place * (ord(letter) - ord("@")) for place, letter in enumerate(letters[::-1]))


def _xlsx_cells(xml: str, formats: dict[str, list[Section]], zeros_are_suspect: bool) -> str:
    def formatted(cell: re.Match[str]) -> str:
        factor, unit, _ = section_for(float(cell["value"]), formats[cell["style"]])
        return f"{cell[1]}<is><t>{escape(_text(cell['value'], factor, unit))}</t></is>"

    if "<f" in xml or ":f" in xml:
        # A program that writes a formula leaves its value empty, or 0 in a file marked for it.
        no_value = _VALUE.format("0?" if zeros_are_suspect else "")
        cell = rf"({_NUMERIC_CELL}[^<>]*>{_FORMULA})(?:{no_value}|<(?:\w+:)?v ?/>)?(?=\s*</)"
        xml = re.sub(cell, rf"\1<is><t>{UNCALCULATED}</t></is>", xml)
    if formats:
        style = rf"""[^<>]*\ss=["'](?P<style>{"|".join(formats)})["'][^<>]*>"""
        cell = f"({_NUMERIC_CELL}{style}(?:{_FORMULA})?){_VALUE.format(_NUMBER)}"
        xml = re.sub(cell, formatted, xml)
    return _ALMOST_ONE.sub("v>1<", xml)


def _ods_cells(xml: str, is_from_1904: bool) -> str:
    def timed(cell: re.Match[str]) -> str:
        hours, minutes = int(cell["hours"]), int(cell["minutes"])
        time = timedelta(hours=hours, minutes=minutes, seconds=round(float(cell["seconds"])))
        if _ODS_DATES[0] <= time < _ODS_DATES[1]:  # a whole timestamp that shows only its clock
            day_0 = datetime(1904, 1, 1) if is_from_1904 else datetime(1899, 12, 30)
            return f'date-value="{(day_0 + time).isoformat()}{cell["rest"]}'
        if int(cell["shown_hours"] or 0) >= 24:  # elapsed time, as in [h]:mm
            return f'string-value="{text_of(time)}{cell["rest"]}'
        return 'time-value="PT{}H{}M{}S'.format(*text_of(time).split(":")) + cell["rest"]

    xml = _ODS_TIME.sub(timed, xml)
    return _ODS_PER_CENT.sub(lambda at: f'{at[1]}string-value="{_text(at[2], 100, "%")}"', xml)


def _text(value: str, factor: float, unit: str) -> str:
    """Written without a decimal mark, so that it says nothing of the mark in the other cells."""
    return f"{float(value) * factor * 1e9:.0f}e-9 {unit}"
