"""Give each source file that the manual links to a page with numbered lines.

A link such as [`FW`](condi.f#L21) then leads to the same line on the site as on GitHub. Without
this, MyST would offer the file as a download and drop the line number.
"""

import posixpath
import re
from collections.abc import Iterator
from html import escape

from sphinx.application import Sphinx
from sphinx.util.logging import getLogger

# MyST leaves a link with this scheme unchecked, and writes it without the scheme.
_SCHEME = "source-page"
_LINK = re.compile(r"\]\((?P<path>[\w./-]+)(?:#(?P<anchor>[^)\s]*))?\)")
_LINES = re.compile(r"L(?P<first>\d+)(?:-L(?P<last>\d+))?")
_NOT_SOURCES = (".md", ".png", ".svg")
_LANGUAGES = {
    ".c": "c",
    ".f": "fortranfixed",
    ".f90": "fortran",
    ".py": "python",
    ".pyi": "python",
    ".sh": "sh",
    ".toml": "toml",
}


class SourcePages:
    def __init__(self) -> None:
        self.texts: dict[str, str] = {}  # of each linked file, by its path from the root

    def redirect_links(self, app: Sphinx, page: str, source: list[str]) -> None:
        def redirected(link: re.Match[str]) -> str:
            name = posixpath.normpath(posixpath.join(posixpath.dirname(page), link["path"]))
            file = app.srcdir / name
            if name.endswith(_NOT_SOURCES) or name.startswith("..") or not file.is_file():
                return link[0]  # MyST checks these links
            self.texts[name] = file.read_text(encoding="utf-8")
            anchor = _html_anchor(link["anchor"], len(self.texts[name].splitlines()))
            if anchor is None:
                getLogger(__name__).warning(f"{name} has no line #{link['anchor']}", location=page)
            return f"]({_SCHEME}:{link['path']}.html#{anchor or ''})"

        source[0] = _LINK.sub(redirected, source[0])

    def pages(self, app: Sphinx) -> Iterator[tuple[str, dict[str, str], str]]:
        for name, text in self.texts.items():
            language = _LANGUAGES.get(posixpath.splitext(name)[1].lower(), "text")
            listing = app.builder.highlighter.highlight_block(
                text, language, force=True, linenos="inline", linespans="L"
            )
            body = f'<h1>{escape(name)}</h1><div class="source-file">{listing}</div>'
            yield name, {"title": escape(name), "body": body}, "page.html"


def _html_anchor(anchor: str | None, line_count: int) -> str | None:
    """Pygments' name for the first line of L7 or L7-L9; None if the file lacks those lines."""
    if anchor is None:
        return ""
    lines = _LINES.fullmatch(anchor)
    if lines and 1 <= int(lines["first"]) <= int(lines["last"] or lines["first"]) <= line_count:
        return f"L-{int(lines['first'])}"
    return None


def setup(app: Sphinx) -> None:
    sources = SourcePages()
    app.config.myst_url_schemes = {"http": None, "https": None, _SCHEME: "{{path}}#{{fragment}}"}
    app.connect("source-read", sources.redirect_links)
    app.connect("html-collect-pages", sources.pages)
