"""Parse the TOML of a case file, but first refuse text that would take too long to parse."""

import re
import tomllib
from typing import Any

from surfcond.errors import InputError

MAX_WORD = 80  # characters of a key or a number

# An unclosed string matches too, so that no text is scanned twice.
_STRING_OR_COMMENT = re.compile(
    r'''"""(?:\\.|[^\\])*?(?:"{3,5}|\\?\Z)|"(?:\\.|[^"\\\n])*"?'''
    r"""|'''.*?(?:'{3,5}|\Z)|'[^'\n]*'?|#[^\n]*""",
    re.DOTALL,
)
# Text copied from a document may have non-breaking spaces, which TOML allows in strings only.
_SPECIAL_SPACE = re.compile(f"(?P<kept>{_STRING_OR_COMMENT.pattern})|[\xa0\u2009\u202f]", re.DOTALL)


def parse_document(text: str, name: str) -> dict[str, Any]:
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    text = _SPECIAL_SPACE.sub(lambda found: found["kept"] or " ", text)
    _limit_words(text, name)
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        hint = 'write numbers with a decimal point, and units in straight quotes: "630 t/h"'
        cause = (
            "it is nested too deeply" if isinstance(error, RecursionError) else str(error)[-200:]
        )
        raise InputError(f"{name} is not valid TOML: {cause}; {hint}") from None


def _limit_words(text: str, name: str) -> None:
    """The time that tomllib takes grows with the square of a dotted key's length."""
    skeleton = _STRING_OR_COMMENT.sub(lambda found: "s" + "\n" * found[0].count("\n"), text)
    for number, line in enumerate(skeleton.split("\n"), start=1):
        words = re.split(r"[][{},=]", "".join(line.split()))
        if max(map(len, words)) > MAX_WORD:
            raise InputError(
                f"{name}, line {number}: a key or a number is longer than the limit of "
                f"{MAX_WORD} characters"
            )
