"""The TOML of a case file, parsed only if that is sure to end soon."""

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
# Text copied from a document has non-breaking spaces, which TOML takes in strings only.
_SPECIAL_SPACE = re.compile(f"(?P<kept>{_STRING_OR_COMMENT.pattern})|[\xa0\u2009\u202f]", re.DOTALL)


def parse_document(text: str, name: str) -> dict[str, Any]:
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    text = _SPECIAL_SPACE.sub(lambda found: found["kept"] or " ", text)
    _limit_words(text, name)
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        hint = "numbers take a decimal point, and a value with a unit takes straight quotes"
        cause = "it nests too deeply" if isinstance(error, RecursionError) else str(error)[-200:]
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
