"""Make the README the site's front page, and its table of pages the site's menu.

A row of that table names a group in its first cell, or leaves the cell empty to continue the group
above. Pages that the table does not link to come last, so no page can be lost.
"""

import re
import shutil

from sphinx.application import Sphinx

_TABLE_ROW = re.compile(r"^\|([^|\[]*)\|(.*)$", re.MULTILINE)
_PAGE_LINK = re.compile(r"\]\(([\w/-]+)\.md[#)]")


def groups_of_pages(readme: str, pages: set[str]) -> dict[str, list[str]]:
    last_section = readme.rpartition("\n## Manual")[2]
    groups: dict[str, list[str]] = {}
    group, unlisted = "", set(pages)
    for first_cell, other_cells in _TABLE_ROW.findall(last_section):
        group = first_cell.strip() or group
        for page in _PAGE_LINK.findall(other_cells):
            if page in unlisted:
                unlisted.remove(page)
                groups.setdefault(group, []).append(page)
    if unlisted:
        groups["Other pages"] = sorted(unlisted)
    return groups


def add_menu(app: Sphinx, page: str, source: list[str]) -> None:
    if page == app.config.root_doc:
        for group, pages in groups_of_pages(source[0], app.env.found_docs - {page}).items():
            lines = ["```{toctree}", ":hidden:", f':caption: "{group}"', *pages, "```"]
            source[0] += "\n" + "\n".join(lines) + "\n"


def copy_front_page(app: Sphinx, error: Exception | None) -> None:
    """A web server looks for index.html."""
    if error is None:
        shutil.copyfile(app.outdir / f"{app.config.root_doc}.html", app.outdir / "index.html")


def setup(app: Sphinx) -> None:
    app.connect("source-read", add_menu)
    app.connect("build-finished", copy_front_page)
