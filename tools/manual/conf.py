"""Sphinx's settings for `make docs`.

The site is built from the repository's root, so the Markdown pages keep their relative links. Three
small extensions in this folder add what Markdown cannot say: the menu, a page for each source file
that is linked, and the entries of the reference.
"""

import sys
from pathlib import Path

import surfcond

sys.path.insert(0, str(Path(__file__).parent))

project = "surfcond"
release = surfcond.__version__

extensions = [
    "myst_parser",
    "sphinx.ext.autodoc",
    "sphinx.ext.napoleon",
    "menu",
    "reference",
    "source_pages",
]
root_doc = "README"
include_patterns = ["README.md", "docs/*.md", "legacy_listings/*.md", "tests/data/README.md"]
exclude_patterns = [".*", "build", "dist"]  # to save searching them

myst_heading_anchors = 6  # a link to a heading is written as on GitHub
smartquotes_action = "D"  # dashes only: quotes stay straight, so that values can be copied

default_role = "py:obj"  # in a docstring, `name` links to that function or class
autodoc_typehints = "none"  # the docstrings give the types in plainer words
autodoc_member_order = "bysource"
napoleon_google_docstring = False
napoleon_custom_sections = [("Attributes", "params_style")]  # listed like the parameters
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_title = f"{project} {release}"
html_static_path = ["static"]
html_css_files = ["manual.css"]
html_copy_source = False
html_show_copyright = False
