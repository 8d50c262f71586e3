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
_NEEDS_NO_QUOTES = re.compile(r"(?i)|true|false|[-+]?[\d_.]+(e[-+]?\d+)?|\{.*|.*\}")


def parse_document(text: str, name: str) -> dict[str, Any]:
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    text = _SPECIAL_SPACE.sub(lambda found: found["kept"] or " ", text)
    _limit_words(text, name)
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise InputError(f"{name} is not valid TOML: it is nested too deeply") from None
    except ValueError as error:
        cause = str(error)[-200:]
        raise InputError(f"{name} is not valid TOML: {cause}{_remedy(text, cause)}") from None


def _remedy(text: str, cause: str) -> str:
    """Advice on the value in the line that tomllib names, if that value is at fault."""
    place = re.search(r"at line (\d+)", cause)  # else "at end of document"
    line = text.split("\n")[int(place[1]) - 1 if place else -1]
    unquoted = _STRING_OR_COMMENT.sub("", line).partition("=")[2].strip()
    if re.fullmatch(r"[-+]?\d+(,\d+)+", unquoted):
        return "; write a number with a decimal point, and without commas"
    if all(_NEEDS_NO_QUOTES.fullmatch(item.strip()) for item in re.split(r"[][,]", unquoted)):
        return ""
    return '; put text, or a number with its unit, in straight quotes: "brass", "630 t/h"'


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
