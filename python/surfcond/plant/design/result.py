"""The base classes of forms and curves, which write a result and its warnings in each format."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from html import escape
from os import PathLike, fspath
from typing import Any, BinaryIO, NamedTuple

from surfcond._io.files import replacing
from surfcond._io.text import printable
from surfcond._io.writing.formats import format_of
from surfcond._io.writing.text_tables import as_csv, as_json, as_text
from surfcond._io.writing.xlsx import open_workbook
from surfcond.errors import InputError, suggestion

FORMATS = ("text", "csv", "json", "xlsx")


class Block(NamedTuple):
    """A table for reading, whose first row is its header."""

    caption: str
    rows: Sequence[Sequence[str]]
    left: int  # how many of the first columns are aligned to the left


class Printable(ABC):
    """A result that shows as its command's text, at the prompt and in a notebook."""

    @abstractmethod
    def __str__(self) -> str: ...

    def __repr__(self) -> str:
        return str(self)

    def _repr_html_(self) -> str:
        return f"<pre>{escape(str(self))}</pre>"


class TabledResult(Printable):
    """The base of forms and curves. A subclass supplies the tables, and this class writes them."""

    units: str

    @property
    @abstractmethod
    def title(self) -> str: ...

    @property
    @abstractmethod
    def warnings(self) -> list[str]: ...

    @abstractmethod
    def _blocks(self) -> list[Block]: ...

    @abstractmethod
    def _table(self) -> Sequence[Sequence[Any]]:
        """The header and the rows of the CSV."""

    @abstractmethod
    def _json(self) -> dict[str, Any]: ...

    def save(self, path: str | PathLike[str]) -> None:
        """Write the result to a file, as the command's option ``-o`` does.

        Parameters
        ----------
        path : str or path
            The file to write. The end of its name chooses the format: .txt, .csv, .json or .xlsx.
        """
        style = format_of(fspath(path), FORMATS)
        with replacing(path) as stream:
            self.write(stream, str(style))

    def write(self, stream: BinaryIO, style: str) -> None:
        """Write the result to an open file.

        Parameters
        ----------
        stream : binary file
            The file, opened for writing bytes. Text is encoded as UTF-8.
        style : {"text", "csv", "json", "xlsx"}
            The format.
        """
        if style == "xlsx":
            about = [["units", self.units], *(["warning", text] for text in self.warnings)]
            with open_workbook(stream) as book:
                book.table("Results", self._table())
                book.table("About", [["title", self.title], *about])
        elif style == "json":
            stream.write(as_json(self._json()).encode())
        elif style == "csv":
            stream.write(as_csv(self._table()).encode())
        elif style == "text":
            stream.write(str(self).encode())
        else:
            raise InputError(f"there is no format {style!r}; {suggestion(style, FORMATS)}")

    def __str__(self) -> str:
        pages = [printable(self.title) + "\n"]
        for caption, rows, left in self._blocks():
            lines = [printable(line) + "\n" for line in caption.splitlines()]
            pages.append("".join(lines) + as_text(rows, left))
        if self.warnings:
            pages.append("".join(f"Warning: {printable(text)}\n" for text in self.warnings))
        return "\n".join(pages)

    def _repr_html_(self) -> str:
        warnings = [f"<p><b>Warning:</b> {escape(text)}</p>" for text in self.warnings]
        tables = map(_html_table, self._blocks())
        return "\n".join([f"<h4>{escape(self.title)}</h4>", *warnings, *tables])

    def _titled(self, content: dict[str, Any]) -> dict[str, Any]:
        return {"title": self.title, **content, "units": self.units, "warnings": self.warnings}


def _html_table(block: Block) -> str:
    def row(cells: Sequence[str], tag: str) -> str:
        sides = ["left" if place < block.left else "right" for place in range(len(cells))]
        tagged = (
            f'<{tag} style="text-align: {side}">{escape(cell)}</{tag}>'
            for cell, side in zip(cells, sides, strict=True)
        )
        return f"<tr>{''.join(tagged)}</tr>"

    header, *body = block.rows
    caption = "<br>".join(map(escape, block.caption.splitlines()))
    return (
        f"<table><caption>{caption}</caption><thead>{row(header, 'th')}</thead>"
        f"<tbody>{''.join(row(cells, 'td') for cells in body)}</tbody></table>"
    )
