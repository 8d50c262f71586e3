"""Stream chosen columns of a CSV file as text, block by block, without losing a row."""

import csv
import gzip
import io
import zlib
from collections.abc import Generator, Iterator, Sequence, Set
from contextlib import contextmanager
from typing import BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from surfcond.errors import InputError

from ..text import GZIP
from .arrow_bytes import trimmed
from .csv_dialect import find_dialect
from .header import TextTest
from .table import Block, Table

MAX_LINE = 131072  # bytes
_BLOCK = 1 << 21
SAMPLE = 1 << 20  # bytes in which the header is sought
_CELL_LINES = 20  # a quoted cell may span so many lines; beyond that the quote is a stray one


class CsvFile(Table):
    """A CSV file, plain or gzipped."""

    def __init__(
        self, stream: BinaryIO, wanted: Set[str], is_unit: TextTest, encoding: str | None = None
    ) -> None:
        """`wanted` has the normalised names that mark the header."""
        self._stream, self._origin = stream, stream.tell()
        self._size = stream.seek(0, io.SEEK_END)
        with self._from_the_top() as content:
            start = content.read(SAMPLE)
        self._encoding, self.header = find_dialect(start, wanted, is_unit, encoding)

    def blocks(self, places: Sequence[int]) -> Generator[Block, None, None]:
        for data, lines in self._chunks():
            block = self._regular(data, places, lines) or self._irregular(data.decode(), places)
            if len(block.ragged):
                yield block

    @contextmanager
    def _from_the_top(self) -> Iterator[BinaryIO | gzip.GzipFile]:
        self._stream.seek(self._origin)
        is_packed = self._stream.read(len(GZIP)) == GZIP
        self._stream.seek(self._origin)
        try:
            yield gzip.GzipFile(fileobj=self._stream, mode="rb") if is_packed else self._stream
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise InputError(f"the gzipped file is damaged or cut short: {error}") from None

    def _chunks(self) -> Iterator[tuple[bytes, int]]:
        """Whole lines from below the header as UTF-8, and how many of them are not empty."""
        with self._from_the_top() as content:
            text = io.TextIOWrapper(content, self._encoding, errors="replace")
            try:
                for _ in range(line := self.header.end):
                    text.readline(SAMPLE)
                while data := _whole_lines(text):
                    ends = np.flatnonzero(np.frombuffer(data, np.uint8) == ord("\n"))
                    lengths = np.diff(ends, prepend=-1)
                    if lengths.max() > MAX_LINE:
                        number = line + int(np.argmax(lengths > MAX_LINE)) + 1
                        raise InputError(
                            f"line {number} is longer than the limit of {MAX_LINE} bytes"
                        )
                    line += len(ends)
                    self.share_read = self._stream.tell() / max(self._size, 1)
                    yield data, int(np.count_nonzero(lengths > 1))
            finally:
                if not self._stream.closed:
                    text.detach()

    def _regular(self, data: bytes, places: Sequence[int], lines: int) -> Block | None:
        """The fast way, for a block in which every line is a full row."""
        names = [str(place) for place in range(len(self.header.cells))]
        chosen = list(dict.fromkeys(names[place] for place in places))
        try:
            table = pyarrow.csv.read_csv(
                pa.py_buffer(data),
                pyarrow.csv.ReadOptions(
                    column_names=names, block_size=len(data), use_threads=False
                ),
                pyarrow.csv.ParseOptions(delimiter=self.header.delimiter),
                pyarrow.csv.ConvertOptions(
                    include_columns=chosen,
                    column_types=dict.fromkeys(chosen, pa.string()),
                    check_utf8=False,
                ),
            )
        except pa.ArrowInvalid:
            return None
        if table.num_rows != lines or f'{self.header.delimiter} "'.encode() in data:
            return None
        columns = [trimmed(table[names[at]].combine_chunks()) for at in places]
        filled = sum(pc.binary_length(column).to_numpy() for column in columns)
        return Block(columns, np.zeros(lines, bool)) if np.all(filled) else None

    def _irregular(self, text: str, places: Sequence[int]) -> Block:
        width = len(self.header.cells)
        named = max((at for at, cell in enumerate(self.header.cells, 1) if cell), default=0)
        rows, ragged = [], []
        for cells in _records(text.split("\n"), self.header.delimiter, width):
            if any(cell.strip(" \t\x1a\xa0") for cell in cells):
                ragged.append(len(cells) < named or any(map(str.strip, cells[width:])))
                rows.append([cells[at].strip() if at < len(cells) else "" for at in places])
        columns = [pa.array([row[at] for row in rows], pa.string()) for at in range(len(places))]
        return Block(columns, np.array(ragged, bool))


def _whole_lines(text: io.TextIOWrapper) -> bytes:
    """The next block as UTF-8, ended outside any quoted cell."""
    try:
        block = text.read(_BLOCK) + text.readline(MAX_LINE + 1)
        quotes = block.count('"')
        for _ in range(_CELL_LINES):
            if quotes % 2 == 0:
                break
            more = text.readline(MAX_LINE + 1)
            block, quotes = block + more, quotes + more.count('"')
    except UnicodeError as error:
        raise InputError(f"the file is not in the encoding given: {error}") from None
    return (block if not block or block.endswith("\n") else block + "\n").encode()


def _records(lines: list[str], delimiter: str, width: int) -> Iterator[list[str]]:
    """Split lines into cells. A stray quote spoils its own line, not those that follow."""
    place = 0
    while place < len(lines):
        cells, used = lines[place].split(delimiter), 1
        if '"' in lines[place]:
            window = (line + "\n" for line in lines[place : place + _CELL_LINES])
            reader = csv.reader(window, delimiter=delimiter, skipinitialspace=True)
            try:
                quoted = next(reader)
            except csv.Error:
                quoted = cells
            inner = lines[place + 1 : place + reader.line_num]
            closed = "".join([lines[place], *inner]).count('"') % 2 == 0
            swallows_rows = any(line.count(delimiter) >= width - 1 for line in inner) and (
                lines[place].count(delimiter) >= width - 1
            )
            if not inner or (closed and len(quoted) == width and not swallows_rows):
                cells, used = quoted, reader.line_num
        yield cells
        place += used
